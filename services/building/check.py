"""POST /building."""

from collections import defaultdict

from schemas.base import Category
from schemas.building import Axis, BuildingRequest
from schemas.building_results import BuildingResponse, BuildingResults, StoreyDirection, StoreyResult
from services.basis import Basis
from services.building import texts
from services.building.floors import Beam, prove_floor
from services.building.levels import Level, level_loads
from services.building.load_path import Received, Supports
from services.building.outline import AXES
from services.building.plan import PlacedStorey, PlacedWall, Plan
from services.building.rigid_floor import RigidFloor
from services.building.simple_spans import FloorLoad, Shares, SimpleSpans
from services.building.summary import Summary
from services.building.walls import Pushes, WallRun, outcome, pass_down, pass_down_idle, prove_wall
from services.findings import Findings, as_sent
from services.formula import Page
from services.materials import Catalogue
from services.refusal import Refusal

StoreyShares = dict[Axis, dict[Category, Shares]]


def check_building(request: BuildingRequest, catalogue: Catalogue) -> BuildingResponse:
    basis = Basis(request, catalogue)
    findings = basis.findings
    findings.assume(
        texts.DISTRIBUTIONS[request.distribution], texts.SWAY, texts.DIRECTIONS, texts.FLOOR_LOAD, texts.WALL_LOADS
    )
    findings.leave(texts.ROOF_WIND, texts.COLLECTORS, texts.SPLICES, texts.SECOND_ORDER)
    plan = Plan(request, basis, catalogue)
    descent = _Descent(plan, level_loads(plan))
    for storey in reversed(plan.storeys):
        descent.through(storey)
    return {**descent.finish().envelope(request, catalogue.version), "results": descent.results}


