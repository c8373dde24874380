"""Expected values are worked out here from the standard's formulas, apart from the code under test."""

from math import sqrt

import pytest
from pytest import approx

from tests.support import REMOVE, STAPLE, broken, by_id, changed, example, refusal, run

KIND = "fastener-capacity"
BASE = changed(example(KIND), {"design_load_n": REMOVE})
STEEL = changed(
    BASE, {"fastener/d_mm": 4, "fastener/length_mm": 50, "head_side": {"material": "steel", "thickness_mm": 2}}
)
F_H_4 = 0.082 * 350 * 4**-0.3
M_4 = 0.3 * 600 * 4**2.6


def results(request, changes=None):
    return run(KIND, request, changes)["results"]


def test_mode_d_of_a_thin_sheet():
    """OSB 12 mm with a nail 2.8 × 65: 587.7 N in the Open-Calculations-Studio's check."""
    found = results(BASE, {"fastener/d_mm": 2.8, "fastener/length_mm": 65, "head_side/thickness_mm": 12})
    assert (found["mode"], found["f_v_rk_n"]) == ("d", approx(587.7, abs=0.05))


def test_all_modes_between_like_timbers():
    """With β = 1 and t1 = t2, (8.6) collapses to short forms."""
    changes = {"fastener/d_mm": 4, "fastener/length_mm": 80, "head_side": {"material": "C24", "thickness_mm": 40}}
    rigid = F_H_4 * 40 * 4
    one_hinge = 1.05 * rigid / 3 * (sqrt(4 + 12 * M_4 / (rigid * 40)) - 1)
    expected = [rigid, rigid, (sqrt(2) - 1) * rigid, one_hinge, one_hinge, 1.15 * sqrt(2 * M_4 * F_H_4 * 4)]
    assert [mode["f_v_rk_n"] for mode in results(BASE, changes)["modes"]] == approx(expected)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"head_side/material": "F20/10 E40/20"}, 0.11 * 350 * 2.7**-0.3),
        ({"head_side/material": "P5"}, 65 * 2.7**-0.7 * 20**0.1),
        ({"head_side": {"material": "GKB", "thickness_mm": 12.5}}, 3.9 * 2.7**-0.6 * 12.5**0.7),
        ({"head_side": {"material": "fermacell", "thickness_mm": 15}}, 7 * 2.7**-0.7 * 15**0.9),
        ({"head_side/material": "C30", "fastener/predrilled": True}, 0.082 * 0.973 * 380),
    ],
)
def test_embedment(changes, expected):
    assert results(BASE, changes)["f_h1_k_mpa"] == approx(expected)


def test_square_nails_have_a_higher_yield_moment():
    assert results(BASE, {"fastener/shank": "square"})["m_y_rk_nmm"] == approx(0.45 * 600 * 2.7**2.6)


@pytest.mark.parametrize("plate", [2, 3, 4])
def test_steel_plates(plate):
    t = 50 - plate
    thin = min(0.4 * F_H_4 * t * 4, 1.15 * sqrt(2 * M_4 * F_H_4 * 4))
    thick = min(F_H_4 * t * 4 * (sqrt(2 + 4 * M_4 / (F_H_4 * 4 * t * t)) - 1), 2.3 * sqrt(M_4 * F_H_4 * 4))
    found = results(STEEL, {"head_side/thickness_mm": plate})
    assert found["f_v_rk_n"] == approx(thin + (thick - thin) * (plate - 2) / 2)
    assert found["k_ser_n_per_mm"] == approx(2 * 420**1.5 * 4**0.8 / 30)


def test_screws_work_with_their_core():
    screw = {"type": "screw", "d_mm": 5, "core_d_mm": 3.2, "length_mm": 60, "f_u_mpa": 800}
    result = run(KIND, BASE, {"fastener": screw, "spacing_mm": 200})
    assert result["results"]["m_y_rk_nmm"] == approx(0.3 * 800 * 3.52**2.6)
    assert result["results"]["k_ser_n_per_mm"] == approx(sqrt(420 * 605) ** 1.5 * 3.52 / 23)
    assert by_id(result["detailing"])["min_spacing"]["required"] == approx(0.85 * 12 * 5)
    assert result["verdict"] == "pass"


def test_rope_effect_of_a_smooth_nail_is_a_quarter_of_its_withdrawal():
    withdrawal = 20e-6 * 350**2 * 2.7 * 40
    found = results(BASE, {"fastener/rope_effect": True})
    assert (found["f_ax_rk_n"], found["f_v_rk_n"]) == approx((withdrawal, 698.1 + withdrawal / 4), abs=0.05)


