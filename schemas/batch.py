"""Many checks in one call. An item holds its request under the name of its kind, which keeps it typed without oneOf."""

from typing import Annotated, NotRequired

from pydantic import Field
from typing_extensions import TypedDict

from schemas.base import Identifier, Model
from schemas.diaphragm import DiaphragmRequest, DiaphragmResponse
from schemas.fastener import FastenerRequest, FastenerResponse
from schemas.logwall import LogWallRequest, LogWallResponse
from schemas.problem import Problem
from schemas.wall import WallRequest
from schemas.wall_results import DeformationResponse, RackingResponse

MOST_ITEMS = 10_000


class BatchItem(Model):
    """An id and exactly one request."""

    id: Identifier = Field(description="The caller's id, which comes back with the answer")
    fastener_capacity: FastenerRequest | None = Field(None, description="A request for /fastener/capacity")
    wall_racking: WallRequest | None = Field(None, description="A request for /wall/racking")
    wall_deformation: WallRequest | None = Field(None, description="A request for /wall/deformation")
    diaphragm: DiaphragmRequest | None = Field(None, description="A request for /diaphragm")
    logwall: LogWallRequest | None = Field(None, description="A request for /logwall")


class BatchRequest(Model):
    label: str | None = Field(None, max_length=300, description="Free text that comes back")
    items: list[BatchItem] = Field(min_length=1, max_length=MOST_ITEMS, description="The checks")


class BatchAnswer(TypedDict):
    """The answer under the name of its kind, or an error."""

    id: NotRequired[Annotated[str, Field(description="Absent only where the item had no usable id")]]
    fastener_capacity: NotRequired[FastenerResponse]
    wall_racking: NotRequired[RackingResponse]
    wall_deformation: NotRequired[DeformationResponse]
    diaphragm: NotRequired[DiaphragmResponse]
    logwall: NotRequired[LogWallResponse]
    error: NotRequired[Problem]


class BatchCounts(TypedDict):
    passed: int
    failed: int
    incomplete: int
    refused: int


class BatchResponse(TypedDict):
    label: NotRequired[str]
    items: Annotated[list[BatchAnswer], Field(description="In the order of the request")]
    counts: BatchCounts
