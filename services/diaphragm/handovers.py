"""What lies on a diaphragm's load path but belongs to another calculation."""

from schemas.diaphragm import DiaphragmRequest, FloorOpening, MemberToBuild
from schemas.handover import Handover
from services.diaphragm import formulas, texts
from services.diaphragm.members import SPLICE_FACTOR
from services.diaphragm.statics import Statics
from services.proof.handover import handover


def handovers(request: DiaphragmRequest, statics: Statics, members: list[MemberToBuild]) -> list[Handover]:
    rows = []
    for member in members:
        id, force = member["id"], member["force_kn"]
        line = member["start_x_mm"], member["start_y_mm"], member["end_x_mm"], member["end_y_mm"]
        if member["role"] == "chord" and request.splice_resistance_kn is None:
            rows.append(handover(f"{id}_splice", "chord_splice", texts.HAND_SPLICE, line, SPLICE_FACTOR * force))
        elif id.startswith("main_rib"):
            rows.append(handover(f"{id}_connection", "connection", texts.HAND_SUPPORT, line, force))
    q, start, end = statics.q["value"], -statics.left, request.span_mm + statics.right
    for number, y in enumerate((0.0, request.depth_mm), start=1):
        description = texts.HAND_LOAD.fill(load=q)
        rows.append(
            handover(f"load_edge_{number}", "connection", description, (start, y, end, y), q * (end - start) / 1e3)
        )
    if request.opening:
        rows += _at_opening(request.opening, request.depth_mm, statics)
    largest = max(member["force_kn"] for member in members)
    return [*rows, handover("joists", "joists", texts.HAND_JOISTS, (start, 0.0, end, request.depth_mm), largest)]


def _at_opening(opening: FloorOpening, depth: float, statics: Statics) -> list[Handover]:
    q, left, right = statics.q["value"], opening.x_mm, opening.x_mm + opening.width_mm
    shear = formulas.simple_shear.plain(q, opening.width_mm) / 1e3
    rows = [
        handover(f"trimmer_{name}", "trimmer", texts.HAND_TRIMMER, (x, 0.0, x, depth), shear)
        for name, x in (("left", left), ("right", right))
    ]
    if len(statics.parts) == 1:
        y = 0.0 if statics.main.y else depth
        beam = handover("edge_beam", "edge_beam", texts.HAND_EDGE_BEAM, (left, y, right, y), 2 * shear)
        rows.append({**beam, "shear_kn": shear, "moment_knm": formulas.simple_moment.plain(q, opening.width_mm) / 1e6})
    return rows
