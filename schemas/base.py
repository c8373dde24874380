"""What every request is built from."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field
from typing_extensions import TypeAliasType


class Model(BaseModel):
    # Most models only ever stand inside a request, and a command uses one request. Building them all delays its start.
    model_config = ConfigDict(frozen=True, strict=True, extra="forbid", allow_inf_nan=False, defer_build=True)


class MaterialMarker:
    """Tags a string as a material's name, so that loose spellings can be resolved in any request."""


# Named aliases become named enums in OpenAPI, and so in generated clients.
CodeName = TypeAliasType("CodeName", Literal["DIN_EN_1995", "EN_1995", "DIN_1052"])
Method = TypeAliasType("Method", Literal["johansen", "simplified"])
LoadDuration = TypeAliasType(
    "LoadDuration", Literal["permanent", "long", "medium", "short", "instantaneous", "short_instantaneous"]
)
Category = TypeAliasType(
    "Category",
    Literal[
        "permanent",
        "imposed_a",
        "imposed_b",
        "imposed_c",
        "imposed_d",
        "imposed_e",
        "imposed_h",
        "snow",
        "snow_above_1000m",
        "wind",
    ],
)

MaterialName = Annotated[
    str, Field(min_length=1, max_length=80, json_schema_extra={"x-material": True}), MaterialMarker
]
Identifier = Annotated[str, Field(min_length=1, max_length=100)]
