"""Problem documents (RFC 9457)."""

from collections.abc import Mapping
from http import HTTPStatus

from schemas.problem import Fault, Problem
from services.proof.refusal import Refusal

# Python's own phrases for 413 and 422 changed in 3.13, and it has none for 499, which only the log shows.
_TITLES = {413: "Content Too Large", 422: "Unprocessable Content", 499: "Client Closed Request"}


class Rejection(Refusal):
    """A refusal that names its HTTP status; a plain one is a 422."""

    def __init__(self, status: int, code: str, message: str, headers: Mapping[str, str] | None = None) -> None:
        super().__init__("", code, message)
        self.status, self.headers = status, headers

    @classmethod
    def from_problem(cls, document: Problem) -> "Rejection":
        first = document["errors"][0]
        rejection = cls(document["status"], first["code"], first["message"])
        rejection.faults = document["errors"]
        return rejection


def too_large(most_bytes: int) -> Rejection:
    return Rejection(413, "body_too_large", f"The body may have at most {most_bytes >> 20} MiB here. Split the work.")


def problem(status: int, faults: list[Fault]) -> Problem:
    first = faults[0]
    detail = f"{first['pointer']}: {first['message']}" if first["pointer"] else first["message"]
    title = _TITLES.get(status) or HTTPStatus(status).phrase
    return {"type": "about:blank", "title": title, "status": status, "detail": detail, "errors": faults}


def problem_of(refusal: Refusal) -> Problem:
    return problem(refusal.status if isinstance(refusal, Rejection) else 422, refusal.faults)
