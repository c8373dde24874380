"""Wind on the facades, as forces on a floor. Wings that lie behind each other each take it whole."""

from collections.abc import Sequence
from typing import NamedTuple

from schemas.plan import Axis
from services.actions import formulas
from services.actions.wall_zones import leeward_formula
from services.building.geometry import AXES, Point, turn
from services.building.loads.cases import Cases, Heading
from services.building.loads.model import Push
from services.building.loads.site import Site
from services.building.outline import Outline, Piece, slabs
from services.members.loading import Array


class Front(NamedTuple):
    """An outline as the wind of one heading meets it. u runs across the wind, from `low` over `width`."""

    heading: Heading
    pieces: Sequence[Piece]
    low: float
    width: float
    depth: float

    @classmethod
    def of(cls, outline: Outline, heading: Heading) -> "Front":
        if heading.is_oblique:
            turned = [turn(corner, -heading.angle) for corner in outline.corners]
            ring = [(round(y, 2), round(x, 2)) for x, y in turned]
        else:
            ring = list(outline.ring(heading.axis))
        us, vs = zip(*ring, strict=True)
        return cls(heading, [p for slab in slabs(ring) for p in slab], min(us), max(us) - min(us), max(vs) - min(vs))

    @property
    def exposed(self) -> float:
        """The width of all facades that face the wind."""
        return sum(piece.width for piece in self.pieces)

    def point(self, u: float, v: float) -> Point:
        heading = self.heading
        return turn(Point(v, u), heading.angle) if heading.is_oblique else Point.of(heading.axis, u, v)

    def pushes(self, at_low: Array, at_high: Array) -> list[Push]:
        """A line load on each piece, which varies linearly over the width."""
        return [self._push(piece, *(self._between(at_low, at_high, u) for u in piece[:2])) for piece in self.pieces]

    def _between(self, at_low: Array, at_high: Array, u: float) -> Array:
        return at_low + (at_high - at_low) * (u - self.low) / self.width

    def _push(self, piece: Piece, first: Array, last: Array) -> Push:
        start, end = self.point(piece.start, sum(piece.first) / 2), self.point(piece.end, sum(piece.last) / 2)
        return Push(start, end, piece.width * first, piece.width * last)

    def by_area(self, force: Array) -> list[Push]:
        depths = [(piece.first[1] - piece.first[0], piece.last[1] - piece.last[0]) for piece in self.pieces]
        area = sum(piece.width * sum(depth) / 2 for piece, depth in zip(self.pieces, depths, strict=True))
        return [
            self._push(piece, force * first / area, force * last / area)
            for piece, (first, last) in zip(self.pieces, depths, strict=True)
        ]

    def twisting(self, moment: Array) -> list[Push]:
        """Forces that add up to nothing but this moment."""
        centre = sum(piece.width * (piece.start + piece.end) / 2 for piece in self.pieces) / self.exposed
        inertia = sum((piece.end - centre) ** 3 - (piece.start - centre) ** 3 for piece in self.pieces) / 3
        return self.pushes(moment * (self.low - centre) / inertia, moment * (self.low + self.width - centre) / inertia)


def coefficients(site: Site, front: Front) -> tuple[float, float]:
    if site.gust is None or not front.heading.is_oblique:
        return site.coefficients[front.heading.axis]
    return formulas.windward_coefficient.plain(site.height, front.depth), leeward_formula(site.german).plain(
        site.height, front.depth
    )


def blown(cases: Cases, site: Site, front: Front, line_load: float) -> list[Push]:
    """In the uneven cases the pressure falls to nothing at one side, while the suction stays."""
    windward, leeward = coefficients(site, front)
    lost = windward / (windward - leeward)
    even = line_load * cases.by_wind(lambda case: (case.heading == front.heading) * case.sign)
    return front.pushes(even * (1 - lost * cases.falling[1]), even * (1 - lost * cases.falling[0]))


def along_axes(heading: Heading, pushes: Sequence[Push]) -> dict[Axis, list[Push]]:
    return {axis: [push.scaled(part) for push in pushes] for axis in AXES if (part := heading.direction.along(axis))}
