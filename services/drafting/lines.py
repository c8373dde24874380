"""Small helpers for lines and shapes in plan."""

from collections.abc import Iterable
from itertools import pairwise

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from schemas.plan import PlanPoint
from services.building.geometry import Axes, Interval, Point, Stretch
from services.drafting.solids import polygons

# The sine of ten degrees: flatter lines meet too far from where they end.
_CROSSING = 0.17


def plan_point(axes: Axes, point: Point) -> PlanPoint:
    """Back in the model's coordinates."""
    place = axes.place(point)
    return PlanPoint(x_mm=round(place["x_mm"], 2), y_mm=round(place["y_mm"], 2))


def crossing(line: Stretch, other: Stretch) -> tuple[float, float] | None:
    """How far along each of them the two lines meet."""
    sine = line.cos * other.sin - line.sin * other.cos
    if abs(sine) < _CROSSING:
        return None
    dx, dy = other.start.x - line.start.x, other.start.y - line.start.y
    return (dx * other.sin - dy * other.cos) / sine, (dx * line.sin - dy * line.cos) / sine


def extent_on(line: Stretch, other: Stretch) -> Interval:
    first, last = sorted(line.locate(end)[0] for end in (other.start, other.end))
    return first, last


def offset_of(line: Stretch, other: Stretch) -> float:
    """How far the other lies beside the line, where the two are nearest."""
    return other.locate(line.at(line.clamp(line.locate(other.middle)[0])))[1]


def onto(line: Stretch, other: Stretch) -> Stretch:
    return Stretch.between(*(other.at(other.locate(end)[0]) for end in (line.start, line.end)))


def through(line: Stretch, point: Point) -> Stretch:
    """Moved sideways."""
    return onto(line, Stretch.between(point, Point(point.x + 1000 * line.cos, point.y + 1000 * line.sin)))


def part(line: Stretch, start: float, end: float) -> Stretch:
    return Stretch.between(line.at(start), line.at(end))


def path(line: Stretch) -> shapely.LineString:
    return shapely.LineString([line.start, line.end])


def strip(line: Stretch, width: float) -> BaseGeometry:
    return path(line).buffer(width / 2, cap_style="flat")


def edges(shape: BaseGeometry) -> list[Stretch]:
    rings = (polygon.exterior.coords for polygon in polygons(shape))
    return [Stretch.between(Point(*a), Point(*b)) for ring in rings for a, b in pairwise(ring) if a != b]


def united(shapes: Iterable[BaseGeometry]) -> BaseGeometry:
    listed = list(shapes)
    return shapely.union_all(listed) if listed else Polygon()


def grown(shape: BaseGeometry, margin: float) -> BaseGeometry:
    return shape.buffer(margin, join_style="mitre")
