"""Puts a framed wall in its place, with what it can carry and the lintels over its openings."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from schemas.building import BuildingRequest, PlanWall, WallBuildUp
from schemas.members import BeamSection
from schemas.wall import Wall, WallConstruction
from services.basis.context import Basis
from services.basis.materials import TIMBER, Catalogue
from services.basis.prepared import PreparedBasis
from services.building.geometry import Stretch
from services.building.plan.faults import located
from services.building.plan.model import PlacedLintel, PlacedWall, wall_request
from services.members.beam import Span
from services.proof.embedded import unchecked
from services.proof.refusal import Refusal
from services.wall.properties import WallProperties, wall_properties

_SHORTEST_BRACING = 300
_LARGEST_HOLE = 200
_OWN_FIELDS = {"/wall/openings": "/openings", "/wall/length_mm": "/end", "/wall/storey_height_mm": "/height_mm"}
_OVERRIDES = ("hold_down", "racking_method", "opening_blocking")
_PLACED = ("hold_down_positions_mm", "blocking", "stud_positions_mm")
_OWN_FIELDS |= {f"/wall/{name}": f"/{name}" for name in _PLACED}


class Workshop(NamedTuple):
    """What making any wall needs. Each build-up is worked out once, and so are walls that are alike."""

    request: BuildingRequest
    basis: Basis
    catalogue: Catalogue
    made: dict[object, tuple[Wall, WallProperties]]
    build_ups: dict[str, PreparedBasis]


def pointer_in_building(pointer: str, build_up_pointer: str) -> Callable[[str], str]:
    def translate(inner: str) -> str:
        if pointer.startswith("/roofs") and inner.startswith(tuple(_OWN_FIELDS)):
            return pointer
        for theirs, ours in _OWN_FIELDS.items():
            if inner.startswith(theirs):
                return pointer + ours + inner.removeprefix(theirs)
        if inner.startswith("/wall/"):
            return build_up_pointer + inner.removeprefix("/wall")
        return pointer + ("/loads" if inner.startswith("/actions") else "")

    return translate


def place_wall(
    shop: Workshop, spec: PlanWall, pointer: str, line: Stretch, named: tuple[WallBuildUp, str], **shape: Any
) -> PlacedWall:
    """`shape` holds the wall's heights, and whatever else its place decides."""
    build_up, build_up_pointer = named
    _require_sound_loads(spec, line.length, pointer)
    own: dict[str, Any] = {
        "length_mm": line.length,
        "openings": spec.openings,
        "bracing": spec.bracing and spec.load_bearing,
        **shape,
    }
    own |= {name: value for name in (*_OVERRIDES, *_PLACED) if (value := getattr(spec, name)) is not None}
    if pointer.startswith("/roofs"):
        # Gables slope, and no request can place an attic wall's hold-downs.
        own["racking_method"] = "method_a"
    key = build_up.name, repr(own)
    if build_up.name not in shop.build_ups:
        shop.build_ups[build_up.name] = PreparedBasis.of(shop.request, shop.catalogue)
    if key not in shop.made:
        fields = {name: getattr(build_up, name) for name in (*WallConstruction.model_fields, "sheathing")}
        with located(pointer_in_building(pointer, build_up_pointer)):
            shop.made[key] = _made(shop, shop.build_ups[build_up.name], unchecked(Wall, **fields | own))
    wall, properties = shop.made[key]
    return PlacedWall(
        id=spec.id,
        pointer=pointer,
        line=line,
        thickness=wall.frame.depth_mm,
        weight=properties.self_weight,
        bears=spec.load_bearing,
        resistance=properties.resistance,
        stiffness=properties.stiffness,
        spec=spec,
        build_up_pointer=build_up_pointer,
        wall=wall,
        properties=properties,
        lintels=list(_lintels(shop.basis, spec, pointer, named, wall, properties)) if spec.load_bearing else [],
    )


