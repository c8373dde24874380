"""From a dropped IFC model to its files, in headless Chromium."""

from io import BytesIO
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect

from tests.ifc_models import CABIN, by_name, read
from tests.pdfs import text_of
from tests.system.browsing import (
    downloaded,
    expect_verdict,
    field,
    fill_site,
    open_file,
    saved_request,
    select,
    watched_page,
)

pytestmark = pytest.mark.system
# Its slab has become a covering, which the draft does not take for a roof.
ROOFLESS = CABIN.replace(b"IFCSLAB(", b"IFCCOVERING(").replace(b".ROOF.", b".ROOFING.")


@pytest.fixture
def page(browser, server):
    with watched_page(browser, server.url) as page:
        page.goto(server.url)
        expect(page.locator("#verdict")).to_be_visible()
        yield page


def drop(page, name, content):
    transfer = page.evaluate_handle(
        """([name, bytes]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([new Uint8Array(bytes)], name));
            return transfer;
        }""",
        [name, list(content)],
    )
    page.dispatch_event("body", "drop", {"dataTransfer": transfer})
    expect(page.locator("#panel h2")).to_contain_text(name)


def report_text(page):
    return text_of(downloaded(page, "#download-pdf"))


def test_from_a_dropped_model_to_the_downloaded_files(page):
    reading = read(CABIN)
    drop(page, "cabin.ifc", CABIN)
    expect(page.locator("#plan .member")).to_have_count(len(reading["draft"]["storeys"][0]["walls"]))
    expect(page.locator("#model-guessed li")).to_contain_text(
        [note["message"] for note in reading["notes"] if note["kind"] == "guess"]
    )
    for name in by_name(reading):
        expect(page.locator("#model-used, #model-left-out").filter(has_text=name).first).to_be_attached()
    page.click("#size")
    expect(page.locator("#house-faults")).to_contain_text("The wind zone is missing")
    fill_site(page)
    page.click("#title-block summary")
    field(page, "/label").fill("Hut by the lake")

    page.reload()
    page.click("#size")
    expect_verdict(page, "pass")
    page.reload()
    expect_verdict(page, "pass")

    text = report_text(page)
    assert "Hut by the lake" in text
    assert "joists/1" in text
    assert "The draft was edited" not in text
    model = downloaded(page, "#download-ifc")
    assert model.startswith(b"ISO-10303-21")
    assert model.count(b"IFCPROPERTYSET(") > CABIN.count(b"IFCPROPERTYSET(")
    assert "bcf.version" in ZipFile(BytesIO(downloaded(page, "#download-bcf"))).namelist()
    assert "xl/workbook.xml" in ZipFile(BytesIO(downloaded(page, "#download-xlsx"))).namelist()


def test_what_the_model_lacks_stops_a_pass_until_it_is_settled(page):
    drop(page, "roofless.ifc", ROOFLESS)
    fill_site(page)
    for button in ("#size", "#check"):
        with page.expect_response("**/ifc/check?*", timeout=120_000):
            page.click(button)
        expect_verdict(page, "incomplete")
        expect(page.locator("#download-xlsx")).to_have_attribute("aria-disabled", "true")
    page.click("#tab-model")
    page.locator("#model-missing input").check()
    expect_verdict(page, "outdated")
    page.click("#check")
    expect_verdict(page, "pass")
    assert "Settled by the engineer" in report_text(page)


def test_an_edited_draft_is_sized_and_its_refusal_finds_the_wall(page):
    drop(page, "cabin.ifc", CABIN)
    fill_site(page)
    id = saved_request(page)["storeys"][0]["walls"][1]["id"]
    select(page, id)
    field(page, "/storeys/0/walls/1/height_mm").fill("2,4")
    page.click("#size")
    expect(page.locator("#plan .faulty")).to_have_attribute("data-id", id)
    field(page, "/storeys/0/walls/1/height_mm").fill("2400")
    page.click("#size")
    expect_verdict(page, "pass")
    assert "The draft was edited" in report_text(page)


def test_a_changed_project_must_be_read_before_it_is_sized(page):
    drop(page, "cabin.ifc", CABIN)
    page.locator('#all-fields [name="/service_class"]').fill("2")
    fill_site(page)
    page.click("#size")
    expect(page.locator("#house-faults")).to_contain_text("Read the model again")
    with page.expect_response("**/ifc/read?*", timeout=120_000):
        page.click("#read-again")
    expect_verdict(page, "not proved yet")
    request = saved_request(page)
    assert (request["service_class"], request["wind"]["zone"]) == (2, 2)


def test_a_bad_model_is_refused_and_the_house_stays(page):
    drop(page, "cabin.ifc", CABIN)
    before = saved_request(page)
    open_file(page, "half.ifc", CABIN[: len(CABIN) // 2])
    expect(page.locator("#house-faults")).to_contain_text("END-ISO-10303-21")
    assert saved_request(page) == before


def test_the_notes_on_a_model_and_its_proofs_are_german(page):
    page.select_option("#language", "de")
    drop(page, "cabin.ifc", CABIN)
    expect(page.locator("#model-guessed")).not_to_contain_text("joists")
    fill_site(page)
    page.click("#size")
    expect(page.locator("#proofs")).to_contain_text("Schwellenpressung")
