"""Where a wall needs hold-downs as shear fields, and whether that is cheaper than method A."""

from collections.abc import Iterator
from contextlib import suppress
from math import inf

from schemas.wall import Straps, Wall
from services.building.anchorage import least_hold_downs
from services.building.plan.model import PlacedWall
from services.design.house.needs import Lessons
from services.design.house.task import Anchoring, Task, Variant
from services.design.house.trial import Trial, blocking_price
from services.proof.refusal import Refusal
from services.wall.fields.anchorage import Anchorage

# The forces move a little once the walls above are anchored differently.
_MARGIN = 0.97


def anchor_wall(
    task: Task, trial: Trial, lessons: Lessons, unit: str, variant: Variant, to_beat: float
) -> tuple[Anchoring, float] | None:
    """With the largest force on a hold-down, in kN. None unless it is cheaper than `to_beat`."""
    wall, best = next(iter(trial.units[unit])), None
    for built, blocked, extra in _ways_to_build(task, wall, variant):
        if extra < to_beat and (found := _fewest(task, trial, wall, built, lessons.hold_downs.get(unit, 0))):
            force = found.force / 1000 / task.target
            cost = extra + len(found.positions_mm) * task.shelf.hold_down_price(force)
            if cost < to_beat:
                best, to_beat = (Anchoring(tuple(found.positions_mm), blocked), force), cost
    return best


def _ways_to_build(task: Task, wall: PlacedWall, variant: Variant) -> Iterator[tuple[Wall, bool, float]]:
    ladder = task.ladders[variant.frame]
    build_up = ladder.build_up(variant.frame, variant.rung, variant.width, wall.wall.hold_down)
    given = wall.spec.opening_blocking if wall.id not in task.open_to_blocking else None
    changes = {
        "frame": build_up.frame,
        "sheathing": build_up.sheathing,
        "opening_blocking": given or build_up.opening_blocking,
    }
    built = wall.wall.model_copy(update=changes)
    yield built, False, 0.0
    if wall.id in task.open_to_blocking and (price := blocking_price(task, wall)):
        yield built.model_copy(update={"opening_blocking": Straps()}), True, price


def _fewest(task: Task, trial: Trial, wall: PlacedWall, built: Wall, at_least: int) -> Anchorage | None:
    analysis, own = trial.analysis, wall.wall.hold_down
    strongest = task.shelf.strongest_hold_down_kn
    if wall.id not in task.anchored:
        strongest = (own and own.design_resistance_kn) or inf
    limits = _MARGIN * task.target, 1000 * strongest * task.target, at_least
    forces = analysis.path.vertical.members[wall]
    with suppress(Refusal):
        return next(
            least_hold_downs(analysis.plan, analysis.loads.cases, task.catalogue, wall, forces, built, *limits), None
        )
    return None
