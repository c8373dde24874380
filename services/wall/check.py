"""POST /wall/racking and POST /wall/deformation."""

from typing import TYPE_CHECKING, NamedTuple

from schemas.envelope import Meta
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
from services.basis.materials import Catalogue
from services.proof.findings import Notice, meta_of
from services.proof.refusal import Refusal
from services.wall import texts
from services.wall.as_built import model_of
from services.wall.buckling import prove_buckling
from services.wall.compression import Compression, prove_bearing, search_compression
from services.wall.detailing import check_detailing
from services.wall.drift import Drift, drift_of, no_drift, ultimate_drift_required
from services.wall.durations import check_lasting_forces
from services.wall.handovers import wall_handovers
from services.wall.hold_down import prove_hold_down, uplift_search
from services.wall.loads import WallLoads
from services.wall.model import SHORTEST_BRACING, WallModel
from services.wall.resistance import Racking, Resistance, prove_racking, racking_of
from services.wall.stud_forces import Situation, StudForces
from services.wall.tension import prove_tension

if TYPE_CHECKING:
    from services.wall.fields.drift import FieldDrift
    from services.wall.fields.solver import States


def check_racking(request: WallRequest, catalogue: Catalogue, written: bool = True) -> RackingResponse:
    return analyse_racking(request, catalogue, written=written).answer


class Analysis(NamedTuple):
    answer: RackingResponse
    studs: StudForces  # characteristic, as a wall below receives them
    drift: float | None
    lacking: list[Notice]  # what keeps the verdict from being a pass, though no proof fails


def analyse_racking(
    request: WallRequest,
    catalogue: Catalogue,
    in_service: bool = False,
    handovers: bool = True,
    written: bool = True,
    states: "States | None" = None,
) -> Analysis:
    """`in_service` adds the drift proofs of /wall/deformation, for a caller that needs every proof at once.

    Without `handovers` their list stays empty, for a caller that writes its own. Without `written`, so do the steps.
    `states` are those of its shear fields that have been solved before.
    """
    loads = WallLoads(_model(request, catalogue, written), request)
    return analyse_loaded(loads, meta_of(request, catalogue.version), in_service, handovers, states)


def analyse_loaded(
    loads: WallLoads, meta: Meta, in_service: bool, handovers: bool, states: "States | None" = None
) -> Analysis:
    model, racking = loads.model, _racking(loads)
    findings = model.findings
    results = _prove_bracing(model, loads, racking) if racking else _no_bracing()
    fields = None
    if model.by_fields:
        # NumPy takes time and memory to load, and of all walls only shear fields need it.
        from services.wall.fields.analysis import load_fields
        from services.wall.fields.drift import FieldDrift
        from services.wall.fields.proofs import prove_anchors
        from services.wall.fields.results import field_handovers, prove_fields
        from services.wall.fields.studs import FieldStudForces

        fields = load_fields(model, loads, states)
        prove_fields(fields, results)
    forces = (
        FieldStudForces(fields.record, fields.covers)
        if fields
        else StudForces(model, loads, racking.shares if racking else [])
    )
    compression = search_compression(model.layout.studs, forces)
    bearing = prove_bearing(model, forces, compression)
    prove_buckling(model, forces, compression.searched)
    uplifts = prove_anchors(fields) if fields else prove_hold_down(model, forces)
    prove_tension(model, forces, forces.tensions() if fields and isinstance(forces, FieldStudForces) else uplifts)
    w_inst = 0.0 if in_service else None
    if racking and (in_service or fields or ultimate_drift_required(model, loads)):
        drift = FieldDrift(fields, any(uplifts)) if fields else drift_of(model, loads, racking, any(uplifts))
        drift.prove_ultimate()
        w_inst = drift.prove_in_service()["w_inst_mm"] if in_service else None
    model.once("detailing", lambda: check_detailing(model))
    if racking and not in_service:
        findings.leave(texts.SERVICEABILITY)
    findings.leave(texts.OTHER_SITUATIONS)
    results["end_stud_compression_kn"] = max([compression.largest[stud] for stud in forces.anchored or (0, -1)]) / 1000
    results["hold_down_force_kn"] = max(uplifts) / 1000
    results["studs"] = _studs(model, forces, compression, bearing, uplifts)
    if handovers:
        results["handovers"] = wall_handovers(model, loads, forces, results)
    if fields:
        results["shear_fields"]["states"] = fields.record.states
        results["handovers"] += field_handovers(results, model.l["value"], model.h["value"]) if handovers else []
    if loads.self_weight:
        results["self_weight_kn_per_m"] = loads.self_weight["value"]
    return Analysis(
        {**findings.enveloped(meta, loads.request.label), "results": results}, forces, w_inst, findings.lacking
    )


