"""The rows of many members in one array. NumPy takes as long to begin as to work through a whole storey."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from services.members.loading import Array


class Stack(NamedTuple):
    """Each member has at least one row. Its rows lie between two of the `bounds`."""

    rows: Array
    bounds: list[int]

    @classmethod
    def of(cls, members: Sequence[Array | Sequence[float]]) -> "Stack":
        return cls(np.concatenate(members), [0, *accumulate(map(len, members))])

    @classmethod
    def single(cls, rows: Array) -> "Stack":
        """One row for each member."""
        return cls(rows, list(range(len(rows) + 1)))

    def like(self, rows: Array) -> "Stack":
        return Stack(rows, self.bounds)

    def parts(self) -> list[slice]:
        return [slice(*ends) for ends in pairwise(self.bounds)]

    def sums(self) -> Array:
        sums: Array = np.add.reduceat(self.rows, self.bounds[:-1])
        return sums

    def weighted_sums(self, weights: Sequence[Sequence[float]]) -> Array:
        """`weights` has an entry for each row of each member."""
        return self.like(np.concatenate(weights)[:, None] * self.rows).sums()

    def largest(self) -> Array:
        largest: Array = np.maximum.reduceat(self.rows, self.bounds[:-1])
        return largest
