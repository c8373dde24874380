"""Results for whole buildings. Forces are characteristic unless their name says otherwise."""

from typing import Annotated, NotRequired

from pydantic import Field
from typing_extensions import TypedDict

from schemas.building import Axis
from schemas.diaphragm import DiaphragmRequest, DiaphragmResponse
from schemas.envelope import Envelope, Verdict
from schemas.wall import WallRequest
from schemas.wall_results import DeformationResponse, RackingResponse


class LevelResult(TypedDict):
    id: Annotated[str, Field(description="level_0 is the ground; level_1 the top of the first storey")]
    height_mm: float
    wind_x_kn_per_m: float
    wind_y_kn_per_m: float
    wind_x_kn: float
    wind_y_kn: float
    vertical_load_kn: Annotated[float, Field(description="On this level and all above it")]
    sway_kn: Annotated[float, Field(description="Of that load; the storey below takes it once")]


class StoreyDirection(TypedDict):
    wind_shear_kn: float
    sway_kn: float
    torsion_knm: NotRequired[
        Annotated[float, Field(description="Of the wind about the centre of stiffness; rigid only")]
    ]
    drift_mm: Annotated[float, Field(description="Largest instantaneous drift of a wall")]


class StoreyResult(TypedDict):
    id: str
    x: StoreyDirection
    y: StoreyDirection
    stiffness_centre_x_mm: NotRequired[float]
    stiffness_centre_y_mm: NotRequired[float]


class PlanForce(TypedDict):
    x_mm: float
    y_mm: float
    force_kn: float


class WallOutcome(TypedDict):
    """Forces are positive from the wall's start to its end, for a load towards +x or +y; the other sign flips them."""

    id: str
    storey: str
    length_mm: float
    counts: Annotated[bool, Field(description="False for a wall too short to brace")]
    wind_x_kn: float
    wind_y_kn: float
    sway_x_kn: float
    sway_y_kn: float
    verdict: NotRequired[Verdict]
    utilisation: NotRequired[float]
    governing: NotRequired[str]
    broken_rules: NotRequired[Annotated[list[str], Field(description="Ids of the detailing entries that fail")]]
    f_v_ed_kn: NotRequired[Annotated[float, Field(description="Design force that governs racking")]]
    f_v_rd_kn: NotRequired[float]
    drift_mm: NotRequired[float]
    hold_down_force_kn: NotRequired[Annotated[float, Field(description="Largest design uplift")]]
    hold_downs: Annotated[list[PlanForce], Field(description="Each stud that lifts, with its design uplift")]


class BayOutcome(TypedDict):
    id: str
    storey: str
    direction: Annotated[Axis, Field(description="Direction of the load")]
    start_mm: Annotated[float, Field(description="Plan coordinate of the first support, across the load")]
    span_mm: float
    depth_mm: float
    load_kn_per_m: float
    verdict: Verdict
    utilisation: NotRequired[float]
    governing: NotRequired[str]
    broken_rules: NotRequired[list[str]]
    chord_force_kn: NotRequired[float]
    splice_force_kn: NotRequired[float]


class StudTransfer(TypedDict):
    x_mm: float
    y_mm: float
    compression_kn: float
    uplift_kn: float


class Transfer(TypedDict):
    """Design forces of a wall that does not stand wholly on a shear wall. The floor must take them."""

    id: str
    shear_kn: float
    studs: Annotated[
        list[StudTransfer], Field(description="The studs with no shear wall below, and segment ends over an opening")
    ]


class WallCalculation(TypedDict):
    id: str
    direction: Annotated[Axis, Field(description="Direction of the load on the building")]
    request: Annotated[WallRequest, Field(description="Gives these answers at /wall/racking and /wall/deformation")]
    racking: RackingResponse
    deformation: DeformationResponse


class BayCalculation(TypedDict):
    id: str
    request: DiaphragmRequest
    diaphragm: DiaphragmResponse


class BuildingResults(TypedDict):
    levels: list[LevelResult]
    storeys: list[StoreyResult]
    walls: list[WallOutcome]
    floor_bays: list[BayOutcome]
    transfers: list[Transfer]
    wall_calculations: list[WallCalculation]
    bay_calculations: list[BayCalculation]


class BuildingResponse(Envelope):
    results: BuildingResults
