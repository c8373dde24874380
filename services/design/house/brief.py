"""From the request to the task: what is open to choose, and from what."""

from contextlib import suppress
from math import hypot

from schemas.building import PlanWall, Storey
from schemas.house_design import HouseDesignRequest
from schemas.wall import Frame
from services.basis.context import Basis
from services.basis.materials import TIMBER, Catalogue
from services.building.plan.faults import Faults
from services.building.plan.walls import lintel_spans
from services.design.candidates import MOST_CANDIDATES
from services.design.house.ladder import Tester, bare_ladder
from services.design.house.stock import Shelf, shelf_of
from services.design.house.task import Slot, Task, storey_id
from services.proof.refusal import Refusal
from services.wall.openings import SMALL_HOLE


def task_of(request: HouseDesignRequest, catalogue: Catalogue, holes_framed: bool = False) -> Task:
    """With `holes_framed`, even the smallest opening must have room between its jambs."""
    shelf = shelf_of(request.stock)
    _require_sound(request, shelf, Basis(request, catalogue))
    request = _with_implied_methods(request)
    by_name = {frame.name: frame for frame in request.frames}
    walls = [(storey, wall) for storey in request.storeys for wall in storey.walls if wall.build_up in by_name]
    frames = {wall.id: wall.build_up for _, wall in walls}
    frames |= {roof.id: roof.wall_build_up for roof in request.roofs if roof.wall_build_up in by_name}
    if len(set(frames.values())) > request.most_build_ups:
        message = (
            f"The walls use {len(set(frames.values()))} frames, and each needs a build-up. Raise this, or use fewer."
        )
        raise Refusal("/most_build_ups", "conflicting_fields", message)
    ladders, ductile = {}, {}
    for index, frame in enumerate(request.frames):
        if frame.name in frames.values():
            framed = [wall for _, wall in walls if wall.build_up == frame.name]
            bound = any((wall.racking_method or frame.racking_method) == "shear_fields" for wall in framed)
            bare = bare_ladder(request, shelf, index, min((_room(wall, holes_framed) for wall in framed), default=600))
            tester = Tester(request, shelf, catalogue, bare)
            ladders[frame.name] = tester.ladder(ductile=bound)
            with suppress(Refusal):
                if request.shear_fields:
                    ductile[frame.name] = tester.ladder(ductile=True)
    free = [
        wall
        for _, wall in walls
        if wall.build_up in ductile and wall.racking_method != "method_a" and wall.hold_down_positions_mm is None
    ]
    bare_piers = [
        wall for wall in free if not (wall.blocking or wall.opening_blocking or by_name[wall.build_up].opening_blocking)
    ]
    own = {wall.id for _, wall in walls if wall.hold_down}
    anchored = frozenset(unit for unit, name in frames.items() if unit not in own and not by_name[name].hold_down)
    slots: dict[Slot, list[int]] = {}
    for storey, wall in walls:
        slots |= _slots(shelf, storey, wall, by_name[wall.build_up].frame)
    decked = [storey_id(index, storey) for index, storey in enumerate(request.storeys) if storey.floor.build_up is None]
    decked += [
        roof.id
        for roof in request.roofs
        if not (roof.bracing_by_others or roof.slope_build_up) and (roof.shape != "flat" or roof.knee_wall_mm)
    ]
    return Task(
        request,
        catalogue,
        shelf,
        ladders,
        ductile,
        frames,
        anchored,
        slots,
        decked,
        frozenset(wall.id for wall in free),
        frozenset(wall.id for wall in bare_piers),
    )


def _with_implied_methods(request: HouseDesignRequest) -> HouseDesignRequest:
    """Only shear fields know placed hold-downs and blocking, so a sized wall that has either is bound to them."""
    names = {frame.name for frame in request.frames if request.shear_fields and frame.racking_method == "method_a"}

    def bound(wall: PlanWall) -> PlanWall:
        if wall.build_up in names and (wall.blocking or wall.hold_down_positions_mm is not None):
            return wall.model_copy(update={"racking_method": wall.racking_method or "shear_fields"})
        return wall

    storeys = [storey.model_copy(update={"walls": [*map(bound, storey.walls)]}) for storey in request.storeys]
    return request.model_copy(update={"storeys": storeys})


