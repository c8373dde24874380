"""Finds changes that would break a caller. Run as a script, it records today's interface as the baseline."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from typer.main import get_command

from app.cli.main import cli
from app.settings import Settings
from scripts.write_openapi import contract

Json = dict[str, Any]
ROOT = Path(__file__).parents[1]
BASELINE = ROOT / "tests" / "contract" / "baseline.json"
_PROSE = {"description", "summary", "examples", "example", "title"}
_LOWER_BOUNDS, _UPPER_BOUNDS = ("minimum", "minLength", "minItems"), ("maximum", "maxLength", "maxItems")


def interface() -> Json:
    document = _without_prose(contract())
    settings = [f"TAFELWERK_{name.upper()}" for name in Settings.model_fields]
    names = [*settings, *_commands(get_command(cli), "tafelwerk"), *(f"error {code}" for code in error_codes())]
    return {"paths": document["paths"], "schemas": document["components"]["schemas"], "names": sorted(set(names))}


def error_codes() -> set[str]:
    """As docs/api.md lists them; a test holds that list against the source."""
    table = (ROOT / "docs" / "api.md").read_text(encoding="utf-8").split("| Code | Meaning |")[1].split("\n\n")[0]
    return {code for row in table.splitlines()[2:] for code in row.split("|")[1].split("`")[1::2]}


def _without_prose(node: Any, keys_are_names: bool = False) -> Any:
    if isinstance(node, dict):
        kept = (key for key in node if keys_are_names or key not in _PROSE)
        return {key: _without_prose(node[key], key == "properties") for key in kept}
    return [_without_prose(child) for child in node] if isinstance(node, list) else node


def _commands(command: Any, name: str) -> Iterator[str]:
    yield name
    for parameter in command.params:
        yield from (f"{name} {flag}" for flag in parameter.opts if flag.startswith("--"))
        if parameter.envvar:
            yield parameter.envvar
    for word, below in getattr(command, "commands", {}).items():
        yield from _commands(below, f"{name} {word}")


def breaking_changes(old: Json, new: Json) -> list[str]:
    comparison = _Comparison(old["schemas"], new["schemas"])
    found = [f"{name} is gone" for name in old["names"] if name not in new["names"]]
    for path, methods in old["paths"].items():
        for method, operation in methods.items():
            current = new["paths"].get(path, {}).get(method)
            found += (
                comparison.operation(operation, current, f"{method} {path}")
                if current
                else [f"{method} {path} is gone"]
            )
    return found


class _Comparison:
    def __init__(self, old: Json, new: Json) -> None:
        self._old, self._new = old, new
        self._seen: set[tuple[str, bool]] = set()

    def operation(self, old: Json, new: Json, where: str) -> Iterator[str]:
        if old["operationId"] != new["operationId"]:
            yield f"{where} has another operation id"
        yield from self._schema(_parameters(old), _parameters(new), f"{where} parameters", sent=True)
        yield from self._content(old.get("requestBody", {}), new.get("requestBody", {}), where, sent=True)
        for status, response in old["responses"].items():
            yield from self._content(response, new["responses"].get(status, {}), f"{where} {status}", sent=False)

    def _content(self, old: Json, new: Json, where: str, sent: bool) -> Iterator[str]:
        for media_type, body in old.get("content", {}).items():
            current = new.get("content", {}).get(media_type)
            yield from (
                self._schema(body["schema"], current["schema"], where, sent)
                if current
                else [f"{where} {media_type} is gone"]
            )

    def _schema(self, old: Json, new: Json, where: str, sent: bool) -> Iterator[str]:
        """`sent` is true for what the caller sends, and false for what it reads."""
        for key in ("$ref", "type", "default"):
            if old.get(key) != new.get(key):
                yield f"{where} has another {key}"
                return
        if "$ref" in old:
            name = old["$ref"].rpartition("/")[2]
            if (name, sent) not in self._seen:
                self._seen.add((name, sent))
                yield from self._schema(self._old[name], self._new[name], name, sent)
            return
        if "enum" in new:
            yield from (
                f"{where} lost the value {value}" for value in old.get("enum", ["(any)"]) if value not in new["enum"]
            )
        if sent:
            narrowed = [key for key in _LOWER_BOUNDS if key in new and new[key] > old.get(key, float("-inf"))]
            narrowed += [key for key in _UPPER_BOUNDS if key in new and new[key] < old.get(key, float("inf"))]
            yield from (f"{where} has a narrower {key}" for key in narrowed)
        before, after = set(old.get("required", ())), set(new.get("required", ()))
        changed = after - before if sent else (before - after) & new.get("properties", {}).keys()
        yield from (f"{where}.{name} has become {'required' if sent else 'optional'}" for name in sorted(changed))
        for name, field in old.get("properties", {}).items():
            current = new["properties"].get(name)
            yield from self._schema(field, current, f"{where}.{name}", sent) if current else [f"{where}.{name} is gone"]
        if "items" in old:
            yield from self._schema(old["items"], new["items"], f"{where}[]", sent)


def _parameters(operation: Json) -> Json:
    listed = operation.get("parameters", [])
    required = [parameter["name"] for parameter in listed if parameter.get("required")]
    return {"properties": {parameter["name"]: parameter["schema"] for parameter in listed}, "required": required}


if __name__ == "__main__":
    today = interface()
    if BASELINE.exists() and (broken := breaking_changes(json.loads(BASELINE.read_bytes()), today)):
        raise SystemExit("The baseline stays as it is, because these changes break it:\n" + "\n".join(broken))
    sections = [
        f'"{key}": {{\n'
        + ",\n".join(f"{json.dumps(name)}: {json.dumps(entry)}" for name, entry in today[key].items())
        + "\n}"
        for key in ("paths", "schemas")
    ]
    BASELINE.write_text("{\n" + ",\n".join([*sections, '"names": ' + json.dumps(today["names"], indent=0)]) + "\n}\n")
