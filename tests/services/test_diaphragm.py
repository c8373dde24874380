"""Expected values are worked out here, apart from the code under test."""

from math import sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.support import REMOVE, broken, by_id, changed, eta, example, refusal, run, step

KIND = "diaphragm"
FLOOR = example(KIND, "floor")  # 9 × 5 m under 3 kN/m design load, with free edges
BLOCKED = changed(FLOOR, {"free_edges": False, "depth_rule": "full"})
SIDE = FLOOR["sheathing"][0]
FLOW = 11.60 * 50 / 60  # Colling's table 1, for OSB 22 mm and staples of 1.8 mm
STAIR = {"x_mm": 3000, "y_mm": 3000, "width_mm": 2400, "depth_mm": 1000}


def results(request, changes=None):
    return run(KIND, request, changes)["results"]


@pytest.mark.parametrize(
    ("changes", "depth", "flow"),
    [
        ({"depth_rule": REMOVE}, 2250, 6.0),
        ({"depth_rule": "effective", "load_on_both_edges": True}, 4500, 3.0),
        ({"depth_rule": "resultant"}, 5000, sqrt(2.7**2 + 3**2)),
        ({"depth_rule": "full"}, 5000, 2.7),
        ({"depth_rule": "effective", "joists/direction": "along_load"}, 5000, 2.7),
    ],
)
def test_depth_rules(changes, depth, flow):
    found = results(FLOOR, changes)
    assert (found["effective_depth_mm"], found["shear_flow_kn_per_m"]) == approx((depth, flow))
    assert (found["chord_force_kn"], found["splice_force_kn"]) == approx((30375 / depth, 1.5 * 30375 / depth))


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1),
        ({"edge_fastener_increase": True}, 1.2),
        ({"edge_fastener_increase": True, "free_edges": True}, 0.66),
        ({"sheathing": [SIDE, SIDE]}, 2),
        ({"sheathing": [SIDE | {"spacing_mm": 120}, SIDE]}, 1.25),
        ({"code": "EN_1995"}, 0.9),
        ({"wind_kn_per_m": REMOVE, "design_load_kn_per_m": 3, "load_duration": "medium"}, sqrt(0.7 * 0.8)),
    ],
)
def test_resistance(changes, factor):
    assert results(BLOCKED, changes)["shear_flow_rd_kn_per_m"] == approx(factor * FLOW, rel=1e-3)


def test_chords_and_edge_ribs():
    result = run(
        KIND, BLOCKED, {"edge_rib": {"material": "C24", "width_mm": 60, "depth_mm": 60}, "splice_resistance_kn": 9}
    )
    assert eta(result, "chord_tension") == approx(6075 / 12000 / (14.5 / 1.3))
    assert eta(result, "chord_compression") == approx(6075 / 12000 / (21 / 1.3))
    assert eta(result, "edge_rib") == approx(13500 / 3600 / (14.5 / 1.3))
    assert (eta(result, "chord_splice"), result["verdict"]) == (approx(1.5 * 6.075 / 9), "fail")


@pytest.mark.parametrize(
    ("code", "strength"), [("DIN_EN_1995", 35 / 1.3 * (1 / 3) ** 0.06), ("DIN_1052", 0.9 * 35 / 1.3)]
)
def test_the_length_factor_of_lvl(code, strength):
    result = run(KIND, BLOCKED, {"code": code, "chord/material": "Kerto-S"})
    assert by_id(result["proofs"])["chord_tension"]["resistance"]["value"] == approx(strength)


@given(st.integers(2000, 12000), st.integers(0, 5000), st.integers(0, 5000), st.floats(0, 5))
def test_reactions_balance_the_load(span, left, right, wind):
    left, right = (length if length >= 50 else 0 for length in (left, right))
    changes = {
        "span_mm": span,
        "left_cantilever_mm": left or None,
        "cantilever_mm": right or None,
        "wind_kn_per_m": wind,
    }
    found, q = results(BLOCKED, changes), 1.5 * wind / 1000
    total = q * (left + span + right)
    assert found["left_reaction_kn"] + found["right_reaction_kn"] == approx(total, abs=1e-9)
    assert found["right_reaction_kn"] * span == approx(total * (span + right - left) / 2, abs=1e-6)
    moments = [found["left_reaction_kn"] * x - q * (left + x) ** 2 / 2 for x in (span * i / 1000 for i in range(1001))]
    assert found["moment_knm"] == approx(max(map(abs, moments)) / 1000, rel=1e-4, abs=1e-9)


def test_deflection_of_a_beam_that_is_flexible_in_shear():
    result = run(KIND, BLOCKED, {"edge_fastener_increase": True})
    k_ser = 2 * sqrt(420 * 605) ** 1.5 * 1.8**0.8 / 80
    per_sheet = 1.2 * 1250 / (1080 * 22 * 2500) + 2 * 60 / (k_ser * 2420) * (1 + 1250 / 2420)
    shear = 2 * 9000**2 / 8 * per_sheet / (1250 * 2)
    bending = 5 * 2 * 9000**4 / (384 * 11000 * 12000 * 5000**2 / 2)
    assert eta(result, "deflection") == approx((shear + bending) / 18)


