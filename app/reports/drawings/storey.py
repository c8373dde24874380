"""Plans of a storey or an attic, on the plan's own axes: by η, with the wind's forces, or with hold-downs."""

from collections.abc import Sequence
from itertools import pairwise
from math import atan2, degrees, inf
from typing import NamedTuple

from app.reports.building.house import House, MemberEntry, RoofEntry, Tier, WallEntry
from app.reports.drawings.canvas import ANCHOR, FAINT, INK, LOAD, SHEET, Canvas
from app.reports.writer import Writer
from schemas.building_results import MemberOutcome, WallOutcome
from schemas.members import OtherBracing
from schemas.plan import Axis
from services.building.geometry import AXES, OTHER, Point, Rectangle, Stretch, turn

_LOW, _HIGH, _FAILS, _IDLE = "#1d7044", "#c98a00", "#b3261e", "#aab2ba"
_AXIS_COLOURS = {"x": LOAD, "y": ANCHOR}
# The paper that a letter takes, and the most stops that a chain of dimensions shows.
_LETTER, _MOST_STOPS = 1.15, 16
# Beyond this the search for free room takes long, and finds none.
_MOST_JUNCTIONS = 400


class WallLine(NamedTuple):
    direction: str
    name: str
    across: float
    force: float


def draw_utilisation(writer: Writer, house: House, tier: Tier) -> Canvas:
    box = _frame(tier)
    canvas = _floor(tier, box, (16, 18, 6, 18), 76)
    if tier.roof:
        _roof(canvas, tier.roof)
    for wall in tier.walls:
        _wall(canvas, wall, _colour(wall.outcome))
    for member in tier.members:
        _member(canvas, member, _colour(member.outcome))
    ends = [end for _, line, _ in _numbered(tier) for end in (line.start, line.end)]
    junctions = ends
    if roof := tier.roof:
        ridge = roof.result["ridge_along"]
        junctions = [Point.of(ridge, roof.box.centre.across(ridge), end) for end in roof.box.along(ridge)]
    for number, whole, outcome in _numbered(tier):
        line = _clearest(canvas, whole, junctions)
        eta = f"η = {writer.eta(outcome['utilisation'])}" if "utilisation" in outcome else ""
        mark = f"({number})"
        short = f"{mark} {eta.removeprefix('η = ')}"
        _label(canvas, line, f"{mark} {writer.say(outcome['id'])}, {eta}".strip(", "), f"{mark} {eta}", short, mark)
    for axis, level, outwards in (("x", box.low.y, -1), ("y", box.high.x, 1)):
        corners = list(tier.roof.box) if tier.roof else tier.outline
        extent = [corner.x if axis == "x" else corner.y for corner in corners]
        stops = {end.x if axis == "x" else end.y for end in ends} or set(extent)
        chains = (sorted(stops if len(stops) <= _MOST_STOPS else set(extent)), (min(extent), max(extent)))
        for row, chain in enumerate(dict.fromkeys(map(tuple, chains))):
            canvas.dimensions(chain, level + outwards * canvas.paper(9 + 6 * row), vertical=axis == "y")
    _axes(canvas, Point(box.low.x - canvas.paper(12), box.low.y - canvas.paper(14)), "xy", 0, 7, INK)
    if rotation := house.results["plan_rotation_deg"]:
        _axes(canvas, Point(box.high.x + canvas.paper(9), box.low.y - canvas.paper(11)), "XY", -rotation, 6, FAINT)
    if (joists := tier.storey.floor.joists_along) and not tier.roof:
        middle = Point(box.low.x - canvas.paper(10), box.centre.y)
        for sign in (1, -1):
            way = Point.of(joists, 0, sign)
            canvas.arrow((middle.x + canvas.paper(4 * way.x), middle.y + canvas.paper(4 * way.y)), way, 4, INK)
    return canvas


def draw_forces(writer: Writer, house: House, tier: Tier, lines: Sequence[WallLine]) -> Canvas:
    box = Rectangle.around(*_frame(tier), Point(0, 0))
    canvas = _floor(tier, box, (26, 8, 5, 17 if lines else 6), 52)
    for axis in AXES:
        _lines(writer, canvas, box, axis, [line for line in lines if line.direction == axis])
    _plain_members(canvas, tier)
    for number, line, outcome in _numbered(tier):
        forces = {"x": outcome.get("wind_x_kn", 0.0), "y": outcome.get("wind_y_kn", 0.0)}
        main = max(AXES, key=lambda axis: abs(line.component(axis)))
        for axis, side in ((main, 1), (OTHER[main], -1)):
            if abs(forces[axis]) >= 0.005:
                figure = writer.fixed(forces[axis] * (1 if line.component(main) > 0 else -1))
                crossings = [Point.of(main, line.middle.across(main), u.across) for u in lines if u.direction != main]
                part = _clearest(canvas, line, crossings)
                _label(canvas, part, f"({number}) {figure}", figure, colour=_AXIS_COLOURS[axis], side=side)
    if "stiffness_centre_x_mm" in tier.result:
        x, y = tier.result["stiffness_centre_x_mm"], tier.result["stiffness_centre_y_mm"]
        _cross(canvas, house.local({"x_mm": x, "y_mm": y}), "S", 1)
    _cross(canvas, Point(0, 0), "0", -1)
    return canvas


