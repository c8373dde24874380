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


@pytest.mark.parametrize(("y", "edge"), [(3000, 5000), (0, 0)])
def test_an_opening_at_the_edge_needs_an_edge_beam(y, edge):
    result = run(KIND, BLOCKED, {"opening": STAIR | {"y_mm": y, "depth_mm": 2000}})
    assert "edge_beam" in by_id(result["not_checked"])
    rows = by_id(result["results"]["handovers"])
    beam = rows["edge_beam"]
    assert (beam["start"], beam["end"]) == ({"x_mm": 3000, "y_mm": edge}, {"x_mm": 5400, "y_mm": edge})
    assert (beam["force_kn"], beam["moment_knm"], rows["trimmer_left"]["force_kn"]) == approx((7.2, 2.16, 3.6))


def test_handovers_carry_their_forces():
    forces = {row["id"]: row["force_kn"] for row in results(BLOCKED)["handovers"]}
    assert forces == approx(
        {f"main_chord_{number}_splice": 1.5 * 6.075 for number in (1, 2)}
        | {f"main_rib_{side}_connection": 13.5 for side in ("left", "right")}
        | {"load_edge_1": 27, "load_edge_2": 27, "joists": 13.5}
    )
    changes = {"splice_resistance_kn": 20, "analysed": {"shear_force_kn": 20, "moment_knm": 1}}
    rows = by_id(results(BLOCKED, changes)["handovers"])
    assert (rows["main_rib_left_connection"]["force_kn"], "main_chord_1_splice" in rows) == (20, False)


def test_a_gypsum_deck_counts_only_with_an_approval():
    gypsum = SIDE | {"material": "fermacell", "thickness_mm": 18}
    assert run(KIND, BLOCKED, {"sheathing": [gypsum]})["verdict"] == "incomplete"
    assert run(KIND, BLOCKED, {"sheathing": [gypsum | {"gypsum_approved": True}]})["verdict"] == "pass"
    lined = run(KIND, BLOCKED, {"sheathing": [gypsum, SIDE]})
    assert (lined["verdict"], lined["results"]["shear_flow_rd_kn_per_m"]) == ("pass", approx(FLOW, rel=1e-3))


@pytest.mark.parametrize("code", ["DIN_EN_1995", "EN_1995"])
@pytest.mark.parametrize(
    ("span", "depth", "verdict"), [(1000, 9000, "pass"), (6000, 1000, "pass"), (6100, 1000, "incomplete")]
)
def test_a_deep_bay_passes_but_not_one_too_slender_for_the_model(code, span, depth, verdict):
    assert (
        run(KIND, BLOCKED, {"code": code, "span_mm": span, "depth_mm": depth, "wind_kn_per_m": 1})["verdict"] == verdict
    )


def test_a_waiver_does_not_cover_a_deflection_beyond_its_limit():
    result = run(KIND, BLOCKED, {"depth_mm": 2250, "deflection_limit": 2000, "sheathing/0/spacing_mm": 90})
    assert all(entry["ok"] for entry in result["results"]["deflection_waiver"])
    assert (result["verdict"], result["governing"]) == ("fail", "deflection")


@pytest.mark.parametrize("complete", [False, True])
def test_a_larger_analysed_moment_adds_to_the_deflection(complete):
    analysed = {"shear_force_kn": 20, "moment_knm": 50.375, "complete": complete}
    result = run(KIND, BLOCKED, {"analysed": analysed})
    added = 20e6 * 9000**2 / (8 * 11000 * 12000 * 5000**2 / 2) + (0 if complete else 20e6 / step(result, "GA_all"))
    assert result["results"]["deflection_mm"] == approx(results(BLOCKED)["deflection_mm"] + added)


@pytest.mark.parametrize(("duration", "psi_2"), [("permanent", 1), ("long", 0.8), ("medium", 0.6), ("short", 0)])
def test_a_lasting_load_creeps(duration, psi_2):
    request = changed(BLOCKED, {"cantilever_mm": 3000})
    lasting = results(request, {"wind_kn_per_m": REMOVE, "design_load_kn_per_m": 2, "load_duration": duration})
    for name in ("deflection_mm", "cantilever_deflection_mm"):
        assert lasting[name] == approx(results(request)[name] * (1 + psi_2 * 2 * sqrt(1.5 * 0.6)))


@pytest.mark.parametrize(("length", "spacing"), [(1247, 625), (1240, 625), (1196, 600), (1250, 627), (1250, 417)])
def test_sheets_as_sold_lie_on_the_grid(length, spacing):
    nail = {"type": "nail", "d_mm": 2.5, "length_mm": 65}
    changes = {"sheet_length_mm": length, "stagger_mm": length / round(length / spacing), "fastener": nail}
    result = run(KIND, FLOOR, {"joists/spacing_mm": spacing, "sheathing": [SIDE | changes]})
    assert (result["verdict"], "sheets_cut" in by_id(result["warnings"])) == ("pass", False)
    gap = max(3, round(length / spacing) * spacing - length)
    assert by_id(result["detailing"])["min_joint_width"]["required"] == approx(16 * 2.5 + gap)


def test_a_sheet_more_than_10_mm_short_is_cut_back():
    assert "sheets_cut" in by_id(run(KIND, BLOCKED, {"sheathing/0/sheet_length_mm": 1239})["warnings"])


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        ({}, 14),
        ({"joists/width_mm": 80, "chord/width_mm": 60}, 7),
        ({"joists/width_mm": 78, "chord/width_mm": 60}, 14),
        ({"joists/width_mm": 80, "chord/width_mm": 58}, 14),
        ({"sheathing/0/fastener/timber_resists_splitting": True}, 7),
    ],
)
def test_ribs_split_unless_every_row_is_10_d_from_their_edge(changes, least):
    """Under a joint, 10 d + 3 d + 2 mm + 3 d + 10 d = 80 mm."""
    side = SIDE | {"fastener": {"type": "nail", "d_mm": 3, "length_mm": 65}, "sheet_gap_mm": 2}
    result = run(KIND, changed(BLOCKED, {"sheathing": [side], "joists/width_mm": 60}), changes)
    assert by_id(result["detailing"])["min_member_thickness"]["required"] == approx(least * 3)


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
