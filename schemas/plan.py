"""What the parts of a building share. Plan coordinates may have any origin."""

from typing import Literal

from pydantic import Field
from typing_extensions import TypeAliasType

from schemas.base import Category, Model

Axis = TypeAliasType("Axis", Literal["x", "y"])


class PlanPoint(Model):
    x_mm: float = Field(ge=-1e10, le=1e10, description="x in plan")
    y_mm: float = Field(ge=-1e10, le=1e10, description="y in plan")


class AreaLoad(Model):
    category: Category = Field(description="Category of action")
    load_kn_per_m2: float = Field(ge=0, le=50, description="Characteristic load")
