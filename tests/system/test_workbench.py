"""The page of single proofs, in headless Chromium."""

import json
import subprocess

import pytest
from playwright.sync_api import expect

from scripts.server import serving
from scripts.write_openapi import contract
from tests.support import ROOT, example
from tests.system.browsing import open_file, saved_request, watched_page

pytestmark = pytest.mark.system
WIND = '[name="/actions/2/horizontal_kn"]'


@pytest.fixture
def page(browser, server):
    with watched_page(browser, server.url) as page:
        page.goto(server.url)
        expect(page.locator("#verdict")).to_contain_text("η = 0.70")
        yield page


def settled(page):
    expect(page.locator("#answer")).to_have_class("")


def test_drawing_and_bars_follow_a_field(page):
    page.fill(WIND, "24,5")
    expect(page.locator("#verdict b")).to_have_text("fail")
    expect(page.locator("#drawings svg")).to_contain_text("W ±24.5 kN")
    expect(page.locator("#summary tr.fail .bar")).to_have_count(3)
    expect(page.locator(f".field:has({WIND}) .unit")).to_have_text("kN")
    expect(page.locator('[name="/wall/edge_fastener_increase"]')).to_have_value("true")


def test_an_error_appears_at_its_field_and_hides_the_old_answer(page):
    page.fill('[name="/wall/height_mm"]', "2.5")
    expect(page.locator('[data-pointer="/wall/height_mm"] .error')).to_contain_text("did you mean 2500?")
    expect(page.locator("#verdict")).to_be_hidden()
    page.fill('[name="/wall/height_mm"]', "2500")
    expect(page.locator(".error")).to_have_count(0)


def test_a_number_with_two_readings_is_left_to_the_service(page):
    page.fill('[name="/wall/length_mm"]', "1.875")
    expect(page.locator('[data-pointer="/wall/length_mm"] .error')).to_contain_text("it may mean 1.875 or 1875")


def test_every_example_of_every_kind(page):
    values = page.locator("#example option").evaluate_all("options => options.map(option => option.value)")
    calculations = {
        path for path, methods in contract()["paths"].items() if methods.get("post", {}).get("tags") == ["calculations"]
    }
    assert {value.split("#")[0] for value in values} == calculations
    for value in values:
        page.select_option("#example", value)
        settled(page)
        expect(page.locator("#verdict b")).to_have_text("pass")
        assert (page.locator("#drawings svg").count() > 0) == (not value.startswith("/batch"))


def test_the_form_offers_every_field_of_the_schema(page):
    for name in contract()["components"]["schemas"]["Wall"]["properties"]:
        expect(page.locator(f'[data-pointer="/wall/{name}"]')).to_have_count(1)
    page.locator('[data-pointer="/wall#more"] > summary').click()
    page.get_by_role("button", name="Add openings").click()
    for name, value in {"x_mm": "1250", "width_mm": "625", "height_mm": "2000"}.items():
        page.fill(f'[name="/wall/openings/0/{name}"]', value)
    settled(page)
    assert saved_request(page)["wall"]["openings"] == [{"x_mm": 1250, "width_mm": 625, "height_mm": 2000}]
    expect(page.locator("#verdict")).not_to_contain_text("η = 0.70")


def test_json_and_form_edit_the_same_request(page):
    page.fill(WIND, "9")
    page.click("#show-json")
    assert json.loads(page.input_value("#json"))["actions"][2]["horizontal_kn"] == 9
    page.fill("#json", "{")
    expect(page.locator("#errors")).to_contain_text("not valid JSON")
    page.fill("#json", json.dumps(example("wall-racking", "design-loads")))
    page.click("#show-form")
    expect(page.locator('[name="/design_loads/horizontal_kn"]')).to_have_value("10")


def test_pdf_and_curl(page):
    page.fill('[name="/label"]', "it's $HOME")
    with page.expect_download() as download:
        page.click("#download")
    assert download.value.path().read_bytes().startswith(b"%PDF")
    settled(page)
    page.click("#copy")
    answer = subprocess.run(
        ["sh", "-c", page.input_value("#command") + " --noproxy '*'"], capture_output=True, check=True
    ).stdout
    assert json.loads(answer)["label"] == "it's $HOME"


