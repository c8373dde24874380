import pytest
from pytest import approx

from app.material_files.importing import read_materials
from schemas.materials import InlineMaterial
from services.basis.inline_materials import with_inline
from tests.support import by_id, catalogue, example, refusal, run, step

KIND = "fastener-capacity"
BASE = example(KIND)
WALL = example("wall-racking")
FACTORS = {"service_class": 1, "k_def": 2} | {
    f"k_mod_{name}": value
    for name, value in {"permanent": 0.3, "long": 0.4, "medium": 0.5, "short": 0.6, "instantaneous": 0.8}.items()
}
BOARD = {
    "name": "Board",
    "kind": "plywood",
    "rho_k_kg_per_m3": 500,
    "f_t0_k_mpa": 9,
    "f_t90_k_mpa": 7,
    "f_v_k_mpa": 4,
} | {
    "e_0_mean_mpa": 4000,
    "e_90_mean_mpa": 3000,
    "g_mean_mpa": 400,
    "service_classes": [FACTORS],
}


def test_every_row_names_its_source():
    materials = catalogue().by_name.values()
    assert len(materials) == 46
    assert all(row.source for material in materials for row in (*material.grades, *material.climates.values()))


@pytest.mark.parametrize(("thickness", "f_v"), [(13, 7.0), (13.1, 6.5), (20, 6.5), (45, 4.4)])
def test_a_range_of_thickness_includes_its_upper_limit(thickness, f_v):
    sides = [WALL["wall"]["sheathing"][0] | {"material": "P5", "thickness_mm": thickness}]
    assert step(run("wall-racking", WALL, {"wall/sheathing": sides}), "f_v_k") == f_v


def test_an_inline_material_takes_its_dependent_values_along_and_holds_only_for_its_request():
    heavy = {"name": "Heavy", "based_on": "C24", "rho_k_kg_per_m3": 400}
    found = run(KIND, BASE, {"materials": [heavy], "point_side/material": "Heavy"})["results"]
    assert found["f_h2_k_mpa"] == approx(0.082 * 400 * 2.7**-0.3)
    assert found["k_ser_n_per_mm"] == approx((480 * 605) ** 0.75 * 2.7**0.8 / 30)
    assert refusal(KIND, BASE, {"point_side/material": "Heavy"}) == ("/point_side/material", "unknown_material")


@pytest.mark.parametrize(
    ("base", "given", "expected"),
    [
        ("C24", {"e_0_mean_mpa": 5500}, {"e_0_05_mpa": 3700}),
        ("C24", {"e_0_mean_mpa": 5500, "e_0_05_mpa": 5000}, {"e_0_05_mpa": 5000}),
        ("C24", {"rho_k_kg_per_m3": 300}, {"rho_mean_kg_per_m3": 360}),
        ("C24", {"rho_mean_kg_per_m3": 360}, {"rho_k_kg_per_m3": 300}),
        ("OSB/3", {"rho_mean_kg_per_m3": 495}, {"rho_k_kg_per_m3": 450}),
    ],
)
def test_dependent_values_follow_in_a_request_and_in_a_file(base, given, expected):
    inline = with_inline(catalogue(), [InlineMaterial(name="X", based_on=base, **given)]).by_name["X"]
    text = f"name,based_on,{','.join(given)}\nX,{base},{','.join(map(str, given.values()))}"
    for material in (inline, *read_materials(text.encode(), catalogue())):
        assert {name: material.grades[0].values[name] for name in expected} == approx(expected)


@pytest.mark.parametrize(("base", "density"), [("OSB/3", 270), ("P5", 300), ("fermacell", 700), ("GKB", 400)])
def test_a_much_lighter_board_needs_a_declaration(base, density):
    board = {"name": "X", "based_on": base, "rho_k_kg_per_m3": density}
    changes = {"materials": [board], "head_side": {"material": "X", "thickness_mm": 15}}
    assert refusal(KIND, BASE, changes) == ("/head_side/material", "declared_value_needed")
    assert "f_h1_k_mpa" not in run(KIND, BASE, changes | {"fastener/declared_f_v_rk_n": 300})["results"]
    board |= {"embedment_factor_mpa": 6, "embedment_d_exponent": -0.5, "embedment_t_exponent": 0.2}
    assert run(KIND, BASE, changes)["results"]["f_h1_k_mpa"] == approx(6 * 2.7**-0.5 * 15**0.2)


@pytest.mark.parametrize(("thickness", "flow", "limit"), [(10, 5.00, "sheet_buckling"), (12.5, 7.23, "sheet_shear")])
def test_gypsum_fibreboard_buckles_with_its_shear_strength(thickness, flow, limit):
    """0.33 · 0.95 / 1.3 times 3.7 · 35 · 10² / 625, and times 2.4 · 12.5."""
    side = WALL["wall"]["sheathing"][0] | {"material": "fermacell", "thickness_mm": thickness, "spacing_mm": 55}
    found = run("wall-racking", WALL, {"wall/sheathing": [side]})["results"]["sides"][0]
    assert (found["sheet_shear_flow_rd_kn_per_m"], found["governed_by"]) == (approx(flow, abs=0.005), limit)


def test_a_full_set():
    found = run(KIND, BASE, {"materials": [BOARD], "head_side/material": "Board"})["results"]
    assert (found["f_h1_k_mpa"], found["k_mod"]) == approx((0.11 * 500 * 2.7**-0.3, 0.7**0.5))


@pytest.mark.parametrize("name", ["C24", "c 24"])
def test_taking_a_catalogue_name_replaces_that_material_and_warns(name):
    result = run(KIND, BASE, {"materials": [{"name": name, "based_on": "C24", "rho_k_kg_per_m3": 300}]})
    assert step(result, "rho_k_2") == 300
    assert "material_replaced" in by_id(result["warnings"])


@pytest.mark.parametrize(
    ("materials", "pointer"),
    [
        ([{"name": "X"}], "/materials/0/kind"),
        ([{"name": "X", "based_on": "C99"}], "/materials/0/based_on"),
        ([BOARD | {"g_mean_mpa": None}], "/materials/0/g_mean_mpa"),
        ([BOARD | {"service_classes": None}], "/materials/0/service_classes"),
        (
            [BOARD | {"service_classes": [FACTORS | {"k_mod_short": 0.45}]}],
            "/materials/0/service_classes/0/k_mod_short",
        ),
        ([BOARD, BOARD], "/materials/1/name"),
    ],
)
def test_unsound_inline_materials(materials, pointer):
    assert refusal(KIND, BASE, {"materials": materials})[0] == pointer


def test_an_unconfirmed_value_warns_only_where_it_is_used():
    assert run(KIND, BASE, {"head_side/material": "OSB/2"})["warnings"] == []
    assert "unconfirmed_material" in by_id(run(KIND, BASE, {"head_side/material": "P7"})["warnings"])
    sides = [WALL["wall"]["sheathing"][0] | {"material": "OSB/2"}]
    assert "unconfirmed_material" in by_id(run("wall-deformation", WALL, {"wall/sheathing": sides})["warnings"])
