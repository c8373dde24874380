"""Goes through the storeys, proving each member and floor and listing what is handed over."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple, cast

import numpy as np

from schemas.building_results import (
    BayCalculation,
    BayOutcome,
    MemberOutcome,
    StoreyDirection,
    StoreyResult,
    Transfer,
    WallCalculation,
    WallOutcome,
)
from schemas.envelope import Envelope
from schemas.handover import Handover
from schemas.plan import Axis
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.building import texts
from services.building.geometry import AXES
from services.building.load_path.horizontal import Sharing
from services.building.load_path.vertical import VerticalPath
from services.building.loads.model import Loads
from services.building.plan.model import Bracing, PlacedStorey, Plan
from services.building.proofs import handovers
from services.building.proofs.diaphragms import BayRun
from services.building.proofs.floors import prove_floor
from services.building.proofs.handovers import Desk
from services.building.proofs.members import Bench, Proving, provings
from services.building.proofs.slopes import prove_slopes
from services.building.proofs.summary import Summary
from services.building.proofs.ties import Tie, find_ties, prove_tie
from services.building.proofs.transfers import transfer_of, unsupported, within_openings
from services.building.proofs.wall_actions import LoadedWall, wall_actions
from services.building.proofs.walls import WallProver, outcome
from services.diaphragm.check import check_diaphragm
from services.members.effects import Effects
from services.members.loading import Array
from services.proof.embedded import as_sent
from services.proof.text import Text
from services.wall.check import check_deformation, check_racking
from services.wall.fields.texts import LIFTED_BY_WEIGHT


class LoadPath(NamedTuple):
    shared: Mapping[PlacedStorey, Sharing]
    vertical: VerticalPath
    tilts: Mapping[Bracing, Array]


@dataclass(slots=True)
class Proved:
    summary: Summary
    storeys: list[StoreyResult] = field(default_factory=list)
    walls: list[WallOutcome] = field(default_factory=list)
    members: list[MemberOutcome] = field(default_factory=list)
    floor_bays: list[BayOutcome] = field(default_factory=list)
    transfers: list[Transfer] = field(default_factory=list)
    handovers: list[Handover] = field(default_factory=list)
    wall_calculations: list[WallCalculation] = field(default_factory=list)
    bay_calculations: list[BayCalculation] = field(default_factory=list)


def prove_building(plan: Plan, loads: Loads, path: LoadPath, basis: Basis, catalogue: Catalogue) -> Proved:
    effects = Effects.ultimate(Basis(plan.request, catalogue, written=False), loads.cases.actions(basis.code))
    bench, summary = Bench(plan, loads, catalogue, effects), Summary(basis.findings)
    proved, prover = Proved(summary), WallProver(plan, catalogue, basis.findings.written)
    ties: list[Tie] = []
    for storey in plan.storeys:
        desk = Desk(plan, loads, storey, effects, basis.code.factors["gamma_q"].value)
        drifts = _walls(desk, path, prover, catalogue, proved)
        for proving in provings(bench, storey, path.vertical.members, path.tilts):
            found, answer = proving(False)
            name = texts.MEMBERS[found["kind"]].fill(id=found["id"])
            summary.add("member", found["id"], name, answer, partial(_with_steps, proving))
            proved.members.append(found)
            for core in (core for core in storey.cores if core.id == found["id"]):
                axis: Axis = "x" if abs(core.line.cos) > abs(core.line.sin) else "y"
                drifts[axis] = max(drifts[axis], found["drift_mm"])
        for wall in storey.walls if storey.number > 1 else ():
            if (fields := path.vertical.members[wall].fields) and fields.lifted_by_weight:
                basis.findings.lack(LIFTED_BY_WEIGHT.fill(id=wall.id))
        _hand_over_and_find_gaps(desk, path, basis, proved)
        ties += _floors(desk, path.shared[storey], basis, catalogue, proved)
        proved.storeys.append(_storey(plan, loads, storey, path.shared[storey], drifts))
    summary.close()
    if ties := [tie for tie in ties if tie.resistance]:
        tie = max(ties, key=lambda tie: (tie.flow + tie.force / tie.room) / tie.resistance)
        corner = plan.axes.place(tie.line.start)
        place = texts.AT_CORNER.fill(bay=tie.bay.run.outcome["id"], x=corner["x_mm"], y=corner["y_mm"])
        combination = tie.bay.run.calculations[0][1]["proofs"][0]["combination"]
        prove_tie(basis.findings, tie, place, cast(Text, combination))
    return proved


def _with_steps(proving: Proving) -> Envelope:
    return proving(True).answer


def _walls(desk: Desk, path: LoadPath, prover: WallProver, catalogue: Catalogue, proved: Proved) -> dict[Axis, float]:
    """Returns the storey's largest drift in each direction."""
    plan, loads, storey = desk.plan, desk.loads, desk.storey
    drifts, level = dict.fromkeys(AXES, 0.0), np.zeros((2, loads.cases.size))
    walls = [
        LoadedWall(wall, path.vertical.members[wall], path.tilts.get(wall, level), loads.face_pressures[wall])
        for wall in (*storey.walls, *storey.attic_walls)
    ]
    actions = wall_actions(plan, loads.cases, [loaded for loaded in walls if loaded.wall.bears])
    every_run = {loaded.wall: prover.prove(loaded, actions.get(loaded.wall, {})) for loaded in walls}
    proved.handovers += handovers.of_walls(desk, walls, every_run)
    for loaded in walls:
        wall, runs = loaded.wall, every_run[loaded.wall]
        proved.walls.append(outcome(plan, loads, storey.id, loaded, runs))
        for run in runs:
            axis = run.heading.axis
            name = texts.WALL.fill(id=wall.id, axis=run.heading.name)
            proved.summary.add("wall", wall.id, name, run.answer, run.in_full)
            if not wall.pointer.startswith("/roofs"):
                drifts[axis] = max(drifts[axis], run.drift)
            if wall.id in plan.request.steps_for:
                request = run.request()
                racking, deformation = check_racking(request, catalogue), check_deformation(request, catalogue)
                proved.wall_calculations.append(
                    {
                        "id": wall.id,
                        "direction": axis,
                        "request": as_sent(request),
                        "racking": racking,
                        "deformation": deformation,
                    }
                )
    return drifts


