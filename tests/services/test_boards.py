"""Boards with declared values, a service class for each side, and second layers. The board's values are made up."""

from math import sqrt

import pytest
from pytest import approx

from tests.support import REMOVE, STAPLE, broken, by_id, changed, eta, example, refusal, run, step

DURATIONS = ("permanent", "long", "medium", "short", "instantaneous")
EMBEDMENT = {"embedment_factor_mpa": 32, "embedment_d_exponent": -0.4, "embedment_t_exponent": 0.1}


def board(k_mods=(0, 0, 0, 0.45, 0.8), **changes):
    factors = {f"k_mod_{name}": value for name, value in zip(DURATIONS, k_mods, strict=True)}
    values = {"f_t0_k_mpa": 8, "f_t90_k_mpa": 8, "f_v_k_mpa": 3, "rho_k_kg_per_m3": 560, "g_mean_mpa": 550}
    values |= {"e_0_mean_mpa": 2000, "e_90_mean_mpa": 2000, "unloaded_edge_distance_d": 5, "loaded_edge_distance_d": 8}
    classes = [{"service_class": 1, "k_def": 3, **factors}]
    return {"name": "MDF", "kind": "fibreboard", **values, **EMBEDMENT, "service_classes": classes, **changes}


JOINT = changed(example("fastener-capacity"), {"materials": [board()], "head_side/material": "MDF"})
OSB = {"material": "OSB/3", "thickness_mm": 15, "fastener": STAPLE, "spacing_mm": 50, "sheet_width_mm": 1250}
MDF = OSB | {"material": "MDF"}
WALL = changed(example("wall-racking"), {"materials": [board()], "wall/sheathing": [OSB, MDF]})
FLOOR = changed(example("diaphragm", "floor"), {"materials": [board()], "free_edges": False, "depth_rule": "full"})
DECK = {"sheet_length_mm": 2500}
LASTING = {"wind_kn_per_m": REMOVE, "design_load_kn_per_m": 0.5, "load_duration": "permanent"}


def pushed(duration, force=3):
    return {"actions": REMOVE, "design_loads": {"horizontal_kn": force, "load_duration": duration}}


@pytest.mark.parametrize("kind", ["fibreboard", "solid_wood_panel"])
@pytest.mark.parametrize("method", ["johansen", "simplified"])
def test_declared_embedment_enters_the_yield_theory(kind, method):
    found = run("fastener-capacity", JOINT, {"materials/0/kind": kind, "method": method})["results"]
    f_1, f_2 = 32 * 2.7**-0.4 * 20**0.1, 0.082 * 350 * 2.7**-0.3
    two_hinges = sqrt(2 * f_2 / (f_1 + f_2)) * sqrt(2 * 0.3 * 600 * 2.7**2.6 * f_1 * 2.7)
    assert (found["f_h1_k_mpa"], found["k_mod"]) == approx((f_1, sqrt(0.625 * 1.0)))
    if method == "johansen":
        assert by_id(found["modes"])["f"]["f_v_rk_n"] == approx(1.15 * two_hinges)
    else:
        needed = 1.15 * (2 * sqrt(f_2 / (f_1 + f_2)) + 2) * sqrt(0.3 * 600 * 2.7**2.6 / (f_1 * 2.7))
        assert found["f_v_rk_n"] == approx(two_hinges * min(1, 20 / needed))


def test_a_board_without_an_embedment_strength_needs_capacity_and_slip():
    request = changed(JOINT, {f"materials/0/{name}": REMOVE for name in EMBEDMENT})
    assert refusal("fastener-capacity", request) == ("/head_side/material", "declared_value_needed")
    request = changed(request, {"fastener/declared_f_v_rk_n": 400})
    assert refusal("fastener-capacity", request) == ("/fastener/declared_k_ser_n_per_mm", "declared_value_needed")
    found = run("fastener-capacity", request, {"fastener/declared_k_ser_n_per_mm": 300})["results"]
    assert (found["f_v_rk_n"], found["k_ser_n_per_mm"], found["k_u_n_per_mm"]) == approx((400, 300, 200))


