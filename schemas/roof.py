"""Roofs. The attic, with its slopes, gables and knee walls, rests on the floor on top of a storey."""

from typing import Literal

from pydantic import Field
from typing_extensions import TypeAliasType

from schemas.base import Identifier, Model
from schemas.plan import AreaLoad, Axis, PlanPoint
from schemas.wall import Opening

RoofShape = TypeAliasType("RoofShape", Literal["flat", "monopitch", "duopitch", "hipped"])


class Roof(Model):
    id: Identifier = Field(description="The caller's id; unique in the building")
    storey: Identifier | None = Field(None, description="Id of the storey that it rests on; the top one if left out")
    shape: RoofShape = Field(description="Shape. A monopitch roof rises from `corner` to `opposite_corner`.")
    corner: PlanPoint = Field(description="One corner of the facades under the roof")
    opposite_corner: PlanPoint = Field(description="The corner opposite")
    ridge_along: Axis | None = Field(None, description="Direction of ridge and eaves; a flat roof needs none")
    pitch_deg: float = Field(0.0, ge=0, le=75, description="Pitch of every slope; under 5 for a flat roof")
    knee_wall_mm: float = Field(0.0, ge=0, le=4000, description="Height above the storey's top where the slopes begin")
    overhang_mm: float = Field(0.0, ge=0, le=3000, description="Overhang in plan, at eaves and verges")
    loads: list[AreaLoad] = Field(
        min_length=1, max_length=10, description="Permanent load on the slopes' own area, other loads on the plan area"
    )
    snow_guards: bool = Field(False, description="Snow cannot slide off, so its shape factor stays at 0.8")
    purlins_on: list[Identifier] = Field(
        default_factory=list, max_length=40, description="Ids of the storey's walls and beams that carry purlins"
    )
    bracing_by_others: bool = Field(False, description="Hand slopes, gables and knee walls over, with their forces")
    slope_build_up: Identifier | None = Field(None, description="Floor build-up of the slopes; its joists are rafters")
    wall_build_up: Identifier | None = Field(None, description="Wall build-up of gables and knee walls")
    wall_weight_kn_per_m2: float | None = Field(
        None, ge=0, le=10, description="Weight of gables and knee walls that have no build-up"
    )
    gable_openings: list[Opening] = Field(
        default_factory=list, max_length=10, description="In the gable at `corner`, from the end stud at that corner"
    )
    opposite_gable_openings: list[Opening] = Field(
        default_factory=list, max_length=10, description="In the other gable, from the same side"
    )
