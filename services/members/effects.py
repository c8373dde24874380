"""The worst design value of an effect that is known for each load case."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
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


class Effects:
    def __init__(self, actions: Sequence[Action], combiner: Combiner) -> None:
        self.actions, self.combiner = actions, combiner
        self._firsts = np.array([0, *accumulate(len(action.weights) for action in actions[:-1])])
        self._factors = {duration: tuple(np.array(combiner.factors(duration)).T) for duration in combiner.durations}

    @classmethod
    def ultimate(cls, basis: Basis, actions: Sequence[Action]) -> "Effects":
        return cls(actions, Combiner.ultimate(basis, [action.row for action in actions]))

    @classmethod
    def characteristic(cls, basis: Basis, actions: Sequence[Action]) -> "Effects":
        return cls(actions, Combiner.characteristic(basis, [action.row for action in actions]))

    def _by_action(self, effects: Array) -> Array:
        """For each row of effects, each action's largest."""
        alternatives = np.concatenate([action.of(effects) for action in self.actions], axis=1)
        largest: Array = np.maximum.reduceat(alternatives, self._firsts, axis=1)
        return largest

    def _design(self, by_action: Array, duration: LoadDuration) -> Array:
        """What the combiner's search would find, for all rows at once."""
        full, reduced, always = self._factors[duration]
        hurting = np.maximum(by_action, 0)
        leading = hurting * (full - reduced)
        lasting = (np.minimum(by_action, 0) * reduced + leading) @ always
        design: Array = hurting @ reduced + lasting + (leading * (1 - always)).max(axis=1)
        return design

    def _worst(self, effect: Array, duration: LoadDuration) -> Worst:
        found = [action.of(effect[None, :])[0] for action in self.actions]
        combination = self.combiner.worst([float(values.max()) for values in found], duration)
        return Worst(combination, [int(values.argmax()) for values in found])

    def largest(self, effects: Array) -> float:
        """Of one effect or of several rows, and at least 0."""
        by_action = self._by_action(effects.reshape(-1, effects.shape[-1]))
        return max([0.0, *self._design(by_action, self.combiner.durations[-1]).tolist()])

    def either_way(self, effects: Array) -> float:
        return self.largest(np.concatenate([effects, -effects]).reshape(-1, effects.shape[-1]))

    def governing(self, effects: Array, k_mod: Mapping[LoadDuration, float] | None = None) -> tuple[int, Worst]:
        """The row and combination that use the most of a strength with these k_mod, or with none."""
        by_action, durations = (
            self._by_action(effects),
            self.combiner.durations if k_mod else self.combiner.durations[-1:],
        )
        used = np.array(
            [self._design(by_action, duration) / (k_mod[duration] if k_mod else 1) for duration in durations]
        )
        duration, row = divmod(int(used.argmax()), len(effects))
        return row, self._worst(effects[row], durations[duration])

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
