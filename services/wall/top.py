"""The top edge of a wall, level or sloping."""

from itertools import pairwise
from math import dist
from typing import NamedTuple

from schemas.wall import BareWall
from services.proof.refusal import Refusal

# Positions this close are one: sheets of 1250 mm meet studs at 416.7 mm.
TOLERANCE = 1.0


class Top(NamedTuple):
    """Points (x, height), with straight lines between them. Beyond the end points it is level."""

    points: list[tuple[float, float]]
    level: bool

    def at(self, x: float) -> float:
        if self.level or x <= self.points[0][0]:
            return self.points[0][1]
        for (x_0, h_0), (x_1, h_1) in pairwise(self.points):
            if x < x_1:
                return round(h_0 + (h_1 - h_0) * (x - x_0) / (x_1 - x_0), 6)
        return self.points[-1][1]

    def between(self, start: float, end: float) -> list[tuple[float, float]]:
        inside = [point for point in self.points if start < point[0] < end]
        return [(start, self.at(start)), *inside, (end, self.at(end))]

    def highest(self, start: float, end: float) -> float:
        return self.points[0][1] if self.level else max([height for _, height in self.between(start, end)])

    def lowest(self, start: float, end: float) -> float:
        return self.points[0][1] if self.level else min([height for _, height in self.between(start, end)])

    def mean(self, start: float, end: float) -> float:
        if self.level:
            return self.points[0][1]
        strips = [(x_1 - x_0) * (h_0 + h_1) / 2 for (x_0, h_0), (x_1, h_1) in pairwise(self.between(start, end))]
        return round(sum(strips) / (end - start), 6)

    def above(self, level: float, start: float, end: float) -> list[tuple[float, float]]:
        """The stretches that are higher than a level."""
        stretches = []
        for (x_0, h_0), (x_1, h_1) in pairwise(self.between(start, end)):
            if min(h_0, h_1) > level:
                stretches.append((x_0, x_1))
            elif max(h_0, h_1) > level:
                crossing = x_0 + (x_1 - x_0) * (level - h_0) / (h_1 - h_0)
                stretches.append((x_0, crossing) if h_0 > level else (crossing, x_1))
        return stretches

    def length(self, start: float, end: float) -> float:
        return end - start if self.level else sum([dist(a, b) for a, b in pairwise(self.between(start, end))])


def top_of(wall: BareWall) -> Top:
    points = [(point.x_mm, point.height_mm) for point in wall.top_profile]
    heights = [height for _, height in points] or [wall.height_mm]
    if points:
        _require_sound(wall, points)
    if min(heights) <= 2 * wall.frame.plate_thickness_mm:
        field = f"top_profile/{heights.index(min(heights))}/height_mm" if points else "height_mm"
        raise Refusal(f"/wall/{field}", "conflicting_fields", "The plates leave no room for a stud. Raise the wall.")
    if min(heights) == max(heights):
        return Top([(0.0, wall.height_mm), (wall.length_mm, wall.height_mm)], True)
    return Top(points, False)


def _require_sound(wall: BareWall, points: list[tuple[float, float]]) -> None:
    for index, x in ((0, 0.0), (len(points) - 1, wall.length_mm)):
        if abs(points[index][0] - x) > TOLERANCE:
            raise Refusal(
                f"/wall/top_profile/{index}/x_mm",
                "conflicting_fields",
                f"The top must run from x = 0 to the wall's length of {wall.length_mm:g} mm.",
            )
    for index, (before, after) in enumerate(pairwise(points), start=1):
        if after[0] <= before[0]:
            raise Refusal(
                f"/wall/top_profile/{index}/x_mm", "conflicting_fields", "Each point must lie right of the one before."
            )
    if abs((greatest := max([height for _, height in points])) - wall.height_mm) > TOLERANCE:
        raise Refusal(
            "/wall/height_mm", "conflicting_fields", f"height_mm must be the top's greatest height, {greatest:g} mm."
        )
