"""The real server, as `tafelwerk serve` starts it."""

import json
import os
import re
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml
from typer.testing import CliRunner

from app.cli.main import cli
from app.settings import Settings
from scripts.server import TAFELWERK, free_port, serving
from tests.support import ROOT, example

WALL = example("wall-racking")
BATCH = {"items": [{"id": str(number), "wall_racking": WALL} for number in range(600)]}


def test_quick_calls_are_answered_while_a_batch_is_under_way():
    with serving() as server, ThreadPoolExecutor() as pool:
        with server.client.stream("POST", "/batch?detail=summary", json=BATCH) as batch:
            reading = pool.submit(batch.read)
            assert server.client.get("/health").status_code == 200
            assert server.client.post("/wall/racking", json=WALL).status_code == 200
            assert json.loads(reading.result())["counts"]["passed"] == 600
        server.process.terminate()
        server.process.wait(30)
        finished = [line["path"] for line in map(json.loads, server.log.read_text().splitlines()) if "path" in line]
    assert finished[-3:] == ["/health", "/wall/racking", "/batch"]


@pytest.mark.parametrize("workers", [1, 2])
def test_shutdown_finishes_the_work_in_hand(workers):
    with serving("--workers", str(workers)) as server:
        with server.client.stream("POST", "/batch?detail=summary", json=BATCH) as batch:
            server.process.terminate()
            assert json.loads(batch.read())["counts"]["passed"] == 600
        assert server.process.wait(30) == 0
        lines = list(map(json.loads, server.log.read_text().splitlines()))
    assert {line["level"] for line in lines} == {"info"}
    assert f"http://127.0.0.1:{server.port}" in str(lines)


def test_kubernetes_address_of_a_service_is_not_taken_for_the_port(monkeypatch):
    ports = []
    monkeypatch.setattr("uvicorn.run", lambda app, port, **_: ports.append(port))
    monkeypatch.setattr("signal.signal", lambda *_: None)
    values = ("tcp://127.0.0.1:80", "8080", "", "eighty", "70000")
    codes = [CliRunner().invoke(cli, ["serve"], env={"TAFELWERK_PORT": value}).exit_code for value in values]
    assert (ports, codes) == ([8000, 8080, 8000], [0, 0, 0, 2, 2])


def test_compose_passes_on_every_setting():
    service = yaml.safe_load((ROOT / "compose.yaml").read_bytes())["services"]["tafelwerk"]
    names = {f"TAFELWERK_{name.upper()}" for name in (*Settings.model_fields, "workers")}
    assert names == {name for name, value in service["environment"].items() if value.startswith(f"${{{name}:-")}


def test_metrics_add_up_over_the_workers():
    with serving("--workers", "2") as server:
        for _ in range(20):
            server.client.post("/wall/racking", json=WALL, headers={"Connection": "close"})
        # A request is counted just after its answer has left, so the last one may not show yet.
        assert re.search(r'_count\{route="/wall/racking",status="200"\} (19|20)\.0', server.client.get("/metrics").text)


def test_a_body_declared_too_large_is_refused_before_it_is_sent():
    with serving() as server, socket.create_connection(("127.0.0.1", server.port), timeout=30) as connection:
        connection.sendall(b"POST /batch HTTP/1.1\r\nHost: localhost\r\nContent-Length: 999999999\r\n\r\n")
        assert connection.recv(1000).startswith(b"HTTP/1.1 413")


def test_an_unreachable_database_gives_one_line_without_the_password():
    url = f"postgresql://me:s3cret@127.0.0.1:{free_port()}/materials"
    result = subprocess.run(
        [TAFELWERK, "serve"],
        env=os.environ | {"TAFELWERK_DATABASE_URL": url},
        capture_output=True,
        text=True,
        timeout=60,
    )
    (line,) = (result.stdout + result.stderr).splitlines()
    assert (result.returncode, "s3cret" in line, "me:***@127.0.0.1" in line) == (4, False, True)
