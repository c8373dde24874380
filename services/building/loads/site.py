"""The site as the building meets it: wind pressure over its height, and snow on the ground."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from schemas.envelope import Step
from schemas.plan import Axis
from schemas.site import PressureBand
from services.actions import formulas
from services.actions import texts as action_texts
from services.actions.gust import gust_pressure, require_one_statement
from services.actions.snow import GroundSnow, ground_snow
from services.actions.wall_zones import leeward_formula
from services.building import texts
from services.building.geometry import AXES
from services.building.plan.model import Plan
from services.proof.findings import Findings
from services.proof.mechanics import GEOMETRY
from services.proof.refusal import Refusal

# How a band, which holds both, splits into pressure and suction.
BAND_SPLIT = 0.8, -0.5


class Band(NamedTuple):
    top: float
    pressure: Step


class Site(NamedTuple):
    height: float
    bands: Mapping[Axis, Sequence[Band]]
    # Zones D and E.
    coefficients: Mapping[Axis, tuple[float, float]]
    gust: Step | None
    german: bool
    snow: GroundSnow | None

    def highest(self, axis: Axis, bottom: float, top: float) -> float:
        """The largest pressure between two heights."""
        floors = [0.0, *(band.top for band in self.bands[axis])]
        reached = zip(floors, self.bands[axis], strict=False)
        return max(band.pressure["value"] for low, band in reached if low < top and band.top > bottom - 1e-6)


def site_of(plan: Plan, findings: Findings) -> Site:
    request, wind = plan.request, plan.request.wind
    require_one_statement(wind)
    ridges = [storey.top + roof.height for storey in plan.storeys for roof in storey.roofs]
    height = max([plan.storeys[-1].top + request.parapet_mm, *ridges])
    german = wind.zone is not None or (request.code != "EN_1995" and wind.basic_velocity_m_per_s is None)
    snow = None
    if request.snow:
        snow = ground_snow(findings.section(texts.SNOW), findings, request.snow, wind.altitude_m)
    if wind.pressure_bands:
        findings.assume(texts.BANDS)
        bands = _as_given(findings, wind.pressure_bands, height)
        return Site(height, bands, dict.fromkeys(AXES, BAND_SPLIT), None, german, snow)
    _require_known_ridge(plan, findings, height)
    page = findings.section(texts.WIND_PRESSURE)
    if (wind.reference_height_mm or 0) > height:
        z = page.given("z_e", wind.reference_height_mm or 0, "mm", "request /wind/reference_height_mm")
    else:
        z = page.given("z_e", height, "mm", GEOMETRY)
    q_p = gust_pressure(page, findings, wind, z)
    bands, coefficients = {}, {}
    for axis in AXES:
        here = page.indexed(f"_{axis}")
        depth = here.given("d", min(storey.outline.box.size(axis) for storey in plan.storeys), "mm", GEOMETRY)
        if z["value"] > 5 * depth["value"]:
            pointer = "/wind/zone" if wind.zone else "/wind"
            raise Refusal(pointer, "out_of_scope", "The pressure coefficients end at h/d = 5. Give pressure_bands.")
        if z["value"] < 0.25 * depth["value"]:
            findings.unconfirmed(action_texts.FLAT_COEFFICIENTS)
        windward, leeward = formulas.windward_coefficient(here, z, depth), leeward_formula(german)(here, z, depth)
        bands[axis] = [Band(z["value"], formulas.net_pressure(here, q_p, windward, leeward))]
        coefficients[axis] = windward["value"], leeward["value"]
    return Site(z["value"], bands, coefficients, q_p, german, snow)


def _require_known_ridge(plan: Plan, findings: Findings, height: float) -> None:
    request, wind = plan.request, plan.request.wind
    if wind.reference_height_mm is not None and wind.reference_height_mm < plan.storeys[-1].top - 1:
        message = f"The ridge cannot lie below the building's top at {height:g} mm."
        raise Refusal("/wind/reference_height_mm", "conflicting_fields", message)
    added = any(s.floor.added_wind_x_kn_per_m or s.floor.added_wind_y_kn_per_m for s in request.storeys)
    if added and not (request.roofs or wind.reference_height_mm or wind.gust_pressure_kn_per_m2):
        findings.lack(texts.UNKNOWN_RIDGE)


def _as_given(findings: Findings, given: list[PressureBand], height: float) -> dict[Axis, list[Band]]:
    inputs, below = findings.inputs, 0.0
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