class _Descent:
    """Goes down the storeys, carrying shear, overturning and vertical load."""

    def __init__(self, plan: Plan, levels: list[Level]) -> None:
        self.plan, self.levels, self.findings = plan, levels, plan.basis.findings
        self.summary = Summary(self.findings)
        self.wanted = set(plan.request.steps_for)
        self.above: StoreyShares = {"x": {}, "y": {}}
        self.received: dict[PlacedWall, Received] = defaultdict(Received)
        self.results: BuildingResults = {
            "levels": [level.result() for level in levels],
            "storeys": [],
            "walls": [],
            "floor_bays": [],
            "transfers": [],
            "wall_calculations": [],
            "bay_calculations": [],
        }

    def through(self, storey: PlacedStorey) -> None:
        level = self.levels[storey.number]
        page = self.findings.section(texts.DISTRIBUTION.fill(storey=storey.id), f"_E{storey.number}")
        floor = (RigidFloor if self.plan.request.distribution == "rigid" else SimpleSpans)(storey, page)
        shares: StoreyShares = {"x": {}, "y": {}}
        for axis in AXES:
            # Each level adds only the sway of its own load, so a storey's shear holds that of all above it once.
            spread = dict.fromkeys(self.above[axis], 0.0) | {
                category: load / self.plan.request.sway_ratio for category, load in level.added.items()
            }
            spread["wind"] = level.wind[axis]["value"]
            extent = storey.outline.extent(axis)
            for category, force in spread.items():
                above = self.above[axis][category].passed_down if category in self.above[axis] else []
                # Sway goes the same way as the wind, so only the wind is written out.
                shares[axis][category] = floor.distribute(
                    page if category == "wind" else Page(), axis, FloorLoad(force, extent, above)
                )
            beam = Beam(
                sum(spread.values()), extent, [*self._on_floor(self.above, axis, 1), *self._on_floor(shares, axis, -1)]
            )
            self._prove_bays(storey, level, axis, [line.position for line in floor.lines[axis]], beam)
        drifts = self._prove_walls(storey, shares)
        x, y = (self._direction(storey, axis, shares[axis]["wind"], drifts[axis]) for axis in AXES)
        result: StoreyResult = {"id": storey.id, "x": x, "y": y}
        if floor.centre:
            result["stiffness_centre_x_mm"], result["stiffness_centre_y_mm"] = self.plan.absolute(floor.centre)
        self.results["storeys"].insert(0, result)
        self.above = shares

    def _on_floor(self, shares: StoreyShares, axis: Axis, sign: int) -> list[tuple[float, float]]:
        """The forces of a storey's walls in the direction of the load, and where they act."""
        if self.plan.request.distribution != "rigid":
            return [(sign * force, position) for one in shares[axis].values() for force, position in one.passed_down]
        return [
            (sign * force * wall.component(axis), wall.position(axis))
            for one in shares[axis].values()
            for wall, force in one.forces.items()
        ]

    def _direction(self, storey: PlacedStorey, axis: Axis, wind: Shares, drift: float) -> StoreyDirection:
        direction: StoreyDirection = {
            "wind_shear_kn": sum(level.wind[axis]["value"] for level in self.levels[storey.number :]) / 1000,
            "sway_kn": self.levels[storey.number].sway["value"] / 1000,
            "drift_mm": drift,
        }
        if wind.torsion is not None:
            direction["torsion_knm"] = wind.torsion / 1e6
        return direction

    def _prove_bays(self, storey: PlacedStorey, level: Level, axis: Axis, lines: list[float], beam: Beam) -> None:
        for bay, calculation in prove_floor(self.plan, storey, level, axis, lines, beam):
            self.results["floor_bays"].append(bay)
            if calculation:
                request, response = calculation
                member = texts.BAY.fill(id=bay["id"])
                self.summary.add_notes("bay", bay["id"], member, response)
                for proof in response["proofs"]:
                    self.summary.add_proof(member, response, proof)
                if bay["id"] in self.wanted:
                    self.results["bay_calculations"].append(
                        {"id": bay["id"], "request": as_sent(request), "diaphragm": response}
                    )

    def _prove_walls(self, storey: PlacedStorey, shares: StoreyShares) -> dict[Axis, float]:
        """Returns the largest drift in each direction."""
        below = Supports(self.plan.storeys[storey.number - 2].walls) if storey.number > 1 else None
        drifts = dict.fromkeys(AXES, 0.0)
        for wall in storey.walls:
            pushes: Pushes = {axis: {c: one.forces.get(wall, 0.0) for c, one in shares[axis].items()} for axis in AXES}
            runs = prove_wall(self.plan, wall, pushes, self.received.pop(wall, Received()))
            self.results["walls"].append(outcome(self.plan, storey.id, wall, pushes, runs))
            for run in runs:
                self._fold(wall.spec.id, run)
                drifts[run.direction] = max(drifts[run.direction], run.deformation["results"]["w_inst_mm"])
            if below and (transfer := pass_down(self.plan, wall, runs, below, self.received)):
                self.results["transfers"].append(transfer)
                self.findings.lack(texts.TRANSFER.fill(id=wall.spec.id, shear=transfer["shear_kn"]))
        for wall in storey.idle:
            self.results["walls"].append(outcome(self.plan, storey.id, wall, {"x": {}, "y": {}}, []))
            if below:
                pass_down_idle(wall, below, self.received)
        return drifts

    def _fold(self, id: str, run: WallRun) -> None:
        member = texts.WALL.fill(id=id, axis=run.direction)
        self.summary.add_notes("wall", id, member, run.racking)
        self.summary.add_notes("wall", id, member, run.deformation)
        for answer, proof in run.proofs():
            self.summary.add_proof(member, answer, proof)
        if id in self.wanted:
            self.results["wall_calculations"].append(
                {
                    "id": id,
                    "direction": run.direction,
                    "request": as_sent(run.request),
                    "racking": run.racking,
                    "deformation": run.deformation,
                }
            )

    def finish(self) -> Findings:
        request, results = self.plan.request, self.results
        order = {
            wall.id: (index, number)
            for index, storey in enumerate(request.storeys)
            for number, wall in enumerate(storey.walls)
        }
        known = order.keys() | {bay["id"] for bay in results["floor_bays"]}
        for index, id in enumerate(request.steps_for):
            if id not in known:
                raise Refusal(f"/steps_for/{index}", "unknown_id", f"No wall or floor bay has the id '{id}'.")
        results["walls"].sort(key=lambda wall: order[wall["id"]])
        numbers = {storey.id: storey.number for storey in self.plan.storeys}
        results["floor_bays"].sort(key=lambda bay: numbers[bay["storey"]])
        self.summary.close()
        return self.findings
