"""Sizing a whole house from what the caller stocks. Prices are in any one currency."""

from typing import Annotated, NotRequired

from pydantic import Field
from typing_extensions import TypedDict

from schemas.base import Identifier, Model
from schemas.building import BuildingRequest, FloorBuildUp, WallBuildUp
from schemas.building_results import BuildingResults
from schemas.design import StockedSheet
from schemas.envelope import Envelope
from schemas.fastener import Fastener
from schemas.members import BeamSection
from schemas.wall import WallConstruction


class NamedFrame(WallConstruction):
    """A wall build-up without its sheathing. A `hold_down` given here is used in place of the stock's."""

    name: Identifier = Field(description="Name that walls and roofs give as their build-up")


class PricedSheet(StockedSheet):
    price_per_m2: float = Field(ge=0, le=1e6, description="Price, laid")


class PricedFastener(Fastener):
    price_per_1000: float = Field(ge=0, le=1e6, description="Price, driven")


class PricedDeck(FloorBuildUp):
    price_per_m2: float = Field(ge=0, le=1e6, description="Price, laid")


class PricedLintel(BeamSection):
    price_per_m: float = Field(ge=0, le=1e6, description="Price, built in")


class PricedHoldDown(Model):
    name: Identifier = Field(description="Name of the type")
    design_resistance_kn: float = Field(ge=0.1, le=1000, description="Design tension resistance")
    stiffness_n_per_mm: float = Field(ge=100, le=10_000_000, description="Serviceability stiffness")
    price: float = Field(ge=0, le=1e6, description="Price of one, fixed")


class HouseStock(Model):
    """Whatever is left out is a placeholder, in its products and in its prices."""

    sheets: list[PricedSheet] | None = Field(None, min_length=1, max_length=10, description="Wall sheets")
    fasteners: list[PricedFastener] | None = Field(None, min_length=1, max_length=10, description="Fasteners")
    spacings_mm: list[Annotated[float, Field(ge=10, le=600)]] | None = Field(
        None, min_length=1, max_length=10, description="Fastener spacings"
    )
    sides: list[Annotated[int, Field(ge=1, le=2)]] | None = Field(
        None, min_length=1, max_length=2, description="How many sides may be sheathed: 1, 2 or both"
    )
    end_stud_widths_mm: list[Annotated[float, Field(ge=24, le=600)]] | None = Field(
        None, min_length=1, max_length=10, description="Widths of end and jamb studs"
    )
    timber_price_per_m3: float | None = Field(None, ge=0, le=1e6, description="Price of end studs and blocking")
    floor_decks: list[PricedDeck] | None = Field(
        None, min_length=1, max_length=20, description="For floors and slopes that have no build-up"
    )
    lintels: list[PricedLintel] | None = Field(None, min_length=1, max_length=30, description="Lintel sections")
    hold_downs: list[PricedHoldDown] | None = Field(None, min_length=1, max_length=20, description="Hold-downs")


class HouseDesignRequest(BuildingRequest):
    """A wall whose `build_up` names a frame is sized. One that names a wall build-up stays as it is."""

    frames: list[NamedFrame] = Field(min_length=1, max_length=20, description="Frames of the walls to be sized")
    wall_build_ups: list[WallBuildUp] = Field(
        default_factory=list, max_length=80, description="Build-ups of the walls that are fixed"
    )
    stock: HouseStock = Field(default_factory=HouseStock, description="What may be used, and its prices")
    target_utilisation: float = Field(1.0, ge=0.1, le=1, description="Largest η allowed in any proof")
    most_build_ups: int = Field(3, ge=1, le=20, description="Limit of the sized build-ups; each frame needs one")
    shear_fields: bool = Field(True, description="Walls may use shear fields, which need fewer hold-downs")


class Cost(TypedDict):
    """Of what was sized, by the stock's prices."""

    total: float
    sheets: float
    fasteners: float
    timber: Annotated[float, Field(description="End and jamb studs, and blocking")]
    hold_downs: float
    lintels: float
    floor_decks: float
    placeholders: Annotated[list[str], Field(description="The lists of the stock that the request left out")]


class HouseObstacle(TypedDict):
    id: Annotated[str, Field(description="Id of the proof, the rule or the missing proof")]
    member: NotRequired[Annotated[str, Field(description="Id of the wall, member or floor bay")]]
    utilisation: NotRequired[float]
    message: str
    remedy: str


class HouseDesignResults(TypedDict):
    request: Annotated[
        BuildingRequest, Field(description="A complete request for /building: the nearest, if none passes")
    ]
    building: Annotated[BuildingResults, Field(description="Its results, with the quantities")]
    cost: Cost
    hold_down_count: int
    obstacles: Annotated[list[HouseObstacle], Field(description="What stops the nearest house; empty for a pass")]
    houses_tried: int


class HouseDesignResponse(Envelope):
    results: HouseDesignResults
