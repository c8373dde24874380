"""From a body to the bytes of its answer: in a child of the pool, on the event loop or on the command line."""

import orjson

from app.intake.answering import answer, drop_steps
from app.intake.decoding import parse_json
from app.operations import OPERATIONS
from app.reports.compose import render
from services.basis.materials import Catalogue
from services.proof.text import Language


def calculate(catalogue: Catalogue, kind: str, body: bytes, summary: bool) -> bytes:
    response = answer(OPERATIONS[kind], parse_json(body), catalogue).response
    if summary:
        drop_steps(response)
    return orjson.dumps(response)


def write_report(catalogue: Catalogue, kind: str, body: bytes, language: Language, format: str) -> bytes:
    return render(kind, *answer(OPERATIONS[kind], parse_json(body), catalogue), language, format)
