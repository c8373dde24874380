"""From a body to the bytes of its answer. These run in a child process, which a bad model may end."""

import base64
import binascii
import sys
from collections.abc import Callable
from typing import Any, TypeVar

import orjson

from app.examples import EXAMPLE_PROJECT
from app.intake.answering import drop_steps, read_loosely
from app.intake.decoding import parse_json
from app.problems import Rejection
from app.translations import with_german
from schemas.ifc import HouseDraft, IfcCheckRequest, IfcReadRequest
from schemas.ifc_project import IfcProject
from services.basis.context import Basis
from services.basis.materials import TIMBER, Catalogue
from services.building.plan.faults import located
from services.proof.refusal import Refusal
from services.proof.text import Language

Asked = TypeVar("Asked", IfcReadRequest, IfcCheckRequest)
Progress = Callable[[str], None]


def read_model(catalogue: Catalogue, body: bytes, shows_progress: bool = False, german: bool = False) -> bytes:
    _, content, project = _understood(IfcReadRequest, body, catalogue)
    from app.ifc.reading import read

    answer = read(content, project, _progress(shows_progress)).answer
    return orjson.dumps(with_german(answer) if german else answer)


def check_model(
    catalogue: Catalogue,
    body: bytes,
    language: Language,
    summary: bool,
    shows_progress: bool = False,
    german: bool = False,
) -> bytes:
    request, content, project = _understood(IfcCheckRequest, body, catalogue)
    _require_site(request)
    from app.ifc.checking import check
    from app.ifc.reading import read

    progress = _progress(shows_progress)
    answer: Any = check(read(content, project, progress), request, catalogue, language, progress)
    if summary and "design" in answer:
        drop_steps(answer["design"])
    return orjson.dumps(with_german(answer) if german else answer)


def _require_site(request: IfcCheckRequest) -> None:
    if request.draft and request.draft.wind is None:
        raise Refusal(
            "/draft/wind", "missing", "The site has no default. Give the draft wind, snow and base_height_mm."
        )
    if not request.draft and not (request.project and request.project.site):
        message = "The site has no default. Give a project with `site`; `tafelwerk ifc project` prints one."
        raise Refusal("/project/site" if request.project else "/project", "missing", message)


def _understood(kind: type[Asked], body: bytes, catalogue: Catalogue) -> tuple[Asked, bytes, IfcProject]:
    _require_library()
    request = _request(kind, parse_json(body), catalogue)
    if request.project:
        with located(lambda pointer: f"/project{pointer}"):
            Basis(request.project, catalogue).stock(request.project.timber.material, "/timber", TIMBER, 100)
    try:
        content = base64.b64decode("".join(request.model_base64.split()), validate=True)
    except (binascii.Error, ValueError):
        raise Refusal(
            "/model_base64", "not_ifc", "This is not base64. Encode the file's bytes, with no prefix."
        ) from None
    project = request.project or IfcProject.model_validate_json(EXAMPLE_PROJECT.read_bytes()).model_copy(
        update={"site": None}
    )
    return request, content, project


def _request(kind: type[Asked], data: Any, catalogue: Catalogue) -> Asked:
    """The project and the draft are each read as a request, since each may bring materials of its own."""
    for field, model in (("project", IfcProject), ("draft", HouseDraft)):
        if isinstance(data, dict) and isinstance(data.get(field), dict) and field in kind.model_fields:
            try:
                data[field] = read_loosely(model, data[field], catalogue)
            except Refusal as refusal:
                raise Refusal.of([{**f, "pointer": f"/{field}{f['pointer']}"} for f in refusal.faults]) from None
    return read_loosely(kind, data, catalogue)


def _require_library() -> None:
    try:
        import ifcopenshell  # noqa: F401
    except ImportError:
        message = 'Reading IFC needs the extra `ifc`. In the source folder, run: pip install ".[ifc]"'
        raise Rejection(501, "ifc_not_installed", message) from None


def _progress(shown: bool) -> Progress:
    def show(step: str) -> None:
        if shown:
            print(f"\r{step:<40}\r", end="", file=sys.stderr, flush=True)

    return show
