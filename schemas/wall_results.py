"""Results for framed shear walls."""

from typing import Annotated, Literal, NotRequired

from pydantic import Field
from typing_extensions import TypeAliasType, TypedDict

from schemas.envelope import Envelope
from schemas.handover import Handover
from schemas.sheathing import ShearLimit

StudRole = TypeAliasType("StudRole", Literal["end", "jamb", "inner"])
FieldStateKind = TypeAliasType("FieldStateKind", Literal["elastic", "yielding"])
RibKind = TypeAliasType("RibKind", Literal["stud", "top_plate", "rail"])


class SheetResult(TypedDict):
    x_mm: float
    width_mm: float
    counts: Annotated[bool, Field(description="False for a sheet narrower than h/4")]


class SideResult(TypedDict):
    id: str
    fastener_shear_flow_rd_kn_per_m: float
    sheet_shear_flow_rd_kn_per_m: NotRequired[float]
    governed_by: ShearLimit
    f_v_rd_kn: Annotated[float, Field(description="Resistance of this side alone")]
    share_counted: Annotated[float, Field(description="1; for the weaker of two unlike sides 0.75, 0.5 or 0")]
    sheets: list[SheetResult]


class SegmentResult(TypedDict):
    id: str
    x_mm: float
    length_mm: float
    share: Annotated[float, Field(description="Part of the horizontal force that this segment takes")]
    base_shear_kn: float


class StudResult(TypedDict):
    id: str
    role: StudRole
    x_mm: float
    width_mm: float
    force_kn: Annotated[float, Field(description="Compression in the combination that governs sole-plate bearing")]
    max_compression_kn: float
    hold_down_force_kn: float


class FieldCell(TypedDict):
    x_mm: float
    y_mm: float
    width_mm: float
    height_mm: float
    shear_flow_kn_per_m: Annotated[float, Field(description="Positive as under a force towards +x")]


class RibNode(TypedDict):
    x_mm: float
    y_mm: float
    force_kn: Annotated[float, Field(description="Tension is positive; the force is linear between nodes")]


class RibForces(TypedDict):
    kind: Annotated[RibKind, Field(description="A rail is a run of sills, heads and blocking")]
    nodes: list[RibNode]


class FootForces(TypedDict):
    x_mm: float
    load_kn: Annotated[float, Field(description="Least design load on the stud's head, downwards")]
    bearing_kn: float
    hold_down_kn: float


class FieldState(TypedDict):
    """Forces in equilibrium with one design situation. The steps with this id as their last index close the sums."""

    id: str
    kind: FieldStateKind
    within_limits: Annotated[bool, Field(description="False for an elastic state that some fasteners cannot carry")]
    combination: str
    horizontal_kn: Annotated[float, Field(description="Towards +x if positive")]
    cells: list[FieldCell]
    ribs: list[RibForces]
    feet: list[FootForces]


class ShearFieldResults(TypedDict):
    fields_rd_kn: Annotated[float, Field(description="Racking resistance of the fields in the governing situation")]
    piers_rd_kn: Annotated[float, Field(description="Resistance of the piers' sheets")]
    hold_down_positions_mm: list[float]
    strap_force_kn: Annotated[float, Field(description="Largest design force of a strap, with its allowance")]
    top_plate_force_kn: Annotated[float, Field(description="Largest axial force, for the plate's splices")]
    base_flow_kn_per_m: Annotated[float, Field(description="Largest shear flow into the sole plate")]
    states: Annotated[list[FieldState], Field(description="Those that govern a proof; the first governs racking")]


class RackingResults(TypedDict):
    f_v_ed_kn: Annotated[float, Field(description="Horizontal design force of the combination that governs racking")]
    f_v_rd_kn: Annotated[float, Field(description="Racking resistance in that combination")]
    shear_flow_kn_per_m: Annotated[float, Field(description="f_v_ed over the length of the carrying segments")]
    shear_flow_rd_kn_per_m: float
    base_shear_kn: Annotated[float, Field(description="Largest design force on the sole plate's anchors")]
    end_stud_compression_kn: float
    hold_down_force_kn: float
    self_weight_kn_per_m: NotRequired[float]
    sides: list[SideResult]
    segments: list[SegmentResult]
    studs: list[StudResult]
    handovers: Annotated[list[Handover], Field(description="What other calculations must prove; y is the height")]
    shear_fields: NotRequired[ShearFieldResults]


class RackingResponse(Envelope):
    results: RackingResults


class DriftParts(TypedDict):
    """Drift under `horizontal_kn`, without sway. With `w_sway_mm` and `w_tilt_mm` they add up to `w_inst_mm`."""

    sheathing_bending_mm: float
    sheathing_shear_mm: float
    fastener_slip_mm: float
    hold_down_mm: float
    sole_plate_mm: float
    end_studs_mm: float


class ServiceDrift(TypedDict):
    horizontal_kn: Annotated[float, Field(description="Characteristic horizontal force, without sway")]
    parts: DriftParts
    stiffness_n_per_mm: float
    w_sway_mm: float
    w_tilt_mm: Annotated[float, Field(description="Drift from the tilt of the base")]
    w_inst_mm: float
    w_creep_mm: float
    w_fin_mm: float


class DeformationResults(ServiceDrift):
    w_uls_mm: float


class DeformationResponse(Envelope):
    results: DeformationResults
