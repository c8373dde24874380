"""A single fastener in single shear."""

from typing import Annotated, Literal, NotRequired

from pydantic import Field
from typing_extensions import TypeAliasType, TypedDict

from schemas.base import LoadDuration, MaterialName, Model
from schemas.envelope import Envelope
from schemas.request import CodeRequest

FastenerType = TypeAliasType("FastenerType", Literal["nail", "staple", "screw"])
Shank = TypeAliasType("Shank", Literal["smooth", "square", "ringed"])


class Fastener(Model):
    type: FastenerType = Field(description="Kind of fastener")
    shank: Shank | None = Field(None, description="Shank of a nail; smooth if left out")
    d_mm: float = Field(ge=1, le=8, description="Diameter: of a staple's leg, or over a screw's thread")
    length_mm: float = Field(ge=10, le=400, description="Length")
    crown_angle_deg: float | None = Field(
        None, ge=0, le=90, description="Angle between a staple's crown and the grain; 0 if left out"
    )
    crown_width_mm: float | None = Field(None, ge=3, le=50, description="Width of a staple's crown")
    core_d_mm: float | None = Field(None, ge=1, le=8, description="Core diameter of a screw; 0.6 d if left out")
    head_d_mm: float | None = Field(None, ge=1, le=30, description="Head diameter; 2 d if left out")
    predrilled: bool = Field(False, description="Holes are predrilled")
    timber_resists_splitting: bool = Field(
        False, description="All timber in the joint is of a species that does not split easily, such as pine"
    )
    f_u_mpa: float | None = Field(
        None, ge=300, le=1500, description="Wire strength; if left out 600 for nails and 400 for screws"
    )
    rope_effect: bool = Field(False, description="Count the rope effect")
    f_ax_k_mpa: float | None = Field(None, ge=0.5, le=30, description="Declared withdrawal parameter (ringed, screw)")
    f_head_k_mpa: float | None = Field(None, ge=1, le=50, description="Declared pull-through parameter (ringed, screw)")
    thread_length_mm: float | None = Field(None, ge=5, le=400, description="Profiled length (ringed, screw)")
    declared_m_y_rk_nmm: float | None = Field(None, ge=100, le=100_000, description="Declared yield moment, per leg")
    declared_f_ax_rk_n: float | None = Field(
        None, ge=10, le=50_000, description="Declared axial capacity in this joint"
    )
    declared_f_v_rk_n: float | None = Field(
        None, ge=20, le=20_000, description="Declared shear capacity of the whole fastener; replaces the computed one"
    )
    declared_k_ser_n_per_mm: float | None = Field(
        None, ge=10, le=20_000, description="Declared slip modulus of the whole fastener; replaces the computed one"
    )


class Member(Model):
    material: MaterialName = Field(description="Material")
    thickness_mm: float = Field(ge=0.9, le=2000, description="Thickness along the fastener")
    edge_distance_mm: float | None = Field(None, ge=1, le=5000, description="Distance to the nearest edge")
    end_distance_mm: float | None = Field(None, ge=1, le=20_000, description="Distance to the nearest end of a timber")
    unloaded_edges: bool = Field(False, description="The force points towards neither that edge nor that end")


class FastenerRequest(CodeRequest):
    load_duration: LoadDuration = Field(description="Duration of the shortest action in the combination")
    fastener: Fastener = Field(description="Fastener")
    head_side: Member = Field(description="Member under the head: a panel, timber or a steel plate")
    point_side: Member = Field(description="Timber that takes the point")
    spacing_mm: float | None = Field(None, ge=5, le=1000, description="Spacing along the grain")
    fasteners_in_row: int | None = Field(
        None, ge=1, le=200, description="Fasteners behind each other along the grain; 1 if they are staggered by d"
    )
    design_load_n: float | None = Field(None, ge=0, le=100_000, description="Design shear force on one fastener")


class FailureMode(TypedDict):
    id: str
    f_v_rk_n: Annotated[float, Field(description="Capacity of the whole fastener in this mode, with any rope effect")]


class FastenerResults(TypedDict):
    penetration_mm: float
    f_h1_k_mpa: NotRequired[Annotated[float, Field(description="Embedment strength, head side, if it has one")]]
    f_h2_k_mpa: Annotated[float, Field(description="Embedment strength, point side")]
    m_y_rk_nmm: Annotated[float, Field(description="Yield moment; of one leg for a staple")]
    f_ax_rk_n: NotRequired[Annotated[float, Field(description="Axial capacity, where the rope effect counts")]]
    modes: list[FailureMode]
    mode: Annotated[str, Field(description="a to f, interpolated (steel plate), simplified or declared")]
    f_v_rk_n: float
    k_mod: float
    gamma_m: float
    f_v_rd_n: float
    k_ser_n_per_mm: float
    k_u_n_per_mm: float
    k_def: float
    row_factor: NotRequired[Annotated[float, Field(description="n_ef/n; the proof and the shear flow include it")]]
    shear_flow_rd_kn_per_m: NotRequired[float]


class FastenerResponse(Envelope):
    results: FastenerResults
