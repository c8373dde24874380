"""Requests for whole buildings. Plan coordinates may have any origin; heights start at the ground."""

from typing import Annotated, Literal

from pydantic import Field
from typing_extensions import TypeAliasType

from schemas.base import Category, Identifier, Model
from schemas.diaphragm import FloorConstruction, JoistSection
from schemas.members import Beam, BeamSection, Lintel, OtherBracing, Post
from schemas.plan import AreaLoad, Axis, PlanPoint
from schemas.request import CodeRequest
from schemas.roof import Roof
from schemas.site import Snow, Wind
from schemas.wall import (
    Blocking,
    DriftLimits,
    HoldDown,
    Opening,
    PointLoad,
    Positions,
    RackingMethod,
    Straps,
    WallConstruction,
    WallSheathing,
)

Distribution = TypeAliasType("Distribution", Literal["simple_spans", "rigid"])

MOST_WALLS = 4000


class WallBuildUp(WallConstruction):
    name: Identifier = Field(description="Name that walls refer to")
    sheathing: list[WallSheathing] = Field(min_length=1, max_length=2, description="One or two sheathed sides")
    lintel: BeamSection | None = Field(None, description="Lintel over each opening that has none of its own")


class FloorBuildUp(FloorConstruction):
    name: Identifier = Field(description="Name that floors refer to")
    joists: JoistSection = Field(description="Joists")


class WallLoad(Model):
    """Characteristic load from this storey's floor or roof. The walls above are added by the service."""

    category: Category = Field(description="Category of action")
    line_load_kn_per_m: float = Field(0.0, ge=-200, le=500, description="Vertical line load, positive downwards")
    point_loads: list[PointLoad] = Field(
        default_factory=list, max_length=50, description="Point loads, measured from the wall's start"
    )


class PlanWall(Model):
    id: Identifier = Field(description="The caller's id, such as an IFC GUID; unique in the building")
    build_up: Identifier = Field(description="Name of a wall build-up")
    start: PlanPoint = Field(description="Axis of the first end stud; studs, sheets and openings are measured from it")
    end: PlanPoint = Field(description="Axis of the last end stud")
    height_mm: float | None = Field(
        None, ge=600, le=8000, description="Height over the plates; the storey's if left out"
    )
    openings: list[Opening] = Field(default_factory=list, max_length=20, description="Openings")
    hold_down: HoldDown | None = Field(None, description="This wall's hold-downs, in place of its build-up's")
    racking_method: RackingMethod | None = Field(None, description="This wall's method, in place of its build-up's")
    hold_down_positions_mm: Positions | None = Field(
        None, max_length=150, description="For shear fields: the anchored studs, or none; the two ends if left out"
    )
    blocking: list[Blocking] = Field(default_factory=list, max_length=40, description="For shear fields: blocking")
    opening_blocking: Straps | None = Field(
        None, description="For shear fields: blocking at every sill and head, in place of its build-up's"
    )
    stud_positions_mm: Positions | None = Field(
        None, max_length=150, description="Axes of the inner studs, in place of those at the build-up's spacing"
    )
    lintels: list[Lintel] = Field(default_factory=list, max_length=20, description="Lintels over single openings")
    loads: list[WallLoad] = Field(
        default_factory=list, max_length=10, description="Vertical loads, in place of the floor's unless `take_down`"
    )
    face_pressure_kn_per_m2: float = Field(
        0.0, ge=-10, le=10, description="Characteristic wind on the wall's face; at 0 an outer wall's is derived"
    )
    bracing: bool = Field(True, description="False for a wall that only carries vertical load")
    load_bearing: bool = Field(True, description="False for a wall that only weighs, and neither carries nor braces")


class PlanOpening(Model):
    corner: PlanPoint = Field(description="One corner")
    opposite_corner: PlanPoint = Field(description="The corner opposite")
    void: bool = Field(False, description="It holds no stair, so the floor's area loads leave it out")


class Floor(Model):
    """The floor or roof on top of a storey."""

    build_up: Identifier | None = Field(None, description="Name of a floor build-up; without one it is not proved")
    joists_along: Axis | None = Field(None, description="Direction of the joists; required with a build-up")
    opening: PlanOpening | None = Field(None, description="Stair opening")
    openings: list[PlanOpening] = Field(default_factory=list, max_length=20, description="Further openings")
    loads: list[AreaLoad] = Field(min_length=1, max_length=10, description="Area loads")
    continuous_joists: bool = Field(
        False,
        description="The joists run on over their supports: inner ones get at least a quarter more, and any may lift",
    )
    take_down: bool = Field(False, description="Take the area loads down although walls have `loads`, and add those")
    rest_carried_by: str | None = Field(
        None, min_length=1, max_length=200, description="What carries the load that the walls' `loads` leave out"
    )
    area_m2: float | None = Field(None, ge=1, le=100_000, description="Loaded area; that of the outline if left out")
    added_wind_x_kn_per_m: float = Field(0.0, ge=0, le=50, description="Further wind along x, as from a pitched roof")
    added_wind_y_kn_per_m: float = Field(0.0, ge=0, le=50, description="Further wind along y, as from a pitched roof")


class Storey(Model):
    id: Identifier | None = Field(None, description="The caller's id; storey_1, storey_2, … if left out")
    height_mm: float = Field(ge=1500, le=8000, description="Height from floor to floor")
    outline: list[PlanPoint] | None = Field(
        None, min_length=3, max_length=100, description="Corners of this storey, where they differ from the building's"
    )
    walls: list[PlanWall] = Field(max_length=2000, description="Framed walls")
    beams: list[Beam] = Field(default_factory=list, max_length=200, description="Beams under the floor on top")
    posts: list[Post] = Field(default_factory=list, max_length=200, description="Posts")
    other_bracing: list[OtherBracing] = Field(
        default_factory=list, max_length=100, description="Cores, masonry and frames"
    )
    floor: Floor = Field(description="The floor or roof on top")


class BuildingRequest(CodeRequest):
    outline: list[PlanPoint] = Field(min_length=3, max_length=100, description="Corners of the facades, in order")
    storeys: list[Storey] = Field(min_length=1, max_length=20, description="From the ground up")
    base_height_mm: float = Field(
        0.0, ge=0, le=30_000, description="Top of the slab or massive cellar, above the ground"
    )
    roofs: list[Roof] = Field(default_factory=list, max_length=10, description="Roofs")
    parapet_mm: float = Field(0.0, ge=0, le=10_000, description="Height above the top floor that catches wind")
    ground_floor_loads: list[AreaLoad] = Field(
        default_factory=list, max_length=10, description="Loads on a floor at ground level"
    )
    floor_loads_include_walls: bool = Field(False, description="The area loads already hold the walls' weight")
    wind: Wind = Field(description="Wind")
    snow: Snow | None = Field(None, description="Snow, for roofs and for floors under the sky")
    sway_ratio: float = Field(70.0, ge=20, le=500, description="Sway, 1/…")
    distribution: Distribution = Field("simple_spans", description="How a floor hands its load to the walls")
    wall_build_ups: list[WallBuildUp] = Field(min_length=1, max_length=100, description="Named wall build-ups")
    floor_build_ups: list[FloorBuildUp] = Field(
        default_factory=list, max_length=100, description="Named floor build-ups"
    )
    drift_limits: DriftLimits = Field(default_factory=DriftLimits, description="Limits of the drift proofs")
    steps_for: list[Annotated[str, Field(min_length=1, max_length=120)]] = Field(
        default_factory=list,
        max_length=200,
        description="Ids of walls and floor bays whose whole calculation is wanted",
    )
