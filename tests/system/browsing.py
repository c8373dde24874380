"""A page in headless Chromium that must raise no error and ask no other host."""

import json
from contextlib import contextmanager

from playwright.sync_api import expect

expect.set_options(timeout=60_000)


@contextmanager
def watched_page(browser, url, **options):
    page, faults = browser.new_page(**options), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: request.url.removeprefix("blob:").startswith(url) or faults.append(request.url))
    try:
        yield page
    finally:
        page.close()
    assert faults == []


def downloaded(page, selector):
    with page.expect_download(timeout=120_000) as download:
        page.click(selector)
    return download.value.path().read_bytes()


def saved_request(page):
    return json.loads(downloaded(page, "#save"))


def open_file(page, name, content):
    page.set_input_files("#file", {"name": name, "mimeType": "application/octet-stream", "buffer": content})


def field(page, pointer):
    return page.locator(f'[id="house:{pointer}"]')


def member(page, id):
    return page.locator(f'#plan [data-id="{id}"]')


def select(page, id):
    member(page, id).focus()
    page.keyboard.press("Enter")


def expect_verdict(page, text):
    expect(page.locator("#house-verdict b")).to_have_text(text)


def fill_site(page):
    page.click("#tab-site")
    for pointer, value in {"/wind/zone": "2", "/wind/terrain": "inland", "/snow/zone": "2"}.items():
        field(page, pointer).select_option(value)
    field(page, "/wind/altitude_m").fill("320")
    field(page, "/base_height_mm").fill("300")