def draw_anchors(tier: Tier) -> Canvas:
    box, crowded = _frame(tier), any(len(wall.anchors) > 6 for wall in tier.walls)
    canvas = _floor(tier, box, (8, 8, 6, 6), 92 if crowded else 62)
    _plain_members(canvas, tier)
    size, room = canvas.paper(0.65), canvas.paper(5.5)
    for wall in tier.walls:
        # Marks keep clear of the corners, where those of the next wall stand. Close ones change sides.
        reached, inset = {1: -room, -1: -room}, min(canvas.paper(6), wall.line.length / 4)
        outside = 1 if _beside(wall.line, 1).distance(box.centre) > wall.line.distance(box.centre) else -1
        for mark, anchor in wall.anchors:
            x, y = wall.line.at(anchor["along_mm"])
            canvas.box((x - size, y - size), (x + size, y + size), ANCHOR, "#fff", 0.1)
            along = min(max(anchor["along_mm"], inset), wall.line.length - inset)
            side = outside if along - reached[outside] >= room else -outside
            reached[side] = along
            spot = _beside(wall.line, side * canvas.paper(2.4)).at(along)
            canvas.text(spot, mark, fill=ANCHOR, angle=_angle(wall.line), size=2.3)
    return canvas


def _lines(writer: Writer, canvas: Canvas, box: Rectangle, axis: Axis, lines: Sequence[WallLine]) -> None:
    """Labels of close lines move apart: upwards beside the plan, and into a second row below it."""
    (low, high), colour, free = box.along(axis), _AXIS_COLOURS[axis], -inf
    for _, name, across, force in sorted(lines, key=lambda line: line.across):
        canvas.line(Point.of(axis, across, low), Point.of(axis, across, high), stroke=FAINT, width=0.1, dashed=True)
        canvas.arrow(Point.of(axis, across, low - canvas.paper(4.5)), Point.of(axis, 0, 1), 6, colour, 0.4)
        label = f"{name}: {writer.fixed(force)}"
        if axis == "x":
            canvas.text((low - canvas.paper(11.5), max(across, free)), label, "end", colour)
            free = max(across, free) + canvas.paper(2.8)
        else:
            canvas.text((across, low - canvas.paper(12.5 if across >= free else 15.3)), label, fill=colour)
            free = across + canvas.paper(12) if across >= free else free


def _frame(tier: Tier) -> Rectangle:
    roof = tier.roof.box.grown(tier.roof.spec.overhang_mm) if tier.roof else ()
    return Rectangle.around(*tier.outline, *roof)


def _floor(tier: Tier, box: Rectangle, margins: tuple[float, float, float, float], tallest: float) -> Canvas:
    # A plan with many walls needs the paper.
    canvas = Canvas(*box, margins, min(tallest * max(len(tier.walls) / 8, 1), 200))
    canvas.shape(tier.outline, SHEET, FAINT, opacity=0.5)
    for opening in tier.floor_openings:
        canvas.hole(*opening)
    return canvas


def _numbered(tier: Tier) -> list[tuple[str, Stretch, WallOutcome | MemberOutcome]]:
    return [
        *((str(wall.number), wall.line, wall.outcome) for wall in tier.walls),
        *((number, line, found) for number, line, _, found in tier.members if found["kind"] != "lintel"),
    ]


def _colour(outcome: WallOutcome | MemberOutcome) -> str:
    if "utilisation" not in outcome:
        return _IDLE
    if outcome["verdict"] == "fail":
        return _FAILS
    return _HIGH if outcome["utilisation"] > 0.8 or outcome["verdict"] == "incomplete" else _LOW


def _wall(canvas: Canvas, wall: WallEntry, colour: str) -> None:
    width = 1.3 if wall.outcome["counts"] else 0.6
    canvas.line(wall.line.start, wall.line.end, stroke=colour, width=width)
    for opening in wall.openings:
        canvas.line(*map(wall.line.at, opening.along("x")), stroke="#fff", width=0.68 * width)


