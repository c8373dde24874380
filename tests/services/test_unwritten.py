"""A calculation finds the same whether or not it writes its steps, and whatever its wall has carried before."""

from itertools import permutations

import pytest

from app.intake.answering import answer
from app.operations import OPERATIONS
from schemas.building import BuildingRequest
from schemas.wall import WallRequest
from services.building.check import analyse_building
from services.proof.findings import meta_of
from services.wall.as_built import PreparedWall
from services.wall.check import analyse_loaded, analyse_racking
from services.wall.loads import WallLoads
from tests.houses import RECTANGLE, around, house, storey
from tests.support import EXAMPLES, STAPLE, catalogue, changed, example, run_example

GYPSUM = {"material": "GKB", "thickness_mm": 12.5, "fastener": STAPLE, "spacing_mm": 75, "sheet_width_mm": 1250}
LOADINGS = [
    [{"category": "wind", "horizontal_kn": 90}],
    [{"category": "wind", "horizontal_kn": 0.1}, {"category": "permanent", "line_load_kn_per_m": 20}],
    [{"category": "imposed_c", "horizontal_kn": 3, "base_tilt": {"anchors_mm_per_m": 1}}],
    [
        {"category": "wind", "horizontal_kn": 2, "overturning_loads": [{"x_mm": 0, "force_kn": -4}]},
        {"category": "permanent", "braced_vertical_kn": 50},
    ],
]


def without_steps(found):
    proofs = [{key: value for key, value in proof.items() if key != "steps"} for proof in found["proofs"]]
    return {key: value for key, value in found.items() if key != "steps"} | {"proofs": proofs}


@pytest.mark.parametrize(
    ("kind", "name"), [example for example in EXAMPLES if example != ("building-design", "family-house")]
)
def test_a_summary_is_the_answer_without_its_steps(kind, name):
    request = example(kind, name)
    assert answer(OPERATIONS[kind], request, catalogue(), summary=True).response == without_steps(
        run_example(kind, name)
    )


@pytest.mark.parametrize("code", ["DIN_EN_1995", "EN_1995"])
@pytest.mark.parametrize("changes", [{}, {"wall/sheathing/1": GYPSUM}, {"wall/hold_down": None}])
def test_a_prepared_wall_remembers_nothing_of_its_earlier_loads(code, changes):
    wall = changed(example("wall-racking", "frilo"), {"code": code, "wall/self_weight_kn_per_m": None, **changes})
    requests = [WallRequest(**wall | {"actions": actions}) for actions in LOADINGS]
    alone = [without_steps(analyse_racking(request, catalogue(), in_service=True).answer) for request in requests]
    assert len({found["verdict"] for found in alone}) > 1
    for order in permutations(range(len(requests)), 2):
        prepared = PreparedWall.of(requests[0], catalogue())
        found = [
            analyse_loaded(WallLoads(prepared.unloaded(), request), meta_of(request, catalogue().version), True, True)
            for request in (requests[index] for index in order)
        ]
        assert [without_steps(one.answer) for one in found] == [alone[index] for index in order]


WINDOW = {"x_mm": 1250, "width_mm": 1250, "sill_mm": 900, "height_mm": 1200}
UNLIKE = [
    {"openings": [WINDOW]},
    {"bracing": False},
    {"openings": [WINDOW | {"x_mm": 700}, WINDOW | {"x_mm": 4000}]},
    {"hold_down": {"stiffness_n_per_mm": 3000, "design_resistance_kn": 15}},
    {"stud_positions_mm": [400, 800, *range(1250, 7500, 625)]},
]


@pytest.mark.parametrize("differences", [[], UNLIKE, UNLIKE[::-1]])
def test_walls_of_one_build_up_are_each_rated_as_their_own_request_is(differences):
    storeys = [storey(around(RECTANGLE, f"{number}-"), {"permanent": 1.5, "imposed_a": 2}) for number in range(3)]
    for placed, fields in zip([wall for one in storeys for wall in one["walls"]][1::2], differences, strict=False):
        placed |= fields
    storeys[-1]["height_mm"] += 60 * len(differences)
    request = house(*storeys, distribution="rigid", steps_for=[wall["id"] for one in storeys for wall in one["walls"]])
    analysis = analyse_building(BuildingRequest(**request), catalogue())
    rated = {}
    for found in analysis.answer["results"]["wall_calculations"]:
        for proof in found["racking"]["proofs"] + found.get("deformation", {}).get("proofs", []):
            etas = rated.setdefault(found["id"], {})
            etas[proof["id"]] = max(proof["utilisation"], etas.get(proof["id"], 0))
    assert len(rated) == 12
    assert rated == {id: analysis.ratings[id].utilisations for id in rated}
