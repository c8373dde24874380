"""From a request and its answer to a finished report."""

from collections.abc import Callable
from typing import Any

from app.reports import phrases
from app.reports.document import Block, Contents, Derivation, Document, Heading, Table
from app.reports.kinds import building, diaphragm, fastener, house_design, logwall, wall
from app.reports.writer import Writer
from schemas.building import BuildingRequest
from schemas.building_results import BuildingResponse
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
# The kinds that have a workbook, and where each keeps its building's request and answer.
_BUILDINGS: dict[str, Callable[[Any, Any], tuple[BuildingRequest, BuildingResponse]]] = {
    "building": lambda request, answer: (request, answer),
    "building-design": house_design.as_building,
}
MEDIA_TYPES = {
    "pdf": "application/pdf",
    "html": "text/html",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_SERVICE_CLASS = Text("service class {number}", "Nutzungsklasse {number}")
_FOOTER = Text(
    "Tafelwerk {version} · materials {materials_version} · input SHA-256 {input_sha256}",
    "Tafelwerk {version} · Baustoffe {materials_version} · Eingabe SHA-256 {input_sha256}",
)


# In lines and rows, of which a page holds about 25.
_LONG = 200


def compose(kind: str, request: Request, answer: Envelope, language: Language) -> Document:
    title, write = _KINDS[kind]
    writer = Writer(language)
    write(writer, request, answer)
    subtitle = [title] if request.label else []
    if isinstance(request, CodeRequest):
        subtitle += [phrases.CODES[request.code], _SERVICE_CLASS.fill(number=request.service_class)]
    stated = [[writer.say(name), writer.say(value)] for name, value in phrases.project(request.project)]
    return Document(
        language,
        writer.say(request.label or title),
        " · ".join(map(writer.say, subtitle)),
        writer.say(_FOOTER.fill(**answer["meta"])),
        writer.say(Text("Page", "Seite")),
        _with_contents(writer),
        stated,
        " · ".join(value for _, value in stated),
        request.project.first_page if request.project else 1,
    )


def _with_contents(writer: Writer) -> list[Block]:
    """A long report lists its parts after the overview."""
    blocks = writer.blocks
    lines = sum(len(block.lines) for block in blocks if isinstance(block, Derivation))
    if lines + sum(len(block.rows) for block in blocks if isinstance(block, Table)) < _LONG:
        return blocks
    first = next(index for index, block in enumerate(blocks) if isinstance(block, Heading))
    return [*blocks[:first], Contents(writer.say(Text("Contents", "Inhalt"))), *blocks[first:]]


def formats_of(kind: str) -> tuple[str, ...]:
    return tuple(format for format in MEDIA_TYPES if format != "xlsx" or kind in _BUILDINGS)


def render(kind: str, request: Request, answer: Envelope, language: Language, format: str) -> bytes:
    # Imported on first use: a worker that never writes a PDF need not carry Typst.
    if format == "xlsx":
        from app.reports.workbook import write_workbook

        return write_workbook(*_BUILDINGS[kind](request, answer), language)
    document = compose(kind, request, answer, language)
    if format == "pdf":
        from app.reports.pdf import write_pdf

        return write_pdf(document)
    from app.reports.html import write_html

    return write_html(document)
