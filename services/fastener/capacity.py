"""Characteristic and design capacity of a whole fastener."""

from typing import NamedTuple

from schemas.base import LoadDuration
from schemas.envelope import Step
from services.basis.context import DURATIONS
from services.basis.formulas import design_value, geometric_mean
from services.fastener import formulas, methods, texts
from services.fastener.joint import Joint
from services.fastener.rope import Rope, rope_effect
from services.proof.formula import Page


class DesignCapacity(NamedTuple):
    f_v_rd: Step
    k_mod: Step
    k_mod_head: Step


class Capacity:
    def __init__(self, joint: Joint) -> None:
        self.joint = joint
        basis, fastener = joint.basis, joint.fastener
        self.gamma_m = basis.factor("gamma_m_joint_simplified" if basis.simplified else "gamma_m_joint", "gamma_M_f")
        self.rope: Rope | None = None
        self.modes: dict[str, float] = {}
        if fastener.declared_f_v_rk_n is not None:
            basis.findings.assume(texts.DECLARED.fill(value=fastener.declared_f_v_rk_n, gamma_m=self.gamma_m["value"]))
            source = texts.DECLARED_SOURCE.fill(pointer=joint.pointer)
            self.f_v_rk, self.mode = joint.page.given("F_v_Rk", fastener.declared_f_v_rk_n, "N", source), "declared"
            return
        self.rope = rope_effect(joint)
        method = methods.simplified if basis.simplified else methods.johansen
        staple = fastener.type == "staple"
        shank = method(joint, self.rope, "F_leg" if staple else "F_v_Rk")
        self.mode = shank.mode
        self.f_v_rk = (
            formulas.whole_staple(joint.page, self._crown_factor(), shank.capacity) if staple else shank.capacity
        )
        shanks = self.f_v_rk["value"] / shank.capacity["value"]
        self.modes = {name: shanks * mode["value"] for name, mode in shank.modes.items()}

    def _crown_factor(self) -> Step:
        joint = self.joint
        angle = joint.fastener.crown_angle_deg
        if angle is None:
            joint.basis.findings.assume(texts.CROWN_ALONG_GRAIN)
            angle = 0
        reduced = angle < 30 or (angle == 30 and joint.basis.code.staple_reduced_at_30_deg)
        if reduced:
            joint.basis.findings.unconfirmed(texts.CROWN_FACTOR)
        return joint.inputs.given("k_theta", 0.7 if reduced else 1.0, "-", "EN 1995-1-1 8.4(5)")

    def fail_for_duration(self, force: float, duration: LoadDuration) -> None:
        """For a force, in N, that meets only a board without a k_mod for its duration."""
        findings = self.joint.basis.findings
        findings.warn(texts.NO_K_MOD.fill(name=self.joint.head.name, duration=DURATIONS[duration]))
        findings.limit(texts.DURATION_BARRED, force / 1000, "maximum", 0, "kN", DURATIONS[duration])

    def design(self, page: Page, duration: LoadDuration) -> DesignCapacity:
        joint = self.joint
        if duration == "short_instantaneous" and joint.basis.code.categories["wind"].duration != duration:
            joint.basis.findings.warn(texts.MEAN_DURATION)
        if not joint.head.carries(duration):
            joint.basis.findings.warn(texts.NO_K_MOD.fill(name=joint.head.name, duration=DURATIONS[duration]))
        timber = min(joint.timbers, key=lambda stock: stock.climate.k_mod[duration])
        if joint.on_steel:
            k_mod = head = joint.basis.k_mod(page, timber, duration, "k_mod")
        else:
            head = joint.basis.k_mod(page, joint.head, duration, "k_mod_1")
            k_mod = geometric_mean(page, head, joint.basis.k_mod(page, timber, duration, "k_mod_2"), symbol="k_mod")
        f_v_rd = design_value(
            page, k_mod, self.f_v_rk, self.gamma_m, symbol="F_v_Rd_f", unit="N", clause="EN 1995-1-1 (2.17)"
        )
        return DesignCapacity(f_v_rd, k_mod, head)
