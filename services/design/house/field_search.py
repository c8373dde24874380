"""From a house on method A to one with fewer hold-downs, by shear fields."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import inf

from services.basis.context import Basis
from services.building.plan.model import PlacedWall
from services.design.house.anchoring import anchor_wall
from services.design.house.choosing import cheapest_decks, hold_down_for, learn_decks, next_choice, variant_for
from services.design.house.needs import DRIFTS, Lessons, Need, beneath, exceeds, learn_from, lintel_load, provided
from services.design.house.task import Choice, Slot, Task, Variant
from services.design.house.trial import Trial, promise, try_house, wall_prices
from services.proof.refusal import Refusal
from services.wall.fields.texts import LIFTED_BY_WEIGHT

_MOST_ROUNDS, _PATIENCE = 6, 3
# Closer fasteners may cost this part of the hold-downs that they help to save.
_FOR_FASTENERS = 0.15
# For the first house, which is chosen by the forces of method A. Fields above put more on some studs.
_LINTEL_MARGIN, _HOLD_DOWN_MARGIN = 1.5, 1.05
# A first house that passes is kept, unless another round promises this part of its cost.
_WORTH_A_ROUND = 0.02
# Only more hold-downs cure these. The rest is cured by a stronger part.
_OF_THE_FIELDS = ("racking", "strap", "butt_joint", "horizontal_rib", *DRIFTS)


def with_shear_fields(before: Task, start: Trial, learnt: Lessons) -> Iterator[Trial]:
    """Each wall gets the fewest hold-downs for the last trial's forces, and more if it then fails."""
    task = before._replace(ladders={**before.ladders, **before.ductile_ladders})
    # A hold-down that was too soft on method A stays so when there are fewer.
    lessons = Lessons({unit: Need(stiffness=need.stiffness) for unit, need in learnt.walls.items()})
    prices = _method_a_prices(before, start)
    if not prices:
        return
    variants, known = _ductile(before, task, start, prices), start.excesses(task.target)
    # Any price will do for a wall that fails on method A.
    prices |= {
        unit: inf for unit in prices if exceeds(task, start.analysis.ratings[unit], ("hold_down", *_OF_THE_FIELDS))
    }
    choice = _anchored(
        task,
        start,
        lessons,
        replace(start.choice, variants=variants, lintels=_sturdier(before, start)),
        prices,
        set(prices),
    )
    tried: list[Choice] = []
    while len(tried) < _MOST_ROUNDS and choice not in tried:
        tried.append(choice)
        try:
            yield (trial := try_house(task, choice))
        except Refusal:
            return
        failed = _learn_hold_downs(task, trial, lessons)
        if len(tried) == 1 and not (trial.passes and _is_near_enough(task, trial, lessons)):
            # What stands on a wall no longer pulls at it as before.
            failed |= {wall.id for unit in choice.fields for wall in _walls_beneath(trial, unit)}
        elif trial.passes:
            return
        learn_from(task, trial, lessons)
        choice = next_choice(task, trial, lessons, only_stronger=len(tried) > 1, keep_flows=True)
        if learn_decks(task, trial, lessons):
            choice = replace(choice, decks=cheapest_decks(task, trial, lessons))
        failed |= {unit for unit in choice.fields if choice.variants[unit] != trial.choice.variants[unit]}
        choice = _anchored(task, trial, lessons, choice, prices, failed.intersection(prices))
        if not trial.passes and (len(tried) >= _PATIENCE or choice in tried):
            choice = _anchored(task, trial, lessons, choice, prices, _give_up(task, trial, lessons, known))


def _sturdier(task: Task, trial: Trial) -> dict[Slot, int]:
    """The lintels to begin with."""
    request = task.request.model_copy(update={"target_utilisation": task.target / _LINTEL_MARGIN})
    strict, basis, stock = task._replace(request=request), Basis(request, task.catalogue), task.shelf.lintels
    lintels = {}
    for slot, now in trial.choice.lintels.items():
        holding = lintel_load(strict, trial, basis, slot, Lessons()).jambs
        no_smaller = (
            n for n in holding if stock[n].width_mm >= stock[now].width_mm and stock[n].depth_mm >= stock[now].depth_mm
        )
        lintels[slot] = next(no_smaller, now)
    return lintels


def _is_near_enough(task: Task, trial: Trial, lessons: Lessons) -> bool:
    cheaper = next_choice(task, trial, lessons, only_stronger=False, keep_flows=True)
    return promise(task, trial, trial.choice) - promise(task, trial, cheaper) < _WORTH_A_ROUND * trial.cost["total"]


