"""The elements of the house as simple shapes, on the plan's own axes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import atan, degrees, hypot
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from services.actions.roof_tables import FLAT_BELOW_DEG
from services.building.geometry import Axes, Point, Stretch, turn
from services.drafting.lines import edges, strip, united
from services.drafting.measure import WallShape
from services.drafting.solids import Solid, Triangles, area_vectors, opened, silhouette

# The cosine of 76°: a steeper face is no roof.
_UPRIGHT = 0.24
_MOST_PLANES = 60
# The sine of one degree.
_SQUARE = 0.0175


class Slab(NamedTuple):
    id: str
    plan: BaseGeometry
    bottom: float
    top: float
    is_roof: bool


class Slope(NamedTuple):
    """A plane top face of a roof."""

    id: str
    plan: BaseGeometry
    gradient: Point
    height_at_origin: float

    @property
    def pitch(self) -> float:
        return degrees(atan(hypot(*self.gradient)))

    def height(self, point: Point) -> float:
        return self.height_at_origin + self.gradient.x * point.x + self.gradient.y * point.y

    def heights_over(self, region: BaseGeometry) -> list[float]:
        return [self.height(Point(x, y)) for x, y in shapely.get_coordinates(self.plan & region).tolist()]


class Bar(NamedTuple):
    """A beam or a column, by the smallest rectangle around its plan."""

    solid: Solid
    line: Stretch
    width: float
    bottom: float
    top: float

    @property
    def id(self) -> str:
        return self.solid.id

    @property
    def plan(self) -> BaseGeometry:
        return strip(self.line, self.width)


@dataclass(frozen=True, slots=True)
class House:
    walls: Sequence[WallShape]
    slabs: Sequence[Slab]
    slopes: Sequence[Slope]
    beams: Sequence[Bar]
    columns: Sequence[Bar]
    glazing: Sequence[Bar]
    # Chimneys and proxies, and the slabs that are shaped like a chimney.
    objects: Sequence[Solid]

    def roofing(self, slabs: Iterable[Slab]) -> BaseGeometry:
        """What its slopes and these slabs cover."""
        return united([*(slope.plan for slope in self.slopes), *(slab.plan for slab in slabs)])


def on_axes(wall: WallShape, axes: Axes) -> WallShape:
    """A wall within a degree of an axis is turned onto it."""
    start, end = (turn(Point(p.x - axes.anchor.x, p.y - axes.anchor.y), -axes.rotation) for p in _ends(wall.line))
    footprint = shapely.transform(wall.footprint, lambda points: _turned(points, axes))
    return replace(wall, line=squared(Stretch.between(start, end)), footprint=footprint)


def squared(line: Stretch) -> Stretch:
    (start, end), middle = _ends(line), line.middle
    if abs(line.sin) < _SQUARE:
        return Stretch.between(Point(start.x, middle.y), Point(end.x, middle.y))
    if abs(line.cos) < _SQUARE:
        return Stretch.between(Point(middle.x, start.y), Point(middle.x, end.y))
    return line


def bar_of(solid: Solid, axes: Axes) -> Bar | None:
    points = on_plan_axes(solid, axes).reshape(-1, 3)
    sides = edges(shapely.MultiPoint(points[:, :2]).minimum_rotated_rectangle)
    if len(sides) != 4:
        return None
    ends = min((sides[::2], sides[1::2]), key=lambda pair: pair[0].length)
    line = Stretch.between(*sorted((end.middle for end in ends), key=lambda point: point.x + point.y))
    return Bar(solid, squared(line), ends[0].length, float(points[:, 2].min()), float(points[:, 2].max()))


def surfaces_of(solid: Solid, axes: Axes) -> Iterator[Slab | Slope]:
    """Told apart by their pitch, since a roof is not always filed as one."""
    planes = list(_planes(solid.id, on_plan_axes(solid, axes)))
    tops = [plane for plane in planes if not _is_covered(plane, planes)]
    yield from (plane for plane in tops if plane.pitch >= FLAT_BELOW_DEG)
    for plane in (plane for plane in tops if plane.pitch < FLAT_BELOW_DEG):
        under = [z for other in planes for z in other.heights_over(plane.plan.buffer(-50))]
        top = max(plane.heights_over(plane.plan))
        yield Slab(solid.id, plane.plan, min(under, default=top), top, solid.kind == "roof")


def _planes(id: str, triangles: Triangles) -> Iterator[Slope]:
    vectors = area_vectors(triangles)
    lying = np.abs(vectors[:, 2]) > np.maximum(_UPRIGHT * np.linalg.norm(vectors, axis=1), 1)
    triangles, vectors = triangles[lying], vectors[lying]
    for _ in range(_MOST_PLANES):
        if not len(triangles):
            return
        largest = np.argmax(np.abs(vectors[:, 2]))
        gradient = -vectors[largest, :2] / vectors[largest, 2]
        heights = triangles[..., 2] - triangles[..., :2] @ gradient
        within = np.abs(heights - heights[largest, 0]).max(axis=1) < 5
        plan = silhouette(triangles[within, :, :2])
        # The cut edges of a roof are narrow faces too.
        if not opened(plan, 200).is_empty:
            yield Slope(id, plan, Point(*gradient.tolist()), float(heights[largest, 0]))
        triangles, vectors = triangles[~within], vectors[~within]


def _is_covered(plane: Slope, planes: Sequence[Slope]) -> bool:
    shared = ((other, plane.plan & other.plan) for other in planes if other is not plane)
    middles = ((other, both.area, Point(*both.centroid.coords[0])) for other, both in shared if both.area)
    return sum(area for other, area, at in middles if other.height(at) > plane.height(at)) > plane.plan.area / 2


def _ends(line: Stretch) -> tuple[Point, Point]:
    return line.start, line.end


def on_plan_axes(solid: Solid, axes: Axes) -> Triangles:
    return np.concatenate([_turned(solid.triangles[..., :2], axes), solid.triangles[..., 2:]], axis=2)


def _turned(points: Triangles, axes: Axes) -> Triangles:
    rows = np.array([turn(unit, -axes.rotation) for unit in (Point(1, 0), Point(0, 1))])
    return np.asarray((points - axes.anchor) @ rows, dtype=np.float64)
