"""Expected values are worked out here, apart from the code under test."""

from math import hypot

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.houses import moved, point
from tests.support import REMOVE, audit, by_id, changed, example, refusal, run

KIND = "building"
HOUSE = example(KIND, "two-storey")


def wall(id, start, end):
    return {"id": id, "build_up": "inner", "start": point(*start), "end": point(*end), "height_mm": 2500}


BOX = {
    "south": ((0, 0), (5000, 0)),
    "north": ((0, 6000), (5000, 6000)),
    "west": ((0, 0), (0, 2500)),
    "east": ((10000, 0), (10000, 2500)),
}


def building(*storeys, **fields):
    """10 × 6 m, storeys of 3 m, 1 kN/m² of wind and 0.7 kN/m² on each floor."""
    floor = {"build_up": "joisted", "joists_along": "y", "loads": [{"category": "permanent", "load_kn_per_m2": 0.7}]}
    return HOUSE | {
        "outline": [point(0, 0), point(10000, 0), point(10000, 6000), point(0, 6000)],
        "parapet_mm": 0,
        "floor_loads_include_walls": True,
        "wind": {"pressure_bands": [{"up_to_mm": 20000, "pressure_kn_per_m2": 1}]},
        "storeys": [
            {
                "height_mm": 3000,
                "floor": floor,
                "walls": [wall(f"{name}{number}", *ends) for name, ends in walls.items()],
            }
            for number, walls in enumerate(storeys, start=1)
        ],
        **fields,
    }


def walls_of(request, changes=None):
    return by_id(run(KIND, request, changes)["results"]["walls"])


@st.composite
def plans(draw):
    rigid = draw(st.booleans())

    def storey():
        walls = {"south": ((0, 0), (5000, 0)), "north": ((9000, 6000), (4000, 6000))}
        for number, x in enumerate(draw(st.lists(st.integers(0, 20), min_size=2, max_size=4, unique=True))):
            ends = [(500 * x, 1000), (500 * x, draw(st.sampled_from([2500, 3500, 6000])))]
            walls[f"cross{number}-"] = ends[:: draw(st.sampled_from([1, -1]))]
        if rigid and draw(st.booleans()):
            walls["skew"] = ((6000, 1000), (9000, 4000))
        return walls

    first = storey()
    upper = draw(st.sampled_from([[], [first], [storey()]]))
    return building(first, *upper, distribution="rigid" if rigid else "simple_spans")


@given(plans())
def test_wall_forces_balance_the_load_in_force_and_moment(request):
    found = run(KIND, request)["results"]
    outcomes = by_id(found["walls"])
    for number, storey in enumerate(request["storeys"], start=1):
        levels = found["levels"][number:]
        for axis, kind in [(axis, kind) for axis in "xy" for kind in ("wind", "sway")]:
            load = sum(level[f"wind_{axis}_kn"] for level in levels) if kind == "wind" else 0.7 * 60 * len(levels) / 70
            f_x = f_y = moment = 0
            for placed in storey["walls"]:
                (x, y), (x_end, y_end) = placed["start"].values(), placed["end"].values()
                per_mm = outcomes[placed["id"]][f"{kind}_{axis}_kn"] / hypot(x_end - x, y_end - y)
                f_x, f_y = f_x + per_mm * (x_end - x), f_y + per_mm * (y_end - y)
                moment += per_mm * ((x - 5000) * (y_end - y) - (y - 3000) * (x_end - x))
            assert (f_x, f_y) == approx((load, 0) if axis == "x" else (0, load), abs=1e-7)
            assert moment == approx(0, abs=1e-3)


def _utilisations(request):
    found = run(KIND, request)["results"]
    return [wall["utilisation"] for wall in found["walls"]] + sorted(bay["utilisation"] for bay in found["floor_bays"])


@settings(max_examples=15)
@given(st.one_of(plans(), st.just(HOUSE)), st.floats(-6e9, 6e9), st.floats(-6e9, 6e9))
def test_moving_or_turning_the_plan_changes_no_utilisation(request, dx, dy):
    original = _utilisations(request)
    assert _utilisations(moved(request, lambda x, y: (x + dx, y + dy))) == approx(original, rel=1e-6)
    turned = moved(request, lambda x, y: (-y, x))
    for storey in turned["storeys"]:
        storey["floor"]["joists_along"] = "x"
    assert _utilisations(turned) == approx(original, rel=1e-6)


