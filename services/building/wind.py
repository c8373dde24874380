"""Wind pressure on the building, as bands over its height."""

from typing import NamedTuple

from schemas.building import Axis, PressureBand, Terrain, Wind
from schemas.envelope import Step
from services.building import formulas, texts
from services.building.outline import AXES
from services.building.plan import Plan
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, product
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


class Band(NamedTuple):
    top: float
    pressure: Step


def pressure_bands(plan: Plan, height: float) -> dict[Axis, list[Band]]:
    wind = plan.request.wind
    by_zone = wind.model_dump(exclude_none=True, exclude={"pressure_bands"})
    if wind.pressure_bands and not by_zone:
        return _as_given(plan, wind.pressure_bands, height)
    if wind.pressure_bands:
        raise Refusal(
            f"/wind/{next(iter(by_zone))}", "conflicting_fields", "Give either pressure_bands, or zone and terrain."
        )
    if wind.zone is None or wind.terrain is None:
        raise Refusal(
            "/wind/terrain" if wind.zone else "/wind/zone", "missing", "Give zone and terrain, or pressure_bands."
        )
    findings = plan.basis.findings
    findings.assume(texts.GERMAN_WIND)
    page = findings.section(texts.WIND_PRESSURE)
    z = page.given("z_e", height, "mm", GEOMETRY)
    q_p = _at_altitude(plan, page, _gust_pressure(page, wind, wind.zone, wind.terrain, z))
    bands = {}
    for axis, other in zip(AXES, reversed(AXES), strict=True):
        here = page.indexed(f"_{axis}")
        depth = here.given("d", min(storey.outline.width(other) for storey in plan.storeys), "mm", GEOMETRY)
        if height > 5 * depth["value"]:
            raise Refusal(
                "/wind/zone", "out_of_scope", "The pressure coefficients end at h/d = 5. Give pressure_bands."
            )
        if height < 0.25 * depth["value"]:
            findings.unconfirmed(texts.FLAT_COEFFICIENTS)
        coefficients = formulas.windward_coefficient(here, z, depth), formulas.leeward_coefficient(here, z, depth)
        bands[axis] = [Band(height, formulas.net_pressure(here, q_p, *coefficients))]
    return bands


def _as_given(plan: Plan, given: list[PressureBand], height: float) -> dict[Axis, list[Band]]:
    inputs, below = plan.basis.findings.inputs, 0.0
    bands: dict[Axis, list[Band]] = {"x": [], "y": []}
    for index, band in enumerate(given):
        pointer = f"/wind/pressure_bands/{index}"
        if band.up_to_mm <= below:
            raise Refusal(f"{pointer}/up_to_mm", "conflicting_fields", "List the bands from the ground up.")
        below = band.up_to_mm
        pressure = inputs.given(
            f"w_b{index + 1}", band.pressure_kn_per_m2 / 1000, "N/mm2", f"request {pointer}/pressure_kn_per_m2"
        )
        bands["x"].append(Band(below, pressure))
        if band.pressure_y_kn_per_m2 is not None:
            source = f"request {pointer}/pressure_y_kn_per_m2"
            pressure = inputs.given(f"w_y_b{index + 1}", band.pressure_y_kn_per_m2 / 1000, "N/mm2", source)
        bands["y"].append(Band(below, pressure))
    if below < height - 1e-6:
        raise Refusal(
            f"{pointer}/up_to_mm", "out_of_range", f"The bands must reach the building's top at {height:g} mm."
        )
    return bands


def _gust_pressure(page: Page, wind: Wind, zone: int, terrain: Terrain, z: Step) -> Step:
    if (zone, terrain) not in _TABLE:
        raise Refusal("/wind/terrain", "conflicting_fields", f"Zone {zone} has no {terrain}. Check zone and terrain.")
    tabulated = [q for limit, q in zip(_TABLE_HEIGHTS, _TABLE[zone, terrain], strict=False) if z["value"] <= limit]
    if tabulated and wind.gust_method != "profile":
        return page.given("q_p", tabulated[0] / 1000, "N/mm2", f"{formulas.WIND} Tab. NA.B.3")
    if wind.gust_method == "table":
        raise Refusal(
            "/wind/gust_method", "out_of_scope", "The building is taller than the table reaches. Use profile."
        )
    _, factor, exponent = next(row for row in _PROFILES[terrain] if z["value"] <= row[0])
    basic = 1.0 if terrain == "north_sea_islands" else _BASIC_PRESSURE[zone]
    clause = formulas.gust_profile.clause
    q_b = page.given("q_b", basic / 1000, "N/mm2", f"{formulas.WIND} NA.A.1")
    return formulas.gust_profile(
        page, page.given("k_q", factor, "-", clause), q_b, z, page.given("alpha_q", exponent, "-", clause)
    )


def _at_altitude(plan: Plan, page: Page, q_p: Step) -> Step:
    altitude = plan.request.wind.altitude_m
    if altitude is None:
        plan.basis.findings.assume(texts.LOW_SITE)
    if altitude is None or altitude <= 800:
        return q_p
    if altitude > 1100:
        raise Refusal(
            "/wind/altitude_m", "out_of_scope", "Above 1100 m the wind needs a study of the site. Give pressure_bands."
        )
    factor = formulas.altitude_factor(page, page.given("H_s", altitude, "m", "request /wind/altitude_m"))
    return product(page, factor, q_p, symbol="q_p_alt", unit="N/mm2", clause=formulas.altitude_factor.clause)
