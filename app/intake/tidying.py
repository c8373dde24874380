"""Rewrites a loosely written request as the clean one that was meant. Clean requests never come here."""

from typing import Any

from app.intake.decoding import pointer_to
from app.intake.numbers import AmbiguousNumber, read_number
from app.intake.shapes import Shape, spelling_key
from schemas.problem import Fault
from services.basis.materials import Catalogue, loose

_BOOLEANS = {"true": True, "false": False, "wahr": True, "falsch": False}


class Tidier:
    """What it cannot read it leaves as it is, for validation to name."""

    def __init__(self, data: Any, catalogue: Catalogue) -> None:
        self.faults: list[Fault] = []
        self._catalogue = catalogue
        inline = data.get("materials") if isinstance(data, dict) else None
        names = [entry.get("name") for entry in _as_list(inline or [])[:100] if isinstance(entry, dict)]
        self._inline = {loose(name): name for name in names if isinstance(name, str)}

    def tidy(self, value: Any, shape: Shape, path: tuple[int | str, ...] = ()) -> Any:
        if shape.kind == "object" and isinstance(value, dict):
            return {
                key: self.tidy(child, shape.fields[key], (*path, key)) if key in shape.fields else child
                for key, child in value.items()
                if child is not None or key not in shape.fields
            }
        if shape.item and isinstance(value, list | dict):
            return [self.tidy(child, shape.item, (*path, index)) for index, child in enumerate(_as_list(value))]
        if isinstance(value, str):
            value = self._from_text(value, shape, path)
        if shape.kind == "int" and isinstance(value, float) and value.is_integer():
            return int(value)
        # Element ids arrive as numbers from Revit and spreadsheets.
        return str(value) if shape.kind == "str" and type(value) is int else value

    def _from_text(self, text: str, shape: Shape, path: tuple[int | str, ...]) -> Any:
        if shape.kind == "enum":
            return shape.choices.get(spelling_key(text), text)
        if shape.kind == "bool":
            return _BOOLEANS.get(text.strip().lower(), text)
        if shape.kind == "material":
            return self._material(text, is_base=path[-1] == "based_on")
        if shape.kind in ("float", "int"):
            try:
                number = read_number(text, shape.highest)
            except AmbiguousNumber as error:
                self.faults.append({"pointer": pointer_to(path), "code": "ambiguous_number", "message": str(error)})
                return text
            return text if number is None else number
        return text

    def _material(self, name: str, is_base: bool) -> str:
        key = loose(name)
        known = self._catalogue.by_loose_name.get(key)
        if known and (is_base or key not in self._inline):
            return known.name
        return self._inline.get(key, name)


def _as_list(value: Any) -> list[Any]:
    """PowerShell writes a list of one as the item alone."""
    return value if isinstance(value, list) else [value]
