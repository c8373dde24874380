"""Sheathing, as walls and diaphragms share it."""

from typing import Annotated, Literal

from pydantic import Field
from typing_extensions import TypeAliasType

from schemas.base import MaterialName, Model
from schemas.fastener import Fastener

ShearLimit = TypeAliasType("ShearLimit", Literal["fasteners", "sheet_shear", "sheet_buckling"])
SheetGap = Annotated[
    float | None,
    Field(ge=0, le=20, description="Gap in the sheet joints; if left out 3 mm, and none between gypsum boards"),
]
SideServiceClass = Annotated[
    int | None, Field(ge=1, le=3, description="Service class of these sheets; the request's if left out")
]


class SecondLayer(Model):
    """A board on top of the sheets. It weighs, and carries nothing."""

    material: MaterialName = Field(description="Sheet material")
    thickness_mm: float = Field(ge=6, le=80, description="Sheet thickness")


class Sheathing(Model):
    material: MaterialName = Field(description="Sheet material")
    thickness_mm: float = Field(ge=6, le=80, description="Sheet thickness")
    fastener: Fastener = Field(description="Fastener")
    spacing_mm: float = Field(ge=10, le=600, description="Fastener spacing along the sheet edges")
    inner_spacing_mm: float | None = Field(None, ge=10, le=1000, description="Fastener spacing on inner ribs")
    sheet_gap_mm: SheetGap = None
    service_class: SideServiceClass = None
    second_layer: SecondLayer | None = Field(
        None, description="A further board on this side; it counts for weight only"
    )
