"""Vertical loads along a member, positive downwards. A load is a vector, with one entry for each load case."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from services.basis.codes import CategoryRow

Array = NDArray[np.float64]


class Load(NamedTuple):
    """A force that lies evenly between two distances from the member's start; at a point where they are the same."""

    start: float
    end: float
    force: Array


class Action(NamedTuple):
    """A category's alternatives. Each row of `weights` sums the load cases of one, and has a name if it needs one."""

    row: CategoryRow
    weights: Array
    names: Sequence[str]
    # Where each alternative is one load case, their columns.
    columns: slice | None = None

    def of(self, effects: Array) -> Array:
        """For each row of effects, that of each alternative."""
        return effects[:, self.columns] if self.columns else effects @ self.weights.T


class Loading(NamedTuple):
    starts: Array
    ends: Array
    forces: Array

    @classmethod
    def of(cls, loads: Iterable[Load], cases: int) -> "Loading":
        listed = list(loads)
        if not listed:
            return cls(np.zeros(0), np.zeros(0), np.zeros((0, cases)))
        starts, ends, forces = zip(*listed, strict=True)
        return cls(np.minimum(starts, ends), np.maximum(starts, ends), np.array(forces))

    def first(self, count: int) -> "Loading":
        return Loading(self.starts[:count], self.ends[:count], self.forces[:count])

    @property
    def middles(self) -> Array:
        return (self.starts + self.ends) / 2

    def total(self) -> Array:
        total: Array = self.forces.sum(axis=0)
        return total

    def between(self, start: float, end: float, margin: float = 0.0) -> "Loading":
        """What lies on a stretch, measured from its start. A point within `margin` of an end is on it in part."""
        low, high = _clipped(self.starts, start, end), _clipped(self.ends, start, end)
        spread = self.ends - self.starts > 1e-9
        inside = _clipped(np.minimum(self.starts - start, end - self.starts) / max(margin, 1e-9), 0, 1)
        part = np.where(spread, (high - low) / np.where(spread, self.ends - self.starts, 1), inside)
        kept = part > 0
        return Loading(low[kept] - start, high[kept] - start, part[kept, None] * self.forces[kept])

    def cut_at(self, x: float) -> "Loading":
        """The same loads, none of which reaches across x."""
        across = (self.starts < x) & (x < self.ends)
        before = np.where(across, (x - self.starts) / np.where(across, self.ends - self.starts, 1), 1.0)
        return Loading(
            np.concatenate([self.starts, np.full(across.sum(), x)]),
            np.concatenate([np.where(across, x, self.ends), self.ends[across]]),
            np.concatenate([before[:, None] * self.forces, (1 - before[across, None]) * self.forces[across]]),
        )

    def on_supports(self, positions: Sequence[float]) -> Array:
        """The force on each of a row of supports, by the lever rule."""
        if len(positions) == 1:
            return self.total()[None, :]
        at = np.array(positions)
        bays = (at[1:] - at[:-1])[:, None]
        ends = (np.array([self.starts, self.ends])[:, None] - at[:-1, None]) / bays
        inside, widths = _clipped(ends, 0, 1), ends[1] - ends[0]
        ramps = inside**2 / 2 + np.maximum(ends - 1, 0)
        # For each bay, the part of each load that goes to the supports beyond it.
        passed = np.zeros((len(at) + 1, len(self.starts)))
        passed[0], passed[1:-1] = 1, inside[0]
        np.divide(ramps[1] - ramps[0], widths, out=passed[1:-1], where=widths > 1e-9)
        forces: Array = (passed[:-1] - passed[1:]) @ self.forces
        return forces

    def on_ends(self, span: float) -> Array:
        """Of a simple span."""
        beyond = self.middles / span
        ends: Array = np.array([1 - beyond, beyond]) @ self.forces
        return ends

    def moments(self, sections: Sequence[float], span: float) -> Array:
        """Of a simple span."""
        x = np.array(sections)[:, None]
        passed = self._passed(x, True)
        lever = passed * (x - (self.starts + np.minimum(self.ends, x)) / 2)
        moments: Array = (x * (1 - self.middles / span) - lever) @ self.forces
        return moments

    def shears(self, sections: Sequence[float], span: float, after: bool) -> Array:
        """Just before each section, or just after it."""
        shears: Array = (1 - self.middles / span - self._passed(np.array(sections)[:, None], after)) @ self.forces
        return shears

    def _passed(self, x: Array, after: bool) -> Array:
        widths = self.ends - self.starts
        at_point = (self.starts <= x) if after else (self.starts < x)
        return np.where(widths > 0, _clipped((x - self.starts) / np.maximum(widths, 1e-12), 0, 1), at_point)

    def sag(self, x: float, span: float, bending: float, shear: float) -> Array:
        """Of a simple span with the stiffnesses EI and GA."""
        parts = self.cut_at(x)
        sag: Array = self.moments([x], span)[0] / shear
        # Two Gauss points integrate the cubic influence line exactly.
        for offset in (-(3**-0.5), 3**-0.5):
            a = parts.middles + offset * (parts.ends - parts.starts) / 2
            near, far = np.minimum(a, x), span - np.maximum(a, x)
            sag = sag + (near * far * (span**2 - near**2 - far**2) / (12 * span * bending)) @ parts.forces
        return sag


def _clipped(values: Array, low: float, high: float) -> Array:
    """np.clip takes several times as long on arrays this small."""
    return np.minimum(np.maximum(values, low), high)
