"""Loads on their way to the base. Expected values are worked out here, apart from the code under test."""

from math import hypot

import pytest
from pytest import approx

from services.proof.refusal import Refusal
from tests.houses import RECTANGLE, WALL, around, bands, house, on_base, point, results, storey, wall
from tests.support import by_id, eta, refusal, run

CALM = {"wind": bands(0)}
SPINE = wall("spine", (0, 2500), (10000, 2500))
U_PLAN = [(0, 0), (15000, 0), (15000, 12500), (10000, 12500), (10000, 5000), (5000, 5000), (5000, 12500), (0, 12500)]
L_PLAN = [(0, 0), (10000, 0), (10000, 5000), (5000, 5000), (5000, 7500), (0, 7500)]


def imposed(found, *ids):
    return [on_base(found, id, "imposed_a") for id in ids]


def notes(answer, id):
    return [note["message"] for note in answer["not_checked"] if note["id"] == id]


def handed(found, kind):
    return [row for row in found["handovers"] if row["kind"] == kind]


def test_joists_span_between_walls_and_a_wall_along_them_takes_half_a_spacing():
    found = results(house(storey([*around(RECTANGLE), SPINE], {"imposed_a": 2})))
    length = 10 - 0.625
    assert imposed(found, "0", "spine", "2", "1") == approx([2.5 * length, 7.5 * length, 5 * length, 2 * 0.3125 * 7.5])


@pytest.mark.parametrize(
    ("y", "added"), [(3750, 0.25 * 7.5), (2500, 2 * (2.5**3 + 5**3) / (8 * 7.5) * (1 / 2.5 + 1 / 5))]
)
def test_continuous_joists_press_inner_supports_harder_but_hold_nothing_down(y, added):
    request = house(storey([*around(RECTANGLE), wall("spine", (0, y), (10000, y))], {"permanent": 2}))
    simple, continuous = results(request), results(request, {"storeys/0/floor/continuous_joists": True})
    assert on_base(continuous, "spine") - on_base(simple, "spine") == approx(added * 9.375)
    assert on_base(continuous, "0") == approx(on_base(simple, "0"))
    assert [row["at_base_kn"] for row in continuous["balance"]] == approx(
        [row["at_base_kn"] for row in simple["balance"]]
    )
    assert by_id(continuous["walls"])["spine"]["hold_downs"] == by_id(simple["walls"])["spine"]["hold_downs"]


@pytest.mark.parametrize(("edge", "verdict"), [(490, "pass"), (510, "incomplete")])
def test_an_edge_of_up_to_500_mm_goes_to_the_last_support(edge, verdict):
    corners = [(0, 0), (10000, 0), (10000, 7500 + edge), (0, 7500 + edge)]
    answer = run("building", house(storey(around(RECTANGLE), {"imposed_a": 1}), corners=corners, **CALM))
    assert answer["verdict"] == verdict
    assert all("y = 7500" in message and "y = 8010" in message for message in notes(answer, "unsupported_load"))
    assert bool(notes(answer, "unsupported_load")) == (verdict == "incomplete")


def test_facades_outside_the_walls_axes_lose_no_load():
    corners = [(-200, -200), (10200, -200), (10200, 7700), (-200, 7700)]
    answer = run("building", house(storey(around(RECTANGLE), {"imposed_a": 1}), corners=corners))
    assert answer["verdict"] == "pass"
    assert by_id(answer["results"]["balance"])["imposed_a"]["at_base_kn"] == approx(10.4 * 7.9)


@pytest.mark.parametrize(("void", "area"), [(False, 75), (True, 75 - 2.5 * 2.5)])
def test_a_trimmer_takes_the_joists_that_an_opening_cuts(void, area):
    opening = {"corner": point(2500, 5000), "opposite_corner": point(5000, 7500), "void": void}
    found = results(house(storey(around(RECTANGLE), {"imposed_a": 1}, {"opening": opening})))
    (trimmer,) = handed(found, "trimmer")
    assert trimmer["force_kn"] == approx(1.5 * 2.5 * (2.5 + (0 if void else 1.25)))
    assert by_id(found["balance"])["imposed_a"]["at_base_kn"] == approx(area)
    assert imposed(found, "0") == approx([9.375 * 3.75 - void * 6.25 * 1.25 / 7.5])


