"""Deflection in the plane of the diaphragm, as a beam that is flexible in shear."""

from typing import NamedTuple

from schemas.base import LoadDuration
from schemas.envelope import Step
from services.diaphragm import formulas, texts
from services.diaphragm.deck import Deck
from services.diaphragm.statics import Statics
from services.fastener.slip import creep_factor, head_creep_factor
from services.proof.formula import Page
from services.proof.mechanics import SPRINGS, quotient
from services.proof.text import Text


class Deflection(NamedTuple):
    value: Step
    limit: Step
    location: Text


def deflections(deck: Deck, statics: Statics, q: Step, chord_area: Step, duration: LoadDuration) -> list[Deflection]:
    """At midspan, then at the tip of each cantilever."""
    basis, main, ratio = deck.basis, statics.main, deck.request.deflection_limit
    page = basis.findings.section(texts.DEFLECTION_STEPS)
    shear = page.total("GA_all", "N", SPRINGS, [(deck.built.count_, side) for side in deck.stiffnesses])
    modulus = basis.value(deck.built.timbers["/chord"], "e_0_mean_mpa", "E_ch")
    bending = formulas.bending_stiffness(page, modulus, chord_area, main.carrying_depth)
    n = basis.shared("n_w", ratio, "-", formulas.GERMAN_FLOORS if ratio == 500 else "request /deflection_limit")
    creep = _creep(deck, page, duration)
    added, analysed = statics.added_moment, deck.request.analysed
    # A moment from loads on the span shears the sheets too; one that a complete analysis adds comes from its ends.
    sheared = []
    if added and analysed and not analysed.complete:
        sheared = [(quotient(page, added, shear, symbol="w_M_G", unit="mm", clause=SPRINGS),)]

    def final(page: Page, by_load: Step, by_moment: Step | None) -> Step:
        total = page.total("w_all", "mm", SPRINGS, [(by_load,), (by_moment,), *sheared]) if by_moment else by_load
        return formulas.with_creep(page, total, *creep) if creep else total

    by_load = formulas.span_deflection(page, q, main.span, shear, bending)
    midspan = final(page, by_load, added and formulas.span_deflection_by_moment(page, added, main.span, bending))
    limit = quotient(page, main.span, n, symbol="w_lim", unit="mm", clause=formulas.GERMAN_FLOORS)
    found = [Deflection(midspan, limit, texts.MIDSPAN)]
    if statics.cantilevers:
        for suffix, (c, other) in (("_A", statics.cantilevers), ("_B", statics.cantilevers[::-1])):
            if c["value"]:
                tip = page.indexed(suffix)
                by_shear = formulas.tip_deflection_by_shear(tip, q, main.span, c, other, shear)
                by_bending = formulas.tip_deflection_by_bending(tip, q, main.span, c, other, bending)
                by_moment = added and formulas.tip_deflection_by_moment(tip, added, main.span, c, bending)
                value = final(tip, formulas.tip_deflection(tip, by_shear, by_bending), by_moment)
                found.append(Deflection(value, formulas.tip_limit(tip, c, n), texts.CANTILEVER_TIP))
    return found


def _creep(deck: Deck, page: Page, duration: LoadDuration) -> tuple[Step, Step] | None:
    """For a lasting load: the largest ψ2 of its duration, and the largest k_def of sheets and joints."""
    if duration not in ("permanent", "long", "medium"):
        return None
    code = deck.basis.code
    psi_2 = max((row.psi_2 for row in code.categories.values() if row.duration == duration), default=1.0)
    factors = [creep_factor(side.joint, page.indexed(side.suffix)) for side in deck.built.sides]
    factors += [head_creep_factor(side.joint) for side in deck.built.sides]
    return page.given("psi_2", psi_2, "-", code.psi_source), max(factors, key=lambda step: step["value"])
