"""The answer to a reading: every element with its role, the notes and the draft."""

from collections import defaultdict

from schemas.handover import Place
from schemas.ifc import ClearOpening, IfcElement, IfcReadResponse
from services.building.geometry import Axes, Point
from services.drafting.draft import Drafted
from services.drafting.measure import Hole, WallShape
from services.drafting.parts import bar_of
from services.drafting.solids import Solid
from services.proof.embedded import as_sent

_WORLD = Axes(Point(0, 0), 0, Point(0, 0))


def reading_of(drafted: Drafted, schema: str) -> IfcReadResponse:
    journal, members = drafted.journal, defaultdict[str, list[str]](list)
    for member, elements in journal.sources.items():
        for element in elements if member not in journal.guessed else ():
            members[element].append(member)
    reading: IfcReadResponse = {
        "ifc_schema": schema,
        "plan_rotation_deg": drafted.axes.rotation,
        "levels": [{"storey": band.id, "base_mm": band.base, "top_mm": band.top} for band in drafted.bands],
        "elements": [_element(drafted, solid, members[solid.id]) for solid in drafted.survey.solids],
        "notes": [
            {"id": id, "kind": kind, "message": text, "elements": ids} for id, kind, text, ids in journal.entries()
        ],
    }
    if drafted.request:
        reading["draft"] = as_sent(drafted.request)
    return reading


def _element(drafted: Drafted, solid: Solid, members: list[str]) -> IfcElement:
    role, reason = drafted.journal.roles[solid.id]
    element: IfcElement = {
        "id": solid.id,
        "kind": solid.kind,
        "name": solid.name,
        "type_name": solid.type_name,
        "role": role,
        "reason": reason,
        "members": members,
        "openings": [],
    }
    if not solid.triangles.size:
        return element
    heights = solid.triangles[..., 2]
    element["base_mm"], element["top_mm"] = round(float(heights.min()), 1), round(float(heights.max()), 1)
    wall = drafted.shapes.get(solid.id)
    if wall and wall.is_straight:
        element["start"], element["end"] = _place(wall.line.start), _place(wall.line.end)
        element["thickness_mm"] = round(wall.thickness, 1)
        element["openings"] = [_opening(wall, hole) for hole in wall.holes]
    elif solid.kind in ("beam", "column") and (bar := bar_of(solid, _WORLD)):
        ends = (bar.line.start, bar.line.end) if solid.kind == "beam" else (bar.line.middle,) * 2
        element["start"], element["end"] = map(_place, ends)
        element["thickness_mm"] = round(bar.width, 1)
    return element


def _place(point: Point) -> Place:
    return {"x_mm": round(point.x, 1), "y_mm": round(point.y, 1)}


def _opening(wall: WallShape, hole: Hole) -> ClearOpening:
    opening: ClearOpening = {
        "x_mm": round(hole.start, 1),
        "width_mm": round(hole.end - hole.start, 1),
        "sill_mm": round(hole.bottom - wall.base, 1),
        "height_mm": round(hole.top - hole.bottom, 1),
    }
    if hole.id:
        opening["id"] = hole.id
    return opening
