"""Drawing, editing and proving a house, in headless Chromium."""

import json
import math
import re
from io import BytesIO

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect
from shapely import Polygon, box

from scripts.server import serving
from tests.pdfs import text_of
from tests.support import changed, example
from tests.system.browsing import (
    downloaded,
    expect_verdict,
    field,
    fill_site,
    member,
    open_file,
    saved_request,
    select,
    watched_page,
)

pytestmark = pytest.mark.system
HOUSE = example("building", "two-storey")


@pytest.fixture
def page(browser, server):
    with watched_page(browser, server.url, viewport={"width": 1440, "height": 900}) as page:
        page.goto(f"{server.url}/#house")
        expect_verdict(page, "not proved yet")
        yield page


def open_house(page, request=HOUSE):
    open_file(page, "house.json", json.dumps(request).encode())
    expect(page.locator("#tab-result")).to_have_attribute("aria-selected", "true")
    expect(page.locator("#plan [data-member*=walls]")).to_have_count(len(request["storeys"][0]["walls"]))


def prove(page, verdict="pass", button="#check"):
    page.click(button)
    expect_verdict(page, verdict)


def pixel(page, x, y):
    """Where a point of the plan is on the screen, read off the grid's own numbers."""
    ticks = page.locator("#plan-grid text").evaluate_all(
        "all => all.map(each => [each.textContent, +each.getAttribute('x'), +each.getAttribute('y')])"
    )
    (left, bottom), (_, side) = (
        next(((at_x, at_y) for text, at_x, at_y in order if text == "0")) for order in (ticks, ticks[::-1])
    )
    metre = next(at_x for text, at_x, at_y in ticks if text == "2" and at_y == bottom) / 2 - left / 2
    sheet = page.locator("#plan").bounding_box()
    return sheet["x"] + left + metre * x / 1000, sheet["y"] + side - metre * y / 1000


def click_corners(page, *corners):
    for corner in corners:
        # Off by a little, as a hand is.
        page.mouse.click(*pixel(page, corner[0] + 30, corner[1] - 30))


def drag(page, start, end):
    page.mouse.move(*pixel(page, *start))
    page.mouse.down()
    page.mouse.move(*pixel(page, *end), steps=4)
    page.mouse.up()


def points(places):
    return [(place["x_mm"], place["y_mm"]) for place in places]


def axes(request, storey=0):
    return {wall["id"]: points([wall["start"], wall["end"]]) for wall in request["storeys"][storey]["walls"]}


def test_from_an_empty_plan_to_a_passing_house(page, server):
    click_corners(page, (0, 0), (7500, 0), (7500, 5000), (0, 5000), (0, 0))
    page.click("#tool-select")
    page.mouse.click(*pixel(page, 1000, 0))
    page.click("#add-door")
    prove(page, "not proved", "#size")
    expect(page.locator("#house-faults li")).to_contain_text(["wind zone", "snow zone", "base height"])
    fill_site(page)
    page.click("#add-roof")
    prove(page, button="#size")

    request = saved_request(page)
    assert list(axes(request).values())[:2] == [[(0, 0), (7500, 0)], [(7500, 0), (7500, 5000)]]
    assert Polygon(points(request["outline"])).equals(box(-100, -100, 7600, 5100))
    assert points([request["roofs"][0]["corner"], request["roofs"][0]["opposite_corner"]])[1] == (7600, 5100)
    answer = server.client.post("/building", content=downloaded(page, "#download-built")).json()
    assert answer["verdict"] == "pass"
    expect(page.locator("#house-verdict")).to_contain_text(f"η = {answer['utilisation']:.2f}")
    expect(page.locator("#cost")).to_contain_text("placeholders")
    expect(page.locator("#quantities")).to_contain_text("OSB/3")
    assert "W1" in text_of(downloaded(page, "#download-pdf"))
    assert len(load_workbook(BytesIO(downloaded(page, "#download-xlsx"))).sheetnames) > 1

    # After an edit, "Check" proves the house with what the sizing chose.
    select(page, "W3")
    page.click("#add-window")
    field(page, "/storeys/0/walls/2/openings/0/width_mm").fill("625")
    expect_verdict(page, "outdated")
    with page.expect_request("**/building?*") as sent:
        page.click("#check")
    wall = sent.value.post_data_json["storeys"][0]["walls"][2]
    assert (len(wall["openings"]), [lintel["opening"] for lintel in wall["lintels"]]) == (1, [0])
    expect(page.locator("#house-verdict")).to_contain_text("η = ")

    # A sized build-up can be fixed, and the next sizing keeps it.
    field(page, "/storeys/0/walls/2/build_up").select_option(index=2)
    prove(page, button="#size")
    built = json.loads(downloaded(page, "#download-built"))
    assert built["storeys"][0]["walls"][2]["build_up"] == saved_request(page)["wall_build_ups"][0]["name"]


