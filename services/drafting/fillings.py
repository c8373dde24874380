"""Openings that the model fails to cut: for a window or door without one, or one that is filed under another wall."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from services.drafting.lines import united
from services.drafting.measure import Hole, WallShape
from services.drafting.solids import Survey, Triangles


def with_uncut_openings(walls: Sequence[WallShape], survey: Survey) -> list[WallShape]:
    used = {hole.id for wall in walls for hole in wall.holes}
    strays = {
        id: cut
        for wall in walls
        for id, cut in wall.solid.openings.items()
        if id not in used and cut.size and not wall.footprint.intersects(_plan(cut).buffer(-5))
    }
    bodies = {id: body for id, body in (*survey.loose_fillings.items(), *strays.items()) if body.size}
    return [replace(wall, holes=sorted([*wall.holes, *_uncut(wall, bodies)], key=lambda h: h[:4])) for wall in walls]


def _plan(triangles: Triangles) -> shapely.geometry.base.BaseGeometry:
    return shapely.MultiPoint(triangles[..., :2].reshape(-1, 2)).convex_hull


def _uncut(wall: WallShape, bodies: dict[str, Triangles]) -> Iterator[Hole]:
    line = wall.line
    seen = united(shapely.box(hole.start, hole.bottom, hole.end, hole.top) for hole in wall.holes)
    for id, body in bodies.items() if wall.is_straight else ():
        corners = body[..., :2] - line.start
        along, aside = corners @ [line.cos, line.sin], corners @ [-line.sin, line.cos]
        if abs(aside.min() + aside.max()) < wall.thickness + 20 and np.ptp(aside) < np.ptp(along):
            face = shapely.box(along.min(), body[..., 2].min(), along.max(), body[..., 2].max())
            if ((within := face & wall.elevation) - seen).area > 0.6 * face.area:
                start, bottom, end, top = within.bounds
                seen |= within
                yield Hole(start, end, bottom, top, id, is_uncut=True)
