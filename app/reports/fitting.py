"""Fits a table to the page, whatever the length of the caller's names. Widths are counted in characters."""

from dataclasses import replace
from math import ceil

from app.reports.document import Bar, Inline, Maths, Rich, Table

_PAGE, _ROOM, _PADDING, _SYMBOL, _BAR = 120, 22, 2, 5, 17
_MOST_ABREAST, _ROWS_ON_A_PAGE, _MOST_AIR = 4, 50, 10


def _width(cell: Rich) -> int:
    return max(map(len, "".join(map(_as_text, cell)).split("\n")))


def _as_text(item: Inline) -> str:
    if isinstance(item, Maths | Bar):
        return "x" * (_BAR if isinstance(item, Bar) else _SYMBOL)
    return item if isinstance(item, str) else item.text


def _widths(table: Table) -> list[int]:
    rows = [table.header, *table.rows] if table.header else table.rows
    return [max(map(_width, cells)) + _PADDING for cells in zip(*rows, strict=True)]


def wrapped(table: Table) -> Table:
    """The widest texts wrap, until those that do have room enough."""
    letters, widths = list(table.columns), _widths(table)
    for index in sorted(range(len(letters)), key=lambda index: -widths[index]):
        least = sum(
            min(width, _ROOM) if letter == "w" else width for letter, width in zip(letters, widths, strict=True)
        )
        if letters[index] == "l" and widths[index] > (_ROOM if least > _PAGE else 2 * _ROOM):
            letters[index] = "w"
    return _spread(replace(table, columns="".join(letters)))


def _spread(table: Table) -> Table:
    """Figures get a part of the spare width, so that they do not crowd at the far edge."""
    widths = _widths(table)
    spare = max(_PAGE - sum(widths), 0) * ("r" in table.columns)
    weights = [min(max(width, _ROOM // 2), 2 * _ROOM) for width in widths]
    if "g" in table.columns:
        weights = [1] * len(widths)
    return replace(table, weights=weights, air=min(0.8 * spare / len(widths), _MOST_AIR))


def folded(table: Table) -> Table:
    """As many runs of rows side by side as there is room for. Each is read downwards."""
    abreast = min(_PAGE // (sum(_widths(table)) + _PADDING), _MOST_ABREAST)
    if abreast < 2:
        return wrapped(table)
    blank: list[Rich] = [[] for _ in table.columns]
    rows: list[list[Rich]] = []
    for start in range(0, len(table.rows), abreast * _ROWS_ON_A_PAGE):
        page = table.rows[start : start + abreast * _ROWS_ON_A_PAGE]
        depth = ceil(len(page) / abreast)
        page += [blank] * (depth * abreast - len(page))
        rows += [_abreast(page[index::depth]) for index in range(depth)]
    used = ceil(len(table.rows) / len(rows))
    header = _abreast([table.header] * used + [blank] * (abreast - used))
    return _spread(Table("g".join([table.columns] * abreast), header, rows))


def _abreast(rows: list[list[Rich]]) -> list[Rich]:
    gap: Rich = []
    return [cell for row in rows for cell in (gap, *row)][1:]
