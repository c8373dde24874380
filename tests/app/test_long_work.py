"""Long work on the real server: callers that leave, a full queue, the time limit and the end of the service."""

import json
import socket
import subprocess
import sys
import time
from contextlib import suppress

import psutil
from fastapi.testclient import TestClient

from app.http.application import create_app
from app.pool.pool import Ticket
from app.settings import Settings
from scripts.server import serving
from tests.support import ROOT, catalogue, changed, example, refusal

HOUSE = example("building")
# The service, with a calculation that takes as long as a test wants: its label names a marker file.
SLOW_SERVICE = f"""
import sys
sys.path.insert(0, {str(ROOT)!r})
import app.cli.serve, app.http.calculations, tests.pool_jobs
from app.cli.main import cli
app.http.calculations.calculate = tests.pool_jobs.stay_as_told
app.cli.serve._GRACE_S = 1
cli(["serve", *sys.argv[1:]])
"""


def slow_service(**settings):
    named = {f"TAFELWERK_{name.upper()}": str(value) for name, value in settings.items()}
    return serving(command=(sys.executable, "-c", SLOW_SERVICE), settings=named)


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def start_work(server, marker):
    """The caller's connection, and the child that works for it."""
    body = json.dumps({"label": str(marker)}).encode()
    connection = socket.create_connection(("127.0.0.1", server.port), timeout=60)
    connection.sendall(
        b"POST /building HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body)
    )
    until(lambda: marker.exists() and marker.read_text())
    return connection, psutil.Process(int(marker.read_text()))


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


def test_work_stops_when_its_caller_leaves_and_when_the_service_does(tmp_path):
    with slow_service(children=1, queue_limit=0) as server:
        connection, child = start_work(server, tmp_path / "first")
        busy = server.client.post("/batch", json={})
        assert (busy.status_code, busy.headers["retry-after"], busy.json()["errors"][0]["code"]) == (503, "5", "busy")
        assert server.client.get("/health").status_code == 200
        connection.close()
        until(lambda: has_ended(child))
        connection, child = start_work(server, tmp_path / "second")
        server.process.terminate()
        with connection, connection.makefile("rb") as answer:
            assert b'"code":"shutting_down"' in answer.read()
        assert (server.process.wait(30), has_ended(child)) == (0, True)
        statuses = [line["status"] for line in map(json.loads, server.log.read_text().splitlines()) if "status" in line]
    assert statuses[-2:] == [499, 503]


def test_a_child_does_not_outlive_a_service_that_is_killed(tmp_path):
    with slow_service() as server:
        connection, child = start_work(server, tmp_path / "marker")
        with connection:
            server.process.kill()
            until(lambda: has_ended(child))


def test_the_time_limit_gives_a_problem_document_and_in_a_batch_one_for_each_item_left(monkeypatch):
    with TestClient(create_app(catalogue(), Settings(log_level="error", time_limit_s=0.001))) as client:
        response = client.post("/building", json=HOUSE)
        assert (response.status_code, response.json()["errors"][0]["code"]) == (504, "time_limit")

        class EnoughForTwoJobs(Ticket):
            """The batch's parsing and its first slice."""

            def __setattr__(self, name, value):
                super().__setattr__(name, next(allowances))

        allowances = iter([60, 60, 0])
        monkeypatch.setattr("app.pool.pool.Ticket", EnoughForTwoJobs)
        items = [{"id": str(n), "fastener_capacity": example("fastener-capacity")} for n in range(70)]
        answer = client.post("/batch", json={"items": items}).json()
    assert [item["id"] for item in answer["items"]] == [item["id"] for item in items]
    assert {item["error"]["status"] for item in answer["items"][32:]} == {504}
    assert answer["counts"] == {"passed": 32, "failed": 0, "incomplete": 0, "refused": 38}


def test_the_service_loads_no_heavy_library_and_a_child_no_web_framework():
    def loaded(modules):
        script = f"import sys, {modules}; print(*sys.modules)"
        return set(
            subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
        )

    heavy = {"numpy", "shapely", "highspy", "typst", "ifcopenshell"}
    assert loaded("app.http.application") & heavy == set()
    assert loaded("app.pool.inside, app.jobs, app.batch") & {*heavy, "fastapi", "sqlalchemy"} == set()


def test_an_id_that_cannot_exist_is_refused_before_the_calculation(monkeypatch):
    monkeypatch.delattr("services.building.check.gather_loads")
    assert refusal("building", HOUSE, {"steps_for": ["no such wall"]}) == ("/steps_for/0", "unknown_id")


def test_a_wall_of_shear_fields_is_long_work(client, monkeypatch):
    monkeypatch.delattr("app.jobs.answer")  # here, but not in a child
    wall = changed(example("wall-racking"), {"wall/racking_method": "Shear Fields"})
    for encoding in ("utf-8", "utf-16"):
        assert client.post("/wall/racking", content=json.dumps(wall).encode(encoding)).status_code in (200, 422)
    assert client.post("/wall/racking", json=example("wall-racking")).status_code == 500
