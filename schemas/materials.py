"""Materials: as a request adds them, and as the catalogue lists them."""

from typing import Annotated, Literal, NotRequired

from pydantic import Field
from typing_extensions import TypeAliasType, TypedDict

from schemas.base import MaterialName, Model

MaterialKind = TypeAliasType(
    "MaterialKind",
    Literal[
        "solid_timber",
        "glulam",
        "lvl",
        "log",
        "osb",
        "particleboard",
        "plywood",
        "plasterboard",
        "gypsum_fibreboard",
        "fibreboard",
        "solid_wood_panel",
        "steel",
    ],
)


class MaterialValues(Model):
    """Characteristic and mean values. For a panel, 0 and 90 are along and across its main axis, in its plane."""

    f_m_k_mpa: float | None = Field(None, ge=0.5, le=120, description="Bending strength")
    f_t0_k_mpa: float | None = Field(None, ge=0.1, le=120, description="Tension strength along the grain")
    f_t90_k_mpa: float | None = Field(None, ge=0.1, le=80, description="Tension strength across the grain")
    f_c0_k_mpa: float | None = Field(None, ge=0.5, le=120, description="Compression strength along the grain")
    f_c90_k_mpa: float | None = Field(None, ge=0.5, le=80, description="Compression strength across the grain")
    f_v_k_mpa: float | None = Field(None, ge=0.1, le=30, description="Shear strength")
    e_0_mean_mpa: float | None = Field(None, ge=200, le=30000, description="Mean modulus along the grain")
    e_0_05_mpa: float | None = Field(None, ge=200, le=30000, description="5 % modulus along the grain")
    e_90_mean_mpa: float | None = Field(None, ge=50, le=20000, description="Mean modulus across the grain")
    g_mean_mpa: float | None = Field(None, ge=50, le=5000, description="Mean shear modulus")
    rho_k_kg_per_m3: float | None = Field(None, ge=150, le=1600, description="Characteristic density")
    rho_mean_kg_per_m3: float | None = Field(None, ge=150, le=1800, description="Mean density; for a panel 1.1 ρ_k")
    size_exponent: float | None = Field(None, ge=0, le=0.5, description="Size effect exponent s of LVL")
    permissible_bearing_mpa: float | None = Field(
        None, ge=0.5, le=8, description="Permissible stress across the grain, for log walls"
    )
    unit_weight_kn_per_m3: float | None = Field(None, ge=2, le=12, description="Unit weight, for log walls")
    embedment_factor_mpa: float | None = Field(
        None, ge=0.5, le=200, description="a of a panel's declared embedment strength a·d^b·t^c, with d and t in mm"
    )
    embedment_d_exponent: float | None = Field(None, ge=-1.5, le=0, description="b of a·d^b·t^c")
    embedment_t_exponent: float | None = Field(None, ge=0, le=1, description="c of a·d^b·t^c")
    unloaded_edge_distance_d: float | None = Field(
        None, ge=2, le=40, description="Declared least distance to a panel's unloaded edge, in fastener diameters"
    )
    loaded_edge_distance_d: float | None = Field(
        None, ge=2, le=40, description="Declared least distance to a panel's loaded edge, in fastener diameters"
    )


class ServiceClassFactors(Model):
    """k_mod and k_def in one service class. A k_mod of 0 says that a panel has none, and carries no such load."""

    service_class: int = Field(ge=1, le=3, description="Service class")
    k_mod_permanent: float = Field(ge=0, le=1.2, description="k_mod, permanent")
    k_mod_long: float = Field(ge=0, le=1.2, description="k_mod, long-term")
    k_mod_medium: float = Field(ge=0, le=1.2, description="k_mod, medium-term")
    k_mod_short: float = Field(ge=0, le=1.2, description="k_mod, short-term")
    k_mod_instantaneous: float = Field(ge=0.05, le=1.2, description="k_mod, instantaneous")
    k_def: float = Field(ge=0.1, le=10, description="Creep factor")


class InlineMaterial(MaterialValues):
    """A material for this request: `based_on` and the values that differ, or `kind` and a full set."""

    name: str = Field(min_length=1, max_length=80, description="Name that this request uses")
    based_on: MaterialName | None = Field(None, description="Material that supplies the values left out")
    kind: MaterialKind | None = Field(None, description="Kind; required without based_on")
    source: str | None = Field(None, max_length=200, description="Where the values come from")
    service_classes: list[ServiceClassFactors] | None = Field(
        None, min_length=1, max_length=3, description="Allowed service classes; required without based_on"
    )


class ThicknessRange(TypedDict):
    """The values for one range of thickness. Timber has a single range without limits."""

    thickness_over_mm: NotRequired[float]
    thickness_up_to_mm: NotRequired[float]
    f_m_k_mpa: NotRequired[float]
    f_t0_k_mpa: NotRequired[float]
    f_t90_k_mpa: NotRequired[float]
    f_c0_k_mpa: NotRequired[float]
    f_c90_k_mpa: NotRequired[float]
    f_v_k_mpa: NotRequired[float]
    e_0_mean_mpa: NotRequired[float]
    e_0_05_mpa: NotRequired[float]
    e_90_mean_mpa: NotRequired[float]
    g_mean_mpa: NotRequired[float]
    rho_k_kg_per_m3: NotRequired[float]
    rho_mean_kg_per_m3: NotRequired[float]
    size_exponent: NotRequired[float]
    permissible_bearing_mpa: NotRequired[float]
    unit_weight_kn_per_m3: NotRequired[float]
    embedment_factor_mpa: NotRequired[float]
    embedment_d_exponent: NotRequired[float]
    embedment_t_exponent: NotRequired[float]
    unloaded_edge_distance_d: NotRequired[float]
    loaded_edge_distance_d: NotRequired[float]
    source: str
    unconfirmed: Annotated[list[str], Field(description="Values that no publication at hand confirms")]


class ServiceClassEntry(TypedDict):
    service_class: int
    k_mod_permanent: float
    k_mod_long: float
    k_mod_medium: float
    k_mod_short: float
    k_mod_instantaneous: float
    k_def: float
    source: str
    confirmed: bool


class MaterialEntry(TypedDict):
    name: str
    kind: MaterialKind
    built_in: bool
    ranges: list[ThicknessRange]
    service_classes: list[ServiceClassEntry]


class MaterialList(TypedDict):
    materials_version: str
    materials: list[MaterialEntry]
