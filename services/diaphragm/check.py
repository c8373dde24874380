"""POST /diaphragm."""

from typing import NamedTuple

from schemas.base import LoadDuration
from schemas.diaphragm import DiaphragmRequest, DiaphragmResponse, DiaphragmResults, PartDiaphragm
from schemas.envelope import Meta, Step
from services.basis.combinations import Combiner
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.diaphragm import conditions, texts
from services.diaphragm.deck import Deck
from services.diaphragm.deflection import Deflection, deflections
from services.diaphragm.handovers import handovers
from services.diaphragm.members import Members
from services.diaphragm.statics import Part, Statics
from services.proof.findings import Findings, meta_of
from services.proof.refusal import Refusal
from services.proof.text import Text


class Load(NamedTuple):
    design: Step
    service: Step
    duration: LoadDuration
    design_label: Text
    service_label: Text


def check_diaphragm(request: DiaphragmRequest, catalogue: Catalogue, written: bool = True) -> DiaphragmResponse:
    return analyse_diaphragm(Basis(request, catalogue, written), request, meta_of(request, catalogue.version))


def analyse_diaphragm(basis: Basis, request: DiaphragmRequest, meta: Meta, listed: bool = True) -> DiaphragmResponse:
    """A basis that keeps its stages serves every request with the same construction.

    Unless they are `listed`, members and handovers stay empty, for a caller that writes its own.
    """
    findings = basis.findings
    load = _load(basis, request)
    statics = Statics(request, findings, load.design)
    main = statics.main
    deck = Deck(basis, request, load.duration, main.carrying_depth)
    busiest = max(statics.parts, key=lambda part: part.flow["value"])
    if deck.resistance["value"]:
        findings.prove(
            texts.SHEAR_FLOW, findings.page(), busiest.flow, deck.resistance, busiest.name, load.design_label
        )
    else:
        for side in deck.built.sides:
            side.capacity.fail_for_duration(busiest.shear["value"], load.duration)
    members = Members(deck, statics, load.duration, load.design_label)
    splice = members.prove_chords()
    members.prove_edge_rib()
    midspan, *tips = deflections(deck, statics, load.service, members.chord_area, load.duration)
    waiver = conditions.deflection_waiver(deck, statics)
    _prove_deflection(findings, [midspan, *tips], bool(waiver) and all(entry["ok"] for entry in waiver), load)
    deck.check_detailing()
    if request.free_edges:
        conditions.check_free_edges(deck, statics)
    else:
        findings.assume(texts.BLOCKED)
    conditions.note_scope(deck, statics)
    findings.assume(texts.CHORDS_HELD)
    findings.leave(texts.CONNECTIONS, texts.VERTICAL_LOADS)
    to_build = members.to_build() if listed else []
    results: DiaphragmResults = {
        "design_load_kn_per_m": load.design["value"],
        "left_reaction_kn": main.reactions[0]["value"] / 1e3,
        "right_reaction_kn": main.reactions[1]["value"] / 1e3,
        "shear_force_kn": main.shear["value"] / 1e3,
        "moment_knm": main.moment["value"] / 1e6,
        "effective_depth_mm": main.carrying_depth["value"],
        "shear_flow_kn_per_m": busiest.flow["value"],
        "shear_flow_rd_kn_per_m": deck.resistance["value"],
        "governed_by": deck.governed_by,
        "chord_force_kn": max(part.chord_force["value"] for part in statics.parts) / 1e3,
        "splice_force_kn": splice["value"] / 1e3,
        "deflection_mm": midspan.value["value"],
        "deflection_waiver": waiver,
        "parts": [_part(part) for part in statics.parts],
        "members": to_build,
        "handovers": handovers(request, statics, to_build) if listed else [],
    }
    if tips:
        results["cantilever_deflection_mm"] = max(tip.value["value"] for tip in tips)
    return {**findings.enveloped(meta, request.label), "results": results}


def _load(basis: Basis, request: DiaphragmRequest) -> Load:
    given, wind = basis.findings.inputs.given, basis.code.categories["wind"]
    if (request.wind_kn_per_m is None) == (request.design_load_kn_per_m is None):
        code = "missing" if request.wind_kn_per_m is None else "conflicting_fields"
        raise Refusal("/wind_kn_per_m", code, "Give either wind_kn_per_m or design_load_kn_per_m.")
    if request.design_load_kn_per_m is not None:
        if request.load_duration is None:
            raise Refusal("/load_duration", "missing", "A design load needs its load_duration.")
        basis.findings.assume(texts.DESIGN_LOAD)
        design = service = given("q_d", request.design_load_kn_per_m, "N/mm", "request /design_load_kn_per_m")
        as_given = Combiner.given(wind._replace(duration=request.load_duration))
        label = as_given.label(as_given.worst([1]))
        return Load(design, service, request.load_duration, label, label)
    if request.load_duration not in (None, wind.duration):
        raise Refusal("/load_duration", "conflicting_fields", "The code sets the duration of wind. Leave this out.")
    service = given("q_k", request.wind_kn_per_m or 0.0, "N/mm", "request /wind_kn_per_m")
    ultimate, in_service = basis.findings.once(
        "wind", lambda: (Combiner.ultimate(basis, [wind]), Combiner.characteristic(basis, [wind]))
    )
    leading = ultimate.worst([1])
    design = basis.findings.section(texts.LOAD).total(
        "q_d", "N/mm", "EN 1990 (6.10)", ultimate.terms(leading, [service])
    )
    return Load(design, service, wind.duration, ultimate.label(leading), in_service.label(leading))


def _prove_deflection(findings: Findings, found: list[Deflection], waived: bool, load: Load) -> None:
    worst = max(found, key=lambda deflection: deflection.value["value"] / deflection.limit["value"])
    if waived and worst.value["value"] > worst.limit["value"]:
        findings.warn(texts.WAIVED_BUT_LARGE.fill(value=worst.value["value"], limit=worst.limit["value"]))
        waived = False
    findings.unconfirmed(texts.WAIVER_RULES if waived else texts.DEFLECTION_LIMIT)
    findings.assume(texts.RIGID_SPLICES)
    if not waived:
        findings.prove(texts.DEFLECTION, findings.page(), worst.value, worst.limit, worst.location, load.service_label)
    else:
        findings.leave(texts.WAIVED)


def _part(part: Part) -> PartDiaphragm:
    return {
        "id": part.id,
        "x_mm": part.x,
        "y_mm": part.y,
        "span_mm": part.span["value"],
        "depth_mm": part.depth["value"],
        "shear_force_kn": part.shear["value"] / 1e3,
        "moment_knm": part.moment["value"] / 1e6,
        "shear_flow_kn_per_m": part.flow["value"],
        "chord_force_kn": part.chord_force["value"] / 1e3,
    }
