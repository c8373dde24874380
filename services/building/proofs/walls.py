"""Proves one wall of a building, by writing it out as a request of its own for each heading that pushes it."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from schemas.base import Category
from schemas.building_results import PlanForce, WallOutcome
from schemas.envelope import Verdict
from schemas.wall import BaseTilt, PointLoad, WallAction, WallRequest
from schemas.wall_results import RackingResponse
from services.basis.materials import Catalogue
from services.building.geometry import AXES
from services.building.load_path.tilt import ANCHORS, TIMBER
from services.building.load_path.vertical import MemberForces
from services.building.loads.cases import Cases, Heading
from services.building.loads.model import Loads
from services.building.plan.faults import located
from services.building.plan.model import PlacedWall, Plan, wall_request
from services.building.plan.walls import pointer_in_building
from services.members.loading import Array
from services.wall.check import analyse_racking

# In N. Rounding leaves forces this small on members that take none.
NOISE = 1e-3
_LEAST_TILT = 1e-9


class LoadedWall(NamedTuple):
    wall: PlacedWall
    forces: MemberForces
    tilt: Array
    face_pressure: float


class WallRun(NamedTuple):
    heading: Heading
    columns: Sequence[int]
    request: WallRequest
    answer: RackingResponse
    drift: float


def prove_wall(plan: Plan, cases: Cases, catalogue: Catalogue, loaded: LoadedWall) -> list[WallRun]:
    wall, runs = loaded.wall, []
    built = wall.wall
    if loaded.forces.weight != wall.weight:
        built = built.model_copy(update={"self_weight_kn_per_m": loaded.forces.weight})
    for heading, candidates in _by_heading(cases, loaded).items():
        columns = _governing(loaded, candidates)
        if fields := loaded.forces.fields:
            columns = sorted({*columns, *set(candidates).intersection(fields.solved)})
        actions = [
            action
            for index in range(len(cases.categories))
            if (action := _gravity(plan, cases, loaded, heading, index))
        ]
        actions += [_wind(cases, loaded, column) for column in columns]
        request = wall_request(plan.request, wall.id, built, actions)
        with located(pointer_in_building(wall.pointer, wall.build_up_pointer), f"Wall '{wall.id}'"):
            analysis = analyse_racking(request, catalogue, in_service=True, handovers=False)
        runs.append(WallRun(heading, columns, request, analysis.answer, analysis.drift or 0.0))
    return runs


def _by_heading(cases: Cases, loaded: LoadedWall) -> dict[Heading, list[int]]:
    """Wind that only lifts or presses a wall joins the cases of a heading that pushes it."""
    forces, pushing, others = loaded.forces, {}, list[int]()
    for heading, columns in cases.by_heading.items():
        swayed = max(np.abs(cases.sway_along(heading, part)).max() for part in (forces.horizontal, forces.received))
        if max(swayed, np.abs(forces.horizontal[columns]).max()) > NOISE:
            pushing[heading] = columns
        else:
            others += columns
    line = loaded.wall.line
    main = max(pushing or cases.headings, key=lambda h: abs(h.direction.x * line.cos + h.direction.y * line.sin))
    return pushing | {main: pushing.get(main, []) + others}


def _governing(loaded: LoadedWall, columns: list[int]) -> list[int]:
    """Every proof grows with a stud's force, the horizontal force or the drift, so only their extremes can govern."""
    wall, forces = loaded.wall, loaded.forces
    foot, force = forces.foot[:, columns], np.abs(forces.horizontal[columns])
    rows = [force[None, :], foot, -foot]
    if wall.braces:
        properties = wall.properties
        tilt = np.abs(loaded.tilt[:, columns]).sum(axis=0) * (wall.wall.storey_height_mm or wall.wall.height_mm)
        rocking = np.abs(np.array(properties.per_unit_force) @ forces.received[:, columns])
        rows.append(
            np.array([force + rocking + wall.stiffness * tilt, force + wall.stiffness * tilt, wall.stiffness * tilt])
        )
    effects = np.vstack(rows).round(2)
    chosen = effects.argmax(axis=1)[effects.max(axis=1) > 0]
    return [columns[index] for index in sorted(set(chosen.tolist())) or [0]]


def _gravity(plan: Plan, cases: Cases, loaded: LoadedWall, heading: Heading, index: int) -> WallAction | None:
    forces, category = loaded.forces, cases.categories[index]
    sway = float(cases.sway_along(heading, forces.horizontal)[index])
    # Sway goes either way, so the stud forces from above are those for the way that pushes this wall towards its end.
    overturning = cases.sway_along(heading, forces.received)[:, index] * (-1 if sway < -NOISE else 1)
    settling = loaded.tilt[:, index], loaded.tilt[:, cases.surcharge][:, index]
    tilt = sum(map(np.abs, (*settling, cases.sway_along(heading, loaded.tilt)[:, index])), np.zeros(2))
    action = _action(
        loaded,
        category,
        forces.received[:, index],
        tilt,
        braced_vertical_kn=abs(sway) * plan.request.sway_ratio / 1000 if abs(sway) > NOISE else 0.0,
        overturning_loads=_on_studs(loaded.wall, overturning),
        compression_only_loads=_on_studs(loaded.wall, np.maximum(forces.received[:, cases.surcharge][:, index], 0)),
    )
    return action if any(value for name, value in vars(action).items() if name != "category") else None


