"""Chimneys, proxies and columns that rise above the draft, and the wind that they bring."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import ceil

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from schemas.plan import Axis
from services.building.geometry import AXES, OTHER, Axes, Point, Rectangle
from services.drafting import reasons, remarks
from services.drafting.attics import UPSTAND
from services.drafting.face_wind import strongest_face_pressure
from services.drafting.lines import grown, united
from services.drafting.outlines import box_of
from services.drafting.parts import on_plan_axes
from services.drafting.solids import Solid, Triangles, opened, silhouette
from services.drafting.sorting import TALL
from services.drafting.storeys import Desk, Level, height_at

# Of what may be a chimney, in mm² of plan and mm above the roof. Anything larger has snow and suction too.
_LARGEST, _HIGHEST = 2e6, 4000
_GRID = 250

# In kN/m, on the floor on top of a storey.
AddedWind = Mapping[Level, Mapping[Axis, float]]


def rooftop_wind(desk: Desk, axes: Axes, levels: Sequence[Level]) -> AddedWind:
    added = defaultdict[Level, dict[Axis, float]](lambda: dict.fromkeys(AXES, 0.0))
    for solid in (*desk.house.objects, *(column.solid for column in desk.house.columns)):
        triangles = on_plan_axes(solid, axes)
        points = triangles.reshape(-1, 3)
        plan = shapely.MultiPoint(points[:, :2]).convex_hull
        level = next((each for each in reversed(levels) if _stands_on(plan, each)), None)
        if solid.kind != "column" and _hangs_on(triangles, plan, levels):
            desk.journal.assign([solid.id], "left_out", reasons.NO_STOREY)
            desk.journal.note(remarks.HANGING_OBJECT, [solid.id])
        elif not level or (rise := _rise(points, level, levels)) < UPSTAND:
            if solid.kind != "column":
                desk.journal.assign([solid.id], "left_out", reasons.NO_WIND)
        elif plan.area > _LARGEST or rise > _HIGHEST:
            desk.journal.assign([solid.id], "left_out", reasons.NO_STOREY)
            desk.journal.note(remarks.OBJECT_NOT_DRAFTED, [solid.id])
        else:
            desk.journal.assign([solid.id], "rooftop", reasons.ROOFTOP.fill(storey=level.band.id))
            for axis, load in _line_loads(desk, solid, box_of(plan), rise, level, levels[0].band.base).items():
                added[level][axis] += load
            desk.journal.note(remarks.ROOFTOP, [solid.id], storey=level.band.id)
    return {level: {axis: ceil(1e4 * load) / 1e4 for axis, load in loads.items()} for level, loads in added.items()}


def _stands_on(plan: BaseGeometry, level: Level) -> bool:
    """A tree that hangs over the roof does not."""
    return plan.dwithin(level.outline, 500) and (plan - grown(level.outline, 1500)).area <= 0.2 * plan.area


def _hangs_on(triangles: Triangles, hull: BaseGeometry, levels: Sequence[Level]) -> bool:
    """Off the ground and well beyond the house, as a balcony or a canopy does, but no gutter."""
    house = united([levels[0].outline, *(roof.plan for level in levels for roof in level.roofs)])
    if triangles[..., 2].min() < levels[0].band.base + TALL or (hull - house).area < 1e6:
        return False
    plan = silhouette(triangles[..., :2])
    return plan.dwithin(house, 100) and opened(plan - house, 400).area > 1e6


def _rise(points: Triangles, level: Level, levels: Sequence[Level]) -> float:
    """Of the highest point in each square of a grid, so that a detailed shape takes no longer."""
    if points[:, 2].max() < level.band.top + UPSTAND:
        return 0.0
    falling = points[np.argsort(-points[:, 2])]
    highest = falling[np.unique(falling[:, :2] // _GRID, axis=0, return_index=True)[1]]
    # A chimney beside the facade rises above the roof's edge.
    over = shapely.get_coordinates(shapely.shortest_line(level.outline, shapely.points(highest[:, :2])))[::2]
    return float((highest[:, 2] - [height_at(Point(*at), levels) for at in over.tolist()]).max())


def _line_loads(desk: Desk, solid: Solid, box: Rectangle, rise: float, level: Level, base: float) -> dict[Axis, float]:
    """Such that each of the two outer walls gets at least its share by the lever rule."""
    if desk.project.site is None:
        return {}
    foot, top = float(solid.triangles[..., 2].min()), float(solid.triangles[..., 2].max())
    pressure, house = strongest_face_pressure(desk.project.site, top - base), box_of(level.outline)
    loads = {}
    for axis in AXES:
        (low, high), (first, last) = house.across(axis), box.across(axis)
        beside = max(low - first, 0) + max(last - high, 0)
        area = box.size(OTHER[axis]) * rise + min(beside, last - first) * max(top - rise - max(foot, base), 0)
        off_centre = abs(first + last - low - high) / (high - low)
        loads[axis] = pressure * area / 1000 * (1 + off_centre) / (high - low)
    return loads