def test_deflection_of_a_cantilever_by_virtual_work():
    result = run(KIND, BLOCKED, {"cantilever_mm": 3000})
    reaction = 2 * (9000**2 - 3000**2) / 18000
    work = 0
    for x in range(5, 12000, 10):
        in_span = x < 9000
        shear, moment = (reaction - 2 * x, reaction * x - x * x) if in_span else (2 * (12000 - x), -((12000 - x) ** 2))
        unit_shear, unit_moment = (-1 / 3, -x / 3) if in_span else (1, x - 12000)
        work += 10 * (shear * unit_shear / step(result, "GA_all") + moment * unit_moment / step(result, "EI"))
    assert result["results"]["cantilever_deflection_mm"] == approx(work, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "condition"),
    [
        ({"sheathing/0/stagger_mm": 0}, "free_edges_stagger"),
        ({"sheathing/0/stagger_mm": 2500}, "free_edges_stagger"),
        ({"sheathing/0/sheet_width_mm": 675}, "free_edges_joist_spacing"),
        ({"sheathing/0/inner_spacing_mm": 120}, "free_edges_fastening"),
        ({"span_mm": 13000}, "free_edges_span"),
        ({"depth_mm": 2200}, "free_edges_depth"),
        ({"wind_kn_per_m": 3.4}, "free_edges_load"),
        ({"code": "EN_1995"}, "free_edges_allowed"),
    ],
)
def test_each_condition_for_free_edges(changes, condition):
    assert broken(run(KIND, FLOOR, changes)) == {condition}
    assert broken(run(KIND, BLOCKED, changes)) == set()


def test_three_rows_of_sheets_allow_a_longer_span():
    assert broken(run(KIND, FLOOR, {"span_mm": 13000, "depth_mm": 3750, "joists/direction": "along_load"})) == set()


@pytest.mark.parametrize(
    ("changes", "condition"),
    [
        ({}, None),
        ({"depth_mm": 2200}, "waiver_depth"),
        ({"sheathing/0/sheet_width_mm": 900}, "waiver_sheet_size"),
        ({"edge_fastener_increase": True}, "waiver_no_increase"),
    ],
)
def test_each_condition_for_leaving_out_the_deflection(changes, condition):
    result = run(KIND, BLOCKED, changes)
    assert [entry["id"] for entry in result["results"]["deflection_waiver"] if not entry["ok"]] == (
        [condition] if condition else []
    )
    assert ("deflection" in by_id(result["proofs"])) == bool(condition)
    assert result["verdict"] == "pass"


def test_a_stair_opening_splits_off_part_diaphragms():
    found = results(BLOCKED, {"opening": STAIR})
    parts, members = by_id(found["parts"]), by_id(found["members"])
    assert (parts["main"]["depth_mm"], parts["main"]["shear_flow_kn_per_m"]) == approx((3000, 4.5))
    assert (parts["bridge"]["span_mm"], parts["bridge"]["chord_force_kn"]) == approx((2400, 3 * 2.4**2 / 8))
    inner = members["main_chord_2"]
    assert (inner["start_y_mm"], inner["start_x_mm"], inner["end_x_mm"], inner["force_kn"]) == approx(
        (3000, 0, 9000, 10.125)
    )


def test_an_opening_at_the_edge_needs_an_edge_beam():
    assert "edge_beam" in by_id(run(KIND, BLOCKED, {"opening": STAIR | {"depth_mm": 2000}})["not_checked"])


def test_analysed_forces_count_only_where_they_are_larger():
    found = results(BLOCKED, {"analysed": {"shear_force_kn": 20, "moment_knm": 1}})
    assert (found["shear_force_kn"], found["moment_knm"]) == approx((20, 30.375))


@pytest.mark.parametrize("cantilever", [None, 2000])
def test_complete_analysed_forces_replace_those_of_the_span(cantilever):
    request = changed(BLOCKED, {"depth_rule": "resultant", "cantilever_mm": cantilever})
    result = run(KIND, request, {"analysed": {"shear_force_kn": 5, "moment_knm": 10, "complete": True}})
    found = result["results"]
    assert (found["shear_flow_kn_per_m"], found["chord_force_kn"]) == approx((sqrt(1 + 3**2), 2))
    assert eta(result, "edge_rib") == approx(5000 / 12000 / (14.5 / 1.3))
    assert found["deflection_mm"] == results(request)["deflection_mm"]


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"opening": STAIR | {"y_mm": 1400, "depth_mm": 2400}}, "/opening", "opening_too_large"),
        ({"opening": STAIR | {"x_mm": 7000}}, "/opening/x_mm", "outside_diaphragm"),
        ({"design_load_kn_per_m": 3}, "/wind_kn_per_m", "conflicting_fields"),
        ({"wind_kn_per_m": REMOVE, "design_load_kn_per_m": 3}, "/load_duration", "missing"),
        ({"sheathing/0/sheet_length_mm": 600}, "/sheathing/0/sheet_length_mm", "joint_misses_joist"),
    ],
)
def test_refusals(changes, pointer, code):
    assert refusal(KIND, FLOOR, changes) == (pointer, code)
