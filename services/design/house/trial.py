"""One house, proved and priced."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, cast

from schemas.building import BuildingRequest
from schemas.house_design import Cost
from schemas.wall import Straps
from services.building.check import Analysis, analyse_building
from services.building.plan.model import PlacedWall
from services.building.quantities import faces_of_floor, faces_of_slopes, faces_of_wall
from services.design.house.task import Choice, Task, Variant, as_request, build_up_names
from services.proof.refusal import Refusal
from services.wall.fastening import Laid
from services.wall.fields.blocking import rows_of, voids_of

_ABOUT_AS_NEAR = 1.1


class Measure(NamedTuple):
    """What a wall's price depends on: one side's area and fastening, and its end studs' volume per width."""

    area: float
    laid: Laid
    studs: float


class Trial(NamedTuple):
    choice: Choice
    request: BuildingRequest
    analysis: Analysis
    # Each unit's walls, with their measures.
    units: Mapping[str, Mapping[PlacedWall, Measure]]
    cost: Cost
    # What houses are compared by: the cost, with a price on the hold-downs whose type the caller has fixed.
    expense: float
    # Rules broken and proofs missing, then how far η exceeds the target.
    shortfall: tuple[int, float]

    @property
    def passes(self) -> bool:
        return self.shortfall == (0, 0)

    def excesses(self, target: float) -> dict[str, float]:
        """Of each member that misses the target."""
        etas = {id: max(rating.utilisations.values(), default=0.0) for id, rating in self.analysis.ratings.items()}
        return {id: eta - target for id, eta in etas.items() if eta > target}


def nearest(trials: Sequence[Trial], target: float) -> list[Trial]:
    """Those that pass, or else those that fall short by about the least, over all their members."""
    gaps = min(trial.shortfall[0] for trial in trials)
    sums = [(t.shortfall[1] + sum(t.excesses(target).values()), t) for t in trials if t.shortfall[0] == gaps]
    least = min(total for total, _ in sums)
    return [trial for total, trial in sums if total <= _ABOUT_AS_NEAR * least]


def best_of(trials: Sequence[Trial], target: float) -> Trial:
    """At equal expense the later one, since the search starts from the strongest stock."""
    return min(reversed(nearest(trials, target)), key=lambda trial: trial.expense)


def try_house(task: Task, choice: Choice) -> Trial:
    request = as_request(task, choice)
    try:
        analysis = analyse_building(request, task.catalogue)
    except Refusal as refusal:
        raise Refusal.of(
            [{**fault, "pointer": _in_design(task, choice, fault["pointer"])} for fault in refusal.faults]
        ) from None
    units = {unit: {wall: _measure(wall) for wall in walls} for unit, walls in _walls(task, analysis)}
    answer = analysis.answer
    gaps = len(analysis.lacking) + sum(not entry["ok"] for entry in answer["detailing"])
    gaps += sum(any(one["verdict"] == "incomplete" for one in rating.answers) for rating in analysis.ratings.values())
    shortfall = gaps, max(answer["utilisation"] - task.target, 0.0)
    cost = _cost(task, choice, analysis, units)
    return Trial(choice, request, analysis, units, cost, cost["total"] + _unpriced(task, analysis), shortfall)


def _unpriced(task: Task, analysis: Analysis) -> float:
    """Each hold-down of a fixed type counts like the cheapest in stock that would do."""
    return sum(
        len(wall["hold_downs"]) * task.shelf.hold_down_price(wall["hold_down_force_kn"] / task.target)
        for wall in analysis.answer["results"]["walls"]
        if wall["hold_downs"] and wall["id"] in task.frames and wall["id"] not in task.anchored
    )


def _in_design(task: Task, choice: Choice, pointer: str) -> str:
    """What the sizing added has its place among the frames or in the stock."""
    request = task.request
    if match := re.match(r"/wall_build_ups/(\d+)(.*)", pointer):
        if (index := int(match[1]) - len(request.wall_build_ups)) >= 0:
            frame = list(build_up_names(task, choice))[index].frame
            return "/stock/sheets" if match[2].startswith("/sheathing") else task.ladders[frame].pointer + match[2]
    elif (match := re.match(r"/floor_build_ups/(\d+)(.*)", pointer)) and int(match[1]) >= len(request.floor_build_ups):
        deck = task.shelf.decks[sorted(set(choice.decks.values()))[int(match[1]) - len(request.floor_build_ups)]]
        given = request.stock.floor_decks
        return f"/stock/floor_decks/{given.index(deck)}{match[2]}" if given else "/stock/floor_decks"
    return pointer


