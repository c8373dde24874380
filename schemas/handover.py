"""What lies on the load path but belongs to another calculation."""

from typing import Annotated, Literal, NotRequired

from pydantic import Field
from typing_extensions import TypeAliasType, TypedDict

HandoverKind = TypeAliasType(
    "HandoverKind",
    Literal[
        "hold_down",
        "shear_anchors",
        "connection",
        "top_plate",
        "lintel",
        "chord_splice",
        "collector",
        "tie",
        "edge_beam",
        "joists",
        "trimmer",
        "rafters",
        "roof_bracing",
        "facade",
        "other_bracing",
        "other_support",
        "foundation",
    ],
)


class Place(TypedDict):
    x_mm: float
    y_mm: float


class Handover(TypedDict):
    """Places are in the request's coordinates; for a single wall, y is the height. Forces are design values."""

    id: Annotated[str, Field(description="Unique in the answer")]
    kind: HandoverKind
    description: Annotated[str, Field(description="What must be proved, and what the force means")]
    member: NotRequired[Annotated[str, Field(description="Id of the wall, beam, floor bay or roof that it belongs to")]]
    storey: NotRequired[str]
    start: Place
    end: Annotated[Place, Field(description="The same as the start, for a point")]
    force_kn: float
    uplift_kn: NotRequired[float]
    shear_kn: NotRequired[float]
    moment_knm: NotRequired[float]
