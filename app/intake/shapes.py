"""What a request model expects in each field, in a form that is quick to walk."""

from dataclasses import dataclass, field
from functools import cache
from math import inf
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo
from typing_extensions import TypeAliasType

from schemas.base import MaterialMarker


@dataclass(frozen=True, slots=True)
class Shape:
    kind: Literal["object", "list", "enum", "material", "float", "int", "bool", "str"]
    fields: dict[str, "Shape"] = field(default_factory=dict)
    item: "Shape | None" = None
    choices: dict[str, str] = field(default_factory=dict)  # by their spelling_key
    lowest: float = -inf
    highest: float = inf

    def at(self, path: tuple[int | str, ...]) -> "Shape | None":
        shape: Shape | None = self
        for key in path:
            shape = shape and (shape.item if isinstance(key, int) else shape.fields.get(key))
        return shape


def spelling_key(choice: str) -> str:
    return "".join(filter(str.isalnum, choice)).casefold()


@cache
def shape_of(model: type[BaseModel]) -> Shape:
    return Shape("object", {name: _shape(info.annotation, info.metadata) for name, info in model.model_fields.items()})


def _shape(annotation: Any, metadata: list[Any]) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if isinstance(annotation, TypeAliasType):
        return _shape(annotation.__value__, metadata)
    if origin in (Union, UnionType):
        return _shape(next(option for option in arguments if option is not NoneType), metadata)
    if origin is Annotated:
        extras = [
            entry for extra in arguments[1:] for entry in (extra.metadata if isinstance(extra, FieldInfo) else [extra])
        ]
        return _shape(arguments[0], metadata + extras)
    if origin is list:
        return Shape("list", item=_shape(arguments[0], []))
    if origin is Literal:
        return Shape("enum", choices={spelling_key(choice): choice for choice in arguments})
    if issubclass(annotation, BaseModel):
        return shape_of(annotation)
    if MaterialMarker in metadata:
        return Shape("material")
    lowest = next((entry.ge for entry in metadata if hasattr(entry, "ge")), -inf)
    highest = next((entry.le for entry in metadata if hasattr(entry, "le")), inf)
    return Shape(annotation.__name__, lowest=lowest, highest=highest)
