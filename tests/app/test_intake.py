import json

import orjson
import pytest

from app.intake.numbers import AmbiguousNumber, read_number
from tests.support import EXAMPLES, OPERATIONS, REMOVE, changed, example, example_answer

PATH = "/wall/racking"
WALL = example("wall-racking") | {"label": "Außenwand Süd – 5 €"}
TEXT = json.dumps(WALL, ensure_ascii=False)


@pytest.fixture(scope="module")
def clean(client):
    return client.post(PATH, json=WALL).content


def first_error(response, status=422):
    assert (response.status_code, response.headers["content-type"]) == (status, "application/problem+json")
    return response.json()["errors"][0]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings(client, clean, encoding):
    assert client.post(PATH, content=TEXT.encode(encoding)).content == clean


@pytest.mark.parametrize(
    "changes",
    [
        {"wall/sheathing/0/material": "osb 3", "wall/sheathing/1/material": "OSB3", "wall/frame/material": " c24"},
        {"code": "din_en_1995", "actions/2/category": "WIND", "wall/sheathing/0/fastener/type": "Nail"},
        {
            "wall/self_weight_kn_per_m": "1,06",
            "wall/length_mm": "2500",
            "service_class": "1",
            "actions/0/point_loads/0/force_kn": "3,125",
        },
        {"wall/hold_down/stiffness_n_per_mm": "10.000,0", "service_class": 1.0, "wall/edge_fastener_increase": "True"},
        {"wall/openings": None, "method": None, "own_sway": None, "materials": []},
        {"sway_ratio": 70, "drift_limits": {"final": 150}},
    ],
)
def test_loose_spellings(client, clean, changes):
    assert client.post(PATH, json=changed(WALL, changes)).content == clean


def _loosened(node, key=""):
    if isinstance(node, dict):
        return {name: _loosened(child, name) for name, child in reversed(node.items())}
    if isinstance(node, list):
        return [_loosened(child, key) for child in node]
    if isinstance(node, str):
        return (
            node.swapcase().replace("/", " ")
            if key.endswith(("material", "based_on", "category", "code", "type"))
            else node
        )
    return str(node).replace(".", ",")


@pytest.mark.parametrize(("kind", "name"), EXAMPLES)
def test_every_example_written_loosely_gives_the_same_bytes(client, kind, name):
    path, request = OPERATIONS[kind].path, example(kind, name)
    assert client.post(path, json=_loosened(request)).content == orjson.dumps(example_answer(kind, name).response)


def test_a_list_of_one_may_be_the_item_alone(client):
    side = WALL["wall"]["sheathing"][0]
    listed, alone = (client.post(PATH, json=changed(WALL, {"wall/sheathing": sides})) for sides in ([side], side))
    assert (alone.status_code, alone.content) == (200, listed.content)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("2,5", 2.5),
        (" 0.625 ", 0.625),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1 250", 1250),
        ("−3", -3),
        ("1,5E3", 1500),
        ("nan", None),
        ("1_0", None),
        ("1,2,3", None),
        ("٣", None),
    ],
)
def test_numbers(text, number):
    assert read_number(text, 30_000) == number


@pytest.mark.parametrize(("text", "largest"), [("2.500", 8), ("2,500", 30_000), ("1.875", 30_000)])
def test_ambiguous_numbers(text, largest):
    with pytest.raises(AmbiguousNumber):
        read_number(text, largest)


@pytest.mark.parametrize(
    ("changes", "pointer", "code", "advice"),
    [
        ({"wall/length_mm": "2.500"}, "/wall/length_mm", "ambiguous_number", "2.5 or 2500"),
        ({"wall/length_mm": 2.5}, "/wall/length_mm", "out_of_range", "did you mean 2500?"),
        ({"wall/length_mm": True}, "/wall/length_mm", "wrong_type", "a number"),
        ({"service_class": True}, "/service_class", "wrong_type", "a whole number"),
        ({"wall/length_mm": None}, "/wall/length_mm", "missing", "required"),
        ({"actions/2/horizontal_kn": ""}, "/actions/2/horizontal_kn", "wrong_type", "a number"),
        (
            {"wall/length_mm": REMOVE, "wall/lenght_mm": 2500},
            "/wall/lenght_mm",
            "unknown_field",
            "Did you mean length_mm?",
        ),
        ({"a~b": None}, "/a~0b", "unknown_field", "no field"),
        ({"code": REMOVE}, "/code", "missing", "DIN_EN_1995"),
        ({"code": "EC5"}, "/code", "invalid_choice", "EN_1995"),
        ({"wall/frame": "System.Collections.Hashtable"}, "/wall/frame", "wrong_type", "-Depth"),
        ({"wall/sheathing": []}, "/wall/sheathing", "too_short", "at least 1"),
        ({"wall/frame/material": "C25"}, "/wall/frame/material", "unknown_material", "C24"),
    ],
)
def test_a_fault_points_at_its_field_and_says_what_to_change(client, changes, pointer, code, advice):
    error = first_error(client.post(PATH, json=changed(WALL, changes)))
    assert (error["pointer"], error["code"]) == (pointer, code)
    assert advice in error["message"]


@pytest.mark.parametrize(
    ("body", "pointer", "code"),
    [
        (TEXT.replace("2750", "NaN"), "/wall/storey_height_mm", "not_finite"),
        (TEXT.replace("2750", "1e999"), "/wall/storey_height_mm", "not_finite"),
        (TEXT.replace("2750", "9" * 400), "/wall/storey_height_mm", "wrong_type"),
        (
            TEXT.replace('"horizontal_kn": 8', '"horizontal_kn": 80, "horizontal_kn": 8'),
            "/actions/2/horizontal_kn",
            "duplicate_key",
        ),
        (TEXT[:300], "", "invalid_json"),
        (TEXT.replace("Süd", "\\ud800"), "", "invalid_json"),
        ("[" * 100_000, "", "invalid_json"),
        ("", "", "invalid_json"),
        ("[]", "", "wrong_type"),
        ("null", "", "wrong_type"),
    ],
    ids=lambda value: value[:20],
)
def test_hostile_bodies(client, body, pointer, code):
    error = first_error(client.post(PATH, content=body.encode()))
    assert (error["pointer"], error["code"]) == (pointer, code)


def test_damaged_utf_8_is_not_taken_for_windows_1252(client):
    assert (
        first_error(client.post(PATH, content=TEXT.encode().replace(b"wand", b"w\xffnd")))["code"] == "invalid_encoding"
    )


def test_an_oversized_body_is_refused_with_or_without_its_length(client):
    padded = TEXT.encode() + b" " * 2**20
    for content in (padded, iter([padded])):
        assert first_error(client.post(PATH, content=content), 413)["code"] == "body_too_large"