def test_declared_edge_distances():
    assert broken(run("fastener-capacity", JOINT, {"head_side/edge_distance_mm": 21})) == {"min_edge_distance"}
    assert broken(run("fastener-capacity", JOINT, {"head_side/edge_distance_mm": 21.6})) == set()
    result = run("wall-racking", WALL, {"materials/0/unloaded_edge_distance_d": 8})
    assert by_id(result["detailing"])["min_joint_width"]["required"] == approx((10 + 8 + 8 + 10) * 1.53 + 3)


@pytest.mark.parametrize(
    ("material", "field"),
    [
        (board(embedment_t_exponent=None), "embedment_t_exponent"),
        (board(unloaded_edge_distance_d=None, loaded_edge_distance_d=None), "unloaded_edge_distance_d"),
        (board(loaded_edge_distance_d=4), "loaded_edge_distance_d"),
        (board((0.2, 0, 0, 0.45, 0.8)), "service_classes/0/k_mod_long"),
        (board((0.01, 0.2, 0.3, 0.45, 0.8)), "service_classes/0/k_mod_permanent"),
        ({"name": "MDF", "based_on": "C24", **EMBEDMENT}, "embedment_factor_mpa"),
        (
            {"name": "MDF", "based_on": "C24", "service_classes": board()["service_classes"]},
            "service_classes/0/k_mod_permanent",
        ),
    ],
)
def test_unsound_declarations(material, field):
    assert refusal("fastener-capacity", JOINT, {"materials": [material]})[0] == f"/materials/0/{field}"


@pytest.mark.parametrize(
    ("kind", "request_", "changes"),
    [
        ("fastener-capacity", JOINT, {"load_duration": "medium"}),
        ("fastener-capacity", JOINT, {"materials": [board((0, 0, 0, 0, 0.8))]}),
        ("diaphragm", FLOOR, LASTING | {"sheathing": [MDF | DECK]}),
        ("diaphragm", FLOOR, LASTING | {"sheathing": [MDF | DECK, MDF | DECK | {"spacing_mm": 75}]}),
        ("wall-racking", WALL, {"wall/sheathing": [MDF, MDF]}),
        ("wall-deformation", WALL, {"wall/sheathing": [MDF, MDF]}),
    ],
)
def test_a_force_that_meets_no_k_mod_fails_and_says_why(kind, request_, changes):
    result = run(kind, request_, changes)
    assert (result["verdict"], broken(result)) == ("fail", {"duration_without_k_mod"})
    assert "no_k_mod" in by_id(result["warnings"])


def test_a_wall_that_can_carry_none_of_its_loads_is_refused():
    found = refusal("wall-racking", WALL, pushed("medium") | {"wall/sheathing": [MDF]})
    assert found == ("/wall/sheathing/0/material", "duration_without_k_mod")


def test_wind_alone_needs_no_lasting_k_mod():
    assert run("wall-racking", WALL, pushed("short") | {"wall/sheathing": [MDF]})["verdict"] == "pass"
    assert run("diaphragm", FLOOR, {"sheathing": [MDF | DECK], "wind_kn_per_m": 1})["verdict"] == "pass"


@pytest.mark.parametrize("code", ["DIN_EN_1995", "EN_1995"])
@pytest.mark.parametrize("order", [1, -1])
def test_the_other_side_carries_a_lasting_force_alone(code, order):
    floor, wall = changed(FLOOR, LASTING | {"code": code}), changed(WALL, pushed("medium") | {"code": code})
    for kind, request, path, sides, value in (
        ("diaphragm", floor, "sheathing", [OSB | DECK, MDF | DECK], "shear_flow_rd_kn_per_m"),
        ("diaphragm", floor, "sheathing", [OSB | DECK, MDF | DECK], "deflection_mm"),
        ("wall-racking", wall, "wall/sheathing", [OSB, MDF], "f_v_rd_kn"),
        ("wall-deformation", wall, "wall/sheathing", [OSB, MDF], "w_fin_mm"),
    ):
        both, alone = run(kind, request, {path: sides[::order]}), run(kind, request, {path: sides[:1]})
        assert (both["verdict"], both["results"][value]) == ("pass", approx(alone["results"][value]))


