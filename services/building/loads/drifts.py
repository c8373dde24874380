"""Snow that drifts against a higher storey, or into the valley between two roofs."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import shapely

from services.actions.snow import FLAT_SHAPE, Drift, GroundSnow, drift_at_step, drift_in_valley
from services.building.geometry import AXES, OTHER, Point, Rectangle, Stretch
from services.building.outline import EDGE
from services.building.plan.model import PlacedRoof, PlacedStorey, Plan

_STEPS = 5
_SLIDING_PITCH = 15


class Bank(NamedTuple):
    """Snow of this depth, as a pressure, lies in a rectangle. It comes from an obstacle, which stays clear of it."""

    box: Rectangle
    fraction: float  # of the way from the roof's own snow to the peak
    peak: float
    source: PlacedRoof | None

    def beyond(self, own: float) -> float:
        return self.fraction * max(self.peak - own, 0)


def banks(plan: Plan, storey: PlacedStorey, snow: GroundSnow) -> list[Bank]:
    found = list(_at_steps(plan, storey, snow))
    for roof in storey.roofs:
        for edge in _sides(roof.box) if roof.has_attic else ():
            sheds = roof.spec.shape == "hipped" or edge.runs_along(roof.ridge_along)
            step = roof.spec.knee_wall_mm if sheds else roof.height
            drifts = [drift_in_valley(roof.spec.pitch_deg, roof.box.size(OTHER[roof.ridge_along]) / 2)] if sheds else []
            if step > 0:
                drifts.append(drift_at_step(snow, step, _width(storey, edge), _shedding([roof], edge)))
            found += _beside(edge, max(drifts), snow, roof)
    return found


def _at_steps(plan: Plan, storey: PlacedStorey, snow: GroundSnow) -> Iterator[Bank]:
    above = plan.above(storey)
    for edge in above.outline.edges if above else ():
        line = shapely.LineString([edge.start, edge.end])
        higher = [upper for upper in plan.storeys[storey.number :] if upper.outline.polygon.dwithin(line, EDGE)]
        drift = drift_at_step(
            snow, higher[-1].top - storey.top, _width(storey, edge), _shedding(higher[-1].roofs, edge)
        )
        yield from _beside(edge, drift, snow, None)


def _sides(box: Rectangle) -> list[Stretch]:
    """Anticlockwise."""
    corners = [box.low, Point(box.high.x, box.low.y), box.high, Point(box.low.x, box.high.y)]
    return [Stretch.between(a, b) for a, b in zip(corners, [*corners[1:], corners[0]], strict=True)]


def _width(storey: PlacedStorey, edge: Stretch) -> float:
    return storey.outline.box.size(min(AXES, key=lambda axis: abs(edge.component(axis))))


def _shedding(roofs: Sequence[PlacedRoof], edge: Stretch) -> float:
    """The plan width of the widest slope that may shed its snow over an edge."""
    widths = [
        roof.box.size(OTHER[roof.ridge_along]) / (1 if roof.spec.shape == "monopitch" else 2) + roof.spec.overhang_mm
        for roof in roofs
        if roof.spec.pitch_deg > _SLIDING_PITCH and (roof.spec.shape == "hipped" or edge.runs_along(roof.ridge_along))
    ]
    return max(widths, default=0.0)


def _beside(edge: Stretch, drift: Drift, snow: GroundSnow, source: PlacedRoof | None) -> Iterator[Bank]:
    """The triangle as steps, to the right of the edge, which is outside."""
    if drift.peak <= FLAT_SHAPE:
        return
    for step in range(_STEPS):
        offsets = [drift.length * (step + far) / _STEPS for far in (0, 1)]
        corners = [Point(x + d * edge.sin, y - d * edge.cos) for x, y in (edge.start, edge.end) for d in offsets]
        yield Bank(Rectangle.around(*corners), 1 - (step + 0.5) / _STEPS, drift.peak * snow.s_k["value"], source)
