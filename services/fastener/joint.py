"""A fastener and the members that it joins: geometry, embedment and yield moment."""

from collections.abc import Sequence
from typing import NamedTuple

from schemas.envelope import Step
from schemas.fastener import Fastener
from services.basis.context import Basis, Stock
from services.basis.materials import EMBEDMENT, GYPSUM, TIMBER
from services.fastener import formulas, texts
from services.proof.formula import Formula, Page
from services.proof.mechanics import ASSUMED
from services.proof.refusal import Refusal

_BY_THICKNESS: dict[str, Formula] = {
    "osb": formulas.embedment_osb,
    "particleboard": formulas.embedment_osb,
    "plasterboard": formulas.embedment_plasterboard,
    "gypsum_fibreboard": formulas.embedment_gypsum_fibreboard,
}
# A board's kind vouches for its embedment down to 70 % of the density of the lightest standard board of that kind.
_LIGHTEST_BOARD = {"osb": 550, "particleboard": 500, "plywood": 350, "plasterboard": 680, "gypsum_fibreboard": 1150}
_MUCH_LIGHTER = 0.7
_AXIAL_FIELDS = ("f_ax_k_mpa", "f_head_k_mpa", "thread_length_mm")
_FOREIGN_FIELDS = {
    "nail": ("crown_angle_deg", "crown_width_mm", "core_d_mm"),
    "staple": ("shank", "core_d_mm", "head_d_mm", "predrilled", *_AXIAL_FIELDS),
    "screw": ("shank", "crown_angle_deg", "crown_width_mm"),
}
_LEAST_WIRE_STRENGTH = {"nail": 600, "staple": 800, "screw": 0}


class Layers(NamedTuple):
    """What a fastener passes through. A sheet may be fixed to several timbers, as to studs and plates."""

    head: Stock
    head_thickness: Step
    timbers: Sequence[Stock]
    timber_thickness: Step


