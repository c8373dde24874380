"""From a house on method A to one with fewer hold-downs, by shear fields."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from services.building.plan.model import PlacedWall
from services.design.house.anchoring import anchor_wall, price_of_one
from services.design.house.choosing import cheapest_decks, cheapest_hold_down, learn_decks, next_choice, variant_for
from services.design.house.needs import DRIFTS, Lessons, Need, beneath, learn_from, provided
from services.design.house.task import Choice, Task, Variant
from services.design.house.trial import Trial, try_house, wall_prices
from services.proof.refusal import Refusal
from services.wall.fields.texts import LIFTED_BY_WEIGHT

_MOST_ROUNDS = 6
# Closer fasteners may cost this part of the hold-downs that they help to save.
_FOR_FASTENERS = 0.15
# Only more hold-downs cure these. The rest is cured by a stronger part.
_OF_THE_FIELDS = ("racking", "strap", "butt_joint", "horizontal_rib", *DRIFTS)


def with_shear_fields(before: Task, start: Trial) -> Iterator[Trial]:
    """Each wall gets the fewest hold-downs for the last trial's forces, and more if it then fails."""
    task, lessons = before._replace(ladders={**before.ladders, **before.ductile_ladders}), Lessons()
    prices = _method_a_prices(before, start)
    if not prices:
        return
    variants = _ductile(before, task, start, prices)
    choice = _anchored(task, start, lessons, replace(start.choice, variants=variants), prices, set(prices))
    tried: list[Choice] = []
    while len(tried) < _MOST_ROUNDS and choice not in tried:
        tried.append(choice)
        try:
            yield (trial := try_house(task, choice))
        except Refusal:
            return
        failed = _learn_hold_downs(task, trial, lessons)
        if len(tried) == 1:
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


def _method_a_prices(task: Task, trial: Trial) -> dict[str, float]:
    """Of the hold-downs of each wall that may change. Any price will do for one that fails."""
    prices = {}
    for outcome in trial.analysis.answer["results"]["walls"]:
        unit, forces = outcome["id"], [anchor["force_kn"] for anchor in outcome["hold_downs"]]
        if unit in task.open_to_fields and next(iter(trial.units[unit])).braces:
            rating = trial.analysis.ratings[unit]
            if max(rating.utilisations.get(id, 0) for id in ("hold_down", *_OF_THE_FIELDS)) > task.target:
                prices[unit] = float("inf")
            elif forces:
                prices[unit] = len(forces) * price_of_one(task, unit, max(forces) / task.target)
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
    for unit in sorted(units):
        fields.pop(unit, None)
        if found := anchor_wall(task, trial, lessons, unit, choice.variants[unit], prices[unit]):
            fields[unit], force = found
            if unit in hold_downs:
                hold_downs[unit] = cheapest_hold_down(
                    task, Need(tension=force).at_least(lessons.walls.get(unit, Need()))
                )
    return replace(choice, fields=fields, hold_downs=hold_downs)


def _learn_hold_downs(task: Task, trial: Trial, lessons: Lessons) -> set[str]:
    """Returns the walls that need more."""
    failed, fields = set[str](), trial.choice.fields
    if any(notice.id == LIFTED_BY_WEIGHT.id for notice in trial.analysis.lacking):
        members = trial.analysis.path.vertical.members.items()
        failed = {m.id for m, forces in members if m.id in fields and forces.fields and forces.fields.lifted_by_weight}
    for id, rating in trial.analysis.ratings.items():
        etas = {name: eta / task.target for name, eta in rating.utilisations.items()}
        broken = any(not entry["ok"] for answer in rating.answers for entry in answer["detailing"])
        if id in fields and (broken or max(etas.get(name, 0) for name in _OF_THE_FIELDS) > 1):
            failed.add(id)
        if id in trial.units and max(etas.get(name, 0) for name in DRIFTS) > 1:
            failed |= {
                wall.id
                for wall in _walls_beneath(trial, id)
                if wall.id in fields and len(fields[wall.id].positions) < 2
            }
    for unit in failed:
        lessons.hold_downs[unit] = len(fields[unit].positions) + 1
    return failed


def _walls_beneath(trial: Trial, unit: str) -> set[PlacedWall]:
    return {member for wall in trial.units[unit] for member in beneath(trial, wall) if isinstance(member, PlacedWall)}