@given(st.integers(0, 4000), st.integers(1300, 6000))
def test_a_symmetric_plan_has_no_torsion(inset, length):
    walls = BOX | {"west": ((inset, 0), (inset, length)), "east": ((10000 - inset, 0), (10000 - inset, length))}
    found = run(KIND, building(walls, distribution="rigid"))["results"]
    assert [found["storeys"][0][axis]["torsion_knm"] for axis in "xy"] == approx([0, 0], abs=1e-6)
    assert by_id(found["walls"])["south1"]["wind_y_kn"] == approx(0, abs=1e-6)


def test_torsion_reverses_the_force_of_a_wall():
    """Four like walls: two along y at x = 0 and 2 m, two along x at y = 2 and 4 m. J = 4 K m², T = 15 kN · 4 m."""
    walls = {
        "a": ((0, 0), (0, 2500)),
        "b": ((2000, 0), (2000, 2500)),
        "c": ((5000, 2000), (7500, 2000)),
        "d": ((5000, 4000), (7500, 4000)),
    }
    found = run(KIND, building(walls, distribution="rigid"))["results"]
    assert (found["storeys"][0]["stiffness_centre_x_mm"], found["storeys"][0]["y"]["torsion_knm"]) == approx((1000, 60))
    assert [wall["wind_y_kn"] for wall in found["walls"]] == approx([7.5 - 15, 7.5 + 15, 15, -15])
    assert found["walls"][0]["f_v_ed_kn"] == approx(1.5 * 7.5 + 1.35 * 0.3)


def test_simple_spans_with_a_cantilever_and_a_line_of_two_walls():
    walls = BOX | {
        "east": ((8000, 0), (8000, 2500)),
        "short": ((8000, 4000), (8000, 5250)),
        "middle": ((4000, 0), (4000, 2500)),
    }
    found = walls_of(building(walls))
    end_bay = 1.5 * 6 * 3 / 4
    assert [found[f"{name}1"]["wind_y_kn"] for name in ("west", "middle", "east", "short")] == approx(
        [3, 3 + 9 - end_bay, end_bay * 2 / 3, end_bay / 3]
    )


def test_shear_overturning_and_weight_accumulate_but_sway_counts_once():
    upside_down = BOX | {"west": BOX["west"][::-1]}
    wind, sway, weight = (7.5 + 22.5) * 3 / 2.5, (0.3 + 0.6) * 3 / 2.5, 2 * 0.7 * 0.3125**2
    for upper in (BOX, upside_down):
        west = walls_of(building(BOX, upper))["west1"]
        assert (west["wind_y_kn"], west["sway_y_kn"]) == approx((22.5, 0.6))
        # The floors' loads hold the walls' weight, and the end stud gets half a bay of half a joist spacing of them.
        # The permanent load's sway lifts more than its weight holds down, so it is unfavourable.
        assert west["hold_down_force_kn"] == approx(1.5 * wind + 1.35 * (sway - weight))


def test_a_shorter_wall_above_needs_an_anchor_under_its_end():
    lower = BOX | {"west": ((0, 0), (0, 5000))}
    anchors = walls_of(building(lower, BOX))["west1"]["hold_downs"]
    assert [anchor["y_mm"] for anchor in anchors] == approx([0, 2500, 5000])


def test_a_wall_with_none_below_is_reported_and_loads_the_floor():
    result = run(
        KIND,
        building(
            BOX,
            BOX | {"middle": ((5000, 0), (5000, 2500))},
            wind={"pressure_bands": [{"up_to_mm": 6000, "pressure_kn_per_m2": 0.2}]},
        ),
    )
    (transfer,) = result["results"]["transfers"]
    assert (transfer["id"], transfer["shear_kn"]) == ("middle2", approx(1.5 * 1.5 + 1.35 * 0.3))
    assert result["verdict"] == "incomplete"
    moment = 1.5 * ((6 + 0.6) * 10 / 8 + (1.5 + 0.3) * 10 / 4)
    assert by_id(result["results"]["floor_bays"])["storey_1/y/1"]["chord_force_kn"] == approx(moment / 6)


