"""Looks for a cheap house that passes. Stiffness and resistance move the forces, so each choice is proved anew."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from services.building.geometry import AXES
from services.building.plan.model import PlacedWall
from services.design.house.choosing import cheapest_decks, learn_decks, next_choice, strongest
from services.design.house.field_search import with_shear_fields
from services.design.house.needs import DRIFTS, Lessons, exceeds, learn_from
from services.design.house.task import Task
from services.design.house.trial import Trial, best_of, nearest, promise, try_house
from services.proof.refusal import Refusal

_MOST_ROUNDS, _FREE_ROUNDS, _MOST_RETREATS = 9, 3, 3
# A further round must promise this part of the cost.
_WORTH_A_ROUND = 0.005
_SHORT_WALL = 2500


def search(task: Task) -> list[Trial]:
    """Every house that was tried."""
    starts = list(_starts(task))
    start = min(nearest(starts, task.target), key=lambda t: promise(task, t, next_choice(task, t, Lessons(), False)))
    settled = list(settle(task, start, lessons := Lessons())) or [start]
    if start.passes and not any(trial.passes for trial in settled):
        settled += _towards(task, settled[-1], start)
    with_fields = with_shear_fields(task, best_of(settled, task.target), lessons)
    return [*starts, *(trial for trial in settled if trial is not start), *with_fields]


def _towards(task: Task, weak: Trial, strong: Trial) -> Iterator[Trial]:
    """The estimates have missed something. Halves the way to the house that passes."""
    for _ in range(_MOST_RETREATS):
        variants = {
            unit: v._replace(rung=(v.rung + top.rung + 1) // 2, width=(v.width + top.width + 1) // 2)
            for unit, v in weak.choice.variants.items()
            for top in [strong.choice.variants[unit]]
        }
        choice = replace(strong.choice, variants=variants)
        yield (
            weak := try_house(
                task, choice if learn_decks(task, weak, Lessons()) else replace(choice, decks=weak.choice.decks)
            )
        )
        if weak.passes:
            return


def _starts(task: Task) -> Iterator[Trial]:
    """The strongest stock, with several sets of walls that brace."""
    first = trial = try_house(task, strongest(task))
    yield first
    tried = {frozenset[str]()}
    inner = {wall.id: wall for wall in _optional(first) if not first.analysis.loads.face_pressures[wall]}

    def attempt(idle: frozenset[str]) -> Trial | None:
        if idle not in tried:
            tried.add(idle)
            # Too few walls may be left.
            with suppress(Refusal):
                return try_house(task, strongest(task, idle))
        return None

    # A short wall in a line of its own draws more than any build-up carries.
    for _ in range(_MOST_RETREATS):
        overloaded = _overloaded(task, trial)
        found = attempt(trial.choice.idle | (overloaded.intersection(inner) or overloaded))
        if found is None:
            break
        yield (trial := found)
    short = frozenset(id for id, wall in inner.items() if wall.line.length < _SHORT_WALL)
    yield from filter(None, map(attempt, (short, frozenset(inner))))


def _optional(trial: Trial) -> list[PlacedWall]:
    """A wall that does not brace is anchored wherever it lifts, so one with given places must go on bracing."""
    walls = [wall for unit, walls in trial.units.items() for wall in walls if wall.id == unit]
    return [wall for wall in walls if wall.braces and wall.spec.hold_down_positions_mm is None]


def _overloaded(task: Task, trial: Trial) -> frozenset[str]:
    """Those that fail as bracing, unless they are long enough to be a side of the house."""
    width = min(trial.analysis.plan.storeys[0].outline.box.size(axis) for axis in AXES)
    return frozenset(
        wall.id
        for wall in _optional(trial)
        if exceeds(task, trial.analysis.ratings[wall.id], ("racking", "hold_down", *DRIFTS))
        and (wall.line.length < width / 2 or not trial.analysis.loads.face_pressures[wall])
    )


def settle(task: Task, trial: Trial, lessons: Lessons) -> Iterator[Trial]:
    """The first rounds may also weaken. After them only what fails changes, so the rounds come to an end."""
    tried, new_decks = [trial.choice], True
    for round in range(_MOST_ROUNDS):
        choice = next_choice(task, trial, lessons, only_stronger=round >= _FREE_ROUNDS)
        if new_decks:
            choice = replace(choice, decks=cheapest_decks(task, trial, lessons))
        saving = promise(task, trial, trial.choice) - promise(task, trial, choice)
        if choice in tried or (round and trial.passes and saving < _WORTH_A_ROUND * trial.cost["total"]):
            return
        tried.append(choice)
        yield (trial := try_house(task, choice))
        learn_from(task, trial, lessons)
        new_decks = learn_decks(task, trial, lessons)
