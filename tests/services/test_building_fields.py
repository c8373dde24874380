"""Buildings whose walls are shear fields."""

from functools import cache
from itertools import product

import numpy as np
import pytest
from pytest import approx

from schemas.building import BuildingRequest
from services.building.anchorage import least_hold_downs
from services.building.check import analyse_building
from tests import houses
from tests.houses import RECTANGLE, SHEET, WALL, around, random_house
from tests.support import by_id, catalogue, changed, example, refusal, run

HOUSES = ["two-storey", "family-house", (0, "L"), (1, "rectangle"), (2, "U")]


def as_fields(request):
    return {**request, "wall_build_ups": [{**b, "racking_method": "shear_fields"} for b in request["wall_build_ups"]]}


def walls_of(request):
    return [wall for storey in request["storeys"] for wall in storey["walls"]]


def analysed(request):
    return analyse_building(BuildingRequest(**request), catalogue())


@cache
def loosened(house):
    """Every third wall has no hold-down, and every other has blocking."""
    request = changed(as_fields(example("building", house) if isinstance(house, str) else random_house(*house)), {})
    for number, wall in enumerate(walls_of(request)):
        wall |= {"hold_down_positions_mm": []} if number % 3 == 0 else {}
        wall |= {"opening_blocking": {}} if number % 2 == 0 else {}
    return analysed(request)


def field_walls(analysis):
    return [(wall, forces) for wall, forces in analysis.path.vertical.members.items() if forces.fields]


@pytest.mark.parametrize("house", HOUSES, ids=str)
def test_the_balance_closes_and_each_wall_hands_down_its_moment(house):
    analysis = loosened(house)
    for row in analysis.answer["results"]["balance"]:
        assert row["at_base_kn"] == approx(row["applied_kn"], abs=1e-6)
    assert field_walls(analysis)
    for wall, forces in field_walls(analysis):
        added, lever_arm = forces.foot - forces.on_studs.heads, wall.wall.storey_height_mm or wall.wall.height_mm
        assert added.sum(axis=0) == approx(0, abs=1e-6)
        assert np.array(wall.properties.positions) @ added / lever_arm == approx(forces.horizontal, abs=2e-3)


@pytest.mark.parametrize("house", HOUSES, ids=str)
def test_no_combination_pulls_on_a_stud_without_a_hold_down(house):
    analysis, tested = loosened(house), 0
    cases, outcomes = analysis.loads.cases, by_id(analysis.answer["results"]["walls"])
    for wall, forces in field_walls(analysis):
        if "field_equilibrium" in outcomes[wall.id]["broken_rules"]:
            continue
        loose, tested = np.delete(forces.foot, wall.properties.fields.anchors, axis=0), tested + 1
        for (heading, columns), way, on_wind in product(cases.by_heading.items(), (1, -1), (0, 0.9, 1.5)):
            weight = 0.9 * (loose[:, 0] + way * cases.sway_along(heading, loose)[:, 0])
            assert (weight[:, None] + on_wind * loose[:, columns]).min() > -1, wall.id
    assert tested


@pytest.mark.parametrize("house", HOUSES, ids=str)
def test_hold_downs_are_listed_where_they_are_placed(house):
    analysis = loosened(house)
    outcomes = by_id(analysis.answer["results"]["walls"])
    for wall, _ in field_walls(analysis):
        expected = [] if wall.spec.hold_down_positions_mm == [] else [0, wall.line.length]
        assert [anchor["along_mm"] for anchor in outcomes[wall.id]["hold_downs"]] == approx(expected)
    counted = sum(row["count"] for row in analysis.answer["results"]["quantities"]["hold_downs"])
    assert counted == sum(len(outcome["hold_downs"]) for outcome in outcomes.values())


@pytest.mark.parametrize("house", ["two-storey", "family-house"])
def test_the_wind_cases_that_are_left_out_govern_nothing(house, monkeypatch):
    request = loosened(house).plan.request
    chosen = by_id(loosened(house).answer["results"]["walls"])
    monkeypatch.setattr(
        "services.building.proofs.wall_actions._extremes", lambda walls, _, columns: [list(columns)] * len(walls.rows)
    )
    for wall in analyse_building(request, catalogue()).answer["results"]["walls"]:
        for name in ("utilisation", "hold_down_force_kn"):
            assert wall.get(name, 0) == approx(chosen[wall["id"]].get(name, 0), rel=0.01), wall["id"]


