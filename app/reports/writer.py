"""Builds a document in one language, from words that come in both."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from app.reports.document import (
    Bar,
    Block,
    Bullets,
    Figure,
    Heading,
    Inline,
    Mark,
    Maths,
    Paragraph,
    Rich,
    Table,
    printable,
)
from app.reports.drawings.canvas import Canvas
from app.reports.fitting import folded, wrapped
from app.reports.maths import Symbol, Typesetter, decimal, rounded
from schemas.envelope import Verdict
from services.proof.text import Language, Text, translate

Cell = Inline | float | None | Sequence[Inline]

VERDICTS: dict[Verdict, Text] = {
    "pass": Text("passes", "erfüllt"),
    "fail": Text("fails", "nicht erfüllt"),
    "incomplete": Text("incomplete", "unvollständig"),
}
_SYMBOL = re.compile(r"(?<![\w.])(\w_[A-Za-z]+(?:,\w+)*)\b")
_SCALE = Text("{caption}. Scale 1:{scale} on A4, dimensions in mm", "{caption}. Maßstab 1:{scale} auf A4, Maße in mm")


class Writer:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.typesetter = Typesetter(language)
        self.blocks: list[Block] = []
        self._depth = 0

    def say(self, text: str) -> str:
        return printable(translate(text, self.language))

    def fixed(self, value: float, decimals: int = 2) -> str:
        return decimal(f"{value:z.{decimals}f}", self.language)

    def number(self, value: float) -> str:
        return decimal(rounded(value), self.language)

    def eta(self, utilisation: float) -> str:
        """A proof that fails must not read 1.00."""
        return self.fixed(max(utilisation, 1.001), 3) if 1 < utilisation < 1.005 else self.fixed(utilisation)

    def symbol(self, name: str) -> Maths:
        return Maths(self.typesetter.symbol(name))

    def column(self, symbol: str, unit: str) -> Cell:
        return [self.symbol(symbol), "\n", f"[{unit}]"]

    def mark(self, verdict: Verdict) -> Mark:
        return Mark(self.say(VERDICTS[verdict]), verdict)

    def rating(self, utilisation: float | None) -> list[Cell]:
        """Two cells: η and its bar."""
        return [None, None] if utilisation is None else [self.eta(utilisation), Bar(utilisation)]

    def rich(self, cell: Cell) -> Rich:
        if cell is None:
            return ["–"]
        if isinstance(cell, float | int):
            return [self.fixed(cell)]
        items = [cell] if isinstance(cell, Inline) else cell
        return [self.say(item) if isinstance(item, str) and item != "\n" else item for item in items]

    def heading(self, text: str, level: int = 1) -> None:
        self.blocks.append(Heading(self.say(text), level + self._depth))

    @contextmanager
    def appendix(self, title: str) -> Iterator[None]:
        """Another whole report, one level down."""
        self.heading(title)
        self._depth += 1
        yield
        self._depth -= 1

    def paragraph(self, content: Cell, small: bool = False) -> None:
        self.blocks.append(Paragraph(self.rich(content), small))

    def table(self, columns: str, header: Sequence[Cell], rows: Iterable[Sequence[Cell]], fold: bool = False) -> None:
        """With `fold`, the rows of a narrow table stand side by side."""
        if cells := [[self.rich(cell) for cell in row] for row in rows]:
            table = Table(columns, [self.rich(cell) for cell in header], cells)
            self.blocks.append(folded(table) if fold else wrapped(table))

    def facts(self, rows: Iterable[tuple[str, Cell]]) -> None:
        self.table("lw", [], rows)

    def bullets(self, entries: Iterable[str]) -> None:
        self.blocks.append(Bullets([self.with_symbols(entry) for entry in entries]))

    def with_symbols(self, sentence: str) -> Rich:
        """Typesets symbols such as γ_G, but only in a sentence that holds no text of the caller's."""
        filled = sentence.values if isinstance(sentence, Text) else {"": ""}
        if any(isinstance(value, str) for value in (filled or {}).values()):
            return [self.say(sentence)]
        parts = _SYMBOL.split(self.say(sentence))
        return [Maths(Symbol(*part.split("_"))) if index % 2 else part for index, part in enumerate(parts)]

    def figure(self, canvas: Canvas, caption: Text) -> None:
        self.blocks.append(Figure(canvas.svg(), self.say(_SCALE.fill(caption=caption, scale=canvas.scale))))
