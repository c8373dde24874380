"""The plan of a diaphragm, over its shear force and moment."""

from operator import itemgetter

from app.reports.drawings.canvas import ANCHOR, FAINT, IDLE, INK, LOAD, SHEET, XY, Canvas
from app.reports.writer import Writer
from schemas.diaphragm import DiaphragmRequest, DiaphragmResults
from services.diaphragm.formulas import moment_at


def draw_diaphragm(writer: Writer, request: DiaphragmRequest, results: DiaphragmResults) -> Canvas:
    span, depth = request.span_mm, request.depth_mm
    left, right = -(request.left_cantilever_mm or 0), span + (request.cantilever_mm or 0)
    # Of a complete analysis only the largest forces are known, so there is no diagram to draw.
    complete = request.analysed is not None and request.analysed.complete
    canvas = Canvas((left, 0), (right, depth), (18, 28, 8, 20 if complete else 66), 60)
    canvas.box((left, 0), (right, depth), IDLE)
    for part in results["parts"]:
        start, end = (left, right) if part["id"] == "main" else (part["x_mm"], part["x_mm"] + part["span_mm"])
        canvas.box((start, part["y_mm"]), (end, part["y_mm"] + part["depth_mm"]), SHEET, "none")
    spacing, along = request.joists.spacing_mm, request.joists.direction == "along_load"
    for number in range(1, min(int((right - left if along else depth) / spacing) + 1, 400)):
        offset = number * spacing
        ends = ((left + offset, 0), (left + offset, depth)) if along else ((left, offset), (right, offset))
        canvas.line(*ends, stroke=FAINT, width=0.1)
    stops: XY | tuple[()] = ()
    levels: XY | tuple[()] = ()
    if opening := request.opening:
        stops, levels = (opening.x_mm, opening.x_mm + opening.width_mm), (opening.y_mm, opening.y_mm + opening.depth_mm)
        canvas.hole((stops[0], levels[0]), (stops[1], levels[1]))
    for member in results["members"]:
        line = (member["start_x_mm"], member["start_y_mm"]), (member["end_x_mm"], member["end_y_mm"])
        canvas.line(*line, stroke=ANCHOR if member["role"] == "chord" else INK, width=0.6)
    q = results["design_load_kn_per_m"]
    canvas.line_load(left, right, depth + canvas.paper(1.5))
    canvas.text((right + canvas.paper(2), depth + canvas.paper(3.5)), f"{writer.fixed(q)} kN/m", "start", LOAD)
    for x, force in ((0, results["left_reaction_kn"]), (span, results["right_reaction_kn"])):
        canvas.arrow((x, -canvas.paper(0.5)), (0, 1), 5, INK, 0.4)
        canvas.text((x, -canvas.paper(7.5)), f"{writer.fixed(force)} kN")
    canvas.dimensions([left, 0, *stops, span, right], -canvas.paper(14))
    canvas.dimensions([0, *levels, depth], right + canvas.paper(8), vertical=True)
    if complete:
        return canvas
    shear, moment = _forces(left, span, right, q / 1000, results["left_reaction_kn"], results["right_reaction_kn"])
    _diagram(writer, canvas, shear, -canvas.paper(29), 8, "V [kN]")
    _diagram(writer, canvas, moment, -canvas.paper(51), -10, "M [kNm]")
    return canvas


def _forces(left: float, span: float, right: float, q: float, r_a: float, r_b: float) -> tuple[list[XY], list[XY]]:
    """In kN and kNm, with q in kN/mm."""
    shear, moment = [], []
    for start, end, held in ((left, 0, 0), (0, span, r_a), (span, right, r_a + r_b)):
        for x in (start + (end - start) * step / 100 for step in range(101) if end > start):
            shear.append((x, held - q * (x - left)))
            moment.append((x, (moment_at.plain(r_a if x > 0 else 0, q, -left, x) + r_b * max(x - span, 0)) / 1000))
    return shear, moment


def _diagram(writer: Writer, canvas: Canvas, curve: list[XY], axis: float, size: float, name: str) -> None:
    largest = max(abs(value) for _, value in curve) or 1
    points = [(x, axis + canvas.paper(size) * value / largest) for x, value in curve]
    canvas.shape([(curve[0][0], axis), *points, (curve[-1][0], axis)], LOAD, LOAD, 0.2, opacity=0.12)
    canvas.text((curve[0][0] - canvas.paper(2), axis), name, "end")
    for x, value in (max(curve, key=itemgetter(1)), min(curve, key=itemgetter(1))):
        if abs(value) > 0.01 * largest:
            outwards = 2 if size * value > 0 else -2
            canvas.text((x, axis + canvas.paper(size * value / largest + outwards)), writer.fixed(value), fill=LOAD)