def test_a_house_is_drawn_and_changed_by_keyboard_alone(page):
    page.focus("#tool-walls")
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    for key, metres in (("Right", 6), ("Up", 4), ("Left", 6), ("Down", 4)):
        for _ in range(metres):
            page.keyboard.press(f"Shift+Arrow{key}")
        page.keyboard.press("Enter")
    expect(page.locator("#announcer")).to_have_text("Wall W4 added")
    for key in ("Escape", "Tab", "Tab", "ArrowRight"):
        page.keyboard.press(key)
    expect(page.get_by_role("button", name="Wall W2, 4.00 m, bracing")).to_be_focused()
    moved = axes(saved_request(page))
    assert (moved["W1"], moved["W2"]) == ([(0, 0), (6125, 0)], [(6125, 0), (6125, 4000)])
    member(page, "W2").press("Delete")
    expect(page.locator("#plan")).to_be_focused()
    expect(page.locator("#plan .member")).to_have_count(3)
    page.keyboard.press("Control+z")
    assert axes(saved_request(page)) == moved


def test_the_outline_follows_the_walls_until_it_is_drawn(page):
    corners = [(0, 0), (8000, 0), (8000, 3000), (5000, 3000), (5000, 6000), (0, 6000)]
    click_corners(page, *corners, corners[0], (5000, 0), (5000, 3000), (5000, 3000), (0, 2000), (2000, 2000))
    assert Polygon(points(saved_request(page)["outline"])).equals(Polygon(corners).buffer(100, join_style="mitre"))
    open_house(page, saved_request(page))
    page.click("#tab-storey")
    expect(field(page, "/follows")).to_be_checked()
    page.click("#tool-outline")
    drawn = [(-250, -250), (8250, -250), (8250, 6250), (-250, 6250)]
    click_corners(page, *drawn, drawn[0])
    page.click("#tool-walls")
    drag(page, (0, 4000), (3000, 4000))
    request = saved_request(page)
    assert (points(request["outline"]), axes(request)["W9"]) == (drawn, [(0, 4000), (3000, 4000)])


def test_a_drag_keeps_corners_closed_and_openings_in_place_and_is_one_step(page):
    open_house(page)
    drag(page, (0, 6000), (500, 6000))
    request = saved_request(page)
    assert axes(request)["g-west"] == [(500, 0), (500, 7500)]
    assert axes(request)["g-south"] == [(500, 0), (10000, 0)]
    assert [opening["x_mm"] for opening in request["storeys"][0]["walls"][0]["openings"]] == [2000, 5750]
    page.click("#undo")
    assert saved_request(page) == HOUSE
    page.click("#redo")
    assert saved_request(page) == request
    select(page, "g-spine")
    drag(page, (5000, 3750), (4000, 3750))
    assert axes(saved_request(page))["g-spine"] == [(500, 3750), (4000, 3750)]


def test_storeys_are_copied_added_and_deleted(page):
    open_house(page, example("building", "family-house") | {"steps_for": ["u-south"]})
    page.click("#level-1")
    page.click("#grow")
    page.click("#tab-storey")
    page.click("#add-storey")
    request = saved_request(page)
    assert list(axes(request, 2).values()) == list(axes(request, 1).values())
    assert not set(axes(request, 2)) & set(axes(request, 1))
    assert (axes(request, 3), request["roofs"][0]["storey"]) == ({}, request["storeys"][3]["id"])
    for _ in range(3):
        page.click("#delete-storey")
    request = saved_request(page)
    assert (len(request["storeys"]), len(request["roofs"]), request["steps_for"]) == (1, 1, [])


