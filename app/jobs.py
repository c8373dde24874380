"""From a body to the bytes of its answer: in a child of the pool, on the event loop or on the command line."""

import orjson

from app.intake.answering import Answer, answer
from app.intake.decoding import parse_json
from app.operations import OPERATIONS
from app.reports.compose import render
from app.translations import with_german
from services.basis.materials import Catalogue
from services.proof.refusal import Refusal
from services.proof.text import Language

_MOST_APPENDICES = 20


def calculate(catalogue: Catalogue, kind: str, body: bytes, summary: bool, german: bool = False) -> bytes:
    response = answer(OPERATIONS[kind], parse_json(body), catalogue, summary).response
    return orjson.dumps(with_german(response) if german else response)


def write_report(catalogue: Catalogue, kind: str, body: bytes, language: Language, format: str) -> bytes:
    return render(kind, *_answer_for_report(catalogue, kind, body), language, format)


def answer_and_report(
    catalogue: Catalogue, kind: str, body: bytes, language: Language, format: str
) -> tuple[bytes, bytes]:
    request, response = _answer_for_report(catalogue, kind, body)
    return orjson.dumps(response), render(kind, request, response, language, format)


def _answer_for_report(catalogue: Catalogue, kind: str, body: bytes) -> Answer:
    data = parse_json(body)
    ids = data.get("steps_for") if isinstance(data, dict) else None
    if isinstance(ids, list) and len(ids) > _MOST_APPENDICES:
        raise Refusal("/steps_for", "too_long", f"A report writes out at most {_MOST_APPENDICES} walls and bays.")
    return answer(OPERATIONS[kind], data, catalogue)
