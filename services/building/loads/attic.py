"""An attic as a body on its floor: from the forces on its parts to those on the floor and on the lines below."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from schemas.plan import Axis
from services.building.geometry import AXES, OTHER, Interval, Point, Rectangle
from services.building.loads.cases import Cases
from services.building.loads.model import AtticLoads, LineLoads, Patch, Push
from services.building.loads.roof_parts import Parts, slope_factor
from services.building.outline import EDGE
from services.building.plan.model import Bracing, Member, PlacedRoof, PlacedWall
from services.building.plan.roofs import side_line
from services.building.plan.supports import OVERHANG
from services.members.loading import Array, Load, Loading

# The band inside a flat roof's facade that takes its overhang.
_RIM = 100


class Cell(NamedTuple):
    """The sums over the parts in one cell. Moments are about the origin, by the axis of their lever."""

    down: Array
    levers: dict[Axis, Array]
    pushes: dict[Axis, Array]
    overturning: dict[Axis, Array]


def attic_loads(roof: PlacedRoof, cases: Cases, parts: Sequence[Parts], snow: float) -> AtticLoads:
    cells = _summed(parts)
    ridge, across = roof.ridge_along, OTHER[roof.ridge_along]
    # Sway is small, and takes the way through the walls alone.
    through = 1 - cases.by_wind(lambda case: not case.through_walls)
    pushes: dict[Axis, list[Push]] = {}
    wall_forces: dict[Axis, dict[Bracing, Array]] = {}
    taken: dict[Axis, Array] = {}
    for axis, walls in ((across, roof.gables), (ridge, roof.knee_walls)):
        forces = [(box, cell.pushes[axis]) for (box, _), cell in cells.items()]
        pushes[axis], wall_forces[axis], taken[axis] = _into_floor(roof, axis, forces, walls, through * bool(walls))
    horizontal = {axis: sum((cell.pushes[axis] for cell in cells.values()), cases.zeros()) for axis in AXES}
    return AtticLoads(
        roof=roof,
        pushes=pushes,
        wall_forces=wall_forces,
        lines=_onto_lines(roof, cases, cells, taken, horizontal[across]) if roof.has_attic else [],
        patches=[]
        if roof.has_attic
        else [_on_joists(roof, box, cell.down) for (box, _), cell in cells.items() if box.area],
        horizontal=horizontal,
        overturning={axis: sum((cell.overturning[axis] for cell in cells.values()), cases.zeros()) for axis in AXES},
        vertical=sum((cell.down for cell in cells.values()), cases.zeros()),
        slopes=_slopes(roof, cases, cells),
        snow=snow,
    )


def _summed(parts: Sequence[Parts]) -> dict[tuple[Rectangle, bool], Cell]:
    keys = [(cell, some.hip) for some in parts for cell in some.cells]
    grouped: dict[tuple[Rectangle, bool], list[int]] = defaultdict(list)
    for row, key in enumerate(keys):
        grouped[key].append(row)
    down, x, y = np.vstack([p.down for p in parts]), np.vstack([p.x for p in parts]), np.vstack([p.y for p in parts])
    places = np.array([(1, *at, z) for some in parts for at, z in zip(some.centres, some.z, strict=True)])
    cells = {}
    for key, rows in grouped.items():
        # Each force's sum, and its moments with the levers x, y and z.
        levers = places[rows].T
        of_down, of_x, of_y = levers @ down[rows], levers @ x[rows], levers @ y[rows]
        cells[key] = Cell(
            of_down[0], {"x": of_down[1], "y": of_down[2]}, {"x": of_x[0], "y": of_y[0]}, {"x": of_x[3], "y": of_y[3]}
        )
    return cells


def _into_floor(
    roof: PlacedRoof, axis: Axis, forces: Sequence[tuple[Rectangle, Array]], walls: Sequence[PlacedWall], through: Array
) -> tuple[list[Push], dict[Bracing, Array], Array]:
    """The pushes on the floor, the walls' forces along the axis, and the overturning that those walls take."""
    strips: dict[Interval, Array] = {}
    for box, force in forces:
        strips[box.across(axis)] = strips.get(box.across(axis), 0) + force
    middle, (near, far) = roof.box.centre.along(axis), roof.seat.across(axis)
    pushes = [
        Push(Point.of(axis, start, middle), Point.of(axis, end, middle), (1 - through) * force, (1 - through) * force)
        for (start, end), force in strips.items()
        if force.any()
    ]
    wall_forces, taken = dict[Bracing, Array](), np.zeros_like(through)
    for here, other in ((near, far), (far, near)) if through.any() else ():
        share = through * sum(force * (other - sum(strip) / 2) / (other - here) for strip, force in strips.items())
        wall = next((wall for wall in walls if abs(wall.line.across(axis) - here) < 1 and wall.braces), None)
        if wall is None:
            pushes.append(Push(Point.of(axis, here, middle), Point.of(axis, here, middle), share, share))
        else:
            wall_forces[wall] = share * wall.line.component(axis)
            taken = taken + share * np.dot(wall.properties.per_unit_force, wall.properties.positions)
    return pushes, wall_forces, taken


