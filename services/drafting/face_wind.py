"""Wind on an outer wall that the building would take for an inner one, since it stands back from the outline."""

from math import ceil

from schemas.ifc_project import IfcProject
from services.actions.gust import gust_pressure, require_one_statement
from services.basis.context import Basis
from services.basis.materials import Catalogue

# Zone A of a tall building under the German annex, −1.7, with c_pi = +0.2.
_WORST_COEFFICIENT = 1.9


def strongest_face_pressure(project: IfcProject, height: float) -> float:
    """In kN/m², for a house of this height over its base. Nothing without a site."""
    return 0.0
