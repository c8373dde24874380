"""A storey's outline. Coordinates are relative to the building's origin."""

from collections.abc import Sequence
from itertools import combinations, pairwise
from math import hypot
from typing import NamedTuple

from schemas.building import Axis
from services.proof.refusal import Refusal

AXES: tuple[Axis, Axis] = ("x", "y")
Interval = tuple[float, float]
Spread = tuple[float, Interval]  # an amount that lies evenly over an extent


class Point(NamedTuple):
    x: float
    y: float

    def across(self, direction: Axis) -> float:
        """The coordinate along which a floor spans when it is loaded in this direction."""
        return self.y if direction == "x" else self.x

    def along(self, direction: Axis) -> float:
        return self.x if direction == "x" else self.y


class Outline:
    def __init__(self, corners: Sequence[Point], pointer: str) -> None:
        self.corners = corners
        self.edges = list(pairwise([*corners, corners[0]]))
        self._extents = {axis: _extent([corner.across(axis) for corner in corners]) for axis in AXES}
        for axis in AXES:
            if not 1000 <= self.width(axis) <= 300_000:
                raise Refusal(pointer, "out_of_range", "The outline must measure from 1000 to 300000 mm each way.")
        self.area = abs(sum(a.x * b.y - b.x * a.y for a, b in self.edges)) / 2
        if self.area < 1e6 or any(_cross(*first, *second) for first, second in combinations(self.edges, 2)):
            raise Refusal(
                pointer, "invalid_outline", "List the corners in order around the storey, with no edges crossing."
            )

    def extent(self, direction: Axis) -> Interval:
        """Where wind from this direction meets the storey."""
        return self._extents[direction]

    def width(self, direction: Axis) -> float:
        return self._extents[direction][1] - self._extents[direction][0]

    def holds(self, point: Point, margin: float) -> bool:
        inside = any(low <= point.y <= high for low, high in self._section("y", point.x))
        return inside or any(_distance(point, *edge) <= margin for edge in self.edges)

    def slices(self, direction: Axis) -> list[Spread]:
        """How the floor's area lies across the direction: (share, extent) between each corner and the next."""
        extents = pairwise(sorted({corner.across(direction) for corner in self.corners}))
        areas = [
            ((end - start) * sum(b - a for a, b in self._section(direction, (start + end) / 2)), (start, end))
            for start, end in extents
        ]
        total = sum(area for area, _ in areas)
        return [(area / total, extent) for area, extent in areas]

    def deepest_strip(self, direction: Axis, start: float, end: float) -> Interval:
        """The deepest rectangle of floor that runs unbroken from start to end."""
        bends = [u for corner in self.corners if start < (u := corner.across(direction)) < end]
        strips = [(float("-inf"), float("inf"))]
        for u in (start + 1e-3, end - 1e-3, *(bend + side for bend in bends for side in (-1e-3, 1e-3))):
            overlaps = [(max(a, c), min(b, d)) for a, b in strips for c, d in self._section(direction, u)]
            strips = [(low, high) for low, high in overlaps if low < high]
        return max(strips, key=lambda strip: strip[1] - strip[0], default=(0.0, 0.0))

    def _section(self, direction: Axis, u: float) -> list[Interval]:
        cuts = []
        for a, b in self.edges:
            u_a, u_b = a.across(direction), b.across(direction)
            if (u_a <= u) != (u_b <= u):
                cuts.append(a.along(direction) + (b.along(direction) - a.along(direction)) * (u - u_a) / (u_b - u_a))
        cuts.sort()
        return list(zip(cuts[::2], cuts[1::2], strict=True))


def _extent(values: list[float]) -> Interval:
    return min(values), max(values)


def _distance(point: Point, a: Point, b: Point) -> float:
    dx, dy = b.x - a.x, b.y - a.y
    along = min(max(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy or 1), 0), 1)
    return hypot(point.x - a.x - along * dx, point.y - a.y - along * dy)


def _cross(a: Point, b: Point, c: Point, d: Point) -> bool:
    def turn(p: Point, q: Point, r: Point) -> float:
        return (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x)

    return turn(a, b, c) * turn(a, b, d) < 0 and turn(c, d, a) * turn(c, d, b) < 0
