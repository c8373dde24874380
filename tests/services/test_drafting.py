"""From plain geometry to a plan. Expected values follow from the dimensions that each test draws."""

from dataclasses import replace
from math import atan, cos, degrees, radians, tan

import numpy as np
import pytest
import shapely
from pytest import approx

from services.drafting.solids import NO_TRIANGLES, Solid
from services.proof.refusal import Refusal
from tests.sketches import (
    BOX,
    SOUTH,
    block,
    bungalow,
    ends,
    gable_roof,
    gaps_in_load_path,
    lacking,
    notes,
    prism,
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
from tests.support import REMOVE, by_id


def test_centre_lines_that_end_at_faces_become_axes_that_meet():
    inner = wall("inner", (3000, 200), (3000, 4000), thickness=150)
    walls = walls_of(read([*bungalow(), inner]))
    assert ends(walls["w3"]) == [(100, 100), (7900, 100)]
    # The free end is the axis of a stud of 100 mm.
    assert ends(walls["inner"]) == [(3000, 100), (3000, 3950)]
    assert (walls["w3"]["build_up"], walls["inner"]["build_up"]) == ("outer-200", "inner-140")


def test_an_opening_is_listed_clear_and_drafted_to_the_axes_of_the_widest_jambs():
    reading = read(with_south(wall("south", *SOUTH, holes=[(2000, 900, 3000, 2100), (5000, 0, 5900, 2000)])))
    assert by_id(reading["elements"])["south"]["openings"] == [
        {"x_mm": 2000, "width_mm": 1000, "sill_mm": 900, "height_mm": 1200},
        {"x_mm": 5000, "width_mm": 900, "sill_mm": 0, "height_mm": 2000},
    ]
    window, door = walls_of(reading)["south"]["openings"]
    assert (window, door) == (
        {"x_mm": 1800, "width_mm": 1200, "sill_mm": 900, "height_mm": 1200},
        {"x_mm": 4800, "width_mm": 1100, "height_mm": 2000},
    )


def test_openings_with_no_room_for_a_post_merge_and_stacked_ones_do_not():
    holes = [(1000, 900, 2000, 2000), (2060, 900, 3000, 2000), (5000, 200, 6000, 900), (5000, 1200, 6000, 2000)]
    reading = read(with_south(wall("south", *SOUTH, holes=holes)))
    assert [opening["width_mm"] for opening in walls_of(reading)["south"]["openings"]] == [2200, 1200, 1200]
    assert notes(reading, "openings")[0]["elements"] == ["south"]


def test_an_opening_with_no_room_for_a_lintel_gets_a_beam():
    reading = read(with_south(wall("south", *SOUTH, holes=[(2000, 0, 4400, 2450)])))
    (beam,) = reading["draft"]["storeys"][0]["beams"]
    assert ends(beam) == [(1900, 100), (4500, 100)]
    assert notes(reading, "beam")[0]["elements"] == ["south"]


def test_an_opening_that_the_body_lacks_is_cut_out():
    window = upright(shapely.box(2000, 900, 3000, 2100), *SOUTH, -40, 40)
    stray = {"stray": upright(shapely.box(5000, 0, 6000, 2000), *SOUTH, -150, 150)}
    house = with_south(wall("south", *SOUTH))
    reading = read([replace(house[1], openings=stray), house[0], *house[2:]], loose_fillings={"window": window})
    found = {
        id: [opening["id"] for opening in element["openings"]] for id, element in by_id(reading["elements"]).items()
    }
    assert (found["south"], found["w1"]) == (["window", "stray"], [])
    assert notes(reading, "uncut_openings")[0]["elements"] == ["south"]


def test_a_niche_is_no_opening():
    niche = {"niche": upright(shapely.box(2000, 900, 3000, 2100), *SOUTH, 0, 150)}
    assert "openings" not in walls_of(read(with_south(wall("south", *SOUTH, openings=niche))))["south"]


def test_a_stub_that_is_thicker_than_long_runs_along_its_axis():
    stub = wall("stub", (3000, 3000), (3100, 3000), thickness=300, axis=(1, 0))
    element = by_id(read([*bungalow(), stub])["elements"])["stub"]
    assert (ends(element), element["thickness_mm"]) == ([(3000, 3000), (3100, 3000)], 300)


def test_a_wall_through_two_storeys_is_cut_at_the_floor():
    tall = wall("tall", *SOUTH, top=5300, holes=[(2000, 3700, 3000, 4900)])
    reading = read([*without(two_storeys(), "w3", "u3"), tall])
    assert by_id(reading["elements"])["tall"]["members"] == ["tall", "tall@2"]
    assert "openings" not in walls_of(reading)["tall"]
    assert walls_of(reading, 1)["tall@2"]["openings"][0]["sill_mm"] == 900


def test_close_levels_are_one_and_the_models_storeys_only_name_them():
    lower = wall("garage", (4000, 200), (4000, 5800), base=-152)
    names = [(-152, "Garage"), (0, "Ground"), (0.5, "Empty"), (2800, "Upper"), (9000, "Sky")]
    levels = read([*two_storeys(), lower], storeys=names)["levels"]
    assert [tuple(level.values()) for level in levels] == [("storey_1", 0, 2800), ("Upper", 2800, 5550)]


@pytest.mark.parametrize(
    ("changes", "count", "role"),
    [({}, 1, "base"), ({"base_level_mm": -2600}, 2, "bracing")],
)
def test_a_cellar_is_the_base_unless_the_project_says_otherwise(changes, count, role):
    cellar = [*ring("c", BOX, -2600, -200), block("ground", "slab", BOX, -200, 0)]
    reading = read([*bungalow(), *cellar], changes)
    assert (len(reading["levels"]), roles(reading)["c0"], len(notes(reading, "cellar"))) == (count, role, 2 - count)


def test_a_house_on_stilts_has_no_base_at_its_floor():
    stilts = [block(f"p{x}{y}", "column", (x, y, x + 200, y + 200), 0, 2500) for x in (0, 7800) for y in (0, 5800)]
    house = [*without(two_storeys(), "w0", "w1", "w2", "w3"), *stilts, block("ground", "slab", BOX, -200, 0)]
    assert "no_storey" in lacking(read(house))


def test_walls_that_are_no_part_of_the_frame_keep_their_roles():
    others = [
        wall("garden", (8000, 100), (14_000, 100), top=450),
        wall("screen", (8000, 5900), (11_000, 5900), top=2000),
        wall("footing", *SOUTH, base=-800, top=0, thickness=500),
        wall("furring", (300, 227), (7700, 227), thickness=54),
        wall("thin", (3000, 200), (3000, 3000), thickness=70),
        wall("counter", (5000, 2000), (5000, 4000), top=1100),
        *ring("shed", (20_000, 0, 23_000, 3000)),
    ]
    reading = read([*bungalow(), *others])
    found = roles(reading)
    assert [found[id] for id in ("garden", "screen", "footing", "furring", "thin", "counter", "shed0")] == [
        *("outside", "outside", "base", "lining", "partition", "partition", "detached")
    ]
    assert set(walls_of(reading)) == {"w0", "w1", "w2", "w3", "thin", "counter"}
    assert shapely.Polygon([tuple(p.values()) for p in reading["draft"]["outline"]]).equals(shapely.box(*BOX))


def test_two_sheets_are_one_wall_and_a_wall_drawn_twice_counts_once():
    sheets = [wall(f"sheet{y}", (200, y), (4000, y), thickness=12) for y in (2934, 3066)]
    reading = read([*with_south(wall("south", *SOUTH), wall("again", *SOUTH)), *sheets])
    elements = by_id(reading["elements"])
    assert len(walls_of(reading)) == 5
    assert elements["south"]["members"] == elements["again"]["members"]
    (id,) = elements["sheet3066"]["members"]
    assert [y for _, y in ends(walls_of(reading)[id])] == [3000, 3000]


def test_a_band_over_a_gap_between_walls_makes_a_door():
    parts = [wall("left", (0, 100), (3000, 100)), wall("head", (3000, 100), (4000, 100), base=2100)]
    (opening,) = walls_of(read(with_south(*parts)))["left"]["openings"]
    assert (opening["x_mm"], opening["height_mm"], opening.get("sill_mm", 0)) == (2800, 2100, 0)


def test_a_ring_in_one_piece_is_parted_into_its_legs():
    whole = block("ring", "wall", shapely.box(*BOX) - shapely.box(200, 200, 7800, 5800), 0, 2500)
    drawn, parted = (walls_of(read(house)).values() for house in (bungalow(), [whole, bungalow()[-1]]))
    assert sorted(map(ends, parted)) == sorted(map(ends, drawn))


def test_what_cannot_be_drafted_is_named_as_missing():
    centre = shapely.Point(4000, 3000)
    curved = block("curved", "wall", centre.buffer(1000) - centre.buffer(850), 0, 2500)
    gallery = block("gallery", "slab", (200, 200, 3000, 3000), 1100, 1300)
    reading = read([*bungalow(), curved, gallery, Solid("bodiless", "wall", NO_TRIANGLES)])
    assert lacking(reading) == {"unread": ["bodiless"], "bent_wall": ["curved"], "slab_part": ["gallery"]}
    assert set(lacking(read(ring("w", BOX)))) == {"no_roof"}


def test_a_wall_over_30_m_is_parted():
    reading = read(bungalow(40_000, 8000))
    assert len(by_id(reading["elements"])["w3"]["members"]) == 3
    assert gaps_in_load_path(reading["draft"]) == []


def test_load_bearing_counts_only_where_the_outer_walls_claim_it():
    def role(outer):
        claimed = [replace(each, properties={"Pset_WallCommon.LoadBearing": outer}) for each in bungalow()]
        inner = wall("inner", (3000, 200), (3000, 5800), properties={"Pset_WallCommon.LoadBearing": "False"})
        return roles(read([*claimed, inner]))["inner"]

    assert (role("True"), role("False")) == ("partition", "bracing")


@pytest.mark.parametrize(
    "condition", [{"global_id": "inner"}, {"type_name": "stud"}, {"property": "kind", "value": "A"}]
)
def test_a_rule_assigns_a_role_and_a_frame(condition):
    inner = wall("inner", (3000, 200), (3000, 5800), type_name="Light Stud Wall", properties={"Own.Kind": "a"})
    walls = walls_of(read([*bungalow(), inner], {"rules": [condition | {"role": "carrying", "frame": "inner-100"}]}))
    assert (walls["inner"]["bracing"], walls["inner"]["build_up"], walls["w0"]["build_up"]) == (
        False,
        "inner-100",
        "outer-200",
    )


@pytest.mark.parametrize(
    ("rule", "pointer", "code"),
    [
        ({"role": "base"}, "/project/rules/0", "missing"),
        ({"global_id": "nobody", "role": "base"}, "/project/rules/0/global_id", "unknown_id"),
        ({"type_name": "a", "frame": "none"}, "/project/rules/0/frame", "unknown_build_up"),
    ],
)
def test_a_rule_that_cannot_apply_is_refused(rule, pointer, code):
    with pytest.raises(Refusal) as caught:
        read(bungalow(), {"rules": [rule]})
    assert [(fault["pointer"], fault["code"]) for fault in caught.value.faults] == [(pointer, code)]


def test_without_a_site_the_draft_has_none():
    reading = read(bungalow(), {"site": REMOVE})
    assert ("wind" in reading["draft"], set(lacking(reading))) == (False, {"site"})


@pytest.mark.parametrize(("offset", "role", "y"), [(60, "bracing", 3000), (900, "partition", 3900)])
def test_an_upper_wall_moves_onto_the_one_below_or_stands_on_the_joists(offset, role, y):
    lower, upper = (
        wall("lower", (200, 3000), (7800, 3000)),
        wall("upper", (200, 3000 + offset), (7800, 3000 + offset), 2800, 5300),
    )
    reading = read([*two_storeys(), lower, upper])
    assert (roles(reading)["upper"], ends(walls_of(reading, 1)["upper"])[0][1]) == (role, y)
    assert [storey["floor"]["joists_along"] for storey in reading["draft"]["storeys"]] == ["y", "y"]


def test_a_wall_that_is_set_back_gets_a_beam_without_which_the_path_is_open():
    reading = read(two_storeys(upper=(0, 0, 5000, 6000)))
    ground = reading["draft"]["storeys"][0]
    assert [ends(beam) for beam in ground["beams"]] == [[(4900, 100), (4900, 5900)]]
    assert notes(reading, "beam")[0]["elements"] == ["u2"]
    assert gaps_in_load_path(reading["draft"]) == []
    ground |= {"beams": [], "posts": []}
    assert any(message.startswith("u2 does not stand") for message in gaps_in_load_path(reading["draft"]))


def test_a_balcony_gets_beams_and_posts_and_the_wall_under_it_keeps_its_wind():
    reading = read(two_storeys(slab=(0, -1500, 8000, 6000)))
    assert gaps_in_load_path(reading["draft"]) == []
    assert notes(reading, "face_wind")[0]["elements"] == ["w3"]
    pressures = {
        id: each["face_pressure_kn_per_m2"] for id, each in by_id(proved(reading["draft"])["results"]["walls"]).items()
    }
    assert pressures["w3"] >= pressures["w1"] > 0


def test_the_models_beam_is_parted_over_its_column():
    members = [
        block("beam", "beam", (200, 2920, 7800, 3080), 2180, 2500),
        block("column", "column", (3900, 2920, 4100, 3080), 0, 2180),
    ]
    storey = read([*bungalow(), *members])["draft"]["storeys"][0]
    assert [(beam["id"], ends(beam), beam["width_mm"], beam["depth_mm"]) for beam in storey["beams"]] == [
        ("beam", [(100, 3000), (4000, 3000)], 160, 320),
        ("beam@2", [(4000, 3000), (7900, 3000)], 160, 320),
    ]
    assert [post["id"] for post in storey["posts"]] == ["column"]


def test_modelled_joists_give_their_direction():
    joists = [block(f"j{y}", "beam", (100, y, 7900, y + 80), 2500, 2720) for y in range(600, 5500, 625)]
    reading = read([*bungalow(), *joists])
    assert (reading["draft"]["storeys"][0]["floor"]["joists_along"], roles(reading)["j600"]) == ("x", "joist")


def test_a_notch_between_slabs_is_a_stair_well():
    slabs = [
        block("a", "slab", (0, 0, 4000, 6000), 2500, 2800),
        block("b", "slab", shapely.box(4000, 0, 8000, 6000) - shapely.box(4000, 3000, 5000, 6000), 2500, 2800),
    ]
    (well,) = read([*without(two_storeys(), "slab"), *slabs])["draft"]["storeys"][0]["floor"]["openings"]
    assert well == {"corner": {"x_mm": 4000, "y_mm": 3000}, "opposite_corner": {"x_mm": 5000, "y_mm": 5800}}


def test_walls_that_form_no_ring_take_their_outline_from_the_roof():
    reading = read(with_south(wall("south", (0, 100), (2000, 100))))
    assert notes(reading, "outline")
    assert gaps_in_load_path(reading["draft"]) == []


def attic():
    ridge = 3500 + 3000 * tan(radians(40))
    profile = [(0, 3300), (3000, ridge - 250), (6000, 3300)]
    return [
        *ring("w", BOX),
        block("slab", "slab", BOX, 2500, 2750),
        *gable_roof(BOX, 3500, 40),
        wall("west", (100, 0), (100, 6000), 2750, profile=profile, holes=[(2000, 3650, 3000, 4500)]),
        wall("tip", (100, 2900), (100, 3100), ridge - 250, ridge - 200),
        wall("east", (7900, 0), (7900, 6000), 2750, profile=profile),
        *(wall(f"knee{y}", (200, y), (7800, y), 2750, 3300) for y in (100, 5900)),
    ]


def test_an_attic_becomes_a_roof_with_gables_and_knee_walls():
    reading = read([*attic(), wall("bath", (4000, 2000), (4000, 4000), 2750, 5000)])
    (roof,), (storey,) = reading["draft"]["roofs"], reading["draft"]["storeys"]
    shape = [roof[name] for name in ("shape", "ridge_along", "pitch_deg", "knee_wall_mm", "overhang_mm")]
    assert shape == ["duopitch", "x", 40, 750, 400]
    assert roof["gable_openings"] == [{"x_mm": 1800, "width_mm": 1200, "sill_mm": 900, "height_mm": 850}]
    assert [roles(reading)[id] for id in ("west", "tip", "knee100", "bath")] == [
        "gable",
        "gable",
        "knee_wall",
        "partition",
    ]
    assert storey["floor"]["loads"][0]["load_kn_per_m2"] == approx(1.7 + 0.45 * 2 * 2.25 / 48, abs=1e-4)
    assert lacking(reading) == {}


def test_a_dormer_is_missing_from_the_draft():
    section = shapely.Polygon([(0, 5000), (2400, 5500), (2400, 5300), (0, 4800)])
    dormer = Solid("dormer", "roof", upright(section, (5000, 0), (5000, 6000), 0, 2000))
    assert lacking(read([*attic(), dormer])) == {"roof_part": ["dormer"]}


def test_a_flat_roof_keeps_its_overhang_and_its_parapet():
    wide = read([*ring("w", BOX), block("lid", "roof", (-600, -600, 8600, 6600), 2500, 2750)])["draft"]
    assert [(roof["shape"], roof["overhang_mm"]) for roof in wide["roofs"]] == [("flat", 600)]
    assert read([*bungalow(), *ring("p", BOX, 2750, 3350)])["draft"]["parapet_mm"] == 600


def test_a_roof_over_a_porch_gets_beams_and_a_post_at_its_free_corner():
    rooms = shapely.box(*BOX) - shapely.box(5500, 0, 8000, 2000)
    reading = read([*ring("w", rooms), *gable_roof(BOX, 2700, 30)])
    (post,) = reading["draft"]["storeys"][0]["posts"]
    assert (post["at"], lacking(reading)) == (approx({"x_mm": 7900, "y_mm": 100}, abs=50), {})
    assert gaps_in_load_path(reading["draft"]) == []


def test_a_wing_gets_a_roof_of_its_own_that_shows_the_wind_as_much():
    plan = (shapely.box(0, 0, 12_000, 8000) | shapely.box(6000, 8000, 12_000, 13_000)).simplify(0)
    roofs = [
        *gable_roof((0, 0, 12_000, 8000), 2700, 45, overhang=0),
        *gable_roof((6000, 5000, 12_000, 13_000), 2700, 45, "y", 0, "wing"),
    ]
    reading = read([*ring("w", plan), *roofs])
    main, wing = reading["draft"]["roofs"]
    # A triangle of 3 × 3 m rises over the main slope, and the wing is 5 m long.
    assert (main["ridge_along"], wing["ridge_along"], wing["knee_wall_mm"] - main["knee_wall_mm"]) == ("x", "y", 900)
    assert (lacking(reading), gaps_in_load_path(reading["draft"])) == ({}, [])


def test_the_short_overhang_of_a_flat_roof_is_an_edge_of_its_floor():
    draft = read([*ring("w", BOX), block("lid", "roof", (-200, -200, 8200, 6200), 2500, 2750)])["draft"]
    assert (max(corner["x_mm"] for corner in draft["outline"]), "beams" in draft["storeys"][0]) == (8200, False)
    assert gaps_in_load_path(draft) == []


@pytest.mark.parametrize(("width", "kind"), [(800, "guess"), (2500, "missing")])
def test_a_hole_in_a_slope_is_noted(width, kind):
    flat = prism(shapely.box(*BOX) - shapely.box(2000, 2000, 2000 + width, 3200), 2500, 2700)
    slope = Solid("slope", "roof", flat + flat[..., 1:2] * [0, 0, 0.2])
    reading = read([*ring("w", BOX), slope])
    assert reading["draft"]["roofs"][0]["shape"] == "monopitch"
    assert [note["kind"] for note in (*notes(reading, "roof_window"), *notes(reading, "roof_opening"))] == [kind]


def test_the_joists_do_not_graze_a_skew_facade():
    plan = shapely.Polygon([(0, 0), (0, 4000), (5000, 4000), (6500, 0)])
    draft = read([*ring("w", plan, thickness=440), block("lid", "roof", plan, 2500, 2750)])["draft"]
    assert (draft["storeys"][0]["floor"]["joists_along"], draft["distribution"]) == ("x", "rigid")
    assert gaps_in_load_path(draft) == []


def test_rooms_under_a_collar_floor_are_no_storey():
    rooms = [
        *ring("room", (1500, 1800, 6500, 4200), 2750, 4900, 120),
        block("collar", "slab", (0, 1800, 8000, 4200), 4900, 5000),
    ]
    reading = read([*attic(), *rooms])
    permanent, imposed = (load["load_kn_per_m2"] for load in reading["draft"]["roofs"][0]["loads"])
    assert (len(reading["levels"]), roles(reading)["room0"], lacking(reading)) == (1, "partition", {})
    # The ceiling's loads on 2.4 m of 6, the permanent one on the slopes' own area.
    assert (permanent, imposed) == approx((0.95 + 0.5 * 0.4 * cos(radians(40)), 0.4), abs=1e-4)


def test_four_slopes_are_a_hipped_roof():
    a, b, c, d = (-500, -500, 2450), (8500, -500, 2450), (8500, 6500, 2450), (-500, 6500, 2450)
    west, east = (3000, 3000, 4200), (5000, 3000, 4200)
    faces = np.array([(a, b, east), (a, east, west), (b, c, east), (c, d, west), (c, west, east), (d, a, west)], float)
    reading = read([*ring("w", BOX), Solid("roof", "roof", np.concatenate([faces, faces - [0, 0, 200]]))])
    (roof,) = reading["draft"]["roofs"]
    shape = [roof[name] for name in ("shape", "ridge_along", "pitch_deg", "knee_wall_mm", "overhang_mm")]
    assert (shape, lacking(reading)) == (["hipped", "x", approx(degrees(atan(0.5)), abs=0.01), 200, 500], {})
    assert gaps_in_load_path(reading["draft"]) == []
