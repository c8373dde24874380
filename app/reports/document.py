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


Inline = str | Maths | Bar | Mark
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
    """A letter for each column: l and r align to the side, w wraps and takes the spare width."""

    kind: ClassVar = "table"
    columns: str
    header: list[Rich]
    rows: list[list[Rich]]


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
class Bullets:
    kind: ClassVar = "bullets"
    entries: list[Rich]


Block = Heading | Paragraph | Banner | Table | Figure | Derivation | Bullets


@dataclass(slots=True)
class Document:
    language: Language
    title: str
    subtitle: str
    footer: str
    page_word: str
    blocks: list[Block] = field(default_factory=list)


def printable(text: str) -> str:
    """Neither XML nor a font has a place for control characters."""
    return text if text.isprintable() else "".join(c if c.isprintable() or c == "\u00a0" else " " for c in text)
