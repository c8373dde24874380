"""The gust pressure at a site: given, to the German annex, or by the profile of EN 1991-1-4."""

from math import log

from schemas.envelope import Step
from schemas.site import Terrain, TerrainCategory, Wind
from services.actions import formulas, texts
from services.proof.findings import Findings
from services.proof.formula import Page
from services.proof.mechanics import product
from services.proof.refusal import Refusal

_BASIC_PRESSURE = {1: 0.32, 2: 0.39, 3: 0.47, 4: 0.56}
_TABLE_HEIGHTS = (10_000, 18_000, 25_000)
_TABLE: dict[tuple[int, Terrain], tuple[float, ...]] = {
    (1, "inland"): (0.50, 0.65, 0.75),
    (2, "inland"): (0.65, 0.80, 0.90),
    (2, "coast"): (0.85, 1.00, 1.10),
    (3, "inland"): (0.80, 0.95, 1.10),
    (3, "coast"): (1.05, 1.20, 1.30),
    (4, "inland"): (0.95, 1.15, 1.30),
    (4, "coast"): (1.25, 1.40, 1.55),
    (4, "north_sea_islands"): (1.40,),
}
# Up to this height: the factor on q_b and the exponent of z/10 m. On the North Sea islands q_b is 1 kN/m².
_PROFILES: dict[Terrain, tuple[tuple[float, float, float], ...]] = {
    "inland": ((7_000, 1.5, 0.0), (50_000, 1.7, 0.37), (300_000, 2.1, 0.24)),
    "coast": ((4_000, 1.8, 0.0), (50_000, 2.3, 0.27), (300_000, 2.6, 0.19)),
    "north_sea_islands": ((2_000, 1.1, 0.0), (300_000, 1.5, 0.19)),
}
# z_0 and z_min.
_ROUGHNESS: dict[TerrainCategory, tuple[float, float]] = {
    "0": (3, 1000),
    "I": (10, 1000),
    "II": (50, 2000),
    "III": (300, 5000),
    "IV": (1000, 10_000),
}
_STATEMENTS = (
    ("pressure_bands",),
    ("zone", "terrain", "gust_method"),
    ("basic_velocity_m_per_s", "terrain_category"),
    ("gust_pressure_kn_per_m2",),
)
_CHOICES = "zone and terrain, basic_velocity_m_per_s and terrain_category, gust_pressure_kn_per_m2, or pressure_bands"


def require_one_statement(wind: Wind) -> None:
    given = [(fields, name) for fields in _STATEMENTS for name in fields if getattr(wind, name) is not None]
    statement = given[0][0] if given else _STATEMENTS[1]
    for fields, name in given:
        if fields is not statement:
            raise Refusal(f"/wind/{name}", "conflicting_fields", f"Give only one of: {_CHOICES}.")
    for name in statement[:2]:
        if getattr(wind, name) is None:
            raise Refusal(f"/wind/{name}", "missing", f"Give {_CHOICES}.")


def gust_pressure(page: Page, findings: Findings, wind: Wind, z: Step) -> Step:
    if z["value"] > 200_000:
        raise Refusal("/wind", "out_of_scope", "The gust profiles end at 200 m. Give pressure_bands.")
    if wind.zone is not None and wind.terrain is not None:
        findings.assume(texts.GERMAN_WIND)
        return _at_altitude(page, findings, wind, _german(page, wind, wind.zone, wind.terrain, z))
    findings.assume(texts.OTHER_WIND)
    if wind.basic_velocity_m_per_s is not None and wind.terrain_category is not None:
        findings.assume(texts.FLAT_GROUND)
        return _by_velocity(page, wind.basic_velocity_m_per_s, wind.terrain_category, z)
    given = wind.gust_pressure_kn_per_m2 or 0.0
    return page.given("q_p", given / 1000, "N/mm2", "request /wind/gust_pressure_kn_per_m2")


def _by_velocity(page: Page, velocity: float, category: TerrainCategory, z: Step) -> Step:
    roughness, lowest = _ROUGHNESS[category]
    height = max(z["value"], lowest)
    z_0 = page.given("z_0", roughness, "mm", "EN 1991-1-4 Tab. 4.1")
    return formulas.gust_from_velocity(
        page,
        page.given("L_z", log(height / roughness), "-", texts.LOG_PROFILE.fill(z=height)),
        formulas.terrain_factor(page, z_0),
        page.given("v_b", velocity, "m/s", "request /wind/basic_velocity_m_per_s"),
    )


def _german(page: Page, wind: Wind, zone: int, terrain: Terrain, z: Step) -> Step:
    if (zone, terrain) not in _TABLE:
        raise Refusal("/wind/terrain", "conflicting_fields", f"Zone {zone} has no {terrain}. Check zone and terrain.")
    tabulated = [q for limit, q in zip(_TABLE_HEIGHTS, _TABLE[zone, terrain], strict=False) if z["value"] <= limit]
    if tabulated and wind.gust_method != "profile":
        return page.given("q_p", tabulated[0] / 1000, "N/mm2", f"{formulas.GERMAN_WIND} Tab. NA.B.3")
    if wind.gust_method == "table":
        raise Refusal(
            "/wind/gust_method", "out_of_scope", "The building is taller than the table reaches. Use profile."
        )
    _, factor, exponent = next(row for row in _PROFILES[terrain] if z["value"] <= row[0])
    basic = 1.0 if terrain == "north_sea_islands" else _BASIC_PRESSURE[zone]
    clause = formulas.gust_profile.clause
    q_b = page.given("q_b", basic / 1000, "N/mm2", f"{formulas.GERMAN_WIND} NA.A.1")
    return formulas.gust_profile(
        page, page.given("k_q", factor, "-", clause), q_b, z, page.given("alpha_q", exponent, "-", clause)
    )


def _at_altitude(page: Page, findings: Findings, wind: Wind, q_p: Step) -> Step:
    altitude = wind.altitude_m
    if altitude is None:
        findings.assume(texts.LOW_SITE)
    if altitude is None or altitude <= 800:
        return q_p
    if altitude > 1100:
        raise Refusal(
            "/wind/altitude_m",
            "out_of_scope",
            "Above 1100 m the wind needs a study of the site. Give its gust_pressure_kn_per_m2.",
        )
    factor = formulas.altitude_factor(page, page.given("H_s", altitude, "m", "request /wind/altitude_m"))
    return product(page, factor, q_p, symbol="q_p_alt", unit="N/mm2", clause=formulas.altitude_factor.clause)
