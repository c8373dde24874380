"""The fewest hold-downs that carry a wall's loads, found without writing any steps."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from services.wall.fields import formulas
from services.wall.fields.properties import field_properties
from services.wall.fields.solver import CLOSED, Solver
from services.wall.fields.states import Load, hold_down_forces, solving
from services.wall.model import WallModel

# Shortfalls that agree to this many are equal.
_DIGITS = 4


class Anchorage(NamedTuple):
    positions_mm: list[float]
    force: float  # the largest design force of a hold-down, in N
    utilisation: float  # of racking and straps


def anchorages(
    model: WallModel, loads: Sequence[Load], target: float, strongest: float, at_least: int = 0
) -> Iterator[Anchorage]:
    """Sets that reach the target with no hold-down's force above `strongest`, the smallest first.

    They are none, one end, both ends, and then the ends with one more jamb at a time. Only the hardest loads are
    tried, and neither piers, studs nor drift, so the caller proves the wall and may need the next set.
    """
    studs = model.layout.studs
    last, loads = len(studs) - 1, _hardest(model, loads)

    def shortfall(found: Anchorage) -> float:
        return max(found.utilisation / target, found.force / strongest)

    for anchors in ([], [0], [last], [0, last]):
        if len(anchors) < at_least or _tips(model, loads, anchors, strongest):
            continue
        if found := _within(_growing(model, loads, anchors), shortfall, 1):
            yield found
    jambs = [index for index, stud in enumerate(studs) if stud.role == "jamb"]
    while jambs:
        tried: dict[int, Anchorage] = {}
        for jamb in jambs:
            to_beat = min(map(shortfall, tried.values()), default=np.inf) + 10**-_DIGITS
            if found := _within(_growing(model, loads, sorted([*anchors, jamb])), shortfall, to_beat):
                tried[jamb] = found
        best = min(tried, key=lambda jamb: (round(shortfall(tried[jamb]), _DIGITS), round(tried[jamb].force)))
        anchors = sorted([*anchors, best])
        jambs.remove(best)
        if len(anchors) >= at_least and shortfall(tried[best]) <= 1:
            yield tried[best]


def _hardest(model: WallModel, loads: Sequence[Load]) -> list[Load]:
    """Either way: the largest force, the largest moment about the toe, and the most uplift at the heel."""
    x, picked = np.array(model.layout.positions), set[int]()
    forces, heads = np.array([abs(load.force) for load in loads]), np.array([load.heads for load in loads])
    for sign, levers in ((1, x[-1] - x), (-1, x)):
        way = np.array([load.sign == sign for load in loads])
        moments = forces * model.h_storey["value"]
        for hardness in (forces, moments - heads @ levers, moments - heads @ (levers**3 / x[-1] ** 2)):
            picked.add(int(np.where(way, hardness, -np.inf).argmax()))
    return [loads[index] for index in sorted(picked)]


def _tips(model: WallModel, loads: Sequence[Load], anchors: list[int], strongest: float) -> bool:
    """As a rigid body about its toe, which no state of the fields can prevent."""
    x = np.array(model.layout.positions)
    for load in loads:
        levers = x[-1] - x if load.sign > 0 else x - x[0]
        held = load.heads @ levers + sum(strongest * lever for lever in levers[anchors].tolist() if lever)
        if abs(load.force) * model.h_storey["value"] > held + CLOSED * x[-1]:
            return True
    return False


def _within(growing: Iterator[Anchorage], shortfall: Callable[[Anchorage], float], most: float) -> Anchorage | None:
    """Under all loads, or None as soon as one is too much."""
    found = None
    for found in growing:
        if shortfall(found) > most:
            return None
    return found


def _growing(model: WallModel, loads: Sequence[Load], anchors: list[int]) -> Iterator[Anchorage]:
    """What these anchors need under ever more of the loads; the last is for all of them."""
    fields = field_properties(model, anchors).fields
    solver, grid = Solver(fields), fields.grid
    solved, ratios, positions = [], [0.0], [grid.positions[stud] for stud in anchors]
    limits = [1000 * (butt.strap.straps.strap_resistance_kn or 0) for butt in grid.butts if butt.strap]
    for one in solving(solver, loads, {}):
        solved.append(one)
        resistance = solver.resistance(one.load.heads, one.load.sign, one.load.flow or 0)
        ratio = abs(one.load.force) / formulas.countable.plain(resistance)
        # Uplift alone can be too much, however small the force.
        ratios.append(max(ratio, 1.001) if one.admissible is None else ratio)
        for state in (one.elastic, one.admissible):
            forces = [] if state is None else state[grid.at.straps].tolist()
            ratios += [formulas.strap_force.plain(force) / limit for force, limit in zip(forces, limits, strict=False)]
        yield Anchorage(positions, max(hold_down_forces(grid, solved)), max(ratios))
