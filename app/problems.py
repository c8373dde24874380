"""Problem documents (RFC 9457)."""

from http import HTTPStatus

from schemas.problem import Fault, Problem
from services.proof.refusal import Refusal

# Python's own phrases for these two changed in 3.13; the answer must not depend on the interpreter.
_TITLES = {413: "Content Too Large", 422: "Unprocessable Content"}


class Rejection(Refusal):
    """A refusal with another status than 422."""

    def __init__(self, status: int, code: str, message: str) -> None:
        super().__init__("", code, message)
        self.status = status


def too_large(most_bytes: int) -> Rejection:
    return Rejection(413, "body_too_large", f"The body may have at most {most_bytes >> 20} MiB here. Split the work.")


def problem(status: int, faults: list[Fault]) -> Problem:
    first = faults[0]
    detail = f"{first['pointer']}: {first['message']}" if first["pointer"] else first["message"]
    title = _TITLES.get(status) or HTTPStatus(status).phrase
    return {"type": "about:blank", "title": title, "status": status, "detail": detail, "errors": faults}


def problem_of(refusal: Refusal) -> Problem:
    return problem(refusal.status if isinstance(refusal, Rejection) else 422, refusal.faults)
