"""Openings that the model fails to cut: for a window, door or curtain wall without one, or filed under another wall."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from services.drafting.lines import united
from services.drafting.measure import Hole, WallShape
from services.drafting.solids import Survey, Triangles, closed, opened, polygons, silhouette

# A frame or an opening may lap this far over the wall beside it.
_LAP = 300


def with_uncut_openings(walls: Sequence[WallShape], survey: Survey) -> list[WallShape]:
    used = {hole.id for wall in walls for hole in wall.holes}
    cuts = {
        id: cut
        for wall in walls
        for id, cut in wall.solid.openings.items()
        if cut.size and (id in used or not _is_niche(wall, cut))
    }
    glazing = {solid.id: solid.triangles for solid in survey.solids if solid.kind == "curtain_wall"}
    bodies = {id: body for id, body in {**survey.loose_fillings, **cuts, **glazing}.items() if body.size}
    return [replace(wall, holes=sorted([*wall.holes, *_uncut(wall, bodies)], key=lambda h: h[:4])) for wall in walls]


def _is_niche(wall: WallShape, cut: Triangles) -> bool:
    """It lies in its wall and leaves the centre line whole, where the frame is drafted."""
    plan, (_, aside) = shapely.MultiPoint(cut[..., :2].reshape(-1, 2)).convex_hull, _on_line(wall, cut)
    return wall.footprint.intersects(plan.buffer(-5)) and not (aside.min() < -1 and aside.max() > 1)


def _on_line(wall: WallShape, body: Triangles) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    line = wall.line
    corners = body[..., :2] - line.start
    return corners @ [line.cos, line.sin], corners @ [-line.sin, line.cos]


def _uncut(wall: WallShape, bodies: dict[str, Triangles]) -> Iterator[Hole]:
    """One body may reach over several walls, beside or above each other."""
    seen = united(shapely.box(hole.start, hole.bottom, hole.end, hole.top) for hole in wall.holes)
    own = {hole.id for hole in wall.holes}
    for id, body in bodies.items() if wall.is_straight else ():
        along, aside = _on_line(wall, body)
        if id not in own and abs(aside.min() + aside.max()) < wall.thickness + 20 and np.ptp(aside) < np.ptp(along):
            whole = wall.elevation - seen
            around = shapely.box(along.min(), body[..., 2].min(), along.max(), body[..., 2].max())
            if not _cuts_into(around, whole):
                continue
            # Some programs write the doors of several storeys as one opening.
            side = closed(silhouette(np.stack([along, body[..., 2]], axis=2)), _LAP / 2)
            for face in (piece.envelope for piece in polygons(side)):
                if _cuts_into(face, whole):
                    start, bottom, end, top = (face & wall.elevation).bounds
                    seen |= face
                    yield Hole(start, end, bottom, top, id, is_uncut=True)


def _cuts_into(face: BaseGeometry, whole: BaseGeometry) -> bool:
    both = face & whole
    return both.area > 0.6 * face.area or not opened(both, _LAP / 2).is_empty
