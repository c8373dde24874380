"""The published examples. docs/validation.md names each source and explains where we differ from it."""

import csv
import json
from pathlib import Path

import pytest
from pytest import approx

from tests.support import audit, by_id, example, run

HERE = Path(__file__).parent
CASES = {case["id"]: case for file in sorted(HERE.glob("*.json")) for case in json.loads(file.read_bytes())}
COLLING = list(csv.DictReader((HERE / "colling_table_1.csv").read_text().splitlines()))
SPACINGS = range(50, 151, 10)


def pick(node, path):
    for key in path.split("."):
        node = by_id(node)[key] if isinstance(node, list) else node[key]
    return node


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_reference_case(client, case):
    """`printed` values stand in the source; `derived` ones follow from the method."""
    response = client.post(case["path"], json=case["request"])
    assert response.status_code == case.get("status", 200)
    if "pointer" in case:
        assert response.json()["errors"][0]["pointer"].startswith(case["pointer"])
        return
    audit(response.json())
    for path, expected in (case.get("printed", {}) | case.get("derived", {})).items():
        found = pick(response.json(), path)
        if isinstance(expected, dict):
            assert expected.get("min", found) <= found <= expected.get("max", found), path
        else:
            assert found == (approx(expected[0], abs=expected[1]) if isinstance(expected, list) else expected), path


def test_colling_table_is_whole():
    assert len(COLLING) * len(SPACINGS) == 132


@pytest.mark.parametrize("spacing", SPACINGS)
@pytest.mark.parametrize("row", COLLING, ids=lambda row: f"t{row['t_mm']}-d{row['d_mm']}")
def test_colling_table_1(row, spacing):
    """Colling, Aussteifung von Gebäuden in Holztafelbauart (2018), table 1."""
    changes = {
        "fastener/d_mm": float(row["d_mm"]),
        "fastener/length_mm": float(row["length_mm"]),
        "head_side/thickness_mm": float(row["t_mm"]),
        "spacing_mm": spacing,
    }
    result = run("fastener-capacity", CASES["colling-osb12-staple1.5"]["request"], changes)
    assert result["results"]["shear_flow_rd_kn_per_m"] == approx(float(row[str(spacing)]), abs=0.01)


# 07C Blockwandnachweis, tables "Schnittgrößen": max Pz, e_zo, min Pz, e_zo, self-weight, max Py, e_y, min Py, e_y.
# The source measures e_y of the whole wall from half its height, and that of a pier from its foot.
LOG_TABLES = {
    ("pos-41-two-openings", "whole"): (49.70, 0.00, 28.61, 0.00, 16.04, 5.70, 0.69, 0.00, 0.00),
    ("pos-41-two-openings", "left"): (11.88, 0.46, 6.84, 0.46, 4.62, 1.36, 2.40, 0.00, 2.40),
    ("pos-41-two-openings", "middle"): (24.62, 0.10, 14.17, 0.10, 6.80, 2.82, 2.40, 0.00, 2.40),
    ("pos-41-two-openings", "right"): (13.20, -0.56, 7.60, -0.56, 4.62, 1.51, 2.40, 0.00, 2.40),
    ("pos-42-no-openings", "whole"): (30.28, -0.31, 10.95, -0.31, 6.93, 7.76, 0.42, 2.19, 0.70),
}


@pytest.mark.parametrize(("case", "part"), LOG_TABLES)
def test_log_wall_resultants(case, part):
    request = CASES[case]["request"]
    row = by_id(run("logwall", request)["results"]["resultants"])[part]
    datum = request["height_mm"] / 2 if part == "whole" else 0
    computed = (
        *(row["max_vertical_kn"], row["max_vertical_eccentricity_mm"] / 1000),
        *(row["min_vertical_kn"], row["min_vertical_eccentricity_mm"] / 1000, row["self_weight_kn"]),
        *(row["max_horizontal_kn"], (row["max_horizontal_height_mm"] - datum) / 1000),
        *(row["min_horizontal_kn"], (row["min_horizontal_height_mm"] - datum) / 1000),
    )
    assert computed == approx(LOG_TABLES[case, part], abs=0.0051)


# The same source, tables "Wandscheibe": l_s, l_s/3, the vertical load that counts, the horizontal load.
@pytest.mark.parametrize(
    ("case", "pier", "printed"),
    [
        ("pos-41-two-openings", "left_positive", (1.72, 0.57, 6.16, 2.85)),
        ("pos-41-two-openings", "right_positive", (1.72, 0.57, 6.84, 2.85)),
        ("pos-42-no-openings", "whole_positive", (5.25, 1.75, 9.86, 7.76)),
    ],
)
def test_log_wall_overturning_table(case, pier, printed):
    row = by_id(run("logwall", CASES[case]["request"])["results"]["overturning"])[pier]
    computed = (
        row["length_mm"] / 1000,
        row["permissible_eccentricity_mm"] / 1000,
        row["vertical_kn"],
        row["horizontal_kn"],
    )
    assert computed == approx(printed, abs=0.0051)


def test_log_wall_eccentricity_with_the_printed_anchor():
    """The source prints 0.56 m for the left pier, which is with its anchor of 6.59 kN."""
    row = by_id(run("logwall", CASES["pos-41-two-openings"]["request"])["results"]["overturning"])["left_positive"]
    weight = 6.156 + 4.623
    assert row["eccentricity_mm"] * weight / (weight + 6.59) == approx(560, abs=5)


def test_frilo_inner_studs():
    """FRILO, HTW Beispiel 1: 8.4 kN on each inner stud and 21.4 kN on the last, in combination 10."""
    studs = run("wall-racking", example("wall-racking"))["results"]["studs"]
    assert [stud["force_kn"] for stud in studs[1:]] == approx([8.4, 8.4, 8.4, 21.4], abs=0.05)


def test_frilo_sheet_shear():
    side = run("wall-racking", example("wall-racking"))["results"]["sides"][0]
    assert (side["fastener_shear_flow_rd_kn_per_m"], side["sheet_shear_flow_rd_kn_per_m"]) == approx(
        (6.44, 52.31), abs=0.005
    )


def test_five_storey_level_loads():
    levels = run("building", example("building", "five-storey"))["results"]["levels"]
    for direction in ("wind_x_kn_per_m", "wind_y_kn_per_m"):
        assert [level[direction] for level in levels] == approx([0.70, 1.38, 1.62, 2.02, 1.25], abs=0.005)
    assert [level["sway_kn"] for level in reversed(levels)] == approx([1.74, 5.51, 9.29, 13.06, 18.57], abs=0.005)
    assert levels[0]["vertical_load_kn"] == approx(1857.04, abs=0.005)
