"""Wind and snow at a building's site."""

from typing import Literal

from pydantic import Field
from typing_extensions import TypeAliasType

from schemas.base import Model

Terrain = TypeAliasType("Terrain", Literal["inland", "coast", "north_sea_islands"])
TerrainCategory = TypeAliasType("TerrainCategory", Literal["0", "I", "II", "III", "IV"])
GustMethod = TypeAliasType("GustMethod", Literal["table", "profile"])
SnowZone = TypeAliasType("SnowZone", Literal["1", "1a", "2", "2a", "3"])


class PressureBand(Model):
    up_to_mm: float = Field(ge=500, le=300_000, description="Top of the band, above the ground")
    pressure_kn_per_m2: float = Field(ge=0, le=10, description="Characteristic pressure and suction together")
    pressure_y_kn_per_m2: float | None = Field(None, ge=0, le=10, description="For wind along y, where it differs")


class Wind(Model):
    """Give one of: `zone` and `terrain`; a basic velocity and `terrain_category`; a gust pressure; `pressure_bands`."""

    pressure_bands: list[PressureBand] | None = Field(
        None, min_length=1, max_length=20, description="From the ground up"
    )
    zone: int | None = Field(None, ge=1, le=4, description="German wind zone")
    terrain: Terrain | None = Field(None, description="Terrain; coast includes the Baltic islands")
    altitude_m: float | None = Field(None, ge=-10, le=3000, description="Site above sea level; up to 800 m if left out")
    gust_method: GustMethod | None = Field(
        None, description="The table where it reaches, else the profile, if left out"
    )
    gust_pressure_kn_per_m2: float | None = Field(None, ge=0.1, le=10, description="Gust pressure q_p at the ridge")
    basic_velocity_m_per_s: float | None = Field(None, ge=10, le=70, description="Basic velocity v_b of EN 1991-1-4")
    terrain_category: TerrainCategory | None = Field(None, description="Terrain category of EN 1991-1-4")
    reference_height_mm: float | None = Field(
        None, ge=1500, le=300_000, description="Ridge above the ground, where `roofs` does not describe the roof"
    )
    eccentricity_ratio: float | None = Field(
        None, ge=0, le=0.25, description="Adds the whole force at this part of the width off centre; 0.1 in Germany"
    )
    friction_coefficient: float = Field(
        0.04, ge=0.01, le=0.1, description="c_fr of long buildings: 0.01 smooth, 0.02 rough, 0.04 ribbed"
    )


class Snow(Model):
    """Give `zone`, with the wind's `altitude_m`, or `s_k_kn_per_m2`."""

    zone: SnowZone | None = Field(None, description="German snow zone")
    s_k_kn_per_m2: float | None = Field(None, ge=0, le=30, description="Characteristic snow load on the ground")
