"""Walls as shear fields. The reference walls are among the published cases."""

import json
import random
from itertools import pairwise, product

import numpy as np
import orjson
import pytest
from pytest import approx

from schemas.wall import Straps
from services.wall.fields.blocking import Row, Void
from services.wall.fields.grid import grid_of
from tests.support import REMOVE, ROOT, broken, by_id, changed, eta, example, refusal, run

VALIDATION = ROOT / "tests" / "validation"
PUBLISHED = by_id(json.loads((VALIDATION / "states" / "shear-fields.json").read_bytes()))
# 3750 × 2500 mm, f = 4.5 kN/m, a window in the middle third, hold-downs at the ends and no vertical load.
WINDOW = json.loads((VALIDATION / "shear-fields.json").read_bytes())[0]["request"]
SOLID = changed(WINDOW, {"wall/openings": []})
METHOD_A = {"wall/racking_method": "method_a", "wall/hold_down_positions_mm": REMOVE}
SEEDS = range(12)


def racking(request, changes=None):
    return run("wall-racking", request, changes)


def fields(request, changes=None):
    return racking(request, changes)["results"]["shear_fields"]


def weighted(load):
    return {"design_loads/line_load_kn_per_m": load, "design_loads/stabilising_line_load_kn_per_m": load}


def with_actions(request, *actions):
    changes = {"design_loads": REMOVE, "actions": list(actions), "own_sway": False, "wall/self_weight_kn_per_m": 0}
    return changed(request, changes)


def random_wall(seed):
    rng = random.Random(seed)
    sheets = rng.randint(4, 7)
    openings = []
    for x in range(rng.randint(2, 3) * 625, 1250 * sheets - 2400, 2500):
        sill = rng.choice([0, 600, 900])
        openings.append({"x_mm": x, "width_mm": 1250, "sill_mm": sill, "height_mm": rng.choice([2000, 2100]) - sill})
    changes = {"wall/length_mm": 1250 * sheets, "wall/openings": openings, **weighted(rng.choice([0, 2, 5]))}
    changes["wall/hold_down_positions_mm"] = rng.choice([[0], [0, 1250 * sheets], [0, 1250 * sheets]])
    changes["wall/blocking"] = [{"height_mm": y} for y in rng.sample([600, 900, 2000, 2100], rng.randint(0, 3))]
    return changed(WINDOW, changes)


@pytest.mark.parametrize("name", [name for name in PUBLISHED if name.startswith("apa")])
def test_published_states_satisfy_the_equations(name):
    """Force transfer around openings, in ft and lb. The flows are printed to 1 lb/ft."""
    wall, force, published = (PUBLISHED[name][key] for key in ("wall", "force", "published"))
    x = [0, *[edge for o in wall["openings"] for edge in (o["x"], o["x"] + o["width"])], wall["length"]]
    sill, head = (row["y"] for row in wall["blocking"])
    rows = [Row(y, 0, len(x) - 1, Straps(strap_resistance_kn=1), "") for y in (sill, head)]
    voids = dict.fromkeys(range(1, len(x) - 1, 2), Void(sill, head))
    grid = grid_of(x, wall["height"], wall["height"], voids, rows, [0, len(x) - 1])
    state = np.zeros(grid.size)
    state[grid.at.q] = [published["q"][[0, sill, head].index(cell.bottom)][cell.bay] for cell in grid.cells]
    state[grid.at.force] = force
    state[grid.at.anchors.start] = state[grid.at.bearing.stop - 1] = published["hold_down"]
    corners = [(grid.rail_forces[butt.rail] @ state)[butt.stud] for butt in grid.butts]
    state[grid.at.straps], state[grid.at.butts] = np.maximum(corners, 0), -np.minimum(corners, 0)
    assert grid.misfit(state, np.zeros(len(x))) < 6
    assert np.abs(corners) == approx(2 * published["corner_forces"], abs=6)


def test_weight_alone_holds_a_wall_down():
    changes = {"wall/hold_down_positions_mm": [], "wall/sheathing/0/spacing_mm": 55, **weighted(5)}
    answer = racking(SOLID, changes)
    assert answer["results"]["f_v_rd_kn"] == approx(PUBLISHED["weight_only"]["published"]["capacity"])
    assert answer["results"]["hold_down_force_kn"] == 0
    assert "hold_down" not in by_id(answer["proofs"])


