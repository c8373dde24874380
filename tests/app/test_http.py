import json
import re
from email import message_from_bytes
from urllib.parse import urljoin

import pytest
from fastapi.testclient import TestClient

from app.http.application import create_app
from app.settings import Settings
from tests.support import catalogue, changed, example

WALL = example("wall-racking")


def app_with(**settings):
    return TestClient(create_app(catalogue(), Settings(**{"log_level": "error"} | settings)))


def test_health_names_the_versions_in_each_answer(client):
    meta = client.post("/wall/racking", json=WALL).json()["meta"]
    assert client.get("/health").json() == {
        "status": "ok",
        "version": meta["version"],
        "materials_version": meta["materials_version"],
    }


def test_the_same_request_gives_the_same_bytes_and_another_a_different_hash(client):
    first, again, other = (
        client.post("/wall/racking", json=body) for body in (WALL, WALL, changed(WALL, {"wall/height_mm": 2501}))
    )
    assert first.content == again.content
    assert first.json()["meta"]["input_sha256"] != other.json()["meta"]["input_sha256"]
    assert first.json()["label"] == WALL["label"]


def test_summary_leaves_out_the_steps_and_nothing_else(client):
    full, summary = (client.post(f"/wall/racking?detail={detail}", json=WALL).json() for detail in ("full", "summary"))
    for holder in (full, *full["proofs"]):
        del holder["steps"]
    assert summary == full


def test_translate_adds_the_german_texts_and_changes_nothing_else(client):
    answer = client.post("/wall/racking?translate=de", json=WALL).json()
    translations = answer.pop("translations")
    assert answer == client.post("/wall/racking", json=WALL).json()
    assert translations["Sole-plate bearing"] == "Schwellenpressung"
    assert {note["message"] for note in answer["assumptions"] + answer["not_checked"]} <= set(translations)


def test_materials(client):
    assert [entry["name"] for entry in client.get("/materials?kind=osb").json()["materials"]] == [
        "OSB/2",
        "OSB/3",
        "OSB/4",
    ]
    for name in ("OSB/3", "OSB%2F3", "osb 3"):
        entry = client.get(f"/materials/{name}").json()
        assert (entry["name"], [row["f_t0_k_mpa"] for row in entry["ranges"]]) == ("OSB/3", [9.9, 9.4, 9.0])


@pytest.mark.parametrize(
    ("method", "path", "status", "code"),
    [
        ("GET", "/materials/OSB/9", 404, "unknown_material"),
        ("GET", "/materials?kind=stone", 422, "invalid_parameter"),
        ("POST", "/wall/racking?detail=some", 422, "invalid_parameter"),
        ("POST", "/wall/racking/report?lang=fr", 422, "invalid_parameter"),
        ("GET", "/wall/racking", 405, "method_not_allowed"),
        ("POST", "/materials", 405, "method_not_allowed"),
        ("GET", "/nowhere", 404, "not_found"),
    ],
)
def test_every_error_is_a_problem_document(client, method, path, status, code):
    response = client.request(method, path)
    assert (response.status_code, response.headers["content-type"]) == (status, "application/problem+json")
    assert (response.json()["status"], response.json()["errors"][0]["code"]) == (status, code)


@pytest.mark.parametrize("page", ["/docs", "/"])
def test_pages_load_nothing_from_elsewhere(client, page):
    assets = re.findall(r'(?:src|href)="([^"]+\.\w+)"', client.get(page).text)
    assert len(assets) >= 2
    assert [client.get(f"/{asset}").status_code for asset in assets if "//" not in asset] == [200] * len(assets)


def test_head_asks_for_health_without_a_key():
    response = app_with(api_keys="one").head("/health")
    assert (response.status_code, response.content) == (200, b"")


@pytest.mark.parametrize("path", ["docs/", "wall/racking/?detail=summary", "health/"])
def test_the_redirect_of_a_trailing_slash_keeps_a_proxys_prefix(client, path):
    response = client.post(f"/{path}", follow_redirects=False)
    target = urljoin(f"https://office.example/statics/{path}", response.headers["location"])
    assert (response.status_code, target) == (307, "https://office.example/statics/" + re.sub(r"/+(\?|$)", r"\1", path))
    assert client.get("/nowhere/", follow_redirects=False).status_code == 404


def test_a_report_comes_with_its_answer_if_asked(client):
    path = "/wall/racking/report?format=html"
    both = client.post(path, json=WALL, headers={"Accept": "multipart/mixed"})
    message = message_from_bytes(f"Content-Type: {both.headers['content-type']}\r\n\r\n".encode() + both.content)
    assert [(part.get_content_type(), part.get_payload(decode=True)) for part in message.get_payload()] == [
        ("application/json", client.post("/wall/racking", json=WALL).content),
        ("text/html", client.post(path, json=WALL).content),
    ]


def test_api_keys():
    client = app_with(api_keys="one, two")
    headers = ({}, {"X-API-Key": "on"}, {"X-API-Key": "two"}, {"Authorization": "Bearer one"})
    assert [client.post("/wall/racking", json=WALL, headers=given).status_code for given in headers] == [
        401,
        401,
        200,
        200,
    ]
    assert [client.get(path).status_code for path in ("/health", "/docs", "/materials", "/metrics")] == [
        200,
        200,
        401,
        401,
    ]


def test_a_list_of_keys_that_is_empty_by_mistake_is_refused():
    with pytest.raises(ValueError, match="commas"):
        Settings(api_keys=" , ")


def test_cors_is_off_until_origins_are_named(client):
    def allowed(client, origin):
        headers = {
            "Origin": origin,
            "Access-Control-Request-Method": "POST",
            "Access-Control-Request-Headers": "x-api-key,content-type",
        }
        return client.options("/wall/racking", headers=headers).headers.get("access-control-allow-origin")

    open_to_one = app_with(cors_origins="https://bim.example", api_keys="k")
    assert allowed(client, "https://bim.example") is None
    assert [allowed(open_to_one, origin) for origin in ("https://bim.example", "https://other.example")] == [
        "https://bim.example",
        None,
    ]


def test_logs_have_a_request_id_and_no_body(capsys):
    with app_with(log_level="info") as client:
        client.post("/wall/racking", json=WALL | {"label": "confidential"}, headers={"X-Request-ID": "mine-1"})
        made = client.post("/wall/racking", json={"confidential": 1}, headers={"X-Request-ID": 'a"b'}).headers[
            "x-request-id"
        ]
    log = capsys.readouterr().err
    assert [(line["request_id"], line["status"]) for line in map(json.loads, log.splitlines())] == [
        ("mine-1", 200),
        (made, 422),
    ]
    assert "confidential" not in log
    assert '"' not in made


def test_metrics_count_by_route():
    client = app_with()
    for path in ("/materials/C24", "/materials/C30", "/wp-admin"):
        client.get(path)
    client.post("/wall/racking", json=WALL)
    counts = dict(re.findall(r'_count\{route="(.*?)",status="\d+"\} (\S+)', client.get("/metrics").text))
    assert counts == {"/materials/{name:path}": "2.0", "other": "1.0", "/wall/racking": "1.0"}


def test_a_fault_of_ours_is_a_problem_document_too(monkeypatch):
    monkeypatch.setattr("app.jobs.parse_json", lambda body: 1 / 0)
    response = app_with().post("/wall/racking", json=WALL)
    assert (response.status_code, response.json()["errors"][0]["code"]) == (500, "internal_error")
    assert response.headers["x-request-id"] in response.json()["detail"]