@pytest.mark.parametrize(("shank", "cap"), [("smooth", 0.15), ("square", 0.25), ("ringed", 0.5)])
def test_rope_effect_is_capped(shank, cap):
    plain = results(BASE, {"fastener/shank": shank})["f_v_rk_n"]
    roped = results(BASE, {"fastener/shank": shank, "fastener/rope_effect": True, "fastener/declared_f_ax_rk_n": 9000})
    assert roped["f_v_rk_n"] == approx(plain * (1 + cap))


@pytest.mark.parametrize(
    "changes",
    [
        {"fastener": STAPLE | {"declared_f_ax_rk_n": 900}},
        {"head_side": {"material": "fermacell", "thickness_mm": 15}},
        {"fastener/shank": "ringed"},
        {"method": "simplified"},
    ],
)
def test_rope_effect_that_cannot_count_warns(changes):
    roped = run(KIND, BASE, changes | {"fastener/rope_effect": True})
    assert roped["results"]["f_v_rk_n"] == results(BASE, changes)["f_v_rk_n"]
    assert "rope_effect_not_counted" in by_id(roped["warnings"])


def test_simplified_method():
    found = results(BASE, {"method": "simplified"})
    assert (found["f_v_rk_n"], found["gamma_m"]) == (approx(0.8 * sqrt(2 * 2381.3 * 43.758 * 2.7), rel=1e-4), 1.1)
    short = results(BASE, {"method": "simplified", "fastener/length_mm": 38})
    assert short["f_v_rk_n"] == approx(found["f_v_rk_n"] * 18 / (9 * 2.7))


def test_simplified_method_on_timber_and_steel():
    thick = {"fastener/d_mm": 4, "fastener/length_mm": 100, "head_side": {"material": "C24", "thickness_mm": 50}}
    two_hinges = sqrt(2 * M_4 * F_H_4 * 4)
    assert results(BASE, thick | {"method": "simplified"})["f_v_rk_n"] == approx(two_hinges)
    assert results(STEEL, {"method": "simplified", "head_side/thickness_mm": 3})["f_v_rk_n"] == approx(1.2 * two_hinges)


@pytest.mark.parametrize(
    ("code", "angle", "factor"),
    [("DIN_EN_1995", 30, 1), ("DIN_EN_1995", 29, 0.7), ("EN_1995", 30, 0.7), ("EN_1995", None, 0.7)],
)
def test_crown_angle(code, angle, factor):
    across = results(BASE, {"code": code, "fastener": STAPLE})
    assert results(BASE, {"code": code, "fastener": STAPLE | {"crown_angle_deg": angle}})["f_v_rk_n"] == approx(
        factor * across["f_v_rk_n"]
    )
    assert across["k_ser_n_per_mm"] == approx(2 * sqrt(420 * 605) ** 1.5 * 1.53**0.8 / 80)


def test_din_1052_slips_with_the_characteristic_density():
    result = run(KIND, BASE, {"code": "DIN_1052"})
    assert result["results"]["k_ser_n_per_mm"] == approx(sqrt(350 * 550) ** 1.5 * 2.7**0.8 / 25)
    assert "todays_material_values" in by_id(result["warnings"])


def test_declared_capacity_and_utilisation():
    result = run(KIND, BASE, {"fastener/declared_f_v_rk_n": 650, "design_load_n": 600, "load_duration": "medium"})
    assert result["utilisation"] == approx(600 / (650 * sqrt(0.7 * 0.8) / 1.3))
    assert result["verdict"] == "fail"
    assert "declared_capacity" in by_id(result["assumptions"])
    assert "utilisation" not in run(KIND, BASE)


def test_national_factors_replace_the_codes():
    assert results(BASE, {"national_factors": {"gamma_m_joint": 1.5}})["f_v_rd_n"] == approx(698.1 / 1.5, abs=0.05)


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"fastener/length_mm": 41}, "min_penetration"),
        ({"method": "simplified", "fastener/length_mm": 30}, "min_penetration"),
        ({"spacing_mm": 22}, "min_spacing"),
        ({"spacing_mm": 151}, "max_spacing"),
        ({"point_side/edge_distance_mm": 18}, "min_edge_distance"),
        ({"head_side/edge_distance_mm": 8, "head_side/unloaded_edges": True}, "min_edge_distance"),
        ({"point_side/end_distance_mm": 40}, "min_end_distance"),
        ({"fastener/head_d_mm": 5}, "min_head_diameter"),
        ({"fastener/shank": "ringed", "point_side/thickness_mm": 18}, "min_member_thickness"),
        ({"fastener/d_mm": 7, "fastener/length_mm": 100}, "max_diameter_undrilled"),
        ({"fastener": STAPLE | {"crown_width_mm": 9}}, "min_crown_width"),
        ({"fastener": STAPLE | {"length_mm": 41}}, "min_penetration"),
    ],
)
def test_a_broken_rule_fails_but_the_capacity_is_given(changes, rule):
    result = run(KIND, BASE, changes)
    assert (broken(result), result["verdict"]) == ({rule}, "fail")
    assert result["results"]["f_v_rd_n"] > 0


