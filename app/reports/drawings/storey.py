"""The plan of a storey, with its walls coloured and labelled by η."""

from collections.abc import Mapping
from math import atan2, degrees, hypot

from app.reports.drawings.canvas import ANCHOR, FAINT, INK, SHEET, XY, Canvas
from app.reports.writer import Writer
from schemas.building import PlanWall, Storey
from schemas.building_results import StoreyResult, WallOutcome
from schemas.plan import PlanPoint

_LOW, _HIGH, _FAILS, _IDLE = "#1d7044", "#c98a00", "#b3261e", "#aab2ba"


def draw_storey(
    writer: Writer, storey: Storey, outline: list[PlanPoint], result: StoreyResult, outcomes: Mapping[str, WallOutcome]
) -> Canvas:
    corners = [_xy(corner) for corner in outline]
    xs, ys = zip(*corners, strict=True)
    canvas = Canvas((min(xs), min(ys)), (max(xs), max(ys)), (16, 16, 6, 17), 85)
    canvas.shape(corners, SHEET, FAINT, opacity=0.5)
    if opening := storey.floor.opening:
        canvas.hole(_xy(opening.corner), _xy(opening.opposite_corner))
    for wall in storey.walls:
        _wall(writer, canvas, wall, outcomes[wall.id])
    if "stiffness_centre_x_mm" in result:
        (x, y), arm = (result["stiffness_centre_x_mm"], result["stiffness_centre_y_mm"]), canvas.paper(1.5)
        canvas.line((x - arm, y), (x + arm, y), width=0.3)
        canvas.line((x, y - arm), (x, y + arm), width=0.3)
        canvas.text((x + 1.4 * arm, y + arm), "S")
    ends = [_xy(point) for wall in storey.walls for point in (wall.start, wall.end)]
    for axis, extent, level, outwards in ((0, xs, min(ys), -1), (1, ys, max(xs), 1)):
        stops = {end[axis] for end in ends}
        for number, chain in enumerate(([*extent, *stops] if len(stops) <= 16 else extent, (min(extent), max(extent)))):
            canvas.dimensions(chain, level + outwards * canvas.paper(8 + 6 * number), vertical=bool(axis))
    x, y = min(xs) - canvas.paper(13), min(ys) - canvas.paper(14)
    for name, (dx, dy) in (("x", (1, 0)), ("y", (0, 1))):
        canvas.arrow((x + dx * canvas.paper(7), y + dy * canvas.paper(7)), (dx, dy), 7, INK)
        canvas.text((x + dx * canvas.paper(8.5), y + dy * canvas.paper(9)), name)
    return canvas


def _xy(point: PlanPoint) -> XY:
    return point.x_mm, point.y_mm


def _wall(writer: Writer, canvas: Canvas, wall: PlanWall, outcome: WallOutcome) -> None:
    (x, y), (x_end, y_end) = _xy(wall.start), _xy(wall.end)
    length = hypot(x_end - x, y_end - y)
    cos, sin = (x_end - x) / length, (y_end - y) / length

    def at(distance: float) -> XY:
        return x + distance * cos, y + distance * sin

    eta = outcome.get("utilisation")
    colour = _IDLE if eta is None else _FAILS if outcome["verdict"] == "fail" else _HIGH if eta > 0.8 else _LOW
    canvas.line(at(0), at(length), stroke=colour, width=1.3)
    for opening in wall.openings:
        canvas.line(at(opening.x_mm), at(opening.x_mm + opening.width_mm), stroke="#fff", width=0.9)
    for anchor in outcome["hold_downs"]:
        size = canvas.paper(0.55)
        canvas.box(
            (anchor["x_mm"] - size, anchor["y_mm"] - size),
            (anchor["x_mm"] + size, anchor["y_mm"] + size),
            "#fff",
            ANCHOR,
            0.3,
        )
    # Lettering reads from below or from the right, whichever way the wall was drawn.
    angle = -((90 - degrees(atan2(sin, cos))) % 180 - 90)
    side = canvas.paper(2.4) * (1 if cos > 1e-9 or (abs(cos) <= 1e-9 and sin > 0) else -1)
    middle = at(length / 2)
    figure = "" if eta is None else f"η = {writer.eta(eta)}"
    labels = (f"{writer.say(wall.id)}  {figure}", figure, figure.removeprefix("η = "))
    label = next((label for label in labels if canvas.paper(1.15 * len(label)) < length), labels[-1])
    canvas.text((middle[0] - side * sin, middle[1] + side * cos), label, angle=angle, size=2.5)