def test_both_sides_take_the_wind_and_one_the_sway():
    alone = {"wall/sheathing": [OSB]}
    assert eta(run("wall-racking", WALL), "racking") < eta(run("wall-racking", WALL, alone), "racking")
    swaying = changed(WALL, {"actions/0/braced_vertical_kn": 700})
    both = run("wall-racking", swaying)
    assert "permanent" in by_id(both["proofs"])["racking"]["combination"]
    assert eta(both, "racking") == approx(eta(run("wall-racking", swaying, alone), "racking"))


def test_a_board_that_cannot_carry_the_load_does_not_hold_the_studs():
    thin = {"wall/sheathing/0/thickness_mm": 12}
    lasting = run("wall-racking", WALL, thin | {"materials": [board((0.2, 0.3, 0.4, 0.45, 0.8))]})
    assert by_id(run("wall-racking", WALL, thin)["proofs"]).keys() - by_id(lasting["proofs"]).keys() == {
        "stud_buckling_in_plane"
    }


def test_sizing_proposes_no_board_that_cannot_take_the_sway():
    sheets = [{"material": name, "thickness_mm": 15} for name in ("MDF", "OSB/3")]
    found = run("wall-design", example("wall-design"), {"materials": [board()], "stock": {"sheets": sheets}})
    assert {row["request"]["wall"]["sheathing"][0]["material"] for row in found["results"]["proposals"]} == {"OSB/3"}


def test_each_side_has_its_own_service_class():
    inside = OSB | {"material": "GKB", "thickness_mm": 12.5}
    request = changed(WALL, pushed("short") | {"service_class": 2, "wall/sheathing": [OSB, inside]})
    assert refusal("wall-racking", request) == ("/wall/sheathing/1/material", "service_class_not_allowed")
    result = run("wall-deformation", request, {"wall/sheathing/1/service_class": 1})
    assert [step(result, name) for name in ("k_mod_s1", "k_mod_s2", "k_def_f_s1", "k_def_f_s2", "k_def_st")] == approx(
        [sqrt(0.7 * 0.9), sqrt(0.8 * 0.9), 2 * sqrt(2.25 * 0.8), 2 * sqrt(3 * 0.8), 0.8]
    )
    lining = {"wall/sheathing/1/service_class": 1, "wall/bracing": False, "design_loads/horizontal_kn": 0}
    assert run("wall-racking", request, lining)["verdict"] == "pass"


def test_a_roof_deck_in_a_damper_class_than_its_joists():
    dry, damp = (run("diaphragm", FLOOR, {"sheathing/0/service_class": number})["results"] for number in (1, 2))
    assert damp["shear_flow_rd_kn_per_m"] == approx(dry["shear_flow_rd_kn_per_m"] * sqrt(0.8))


@pytest.mark.parametrize("bracing", [True, False])
@pytest.mark.parametrize("sides", [1, 2])
def test_a_second_layer_only_weighs(sides, bracing):
    request = changed(WALL, {"wall/self_weight_kn_per_m": REMOVE, "wall/bracing": bracing})
    request["actions"] = [{"category": "permanent", "line_load_kn_per_m": 5}]
    layered = OSB | {"second_layer": {"material": "GKB", "thickness_mm": 12.5}}
    single, double = (run("wall-racking", request, {"wall/sheathing": [side] * sides}) for side in (OSB, layered))
    added = double["results"]["self_weight_kn_per_m"] - single["results"]["self_weight_kn_per_m"]
    assert added == approx(sides * 1.1 * 680 * 9.81e-3 * 0.0125 * 2.5)
    assert double["results"]["f_v_rd_kn"] == single["results"]["f_v_rd_kn"]
    assert "second_layer" in by_id(double["assumptions"])