def _walls(task: Task, analysis: Analysis) -> Iterator[tuple[str, list[PlacedWall]]]:
    for storey in analysis.plan.storeys:
        yield from ((wall.id, [wall]) for wall in storey.walls if wall.id in task.frames)
        yield from ((roof.spec.id, roof.walls) for roof in storey.roofs if roof.spec.id in task.frames)


def _measure(wall: PlacedWall) -> Measure:
    face, layout = next(faces_of_wall(wall)), wall.properties.layout
    heights = sum(layout.top.at(stud.x) for stud in layout.studs if stud.role != "inner")
    return Measure(face.area, face.laid, heights * wall.thickness)


def wall_prices(task: Task, measure: Measure, variant: Variant) -> tuple[float, float, float]:
    """Of sheets, fasteners and end studs."""
    ladder = task.ladders[variant.frame]
    timber = measure.studs * ladder.widths[variant.width] * task.shelf.timber_price
    return (*ladder.rungs[variant.rung].prices(measure.area, measure.laid), timber)


def blocking_price(task: Task, wall: PlacedWall) -> float:
    """At every sill and head, through the piers beside the openings."""
    built, layout = wall.wall.model_copy(update={"opening_blocking": Straps(), "blocking": []}), wall.properties.layout
    voids, x = voids_of(built, layout), layout.positions
    rows = rows_of(built, layout, voids)
    length = sum(
        x[bay + 1] - x[bay]
        for _, bay in {(row.level, bay) for row in rows for bay in range(row.first, row.last)}
        if bay not in voids
    )
    return length * built.frame.stud_width_mm * built.frame.depth_mm * task.shelf.timber_price


def _cost(task: Task, choice: Choice, analysis: Analysis, units: Mapping[str, Mapping[PlacedWall, Measure]]) -> Cost:
    shelf = task.shelf
    parts = dict.fromkeys(("sheets", "fasteners", "timber", "hold_downs", "lintels", "floor_decks"), 0.0)
    counts = {wall["id"]: len(wall["hold_downs"]) for wall in analysis.answer["results"]["walls"]}
    prices = {anchor.name: anchor.price for anchor in shelf.hold_downs}
    for unit, walls in units.items():
        for wall, measure in walls.items():
            for name, price in zip(parts, wall_prices(task, measure, choice.variants[unit]), strict=False):
                parts[name] += price
            if unit in choice.fields and choice.fields[unit].blocked:
                parts["timber"] += blocking_price(task, wall)
            if unit in task.anchored and wall.wall.hold_down and wall.wall.hold_down.name:
                parts["hold_downs"] += counts[wall.id] * prices[wall.wall.hold_down.name]
    parts["lintels"] = sum(_lintel_prices(task, choice, units), 0.0)
    for storey in analysis.plan.storeys:
        decked = {storey.id: faces_of_floor(storey)} | {roof.spec.id: faces_of_slopes(roof) for roof in storey.roofs}
        for id, faces in decked.items():
            if id in choice.decks:
                parts["floor_decks"] += next(faces).area * shelf.decks[choice.decks[id]].price_per_m2 / 1e6
    return cast(Cost, {"total": sum(parts.values()), **parts, "placeholders": shelf.placeholders})


def promise(task: Task, trial: Trial, choice: Choice) -> float:
    """What the walls, hold-downs and lintels of a choice would cost under the trial's forces."""
    counts = {wall["id"]: len(wall["hold_downs"]) for wall in trial.analysis.answer["results"]["walls"]}
    total = 0.0
    for unit, walls in trial.units.items():
        anchor = task.shelf.hold_downs[choice.hold_downs[unit]].price if unit in choice.hold_downs else 0.0
        total += sum(
            sum(wall_prices(task, measure, choice.variants[unit])) + counts[wall.id] * anchor
            for wall, measure in walls.items()
        )
    return sum(_lintel_prices(task, choice, trial.units), total)


def _lintel_prices(task: Task, choice: Choice, units: Mapping[str, Mapping[PlacedWall, Measure]]) -> Iterator[float]:
    for (unit, opening), index in choice.lintels.items():
        yield next(iter(units[unit])).spec.openings[opening].width_mm * task.shelf.lintels[index].price_per_m / 1000
