"""Proves a roof's slopes as diaphragms, between its gables and from its eaves."""

from collections.abc import Iterator

import numpy as np

from schemas.building import FloorBuildUp
from schemas.building_results import BayOutcome
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.building.geometry import OTHER
from services.building.loads.cases import Cases
from services.building.loads.model import AtticLoads
from services.building.loads.roof_parts import slope_factor
from services.building.plan.model import PlacedStorey, Plan
from services.building.proofs.diaphragms import BayRun, Deck, DeckProver, Field, rated, situations
from services.building.proofs.free_bodies import states
from services.members.loading import Array

_SECTIONS = 20


def prove_slopes(
    plan: Plan,
    cases: Cases,
    basis: Basis,
    catalogue: Catalogue,
    storey: PlacedStorey,
    attic: AtticLoads,
    build_up: FloorBuildUp | None,
) -> Iterator[BayRun]:
    roof = attic.roof
    if build_up is None or not roof.has_attic:
        return
    for direction in (OTHER[roof.ridge_along], roof.ridge_along):
        across_ridge = direction != roof.ridge_along
        deck, id = Deck(build_up, roof.slopes_pointer, across_ridge), f"{roof.spec.id}/{direction}/slopes"
        force = attic.horizontal[direction]
        sway, calculations, prover = force[cases.sway(direction)], [], DeckProver(plan, catalogue, deck)
        for situation in situations(basis, cases, deck, sway, float(np.abs(force[cases.wind]).max())):
            columns = states(cases, direction, 0 * sway, situation.weights, wind=situation.duration is None)[:-1]
            field = (_between_gables if across_ridge else _from_eaves)(attic, columns)
            calculations.append(prover.prove(id, situation, field))
        request = calculations[0][0]
        outcome: BayOutcome = {
            "id": id,
            "storey": storey.id,
            "direction": direction,
            "start_mm": plan.axes.coordinate(direction, roof.seat.across(direction)[0]),
            "span_mm": request.span_mm,
            "depth_mm": request.depth_mm,
            "load_kn_per_m": request.wind_kn_per_m or 0.0,
            "verdict": "incomplete",
        }
        yield BayRun(rated(outcome, [response for _, response in calculations]), calculations)


def _size(attic: AtticLoads) -> tuple[float, float]:
    """A slope's length along the eave, and from the eave to the ridge."""
    roof = attic.roof
    run = roof.seat.size(OTHER[roof.ridge_along]) / len(attic.slopes)
    return roof.seat.size(roof.ridge_along), max(run * slope_factor(roof), 500)


def _between_gables(attic: AtticLoads, columns: Array) -> Field:
    """A horizontal force needs 1/cos α of itself in the plane of its slope."""
    (length, depth), tilted = _size(attic), slope_factor(attic.roof)

    def largest(effects: list[Array]) -> float:
        return tilted * float(np.abs(np.vstack(effects) @ columns).max())

    shear = largest([slope.on_supports([0, length]) for slope in attic.slopes])
    sections = np.linspace(0, length, _SECTIONS + 1).tolist()
    moment = largest([slope.moments(sections, length) for slope in attic.slopes])
    return Field(length, depth, 8 * moment / length**2, (shear, moment))


def _from_eaves(attic: AtticLoads, columns: Array) -> Field:
    """Two slopes are like one span from eave to eave. On one, the gable's triangle puts up to two thirds on an eave."""
    length, slope = _size(attic)
    force, span = float(np.abs(attic.horizontal[attic.roof.ridge_along] @ columns).max()), slope * len(attic.slopes)
    shear = force / 2 if len(attic.slopes) == 2 else 2 * force / 3
    return Field(span, length, 4 * force / (3 * span), (shear, force * span / 6))
