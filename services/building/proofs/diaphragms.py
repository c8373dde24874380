"""Writes a part of a floor or roof out as a diaphragm request, and proves it without steps."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from schemas.base import LoadDuration
from schemas.building import FloorBuildUp
from schemas.building_results import BayOutcome
from schemas.diaphragm import AnalysedForces, DiaphragmRequest, DiaphragmResponse, FloorConstruction, Joists
from services.basis.context import DURATIONS, Basis
from services.basis.materials import Catalogue
from services.basis.prepared import PreparedBasis
from services.building.loads.cases import Cases
from services.building.plan.faults import located
from services.building.plan.model import Plan, shared_fields
from services.building.proofs.walls import worst_verdict
from services.diaphragm.check import analyse_diaphragm
from services.members.loading import Array
from services.proof.findings import NO_META

# Kept of a figure in kN and m. Loads that differ only by rounding are then the same.
_DIGITS = 10


class Deck(NamedTuple):
    build_up: FloorBuildUp
    pointer: str
    joists_along_load: bool

    def carrying(self, depth: float, span: float) -> float:
        limited = self.build_up.depth_rule == "effective" and not self.joists_along_load
        return min(depth, span / 4) if limited else depth


class Situation(NamedTuple):
    """Wind with all sway, factored as wind; or the sway that lasts at least as long as `duration`."""

    duration: LoadDuration | None
    weights: Array
    factor: float


class Field(NamedTuple):
    """Forces are those of the situation, before its factor. Without any, it is a simple span."""

    span: float
    depth: float
    load: float
    forces: tuple[float, float] | None = None
    cantilevers: tuple[float, float] = (0.0, 0.0)


class BayRun(NamedTuple):
    outcome: BayOutcome
    calculations: list[tuple[DiaphragmRequest, DiaphragmResponse]]


def situations(basis: Basis, cases: Cases, deck: Deck, sway: Array, wind: float) -> Iterator[Situation]:
    """Sway alone is smaller than wind but has a lower k_mod, so it is tried where it comes near to governing."""
    code, order, build_up = basis.code, list(DURATIONS), deck.build_up
    gamma_q, shortest = code.factors["gamma_q"].value, code.categories["wind"].duration
    yield Situation(None, np.ones(len(sway)), gamma_q)
    rows = [code.categories[category] for category in cases.categories]
    factors = np.array([code.factors["gamma_g" if row.permanent else "gamma_q"].value for row in rows])
    parts = [part for part in (*build_up.sheathing, build_up.joists, build_up.chord, build_up.edge_rib) if part]
    climates = [
        basis.catalogue.find(part.material, deck.pointer).climates.get(
            getattr(part, "service_class", None) or basis.service_class or 1
        )
        for part in parts
    ]
    for duration in sorted({row.duration for row, force in zip(rows, sway, strict=True) if force}, key=order.index):
        weights = factors * [order.index(row.duration) <= order.index(duration) for row in rows]
        share = 2 * float(sway @ weights) / (gamma_q * (wind + float(sway.sum())))
        if duration != shortest and any(c and share * c.k_mod[shortest] > c.k_mod[duration] for c in climates):
            yield Situation(duration, weights, 1.0)


class DeckProver:
    """For one deck under load along one axis. What its fields share is worked out once, and so are like fields."""

    def __init__(self, plan: Plan, catalogue: Catalogue, deck: Deck) -> None:
        self._pointer, build_up = deck.pointer, deck.build_up
        self._unloaded = DiaphragmRequest.model_construct(
            **shared_fields(plan.request, ""),
            **{name: getattr(build_up, name) for name in FloorConstruction.model_fields},
            joists=Joists(**dict(build_up.joists), direction="along_load" if deck.joists_along_load else "across_load"),
            span_mm=0,
            depth_mm=0,
        )
        self._basis = PreparedBasis.of(self._unloaded, catalogue)
        self._proved: dict[tuple[object, ...], DiaphragmResponse] = {}

    def prove(self, id: str, situation: Situation, field: Field) -> tuple[DiaphragmRequest, DiaphragmResponse]:
        loaded = _loaded(situation, field)
        request, key = self._unloaded.model_copy(update={"label": id, **loaded}), (situation.duration, *loaded.values())
        if key not in self._proved:
            with located(lambda inner: self._pointer + inner, f"Floor bay '{id}'"):
                self._proved[key] = analyse_diaphragm(self._basis.afresh(), request, NO_META, listed=False)
        return request, self._proved[key]


def _loaded(situation: Situation, field: Field) -> dict[str, Any]:
    load = round(field.load, _DIGITS)
    fields: dict[str, Any] = {"wind_kn_per_m": load}
    if situation.duration:
        fields = {"design_load_kn_per_m": load, "load_duration": situation.duration}
    if field.forces:
        shear, moment = (situation.factor * force for force in field.forces)
        fields["analysed"] = AnalysedForces.model_construct(
            shear_force_kn=round(shear / 1e3, _DIGITS), moment_knm=round(moment / 1e6, _DIGITS), complete=True
        )
    left, right = (round(length, 3) if length >= 50 else None for length in field.cantilevers)
    sizes = {"span_mm": round(field.span, 3), "depth_mm": round(field.depth, 3)}
    return fields | sizes | {"left_cantilever_mm": left, "cantilever_mm": right}


def rated(outcome: BayOutcome, responses: Sequence[DiaphragmResponse]) -> BayOutcome:
    worst = max(responses, key=lambda response: response["utilisation"])
    results = [response["results"] for response in responses]
    return {
        **outcome,
        "verdict": worst_verdict(response["verdict"] for response in responses),
        "utilisation": worst["utilisation"],
        "governing": worst["governing"],
        "shear_flow_kn_per_m": max(found["shear_flow_kn_per_m"] for found in results),
        "chord_force_kn": max(found["chord_force_kn"] for found in results),
        "splice_force_kn": max(found["splice_force_kn"] for found in results),
        "broken_rules": [*{e["id"]: None for response in responses for e in response["detailing"] if not e["ok"]}],
    }
