"""The forces on an attic's slopes and walls, cut into small parts."""

from collections.abc import Iterator, Sequence
from itertools import compress, pairwise, product
from math import ceil, cos, radians, tan
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from schemas.plan import Axis
from services.actions import roof_zones
from services.actions.roof_zones import RoofInWind
from services.actions.wall_zones import SIDE_WALL
from services.building.geometry import AXES, OTHER, Point, Rectangle
from services.building.loads.cases import Cases
from services.building.loads.drifts import Bank
from services.building.loads.open_floors import chosen, meeting
from services.building.loads.site import BAND_SPLIT, Site
from services.building.plan.model import PlacedRoof
from services.building.plan.roofs import height_at
from services.members.loading import Array

_LONGEST_PART = 1250
_FAR = 1e6


class Parts(NamedTuple):
    """A row for each part. `z` is above the floor. `hip` is set on a face that falls towards an end of the ridge."""

    cells: Sequence[Rectangle]
    centres: Sequence[Point]
    z: Sequence[float]
    down: Array
    x: Array
    y: Array
    hip: bool = False

    @classmethod
    def one(cls, cell: Rectangle, centre: Point, z: float, forces: Sequence[Array], hip: bool = False) -> "Parts":
        """`forces` are those downwards, along x and along y."""
        down, x, y = forces
        return cls([cell], [centre], [z], down[None, :], x[None, :], y[None, :], hip)


class Split(NamedTuple):
    """A region's centre and area in each cell that it reaches. The areas are a column."""

    cells: list[Rectangle]
    centres: list[Point]
    areas: Array

    def parts(self, roof: PlacedRoof, down: Array, x: Array, y: Array, hip: bool) -> Parts:
        return Parts(self.cells, self.centres, [height_at(roof, at) for at in self.centres], down, x, y, hip)


class Surface(NamedTuple):
    """A zone or wall under the wind of one direction, as the steps print it. Its area is square to its force."""

    name: str
    clause: str
    area: float
    c_pe: Array
    # Of the horizontal force along the wind, to the pressure times the area.
    lean: float


class View(NamedTuple):
    """A roof as the wind of one direction sees it."""

    roof: PlacedRoof
    axis: Axis
    sign: int

    @property
    def flipped(self) -> bool:
        return self.axis == self.roof.ridge_along and self.roof.rising < 0

    def in_wind(self) -> RoofInWind:
        roof, spec = self.roof, self.roof.spec
        meets: roof_zones.Meets = "gable" if self.axis == roof.ridge_along else "eave"
        if meets == "eave" and spec.shape == "monopitch" and self.sign != roof.rising:
            meets = "high_eave"
        sizes = roof.box.size(self.axis), roof.box.size(OTHER[self.axis])
        return RoofInWind(spec.shape, spec.pitch_deg, meets, *sizes, spec.overhang_mm)

    def rise(self, rise: tuple[int, int]) -> Point:
        return Point.of(self.axis, -rise[1] if self.flipped else rise[1], self.sign * rise[0])

    def in_plan(self, region: BaseGeometry) -> BaseGeometry:
        box, axis = self.roof.box, self.axis
        p, q = box.along(axis)[self.sign < 0], box.across(axis)[self.flipped]

        def move(points: Array) -> Array:
            along, across = p + self.sign * points[:, 0], q + (-1 if self.flipped else 1) * points[:, 1]
            return np.column_stack((along, across) if axis == "x" else (across, along))

        return shapely.transform(region, move)


