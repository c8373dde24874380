"""The cheapest choice that meets what a trial has shown to be needed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from services.basis.context import Basis
from services.building.geometry import AXES
from services.building.proofs.diaphragms import BayRun
from services.building.proofs.floors import prove_floor
from services.building.proofs.slopes import prove_slopes
from services.design.house.needs import Lessons, Need, estimate, inertia, lintel_load, provided
from services.design.house.task import Choice, Task, Variant, as_build_up
from services.design.house.trial import Trial, wall_prices
from services.design.house.variants import share_build_ups
from services.proof.refusal import Refusal


def strongest(task: Task, idle: frozenset[str] = frozenset()) -> Choice:
    shelf = task.shelf
    anchor = max(range(len(shelf.hold_downs)), key=[a.design_resistance_kn for a in shelf.hold_downs].__getitem__)
    tops = {name: Variant(name, len(ladder.rungs) - 1, len(ladder.widths) - 1) for name, ladder in task.ladders.items()}
    return Choice(
        variants={unit: tops[frame] for unit, frame in task.frames.items()},
        hold_downs=dict.fromkeys(sorted(task.anchored), anchor),
        lintels={slot: max(fitting, key=partial(inertia, task)) for slot, fitting in task.slots.items()},
        decks=dict.fromkeys(task.decked, len(shelf.decks) - 1),
        idle=idle,
    )


def next_choice(task: Task, trial: Trial, lessons: Lessons, only_stronger: bool, keep_flows: bool = False) -> Choice:
    """Its decks are the trial's."""
    basis = Basis(task.request, task.catalogue)
    needs = {unit: estimate(task, trial, unit).at_least(lessons.walls.get(unit, Need())) for unit in trial.units}
    if keep_flows:
        needs = {unit: need.at_least(Need(flow=provided(task, trial, unit).flow)) for unit, need in needs.items()}
    if only_stronger:
        needs = {unit: _no_weaker(need, provided(task, trial, unit)) for unit, need in needs.items()}
    loads = {slot: lintel_load(task, trial, basis, slot, lessons) for slot in task.slots}
    for (unit, _), load in loads.items():
        needs[unit] = needs[unit].at_least(Need(width=min(load.jambs.values(), default=0.0)))

    def price(unit: str, variant: Variant) -> float:
        return sum(sum(wall_prices(task, measure, variant)) for measure in trial.units[unit].values())

    wanted = {unit: variant_for(task, task.frames[unit], need) for unit, need in needs.items()}
    variants = share_build_ups(wanted, task.request.most_build_ups, price)
    lintels = {}
    for slot, load in loads.items():
        variant = variants[slot[0]]
        width = task.ladders[variant.frame].widths[variant.width]
        lintels[slot] = next((index for index, jamb in load.jambs.items() if jamb <= width), load.strongest)
    hold_downs = {unit: hold_down_for(task, needs[unit]) for unit in sorted(task.anchored)}
    return replace(trial.choice, variants=variants, hold_downs=hold_downs, lintels=lintels)


def _no_weaker(need: Need, has: Need) -> Need:
    """A hold-down that is too soft may give way to a stiffer one with less resistance to spare."""
    return need.at_least(has._replace(tension=0.0) if need.stiffness > has.stiffness else has)


def _first(values: Sequence[float], least: float) -> int:
    """Or the last, if none is enough."""
    return next((index for index, value in enumerate(values) if value >= least - 1e-9), len(values) - 1)


def variant_for(task: Task, frame: str, need: Need) -> Variant:
    ladder = task.ladders[frame]
    return Variant(frame, _first([rung.flow for rung in ladder.rungs], need.flow), _first(ladder.widths, need.width))


def hold_down_for(task: Task, need: Need) -> int:
    return task.shelf.cheapest_hold_down(need.tension, need.stiffness)


def cheapest_decks(task: Task, trial: Trial, lessons: Lessons) -> dict[str, int]:
    """Each deck in turn under the trial's forces. The dearest stays if none holds."""
    last = len(task.shelf.decks) - 1
    return {
        id: next((deck for deck in range(lessons.decks.get(id, 0), last) if _holds(task, trial, id, deck)), last)
        for id in task.decked
    }


def _holds(task: Task, trial: Trial, id: str, deck: int) -> bool:
    try:
        return all(
            run.outcome["verdict"] == "pass" and run.outcome["utilisation"] <= task.target
            for run in _bays(task, trial, id, deck)
        )
    except Refusal:
        return False


def _bays(task: Task, trial: Trial, id: str, deck: int) -> Iterator[BayRun]:
    plan, loads, path = trial.analysis.plan, trial.analysis.loads, trial.analysis.path
    basis, build_up = Basis(task.request, task.catalogue), as_build_up(task.shelf.decks[deck])
    for storey in plan.storeys:
        for axis in AXES if storey.id == id else ():
            floor = storey.floor._replace(build_up=build_up)
            yield from (
                bay.run
                for bay in prove_floor(
                    plan, loads, basis, task.catalogue, storey, path.shared[storey], axis, floor
                ).bays
            )
        for attic in loads.floors[storey].attics:
            if attic.roof.spec.id == id:
                yield from prove_slopes(plan, loads.cases, basis, task.catalogue, storey, attic, build_up)


def learn_decks(task: Task, trial: Trial, lessons: Lessons) -> bool:
    """Returns whether a deck has failed."""
    answer, failed = trial.analysis.answer, set[str]()
    for bay in answer["results"]["floor_bays"]:
        if bay["verdict"] != "pass" or bay["utilisation"] > task.target:
            failed.add(bay["id"].rsplit("/", 2)[0])
    for proof in answer["proofs"]:
        if proof["id"] == "chord_anchorage" and proof["utilisation"] > task.target:
            failed.update(id for id in task.decked if f" {id}/" in proof["location"])
    for id in failed.intersection(task.decked):
        lessons.decks[id] = trial.choice.decks[id] + 1
    return bool(failed.intersection(task.decked))
