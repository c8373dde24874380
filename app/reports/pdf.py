"""Writes a document as PDF. It reaches Typst as JSON data, so no text in it can become markup."""

import json
from dataclasses import fields, is_dataclass
from functools import cache
from pathlib import Path
from typing import Any

import orjson
import typst

from app.reports import maths
from app.reports.document import Document, Maths

_TEMPLATE = Path(__file__).parent / "templates" / "report.typ"
_OPERATORS = {"·": "dot", "−": "-", ";": "\\;"}


def write_pdf(document: Document) -> bytes:
    data = orjson.dumps(_plain(document)).decode()
    return typst.compile(_TEMPLATE, font_paths=_fonts(), sys_inputs={"document": data}, pdf_tags=False)


@cache
def _fonts() -> typst.Fonts:
    """Only those inside Typst, so that a report is the same on every machine."""
    return typst.Fonts(include_system_fonts=False)


def _plain(value: Any) -> Any:
    if isinstance(value, Maths):
        return {"kind": value.kind, "source": _source(value.node), "display": value.display}
    if is_dataclass(value):
        return {"kind": getattr(value, "kind", "")} | {
            field.name: _plain(getattr(value, field.name)) for field in fields(value)
        }
    return [_plain(item) for item in value] if isinstance(value, list) else value


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _source(node: maths.Node) -> str:
    """Typst maths. Only symbols and numbers of the calculation get here, never a caller's text."""
    match node:
        case maths.Symbol(base, index):
            letter = base if len(base) == 1 else f"italic({_quoted(base)})"
            return f"attach({letter}, b: {_quoted(index)})" if index else letter
        case maths.Number(digits):
            return _quoted(digits)
        case maths.Word("°"):
            return "degree"
        case maths.Word(text, spaced):
            return f"thin{_quoted(text)}" if spaced else f"op({_quoted(text)})"
        case maths.Operator(sign):
            return _OPERATORS.get(sign, sign)
        case maths.Row((maths.Operator() as sign, *rest)):
            # It continues the line before it, and must not be spaced as a prefix.
            return f'class("normal", {_source(sign)}) med {_source(maths.Row(tuple(rest)))}'
        case maths.Row(items):
            return " ".join(map(_source, items))
        case maths.Fraction(top, bottom):
            return f"frac({_source(top)}, {_source(bottom)})"
        case maths.Power(base, exponent):
            return f"attach({_source(base)}, t: {_source(exponent)})"
        case maths.Root(inner):
            return f"sqrt({_source(inner)})"
        case maths.Fence(inner, bars):
            return f"abs({_source(inner)})" if bars else f"lr(({_source(inner)}))"
