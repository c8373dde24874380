"""Points and lines in plan, on the plan's own axes."""

from collections.abc import Iterable
from math import atan2, cos, degrees, hypot, radians, sin
from typing import NamedTuple

from schemas.building import BuildingRequest
from schemas.handover import Place
from schemas.plan import Axis, PlanPoint

AXES: tuple[Axis, Axis] = ("x", "y")
OTHER: dict[Axis, Axis] = {"x": "y", "y": "x"}
Interval = tuple[float, float]
# The sine of two degrees.
PARALLEL = 0.035


class Point(NamedTuple):
    x: float
    y: float

    @classmethod
    def of(cls, direction: Axis, across: float, along: float) -> "Point":
        return cls(along, across) if direction == "x" else cls(across, along)

    def across(self, direction: Axis) -> float:
        """The coordinate along which a floor spans when it is loaded in this direction."""
        return self.y if direction == "x" else self.x

    def along(self, direction: Axis) -> float:
        return self.x if direction == "x" else self.y


class Rectangle(NamedTuple):
    low: Point
    high: Point

    @classmethod
    def around(cls, *points: Point) -> "Rectangle":
        xs, ys = zip(*points, strict=True)
        return cls(Point(min(xs), min(ys)), Point(max(xs), max(ys)))

    def across(self, direction: Axis) -> Interval:
        return (self.low.y, self.high.y) if direction == "x" else (self.low.x, self.high.x)

    def along(self, direction: Axis) -> Interval:
        return (self.low.x, self.high.x) if direction == "x" else (self.low.y, self.high.y)

    def size(self, direction: Axis) -> float:
        return self.high.along(direction) - self.low.along(direction)

    def grown(self, margin: float) -> "Rectangle":
        low, high = self
        return Rectangle(Point(low.x - margin, low.y - margin), Point(high.x + margin, high.y + margin))

    def holds(self, point: Point) -> bool:
        return self.low.x <= point.x < self.high.x and self.low.y <= point.y < self.high.y

    def overlap(self, other: "Rectangle") -> "Rectangle | None":
        low = Point(max(self.low.x, other.low.x), max(self.low.y, other.low.y))
        high = Point(min(self.high.x, other.high.x), min(self.high.y, other.high.y))
        return Rectangle(low, high) if low.x < high.x and low.y < high.y else None

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        return (*self.low, *self.high)

    @property
    def centre(self) -> Point:
        return Point((self.low.x + self.high.x) / 2, (self.low.y + self.high.y) / 2)

    @property
    def area(self) -> float:
        return (self.high.x - self.low.x) * (self.high.y - self.low.y)


class Stretch(NamedTuple):
    """A straight line from its start to its end. One without length points along x."""

    start: Point
    end: Point
    length: float
    cos: float
    sin: float

    @classmethod
    def between(cls, start: Point, end: Point) -> "Stretch":
        length = hypot(end.x - start.x, end.y - start.y)
        if not length:
            return cls(start, end, 0.0, 1.0, 0.0)
        return cls(start, end, round(length, 2), (end.x - start.x) / length, (end.y - start.y) / length)

    @property
    def middle(self) -> Point:
        return Point((self.start.x + self.end.x) / 2, (self.start.y + self.end.y) / 2)

    def across(self, direction: Axis) -> float:
        """Of its middle."""
        return (self.start.y + self.end.y) / 2 if direction == "x" else (self.start.x + self.end.x) / 2

    def extent(self, direction: Axis) -> Interval:
        first, last = (self.start.x, self.end.x) if direction == "x" else (self.start.y, self.end.y)
        return (first, last) if first < last else (last, first)

    def at(self, distance: float) -> Point:
        return Point(self.start.x + distance * self.cos, self.start.y + distance * self.sin)

    def component(self, direction: Axis) -> float:
        return self.cos if direction == "x" else self.sin

    def runs_along(self, direction: Axis) -> bool:
        return abs(self.component(OTHER[direction])) < PARALLEL

    def lever(self) -> float:
        """The moment about the origin of a unit force along the line."""
        return self.start.x * self.sin - self.start.y * self.cos

    def locate(self, point: Point) -> tuple[float, float]:
        """How far along the line a point is, and how far off it."""
        dx, dy = point.x - self.start.x, point.y - self.start.y
        return dx * self.cos + dy * self.sin, abs(dy * self.cos - dx * self.sin)

    def beyond(self, distance: float) -> float:
        return max(-distance, distance - self.length, 0.0)

    def distance(self, point: Point) -> float:
        along, aside = self.locate(point)
        return hypot(self.beyond(along), aside)

    def clamp(self, distance: float) -> float:
        return min(max(distance, 0.0), self.length)

    def nearest(self, point: Point) -> float:
        """How far along the line its point nearest to this one is."""
        return self.clamp((point.x - self.start.x) * self.cos + (point.y - self.start.y) * self.sin)

    def is_parallel(self, other: "Stretch") -> bool:
        return abs(self.cos * other.sin - self.sin * other.cos) < PARALLEL

    def shared_with(self, other: "Stretch", aside: float) -> Interval | None:
        """The part of this line that has the other beside it, no further off than `aside`."""
        if not self.is_parallel(other):
            return None
        first, last = sorted((self.nearest(other.start), self.nearest(other.end)))
        return (first, last) if first < last and other.locate(self.at((first + last) / 2))[1] <= aside else None


