"""What is to be chosen, and a choice written out as a request for /building."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from schemas.building import BuildingRequest, FloorBuildUp, PlanWall, Storey, WallBuildUp
from schemas.house_design import HouseDesignRequest, PricedDeck, PricedHoldDown
from schemas.members import BeamSection, Lintel
from schemas.roof import Roof
from schemas.wall import HoldDown, Straps
from services.basis.materials import Catalogue
from services.design.house.ladder import Ladder
from services.design.house.stock import Shelf

# A wall's id, and the index of an opening in it.
Slot = tuple[str, int]


class Variant(NamedTuple):
    """A build-up, by its places on the frame's ladder."""

    frame: str
    rung: int
    width: int


class Anchoring(NamedTuple):
    """For a wall on shear fields."""

    positions: tuple[float, ...]
    blocked: bool


class Task(NamedTuple):
    """A unit is a wall that is sized, or a roof, whose gables and knee walls share one build-up."""

    request: HouseDesignRequest
    catalogue: Catalogue
    shelf: Shelf
    ladders: Mapping[str, Ladder]
    # Of the frames that have a sheathing fit for shear fields.
    ductile_ladders: Mapping[str, Ladder]
    # Each unit's frame.
    frames: Mapping[str, str]
    # The units whose hold-downs are chosen.
    anchored: frozenset[str]
    # The lintels in stock that fit each opening.
    slots: Mapping[Slot, Sequence[int]]
    # The storeys and roofs whose deck is chosen.
    decked: Sequence[str]
    # The walls whose hold-downs may be placed as for shear fields, and those that may get blocking for it.
    open_to_fields: frozenset[str]
    open_to_blocking: frozenset[str]

    @property
    def target(self) -> float:
        return self.request.target_utilisation


@dataclass(frozen=True, slots=True)
class Choice:
    variants: Mapping[str, Variant]
    hold_downs: Mapping[str, int]
    lintels: Mapping[Slot, int]
    decks: Mapping[str, int]
    # Walls that could brace, and do not.
    idle: frozenset[str] = frozenset()
    fields: Mapping[str, Anchoring] = field(default_factory=dict)


def storey_id(index: int, storey: Storey) -> str:
    return storey.id or f"storey_{index + 1}"


def build_up_names(task: Task, choice: Choice) -> dict[Variant, str]:
    """The frame's name, and a number where it has several."""
    used, names = sorted(set(choice.variants.values())), dict[Variant, str]()
    for variant in used:
        siblings = [other for other in used if other.frame == variant.frame]
        name = variant.frame if len(siblings) == 1 else f"{variant.frame[:90]} {siblings.index(variant) + 1}"
        while name in names.values() or any(name == fixed.name for fixed in task.request.wall_build_ups):
            name += "'"
        names[variant] = name
    return names


def as_request(task: Task, choice: Choice) -> BuildingRequest:
    request, shelf, names = task.request, task.shelf, build_up_names(task, choice)
    fields = {name: getattr(request, name) for name in BuildingRequest.model_fields}
    usual = {variant: _usual_hold_down(task, choice, variant) for variant in names}
    build_ups: list[WallBuildUp] = [
        task.ladders[v.frame].build_up(name, v.rung, v.width, _hold_down(shelf.hold_downs[usual[v]]))
        for v, name in names.items()
    ]
    decks = [as_build_up(shelf.decks[index]) for index in sorted(set(choice.decks.values()))]
    fields["wall_build_ups"] = [*request.wall_build_ups, *build_ups]
    fields["floor_build_ups"] = [*request.floor_build_ups, *decks]
    fields["storeys"] = [_storey(task, choice, names, usual, n, storey) for n, storey in enumerate(request.storeys)]
    fields["roofs"] = [_roof(task, choice, names, roof) for roof in request.roofs]
    return BuildingRequest.model_construct(**fields)


def as_build_up(deck: PricedDeck) -> FloorBuildUp:
    return FloorBuildUp(**{name: getattr(deck, name) for name in FloorBuildUp.model_fields})


def _hold_down(priced: PricedHoldDown) -> HoldDown:
    return HoldDown(**priced.model_dump(exclude={"price"}))


def _usual_hold_down(task: Task, choice: Choice, variant: Variant) -> int:
    """An attic's walls have no hold-downs of their own, so the build-up has the strongest that one of them needs."""
    chosen = {unit: index for unit, index in choice.hold_downs.items() if choice.variants[unit] == variant}
    attics = [chosen[roof.id] for roof in task.request.roofs if roof.id in chosen]
    if attics:
        return max(attics, key=lambda index: task.shelf.hold_downs[index].design_resistance_kn)
    return min(chosen.values(), default=0)


def _storey(
    task: Task, choice: Choice, names: Mapping[Variant, str], usual: Mapping[Variant, int], index: int, storey: Storey
) -> Storey:
    floor, deck = storey.floor, choice.decks.get(storey_id(index, storey))
    if deck is not None:
        floor = floor.model_copy(update={"build_up": task.shelf.decks[deck].name})
    walls = [_wall(task, choice, names, usual, wall) if wall.id in choice.variants else wall for wall in storey.walls]
    return storey.model_copy(update={"floor": floor, "walls": walls})


def _wall(
    task: Task, choice: Choice, names: Mapping[Variant, str], usual: Mapping[Variant, int], wall: PlanWall
) -> PlanWall:
    variant, shelf = choice.variants[wall.id], task.shelf
    changes: dict[str, object] = {"build_up": names[variant], "bracing": wall.bracing and wall.id not in choice.idle}
    if choice.hold_downs.get(wall.id, usual[variant]) != usual[variant]:
        changes["hold_down"] = _hold_down(shelf.hold_downs[choice.hold_downs[wall.id]])
    if anchoring := choice.fields.get(wall.id):
        changes |= {"racking_method": "shear_fields", "hold_down_positions_mm": list(anchoring.positions)}
        changes |= {"opening_blocking": Straps()} if anchoring.blocked else {}
    chosen = [
        (n, shelf.lintels[choice.lintels[wall.id, n]])
        for n in range(len(wall.openings))
        if (wall.id, n) in choice.lintels
    ]
    sections = [
        Lintel(opening=n, **{name: getattr(lintel, name) for name in BeamSection.model_fields}) for n, lintel in chosen
    ]
    changes["lintels"] = [*wall.lintels, *sections]
    return wall.model_copy(update=changes)


def _roof(task: Task, choice: Choice, names: Mapping[Variant, str], roof: Roof) -> Roof:
    changes = {"wall_build_up": names[choice.variants[roof.id]]} if roof.id in choice.variants else {}
    if roof.id in choice.decks:
        changes["slope_build_up"] = task.shelf.decks[choice.decks[roof.id]].name
    return roof.model_copy(update=changes)
