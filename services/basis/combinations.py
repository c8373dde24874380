"""Combinations of actions to EN 1990, and the search for the one that governs.

Every effect is linear in the actions. For one load duration the worst combination is therefore found directly:
each action is present only where it hurts, and the one that gains most by leading leads. Named cases of one
category share their factors and exclude each other, so only the one with the largest effect is a candidate.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from operator import getitem, mul
from string import digits

from schemas.base import LoadDuration
from schemas.envelope import Step
from services.basis.codes import CategoryRow
from services.basis.context import DURATIONS, Basis
from services.proof.formula import Product
from services.proof.text import Text

_RANK = {duration: rank for rank, duration in enumerate(DURATIONS)}
_AS_GIVEN = Text("design loads as given", "Bemessungslasten laut Eingabe")
_WITH_DURATION = Text("{actions} ({duration})", "{actions} (KLED {duration})")


# The role of an action. In full: unfavourable permanent load, or the leading action. Reduced: stabilising permanent
# load, or an accompanying action.
_ABSENT, _FULL, _REDUCED = range(3)


@dataclass(slots=True)
class Combination:
    effect: float
    roles: tuple[int, ...]
    duration: LoadDuration


class Combiner:
    """Combines with the factors of one limit state. `factors[i][role]` are the steps that multiply action i.

    `cases` names, by index, the actions that exclude each other.
    """

    def __init__(
        self,
        rows: Sequence[CategoryRow],
        factors: Sequence[tuple[Product, Product]],
        as_given: bool,
        cases: Mapping[int, str] | None = None,
    ) -> None:
        self._rows, self._factors, self._as_given, self._cases = rows, factors, as_given, cases or {}
        self._weights: list[tuple[float, float, float]] = []
        # The index, full and reduced factor and rank of each action. One that is always present has the rank -1.
        self._actions: list[tuple[int, float, float, int]] = []
        for index, row in enumerate(rows):
            full, reduced = map(_value, factors[index])
            self._weights.append((0.0, full, reduced))
            self._actions.append((index, full, reduced, -1 if as_given or row.permanent else _RANK[row.duration]))
        self._labels: dict[tuple[int, ...], Text] = {}
        self.durations: list[LoadDuration] = sorted({row.duration for row in rows}, key=_RANK.__getitem__)
        # By duration, the actions that it is the first to admit. The first named case stands for them all.
        self._joining: list[list[tuple[int, float, float, int]]] = [[] for _ in self.durations]
        first_case = min(self._cases, default=None)
        for action, row in zip(self._actions, rows, strict=True):
            if action[0] == first_case or action[0] not in self._cases:
                self._joining[0 if action[3] < 0 else self.durations.index(row.duration)].append(action)

    @classmethod
    def ultimate(cls, basis: Basis, rows: Sequence[CategoryRow], cases: Mapping[int, str] | None = None) -> "Combiner":
        factors: list[tuple[Product, Product]] = []
        for index, row in enumerate(rows):
            if cases and index in cases and index - 1 in cases:
                factors.append(factors[-1])
            elif row.permanent:
                stabilising = basis.factor("gamma_g_stabilising", "gamma_G_stb")
                factors.append(((basis.factor("gamma_g", "gamma_G"),), (stabilising,)))
            else:
                gamma_q = basis.factor("gamma_q", "gamma_Q")
                factors.append(((gamma_q,), (gamma_q, _psi(basis, "psi_0", row.psi_0, row))))
        return cls(rows, factors, as_given=False, cases=cases)

    @classmethod
    def characteristic(
        cls, basis: Basis, rows: Sequence[CategoryRow], cases: Mapping[int, str] | None = None
    ) -> "Combiner":
        factors = [((), () if row.permanent else (_psi(basis, "psi_0", row.psi_0, row),)) for row in rows]
        return cls(rows, factors, as_given=False, cases=cases)

    @classmethod
    def given(cls, row: CategoryRow) -> "Combiner":
        return cls([row], [((), ())], as_given=True)

    def worst(self, effects: Sequence[float], duration: LoadDuration | None = None) -> Combination:
        """The largest effect of actions that last at least `duration`; of all actions if none is named."""
        duration = duration or self.durations[-1]
        shortest = _RANK[duration]
        roles = [_ABSENT] * len(effects)
        total, leader, gain = 0.0, -1, -1.0
        case = max(self._cases, key=effects.__getitem__) if self._cases else None
        for index, full, reduced, rank in self._actions:
            effect = effects[index]
            if rank < 0:
                roles[index] = _FULL if effect >= 0.0 else _REDUCED
                total += effect * (full if effect >= 0.0 else reduced)
            elif effect > 0.0 and rank <= shortest and (index == case or index not in self._cases):
                roles[index] = _REDUCED if reduced else _ABSENT
                total += effect * reduced
                if effect * (full - reduced) > gain:
                    leader, gain = index, effect * (full - reduced)
        if leader >= 0:
            roles[leader] = _FULL
            total += gain
        return Combination(total, tuple(roles), duration)

    def peaks(self, effects: Sequence[float]) -> list[float]:
        """The effect of `worst` for each of the durations, for a search that needs only the winner's combination."""
        peaks, total, gain, cases = [], 0.0, 0.0, self._cases
        for joining in self._joining:
            for index, full, reduced, rank in joining:
                effect = max(map(effects.__getitem__, cases)) if index in cases else effects[index]
                if rank < 0:
                    total += effect * (full if effect >= 0.0 else reduced)
                elif effect > 0.0:
                    total += effect * reduced
                    if effect * (full - reduced) > gain:
                        gain = effect * (full - reduced)
            peaks.append(total + gain)
        return peaks

    def factors(self, duration: LoadDuration) -> list[tuple[float, float, bool]]:
        """Each action's full and reduced factor, or none if it is too brief, and whether it is always present."""
        return [
            (full, reduced, rank < 0) if rank <= _RANK[duration] else (0, 0, False)
            for _, full, reduced, rank in self._actions
        ]

    def including(self, combination: Combination, index: int, leads: bool) -> Combination:
        """One without named cases, with one more variable action that leads or accompanies. Its effect is not set."""
        roles = list(combination.roles)
        for joining in self._joining if leads else ():
            for other, _, reduced, rank in joining:
                if rank >= 0 and roles[other] == _FULL:
                    roles[other] = _REDUCED if reduced else _ABSENT
        roles[index] = _FULL if leads else _REDUCED
        return Combination(0.0, tuple(roles), combination.duration)

    def weights(self, combination: Combination) -> list[float]:
        return list(map(getitem, self._weights, combination.roles))

    def of_worst_case(self, effects: Sequence[float]) -> list[float]:
        """The effects, with 0 for every named case but the one with the largest."""
        kept = list(effects)
        worst = max(self._cases, key=kept.__getitem__, default=None)
        for index in self._cases:
            if index != worst:
                kept[index] = 0.0
        return kept

    def effect(self, combination: Combination, effects: Sequence[float]) -> float:
        """Another effect, in a combination that has been chosen."""
        weights = map(getitem, self._weights, combination.roles)
        return float(sum(map(mul, weights, effects)))

    def present(self, combination: Combination) -> list[tuple[int, Product]]:
        """Index and factors of each action in the combination."""
        return [(index, self._factors[index][role - 1]) for index, role in enumerate(combination.roles) if role]

    def terms(self, combination: Combination, values: Sequence[Step | None]) -> list[Product]:
        terms: list[Product] = []
        for index, role in enumerate(combination.roles):
            if role and (value := values[index]):
                terms.append((*self._factors[index][role - 1], value))
        return terms

    def label(self, combination: Combination) -> Text:
        roles = combination.roles
        if roles not in self._labels:
            self._labels[roles] = self._label(roles)
        return self._labels[roles]

    def _label(self, roles: tuple[int, ...]) -> Text:
        english, german, shortest = [], [], self.durations[0]
        for index, role in enumerate(roles):
            if role:
                row, name = self._rows[index], self._cases.get(index)
                term = f"{self._weights[index][role]:.3g} {row.tag}"
                english.append(term if name is None else f"{term} “{name}”")
                german.append(term.replace(".", ",") + ("" if name is None else f" „{name}“"))
                shortest = row.duration if _RANK[row.duration] > _RANK[shortest] else shortest
        actions = _AS_GIVEN if self._as_given else Text(" + ".join(english), " + ".join(german))
        return _WITH_DURATION.fill(actions=actions, duration=DURATIONS[shortest])


def quasi_permanent(basis: Basis, rows: Sequence[CategoryRow], values: Sequence[Step | None]) -> list[Product]:
    return [
        (value,) if row.permanent else (_psi(basis, "psi_2", row.psi_2, row), value)
        for row, value in zip(rows, values, strict=True)
        if row.psi_2 and value and value["value"]
    ]


def _psi(basis: Basis, name: str, value: float, row: CategoryRow) -> Step:
    # The cases W1, W2, … share the factor of W.
    return basis.shared(f"{name}_{row.tag.rstrip(digits)}", value, "-", basis.code.psi_source)


def _value(factors: Product) -> float:
    value = 1.0
    for factor in factors:
        value *= factor["value"]
    return value
