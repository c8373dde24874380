"""Walls as a carpenter frames them. Expected values are worked out here, or are invariants."""

from itertools import pairwise
from random import Random

import pytest
from pytest import approx

from schemas.wall import WallRequest
from services.proof.refusal import Refusal
from services.wall.properties import wall_properties
from tests.services.test_wall_members import k_c
from tests.services.test_wall_top import DEFORMATION, FLOW, GABLE, PLAIN, RACKING, top
from tests.support import REMOVE, broken, by_id, catalogue, changed, eta, refusal, run, step

PER_PIER = {"wall/layout": "per_pier"}
WIDTH = "wall/sheathing/0/sheet_width_mm"
SIDE = PLAIN["wall"]["sheathing"][0]
LOADED = changed(PLAIN, {"design_loads/line_load_kn_per_m": 10})


def window(x, width=1000, sill=900, height=1200):
    return {"x_mm": x, "width_mm": width, "sill_mm": sill, "height_mm": height}


def listed(*widths):
    return {WIDTH: REMOVE, "wall/sheathing/0/sheet_widths_mm": list(widths)}


def resistance(changes, request=PLAIN):
    return run(RACKING, request, changes)["results"]["f_v_rd_kn"]


def studs(result):
    return {stud["x_mm"]: stud["width_mm"] for stud in result["results"]["studs"]}


def properties(request):
    return wall_properties(WallRequest.model_validate(request), catalogue())


@pytest.mark.parametrize(
    ("length", "widths", "carried"),
    [
        (1270, [1250, 20], 1250),
        (1700, [1100, 600], (1100**2 + 600**2) / 1200),
        (2000, [1200, 800], 1200 + 800**2 / 1200),
        (3690, [1230] * 3, 3690),
    ],
)
def test_a_pier_gets_the_sheets_that_carry_most(length, widths, carried):
    results = run(RACKING, PLAIN, PER_PIER | {"wall/length_mm": length})["results"]
    assert [sheet["width_mm"] for sheet in results["sides"][0]["sheets"]] == widths
    assert results["f_v_rd_kn"] == approx(FLOW * carried / 1000)


