"""Fits the roofs that the building knows to the slopes of the model."""

from collections.abc import Iterator, Sequence
from math import atan, degrees, hypot, radians, tan
from typing import NamedTuple

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from schemas.plan import Axis
from schemas.roof import RoofShape
from services.building.geometry import AXES, OTHER, Point, Rectangle, Stretch
from services.drafting import reasons, remarks
from services.drafting.journal import Journal
from services.drafting.levels import Band
from services.drafting.lines import edges, grown, united
from services.drafting.outlines import box_of, largest_box
from services.drafting.parts import Slope
from services.drafting.solids import closed, opened, polygons

# The model's roof may differ from the drafted one by this much, and still be the same.
_ALIKE = 300
# In plan, in mm².
_LARGEST_WINDOW = 2e6
_WIDEST_OVERHANG, _HIGHEST_KNEE = 3000, 4000


class Fit(NamedTuple):
    id: str
    shape: RoofShape
    box: Rectangle
    ridge_along: Axis
    # -1 for a monopitch roof that rises against its axis.
    rising: int
    pitch: float
    # In the model's heights, where the slopes cross the facades.
    eaves: float
    overhang: float

    @property
    def plan(self) -> Polygon:
        return shapely.box(*self.box.bounds)

    def height(self, point: Point) -> float:
        ridge = self.ridge_along
        (low, high), (first, last) = self.box.across(ridge), self.box.along(ridge)
        runs = [point.across(ridge) - low, high - point.across(ridge)]
        if self.shape == "monopitch":
            runs = [runs[self.rising < 0]]
        if self.shape == "hipped":
            runs += [point.along(ridge) - first, last - point.along(ridge)]
        return self.eaves + min(runs) * tan(radians(self.pitch))

    def sides(self, axis: Axis, inset: float = 0.0) -> list[Stretch]:
        """The two along an axis, from the corner's side."""
        box = self.box.grown(-inset)
        along = box.along(axis)[:: 1 if axis == self.ridge_along else self.rising]
        across = box.across(axis)[:: self.rising if axis == self.ridge_along else 1]
        return [Stretch.between(*(Point.of(axis, at, end) for end in along)) for at in across]


def fit_roofs(slopes: list[Slope], band: Band, outline: Polygon, above: BaseGeometry, journal: Journal) -> list[Fit]:
    """Takes the slopes that it uses out of the list. The largest roof comes first; the next covers what is left."""
    exposed = left = opened(outline - above, 300)
    over = [s for s in slopes if (s.plan & exposed).area > 0.5e6 and max(s.heights_over(exposed)) > band.base + 1500]
    fits, own, waiting = list[Fit](), dict[int, Fit](), list(over)
    while waiting and len(fits) < 10:
        areas = {id(slope): (slope.plan & left).area for slope in waiting}
        leads = sorted(waiting, key=lambda slope: -areas[id(slope)])[:6]
        group = max(
            (_group(lead, waiting) for lead in leads), key=lambda group: round(sum(areas[id(s)] for s in group))
        )
        if sum(areas[id(slope)] for slope in group) < 1e6:
            break
        waiting = [slope for slope in waiting if slope not in group]
        if box := _box(group, left, outline, above):
            fit = _fit(group, box, outline, band, journal)
            fits.append(_with_valleys(fit, group, fits, journal))
            own |= {id(slope): fits[-1] for slope in group}
            left = opened(left - fit.plan, 300)
    for slope in over:
        slopes.remove(slope)
        _compare(slope, own.get(id(slope)), fits, journal)
    return fits


def _fall(slope: Slope) -> tuple[Axis, int]:
    axis = max(AXES, key=lambda axis: abs(slope.gradient.along(axis)))
    return axis, 1 if slope.gradient.along(axis) > 0 else -1


def _middle(shape: BaseGeometry) -> Point:
    return Point(*shape.centroid.coords[0])


def _group(lead: Slope, slopes: Sequence[Slope]) -> list[Slope]:
    """The slopes in its plane, those across its ridge, and the hips between them."""
    axis, sign = _fall(lead)

    def in_plane(first: Slope) -> list[Slope]:
        alike = [s for s in slopes if _fall(s) == _fall(first) and abs(s.pitch - first.pitch) < 2]
        return [s for s in alike if abs(s.height(_middle(s.plan)) - first.height(_middle(s.plan))) < _ALIKE]

    near = in_plane(lead)
    reach = grown(united(slope.plan for slope in near), 400)
    facing = [s for s in slopes if _fall(s) == (axis, -sign) and s.plan.intersects(reach)]
    facing = [s for s in facing if (_middle(s.plan).along(axis) - _middle(lead.plan).along(axis)) * sign > 0]
    if not facing:
        return near
    far = in_plane(max(facing, key=lambda slope: (slope.plan & reach).area))
    both = united(slope.plan for slope in (*near, *far))
    hips = [
        slope
        for slope in slopes
        if _fall(slope)[0] != axis
        and all(slope.plan.dwithin(united(s.plan for s in side), 100) for side in (near, far))
        and (slope.plan & grown(both.envelope, 300)).area > 0.9 * slope.plan.area
        and (_middle(both).across(axis) - _middle(slope.plan).across(axis)) * _fall(slope)[1] > 0
    ]
    return [*near, *far, *hips]


