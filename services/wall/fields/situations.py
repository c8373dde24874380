"""The design situations that cover every combination of a wall's actions.

Each wind case is taken as it is: leading, accompanying and absent. Of all other actions, the largest horizontal force
either way meets the least load on each stud. More load goes straight down the studs, and a smaller force lies between
two that are carried, so every combination is then carried.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from schemas.base import LoadDuration
from schemas.envelope import Step
from services.basis.combinations import Combination, Combiner
from services.members.loading import Array
from services.proof.formula import Page, Product
from services.wall.fields.states import Load
from services.wall.loads import WallLoads, spread


class Situation(NamedTuple):
    combination: Combination  # of the horizontal force
    wind: int | None  # the index of its case; the design loads count as one
    direction: int  # of whatever reverses in that case
    sway: int  # the direction of all other forces
    others: Array  # factor and characteristic load of all but wind, by case and stud
    wind_factor: float
    wind_loads: Array  # characteristic, by stud
    load: Load

    def terms(self, stud: int) -> list[list[float]]:
        """Each factor with its characteristic load on a stud."""
        rows: list[list[float]] = self.others[:, :, stud].T.tolist()
        if self.wind is not None:
            rows[self.wind] = [self.wind_factor, self.wind_loads.item(stud)]
        return [row for row in rows if all(row)]


class StudLoads(NamedTuple):
    """By case and stud."""

    holding: Array
    reversing: Array


def stud_loads(loads: WallLoads) -> StudLoads:
    layout, holding = loads.model.layout, []
    for case in loads.anchoring:
        forces = np.array(case.on_studs(layout))
        if case.line and case.line["value"] > 0:
            # The model ends at the axes of the end studs.
            forces[[0, -1]] -= case.line["value"] * layout.widths.end / 2
        holding.append(forces)
    reversing = [spread(case.overturning, layout, [0.0] * len(layout.studs)) for case in loads.cases]
    return StudLoads(np.array(holding), np.array(reversing))


def pressing_loads(loads: WallLoads) -> Array:
    """By case and stud: what may lie on it beyond the loads that hold it down."""
    layout = loads.model.layout
    beyond = np.array([spread(case.pressing, layout, [0.0] * len(layout.studs)) for case in loads.cases])
    if loads.request.design_loads:
        beyond += np.subtract(loads.cases[0].on_studs(layout), loads.anchoring[0].on_studs(layout))
    return beyond


def wind_cases(loads: WallLoads) -> list[int]:
    if loads.request.design_loads:
        return [0]
    wind = loads.model.basis.code.categories["wind"].tag
    return [index for index, case in enumerate(loads.cases) if case.name or case.row.tag == wind]


def situations_of(
    loads: WallLoads, on_studs: StudLoads, combiner: Combiner, flow: Callable[[LoadDuration], float | None]
) -> list[Situation]:
    winds, found = wind_cases(loads), []
    pushes = [0.0 if index in winds else force for index, force in enumerate(loads.horizontal_values)]
    least, nothing = on_studs.holding - np.abs(on_studs.reversing), np.zeros(on_studs.holding.shape[1])
    for duration in combiner.durations:
        ranges = np.array([(reduced * always, full) for full, reduced, always in combiner.factors(duration)])
        present = [index for index in winds if ranges[index, 1]]
        ranges[winds] = 0
        others = np.array([np.where(least < 0, ranges[:, 1:], ranges[:, :1]), least])
        windless, without_wind = combiner.worst(pushes, duration), (others[0] * others[1]).sum(axis=0)
        limits = flow(duration), loads.model.stud_timber.climate.k_mod[duration]
        for combination, wind in _combinations(loads, combiner, windless, present):
            factors = combiner.weights(combination)
            rest, factor = combiner.effect(combination, pushes), 0.0 if wind is None else factors[wind]
            for direction, sway in _directions(loads, wind, rest):
                wind_loads, force = nothing, sway * rest
                if wind is not None:
                    case = loads.cases[wind]
                    wind_loads = on_studs.holding[wind] + direction * on_studs.reversing[wind]
                    force += factor * (_value(case.one_way) + direction * _value(case.either_way))
                sign = direction if force == 0 else 1 if force > 0 else -1
                load = Load(force, sign, without_wind + factor * wind_loads, *limits)
                found.append(Situation(combination, wind, direction, sway, others, factor, wind_loads, load))
    return found


def _combinations(
    loads: WallLoads, combiner: Combiner, windless: Combination, winds: list[int]
) -> Iterator[tuple[Combination, int | None]]:
    if loads.request.design_loads:
        yield windless, 0
        return
    for wind in winds:
        yield combiner.including(windless, wind, leads=True), wind
        yield combiner.including(windless, wind, leads=False), wind
    yield windless, None


def _directions(loads: WallLoads, wind: int | None, rest: float) -> list[tuple[int, int]]:
    """Sway against the wind can govern where the wall above tips this one the other way."""
    if wind is None or loads.cases[wind].name or not rest or not loads.cases[wind].overturning:
        return [(1, 1), (-1, -1)]
    return [(1, 1), (-1, -1), (1, -1), (-1, 1)]


def _value(step: Step | None) -> float:
    return step["value"] if step else 0.0


def record_force(page: Page, loads: WallLoads, combiner: Combiner, situation: Situation, clause: str) -> Step:
    """Towards +x."""
    terms: dict[int, list[Product]] = {1: [], -1: []}
    for index, factors in combiner.present(situation.combination):
        case = loads.cases[index]
        if case.one_way:
            terms[1].append((*factors, case.one_way))
        if case.either_way:
            terms[situation.direction if index == situation.wind else situation.sway].append(
                (*factors, case.either_way)
            )
    return page.total("F_x_Ed", "N", clause, terms[1], terms[-1])