def test_the_least_hold_downs_carry_the_example_house():
    request = as_fields(example("building", "two-storey"))
    for wall in walls_of(request):
        wall["opening_blocking"] = {}
    specs, found = by_id(walls_of(request)), {}
    for storey in reversed(range(len(request["storeys"]))):
        analysis = analysed(request)
        for wall in analysis.plan.storeys[storey].walls:
            forces = analysis.path.vertical.members[wall]
            sets = least_hold_downs(analysis.plan, analysis.loads.cases, catalogue(), wall, forces, target=0.8)
            found[wall.id] = next(sets)
            specs[wall.id]["hold_down_positions_mm"] = found[wall.id].positions_mm
    answer = run("building", {**request, "steps_for": ["g-south"]})
    assert answer["verdict"] == "pass"
    assert sum(len(wall["hold_downs"]) for wall in answer["results"]["walls"]) <= 44 / 2
    for wall in answer["results"]["walls"]:
        assert 1000 * wall["hold_down_force_kn"] == approx(found[wall["id"]].force, abs=1)
    calculation = answer["results"]["wall_calculations"][0]
    assert run("wall-racking", calculation["request"]) == calculation["racking"]


def test_a_wall_overrides_its_build_up():
    house = example("building", "two-storey")
    on_method_a = {f"storeys/{s}/walls/{n}/racking_method": "method_a" for s in (0, 1) for n in range(6)}
    assert run("building", as_fields(house), on_method_a)["results"] == run("building", house)["results"]


def test_an_upper_stud_that_weight_lifts_needs_a_hold_down():
    lifting = [{"category": "imposed_a", "point_loads": [{"x_mm": 0, "force_kn": -3}]}]
    changes = {"storeys/1/walls/0/loads": lifting, "storeys/1/walls/0/hold_down_positions_mm": []}
    answer = run("building", as_fields(example("building", "two-storey")), changes)
    assert "stud_lifted_by_weight" in by_id(answer["not_checked"])
    assert answer["verdict"] != "pass"


@pytest.mark.parametrize(
    ("field", "value", "rest"),
    [
        ("hold_down_positions_mm", [300], "0"),
        ("blocking", [{"height_mm": 7000}], "0/height_mm"),
        ("stud_positions_mm", [625, 630], "1"),
    ],
)
def test_faults_point_at_the_wall(field, value, rest):
    path = f"storeys/0/walls/0/{field}"
    assert refusal("building", as_fields(example("building", "two-storey")), {path: value})[0] == f"/{path}/{rest}"


def test_the_wall_below_takes_the_force_that_a_yielding_wall_s_hold_down_is_proved_for():
    openings = [
        {"x_mm": 1250, "width_mm": 1250, "sill_mm": 900, "height_mm": 1200},
        {"x_mm": 3750, "width_mm": 1250, "height_mm": 2100},
    ]
    line, fields = ((5000, 0), (5000, 7500)), {"racking_method": "shear_fields", "opening_blocking": {}}
    request = houses.house(
        houses.storey([*around(RECTANGLE, "g"), houses.wall("below", *line, build_up="light", bracing=False)]),
        houses.storey(
            [*around(RECTANGLE, "u"), houses.wall("above", *line, build_up="weak", openings=openings, **fields)]
        ),
        wind=houses.bands(1.36),
        wall_build_ups=[
            WALL,
            WALL | {"name": "weak", "self_weight_kn_per_m": 2, "sheathing": [SHEET | {"spacing_mm": 150}]},
            WALL | {"name": "light", "self_weight_kn_per_m": 0.01},
        ],
    )
    walls = by_id(run("building", request)["results"]["walls"])
    above, below = ([anchor["force_kn"] for anchor in walls[id]["hold_downs"]] for id in ("above", "below"))
    # Only the weight on the 30 mm beyond the stud's axis lies between the two: 0.9 · 2 · 0.03 kN.
    assert below == approx([force - 0.054 for force in above], abs=0.02)


@pytest.mark.parametrize(("places", "verdict"), [([], "incomplete"), (list(range(0, 10001, 625)), "pass")])
def test_a_wall_that_does_not_brace_gets_no_hold_downs_beyond_the_given_ones(places, verdict):
    """Roof suction lifts every stud."""
    idle = houses.wall("idle", (0, 3750), (10000, 3750), bracing=False, hold_down_positions_mm=places)
    level = houses.storey([*around(RECTANGLE), idle], {"permanent": 0.1})
    assert run("building", houses.house(level, wind={"zone": 2, "terrain": "inland"}))["verdict"] == verdict
