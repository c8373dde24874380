"""A floor under the sky is a flat roof: its wind and its snow."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from schemas.plan import Axis
from services.actions import formulas, roof_tables
from services.building.geometry import AXES, OTHER, Interval, Point, Rectangle
from services.building.loads.cases import Cases
from services.building.loads.model import Patch
from services.building.loads.site import Site
from services.building.outline import WALL_THICKNESS, Piece
from services.building.plan.model import PlacedStorey, Plan
from services.members.loading import Array

_FAR = 1e6


def open_parts(plan: Plan, storey: PlacedStorey) -> list[Rectangle]:
    """Rectangles that cover the floor's open part. Strips no wider than a wall do not count."""
    above = plan.above(storey)
    covers = [shapely.box(*roof.box.bounds) for roof in storey.roofs] + ([above.outline.polygon] if above else [])
    if not covers:
        return [storey.outline.box]
    bare = storey.outline.polygon - shapely.union_all(covers)
    bare = bare.buffer(-WALL_THICKNESS / 2, join_style="mitre").buffer(WALL_THICKNESS / 2, join_style="mitre")
    return [] if bare.is_empty else list(_boxes(bare))


def _boxes(region: BaseGeometry) -> Iterator[Rectangle]:
    cuts = np.unique(shapely.get_coordinates(region)[:, 0].round(2)).tolist()
    for start, end in pairwise(cuts):
        for part in shapely.get_parts(region & shapely.box(start, -_FAR, end, _FAR)):
            if part.area > 1:
                yield Rectangle(Point(start, part.bounds[1]), Point(end, part.bounds[3]))


def within(parts: Sequence[Rectangle], patches: Sequence[Patch]) -> list[Patch]:
    return [Patch(box, patch.pressure) for patch in patches for part in parts if (box := patch.box.overlap(part))]


def wind_patches(plan: Plan, site: Site, cases: Cases, storey: PlacedStorey) -> list[Patch]:
    """The zones start at each facade that faces the wind."""
    if site.gust is None:
        return []
    parapet = plan.request.parapet_mm if plan.above(storey) is None else 0.0
    c_pe = roof_tables.flat_roof(parapet / storey.top, site.german)
    inside = cases.by_wind(lambda case: case.roof.internal if case.roof else 0)
    patches = []
    for axis in AXES:
        e = formulas.zone_size.plain(storey.outline.box.size(OTHER[axis]), site.height)
        for sign in (1, -1):
            share = meeting(cases, axis, sign) ** 2
            pressures = {
                name: site.gust["value"] * share * (chosen(cases, pair, leeward=name == "I") - inside)
                for name, pair in c_pe.items()
            }
            for piece in storey.outline.pieces(axis):
                zones = _zones(piece, _facade(storey, axis, sign, piece), axis, sign, e)
                patches += [Patch(box, pressures[name]) for name, box in zones]
    return patches


def meeting(cases: Cases, axis: Axis, sign: int) -> Array:
    """How much of each case's wind goes this way along an axis."""
    return cases.by_wind(lambda case: max(sign * case.towards(axis), 0))


def chosen(cases: Cases, pair: tuple[float, float], leeward: bool) -> Array:
    return cases.by_wind(lambda case: pair[case.roof[leeward] > 0] if case.roof else 0)


def _facade(storey: PlacedStorey, axis: Axis, sign: int, piece: Piece) -> Interval:
    """The extent of the facade that a piece of floor has to windward."""
    middle = Point.of(axis, (piece.start + piece.end) / 2, piece.middle[sign < 0])
    edge = min(storey.outline.edges, key=lambda edge: edge.distance(middle))
    return Rectangle.around(edge.start, edge.end).across(axis)


def _zones(piece: Piece, facade: Interval, axis: Axis, sign: int, e: float) -> Iterator[tuple[str, Rectangle]]:
    whole = min(piece.first[0], piece.last[0]), max(piece.first[1], piece.last[1])
    # Along an oblique facade, the edge zones begin at its foremost point and end behind its hindmost.
    front, behind = whole[sign < 0], (max if sign > 0 else min)(piece.first[sign < 0], piece.last[sign < 0])
    edge, middle = behind + sign * e / 10, behind + sign * e / 2
    corner = min(e / 4, (facade[1] - facade[0]) / 2)
    inner = facade[0] + corner, facade[1] - corner
    bounds = Rectangle(Point.of(axis, piece.start, whole[0]), Point.of(axis, piece.end, whole[1]))
    for name, across, along in (
        ("F", (-_FAR, inner[0]), (front, edge)),
        ("G", inner, (front, edge)),
        ("F", (inner[1], _FAR), (front, edge)),
        ("H", (-_FAR, _FAR), (edge, middle)),
        ("I", (-_FAR, _FAR), (middle, sign * _FAR)),
    ):
        zone = Rectangle.around(*(Point.of(axis, u, v) for u, v in zip(across, along, strict=True)))
        if box := zone.overlap(bounds):
            yield name, box
