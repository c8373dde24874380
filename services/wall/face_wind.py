"""Bending of a stud under wind on the wall's face."""

from schemas.envelope import Step
from services.basis.formulas import design_value
from services.proof.formula import Page, Product
from services.wall import formulas
from services.wall.layout import Stud
from services.wall.model import WallModel


def bending_per_pressure(model: WallModel, stud: Stud) -> float:
    """The bending stress under a unit pressure, over the characteristic strength."""
    moment = formulas.face_moment.plain(1, stud.tributary, stud.height)
    f_m_k = model.stud_timber.grade.values["f_m_k_mpa"]
    return formulas.bending_stress.plain(moment, stud.width, model.depth["value"]) / f_m_k


def record_bending(
    model: WallModel, page: Page, pressure: list[Product], tributary: Step, stud: Stud, k_mod: Step
) -> tuple[Step, Step]:
    """The bending stress and the design strength."""
    basis, timber = model.basis, model.stud_timber
    w, height = page.total("w_Ed", "N/mm2", "EN 1990 (6.10)", pressure), model.height(page, "h_r", stud.height)
    moment = formulas.face_moment(page, w, tributary, height)
    sigma_m = formulas.bending_stress(page, moment, model.width(stud), model.depth)
    f_m_k, gamma_m = basis.value(timber, "f_m_k_mpa", "f_m_k"), basis.gamma_m(timber, "gamma_M_st")
    return sigma_m, design_value(page, k_mod, f_m_k, gamma_m, symbol="f_m_d")
