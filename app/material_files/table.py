"""CSV as spreadsheets save it, read into rows by column name."""

import csv
import io
from collections.abc import Iterable
from contextlib import suppress
from difflib import get_close_matches
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple
from unicodedata import normalize

from app.intake.shapes import spelling_key
from app.material_files.columns import COLUMNS, unguarded
from app.material_files.encodings import decode_table
from services.proof.refusal import Refusal

if TYPE_CHECKING:
    from _csv import Reader

_DELIMITERS = ";,\t|"
_BY_SPELLING = {spelling_key(name): name for name in COLUMNS}
# Any other unknown heading may be a misspelt value, which must not be dropped in silence.
_REMARKS = {"remark", "remarks", "comment", "comments", "note", "notes", "bemerkung", "bemerkungen", "kommentar"}


class BadFile(Exception):
    """With one line for each fault."""

    def __init__(self, *faults: str) -> None:
        super().__init__("\n".join(" ".join(fault.splitlines()) for fault in faults))
        self.faults = faults


class Row(NamedTuple):
    number: int  # as the spreadsheet counts
    cells: dict[str, str]  # those that are filled

    def fault(self, column: str, message: str) -> str:
        return f"row {self.number}, column {column}: {message}"


def read_rows(raw: bytes, encoding: str | None) -> list[Row]:
    if raw.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise BadFile("This is a workbook, not CSV. Save the sheet as CSV.")
    try:
        text = decode_table(raw, encoding).rstrip("\x1a\0")
    except Refusal as refusal:
        raise BadFile(str(refusal)) from None
    delimiter, start = _find_header(text)
    records = _whole_records(text, delimiter, start)
    header = _columns(records[start], start + 1)
    rows, faults = [], []
    for number, record in enumerate(records[start + 1 :], start=start + 2):
        cells = [unguarded(normalize("NFC", cell).replace("\u00a0", " ").strip()) for cell in record]
        stray = next((i for i, cell in enumerate(cells) if cell and (i >= len(header) or not header[i])), None)
        if stray is not None:
            faults.append(
                f"row {number}, column {stray + 1}: '{cells[stray][:40]}' has no heading above it. Remove it, or put "
                "quotes round a cell that holds the separator."
            )
        elif any(cells):
            rows.append(Row(number, {name: cell for name, cell in zip(header, cells, strict=False) if cell}))
    if faults:
        raise BadFile(*faults)
    return rows


def _reader(lines: Iterable[str], delimiter: str, strict: bool = False) -> "Reader":
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)


def _find_header(text: str) -> tuple[str, int]:
    """The separator is the one that gives a row with a `name` column and the most other known ones."""
    found = []
    for delimiter in _DELIMITERS:
        with suppress(csv.Error):
            for index, record in enumerate(islice(_reader(io.StringIO(text, newline=""), delimiter), 20)):
                spellings = set(map(spelling_key, record))
                if "name" in spellings:
                    found.append((len(spellings & _BY_SPELLING.keys()), -index, delimiter))
    if not found:
        raise BadFile("No row holds the column headings. One of them must be 'name'; close any quote above them.")
    _, index, delimiter = max(found, key=lambda entry: entry[:2])
    return delimiter, -index


def _whole_records(text: str, delimiter: str, header: int) -> list[list[str]]:
    """A quote that is left open takes the rows below it into its cell, up to the next quote or the file's end."""
    # The added line can only end up in a cell if that cell is never closed.
    lines = [*io.StringIO(text, newline=""), "\n"]
    reader, first_line = _reader(lines, delimiter), 0
    records: list[list[str]] = []
    try:
        for record in reader:
            own_lines, first_line = lines[first_line : reader.line_num], reader.line_num
            if len(own_lines) > 1 and len(records) > header and _holds_rows(record, delimiter, records[header]):
                raise csv.Error
            if len(own_lines) > 1:
                list(_reader(own_lines, delimiter, strict=True))
            records.append(record)
    except csv.Error:
        raise BadFile(
            f'row {len(records) + 1}: a quote (") opens a cell that is not closed in this row, or is far too long. '
            "Close it or remove it."
        ) from None
    return records


def _holds_rows(record: list[str], delimiter: str, headings: list[str]) -> bool:
    """Whether a cell's later lines look like rows: a second stray quote may close the first one neatly."""
    separators = max(2, len(headings) - 1)
    below = ["".join(cell.splitlines()[1:]) for cell in record]
    return any(text.count(delimiter) >= separators for text in below)


def _columns(record: list[str], number: int) -> list[str]:
    header, faults = [], []
    for cell in record:
        name = "remarks" if spelling_key(cell) in _REMARKS else _BY_SPELLING.get(spelling_key(cell), "")
        if cell.strip() and not name:
            nearest = get_close_matches(cell.strip().lower(), COLUMNS, n=1)
            advice = f"Did you mean {nearest[0]}?" if nearest else "`tafelwerk materials export` writes the known ones."
            faults.append(f"row {number}, column {cell.strip()[:40]}: there is no such column. {advice}")
        elif name and name in header:
            faults.append(f"row {number}, column {name}: this column appears twice. Keep one.")
        header.append(name)
    if faults:
        raise BadFile(*faults)
    return header
