"""The fields that requests share."""

from pydantic import Field

from schemas.base import Category, CodeName, LoadDuration, Method, Model
from schemas.materials import InlineMaterial


class CategoryFactors(Model):
    """Replaces the combination factors or the duration of one category of action."""

    category: Category = Field(description="Category of action")
    psi_0: float | None = Field(None, ge=0, le=1, description="Combination factor ψ0")
    psi_2: float | None = Field(None, ge=0, le=1, description="Quasi-permanent factor ψ2")
    load_duration: LoadDuration | None = Field(None, description="Load-duration class")


class NationalFactors(Model):
    """Nationally determined factors. One that is left out keeps the value of the chosen code."""

    gamma_m_solid_timber: float | None = Field(None, ge=1, le=2, description="γ_M of solid timber")
    gamma_m_glulam: float | None = Field(None, ge=1, le=2, description="γ_M of glulam")
    gamma_m_lvl: float | None = Field(None, ge=1, le=2, description="γ_M of LVL")
    gamma_m_osb: float | None = Field(None, ge=1, le=2, description="γ_M of OSB")
    gamma_m_plywood: float | None = Field(None, ge=1, le=2, description="γ_M of plywood")
    gamma_m_particleboard: float | None = Field(None, ge=1, le=2, description="γ_M of particleboard")
    gamma_m_gypsum: float | None = Field(None, ge=1, le=2, description="γ_M of gypsum boards")
    gamma_m_fibreboard: float | None = Field(None, ge=1, le=2, description="γ_M of MDF and wood-fibre boards")
    gamma_m_solid_wood_panel: float | None = Field(None, ge=1, le=2, description="γ_M of solid wood panels")
    gamma_m_joint: float | None = Field(None, ge=1, le=2, description="γ_M of joints, with either method")
    gamma_g: float | None = Field(None, ge=1, le=2, description="γ_G where permanent load is unfavourable")
    gamma_g_stabilising: float | None = Field(None, ge=0.5, le=1, description="γ_G where it holds the wall down")
    gamma_q: float | None = Field(None, ge=1, le=2, description="γ_Q of variable actions")
    sole_plate_factor: float | None = Field(None, ge=1, le=1.2, description="Increase of sole-plate bearing strength")
    categories: list[CategoryFactors] = Field(
        default_factory=list, max_length=10, description="ψ factors and durations by category"
    )


class Project(Model):
    """For a report's title block and page headers. It has no effect on the calculation."""

    name: str | None = Field(None, max_length=200, description="Name of the project")
    number: str | None = Field(None, max_length=100, description="Number of the project")
    position: str | None = Field(None, max_length=100, description="Position of this proof in the calculations")
    author: str | None = Field(None, max_length=200, description="Who made the calculation")
    date: str | None = Field(None, max_length=50, description="Date, printed as it is given")
    first_page: int = Field(1, ge=1, le=99_999, description="Number of the report's first page")


class Request(Model):
    label: str | None = Field(None, max_length=300, description="Free text that comes back and heads the report")
    project: Project | None = Field(None, description="Title block and page headers of the report")
    materials: list[InlineMaterial] = Field(
        default_factory=list, max_length=30, description="Materials added for this request"
    )


class CodeRequest(Request):
    code: CodeName = Field(description="Design code")
    service_class: int = Field(ge=1, le=3, description="Service class")
    method: Method | None = Field(
        None, description="Fastener method; johansen if left out, and always simplified under DIN_1052"
    )
    national_factors: NationalFactors | None = Field(None, description="Factors that replace the code's")
