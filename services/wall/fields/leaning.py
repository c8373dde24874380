"""The vertical loads that lean a wall of shear fields furthest. Its states are found under the least loads."""

from collections.abc import Callable, Sequence
from math import prod

import numpy as np

from services.basis.combinations import Combiner
from services.members.loading import Array
from services.proof.formula import Product
from services.wall.fields.analysis import LoadedFields
from services.wall.fields.situations import Situation, pressing_loads, wind_cases
from services.wall.fields.solver import Drift
from services.wall.fields.states import Cover, Load, solved_of
from services.wall.springs import PartName

Parts = dict[PartName, float]
Weights = Callable[[PartName], Product]
# In mm. An action that adds less to the drift is not worth a state of its own.
NEGLIGIBLE = 1e-3
# The ultimate state softens joints this much more than timber.
_SOFTER = 1.5


def weighted(parts: Parts, weights: Weights) -> float:
    return sum([value * prod([step["value"] for step in weights(name)]) for name, value in parts.items()])


def _along(parts: Parts, weights: Weights) -> Parts:
    return parts if weighted(parts, weights) >= 0 else {name: 0.0 - value for name, value in parts.items()}


class Leaning:
    def __init__(self, loaded: LoadedFields) -> None:
        self._loaded, self._solver = loaded, loaded.solver
        self.pressing = pressing_loads(loaded.loads)

    def largest(self, load: Load, drift: Drift, spare: Array, weights: Weights) -> Parts:
        """With those rows of `spare` loads that lean the wall further, as one on its leeward end does."""
        solver, found = self._solver, [drift.parts]
        if spare.any():
            # A load may first have to set a lifted stud down. What it saves there is left out, taken, or softened.
            bearing = solver.leaning_on_all_feet
            effects = load.sign * (bearing + np.outer([0, 1, _SOFTER], drift.by_stud_load - bearing)) @ spare.T
            for rows in np.unique(effects > NEGLIGIBLE, axis=0):
                if rows.any() and (state := solver.state(load.heads + rows @ spare, load.force)) is not None:
                    found.append(solver.drift(state).parts)
        return max((_along(parts, weights) for parts in found), key=lambda parts: weighted(parts, weights))

    def by_situation(
        self, combiner: Combiner, found: Sequence[tuple[Situation, Cover]], weights: Weights
    ) -> dict[int, Parts]:
        """A covered situation is given the whole drift of the one that covers it, unless it may lean further."""
        solver, own = self._solver, dict[bytes, Parts]()

        def largest(situation: Situation, drift: Drift) -> Parts:
            return self.largest(situation.load, drift, self._spare(situation, combiner), weights)

        solved = solved_of([cover for _, cover in found])
        drifts = {one.index: solver.drift(one.elastic) for one in solved if one.elastic is not None}
        parts = {index: largest(found[index][0], drift) for index, drift in drifts.items()}
        for index, (situation, cover) in enumerate(found):
            covering, load = cover.solved.index, situation.load
            if index in drifts or covering not in drifts:
                continue
            parts[index] = parts[covering]
            if self._may_lean_further(situation, cover.scale, found[covering][0], drifts[covering]):
                key = np.concatenate([[load.force, load.sign], load.heads, self._of_wind(situation)]).tobytes()
                if key not in own and (state := solver.state(load.heads, load.force)) is not None:
                    own[key] = largest(situation, solver.drift(state))
                parts[index] = own.get(key, parts[covering])
        return parts

    def _may_lean_further(self, situation: Situation, scale: float, covering: Situation, drift: Drift) -> bool:
        """Than the state that covers it, through the loads that are left to go straight down the studs."""
        sign = situation.load.sign
        own, other = (each.load.heads + self._of_wind(each) for each in (situation, covering))
        gained = np.maximum(sign * drift.by_stud_load * (own - scale * other), 0).sum()
        return bool(_SOFTER * gained > (1 - scale) * sign * sum(drift.parts.values()) + NEGLIGIBLE)

    def _spare(self, situation: Situation, combiner: Combiner) -> Array:
        """By stud, what each action may add to the least load."""
        factors = combiner.factors(combiner.durations[-1])
        ranges = np.array([(reduced * always, full) for full, reduced, always in factors])
        ranges[wind_cases(self._loaded.loads)] = 0
        (least, full), applied, (holding, reversing) = ranges.T[:, :, None], situation.others[0], self._loaded.on_studs
        heavier = np.maximum(full - applied, 0) * np.maximum(holding, 0)
        lifting_less = np.maximum(applied - least, 0) * np.maximum(-holding, 0)
        tipping_back = np.diag(((full + applied) * np.abs(reversing)).sum(axis=0))
        return np.vstack([heavier, lifting_less, tipping_back, full * self.pressing, self._of_wind(situation)])

    def _of_wind(self, situation: Situation) -> Array:
        """What its wind brings that only presses."""
        pressing: Array = situation.wind_factor * self.pressing[situation.wind or 0]
        return pressing
