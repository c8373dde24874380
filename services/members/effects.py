"""The worst design value of an effect that is known for each load case."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from schemas.base import LoadDuration
from schemas.envelope import Step
from services.basis.combinations import Combination, Combiner
from services.basis.context import Basis
from services.members.beam_texts import FROM_LOAD_PATH
from services.members.loading import Action, Array
from services.members.stack import Stack
from services.proof.formula import Page
from services.proof.text import Text

_IN_CASE = Text("{combination}, W “{case}”", "{combination}, W „{case}“")
_SHORTEST = slice(-1, None)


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
        factors = np.array([combiner.factors(duration) for duration in combiner.durations])
        self._full, self._reduced, self._always = factors.transpose(2, 0, 1)[:, :, None, :]

    @classmethod
    def ultimate(cls, basis: Basis, actions: Sequence[Action]) -> "Effects":
        return cls(actions, Combiner.ultimate(basis, [action.row for action in actions]))

    @classmethod
    def characteristic(cls, basis: Basis, actions: Sequence[Action]) -> "Effects":
        return cls(actions, Combiner.characteristic(basis, [action.row for action in actions]))

    def _alternatives(self, effects: Array) -> Array:
        """For each row of effects, that of every alternative of every action."""
        return np.concatenate([action.of(effects) for action in self.actions], axis=1)

    def _design(self, alternatives: Array, durations: slice = _SHORTEST) -> Array:
        """What the combiner's search would find, by duration and row."""
        by_action = np.maximum.reduceat(alternatives, self._firsts, axis=1)
        full, reduced, always = self._full[durations], self._reduced[durations], self._always[durations]
        hurting = np.maximum(by_action, 0)
        leading = hurting * (full - reduced)
        lasting = (np.minimum(by_action, 0) * reduced + leading) * always
        design: Array = (hurting * reduced + lasting).sum(axis=2) + (leading * (1 - always)).max(axis=2)
        return design

    def _worst(self, alternatives: list[float], duration: LoadDuration) -> Worst:
        found = [alternatives[first:last] for first, last in pairwise([*self._firsts.tolist(), len(alternatives)])]
        largest = [max(values) for values in found]
        return Worst(self.combiner.worst(largest, duration), list(map(list.index, found, largest)))

    def each_largest(self, members: Stack) -> list[float]:
        """Of each member's rows, and at least 0."""
        design = members.like(self._design(self._alternatives(members.rows))[0]).largest()
        return list((np.maximum(design, 0) + 0.0).tolist())

    def each_either_way(self, effects: Array) -> list[float]:
        """Of each row."""
        both = self.each_largest(Stack.single(np.concatenate([effects, -effects])))
        return list(map(max, both[: len(effects)], both[len(effects) :]))

    def largest(self, effects: Array) -> float:
        """Of one effect or of several rows, and at least 0."""
        return max([0.0, *self._design(self._alternatives(effects.reshape(-1, effects.shape[-1])))[0].tolist()])

    def either_way(self, effects: Array) -> float:
        return self.largest(np.concatenate([effects, -effects]).reshape(-1, effects.shape[-1]))

    def governing(self, effects: Array, k_mod: Mapping[LoadDuration, float] | None = None) -> tuple[int, Worst]:
        """The row and combination that use the most of a strength with these k_mod, or with none."""
        alternatives, tried = self._alternatives(effects), slice(None) if k_mod else _SHORTEST
        durations, used = self.combiner.durations[tried], self._design(alternatives, tried)
        if k_mod:
            used /= [[k_mod[duration]] for duration in durations]
        duration, row = divmod(int(used.argmax()), len(effects))
        return row, self._worst(alternatives[row].tolist(), durations[duration])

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
