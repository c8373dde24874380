"""Sizing a wall from what the caller stocks."""

from typing import Annotated, NotRequired

from pydantic import Field
from typing_extensions import TypedDict

from schemas.base import MaterialName, Model
from schemas.envelope import Envelope, Note
from schemas.fastener import Fastener
from schemas.sheathing import SheetGap, SideServiceClass
from schemas.wall import BareWall, HorizontalJoint, WallLoading, WallRequest
from schemas.wall_results import RackingResults


class StockedSheet(Model):
    material: MaterialName = Field(description="Sheet material")
    thickness_mm: float = Field(ge=6, le=80, description="Sheet thickness")
    sheet_width_mm: float | None = Field(
        None, ge=200, le=15_000, description="Sheet width as sold; if left out 1250 mm, cut to whole bays on a grid"
    )
    horizontal_joints: list[HorizontalJoint] = Field(
        default_factory=list, max_length=1, description="A joint, if the sheet is too short"
    )
    sheet_gap_mm: SheetGap = None
    service_class: SideServiceClass = None


class Stockpile(Model):
    """Each list that is left out holds common German choices."""

    sheets: list[StockedSheet] | None = Field(None, min_length=1, max_length=20, description="Sheets")
    fasteners: list[Fastener] | None = Field(None, min_length=1, max_length=20, description="Fasteners")
    spacings_mm: list[Annotated[float, Field(ge=10, le=600)]] | None = Field(
        None, min_length=1, max_length=20, description="Fastener spacings"
    )
    sides: list[Annotated[int, Field(ge=1, le=2)]] | None = Field(
        None, min_length=1, max_length=2, description="How many sides may be sheathed: 1, 2 or both"
    )


class DesignRequest(WallLoading):
    wall: BareWall = Field(description="The wall, without its sheathing")
    target_utilisation: float = Field(1.0, ge=0.1, le=1, description="Largest η allowed in any proof")
    stock: Stockpile = Field(default_factory=Stockpile, description="What may be used")
    proposals: int = Field(3, ge=1, le=20, description="How many proposals to return at most")


class Proposal(TypedDict):
    rank: int
    mass_kg: Annotated[float, Field(description="The measure of the ranking: sheets and fasteners of this wall")]
    fastener_count: int
    utilisation: Annotated[float, Field(description="Largest η of racking and deformation, a sized hold-down aside")]
    governing: str
    hold_down_force_kn: float
    hold_down_resistance_kn: Annotated[
        float, Field(description="Design resistance that the hold-downs need for the target")
    ]
    warnings: list[Note]
    request: Annotated[WallRequest, Field(description="A complete request for /wall/racking")]


class Obstacle(TypedDict):
    """What stops the candidate that comes nearest."""

    id: Annotated[str, Field(description="Id of the proof or of the detailing entry")]
    message: str
    utilisation: NotRequired[float]
    request: WallRequest


class DesignResults(TypedDict):
    measure: str
    candidates: int
    proposals: list[Proposal]
    obstacle: NotRequired[Obstacle]
    racking: Annotated[
        RackingResults, Field(description="Of the first proposal or the obstacle, like proofs and steps")
    ]


class DesignResponse(Envelope):
    results: DesignResults
