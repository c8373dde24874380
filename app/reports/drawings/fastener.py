"""A section through the joint."""

from app.reports.drawings.canvas import INK, SHEET, STEEL, TIMBER, Canvas
from app.reports.writer import Writer
from schemas.fastener import FastenerRequest


def draw_joint(writer: Writer, request: FastenerRequest, on_steel: bool) -> Canvas:
    fastener, t_1 = request.fastener, request.head_side.thickness_mm
    depth, length, d = t_1 + request.point_side.thickness_mm, fastener.length_mm, fastener.d_mm
    half = max(length / 3, 6 * d, 20)
    canvas = Canvas((0, -half), (max(depth, length), half), (12, 12, 12, 14), 45)
    canvas.box((0, -half), (t_1, half), STEEL if on_steel else SHEET)
    canvas.box((t_1, -half), (depth, half), TIMBER)
    crown = (fastener.crown_width_mm or 6 * d) / 2
    for y in (-crown, crown) if fastener.type == "staple" else (0,):
        point = length - min(1.5 * d, length / 2)
        canvas.shape([(0, y - d / 2), (point, y - d / 2), (length, y), (point, y + d / 2), (0, y + d / 2)], INK)
    head = crown + d / 2 if fastener.type == "staple" else (fastener.head_d_mm or 2 * d) / 2
    canvas.box((-d / 2, -head), (0, head), INK)
    canvas.text((t_1 / 2, half + canvas.paper(8)), writer.say(request.head_side.material))
    canvas.line((t_1 / 2, half), (t_1 / 2, half + canvas.paper(6)))
    canvas.text(((t_1 + depth) / 2, half + canvas.paper(2.5)), writer.say(request.point_side.material))
    canvas.dimensions([0, t_1, depth], -half - canvas.paper(5))
    canvas.dimensions([0, t_1, length], -half - canvas.paper(11))
    return canvas
