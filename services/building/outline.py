"""A storey's outline, and its cuts along a direction. u runs across that direction and v along it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import shapely
from shapely import LineString, Polygon

from schemas.plan import Axis
from services.building.geometry import AXES, Interval, Point, Rectangle, Stretch
from services.proof.refusal import Refusal

# An outline runs along the facades and a wall along its axis, so the two may miss each other by this much.
WALL_THICKNESS = 300
# The widest edge of floor that goes to the last support, and the deepest that an outer wall stands behind its facade.
EDGE = 500
Ring = Sequence[tuple[float, float]]


class Piece(NamedTuple):
    """A trapezoid between two cuts, with its extent along each."""

    start: float
    end: float
    first: Interval
    last: Interval

    @property
    def width(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> Interval:
        return self.at((self.start + self.end) / 2)

    def at(self, u: float) -> Interval:
        t = (u - self.start) / self.width
        return self.first[0] + t * (self.last[0] - self.first[0]), self.first[1] + t * (self.last[1] - self.first[1])


def slabs(ring: Ring, cuts: Iterable[float] = ()) -> list[list[Piece]]:
    """Cut at every corner and at `cuts`: between each cut and the next, the pieces in the order of v."""
    corners = {u for u, _ in ring}
    low, high = min(corners), max(corners)
    edges = [sorted(edge) for edge in pairwise([*ring, ring[0]]) if edge[0][0] != edge[1][0]]
    found = []
    for start, end in pairwise(sorted(corners | {u for u in cuts if low < u < high})):
        crossing = [
            (a[1] + (b[1] - a[1]) * (start - a[0]) / (b[0] - a[0]), a[1] + (b[1] - a[1]) * (end - a[0]) / (b[0] - a[0]))
            for a, b in edges
            if a[0] <= start and end <= b[0]
        ]
        crossing.sort(key=sum)
        pairs = zip(crossing[::2], crossing[1::2], strict=True)
        found.append([Piece(start, end, (near[0], far[0]), (near[1], far[1])) for near, far in pairs])
    return found


@dataclass(frozen=True, slots=True)
class Outline:
    """The corners run anticlockwise, and none lies on a straight edge."""

    corners: tuple[Point, ...]
    polygon: Polygon
    box: Rectangle
    is_box: bool

    @classmethod
    def of(cls, corners: Sequence[Point], pointer: str) -> "Outline":
        box = Rectangle.around(*corners)
        if not all(1000 <= box.size(axis) <= 300_000 for axis in AXES):
            raise Refusal(pointer, "out_of_range", "The outline must measure from 1000 to 300000 mm each way.")
        polygon = Polygon(corners)
        if not polygon.is_valid or polygon.area < 1e6:
            raise Refusal(
                pointer, "invalid_outline", "List the corners in order around the storey, with no edges crossing."
            )
        ring = shapely.orient_polygons(polygon).normalize().reverse().simplify(0.02)
        shapely.prepare(polygon)
        kept = tuple(Point(x, y) for x, y in shapely.get_coordinates(ring)[:-1].tolist())
        return cls(kept, polygon, box, polygon.equals(polygon.envelope))

    @property
    def edges(self) -> list[Stretch]:
        return [Stretch.between(a, b) for a, b in pairwise([*self.corners, self.corners[0]])]

    def ring(self, direction: Axis) -> Ring:
        return [(corner.across(direction), corner.along(direction)) for corner in self.corners]

    def pieces(self, direction: Axis) -> list[Piece]:
        return [piece for slab in slabs(self.ring(direction)) for piece in slab]

    def holds(self, point: Point, margin: float) -> bool:
        return bool(shapely.intersects_xy(self.polygon, *point) or self.polygon.dwithin(shapely.Point(point), margin))

    def holds_line(self, line: Stretch, margin: float) -> bool:
        room = self.box.grown(margin)
        if self.is_box and room.holds(line.start) and room.holds(line.end):
            return True
        path = LineString([line.start, line.end])
        return bool(self.polygon.covers(path) or self.polygon.buffer(margin, join_style="mitre").covers(path))

    def re_entrant_corners(self) -> list[tuple[Stretch, Stretch]]:
        """The edges that lead to each such corner and away from it."""
        edges = self.edges
        return [(a, b) for a, b in pairwise([*edges, edges[0]]) if a.cos * b.sin - a.sin * b.cos < -0.25]
