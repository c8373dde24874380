"""Requests for whole buildings. Plan coordinates may have any origin; heights start at the ground."""

from typing import Annotated, Literal

from pydantic import Field
from typing_extensions import TypeAliasType

from schemas.base import Category, Identifier, Model
from schemas.diaphragm import FloorConstruction, JoistSection
from schemas.request import CodeRequest
from schemas.wall import DriftLimits, Opening, PointLoad, WallConstruction, WallSheathing

Axis = TypeAliasType("Axis", Literal["x", "y"])
Distribution = TypeAliasType("Distribution", Literal["simple_spans", "rigid"])
Terrain = TypeAliasType("Terrain", Literal["inland", "coast", "north_sea_islands"])
GustMethod = TypeAliasType("GustMethod", Literal["table", "profile"])

MOST_WALLS = 4000


class PlanPoint(Model):
    x_mm: float = Field(ge=-1e10, le=1e10, description="x in plan")
    y_mm: float = Field(ge=-1e10, le=1e10, description="y in plan")


class WallBuildUp(WallConstruction):
    name: Identifier = Field(description="Name that walls refer to")
    sheathing: list[WallSheathing] = Field(min_length=1, max_length=2, description="One or two sheathed sides")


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
    loads: list[WallLoad] = Field(default_factory=list, max_length=10, description="Vertical loads")
    face_pressure_kn_per_m2: float = Field(0.0, ge=-10, le=10, description="Characteristic wind on the wall's face")


class AreaLoad(Model):
    category: Category = Field(description="Category of action")
    load_kn_per_m2: float = Field(ge=0, le=50, description="Characteristic load")


class PlanOpening(Model):
    corner: PlanPoint = Field(description="One corner")
    opposite_corner: PlanPoint = Field(description="The corner opposite")


class Floor(Model):
    """The floor or roof on top of a storey."""

    build_up: Identifier | None = Field(None, description="Name of a floor build-up; without one it is not proved")
    joists_along: Axis | None = Field(None, description="Direction of the joists; required with a build-up")
    opening: PlanOpening | None = Field(None, description="Stair opening")
    loads: list[AreaLoad] = Field(min_length=1, max_length=10, description="Area loads, which cause sway")
    area_m2: float | None = Field(None, ge=1, le=100_000, description="Loaded area; that of the outline if left out")
    added_wind_x_kn_per_m: float = Field(0.0, ge=0, le=50, description="Further wind along x, as from a pitched roof")
    added_wind_y_kn_per_m: float = Field(0.0, ge=0, le=50, description="Further wind along y, as from a pitched roof")


class Storey(Model):
    id: Identifier | None = Field(None, description="The caller's id; storey_1, storey_2, … if left out")
    height_mm: float = Field(ge=1500, le=8000, description="Height from floor to floor")
    outline: list[PlanPoint] | None = Field(
        None, min_length=3, max_length=100, description="Corners of this storey, where they differ from the building's"
    )
    walls: list[PlanWall] = Field(max_length=2000, description="Shear walls")
    floor: Floor = Field(description="The floor or roof on top")


class PressureBand(Model):
    up_to_mm: float = Field(ge=500, le=300_000, description="Top of the band, above the ground")
    pressure_kn_per_m2: float = Field(ge=0, le=10, description="Characteristic pressure and suction together")
    pressure_y_kn_per_m2: float | None = Field(None, ge=0, le=10, description="For wind along y, where it differs")


class Wind(Model):
    """Give `pressure_bands`, or `zone` and `terrain`."""

    pressure_bands: list[PressureBand] | None = Field(
        None, min_length=1, max_length=20, description="From the ground up"
    )
    zone: int | None = Field(None, ge=1, le=4, description="German wind zone")
    terrain: Terrain | None = Field(None, description="Terrain; coast includes the Baltic islands")
    altitude_m: float | None = Field(None, ge=-10, le=3000, description="Site above sea level; up to 800 m if left out")
    gust_method: GustMethod | None = Field(
        None, description="The table where it reaches, else the profile, if left out"
    )


class BuildingRequest(CodeRequest):
    outline: list[PlanPoint] = Field(min_length=3, max_length=100, description="Corners of the facades, in order")
    storeys: list[Storey] = Field(min_length=1, max_length=20, description="From the ground up")
    parapet_mm: float = Field(0.0, ge=0, le=10_000, description="Height above the top floor that catches wind")
    ground_floor_loads: list[AreaLoad] = Field(
        default_factory=list, max_length=10, description="Loads on a floor at ground level"
    )
    floor_loads_include_walls: bool = Field(False, description="The area loads already hold the walls' weight")
    wind: Wind = Field(description="Wind")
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