def test_the_walls_weight_counts_once_where_the_area_loads_hold_it():
    request = house(storey(around(RECTANGLE), {"permanent": 2}))
    totals = [by_id(results(request | {"floor_loads_include_walls": held})["balance"]) for held in (False, True)]
    assert [rows["permanent"]["at_base_kn"] for rows in totals] == approx([150 + 35.24, 150])


@pytest.mark.parametrize(
    ("floor", "verdict", "at_base"),
    [
        ({}, "incomplete", 20.12),
        ({"rest_carried_by": "steel frame"}, "pass", 20.12),
        ({"take_down": True}, "pass", 95.12),
    ],
)
def test_given_wall_loads_that_fall_short(floor, verdict, at_base):
    walls = around(RECTANGLE)
    walls[0]["loads"] = [{"category": "imposed_a", "line_load_kn_per_m": 2}]
    answer = run("building", house(storey(walls, {"imposed_a": 1}, floor)))
    assert answer["verdict"] == verdict
    assert by_id(answer["results"]["balance"])["imposed_a"]["at_base_kn"] == approx(at_base)
    rest = [row["force_kn"] for row in handed(answer["results"], "other_support")]
    assert rest == approx([1.5 * (75 - 20.12)] if "rest_carried_by" in floor else [])


def test_a_wall_that_does_not_brace_is_proved_for_what_it_carries():
    answer = run("building", house(storey([*around(RECTANGLE), SPINE | {"bracing": False}], {"permanent": 5}), **CALM))
    spine = by_id(answer["results"]["walls"])["spine"]
    assert (spine["counts"], spine["sway_x_kn"]) == (False, 0)
    assert spine["utilisation"] == approx(1.35 * (5 * 3.75 + 1) * 625 / (160 * 120) / (1.2 * 0.6 * 2.5 / 1.3))


def test_a_partition_only_weighs_and_the_joists_carry_it():
    partition = wall("partition", (2500, 2500), (7500, 2500), load_bearing=False)
    plain = house(storey(around(RECTANGLE)), storey(around(RECTANGLE, "u")), **CALM)
    answer = run("building", plain, {"storeys/1/walls": [*around(RECTANGLE, "u"), partition]})
    added = [on_base(answer["results"], id) - on_base(results(plain), id) for id in "02"]
    assert added == approx([5.06 * 2 / 3, 5.06 / 3])
    assert (answer["verdict"], answer["results"]["transfers"]) == ("pass", [])


def test_wings_behind_each_other_each_take_the_whole_wind():
    found = results(house(storey(around(U_PLAN)), corners=U_PLAN))
    assert [by_id(found["balance"])[f"wind_{axis}"]["at_base_kn"] for axis in "xy"] == approx([1.25 * 20, 1.25 * 15])
    assert [by_id(found["walls"])[id]["wind_x_kn"] for id in "26"] == approx([-1.25 * 3.75] * 2)


def test_wings_share_a_bay_that_has_no_wall_where_they_part():
    walls = [placed for placed in around(U_PLAN) if placed["id"] != "4"]
    found = by_id(results(house(storey(walls), corners=U_PLAN))["walls"])
    tips = 1.25 * (5 * 2.5 + 2 * 7.5 * 8.75) / 12.5
    assert [abs(found[id]["wind_x_kn"]) for id in "026"] == approx([25 - tips, tips / 2, tips / 2])


def test_the_whole_force_off_centre():
    found = by_id(results(house(storey(around(RECTANGLE)), wind=bands(1) | {"eccentricity_ratio": 0.1}))["walls"])
    assert found["1"]["wind_y_kn"] == approx(6.25)
    assert found["1"]["f_v_ed_kn"] == approx(1.5 * 12.5 * 0.6 + 1.35 * 35 / 70 / 2)


