"""Bending of a stud under wind on the wall's face."""

from schemas.envelope import Step
from services.proof.formula import Page, Product
from services.wall import formulas
from services.wall.layout import Stud
from services.wall.model import WallModel


def bending_per_pressure(model: WallModel, stud: Stud) -> float:
    """The bending stress under a unit pressure."""
    moment = formulas.face_moment.plain(1, stud.tributary, stud.height)
    return formulas.bending_stress.plain(moment, stud.width, model.depth["value"])


def record_bending(model: WallModel, page: Page, pressure: list[Product], tributary: Step, stud: Stud) -> Step:
    w, height = page.total("w_Ed", "N/mm2", "EN 1990 (6.10)", pressure), model.height(page, "h_r", stud.height)
    moment = formulas.face_moment(page, w, tributary, height)
    return formulas.bending_stress(page, moment, model.width(stud), model.depth)