def _require_sound(request: HouseDesignRequest, shelf: Shelf, basis: Basis) -> None:
    count = len(shelf.sheets) * len(shelf.fasteners) * len(shelf.spacings) * len(shelf.sides) * len(request.frames)
    if count > MOST_CANDIDATES:
        message = f"Stock and frames make {count} build-ups; {MOST_CANDIDATES} is the limit. List less."
        raise Refusal("/stock", "too_long", message)
    faults = Faults()
    frames = [(f"/frames/{n}", frame.name) for n, frame in enumerate(request.frames)]
    decks = [(f"/stock/floor_decks/{n}", deck.name) for n, deck in enumerate(request.stock.floor_decks or ())]
    anchors = [(f"/stock/hold_downs/{n}", anchor.name) for n, anchor in enumerate(request.stock.hold_downs or ())]
    taken = [{b.name for b in request.wall_build_ups}, {b.name for b in request.floor_build_ups}, set()]
    for names, used in zip((frames, decks, anchors), taken, strict=True):
        for pointer, name in names:
            if name in used:
                faults.add(f"{pointer}/name", "duplicate_name", f"'{name}' is defined twice. Rename one.")
            used.add(name)
    for pointer in _on_shear_fields(request) if not request.shear_fields else ():
        faults.add(pointer, "conflicting_fields", "Shear fields are ruled out. Leave this out, or allow them.")
    for index, lintel in enumerate(request.stock.lintels or ()):
        with faults.of():
            basis.stock(lintel.material, f"/stock/lintels/{index}", TIMBER, lintel.width_mm)
    for index, deck in enumerate(request.stock.floor_decks or ()):
        materials = {f"sheathing/{number}": side.material for number, side in enumerate(deck.sheathing)}
        for path, material in {"joists": deck.joists.material, "chord": deck.chord.material, **materials}.items():
            with faults.of():
                basis.catalogue.find(material, f"/stock/floor_decks/{index}/{path}/material")
    faults.refuse()


def _on_shear_fields(request: HouseDesignRequest) -> list[str]:
    """Of what is sized."""
    places = [(f"/frames/{n}", frame.racking_method) for n, frame in enumerate(request.frames)]
    names = {frame.name for frame in request.frames}
    walls = [
        (f"/storeys/{s}/walls/{w}", wall)
        for s, storey in enumerate(request.storeys)
        for w, wall in enumerate(storey.walls)
    ]
    return [
        f"{pointer}/racking_method"
        for pointer, method in (*places, *((p, w.racking_method) for p, w in walls if w.build_up in names))
        if method == "shear_fields"
    ]


def _room(wall: PlanWall, holes_framed: bool) -> float:
    """For an end or jamb stud. A wall too short to brace becomes one post, whatever its studs."""
    length = hypot(wall.end.x_mm - wall.start.x_mm, wall.end.y_mm - wall.start.y_mm)
    framed = [o for o in wall.openings if holes_framed or max(o.width_mm, o.height_mm) >= SMALL_HOLE]
    return min([max(length, 300), *(opening.width_mm for opening in framed)]) - 1


def _slots(shelf: Shelf, storey: Storey, wall: PlanWall, frame: Frame) -> dict[Slot, list[int]]:
    """Lintels that fit under the top plate come before those that would take its place."""
    given, slots = {lintel.opening for lintel in wall.lintels}, {}
    for _, _, index in lintel_spans(wall) if wall.load_bearing else ():
        room = (wall.height_mm or storey.height_mm) - wall.openings[index].sill_mm - wall.openings[index].height_mm
        fitting = sorted(
            (lintel.depth_mm > room - frame.plate_thickness_mm, n)
            for n, lintel in enumerate(shelf.lintels)
            if lintel.depth_mm <= room and lintel.width_mm <= frame.depth_mm
        )
        if fitting and index not in given:
            slots[wall.id, index] = [n for _, n in fitting]
    return slots
