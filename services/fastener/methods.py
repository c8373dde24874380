"""The characteristic capacity of one shank, by Johansen's modes or by the German simplified method."""

from collections.abc import Callable
from typing import NamedTuple

from schemas.envelope import Step
from services.fastener import formulas, texts
from services.fastener.joint import Joint
from services.fastener.rope import Rope
from services.proof.mechanics import quotient


class Shank(NamedTuple):
    capacity: Step
    mode: str
    modes: dict[str, Step]


def johansen(joint: Joint, rope: Rope | None, symbol: str) -> Shank:
    page, t_1, t_2, d, f_h_1, f_h_2, m_y = (
        joint.page,
        joint.t_1,
        joint.t_2,
        joint.d,
        joint.f_h_1,
        joint.f_h_2,
        joint.m_y,
    )

    def least(symbol: str, clause: str, rigid: dict[str, Step], bending: dict[str, Step]) -> Shank:
        modes = rigid | ({name: rope.added_to(page, mode) for name, mode in bending.items()} if rope else bending)
        capacity = page.least(symbol, clause, list(modes.values()))
        weakest = [mode["value"] for mode in modes.values()].index(capacity["value"])
        return Shank(capacity, list(modes)[weakest], modes)

    def thin(symbol: str) -> Shank:
        a, b = formulas.thin_plate_mode_a(page, f_h_2, t_2, d), formulas.thin_plate_mode_b(page, f_h_2, d, m_y)
        return least(symbol, "EN 1995-1-1 (8.9)", {"a": a}, {"b": b})

    def thick(symbol: str) -> Shank:
        rigid = {"c": formulas.embedment_mode(page, f_h_2, t_2, d, symbol="F_c", clause="EN 1995-1-1 (8.10c)")}
        bending = {
            "d": formulas.thick_plate_mode_d(page, f_h_2, t_2, d, m_y),
            "e": formulas.thick_plate_mode_e(page, f_h_2, d, m_y),
        }
        return least(symbol, "EN 1995-1-1 (8.10)", rigid, bending)

    if f_h_1 is None:
        return _steel_plate(joint, symbol, thin, thick)
    beta = _beta(joint, f_h_1)
    r = quotient(page, t_2, t_1, symbol="r", clause="EN 1995-1-1 (8.6c)")
    a = formulas.embedment_mode(page, f_h_1, t_1, d)
    b = formulas.embedment_mode(page, f_h_2, t_2, d, symbol="F_b", clause="EN 1995-1-1 (8.6b)")
    bending = {
        "c": formulas.mode_c(page, a, beta, r),
        "d": formulas.mode_d(page, f_h_1, t_1, d, beta, m_y),
        "e": formulas.mode_e(page, f_h_1, t_2, d, beta, m_y),
        "f": formulas.mode_f(page, f_h_1, d, beta, m_y),
    }
    return least(symbol, "EN 1995-1-1 (8.6)", {"a": a, "b": b}, bending)


def simplified(joint: Joint, rope: Rope | None, symbol: str) -> Shank:
    page, d, f_h_1, m_y = joint.page, joint.d, joint.f_h_1, joint.m_y
    findings = joint.basis.findings
    if joint.t_2["value"] < 4 * joint.d_outer["value"]:
        findings.warn(texts.BELOW_4_D)

    def finished(capacity: Step, symbol: str) -> Shank:
        if rope:
            capacity = formulas.with_rope_effect(page, capacity, *rope, symbol=symbol, clause=formulas.GERMAN_NAILS)
        return Shank(capacity, "simplified", {})

    def plate(symbol: str, index: str, factor: float, depth: float) -> Shank:
        own = page.indexed(index)
        a = own.given("A", factor, "-", formulas.GERMAN_NAILS)
        full = formulas.two_hinges_tabulated(own, a, joint.f_h_2, d, m_y)
        required = _diameters(joint, f"t_2_req{index}", depth)
        reduced = formulas.reduced_for_short_point(
            page, full, joint.t_2, required, symbol=f"F_t{index}" if rope else symbol
        )
        return finished(reduced, symbol)

    if f_h_1 is None:
        findings.unconfirmed(texts.SIMPLIFIED_STEEL)
        return _steel_plate(joint, symbol, lambda s: plate(s, "_thin", 1.0, 9), lambda s: plate(s, "_thick", 1.4, 10))
    if row := _panel_row(joint):
        full = formulas.two_hinges_tabulated(
            page, joint.inputs.given("A", row[0], "-", formulas.GERMAN_NAILS), f_h_1, d, m_y
        )
        t_1_req, t_2_req = _diameters(joint, "t_1_req", row[1]), _diameters(joint, "t_2_req", 9)
        if joint.head.kind != "osb":
            findings.unconfirmed(texts.SIMPLIFIED_PANEL)
        if joint.t_2["value"] / t_2_req["value"] < min(1, joint.t_1["value"] / t_1_req["value"]):
            findings.unconfirmed(texts.SIMPLIFIED_POINT)
    else:
        beta = _beta(joint, f_h_1)
        full = formulas.two_hinges(page, f_h_1, d, beta, m_y)
        t_1_req = formulas.required_head_side(page, f_h_1, d, beta, m_y)
        t_2_req = formulas.required_point_side(page, joint.f_h_2, d, beta, m_y)
        if joint.t_1["value"] < t_1_req["value"] or joint.t_2["value"] < t_2_req["value"]:
            findings.unconfirmed(texts.SIMPLIFIED_THICKNESS)
    reduced = formulas.reduced_for_thin_members(
        page, full, joint.t_1, t_1_req, joint.t_2, t_2_req, symbol="F_t" if rope else symbol
    )
    return finished(reduced, symbol)


def _beta(joint: Joint, f_h_1: Step) -> Step:
    return quotient(joint.page, joint.f_h_2, f_h_1, symbol="beta", clause="EN 1995-1-1 (8.8)")


def _diameters(joint: Joint, symbol: str, multiple: float) -> Step:
    return joint.page.multiple(symbol, formulas.GERMAN_NAILS, joint.d, multiple)


def _panel_row(joint: Joint) -> tuple[float, float] | None:
    """The factor A and the required thickness in diameters, for the panels that the German annex tabulates."""
    if joint.embedment_is_declared():
        return None
    if joint.head.kind == "plywood":
        density = joint.head_density()["value"]
        return (0.8, 6) if density >= 600 else (0.9, 7) if density >= 350 else None
    return {"osb": (0.8, 7), "particleboard": (0.8, 7), "plasterboard": (1.1, 10)}.get(joint.head.kind)


def _steel_plate(joint: Joint, symbol: str, thin: Callable[[str], Shank], thick: Callable[[str], Shank]) -> Shank:
    t_s, d = joint.t_1["value"], joint.d_outer["value"]
    if t_s <= 0.5 * d:
        return thin(symbol)
    joint.basis.findings.unconfirmed(texts.TIGHT_HOLES)
    if t_s >= d:
        return thick(symbol)
    lower, upper = thin("F_thin"), thick("F_thick")
    capacity = formulas.between_thin_and_thick(
        joint.page, lower.capacity, upper.capacity, joint.t_1, joint.d_outer, symbol=symbol
    )
    return Shank(capacity, "interpolated", lower.modes | upper.modes)