def test_a_limit_met_exactly_holds():
    assert broken(run(KIND, BASE, {"spacing_mm": 22.95, "fastener/length_mm": 41.6})) == set()


def test_80d_only_warns():
    result = run(KIND, BASE, {"fastener": STAPLE, "spacing_mm": 130})
    assert (result["verdict"], list(by_id(result["warnings"]))) == ("pass", ["wide_spacing"])


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"code": "EN_1995", "method": "simplified"}, "/method", "out_of_scope"),
        ({"code": "DIN_1052", "method": "johansen"}, "/method", "out_of_scope"),
        (
            {"fastener": {"type": "screw", "d_mm": 8, "core_d_mm": 6, "length_mm": 90}},
            "/fastener/core_d_mm",
            "out_of_scope",
        ),
        ({"fastener": STAPLE, "head_side/material": "steel"}, "/fastener/type", "out_of_scope"),
        ({"fastener/f_u_mpa": 400}, "/fastener/f_u_mpa", "out_of_scope"),
        ({"point_side/material": "OSB/3"}, "/point_side/material", "wrong_material_kind"),
        ({"head_side/thickness_mm": 26}, "/head_side/thickness_mm", "thickness_not_tabulated"),
        ({"head_side/material": "OSB/2", "service_class": 2}, "/head_side/material", "service_class_not_allowed"),
    ],
)
def test_refusals(changes, pointer, code):
    assert refusal(KIND, BASE, changes) == (pointer, code)


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        ({}, 14 * 4),
        ({"point_side/edge_distance_mm": 39}, 14 * 4),
        ({"point_side/edge_distance_mm": 40}, 7 * 4),
        ({"point_side/edge_distance_mm": 40, "point_side/material": "C50"}, 14 * 4),
        ({"point_side/edge_distance_mm": 56, "point_side/material": "C50"}, 7 * 4),
        ({"fastener/timber_resists_splitting": True}, 7 * 4),
        ({"fastener/d_mm": 6, "point_side/material": "C50"}, 48 * 430 / 200),
    ],
)
def test_thickness_against_splitting(changes, least):
    assert by_id(run(KIND, STEEL, changes)["detailing"])["min_member_thickness"]["required"] == approx(least)


@pytest.mark.parametrize(("code", "f_head", "rho"), [("DIN_EN_1995", 8, 380), ("EN_1995", 70e-6 * 550**2, 550)])
def test_pull_through_in_a_panel_is_capped_under_the_german_codes_only(code, f_head, rho):
    changes = {"code": code, "fastener/rope_effect": True, "fastener/length_mm": 200, "head_side/thickness_mm": 15}
    found = results(BASE, changes | {"point_side/thickness_mm": 200})
    assert found["f_ax_rk_n"] == approx(20e-6 * rho**2 * 2.7 * 15 + f_head * 5.4**2)


@pytest.mark.parametrize(("spacing", "k_ef"), [(16, 0.5), (28, 0.7), (34, 0.775), (40, 0.85), (48, 0.925), (56, 1)])
def test_close_fasteners_in_a_row_carry_less(spacing, k_ef):
    result = run(KIND, STEEL, {"spacing_mm": spacing, "fasteners_in_row": 6, "design_load_n": 500})
    assert result["utilisation"] == approx(500 / (results(STEEL)["f_v_rd_n"] * 6**k_ef / 6))


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"spacing_mm": 40}, "incomplete"),
        ({"spacing_mm": None, "fasteners_in_row": 3}, "incomplete"),
        ({"spacing_mm": 40, "fasteners_in_row": 1}, "pass"),
        ({"spacing_mm": 56}, "pass"),
        ({"spacing_mm": None}, "pass"),
        ({"spacing_mm": 40, "head_side": BASE["head_side"], "fastener/length_mm": 70}, "pass"),
    ],
)
def test_a_row_that_is_not_described_is_no_pass(changes, verdict):
    assert run(KIND, STEEL, changes | {"design_load_n": 500})["verdict"] == verdict


def test_a_distance_that_is_not_given_is_prescribed():
    notes = [note["message"] for note in run(KIND, STEEL)["not_checked"] if note["id"] == "distances_not_given"]
    assert [note.split("at least ")[1] for note in notes] == ["28.0 mm.", "60.0 mm."]