@pytest.mark.parametrize(("height", "stock"), [(2400, 1250), (2800, 1250), (3600, 1250), (2000, 620), (1600, 2500)])
def test_no_division_in_steps_of_10_mm_carries_more(height, stock):
    best = [0.0]
    for length in range(10, 5001, 10):
        sheets = range(10, min(stock, length) + 1, 10)
        best.append(max(best[(length - b) // 10] + (b >= height / 4) * b * min(1, 2 * b / height) for b in sheets))
    wall = changed(PLAIN, PER_PIER | {"code": "EN_1995", "wall/height_mm": height, WIDTH: stock})
    wall["wall"]["frame"]["stud_spacing_mm"] = 500
    for length in range(900, 5001, 70):
        carried = properties(changed(wall, {"wall/length_mm": length})).resistance / FLOW
        assert best[length // 10] - 1e-6 <= carried <= best[length // 10] + 10, length


def random_wall(random):
    length, height = random.randint(1500, 9000), random.randint(2200, 3100)
    spacing, stock = random.choice([(625, 1250), (625, 1247), (600, 1196), (417, 1250), (833.3, 2500), (500, 1000)])
    joints = random.choice([[], [], [{"height_mm": 2000, "blocked": True}]])
    side = SIDE | {"sheet_width_mm": stock, "horizontal_joints": joints}
    other = side | {"thickness_mm": 12, "spacing_mm": random.choice([100, 125, 140, 150])}
    openings, x = [], random.choice([0, 3, 50, 100, 700, 1400, 2100])
    while x + 1300 < length:
        openings.append(window(x, random.randint(500, 1300)))
        x += openings[-1]["width_mm"] + random.choice([-3, 0, 40, 100, random.randint(300, 3000), 1900, 2600])
    changes = {
        "code": random.choice(["DIN_EN_1995", "EN_1995", "DIN_1052"]),
        "wall/length_mm": length,
        "wall/height_mm": height,
        "wall/openings": openings,
        "wall/frame/stud_spacing_mm": spacing,
        "wall/frame/joint_stud_width_mm": random.choice([60, 100]),
        "wall/sheathing": random.choice(
            [[side], [side, side], [side, other], [side, other | {"sheet_width_mm": 2 * stock}]]
        ),
    }
    if random.random() < 0.3:
        changes |= top((0, height), (random.randint(300, length - 300), height + 1500), (length, 2200))
    return changed(PLAIN, changes)


def mirrored(request):
    wall, length = request["wall"], request["wall"]["length_mm"]
    openings = [o | {"x_mm": length - o["x_mm"] - o["width_mm"]} for o in wall["openings"]]
    profile = [point | {"x_mm": length - point["x_mm"]} for point in reversed(wall.get("top_profile", []))]
    return changed(request, {"wall/openings": openings, "wall/top_profile": profile})


def carried(request):
    try:
        return properties(request).resistance
    except Refusal as refused:
        if refused.faults[0]["code"] != "no_sheet_counts":
            raise
        return 0.0


@pytest.mark.parametrize("seed", range(10))
def test_each_pier_laid_out_never_carries_less_than_the_grid_and_can_be_built(seed):
    random = Random(seed)
    for _ in range(20):
        grid = random_wall(random)
        request, wall = changed(grid, PER_PIER), grid["wall"]
        assert carried(request) >= carried(grid) - 0.01
        if not carried(request):
            continue
        result = run(RACKING, request)
        axes, crowded = list(studs(result)), 80 * ("crowded_stud" in by_id(result["assumptions"]))
        for (x_0, b_0), (x_1, b_1) in pairwise(studs(result).items()):
            assert x_1 - x_0 >= (b_0 + b_1) / 2
        for segment in result["results"]["segments"]:
            inside = [x for x in axes if 0 <= x - segment["x_mm"] <= segment["length_mm"] + 1e-6]
            assert max(b - a for a, b in pairwise(inside)) <= wall["frame"]["stud_spacing_mm"] + 1 + crowded
        for side, spec in zip(result["results"]["sides"], wall["sheathing"], strict=True):
            for sheet in side["sheets"]:
                assert sheet["width_mm"] <= spec["sheet_width_mm"] + 10
                assert min(abs(sheet["x_mm"] - x) for x in axes) <= 1 + crowded
        if len(wall["sheathing"]) == 1:
            one, other = properties(request), properties(mirrored(request))
            assert other.resistance == approx(one.resistance)
            if wall["openings"]:
                assert [wall["length_mm"] - x for x in reversed(other.positions)] == approx(one.positions, abs=1e-3)


@pytest.mark.parametrize("layout", ["grid", "per_pier"])
@pytest.mark.parametrize("x", [0, 1247, 1250, 1875, 2750, 3997])
def test_moving_an_opening_by_3_mm_changes_little(layout, x):
    before, after = (run(RACKING, LOADED, {"wall/layout": layout, "wall/openings": [window(at)]}) for at in (x, x + 3))
    assert [proof["utilisation"] for proof in after["proofs"]] == approx(
        [proof["utilisation"] for proof in before["proofs"]], rel=0.03
    )


def test_given_studs_replace_the_grid():
    given = {"wall/length_mm": 3000, "wall/stud_positions_mm": [1200, 500, 2000, 2450]}
    result = run(RACKING, LOADED, given | listed(1200, 1250, 550))
    assert list(studs(result)) == [0, 500, 1200, 2000, 2450, 3000]
    assert result["results"]["studs"][2]["max_compression_kn"] == approx(10 * 0.75)
    assert (step(result, "b_r"), step(result, "k_sb")) == (800, approx(35 * 15 / 800))
    assert result["results"]["f_v_rd_kn"] == approx(FLOW * 2.45)
    assert resistance(given | PER_PIER) == approx(FLOW * (1.2 + (0.8**2 + 1.0**2) / 1.2))


def test_only_studs_under_joints_are_wider():
    screw = {"wall/sheathing/0/fastener": {"type": "nail", "shank": "smooth", "d_mm": 3.8, "length_mm": 80}}
    assert broken(run(RACKING, PLAIN, screw)) == {"min_joint_width"}
    result = run(RACKING, PLAIN, screw | {"wall/frame/joint_stud_width_mm": 80})
    assert (broken(result), list(studs(result).values())) == (set(), [60, 60, 80, 60, 80, 60, 80, 60, 60])
    pressed = {"design_loads/point_loads": [{"x_mm": 1250, "force_kn": 30}], "wall/frame/joint_stud_width_mm": 80}
    assert step(run(RACKING, PLAIN, pressed), "A_ef", "sole_plate_bearing") == 160 * (80 + 60)


@pytest.mark.parametrize(("sold", "spacing", "bays"), [(1247, 625, 2), (1196, 600, 2), (1250, 627, 2), (1240, 625, 2)])
@pytest.mark.parametrize("how", ["repeated", "listed", "per_pier"])
def test_sheets_as_sold_lie_on_the_grid_and_count_with_their_own_width(sold, spacing, bays, how):
    changes = {"wall/length_mm": 4 * bays * spacing, "wall/frame/stud_spacing_mm": spacing}
    changes |= listed(*[sold] * 4) if how == "listed" else {WIDTH: sold} | (PER_PIER if how == "per_pier" else {})
    result = run(RACKING, PLAIN, changes)
    assert result["results"]["f_v_rd_kn"] == approx(FLOW * 4 * sold / 1000 * min(1, sold / 1200))
    assert list(studs(result)) == [n * spacing for n in range(4 * bays + 1)]
    # 5 d to each edge of the stud and 3 d to each edge of a sheet
    assert by_id(result["detailing"])["min_joint_width"]["required"] == approx(16 * 2.8 + bays * spacing - sold)


def test_sheets_of_1250_lie_on_studs_at_417():
    assert resistance({"wall/length_mm": 5004, "wall/frame/stud_spacing_mm": 417}) == approx(FLOW * 5, rel=1e-3)


def test_sheets_as_sold_add_in_full_to_whole_ones():
    sides = [SIDE, SIDE | {"sheet_width_mm": 1247}]
    assert resistance({"wall/sheathing": sides}) == approx(FLOW * 4 * (1.25 + 1.247))


@pytest.mark.parametrize("layout", ["grid", "per_pier"])
@pytest.mark.parametrize("distance", [0, 3, 59])
def test_the_end_stud_is_the_jamb_of_an_opening_close_to_it(layout, distance):
    openings = [window(distance, 1250 - distance), window(3750, 1250 - distance)]
    result = run(RACKING, LOADED, {"wall/openings": openings, "wall/layout": layout})
    assert list(studs(result)) == [0, 1250, 1875, 2500, 3125, 3750, 5000]
    assert result["results"]["f_v_rd_kn"] == approx(FLOW * 2.5)
    assert eta(result, "post_buckling") == approx(10 * 655 / (60 * 160) / (k_c(2400, 60) * 0.9 * 21 / 1.3))


@pytest.mark.parametrize(("distance", "width"), [(-40, 60), (-3, 60), (0, 60), (3, 63), (59, 119)])
def test_close_openings_share_a_post(distance, width):
    openings = [window(1250, 1250 - distance / 2), window(2500 + distance / 2, 1250 - distance / 2)]
    result = run(RACKING, LOADED, {"wall/openings": openings})
    assert studs(result)[2500] == width
    assert eta(result, "post_buckling") == approx(10 * 1250 / (width * 160) / (k_c(2400, width) * 0.9 * 21 / 1.3))


def test_a_wall_that_does_not_brace_has_evenly_spaced_studs_in_each_pier():
    changes = {"wall/bracing": False, "design_loads/horizontal_kn": 0, "wall/openings": [window(900, 2600)]}
    assert list(studs(run(RACKING, LOADED, changes | PER_PIER))) == [0, 450, 900, 3500, 4000, 4500, 5000]


def test_openings_above_each_other_share_jambs_and_a_lintel():
    openings = [window(1250, 1000, 0, 1000), window(1600, 900, 1200, 1200), window(1500, 300, 1000, 200)]
    result = run(RACKING, LOADED, {"wall/openings": openings})
    assert result["results"]["f_v_rd_kn"] == approx(FLOW * 3.75)
    (lintel,) = [row for row in result["results"]["handovers"] if row["kind"] == "lintel"]
    assert (lintel["id"], lintel["moment_knm"]) == ("lintel_2", approx(10 * 1.25**2 / 8))
    assert {"stacked_openings", "full_height_sheets"} <= set(by_id(result["assumptions"]))
    assert "opening_cuts_top_plate" in by_id(result["warnings"])


def test_the_german_codes_ignore_one_small_hole_between_the_studs():
    hole = window(1400, 199, 1000, 199)
    result, solid = run(RACKING, PLAIN, {"wall/openings": [hole]}), run(RACKING, PLAIN)
    assert result["results"] == solid["results"]
    assert [note["id"] for note in result["warnings"] if "200 × 200" in note["message"]] == ["unconfirmed_rule"]
    for changes in (
        {"wall/openings": [hole], "code": "EN_1995"},
        {"wall/openings": [hole | {"height_mm": 200}]},
        {"wall/openings": [hole, hole | {"x_mm": 3900}]},
        {"wall/openings": [hole | {"x_mm": 1800}]},
        {"wall/openings": [hole], "wall/frame/nogging_heights_mm": [1100]},
    ):
        assert resistance(changes) < 0.9 * FLOW * 5


def test_the_grid_stays_where_a_new_stud_would_meet_a_small_hole():
    changes = {"wall/length_mm": 3630, "wall/openings": [window(2300, 150, 1000, 150)]}
    result = run(RACKING, PLAIN, changes | PER_PIER)
    assert "grid_kept" in by_id(result["assumptions"])
    assert result["results"]["f_v_rd_kn"] == approx(FLOW * (2.5 + 1.13**2 / 1.2))


def test_size_and_system_factors_count_only_when_asked_for():
    loads = {"load_duration": "short", "point_loads": [{"x_mm": 1250, "force_kn": 20}], "face_pressure_kn_per_m2": 1}
    wall = changed(PLAIN, {"design_loads": loads, "wall/frame/depth_mm": 100})
    axial = 20_000 / 6000 / (k_c(2400, 100) * 0.9 * 21 / 1.3)
    bending, k_h = 0.625 * 2400**2 / 8 / 100_000 / (0.9 * 24 / 1.3), 1.5**0.2
    size, system = {"wall/frame/size_factor": True}, {"wall/frame/system_factor": True}
    assert eta(run(RACKING, wall), "stud_buckling") == approx(axial + bending)
    assert eta(run(RACKING, wall, size), "stud_buckling") == approx(axial + bending / k_h)
    assert eta(run(RACKING, wall, size | system), "stud_buckling") == approx((axial + bending / k_h) / 1.1)
    at_end = {"design_loads/point_loads/0/x_mm": 0, "design_loads/face_pressure_kn_per_m2": 0}
    assert eta(run(RACKING, wall, system | at_end), "stud_buckling") == approx(axial)
    lifted = at_end | {"design_loads/point_loads/0/force_kn": -20}
    assert eta(run(RACKING, wall, size | lifted), "stud_tension") == approx(20_000 / 6000 / (k_h * 0.9 * 14.5 / 1.3))
    deep = size | lifted | {"wall/frame/depth_mm": 200}
    assert eta(run(RACKING, wall, deep), "stud_tension") == approx(20_000 / 12_000 / (0.9 * 14.5 / 1.3))


@pytest.mark.parametrize(
    "framing",
    [
        PER_PIER | {"wall/openings": [window(1300, 900, 300, 900)], "wall/frame/joint_stud_width_mm": 80},
        {"wall/frame/stud_spacing_mm": 627},
        {"wall/stud_positions_mm": [600, 1250, 1900, 2500, 3100, 3750, 4400]},
    ],
)
@pytest.mark.parametrize("stock", [{}, {"sheets": [{"material": "OSB/3", "thickness_mm": 15, "sheet_width_mm": 1247}]}])
def test_sizing_keeps_the_framing(framing, stock):
    request = changed(GABLE, framing | {"wall/sheathing": REMOVE, "stock": stock, "proposals": 1})
    proposed = run("wall-design", request)["results"]["proposals"][0]["request"]
    assert proposed["wall"].items() >= request["wall"].items()
    assert proposed["wall"]["sheathing"][0]["sheet_width_mm"] == (1247 if stock else 1250)
    assert [run(route, proposed)["verdict"] for route in (RACKING, DEFORMATION)] == ["pass", "pass"]


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({WIDTH: 1239}, "sheathing/0/sheet_width_mm", "joint_misses_stud"),
        (listed(1247, 1247, 1247, 1230), "sheathing/0/sheet_widths_mm", "sheets_do_not_fit"),
        (listed(2500, 2500) | PER_PIER, "sheathing/0/sheet_widths_mm", "conflicting_fields"),
        ({"wall/stud_positions_mm": [1000]}, "sheathing/0/sheet_width_mm", "joint_misses_stud"),
        ({"wall/stud_positions_mm": [1000]} | PER_PIER, "sheathing/0/sheet_width_mm", "sheets_do_not_fit"),
        ({"wall/stud_positions_mm": [1250, 5100]}, "stud_positions_mm/1", "outside_wall"),
        ({"wall/stud_positions_mm": [1270, 1250]}, "stud_positions_mm/0", "studs_overlap"),
        ({"wall/frame/joint_stud_width_mm": 40}, "frame/joint_stud_width_mm", "conflicting_fields"),
        ({"wall/openings": [window(1000), window(1500)]}, "openings/1/x_mm", "openings_overlap"),
    ],
)
def test_framing_that_cannot_be_built_is_refused(changes, pointer, code):
    assert refusal(RACKING, PLAIN, changes) == (f"/wall/{pointer}", code)


# Every kind of framing at once, for the tests of the reports.
FRAMED = changed(
    LOADED,
    top((0, 1000), (4500, 4400), (9000, 1000))
    | PER_PIER
    | {
        "wall/length_mm": 9000,
        "wall/openings": [
            *(window(30, 600, 200, 700), window(2300, 800), window(3140, 800)),
            *(window(5700, 900, 0, 2000), window(5500, 700, 2200, 800), window(7450, 150, 400, 150)),
        ],
        "wall/frame/joint_stud_width_mm": 100,
        "wall/frame/nogging_heights_mm": [1300],
        "wall/frame/size_factor": True,
        "wall/frame/system_factor": True,
        "wall/sheathing/0/horizontal_joints": [{"height_mm": 2500, "blocked": True}],
        WIDTH: 1247,
        "design_loads": REMOVE,
        "actions": [
            {"category": "permanent", "line_load_kn_per_m": 2},
            {"category": "wind", "horizontal_kn": 6, "face_pressure_kn_per_m2": 0.5},
        ],
    },
)
GIVEN_STUDS = changed(
    LOADED,
    {
        "wall/stud_positions_mm": [600, 1250, 1900, 2500, 3100, 3750, 4400],
        "wall/openings": [window(3750, 650, 900, 1500), window(1200, 150, 400, 150)],
        "wall/frame/system_factor": True,
        "design_loads/point_loads": [{"x_mm": 2500, "force_kn": 30}],
    },
)
