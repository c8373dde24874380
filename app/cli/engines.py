"""What gives a command its answers, and the engine that calculates them in this process."""

from typing import Protocol

from app.batch import MOST_BYTES, answer_batch
from app.jobs import answer_and_report, calculate
from app.operations import OPERATIONS
from app.problems import too_large
from services.basis.materials import Catalogue
from services.proof.text import Language


class Engine(Protocol):
    """Both methods raise Refusal for bad input."""

    def check(self, kind: str, body: bytes) -> bytes: ...

    def report(self, kind: str, body: bytes, language: Language, format: str) -> tuple[bytes, bytes]:
        """The answer and its report, from one calculation."""


def _within(body: bytes, most_bytes: int) -> bytes:
    if len(body) > most_bytes:
        raise too_large(most_bytes)
    return body


class Local:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue

    def check(self, kind: str, body: bytes) -> bytes:
        if kind == "batch":
            return answer_batch(self._catalogue, _within(body, MOST_BYTES))
        return calculate(self._catalogue, kind, _within(body, OPERATIONS[kind].most_bytes), summary=False)

    def report(self, kind: str, body: bytes, language: Language, format: str) -> tuple[bytes, bytes]:
        return answer_and_report(self._catalogue, kind, _within(body, OPERATIONS[kind].most_bytes), language, format)