def test_the_plan_and_the_wall_show_the_services_numbers(page, server):
    open_house(page)
    prove(page)
    results = server.client.post("/building", json=HOUSE | {"steps_for": ["g-west"]}).json()["results"]
    ground = [wall for wall in results["walls"] if wall["storey"] == "ground"]
    for wall in ground:
        expect(member(page, wall["id"])).to_have_attribute("aria-label", re.compile(f"η {wall['utilisation']:.2f}"))
    expect(page.locator("#plan .hold-down")).to_have_count(sum(len(wall["hold_downs"]) for wall in ground))
    page.mouse.click(*pixel(page, 0, 6000))
    expect(page.locator("#elevation .hole")).to_have_count(1)
    for proof in results["wall_calculations"][0]["racking"]["proofs"]:
        expect(page.locator(".proof summary", has_text=proof["title"]).first).to_contain_text(
            f"{proof['utilisation']:.2f}"
        )


def test_no_pass_is_shown_for_a_house_that_has_changed(page):
    open_house(page)
    prove(page)
    select(page, "g-spine")
    field(page, "/storeys/0/walls/4/bracing").select_option("carrying")
    for _ in ("before a reload", "after it"):
        expect_verdict(page, "outdated")
        expect(page.locator("#house-page .pass, #plan .hold-down, #plan .member:not(.none)")).to_have_count(0)
        expect(page.locator("#download-pdf")).to_have_attribute("aria-disabled", "true")
        page.reload()
    page.click("#undo")
    expect_verdict(page, "pass")


def test_an_answer_that_comes_after_an_edit_is_outdated(page):
    open_house(page)
    held = []
    page.route("**/building?*", lambda route: held.append(route))
    page.click("#check")
    select(page, "g-west")
    page.click("#add-window")
    held[0].continue_()
    expect_verdict(page, "outdated")


def test_a_failure_is_marked_by_more_than_colour(page):
    open_house(page, changed(HOUSE, {"wind/zone": 4, "wind/terrain": "coast"}))
    prove(page, "fail")
    expect(page.locator("#plan .member.fail .body").first).to_have_attribute("fill", "url(#fail-pattern)")
    expect(page.locator("#plan-texts")).to_contain_text("✗ 1.")
    page.locator("#failing button").first.click()
    expect(page.locator("#member-verdict b")).to_have_text("fail")


def test_a_finished_house_can_be_sized_and_obstacles_have_remedies(page):
    open_house(page, changed(HOUSE, {"wind": {"gust_pressure_kn_per_m2": 6}}))
    prove(page, "fail", "#size")
    expect(page.locator("#obstacles .remedy").first).to_be_visible()
    assert [frame["name"] for frame in saved_request(page)["frames"]] == ["outer", "inner"]


def test_a_refusal_highlights_its_element(page):
    open_house(page, changed(HOUSE, {"storeys/1/walls/2/openings/0/x_mm": 7000}))
    prove(page, "not proved")
    expect(page.locator("#level-1")).to_have_attribute("aria-pressed", "true")
    expect(page.locator("#plan .faulty")).to_have_attribute("data-id", "u-west")
    field(page, "/storeys/1/walls/2/openings/0/x_mm").fill("2.500")
    prove(page, "not proved")
    expect(page.locator("#house-faults")).to_contain_text("it may mean 2.5 or 2500")
    page.click("#house-faults button")
    expect(page.locator("#panel [aria-invalid]")).to_be_focused()
    field(page, "/storeys/1/walls/2/openings/0/x_mm").fill("2500,0")
    prove(page)


