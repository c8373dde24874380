import json
import re

import pytest
import yaml

from scripts.compatibility import BASELINE, breaking_changes, error_codes, interface
from scripts.write_openapi import PATH, contract
from tests.support import ROOT

CONTRACT = contract()
POSTS = {path: methods["post"] for path, methods in CONTRACT["paths"].items() if "post" in methods}


def test_openapi_yaml_is_not_stale(client):
    assert yaml.load(PATH.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)) == CONTRACT, "run `make openapi`"
    assert client.get("/openapi.json").json() == CONTRACT


def test_nothing_in_it_breaks_a_generator():
    assert re.findall(r"oneOf|anyOf|allOf|-Input|-Output|\"null\"", json.dumps(CONTRACT)) == []


def test_every_number_in_a_request_has_bounds():
    requests = [
        schema for schema in CONTRACT["components"]["schemas"].values() if schema.get("additionalProperties") is False
    ]
    fields = [field.get("items", field) for schema in requests for field in schema["properties"].values()]
    numbers = [field for field in fields if field.get("type") in ("number", "integer")]
    assert len(numbers) > 150
    assert all("minimum" in field and "maximum" in field for field in numbers)


@pytest.mark.parametrize("path", POSTS)
def test_every_operation_has_examples_that_run(client, path):
    examples = POSTS[path]["requestBody"]["content"]["application/json"]["examples"]
    assert {client.post(path, json=example["value"]).status_code for example in examples.values()} == {200}


def test_the_docs_list_every_error_code():
    source = "".join(
        path.read_text(encoding="utf-8") for package in ("app", "services") for path in (ROOT / package).rglob("*.py")
    )
    raised = set(re.findall(r'(?:Refusal|Rejection)\(\s*[^,]+,\s*"([a-z_]+)"', source))
    assert len(raised) > 30
    assert raised <= error_codes()
    assert [code for code in error_codes() if f'"{code}"' not in source] == []


def test_nothing_breaks_the_baseline():
    assert breaking_changes(json.loads(BASELINE.read_bytes()), interface()) == []


def _field(name, field):
    return lambda today: today["schemas"][name]["properties"][field]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda new: new["paths"].pop("/logwall"), "post /logwall is gone"),
        (lambda new: new["schemas"]["Proof"]["properties"].pop("ok"), "Proof.ok is gone"),
        (lambda new: new["schemas"]["Proof"]["required"].remove("ok"), "Proof.ok has become optional"),
        (
            lambda new: new["schemas"]["Frame"]["required"].append("plate_material"),
            "Frame.plate_material has become required",
        ),
        (lambda new: _field("Wall", "length_mm")(new).update(maximum=9000), "Wall.length_mm has a narrower maximum"),
        (lambda new: _field("Wall", "length_mm")(new).update(type="integer"), "Wall.length_mm has another type"),
        (
            lambda new: _field("Wall", "stiff_support")(new).update(default=True),
            "Wall.stiff_support has another default",
        ),
        (lambda new: new["schemas"]["Shank"]["enum"].remove("square"), "Shank lost the value square"),
        (lambda new: new["paths"]["/batch"]["post"]["parameters"].clear(), "post /batch parameters.detail is gone"),
        (lambda new: new["names"].remove("tafelwerk check --json"), "tafelwerk check --json is gone"),
    ],
)
def test_the_comparison_finds_a_breaking_change(change, expected):
    old, new = (json.loads(BASELINE.read_bytes()) for _ in range(2))
    change(new)
    assert set(breaking_changes(old, new)) == {expected}


def test_additions_break_nothing():
    old, new = (json.loads(BASELINE.read_bytes()) for _ in range(2))
    new["schemas"]["Wall"]["properties"]["colour"] = {"type": "string"}
    new["schemas"]["Shank"]["enum"].append("twisted")
    _field("Wall", "length_mm")(new)["maximum"] = 90_000
    assert breaking_changes(old, new) == []
