"""The elevation of one side of a framed wall."""

from collections.abc import Mapping, Sequence

from app.reports.drawings.canvas import ANCHOR, FAINT, IDLE, LOAD, SHEET, TIMBER, Canvas
from app.reports.writer import Writer
from schemas.wall import Loads, Wall, WallSheathing
from services.proof.text import Text
from services.wall.layout import Layout

_CARRIES_NOTHING = Text("does not count", "trägt nicht")
_DRAWN_CASES = 2


def draw_wall(
    writer: Writer,
    wall: Wall,
    side: WallSheathing,
    loads: Sequence[tuple[str, Loads]],
    anchors: Mapping[float, float] | None,
) -> Canvas:
    """`anchors` has the uplift in kN by position; without it, each segment end gets an anchor with no figure."""
    layout, length, height = Layout(wall), wall.length_mm, wall.height_mm
    storey, overhang, plate = wall.storey_height_mm or height, layout.end_width / 2, wall.frame.plate_thickness_mm
    loads = _drawn(loads)
    rows = [(tag, load) for tag, load in loads if load.line_load_kn_per_m or load.point_loads]
    above = 4 + sum(5 * bool(load.line_load_kn_per_m) + 8.5 * bool(load.point_loads) for _, load in rows)
    canvas = Canvas((-overhang, 0), (length + overhang, storey), (27, 27, above, 25), 72)
    left, right = -overhang, length + overhang
    canvas.box((left, 0), (right, height), IDLE, "none")
    sheets = [sheet for segment in layout.sheets(side, "") for sheet in segment] if wall.bracing else []
    for sheet in sheets:
        if sheet.counts:
            canvas.box((sheet.x, 0), (sheet.x + sheet.width, height), SHEET, "none")
        elif sheet.width > canvas.paper(4):
            canvas.text((sheet.x + sheet.width / 2, height / 2), writer.say(_CARRIES_NOTHING), angle=90, size=2.3)
    for level in (0, height - plate):
        canvas.box((left, level), (right, level + plate), TIMBER)
    for opening in wall.openings:
        canvas.hole(
            (opening.x_mm, opening.sill_mm), (opening.x_mm + opening.width_mm, opening.sill_mm + opening.height_mm)
        )
    half = wall.frame.stud_width_mm / 2
    for level in wall.frame.nogging_heights_mm:
        for segment in layout.segments:
            canvas.box((segment.start, level - half), (segment.end, level + half), TIMBER)
    for stud in layout.studs:
        canvas.box((stud.x - stud.width / 2, plate), (stud.x + stud.width / 2, height - plate), TIMBER)
    for sheet in sheets:
        if not sheet.outer_left:
            canvas.line((sheet.x, 0), (sheet.x, height), width=0.3, dashed=True)
        for joint in side.horizontal_joints:
            canvas.line((sheet.x, joint.height_mm), (sheet.x + sheet.width, joint.height_mm), width=0.3, dashed=True)
    canvas.box((left, 0), (right, height), width=0.3)
    if storey > height:
        canvas.line((left, storey), (right, storey), stroke=FAINT, dashed=True)
    _vertical_loads(writer, canvas, rows, left, right, storey)
    pushes = [f"{tag} {_push(writer, load)} kN" for tag, load in loads if load.horizontal_kn]
    for number, label in enumerate(pushes):
        canvas.arrow((left, storey), (1, 0), 14, width=0.4)
        canvas.text((left - canvas.paper(2), storey - canvas.paper(3 + 3.2 * number)), label, "end", LOAD)
    ends = {x: 0.0 for segment in layout.segments for x in segment[:2] if wall.bracing}
    _anchors(writer, canvas, ends if anchors is None else anchors)
    canvas.dimensions(
        [0, *(x for sheet in sheets for x in (sheet.x, sheet.x + sheet.width)), length], -canvas.paper(17)
    )
    canvas.dimensions([0, length], -canvas.paper(23))
    edges = [z for opening in wall.openings for z in (opening.sill_mm, opening.sill_mm + opening.height_mm)]
    canvas.dimensions(
        [0, *edges, *(joint.height_mm for joint in side.horizontal_joints), height],
        right + canvas.paper(8),
        vertical=True,
    )
    canvas.dimensions([0, storey], right + canvas.paper(15), vertical=True)
    return canvas


def _drawn(loads: Sequence[tuple[str, Loads]]) -> list[tuple[str, Loads]]:
    """Many wind cases would bury the wall, so only the first are drawn. The table of loads has all."""
    cases = list(dict.fromkeys(case for _, load in loads if (case := getattr(load, "case", None))))
    hidden = set(cases[_DRAWN_CASES:])
    return [(tag, load) for tag, load in loads if getattr(load, "case", None) not in hidden]


def _push(writer: Writer, load: Loads) -> str:
    sign = "±" if not getattr(load, "case", None) else "+" if load.horizontal_kn > 0 else "−"
    return sign + writer.number(abs(load.horizontal_kn))


def _vertical_loads(
    writer: Writer, canvas: Canvas, rows: Sequence[tuple[str, Loads]], left: float, right: float, y: float
) -> None:
    y += canvas.paper(1)
    for tag, load in rows:
        if q := load.line_load_kn_per_m:
            canvas.line_load(left, right, y)
            canvas.text((right + canvas.paper(2), y + canvas.paper(2)), f"{tag} {writer.number(q)} kN/m", "start", LOAD)
            y += canvas.paper(5)
        if load.point_loads:
            free_from = float("-inf")
            for point in sorted(load.point_loads, key=lambda point: point.x_mm):
                down = point.force_kn >= 0
                canvas.arrow((point.x_mm, y if down else y + canvas.paper(5)), (0, -1 if down else 1), 5)
                if point.x_mm >= free_from:
                    canvas.text((point.x_mm, y + canvas.paper(6.4)), writer.number(point.force_kn), fill=LOAD, size=2.3)
                    free_from = point.x_mm + canvas.paper(7)
            canvas.text((right + canvas.paper(4), y + canvas.paper(2.5)), f"{tag} [kN]", "start", LOAD)
            y += canvas.paper(8.5)


def _anchors(writer: Writer, canvas: Canvas, anchors: Mapping[float, float]) -> None:
    lower = False
    previous = float("-inf")
    for x, force in sorted(anchors.items()):
        canvas.line((x, canvas.paper(5)), (x, 0), stroke=ANCHOR, width=0.7)
        canvas.arrow((x, -canvas.paper(6)), (0, -1), 6, ANCHOR, 0.4)
        lower = not lower and x - previous < canvas.paper(13)
        previous = x
        if force:
            canvas.text((x, -canvas.paper(11 if lower else 8)), f"{writer.fixed(force, 1)} kN", fill=ANCHOR)
