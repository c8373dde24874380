import csv
import io
import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

from app.cli.main import cli
from app.database.store import load_catalogue
from app.material_files.columns import guarded, unguarded
from app.material_files.encodings import decode_table
from services.proof.refusal import Refusal
from tests.support import ROOT, catalogue

ENGLISH = (ROOT / "examples" / "materials" / "company.csv").read_text(encoding="utf-8")
BOARDS = (ROOT / "examples" / "materials" / "boards.csv").read_text(encoding="utf-8")
GERMAN = ENGLISH.replace(",", ";").replace(".", ",")


class Database:
    def __init__(self, path):
        self.url = f"sqlite:///{path}"

    def run(self, *words, input=None):
        return CliRunner().invoke(
            cli, ["materials", *words], input, {"TAFELWERK_DATABASE_URL": self.url}, catch_exceptions=False
        )

    def load(self, content):
        return self.run("import", "-", input=content.encode() if isinstance(content, str) else content)

    @property
    def catalogue(self):
        return load_catalogue(self.url)


@pytest.fixture(scope="module")
def migrated(tmp_path_factory):
    path = tmp_path_factory.mktemp("migrated") / "materials.db"
    load_catalogue(Database(path).url)
    return path


@pytest.fixture
def database(tmp_path, migrated):
    return Database(shutil.copy(migrated, tmp_path / "one.db"))


@pytest.fixture(scope="module")
def imported(tmp_path_factory):
    database = Database(tmp_path_factory.mktemp("imported") / "materials.db")
    assert database.load(ENGLISH).exit_code == 0
    return database


def test_import(imported):
    larch, board = (imported.catalogue.by_name[name] for name in ("Lärche C24", "Hausplatte"))
    assert [larch.grades[0].values[name] for name in ("f_c90_k_mpa", "f_m_k_mpa")] == [2.75, 24]
    assert [(grade.up_to_mm, grade.values["f_t90_k_mpa"]) for grade in board.grades] == [(15, 7.125), (30, 6.5)]
    assert imported.catalogue.version != catalogue().version


@pytest.mark.parametrize(
    "content",
    [
        GERMAN.replace("\n", "\r\n").encode("cp1252"),
        GERMAN.replace(";4100;", ";4.100;").encode("utf-8-sig"),
        ENGLISH.replace(",4100,", ',"4,100",').encode(),
        ENGLISH.replace(",", "\t").encode("utf-16"),
        ("Bemerkung," + ENGLISH.replace("ä", "a\u0308").replace("\n", "\nchecked,", 3)).encode(),
        ("sep=;\nUnsere Baustoffe;;\n\n" + GERMAN.replace("\n", ";;\n") + ";;;\n").encode(),
        ENGLISH.replace("name,based_on", " Name , Based On")
        .replace(",C24,", ", c24 ,")
        .replace(",osb,", ",OSB,")
        .encode(),
        GERMAN.encode("cp850"),
        ENGLISH.replace("\n", "\r").encode("mac-roman"),
    ],
    ids=["german", "german utf-8", "thousands", "unicode text", "remarks", "title and padding", "loose", "dos", "mac"],
)
def test_files_as_excel_saves_them(database, imported, content):
    assert database.load(content).exit_code == 0
    assert database.catalogue.version == imported.catalogue.version


@pytest.mark.parametrize("options", [[], ["--german"]])
def test_export_and_import_round_trip(database, tmp_path, options):
    awkward = 'name,based_on,source\n=SUM(A1),P7,"@x;+1, ""y"""\nThick,fermacell,\n'
    assert [database.load(content).exit_code for content in (ENGLISH, awkward)] == [0, 0]
    exported = database.run("export", *options).stdout_bytes
    other = Database(tmp_path / "other.db")
    assert other.load(exported).exit_code == 0
    assert (other.catalogue.version, other.run("export", *options).stdout_bytes) == (
        database.catalogue.version,
        exported,
    )
    assert "f_v_k_mpa" in other.catalogue.by_name["=SUM(A1)"].grades[0].unconfirmed
    for delimiter in ",;":
        cells = [cell for row in csv.reader(io.StringIO(exported.decode()), delimiter=delimiter) for cell in row]
        assert [cell for cell in cells if cell.lstrip().startswith(("=", "+", "-", "@"))] == []


@pytest.mark.parametrize("options", [[], ["--german"]])
def test_a_board_with_declared_values_survives_the_round_trip(database, tmp_path, options):
    assert database.load(BOARDS).exit_code == 0
    other = Database(tmp_path / "other.db")
    assert other.load(database.run("export", *options).stdout_bytes).exit_code == 0
    board = other.catalogue.by_name["Außenplatte"]
    assert other.catalogue.version == database.catalogue.version
    assert (board.grades[0].values["embedment_d_exponent"], board.climates[2].k_mod["long"]) == (-0.375, 0)


def test_a_value_that_is_scaled_out_of_its_bounds_is_refused(database):
    assert "column e_0_05_mpa" in database.load("name,based_on,e_0_mean_mpa\nSoft,C24,250").stderr


