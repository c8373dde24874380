"""A building's report and workbook, read back as their reader sees them."""

import io
import json
import re
from functools import cache
from math import cos, radians, sin

import pytest
from openpyxl import load_workbook
from pytest import approx

from app.intake.answering import answer
from app.reports.compose import MEDIA_TYPES, compose, render
from app.reports.document import Figure, Heading, Paragraph, Table, Values
from app.reports.families import families
from tests.pdfs import bookmarks_of, pages_of, right_edges, text_of
from tests.report_houses import HOUSES
from tests.support import OPERATIONS, by_id, catalogue, changed, example, example_answer

REQUESTS = {name: example("building", name) for name in ("two-storey", "family-house", "five-storey")} | HOUSES
TURNED = "turned, with a core and a hipped roof"


def answer_to(request):
    return answer(OPERATIONS["building"], request, catalogue())


@cache
def answered(name):
    return answer_to(HOUSES[name]) if name in HOUSES else example_answer("building", name)


@cache
def pdf(name):
    return render("building", *answered(name), "de", "pdf")


def part(name, heading, kind):
    """The blocks of one kind under the headings that start so, in English."""
    found, level = [], None
    for block in compose("building", *answered(name), "en").blocks:
        if isinstance(block, Heading):
            level = block.level if block.text.startswith(heading) else level if level and block.level > level else None
        elif level and isinstance(block, kind):
            found.append(block)
    return found


def rows_of(table):
    """Numbers as numbers, and a folded table unfolded."""

    def read(cell):
        text = "".join(item if isinstance(item, str) else getattr(item, "text", "") for item in cell).replace("−", "-")
        return float(text) if re.fullmatch(r"-?[\d.]+", text) else text

    width = len(table.columns.split("g")[0])
    runs = [row[start : start + width] for start in range(0, len(table.columns), width + 1) for row in table.rows]
    return [[read(cell) for cell in run] for run in runs if any(run)]


def grouped(rows):
    groups = []
    for row in rows:
        groups += [[]] * (row[0] != "")
        groups[-1].append(row)
    return groups


def test_the_two_storey_report_is_short_and_has_contents_and_bookmarks():
    pages, marks = pages_of(pdf("two-storey")), bookmarks_of(pdf("two-storey"))
    assert len(pages) <= 20
    for title in ("Verankerungsplan", "Lasten für die Gründung", "Lastbilanz", "Lastweiterleitung", "Mengen"):
        (page,) = (page for mark, page in marks.items() if mark.endswith(title))
        assert title in pages[page]
        assert re.search(rf"Inhalt.*{title}[ .]+{page + 1}\b", pages[0])


@pytest.mark.parametrize("name", ["family-house", "five-storey", "wings under two roofs", "incomplete"])
def test_the_distribution_can_be_checked_from_its_tables(name):
    tables = part(name, "Wind on the walls of", Table)
    assert tables
    for line in (group for table in tables for group in grouped(rows_of(table))):
        here, reaction = line[0][1], line[0][5]
        loads = [row[2:5] for row in line if row[2] != ""]
        terms = [w if isinstance(u, str) else w * (other - u) / (other - here) for w, u, other in loads]
        assert sum(terms) == approx(reaction, abs=0.05, rel=0.002)
        for wall, own, together, force in (row[6:] for row in line if row[6]):
            share = re.search(r"of ([\d.]+) R", wall)
            assert force == approx(float(share[1] if share else 1) * reaction * own / together, abs=0.03)


def test_a_rigid_floors_table_is_in_equilibrium():
    (table,) = part(TURNED, "Wind on the walls of", Table)
    rows, storey = rows_of(table), answered(TURNED).response["results"]["storeys"][0]
    assert [row[0] for row in rows] == ["(1) g0", "(2) g1", "(3) g2", "(4) g3", "(10) core"]
    assert sum(row[2] * row[6] for row in rows) == approx(storey["x"]["wind_shear_kn"], abs=0.03)
    assert sum(row[3] * row[7] for row in rows) == approx(storey["y"]["wind_shear_kn"], abs=0.03)


