"""The elevation of one side of a framed wall."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from app.reports.drawings.canvas import ANCHOR, FAINT, IDLE, LOAD, SHEET, TIMBER, XY, Canvas
from app.reports.writer import Writer
from schemas.wall import Loads, Wall
from services.proof.text import Text
from services.wall.fields.blocking import rows_of, voids_of
from services.wall.layout import Layout
from services.wall.sheets import Sheet
from services.wall.top import Top

_CARRIES_NOTHING = Text("does not count", "trägt nicht")
_DRAWN_CASES = 2
_DIMENSIONED_EDGES = 4  # more sills and heads would crowd the chain; the table of facts has all


def draw_wall(
    writer: Writer,
    wall: Wall,
    layout: Layout,
    side: int,
    loads: Sequence[tuple[str, Loads]],
    anchors: Mapping[float, float] | None,
) -> Canvas:
    """`anchors` has the uplift in kN by position; without it, each segment end gets an anchor with no figure."""
    top, length, overhang = layout.top, wall.length_mm, layout.widths.end / 2
    storey = wall.storey_height_mm or top.mean(0, length)
    highest = max(storey, wall.height_mm)
    loads = _drawn(loads)
    rows = [(tag, load) for tag, load in loads if load.line_load_kn_per_m or load.point_loads]
    above = 4 + sum(5 * bool(load.line_load_kn_per_m) + 8.5 * bool(load.point_loads) for _, load in rows)
    canvas = Canvas((-overhang, 0), (length + overhang, highest), (27, 27, above, 25), 72)
    left, right = -overhang, length + overhang
    sheets = [sheet for segment in layout.sheets[side] for sheet in segment] if wall.bracing else []
    joints = [joint.height_mm for joint in wall.sheathing[side].horizontal_joints if joint.height_mm < wall.height_mm]
    by_fields = wall.bracing and wall.racking_method == "shear_fields"
    canvas.shape(_under(top, left, right), SHEET if by_fields else IDLE, "none")
    _sheets(writer, canvas, top, [] if by_fields else sheets)
    _frame(canvas, wall, layout)
    if by_fields:
        _rails(canvas, wall, layout)
    _joints(canvas, top, sheets, joints)
    canvas.shape(_under(top, left, right), width=0.3)
    if storey > top.lowest(0, length):
        canvas.line((left, storey), (right, storey), stroke=FAINT, dashed=True)
    _vertical_loads(writer, canvas, rows, left, right, highest)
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
    if len(set(edges)) > _DIMENSIONED_EDGES:
        edges = []
    corners = [height for _, height in top.points]
    canvas.dimensions([0, *edges, *joints, *corners], right + canvas.paper(8), vertical=True)
    canvas.dimensions([0, storey], right + canvas.paper(15), vertical=True)
    return canvas


def _under(top: Top, start: float, end: float, foot: float = 0, below_top: float = 0) -> list[XY]:
    return [(end, foot), (start, foot), *[(x, height - below_top) for x, height in top.between(start, end)]]


def _sheets(writer: Writer, canvas: Canvas, top: Top, sheets: Sequence[Sheet]) -> None:
    for sheet in sheets:
        middle = sheet.x + sheet.width / 2
        if sheet.counts:
            canvas.shape(_under(top, sheet.x, sheet.x + sheet.width), SHEET, "none")
        elif sheet.width > canvas.paper(4) and top.at(middle) > canvas.paper(18):
            canvas.text((middle, top.at(middle) / 2), writer.say(_CARRIES_NOTHING), angle=90, size=2.3)


def _frame(canvas: Canvas, wall: Wall, layout: Layout) -> None:
    top, plate, half = layout.top, wall.frame.plate_thickness_mm, wall.frame.stud_width_mm / 2
    left, right = -layout.widths.end / 2, wall.length_mm + layout.widths.end / 2
    canvas.box((left, 0), (right, plate), TIMBER)
    edge = top.between(left, right)
    canvas.shape([*edge, *[(x, height - plate) for x, height in reversed(edge)]], TIMBER)
    for o in wall.openings:
        canvas.hole((o.x_mm, o.sill_mm), (o.x_mm + o.width_mm, o.sill_mm + o.height_mm))
    for level in wall.frame.nogging_heights_mm:
        for segment in layout.segments:
            for start, end in top.above(level + plate, segment.start, segment.end):
                canvas.box((start, level - half), (end, level + half), TIMBER)
    for stud in layout.studs:
        canvas.shape(_under(top, stud.x - stud.width / 2, stud.x + stud.width / 2, plate, plate), TIMBER)


def _rails(canvas: Canvas, wall: Wall, layout: Layout) -> None:
    """Sills, heads and blocking, with their straps."""
    voids, half = voids_of(wall, layout), wall.frame.stud_width_mm / 2
    rows = rows_of(wall, layout, voids)
    for bay, (left, right) in enumerate(pairwise(layout.studs)):
        for level in voids.get(bay) or [row.level for row in rows if row.first <= bay < row.last]:
            if 0 < level < wall.height_mm:
                canvas.box((left.x + left.width / 2, level - half), (right.x - right.width / 2, level + half), TIMBER)
    for row in rows:
        for bay in range(row.first, row.last) if row.straps.strap_resistance_kn else ():
            if bay not in voids or row.level in voids[bay]:
                canvas.line(*[(x, row.level) for x in layout.positions[bay : bay + 2]], stroke=ANCHOR, width=0.4)


def _joints(canvas: Canvas, top: Top, sheets: Sequence[Sheet], levels: Sequence[float]) -> None:
    for sheet in sheets:
        if not sheet.outer_left:
            canvas.line((sheet.x, 0), (sheet.x, top.at(sheet.x)), width=0.3, dashed=True)
        for level in levels:
            for start, end in top.above(level, sheet.x, sheet.x + sheet.width):
                canvas.line((start, level), (end, level), width=0.3, dashed=True)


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
