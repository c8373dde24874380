"""The straight legs of a wall that bends in plan, as some programs export a whole ring of walls."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import shapely

from services.building.geometry import Stretch
from services.drafting.lines import edges, offset_of, part, path, strip, through, united
from services.drafting.measure import WallShape, measure_wall
from services.drafting.solids import polygons

_THINNEST, _THICKEST, _SHORTEST = 40, 700, 400
_MOST_EDGES = 200


def legs_of(wall: WallShape) -> list[WallShape]:
    """The wall itself if it is straight, or if no straight legs fill its footprint."""
    if wall.is_straight:
        return [wall]
    rings = [ring for shape in polygons(wall.footprint) for ring in (shape.exterior, *shape.interiors)]
    faces = [edge for ring in rings for edge in edges(shapely.Polygon(ring)) if edge.length >= _SHORTEST]
    pairs = combinations(faces[:_MOST_EDGES], 2)
    legs = [leg for one, other in pairs if (leg := _between(wall, one, other))]
    return legs if united(leg.footprint for leg in legs).area > 0.85 * wall.footprint.area else [wall]


def _between(wall: WallShape, one: Stretch, other: Stretch) -> WallShape | None:
    shared, thickness = one.shared_with(other, _THICKEST), offset_of(one, other)
    if not shared or thickness < _THINNEST or shared[1] - shared[0] < max(thickness, _SHORTEST):
        return None
    here = one.at(sum(shared) / 2)
    middle = through(one, Stretch.between(here, other.at(other.locate(here)[0])).middle)
    if not wall.footprint.covers(path(part(middle, shared[0] + 1, shared[1] - 1))):
        return None
    plan = strip(part(middle, shared[0] - thickness / 2, shared[1] + thickness / 2), thickness) & wall.footprint
    corners = wall.solid.triangles[..., :2] - middle.start
    aside, along = corners @ [-middle.sin, middle.cos], corners @ [middle.cos, middle.sin]
    in_a_face = (np.ptp(aside, axis=1) < 2) & (np.abs(np.abs(aside[:, 0]) - thickness / 2) < 2)
    within = (along.max(axis=1) > shared[0]) & (along.min(axis=1) < shared[1])
    faces = wall.solid.triangles[in_a_face & within]
    leg = measure_wall(replace(wall.solid, triangles=faces, axis=None), plan) if len(faces) else None
    return leg and replace(leg, solid=wall.solid)