class Grid(NamedTuple):
    """Cells that no facade, ridge or line of support crosses."""

    roof: PlacedRoof
    cuts: dict[Axis, list[float]]
    cells: list[Rectangle]

    @classmethod
    def of(cls, roof: PlacedRoof) -> "Grid":
        ridge, whole, cuts = roof.ridge_along, roof.box.grown(roof.spec.overhang_mm), {}
        for axis in AXES:
            low, high = roof.box.along(axis)
            halves = ceil((high - low) / _LONGEST_PART / 2) if axis == ridge or not roof.has_attic else 3
            lines = [member.line.middle.along(axis) for member in roof.purlins if axis != ridge]
            at = {*whole.along(axis), *np.linspace(low, high, 2 * halves + 1).tolist()}
            cuts[axis] = sorted(at | {line for line in lines if low < line < high})
        pairs = product(pairwise(cuts["x"]), pairwise(cuts["y"]))
        return cls(roof, cuts, [Rectangle(Point(x[0], y[0]), Point(x[1], y[1])) for x, y in pairs])

    def split(self, region: BaseGeometry) -> Split:
        x_low, y_low, x_high, y_high = region.bounds
        columns, rows = _reached(self.cuts["x"], x_low, x_high), _reached(self.cuts["y"], y_low, y_high)
        pairs = list(product(columns, rows))
        cells = [self.cells[column * (len(self.cuts["y"]) - 1) + row] for (column, _, _), (row, _, _) in pairs]
        if region.area > (x_high - x_low) * (y_high - y_low) * (1 - 1e-9):
            centres = [Point((x[1] + x[2]) / 2, (y[1] + y[2]) / 2) for x, y in pairs]
            return Split(cells, centres, np.array([(x[2] - x[1]) * (y[2] - y[1]) for x, y in pairs])[:, None])
        pieces = shapely.intersection(region, shapely.box(*np.reshape(cells, (-1, 4)).T))
        kept = np.asarray(shapely.area(pieces) > 1e-3)
        pieces = np.asarray(pieces)[kept]
        centres = [Point(x, y) for x, y in shapely.get_coordinates(shapely.centroid(pieces)).tolist()]
        return Split(list(compress(cells, kept)), centres, shapely.area(pieces)[:, None])


def _reached(cuts: list[float], low: float, high: float) -> list[tuple[int, float, float]]:
    """The number of each stretch between the cuts that reaches in between two ends, and its own ends there."""
    clipped = [(number, max(start, low), min(end, high)) for number, (start, end) in enumerate(pairwise(cuts))]
    return [stretch for stretch in clipped if stretch[1] < stretch[2]]


def gravity_parts(
    grid: Grid, cases: Cases, on_plan: Array, ratio: float, snow: float, banks: Sequence[Bank]
) -> list[Parts]:
    """`on_plan` is the load on the plan area, which holds the roof's own `snow`."""
    roof, parts = grid.roof, []
    view = View(roof, roof.ridge_along, 1)
    unit = cases.drifted(1) if banks else cases.zeros()

    def drifted(cell: Rectangle) -> float:
        covering = [(bank, cell.overlap(bank.box)) for bank in banks if bank.source is not roof]
        return sum(bank.beyond(snow) * box.area / cell.area for bank, box in covering if box)

    for face in roof_zones.faces(view.in_wind()):
        split = grid.split(view.in_plan(face.plan))
        down = split.areas * (on_plan + np.outer([drifted(cell) for cell in split.cells], unit))
        x, y = (split.areas * cases.moved(on_plan, cases.sway(axis)) / ratio for axis in AXES)
        parts.append(split.parts(roof, down, x, y, roof.spec.shape == "hipped" and face.rise[0] != 0))
    return parts


def slope_factor(roof: PlacedRoof) -> float:
    return 1 / cos(radians(roof.spec.pitch_deg))


def wind_parts(grid: Grid, site: Site, cases: Cases, view: View, base: float) -> tuple[list[Parts], list[Surface]]:
    """`base` is the floor's height above the ground."""
    roof, share = grid.roof, meeting(cases, view.axis, view.sign)
    if site.gust is None:
        highest = site.highest(view.axis, base, base + roof.height) if roof.height else 0.0
        windward, leeward = (c / (BAND_SPLIT[0] - BAND_SPLIT[1]) for c in BAND_SPLIT)
        outlines = [("D", windward, view.roof.box.centre), ("E", leeward, view.roof.box.centre)]
        return _wall_parts(grid, cases, view, highest * share, outlines, silhouette=True)
    q_p, (windward, leeward) = site.gust["value"], site.coefficients[view.axis]
    front, back = (roof.box.low, roof.box.high)[:: view.sign]
    parts, surfaces = _wall_parts(grid, cases, view, q_p * share, [("D", windward, front), ("E", leeward, back)])
    t = 0.0 if roof.spec.shape == "flat" else tan(radians(roof.spec.pitch_deg))
    for name, clause, region, rise, c_pe in _slope_zones(site, cases, view):
        # The pressure inside also acts on the attic's walls, so it adds no horizontal force.
        lean = 0.0 if name == "inside" else t
        direction, hip = view.rise(rise), roof.spec.shape == "hipped" and view.rise(rise).along(roof.ridge_along) != 0
        pressure = q_p * share * c_pe
        split = grid.split(view.in_plan(region))
        horizontal = split.areas * lean * pressure
        if rise[0] > 0 and not name.startswith("under"):
            horizontal *= _uneven(cases, view, split.centres, pressure > 0)
        down = split.areas * share * pressure
        parts.append(split.parts(roof, down, horizontal * direction.x, horizontal * direction.y, hip))
        surfaces.append(Surface(name, clause, region.area, c_pe, lean * rise[0]))
    return parts, surfaces


