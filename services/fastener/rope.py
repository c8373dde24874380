"""The rope effect, and the axial capacity behind it."""

from typing import NamedTuple

from schemas.envelope import Step
from services.basis.materials import GYPSUM, PANELS
from services.fastener import formulas, texts
from services.fastener.joint import Joint
from services.proof.formula import Page
from services.proof.mechanics import ASSUMED, GEOMETRY
from services.proof.refusal import Refusal

_SHARE_OF_MODE = {"smooth": 0.15, "square": 0.25, "ringed": 0.5, "screw": 1.0}


class Rope(NamedTuple):
    f_ax_rk: Step
    cap: Step

    def added_to(self, page: Page, mode: Step) -> Step:
        symbol = mode["symbol"].removesuffix(page.suffix) + "_R"
        return formulas.with_rope_effect(page, mode, self.f_ax_rk, self.cap, symbol=symbol)


def rope_effect(joint: Joint) -> Rope | None:
    fastener, findings = joint.fastener, joint.basis.findings
    if not fastener.rope_effect:
        return None
    if fastener.type == "staple" or joint.head.kind in GYPSUM:
        findings.warn(texts.ROPE_NEVER)
        return None
    if not joint.profiled and (joint.basis.simplified or joint.predrilled):
        findings.warn(texts.ROPE_NEEDS_PROFILE)
        return None
    f_ax_rk = _axial_capacity(joint)
    if f_ax_rk is None:
        findings.warn(texts.ROPE_UNKNOWN)
        return None
    if joint.on_steel:
        findings.unconfirmed(texts.ROPE_ON_STEEL)
    if joint.basis.simplified:
        findings.unconfirmed(texts.ROPE_SIMPLIFIED)
        return Rope(f_ax_rk, joint.inputs.given("p", 0.5, "-", formulas.GERMAN_NAILS))
    share = _SHARE_OF_MODE["screw" if fastener.type == "screw" else fastener.shank or "smooth"]
    return Rope(f_ax_rk, joint.inputs.given("p", share, "-", "EN 1995-1-1 8.2.2(2)"))


def _axial_capacity(joint: Joint) -> Step | None:
    if joint.fastener.declared_f_ax_rk_n is not None:
        return joint.given("F_ax_Rk", "declared_f_ax_rk_n", "N")
    if joint.fastener.f_ax_k_mpa is None if joint.profiled else not joint.head_is_standard():
        return None
    joint.basis.findings.unconfirmed(texts.AXIAL_CAPACITY)
    joint.basis.findings.assume(texts.DRY_TIMBER)
    limits = _profiled_limits(joint) if joint.profiled else _smooth_limits(joint)
    return joint.page.least("F_ax_Rk", "EN 1995-1-1 8.3.2", limits)


def _profiled_limits(joint: Joint) -> list[Step]:
    needed = ("thread_length_mm",) if joint.on_steel else ("thread_length_mm", "f_head_k_mpa", "head_d_mm")
    for field in needed:
        if getattr(joint.fastener, field) is None:
            raise Refusal(
                f"{joint.pointer}/{field}", "missing", f"The axial capacity from f_ax_k_mpa also needs {field}."
            )
    page = joint.page
    # A point that comes out of the far side takes that much of the thread with it.
    protruding = joint.fastener.length_mm - joint.t_1["value"] - joint.t_2["value"]
    thread = joint.given("l_g", "thread_length_mm", "mm")
    if protruding > 0:
        thread = page.given("l_g_ef", max(0.0, thread["value"] - protruding), "mm", GEOMETRY)
    t_pen = page.least("t_pen", GEOMETRY, [joint.t_2, thread])
    limits = [formulas.withdrawal_profiled(page, joint.given("f_ax_k", "f_ax_k_mpa", "N/mm2"), joint.d_outer, t_pen)]
    if not joint.on_steel:
        f_head = joint.given("f_head_k", "f_head_k_mpa", "N/mm2")
        limits.append(formulas.pull_through(page, f_head, joint.given("d_h", "head_d_mm", "mm")))
    return limits + _thin_panel_limit(joint)


def _smooth_limits(joint: Joint) -> list[Step]:
    page = joint.page
    f_ax = formulas.withdrawal_parameter(page, joint.timber_density(), symbol="f_ax_2_k")
    limits = [formulas.withdrawal_smooth(page, f_ax, joint.d, joint.t_2)]
    if joint.on_steel:
        return limits
    if joint.fastener.head_d_mm is None:
        d_h = joint.inputs.given("d_h", 2 * joint.fastener.d_mm, "mm", ASSUMED)
        joint.basis.findings.assume(texts.HEAD_DIAMETER)
    else:
        d_h = joint.given("d_h", "head_d_mm", "mm")
    rho = joint.head_density()
    if _capped(joint) and rho["value"] > 380:
        rho = joint.inputs.given("rho_head", 380.0, "kg/m3", formulas.GERMAN_NAILS)
    f_head = formulas.pull_through_parameter(page, rho)
    if _capped(joint) and joint.t_1["value"] < 20 and f_head["value"] > 8:
        f_head = joint.inputs.given("f_head_p", 8.0, "N/mm2", formulas.GERMAN_NAILS)
    f_ax_1 = formulas.withdrawal_parameter(page, rho, symbol="f_ax_1_k")
    limits.append(formulas.pull_through_smooth(page, f_ax_1, joint.d, joint.t_1, f_head, d_h))
    return limits + _thin_panel_limit(joint)


def _capped(joint: Joint) -> bool:
    return joint.basis.code.caps_panel_pull_through and joint.head.kind in PANELS


def _thin_panel_limit(joint: Joint) -> list[Step]:
    if not _capped(joint) or joint.t_1["value"] >= 12:
        return []
    return [joint.inputs.given("F_ax_max", 400.0, "N", formulas.GERMAN_NAILS)]
