"""What the tests share: example requests, a way to call the core, and an audit of the steps."""

import copy
import json
import math
from functools import cache, lru_cache
from pathlib import Path

import orjson
import pytest

from app.database.store import load_catalogue
from app.examples import examples_of
from app.intake.answering import answer
from app.operations import OPERATIONS
from services.proof.refusal import Refusal

ROOT = Path(__file__).parents[1]
EXAMPLES = [(kind, name) for kind in OPERATIONS for name in examples_of(kind)]
FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "sin", "cos", "radians", "pi")}
FUNCTIONS |= {"min": min, "max": max, "abs": abs}
_VOCABULARY = FUNCTIONS | {"__builtins__": {}}
REMOVE = object()

NAIL = {"type": "nail", "shank": "smooth", "d_mm": 2.7, "length_mm": 60}
STAPLE = {"type": "staple", "d_mm": 1.53, "length_mm": 50, "crown_angle_deg": 45}


@cache
def catalogue():
    return load_catalogue("sqlite://")


def example(kind, name=None):
    paths = examples_of(kind)
    return json.loads(paths[name or next(iter(paths))].read_bytes())


def changed(request, changes):
    """A copy with values set at paths such as "wall/sheathing/0/spacing_mm"."""
    request = copy.deepcopy(request)
    for path, value in changes.items():
        *parents, last = (int(key) if key.isdigit() else key for key in path.split("/"))
        node = request
        for key in parents:
            node = node[key]
        if value is REMOVE:
            del node[last]
        else:
            node[last] = copy.deepcopy(value)
    return request


def run(kind, request, changes=None):
    """The answer as a caller sees it. Every answer that a test looks at has its steps audited."""
    return audited(answer(OPERATIONS[kind], changed(request, changes or {}), catalogue()).response)


@cache
def example_answer(kind, name):
    """Request and response, calculated once for all tests. None may change them."""
    return answer(OPERATIONS[kind], example(kind, name), catalogue())


def run_example(kind, name):
    return audited(example_answer(kind, name).response)


def audited(response):
    body = orjson.dumps(response)
    result = orjson.loads(body)
    assert result == response, "a number is not finite"
    audit(result)
    return result


def refusal(kind, request, changes=None):
    """Pointer and code of the first fault."""
    with pytest.raises(Refusal) as caught:
        run(kind, request, changes)
    fault = caught.value.faults[0]
    return fault["pointer"], fault["code"]


def by_id(entries):
    return {entry["id"]: entry for entry in entries}


def eta(result, proof):
    return by_id(result["proofs"])[proof]["utilisation"]


def broken(result):
    return {entry["id"] for entry in result["detailing"] if not entry["ok"]}


def step(result, symbol, proof=None):
    steps = result["steps"] + (by_id(result["proofs"])[proof]["steps"] if proof else [])
    return next(entry["value"] for entry in steps if entry["symbol"] == symbol)


def audit(result):
    shared = _replay(result["steps"], {})
    for proof in result["proofs"]:
        known = _replay(proof["steps"], dict(shared))
        for side in ("demand", "resistance"):
            assert known[proof[side]["symbol"]] == proof[side]["value"]
        assert proof["demand"]["value"] >= 0
        assert proof["utilisation"] == proof["demand"]["value"] / proof["resistance"]["value"]
        assert proof["ok"] == (proof["utilisation"] <= 1)
    assert len(by_id(result["proofs"])) == len(result["proofs"])
    assert result.get("utilisation") == max((proof["utilisation"] for proof in result["proofs"]), default=None)
    if not all(entry["ok"] for entry in result["proofs"] + result["detailing"]):
        assert result["verdict"] == "fail"


@lru_cache(10_000)
def _compiled(expression):
    return compile(expression, "<step>", "eval")


def _replay(steps, known):
    """Evaluates each step, and holds each input against the earlier step with its symbol."""
    for entry in steps:
        symbol = entry["symbol"]
        assert symbol not in known, f"{symbol} is defined twice"
        assert entry["clause"], f"{symbol} names no source"
        for name, value in entry.get("inputs", {}).items():
            assert known.get(name) == value, f"{name} in {symbol} is not an earlier step"
        if "expression" in entry:
            value = eval(_compiled(entry["expression"]), _VOCABULARY, entry["inputs"])
            assert math.isclose(value, entry["value"], rel_tol=1e-12, abs_tol=1e-12), symbol
        known[symbol] = entry["value"]
    return known
