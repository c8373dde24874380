"""Deflection in the plane of the diaphragm, as a beam that is flexible in shear."""

from typing import NamedTuple

from schemas.envelope import Step
from services.diaphragm import formulas, texts
from services.diaphragm.deck import Deck
from services.diaphragm.statics import Statics
from services.proof.mechanics import SPRINGS, quotient
from services.proof.text import Text


class Deflection(NamedTuple):
    value: Step
    limit: Step
    location: Text


def deflections(deck: Deck, statics: Statics, q: Step, chord_area: Step) -> list[Deflection]:
    """At midspan, then at the tip of each cantilever."""
    basis, main, ratio = deck.basis, statics.main, deck.request.deflection_limit
    page = basis.findings.section(texts.DEFLECTION_STEPS)
    shear = page.total("GA_all", "N", SPRINGS, [(deck.count, side) for side in deck.stiffnesses])
    modulus = basis.value(deck.timbers["/chord"], "e_0_mean_mpa", "E_ch")
    bending = formulas.bending_stiffness(page, modulus, chord_area, main.carrying_depth)
    n = basis.shared("n_w", ratio, "-", formulas.GERMAN_FLOORS if ratio == 500 else "request /deflection_limit")
    midspan = formulas.span_deflection(page, q, main.span, shear, bending)
    limit = quotient(page, main.span, n, symbol="w_lim", unit="mm", clause=formulas.GERMAN_FLOORS)
    found = [Deflection(midspan, limit, texts.MIDSPAN)]
    if statics.cantilevers:
        for suffix, (c, other) in (("_A", statics.cantilevers), ("_B", statics.cantilevers[::-1])):
            if c["value"]:
                tip = page.indexed(suffix)
                by_shear = formulas.tip_deflection_by_shear(tip, q, main.span, c, other, shear)
                by_bending = formulas.tip_deflection_by_bending(tip, q, main.span, c, other, bending)
                value = formulas.tip_deflection(tip, by_shear, by_bending)
                found.append(Deflection(value, formulas.tip_limit(tip, c, n), texts.CANTILEVER_TIP))
    return found
