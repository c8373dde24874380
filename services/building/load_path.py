"""Carries the stud forces of each wall down to the wall that it stands on."""

from collections import defaultdict
from dataclasses import dataclass, field
from math import ceil, floor

from schemas.base import Category
from schemas.building import Axis
from services.building.outline import Point
from services.building.plan import PlacedWall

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


class Supports:
    """The walls of one storey, filed by grid cell so that finding one does not take longer in a larger building."""

    def __init__(self, walls: list[PlacedWall]) -> None:
        self._cells: dict[tuple[int, int], dict[PlacedWall, None]] = defaultdict(dict)
        for wall in walls:
            steps = ceil(wall.wall.length_mm / 500)
            for step in range(steps + 1):
                x, y = wall.at(wall.wall.length_mm * step / steps)
                for cell in {_cell(x + dx, y + dy) for dx in (-500, 500) for dy in (-500, 500)}:
                    self._cells[cell][wall] = None

    def under(self, above: PlacedWall, point: Point) -> tuple[PlacedWall, float] | None:
        """The wall that a stud stands on, and where along it."""
        found = []
        middle = above.at(above.wall.length_mm / 2)
        for wall in self._cells.get(_cell(*point), ()):
            cos, sin, length = wall.cos, wall.sin, wall.wall.length_mm
            along = (point.x - wall.start.x) * cos + (point.y - wall.start.y) * sin
            aside = abs((point.y - wall.start.y) * cos - (point.x - wall.start.x) * sin)
            beyond = max(-along, along - length, 0)
            if abs(cos * above.sin - sin * above.cos) < _PARALLEL and aside <= _REACH and beyond <= _REACH:
                position = 0.0 if along < _SNAP else length if along > length - _SNAP else round(along, 2)
                # Where two walls meet under the stud, it belongs to the one under the rest of its own wall.
                distance = (
                    abs((middle.x - wall.start.x) * cos + (middle.y - wall.start.y) * sin - length / 2) - length / 2
                )
                found.append(((round(aside + beyond), round(distance)), wall, position))
        return min(found, key=lambda entry: entry[0])[1:] if found else None


def _cell(x: float, y: float) -> tuple[int, int]:
    return floor(x / _CELL), floor(y / _CELL)