def _hand_over_and_find_gaps(desk: Desk, path: LoadPath, basis: Basis, proved: Proved) -> None:
    plan, storey, findings = desk.plan, desk.storey, basis.findings
    members = [*storey.members, *storey.attic_walls]
    proved.handovers += handovers.of_members(desk, members, path.vertical.members)
    for member in members:
        forces = path.vertical.members[member]
        if member not in storey.beams and (transfer := transfer_of(plan, desk.effects, member, forces)):
            proved.transfers.append(transfer)
            findings.lack(texts.TRANSFER.fill(id=transfer["id"], shear=transfer["shear_kn"]))
    takedown = path.vertical.floors[storey]
    proved.handovers += handovers.of_floor(desk, takedown)
    for notice in (
        unsupported(plan, desk.effects, storey, takedown.loose) if not storey.spec.floor.rest_carried_by else ()
    ):
        findings.lack(notice)
    for member in within_openings(storey):
        findings.lack(texts.IN_A_VOID.fill(id=member.id))
    if storey.floor.build_up is None:
        findings.lack(texts.NO_FLOOR_BUILD_UP.fill(storey=storey.id))
    for roof in storey.roofs:
        spec = roof.spec
        has_walls = spec.knee_wall_mm > 0 or spec.shape != "hipped"
        if roof.has_attic and not (spec.bracing_by_others or (roof.slopes and (spec.wall_build_up or not has_walls))):
            findings.lack(texts.UNBRACED_ROOF.fill(id=spec.id))
        for wall in (wall for wall in roof.walls if not wall.braces):
            findings.lack(texts.IDLE_ATTIC_WALL.fill(id=wall.id))


def _floors(desk: Desk, sharing: Sharing, basis: Basis, catalogue: Catalogue, proved: Proved) -> list[Tie]:
    plan, loads, storey, all_ties = desk.plan, desk.loads, desk.storey, []
    for axis in AXES:
        floor = prove_floor(plan, loads, basis, catalogue, storey, sharing, axis, storey.floor)
        ties = list(find_ties(storey, floor, desk.gamma_q))
        _list_bays(plan, [bay.run for bay in floor.bays], catalogue, proved)
        proved.handovers += handovers.of_diaphragm(desk, floor, ties)
        all_ties += ties
    for attic in loads.floors[storey].attics:
        slopes = list(prove_slopes(plan, loads.cases, basis, catalogue, storey, attic, attic.roof.slopes))
        _list_bays(plan, slopes, catalogue, proved)
        proved.handovers += handovers.of_roof(
            desk, attic, {s.outcome["id"]: s.outcome["splice_force_kn"] for s in slopes}
        )
    return all_ties


def _list_bays(plan: Plan, runs: Iterable[BayRun], catalogue: Catalogue, proved: Proved) -> None:
    for bay, calculations in runs:
        proved.floor_bays.append(bay)
        for request, response in calculations:
            in_full = partial(check_diaphragm, request, catalogue)
            proved.summary.add("bay", bay["id"], texts.BAY.fill(id=bay["id"]), response, in_full)
            if bay["id"] in plan.request.steps_for:
                proved.bay_calculations.append({"id": bay["id"], "request": as_sent(request), "diaphragm": in_full()})


def _storey(
    plan: Plan, loads: Loads, storey: PlacedStorey, sharing: Sharing, drifts: Mapping[Axis, float]
) -> StoreyResult:
    def direction(axis: Axis) -> StoreyDirection:
        found: StoreyDirection = {
            "wind_shear_kn": loads.wind_shear(storey, axis) / 1000,
            "sway_kn": loads.levels[storey.number]["sway_kn"],
            "drift_mm": drifts[axis],
        }
        if axis in sharing.torsion:
            found["torsion_knm"] = sharing.torsion[axis] / 1e6
        return found

    result: StoreyResult = {"id": storey.id, "x": direction("x"), "y": direction("y")}
    if sharing.centre:
        centre = plan.axes.place(sharing.centre)
        result["stiffness_centre_x_mm"], result["stiffness_centre_y_mm"] = centre["x_mm"], centre["y_mm"]
    return result
