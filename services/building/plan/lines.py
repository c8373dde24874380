"""Wall lines: the walls that hold a floor at one place, for a load along one axis."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import shapely

from schemas.plan import Axis
from services.building.geometry import Interval, Point, Rectangle, gap, without
from services.building.outline import WALL_THICKNESS
from services.building.plan.model import Bracing, PlacedStorey

_FAR = 1e6


class WallLine(NamedTuple):
    """It lies where its walls' forces have their resultant, so that moments balance too."""

    position: float
    walls: Sequence[Bracing]
    # The floor that it collects from.
    band: Rectangle


def wall_lines(storey: PlacedStorey, direction: Axis) -> list[WallLine]:
    walls = [wall for wall in storey.bracing if abs(wall.line.component(direction)) > 0.5]
    lines = [line for group in _chained(walls, direction) for line in _within_floor(storey, group, direction)]
    return sorted(lines, key=lambda line: (line.position, line.band.along(direction)))


def parts_of(storey: PlacedStorey, line: WallLine, direction: Axis) -> list[tuple[Interval, list[Bracing]]]:
    """The stretches that openings leave of a line, each with its walls. A wall that runs on bridges an opening."""
    extents = {wall: wall.line.extent(direction) for wall in line.walls}
    voids = [
        along
        for opening in storey.floor.openings
        if gap(opening.box.across(direction), (line.position, line.position)) <= 0
        and all(abs(edge - line.position) > WALL_THICKNESS for edge in opening.box.across(direction))
        for along in without(opening.box.along(direction), extents.values())
        if along[1] - along[0] > WALL_THICKNESS
    ]
    parts = without(line.band.along(direction), voids) or [line.band.along(direction)]
    nearest = {wall: min(parts, key=partial(gap, extent)) for wall, extent in extents.items()}
    return [(part, [wall for wall in line.walls if nearest[wall] is part]) for part in parts]


def _chained(walls: Sequence[Bracing], direction: Axis) -> list[list[Bracing]]:
    groups: list[list[Bracing]] = []
    reached = -_FAR
    for wall in sorted(walls, key=lambda wall: wall.line.across(direction)):
        position = wall.line.across(direction)
        if position - reached > WALL_THICKNESS:
            groups.append([])
        groups[-1].append(wall)
        reached = position
    return groups


def _within_floor(storey: PlacedStorey, group: list[Bracing], direction: Axis) -> list[WallLine]:
    """A line ends where the floor does."""
    positions = [wall.line.across(direction) for wall in group]
    margin = WALL_THICKNESS + 1
    strip = Rectangle(
        Point.of(direction, positions[0] - margin, -_FAR), Point.of(direction, positions[-1] + margin, _FAR)
    )
    parts = [part for part in shapely.get_parts(storey.outline.polygon & shapely.box(*strip.bounds)) if part.area]
    members: dict[int, list[Bracing]] = {}
    for wall in group:
        index = int(shapely.distance(parts, shapely.Point(wall.line.middle)).argmin()) if len(parts) > 1 else 0
        members.setdefault(index, []).append(wall)
    if len(members) > 1:
        return [
            line
            for walls in members.values()
            for chain in _chained(walls, direction)
            for line in _within_floor(storey, chain, direction)
        ]
    x_low, y_low, x_high, y_high = parts[next(iter(members))].bounds if parts else storey.outline.box.bounds
    resistance = sum(wall.resistance for wall in group)
    position = sum(wall.resistance * at for wall, at in zip(group, positions, strict=True)) / resistance
    return [WallLine(round(position, 6), group, Rectangle(Point(x_low, y_low), Point(x_high, y_high)))]
