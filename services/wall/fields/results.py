"""Runs the proofs of the fields, and puts what they find into a wall's results."""

import numpy as np

from schemas.handover import Handover
from schemas.wall_results import RackingResults, SegmentResult
from services.members.loading import Array
from services.proof.handover import handover
from services.wall.fields import texts
from services.wall.fields.analysis import LoadedFields
from services.wall.fields.proofs import prove_butts, prove_fields_racking, prove_rails, prove_straps


def prove_fields(loaded: LoadedFields, results: RackingResults) -> None:
    """`results` come with the proof of the piers. The states are listed last, when every proof has named its own."""
    grid, racked = loaded.record.grid, prove_fields_racking(loaded)
    strap_force = prove_straps(loaded)
    prove_butts(loaded)
    prove_rails(loaded)
    states = [solved.shown for solved in loaded.solved if solved.shown is not None]
    bottom = [number for number, cell in enumerate(grid.cells) if cell.bottom == 0]
    results["shear_fields"] = {
        "fields_rd_kn": racked.resistance / 1000,
        "piers_rd_kn": results["f_v_rd_kn"],
        "hold_down_positions_mm": [grid.positions[stud] for stud in grid.anchors],
        "strap_force_kn": strap_force / 1000,
        "top_plate_force_kn": round(_largest([grid.rail_forces[-1] @ state for state in states]) / 1000, 4),
        "base_flow_kn_per_m": _largest([state[bottom] for state in states]),
        "states": [],
    }
    force, resistance = racked.force / 1000, racked.resistance / 1000
    piers = results["f_v_ed_kn"] * resistance, -results["f_v_rd_kn"]
    if (force * results["f_v_rd_kn"], -resistance) > piers:
        length = sum([pier.length["value"] for pier in loaded.model.piers]) / 1000
        results["f_v_ed_kn"], results["shear_flow_kn_per_m"] = force, force / length
        results["f_v_rd_kn"], results["shear_flow_rd_kn_per_m"] = resistance, resistance / length
    if racked.state is not None:
        results["segments"] = _stretches(loaded, racked.state, states)


def _largest(values: list[Array]) -> float:
    return float(np.abs(values).max(initial=0))


def _stretches(loaded: LoadedFields, governing: Array, states: list[Array]) -> list[SegmentResult]:
    """The piers, and then the parapets that pass shear to the sole plate."""
    grid, layout = loaded.record.grid, loaded.model.layout
    stretches = [(f"segment_{number}", pier.start, pier.end) for number, pier in enumerate(layout.segments, start=1)]
    stretches += [(f"parapet_{number}", bay.start, bay.end) for number, bay in enumerate(layout.bays, start=1)]
    force, found = float(governing[grid.at.force.start]), list[SegmentResult]()
    for id, start, end in stretches:
        widths = [grid.width(c.bay) * (c.bottom == 0 and start <= grid.positions[c.bay] < end) for c in grid.cells]
        shear = round(max(float(np.abs(state[grid.at.q]) @ widths) for state in states) / 1000, 4)
        share = round(float(governing[grid.at.q] @ widths) / force, 6) + 0.0 if force else 0.0
        if shear or id.startswith("segment"):
            found.append({"id": id, "x_mm": start, "length_mm": end - start, "share": share, "base_shear_kn": shear})
    return found


def field_handovers(results: RackingResults, length: float, height: float) -> list[Handover]:
    fields = results["shear_fields"]
    rows = [
        handover("base_flow", "shear_anchors", texts.BASE_FLOW, (0.0, 0.0, length, 0.0), fields["base_flow_kn_per_m"]),
        handover("splices", "chord_splice", texts.SPLICES, (0.0, height, length, height), fields["top_plate_force_kn"]),
    ]
    return [row for row in rows if row["force_kn"]]
