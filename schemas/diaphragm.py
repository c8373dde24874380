"""Floor and roof diaphragms. x runs along the span from the left support, y across it from the first long edge."""

from typing import Annotated, Literal, NotRequired

from pydantic import Field
from typing_extensions import TypeAliasType, TypedDict

from schemas.base import LoadDuration, MaterialName, Model
from schemas.envelope import Detailing, Envelope
from schemas.handover import Handover
from schemas.request import CodeRequest
from schemas.sheathing import ShearLimit, Sheathing

DepthRule = TypeAliasType("DepthRule", Literal["effective", "resultant", "full"])
JoistDirection = TypeAliasType("JoistDirection", Literal["across_load", "along_load"])
MemberRole = TypeAliasType("MemberRole", Literal["chord", "edge_rib"])


class Section(Model):
    material: MaterialName = Field(description="Timber")
    width_mm: float = Field(ge=20, le=600, description="Width, in the plane of the floor")
    depth_mm: float = Field(ge=20, le=2000, description="Depth, along the fasteners")


class JoistSection(Section):
    spacing_mm: float = Field(ge=200, le=2500, description="Joist spacing")


class Joists(JoistSection):
    direction: JoistDirection = Field(description="Whether the joists run across or along the load")


class FloorSheathing(Sheathing):
    sheet_width_mm: float = Field(ge=300, le=15_000, description="Side of a sheet along the joists")
    sheet_length_mm: float = Field(ge=300, le=15_000, description="Side of a sheet across the joists")
    stagger_mm: float | None = Field(
        None, ge=0, le=15_000, description="Offset between rows of sheets; one joist spacing if left out"
    )
    gypsum_approved: bool = Field(False, description="The gypsum board's approval covers its use in a diaphragm")


class FloorConstruction(Model):
    sheathing: list[FloorSheathing] = Field(min_length=1, max_length=2, description="One or two sheathed sides")
    chord: Section = Field(description="Chords along the long edges")
    edge_rib: Section | None = Field(None, description="Ribs over the supports; like the chords if left out")
    depth_rule: DepthRule = Field("effective", description="How the load gets in, with joists across it")
    free_edges: bool = Field(True, description="The sheet edges across the joists have no blocking")
    edge_fastener_increase: bool = Field(False, description="Use the factor 1.2; it needs all edges fastened")
    splice_resistance_kn: float | None = Field(None, ge=0.1, le=5000, description="Design resistance of a chord splice")
    deflection_limit: float = Field(500.0, ge=200, le=2000, description="Limit of the deflection, span/…")


class FloorOpening(Model):
    x_mm: float = Field(ge=-30_000, le=90_000, description="Near edge along the span")
    y_mm: float = Field(ge=0, le=60_000, description="Near edge across the span")
    width_mm: float = Field(ge=100, le=30_000, description="Size along the span")
    depth_mm: float = Field(ge=100, le=30_000, description="Size across the span")


class AnalysedForces(Model):
    """Design forces from an analysis of the whole floor."""

    shear_force_kn: float = Field(ge=0, le=20_000, description="Largest design shear force")
    moment_knm: float = Field(ge=0, le=1_000_000, description="Largest design moment")
    complete: bool = Field(
        False, description="They replace the forces of the simple span; otherwise each counts only where it is larger"
    )


class DiaphragmRequest(FloorConstruction, CodeRequest):
    span_mm: float = Field(ge=300, le=60_000, description="Span between the supporting walls")
    depth_mm: float = Field(ge=500, le=60_000, description="Depth, in the direction of the load")
    cantilever_mm: float | None = Field(None, ge=50, le=30_000, description="Cantilever beyond the right support")
    left_cantilever_mm: float | None = Field(None, ge=50, le=30_000, description="Cantilever beyond the left support")
    joists: Joists = Field(description="Joists")
    opening: FloorOpening | None = Field(None, description="Stair opening")
    wind_kn_per_m: float | None = Field(
        None, ge=0, le=200, description="Characteristic wind with any sway load; give this or design_load_kn_per_m"
    )
    design_load_kn_per_m: float | None = Field(None, ge=0, le=300, description="Design load, taken as it is")
    load_duration: LoadDuration | None = Field(None, description="Duration of the design load")
    load_on_both_edges: bool = Field(False, description="Pressure and suction each bring in their part of the load")
    analysed: AnalysedForces | None = Field(None, description="Forces from an analysis of the whole floor")


class PartDiaphragm(TypedDict):
    id: str
    x_mm: float
    y_mm: float
    span_mm: float
    depth_mm: float
    shear_force_kn: float
    moment_knm: float
    shear_flow_kn_per_m: float
    chord_force_kn: float


class MemberToBuild(TypedDict):
    """A member that must run unbroken, or be spliced, from one point to the other."""

    id: str
    role: MemberRole
    description: str
    start_x_mm: float
    start_y_mm: float
    end_x_mm: float
    end_y_mm: float
    force_kn: float


class DiaphragmResults(TypedDict):
    design_load_kn_per_m: float
    left_reaction_kn: float
    right_reaction_kn: float
    shear_force_kn: float
    moment_knm: float
    effective_depth_mm: float
    shear_flow_kn_per_m: float
    shear_flow_rd_kn_per_m: float
    governed_by: ShearLimit
    chord_force_kn: float
    splice_force_kn: float
    deflection_mm: float
    cantilever_deflection_mm: NotRequired[float]
    deflection_waiver: Annotated[
        list[Detailing], Field(description="Conditions for leaving out the deflection proof; a broken one calls for it")
    ]
    parts: list[PartDiaphragm]
    members: Annotated[list[MemberToBuild], Field(description="The chords and edge ribs that must be built")]
    handovers: Annotated[list[Handover], Field(description="What lies on the load path and needs a proof elsewhere")]


class DiaphragmResponse(Envelope):
    results: DiaphragmResults
