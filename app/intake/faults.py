"""Validation errors in the caller's terms."""

import json
from difflib import get_close_matches

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from app.intake.decoding import pointer_to
from app.intake.shapes import Shape
from schemas.problem import Fault

MOST_FAULTS = 20
_EXPECTED = {
    "float_type": "a number",
    "int_type": "a whole number",
    "bool_type": "true or false",
    "string_type": "a string",
    "list_type": "a list",
    "model_type": "a JSON object",
}


def faults_of(error: ValidationError, shape: Shape) -> list[Fault]:
    details = error.errors(include_url=False)
    # A misspelt name is the cause of the missing field, so it comes first.
    details.sort(key=lambda detail: detail["type"] != "extra_forbidden")
    faults: list[Fault] = []
    for detail in details[:MOST_FAULTS]:
        code, message = _explain(detail, shape)
        faults.append({"pointer": pointer_to(detail["loc"]), "code": code, "message": message})
    return faults


def _explain(detail: ErrorDetails, root: Shape) -> tuple[str, str]:
    kind, path, value, limits = detail["type"], detail["loc"], detail["input"], detail.get("ctx", {})
    name = next((key[:60] for key in reversed(path) if isinstance(key, str)), "The request")
    shape = root.at(path)
    if kind == "extra_forbidden" or shape is None:
        known = list((root.at(path[:-1]) or root).fields)
        nearest = get_close_matches(name.lower(), known, n=1, cutoff=0.5)
        advice = f"Did you mean {nearest[0]}?" if nearest else f"The fields here are: {', '.join(known)}."
        return "unknown_field", f"There is no field '{name}'. {advice}"
    options = f" Choose from: {', '.join(shape.choices.values())}." if shape.choices else ""
    if kind == "missing":
        return "missing", f"{name} is required.{options}"
    if kind == "literal_error":
        return "invalid_choice", f"{name} cannot be {_shown(value)}.{options}"
    if kind in ("greater_than_equal", "less_than_equal"):
        metres = name.endswith("_mm") and value < shape.lowest <= 1000 * value <= shape.highest
        hint = f" The unit is millimetres: did you mean {1000 * value:g}?" if metres else ""
        return (
            "out_of_range",
            f"{name} must be from {shape.lowest:.10g} to {shape.highest:.10g}, not {_shown(value)}.{hint}",
        )
    if kind == "finite_number":
        return "not_finite", f"{name} must be a finite number."
    if kind in ("too_long", "string_too_long"):
        return (
            "too_long",
            f"{name} may have at most {limits['max_length']} {'entries' if shape.item else 'characters'}.",
        )
    if kind in ("too_short", "string_too_short"):
        return "too_short", f"{name} needs at least {limits['min_length']} {'entries' if shape.item else 'character'}."
    if kind in _EXPECTED:
        flattened = isinstance(value, str) and value.startswith(("System.", "@{"))
        hint = " In PowerShell, use ConvertTo-Json -Depth 10." if flattened else ""
        return "wrong_type", f"{name} must be {_EXPECTED[kind]}, not {_shown(value)}.{hint}"
    return "invalid", f"{name}: {detail['msg']}."


def _shown(value: object) -> str:
    if isinstance(value, dict | list):
        return "an object" if isinstance(value, dict) else "a list"
    text = json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 60 else text[:57] + "..."
