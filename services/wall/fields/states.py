"""Finds a state of equilibrium for each load, and solves as few as will do.

A state stays admissible when it is scaled down, and when further load goes straight down the studs. Most loads are
covered in that way by a heavier one.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from services.members.loading import Array
from services.wall.fields.grid import Grid
from services.wall.fields.solver import Solver

# Rounding may leave a yielding state this far above its limit.
ROUNDING = 1e-5
_SLACK = 1e-6


class Load(NamedTuple):
    force: float  # towards +x
    sign: int  # its direction, even if it is 0
    heads: Array  # on each stud, downwards
    flow: float | None  # the resistance f for its duration; None where only the elastic state is wanted
    strength: float = 1.0  # the timber's k_mod


@dataclass(frozen=True, slots=True, eq=False)
class Solved:
    index: int  # of its load
    load: Load
    elastic: Array | None
    admissible: Array | None  # the elastic state itself, if that is within the limits

    @property
    def shown(self) -> Array | None:
        return self.elastic if self.admissible is None else self.admissible


class Cover(NamedTuple):
    """A load's state is `scale` times the solved one, with what is left of its stud loads going straight down."""

    solved: Solved
    scale: float


def settle(solver: Solver, loads: Sequence[Load]) -> list[Cover]:
    covers: dict[int, Cover] = {}
    for _ in solving(solver, loads, covers):
        pass
    return [covers[index] for index in range(len(loads))]


def solving(solver: Solver, loads: Sequence[Load], covers: dict[int, Cover]) -> Iterator[Solved]:
    """One by one, the largest force first, for a caller that may have seen enough. It fills `covers`."""
    forces, signs = np.array([abs(load.force) for load in loads]), np.array([load.sign for load in loads])
    heads, strengths = np.array([load.heads for load in loads]), np.array([[x.flow or 1, x.strength] for x in loads])
    for index in np.lexsort((heads.sum(axis=1).round(3), -forces.round(3))).tolist():
        if index in covers:
            continue
        solved = _solve(solver, index, loads[index])
        covers[index] = Cover(solved, 1.0)
        yield solved
        scales = forces / (forces[index] or 1)
        covered = (signs == signs[index]) & (
            forces <= forces[index] * (strengths / strengths[index]).min(axis=1) + 1e-3
        )
        covered &= forces <= forces[index] + 1e-3
        left = heads - np.outer(scales, heads[index])
        for state in (solved.elastic, solved.admissible):
            feet = np.zeros(heads.shape[1]) if state is None else solver.grid.reactions(state)
            # A stud may lack some load where it still bears, or where its hold-down has that much to spare.
            bearing = np.outer(np.minimum(scales, 1 - scales), np.maximum(feet, 0))
            spare = bearing + np.outer(1 - scales, np.maximum(-feet, 0))
            covered &= (left + np.maximum(spare, 0) >= -_SLACK).all(axis=1)
            if solved.load.flow is None:
                break
        for other in np.flatnonzero(covered).tolist():
            if other not in covers:
                covers[other] = Cover(solved, scales.item(other))


def _solve(solver: Solver, index: int, load: Load) -> Solved:
    elastic = solver.state(load.heads, load.force)
    if elastic is None or load.flow is None or solver.fields.peak_flow(elastic) <= load.flow:
        return Solved(index, load, elastic, elastic)
    yielding = solver.state(load.heads, load.force, load.flow)
    holds = yielding is not None and solver.fields.peak_flow(yielding) <= load.flow + ROUNDING
    return Solved(index, load, elastic, yielding if holds else None)


def solved_of(covers: Sequence[Cover]) -> list[Solved]:
    return list(dict.fromkeys(cover.solved for cover in covers))


def hold_down_forces(grid: Grid, solved: Sequence[Solved]) -> list[float]:
    """At each stud, the larger of the elastic and the yielding states'."""
    feet = [grid.reactions(state) for one in solved for state in (one.elastic, one.admissible) if state is not None]
    return list((0.0 - np.min([np.zeros(len(grid.positions)), *feet], axis=0)).tolist())