def test_a_wall_too_short_is_named_and_braces_nothing():
    result = run(KIND, building(BOX | {"stub": ((5000, 0), (5000, 600))}))
    stub = by_id(result["results"]["walls"])["stub1"]
    assert (stub["counts"], stub["wind_y_kn"], "f_v_ed_kn" in stub) == (False, 0, False)
    assert stub["governing"] in ("sole_plate_bearing", "stud_buckling")
    assert "stub1" in by_id(result["warnings"])["wall_too_short"]["message"]


def test_a_short_wall_still_loads_the_one_below():
    request = building(BOX, BOX | {"south": ((5000, 0), (10000, 0)), "post": ((1250, 0), (1450, 0))})
    loaded = {"storeys/1/walls/4/loads": [{"category": "permanent", "point_loads": [{"x_mm": 100, "force_kn": 60}]}]}
    assert walls_of(request, loaded)["south1"]["utilisation"] > 1 > walls_of(request)["south1"]["utilisation"]


def test_loads_pass_through_short_walls_or_are_reported():
    post, load = {"post": ((1250, 6000), (1450, 6000))}, [{"category": "permanent", "line_load_kn_per_m": 400}]
    upper = BOX | {"north": ((5000, 6000), (10000, 6000))}
    ground = BOX | {"other": upper["north"]}
    stacked = walls_of(building(ground, upper | post, upper | post), {"storeys/2/walls/4/loads": load})
    assert stacked["north1"]["governing"] == "sole_plate_bearing"
    assert stacked["north1"]["utilisation"] > 1.35 * 40000 / 120**2 / (1.25 * 1.2 * 0.6 * 2.5 / 1.3)
    (transfer,) = run(KIND, building(upper, upper | post), {"storeys/1/walls/4/loads": load})["results"]["transfers"]
    assert [stud["compression_kn"] for stud in transfer["studs"]] == approx([1.35 * 401.1 * (0.2 + 0.1) / 2] * 2)


def test_each_half_of_a_levels_wind_meets_its_own_facade():
    half = [point(0, 0), point(5000, 0), point(5000, 6000), point(0, 6000)]
    walls = BOX | {"east": ((5000, 0), (5000, 2500))}
    found = walls_of(building(walls, walls), {"storeys/1/outline": half})
    assert [found[name]["wind_y_kn"] for name in ("west1", "east1")] == approx([7.5 + 0, 7.5 + 15])


def test_overturning_from_above_keeps_its_true_sign():
    """The cantilever turns the ground storey's wind share on the west wall against that of the wall above."""
    half = [point(0, 0), point(2500, 0), point(2500, 6000), point(0, 6000)]
    walls = {
        "south": ((0, 0), (2500, 0)),
        "north": ((0, 6000), (2500, 6000)),
        "west": BOX["west"],
        "east": ((2500, 0), (2500, 2500)),
    }
    results = run(KIND, building(walls, walls), {"storeys/1/outline": half})["results"]
    found, base = by_id(results["walls"]), by_id(results["foundation_loads"])
    upper, lower = found["west2"], found["west1"]
    assert upper["wind_y_kn"] > 0 > lower["wind_y_kn"]
    # 0.7 kN/m² hold each end stud down over 312.5 × 312.5 mm of both floors; the uneven wind may only add.
    physical = 1.5 * abs(upper["wind_y_kn"] + lower["wind_y_kn"]) * 3 / 2.5
    both_adding = 1.5 * (upper["wind_y_kn"] - lower["wind_y_kn"]) * 3 / 2.5
    assert physical - 1.35 * 2 * 0.7 * 0.3125**2 <= lower["hold_down_force_kn"]
    assert (
        next(load for load in base["west1"]["loads"] if load["category"] == "wind")["moment_knm"]
        < both_adding / 1.5 * 2.5
    )


def test_the_floor_between_walls_that_take_torsion_is_sheared():
    corridor = {"west": BOX["west"], "a": ((0, 2000), (10000, 2000)), "b": ((0, 3250), (10000, 3250))}
    found = run(KIND, building(corridor, distribution="rigid", steps_for=["storey_1/x/1"]))["results"]
    assert found["bay_calculations"][0]["diaphragm"]["results"]["shear_force_kn"] == approx(1.5 * 15.6 * 5 / 1.25)