@pytest.mark.parametrize("name", REQUESTS)
def test_the_wind_on_each_level_adds_up(name):
    levels = answered(name).response["results"]["levels"][::-1]
    for axis, table in zip("xy", part(name, "Wind on the levels", Table), strict=True):
        for level, rows in zip(levels, grouped(rows_of(table)), strict=True):
            assert rows[-1][7] == approx(level[f"wind_{axis}_kn"], abs=0.005)
            assert sum(row[6] or 0 for row in rows) == approx(rows[-1][7], abs=0.02)
            assert all(row[4] * row[5] / 1000 == approx(row[6], abs=0.02) for row in rows if row[4] != "")


@pytest.mark.parametrize("name", ["family-house", TURNED])
def test_a_roofs_zones_add_up(name):
    gust = answered(name).response["results"]["gust_pressure_kn_per_m2"]
    for rows in grouped(rows_of(part(name, "Loads on roof", Table)[0])):
        assert gust * sum(c_pe * area * t for _, _, c_pe, area, t, *_ in rows) == approx(rows[-1][6], abs=0.05)


@pytest.mark.parametrize("name", ["family-house", TURNED])
def test_every_hold_down_is_drawn_and_listed(name):
    walls = answered(name).response["results"]["walls"]
    listed = [row for table in part(name, "Plan of hold-downs", Table) for row in rows_of(table)]
    assert sorted((row[1], row[3], row[4]) for row in listed) == sorted(
        (wall["id"], round(anchor["along_mm"]), round(anchor["force_kn"], 2))
        for wall in walls
        for anchor in wall["hold_downs"]
    )
    marks = [mark for plan in part(name, "Plan of hold-downs", Figure) for mark in re.findall(r">([\d.]+)<", plan.svg)]
    assert len(set(marks)) == len(listed)


def test_a_large_building_points_to_its_workbook(monkeypatch):
    monkeypatch.setattr("app.reports.building.house.MOST_WALLS_IN_FULL", 11)
    assert part("two-storey", "Handovers", Table) == part("two-storey", "Wind on the walls", Table) == []
    (note,) = part("two-storey", "Hold-downs, foundation and handovers", Paragraph)
    assert "format=xlsx" in note.content[0]
    assert [len(table.rows) for table in part("two-storey", "Members of", Table)] == [6, 4, 6, 4]


def test_a_sized_house_has_a_workbook():
    request, response = example_answer("building-design", "two-storey")
    book = load_workbook(io.BytesIO(render("building-design", request, response, "en", "xlsx")))
    assert len(sheet(book, "Anchors")) == response["results"]["hold_down_count"]


def test_every_handover_has_a_row():
    listed = [row[0] for table in part("family-house", "Handovers", Table) for row in rows_of(table)]
    assert sorted(listed) == sorted(row["member"] for row in answered("family-house").response["results"]["handovers"])


def test_each_material_has_one_entry():
    assert [block.title for block in part("family-house", "Materials", Values)] == ["C24", "OSB/3", "GL24h"]


def test_steps_brought_together_still_follow_their_inputs():
    proof = by_id(answered("family-house").response["proofs"])["drift_uls"]
    calculated = [step for step in proof["steps"] if "expression" in step]
    runs = families(calculated)
    symbols = [step["symbol"] for run in runs for step in run]
    assert (sorted(symbols), len(runs) < len(symbols)) == (sorted(step["symbol"] for step in calculated), True)
    for index, step in enumerate(step for run in runs for step in run):
        assert not step["inputs"].keys() & set(symbols[index:])


