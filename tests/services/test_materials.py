import pytest
from pytest import approx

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