def _box(group: Sequence[Slope], left: BaseGeometry, outline: Polygon, above: BaseGeometry) -> Rectangle | None:
    """Its sides lie on the facades, although the roof may end before them or reach beyond."""
    under = polygons(opened(closed(united(slope.plan for slope in group), 250) & left, 400))
    if not under:
        return None
    facades = edges(left & grown(under[0], 700))
    low, high = (Point(*(_on_facade(corner, axis, facades, left) for axis in AXES)) for corner in box_of(under[0]))
    box: Rectangle | None = Rectangle.around(low, high)
    plan = shapely.box(*low, *high)
    if grown(plan, -400).intersects(above) or (plan & outline).area < 0.6 * plan.area:
        box = largest_box(plan & left)
    return box if box and min(map(box.size, AXES)) >= 1000 else None


def _on_facade(corner: Point, axis: Axis, facades: Sequence[Stretch], left: BaseGeometry) -> float:
    """The coordinate of the longest edge of the floor that is near this side, or of its nearest corner."""
    at = corner.along(axis)
    near = [
        (edge.length if edge.runs_along(OTHER[axis]) else -abs(edge.start.along(axis) - at), edge.start.along(axis))
        for edge in facades
        if abs(edge.start.along(axis) - at) <= 700 and left.boundary.dwithin(shapely.Point(edge.middle), 1)
    ]
    return max(near, default=(0, at))[1]


def _with_valleys(fit: Fit, group: Sequence[Slope], earlier: Sequence[Fit], journal: Journal) -> Fit:
    """A wing's ridge runs on into the main roof. The wing is raised until it shows the wind as much."""
    shown = 0.0
    for other in (other for other in earlier if other.ridge_along != fit.ridge_along):
        inside = opened(united(slope.plan for slope in group) & other.plan, 200)
        rise = max((z for slope in group for z in _excess(slope, other)), default=0.0)
        shown += 0 if inside.is_empty else max(rise, 0) * box_of(inside).size(fit.ridge_along) / 2
    raised = round(shown / fit.box.size(fit.ridge_along))
    if raised:
        journal.note(remarks.VALLEYS, (slope.id for slope in group), id=fit.id, height=raised)
    return fit._replace(eaves=fit.eaves + raised)


def _fit(group: Sequence[Slope], box: Rectangle, outline: Polygon, band: Band, journal: Journal) -> Fit:
    """Where the slopes differ, it has the higher eaves and reaches the ridge."""
    (across, sign), plan = _fall(group[0]), shapely.box(*box.bounds)
    ridge, falls = OTHER[across], {_fall(slope) for slope in group}
    is_hipped = len(falls) == 4 and box.size(ridge) >= box.size(across) - 10
    shape: RoofShape = "monopitch" if len(falls) == 1 else "hipped" if is_hipped else "duopitch"
    main = [slope for slope in group if _fall(slope)[0] == across]
    feet = (Point.of(across, box.centre.across(across), box.along(across)[_fall(s)[1] < 0]) for s in main)
    eaves = max(slope.height(foot) for slope, foot in zip(main, feet, strict=True))
    eaves = min(max(eaves, band.top), band.top + _HIGHEST_KNEE)
    run = box.size(across) / (1 if shape == "monopitch" else 2)
    peak = max(z for slope in main for z in (*slope.heights_over(plan), eaves))
    pitch = min(max(*(slope.pitch for slope in main), degrees(atan((peak - eaves) / run))), 75)
    reach = box_of(united(slope.plan for slope in group) - grown(outline - plan, 1))
    beyond = [box.low.x - reach.low.x, box.low.y - reach.low.y, reach.high.x - box.high.x, reach.high.y - box.high.y]
    overhang = min(max(0.0, *(value for value in beyond if value >= 10)), _WIDEST_OVERHANG) if max(beyond) >= 10 else 0
    elements = [slope.id for slope in group]
    id = journal.name("roof", elements)
    journal.assign(elements, "roof", reasons.ROOF.fill(id=id))
    return Fit(id, shape, box, ridge, sign if shape == "monopitch" else 1, round(pitch, 2), eaves, round(overhang, 1))


def _compare(slope: Slope, own: Fit | None, fits: Sequence[Fit], journal: Journal) -> None:
    """What rises above the drafted roofs, or lies beside them, catches wind and snow that the draft lacks."""
    excess = [z for fit in fits if not own or fit.ridge_along == own.ridge_along for z in _excess(slope, fit)]
    beside = opened(slope.plan - united(grown(fit.plan, fit.overhang + 50) for fit in fits), 400)
    journal.assign([slope.id], "roof", reasons.ROOF_WITHIN)
    for hole in (Polygon(ring) for shape in polygons(slope.plan) for ring in shape.interiors):
        journal.note(remarks.ROOF_WINDOW if hole.area < _LARGEST_WINDOW else remarks.HOLE_IN_ROOF, [slope.id])
    if not excess or max(excess) > _ALIKE or beside.area > 1e6:
        journal.note(remarks.ROOF_NOT_DRAFTED, [slope.id])
    elif min(excess) < -_ALIKE or abs(hypot(*slope.gradient) - max(map(abs, slope.gradient))) > 0.01:
        journal.note(remarks.ROOF_ENVELOPE, [slope.id])


def _excess(slope: Slope, fit: Fit) -> Iterator[float]:
    for x, y in shapely.get_coordinates(opened(slope.plan & fit.plan, 200)).tolist():
        yield slope.height(Point(x, y)) - fit.height(Point(x, y))
