"""POST /building. Each stage hands the next a finished value: plan, loads, load path, proofs, balance."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from schemas.building import BuildingRequest
from schemas.building_results import AtticWall, BuildingResponse, BuildingResults, WindCaseEntry
from schemas.envelope import Proof
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.building import texts
from services.building.balance import balance, foundation_loads
from services.building.load_path.horizontal import share_out
from services.building.load_path.tilt import find_tilts
from services.building.load_path.vertical import descend
from services.building.loads.gather import gather_loads
from services.building.loads.model import Loads
from services.building.plan.build import build_plan
from services.building.plan.model import Plan
from services.building.proofs.prove import LoadPath, Proved, prove_building
from services.building.proofs.summary import Rating
from services.building.quantities import quantities
from services.proof.embedded import model_of
from services.proof.findings import Findings, Notice
from services.proof.refusal import Refusal


class Analysis(NamedTuple):
    """The answer, with the stages that led to it. Its members' proofs have steps only `in_full`."""

    answer: BuildingResponse
    plan: Plan
    loads: Loads
    path: LoadPath
    ratings: Mapping[str, Rating]
    # What keeps the building itself, apart from its members, from a pass.
    lacking: Sequence[Notice]
    with_steps: Callable[[Proof], Proof]

    def in_full(self) -> BuildingResponse:
        return {**self.answer, "proofs": [self.with_steps(proof) for proof in self.answer["proofs"]]}


def check_building(request: BuildingRequest, catalogue: Catalogue, written: bool = True) -> BuildingResponse:
    analysis = analyse_building(request, catalogue, written)
    return analysis.in_full() if written else analysis.answer


def analyse_building(request: BuildingRequest, catalogue: Catalogue, written: bool = True) -> Analysis:
    """Without `written`, it cannot be had `in_full`."""
    basis = Basis(request, catalogue, written)
    findings = basis.findings
    findings.assume(texts.DISTRIBUTIONS[request.distribution], texts.SWAY, texts.DIRECTIONS, texts.FREE_BODIES)
    plan = build_plan(request, basis, catalogue)
    _require_possible_ids(request, plan)
    loads = gather_loads(plan, basis)
    path = follow_loads(plan, loads, findings)
    proved = prove_building(plan, loads, path, basis, catalogue)
    _require_known_ids(request, proved)
    results: BuildingResults = {
        "plan_rotation_deg": plan.axes.rotation,
        "levels": loads.levels,
        "storeys": proved.storeys,
        "roofs": loads.roofs,
        "wind_cases": _named_cases(loads, proved, findings),
        "walls": proved.walls,
        "attic_walls": _attic_walls(plan),
        "members": proved.members,
        "floor_bays": proved.floor_bays,
        "transfers": proved.transfers,
        "balance": balance(plan, loads, path.vertical, findings),
        "handovers": proved.handovers,
        "foundation_loads": foundation_loads(plan, loads.cases, path.vertical.members),
        "quantities": quantities(plan, proved.walls),
        "wall_calculations": proved.wall_calculations,
        "bay_calculations": proved.bay_calculations,
    }
    if loads.site.gust:
        results["gust_pressure_kn_per_m2"] = 1000 * loads.site.gust["value"]
    answer: BuildingResponse = {**findings.envelope(request, catalogue.version), "results": results}
    return Analysis(answer, plan, loads, path, proved.summary.ratings, findings.lacking, proved.summary.with_steps)


def follow_loads(plan: Plan, loads: Loads, findings: Findings) -> LoadPath:
    shared = share_out(plan, loads, findings)
    vertical = descend(plan, loads, shared)
    return LoadPath(shared, vertical, find_tilts(plan, loads.cases, vertical.members))


def _require_possible_ids(request: BuildingRequest, plan: Plan) -> None:
    """Before the calculation. Bays come out of it, but each is named after its storey or roof."""
    walls = {wall.id for storey in plan.storeys for wall in (*storey.walls, *storey.attic_walls)}
    owners = [storey.id for storey in plan.storeys] + [roof.spec.id for s in plan.storeys for roof in s.roofs]
    prefixes = tuple(f"{owner}/" for owner in owners)
    _require_among(request, walls | {id for id in request.steps_for if id.startswith(prefixes)})


def _require_known_ids(request: BuildingRequest, proved: Proved) -> None:
    _require_among(request, {wall["id"] for wall in proved.walls} | {bay["id"] for bay in proved.floor_bays})


def _require_among(request: BuildingRequest, known: set[str]) -> None:
    for index, id in enumerate(request.steps_for):
        if id not in known:
            raise Refusal(f"/steps_for/{index}", "unknown_id", f"No wall or floor bay has the id '{id}'.")


def _attic_walls(plan: Plan) -> list[AtticWall]:
    place = plan.axes.place
    return [
        {
            "id": wall.id,
            "roof": roof.spec.id,
            "start": place(wall.line.start),
            "end": place(wall.line.end),
            "top": [{"x_mm": x, "y_mm": height} for x, height in wall.properties.layout.top.points],
            "openings": [
                [{"x_mm": o.x_mm, "y_mm": o.sill_mm}, {"x_mm": o.x_mm + o.width_mm, "y_mm": o.sill_mm + o.height_mm}]
                for o in wall.wall.openings
            ],
        }
        for storey in plan.storeys
        for roof in storey.roofs
        for wall in roof.walls
    ]


def _named_cases(loads: Loads, proved: Proved, findings: Findings) -> list[WindCaseEntry]:
    named = {wall.get("wind_case") for wall in proved.walls} | {loads.cases.case(c).id for c in loads.reported.values()}
    named |= {action.case for found in proved.wall_calculations for action in model_of(found["request"]).actions or ()}
    labels = " ".join(proof["combination"] for proof in findings.proofs)
    return [
        {"id": case.id, "description": case.description()}
        for case in loads.cases.winds
        if case.id in named or f"“{case.id}”" in labels
    ]
