"""Members on a building's load path, other than framed walls."""

from pydantic import Field

from schemas.base import Identifier, MaterialName, Model
from schemas.plan import PlanPoint


class BeamSection(Model):
    material: MaterialName = Field(description="Timber")
    width_mm: float = Field(ge=24, le=600, description="Width")
    depth_mm: float = Field(ge=38, le=2500, description="Depth")
    bearing_length_mm: float | None = Field(
        None, ge=20, le=1000, description="Length that rests on each support, where it is less than the support offers"
    )


class Lintel(BeamSection):
    opening: int = Field(ge=0, le=19, description="Index of the opening in the wall's list")


class Beam(BeamSection):
    """A simple span under the floor. Each end rests on a post, a wall, other bracing or another beam."""

    id: Identifier = Field(description="The caller's id; unique in the building")
    start: PlanPoint = Field(description="Centre of the first support")
    end: PlanPoint = Field(description="Centre of the second support")


class Post(Model):
    id: Identifier = Field(description="The caller's id; unique in the building")
    at: PlanPoint = Field(description="Axis")
    material: MaterialName = Field(description="Timber")
    width_mm: float = Field(ge=38, le=600, description="One side of the section")
    depth_mm: float = Field(ge=38, le=600, description="The other side")


class OtherBracing(Model):
    """A concrete core's wall, masonry or a steel frame: a line that is proved elsewhere."""

    id: Identifier = Field(description="The caller's id; unique in the building")
    start: PlanPoint = Field(description="One end of its axis")
    end: PlanPoint = Field(description="The other end")
    stiffness_n_per_mm: float = Field(ge=10, le=1e9, description="Force over drift at the top of the storey")
    design_resistance_kn: float = Field(ge=0.1, le=100_000, description="Design resistance along the line")
    thickness_mm: float = Field(100.0, ge=50, le=1000, description="Thickness, within which a wall above stands on it")
    self_weight_kn_per_m: float | None = Field(None, ge=0, le=200, description="Weight, which sways; none if left out")
    load_bearing: bool = Field(True, description="Joists, rafters and beams rest on it")
