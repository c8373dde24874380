import hashlib
import shutil
import sqlite3
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

from app.database.connection import MIGRATIONS, DatabaseUnavailable, connect
from app.database.store import load_catalogue
from app.database.tables import metadata
from app.settings import Settings
from tests.processes import start_together
from tests.support import ROOT, catalogue

RELEASED = {
    "r0001_material_tables.py": "c574a96dc92233c5",
    "r0002_built_in_materials.py": "3b6c248c99b1ef72",
}


def test_the_migrations_make_the_tables_that_the_code_reads():
    with connect("sqlite://") as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_migration_is_never_edited(name):
    text = (MIGRATIONS / "versions" / name).read_text(encoding="utf-8")
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == RELEASED[name]


@pytest.mark.parametrize(
    "fixture", sorted((ROOT / "tests" / "fixtures").glob("materials-*.db")), ids=lambda path: path.stem
)
def test_a_database_of_every_released_format_opens_whole(fixture, tmp_path):
    """Each holds the import of examples/materials/company.csv, and from format 0003 that of boards.csv."""
    found = load_catalogue(f"sqlite:///{shutil.copy(fixture, tmp_path)}").by_name
    boards = {"Außenplatte"} if fixture.stem >= "materials-0003" else set()
    assert found.keys() == catalogue().by_name.keys() | {"Lärche C24", "Hausplatte"} | boards
    for name in boards:
        values, k_mod = found[name].grades[0].values, found[name].climates[2].k_mod
        assert (values["embedment_d_exponent"], values["loaded_edge_distance_d"], k_mod["medium"]) == (-0.375, 8, 0)
    board = found["Hausplatte"]
    assert [(grade.over_mm, grade.up_to_mm, grade.values["f_v_k_mpa"]) for grade in board.grades] == [
        (8, 15, 7.5),
        (15, 30, 7.25),
    ]
    assert (board.climates[1].k_def, board.grades[0].source) == (1.5, "Made-up approval Z-1")
    assert found["Lärche C24"].grades[0].values["rho_k_kg_per_m3"] == 385


def test_the_default_lies_in_the_users_data_folder(monkeypatch, tmp_path):
    monkeypatch.delenv("TAFELWERK_DATABASE_URL")
    monkeypatch.setattr("app.settings.user_data_path", lambda name, appauthor: tmp_path / "new folder" / name)
    assert load_catalogue(Settings().database_url).version == catalogue().version
    assert (tmp_path / "new folder" / "tafelwerk" / "materials.db").exists()


def test_processes_that_start_together_migrate_once(tmp_path):
    assert start_together(f"sqlite:///{tmp_path}/materials.db") == {catalogue().version}


def test_a_tilde_is_the_home_folder_unless_a_database_already_lies_under_that_name(tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    monkeypatch.chdir(tmp_path)
    load_catalogue("sqlite:///~/new.db")
    assert [path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*")] == ["home", "home/new.db"]
    (tmp_path / "~").mkdir()
    shutil.copy(ROOT / "tests/fixtures/materials-0002.db", tmp_path / "~" / "old.db")
    assert "Hausplatte" in load_catalogue("sqlite:///~/old.db").by_name


@pytest.mark.parametrize("theirs", ["0002", "ab12cd"])
def test_another_applications_version_table_is_left_alone(tmp_path, theirs):
    with closing(sqlite3.connect(tmp_path / "shared.db")) as connection:
        connection.executescript(f"CREATE TABLE alembic_version AS SELECT '{theirs}' AS version_num")
        assert {load_catalogue(f"sqlite:///{tmp_path}/shared.db").version for _ in range(2)} == {catalogue().version}
        assert connection.execute("SELECT * FROM alembic_version").fetchall() == [(theirs,)]


def test_a_later_format_is_left_alone(tmp_path):
    load_catalogue(url := f"sqlite:///{tmp_path}/materials.db")
    with closing(sqlite3.connect(tmp_path / "materials.db")) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(DatabaseUnavailable, match="later release"):
        load_catalogue(url)


@pytest.mark.parametrize(
    "url", ["nonsense s3cret", "postgresql://me:s3@cret@127.0.0.1/db", "nosuchdb://me:s3cret@127.0.0.1/db"]
)
def test_a_bad_url_gives_one_line_without_the_password(url):
    with pytest.raises(DatabaseUnavailable) as caught:
        load_catalogue(url)
    assert "cret" not in str(caught.value)
    assert "\n" not in str(caught.value)