def test_a_long_oblique_facade_is_blown_on_square_to_it():
    corners = [(0, 0), (10000, 0), (0, 10000)]
    request = house(storey(around(corners)), corners=corners, distribution="rigid", floor_loads_include_walls=True)
    request["wall_build_ups"][0]["self_weight_kn_per_m"] = 0
    found = by_id(results(request)["walls"])
    # Three walls are determinate. The 14.14 m facade takes 17.68 kN, of which each leg gets 12.5 kN; so does wind
    # along an axis. The uneven case then loads the oblique wall with a couple about the corner.
    couple = 1.25 * 0.8 / 1.3 * 200 / 12
    assert found["1"]["f_v_ed_kn"] >= 1.5 * couple / (10 / hypot(1, 1))
    assert found["0"]["f_v_ed_kn"] == approx(1.5 * 12.5)
    assert "+45°" in [case["id"] for case in results(request | {"steps_for": ["0"]})["wind_cases"]]


@pytest.mark.parametrize(("start", "end", "net"), [(0, 5000, 1.2 + 0.2), (2500, 17500, 0.8 + 0.2), (7500, 12500, 1.0)])
def test_an_outer_wall_takes_the_worst_zone_that_it_reaches(start, end, net):
    corners = [(0, 0), (20000, 0), (20000, 10000), (0, 10000)]
    walls = [wall("south", (start, 0), (end, 0)), *around(corners)[1:], wall("inner", (9000, 2000), (9000, 7000))]
    found = by_id(results(house(storey(walls), corners=corners, wind={"gust_pressure_kn_per_m2": 0.9}))["walls"])
    assert found["south"]["face_pressure_kn_per_m2"] == approx(0.9 * net)
    assert "face_pressure_kn_per_m2" not in found["inner"]


def test_friction_drags_on_a_long_building():
    corners = [(0, 0), (30000, 0), (30000, 5000), (0, 5000)]
    request = house(storey(around(corners)), corners=corners, wind={"gust_pressure_kn_per_m2": 1})
    south = by_id(results(request)["walls"])["0"]
    assert south["wind_x_kn"] == approx(1.25 * 5 / 2)
    assert south["f_v_ed_kn"] == approx(1.5 * (6.25 + 0.04 * 20 * (5 + 2.5)) / 2 + 1.35 * 70 / 70 / 2)


def test_the_gust_pressure_is_that_at_the_stated_ridge():
    request = house(
        storey(around(RECTANGLE), floor={"added_wind_y_kn_per_m": 1}), wind={"zone": 2, "terrain": "inland"}
    )
    assert notes(run("building", request), "ridge_height")
    answer = run("building", request, {"wind/reference_height_mm": 11000})
    assert (answer["results"]["gust_pressure_kn_per_m2"], notes(answer, "ridge_height")) == (approx(0.8), [])


def test_a_wall_drifts_by_the_tilt_of_the_one_below():
    light = WALL | {"self_weight_kn_per_m": 0}
    request = house(storey(around(RECTANGLE)), storey(around(RECTANGLE, "u")), wall_build_ups=[light], steps_for=["u1"])
    (calculation,) = results(request)["wall_calculations"]
    above, foot = 6250 / 3, (6250 + 18750) / 3
    plate, stud = 370 * 160 * 90 / 60, 11000 * 60 * 160 / 2380
    apart = foot / 10000 + (foot + above) / plate + 2 * (foot + above) / 2 / stud
    assert calculation["deformation"]["results"]["w_tilt_mm"] == approx(apart / 7500 * 2500)


def test_a_floor_is_proved_where_it_is_shallow_and_its_chord_is_tied_back():
    light = WALL | {"self_weight_kn_per_m": 0}
    walls = [placed for placed in around(L_PLAN) if placed["id"] != "3"]
    answer = run("building", house(storey(walls), corners=L_PLAN, wall_build_ups=[light]))
    bay, q = by_id(answer["results"]["floor_bays"])["storey_1/y/1"], 1.5 * 1.25
    assert (bay["shear_flow_kn_per_m"], bay["chord_force_kn"]) == approx((q * 5 / 5, q * 12.5 / 5))
    (tie,) = handed(answer["results"], "tie")
    spare = by_id(answer["proofs"])["chord_anchorage"]["resistance"]["value"] - q * 5 / 7.5
    assert (tie["start"], tie["force_kn"]) == (point(5000, 5000), approx(q * 2.5))
    assert tie["end"] == approx(point(5000 - 1000 * q * 2.5 / spare, 5000), abs=0.01)


