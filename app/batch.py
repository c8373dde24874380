"""Answers a batch slice by slice, so that neither memory nor a process is held for the whole of it."""

import pickle
from collections import Counter
from typing import Any, NamedTuple

import orjson

from app.intake.answering import answer, read_loosely
from app.intake.decoding import parse_json
from app.operations import MEBIBYTE, OPERATIONS
from app.problems import Rejection, problem, problem_of
from schemas.batch import MOST_ITEMS, BatchItem, BatchRequest
from schemas.problem import Fault
from services.basis.materials import Catalogue
from services.proof.refusal import Refusal

MOST_BYTES = 48 * MEBIBYTE
# The example wall has 28. Parsing holds the interpreter, and 48 MiB of `{}` would take gigabytes.
MOST_CONTAINERS = 1_000_000
_KINDS = {name: OPERATIONS[name.replace("_", "-")] for name in BatchItem.model_fields if name != "id"}
_COUNTED_AS = {"pass": "passed", "fail": "failed", "incomplete": "incomplete"}
# With steps, about a mebibyte of answers.
_SLICE_ITEMS = 32


class Slice(NamedTuple):
    start: int
    ids: list[dict[str, str]]
    # Pickled, so that the process that hands slices on need not build their objects. JSON would lose a NaN.
    items: bytes


class Answered(NamedTuple):
    """A slice's piece of the answer's JSON."""

    text: bytes
    counts: Counter[str]


class Batch(NamedTuple):
    opening: bytes
    slices: list[Slice]


def split_batch(catalogue: Catalogue, body: bytes) -> Batch:
    """Refuses what is wrong with the batch as a whole; the faults of an item wait for its turn."""
    if body.count(b"{") + body.count(b"[") > MOST_CONTAINERS:
        raise Rejection(
            413, "body_too_large", f"A batch may hold at most {MOST_CONTAINERS} objects and lists. Split it."
        )
    data = parse_json(body)
    given = data.get("items") if isinstance(data, dict) else None
    items = [given] if isinstance(given, dict) else given if isinstance(given, list) else []
    if len(items) > MOST_ITEMS:
        raise Refusal("/items", "too_long", f"A batch may have at most {MOST_ITEMS} items. Split it.")
    label = read_loosely(BatchRequest, {**data, "items": [{"id": "-"}]} if items else data, catalogue).label
    parts = {start: items[start : start + _SLICE_ITEMS] for start in range(0, len(items), _SLICE_ITEMS)}
    return Batch(
        (b"{" if label is None else b'{"label":' + orjson.dumps(label) + b",") + b'"items":[',
        [Slice(start, list(map(_id_of, part)), pickle.dumps(part)) for start, part in parts.items()],
    )


def answer_slice(catalogue: Catalogue, part: Slice, summary: bool) -> Answered:
    entries, counts = [], Counter[str]()
    for index, (id, item) in enumerate(zip(part.ids, pickle.loads(part.items), strict=True), start=part.start):
        outcome, entry = _answer(catalogue, item, f"/items/{index}", summary)
        counts[outcome] += 1
        entries.append(orjson.dumps(id | entry))
    return _joined(part, entries, counts)


def refuse_slice(part: Slice, cause: Refusal) -> Answered:
    """For items that could not be calculated, when the answer's status has long gone out."""
    entries = [orjson.dumps({**id, "error": problem_of(cause)}) for id in part.ids]
    return _joined(part, entries, Counter(refused=len(entries)))


def closing(counts: Counter[str]) -> bytes:
    return b'],"counts":' + orjson.dumps({name: counts[name] for name in (*_COUNTED_AS.values(), "refused")}) + b"}"


def answer_batch(catalogue: Catalogue, body: bytes) -> bytes:
    batch = split_batch(catalogue, body)
    pieces = [answer_slice(catalogue, part, summary=False) for part in batch.slices]
    counts = sum((piece.counts for piece in pieces), Counter[str]())
    return b"".join([batch.opening, *(piece.text for piece in pieces), closing(counts)])


def _joined(part: Slice, entries: list[bytes], counts: Counter[str]) -> Answered:
    return Answered((b"," if part.start else b"") + b",".join(entries), counts)


def _id_of(item: Any) -> dict[str, str]:
    given = item.get("id") if isinstance(item, dict) else None
    return {"id": str(given)[:100]} if type(given) in (str, int) else {}


def _answer(catalogue: Catalogue, item: Any, pointer: str, summary: bool) -> tuple[str, dict[str, Any]]:
    try:
        kind = _kind(catalogue, item)
        pointer += f"/{kind}"
        response = answer(_KINDS[kind], item[kind], catalogue, summary).response
    except Refusal as refusal:
        faults: list[Fault] = [{**fault, "pointer": pointer + fault["pointer"]} for fault in refusal.faults]
        return "refused", {"error": problem(422, faults)}
    return _COUNTED_AS[response["verdict"]], {kind: response}


def _kind(catalogue: Catalogue, item: Any) -> str:
    shell = {key: value for key, value in item.items() if key not in _KINDS} if isinstance(item, dict) else item
    read_loosely(BatchItem, shell, catalogue)
    kinds = [kind for kind in _KINDS if item.get(kind) is not None]
    if len(kinds) != 1:
        raise Refusal("", "conflicting_fields" if kinds else "missing", f"Give exactly one of: {', '.join(_KINDS)}.")
    return kinds[0]
