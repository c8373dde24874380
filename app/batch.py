"""Answers a batch item by item, so that neither memory nor the interpreter is held for the whole of it."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import orjson

from app.intake.answering import answer, drop_steps, read_loosely
from app.intake.decoding import parse_json
from app.operations import MEBIBYTE, OPERATIONS
from app.problems import Rejection, problem
from schemas.batch import MOST_ITEMS, BatchItem, BatchRequest
from schemas.problem import Fault
from services.basis.materials import Catalogue
from services.proof.refusal import Refusal

MOST_BYTES = 48 * MEBIBYTE
# The example wall has 28. Parsing holds the interpreter, and 48 MiB of `{}` would take gigabytes.
MOST_CONTAINERS = 1_000_000
_KINDS = {name: OPERATIONS[name.replace("_", "-")] for name in BatchItem.model_fields if name != "id"}
_COUNTED_AS = {"pass": "passed", "fail": "failed", "incomplete": "incomplete"}
_CHUNK_BYTES = MEBIBYTE


class Batch:
    def __init__(self, body: bytes, catalogue: Catalogue, summary: bool) -> None:
        """Refuses what is wrong with the batch as a whole; the faults of an item wait for its turn."""
        if body.count(b"{") + body.count(b"[") > MOST_CONTAINERS:
            raise Rejection(
                413, "body_too_large", f"A batch may hold at most {MOST_CONTAINERS} objects and lists. Split it."
            )
        data = parse_json(body)
        self._catalogue, self._summary = catalogue, summary
        self._counts = Counter(dict.fromkeys((*_COUNTED_AS.values(), "refused"), 0))
        items = data.get("items") if isinstance(data, dict) else None
        self._items: list[Any] = [items] if isinstance(items, dict) else items if isinstance(items, list) else []
        if len(self._items) > MOST_ITEMS:
            raise Refusal("/items", "too_long", f"A batch may have at most {MOST_ITEMS} items. Split it.")
        shell = {**data, "items": [{"id": "-"}]} if self._items else data
        self._label = read_loosely(BatchRequest, shell, catalogue).label

    def chunks(self) -> Iterator[bytes]:
        """The pieces of one JSON document."""
        pieces = [b"{" if self._label is None else b'{"label":' + orjson.dumps(self._label) + b",", b'"items":[']
        size = 0
        for index in range(len(self._items)):
            item, self._items[index] = self._items[index], None
            pieces += b"," if index else b"", orjson.dumps(self._answer(index, item))
            size += len(pieces[-1])
            if size > _CHUNK_BYTES:
                yield b"".join(pieces)
                pieces, size = [], 0
        yield b"".join([*pieces, b'],"counts":', orjson.dumps(self._counts), b"}"])

    def _answer(self, index: int, item: Any) -> dict[str, Any]:
        pointer = f"/items/{index}"
        given = item.get("id") if isinstance(item, dict) else None
        entry: dict[str, Any] = {"id": str(given)[:100]} if type(given) in (str, int) else {}
        try:
            kind = self._kind(item)
            pointer += f"/{kind}"
            response = answer(_KINDS[kind], item[kind], self._catalogue).response
        except Refusal as refusal:
            self._counts["refused"] += 1
            faults: list[Fault] = [{**fault, "pointer": pointer + fault["pointer"]} for fault in refusal.faults]
            return entry | {"error": problem(422, faults)}
        if self._summary:
            drop_steps(response)
        self._counts[_COUNTED_AS[response["verdict"]]] += 1
        return entry | {kind: response}

    def _kind(self, item: Any) -> str:
        shell = {key: value for key, value in item.items() if key not in _KINDS} if isinstance(item, dict) else item
        read_loosely(BatchItem, shell, self._catalogue)
        kinds = [kind for kind in _KINDS if item.get(kind) is not None]
        if len(kinds) != 1:
            raise Refusal(
                "", "conflicting_fields" if kinds else "missing", f"Give exactly one of: {', '.join(_KINDS)}."
            )
        return kinds[0]