@pytest.mark.parametrize(("sheets", "sides", "storey"), list(product((1, 2, 5), (1, 2), (2500, 2900))))
def test_solid_wall_with_end_anchors_equals_method_a(sheets, sides, storey):
    wall = {"wall/length_mm": 1250 * sheets, "wall/hold_down_positions_mm": None, "wall/storey_height_mm": storey}
    request = changed(SOLID, {**wall, "wall/sheathing": SOLID["wall"]["sheathing"] * sides})
    ours, theirs = racking(request)["results"], racking(request, METHOD_A)["results"]
    assert ours["shear_fields"]["fields_rd_kn"] == approx(theirs["f_v_rd_kn"]) == approx(4.5 * 1.25 * sheets * sides)
    assert ours["f_v_rd_kn"] == approx(theirs["f_v_rd_kn"])
    # Bearing nearer than the far end can only shorten the lever arm.
    assert ours["hold_down_force_kn"] >= theirs["hold_down_force_kn"] - 1e-4


@pytest.mark.parametrize("seed", SEEDS)
def test_more_never_lowers_the_resistance(seed):
    request = random_wall(seed)
    wall = request["wall"]
    before = racking(request)["results"]["f_v_rd_kn"]
    for change in (
        {"wall/hold_down_positions_mm": [*wall["hold_down_positions_mm"], wall["openings"][0]["x_mm"]]},
        {"wall/blocking": [*wall["blocking"], {"height_mm": 2100}]},
        {"wall/blocking": [{**row, "strap_resistance_kn": 20} for row in wall["blocking"]]},
        {"wall/opening_blocking": {}},
        weighted(6),
    ):
        assert racking(request, change)["results"]["f_v_rd_kn"] >= before - 1e-5


@pytest.mark.parametrize("seed", SEEDS)
def test_mirrored_wall_gives_the_same(seed):
    request = random_wall(seed)
    wall, length = request["wall"], request["wall"]["length_mm"]
    mirror = {
        "wall/openings": [{**o, "x_mm": length - o["x_mm"] - o["width_mm"]} for o in wall["openings"]],
        "wall/hold_down_positions_mm": [length - x for x in wall["hold_down_positions_mm"]],
    }
    one, other = racking(request), racking(request, mirror)
    assert one["verdict"] == other["verdict"]
    for proof in one["proofs"]:
        assert eta(other, proof["id"]) == approx(proof["utilisation"], rel=1e-3, abs=1e-5)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_state_exists_up_to_the_resistance_and_balances(seed):
    request = changed(random_wall(seed), {"wall/storey_height_mm": 2800, **weighted(3)})
    resistance = fields(request)["fields_rd_kn"]
    assert "field_equilibrium" in broken(racking(request, {"design_loads/horizontal_kn": 1.002 * resistance}))
    answer = racking(request, {"design_loads/horizontal_kn": 0.998 * resistance})
    assert not broken(answer)
    for state in answer["results"]["shear_fields"]["states"]:
        net = {foot["x_mm"]: foot["bearing_kn"] - foot["hold_down_kn"] - foot["load_kn"] for foot in state["feet"]}
        assert sum(net.values()) == approx(0, abs=2e-3)
        assert sum(x * force for x, force in net.items()) == approx(2800 * state["horizontal_kn"], rel=1e-3)
        bottom = [cell["shear_flow_kn_per_m"] * cell["width_mm"] for cell in state["cells"] if not cell["y_mm"]]
        assert sum(bottom) / 1000 == approx(state["horizontal_kn"], abs=1e-3)
        assert {f["x_mm"] for f in state["feet"] if f["hold_down_kn"]} <= set(request["wall"]["hold_down_positions_mm"])
        if state["within_limits"]:
            assert max(abs(cell["shear_flow_kn_per_m"]) for cell in state["cells"]) <= 4.5 + 1e-5


def test_one_pier_takes_all_where_the_other_cannot_be_held_down():
    """Unblocked and weightless, only the pier with the hold-down at its heel carries: Z = F·h/b = 2 F."""
    results = racking(WINDOW)["results"]
    assert results["hold_down_force_kn"] == approx(5.6, rel=1e-3)
    assert [s["x_mm"] for s in results["studs"] if s["hold_down_force_kn"]] == [0, 3750]
    assert [s["base_shear_kn"] for s in results["segments"]] == approx([2.8, 2.8], rel=1e-3)