def _member(canvas: Canvas, member: MemberEntry, colour: str) -> None:
    line, kind = member.line, member.outcome["kind"]
    if kind == "post":
        canvas.box(*Rectangle(line.start, line.end).grown(canvas.paper(0.9)), colour)
    elif isinstance(member.spec, OtherBracing):
        half = max(member.spec.thickness_mm / 2, canvas.paper(0.8))
        left, right = _beside(line, half), _beside(line, -half)
        canvas.shape([left.start, left.end, right.end, right.start], colour, INK, 0.3, opacity=0.45)
    else:
        canvas.line(line.start, line.end, stroke=colour, width=0.7 if kind == "beam" else 0.3, dashed=kind == "beam")


def _plain_members(canvas: Canvas, tier: Tier) -> None:
    for wall in tier.walls:
        _wall(canvas, wall, FAINT if wall.outcome["counts"] else _IDLE)
    for member in tier.members:
        if member.outcome["kind"] != "lintel":
            _member(canvas, member, _IDLE)


def _roof(canvas: Canvas, roof: RoofEntry) -> None:
    """Its edge, ridge and hips, with an arrow down each main slope."""
    spec, ridge, edge = roof.spec, roof.result["ridge_along"], roof.box.grown(roof.spec.overhang_mm)
    canvas.box(*edge, stroke=INK, width=0.25)
    if spec.shape == "flat":
        return
    eaves, (first, last) = list(edge.across(ridge)), edge.along(ridge)
    top, hip = sum(eaves) / 2, edge.size(OTHER[ridge]) / 2 * (spec.shape == "hipped")
    if spec.shape == "monopitch":
        eave, top = sorted(eaves, key=lambda across: abs(across - roof.corner.across(ridge)))
        eaves = [eave]
    ends = Point.of(ridge, top, first + hip), Point.of(ridge, top, last - hip)
    canvas.line(*ends, width=0.45)
    for eave in eaves:
        if hip:
            canvas.line(Point.of(ridge, eave, first), *ends, Point.of(ridge, eave, last), width=0.25)
        middle = Point.of(ridge, (eave + top) / 2, (first + last) / 2)
        canvas.arrow(middle, Point.of(ridge, eave - top, 0), 7, INK)


def _angle(line: Stretch) -> float:
    """Lettering reads from below or from the right, whichever way the line was drawn."""
    return -((90 - round(degrees(atan2(line.sin, line.cos)), 1)) % 180 - 90)


def _beside(line: Stretch, aside: float) -> Stretch:
    """Moved to the side that is above its lettering."""
    dx, dy = turn(Point(0, aside), _angle(line))
    return Stretch.between(*(Point(x + dx, y + dy) for x, y in (line.start, line.end)))


def _clearest(canvas: Canvas, line: Stretch, junctions: Sequence[Point]) -> Stretch:
    """The longest part of a line that nothing meets."""
    if len(junctions) > _MOST_JUNCTIONS:
        return line
    met = [line.clamp(along) for along, aside in map(line.locate, junctions) if aside < canvas.paper(3)]
    start, end = max(pairwise(sorted([0.0, *met, line.length])), key=lambda part: round(part[1] - part[0]))
    return Stretch.between(line.at(start), line.at(end))


def _label(canvas: Canvas, line: Stretch, *labels: str, colour: str = INK, side: int = 1) -> None:
    """The longest of the labels that fits beside the line. A post's stands below it, to the right."""
    room = line.length or canvas.paper(16)
    label = next((label for label in labels if canvas.paper(_LETTER * len(label)) < room), labels[-1])
    if line.length:
        canvas.text(_beside(line, canvas.paper(2.4 * side)).middle, label, fill=colour, angle=_angle(line), size=2.5)
    else:
        canvas.text((line.start.x + canvas.paper(1), line.start.y - canvas.paper(2.6)), label, "start", size=2.5)


def _cross(canvas: Canvas, at: Point, name: str, side: int) -> None:
    arm = canvas.paper(1.5)
    canvas.line((at.x - arm, at.y), (at.x + arm, at.y), width=0.3)
    canvas.line((at.x, at.y - arm), (at.x, at.y + arm), width=0.3)
    canvas.text((at.x + side * 1.5 * arm, at.y + side * 1.5 * arm), name)


def _axes(canvas: Canvas, origin: Point, names: str, rotation: float, length: float, colour: str) -> None:
    for name, angle in zip(names, (rotation, rotation + 90), strict=True):
        way = turn(Point(canvas.paper(1), 0), angle)
        tip, text = (Point(origin.x + way.x * reach, origin.y + way.y * reach) for reach in (length, length + 1.6))
        canvas.arrow(tip, way, length, colour)
        canvas.text(text, name, fill=colour)