def _made(shop: Workshop, build_up: PreparedBasis, wall: Wall) -> tuple[Wall, WallProperties]:
    """A wall that is too short to brace still carries."""
    if wall.bracing and wall.length_mm >= _SHORTEST_BRACING:
        try:
            return wall, wall_properties(wall_request(shop.request, "", wall, []), shop.catalogue, build_up)
        except Refusal as refusal:
            if refusal.faults[0]["code"] != "no_sheet_counts" and wall.length_mm >= wall.height_mm / 4:
                raise
    wall = wall.model_copy(update={"bracing": False})
    return wall, wall_properties(wall_request(shop.request, "", wall, []), shop.catalogue, build_up)


def _require_sound_loads(spec: PlanWall, length: float, pointer: str) -> None:
    if spec.loads and not spec.load_bearing:
        raise Refusal(f"{pointer}/loads", "conflicting_fields", "A wall that is not load_bearing takes no loads.")
    for index, load in enumerate(spec.loads):
        if any(earlier.category == load.category for earlier in spec.loads[:index]):
            message = "List each category once, with the sum of its loads."
            raise Refusal(f"{pointer}/loads/{index}/category", "duplicate_name", message)
        for number, point in enumerate(load.point_loads):
            if point.x_mm > length:
                here = f"{pointer}/loads/{index}/point_loads/{number}/x_mm"
                raise Refusal(here, "outside_wall", f"x_mm must be from 0 to {length:g}, on the wall.")


def _lintels(
    basis: Basis, spec: PlanWall, pointer: str, named: tuple[WallBuildUp, str], wall: Wall, properties: WallProperties
) -> Iterator[PlacedLintel]:
    sections = _own_sections(spec, pointer)
    build_up, build_up_pointer = named
    frame = wall.frame
    widths = frame.stud_width_mm, frame.end_stud_width_mm or frame.stud_width_mm
    jamb = min(frame.jamb_stud_width_mm or min(widths), max(widths))
    for start, end, top in lintel_spans(spec):
        start, end = _nearest(properties.positions, start), _nearest(properties.positions, end)
        if end <= start:
            continue
        id = f"{spec.id}/lintel/{top + 1}"
        section, source = sections.get(top, (build_up.lintel, f"{build_up_pointer}/lintel"))
        if section is None:
            yield PlacedLintel(id, start, end, None, jamb)
            continue
        opening = spec.openings[top]
        room = wall.height_mm - opening.sill_mm - opening.height_mm
        if section.depth_mm > room + 1 or section.width_mm > frame.depth_mm:
            message = (
                f"The lintel over opening {top} has room for {frame.depth_mm:g} × {room:g} mm. Give it one that fits."
            )
            raise Refusal(source, "outside_wall", message)
        resting = min(section.bearing_length_mm or jamb, jamb)
        timber = basis.stock(section.material, source, TIMBER, section.width_mm)
        yield PlacedLintel(id, start, end, Span(section, source, timber, end - start, (resting, resting)), jamb)


def _own_sections(spec: PlanWall, pointer: str) -> dict[int, tuple[BeamSection | None, str]]:
    sections: dict[int, tuple[BeamSection | None, str]] = {}
    for index, lintel in enumerate(spec.lintels):
        here = f"{pointer}/lintels/{index}"
        if lintel.opening >= len(spec.openings):
            raise Refusal(f"{here}/opening", "unknown_id", "The wall has no such opening. They count from 0.")
        if lintel.opening in sections:
            raise Refusal(f"{here}/opening", "duplicate_name", "List each opening once.")
        sections[lintel.opening] = lintel, here
    return sections


def lintel_spans(spec: PlanWall) -> list[tuple[float, float, int]]:
    """Openings above each other share one lintel, over the highest: its ends, and that opening's index."""
    spans: list[tuple[float, float, int]] = []
    for index, opening in sorted(enumerate(spec.openings), key=lambda numbered: numbered[1].x_mm):
        if max(opening.width_mm, opening.height_mm) < _LARGEST_HOLE:
            continue
        start, end = opening.x_mm, opening.x_mm + opening.width_mm
        if spans and start < spans[-1][1] - 1:
            start, reached, other = spans.pop()
            end = max(end, reached)
            index = max(other, index, key=lambda n: spec.openings[n].sill_mm + spec.openings[n].height_mm)
        spans.append((start, end, index))
    return spans


def _nearest(positions: list[float], x: float) -> float:
    return min(positions, key=lambda position: abs(position - x))
