"""Writes a building's schedules as a workbook. Each cell is written by its type, so no text can become a formula."""

from datetime import datetime
from io import BytesIO

from xlsxwriter import Workbook

from app.reports import phrases
from app.reports.building.house import House
from app.reports.building.schedules import Column, Schedule, Value, every_schedule
from app.reports.writer import VERDICTS, Writer
from schemas.building import BuildingRequest
from schemas.building_results import BuildingResponse
from services.proof.text import Language, Text

# The same request gives the same bytes.
_CREATED = datetime(2000, 1, 1)
_WIDEST = 60


def write_workbook(request: BuildingRequest, answer: BuildingResponse, language: Language) -> bytes:
    house, say, content = House(request, answer), Writer(language).say, BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"created": _CREATED})
        bold, words = book.add_format({"bold": True, "bottom": 1}), book.add_format({"num_format": "@"})
        numbers = [book.add_format({"num_format": f"{0:.{decimals}f}"}) for decimals in range(4)]
        for title, columns, rows in (_summary(house), *every_schedule(house)):
            sheet = book.add_worksheet(say(title))
            for x, column in enumerate(columns):
                sheet.write_string(0, x, say(column.title), bold)
                width = len(say(column.title)) + 2
                for y, value in enumerate((row[x] for row in rows), start=1):
                    if isinstance(value, str):
                        sheet.write_string(y, x, _literal(say(value)), words)
                        width = max(width, len(say(value)))
                    elif value is not None:
                        sheet.write_number(y, x, value, numbers[3 if column.decimals is None else column.decimals])
                sheet.set_column(x, x, min(max(width, 8), _WIDEST) + 2)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, len(rows), len(columns) - 1)
    return content.getvalue()


def _literal(text: str) -> str:
    """XlsxWriter takes a string between these tags for markup of its own."""
    return text + " " if text.startswith("<r>") and text.endswith("</r>") else text


def _summary(house: House) -> Schedule:
    """A schedule must not travel without its verdict."""
    request, answer = house.request, house.answer
    rows: list[list[Value]] = [[Text("Title", "Bezeichnung"), request.label]]
    rows += [[name, value] for name, value in phrases.project(request.project)]
    rows += [
        [Text("Code", "Norm"), phrases.CODES[request.code]],
        [Text("Verdict", "Ergebnis"), VERDICTS[answer["verdict"]]],
        ["η", answer.get("utilisation")],
        [Text("Governing", "Maßgebend"), house.title(answer.get("governing", ""))],
    ]
    broken, missing = Text("Broken rule", "Verletzte Regel"), Text("Not proved", "Nicht nachgewiesen")
    rows += [[broken, entry["title"]] for entry in answer["detailing"] if not entry["ok"]]
    rows += [[missing, note["message"]] for note in answer["not_checked"] if note.get("required")]
    rows += [[Text("Warning", "Warnung"), note["message"]] for note in answer["warnings"]]
    rows += [["Tafelwerk", answer["meta"]["version"]], ["SHA-256", answer["meta"]["input_sha256"]]]
    columns = [Column(Text("Item", "Angabe")), Column(Text("Value", "Wert"))]
    return Schedule(Text("Summary", "Übersicht"), columns, rows)
