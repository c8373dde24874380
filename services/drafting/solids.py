"""A model as plain geometry: triangles in mm, in its world coordinates."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from schemas.ifc import ElementKind

# By triangle, corner and coordinate.
Triangles = NDArray[np.float64]
NO_TRIANGLES: Triangles = np.zeros((0, 3, 3))
# They count only where they rise above the roof.
OBJECTS = ("chimney", "proxy")
# Meshes leave hairline cracks between their triangles.
_CRACK = 0.5
_GLASS = re.compile(r"(?<!dou)glas(?!s?[ -]?(wool|woll|fib|fas|vlies|gewebe))|glaz|vitr[eéa]|\bverre\b", re.IGNORECASE)
_GLASS_WALL = re.compile(r"\bglass?[ -]?(wall|wand|fa[sçc]|partition|trennwand)|glazing|verglasung", re.IGNORECASE)


@dataclass(frozen=True, slots=True, eq=False)
class Solid:
    # Unique, which a GlobalId is not always.
    id: str
    kind: ElementKind
    triangles: Triangles
    name: str = ""
    type_name: str = ""
    # By "Set.Property".
    properties: Mapping[str, str] = field(default_factory=dict)
    # The bodies that the model cuts out of it, by their ids.
    openings: Mapping[str, Triangles] = field(default_factory=dict)
    # In plan. It decides the direction of a wall that is thicker than long.
    axis: tuple[float, float] | None = None
    # It has no shape of its own, and its parts are listed beside it.
    is_group: bool = False
    # Its openings have not been cut out of its triangles.
    is_bare: bool = False

    @property
    def is_glass(self) -> bool:
        """By its names, or by all of its materials: one layer may well be glass wool."""
        materials = (self.stated("IFC.Material") or "").split(", ")
        return bool(_GLASS_WALL.search(f"{self.type_name}; {self.name}")) or all(map(_GLASS.search, materials))

    def stated(self, name: str) -> str | None:
        """A property, named with or without its set."""
        name = name.casefold()
        found = (v for key, v in self.properties.items() if name in (key.casefold(), key.casefold().partition(".")[2]))
        return next(found, None)


class Survey(NamedTuple):
    solids: Sequence[Solid]
    # The names of the model's storeys, by their heights.
    storeys: Sequence[tuple[float, str]] = ()
    # Windows and doors that fill no opening, by their ids.
    loose_fillings: Mapping[str, Triangles] = MappingProxyType({})


def area_vectors(triangles: Triangles) -> NDArray[np.float64]:
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def silhouette(flat: NDArray[np.float64]) -> BaseGeometry:
    """The union of triangles in two coordinates."""
    shapes = np.asarray(shapely.polygons(flat))
    united = shapely.union_all(shapes[shapely.area(shapes) > 1], grid_size=0.01)
    return closed(united, _CRACK).simplify(_CRACK)


def closed(shape: BaseGeometry, reach: float) -> BaseGeometry:
    """Fills gaps of up to twice the reach."""
    return shape.buffer(reach, join_style="mitre").buffer(-reach, join_style="mitre")


def opened(shape: BaseGeometry, reach: float) -> BaseGeometry:
    """Drops parts of up to twice the reach."""
    return shape.buffer(-reach, join_style="mitre").buffer(reach, join_style="mitre")


def polygons(shape: BaseGeometry) -> list[Polygon]:
    """The largest first."""
    parts = [part for part in shapely.get_parts(shape) if isinstance(part, Polygon) and part.area]
    return sorted(parts, key=lambda part: -part.area)


def filled(shape: BaseGeometry) -> BaseGeometry:
    return shapely.union_all([Polygon(part.exterior) for part in polygons(shape)])
