"""Writes a document as one HTML file that needs nothing else."""

from functools import cache
from html import escape
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from markupsafe import Markup

from app.reports import maths
from app.reports.document import Document

_THIN_SPACE = "\u2009"


def write_html(document: Document) -> bytes:
    return _template().render(document=document).encode()


@cache
def _template() -> Template:
    loader = FileSystemLoader(Path(__file__).parent / "templates")
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["mathml"] = lambda node: Markup(_mathml(node))
    return environment.get_template("report.html")


def _mathml(node: maths.Node) -> str:
    match node:
        case maths.Symbol(base, index):
            letter = f"<mi>{escape(base)}</mi>"
            return f"<msub>{letter}<mtext>{escape(index)}</mtext></msub>" if index else letter
        case maths.Number(digits):
            return f"<mn>{escape(digits)}</mn>"
        case maths.Word(text, spaced):
            return f"<mtext>{_THIN_SPACE * spaced}{escape(text)}</mtext>"
        case maths.Operator(sign):
            return f'<mo form="infix">{escape(sign)}</mo>'
        case maths.Row(items):
            return f"<mrow>{''.join(map(_mathml, items))}</mrow>"
        case maths.Fraction(top, bottom):
            return f"<mfrac>{_mathml(top)}{_mathml(bottom)}</mfrac>"
        case maths.Power(base, exponent):
            return f"<msup>{_mathml(base)}{_mathml(exponent)}</msup>"
        case maths.Root(inner):
            return f"<msqrt>{_mathml(inner)}</msqrt>"
        case maths.Fence(inner, bars):
            left, right = "||" if bars else "()"
            return f"<mrow><mo>{left}</mo>{_mathml(inner)}<mo>{right}</mo></mrow>"
