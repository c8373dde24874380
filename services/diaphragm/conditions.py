"""The conditions for free sheet edges, and those for leaving out the deflection proof."""

from math import ceil, remainder

from schemas.envelope import Detailing
from services.diaphragm import texts
from services.diaphragm.deck import Deck
from services.diaphragm.statics import Statics
from services.proof.findings import limit_entry
from services.proof.refusal import Refusal


def check_free_edges(deck: Deck, statics: Statics) -> None:
    findings, joists = deck.basis.findings, deck.request.joists
    span, depth = statics.equivalent_span(), statics.main.depth["value"]
    findings.unconfirmed(texts.FREE_EDGE_RULES)
    findings.assume(texts.FREE_EDGES_SOFTEN)
    if not deck.basis.code.allows_free_edges:
        findings.limit(texts.FREE_EDGES_IN_EN, 1, "maximum", 0, "-")
    for spec, side, length in zip(deck.built.specs, deck.built.sides, deck.built.sheet_lengths, strict=True):
        where = side.location
        if spec.stagger_mm is None:
            findings.assume(texts.STAGGER_ASSUMED)
        elif abs(remainder(spec.stagger_mm, joists.spacing_mm)) > 10:
            raise Refusal(
                f"{side.pointer}/stagger_mm",
                "joint_misses_joist",
                "Cross joints sit on joists. Offset the sheets by whole joist spacings.",
            )
        # An offset of a whole sheet is no offset.
        bays = round(length / joists.spacing_mm)
        shift = (1 if spec.stagger_mm is None else round(spec.stagger_mm / joists.spacing_mm)) % bays
        offset = min(shift, bays - shift) * joists.spacing_mm
        findings.limit(texts.FREE_STAGGER, offset, "minimum", joists.spacing_mm, "mm", where)
        findings.limit(texts.FREE_JOIST_SPACING, joists.spacing_mm, "maximum", 0.75 * spec.sheet_width_mm, "mm", where)
        if spec.inner_spacing_mm is None:
            findings.assume(texts.FASTENING_ASSUMED)
        findings.limit(
            texts.FREE_FASTENING, spec.inner_spacing_mm or spec.spacing_mm, "maximum", spec.spacing_mm, "mm", where
        )
    along_joists = depth if joists.direction == "along_load" else span
    rows = ceil(along_joists / min(spec.sheet_width_mm for spec in deck.built.specs) - 1e-9)
    if span > 12_500 and rows <= 3:
        findings.limit(texts.FREE_ROWS, rows, "maximum", 3, "-")
    else:
        findings.limit(texts.FREE_SPAN, span, "maximum", 12_500, "mm")
    findings.limit(texts.FREE_DEPTH, depth, "minimum", span / 4, "mm")
    findings.limit(texts.FREE_LOAD, statics.q["value"], "maximum", 5.0, "kN/m")


def deflection_waiver(deck: Deck, statics: Statics) -> list[Detailing]:
    """Empty where the code has no such waiver."""
    if not deck.basis.code.waives_deflection:
        return []
    sides = [
        min(spec.sheet_width_mm, spec.sheet_length_mm, length)
        for spec, length in zip(deck.built.specs, deck.built.sheet_lengths, strict=True)
    ]
    spacing = max(spec.spacing_mm for spec in deck.built.specs)
    return [
        limit_entry(texts.WAIVER_DEPTH, statics.main.depth["value"], "minimum", statics.equivalent_span() / 4),
        limit_entry(texts.WAIVER_SHEET, min(sides), "minimum", 1000),
        # The request has one spacing for all sheet edges, so this holds by construction.
        limit_entry(texts.WAIVER_FASTENING, spacing, "maximum", spacing),
        limit_entry(texts.WAIVER_INCREASE, 1.2 if deck.built.increased else 1.0, "maximum", 1.0, "-"),
    ]


def note_scope(deck: Deck, statics: Statics) -> None:
    if statics.cantilevers:
        deck.basis.findings.assume(texts.CANTILEVER_AS_SPAN)
    span, depth = statics.equivalent_span(), statics.main.carrying_depth["value"]
    # The German rules allow stockier diaphragms whose ribs spread the load over the depth.
    too_deep = span < 2 * depth and (statics.rule == "resultant" or not deck.basis.code.allows_free_edges)
    if span > 6 * depth + 1e-6:
        deck.basis.findings.lack(texts.TOO_SLENDER.fill(ratio=span / depth, depth=span / 6))
    elif too_deep:
        deck.basis.findings.warn(texts.PROPORTIONS.fill(ratio=span / depth))
