"""A lintel or a beam: bending, shear and bearing of a simple span."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from schemas.envelope import Step
from schemas.members import BeamSection
from services.basis.context import Basis, Stock
from services.basis.formulas import design_value
from services.members import beam_formulas as formulas
from services.members import beam_texts as texts
from services.members.effects import Effects, Worst
from services.members.formulas import bending_slenderness, tipping_formula
from services.members.loading import Array, Loading
from services.members.stack import Stack
from services.proof.formula import Formula, Page
from services.proof.mechanics import GEOMETRY, area, not_negative, product, stress

_SECTIONS = 20
# In N. Smaller loads are left out of the printed sums.
_NOISE = 1e-6
# k_cr · f_v,k of the German annex. LVL does not crack, and EN 1995-1-1 recommends 0.67 for the others.
CRACKED_STRENGTH = {"solid_timber": 2.0, "glulam": 2.5}


class Span(NamedTuple):
    section: BeamSection
    pointer: str
    timber: Stock
    length: float
    bearings: tuple[float, float]  # the lengths that rest on the supports

    def sag(self, loading: Loading, x: float) -> Array:
        values, b, h = self.timber.grade.values, self.section.width_mm, self.section.depth_mm
        return loading.sag(x, self.length, values["e_0_mean_mpa"] * b * h**3 / 12, values["g_mean_mpa"] * b * h / 1.2)


class SpanForces(NamedTuple):
    """Design values."""

    load: float
    shear: float
    moment: float
    uplift: float


def span_forces(effects: Effects, spans: Sequence[tuple[Loading, float]]) -> list[SpanForces]:
    """Of loadings with their lengths."""
    return _designed(effects, [(loading.on_ends(length), _moments(loading, length)[1]) for loading, length in spans])


def _designed(effects: Effects, spans: Sequence[tuple[Array, Array]]) -> list[SpanForces]:
    """From the forces at the ends of each, and its moments."""
    if not spans:
        return []
    rows = [row for ends, moments in spans for row in (ends[:1] + ends[1:], ends, moments)]
    stack = Stack.of(rows)
    down, up = effects.each_largest(stack), effects.each_largest(stack.like(-stack.rows))
    either = list(map(max, down, up))
    return list(map(SpanForces, either[::3], either[1::3], either[2::3], up[1::3]))


def prove_beam(basis: Basis, effects: Effects, span: Span, loading: Loading) -> SpanForces:
    given, section = basis.findings.inputs.given, span.section
    b = given("b", section.width_mm, "mm", f"request {span.pointer}/width_mm")
    h = given("h", section.depth_mm, "mm", f"request {span.pointer}/depth_mm")
    basis.findings.assume(texts.HELD)
    basis.findings.leave(texts.SERVICE)
    basis.findings.unconfirmed(texts.CRACKS)
    ends, moments = loading.on_ends(span.length), _moments(loading, span.length)
    _prove_bending(basis, effects, span, loading, moments, b, h)
    _prove_shear(basis, effects, span, loading, b, h)
    _prove_bearing(basis, effects, span, loading, ends, b)
    return _designed(effects, [(ends, moments[1])])[0]


def _moments(loading: Loading, length: float) -> tuple[list[float], Array]:
    """At even sections and under each point load."""
    points = loading.starts[loading.starts == loading.ends]
    even = [number * (length / _SECTIONS) for number in range(_SECTIONS)]
    sections = sorted({*even, float(length), *[min(max(x, 0.0), length) for x in points.tolist()]})
    return sections, loading.moments(sections, length)


def _prove_bending(
    basis: Basis, effects: Effects, span: Span, loading: Loading, along: tuple[list[float], Array], b: Step, h: Step
) -> None:
    timber, l, page, tipping = span.timber, span.length, basis.findings.page(), basis.findings.page()
    f_m_k = basis.value(timber, "f_m_k_mpa", "f_m_k")
    length, e_05 = tipping.given("l", l, "mm", GEOMETRY), basis.value(timber, "e_0_05_mpa", "E_0_05")
    slenderness = bending_slenderness(tipping, length, b, h, f_m_k, e_05, symbol="lambda_m")
    k_crit = tipping_formula(slenderness["value"])(tipping, slenderness)
    sections, moments = along
    # Uplift presses the lower edge, which nothing holds.
    row, worst = effects.governing(np.vstack([moments, -moments / k_crit["value"]]), timber.climate.k_mod)
    x = sections[row % len(sections)]

    def levers(a: float) -> tuple[float, ...]:
        return min(a, x), l - max(a, x), l

    moment = _design_effect(page, effects, worst, loading.cut_at(x), formulas.span_moment, levers, "M")
    strength = design_strength(basis, page, timber, worst, f_m_k, "f_m_d")
    if timber.kind == "lvl":
        k_h = formulas.lvl_depth_factor(page, h, basis.value(timber, "size_exponent", "s_lvl"))
        strength = product(page, k_h, strength, symbol="f_m_h_d", unit="N/mm2", clause=k_h["clause"])
    if row >= len(sections):
        page.steps += tipping.steps
        strength = product(page, k_crit, strength, symbol="f_m_crit_d", unit="N/mm2", clause="EN 1995-1-1 (6.33)")
    demand = formulas.beam_stress(page, moment, b, h)
    basis.findings.prove(texts.BENDING, page, demand, strength, texts.AT.fill(x=x), effects.label(worst))


def _prove_shear(basis: Basis, effects: Effects, span: Span, loading: Loading, b: Step, h: Step) -> None:
    timber, l, page = span.timber, span.length, basis.findings.page()
    # A point load on a support does not shear the beam.
    inner = loading.between(0, l, margin=min(*span.bearings, l / 10) / 2)
    cuts = [0.0, l, *np.unique(inner.starts[inner.starts == inner.ends]).tolist()]
    sides = [(x, after) for after in (False, True) for x in cuts]
    shears = np.vstack([inner.shears(cuts, l, after) for after in (False, True)])
    row, worst = effects.governing(np.vstack([shears, -shears]), timber.climate.k_mod)
    x, after = sides[row % len(sides)]

    def levers(a: float) -> tuple[float, ...]:
        return -a if a < x or (after and a == x) else l - a, l

    force = _design_effect(page, effects, worst, inner.cut_at(x), formulas.end_shear, levers, "V")
    f_v_k = basis.value(timber, "f_v_k_mpa", "f_v_k")
    if timber.kind == "lvl" or not basis.code.proves_sheet_shear:
        k_cr = page.given("k_cr", 1.0 if timber.kind == "lvl" else 0.67, "-", "EN 1995-1-1 6.1.7(2)")
    else:
        cracked = page.given("f_cr", CRACKED_STRENGTH[timber.kind], "N/mm2", formulas.crack_factor.clause)
        k_cr = formulas.crack_factor(page, cracked, f_v_k)
    demand = formulas.shear_stress(page, force, k_cr, b, h)
    strength = design_strength(basis, page, timber, worst, f_v_k, "f_v_d")
    basis.findings.prove(texts.SHEAR, page, demand, strength, texts.AT.fill(x=x), effects.label(worst))


def _prove_bearing(basis: Basis, effects: Effects, span: Span, loading: Loading, ends: Array, b: Step) -> None:
    timber, l, page = span.timber, span.length, basis.findings.page()
    # The contact length grows on the side of the span.
    contacts = np.array([length + min(30, length) for length in span.bearings])
    end, worst = effects.governing(ends / contacts[:, None], timber.climate.k_mod)
    force = _design_effect(page, effects, worst, loading, formulas.end_shear, lambda a: (a if end else l - a, l), "R")
    clause = "EN 1995-1-1 6.1.5(1)"
    resting = page.given("l_a", span.bearings[end], "mm", GEOMETRY)
    spread = page.given("e_r", contacts[end].item() - span.bearings[end], "mm", clause)
    contact = area(page, b, page.total("l_ef", "mm", clause, [(resting,), (spread,)]), symbol="A_ef")
    demand = stress(page, pressing(page, force), contact, symbol="sigma_c_90_d", clause="EN 1995-1-1 (6.4)")
    strength = design_strength(basis, page, timber, worst, basis.value(timber, "f_c90_k_mpa", "f_c_90_k"), "f_c_90_d")
    basis.findings.prove(texts.BEARING, page, demand, strength, texts.ENDS[end], effects.label(worst))


def pressing(page: Page, force: Step) -> Step:
    return force if force["value"] >= 0 else not_negative(page, force, symbol="N_c_d")


def _design_effect(
    page: Page,
    effects: Effects,
    worst: Worst,
    loading: Loading,
    term: Formula,
    levers: Callable[[float], Sequence[float]],
    symbol: str,
) -> Step:
    values: list[Step | None] = [None] * len(effects.actions)
    places = list(map(levers, loading.middles.tolist()))
    for index, weights in effects.weights(worst).items():
        loads = zip((loading.forces @ weights).tolist(), places, strict=True)
        rows = [(force, *place) for force, place in loads if abs(force) > _NOISE]
        name = f"{symbol}_{effects.actions[index].row.tag}_k"
        values[index] = page.tally(name, term.unit, texts.FROM_LOAD_PATH, term, rows)
    return page.total(f"{symbol}_d", term.unit, "EN 1990 (6.10)", effects.combiner.terms(worst.combination, values))


def design_strength(
    basis: Basis, page: Page, timber: Stock, worst: Worst, f_k: Step, symbol: str, index: str = ""
) -> Step:
    k_mod = basis.k_mod(page, timber, worst.combination.duration, f"k_mod{index}")
    return design_value(page, k_mod, f_k, basis.gamma_m(timber, f"gamma_M{index}"), symbol=symbol)