def _onto_lines(
    roof: PlacedRoof, cases: Cases, cells: dict[tuple[Rectangle, bool], Cell], taken: dict[Axis, Array], pushed: Array
) -> list[LineLoads]:
    """Rafters are simple spans between eaves and purlins, and the eaves take the overturning as a couple."""
    ridge, across = roof.ridge_along, OTHER[roof.ridge_along]
    (first, last), (near, far) = roof.seat.along(ridge), roof.seat.across(ridge)
    # The lever of the across-ridge force that gables take, spread like that force.
    lever = np.divide(taken[across], pushed, out=cases.zeros(), where=np.abs(pushed) > 1e-9)
    lines: dict[tuple[Axis, float, Member | None], dict[Interval, Array]] = defaultdict(dict)
    lengthwise = -taken[ridge]
    steepness = cases.by_wind(lambda _: slope_factor(roof) ** 2 - 1)

    def put(axis: Axis, at: float, onto: Member | None, extent: Interval, force: Array) -> float:
        low, high = roof.seat.along(axis)
        start, end = (min(max(edge, low), high) for edge in extent)
        loads = lines[axis, at, onto]
        loads[start - low, end - low] = loads.get((start - low, end - low), 0) + force
        return (start + end) / 2

    for (box, hip), cell in cells.items():
        down, moment, extent = cell.down, cell.levers[across], box.along(ridge)
        lengthwise = lengthwise + cell.overturning[ridge] + cell.levers[ridge]
        if hip:
            # Jack rafters bring half of a hip face to its own eave, and all that overhangs it.
            middle, (low, high) = sum(extent) / 2, roof.box.along(ridge)
            share, end = 0.5 if low < middle < high else 1.0, first if middle - first < last - middle else last
            landed = put(across, end, None, box.across(ridge), share * down)
            lengthwise, moment, down = (
                lengthwise - share * down * end,
                moment - share * down * landed,
                (1 - share) * down,
            )
        supports = sorted([(near, None), (far, None), *_purlins_under(roof, sum(extent) / 2)], key=lambda line: line[0])
        bay = min(max(bisect_right([at for at, _ in supports], box.centre.across(ridge)), 1), len(supports) - 1)
        (left, on_left), (right, on_right) = supports[bay - 1 : bay + 1]
        beyond = (moment - down * left) / (right - left)
        couple = (cell.overturning[across] - lever * cell.pushes[across]) / (far - near)
        for at, onto, force in (
            (left, on_left, down - beyond),
            (right, on_right, beyond),
            (near, None, -couple),
            (far, None, couple),
        ):
            lengthwise = lengthwise - force * put(ridge, at, onto, extent, force)
            if onto:
                # Wind acts square to a rafter, so a purlin takes 1/cos²α of its vertical part, and the eaves less.
                more, t = steepness * force, (at - near) / (far - near)
                for line, under, part in ((at, onto, more), (near, None, (t - 1) * more), (far, None, -t * more)):
                    put(ridge, line, under, extent, part)
    for at in (near, far):
        for end, sign in ((first, -1), (last, 1)):
            put(ridge, at, None, (end, end), sign * lengthwise / (last - first) / 2)
    return [_line_loads(roof, *key, loads) for key, loads in lines.items()]


def _purlins_under(roof: PlacedRoof, along: float) -> list[tuple[float, Member | None]]:
    """One for each line. Beyond the gables, a purlin goes on as it ends."""
    ridge, found = roof.ridge_along, dict[int, tuple[float, Member | None]]()
    (first, last), (near, far) = roof.seat.along(ridge), roof.seat.across(ridge)
    for member in roof.purlins:
        at, line = member.line.across(ridge), member.line
        inside = Point.of(ridge, at, min(max(along, first), last))
        if near + EDGE < at < far - EDGE and line.beyond(line.locate(inside)[0]) <= OVERHANG:
            found.setdefault(round(at / EDGE), (at, member))
    return list(found.values())


def _line_loads(
    roof: PlacedRoof, axis: Axis, at: float, onto: Member | None, loads: dict[Interval, Array]
) -> LineLoads:
    line = side_line(roof, axis, at)
    walls = [wall for wall in roof.walls if wall.line.runs_along(axis) and abs(wall.line.across(axis) - at) < 1]
    return LineLoads(line, [Load(*extent, force) for extent, force in loads.items()], onto or next(iter(walls), None))


def _on_joists(roof: PlacedRoof, cell: Rectangle, down: Array) -> Patch:
    sides = []
    for axis in AXES:
        (low, high), (start, end) = roof.seat.along(axis), cell.along(axis)
        sides.append((min(max(start, low), high - _RIM), max(min(end, high), low + _RIM)))
    box = Rectangle(*(Point(x, y) for x, y in zip(*sides, strict=True)))
    return Patch(box, down / box.area, Point(cell.centre.x - box.centre.x, cell.centre.y - box.centre.y))


def _slopes(roof: PlacedRoof, cases: Cases, cells: dict[tuple[Rectangle, bool], Cell]) -> list[Loading]:
    ridge = roof.ridge_along
    first, last = roof.seat.along(ridge)
    sides: dict[bool, list[Load]] = defaultdict(list)
    for (box, _), cell in cells.items():
        beyond = roof.spec.shape in ("duopitch", "hipped") and box.centre.across(ridge) > roof.box.centre.across(ridge)
        start, end = (min(max(edge, first), last) - first for edge in box.along(ridge))
        sides[beyond].append(Load(start, end, cell.pushes[OTHER[ridge]]))
    return [Loading.of(loads, cases.size) for loads in sides.values()]
