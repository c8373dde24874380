"""Finds the wall that a stud stands on."""

from collections import defaultdict
from dataclasses import dataclass, field
from math import ceil, floor
from typing import NamedTuple

from schemas.base import Category
from schemas.building import Axis
from services.building.outline import Point
from services.building.plan import PlacedStorey, PlacedWall
from services.proof.refusal import Refusal

# A stud this far off the axis or the end of a wall below still stands on it.
_REACH = 150
_SNAP = 50
_PARALLEL = 0.035
_CELL = 2000

Forces = dict[Category, dict[float, float]]  # by category, then by position along the wall


def _forces() -> Forces:
    return defaultdict(lambda: defaultdict(float))


@dataclass(slots=True)
class Received:
    """Characteristic forces on a wall's top. Overturning is for a load on the building towards +x or +y."""

    vertical: Forces = field(default_factory=_forces)
    overturning: dict[Axis, Forces] = field(default_factory=lambda: {"x": _forces(), "y": _forces()})


class Support(NamedTuple):
    wall: PlacedWall
    position: float

    def is_lintel(self) -> bool:
        return any(_SNAP < self.position - hole.x_mm < hole.width_mm - _SNAP for hole in self.wall.wall.openings)


class Supports:
    """The walls of one storey, filed by grid cell so that finding one does not take longer in a larger building."""

    def __init__(self, storey: PlacedStorey) -> None:
        self._cells: dict[tuple[int, int], dict[PlacedWall, None]] = defaultdict(dict)
        for wall in storey.walls + storey.idle:
            steps = ceil(wall.wall.length_mm / 500)
            cells: set[tuple[int, int]] = set()
            for step in range(steps + 1):
                x, y = wall.at(wall.wall.length_mm * step / steps)
                cells.update(_cell(x + dx, y + dy) for dx in (-500, 500) for dy in (-500, 500))
            for other in {other: None for cell in sorted(cells) for other in self._cells[cell]}:
                _refuse_overlap(wall, other)
            for cell in cells:
                self._cells[cell][wall] = None

    def under(self, above: PlacedWall, point: Point, bracing_only: bool) -> Support | None:
        found = []
        for wall in self._cells.get(_cell(*point), ()):
            (along, aside), length = _relative(wall, point), wall.wall.length_mm
            beyond = max(-along, along - length, 0)
            if (
                _parallel(wall, above)
                and aside <= _REACH
                and beyond <= _REACH
                and (wall.bracing.resistance or not bracing_only)
            ):
                position = 0.0 if along < _SNAP else length if along > length - _SNAP else round(along, 2)
                # Where two walls meet under the stud, it belongs to the one under the rest of its own wall.
                distance = abs(_relative(wall, above.at(above.wall.length_mm / 2))[0] - length / 2) - length / 2
                found.append(((round(aside + beyond), round(distance)), Support(wall, position)))
        return min(found, key=lambda entry: entry[0])[1] if found else None


def _relative(wall: PlacedWall, point: Point) -> tuple[float, float]:
    """How far along the wall's axis a point is, and how far off it."""
    dx, dy = point.x - wall.start.x, point.y - wall.start.y
    return dx * wall.cos + dy * wall.sin, abs(dy * wall.cos - dx * wall.sin)


def _parallel(first: PlacedWall, second: PlacedWall) -> bool:
    return abs(first.cos * second.sin - first.sin * second.cos) < _PARALLEL


def _refuse_overlap(wall: PlacedWall, other: PlacedWall) -> None:
    """A wall that a model holds twice would count twice."""
    if not (wall.bracing.resistance and other.bracing.resistance and _parallel(wall, other)):
        return
    (start, start_aside), (end, end_aside) = _relative(other, wall.start), _relative(other, wall.end)
    shared = min(max(start, end), other.wall.length_mm) - max(min(start, end), 0)
    if shared > _REACH and max(start_aside, end_aside) < min(wall.wall.frame.depth_mm, other.wall.frame.depth_mm) / 2:
        raise Refusal(
            f"{wall.pointer}/start",
            "walls_overlap",
            f"Walls '{other.spec.id}' and '{wall.spec.id}' share {shared:.0f} mm of their length. "
            "Remove or shorten one.",
        )


def _cell(x: float, y: float) -> tuple[int, int]:
    return floor(x / _CELL), floor(y / _CELL)
