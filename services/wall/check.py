"""POST /wall/racking and POST /wall/deformation."""

from typing import NamedTuple

from schemas.envelope import Step
from schemas.wall import WallRequest
from schemas.wall_results import (
    DeformationResponse,
    DeformationResults,
    RackingResponse,
    RackingResults,
    SegmentResult,
    SideResult,
    StudResult,
)
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.proof.formula import Page
from services.wall import texts
from services.wall.buckling import prove_buckling
from services.wall.compression import Compression, prove_bearing
from services.wall.detailing import check_detailing
from services.wall.drift import Drift, ultimate_drift_required
from services.wall.hold_down import prove_hold_down, uplift_search
from services.wall.loads import WallLoads
from services.wall.model import WallModel
from services.wall.resistance import Racking, Resistance
from services.wall.stud_forces import Situation, StudForces


def check_racking(request: WallRequest, catalogue: Catalogue) -> RackingResponse:
    return analyse_racking(request, catalogue).answer


class Analysis(NamedTuple):
    answer: RackingResponse
    studs: StudForces  # characteristic, as a wall below receives them
    drift: float | None


def analyse_racking(request: WallRequest, catalogue: Catalogue, in_service: bool = False) -> Analysis:
    """`in_service` adds the drift proofs of /wall/deformation, for a caller that needs every proof at once."""
    loads, racking = _loaded_wall(request, catalogue)
    model, findings = loads.model, loads.model.findings
    force, resistance = _prove_racking(loads, racking)
    base_shear = loads.design_force(findings.section(texts.BASE_SHEAR), loads.strongest, "F_base_Ed")["value"]
    studs = Compression(StudForces(loads, racking))
    bearing = prove_bearing(studs)
    prove_buckling(studs)
    uplifts = prove_hold_down(studs.forces)
    drift = Drift(loads, racking, any(uplifts)) if in_service or ultimate_drift_required(racking) else None
    if drift:
        drift.prove_ultimate()
    w_inst = drift.prove_in_service()["w_inst_mm"] if drift and in_service else None
    check_detailing(model)
    findings.leave(texts.ANCHORAGE, texts.MEMBERS, texts.SERVICEABILITY, texts.OTHER_SITUATIONS)
    length = sum([pier.length["value"] for pier in model.piers])
    results: RackingResults = {
        "f_v_ed_kn": force["value"] / 1000,
        "f_v_rd_kn": resistance.total["value"] / 1000,
        "shear_flow_kn_per_m": force["value"] / length,
        "shear_flow_rd_kn_per_m": resistance.total["value"] / length,
        "base_shear_kn": base_shear / 1000,
        "end_stud_compression_kn": max([studs.largest[stud] for stud in studs.forces.anchored]) / 1000,
        "hold_down_force_kn": max(uplifts) / 1000,
        "sides": _sides(model, resistance),
        "segments": _segments(racking, base_shear),
        "studs": _studs(studs, bearing, uplifts),
    }
    if loads.self_weight:
        results["self_weight_kn_per_m"] = loads.self_weight["value"]
    return Analysis({**findings.envelope(request, catalogue.version), "results": results}, studs.forces, w_inst)


def check_deformation(request: WallRequest, catalogue: Catalogue) -> DeformationResponse:
    loads, racking = _loaded_wall(request, catalogue)
    findings = loads.model.findings
    uplifts, _ = uplift_search(StudForces(loads, racking))
    drift = Drift(loads, racking, any(uplifts))
    results: DeformationResults = {**drift.prove_in_service(), "w_uls_mm": drift.prove_ultimate()}
    check_detailing(loads.model)
    findings.leave(texts.STRENGTH, texts.OTHER_SITUATIONS)
    return {**findings.envelope(request, catalogue.version), "results": results}


def _loaded_wall(request: WallRequest, catalogue: Catalogue) -> tuple[WallLoads, Racking]:
    loads = WallLoads(WallModel(Basis(request, catalogue), request.wall), request)
    return loads, Racking(loads.model, loads.ultimate.durations[-1])


def _prove_racking(loads: WallLoads, racking: Racking) -> tuple[Step, Resistance]:
    combiner = loads.ultimate
    combination, resistance, page = loads.strongest, racking.reference, Page()
    for duration in combiner.durations[:-1]:
        utilisation = combination.effect / resistance.total["value"]
        longer = combiner.worst(loads.horizontal_values, duration)
        if longer.effect > utilisation * racking.lower_bound(duration):
            trial = Page()
            weaker = racking.resistance(trial.indexed("_L"), duration)
            if longer.effect > utilisation * weaker.total["value"]:
                combination, resistance, page = longer, weaker, trial
    force = loads.design_force(page, combination)
    loads.model.findings.prove(
        texts.RACKING, page, force, resistance.total, texts.WHOLE_WALL, combiner.label(combination)
    )
    return force, resistance


def _sides(model: WallModel, resistance: Resistance) -> list[SideResult]:
    sides = []
    for index in range(len(model.wall.sheathing)):
        face = min(index, len(model.faces) - 1)
        flow, alone, counted = resistance.faces[face]
        sheets = [sheet for segment in model.faces[face].sheets for sheet in segment]
        side: SideResult = {
            "id": f"side_{index + 1}",
            "fastener_shear_flow_rd_kn_per_m": flow.fasteners["value"],
            "governed_by": flow.governed_by,
            "f_v_rd_kn": alone / 1000,
            "share_counted": counted,
            "sheets": [{"x_mm": sheet.x, "width_mm": sheet.width, "counts": sheet.counts} for sheet in sheets],
        }
        if flow.sheet:
            side["sheet_shear_flow_rd_kn_per_m"] = flow.sheet["value"]
        sides.append(side)
    return sides


def _segments(racking: Racking, base_shear: float) -> list[SegmentResult]:
    model = racking.model
    shares = {
        pier.number: share["value"] if share else 1.0 for pier, share in zip(model.piers, racking.shares, strict=True)
    }
    return [
        {
            "id": f"segment_{number + 1}",
            "x_mm": segment.start,
            "length_mm": segment.end - segment.start,
            "share": shares.get(number, 0.0),
            "base_shear_kn": shares.get(number, 0.0) * base_shear / 1000,
        }
        for number, segment in enumerate(model.layout.segments)
    ]


def _studs(compression: Compression, bearing: Situation, uplifts: list[float]) -> list[StudResult]:
    return [
        {
            "id": f"stud_{index + 1}",
            "role": stud.role,
            "x_mm": stud.x,
            "width_mm": stud.width,
            "force_kn": compression.combiner.effect(
                bearing.combination, compression.forces.compression(index, bearing.direction)
            )
            / 1000,
            "max_compression_kn": compression.largest[index] / 1000,
            "hold_down_force_kn": uplifts[index] / 1000,
        }
        for index, stud in enumerate(compression.studs)
    ]
