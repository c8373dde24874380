"""A wall's cells and ribs, and their equilibrium as matrices. In N and mm; tension is positive.

The unknowns are one vector: the flow q of each cell, the force F, the bearing force C of each stud, the force Z of each
hold-down, the pressure D of each butt joint and the force T of each strap. Every rib force is linear in it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

import numpy as np

from services.members.loading import Array
from services.proof.refusal import Refusal
from services.wall.fields.blocking import Row, Void

# The solver's time grows with the cube of their number.
MOST_CELLS = 250


class Cell(NamedTuple):
    """Between two studs, from one horizontal rib to the next."""

    bay: int
    bottom: float
    top: float


class Rail(NamedTuple):
    """A horizontal rib from one stud to another: the top plate, or a run of sills, heads and blocking."""

    level: float
    first: int
    last: int


class Butt(NamedTuple):
    """Where a stud interrupts a rail."""

    rail: int
    stud: int
    strap: Row | None


class Unknowns(NamedTuple):
    q: slice
    force: slice
    bearing: slice
    anchors: slice
    butts: slice
    straps: slice


@dataclass(frozen=True, slots=True)
class Grid:
    positions: Sequence[float]
    height: float
    anchors: Sequence[int]
    cells: list[Cell]
    rails: list[Rail]  # the top plate is the last
    butts: list[Butt]
    at: Unknowns
    couple: Array  # the load on each stud's head from a unit force that acts above the wall
    stud_levels: list[list[float]]  # the nodes of each stud, from its foot
    stud_forces: list[Array]  # a row for each node
    rail_forces: list[Array]
    # Times the unknowns, the first rows give the load on each stud's head, and the others give 0.
    equations: Array

    @property
    def size(self) -> int:
        return len(self.equations[0])

    @property
    def straps(self) -> list[Butt]:
        return [butt for butt in self.butts if butt.strap]

    def width(self, bay: int) -> float:
        return self.positions[bay + 1] - self.positions[bay]

    def reactions(self, state: Array) -> Array:
        """C − Z of each stud."""
        feet = state[self.at.bearing].copy()
        feet[list(self.anchors)] -= state[self.at.anchors]
        return feet

    def misfit(self, state: Array, heads: Array) -> float:
        """The largest force that is out of balance."""
        sums = self.equations @ state
        sums[: len(heads)] -= heads
        return float(np.abs(sums).max())


def grid_of(
    positions: Sequence[float],
    height: float,
    lever_arm: float,
    voids: dict[int, Void],
    rows: Sequence[Row],
    anchors: Sequence[int],
) -> Grid:
    studs, length = len(positions), positions[-1] - positions[0]
    cells, rails = _cells_and_rails(studs - 1, height, voids, rows)
    if len(cells) > MOST_CELLS:
        raise Refusal(
            "/wall/blocking",
            "too_long",
            f"Studs and blocking make {len(cells)} cells; {MOST_CELLS} is the limit. Use fewer, or split the wall.",
        )
    butts = [
        Butt(number, stud, _strap(rows, rail.level, stud))
        for number, rail in enumerate(rails[:-1])
        for stud in range(rail.first + 1, rail.last)
    ]
    counts = len(cells), 1, studs, len(anchors), len(butts), sum(butt.strap is not None for butt in butts)
    at = Unknowns(*[slice(*ends) for ends in pairwise(accumulate(counts, initial=0))])
    size, widths = sum(counts), np.diff(positions)
    bays, bottoms, tops = np.array(cells).T
    levels, stud_forces = [], []
    for stud in range(studs):
        side = (bays == stud) * 1.0 - (bays == stud - 1)
        nodes = sorted({0.0, height, *bottoms[side != 0].tolist(), *tops[side != 0].tolist()})
        forces = np.zeros((len(nodes), size))
        forces[:, at.q] = -side * np.clip(np.array(nodes)[:, None] - bottoms, 0, tops - bottoms)
        forces[:, at.bearing.start + stud] = -1
        if stud in anchors:
            forces[:, at.anchors.start + anchors.index(stud)] = 1
        levels.append(nodes)
        stud_forces.append(forces)
    rail_forces = []
    for rail in rails:
        passed = np.arange(rail.first, rail.last + 1)[:, None]
        forces = np.zeros((len(passed), size))
        side = (tops == rail.level) * 1.0 - (bottoms == rail.level)
        forces[:, at.q] = side * widths[bays.astype(int)] * ((rail.first <= bays) & (bays < passed))
        rail_forces.append(forces)
    rail_forces[-1][:, at.force.start] = (positions[0] - np.array(positions)) / length
    couple = np.zeros(studs)
    couple[[0, -1]] = np.array([-1, 1]) * (lever_arm - height) / length
    heads = -np.array([forces[-1] for forces in stud_forces])
    heads[:, at.force.start] = -couple
    joints = np.zeros((len(butts), size))
    strap = at.straps.start
    for number, butt in enumerate(butts):
        joints[number] = rail_forces[butt.rail][butt.stud - rails[butt.rail].first]
        joints[number, at.butts.start + number] = 1
        if butt.strap:
            joints[number, strap], strap = -1, strap + 1
    equations = np.vstack([heads, *[forces[-1] for forces in rail_forces], joints])
    return Grid(
        positions, height, anchors, cells, rails, butts, at, couple, levels, stud_forces, rail_forces, equations
    )


def _cells_and_rails(
    bays: int, height: float, voids: dict[int, Void], rows: Sequence[Row]
) -> tuple[list[Cell], list[Rail]]:
    cells, ribbed = [], dict[float, list[int]]()
    for bay in range(bays):
        inner = voids.get(bay) or [row.level for row in rows if row.first <= bay < row.last]
        levels = sorted({0.0, *inner, height})
        void = voids.get(bay)
        cells += [Cell(bay, low, high) for low, high in pairwise(levels) if not void or low != void.sill]
        for level in levels[1:]:
            ribbed.setdefault(level, []).append(bay)
    rails = []
    for level in sorted(ribbed):
        for _, run in groupby(enumerate(ribbed[level]), key=lambda numbered: numbered[1] - numbered[0]):
            joined = [bay for _, bay in run]
            rails.append(Rail(level, joined[0], joined[-1] + 1))
    return cells, rails


def _strap(rows: Sequence[Row], level: float, stud: int) -> Row | None:
    """The strongest, where rows overlap."""
    over = [r for r in rows if r.level == level and r.first <= stud <= r.last and r.straps.strap_resistance_kn]
    return max(over, key=lambda row: row.straps.strap_resistance_kn or 0, default=None)