def test_drift_of_one_field_is_that_of_its_parts():
    one_field = {"wall/length_mm": 1250, "wall/hold_down_positions_mm": None, "wall/frame/stud_spacing_mm": 1250}
    answer = run("wall-deformation", SOLID, one_field)
    given = {step["symbol"]: step["value"] for step in answer["steps"]}
    force, b, h = 2800, 1250, 2500
    expected = {
        "sheathing_shear_mm": force * h / (given["G_1"] * 15 * b),
        "fastener_slip_mm": force * 2 * (b + h) * 100 / (given["K_ser_F"] * b**2),
        "hold_down_mm": force * (h / b) ** 2 / 10_000,
        "sole_plate_mm": force * (h / b) ** 2 * 60 / (370 * 90 * 160),
        "end_studs_mm": force * 2 * (h / b) ** 2 * h / (3 * 11_000 * 60 * 160),
        "sheathing_bending_mm": 0,
    }
    assert answer["results"]["parts"] == approx(expected, abs=1e-4)
    tilted = run("wall-deformation", SOLID, {**one_field, "design_loads/base_tilt": {"timber_mm_per_m": 1}})
    assert tilted["results"]["w_inst_mm"] == approx(sum(expected.values()) + 2.5, abs=1e-3)


@pytest.mark.parametrize("kind", ["point_loads", "compression_only_loads"])
def test_a_load_on_the_leeward_stud_adds_to_the_drift(kind):
    """One field. Its stud and the plate under it shorten, and so turn it by that over its width."""
    one_field = {"wall/length_mm": 1250, "wall/hold_down_positions_mm": None, "wall/frame/stud_spacing_mm": 1250}
    wind = {"category": "wind", "horizontal_kn": 2}
    imposed = {"category": "imposed_a", kind: [{"x_mm": 1250, "force_kn": 20}]}
    bare, loaded = (
        run("wall-deformation", with_actions(changed(SOLID, one_field), *actions))["results"]
        for actions in ([wind], [wind, imposed])
    )
    stud, plate = 20_000 * 2500 / (2 * 11_000 * 60 * 160), 20_000 * 60 / (370 * 90 * 160)
    leaning = (stud + plate) * 2500 / 1250
    assert loaded["w_inst_mm"] - bare["w_inst_mm"] == approx(leaning, abs=1e-3)
    assert loaded["w_creep_mm"] - bare["w_creep_mm"] == approx(0.3 * 0.6 * leaning, abs=1e-3)


def test_drift_rises_with_the_force():
    request = changed(WINDOW, {**weighted(4), "wall/opening_blocking": {}})
    drifts = [run("wall-deformation", request, {"design_loads/horizontal_kn": f})["results"] for f in (2, 4, 6, 8, 10)]
    steps = [after["w_inst_mm"] - before["w_inst_mm"] for before, after in pairwise(drifts)]
    # Studs lift off one after another, so the wall grows softer.
    assert 0 < steps[0] < steps[-1]


@pytest.mark.parametrize("route", ["wall-racking", "wall-deformation"])
def test_a_wall_that_nothing_holds_down_fails(route):
    answer = run(route, SOLID, {"wall/hold_down_positions_mm": []})
    assert answer["verdict"] == "fail"
    assert "field_equilibrium" in broken(answer)


def test_load_that_is_not_sure_holds_nothing_down():
    loose = {"wall/hold_down_positions_mm": [], "design_loads/line_load_kn_per_m": 10}
    assert racking(SOLID, loose)["results"]["f_v_rd_kn"] == 0
    pressed = [{"x_mm": x, "force_kn": 20} for x in (0, 3750)]
    actions = [{"category": "imposed_a", "line_load_kn_per_m": 10}, {"category": "wind", "horizontal_kn": 1}]
    request = with_actions(SOLID, {"category": "permanent", "compression_only_loads": pressed}, *actions)
    assert racking(request, {"wall/hold_down_positions_mm": []})["results"]["f_v_rd_kn"] == 0


def test_weight_counts_at_its_favourable_factor_less_wind_uplift():
    wind = {"category": "wind", "horizontal_kn": 2, "line_load_kn_per_m": -1}
    request = with_actions(SOLID, {"category": "permanent", "line_load_kn_per_m": 4}, wind)
    results = racking(request, {"wall/hold_down_positions_mm": []})["results"]
    # Uplift also acts on the outer halves of the end studs.
    moment = (0.9 * 4 - 1.5) * 3.75**2 / 2 - 1.5 * 0.03 * 3.75
    assert (results["f_v_ed_kn"], results["f_v_rd_kn"]) == approx((3, moment / 2.5))


def test_a_one_way_case_needs_the_hold_down_at_its_heel_only():
    request = with_actions(SOLID, {"category": "wind", "case": "west", "horizontal_kn": 5})
    assert racking(request, {"wall/hold_down_positions_mm": [0]})["verdict"] == "pass"
    assert racking(request, {"wall/hold_down_positions_mm": [3750]})["verdict"] == "fail"