def test_a_callers_text_stays_text(page):
    page.select_option("#example", "/building#two-storey")
    page.locator('[data-pointer="/storeys/0/walls"] > summary').click()
    page.locator('[data-pointer="/storeys/0/walls/0"] > summary').click()
    page.fill('[name="/storeys/0/walls/0/id"]', "<img src=x>")
    expect(page.locator("#notes")).to_contain_text("<img src=x>")
    expect(page.locator("#drawings")).to_contain_text("<img src=x>")
    expect(page.locator("img")).to_have_count(0)


def test_german_reaches_the_fields_the_answer_and_the_faults(page):
    page.select_option("#language", "de")
    expect(page.locator("#verdict")).to_have_text("erfülltη = 0,70")
    expect(page.locator("#summary")).to_contain_text("Schwellenpressung")
    page.get_by_label("Ständerabstand").fill("6")
    expect(page.locator("#errors")).to_contain_text("außerhalb des zulässigen Bereichs")
    expect(page.locator("html")).to_have_attribute("lang", "de")


def test_every_field_of_a_request_has_a_german_name():
    schemas, paths = contract()["components"]["schemas"], contract()["paths"]

    def names(schema):
        schema = schemas[schema["$ref"].split("/")[-1]] if "$ref" in schema else schema
        children = [*schema.get("properties", {}).values(), *([schema["items"]] if "items" in schema else [])]
        return set(schema.get("properties", ())).union(*map(names, children))

    german = json.loads((ROOT / "app/workbench/forms/german.json").read_bytes())
    posts = {path: post for path, methods in paths.items() if (post := methods.get("post"))}
    routes = {path for path, post in posts.items() if post["tags"] == ["calculations"]}
    bodies = [posts[path]["requestBody"]["content"]["application/json"]["schema"] for path in routes]
    assert set(german["routes"]) == routes
    assert set().union(*map(names, [*bodies, schemas["IfcProject"]])) - set(german["fields"]) == set()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_opens_at_its_route_and_outlives_a_reload(page, encoding):
    request = example("diaphragm") | {"label": "Decke über Küche"}
    open_file(page, "floor.json", json.dumps(request, ensure_ascii=False).encode(encoding))
    expect(page.locator("#route")).to_have_text("POST /diaphragm")
    settled(page)
    page.reload()
    expect(page.locator("#route")).to_have_text("POST /diaphragm")
    assert saved_request(page) == request


@pytest.mark.parametrize(
    ("text", "message"), [("{", "not valid JSON"), ('{"label": "a", "label": "b"}', "duplicate key"), ("[]", "object")]
)
def test_a_bad_file_is_left_to_the_service(page, text, message):
    open_file(page, "bad.json", text.encode())
    expect(page.locator("#errors")).to_contain_text(message)
    expect(page.locator("#json")).to_have_value(text)


def test_a_file_that_the_page_would_misread_is_not_misread(page):
    open_file(page, "wall.json", '{"label": "Северная стена"}'.encode("cp1251"))
    expect(page.locator("#unreadable")).to_be_visible()
    open_file(
        page, "house.json", json.dumps(example("building")).replace('"parapet_mm": 400', '"parapet_mm": 1e999').encode()
    )
    expect(page.locator("#route")).to_have_text("POST /building")
    expect(page.locator("#errors")).to_contain_text("/parapet_mm")


def test_a_service_with_keys_asks_for_one(browser):
    with serving(settings={"TAFELWERK_API_KEYS": "secret"}) as server, browser.new_page() as page:
        page.goto(server.url)
        page.fill("#key", "secret")
        page.press("#key", "Enter")
        expect(page.locator("#verdict")).to_contain_text("η = 0.70")


def test_try_it_out_keeps_a_proxys_prefix(browser, server):
    def strip_prefix(route):
        route.fulfill(response=route.fetch(url=route.request.url.replace("/statics/", "/")))

    with browser.new_page() as page:
        page.route("**/statics/**", strip_prefix)
        page.goto(f"{server.url}/statics/docs")
        page.click("#operations-service-getHealth .opblock-summary")
        page.get_by_role("button", name="Try it out").click()
        page.get_by_role("button", name="Execute").click()
        expect(page.locator(".request-url pre")).to_have_text(f"{server.url}/statics/health")
        expect(page.locator(".live-responses-table")).to_contain_text("materials_version")


def test_the_api_page_renders_offline(page, server):
    page.goto(f"{server.url}/docs")
    expect(page.locator(".opblock")).to_have_count(sum(map(len, contract()["paths"].values())))
