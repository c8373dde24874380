"""Requests that a calculation writes itself, and those that stand inside an answer, such as a sizing's proposals."""

from typing import Any, TypeVar, cast

from schemas.base import Model
from schemas.request import Request

M = TypeVar("M", bound=Model)
R = TypeVar("R", bound=Request)


class _Embedded(dict[str, Any]):
    model: Request


def unchecked(model: type[M], /, **fields: Any) -> M:
    """Without validation. Pydantic would inspect the signature of `list` for every list that is left out."""
    empty: dict[str, Any] = {name: [] for name, info in model.model_fields.items() if info.default_factory is list}
    return cast(M, model.model_construct(**empty | fields))


def as_sent(request: R) -> R:
    """Declared as its model, but already the JSON that a caller would send."""
    embedded = _Embedded(request.model_dump(exclude_defaults=True))
    embedded.model = request
    return cast(R, embedded)


def model_of(embedded: R) -> R:
    """The model again, for a report."""
    return cast(R, cast(_Embedded, embedded).model)