class Joint:
    def __init__(self, basis: Basis, page: Page, fastener: Fastener, pointer: str, layers: Layers) -> None:
        _require_in_scope(basis, fastener, pointer, layers)
        self.basis, self.page, self.fastener, self.pointer = basis, page, fastener, pointer
        self.inputs = basis.findings.inputs.indexed(page.suffix)
        self.head, self.t_1, self.timbers, self.t_p = layers
        # Shear flow is the same on all edges of a sheet, so the lightest timber decides.
        self.timber = self.densest = self.timbers[0]
        if len(self.timbers) > 1:
            self.timber, self.densest = min(self.timbers, key=_density), max(self.timbers, key=_density)
        self.on_steel = self.head.kind == "steel"
        self.predrilled = fastener.predrilled and fastener.type != "staple"
        self.profiled = fastener.type == "screw" or (fastener.type == "nail" and fastener.shank == "ringed")
        self.d_outer = self.given("d", "d_mm", "mm")
        self.t_2 = formulas.penetration(page, self.given("l_f", "length_mm", "mm"), self.t_1, self.t_p)
        self.d = self._screw_diameter() if fastener.type == "screw" else self.d_outer
        self.f_h_1 = None if self.on_steel else self._head_side_embedment()
        self.f_h_2 = self._timber_embedment(self.timber_density(), "f_h_2_k")
        self.m_y = self._yield_moment()

    def given(self, symbol: str, field: str, unit: str) -> Step:
        return self.inputs.given(symbol, getattr(self.fastener, field), unit, f"request {self.pointer}/{field}")

    def head_density(self) -> Step:
        return self.basis.value(self.head, "rho_k_kg_per_m3", "rho_k_1" + self.page.suffix)

    def timber_density(self) -> Step:
        return self.basis.value(self.timber, "rho_k_kg_per_m3", "rho_k_2")

    def _screw_diameter(self) -> Step:
        if self.fastener.core_d_mm is None:
            self.basis.findings.assume(texts.CORE_DIAMETER)
            core = self.inputs.given("d_1", 0.6 * self.fastener.d_mm, "mm", ASSUMED)
        else:
            core = self.given("d_1", "core_d_mm", "mm")
        d_ef = formulas.effective_screw_diameter(self.page, core, self.d_outer)
        if d_ef["value"] > 6:
            raise Refusal(
                f"{self.pointer}/core_d_mm",
                "out_of_scope",
                f"With d_ef = {d_ef['value']:.2f} mm the rules for bolts apply. Use a screw with d_ef up to 6 mm.",
            )
        return d_ef

    def _timber_embedment(self, rho_k: Step, symbol: str) -> Step:
        embedment = formulas.embedment_predrilled if self.predrilled else formulas.embedment_timber
        return embedment(self.page, rho_k, self.d, symbol=symbol)

    def head_is_standard(self) -> bool:
        """Whether the standards' rules for the head side's kind hold for it."""
        if self.on_steel or self.head.kind in TIMBER:
            return True
        lightest = _LIGHTEST_BOARD.get(self.head.kind)
        return lightest is not None and _density(self.head) >= _MUCH_LIGHTER * lightest

    def embedment_is_declared(self) -> bool:
        return EMBEDMENT[0] in self.head.grade.values

    def _head_side_embedment(self) -> Step | None:
        """None for a board that only has a declared capacity."""
        if self.head.kind in TIMBER:
            return self._timber_embedment(self.head_density(), "f_h_1_k")
        if self.embedment_is_declared():
            symbols = (f"{letter}_fh{self.page.suffix}" for letter in "abc")
            terms = [self.basis.value(self.head, *named) for named in zip(EMBEDMENT, symbols, strict=True)]
            return formulas.embedment_declared(self.page, *terms, self.d, self.t_1, symbol="f_h_1_k")
        if not self.head_is_standard():
            if self.fastener.declared_f_v_rk_n is not None:
                return None
            raise Refusal(
                self.head.pointer,
                "declared_value_needed",
                f"No embedment formula holds for {self.head.name}, {self.head.kind} of {_density(self.head):g} kg/m³. "
                f"Give the material {', '.join(EMBEDMENT)}, or the fastener declared_f_v_rk_n.",
            )
        if self.head.kind == "plywood":
            return formulas.embedment_plywood(self.page, self.head_density(), self.d, symbol="f_h_1_k")
        if self.head.kind in GYPSUM and self.fastener.declared_f_v_rk_n is None:
            self.basis.findings.unconfirmed(texts.GYPSUM_EMBEDMENT)
        return _BY_THICKNESS[self.head.kind](self.page, self.t_1, self.d, symbol="f_h_1_k")

    def _yield_moment(self) -> Step:
        fastener, findings = self.fastener, self.basis.findings
        if fastener.declared_m_y_rk_nmm is not None:
            return self.given("M_y_Rk", "declared_m_y_rk_nmm", "Nmm")
        if fastener.type == "staple":
            if fastener.f_u_mpa is None:
                findings.assume(texts.STAPLE_WIRE)
            return formulas.yield_moment_staple(self.page, self.d)
        if fastener.f_u_mpa is not None:
            f_u = self.given("f_u", "f_u_mpa", "N/mm2")
        elif fastener.type == "nail":
            findings.assume(texts.NAIL_WIRE)
            f_u = self.inputs.given("f_u", 600.0, "N/mm2", ASSUMED)
        else:
            findings.assume(texts.SCREW_WIRE)
            f_u = self.inputs.given("f_u", 400.0, "N/mm2", ASSUMED)
        square = fastener.type == "nail" and fastener.shank == "square"
        return (formulas.yield_moment_square if square else formulas.yield_moment_round)(self.page, f_u, self.d)


def _density(stock: Stock) -> float:
    return stock.grade.values["rho_k_kg_per_m3"]


def _require_in_scope(basis: Basis, fastener: Fastener, pointer: str, layers: Layers) -> None:
    head_thickness = layers.head_thickness["value"]
    if fastener.length_mm < head_thickness + 1:
        raise Refusal(
            f"{pointer}/length_mm",
            "no_penetration",
            f"A fastener of {fastener.length_mm:g} mm does not reach through {head_thickness:g} mm into the timber. "
            "Use a longer one.",
        )
    if fastener.type == "staple" and layers.head.kind == "steel":
        raise Refusal(f"{pointer}/type", "out_of_scope", "A steel plate cannot be stapled. Use nails or screws.")
    if fastener.type == "staple" and fastener.d_mm > 3:
        raise Refusal(f"{pointer}/d_mm", "out_of_range", "d_mm is the diameter of one leg of the staple, at most 3 mm.")
    if fastener.type == "screw" and (fastener.core_d_mm or 0) > fastener.d_mm:
        raise Refusal(f"{pointer}/core_d_mm", "conflicting_fields", "The core cannot be thicker than d_mm.")
    least = _LEAST_WIRE_STRENGTH[fastener.type]
    if fastener.declared_m_y_rk_nmm is None and (fastener.f_u_mpa or least) < least:
        raise Refusal(
            f"{pointer}/f_u_mpa",
            "out_of_scope",
            f"The yield moment of a {fastener.type} holds for wire of at least {least} N/mm². "
            "Give declared_m_y_rk_nmm.",
        )
    for field in _FOREIGN_FIELDS[fastener.type]:
        if getattr(fastener, field):
            basis.findings.warn(texts.FIELD_IGNORED.fill(field=field))
    if fastener.type == "nail" and fastener.shank is None:
        basis.findings.assume(texts.SMOOTH_SHANK)
