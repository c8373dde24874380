"""Log walls. x runs from the left corner joint's line; horizontal loads are placed by their height."""

from typing import Annotated, NotRequired

from pydantic import Field
from typing_extensions import TypedDict

from schemas.base import MaterialName, Model
from schemas.envelope import Envelope
from schemas.handover import Handover
from schemas.request import Request
from schemas.wall import Opening


class Log(Model):
    material: MaterialName = Field(description="Timber")
    width_mm: float = Field(
        ge=40, le=500, description="Width of one log; of a round one, the width over which it bears on the next"
    )
    height_mm: float = Field(ge=60, le=500, description="Height of one log; of a round one, the rise of one course")


class LogPointLoad(Model):
    position_mm: float = Field(ge=0, le=30_000, description="Position along the wall, or height")
    max_kn: float = Field(ge=0, le=1000, description="Largest value, unfactored")
    min_kn: float = Field(0.0, ge=0, le=1000, description="Smallest value, unfactored")


class LogLineLoad(Model):
    start_mm: float = Field(ge=0, le=30_000, description="Start along the wall, or lower end")
    length_mm: float = Field(ge=50, le=30_000, description="Loaded length")
    max_kn_per_m: float = Field(ge=0, le=200, description="Largest value at the start, unfactored")
    min_kn_per_m: float = Field(0.0, ge=0, le=200, description="Smallest value at the start, unfactored")
    max_end_kn_per_m: float | None = Field(None, ge=0, le=200, description="Largest value at the end, if it differs")
    min_end_kn_per_m: float | None = Field(None, ge=0, le=200, description="Smallest value at the end, if it differs")


class LogWallRequest(Request):
    log: Log = Field(description="Logs")
    leaves: int = Field(1, ge=1, le=2, description="1 for a single wall, 2 for a double one")
    length_mm: float = Field(ge=1000, le=30_000, description="Length between the outer joint lines")
    height_mm: float = Field(ge=1000, le=8000, description="Height")
    overhang_mm: float = Field(0.0, ge=0, le=1500, description="Overhang of the logs beyond each joint line")
    corner_joints: int = Field(2, ge=2, le=3, description="Corner joints: one at each end, and maybe a cross wall")
    middle_joint_mm: float | None = Field(None, ge=100, le=30_000, description="Position of the third corner joint")
    openings: list[Opening] = Field(
        default_factory=list, max_length=20, description="Openings; the method covers up to two"
    )
    vertical_point_loads: list[LogPointLoad] = Field(
        default_factory=list, max_length=50, description="Vertical point loads on the top"
    )
    vertical_line_loads: list[LogLineLoad] = Field(
        default_factory=list, max_length=50, description="Vertical line loads on the top"
    )
    horizontal_point_loads: list[LogPointLoad] = Field(
        default_factory=list, max_length=50, description="Point loads along the wall"
    )
    horizontal_line_loads: list[LogLineLoad] = Field(
        default_factory=list, max_length=50, description="Line loads along the wall"
    )
    anchor_capacity_kn: float = Field(0.0, ge=0, le=1000, description="Permissible tension of each anchor")


class Resultant(TypedDict):
    """Eccentricities run from the centre of the wall or pier towards growing x; heights from its foot."""

    id: Annotated[str, Field(description="whole, left, middle or right")]
    x_mm: float
    length_mm: float
    self_weight_kn: float
    max_vertical_kn: float
    max_vertical_eccentricity_mm: float
    min_vertical_kn: float
    min_vertical_eccentricity_mm: float
    max_horizontal_kn: float
    max_horizontal_height_mm: float
    min_horizontal_kn: float
    min_horizontal_height_mm: float


class Overturning(TypedDict):
    """One pier in one wind direction, without anchors. `positive` is wind towards growing x."""

    id: str
    length_mm: float
    vertical_kn: Annotated[float, Field(description="0.9 of the smallest vertical load")]
    horizontal_kn: float
    eccentricity_mm: Annotated[float, Field(description="At the foot, in the direction of the wind")]
    permissible_eccentricity_mm: float
    permissible_horizontal_kn: float
    anchor_force_kn: float
    anchor_x_mm: NotRequired[Annotated[float, Field(description="Where the anchor sits, if one is needed")]]


class LogWallResults(TypedDict):
    vertical_load_kn: Annotated[float, Field(description="The load that counts for stability")]
    permissible_vertical_kn: float
    horizontal_load_kn: float
    permissible_joint_kn: float
    self_weight_kn: float
    resultants: list[Resultant]
    overturning: list[Overturning]
    handovers: Annotated[list[Handover], Field(description="What needs a proof elsewhere; its forces are unfactored")]


class LogWallResponse(Envelope):
    results: LogWallResults
