"""What a model does not hold: code, site, loads, frames and stock, and the rules that assign them."""

from typing import Literal

from pydantic import Field
from typing_extensions import TypeAliasType

from schemas.base import Identifier, MaterialName, Model
from schemas.building import Distribution, FloorBuildUp, WallBuildUp
from schemas.house_design import HouseStock, NamedFrame
from schemas.plan import AreaLoad, Axis
from schemas.request import CodeRequest
from schemas.site import Snow, Wind
from schemas.wall import DriftLimits

AssignedRole = TypeAliasType("AssignedRole", Literal["bracing", "carrying", "partition", "base", "left_out"])


class ProjectSite(Model):
    wind: Wind = Field(description="Wind")
    snow: Snow = Field(description="Snow")
    base_height_mm: float = Field(ge=0, le=30_000, description="Top of the slab or massive cellar, above the ground")


class ProjectLoads(Model):
    """Without the framed walls, which weigh by their frames, and without snow."""

    floor: list[AreaLoad] = Field(
        min_length=1, max_length=5, description="Of a storey, or of an attic that is lived in"
    )
    attic_floor: list[AreaLoad] = Field(min_length=1, max_length=5, description="Of an attic that is not lived in")
    ceiling: list[AreaLoad] = Field(min_length=1, max_length=5, description="Under a roof, where the model has no slab")
    pitched_roof: list[AreaLoad] = Field(min_length=1, max_length=5, description="Permanent load on the slopes' area")
    flat_roof: list[AreaLoad] = Field(min_length=1, max_length=5, description="A flat roof with its ceiling")
    balcony: list[AreaLoad] | None = Field(
        None, min_length=1, max_length=5, description="Of a balcony or roof terrace; without it one is `missing`"
    )
    light_wall_kn_per_m2: float = Field(ge=0, le=10, description="Face weight of parapets and of walls in an attic")


class DefaultFrames(Model):
    """Names of frames or wall build-ups. A wall gets the deepest of its list that fits in its thickness."""

    outer: list[Identifier] = Field(min_length=1, max_length=10, description="For outer walls")
    inner: list[Identifier] = Field(min_length=1, max_length=10, description="For inner walls")
    attic: list[Identifier] = Field(min_length=1, max_length=10, description="For gables and knee walls")


class ProjectTimber(Model):
    """For beams and posts. Those of the model keep their section, unless they are of steel or concrete."""

    material: MaterialName = Field(description="Timber of all beams and posts")
    beam_width_mm: float = Field(ge=60, le=600, description="Width of a guessed beam, up to a span of 4.5 m")
    span_to_depth: float = Field(ge=4, le=30, description="A guessed beam's span over its depth")
    post_side_mm: float = Field(ge=60, le=600, description="Least side of a guessed post")
    longest_span_mm: float = Field(
        ge=2000, le=15_000, description="Of a guessed beam; longer joists rest on upper walls"
    )


class ProjectRule(Model):
    """It applies to an element that meets all its conditions. A later rule overrides an earlier one."""

    global_id: Identifier | None = Field(None, description="Condition: the element's GlobalId")
    type_name: Identifier | None = Field(None, description="Condition: text within the name of its type, or its own")
    property: Identifier | None = Field(None, description="Condition: it has this property, as Name or Set.Name")
    value: Identifier | None = Field(None, description="Condition: the property has this value, in either case")
    role: AssignedRole | None = Field(None, description="Role of a wall; left_out applies to any element")
    frame: Identifier | None = Field(None, description="Name of a wall's frame or build-up")


class IfcProject(CodeRequest):
    site: ProjectSite | None = Field(None, description="Needed for a check; it has no default")
    loads: ProjectLoads = Field(description="Area loads")
    frames: list[NamedFrame] = Field(min_length=1, max_length=20, description="Frames of the walls to be sized")
    wall_build_ups: list[WallBuildUp] = Field(default_factory=list, max_length=80, description="Of fixed walls")
    default_frames: DefaultFrames = Field(description="For walls that no rule gives a frame")
    timber: ProjectTimber = Field(description="Beams and posts")
    floor_build_up: FloorBuildUp | None = Field(None, description="Of every floor; from the stock if left out")
    slope_build_up: FloorBuildUp | None = Field(None, description="Of every roof slope; from the stock if left out")
    stock: HouseStock = Field(default_factory=HouseStock, description="What the sizing may use, and its prices")
    rules: list[ProjectRule] = Field(default_factory=list, max_length=500, description="Roles and frames of elements")
    building: Identifier | None = Field(None, description="GlobalId or name of the building, if the model has several")
    base_level_mm: float | None = Field(
        None, ge=-1e7, le=1e7, description="Height in the model where the timber storeys begin; guessed if left out"
    )
    joists_along: Axis | None = Field(None, description="On the plan's own axes, for every floor; guessed if left out")
    distribution: Distribution | None = Field(None, description="Simple spans where the plan allows them, if left out")
    drift_limits: DriftLimits = Field(default_factory=DriftLimits, description="Limits of the drift proofs")
    target_utilisation: float = Field(1.0, ge=0.1, le=1, description="Largest η allowed in any proof")
    most_build_ups: int = Field(
        3, ge=1, le=20, description="Limit of the sized build-ups; raised to one for each frame"
    )
    shear_fields: bool = Field(True, description="Walls may use shear fields, which need fewer hold-downs")
