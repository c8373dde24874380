"""The forces of the studs: their own loads, and what the fields add along them."""

from typing import NamedTuple

import numpy as np

from services.members.loading import Array
from services.proof.formula import Page, Product
from services.wall.fields import texts
from services.wall.fields.record import Record
from services.wall.fields.states import Cover, Solved, solved_of
from services.wall.stud_forces import Situation, StudForces


class _Added(NamedTuple):
    """By direction, case and stud: a characteristic force, and the situation that it comes from."""

    forces: Array
    sources: np.ndarray


class FieldStudForces(StudForces):
    """What the fields add without wind is booked on the weight, and the rest on each wind case. It never relieves."""

    def __init__(self, record: Record, covers: list[Cover]) -> None:
        super().__init__(record.model, record.loads, [])
        self._record, self._covers = record, covers
        extremes = {solved: self._extremes(solved) for solved in solved_of(covers)}
        design = np.array([scale * extremes[solved] for solved, scale in covers])
        greatest, least, _ = self.combiner.factors(self.combiner.durations[-1])[0]
        self._added = self._booked(design[:, 0], greatest), self._booked(design[:, 1], least)

    def _extremes(self, solved: Solved) -> Array:
        """The most that the fields add to each stud's compression, and to its tension."""
        grid, state, load = self._record.grid, solved.shown, solved.load
        if state is None:
            tipping = np.zeros((2, len(load.heads)))
            tipping[0, -1 if load.sign > 0 else 0] = abs(load.force) * self.model.h_storey["value"] / grid.positions[-1]
            return tipping
        added = [(forces @ state + head).tolist() for forces, head in zip(grid.stud_forces, load.heads, strict=True)]
        return np.maximum([[-min(stud) for stud in added], [max(stud) for stud in added]], 0).round(1)

    def _booked(self, design: Array, on_weight: float) -> _Added:
        situations, shape = self._record.situations, (2, len(self.loads.cases), design.shape[1])
        added = _Added(np.zeros(shape), np.zeros(shape, dtype=int))
        windless, base = np.flatnonzero([situation.wind is None for situation in situations]), np.zeros(shape[2])
        if windless.size:
            base = design[windless].max(axis=0)
            added.forces[:, 0], added.sources[:, 0] = base / on_weight, windless[design[windless].argmax(axis=0)]
        for index, situation in enumerate(situations):
            if (wind := situation.wind) is not None and (factor := situation.wind_factor):
                forces, place = (design[index] - base) / factor, (int(situation.direction > 0), wind)
                added.sources[place][forces > added.forces[place]] = index
                added.forces[place] = np.maximum(forces, added.forces[place])
        return added

    def directions(self, stud: int) -> tuple[int, ...]:
        return 1, -1

    def compression(self, stud: int, direction: int) -> list[float]:
        added = self._added[0].forces[int(direction > 0), :, stud]
        return list((super().compression(stud, direction) + added).tolist())

    def uplift(self, stud: int, direction: int) -> list[float]:
        """The largest tension along the stud."""
        return list((super().uplift(stud, direction) + self._added[1].forces[int(direction > 0), :, stud]).tolist())

    def tensions(self) -> list[float]:
        return [
            max(0.0, *[self.combiner.peaks(self.uplift(stud, direction))[-1] for direction in (1, -1)])
            for stud in range(len(self.holding))
        ]

    def _reverses(self, stud: int) -> bool:
        return True

    def _from_fields(self, page: Page, situation: Situation, uplift: bool) -> list[Product]:
        added, terms = self._added[uplift], list[Product]()
        for index, factors in self.combiner.present(situation.combination):
            place = int(situation.direction > 0), index, situation.stud
            if force := float(added.forces[place]):
                solved, source = self._covers[added.sources[place]].solved, texts.FROM_OVERTURNING
                if solved.shown is not None:
                    source = texts.FROM_STATE.fill(id=self._record.of(solved, solved.shown).result["id"])
                terms.append((*factors, page.given(f"N_f_{self.loads.cases[index].row.tag}", force, "N", source)))
        return terms