def test_all_fields_edit_the_same_house(page):
    open_house(page)
    select(page, "g-spine")
    page.click("#edit-build-up")
    page.locator('#all-fields [name="/wall_build_ups/1/sheathing/0/thickness_mm"]').fill("18")
    assert saved_request(page) == changed(HOUSE, {"wall_build_ups/1/sheathing/0/thickness_mm": 18})
    page.locator('#all-fields [name="/parapet_mm"]').fill("-1")
    prove(page, "not proved")
    expect(field(page, "/parapet_mm")).to_have_value("-1")
    expect(field(page, "/parapet_mm")).to_have_attribute("aria-invalid", "true")


def test_the_3d_view_turns_and_picks(page):
    def picture():
        page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
        return page.evaluate("document.getElementById('spatial').toDataURL()")

    open_house(page, example("building-design", "family-house") | {"storeys": HOUSE["storeys"]})
    page.click("#show-spatial")
    first, sheet = picture(), page.locator("#spatial").bounding_box()
    page.press("#spatial", "ArrowRight")
    assert picture() != first
    page.press("#spatial", "ArrowLeft")
    assert picture() == first
    x, y = sheet["x"] + sheet["width"] / 2, sheet["y"] + sheet["height"] / 2
    # A drag by 60 px undoes the first turn of 30°, and one of 75 px upwards levels the view: it faces the south side.
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 60, y - 75, steps=3)
    page.mouse.up()
    assert picture() != first
    page.mouse.click(x, y + 0.25 * sheet["height"])
    expect(page.locator("#panel h2")).to_have_text("Wall g-south")


def test_a_turned_house_in_survey_coordinates_moves_on_its_own_axes(page):
    def surveyed(value):
        if isinstance(value, dict) and set(value) == {"x_mm", "y_mm"}:
            turned = complex(value["x_mm"], value["y_mm"]) * complex(0.96, 0.28)
            return {"x_mm": 4.5e8 + turned.real, "y_mm": 5.4e9 + turned.imag}
        if isinstance(value, dict):
            return {name: surveyed(child) for name, child in value.items()}
        return list(map(surveyed, value)) if isinstance(value, list) else value

    open_house(page, surveyed(HOUSE))
    member(page, "g-east").press("Shift+ArrowLeft")
    assert math.dist(*axes(saved_request(page))["g-south"]) == pytest.approx(9000, abs=0.1)


def test_german_needs_no_new_calculation_and_a_callers_text_stays_text(page):
    open_house(page, changed(HOUSE, {"storeys/0/walls/0/id": "<img src=x>", "storeys/0/id": "<img src=y>"}))
    prove(page)
    page.select_option("#language", "de")
    expect_verdict(page, "erfüllt")
    expect(page.locator("#proofs")).to_contain_text("Schwellenpressung")
    expect(page.locator("#plan-texts")).to_contain_text("<img src=x> 0,")
    select(page, "<img src=x>")
    expect(page.locator("#panel h2")).to_have_text("Wand <img src=x>")
    expect(page.locator("#wall-proofs")).to_contain_text("Schwellenpressung")
    expect(page.locator("img")).to_have_count(0)


def test_every_control_has_a_name_and_a_phone_needs_no_sideways_scrolling(page):
    page.set_viewport_size({"width": 390, "height": 800})
    open_house(page, example("building", "family-house"))
    page.select_option("#language", "de")
    select(page, "g-south")
    nameless = "all => all.filter(each => !(each.ariaLabel || each.labels.length)).map(each => each.id)"
    for tab in ("site", "storey", "element", "result", "fields"):
        page.click(f"#tab-{tab}")
        assert page.locator("#house-page :is(input, select)").evaluate_all(nameless) == []
        assert page.evaluate("document.documentElement.scrollWidth") == 390


def test_behind_a_prefix_and_with_a_key(browser):
    def strip_prefix(route):
        route.fulfill(response=route.fetch(url=route.request.url.replace("/statics/", "/"), timeout=120_000))

    with (
        serving(settings={"TAFELWERK_API_KEYS": "secret"}) as server,
        watched_page(browser, f"{server.url}/statics/") as page,
    ):
        page.route("**/statics/**", strip_prefix)
        page.goto(f"{server.url}/statics/#house")
        page.select_option("#house-example", "/building#two-storey")
        prove(page, "not proved")
        page.fill("#key", "secret")
        page.press("#key", "Enter")
        expect_verdict(page, "pass")
