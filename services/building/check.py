"""POST /building."""

from collections import defaultdict

from schemas.base import Category
from schemas.building import Axis, BuildingRequest
from schemas.building_results import BuildingResponse, BuildingResults, StoreyDirection, StoreyResult, Transfer
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.building import texts
from services.building.beam import Beam
from services.building.floors import prove_floor
from services.building.levels import Level, level_loads
from services.building.load_path import pass_down, pass_down_idle
from services.building.outline import AXES, Spread
from services.building.plan import PlacedStorey, PlacedWall, Plan
from services.building.rigid_floor import RigidFloor
from services.building.simple_spans import FloorLoad, Shares, SimpleSpans
from services.building.summary import Summary
from services.building.supports import Received, Supports
from services.building.walls import Pushes, WallRun, outcome, prove_wall
from services.proof.embedded import as_sent
from services.proof.findings import Findings
from services.proof.formula import Page
from services.proof.refusal import Refusal
from services.wall.check import check_deformation, check_racking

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
        self.supports = [Supports(storey) for storey in plan.storeys]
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
        spread = {axis: self._spread(storey, level, axis) for axis in AXES}
        shares: StoreyShares = {"x": {}, "y": {}}
        for axis in AXES:
            for category, loads in spread[axis].items():
                above = self.above[axis][category].passed_down if category in self.above[axis] else []
                # Sway is distributed by the same rules as the wind, so only the wind is written out.
                shares[axis][category] = floor.distribute(
                    page if category == "wind" else Page(), axis, FloorLoad(loads, above)
                )
        drifts = self._prove_walls(storey, shares)
        for axis, other in zip(AXES, reversed(AXES), strict=True):
            beams = [
                Beam([load for loads in spread[axis].values() for load in loads], self._on_floor(shares, axis, axis))
            ]
            if floor.centre:
                # Load from the other side twists a rigid floor, and the walls that resist it shear these bays.
                beams.append(Beam([], self._on_floor(shares, other, axis)))
            self._prove_bays(storey, axis, [line.position for line in floor.lines[axis]], beams)
        x, y = (self._direction(storey, axis, shares[axis]["wind"], drifts[axis]) for axis in AXES)
        result: StoreyResult = {"id": storey.id, "x": x, "y": y}
        if floor.centre:
            result["stiffness_centre_x_mm"], result["stiffness_centre_y_mm"] = self.plan.absolute(floor.centre)
        self.results["storeys"].insert(0, result)
        self.above = shares

    def _spread(self, storey: PlacedStorey, level: Level, axis: Axis) -> dict[Category, list[Spread]]:
        """Each level adds only the sway of its own load, so a storey's shear holds that of all above it once."""
        slices, ratio = storey.outline.slices(axis), self.plan.request.sway_ratio
        spread: dict[Category, list[Spread]] = {category: [] for category in self.above[axis]}
        for category, load in level.added.items():
            spread[category] = [(share * load / ratio, extent) for share, extent in slices]
        spread["wind"] = level.facades[axis]
        return spread

    def _on_floor(self, below: StoreyShares, loaded: Axis, axis: Axis) -> list[tuple[float, float]]:
        """What the walls above and below put on the floor along `axis` under a load along `loaded`, and where."""
        forces = []
        for sign, shares in ((1, self.above), (-1, below)):
            for one in shares[loaded].values():
                if self.plan.request.distribution == "rigid":
                    forces += [
                        (sign * force * wall.component(axis), wall.position(axis)) for wall, force in one.forces.items()
                    ]
                else:
                    forces += [(sign * force, position) for force, position in one.passed_down]
        return forces

    def _direction(self, storey: PlacedStorey, axis: Axis, wind: Shares, drift: float) -> StoreyDirection:
        direction: StoreyDirection = {
            "wind_shear_kn": sum(level.wind[axis]["value"] for level in self.levels[storey.number :]) / 1000,
            "sway_kn": self.levels[storey.number].sway["value"] / 1000,
            "drift_mm": drift,
        }
        if wind.torsion is not None:
            direction["torsion_knm"] = wind.torsion / 1e6
        return direction

    def _prove_bays(self, storey: PlacedStorey, axis: Axis, lines: list[float], beams: list[Beam]) -> None:
        for bay, calculations in prove_floor(self.plan, storey, self.levels[storey.number :], axis, lines, beams):
            self.results["floor_bays"].append(bay)
            for request, response in calculations:
                member = texts.BAY.fill(id=bay["id"])
                self.summary.add("bay", bay["id"], member, response)
                if bay["id"] in self.wanted:
                    self.results["bay_calculations"].append(
                        {"id": bay["id"], "request": as_sent(request), "diaphragm": response}
                    )

    def _prove_walls(self, storey: PlacedStorey, shares: StoreyShares) -> dict[Axis, float]:
        """Returns the largest drift in each direction."""
        below = self.supports[storey.number - 2] if storey.number > 1 else None
        drifts = dict.fromkeys(AXES, 0.0)
        for wall in storey.walls:
            pushes: Pushes = {axis: {c: one.forces.get(wall, 0.0) for c, one in shares[axis].items()} for axis in AXES}
            received = self.received.pop(wall, Received())
            runs = prove_wall(self.plan, wall, pushes, received)
            self.results["walls"].append(outcome(self.plan, storey.id, wall, pushes, runs))
            for run in runs:
                self._fold(wall.spec.id, run)
                drifts[run.direction] = max(drifts[run.direction], run.drift)
            if below:
                self._report(pass_down(self.plan, wall, runs, pushes, received, below, self.received))
        for wall in storey.idle:
            self.results["walls"].append(outcome(self.plan, storey.id, wall, {"x": {}, "y": {}}, []))
            if below:
                self._report(pass_down_idle(self.plan, wall, below, self.received))
        return drifts

    def _report(self, transfer: Transfer | None) -> None:
        if transfer:
            self.results["transfers"].append(transfer)
            self.findings.lack(texts.TRANSFER.fill(id=transfer["id"], shear=transfer["shear_kn"]))

    def _fold(self, id: str, run: WallRun) -> None:
        member = texts.WALL.fill(id=id, axis=run.direction)
        self.summary.add("wall", id, member, run.answer)
        if id in self.wanted:
            self.results["wall_calculations"].append(
                {
                    "id": id,
                    "direction": run.direction,
                    "request": as_sent(run.request),
                    "racking": check_racking(run.request, self.plan.catalogue),
                    "deformation": check_deformation(run.request, self.plan.catalogue),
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
