"""The zones of a roof under wind square to one of its sides.

Coordinates are the wind's own: p runs with the wind from the windward facade, q across it from one side.
"""

from collections.abc import Mapping
from math import sqrt
from typing import Literal, NamedTuple

from shapely import Polygon, box
from shapely.geometry.base import BaseGeometry

from schemas.roof import RoofShape
from services.actions import formulas, roof_tables
from services.actions.roof_tables import Pair

# Where the wind meets the roof. On a monopitch roof's gable, the high eave is at the far end of q.
Meets = Literal["eave", "high_eave", "gable"]
_FAR = 1e7


class Face(NamedTuple):
    """A plane of the roof, with its overhang. `rise` is the direction in which it climbs."""

    plan: BaseGeometry
    rise: tuple[int, int]


class Zone(NamedTuple):
    name: str
    plan: BaseGeometry
    rise: tuple[int, int]
    c_pe: Pair
    # Whose choice between the smaller and the larger value it follows.
    leeward: bool


class RoofInWind(NamedTuple):
    shape: RoofShape
    pitch: float
    meets: Meets
    depth: float
    width: float
    overhang: float


class Zoning(NamedTuple):
    zones: list[Zone]
    clause: str


def faces(roof: RoofInWind) -> list[Face]:
    d, b, o = roof.depth, roof.width, roof.overhang
    whole = box(-o, -o, d + o, b + o)
    if roof.shape == "flat":
        return [Face(whole, (0, 0))]
    if roof.shape == "monopitch":
        return [Face(whole, {"eave": (1, 0), "high_eave": (-1, 0), "gable": (0, 1)}[roof.meets])]
    if roof.shape == "duopitch" and roof.meets == "gable":
        return [Face(box(-o, -o, d + o, b / 2), (0, 1)), Face(box(-o, b / 2, d + o, b + o), (0, -1))]
    if roof.shape == "duopitch":
        return [Face(box(-o, -o, d / 2, b + o), (1, 0)), Face(box(d / 2, -o, d + o, b + o), (-1, 0))]
    r = min(d, b) / 2
    corners = [(-o, -o), (-o, b + o), (d + o, b + o), (d + o, -o)]
    tops = [(r, r), (r, b - r), (d - r, b - r), (d - r, r)]
    return [
        Face(Polygon([corners[i], corners[(i + 1) % 4], tops[(i + 1) % 4], tops[i]]), rise)
        for i, rise in enumerate(((1, 0), (0, -1), (-1, 0), (0, 1)))
    ]


def zones(roof: RoofInWind, h: float, german: bool) -> Zoning:
    e = formulas.zone_size.plain(roof.width, h)
    values, clause = _coefficients(roof, german)
    flat = roof.pitch < roof_tables.FLAT_BELOW_DEG
    found = []
    for face in faces(roof):
        left = face.plan
        # Each region takes what the earlier ones have left of the face.
        for name, region in _edge_regions(roof, e, values) if flat else _regions(roof, face, e, values):
            part, left = left.intersection(region), left.difference(region)
            if part.area > 1:
                found.append(Zone(name, part, face.rise, values[name], name not in "FGH"))
    return Zoning(found, clause)


def _coefficients(roof: RoofInWind, german: bool) -> tuple[Mapping[str, Pair], str]:
    if roof.pitch < roof_tables.FLAT_BELOW_DEG:
        return roof_tables.flat_roof(0, german), roof_tables.FLAT_CLAUSE
    if roof.shape == "hipped":
        table = roof_tables.HIPPED
    elif roof.shape == "duopitch":
        table = roof_tables.DUOPITCH_ON_GABLE if roof.meets == "gable" else roof_tables.DUOPITCH_ON_EAVE
    else:
        table = {
            "eave": roof_tables.MONOPITCH_ON_LOW_EAVE,
            "high_eave": roof_tables.MONOPITCH_ON_HIGH_EAVE,
            "gable": roof_tables.MONOPITCH_ON_GABLE,
        }[roof.meets]
    return table.at(roof.pitch), table.clause


def _up_to(p: float) -> BaseGeometry:
    return box(-_FAR, -_FAR, p, _FAR)


def _edge_regions(
    roof: RoofInWind, e: float, values: Mapping[str, Pair], with_i: bool = True
) -> list[tuple[str, BaseGeometry]]:
    """From the windward edge: F at the corners and G between them, then H, then I."""
    o = roof.overhang
    low, high = ("Flow", "Fup") if "Fup" in values else ("F", "F")
    return [
        (low, box(-o, -o, e / 10 - o, e / 4 - o)),
        (high, box(-o, roof.width + o - e / 4, e / 10 - o, roof.width + o)),
        ("G", _up_to(e / 10 - o)),
        *([("H", _up_to(e / 2 - o)), ("I", _up_to(_FAR))] if with_i else [("H", _up_to(_FAR))]),
    ]


def _regions(roof: RoofInWind, face: Face, e: float, values: Mapping[str, Pair]) -> list[tuple[str, BaseGeometry]]:
    if roof.shape != "hipped" and roof.meets == "gable":
        return _edge_regions(roof, e, values)
    if roof.shape == "monopitch" or face.rise == (1, 0):
        return _edge_regions(roof, e, values, with_i=False)
    d, b, everything = roof.depth, roof.width, _up_to(_FAR)
    if roof.shape == "duopitch":
        return [("J", _up_to(d / 2 + e / 10)), ("I", everything)]
    # A band of e/10 beside a hip, which runs at 45° in plan.
    band = sqrt(2) * e / 10
    if face.rise == (-1, 0):
        inner = Polygon([(d + _FAR, band - _FAR), (d + _FAR, b - band + _FAR), (d - b / 2 + band, b / 2)])
        ridge = [("K", _up_to(d / 2 + e / 10).intersection(inner))] if b > d else []
        return [*ridge, ("I", inner), ("J", everything)]
    sign, edge = face.rise[1], (0 if face.rise[1] > 0 else b)
    behind_hip = Polygon(
        [(band - _FAR, edge - sign * _FAR), (band + _FAR, edge + sign * _FAR), (-_FAR, edge + sign * _FAR)]
    )
    if d <= b:
        return [("L", behind_hip), ("M", everything)]
    return [("L", behind_hip), ("M", _up_to(e / 2 - roof.overhang)), ("N", everything)]
