"""A building seen across the wind, with the force on each level."""

from math import radians, tan

from app.reports.building import words
from app.reports.building.house import House, RoofEntry, Tier, WallEntry
from app.reports.building.ledger import Ledger
from app.reports.drawings.canvas import FAINT, IDLE, INK, LOAD, SHEET, TIMBER, XY, Canvas
from app.reports.writer import Writer
from schemas.plan import Axis
from services.building.geometry import Rectangle
from services.proof.text import Text

# The paper width of the pressure diagram.
_BAND = 5
_OF_WHICH = Text("of which roof {force:.2f} kN", "davon Dach {force:.2f} kN")


def draw_elevation(writer: Writer, house: House, ledger: Ledger, axis: Axis) -> Canvas:
    """The wind blows from the left, so x is seen from −y and y from +x."""
    levels = [level["height_mm"] for level in house.results["levels"]]
    roofs = [tier.roof for tier in house.attics if tier.roof]
    parapet = levels[-1] + house.request.parapet_mm
    tops = [parapet, *(roof.result["ridge_height_mm"] for roof in roofs)]
    low, high = house.box.grown(max((roof.spec.overhang_mm for roof in roofs), default=0)).along(axis)
    canvas = Canvas((low, 0), (high, max(tops)), (46, 18, 3, 3), min(24 + 14 * (len(levels) - 1 + bool(roofs)), 200))
    start, end = _extent(house.storeys[0], axis)
    canvas.box((start, 0), (end, levels[0]), IDLE)
    start, end = _extent(house.storeys[-1], axis)
    canvas.box((start, levels[-1]), (end, parapet), SHEET)
    for tier in house.storeys:
        start, end = _extent(tier, axis)
        canvas.box((start, tier.bottom), (end, levels[tier.level]), TIMBER)
        canvas.box((start, tier.bottom), (end, tier.bottom + max((w.height for w in tier.walls), default=0)), SHEET)
        _walls(canvas, tier, axis)
    for tier in house.attics:
        _attic(canvas, tier, axis)
    canvas.line((low - canvas.paper(3), 0), (high + canvas.paper(3), 0), width=0.4)
    canvas.dimensions([0, *levels, *tops], high + canvas.paper(8), vertical=True)
    canvas.dimensions([0, max(tops)], high + canvas.paper(15), vertical=True)
    _pressures(writer, canvas, house, ledger, axis, low - canvas.paper(1))
    _forces(writer, canvas, house, ledger, axis, low - canvas.paper(1 + _BAND))
    return canvas


def _extent(tier: Tier, axis: Axis) -> XY:
    return Rectangle.around(*tier.outline).along(axis)


def _walls(canvas: Canvas, tier: Tier, axis: Axis) -> None:
    """From the back to the front, so that the nearest hides the others."""
    seen = [wall for wall in tier.walls if abs(wall.line.component(axis)) > 0.1]
    for wall in sorted(seen, key=lambda wall: wall.line.middle.across(axis), reverse=axis == "x"):
        _wall(canvas, wall, axis, tier.bottom)


def _wall(canvas: Canvas, wall: WallEntry, axis: Axis, bottom: float) -> None:
    def at(along: float, height: float) -> XY:
        return wall.line.at(along).along(axis), bottom + height

    canvas.shape([at(0, 0), *(at(*point) for point in wall.top), at(wall.line.length, 0)], SHEET, FAINT)
    for opening in wall.openings:
        canvas.box(at(*opening.low), at(*opening.high), "#fff")


def _attic(canvas: Canvas, tier: Tier, axis: Axis) -> None:
    roof = tier.roof
    assert roof
    start, end = roof.box.along(axis)
    eaves = tier.bottom + roof.spec.knee_wall_mm
    facades = _profile(roof, axis, eaves, 0)
    canvas.shape([(start, tier.bottom), *facades, (end, tier.bottom)], SHEET)
    _walls(canvas, tier, axis)
    slopes = _profile(roof, axis, eaves, roof.spec.overhang_mm)
    if roof.spec.shape == "hipped" or (axis == roof.result["ridge_along"] and roof.spec.shape != "flat"):
        canvas.shape(slopes, TIMBER, INK, 0.3, opacity=0.6)
    else:
        canvas.line(*slopes, width=0.7)


def _profile(roof: RoofEntry, axis: Axis, eaves: float, overhang: float) -> list[XY]:
    """The slopes' outline from the left to the right, over the ridge."""
    shape, ridge = roof.spec.shape, roof.result["ridge_height_mm"]
    start, end = roof.box.grown(overhang).along(axis)
    slope = tan(radians(roof.spec.pitch_deg)) * (shape != "flat")
    edge, verge = eaves - overhang * slope, ridge + overhang * slope * (shape == "monopitch")
    if axis == roof.result["ridge_along"]:
        hip = (ridge - edge) / slope if shape == "hipped" else 0
        return [(start, edge), (start + hip, verge), (end - hip, verge), (end, edge)]
    if shape == "monopitch":
        rising = roof.corner.along(axis) < roof.box.centre.along(axis)
        return [(start, edge if rising else verge), (end, verge if rising else edge)]
    return [(start, edge), ((start + end) / 2, ridge), (end, edge)]


def _pressures(writer: Writer, canvas: Canvas, house: House, ledger: Ledger, axis: Axis, edge: float) -> None:
    """On the facades, with pressure and suction together."""
    levels, given = house.results["levels"], house.request.wind.pressure_bands
    bottom, top = levels[0]["height_mm"], levels[-1]["height_mm"] + house.request.parapet_mm
    bands = [
        (band.up_to_mm, f"w_y_b{n}" if axis == "y" and f"w_y_b{n}" in ledger else f"w_b{n}")
        for n, band in enumerate(given or (), start=1)
    ]
    for limit, symbol in bands or [(top, f"w_{axis}")]:
        if (reached := min(limit, top)) > bottom:
            left, figure = edge - canvas.paper(_BAND), writer.fixed(ledger.value(symbol, 1e-3), 3)
            canvas.shape([(left, bottom), (edge, bottom), (edge, reached), (left, reached)], LOAD, LOAD, opacity=0.08)
            label = f"w = {figure} kN/m²" if reached - bottom > canvas.paper(22) else figure
            canvas.text(((left + edge) / 2, (bottom + reached) / 2), label, fill=LOAD, angle=90, size=2.4)
            bottom = reached


def _forces(writer: Writer, canvas: Canvas, house: House, ledger: Ledger, axis: Axis, tip: float) -> None:
    for number, level in enumerate(house.results["levels"]):
        force = level["wind_x_kn"] if axis == "x" else level["wind_y_kn"]
        canvas.arrow((tip, level["height_mm"]), (1, 0), 9, width=0.45)
        label = f"{writer.say(words.LEVEL)} {number}: {writer.fixed(force)} kN"
        canvas.text((tip - canvas.paper(10), level["height_mm"]), label, "end", LOAD)
        roofs = [tier.roof for tier in house.attics if tier.roof and tier.level == number]
        forces = [force for roof in roofs if abs(force := ledger.value(f"W_R{roof.number}_{axis}", 1e3)) >= 0.005]
        for row, force in enumerate(forces, start=1):
            at = tip - canvas.paper(10), level["height_mm"] - canvas.paper(3 * row)
            canvas.text(at, writer.say(_OF_WHICH.fill(force=force)), "end", LOAD, size=2.3)
