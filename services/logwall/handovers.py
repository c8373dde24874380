"""What lies on a log wall's load path but belongs to another calculation."""

from schemas.handover import Handover
from schemas.wall import Opening
from services.logwall import formulas, texts
from services.logwall.loads import Stretch
from services.logwall.model import LogWall
from services.logwall.overturning import Anchor
from services.proof.handover import handover


def handovers(wall: LogWall, anchors: list[Anchor], horizontal: float, weight: float) -> list[Handover]:
    length, height = wall.l["value"], wall.height["value"]
    rows = [
        handover(
            f"anchor_{anchor.id}",
            "hold_down",
            texts.HAND_ANCHOR.fill(where=anchor.location),
            (anchor.x, 0.0, anchor.x, height),
            anchor.force / 1e3,
        )
        for anchor in anchors
    ]
    foot, middle = (0.0, 0.0, length, 0.0), length / 2
    rows.append(handover("sliding", "shear_anchors", texts.HAND_SLIDING, foot, horizontal / 1e3))
    loads = [line.resultant(wall.whole.loaded, middle) for line in (wall.max_vertical, wall.min_vertical)]
    moment = max(formulas.overturning_moment.plain(horizontal, height, load, abs(x - middle)) for load, x in loads)
    base = handover("base", "foundation", texts.HAND_BASE, foot, (loads[0][0] + weight) / 1e3)
    rows.append({**base, "shear_kn": horizontal / 1e3, "moment_knm": moment / 1e6})
    rows += [_lintel(wall, number, opening) for number, opening in enumerate(wall.openings, start=1)]
    for number, load in enumerate(wall.request.vertical_point_loads, start=1):
        if load.max_kn:
            place = (load.position_mm, height, load.position_mm, height)
            rows.append(handover(f"point_load_{number}", "connection", texts.HAND_BEARING, place, load.max_kn))
    return rows


def _lintel(wall: LogWall, number: int, opening: Opening) -> Handover:
    start, end, head = opening.x_mm, opening.x_mm + opening.width_mm, opening.sill_mm + opening.height_mm
    load, _ = wall.max_vertical.resultant(Stretch(start, end), start)
    own = formulas.self_weight.plain(
        wall.n["value"], wall.b["value"], opening.width_mm, wall.height["value"] - head, wall.gamma["value"]
    )
    return handover(f"lintel_{number}", "lintel", texts.HAND_LINTEL, (start, head, end, head), (load + own) / 1e3)
