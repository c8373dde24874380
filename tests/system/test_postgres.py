"""On a throwaway cluster of a real PostgreSQL."""

import os
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

import psycopg
import pytest
from alembic import command
from sqlalchemy import MetaData, NullPool, create_engine

from app.database.connection import DatabaseUnavailable, alembic_config
from app.database.store import load_catalogue
from scripts.server import TAFELWERK, free_port, serving
from tests.processes import start_together
from tests.support import ROOT, catalogue, changed, example

pytestmark = pytest.mark.system


class Cluster:
    def __init__(self, folder):
        self.folder, self.port = folder, free_port()
        self.url = f"postgresql://tafelwerk:s3cret@127.0.0.1:{self.port}/postgres"
        # PostgreSQL refuses to run as root.
        self.user = "nobody" if os.geteuid() == 0 else None
        if self.user:
            shutil.chown(folder, self.user)
        (folder / "password").write_text("s3cret")
        self.run(
            "initdb",
            "-U",
            "tafelwerk",
            "--pwfile",
            "password",
            "-A",
            "scram-sha-256",
            "-E",
            "UTF8",
            "--no-locale",
            "--no-sync",
        )
        self.run("pg_ctl", "start", "-w", "-l", "log", "-o", f"-p {self.port} -h 127.0.0.1 -k {folder} -F")

    def run(self, program, *words, check=True):
        debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{program}"))
        command = [debian[-1] if debian else program, "-D", "data", *words]
        subprocess.run(command, cwd=self.folder, user=self.user, check=check, capture_output=True, timeout=120)

    def sql(self, statement):
        with psycopg.connect(self.url, autocommit=True) as connection:
            cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else None

    def stop(self):
        self.run("pg_ctl", "stop", "-m", "immediate", check=False)


@pytest.fixture
def cluster():
    with TemporaryDirectory() as folder:
        cluster = Cluster(Path(folder))
        yield cluster
        cluster.stop()


@pytest.mark.parametrize("isolation", ["read committed", "repeatable read", "serializable"])
def test_processes_that_start_together_migrate_once(cluster, isolation):
    cluster.sql(f"ALTER DATABASE postgres SET default_transaction_isolation = '{isolation}'")
    assert start_together(cluster.url) == {catalogue().version}


def test_another_applications_version_table_is_left_alone(cluster):
    cluster.sql("CREATE TABLE alembic_version AS SELECT '0002' AS version_num")
    assert start_together(cluster.url) == {load_catalogue(cluster.url).version} == {catalogue().version}
    assert cluster.sql("SELECT * FROM alembic_version") == [("0002",)]


def test_a_database_of_the_released_format_opens_whole_and_takes_the_new_values(cluster, tmp_path):
    stored = f"sqlite:///{shutil.copy(ROOT / 'tests/fixtures/materials-0002.db', tmp_path)}"
    source = create_engine(stored, poolclass=NullPool)
    target = create_engine(cluster.url.replace("postgresql", "postgresql+psycopg"), poolclass=NullPool)
    with source.connect() as old, target.begin() as new:
        config = alembic_config(new)
        config.attributes["version_table"] = "alembic_version"
        command.upgrade(config, "0002")
        (released := MetaData()).reflect(old)
        new.exec_driver_sql("TRUNCATE material, alembic_version CASCADE")
        for table in released.sorted_tables:
            new.execute(table.insert(), old.execute(table.select()).mappings().all())
    assert start_together(cluster.url) == {load_catalogue(stored).version}
    assert cluster.sql("SELECT * FROM alembic_version") == [("0003",)]
    words = [TAFELWERK, "materials", "import", ROOT / "examples/materials/boards.csv"]
    subprocess.run(words, env=os.environ | {"TAFELWERK_DATABASE_URL": cluster.url}, check=True)
    found = load_catalogue(cluster.url).by_name
    assert found["Außenplatte"].grades[0].values["embedment_d_exponent"] == -0.375
    assert found["Lärche C24"].grades[0].values["rho_k_kg_per_m3"] == 385


def test_replicas_answer_alike_and_outlive_the_database(cluster, client):
    settings, wall = {"TAFELWERK_DATABASE_URL": cluster.url}, example("wall-racking")
    with ExitStack() as stack, ThreadPoolExecutor() as pool:
        replicas = list(
            pool.map(stack.enter_context, [serving(settings=settings), serving("--workers", "2", settings=settings)])
        )
        cluster.stop()
        with pytest.raises(DatabaseUnavailable):
            load_catalogue(cluster.url)
        answers = {replica.client.post("/wall/racking", json=wall).content for replica in replicas}
        assert answers == {client.post("/wall/racking", json=wall).content}
        assert [replica.client.get("/materials/C24").status_code for replica in replicas] == [200, 200]


def test_imported_materials_count_from_the_next_start(cluster):
    settings = {"TAFELWERK_DATABASE_URL": cluster.url}
    wall = changed(example("wall-racking"), {"wall/frame/material": "Lärche C24"})
    with serving(settings=settings) as before:
        subprocess.run(
            [TAFELWERK, "materials", "import", ROOT / "examples/materials/company.csv"],
            env=os.environ | settings,
            check=True,
        )
        assert before.client.post("/wall/racking", json=wall).status_code == 422
    with serving(settings=settings) as after:
        assert after.client.post("/wall/racking", json=wall).json()["meta"]["materials_version"] != catalogue().version


def test_a_wrong_password_is_not_printed(cluster):
    with pytest.raises(DatabaseUnavailable, match="authentication failed") as caught:
        load_catalogue(cluster.url.replace("s3cret", "wr0ng"))
    assert "wr0ng" not in str(caught.value)
