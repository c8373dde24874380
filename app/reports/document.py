"""The document model. Every string in it is plain text in the report's language, and no writer may interpret it."""

from dataclasses import dataclass, field
from typing import ClassVar

from app.reports.maths import Node
from schemas.envelope import Verdict
from services.proof.text import Language


@dataclass(frozen=True, slots=True)
class Maths:
    kind: ClassVar = "maths"
    node: Node
    display: bool = False


@dataclass(frozen=True, slots=True)
class Bar:
    kind: ClassVar = "bar"
    utilisation: float


@dataclass(frozen=True, slots=True)
class Mark:
    """A word that says how something came out."""

    kind: ClassVar = "mark"
    text: str
    verdict: Verdict


@dataclass(frozen=True, slots=True)
class Strong:
    kind: ClassVar = "strong"
    text: str


Inline = str | Maths | Bar | Mark | Strong
Rich = list[Inline]


@dataclass(frozen=True, slots=True)
class Heading:
    kind: ClassVar = "heading"
    text: str
    level: int


@dataclass(frozen=True, slots=True)
class Paragraph:
    kind: ClassVar = "paragraph"
    content: Rich
    small: bool = False


@dataclass(frozen=True, slots=True)
class Banner:
    kind: ClassVar = "banner"
    verdict: Verdict
    title: str
    text: str


@dataclass(frozen=True, slots=True)
class Table:
    """A letter for each column: l and r align to the side, w wraps and takes the spare width, g is a gap.

    A row whose first cell is empty continues the one above it.
    """

    kind: ClassVar = "table"
    columns: str
    header: list[Rich]
    rows: list[list[Rich]]
    weights: list[int] = field(default_factory=list)  # by which the w columns share the width
    air: float = 0  # further room between the columns, in characters


@dataclass(frozen=True, slots=True)
class Figure:
    kind: ClassVar = "figure"
    svg: str
    caption: str


@dataclass(frozen=True, slots=True)
class Line:
    """One step. A line may break between the parts of its equation."""

    description: str
    clause: str
    equation: Rich


@dataclass(frozen=True, slots=True)
class Derivation:
    kind: ClassVar = "derivation"
    lines: list[Line]


@dataclass(frozen=True, slots=True)
class Values:
    """Given values in two columns. A source stands once for the run of values that it gave."""

    kind: ClassVar = "values"
    title: str
    columns: list[list[Line]]


@dataclass(frozen=True, slots=True)
class Contents:
    kind: ClassVar = "contents"
    title: str


@dataclass(frozen=True, slots=True)
class Bullets:
    kind: ClassVar = "bullets"
    entries: list[Rich]


Block = Heading | Paragraph | Banner | Table | Figure | Derivation | Values | Contents | Bullets


@dataclass(slots=True)
class Document:
    language: Language
    title: str
    subtitle: str
    footer: str
    page_word: str
    blocks: list[Block] = field(default_factory=list)
    # Names and values, from the request's project.
    title_block: list[list[str]] = field(default_factory=list)
    header: str = ""
    first_page: int = 1


def printable(text: str) -> str:
    """Neither XML nor a font has a place for control characters."""
    return text if text.isprintable() else "".join(c if c.isprintable() or c == "\u00a0" else " " for c in text)
