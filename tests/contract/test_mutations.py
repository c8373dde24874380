"""Random data is nearly always refused, so this changes the examples a little and reaches the calculations."""

import random

import jsonschema_rs
import pytest

from scripts.write_openapi import contract
from tests.support import EXAMPLES, OPERATIONS, audit, catalogue, example

SCHEMAS = contract()["components"]["schemas"]
CLOSED = {
    name: schema | {"additionalProperties": False} if "properties" in schema else schema
    for name, schema in SCHEMAS.items()
}
# Shear fields take most of a sizing's time, and the smaller house reaches them.
QUICKER = {("building-design", "family-house"): {"shear_fields": False}}


def _fields(value, schema):
    """Each plain field that the request has or could have: its object, its name and its schema."""
    schema = SCHEMAS[schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema
    if isinstance(value, list):
        for item in value:
            yield from _fields(item, schema["items"])
    elif isinstance(value, dict):
        for name, field in schema["properties"].items():
            resolved = SCHEMAS[field["$ref"].rpartition("/")[2]] if "$ref" in field else field
            if resolved["type"] in ("object", "array"):
                yield from _fields(value.get(name), field)
            else:
                yield value, name, resolved


def _mutate(request, schema, draw):
    owner, name, field = draw.choice(list(_fields(request, schema)))
    if "enum" in field or field["type"] == "boolean":
        owner[name] = draw.choice(field.get("enum", [True, False]))
    elif field["type"] == "string":
        owner[name] = draw.choice(list(catalogue().by_name)) if field.get("x-material") else '<b>"x"</b> #y \x00 $z$'
    else:
        low, high = field["minimum"], field["maximum"]
        near = min(max(owner.get(name, low) * draw.uniform(0.3, 2), low), high)
        owner[name] = draw.randint(low, high) if field["type"] == "integer" else draw.choice([low, high, near, near])


@pytest.mark.parametrize(("kind", "name"), EXAMPLES)
def test_changed_examples_are_answered_within_the_contract(client, kind, name):
    operation, draw = OPERATIONS[kind], random.Random(f"{kind}/{name}")
    validators = {
        status: jsonschema_rs.validator_for(
            {"$ref": f"#/components/schemas/{model}", "components": {"schemas": CLOSED}}
        )
        for status, model in ((200, operation.response.__name__), (422, "Problem"))
    }
    answered = 0
    for round_ in range(10 if operation.long else 40):
        request = example(kind, name) | QUICKER.get((kind, name), {})
        for _ in range(1 + round_ % 3):
            _mutate(request, SCHEMAS[operation.request.__name__], draw)
        response = client.post(operation.path, json=request)
        validators[response.status_code].validate(response.json())
        if response.status_code == 200:
            audit(response.json())
            answered += 1
            if answered % 4 == 1:
                assert client.post(f"{operation.path}/report?format=html", json=request).status_code == 200
    assert answered >= 3
