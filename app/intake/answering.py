"""One way from a parsed body to an answer, for HTTP, batches and the command line."""

from typing import Any, NamedTuple, TypeVar

from pydantic import BaseModel, ValidationError

from app.intake.faults import MOST_FAULTS, faults_of
from app.intake.shapes import shape_of
from app.intake.tidying import Tidier
from app.operations import Operation
from services.basis.materials import Catalogue
from services.proof.refusal import Refusal

M = TypeVar("M", bound=BaseModel)


class Answer(NamedTuple):
    request: Any
    response: Any


def answer(operation: Operation, data: Any, catalogue: Catalogue, summary: bool = False) -> Answer:
    found = _answer(operation, data, catalogue, written=not summary)
    if summary:
        drop_steps(found.response)
    return found


def _answer(operation: Operation, data: Any, catalogue: Catalogue, written: bool) -> Answer:
    """Tries the request as it is, and tidies it only if that fails."""
    try:
        request = operation.request.__pydantic_validator__.validate_python(data)
        return Answer(request, operation.check(request, catalogue, written))
    except ValidationError:
        pass
    except Refusal as refusal:
        if refusal.faults[0]["code"] != "unknown_material":
            raise
    request = read_loosely(operation.request, data, catalogue)
    return Answer(request, operation.check(request, catalogue, written))


def read_loosely(model: type[M], data: Any, catalogue: Catalogue) -> M:
    shape, tidier = shape_of(model), Tidier(data, catalogue)
    try:
        return model.model_validate(tidier.tidy(data, shape))
    except ValidationError as error:
        explained = {fault["pointer"] for fault in tidier.faults}
        others = [fault for fault in faults_of(error, shape) if fault["pointer"] not in explained]
        raise Refusal.of((tidier.faults + others)[:MOST_FAULTS]) from None


def drop_steps(response: dict[str, Any]) -> None:
    """What ?detail=summary does. Calculations that a building request names in `steps_for` stay whole."""
    del response["steps"]
    for proof in response["proofs"]:
        del proof["steps"]