def test_a_collector_gathers_the_flow_beyond_a_short_wall():
    walls = [*around(RECTANGLE)[:3], wall("west", (0, 0), (0, 2500))]
    found = results(house(storey(walls), wall_build_ups=[WALL | {"self_weight_kn_per_m": 0}]))
    (collector,) = handed(found, "collector")
    assert (collector["start"], collector["end"]) == (point(0, 0), point(0, 7500))
    assert collector["force_kn"] == approx(1.5 * 6.25 * 5 / 7.5)


def test_the_shallowest_of_the_strips_beside_several_openings_carries_everything():
    holes = [((1250, 0), (2500, 2500)), ((6250, 3750), (7500, 7500))]
    openings = [{"corner": point(*a), "opposite_corner": point(*b)} for a, b in holes]
    request = house(storey(around(RECTANGLE), floor={"openings": openings}), floor_loads_include_walls=True)
    request["wall_build_ups"][0]["self_weight_kn_per_m"] = 0
    found = results(request)
    assert by_id(found["floor_bays"])["storey_1/y/1"]["shear_flow_kn_per_m"] == approx(1.5 * 6.25 / 3.75)
    assert len(handed(found, "edge_beam")) == 2


def test_a_void_parts_a_wall_line():
    void = {"corner": point(3750, 2500), "opposite_corner": point(6250, 3750), "void": True}
    line = [wall("near", (5000, 0), (5000, 2500)), wall("far", (5000, 5000), (5000, 7500))]
    found = by_id(results(house(storey([*around(RECTANGLE), *line], floor={"opening": void})))["walls"])
    assert [found[id]["wind_y_kn"] for id in ("near", "far")] == approx([6.25 * 0.4, 6.25 * 0.6])


def test_every_fault_of_a_plan_comes_back_at_once():
    walls = [
        *around(RECTANGLE),
        wall("far", (0, 9000), (2500, 9000)),
        wall("unknown", (0, 2000), (2500, 2000), build_up="other"),
        wall("holed", (0, 4000), (2500, 4000), openings=[{"x_mm": 2000, "width_mm": 1000, "height_mm": 2000}]),
        wall("twin", (0, 0), (5000, 0)),
        wall("skew", (5000, 2000), (8000, 5000)),
    ]
    with pytest.raises(Refusal) as caught:
        run("building", house(storey(walls)))
    codes = {"far": "outside_outline", "unknown": "unknown_build_up", "holed": "outside_wall"}
    codes |= {"twin": "walls_overlap", "skew": "skew_wall"}
    assert [fault["code"] for fault in caught.value.faults] == list(codes.values())
    assert all(f"'{id}'" in fault["message"] for id, fault in zip(codes, caught.value.faults, strict=True))


@pytest.mark.parametrize(
    ("wind", "pointer", "code"),
    [
        ({}, "/wind/zone", "missing"),
        ({"basic_velocity_m_per_s": 25}, "/wind/terrain_category", "missing"),
        (bands(1) | {"zone": 2}, "/wind/zone", "conflicting_fields"),
        (
            {"gust_pressure_kn_per_m2": 1, "reference_height_mm": 2000},
            "/wind/reference_height_mm",
            "conflicting_fields",
        ),
    ],
)
def test_the_wind_is_stated_once_and_whole(wind, pointer, code):
    assert refusal("building", house(storey(around(RECTANGLE)), wind=wind)) == (pointer, code)


