"""The worst design value of an effect that is known for each load case."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from schemas.base import LoadDuration
from schemas.envelope import Step
from services.basis.combinations import Combination, Combiner
from services.basis.context import Basis
from services.members.beam_texts import FROM_LOAD_PATH
from services.members.loading import Action, Array
from services.proof.formula import Page
from services.proof.text import Text

_IN_CASE = Text("{combination}, W “{case}”", "{combination}, W „{case}“")


class Worst(NamedTuple):
    combination: Combination
    alternatives: list[int]

    @property
    def value(self) -> float:
        return self.combination.effect


class Effects(NamedTuple):
    actions: Sequence[Action]
    combiner: Combiner

    @classmethod
    def ultimate(cls, basis: Basis, actions: Sequence[Action]) -> "Effects":
        return cls(actions, Combiner.ultimate(basis, [action.row for action in actions]))

    @classmethod
    def characteristic(cls, basis: Basis, actions: Sequence[Action]) -> "Effects":
        return cls(actions, Combiner.characteristic(basis, [action.row for action in actions]))

    def each(self, effects: Array, duration: LoadDuration | None = None) -> list[Worst]:
        """For each row of effects."""
        found = [effects @ action.weights.T for action in self.actions]
        values = np.array([alternatives.max(axis=1) for alternatives in found]).T.tolist()
        chosen = np.array([alternatives.argmax(axis=1) for alternatives in found]).T.tolist()
        return [Worst(self.combiner.worst(row, duration), picks) for row, picks in zip(values, chosen, strict=True)]

    def largest(self, effects: Array) -> float:
        """Of one effect or of several rows, and at least 0."""
        return max([0.0, *(worst.value for worst in self.each(np.atleast_2d(effects)))])

    def either_way(self, effects: Array) -> float:
        return self.largest(np.vstack([effects, -effects]))

    def governing(self, effects: Array, k_mod: dict[LoadDuration, float]) -> tuple[int, Worst]:
        """The row and combination that use the most of a strength with these k_mod."""
        found = [entry for duration in self.combiner.durations for entry in enumerate(self.each(effects, duration))]
        return max(found, key=lambda entry: entry[1].value / k_mod[entry[1].combination.duration])

    def weights(self, worst: Worst) -> dict[int, Array]:
        """For each action that is present, how its load cases add up."""
        present = self.combiner.present(worst.combination)
        return {index: self.actions[index].weights[worst.alternatives[index]] for index, _ in present}

    def record(self, page: Page, worst: Worst, effect: Array, symbol: str, unit: str, index: str = "d") -> Step:
        """The combination as steps, from each action's characteristic effect."""
        values: list[Step | None] = [None] * len(self.actions)
        for number, weights in self.weights(worst).items():
            name = f"{symbol}_{self.actions[number].row.tag}_k"
            values[number] = page.given(name, float(effect @ weights), unit, FROM_LOAD_PATH)
        return page.total(f"{symbol}_{index}", unit, "EN 1990 6.4, 6.5", self.combiner.terms(worst.combination, values))

    def label(self, worst: Worst) -> Text:
        label = self.combiner.label(worst.combination)
        for index in self.weights(worst):
            if names := self.actions[index].names:
                label = _IN_CASE.fill(combination=label, case=names[worst.alternatives[index]])
        return label