def _slope_zones(
    site: Site, cases: Cases, view: View
) -> Iterator[tuple[str, str, BaseGeometry, tuple[int, int], Array]]:
    """What acts on top, and what acts beneath: the pressure inside, and that of the wall below an overhang."""
    shape = view.in_wind()
    zones, clause = roof_zones.zones(shape, site.height, site.german)
    for zone in zones:
        yield zone.name, clause, zone.plan, zone.rise, chosen(cases, zone.c_pe, zone.leeward)
    inside = cases.by_wind(lambda case: case.roof.internal if case.roof else 0)
    windward, leeward = site.coefficients[view.axis]
    d, b, everywhere = shape.depth, shape.width, cases.by_wind(lambda _: 1)
    # Suction under a side overhang would hold the roof down, so it counts only where the roof is pressed.
    sides = np.where(inside < 0, SIDE_WALL, 0.0)
    for name, region, c_pe in (
        ("inside", shapely.box(0, 0, d, b), inside),
        ("underD", shapely.box(-_FAR, -_FAR, 0, _FAR), windward * everywhere),
        ("underE", shapely.box(d, -_FAR, _FAR, _FAR), leeward * everywhere),
        ("underB", shapely.box(0, -_FAR, d, 0), sides),
        ("underB", shapely.box(0, b, d, _FAR), sides),
    ):
        for face in roof_zones.faces(shape):
            if (part := face.plan & region).area > 1:
                yield name, "EN 1991-1-4 7.2.9" if name == "inside" else "EN 1991-1-4 7.2.1(3)", part, face.rise, -c_pe


def _uneven(cases: Cases, view: View, places: Sequence[Point], pressed: NDArray[np.bool] | bool) -> Array:
    """A row for each place."""
    low, high = view.roof.box.across(view.axis)
    t = np.array([min(max((at.across(view.axis) - low) / (high - low), 0), 1) for at in places])[:, None]
    lost: Array = pressed * (cases.falling[0] * t + cases.falling[1] * (1 - t))
    return 1 - lost


def _wall_parts(
    grid: Grid,
    cases: Cases,
    view: View,
    pressure: Array,
    walls: Sequence[tuple[str, float, Point]],
    silhouette: bool = False,
) -> tuple[list[Parts], list[Surface]]:
    """Gables and knee walls, each through a point. A silhouette holds the slopes too."""
    roof, axis = grid.roof, view.axis
    low, high = roof.box.across(axis)
    parts, surfaces = [], []
    for name, c_pe, through in walls:
        v, total = through.along(axis), 0.0
        for start, end in pairwise(u for u in grid.cuts[OTHER[axis]] if low <= u <= high):
            places = [v, *roof.box.along(axis)] if silhouette else [v]
            first, last = (max(height_at(roof, Point.of(axis, u, at)) for at in places) for u in (start, end))
            if (area := (end - start) * (first + last) / 2) > 1:
                centre = Point.of(axis, start + (end - start) * (first + 2 * last) / (3 * (first + last)), v)
                force = view.sign * abs(c_pe) * area * pressure * _uneven(cases, view, [centre], c_pe > 0)[0]
                z = (first**2 + first * last + last**2) / (3 * (first + last))
                cell, nothing = Rectangle.around(Point.of(axis, start, v), Point.of(axis, end, v)), cases.zeros()
                parts.append(
                    Parts.one(cell, centre, z, (nothing, force, nothing) if axis == "x" else (nothing, nothing, force))
                )
                total += area
        if total:
            surfaces.append(
                Surface(name, "EN 1991-1-4 Tab. 7.1", total, cases.by_wind(lambda _: 1) * c_pe, 1 if c_pe > 0 else -1)
            )
    return parts, surfaces