def test_a_floor_is_proved_for_lasting_sway_with_its_own_k_mod():
    loads = [{"category": "permanent", "load_kn_per_m2": 2}, {"category": "imposed_e", "load_kn_per_m2": 7.5}]
    calm = {"pressure_bands": [{"up_to_mm": 3000, "pressure_kn_per_m2": 0.1}]}
    result = run(
        KIND, building(BOX, wind=calm), {"storeys/0/floor/loads": loads, "floor_build_ups/0/depth_rule": "full"}
    )
    shear = (1.35 * 2 + 1.5 * 7.5) * 60 / 70 / 2
    bay = by_id(result["results"]["floor_bays"])["storey_1/y/1"]
    assert bay["utilisation"] == approx(shear / 6 / (0.66 * 11.60 * (0.5 * 0.7) ** 0.5), rel=1e-3)


def test_an_l_shaped_floor_has_bays_of_their_own_depth():
    outline = [point(*corner) for corner in ((0, 0), (10000, 0), (10000, 3000), (5000, 3000), (5000, 6000), (0, 6000))]
    found = run(KIND, building(BOX | {"middle": ((5000, 3000), (5000, 6000))}, outline=outline))["results"]
    assert [by_id(found["walls"])[name]["sway_y_kn"] for name in ("west1", "east1")] == approx([0.15, 0.075])
    assert (
        refusal(KIND, building(BOX | {"notch": ((8000, 4000), (8000, 6000))}, outline=outline))[1] == "outside_outline"
    )
    assert [bay["depth_mm"] for bay in found["floor_bays"]] == [5000, 6000, 3000]
    assert found["levels"][1]["vertical_load_kn"] == approx(0.7 * 45)


@pytest.mark.parametrize(
    ("wind", "gust"),
    [
        ({"zone": 2, "terrain": "inland"}, 0.65),
        ({"zone": 3, "terrain": "coast", "gust_method": "profile"}, 2.3 * 0.47 * 0.6**0.27),
        ({"zone": 1, "terrain": "inland", "gust_method": "profile", "altitude_m": 1000}, 1.2 * 1.5 * 0.32),
        ({"zone": 4, "terrain": "north_sea_islands", "gust_method": "profile"}, 1.5 * 0.6**0.19),
    ],
)
def test_german_wind(wind, gust):
    level = run(KIND, building(BOX, BOX, wind=wind))["results"]["levels"][1]
    assert (level["wind_x_kn_per_m"], level["wind_y_kn_per_m"]) == approx(
        (3 * gust * (1 + 0.3 * 0.35 / 0.75), 3 * gust * 1.3)
    )


def test_the_walls_own_weight_sways_unless_the_floor_loads_hold_it():
    level = run(KIND, building(BOX, floor_loads_include_walls=False))["results"]["levels"][1]
    assert level["sway_kn"] == approx((0.7 * 60 + 1.1 * 15) / 70)


def test_full_steps_on_request_equal_the_single_answers():
    found = run(KIND, HOUSE, {"steps_for": ["g-cross", "ground/y/2"]})["results"]
    (calculation,), (bay,) = found["wall_calculations"], found["bay_calculations"]
    audit(calculation["racking"])
    assert run("wall-racking", calculation["request"]) == calculation["racking"]
    assert run("wall-deformation", calculation["request"]) == calculation["deformation"]
    assert run("diaphragm", bay["request"]) == bay["diaphragm"]


def test_a_floor_without_a_build_up_leaves_the_building_incomplete():
    assert run(KIND, HOUSE, {"storeys/0/floor/build_up": REMOVE})["verdict"] == "incomplete"


def test_one_failing_wall_fails_the_building():
    result = run(KIND, HOUSE, {"wall_build_ups/1/hold_down/design_resistance_kn": 20})
    assert [wall["id"] for wall in result["results"]["walls"] if wall["verdict"] == "fail"] == ["g-cross"]
    assert result["verdict"] == "fail"
    assert "g-cross" in by_id(result["proofs"])["hold_down"]["location"]


WALLS = "/storeys/0/walls"
STAR = {"a": ((0, 3000), (2500, 3000)), "b": ((5000, 0), (5000, 2500)), "c": ((6000, 4000), (8000, 6000))}
U_SHAPE = {name: BOX[name] for name in ("south", "north", "west")}


