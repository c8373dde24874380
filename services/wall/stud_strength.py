"""The design strengths of a stud, with the increases that its frame asks for."""

from schemas.envelope import Step
from services.basis.formulas import design_value
from services.members.formulas import glulam_size_factor, solid_size_factor
from services.proof.formula import Formula, Page
from services.proof.mechanics import GEOMETRY
from services.wall import texts
from services.wall.layout import Stud
from services.wall.model import WallModel

_SYSTEM_FACTOR, _DENSEST = 1.1, 700
_NAMES = {"c_0": "f_c0_k_mpa", "t_0": "f_t0_k_mpa", "m": "f_m_k_mpa"}


def _size_rule(model: WallModel, stud: Stud, stress: str) -> tuple[Formula, float] | None:
    """The formula for k_h, and the size that it takes."""
    frame, timber = model.wall.frame, model.stud_timber
    if not frame.size_factor or stress == "c_0":
        return None
    size = frame.depth_mm if stress == "m" else max(frame.depth_mm, stud.width)
    if timber.kind == "solid_timber" and timber.grade.values["rho_k_kg_per_m3"] <= _DENSEST:
        return solid_size_factor, size
    return (glulam_size_factor, size) if timber.kind == "glulam" else None


def strength(model: WallModel, stud: Stud, stress: str, sized: bool = True, shared: bool = False) -> float:
    """Characteristic, for searches. `sized` admits k_h, and `shared` k_sys."""
    value = model.stud_timber.grade.values[_NAMES[stress]]
    if sized and (rule := _size_rule(model, stud, stress)):
        value *= rule[0].plain(rule[1])
    return value * _SYSTEM_FACTOR if shared and stud.in_row and model.wall.frame.system_factor else value


def design_strength(
    model: WallModel, page: Page, stud: Stud, stress: str, k_mod: Step, sized: bool = True, shared: bool = False
) -> Step:
    basis, timber, factors = model.basis, model.stud_timber, []
    f_k, gamma_m = basis.value(timber, _NAMES[stress], f"f_{stress}_k"), basis.gamma_m(timber, "gamma_M_st")
    if sized and (rule := _size_rule(model, stud, stress)):
        size = page.given(f"h_sec_{stress[0]}", rule[1], "mm", GEOMETRY)
        factors.append(rule[0](page, size, symbol=f"k_h_{stress[0]}"))
    if shared and stud.in_row and model.wall.frame.system_factor:
        model.findings.assume(texts.SYSTEM_FACTOR)
        factors.append(basis.shared("k_sys", _SYSTEM_FACTOR, "-", "EN 1995-1-1 6.6"))
    if not factors:
        return design_value(page, k_mod, f_k, gamma_m, symbol=f"f_{stress}_d")
    plain = design_value(page, k_mod, f_k, gamma_m, symbol=f"f_{stress}_d_0")
    return page.total(f"f_{stress}_d", "N/mm2", factors[-1]["clause"], [(*factors, plain)])
