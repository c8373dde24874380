"""Requests that stand inside an answer, such as a sizing's proposals."""

from typing import Any, TypeVar, cast

from schemas.request import Request

R = TypeVar("R", bound=Request)


class _Embedded(dict[str, Any]):
    model: Request


def as_sent(request: R) -> R:
    """Declared as its model, but already the JSON that a caller would send."""
    embedded = _Embedded(request.model_dump(exclude_defaults=True))
    embedded.model = request
    return cast(R, embedded)


def model_of(embedded: R) -> R:
    """The model again, for a report."""
    return cast(R, cast(_Embedded, embedded).model)
