"""Wind on an outer wall that the building would take for an inner one, since it stands back from the outline."""

from math import ceil

from schemas.ifc_project import ProjectSite
from services.actions.gust import gust_pressure, require_one_statement
from services.building.plan.faults import located
from services.proof.findings import Findings
from services.proof.formula import Page

# The most that a wall's face gets anywhere: zone A of a slender building, −1.4, with c_pi = +0.2.
_WORST_COEFFICIENT = 1.6


def strongest_face_pressure(site: ProjectSite, height: float) -> float:
    """In kN/m², for a house of this height over its base."""
    if bands := site.wind.pressure_bands:
        return max(max(band.pressure_kn_per_m2, band.pressure_y_kn_per_m2 or 0) for band in bands)
    page, top = Page(), max(site.base_height_mm + height, site.wind.reference_height_mm or 0)
    with located(lambda pointer: f"/project/site{pointer}"):
        require_one_statement(site.wind)
        q_p = gust_pressure(page, Findings(), site.wind, page.given("z", top, "mm", ""))["value"]
    return ceil(1e5 * _WORST_COEFFICIENT * q_p) / 100
