from itertools import product
from math import ceil, pi

import pytest
from pytest import approx

from tests.support import NAIL, STAPLE, changed, example, refusal, run

KIND = "wall-design"
STOCK = {
    "sheets": [
        {"material": "OSB/3", "thickness_mm": 12},
        {"material": "OSB/3", "thickness_mm": 18},
        {"material": "P5", "thickness_mm": 13},
    ],
    "fasteners": [STAPLE, NAIL],
    "spacings_mm": [150, 100, 60, 40],
}
BASE = example(KIND) | {"stock": STOCK}
DENSITY = {"OSB/3": 605, "P5": 715}


def passes(request, target):
    answers = [run(kind, request) for kind in ("wall-racking", "wall-deformation")]
    return all(answer["verdict"] == "pass" and answer["utilisation"] <= target for answer in answers)


def mass(side, sides):
    """Three sheets of 1250 × 2500 mm, each with one inner stud."""
    fastener, spacing = side["fastener"], side["spacing_mm"]
    count = ceil(3 * 7500 / spacing + 3 * 2500 / min(2 * spacing, 300))
    steel = (
        7.85e-6 * pi / 4 * fastener["d_mm"] ** 2 * fastener["length_mm"] * (2 if fastener["type"] == "staple" else 1)
    )
    return sides * (DENSITY[side["material"]] * 3.83 * 2.5 * side["thickness_mm"] / 1000 + count * steel)


@pytest.mark.parametrize("wind", [2, 12, 20, 26])
def test_proposals_pass_and_the_best_is_that_of_an_exhaustive_search(wind):
    request = changed(BASE, {"actions/2/horizontal_kn": wind})
    proposals = run(KIND, request)["results"]["proposals"]
    assert all(passes(proposal["request"], 0.9) for proposal in proposals)
    assert [proposal["mass_kg"] for proposal in proposals] == sorted(proposal["mass_kg"] for proposal in proposals)
    passing = []
    for sheet, fastener, spacing, sides in product(*STOCK.values(), (1, 2)):
        side = sheet | {"fastener": fastener, "spacing_mm": spacing, "sheet_width_mm": 1250}
        if passes(
            changed(
                proposals[0]["request"], {"wall/sheathing": [side] * sides, "wall/hold_down/design_resistance_kn": 999}
            ),
            0.9,
        ):
            passing.append((mass(side, sides), [side] * sides))
    lightest = min(passing, key=lambda entry: entry[0])
    assert (proposals[0]["mass_kg"], proposals[0]["request"]["wall"]["sheathing"]) == (approx(lightest[0]), lightest[1])


def test_the_hold_down_is_sized_for_the_target():
    proposal = run(KIND, BASE)["results"]["proposals"][0]
    assert 0 <= proposal["hold_down_resistance_kn"] - proposal["hold_down_force_kn"] / 0.9 <= 0.1


@pytest.mark.parametrize(
    ("changes", "obstacle"),
    [
        ({"actions/0/line_load_kn_per_m": 40}, "sole_plate_bearing"),
        ({"wall/hold_down": {"design_resistance_kn": 5}}, "hold_down"),
        ({"stock/spacings_mm": [150], "stock/sides": [1]}, "racking"),
        ({"drift_limits": {"instantaneous": 2000}}, "drift_inst"),
        ({"wall/frame/stud_width_mm": 40}, "min_joint_width"),
        (
            {
                "code": "EN_1995",
                "wall/frame/stud_width_mm": 80,
                "stock/sheets": [{"material": "fermacell", "thickness_mm": 15}],
            },
            "sheet_proof_needed",
        ),
    ],
)
def test_what_stands_in_the_way_is_named(changes, obstacle):
    result = run(KIND, BASE, changes)
    assert (result["verdict"], result["results"]["proposals"], result["results"]["obstacle"]["id"]) == (
        "fail",
        [],
        obstacle,
    )


@pytest.mark.parametrize("place", [0, 1])
@pytest.mark.parametrize(
    ("name", "faulty", "field"),
    [
        ("fasteners", STAPLE | {"d_mm": 4, "length_mm": 200}, "d_mm"),
        ("fasteners", NAIL | {"d_mm": 5, "length_mm": 200, "f_u_mpa": 400}, "f_u_mpa"),
        ("fasteners", NAIL | {"length_mm": 10, "f_u_mpa": 400}, "f_u_mpa"),
        ("fasteners", {"type": "screw", "d_mm": 8, "core_d_mm": 7, "length_mm": 200}, "core_d_mm"),
        (
            "sheets",
            {"material": "OSB/3", "thickness_mm": 25, "horizontal_joints": [{"height_mm": 1250}]},
            "horizontal_joints/0/blocked",
        ),
    ],
)
def test_a_faulty_entry_is_refused_though_the_search_would_not_reach_it(name, faulty, field, place):
    entries = [STOCK[name][0]]
    entries.insert(place, faulty)
    changes = {f"stock/{name}": entries, "proposals": 1, "actions/2/horizontal_kn": 1}
    assert refusal(KIND, BASE, changes)[0] == f"/stock/{name}/{place}/{field}"


def test_a_wall_whose_studs_stay_unproved_is_not_proposed():
    """625 mm is more than 50 times 12 mm, and the stud fails without the sheathing's help."""
    loads = {"load_duration": "medium", "point_loads": [{"x_mm": 1250, "force_kn": 25}]}
    request = changed(BASE, {"actions": None, "design_loads": loads, "wall/k_c90": 1.25})
    proposals = run(KIND, request, {"proposals": 20})["results"]["proposals"]
    assert proposals and all(row["request"]["wall"]["sheathing"][0]["thickness_mm"] > 12 for row in proposals)
    thin = run(KIND, request, {"stock/sheets": STOCK["sheets"][:1]})
    assert (thin["verdict"], thin["results"]["obstacle"]["id"]) == ("fail", "studs_not_restrained")


def test_a_sheet_that_misses_the_studs_only_drops_out():
    result = run(KIND, BASE, {"stock/sheets/0/sheet_width_mm": 1200})
    assert (result["verdict"], result["warnings"][-1]["id"]) == ("pass", "sheet_unsuited")


def test_a_fastener_too_short_only_drops_out():
    stub = NAIL | {"length_mm": 12}
    assert run(KIND, BASE, {"stock/fasteners": [stub, NAIL]})["verdict"] == "pass"
    assert refusal(KIND, BASE, {"stock/fasteners": [stub]}) == ("/stock/fasteners/0/length_mm", "no_penetration")


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"stock/sheets/1/material": "C24"}, "/stock/sheets/1/material"),
        ({"stock/sheets": [STOCK["sheets"][0] | {"sheet_width_mm": 1000}]}, "/stock/sheets/0/sheet_width_mm"),
        ({"stock": {}, "service_class": 3}, "/stock/sheets"),
        ({"wall/frame/material": "C99"}, "/wall/frame/material"),
        ({"stock/fasteners": [NAIL] * 20, "stock/spacings_mm": list(range(50, 70))}, "/stock"),
    ],
)
def test_refusals(changes, pointer):
    assert refusal(KIND, BASE, changes)[0] == pointer