class Axes(NamedTuple):
    """The plan's own axes. Their origin is near the house: moments about a survey's origin would lose every digit."""

    anchor: Point
    rotation: float
    shift: Point

    @classmethod
    def of(cls, request: BuildingRequest) -> "Axes":
        ends = [(wall.start, wall.end) for storey in request.storeys for wall in storey.walls]
        ends += [(other.start, other.end) for storey in request.storeys for other in storey.other_bracing]
        lines = [Stretch.between(Point(a.x_mm, a.y_mm), Point(b.x_mm, b.y_mm)) for a, b in ends]
        anchor = Point(min(c.x_mm for c in request.outline), min(c.y_mm for c in request.outline))
        turned = cls(anchor, main_direction(lines), Point(0.0, 0.0))
        return turned._replace(shift=Rectangle.around(*map(turned.local, request.outline)).low)

    def local(self, point: PlanPoint) -> Point:
        x, y = turn(Point(point.x_mm - self.anchor.x, point.y_mm - self.anchor.y), -self.rotation)
        return Point(round(x - self.shift.x, 2), round(y - self.shift.y, 2))

    def stretch(self, start: PlanPoint, end: PlanPoint) -> Stretch:
        return Stretch.between(self.local(start), self.local(end))

    def place(self, point: Point) -> Place:
        x, y = point.x + self.shift.x, point.y + self.shift.y
        if self.rotation:
            x, y = turn(Point(x, y), self.rotation)
        return {"x_mm": float(x + self.anchor.x), "y_mm": float(y + self.anchor.y)}

    def coordinate(self, direction: Axis, across: float) -> float:
        """Measured from the request's origin."""
        return across + self.shift.across(direction) + turn(self.anchor, -self.rotation).across(direction)


def turn(point: Point, angle_deg: float) -> Point:
    if not angle_deg:
        return point
    c, s = cos(radians(angle_deg)), sin(radians(angle_deg))
    return Point(point.x * c - point.y * s, point.x * s + point.y * c)


def gap(first: Interval, second: Interval) -> float:
    """Negative where they overlap."""
    return max(first[0], second[0]) - min(first[1], second[1])


def without(whole: Interval, holes: Iterable[Interval]) -> list[Interval]:
    parts, reached = [], whole[0]
    for start, end in sorted(holes):
        if min(start, whole[1]) > reached:
            parts.append((reached, min(start, whole[1])))
        reached = max(reached, end)
    return [*parts, (reached, whole[1])] if reached < whole[1] else parts


def main_direction(lines: list[Stretch]) -> float:
    """The direction with the most length, within 45° of x. Of walls within a degree, the median counts."""
    lengths: dict[float, float] = {}
    for line in lines:
        angle = round(_within_45(degrees(atan2(line.sin, line.cos))), 7)
        lengths[angle] = lengths.get(angle, 0.0) + line.length
    if not any(lengths.values()):
        return 0.0
    candidates = sorted(lengths, key=lambda angle: -lengths[angle])[:50]

    def near(centre: float) -> dict[float, float]:
        return {angle: off for angle in lengths if abs(off := _within_45(angle - centre)) <= 1}

    group = near(max(candidates, key=lambda centre: (round(sum(lengths[a] for a in near(centre))), -abs(centre))))
    median = min(
        group, key=lambda a: (round(sum(lengths[b] * abs(group[a] - off) for b, off in group.items()), 6), abs(a))
    )
    # Under a thousandth of a degree is the rounding of coordinates.
    return median if abs(median) > 1e-3 else 0.0


def _within_45(angle: float) -> float:
    return 45 - (45 - angle) % 90