def check_deformation(request: WallRequest, catalogue: Catalogue, written: bool = True) -> DeformationResponse:
    model = _model(request, catalogue, written)
    findings, loads = model.findings, WallLoads(model, request)
    racking = _racking(loads)
    results: DeformationResults = {**no_drift(), "w_uls_mm": 0.0}
    if racking:
        drift = _drift_alone(model, loads, racking)
        results = {**drift.prove_in_service(), "w_uls_mm": drift.prove_ultimate()}
    check_detailing(model)
    findings.leave(texts.STRENGTH, texts.OTHER_SITUATIONS)
    return {**findings.envelope(request, catalogue.version), "results": results}


def _drift_alone(model: WallModel, loads: WallLoads, racking: Racking) -> "Drift | FieldDrift":
    if model.by_fields:
        from services.wall.fields.analysis import load_fields
        from services.wall.fields.drift import FieldDrift
        from services.wall.fields.states import hold_down_forces

        fields = load_fields(model, loads)
        return FieldDrift(fields, any(hold_down_forces(fields.record.grid, fields.solved)))
    uplifts, _ = uplift_search(StudForces(model, loads, racking.shares))
    return drift_of(model, loads, racking, any(uplifts))


def _model(request: WallRequest, catalogue: Catalogue, written: bool) -> WallModel:
    wall = request.wall
    if wall.bracing and wall.length_mm < SHORTEST_BRACING:
        raise Refusal(
            "/wall/length_mm",
            "out_of_range",
            f"A wall that braces is at least {SHORTEST_BRACING} mm long. Make it longer, or set bracing to false.",
        )
    return model_of(request, catalogue, written)


def _racking(loads: WallLoads) -> Racking | None:
    model = loads.model
    if not model.wall.bracing:
        model.findings.assume(texts.NOT_BRACING)
        return None
    check_lasting_forces(model, loads)
    return racking_of(model, loads.ultimate.durations[-1])


def _no_bracing() -> RackingResults:
    return {
        "f_v_ed_kn": 0.0,
        "f_v_rd_kn": 0.0,
        "shear_flow_kn_per_m": 0.0,
        "shear_flow_rd_kn_per_m": 0.0,
        "base_shear_kn": 0.0,
        "end_stud_compression_kn": 0.0,
        "hold_down_force_kn": 0.0,
        "sides": [],
        "segments": [],
        "studs": [],
        "handovers": [],
    }


def _prove_bracing(model: WallModel, loads: WallLoads, racking: Racking) -> RackingResults:
    """The results, but for those of the studs."""
    force, resistance = prove_racking(model, loads, racking)
    base_shear = loads.design_force(model.findings.section(texts.BASE_SHEAR), loads.strongest, "F_base_Ed")["value"]
    length = sum([pier.length["value"] for pier in model.piers])
    return {
        **_no_bracing(),
        "f_v_ed_kn": force["value"] / 1000,
        "f_v_rd_kn": resistance.total["value"] / 1000,
        "shear_flow_kn_per_m": force["value"] / length,
        "shear_flow_rd_kn_per_m": resistance.total["value"] / length,
        "base_shear_kn": base_shear / 1000,
        "sides": _sides(model, resistance),
        "segments": _segments(model, racking, base_shear),
    }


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


def _segments(model: WallModel, racking: Racking, base_shear: float) -> list[SegmentResult]:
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


def _studs(
    model: WallModel, forces: StudForces, compression: Compression, bearing: Situation, uplifts: list[float]
) -> list[StudResult]:
    return [
        {
            "id": f"stud_{index + 1}",
            "role": stud.role,
            "x_mm": stud.x,
            "width_mm": stud.width,
            "force_kn": forces.combiner.effect(bearing.combination, forces.compression(index, bearing.direction))
            / 1000,
            "max_compression_kn": compression.largest[index] / 1000,
            "hold_down_force_kn": uplifts[index] / 1000,
        }
        for index, stud in enumerate(model.layout.studs)
    ]
