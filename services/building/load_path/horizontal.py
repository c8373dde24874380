"""The horizontal load path: each floor hands its load, and that of the walls above, to the walls below."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from schemas.plan import Axis
from services.building import texts
from services.building.geometry import AXES, Point, Stretch
from services.building.load_path import rigid_floor, simple_spans
from services.building.load_path.bays import Bay, find_bays
from services.building.load_path.floor_forces import WallForces, on_lines
from services.building.load_path.floor_tree import FloorTree, Sums, cut_floor
from services.building.loads.model import Loads
from services.building.plan.model import Bracing, PlacedStorey, Plan
from services.members.loading import Array
from services.proof.findings import Findings
from services.proof.formula import Page


class Direction(NamedTuple):
    """A floor under the parts of all loads that go along one axis."""

    tree: FloorTree
    bays: Sequence[Bay]
    own: Sums
    above: WallForces
    below: WallForces
    # The same under a unit force that is spread like the floor's area.
    unit: Sums
    under_unit: WallForces


class Sharing(NamedTuple):
    directions: Mapping[Axis, Direction]
    centre: Point | None
    torsion: Mapping[Axis, float]

    def force(self, wall: Bracing, nothing: Array) -> Array:
        return sum((one.below.get(wall, one.above.get(wall, nothing)) for one in self.directions.values()), nothing)


def share_out(plan: Plan, loads: Loads, findings: Findings) -> dict[PlacedStorey, Sharing]:
    shared: dict[PlacedStorey, Sharing] = {}
    above: dict[Axis, WallForces] = {axis: {} for axis in AXES}
    # For a rigid floor: the force and moment of each level so far.
    resultants: dict[Axis, list[tuple[Array, Array]]] = {axis: [] for axis in AXES}
    for storey in reversed(plan.storeys):
        attics = loads.floors[storey].attics
        on_attics = {axis: {w: f for attic in attics for w, f in attic.wall_forces[axis].items()} for axis in AXES}
        above = {axis: {**above[axis], **on_attics[axis]} for axis in AXES}
        page = findings.section(texts.DISTRIBUTION.fill(storey=storey.id), f"_E{storey.number}")
        if plan.request.distribution == "rigid":
            for axis in AXES:
                resultants[axis].append(_resultant(loads, storey, axis, on_attics[axis]))
            shared[storey] = _rigid(plan, loads, findings, page, storey, above, resultants)
        else:
            shared[storey] = _simple(plan, loads, findings, page, storey, above)
        above = {axis: shared[storey].directions[axis].below for axis in AXES}
    return shared


def _unshared(loads: Loads, storey: PlacedStorey, axis: Axis, above: WallForces, cut_at: list[Stretch]) -> Direction:
    floor = loads.floors[storey]
    points = [
        Stretch.between(p.start, p.start._replace(**{axis: p.start.along(axis) + 1}))
        for p in floor.pushes[axis]
        if p.start == p.end
    ]
    tree = cut_floor(storey, axis, [*cut_at, *points])
    own, unit = tree.sums(floor.pushes[axis], loads.cases.size), tree.sums(floor.unit[axis], 1)
    return Direction(tree, find_bays(tree), own, above, {}, unit, {})


def _simple(
    plan: Plan, loads: Loads, findings: Findings, page: Page, storey: PlacedStorey, above: Mapping[Axis, WallForces]
) -> Sharing:
    directions, spans, sums = {}, {}, {}
    for axis in AXES:
        one = _unshared(loads, storey, axis, above[axis], [wall.line for wall in above[axis]])
        spans[axis] = simple_spans.spans_of(storey, one.tree, one.bays)
        sums[axis] = Sums(*np.add(one.own, on_lines(one.tree, above[axis], loads.cases.size)))
        below, under_unit = (simple_spans.distribute(spans[axis], load) for load in (sums[axis], one.unit))
        directions[axis] = one._replace(below=below, under_unit=under_unit)
    resistances = simple_spans.write_resistances(page, storey, list(spans.values()))
    for axis, column, here in _printed(plan, loads, findings, page, storey, directions):
        sign = loads.cases.case(column).sign
        simple_spans.write_case(
            here, spans[axis], resistances, Sums(*(sign * part[:, [column]] for part in sums[axis]))
        )
    return Sharing(directions, None, {})


def _resultant(loads: Loads, storey: PlacedStorey, axis: Axis, on_attics: WallForces) -> tuple[Array, Array]:
    pushes, nothing = loads.floors[storey].pushes[axis], loads.cases.zeros()
    forces = [(force * wall.line.component(axis), wall.line.across(axis)) for wall, force in on_attics.items()]
    force = sum([*(push.total for push in pushes), *(force for force, _ in forces)], nothing)
    return force, sum([*(push.moment(axis) for push in pushes), *(force * u for force, u in forces)], nothing)


def _rigid(
    plan: Plan,
    loads: Loads,
    findings: Findings,
    page: Page,
    storey: PlacedStorey,
    above: Mapping[Axis, WallForces],
    resultants: Mapping[Axis, Sequence[tuple[Array, Array]]],
) -> Sharing:
    springs, directions, torsion = rigid_floor.springs_of(page, storey), {}, dict[Axis, float]()
    members = [wall.line for wall in (*storey.bracing, *above["x"], *above["y"])]
    for axis in AXES:
        one = _unshared(loads, storey, axis, above[axis], members)
        below = rigid_floor.distribute(springs, axis, *np.sum(resultants[axis], axis=0))
        under_unit = rigid_floor.distribute(springs, axis, *np.sum(one.unit, axis=1))
        directions[axis] = one._replace(below=below, under_unit=under_unit)
    for axis, column, here in _printed(plan, loads, findings, page, storey, directions):
        sign = loads.cases.case(column).sign
        rows = [
            (sign * f[column].item(), (m[column] / f[column]).item())
            for f, m in resultants[axis]
            if abs(f[column]) > 1e-6
        ]
        torsion.setdefault(axis, rigid_floor.write_case(here, springs, axis, rows).torsion)
    return Sharing(directions, springs.centre, torsion)


def _printed(
    plan: Plan, loads: Loads, findings: Findings, page: Page, storey: PlacedStorey, directions: Mapping[Axis, Direction]
) -> list[tuple[Axis, int, Page]]:
    """The even wind, and the cases that load the busiest wall or a wall in `steps_for` more than it does."""
    printed = [(axis, loads.reported[axis], page) for axis in AXES]
    wind = loads.cases.wind
    for axis in AXES:
        sizes = {wall: np.abs(force).round(3) for wall, force in directions[axis].below.items()}
        busiest = max(sizes, key=lambda wall: sizes[wall][wind].max() / wall.resistance)
        for wall in (busiest, *(wall for wall in sizes if wall.id in plan.request.steps_for)):
            column = wind.start + int(sizes[wall][wind].argmax())
            if all(sizes[wall][column] > sizes[wall][earlier] for done, earlier, _ in printed if done == axis):
                heading = texts.FURTHER_CASE.fill(storey=storey.id, case=loads.cases.case(column).id)
                printed.append((axis, column, findings.section(heading, f"_c{len(printed) - 1}{page.suffix}")))
    return printed
