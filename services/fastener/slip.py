"""Stiffness and creep of a joint."""

from schemas.envelope import Step
from services.basis.formulas import geometric_mean, mean_panel_density
from services.fastener import formulas, texts
from services.fastener.joint import Joint
from services.proof.formula import Page
from services.proof.refusal import Refusal


def slip_modulus(joint: Joint, page: Page) -> Step:
    """K_ser of the whole fastener."""
    if joint.fastener.declared_k_ser_n_per_mm is not None:
        return joint.given("K_ser", "declared_k_ser_n_per_mm", "N/mm")
    if joint.head.kind == "fibreboard" and not joint.embedment_is_declared():
        raise Refusal(
            f"{joint.pointer}/declared_k_ser_n_per_mm",
            "declared_value_needed",
            f"{joint.head.name} has no embedment strength, so no slip formula holds for it. Give the declared modulus.",
        )
    code = joint.basis.code
    rho = _density(joint, page)
    symbol = "K_ser_t" if joint.on_steel else "K_ser"
    if joint.fastener.type == "nail" and not joint.predrilled:
        clause = "DIN 1052:2004" if code.slip_from_rho_k else formulas.slip_driven.clause
        divisor = joint.basis.shared("n_K", code.nail_slip_divisor, "-", clause)
        k_ser = formulas.slip_driven(page, rho, joint.d, divisor, symbol=symbol, clause=clause)
    else:
        slip = formulas.slip_whole_staple if joint.fastener.type == "staple" else formulas.slip_predrilled
        k_ser = slip(page, rho, joint.d, symbol=symbol)
        if code.slip_from_rho_k:
            joint.basis.findings.assume(texts.SLIP_FROM_RHO_K)
    return formulas.slip_steel_plate(page, k_ser) if joint.on_steel else k_ser


def creep_factor(joint: Joint, page: Page) -> Step:
    timber = joint.basis.k_def(max(joint.timbers, key=lambda stock: stock.climate.k_def), "k_def_2")
    head = timber if joint.on_steel else head_creep_factor(joint)
    return formulas.joint_creep(page, head, timber, symbol="k_def_f")


def head_creep_factor(joint: Joint) -> Step:
    return joint.basis.k_def(joint.head, "k_def_1" + joint.page.suffix)


def mean_head_density(joint: Joint, page: Page) -> Step:
    basis, symbol = joint.basis, "rho_m_1" + joint.page.suffix
    if "rho_mean_kg_per_m3" in joint.head.grade.values:
        return basis.value(joint.head, "rho_mean_kg_per_m3", symbol)
    basis.findings.assume(texts.MEAN_PANEL_DENSITY)
    rho_k = joint.head_density()
    return basis.once(symbol, lambda: mean_panel_density(page, rho_k))


def _density(joint: Joint, page: Page) -> Step:
    characteristic = joint.basis.code.slip_from_rho_k
    timber = (
        joint.timber_density() if characteristic else joint.basis.value(joint.timber, "rho_mean_kg_per_m3", "rho_m_2")
    )
    if joint.on_steel:
        return timber
    head = joint.head_density() if characteristic else mean_head_density(joint, page)
    symbol = "rho_k" if characteristic else "rho_m"
    return geometric_mean(page, head, timber, symbol=symbol, unit="kg/m3", clause="EN 1995-1-1 (7.1)")
