"""Every build-up that the stock allows, lightest first."""

from itertools import product
from math import pi
from typing import NamedTuple

from schemas.design import DesignRequest, StockedSheet
from schemas.fastener import Fastener
from schemas.wall import BareWall, Wall, WallConstruction, WallSheathing
from services.basis.context import Basis
from services.basis.formulas import mean_panel_density
from services.proof.refusal import Refusal
from services.sheathing import panel_of
from services.wall import formulas
from services.wall.fastening import Laid, full_height, whole_side
from services.wall.layout import Layout, lay_out
from services.wall.sheets import UNDERSIZE

MOST_CANDIDATES = 2000
_USUAL_WIDTH = 1250.0
_STEEL_KG_PER_MM3 = 7.85e-6
_SHEETS = [StockedSheet(material="OSB/3", thickness_mm=thickness) for thickness in (12, 15, 18, 22)]
_FASTENERS = [
    Fastener(type="staple", d_mm=1.53, length_mm=50, crown_angle_deg=45),
    Fastener(type="staple", d_mm=1.8, length_mm=55, crown_angle_deg=45),
    Fastener(type="nail", shank="smooth", d_mm=2.8, length_mm=65),
    Fastener(type="nail", shank="smooth", d_mm=3.1, length_mm=80),
]
_SPACINGS = [150.0, 125.0, 100.0, 75.0, 60.0, 50.0, 40.0]


class Candidate(NamedTuple):
    mass: float
    fastener_count: int
    sheet: int
    fastener: int
    sides: int
    sheathing: WallSheathing


def candidates(request: DesignRequest, basis: Basis) -> tuple[list[Candidate], list[Refusal]]:
    """The build-ups, and why any sheet in stock does not suit this wall."""
    stock, wall = request.stock, request.wall
    sheets, fasteners = stock.sheets or _SHEETS, stock.fasteners or _FASTENERS
    spacings, sides = sorted(set(stock.spacings_mm or _SPACINGS)), sorted(set(stock.sides or (1, 2)))
    if (count := len(sheets) * len(fasteners) * len(spacings) * len(sides)) > MOST_CANDIDATES:
        raise Refusal(
            "/stock", "too_long", f"The stock makes {count} build-ups; {MOST_CANDIDATES} is the limit. List less."
        )
    frame = lay_out(wall, (), basis.code)
    holes = sum(opening.width_mm * opening.height_mm for opening in wall.openings)
    area = formulas.sheathed_area.plain(wall.length_mm + frame.widths.end, frame.top.mean(0, wall.length_mm), holes)
    found, unsuited = [], []
    for sheet_number, sheet in enumerate(sheets):
        pointer = f"/stock/sheets/{sheet_number}"
        laid = WallSheathing(
            material=sheet.material,
            thickness_mm=sheet.thickness_mm,
            fastener=fasteners[0],
            spacing_mm=spacings[0],
            sheet_width_mm=sheet.sheet_width_mm or usual_width(wall),
            horizontal_joints=sheet.horizontal_joints,
            sheet_gap_mm=sheet.sheet_gap_mm,
            service_class=sheet.service_class,
        )
        try:
            values = panel_of(basis, laid, pointer).grade.values
            fastened = _fastened(wall, laid, _laid_out(wall, laid, basis, pointer))
        except Refusal as refusal:
            if refusal.faults[0]["code"] not in ("joint_misses_stud", "sheets_do_not_fit", "service_class_not_allowed"):
                raise
            unsuited.append(refusal)
            continue
        density = values.get("rho_mean_kg_per_m3") or mean_panel_density.plain(values["rho_k_kg_per_m3"])
        for (fastener_number, fastener), spacing, n in product(enumerate(fasteners), spacings, sides):
            number = n * fastened.fasteners(spacing)
            mass = n * density * area * sheet.thickness_mm / 1e9 + number * _mass(fastener)
            sheathing = laid.model_copy(update={"fastener": fastener, "spacing_mm": spacing})
            found.append(Candidate(mass, number, sheet_number, fastener_number, n, sheathing))
    return sorted(found, key=lambda candidate: candidate.mass), unsuited


def usual_width(wall: WallConstruction) -> float:
    if wall.layout == "per_pier":
        return _USUAL_WIDTH
    bay = wall.frame.stud_spacing_mm
    return min((_USUAL_WIDTH + UNDERSIZE) // bay * bay, _USUAL_WIDTH) or bay


def _laid_out(wall: BareWall, side: WallSheathing, basis: Basis, pointer: str) -> Layout:
    try:
        return lay_out(wall, [side], basis.code)
    except Refusal as refusal:
        fault = refusal.faults[0]
        raise Refusal(fault["pointer"].replace("/wall/sheathing/0", pointer), fault["code"], fault["message"]) from None


def _fastened(wall: BareWall, side: WallSheathing, layout: Layout) -> Laid:
    """The sheets that carry."""
    if wall.racking_method == "method_a":
        return full_height(layout, 0)
    return whole_side(Wall.model_validate(dict(wall, sheathing=[side])), layout, 0)


def _mass(fastener: Fastener) -> float:
    """Of its shanks."""
    shanks = 2 if fastener.type == "staple" else 1
    return _STEEL_KG_PER_MM3 * shanks * pi / 4 * fastener.d_mm**2 * fastener.length_mm
