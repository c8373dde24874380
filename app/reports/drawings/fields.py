"""One state of a wall's shear fields: the flows, the forces of the ribs, and what holds the studs' feet."""

from collections.abc import Sequence
from itertools import pairwise

from app.reports.drawings.canvas import ANCHOR, FAINT, INK, LOAD, TIMBER, Canvas
from app.reports.writer import Writer
from schemas.wall_results import FieldState, RibForces, RibNode

# In kN. Smaller forces would print as 0.0.
_LEAST = 0.05


def draw_state(writer: Writer, state: FieldState, anchors: Sequence[float]) -> Canvas:
    length, height = state["feet"][-1]["x_mm"], state["ribs"][-1]["nodes"][0]["y_mm"]
    canvas = Canvas((0, 0), (length, height), (22, 22, 10, 19), 80)
    peak = max(abs(cell["shear_flow_kn_per_m"]) for cell in state["cells"]) or 1
    for cell in state["cells"]:
        x, y, b, a, flow = cell["x_mm"], cell["y_mm"], cell["width_mm"], cell["height_mm"], cell["shear_flow_kn_per_m"]
        canvas.shape([(x, y), (x + b, y), (x + b, y + a), (x, y + a)], TIMBER, "none", 0, 0.1 + 0.6 * abs(flow) / peak)
        if min(a, b) > canvas.paper(2.6):
            angle = 90 if b < canvas.paper(7) else 0
            canvas.text((x + b / 2, y + a / 2), writer.fixed(round(flow, 2) + 0.0, 2), angle=angle, size=2.4)
    for rib in state["ribs"]:
        _rib(writer, canvas, rib)
    force = state["horizontal_kn"]
    forwards = force >= 0
    canvas.arrow((0 if forwards else length, height), (1 if forwards else -1, 0), 14, width=0.4)
    label_at = (-canvas.paper(8) if forwards else length + canvas.paper(8), height - canvas.paper(3))
    canvas.text(label_at, f"{writer.fixed(abs(force), 1)} kN", fill=LOAD)
    for foot in state["feet"]:
        x = foot["x_mm"]
        if abs(foot["load_kn"]) >= _LEAST:
            canvas.text(
                (x, height + canvas.paper(6.5)), writer.fixed(foot["load_kn"], 1), fill=FAINT, angle=90, size=2.2
            )
        if x in anchors:
            canvas.line((x, canvas.paper(4)), (x, -canvas.paper(1)), stroke=ANCHOR, width=0.9)
        for value, colour, tip in ((foot["hold_down_kn"], ANCHOR, -6), (foot["bearing_kn"], LOAD, -1)):
            if value >= _LEAST:
                canvas.arrow((x, canvas.paper(tip)), (0, -1 if colour == ANCHOR else 1), 5, colour)
                canvas.text((x, -canvas.paper(9.5)), writer.fixed(value, 1), fill=colour, angle=90, size=2.3)
    canvas.dimensions([foot["x_mm"] for foot in state["feet"]], -canvas.paper(16))
    return canvas


def _rib(writer: Writer, canvas: Canvas, rib: RibForces) -> None:
    """Coloured by the sign of its force, with the largest between its ends as a figure."""
    nodes = rib["nodes"]
    for start, end in pairwise(nodes):
        mean = (start["force_kn"] + end["force_kn"]) / 2
        colour = INK if abs(mean) < _LEAST else ANCHOR if mean > 0 else LOAD
        canvas.line((start["x_mm"], start["y_mm"]), (end["x_mm"], end["y_mm"]), stroke=colour, width=0.35)
    inner = [node for node in nodes[1:-1] if abs(node["force_kn"]) >= _LEAST]
    if not inner:
        return
    extremes = [max(inner, key=lambda node: abs(node["force_kn"]))]
    if rib["kind"] != "stud":
        extremes += [n for n in (min(inner, key=_force), max(inner, key=_force)) if _force(n) * _force(extremes[0]) < 0]
    for node in extremes:
        upright, colour = rib["kind"] == "stud", ANCHOR if node["force_kn"] > 0 else LOAD
        x = node["x_mm"] + canvas.paper(-1.4 if upright else 0.5)
        y = node["y_mm"] + canvas.paper(-0.5 if upright else 1.4)
        canvas.text((x, y), writer.fixed(node["force_kn"], 1), "end" if upright else "start", colour, 90 * upright, 2.1)


def _force(node: RibNode) -> float:
    return node["force_kn"]
