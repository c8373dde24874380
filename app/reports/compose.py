"""From a request and its answer to a finished report."""

from collections.abc import Callable
from typing import Any

from app.reports import phrases
from app.reports.document import Document
from app.reports.kinds import building, diaphragm, fastener, house_design, logwall, wall
from app.reports.writer import Writer
from schemas.envelope import Envelope
from schemas.request import CodeRequest, Request
from services.proof.text import Language, Text

_KINDS: dict[str, tuple[Text, Callable[[Writer, Any, Any], None]]] = {
    "fastener-capacity": (fastener.TITLE, fastener.write),
    "wall-racking": (wall.RACKING_TITLE, wall.write_racking),
    "wall-deformation": (wall.DEFORMATION_TITLE, wall.write_deformation),
    "wall-design": (wall.DESIGN_TITLE, wall.write_design),
    "diaphragm": (diaphragm.TITLE, diaphragm.write),
    "logwall": (logwall.TITLE, logwall.write),
    "building": (building.TITLE, building.write),
    "building-design": (house_design.TITLE, house_design.write),
}
_SERVICE_CLASS = Text("service class {number}", "Nutzungsklasse {number}")
_FOOTER = Text(
    "Tafelwerk {version} · materials {materials_version} · input SHA-256 {input_sha256}",
    "Tafelwerk {version} · Baustoffe {materials_version} · Eingabe SHA-256 {input_sha256}",
)


def compose(kind: str, request: Request, answer: Envelope, language: Language) -> Document:
    title, write = _KINDS[kind]
    writer = Writer(language)
    write(writer, request, answer)
    subtitle = [title] if request.label else []
    if isinstance(request, CodeRequest):
        subtitle += [phrases.CODES[request.code], _SERVICE_CLASS.fill(number=request.service_class)]
    return Document(
        language,
        writer.say(request.label or title),
        " · ".join(map(writer.say, subtitle)),
        writer.say(_FOOTER.fill(**answer["meta"])),
        writer.say(Text("Page", "Seite")),
        writer.blocks,
    )


def render(kind: str, request: Request, answer: Envelope, language: Language, format: str) -> bytes:
    document = compose(kind, request, answer, language)
    # Imported on first use: a worker that never writes a PDF need not carry Typst.
    if format == "pdf":
        from app.reports.pdf import write_pdf

        return write_pdf(document)
    from app.reports.html import write_html

    return write_html(document)
