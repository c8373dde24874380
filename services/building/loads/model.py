"""The loads as a finished value. Forces are characteristic, with one entry for each load case."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from schemas.base import Category
from schemas.building_results import LevelResult, RoofResult
from schemas.plan import Axis
from services.building.geometry import Point, Rectangle, Stretch
from services.building.loads.cases import Cases
from services.building.loads.site import Site
from services.building.plan.model import Bracing, Member, PlacedRoof, PlacedStorey, PlacedWall
from services.members.loading import Array, Load, Loading


class Push(NamedTuple):
    """A horizontal force spread along a line. It varies linearly, and its total is the mean of `first` and `last`."""

    start: Point
    end: Point
    first: Array
    last: Array

    @property
    def total(self) -> Array:
        return (self.first + self.last) / 2

    def scaled(self, factor: Array | float) -> "Push":
        return Push(self.start, self.end, factor * self.first, factor * self.last)

    def moment(self, direction: Axis) -> Array:
        """The sum of its parts times their coordinate across the direction."""
        start, end = self.start.across(direction), self.end.across(direction)
        return (self.first * (2 * start + end) + self.last * (start + 2 * end)) / 6


class Patch(NamedTuple):
    """A vertical pressure on whatever floor lies in a rectangle."""

    box: Rectangle
    pressure: Array
    # From the rectangle to where the load really lies, for one that overhangs the floor.
    lever: Point = Point(0.0, 0.0)


class LineLoads(NamedTuple):
    """Vertical loads that come down along a line, on the named members or on whatever is there."""

    line: Stretch
    loads: Sequence[Load]
    onto: Member | None = None


class AtticLoads(NamedTuple):
    roof: PlacedRoof
    # On the floor itself, and along the attic's walls. Both are listed by the axis of the force.
    pushes: Mapping[Axis, Sequence[Push]]
    wall_forces: Mapping[Axis, Mapping[Bracing, Array]]
    lines: Sequence[LineLoads]
    patches: Sequence[Patch]
    horizontal: Mapping[Axis, Array]
    overturning: Mapping[Axis, Array]
    vertical: Array
    # For each slope, the force across the ridge, by the distance along the eave.
    slopes: Sequence[Loading]
    snow: float


class FloorLoads(NamedTuple):
    pushes: Mapping[Axis, Sequence[Push]]
    # A unit force, spread like the floor's area.
    unit: Mapping[Axis, Sequence[Push]]
    patches: Sequence[Patch]
    attics: Sequence[AtticLoads]
    # What counts of each wall's weight, where the area loads hold it.
    weight_factor: float
    # What the walls' given loads leave out of the floor's.
    rest: Array
    # Of the loads on this level and above it, by category.
    sway: Array


class Loads(NamedTuple):
    site: Site
    cases: Cases
    floors: Mapping[PlacedStorey, FloorLoads]
    # The even case that results report for each axis.
    reported: Mapping[Axis, int]
    face_pressures: Mapping[PlacedWall, float]
    levels: list[LevelResult]
    roofs: list[RoofResult]
    # All that the members must bring to the base, from areas and pressures alone.
    vertical: Array

    def towards(self, axis: Axis, force: Array) -> float:
        """In the reported case, as if its wind blew towards the positive side."""
        column = self.reported[axis]
        return self.cases.case(column).sign * float(force[column]) + 0.0

    def wind_shear(self, storey: PlacedStorey, axis: Axis) -> float:
        return 1000 * sum(level["wind_x_kn" if axis == "x" else "wind_y_kn"] for level in self.levels[storey.number :])


Totals = dict[Category, float]
