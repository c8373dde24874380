"""A draft is never more favourable than its model. Expected values follow from the dimensions that each test draws."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from pytest import approx

from services.drafting.solids import Solid
from tests.sketches import (
    BOX,
    SOUTH,
    block,
    bungalow,
    ends,
    gable_roof,
    gaps_in_load_path,
    lacking,
    proved,
    read,
    ring,
    roles,
    two_storeys,
    upright,
    wall,
    walls_of,
    with_south,
    without,
)
from tests.support import by_id

WEST_HALF, EAST_HALF = ((0, 100), (4000, 100)), ((4000, 100), (8000, 100))


def in_south(*face, near=-40, far=40):
    return upright(shapely.box(*face), *SOUTH, near, far)


def clear(reading, id):
    return [
        (o["x_mm"], o["width_mm"], o["sill_mm"], o["height_mm"]) for o in by_id(reading["elements"])[id]["openings"]
    ]


def columns(plan, bottom, top):
    left, near, right, far = plan
    corners = [(x, y) for x in (left, right - 200) for y in (near, far - 200)]
    return [block(f"c{n}", "column", (x, y, x + 200, y + 200), bottom, top) for n, (x, y) in enumerate(corners)]


def well_area(reading):
    wells = reading["draft"]["storeys"][0]["floor"]["openings"]
    return sum(shapely.box(*well["corner"].values(), *well["opposite_corner"].values()).area for well in wells)


@pytest.mark.parametrize(("reach", "expected"), [(5500, [(0, 1500, 900, 1200)]), (4100, [])])
def test_an_opening_cuts_the_next_wall_too_unless_it_only_overshoots(reach, expected):
    cut = {"cut": in_south(3000, 900, reach, 2100, near=-150, far=150)}
    west = wall("west", *WEST_HALF, holes=[(3000, 900, 4000, 2100)], openings=cut)
    assert clear(read(with_south(west, wall("east", *EAST_HALF))), "east") == expected


def test_a_window_without_an_opening_cuts_each_wall_that_it_lies_in():
    house = with_south(wall("west", *WEST_HALF), wall("east", *EAST_HALF))
    beside = read(house, loose_fillings={"window": in_south(2500, 900, 5500, 2100)})
    assert (clear(beside, "west"), clear(beside, "east")) == ([(2500, 1500, 900, 1200)], [(0, 1500, 900, 1200)])
    above = read(two_storeys(), loose_fillings={"window": in_south(2500, 500, 5500, 4800)})
    assert [clear(above, id)[0][1:] for id in ("w3", "u3")] == [(3000, 500, 2000), (3000, 0, 2000)]


def test_two_doors_written_as_one_opening_leave_the_wall_between_them():
    doors = np.concatenate([in_south(1000, 0, 2000, 2000), in_south(5000, 0, 6000, 2000)])
    reading = read(with_south(wall("south", *SOUTH)), loose_fillings={"doors": doors})
    assert clear(reading, "south") == [(1000, 1000, 0, 2000), (5000, 1000, 0, 2000)]


def test_an_opening_that_leaves_only_a_skin_is_an_opening():
    cut = {"cut": in_south(2000, 0, 5000, 2100, near=-150, far=80)}
    assert clear(read(with_south(wall("south", *SOUTH, openings=cut))), "south") == [(2000, 3000, 0, 2100)]


def test_a_curtain_wall_opens_the_wall_that_it_lies_in():
    glazing = Solid("glazing", "curtain_wall", in_south(2000, 0, 6000, 2400))
    assert clear(read(with_south(wall("south", *SOUTH), glazing)), "south") == [(2000, 4000, 0, 2400)]


def test_a_curtain_wall_weighs_on_the_floor_under_it():
    glazing = Solid("glazing", "curtain_wall", in_south(0, 2800, 8000, 5300))
    reading = read([*without(two_storeys(), "u3"), glazing])
    permanent = reading["draft"]["storeys"][0]["floor"]["loads"][0]["load_kn_per_m2"]
    assert (permanent, lacking(reading)) == (approx(1.7 + 8 * 2.5 * 0.45 / 48, abs=1e-3), {})


@pytest.mark.parametrize(
    ("stated", "role"),
    [
        ({"properties": {"IFC.Material": "Glass"}}, "partition"),
        ({"type_name": "Glaswand 200"}, "partition"),
        ({"properties": {"IFC.Material": "OSB, Glass wool"}}, "bracing"),
        ({"properties": {"IFC.Material": "Douglas fir"}}, "bracing"),
    ],
)
def test_glass_does_not_brace(stated, role):
    assert roles(read(with_south(wall("south", *SOUTH, **stated))))["south"] == role


def test_a_wall_that_ends_under_the_ceiling_does_not_brace():
    inner = wall("inner", (4000, 200), (4000, 5800), top=2050, thickness=150)
    found = roles(read([*with_south(wall("south", *SOUTH, top=1850)), inner]))
    assert (found["south"], found["inner"]) == ("partition", "partition")


def test_a_low_wall_under_a_slope_braces():
    house = [*without(ring("w", BOX, top=3000), "w3"), wall("south", *SOUTH, top=2300)]
    assert roles(read([*house, *gable_roof(BOX, 2500, 30)]))["south"] == "bracing"


def test_a_ribbon_window_under_the_ceiling_is_an_opening():
    reading = read(with_south(wall("south", *SOUTH, holes=[(1000, 1900, 7000, 2500)])))
    # From the end stud at 100, and between jambs of 200.
    assert walls_of(reading)["south"]["openings"] == [
        {"x_mm": 800, "width_mm": 6200, "sill_mm": 1900, "height_mm": 600}
    ]
    assert [ends(beam) for beam in reading["draft"]["storeys"][0]["beams"]] == [[(900, 100), (7100, 100)]]


def test_one_raised_wall_does_not_lift_the_base():
    reading = read([*bungalow(), wall("inner", (4000, 200), (4000, 5800), base=350, thickness=150)])
    assert [(level["base_mm"], level["top_mm"]) for level in reading["levels"]] == [(0, 2750)]


def test_a_flat_roof_over_a_ceiling_keeps_its_height():
    draft = read([*ring("w", BOX), block("slab", "slab", BOX, 2500, 2800), block("lid", "roof", BOX, 3100, 3350)])[
        "draft"
    ]
    assert draft["storeys"][0]["height_mm"] + draft["parapet_mm"] == 3350


def test_a_ceiling_finish_does_not_close_a_stair_well():
    slab = shapely.box(*BOX) - shapely.box(1000, 1000, 4000, 3000)
    assert well_area(read([*two_storeys(slab=slab), block("finish", "slab", BOX, 2480, 2500)])) == approx(6e6)


def test_a_stair_well_keeps_all_its_arms():
    well = shapely.box(1000, 1000, 5000, 4000) - shapely.box(2000, 2000, 4000, 4000)
    assert well_area(read(two_storeys(slab=shapely.box(*BOX) - well))) == approx(8e6)


ATTIC = [*ring("w", BOX), block("slab", "slab", BOX, 2500, 2800), *gable_roof(BOX, 3000, 40)]
PERGOLA = (3000, 2000, 5400, 4400)


@pytest.mark.parametrize(
    ("house", "code"),
    [
        ([*ATTIC, block("part", "roof", (3000, 300, 5200, 2400), 4900, 5050)], "roof_part"),
        ([*ATTIC, block("part", "roof", (1000, 300, 7000, 2800), 4400, 4600)], "roof_part"),
        ([*bungalow(), block("part", "roof", PERGOLA, 5000, 5200), *columns(PERGOLA, 2750, 5000)], "roof_part"),
        ([*bungalow(), Solid("part", "curtain_wall", in_south(0, 2750, 8000, 5000))], "wall_part"),
        ([*without(two_storeys(), "u3"), wall("part", (0, 100), (11000, 100), 2800, 5300)], "wall_part"),
        ([*ATTIC, block("part", "proxy", (3000, 300, 5200, 2400), 3000, 5050)], "object"),
    ],
    ids=["small dormer", "wide dormer", "roof on posts", "glass screen", "fin", "dormer as a proxy"],
)
def test_what_the_draft_lacks_is_named(house, code):
    assert lacking(read(house)) == {code: ["part"]}


def test_stilts_are_no_base_unless_the_project_says_so():
    house = [solid for solid in two_storeys() if solid.id[0] != "w"] + columns(BOX, 0, 2500)
    assert lacking(read(house)) == {"stilts": ["c0", "c1", "c2", "c3"]}
    assert lacking(read(house, {"base_level_mm": 2800})) == {}


def test_walls_brace_under_a_deck_whose_joists_are_not_drawn():
    house = [*ring("w", BOX, top=2450), block("deck", "slab", BOX, 2778, 2800)]
    assert roles(read(house))["w0"] == "bracing"


def test_of_two_walls_whose_bodies_overlap_only_one_braces():
    long = wall("long", (4000, 200), (4000, 4200), thickness=150)
    found = roles(read([*bungalow(), long, wall("short", (4090, 2000), (4090, 5800), thickness=150)]))
    assert (found["long"], found["short"]) == ("bracing", "lining")


def floor_loads(reading, storey=0):
    return {load["category"]: load["load_kn_per_m2"] for load in reading["draft"]["storeys"][storey]["floor"]["loads"]}


def with_terrace(sill):
    """The upper storey covers the northern 4 m, and has an opening in its south wall."""
    south = wall("south", (0, 2100), (8000, 2100), 2800, 5300, holes=[(3000, 2800 + sill, 4000, 4900)])
    return [*without(two_storeys(upper=(0, 2000, 8000, 6000)), "u3"), south]


@pytest.mark.parametrize("house", [two_storeys(slab=(0, -1500, 8000, 6000)), with_terrace(sill=0)])
def test_a_floor_with_a_balcony_or_terrace_takes_its_imposed_load(house):
    assert (floor_loads(read(house))["imposed_a"], lacking(read(house))) == (4, {})
    assert lacking(read(house, {"loads/balcony": None})) == {"balcony": ["slab"]}


def with_door(house):
    return [*without(house, "u3"), wall("south", (0, 100), (8000, 100), 2800, 5300, holes=[(3000, 2800, 4000, 4900)])]


def attic_with_gable_door(walls, roof, deck):
    def gable(id, x, holes):
        return wall(id, (x, 0), (x, 6000), 2800, profile=[(0, 2810), (3000, 5800), (6000, 2810)], holes=holes)

    floors = block("slab", "slab", BOX, 2500, 2800), block("deck", "slab", deck, 2600, 2800)
    gables = gable("west", 100, []), gable("east", 7900, [(2500, 2800, 3500, 4850)])
    return [*ring("w", walls), *floors, *gables, *gable_roof(roof, 3050, 45)]


DECK = (0, -1500, 8000, 0)
GLAZING = Solid("glass", "curtain_wall", upright(shapely.box(0, 2800, 8000, 5300), (0, 2100), (8000, 2100), -40, 40))
OUTDOORS = {
    "under another": [*two_storeys(), block("a", "slab", DECK, 2600, 2800), block("b", "slab", DECK, 5300, 5550)],
    "narrow, with a door": with_door(two_storeys(slab=(0, -600, 8000, 6000))),
    "behind glazing": [*without(with_terrace(sill=900), "south"), GLAZING],
    "at a gable's door": attic_with_gable_door((0, 0, 12000, 6000), BOX, (8000, 0, 12000, 6000)),
    "under the pitched roof": attic_with_gable_door(BOX, (0, 0, 9500, 6000), (8000, 0, 9500, 6000)),
    "up the stair": [
        *ring("w", BOX),
        block("lid", "slab", shapely.box(*BOX) - shapely.box(1000, 1000, 4000, 2000), 2500, 2750),
    ],
}


@pytest.mark.parametrize("name", OUTDOORS)
def test_any_deck_that_people_reach_is_a_balcony(name):
    assert floor_loads(read(OUTDOORS[name]))["imposed_a"] == 4


def test_a_proxy_that_hangs_on_the_house_is_missing_unless_it_is_a_gutter():
    assert lacking(read([*two_storeys(), block("part", "proxy", DECK, 2600, 2800)])) == {"object": ["part"]}
    gutter = shapely.box(-200, -200, 8200, 6200) - shapely.box(*BOX)
    assert lacking(read([*two_storeys(), block("part", "proxy", gutter, 5300, 5450)])) == {}


def test_a_platform_in_the_attic_weighs():
    raised = floor_loads(read([*ATTIC, block("part", "slab", (3000, 2000, 5000, 4400), 3600, 3750)]))
    assert raised == approx({category: 1.1 * load for category, load in floor_loads(read(ATTIC)).items()})


def test_a_flat_roof_under_a_window_is_no_terrace():
    assert floor_loads(read(with_terrace(sill=900)))["imposed_a"] == 2


def test_a_small_slab_between_the_floors_weighs_unless_a_stair_well_has_its_weight():
    house = two_storeys(slab=shapely.box(*BOX) - shapely.box(1000, 1000, 4000, 3000))
    landing = read([*house, block("part", "slab", (3000, 1000, 4000, 3000), 1250, 1400)])
    assert floor_loads(landing) == floor_loads(read(house))
    gallery = read([*house, block("part", "slab", (5000, 3000, 7000, 5400), 1250, 1400)])
    assert floor_loads(gallery) == approx({category: 1.1 * load for category, load in floor_loads(landing).items()})


BANDS = {"site/wind": {"pressure_bands": [{"up_to_mm": 20000, "pressure_kn_per_m2": 1.0}]}}


def added_wind(reading):
    floor = reading["draft"]["storeys"][-1]["floor"]
    return [floor.get(f"added_wind_{axis}_kn_per_m", 0) for axis in "xy"]


@pytest.mark.parametrize("kind", ["chimney", "proxy", "column", "slab"])
def test_a_chimney_brings_its_wind(kind):
    """It is 1.5 m higher than the roof, 0.4 m wide in y and 0.8 m in x, and 2 m east of the middle."""
    reading = read([*bungalow(), block("part", kind, (5600, 2800, 6400, 3200), 0, 4250)], BANDS)
    assert added_wind(reading) == approx([0.4 * 1.5 / 6, 0.8 * 1.5 * (2 * 6 / 8) / 8], abs=2e-4)
    assert (roles(reading)["part"], lacking(reading)) == ("rooftop", {})


def test_a_chimney_outside_the_facade_widens_the_house():
    reading = read([*bungalow(), block("part", "chimney", (3600, -400, 4400, 0), 0, 4250)], BANDS)
    assert added_wind(reading)[0] == approx(0.4 * 4.25 * (2 * 6.2 / 6) / 6, abs=2e-4)


def test_a_deep_chimney_beside_two_storeys_rises_above_the_upper_one():
    reading = read([*two_storeys(), block("part", "chimney", (3600, -800, 4400, 0), 0, 7000)], BANDS)
    assert (added_wind(reading)[1], lacking(reading)) == (approx(0.8 * 1.45 / 8, abs=2e-4), {})


@pytest.mark.parametrize("house", [bungalow(), ATTIC], ids=["flat", "pitched"])
def test_a_house_with_a_chimney_can_be_proved(house):
    chimney = block("part", "chimney", (3800, 2800, 4200, 3200), 0, 6500)
    bare, topped = (read(solids)["draft"] for solids in (house, [*house, chimney]))
    assert gaps_in_load_path(topped) == gaps_in_load_path(bare)
    before, after = (by_id(proved(draft)["results"]["balance"])["wind_x"]["at_base_kn"] for draft in (bare, topped))
    assert after > before


@pytest.mark.parametrize(
    "thing",
    [
        block("part", "proxy", (1000, 1000, 3000, 2000), 0, 2200),
        block("part", "proxy", (6000, 4000, 13000, 11000), 0, 9000),
        replace(gable_roof((1000, 0, 6000, 6000), 3150, 40, overhang=-500)[0], id="part", kind="proxy"),
    ],
    ids=["cupboard", "tree", "solar panels"],
)
def test_other_proxies_leave_the_draft_as_it_is(thing):
    reading = read([*ATTIC, thing])
    assert (reading["draft"], lacking(reading), roles(reading)["part"]) == (read(ATTIC)["draft"], {}, "left_out")
