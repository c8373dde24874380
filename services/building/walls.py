"""Proves one wall of a building, by writing it out as a request of its own for each direction that loads it."""

from typing import NamedTuple

from schemas.base import Category
from schemas.building import Axis
from schemas.building_results import PlanForce, WallOutcome
from schemas.wall import PointLoad, WallAction, WallRequest
from schemas.wall_results import RackingResponse
from services.building.outline import AXES
from services.building.plan import PlacedWall, Plan
from services.building.supports import Received
from services.wall.check import analyse_racking
from services.wall.stud_forces import StudForces

# In N. Rounding in the distribution leaves forces this small on walls that take none.
_NOISE = 1e-6

# By direction of the load, then by category: wind, or the sway of a vertical load.
Pushes = dict[Axis, dict[Category, float]]


class WallRun(NamedTuple):
    direction: Axis
    request: WallRequest
    answer: RackingResponse
    studs: StudForces
    drift: float


def prove_wall(plan: Plan, wall: PlacedWall, pushes: Pushes, received: Received) -> list[WallRun]:
    def is_loaded(axis: Axis) -> bool:
        above = (force for forces in received.overturning[axis].values() for force in forces.values())
        return any(abs(force) > _NOISE for force in (*pushes[axis].values(), *above))

    directions = [axis for axis in AXES if is_loaded(axis)] or [max(AXES, key=lambda axis: abs(wall.component(axis)))]
    runs = []
    for axis in directions:
        request = plan.wall_request(wall, _actions(plan, wall, pushes[axis], received, axis))
        with wall.located():
            answer, studs, drift, _ = analyse_racking(request, plan.catalogue, in_service=True)
        runs.append(WallRun(axis, request, answer, studs, drift or 0.0))
    return runs


def _actions(
    plan: Plan, wall: PlacedWall, pushes: dict[Category, float], received: Received, axis: Axis
) -> list[WallAction]:
    own = {load.category: load for load in wall.spec.loads}
    actions = []
    for category in dict.fromkeys([*own, *received.vertical, *pushes]):
        load, overturning = own.get(category), received.overturning[axis].get(category, {})
        # Turned to tip the wall the way that its own force does, so that the two never cancel.
        sign = -1 if sum(force * (x - wall.wall.length_mm / 2) for x, force in overturning.items()) < 0 else 1
        force = abs(pushes.get(category, 0.0)) / 1000
        is_wind = category == "wind"
        action = WallAction.model_construct(
            category=category,
            horizontal_kn=force if is_wind else 0.0,
            braced_vertical_kn=0.0 if is_wind else force * plan.request.sway_ratio,
            face_pressure_kn_per_m2=wall.spec.face_pressure_kn_per_m2 if is_wind else 0.0,
            line_load_kn_per_m=load.line_load_kn_per_m if load else 0.0,
            point_loads=[*(load.point_loads if load else ()), *_point_loads(received.vertical.get(category, {}), 1)],
            overturning_loads=_point_loads(overturning, sign),
        )
        actions.append(action)
    return actions


def _point_loads(forces: dict[float, float], sign: int) -> list[PointLoad]:
    return [
        PointLoad.model_construct(x_mm=x, force_kn=sign * force / 1000)
        for x, force in forces.items()
        if abs(force) > _NOISE
    ]


def outcome(plan: Plan, storey: str, wall: PlacedWall, pushes: Pushes, runs: list[WallRun]) -> WallOutcome:
    wind = {axis: pushes[axis].get("wind", 0.0) for axis in AXES}
    sway = {axis: sum(force for category, force in pushes[axis].items() if category != "wind") for axis in AXES}
    result: WallOutcome = {
        "id": wall.spec.id,
        "storey": storey,
        "length_mm": wall.wall.length_mm,
        "counts": bool(runs),
        "wind_x_kn": wind["x"] / 1000,
        "wind_y_kn": wind["y"] / 1000,
        "sway_x_kn": sway["x"] / 1000,
        "sway_y_kn": sway["y"] / 1000,
        "hold_downs": _hold_downs(plan, wall, runs),
    }
    if not runs:
        return result
    proofs = [proof for run in runs for proof in run.answer["proofs"]]
    governing = max(proofs, key=lambda proof: proof["utilisation"])
    busiest = max(
        (run.answer["results"] for run in runs), key=lambda results: results["f_v_ed_kn"] / results["f_v_rd_kn"]
    )
    broken = [entry["id"] for entry in runs[0].answer["detailing"] if not entry["ok"]]
    lacking = any(run.answer["verdict"] == "incomplete" for run in runs)
    result["verdict"] = "fail" if broken or not governing["ok"] else "incomplete" if lacking else "pass"
    result["utilisation"], result["governing"] = governing["utilisation"], governing["id"]
    result["broken_rules"] = broken
    result["f_v_ed_kn"], result["f_v_rd_kn"] = busiest["f_v_ed_kn"], busiest["f_v_rd_kn"]
    result["drift_mm"] = max(run.drift for run in runs)
    result["hold_down_force_kn"] = max(run.answer["results"]["hold_down_force_kn"] for run in runs)
    return result


def _hold_downs(plan: Plan, wall: PlacedWall, runs: list[WallRun]) -> list[PlanForce]:
    hold_downs: list[PlanForce] = []
    for studs in zip(*(run.answer["results"]["studs"] for run in runs), strict=True):
        if force := max(stud["hold_down_force_kn"] for stud in studs):
            x, y = plan.absolute(wall.at(studs[0]["x_mm"]))
            hold_downs.append({"x_mm": x, "y_mm": y, "force_kn": force})
    return hold_downs