def test_a_case_with_less_force_and_more_uplift_is_not_skipped():
    weight = {"category": "permanent", "line_load_kn_per_m": 4}
    strong = {"category": "wind", "case": "strong", "horizontal_kn": 5}
    lifting = {"category": "wind", "case": "lifting", "horizontal_kn": 3, "line_load_kn_per_m": -1.8}
    free = {"wall/hold_down_positions_mm": []}
    assert racking(with_actions(SOLID, weight, strong), free)["verdict"] == "pass"
    answer = racking(with_actions(SOLID, weight, strong, lifting), free)
    assert answer["verdict"] == "fail"
    assert "lifting" in by_id(answer["proofs"])["racking"]["combination"]


def test_a_lasting_force_is_proved_with_its_own_k_mod():
    push = {"category": "permanent", "horizontal_kn": 6}
    request = with_actions(SOLID, push, {"category": "wind", "horizontal_kn": 0.1})
    assert eta(racking(request), "racking") == approx(eta(racking(request, METHOD_A), "racking"))
    assert "permanent" in by_id(racking(request)["proofs"])["racking"]["combination"]


def test_uplift_from_above_on_a_loose_stud_goes_through_the_sheets():
    """The middle stud hangs on one row at double spacing: f/2 · h = 5.625 kN."""

    def lifted(force):
        return racking(SOLID, {"design_loads/point_loads": [{"x_mm": 1875, "force_kn": -force}]})

    assert lifted(5.6)["verdict"] == "pass"
    assert [s["x_mm"] for s in lifted(5.6)["results"]["studs"] if s["hold_down_force_kn"]] == [0, 3750]
    assert lifted(5.65)["verdict"] == "fail"


@pytest.mark.parametrize("seed", SEEDS)
def test_no_real_combination_is_worse_than_the_proofs(seed):
    rng, request = random.Random(seed), changed(random_wall(seed), {"wall/opening_blocking": {}})
    request["wall"]["hold_down_positions_mm"] = None
    g, q, w, lift = rng.uniform(2, 5), rng.uniform(0, 4), rng.uniform(3, 6), rng.uniform(0, 1)
    loads = [("permanent", g, 0), ("imposed_a", q, 0), ("wind", -lift, w)]
    actions = [{"category": c, "line_load_kn_per_m": line, "horizontal_kn": h} for c, line, h in loads]
    proved = racking(with_actions(request, *actions))
    for on_g, (on_q, on_w) in product((0.9, 1.35), ((0, 1.5), (1.05, 1.5), (1.5, 0.9))):
        design = {**weighted(on_g * g + on_q * q - on_w * lift), "design_loads/horizontal_kn": on_w * w}
        one = racking(request, {**design, "design_loads/load_duration": "short_instantaneous"})["results"]
        assert one["f_v_ed_kn"] / one["shear_fields"]["fields_rd_kn"] <= eta(proved, "racking") + 1e-6
        assert one["hold_down_force_kn"] <= proved["results"]["hold_down_force_kn"] + 1e-3


def test_blocked_piers_count_with_the_height_of_the_window():
    """500 mm is less than h/4, and c = 500 / (1200/2)."""
    window = {"x_mm": 500, "width_mm": 1500, "sill_mm": 900, "height_mm": 1200}
    wall = {"wall/length_mm": 2500, "wall/openings": [window], "wall/hold_down_positions_mm": None, "code": "EN_1995"}
    assert refusal("wall-racking", WINDOW, wall)[1] == "no_sheet_counts"
    answer = racking(WINDOW, {**wall, "wall/opening_blocking": {"strap_resistance_kn": 10}})
    flow = answer["results"]["sides"][0]["fastener_shear_flow_rd_kn_per_m"]
    assert answer["results"]["shear_fields"]["piers_rd_kn"] == approx(2 * flow * 0.5 * 500 / 600)
    assert "sheet_round_corner" in by_id(answer["warnings"])


def test_blocking_at_every_opening_is_that_of_its_sill_and_head():
    listed = [{"height_mm": y, "strap_resistance_kn": 9} for y in (900, 2100)]
    one, other = (
        fields(WINDOW, {"wall/blocking": listed}),
        fields(WINDOW, {"wall/opening_blocking": {"strap_resistance_kn": 9}}),
    )
    assert one == other