def test_handovers_have_ids_of_their_own_and_reach_the_foundation():
    answer = run("building", house(storey(around(RECTANGLE), {"permanent": 1})))
    rows = answer["results"]["handovers"]
    assert len(by_id(rows)) == len(rows)
    assert by_id(rows)["0/foundation"]["force_kn"] == approx(1.35 * (10.06 + 3.75 * 9.375))


def test_a_neck_across_the_load_must_anchor_both_chords():
    """Two blocks of 5 × 5 m overlap by 625 mm. The chord's force at the overlap has only that length to go into."""
    corners = [(0, 0), (5625, 0), (5625, 5000), (10625, 5000), (10625, 10000), (5000, 10000), (5000, 5000), (0, 5000)]
    walls = [placed for placed in around(corners) if placed["id"] not in "15"]
    answer = run("building", house(storey(walls), corners=corners, wall_build_ups=[WALL | {"self_weight_kn_per_m": 0}]))
    chord = 1.5 * 1.25 * 5 * 5.625 / 2 / 5
    assert by_id(answer["proofs"])["chord_anchorage"]["demand"]["value"] == approx(chord / 0.625, rel=0.03)


def test_a_smaller_loaded_area_presses_in_full():
    request = house(storey(around(RECTANGLE), {"imposed_a": 4}), **CALM)
    whole, less = (run("building", request, changes) for changes in ({}, {"storeys/0/floor/area_m2": 60}))
    assert eta(less, "sole_plate_bearing") == approx(eta(whole, "sole_plate_bearing"))
    assert by_id(less["results"]["balance"])["imposed_a"]["at_base_kn"] == approx(240)


def opening(corner, opposite, **fields):
    return {"corner": point(*corner), "opposite_corner": point(*opposite), **fields}


def test_a_wall_within_a_void_cannot_brace():
    walls = [*around(RECTANGLE), wall("island", (5000, 2500), (5000, 5000))]
    answer = run("building", house(storey(walls, floor={"opening": opening((4000, 2000), (6000, 5500), void=True)})))
    assert "island" in notes(answer, "wall_in_opening")[0]


def test_staggered_openings_that_nearly_part_the_floor_do_not_pass():
    openings = [opening((1000, 0), (2000, 4000)), opening((2100, 3500), (3100, 7500))]
    assert run("building", house(storey(around(RECTANGLE), floor={"openings": openings})))["verdict"] == "fail"


def test_a_collector_beside_a_stair_takes_the_whole_force():
    walls = [*around(RECTANGLE)[:3], wall("west", (0, 5000), (0, 7500))]
    request = house(storey(walls, floor={"opening": opening((0, 4000), (1250, 7500))}))
    found = results(request, {"wall_build_ups/0/self_weight_kn_per_m": 0})
    assert by_id(found["handovers"])["storey_1/y/collector/1"]["force_kn"] == approx(1.5 * 6.25)


def test_an_l_shaped_stairwell_loses_no_load():
    openings = [opening((2500, 5000), (3750, 7500)), opening((3750, 6250), (6250, 7500))]
    answer = run("building", house(storey(around(RECTANGLE), {"imposed_a": 1}, {"openings": openings})))
    assert (answer["verdict"], by_id(answer["results"]["balance"])["imposed_a"]["at_base_kn"]) == ("pass", approx(75))


def test_continuous_joists_hold_an_outer_wall_of_shear_fields_down_less():
    """Two spans of 5 m on a wall of 3.75 m, less the strips of the walls along the joists."""
    corners = [(0, 0), (3750, 0), (3750, 10000), (0, 10000)]
    walls = [*around(corners), wall("middle", (0, 5000), (3750, 5000), bracing=False)]
    walls[0] |= {"racking_method": "shear_fields", "hold_down_positions_mm": []}
    request = house(storey(walls, {"permanent": 1.5, "imposed_a": 2}), corners=corners, wind=bands(0.9))
    request["wall_build_ups"][0]["sheathing"][0]["spacing_mm"] = 100
    simple, continuous = (run("building", request, {"storeys/0/floor/continuous_joists": on}) for on in (False, True))

    def least(answer, category):
        loads = by_id(answer["results"]["foundation_loads"])["0"]["loads"]
        return next(load["min_kn"] for load in loads if load["category"] == category)

    assert least(simple, "permanent") - least(continuous, "permanent") == approx((1 / 2 - 3 / 8) * 1.5 * 5 * 3.125)
    assert least(continuous, "imposed_a") == approx(-2 * 5 / 16 * 3.125)
    assert on_base(continuous["results"], "0") == approx(on_base(simple["results"], "0"))
    assert all(row["at_base_kn"] == approx(row["applied_kn"]) for row in continuous["results"]["balance"])
    assert (simple["verdict"], continuous["verdict"]) == ("pass", "fail")


