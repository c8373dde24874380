import json

import pytest
from openpyxl import load_workbook
from typer.testing import CliRunner

from app.cli.console import KINDS
from app.cli.main import cli
from app.cli.tables import describe
from app.intake.answering import answer
from scripts.server import free_port, serving
from tests.support import ROOT, changed, example

WALL = example("wall-racking")
REQUESTS = {
    "pass": WALL,
    "fail": changed(WALL, {"actions/2/horizontal_kn": 40}),
    "incomplete": changed(WALL, {"wall/hold_down": None}),
    "bad": changed(WALL, {"wall/height_mm": 2.5}),
}


def tafelwerk(*words, **options):
    return CliRunner().invoke(cli, list(map(str, words)), catch_exceptions=False, **options)


@pytest.fixture
def files(tmp_path):
    for name, request in REQUESTS.items():
        (tmp_path / f"{name}.json").write_text(json.dumps(request), encoding="utf-16")
    return {name: tmp_path / f"{name}.json" for name in (*REQUESTS, "absent")}


@pytest.mark.parametrize("kind", KINDS)
def test_every_example_passes(kind):
    result = tafelwerk("check", kind, "-", input=tafelwerk("example", kind).stdout_bytes)
    assert (result.exit_code, "pass" in result.stdout.lower()) == (0, True)


@pytest.mark.parametrize(
    ("names", "code"),
    [
        (["pass"], 0),
        (["fail"], 1),
        (["bad"], 2),
        (["absent"], 2),
        (["incomplete"], 3),
        (["incomplete", "fail", "pass"], 1),
        (["fail", "bad"], 2),
    ],
)
def test_exit_codes(files, names, code):
    assert tafelwerk("check", "wall-racking", *(files[name] for name in names)).exit_code == code


def test_the_table_shows_each_proof_and_no_control_codes():
    result = tafelwerk("check", "wall/racking", "-", input=json.dumps(WALL | {"label": "[bold]\x1b[2J"}))
    assert "sole_plate_bearing  0.70" in result.stdout
    assert "[bold] [2J" in result.stdout


def test_json_is_the_services_answer(client, files):
    assert (
        tafelwerk("check", "wall", files["pass"], "--json").stdout_bytes
        == client.post("/wall/racking", json=WALL).content + b"\n"
    )
    several = tafelwerk("check", "wall", files["fail"], files["bad"], "--json")
    assert [entry["answer"].get("verdict") for entry in json.loads(several.stdout)] == ["fail", None]
    assert "[2/2]" in several.stderr


def test_reports(files, tmp_path):
    tafelwerk("check", "wall", files["pass"], "--report", tmp_path / "one.pdf")
    tafelwerk("check", "wall", files["pass"], files["fail"], "--report", tmp_path / "each.html", "--lang", "en")
    assert (tmp_path / "one.pdf").read_bytes().startswith(b"%PDF")
    assert sorted(path.name for path in tmp_path.glob("*.html")) == ["each-fail.html", "each-pass.html"]
    assert tafelwerk("check", "wall", files["pass"], "--report", tmp_path / "no" / "folder.pdf").exit_code == 4


def test_a_building_has_a_workbook(files, tmp_path):
    house = ROOT / "examples" / "building" / "two-storey.json"
    assert tafelwerk("check", "building", house, "--report", tmp_path / "house.xlsx").exit_code == 0
    assert "Anker" in load_workbook(tmp_path / "house.xlsx").sheetnames
    assert tafelwerk("check", "wall", files["pass"], "--report", tmp_path / "wall.xlsx").exit_code == 2


def test_a_server_gives_what_the_local_calculation_gives(files, tmp_path):
    with serving(settings={"TAFELWERK_API_KEYS": "secret"}) as server:
        for name in REQUESTS:
            local = tafelwerk("check", "wall", files[name], "--json")
            remote = tafelwerk(
                "check", "wall", files[name], "--json", "--url", server.url, env={"TAFELWERK_API_KEY": "secret"}
            )
            assert (remote.exit_code, remote.stdout) == (local.exit_code, local.stdout)
        tafelwerk(
            "check", "wall", files["pass"], "--url", server.url, "--api-key", "secret", "--report", tmp_path / "far.pdf"
        )
        assert (tmp_path / "far.pdf").read_bytes().startswith(b"%PDF")
        assert tafelwerk("check", "wall", files["pass"], "--url", server.url).exit_code == 4
        server.process.terminate()
        server.process.wait(30)
        paths = [json.loads(line).get("path", "") for line in server.log.read_text().splitlines()]
    assert [paths.count(path) for path in ("/wall/racking", "/wall/racking/report")] == [len(REQUESTS) + 1, 1]
    assert tafelwerk("check", "wall", files["pass"], "--url", f"127.0.0.1:{free_port()}").exit_code == 4


@pytest.mark.parametrize("words", [("check", "roof", "-"), ("example", "roof"), ("example", "wall", "other")])
def test_unknown_names_list_the_known_ones(words):
    result = tafelwerk(*words)
    assert (result.exit_code, "Choose from" in result.stderr) == (2, True)


def test_a_report_costs_one_calculation(files, tmp_path, monkeypatch):
    calls = []
    monkeypatch.setattr("app.jobs.answer", lambda *given: calls.append(given) or answer(*given))
    result = tafelwerk("check", "wall", files["fail"], "--report", tmp_path / "one.html")
    assert (result.exit_code, len(calls)) == (1, 1)


def test_too_many_ids_for_a_report_are_refused_before_the_calculation(tmp_path, monkeypatch):
    monkeypatch.delattr("app.jobs.answer")
    house = json.dumps(example("building") | {"steps_for": list(map(str, range(21)))})
    result = tafelwerk("check", "building", "-", "--report", tmp_path / "one.html", input=house)
    assert (result.exit_code, "/steps_for" in result.stdout) == (2, True)


def test_a_failing_proof_does_not_read_as_one():
    item = {"id": "W", "wall_racking": {"verdict": "fail", "utilisation": 1.0002}}
    assert "1.001" in describe("file", {"items": [item], "counts": {}})
