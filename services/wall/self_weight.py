"""The weight of a wall's frame and sheets."""

from schemas.envelope import Step
from services.basis.context import Basis, Stock
from services.basis.formulas import mean_panel_density
from services.fastener import texts as fastener_texts
from services.fastener.slip import mean_head_density
from services.proof.formula import Page, Product
from services.proof.mechanics import GEOMETRY, area, quotient
from services.sheathing import second_layer_of
from services.wall import formulas, texts
from services.wall.model import WallModel


def self_weight(model: WallModel, page: Page) -> Step:
    """Per unit of the overall length."""
    wall, basis, findings = model.wall, model.basis, model.findings
    given = findings.inputs.given
    if wall.self_weight_kn_per_m is not None:
        return given("g_wall", wall.self_weight_kn_per_m, "N/mm", "request /wall/self_weight_kn_per_m")
    findings.assume(texts.SELF_WEIGHT)
    holes = given("A_o", sum([o.width_mm * o.height_mm for o in wall.openings]), "mm2", GEOMETRY)
    studs, plates = _frame_areas(model, page)
    sheathed = formulas.sheathed_area(page, model.overall, model.h_mean, holes)
    terms: list[Product] = []
    for timber, tag, name, face_area in (
        (model.stud_timber, "st", "studs", studs),
        (model.plate_timber, "pl", "plates", plates),
    ):
        density = basis.value(timber, "rho_mean_kg_per_m3", f"rho_m_{tag}")
        terms.append((formulas.weight(page, density, face_area, model.depth, symbol=f"G_{name}"),))
    for side in [face.side for face in model.faces]:
        density = mean_head_density(side.joint, page.indexed(side.suffix))
        sheets = formulas.weight(page, density, sheathed, side.t, symbol=f"G_sheets{side.suffix}")
        terms.append((model.sides_per_face, sheets))
    for index, lining in enumerate(model.linings):
        suffix = f"_s{index + 1}"
        t = given(
            f"t_1{suffix}", wall.sheathing[index].thickness_mm, "mm", f"request /wall/sheathing/{index}/thickness_mm"
        )
        density = _mean_density(basis, page.indexed(suffix), lining)
        terms.append((formulas.weight(page, density, sheathed, t, symbol=f"G_sheets{suffix}"),))
    for index, spec in enumerate(wall.sheathing):
        pointer, suffix = f"/wall/sheathing/{index}", f"_l{index + 1}"
        if spec.second_layer and (layer := second_layer_of(basis, spec, pointer)):
            t = given(
                f"t_1{suffix}", spec.second_layer.thickness_mm, "mm", f"request {pointer}/second_layer/thickness_mm"
            )
            density = _mean_density(basis, page.indexed(suffix), layer)
            terms.append((formulas.weight(page, density, sheathed, t, symbol=f"G_sheets{suffix}"),))
    return quotient(page, page.total("G_wall", "N", GEOMETRY, terms), model.overall, symbol="g_wall", unit="N/mm")


def _frame_areas(model: WallModel, page: Page) -> tuple[Step, Step]:
    """Of studs and of plates, in elevation."""
    layout, given = model.layout, model.findings.inputs.given
    if layout.top.level:
        widths = given("b_sum", sum([stud.width for stud in layout.studs]), "mm", GEOMETRY)
        studs = area(page, widths, model.stud_length(page, model.h["value"]), symbol="A_studs")
        return studs, formulas.plates_area(page, model.overall, model.t_plate, symbol="A_plates")
    rows = [(stud.width, round(stud.height, 1), model.t_plate["value"]) for stud in layout.studs]
    studs = page.tally("A_studs", "mm2", GEOMETRY, formulas.stud_face, rows)
    top = given("L_top", layout.top.length(0, model.wall.length_mm) + layout.widths.end, "mm", GEOMETRY)
    return studs, formulas.sloping_plates_area(page, model.overall, top, model.t_plate, symbol="A_plates")


def _mean_density(basis: Basis, page: Page, lining: Stock) -> Step:
    if "rho_mean_kg_per_m3" in lining.grade.values:
        return basis.value(lining, "rho_mean_kg_per_m3", "rho_m_1" + page.suffix)
    basis.findings.assume(fastener_texts.MEAN_PANEL_DENSITY)
    return mean_panel_density(page, basis.value(lining, "rho_k_kg_per_m3", "rho_k_1" + page.suffix))