def _method_a_prices(task: Task, trial: Trial) -> dict[str, float]:
    """Of the hold-downs of each wall that may change."""
    prices = {}
    for outcome in trial.analysis.answer["results"]["walls"]:
        unit, forces = outcome["id"], [anchor["force_kn"] for anchor in outcome["hold_downs"]]
        if unit in task.open_to_fields and outcome["counts"] and forces:
            prices[unit] = len(forces) * task.shelf.hold_down_price(max(forces) / task.target)
    return prices


def _ductile(before: Task, task: Task, trial: Trial, prices: Mapping[str, float]) -> dict[str, Variant]:
    """Each build-up's like among those that can yield, or a stronger one where that is cheap."""
    found: dict[str, Variant] = {}
    for old in set(trial.choice.variants.values()):
        units = [unit for unit, variant in trial.choice.variants.items() if variant == old]
        like = variant_for(task, old.frame, provided(before, trial, units[0]))
        stronger = [like._replace(rung=rung) for rung in range(like.rung, len(task.ladders[old.frame].rungs))]
        measures = [measure for unit in units for measure in trial.units[unit].values()]
        costs = [sum(sum(wall_prices(task, measure, variant)) for measure in measures) for variant in stronger]
        budget = costs[0] + _FOR_FASTENERS * sum(prices.get(unit, 0) for unit in units)
        found |= dict.fromkeys(units, max(v for v, cost in zip(stronger, costs, strict=True) if cost <= budget))
    return {unit: found[unit] for unit in trial.choice.variants}


def _anchored(
    task: Task, trial: Trial, lessons: Lessons, choice: Choice, prices: Mapping[str, float], units: set[str]
) -> Choice:
    fields, hold_downs = dict(choice.fields), dict(choice.hold_downs)
    margin = 1.0 if trial.choice.fields else _HOLD_DOWN_MARGIN
    for unit in sorted(units):
        fields.pop(unit, None)
        if unit in lessons.on_method_a:
            continue
        if found := anchor_wall(task, trial, lessons, unit, choice.variants[unit], prices[unit]):
            fields[unit], force = found
            if unit in hold_downs:
                hold_downs[unit] = hold_down_for(
                    task, Need(tension=force * margin).at_least(lessons.walls.get(unit, Need()))
                )
    return replace(choice, fields=fields, hold_downs=hold_downs)


def _learn_hold_downs(task: Task, trial: Trial, lessons: Lessons) -> set[str]:
    """Returns the walls that need more."""
    failed, fields = set[str](), trial.choice.fields
    strongest = task.shelf.strongest_hold_down_kn
    if any(notice.id == LIFTED_BY_WEIGHT.id for notice in trial.analysis.lacking):
        members = trial.analysis.path.vertical.members.items()
        failed = {m.id for m, forces in members if m.id in fields and forces.fields and forces.fields.lifted_by_weight}
    for id, rating in trial.analysis.ratings.items():
        broken = any(not entry["ok"] for answer in rating.answers for entry in answer["detailing"])
        at_its_limit = id in fields and (id not in task.anchored or provided(task, trial, id).tension >= strongest)
        if id in fields and (broken or exceeds(task, rating, (*_OF_THE_FIELDS, *["hold_down"] * at_its_limit))):
            failed.add(id)
        if id in trial.units and exceeds(task, rating, DRIFTS):
            failed |= {
                wall.id
                for wall in _walls_beneath(trial, id)
                if wall.id in fields and len(fields[wall.id].positions) < 2
            }
    for unit in failed:
        lessons.hold_downs[unit] = len(fields[unit].positions) + 1
    return failed


def _give_up(task: Task, trial: Trial, lessons: Lessons, known: Mapping[str, float]) -> set[str]:
    """Back to method A go the walls that still do worse than on it, and those that stand on anything that does.

    So do those under a wall on method A that now drifts too far.
    """
    worse = {id.split("/lintel/")[0] for id, excess in trial.excesses(task.target).items() if excess > known.get(id, 0)}
    culprits = {
        unit
        for unit in trial.choice.fields
        if unit in worse
        or any(m.id in worse - set(trial.choice.fields) for wall in trial.units[unit] for m in beneath(trial, wall))
    }
    for wall in trial.analysis.path.vertical.members:
        is_upper = isinstance(wall, PlacedWall) and wall.id not in trial.choice.fields
        if is_upper and wall.id in worse and exceeds(task, trial.analysis.ratings[wall.id], DRIFTS):
            culprits |= {member.id for member in beneath(trial, wall) if member.id in trial.choice.fields}
    lessons.on_method_a.update(culprits)
    return culprits


def _walls_beneath(trial: Trial, unit: str) -> set[PlacedWall]:
    return {member for wall in trial.units[unit] for member in beneath(trial, wall) if isinstance(member, PlacedWall)}