def _wind(cases: Cases, loaded: LoadedWall, column: int) -> WallAction:
    force = float(loaded.forces.horizontal[column])
    return _action(
        loaded,
        "wind",
        loaded.forces.received[:, column],
        np.abs(loaded.tilt[:, column]),
        case=cases.case(column).id,
        horizontal_kn=force / 1000 if abs(force) > NOISE else 0.0,
        face_pressure_kn_per_m2=1000 * loaded.face_pressure,
    )


def _action(loaded: LoadedWall, category: Category, received: Array, tilt: Array, **fields: Any) -> WallAction:
    own = next((load for load in loaded.wall.spec.loads if load.category == category), None)
    base_tilt = None
    if tilt.max() > _LEAST_TILT:
        anchors, timber = (min(1000 * float(tilt[part]), 1000.0) for part in (ANCHORS, TIMBER))
        base_tilt = BaseTilt.model_construct(anchors_mm_per_m=anchors, timber_mm_per_m=timber)
    empty: dict[str, Any] = {"overturning_loads": [], "compression_only_loads": []}
    return WallAction.model_construct(
        category=category,
        line_load_kn_per_m=own.line_load_kn_per_m if own else 0.0,
        point_loads=[*(own.point_loads if own else ()), *_on_studs(loaded.wall, received)],
        base_tilt=base_tilt,
        **empty | fields,
    )


def _on_studs(wall: PlacedWall, forces: Array) -> list[PointLoad]:
    return [
        PointLoad.model_construct(x_mm=x, force_kn=force / 1000)
        for x, force in zip(wall.properties.positions, forces.tolist(), strict=True)
        if abs(force) > NOISE
    ]


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=("pass", "incomplete", "fail").index)


def outcome(plan: Plan, loads: Loads, storey: str, loaded: LoadedWall, runs: Sequence[WallRun]) -> WallOutcome:
    wall, cases, horizontal = loaded.wall, loads.cases, loaded.forces.horizontal
    wind_x, wind_y = (loads.towards(axis, horizontal) / 1000 for axis in AXES)
    sway_x, sway_y = (float(horizontal[cases.sway(axis)].sum()) / 1000 for axis in AXES)
    result: WallOutcome = {
        "id": wall.id,
        "storey": storey,
        "length_mm": wall.line.length,
        "counts": wall.braces,
        "wind_x_kn": wind_x,
        "wind_y_kn": wind_y,
        "sway_x_kn": sway_x,
        "sway_y_kn": sway_y,
        "hold_downs": _hold_downs(plan, wall, runs),
    }
    if not runs:
        return result
    if wall.wall.layout == "per_pier":
        layout = wall.properties.layout
        result["studs_mm"] = list(layout.positions)
        result["sheet_joints_mm"] = [[sheet.x for pier in side for sheet in pier[1:]] for side in layout.sheets]
    governing = max((proof for run in runs for proof in run.answer["proofs"]), key=lambda proof: proof["utilisation"])
    result["verdict"] = worst_verdict(run.answer["verdict"] for run in runs)
    result["utilisation"], result["governing"] = governing["utilisation"], governing["id"]
    result["broken_rules"] = [*{e["id"]: None for run in runs for e in run.answer["detailing"] if not e["ok"]}]
    result["hold_down_force_kn"] = max(run.answer["results"]["hold_down_force_kn"] for run in runs)
    if loaded.face_pressure:
        result["face_pressure_kn_per_m2"] = 1000 * loaded.face_pressure
    if wall.braces:
        busiest = max((run.answer["results"] for run in runs), key=lambda r: r["f_v_ed_kn"] / (r["f_v_rd_kn"] or 1))
        result["f_v_ed_kn"], result["f_v_rd_kn"] = busiest["f_v_ed_kn"], busiest["f_v_rd_kn"]
        result["drift_mm"] = max(run.drift for run in runs)
        result["wind_case"] = cases.winds[int(np.abs(horizontal[cases.wind]).round(2).argmax())].id
    return result


def _hold_downs(plan: Plan, wall: PlacedWall, runs: Sequence[WallRun]) -> list[PlanForce]:
    hold_downs: list[PlanForce] = []
    placed = [wall.properties.positions[stud] for stud in fields.anchors] if (fields := wall.properties.fields) else []
    for studs in zip(*(run.answer["results"]["studs"] for run in runs), strict=True):
        if (force := max(stud["hold_down_force_kn"] for stud in studs)) or studs[0]["x_mm"] in placed:
            along = studs[0]["x_mm"]
            hold_downs.append({**plan.axes.place(wall.line.at(along)), "along_mm": along, "force_kn": force})
    return hold_downs
