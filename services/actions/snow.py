"""Snow on the ground and on roofs."""

from typing import NamedTuple

from schemas.base import Category
from schemas.envelope import Step
from schemas.site import Snow, SnowZone
from services.actions import formulas, texts
from services.proof.findings import Findings
from services.proof.formula import Page
from services.proof.mechanics import product
from services.proof.refusal import Refusal

FLAT_SHAPE = 0.8
# The factor, the least value, and a and b of the formula, in kN/m².
_ZONES: dict[SnowZone, tuple[float, float, float, float]] = {
    "1": (1, 0.65, 0.19, 0.91),
    "1a": (1.25, 0.65, 0.19, 0.91),
    "2": (1, 0.85, 0.25, 1.91),
    "2a": (1.25, 0.85, 0.25, 1.91),
    "3": (1, 1.10, 0.31, 2.91),
}
# In N/mm³.
_DRIFTED, _OVERHANGING = 2e-6, 3e-6


class GroundSnow(NamedTuple):
    s_k: Step
    category: Category
    german: bool


class Drift(NamedTuple):
    """The shape factor at an obstacle, which falls to the roof's own over the length."""

    peak: float
    length: float


def ground_snow(page: Page, findings: Findings, snow: Snow, altitude: float | None) -> GroundSnow:
    if (snow.zone is None) == (snow.s_k_kn_per_m2 is None):
        code = "missing" if snow.zone is None else "conflicting_fields"
        raise Refusal("/snow/zone", code, "Give either zone or s_k_kn_per_m2.")
    category: Category = "snow_above_1000m" if (altitude or 0) > 1000 else "snow"
    if snow.zone is None:
        if altitude is None:
            findings.assume(texts.LOW_SITE_FOR_SNOW)
        s_k = page.given("s_k", (snow.s_k_kn_per_m2 or 0) / 1000, "N/mm2", "request /snow/s_k_kn_per_m2")
        return GroundSnow(s_k, category, german=False)
    if altitude is None:
        raise Refusal("/wind/altitude_m", "missing", "A snow zone needs the site's altitude.")
    if altitude > 1500:
        raise Refusal("/snow/zone", "out_of_scope", "Above 1500 m the authority sets the snow. Give s_k_kn_per_m2.")
    findings.leave(texts.EXCEPTIONAL_SNOW)
    names = (("k_s", "-"), ("s_min", "kN/m2"), ("a_s", "kN/m2"), ("b_s", "kN/m2"))
    tabulated = [
        page.given(symbol, value, unit, formulas.ground_snow.clause)
        for (symbol, unit), value in zip(names, _ZONES[snow.zone], strict=True)
    ]
    site = page.given("A_s", altitude, "m", "request /wind/altitude_m")
    return GroundSnow(formulas.ground_snow(page, *tabulated, site), category, german=True)


def roof_snow(page: Page, ground: GroundSnow, pitch: Step | None) -> Step:
    """On the plan area. Without a pitch the snow cannot slide off."""
    clause = formulas.snow_shape.clause
    shape = formulas.snow_shape(page, pitch) if pitch else page.given("mu_1", FLAT_SHAPE, "-", clause)
    return product(page, shape, ground.s_k, symbol="s_roof", unit="N/mm2", clause="EN 1991-1-3 (5.1)")


def eave_overhang(s: float) -> float:
    """The snow that hangs over an eave, per length."""
    return 0.4 * s**2 / _OVERHANGING


def drift_at_step(ground: GroundSnow, step: float, widths: float, sliding_from: float) -> Drift:
    """`widths` are those of both roofs together; `sliding_from` is the plan width of a slope that sheds onto it."""
    length = min(max(2 * step, 5000), 15_000)
    by_wind = min(widths / (2 * step), _DRIFTED * step / max(ground.s_k["value"], 1e-9), 4.0)
    # Half of the snow on that slope, as a triangle over the drift's length.
    by_sliding = FLAT_SHAPE * sliding_from / length
    peak = max(by_wind, FLAT_SHAPE) + by_sliding
    return Drift(min(peak, 2.4) if ground.german else peak, length)


def drift_in_valley(pitch: float, length: float) -> Drift:
    return Drift(min(0.8 + 0.8 * pitch / 30, 1.6), length)
