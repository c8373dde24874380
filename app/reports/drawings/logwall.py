"""The elevation of a log wall, with its piers and anchors."""

from app.reports.drawings.canvas import ANCHOR, FAINT, LOAD, SHEET, TIMBER, Canvas
from app.reports.writer import Writer
from schemas.logwall import LogWallRequest, LogWallResults
from services.logwall.texts import PIERS


def draw_logwall(writer: Writer, request: LogWallRequest, results: LogWallResults) -> Canvas:
    length, height, log = request.length_mm, request.height_mm, request.log
    left, right = -max(request.overhang_mm, log.width_mm / 2), length + max(request.overhang_mm, log.width_mm / 2)
    lines = request.vertical_line_loads[:6]
    canvas = Canvas(
        (left, 0), (right, height), (22, 26, 4 + 5 * len(lines) + 8 * bool(request.vertical_point_loads), 23), 60
    )
    canvas.box((left, 0), (right, height), SHEET, width=0.3)
    courses = [number * log.height_mm for number in range(int(height / log.height_mm) + 1)]
    for z in courses[1:]:
        canvas.line((left, z), (right, z), stroke=FAINT, width=0.1)
    for x in (0, length, *filter(None, [request.middle_joint_mm])):
        for z in courses:
            canvas.box(
                (x - log.width_mm / 2, max(z - log.height_mm / 2, 0)),
                (x + log.width_mm / 2, min(z + log.height_mm / 2, height)),
                TIMBER,
            )
    for opening in request.openings:
        canvas.hole(
            (opening.x_mm, opening.sill_mm), (opening.x_mm + opening.width_mm, opening.sill_mm + opening.height_mm)
        )
    for pier in results["resultants"][1:]:
        visible = max(pier["x_mm"], 0), min(pier["x_mm"] + pier["length_mm"], length)
        upright, label = visible[1] - visible[0] < canvas.paper(20), writer.say(PIERS[pier["id"]])
        x, z = sum(visible) / 2, height / 2
        half = canvas.paper(0.6 * len(label)), canvas.paper(1.6)
        canvas.box(
            (x - half[upright], z - half[not upright]), (x + half[upright], z + half[not upright]), SHEET, "none"
        )
        canvas.text((x, z), label, angle=90 * upright)
    y = height + canvas.paper(1)
    for line in lines:
        values = line.max_kn_per_m, line.max_kn_per_m if line.max_end_kn_per_m is None else line.max_end_kn_per_m
        peak = max(values) or 1
        canvas.line_load(line.start_mm, line.start_mm + line.length_mm, y, (4 * values[0] / peak, 4 * values[1] / peak))
        label = " … ".join(map(writer.number, values[: 1 + (values[0] != values[1])]))
        canvas.text(
            (line.start_mm + line.length_mm + canvas.paper(2), y + canvas.paper(2)), f"{label} kN/m", "start", LOAD
        )
        y += canvas.paper(5)
    for point in request.vertical_point_loads:
        canvas.arrow((point.position_mm, y), (0, -1), 5)
        canvas.text((point.position_mm, y + canvas.paper(6.6)), f"{writer.number(point.max_kn)} kN", fill=LOAD)
    canvas.arrow((left, height), (1, 0), 14, width=0.4)
    canvas.text(
        (left - canvas.paper(2), height - canvas.paper(3)),
        f"±{writer.fixed(results['horizontal_load_kn'])} kN",
        "end",
        LOAD,
    )
    anchors: dict[float, float] = {}
    for row in results["overturning"]:
        if "anchor_x_mm" in row:
            anchors[row["anchor_x_mm"]] = max(row["anchor_force_kn"], anchors.get(row["anchor_x_mm"], 0))
    for x, force in anchors.items():
        canvas.line((x, height), (x, 0), stroke=ANCHOR, width=0.4, dashed=True)
        canvas.arrow((x, -canvas.paper(6)), (0, -1), 6, ANCHOR, 0.4)
        canvas.text((x, -canvas.paper(8)), f"{writer.fixed(force)} kN", fill=ANCHOR)
    jambs = [x for opening in request.openings for x in (opening.x_mm, opening.x_mm + opening.width_mm)]
    canvas.dimensions([0, *jambs, length], -canvas.paper(15))
    canvas.dimensions([-request.overhang_mm, 0, length, length + request.overhang_mm], -canvas.paper(21))
    edges = [z for opening in request.openings for z in (opening.sill_mm, opening.sill_mm + opening.height_mm)]
    for number, stops in enumerate(([0, *edges, height], [0, height])[not edges :]):
        canvas.dimensions(stops, right + canvas.paper(8 + 7 * number), vertical=True)
    return canvas
