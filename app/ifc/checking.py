"""From a reading to the verdict, and to the files that were asked for."""

import base64
from collections.abc import Callable

from app.ifc.bcf import write_bcf
from app.ifc.files import refusing_broken_entities
from app.ifc.marking import marked_copy
from app.ifc.reading import Reading
from app.reports.compose import render
from schemas.ifc import IfcCheckRequest, IfcCheckResponse
from services.basis.materials import Catalogue
from services.drafting.judging import judge, sized_request
from services.proof.text import Language


def check(
    reading: Reading,
    request: IfcCheckRequest,
    catalogue: Catalogue,
    language: Language,
    progress: Callable[[str], None],
) -> IfcCheckResponse:
    progress("Sizing and proving the house")
    drafted = reading.drafted
    answer = judge(drafted, reading.answer, request.draft, request.settled, catalogue)
    if "report" in request.files and "design" in answer and (sized := sized_request(drafted, request.draft)):
        progress("Writing the report")
        answer["report_base64"] = _encoded(render("building-design", sized, answer["design"], language, "pdf"))
    if "model" in request.files:
        progress("Marking the model")
        with refusing_broken_entities():
            marked = marked_copy(reading.text, reading.model, answer["outcomes"], answer["verdict"])
        answer["model_base64"] = _encoded(marked)
    if "bcf" in request.files:
        date = str(reading.model.header.file_name.time_stamp)
        answer["bcf_base64"] = _encoded(write_bcf(answer, drafted.survey.solids, date))
    return answer


def _encoded(content: bytes) -> str:
    return base64.b64encode(content).decode()
