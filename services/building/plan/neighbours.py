"""Finds the members near a line, in a time that does not grow with the building."""

from collections.abc import Sequence
from typing import Generic, TypeVar

import numpy as np
import shapely

from services.building.plan.model import Member

M = TypeVar("M", bound=Member)
_REACH = 1100


class Neighbours(Generic[M]):
    def __init__(self, members: Sequence[M]) -> None:
        self._members = members
        self._tree = shapely.STRtree(_boxes(members, 0))

    def of(self, members: Sequence[Member]) -> dict[Member, list[M]]:
        """For each, in their own order; some may be further off than a wall is thick."""
        found: dict[Member, list[M]] = {member: [] for member in members}
        for asking, near in sorted(self._tree.query(_boxes(members, _REACH)).T.tolist()):
            found[members[asking]].append(self._members[near])
        return found


def _boxes(members: Sequence[Member], margin: float) -> np.ndarray:
    ends = np.array([(*member.line.start, *member.line.end) for member in members]).reshape(-1, 2, 2)
    return np.asarray(shapely.box(*(ends.min(axis=1) - margin).T, *(ends.max(axis=1) + margin).T))