@pytest.mark.parametrize(
    ("name", "phrases"),
    [
        (TURNED, ["um 20,00°", "Walmdach", "Geländekategorie II", "nur Gewicht", "zu kurz", "Stütze column", "HD 340"]),
        ("wings under two roofs", ["Pultdach", "Flachdach", "Kniestock 800 mm", "vorgegeben, 0,8", "west/gable_1"]),
        ("incomplete", ["Satteldach", "0,3 kN/m² bis 3000 mm", "Nicht nachgewiesene Abfangungen"]),
    ],
)
def test_every_part_is_shown(name, phrases):
    text = text_of(pdf(name))
    assert [phrase for phrase in phrases if phrase not in text] == []


def test_the_first_page_names_the_project_and_what_is_missing():
    first, second, *_ = pages = pages_of(pdf("incomplete"))
    for phrase in ("Bauvorhaben Haus Müller", "afloat steht nicht", "es fehlt build_up", "design_resistance_kn"):
        assert phrase in first
    assert "Brand" not in first
    assert "Haus Müller · 2026-041 · A1 · K. Zimmer · 12.03.2026" in second
    assert f"Seite 42 / {40 + len(pages)}" in second


def test_ids_of_100_characters_stay_on_the_page():
    request = json.dumps(REQUESTS["two-storey"] | {"label": "L" * 300, "project": {"name": "P" * 200}})
    request = re.sub(
        r'"(\w-\w+|ground|upper|outer|inner|joisted)"', lambda id: json.dumps(id[1].ljust(100, "W")), request
    )
    ends = right_edges(render("building", *answer_to(json.loads(request)), "de", "pdf"), "W")
    assert len(ends) > 100 and max(ends) < 570


def sheet(book, name):
    header, *rows = book[name].values
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_the_workbook_holds_the_schedules_as_numbers(client):
    response = client.post("/building/report?format=xlsx&lang=en", json=REQUESTS[TURNED])
    assert response.headers["content-type"] == MEDIA_TYPES["xlsx"]
    assert response.content == render("building", *answered(TURNED), "en", "xlsx")
    book, results = load_workbook(io.BytesIO(response.content)), answered(TURNED).response["results"]
    assert [(row["Wall"], row["η"]) for row in sheet(book, "Walls")] == [
        (wall["id"], approx(wall.get("utilisation"))) for wall in results["walls"]
    ]
    first = sheet(book, "Anchors")[0]
    along = first["From the wall's start [mm]"]
    assert (first["No."], first["Type"], first["Resistance [kN]"]) == ("1.1", "HD 340", 33)
    assert (first["x [mm]"], first["y [mm]"]) == approx(
        (3e6 + along * cos(radians(20)), -5e6 + along * sin(radians(20))), abs=1
    )
    assert sum(row["Count"] for row in sheet(book, "Quantities, hold-downs")) == len(sheet(book, "Anchors"))
    # The floor, less its two openings.
    assert sheet(book, "Quantities, sheets")[1]["Area [m²]"] == approx(75 - 1.25 * 1.25 - 1.25 * 2)


def test_a_callers_text_stays_text_in_the_workbook():
    ids = ["=1+1", "{=SUM(A1)}", "@A1", "007", "mailto:someone", "<r><t>x</r>"]
    request = changed(
        REQUESTS["two-storey"], {"label": "=2+2"} | {f"storeys/0/walls/{n}/id": id for n, id in enumerate(ids)}
    )
    book = load_workbook(io.BytesIO(render("building", *answer_to(request), "de", "xlsx")))
    assert [row["Wand"].strip() for row in sheet(book, "Wände")[:6]] == ids
    cells = [cell for page in book for row in page.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"} and not any(cell.hyperlink for cell in cells)


def test_the_workbook_of_an_incomplete_house_says_so():
    rows = list(load_workbook(io.BytesIO(render("building", *answered("incomplete"), "de", "xlsx"))).active.values)
    assert ("Ergebnis", "unvollständig") in rows
    assert ("Nicht nachgewiesen", "Die Decke über storey_2; es fehlt build_up.") in rows


def test_only_a_building_has_a_workbook(client):
    response = client.post("/logwall/report?format=xlsx", json=example("logwall"))
    assert (response.status_code, response.json()["errors"][0]["code"]) == (422, "invalid_parameter")
