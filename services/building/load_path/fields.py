"""What a wall of shear fields hands down. Its studs lift off, so each wind case needs a state of its own.

Weight goes straight down the studs. A wind case's column holds what its design state adds to that, over γ_Q. Any other
combination is then that state, scaled, with more load straight down.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from services.building.loads.cases import Cases
from services.members.loading import Array
from services.wall.fields.properties import FieldProperties
from services.wall.fields.solver import Solver, States
from services.wall.fields.states import Load, Solved, settle, solved_of

# In N.
_NOISE = 1e-3


class OnStuds(NamedTuple):
    """What a wall of shear fields is loaded with."""

    heads: Array  # by stud and column
    line: Array  # the part of it that is spread along the wall, per length
    horizontal: Array


class FieldPath(NamedTuple):
    added: Array  # to the feet, by stud and column
    settlements: Array  # of the studs' heads, by stud and wind case
    solved: list[int]  # the columns that no other covers
    lifted_by_weight: bool  # at a stud without a hold-down, where the gravity columns then pull on nothing
    states: States  # the wall's proof needs most of them again


def through_fields(wall: FieldProperties, cases: Cases, on_studs: OnStuds) -> FieldPath:
    solver, gamma_q = Solver(wall.fields), wall.code.factors["gamma_q"][0]
    heads, horizontal, wind = _between_axes(wall, on_studs), on_studs.horizontal, cases.wind
    weight = _least(wall, cases, heads[:, cases.gravity])
    sways, loads = zip(*_design_loads(wall, cases, heads, horizontal), strict=True)
    covers = settle(solver, loads)
    effects = {solved: _effects(wall, solver, solved, weight) for solved in solved_of(covers)}
    unit = _sway_couple(wall, weight, max(sways))
    added = np.outer(unit, horizontal)
    chosen = [2 * number + (force < 0) for number, force in enumerate(horizontal[wind].tolist())]
    states, scales = [covers[index].solved for index in chosen], np.array([covers[index].scale for index in chosen])
    feet = np.array([effects[one][0][case.elastic] for one, case in zip(states, cases.winds, strict=True)]).T
    added[:, wind] = (scales * feet - np.outer(unit, np.take(sways, chosen))) / gamma_q
    # A force too small to scale a state by still has its moment.
    left = [loads[index].force for index in chosen] - scales * [one.load.force for one in states]
    added[:, wind] += np.outer(unit, left) / gamma_q
    settlements = scales * np.array([effects[one][1] for one in states]).T / gamma_q
    columns = sorted({wind.start + solved.index // 2 for solved in effects})
    return FieldPath(
        added, settlements, columns, bool(np.delete(weight, wall.anchors).min(initial=0) < -1), solver.states
    )


def design_loads(wall: FieldProperties, cases: Cases, on_studs: OnStuds) -> list[Load]:
    return [load for _, load in _design_loads(wall, cases, _between_axes(wall, on_studs), on_studs.horizontal)]


def _between_axes(wall: FieldProperties, on_studs: OnStuds) -> Array:
    heads = on_studs.heads.copy()
    heads[[0, -1]] -= np.maximum(on_studs.line, 0) * wall.overhang
    return heads


def _least(wall: FieldProperties, cases: Cases, gravity: Array) -> Array:
    """The least design load on each stud, from its loads by category."""
    factors, permanent = wall.code.factors, np.array([category == "permanent" for category in cases.categories])
    pressing = permanent * factors["gamma_g_stabilising"][0]
    lifting = np.where(permanent, factors["gamma_g"][0], factors["gamma_q"][0])
    least: Array = (gravity * np.where(gravity < 0, lifting, pressing)).sum(axis=1)
    return least


def _design_loads(wall: FieldProperties, cases: Cases, heads: Array, horizontal: Array) -> Iterator[tuple[float, Load]]:
    """Two for each wind case, with the sway either way: the situations of the wall's proof in which wind leads."""
    code, gamma_q = wall.code, wall.code.factors["gamma_q"][0]
    rows = [code.categories[category] for category in cases.categories]
    factors = np.array([code.factors["gamma_g"][0] if row.permanent else gamma_q * row.psi_0 for row in rows])
    by_heading = {
        heading: (
            float(np.abs(cases.sway_along(heading, horizontal)) @ factors),
            _least(wall, cases, heads[:, cases.gravity] - np.abs(cases.sway_along(heading, heads))),
        )
        for heading in cases.headings
    }
    winds = zip(cases.winds, gamma_q * heads[:, cases.wind].T, horizontal[cases.wind].tolist(), strict=True)
    for case, from_wind, pushed in winds:
        sway, least = by_heading[case.heading]
        on_heads = least + from_wind
        for way in (1, -1):
            force = gamma_q * pushed + way * sway
            sign = way if abs(force) < _NOISE else 1 if force > 0 else -1
            yield way * sway, wall.load(force if abs(force) >= _NOISE else 0.0, sign, on_heads)


def _effects(wall: FieldProperties, solver: Solver, solved: Solved, weight: Array) -> tuple[list[Array], Array]:
    """What the design state and the elastic one add to the feet, and how far the heads settle."""
    grid, load, state = solver.grid, solved.load, solved.shown
    if state is None or solved.elastic is None:
        # The wall fails, but its overturning must still reach the base.
        return [_end_couple(wall) * load.force] * 2, np.zeros(len(grid.positions))
    under_weight = np.maximum(weight, 0) * np.diag(wall.fields.energies["sole_plate"])[grid.at.bearing]
    feet = [_added(wall, load, one) for one in (state, solved.elastic)]
    return feet, solver.settlements(solved.elastic) - under_weight


def _added(wall: FieldProperties, load: Load, state: Array) -> Array:
    x, reactions = np.array(wall.fields.grid.positions), wall.fields.grid.reactions(state)
    feet, levers = reactions - load.heads, np.array([np.ones(len(x)), x / x[-1]])
    # What rounding has left of the sum and the moment goes to the studs that bear.
    spread, moment = levers * (np.abs(reactions) + _NOISE), load.force * wall.lever_arm
    feet += np.linalg.solve(spread @ levers.T, np.array([0, moment / x[-1]]) - levers @ feet) @ spread
    return feet


def _end_couple(wall: FieldProperties) -> Array:
    positions = wall.fields.grid.positions
    unit = np.zeros(len(positions))
    unit[[0, -1]] = np.array([-1, 1]) * wall.lever_arm / positions[-1]
    return unit


def _sway_couple(wall: FieldProperties, weight: Array, sway: float) -> Array:
    """The feet under a unit of sway. It acts either way, so it stays as near the ends as their weight can hold it."""
    x, room = np.array(wall.fields.grid.positions), np.maximum(weight, 0) / 2
    room[wall.anchors] = np.inf
    unit = _end_couple(wall)
    for _ in range(4 if sway > _NOISE else 0):
        force = unit[unit > 0].sum() * sway
        left, right = (np.diff(np.minimum(np.cumsum(side), force), prepend=0) / force for side in (room, room[::-1]))
        shares = right[::-1] - left
        if left.sum() < 1 - 1e-9 or shares @ x < x[-1] / 3:
            break
        unit = shares * wall.lever_arm / (shares @ x)
    return unit
