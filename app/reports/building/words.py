"""Words that several of a building's tables use."""

from collections.abc import Sequence

from app.reports import phrases
from schemas.building import BuildingRequest
from schemas.plan import AreaLoad
from services.basis.codes import CODES
from services.proof.text import Text, joined

NUMBER = Text("No.", "Nr.")
WALL = Text("Wall", "Wand")
MEMBER = Text("Member", "Bauteil")
STOREY = Text("Storey", "Geschoss")
LEVEL = Text("Level", "Ebene")
BUILD_UP = Text("Build-up", "Aufbau")
ROLE = Text("Role", "Aufgabe")
GOVERNING = Text("Governing", "Maßgebend")
CASE = Text("Case", "Lastfall")
TYPE = Text("Type", "Typ")
ROOF = Text("Roof {id}", "Dach {id}")


def area_loads(request: BuildingRequest, loads: Sequence[AreaLoad]) -> Text:
    """In kN/m², by the tag of each category."""
    categories = CODES[request.code].categories
    return joined(
        [phrases.same("{tag}\u00a0{p:g}", tag=categories[load.category].tag, p=load.load_kn_per_m2) for load in loads],
        "; ",
    )
