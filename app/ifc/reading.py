"""From the bytes of a file to its draft."""

from collections.abc import Callable
from typing import NamedTuple

import ifcopenshell
from shapely.errors import ShapelyError

from app.ifc.files import bad_model, open_model, refusing_broken_entities, step_text
from app.ifc.meshing import survey
from schemas.ifc import IfcReadResponse
from schemas.ifc_project import IfcProject
from services.drafting.draft import Drafted, draft_house
from services.drafting.listing import reading_of


class Reading(NamedTuple):
    text: bytes
    model: ifcopenshell.file
    drafted: Drafted
    answer: IfcReadResponse


def read(content: bytes, project: IfcProject, progress: Callable[[str], None]) -> Reading:
    progress("Opening the model")
    text = step_text(content)
    model = open_model(text)
    with refusing_broken_entities():
        surveyed = survey(model, project.building, lambda done, count: progress(f"Meshing {done} of {count}"))
    progress("Drafting the plan")
    try:
        drafted = draft_house(surveyed, project)
    except ShapelyError:
        message = "The shapes of the model are too tangled to form a plan. Look for walls or slabs that cut themselves."
        raise bad_model("ifc_unreadable", message) from None
    return Reading(text, model, drafted, reading_of(drafted, model.schema_identifier))