def test_continuous_joists_ask_more_of_the_hold_downs_of_an_outer_wall_on_method_a():
    """Two spans of 5 m. Of the first bay, 312.5 mm are loaded, and a quarter of that goes to the end stud."""
    corners = [(0, 0), (3750, 0), (3750, 10000), (0, 10000)]
    walls = [*around(corners), wall("middle", (0, 5000), (3750, 5000), bracing=False)]
    request = house(storey(walls, {"permanent": 1.5, "imposed_a": 2}), corners=corners)
    simple, continuous = (
        by_id(results(request, {"storeys/0/floor/continuous_joists": on})["walls"])["0"]["hold_down_force_kn"]
        for on in (False, True)
    )
    lost = 0.9 * (1 / 2 - 3 / 8) * 1.5 * 5 + 1.5 * 0.7 * 2 * 5 / 16
    # The imposed load now lifts, so it joins the combination and brings its sway.
    sway = 1.5 * 0.7 * (2 * 37.5 / 70 / 2) * 2.5 / 3.75
    assert continuous - simple == approx(lost * 0.3125 / 4 + sway)


def least_on_base(found, id, category):
    return next(load for load in by_id(found["foundation_loads"])[id]["loads"] if load["category"] == category)[
        "min_kn"
    ]


@pytest.mark.parametrize("storeys", [1, 2])
def test_a_load_beyond_a_corridor_lifts_its_wall_whatever_may_lie_elsewhere(storeys):
    """Spans of 4.5, 1.25, 4.5 m; 2 kN/m² on the last: 11.5·M_B + 1.25·M_C = 0, 1.25·M_B + 11.5·M_C = −2·4.5³/4."""
    corners = [(0, 0), (10000, 0), (10000, 10250), (0, 10250)]

    def floor(prefix, continuous):
        inner = [wall(f"{prefix}y{y}", (0, y), (10000, y), bracing=False) for y in (4500, 5750)]
        return storey([*around(corners, prefix), *inner], {"imposed_a": 2}, {"continuous_joists": continuous})

    found = results(house(*[floor("", True), floor("upper-", False)][:storeys], corners=corners))
    m_c = -2 * 4.5**3 / 4 / (11.5 - 1.25**2 / 11.5)
    m_b = -1.25 / 11.5 * m_c
    assert least_on_base(found, "y4500", "imposed_a") == approx(((m_c - m_b) / 1.25 - m_b / 4.5) * 9.375)
    assert all(row["at_base_kn"] == approx(row["applied_kn"]) for row in found["balance"])


def test_a_partition_on_continuous_joists_lifts_their_far_end():
    """A load F in the middle of one of two equal spans gives 22/32 F in the middle, and −3/32 F at the far end."""
    corners = [(0, 0), (10000, 0), (10000, 10000), (0, 10000)]
    ground = storey([*around(corners), wall("middle", (0, 5000), (10000, 5000))], floor={"continuous_joists": True})
    partition = wall("partition", (3000, 2500), (7000, 2500), load_bearing=False)
    bare, loaded = (
        results(house(ground, storey([*around(corners, "upper-"), *more]), corners=corners))
        for more in ([], [partition])
    )
    assert on_base(loaded, "middle") - on_base(bare, "middle") == approx(22 / 32 * 4, rel=0.02)
    assert least_on_base(loaded, "2", "permanent") - least_on_base(bare, "2", "permanent") == approx(
        -3 / 32 * 4, rel=0.02
    )
