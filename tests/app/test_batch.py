from tests.support import OPERATIONS, changed, example

CORE = ("fastener-capacity", "wall-racking", "wall-deformation", "diaphragm", "logwall")
NAIL = example("fastener-capacity")


def test_items_get_the_answers_of_single_calls_in_order(client):
    items = [{"id": f"item {kind}", kind.replace("-", "_"): example(kind)} for kind in CORE] * 8
    answer = client.post("/batch", json={"label": "all", "items": items}).json()
    singles = [
        {"id": f"item {kind}", kind.replace("-", "_"): client.post(OPERATIONS[kind].path, json=example(kind)).json()}
        for kind in CORE
    ]
    assert answer == {
        "label": "all",
        "items": singles * 8,
        "counts": {"passed": 40, "failed": 0, "incomplete": 0, "refused": 0},
    }


def test_a_bad_item_gets_its_own_error(client):
    items = [
        {"id": "range", "fastener_capacity": changed(NAIL, {"fastener/d_mm": 99})},
        {"id": "scope", "fastener_capacity": changed(NAIL, {"service_class": 3})},
        {"id": "both", "fastener_capacity": NAIL, "logwall": {}},
        {"id": "typo", "fastner_capacity": NAIL},
        {"fastener_capacity": NAIL},
        7,
        {
            "id": 42,
            "fastener_capacity": changed(NAIL, {"head_side/material": "osb3", "design_load_n": "600"}),
            "logwall": None,
        },
    ]
    answer = client.post("/batch?detail=summary", json={"items": items}).json()
    *bad, good = answer["items"]
    assert [item["error"]["errors"][0]["pointer"] for item in bad] == [
        "/items/0/fastener_capacity/fastener/d_mm",
        "/items/1/fastener_capacity/head_side/material",
        "/items/2",
        "/items/3/fastner_capacity",
        "/items/4/id",
        "/items/5",
    ]
    assert (good["id"], good["fastener_capacity"]["verdict"], "steps" in good["fastener_capacity"]) == (
        "42",
        "fail",
        False,
    )
    assert answer["counts"] == {"passed": 0, "failed": 1, "incomplete": 0, "refused": 6}


def test_the_limit_is_ten_thousand(client):
    item = {"id": "n", "fastener_capacity": NAIL}
    assert client.post("/batch?detail=summary", json={"items": [item] * 10_000}).json()["counts"]["passed"] == 10_000
    for body, code in (({"items": [item] * 10_001}, "too_long"), ({"items": []}, "too_short"), ({}, "missing")):
        error = client.post("/batch", json=body).json()["errors"][0]
        assert (error["pointer"], error["code"]) == ("/items", code)


def test_a_flood_of_tiny_objects_is_refused_unread(client):
    """It is cut off as well, which parsing would have reported first."""
    response = client.post("/batch", content=b'{"items":[' + b"{}," * 1_000_000)
    assert (response.status_code, response.json()["errors"][0]["code"]) == (413, "body_too_large")
