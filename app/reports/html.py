"""Writes a document as one HTML file that needs nothing else."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from markupsafe import Markup

from app.reports import maths
from app.reports.document import Document


def write_html(document: Document) -> bytes:
    return _template().render(document=document).encode()


@cache
def _template() -> Template:
    loader = FileSystemLoader(Path(__file__).parent / "templates")
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["mathml"] = _mathml
    return environment.get_template("report.html")


def _mathml(node: maths.Node) -> Markup:
    match node:
        case maths.Symbol(base, index):
            letter = Markup("<mi>{}</mi>").format(base)
            return Markup("<msub>{}<mtext>{}</mtext></msub>").format(letter, index) if index else letter
        case maths.Number(digits):
            return Markup("<mn>{}</mn>").format(digits)
        case maths.Word(text, spaced):
            return Markup("<mtext>{}{}</mtext>").format("\u2009" if spaced else "", text)
        case maths.Operator(sign):
            return Markup('<mo form="infix">{}</mo>').format(sign)
        case maths.Row(items):
            return Markup("<mrow>{}</mrow>").format(Markup().join(map(_mathml, items)))
        case maths.Fraction(top, bottom):
            return Markup("<mfrac>{}{}</mfrac>").format(_mathml(top), _mathml(bottom))
        case maths.Power(base, exponent):
            return Markup("<msup>{}{}</msup>").format(_mathml(base), _mathml(exponent))
        case maths.Root(inner):
            return Markup("<msqrt>{}</msqrt>").format(_mathml(inner))
        case maths.Fence(inner, bars):
            return Markup("<mrow><mo>{1}</mo>{0}<mo>{2}</mo></mrow>").format(_mathml(inner), *("||" if bars else "()"))
