"""CSV as spreadsheets save it, read into rows by column name."""

import csv
import io
import re
from difflib import get_close_matches
from typing import NamedTuple
from unicodedata import normalize

from app.intake.decoding import decode_text
from app.material_files.columns import COLUMNS, unguarded
from services.proof.refusal import Refusal

_DELIMITERS = ";,\t|"
_BY_SPELLING = {re.sub(r"[\W_]", "", name): name for name in COLUMNS}
# Any other unknown heading may be a misspelt value, which must not be dropped in silence.
_REMARKS = {"remark", "remarks", "comment", "comments", "note", "notes", "bemerkung", "bemerkungen", "kommentar"}


class BadFile(Exception):
    """With one line for each fault."""

    def __init__(self, *faults: str) -> None:
        super().__init__("\n".join(faults))


class Row(NamedTuple):
    number: int  # as the spreadsheet counts
    cells: dict[str, str]  # those that are filled

    def fault(self, column: str, message: str) -> str:
        return f"row {self.number}, column {column}: {message}"


def read_rows(raw: bytes) -> list[Row]:
    if raw.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise BadFile("This is a workbook, not CSV. Save the sheet as CSV.")
    try:
        text = decode_text(raw).rstrip("\x1a\0")
    except Refusal as refusal:
        raise BadFile(str(refusal)) from None
    records, start = _find_header(text)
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


def _spelling(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell).lower()


def _find_header(text: str) -> tuple[list[list[str]], int]:
    """The separator is the one that gives a row with a `name` column and the most other known ones."""
    found = []
    unreadable = None
    for delimiter in _DELIMITERS:
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        try:
            records = list(reader)
        except csv.Error as error:
            unreadable = f"row {reader.line_num}: this is not CSV ({error})."
            continue
        for index, record in enumerate(records[:20]):
            spellings = set(map(_spelling, record))
            if "name" in spellings:
                found.append((len(spellings & _BY_SPELLING.keys()), -index, records))
    if not found:
        raise BadFile(unreadable or "No row holds the column headings. One of them must be 'name'.")
    _, index, records = max(found, key=lambda entry: entry[:2])
    return records, -index


def _columns(record: list[str], number: int) -> list[str]:
    header, faults = [], []
    for cell in record:
        name = "remarks" if _spelling(cell) in _REMARKS else _BY_SPELLING.get(_spelling(cell), "")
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
