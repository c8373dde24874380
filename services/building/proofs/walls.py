"""Proves the walls of a building, each as a request of its own for each heading that pushes it."""

from collections.abc import Callable, Iterable, Sequence
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from schemas.building_results import PlanForce, WallOutcome
from schemas.envelope import Verdict
from schemas.wall import Wall, WallRequest
from schemas.wall_results import RackingResponse
from services.basis.materials import Catalogue
from services.building.loads.cases import Heading
from services.building.loads.model import Loads
from services.building.plan.faults import located
from services.building.plan.model import PlacedWall, Plan, wall_request
from services.building.plan.walls import pointer_in_building
from services.building.proofs.wall_actions import Actions, LoadedWall
from services.proof.findings import NO_META
from services.wall.actions import PlainAction
from services.wall.as_built import PreparedWall
from services.wall.check import Analysis, analyse_loaded, analyse_racking
from services.wall.loads import WallLoads
from services.wall.model import WallModel


class WallRun(NamedTuple):
    heading: Heading
    answer: RackingResponse
    drift: float
    request: Callable[[], WallRequest]
    in_full: Callable[[], RackingResponse]  # the same answer, with its steps


class WallProver:
    """For one request. It prepares each kind of wall once, and proves it once for each set of loads."""

    def __init__(self, plan: Plan, catalogue: Catalogue, written: bool) -> None:
        self._plan, self._catalogue, self._written = plan, catalogue, written
        self._reweighed: dict[tuple[WallModel, float], PreparedWall] = {}
        self._proved: dict[tuple[WallModel, tuple[PlainAction, ...]], tuple[RackingResponse, float]] = {}

    def prove(self, loaded: LoadedWall, actions: Actions) -> list[WallRun]:
        wall, built = loaded.wall, loaded.wall.wall
        if loaded.forces.weight != wall.weight:
            built = built.model_copy(update={"self_weight_kn_per_m": loaded.forces.weight})
        with located(pointer_in_building(wall.pointer, wall.build_up_pointer), f"Wall '{wall.id}'"):
            return [self._run(loaded, built, *pushed) for pushed in actions.items()]

    def _run(self, loaded: LoadedWall, built: Wall, heading: Heading, actions: tuple[PlainAction, ...]) -> WallRun:
        wall, states = loaded.wall, loaded.forces.fields.states if loaded.forces.fields else None

        def request() -> WallRequest:
            return wall_request(self._plan.request, wall.id, built, [action.in_request() for action in actions])

        def alone() -> Analysis:
            return analyse_racking(
                request(), self._catalogue, in_service=True, handovers=False, written=self._written, states=states
            )

        if wall.properties.fields:
            # Solving the fields a second time would cost far more than their steps do.
            analysis = alone()
            return WallRun(heading, analysis.answer, analysis.drift or 0.0, request, lambda: analysis.answer)
        return WallRun(heading, *self._unwritten(self._prepared(wall, built), actions), request, lambda: alone().answer)

    def _prepared(self, wall: PlacedWall, built: Wall) -> PreparedWall:
        if built is wall.wall:
            return wall.properties.prepared
        key = wall.properties.prepared.model, built.self_weight_kn_per_m or 0.0
        if key not in self._reweighed:
            self._reweighed[key] = PreparedWall.of(wall_request(self._plan.request, "", built, []), self._catalogue)
        return self._reweighed[key]

    def _unwritten(self, prepared: PreparedWall, actions: tuple[PlainAction, ...]) -> tuple[RackingResponse, float]:
        key = prepared.model, actions
        if (proved := self._proved.get(key)) is None:
            loads = WallLoads(prepared.unloaded(), prepared.request, actions)
            analysis = analyse_loaded(loads, NO_META, in_service=True, handovers=False)
            proved = self._proved[key] = analysis.answer, analysis.drift or 0.0
        return proved


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=("pass", "incomplete", "fail").index)


def outcome(plan: Plan, loads: Loads, storey: str, loaded: LoadedWall, runs: Sequence[WallRun]) -> WallOutcome:
    wall, cases, horizontal = loaded.wall, loads.cases, loaded.forces.horizontal
    by_column = horizontal.tolist()
    result: WallOutcome = {
        "id": wall.id,
        "storey": storey,
        "length_mm": wall.line.length,
        "counts": wall.braces,
        "wind_x_kn": loads.towards("x", horizontal) / 1000,
        "wind_y_kn": loads.towards("y", horizontal) / 1000,
        "sway_x_kn": sum(by_column[cases.sway("x")]) / 1000,
        "sway_y_kn": sum(by_column[cases.sway("y")]) / 1000,
        "hold_downs": _hold_downs(plan, wall, runs),
    }
    if not runs:
        return result
    if wall.wall.layout == "per_pier" or wall.wall.stud_positions_mm is not None:
        layout = wall.properties.layout
        result["studs_mm"] = list(layout.positions)
        result["sheet_joints_mm"] = [[sheet.x for pier in side for sheet in pier[1:]] for side in layout.sheets]
    governing = max([run.answer for run in runs], key=itemgetter("utilisation"))
    result["verdict"] = worst_verdict(run.answer["verdict"] for run in runs)
    result["utilisation"], result["governing"] = governing["utilisation"], governing["governing"]
    result["broken_rules"] = [*{e["id"]: None for run in runs for e in run.answer["detailing"] if not e["ok"]}]
    result["hold_down_force_kn"] = max(run.answer["results"]["hold_down_force_kn"] for run in runs)
    if loaded.face_pressure:
        result["face_pressure_kn_per_m2"] = 1000 * loaded.face_pressure
    if wall.braces:
        busiest = max((run.answer["results"] for run in runs), key=lambda r: r["f_v_ed_kn"] / (r["f_v_rd_kn"] or 1))
        result["f_v_ed_kn"], result["f_v_rd_kn"] = busiest["f_v_ed_kn"], busiest["f_v_rd_kn"]
        result["drift_mm"] = max(run.drift for run in runs)
        result["wind_case"] = cases.ids[int(np.abs(horizontal[cases.wind]).round(2).argmax())]
    return result


def _hold_downs(plan: Plan, wall: PlacedWall, runs: Sequence[WallRun]) -> list[PlanForce]:
    hold_downs: list[PlanForce] = []
    placed = [wall.properties.positions[stud] for stud in fields.anchors] if (fields := wall.properties.fields) else []
    forces = [[stud["hold_down_force_kn"] for stud in run.answer["results"]["studs"]] for run in runs]
    for along, force in zip(wall.properties.positions, map(max, zip(*forces, strict=True)), strict=False):
        if force or along in placed:
            hold_downs.append({**plan.axes.place(wall.line.at(along)), "along_mm": along, "force_kn": force})
    return hold_downs
