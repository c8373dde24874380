"""Which way the joists run."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely import Polygon

from schemas.plan import Axis
from services.building.geometry import AXES, OTHER, Point, Stretch
from services.building.outline import EDGE
from services.drafting.lines import edges, offset_of
from services.drafting.parts import Bar

_STEP = 400
_WIDEST_SPACING = 1300


def spans(outline: Polygon, carriers: Sequence[Stretch], direction: Axis) -> list[float]:
    """Of joists at even steps. The floor's edges count as supports, since each gets a wall or a beam."""
    lines = [
        (
            line.start.across(direction),
            line.end.across(direction),
            line.start.along(direction),
            line.end.along(direction),
        )
        for line in (*carriers, *edges(outline))
        if not line.runs_along(direction)
    ]
    across = [Point(x, y).across(direction) for x, y in outline.exterior.coords]
    found = []
    for u in np.arange(min(across) + _STEP + 1, max(across) - _STEP, _STEP).tolist():
        under = sorted(v + (w - v) * (u - a) / (b - a) for a, b, v, w in lines if min(a, b) <= u <= max(a, b))
        found += [
            b - a for a, b in pairwise(under) if shapely.contains_xy(outline, *Point.of(direction, u, (a + b) / 2))
        ]
    return found or [0.0]


def effort(lengths: Sequence[float]) -> float:
    """Grows with the deflection of long joists, so that a few of them count."""
    return sum(length**4 for length in lengths)


def shortest_way(outline: Polygon, carriers: Sequence[Stretch]) -> Axis:
    return min(AXES, key=lambda axis: (_overhanging(outline, carriers, axis), effort(spans(outline, carriers, axis))))


def _overhanging(outline: Polygon, carriers: Sequence[Stretch], direction: Axis) -> float:
    """The length of skew facade that the joists meet at so flat an angle that they end far beyond its wall."""
    total = 0.0
    for edge in (edge for edge in edges(outline) if not any(map(edge.runs_along, AXES))):
        offset = min((offset_of(edge, line) for line in carriers if edge.shared_with(line, EDGE)), default=0.0)
        total += edge.length * (offset > EDGE * abs(edge.component(OTHER[direction])))
    return total


def modelled_joists(beams: Sequence[Bar]) -> list[Bar]:
    """Beams with alike neighbours close by, where there are rows of them."""

    def has_neighbour(beam: Bar) -> bool:
        return any(
            other is not beam
            and abs(other.width - beam.width) + abs(other.top - other.bottom - beam.top + beam.bottom) < 10
            and other.line.locate(beam.line.middle)[1] > 2 * beam.width
            and (shared := beam.line.shared_with(other.line, _WIDEST_SPACING)) is not None
            and shared[1] - shared[0] > beam.line.length / 2
            for other in beams
        )

    joists = [beam for beam in beams if has_neighbour(beam)]
    return joists if len(joists) >= 4 else []
