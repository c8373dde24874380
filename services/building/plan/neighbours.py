"""Finds the members near a line, in a time that does not grow with the building."""

from collections.abc import Sequence
from typing import Generic, TypeVar

import shapely

from services.building.geometry import Rectangle, Stretch
from services.building.plan.model import Member

M = TypeVar("M", bound=Member)
_REACH = 1100


class Neighbours(Generic[M]):
    def __init__(self, members: Sequence[M]) -> None:
        self._members = members
        ends = [(member.line.start, member.line.end) for member in members]
        self._tree = shapely.STRtree(shapely.multipoints(ends) if ends else [])

    def of(self, line: Stretch) -> list[M]:
        """In their own order; some may be further off than a wall is thick."""
        box = shapely.box(*Rectangle.around(line.start, line.end).grown(_REACH).bounds)
        return [self._members[index] for index in sorted(self._tree.query(box).tolist())]