def test_a_strap_gets_a_kilonewton_more_than_its_force():
    results = fields(WINDOW, {"wall/opening_blocking": {"strap_resistance_kn": 9}, "design_loads/horizontal_kn": 9})
    rails = [rib for state in results["states"] for rib in state["ribs"] if rib["kind"] == "rail"]
    largest = max(node["force_kn"] for rail in rails for node in rail["nodes"])
    assert largest > 1
    assert results["strap_force_kn"] == approx(largest + 1, abs=1e-3)


def test_only_the_wood_based_side_counts():
    lined = example("wall-racking", "door-and-window")
    both = changed(lined, {"wall/racking_method": "shear_fields", "wall/self_weight_kn_per_m": 1})
    alone = fields(both, {"wall/sheathing": lined["wall"]["sheathing"][:1]})
    swapped = fields(both, {"wall/sheathing": lined["wall"]["sheathing"][::-1]})
    assert fields(both) == alone == swapped


def test_fasteners_must_be_much_weaker_than_their_sheet():
    assert broken(racking(WINDOW, {"wall/sheathing/0/spacing_mm": 50})) == {"sheet_overstrength"}


def test_an_unknown_hold_down_leaves_the_wall_unproved():
    answer = racking(WINDOW, {"wall/hold_down": None})
    assert answer["verdict"] == "incomplete"
    assert {"hold_down", "drift"} <= by_id(answer["not_checked"]).keys()


def test_every_answer_warns_and_repeats_itself():
    request = example("wall-racking", "shear-fields")
    for route in ("wall-racking", "wall-deformation"):
        first = run(route, request)
        assert first["verdict"] == "pass"
        assert any("lower-bound" in note["message"] for note in first["warnings"] if note["id"] == "unconfirmed_rule")
        assert orjson.dumps(run(route, request)) == orjson.dumps(first)


SLOPE = [{"x_mm": 0, "height_mm": 2500}, {"x_mm": 3750, "height_mm": 2300}]
GYPSUM = example("wall-racking", "door-and-window")["wall"]["sheathing"][1]


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"wall/top_profile": SLOPE}, "racking_method", "out_of_scope"),
        ({"wall/sheathing/0": GYPSUM}, "sheathing/0/material", "out_of_scope"),
        ({"wall/hold_down_positions_mm": [0, 300]}, "hold_down_positions_mm/1", "conflicting_fields"),
        ({"wall/hold_down_positions_mm": [1875]}, "hold_down_positions_mm/0", "conflicting_fields"),
        ({"wall/hold_down_positions_mm": [4000]}, "hold_down_positions_mm/0", "outside_wall"),
        ({"wall/blocking": [{"height_mm": 2480}]}, "blocking/0/height_mm", "outside_wall"),
        ({"wall/blocking": [{"height_mm": 900, "to_mm": 300}]}, "blocking/0/to_mm", "conflicting_fields"),
        (
            {"wall/length_mm": 30_000, "wall/blocking": [{"height_mm": 300 * n} for n in range(1, 7)]},
            "blocking",
            "too_long",
        ),
        ({"wall/racking_method": "method_a"}, "hold_down_positions_mm", "conflicting_fields"),
    ],
)
def test_refusals(changes, pointer, code):
    assert refusal("wall-racking", WINDOW, changes) == (f"/wall/{pointer}", code)


def test_sizing_keeps_the_method_and_its_proposals_pass():
    request = changed(example("wall-racking", "shear-fields"), {"wall/sheathing": REMOVE})
    request["stock"] = {"sheets": [{"material": "OSB/3", "thickness_mm": 15}], "spacings_mm": [75, 100, 150]}
    proposals = run("wall-design", request)["results"]["proposals"]
    assert proposals
    for proposal in proposals:
        answer = racking(proposal["request"])
        assert answer["verdict"] == run("wall-deformation", proposal["request"])["verdict"] == "pass"
        assert answer["results"]["shear_fields"]["hold_down_positions_mm"] == [0, 7500]
    request["stock"]["spacings_mm"] = [150]
    assert run("wall-design", request, {"actions/3/horizontal_kn": 40})["results"]["obstacle"]["utilisation"] > 1


@pytest.mark.parametrize("load", [0, 0.3, 30])
@pytest.mark.parametrize("force", [1e-7, 1e-5, 1e-4, 1e-3, 1e-2])
def test_forces_near_the_solvers_tolerances_are_carried(force, load):
    for seed in range(4):
        changes = {"wall/hold_down_positions_mm": None, "design_loads/horizontal_kn": force, **weighted(load)}
        assert not broken(racking(random_wall(seed), changes))
