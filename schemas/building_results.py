"""Results for whole buildings. Forces are characteristic unless their name says otherwise."""

from typing import Annotated, Literal, NotRequired

from pydantic import Field
from typing_extensions import TypeAliasType, TypedDict

from schemas.base import Category
from schemas.diaphragm import DiaphragmRequest, DiaphragmResponse
from schemas.envelope import Envelope, Verdict
from schemas.fastener import FastenerType, Shank
from schemas.handover import Handover, Place
from schemas.plan import Axis
from schemas.wall import WallRequest
from schemas.wall_results import DeformationResponse, RackingResponse


class LevelResult(TypedDict):
    id: Annotated[str, Field(description="level_0 is the base; level_1 the top of the first storey")]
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
    along_mm: Annotated[float, Field(description="From the wall's start")]
    force_kn: float


class WallOutcome(TypedDict):
    """Forces are positive from the wall's start to its end, for even wind or sway towards +x or +y."""

    id: str
    storey: str
    length_mm: float
    counts: Annotated[bool, Field(description="False for a wall that does not brace")]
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
    wind_case: NotRequired[Annotated[str, Field(description="Id of the case that pushes it most")]]
    face_pressure_kn_per_m2: NotRequired[Annotated[float, Field(description="Wind on its face, given or derived")]]
    drift_mm: NotRequired[Annotated[float, Field(description="Instantaneous, with the tilt from below")]]
    hold_down_force_kn: NotRequired[Annotated[float, Field(description="Largest design uplift")]]
    studs_mm: NotRequired[Annotated[list[float], Field(description="Axes from its start, unless on the grid")]]
    sheet_joints_mm: NotRequired[Annotated[list[list[float]], Field(description="Within its piers, for each side")]]
    hold_downs: Annotated[list[PlanForce], Field(description="Each stud that lifts, with its design uplift")]


class BayOutcome(TypedDict):
    id: str
    storey: str
    direction: Annotated[Axis, Field(description="Direction of the load")]
    start_mm: Annotated[float, Field(description="The first support, across the load, on the plan's own axes")]
    span_mm: float
    depth_mm: float
    load_kn_per_m: float
    verdict: Verdict
    utilisation: NotRequired[float]
    governing: NotRequired[str]
    broken_rules: NotRequired[list[str]]
    shear_flow_kn_per_m: NotRequired[float]
    chord_force_kn: NotRequired[float]
    splice_force_kn: NotRequired[float]


class StudTransfer(TypedDict):
    x_mm: float
    y_mm: float
    compression_kn: float
    uplift_kn: float


class Transfer(TypedDict):
    """Design forces of a wall that does not stand wholly on walls, lintels or beams. The floor must take them."""

    id: str
    shear_kn: float
    studs: Annotated[
        list[StudTransfer], Field(description="The studs with nothing below, and segment ends over a bare opening")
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


MemberKind = TypeAliasType("MemberKind", Literal["lintel", "beam", "post", "other_bracing"])


class MemberOutcome(TypedDict):
    """Forces are design values."""

    id: Annotated[str, Field(description="The caller's id; for a lintel, the wall's id and /lintel/1, /lintel/2, …")]
    kind: MemberKind
    storey: str
    start: Place
    end: Place
    verdict: Verdict
    utilisation: float
    governing: str
    force_kn: Annotated[float, Field(description="Shear of a beam or of bracing; compression of a post")]
    moment_knm: NotRequired[float]
    uplift_kn: NotRequired[float]
    wind_x_kn: NotRequired[Annotated[float, Field(description="Of bracing, as for a wall")]]
    wind_y_kn: NotRequired[float]
    drift_mm: NotRequired[float]


class RoofResult(TypedDict):
    id: str
    storey: str
    ridge_along: Axis
    ridge_height_mm: Annotated[float, Field(description="Above the ground")]
    wind_x_kn: Annotated[float, Field(description="The attic's largest resultant under wind along x")]
    wind_y_kn: float
    uplift_kn: Annotated[float, Field(description="The largest upward resultant of the wind")]
    overturning_x_knm: Annotated[float, Field(description="Of the horizontal force along x, about the floor")]
    overturning_y_knm: float
    snow_kn_per_m2: Annotated[float, Field(description="On the plan area, without drifts")]
    permanent_kn: Annotated[float, Field(description="Of the slopes")]


class AtticWall(TypedDict):
    """Where a gable or knee wall stands. Its proofs are under `walls`."""

    id: str
    roof: str
    start: Place
    end: Place
    top: Annotated[list[Place], Field(description="Its top edge: x from its start, y above the floor")]
    openings: Annotated[list[list[Place]], Field(description="Two opposite corners of each, measured like `top`")]


class BalanceRow(TypedDict):
    id: Annotated[str, Field(description="A category for vertical load, or wind_x or wind_y")]
    applied_kn: float
    at_base_kn: Annotated[float, Field(description="Summed from the lowest storey's members")]


class BaseLoad(TypedDict):
    category: Category
    max_kn: Annotated[float, Field(description="Vertical resultant, positive downwards")]
    min_kn: float
    horizontal_kn: Annotated[float, Field(description="Largest, along the member, either way")]
    moment_knm: Annotated[float, Field(description="Largest, about the member's middle, either way")]
    max_moment_knm: Annotated[float, Field(description="Positive where it presses the member's end down")]
    min_moment_knm: float


class FoundationLoad(TypedDict):
    """What one member of the lowest storey puts on the base."""

    id: str
    start: Place
    end: Place
    loads: list[BaseLoad]


class WindCaseEntry(TypedDict):
    id: str
    description: str


class SheetQuantity(TypedDict):
    material: str
    thickness_mm: float
    area_m2: Annotated[float, Field(description="Without openings and waste")]
    count: Annotated[int, Field(description="Pieces as laid; a cut piece counts as one")]


class FastenerQuantity(TypedDict):
    type: FastenerType
    shank: NotRequired[Shank]
    d_mm: float
    length_mm: float
    count: int


class HoldDownQuantity(TypedDict):
    """The hold-downs of one type in one storey or attic. Each one's place is under `walls`."""

    storey: str
    roof: NotRequired[Annotated[str, Field(description="For those of gables and knee walls")]]
    type: Annotated[str, Field(description="The hold-down's name, or else that of its wall's build-up")]
    design_resistance_kn: NotRequired[float]
    count: int
    force_kn: Annotated[float, Field(description="Largest design uplift")]


class Quantities(TypedDict):
    sheets: list[SheetQuantity]
    fasteners: list[FastenerQuantity]
    hold_downs: list[HoldDownQuantity]


class BuildingResults(TypedDict):
    plan_rotation_deg: Annotated[float, Field(description="From the request's x to the plan's own, anticlockwise")]
    gust_pressure_kn_per_m2: NotRequired[Annotated[float, Field(description="At the ridge; absent with bands")]]
    wind_cases: Annotated[list[WindCaseEntry], Field(description="The cases that the answer names")]
    roofs: list[RoofResult]
    attic_walls: list[AtticWall]
    members: list[MemberOutcome]
    balance: list[BalanceRow]
    handovers: list[Handover]
    foundation_loads: list[FoundationLoad]
    levels: list[LevelResult]
    storeys: list[StoreyResult]
    walls: list[WallOutcome]
    floor_bays: list[BayOutcome]
    transfers: list[Transfer]
    quantities: Quantities
    wall_calculations: list[WallCalculation]
    bay_calculations: list[BayCalculation]


class BuildingResponse(Envelope):
    results: BuildingResults
