"""The design codes, each a row of factors and of switches for the rules that apply."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from schemas.base import Category, CodeName, LoadDuration
from schemas.request import NationalFactors
from services.proof.refusal import Refusal


class CategoryRow(NamedTuple):
    tag: str
    duration: LoadDuration
    psi_0: float
    psi_2: float
    permanent: bool = False


class Factor(NamedTuple):
    value: float
    source: str


@dataclass(frozen=True, slots=True)
class Code:
    factors: Mapping[str, Factor]
    categories: Mapping[Category, CategoryRow]
    psi_source: str
    simplified_allowed: bool = True
    johansen_allowed: bool = True
    # Sheet shear with k_v2 and 35·t/b_r; otherwise the limit b_net/t ≤ 100.
    proves_sheet_shear: bool = True
    reduces_narrow_sheets: bool = True
    requires_ultimate_drift: bool = True
    ignores_small_hole: bool = True
    allows_free_edges: bool = True
    waives_deflection: bool = True
    limits_spacing_to_80d: bool = True
    caps_panel_pull_through: bool = True
    staple_reduced_at_30_deg: bool = False
    slip_from_rho_k: bool = False
    nail_slip_divisor: float = 30
    sheathing_min_spacing_d: float = 0
    lvl_length_factor: bool = True
    superseded: bool = False


def _categories(wind: LoadDuration) -> dict[Category, CategoryRow]:
    return {
        "permanent": CategoryRow("G", "permanent", 1.0, 1.0, permanent=True),
        "imposed_a": CategoryRow("QA", "medium", 0.7, 0.3),
        "imposed_b": CategoryRow("QB", "medium", 0.7, 0.3),
        "imposed_c": CategoryRow("QC", "short", 0.7, 0.6),
        "imposed_d": CategoryRow("QD", "medium", 0.7, 0.6),
        "imposed_e": CategoryRow("QE", "long", 1.0, 0.8),
        "imposed_h": CategoryRow("QH", "short", 0.0, 0.0),
        "snow": CategoryRow("S", "short", 0.5, 0.0),
        "snow_above_1000m": CategoryRow("SH", "medium", 0.7, 0.2),
        "wind": CategoryRow("W", wind, 0.6, 0.0),
    }


def _factors(materials: str, actions: str, sole_plate: Factor, **gamma_m: float) -> dict[str, Factor]:
    panels = ("osb", "plywood", "particleboard", "fibreboard", "solid_wood_panel", "gypsum")
    groups = ("solid_timber", "glulam", "lvl", *panels, "joint")
    return {
        **{f"gamma_m_{group}": Factor(gamma_m.get(group, 1.3), materials) for group in groups},
        "gamma_m_joint_simplified": Factor(1.1, materials),
        "gamma_g": Factor(1.35, actions),
        "gamma_g_stabilising": Factor(0.9, actions),
        "gamma_q": Factor(1.5, actions),
        "sole_plate_factor": sole_plate,
    }


CODES: Mapping[CodeName, Code] = {
    "DIN_EN_1995": Code(
        _factors("DIN EN 1995-1-1/NA", "DIN EN 1990/NA", Factor(1.2, "DIN EN 1995-1-1/NA 9.2.4.2 (NA.21)")),
        _categories("short_instantaneous"),
        "DIN EN 1990/NA",
    ),
    "EN_1995": Code(
        _factors(
            "EN 1995-1-1 Tab. 2.3",
            "EN 1990",
            Factor(1.0, "EN 1995-1-1 6.1.5"),
            glulam=1.25,
            lvl=1.2,
            osb=1.2,
            plywood=1.2,
        ),
        _categories("short"),
        "EN 1990 Tab. A1.1",
        simplified_allowed=False,
        proves_sheet_shear=False,
        requires_ultimate_drift=False,
        ignores_small_hole=False,
        allows_free_edges=False,
        waives_deflection=False,
        limits_spacing_to_80d=False,
        caps_panel_pull_through=False,
        staple_reduced_at_30_deg=True,
    ),
    "DIN_1052": Code(
        _factors("DIN 1052:2004", "DIN EN 1990/NA", Factor(1.2, "DIN 1052:2004")),
        _categories("short"),
        "DIN EN 1990/NA",
        johansen_allowed=False,
        reduces_narrow_sheets=False,
        slip_from_rho_k=True,
        nail_slip_divisor=25,
        sheathing_min_spacing_d=20,
        lvl_length_factor=False,
        superseded=True,
    ),
}


def with_overrides(code: Code, national: NationalFactors) -> Code:
    factors = dict(code.factors)
    for name, value in national.model_dump(exclude_none=True, exclude={"categories"}).items():
        factors[name] = Factor(value, f"request /national_factors/{name}")
    if national.gamma_m_joint is not None:
        factors["gamma_m_joint_simplified"] = factors["gamma_m_joint"]
    categories = dict(code.categories)
    for index, entry in enumerate(national.categories):
        row = categories[entry.category]
        if entry.category == "permanent" or row is not code.categories[entry.category]:
            raise Refusal(
                f"/national_factors/categories/{index}/category",
                "conflicting_fields",
                "List each variable category once at most; permanent load has no ψ factors.",
            )
        categories[entry.category] = CategoryRow(
            row.tag,
            entry.load_duration or row.duration,
            row.psi_0 if entry.psi_0 is None else entry.psi_0,
            row.psi_2 if entry.psi_2 is None else entry.psi_2,
        )
    psi_source = f"{code.psi_source}; request /national_factors/categories" if national.categories else code.psi_source
    return replace(code, factors=factors, categories=categories, psi_source=psi_source)