@given(st.text("=+-@';, \"a\t", max_size=8))
def test_guarding_a_text_can_be_undone(text):
    assert unguarded(guarded(text)) == text


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("7.25", "strong", "row 4, column f_v_k_mpa"),
        ("7.25", "725", "row 4, column f_v_k_mpa"),
        ("7.25", "", "row 4, column f_v_k_mpa"),
        ("7.25", "7,25", "row 4, column 21"),
        ("Lärche C24", "osb 3", "row 2, column name"),
        (",C24,", ",C99,", "row 2, column based_on"),
        ("Z-1,15,30", "Z-1,12,30", "row 4, column name"),
        ("580,0.4,0.5", "580,,0.5", "row 4, column sc1_k_mod_permanent"),
        ("f_v_k_mpa", "f_v_k", "row 1, column f_v_k"),
    ],
)
def test_one_fault_and_nothing_is_stored(database, old, new, place):
    result = database.load(ENGLISH.replace(old, new))
    assert (result.exit_code, f"{place}:" in result.stderr) == (2, True), result.stderr
    assert database.catalogue.version == catalogue().version


def test_replacing_and_removing(database):
    database.load(ENGLISH)
    assert "replaced: 1" in database.load("name,based_on\nHAUSPLATTE,OSB/4").stdout
    assert [name for name, material in database.catalogue.by_name.items() if not material.built_in] == [
        "HAUSPLATTE",
        "Lärche C24",
    ]
    assert [database.run("remove", name).exit_code for name in ("hausplatte", "Lärche C24", "C24")] == [0, 0, 2]
    assert database.catalogue.version == catalogue().version


WORDS = [
    "Lärche",
    "Hölzer",
    "Müller",
    "Modèle",
    "Fuß",
    "Außenplatte",
    "Öko",
    "Übergang",
    "Maß",
    "LÄRCHE",
    "Mélèze",
    "N/mm²",
    "kg/m³",
]


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "mac-roman"])
def test_a_code_page_is_read_rightly_or_named_as_unclear(encoding):
    words = [word for word in WORDS if word.encode(encoding, "ignore").decode(encoding) == word]
    unclear = []
    for text in [*words, " ".join(words)]:
        try:
            assert decode_table(f"name\n{text} C24".encode(encoding), None) == f"name\n{text} C24"
        except Refusal as refusal:
            assert text in str(refusal) and "line 2" in str(refusal)
            unclear.append(text)
    assert set(unclear) <= (set() if encoding == "cp1252" else {"Modèle", "Mélèze", "Fuß"})


@pytest.mark.parametrize(
    "text",
    ["„Haus“ – 5 €", "Platte® 12×6, Ø 8, 20 °C", "§ 3, l’épicéa", "Kovács", "Småland", "äöüßÄÖÜ", "BSH für €uro"],
)
def test_windows_text_stays_as_it_is(text):
    assert decode_table(text.encode("cp1252"), None) == text


def test_an_encoding_can_be_named(database):
    polish = "name,based_on\nPółka,C24\n".encode("cp1250")
    assert "--encoding" in database.load(polish).stderr
    codes = [
        database.run("import", "-", "--encoding", name, input=polish).exit_code for name in ("x", "utf8", "cp1250")
    ]
    assert (codes, "Półka" in database.catalogue.by_name) == ([2, 2, 0], True)


@pytest.mark.parametrize("last", ["", '"new', '2"', '"both"'])
def test_an_unclosed_quote_swallows_no_rows(database, last):
    result = database.load(f'name,based_on,f_c90_k_mpa,remarks\nA,C24,2.1,"old stock\nB,C24,2.2,\nC,C24,2.3,{last}')
    assert (result.exit_code, "row 2: a quote" in result.stderr) == (2, True)


def test_a_quoted_cell_may_have_several_lines(database):
    assert database.load('name,based_on,remarks\nA,C24,"old,\n""dry"", stock"\nB,C24,"x"').exit_code == 0
    assert {"A", "B"} <= database.catalogue.by_name.keys()


@pytest.mark.parametrize(
    "content",
    ["name,X\nA,1", "name,based_on\nA,X", "name,based_on,f_m_k_mpa\nA,C24,X", "name,based_on,source\nA,C24,X"],
)
def test_control_characters_do_not_reach_the_terminal(database, content):
    shown = database.load(content.replace("X", "a\x1b]0;title\x07\x9b2Jb")).output + database.run("export").output
    assert ("title" in shown, set(shown) & set("\x1b\x07\x9b")) == (True, set())


def test_another_script_is_not_read_as_western_text(database, client):
    assert "--encoding" in database.load("name,based_on\nЛиственница,C24".encode("cp1251")).stderr
    refused = client.post("/wall/racking", content='{"label": "Лиственница"}'.encode("cp1251"))
    assert refused.json()["errors"][0]["code"] == "invalid_encoding"