@pytest.mark.parametrize(
    ("request_", "pointer", "code"),
    [
        (building({name: BOX[name] for name in ("south", "west")}), WALLS, "too_few_walls"),
        (building(U_SHAPE | {"west": ((0, 3000), (2500, 3000))}), WALLS, "walls_parallel"),
        (building(STAR, distribution="rigid"), WALLS, "walls_meet_in_a_point"),
        (building(U_SHAPE), WALLS, "one_wall_line"),
        (building(BOX | {"skew": STAR["c"]}), f"{WALLS}/4/end", "skew_wall"),
        (building(BOX | {"far": ((0, 9000), (2500, 9000))}), f"{WALLS}/4/start", "outside_outline"),
        (building(BOX, outline=[point(0, 0), point(10, 0), point(10, 6)]), "/outline", "out_of_range"),
        (building(BOX, wind={"zone": 1, "terrain": "coast"}), "/wind/terrain", "conflicting_fields"),
        (
            building(BOX, wind={"pressure_bands": [{"up_to_mm": 2000, "pressure_kn_per_m2": 1}]}),
            "/wind/pressure_bands/0/up_to_mm",
            "out_of_range",
        ),
        (building(BOX | {"twin": BOX["west"][::-1]}), f"{WALLS}/4/start", "walls_overlap"),
        (building(BOX, steps_for=["nobody"]), "/steps_for/0", "unknown_id"),
        (changed(HOUSE, {"storeys/1/walls/0/id": "g-south"}), "/storeys/1/walls/0/id", "duplicate_name"),
        (changed(HOUSE, {"storeys/0/walls/0/build_up": "other"}), f"{WALLS}/0/build_up", "unknown_build_up"),
        (changed(HOUSE, {"storeys/0/walls/0/openings/0/x_mm": 9500}), f"{WALLS}/0/openings/0/width_mm", "outside_wall"),
        (
            changed(HOUSE, {"wall_build_ups/1/sheathing/0/sheet_width_mm": 1000}),
            "/wall_build_ups/1/sheathing/0/sheet_width_mm",
            "joint_misses_stud",
        ),
        (
            changed(HOUSE, {"floor_build_ups/0/chord/material": "P5"}),
            "/floor_build_ups/0/chord/material",
            "wrong_material_kind",
        ),
    ],
)
def test_refusals(request_, pointer, code):
    assert refusal(KIND, request_) == (pointer, code)


def test_a_rigid_floor_stands_on_three_walls():
    found = walls_of(building(U_SHAPE, distribution="rigid"))
    assert [found[f"{name}1"]["wind_y_kn"] for name in U_SHAPE] == approx([12.5, -12.5, 15])


@pytest.mark.parametrize(("start", "end", "reported"), [(1250, 3750, []), (2500, 5000, [2500]), (0, 5000, [])])
def test_a_wall_anchored_over_an_opening_is_reported(start, end, reported):
    request = building(BOX, BOX | {"south": ((start, 0), (end, 0))}, floor_loads_include_walls=False)
    for storey in request["storeys"]:
        storey["floor"] = storey["floor"] | {"loads": [{"category": "permanent", "load_kn_per_m2": 0}]}
    door = {"storeys/0/walls/0/openings": [{"x_mm": 1250, "width_mm": 2500, "height_mm": 2100}]}
    result = run(KIND, request, door | {"wind/pressure_bands/0/pressure_kn_per_m2": 0.2})
    assert [stud["x_mm"] for transfer in result["results"]["transfers"] for stud in transfer["studs"]] == reported
    assert result["verdict"] == ("incomplete" if reported else "pass")


@pytest.mark.parametrize("code", ["DIN_EN_1995", "EN_1995"])
def test_a_wall_gets_every_proof_of_both_its_routes(code):
    request = building(BOX, code=code, steps_for=["south1"])
    request["wall_build_ups"] = [
        build_up | {"stiff_support": True, "hold_down": {"stiffness_n_per_mm": 300, "design_resistance_kn": 50}}
        for build_up in request["wall_build_ups"]
    ]
    found = run(KIND, request)["results"]
    (own,) = found["wall_calculations"]
    assert own["deformation"]["governing"] == "drift_uls"
    assert by_id(found["walls"])["south1"]["utilisation"] == approx(own["deformation"]["utilisation"])
