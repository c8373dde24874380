"""Sheathing, as walls and diaphragms share it."""

from typing import Literal

from pydantic import Field
from typing_extensions import TypeAliasType

from schemas.base import MaterialName, Model
from schemas.fastener import Fastener

ShearLimit = TypeAliasType("ShearLimit", Literal["fasteners", "sheet_shear", "sheet_buckling"])


class Sheathing(Model):
    material: MaterialName = Field(description="Sheet material")
    thickness_mm: float = Field(ge=6, le=80, description="Sheet thickness")
    fastener: Fastener = Field(description="Fastener")
    spacing_mm: float = Field(ge=10, le=600, description="Fastener spacing along the sheet edges")
    inner_spacing_mm: float | None = Field(None, ge=10, le=1000, description="Fastener spacing on inner ribs")
