"""The walls of a building in plan, each with what it can carry."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import product
from math import hypot
from typing import Any, NamedTuple, TypeVar

from schemas.building import MOST_WALLS, Axis, BuildingRequest, FloorBuildUp, PlanPoint, PlanWall, Storey, WallBuildUp
from schemas.request import CodeRequest
from schemas.wall import Wall, WallAction, WallConstruction, WallRequest
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.building import texts
from services.building.outline import Outline, Point
from services.proof.refusal import Refusal
from services.wall.properties import wall_properties

Named = TypeVar("Named", WallBuildUp, FloorBuildUp)
_SHORTEST_WALL = 300
_OWN_FIELDS = {"/wall/openings": "/openings", "/wall/length_mm": "/end", "/wall/storey_height_mm": "/height_mm"}


class Bracing(NamedTuple):
    resistance: float
    stiffness: float
    self_weight: float


@dataclass(eq=False, slots=True)
class PlacedWall:
    spec: PlanWall
    pointer: str
    build_up_pointer: str
    start: Point
    end: Point
    wall: Wall
    cos: float = field(init=False)
    sin: float = field(init=False)
    bracing: Bracing = field(init=False)

    def __post_init__(self) -> None:
        dx, dy = self.end.x - self.start.x, self.end.y - self.start.y
        self.cos, self.sin = dx / hypot(dx, dy), dy / hypot(dx, dy)

    def component(self, direction: Axis) -> float:
        return self.cos if direction == "x" else self.sin

    def lever(self) -> float:
        """The moment about the origin of a unit force along the wall."""
        return self.start.x * self.sin - self.start.y * self.cos

    def at(self, distance: float) -> Point:
        return Point(self.start.x + distance * self.cos, self.start.y + distance * self.sin)

    def position(self, direction: Axis) -> float:
        return (self.start.across(direction) + self.end.across(direction)) / 2

    @contextmanager
    def located(self) -> Iterator[None]:
        """Points a refusal of the single wall's request at the building's."""
        try:
            yield
        except Refusal as refusal:
            fault = refusal.faults[0]
            message = f"Wall '{self.spec.id}': {fault['message']}"
            raise Refusal(self._translate(fault["pointer"]), fault["code"], message) from None

    def _translate(self, pointer: str) -> str:
        for theirs, ours in _OWN_FIELDS.items():
            if pointer.startswith(theirs):
                return self.pointer + ours + pointer.removeprefix(theirs)
        if pointer.startswith("/wall/"):
            return self.build_up_pointer + pointer.removeprefix("/wall")
        return self.pointer + ("/loads" if pointer.startswith("/actions") else "")


class PlacedStorey(NamedTuple):
    id: str
    number: int
    spec: Storey
    pointer: str
    outline: Outline
    walls: list[PlacedWall]  # those that brace
    idle: list[PlacedWall]


class Plan:
    def __init__(self, request: BuildingRequest, basis: Basis, catalogue: Catalogue) -> None:
        if sum(len(storey.walls) for storey in request.storeys) > MOST_WALLS:
            raise Refusal("/storeys", "too_long", f"A building may have at most {MOST_WALLS} walls.")
        self.request, self.basis, self.catalogue = request, basis, catalogue
        # Survey coordinates are so large that moments about their origin would lose every digit that matters.
        self.origin = Point(min(c.x_mm for c in request.outline), min(c.y_mm for c in request.outline))
        _require_known_materials(request, basis.catalogue)
        self._wall_build_ups = _by_name(request.wall_build_ups, "/wall_build_ups")
        self.floor_build_ups = _by_name(request.floor_build_ups, "/floor_build_ups")
        self._ids: set[str] = set()
        outline = self._outline(request.outline, "/outline")
        self.storeys = [self._storey(index, storey, outline) for index, storey in enumerate(request.storeys)]

    def local(self, point: PlanPoint) -> Point:
        return Point(round(point.x_mm - self.origin.x, 3), round(point.y_mm - self.origin.y, 3))

    def absolute(self, point: Point) -> Point:
        return Point(point.x + self.origin.x, point.y + self.origin.y)

    def shared_fields(self, label: str) -> dict[str, Any]:
        """What the request for a single wall or bay inherits."""
        return {**{name: getattr(self.request, name) for name in CodeRequest.model_fields}, "label": label}

    def wall_request(self, placed: PlacedWall, actions: list[WallAction]) -> WallRequest:
        """The storey's sway holds every vertical load, so the wall adds none of its own."""
        return WallRequest.model_construct(
            **self.shared_fields(placed.spec.id),
            wall=placed.wall,
            actions=actions,
            own_sway=False,
            sway_ratio=self.request.sway_ratio,
            drift_limits=self.request.drift_limits,
        )

    def _outline(self, corners: list[PlanPoint], pointer: str) -> Outline:
        return Outline([self.local(corner) for corner in corners], pointer)

    def _claim(self, id: str, pointer: str) -> str:
        if id in self._ids:
            raise Refusal(
                f"{pointer}/id", "duplicate_name", f"The id '{id}' is used twice. Give each wall and storey its own."
            )
        self._ids.add(id)
        return id

    def _storey(self, index: int, spec: Storey, outline: Outline) -> PlacedStorey:
        pointer = f"/storeys/{index}"
        if spec.outline:
            outline = self._outline(spec.outline, f"{pointer}/outline")
        id = self._claim(spec.id or f"storey_{index + 1}", pointer)
        storey = PlacedStorey(id, index + 1, spec, pointer, outline, [], [])
        for number, wall in enumerate(spec.walls):
            placed = self._place(wall, f"{pointer}/walls/{number}", storey)
            bracing = self._bracing(placed)
            placed.bracing = bracing or Bracing(0.0, 0.0, placed.wall.self_weight_kn_per_m or 0.0)
            (storey.walls if bracing else storey.idle).append(placed)
            if bracing is None:
                self.basis.findings.warn(texts.TOO_SHORT.fill(id=wall.id, least=placed.wall.height_mm / 4))
        _require_stable(storey)
        return storey

    def _place(self, spec: PlanWall, pointer: str, storey: PlacedStorey) -> PlacedWall:
        self._claim(spec.id, pointer)
        build_up, build_up_pointer = look_up(self._wall_build_ups, spec.build_up, f"{pointer}/build_up")
        start, end = self.local(spec.start), self.local(spec.end)
        length = round(hypot(end.x - start.x, end.y - start.y), 2)
        if not 50 <= length <= 30_000:
            raise Refusal(
                f"{pointer}/end", "out_of_range", f"The wall is {length:g} mm long; it must be 50 to 30000 mm."
            )
        for name, point in (
            ("start", start),
            ("end", end),
            ("end", Point((start.x + end.x) / 2, (start.y + end.y) / 2)),
        ):
            if not storey.outline.holds(point, margin=300):
                raise Refusal(
                    f"{pointer}/{name}", "outside_outline", "The wall lies outside the outline. Correct one of them."
                )
        if self.request.distribution == "rigid" and not (build_up.hold_down and build_up.hold_down.stiffness_n_per_mm):
            raise Refusal(
                f"{build_up_pointer}/hold_down/stiffness_n_per_mm",
                "missing",
                "A rigid floor shares by wall stiffness, which needs the hold-down's stiffness.",
            )
        _require_sound_loads(spec, length, pointer)
        construction = {name: getattr(build_up, name) for name in WallConstruction.model_fields}
        construction["stiff_support"] = build_up.stiff_support and storey.number == 1
        wall = Wall.model_construct(
            **construction,
            sheathing=build_up.sheathing,
            length_mm=length,
            height_mm=spec.height_mm or storey.spec.height_mm,
            storey_height_mm=storey.spec.height_mm,
            openings=spec.openings,
        )
        return PlacedWall(spec, pointer, build_up_pointer, start, end, wall)

    def _bracing(self, placed: PlacedWall) -> Bracing | None:
        if placed.wall.length_mm < max(_SHORTEST_WALL, placed.wall.height_mm / 4):
            return None
        request = self.wall_request(placed, [])
        try:
            with placed.located():
                found = wall_properties(request, self.catalogue)
        except Refusal as refusal:
            if refusal.faults[0]["code"] == "no_sheet_counts":
                return None
            raise
        stiffness = found.stiffness if self.request.distribution == "rigid" else 0.0
        return Bracing(found.resistance, stiffness, found.self_weight)


def _by_name(build_ups: Sequence[Named], pointer: str) -> dict[str, tuple[Named, str]]:
    named: dict[str, tuple[Named, str]] = {}
    for index, build_up in enumerate(build_ups):
        if build_up.name in named:
            raise Refusal(
                f"{pointer}/{index}/name", "duplicate_name", f"'{build_up.name}' is defined twice. Rename one."
            )
        named[build_up.name] = build_up, f"{pointer}/{index}"
    return named


def _require_sound_loads(spec: PlanWall, length: float, pointer: str) -> None:
    for index, load in enumerate(spec.loads):
        if any(earlier.category == load.category for earlier in spec.loads[:index]):
            raise Refusal(
                f"{pointer}/loads/{index}/category",
                "duplicate_name",
                "List each category once, with the sum of its loads.",
            )
        for number, point in enumerate(load.point_loads):
            if point.x_mm > length:
                here = f"{pointer}/loads/{index}/point_loads/{number}/x_mm"
                raise Refusal(here, "outside_wall", f"x_mm must be from 0 to {length:g}, on the wall.")


def _require_known_materials(request: BuildingRequest, catalogue: Catalogue) -> None:
    """Also in a build-up that nothing uses."""
    for group in ("wall_build_ups", "floor_build_ups"):
        for index, build_up in enumerate(getattr(request, group)):
            parts = {name: getattr(build_up, name, None) for name in ("frame", "joists", "chord", "edge_rib")}
            parts |= {f"sheathing/{number}": side for number, side in enumerate(build_up.sheathing)}
            for (path, part), name in product(parts.items(), ("material", "plate_material")):
                if material := getattr(part, name, None):
                    catalogue.find(material, f"/{group}/{index}/{path}/{name}")


def look_up(named: dict[str, tuple[Named, str]], name: str, pointer: str) -> tuple[Named, str]:
    if name not in named:
        raise Refusal(
            pointer, "unknown_build_up", f"There is no build-up '{name}'. Defined are: {', '.join(named) or 'none'}."
        )
    return named[name]


def _require_stable(storey: PlacedStorey) -> None:
    """A floor is held only if its walls resist both shifts and a turn."""
    walls, pointer = storey.walls, f"{storey.pointer}/walls"
    if len(walls) < 3:
        idle = f" ({len(storey.idle)} more are too short to count)" if storey.idle else ""
        raise Refusal(
            pointer, "too_few_walls", f"A storey needs at least three shear walls, and has {len(walls)}{idle}."
        )
    rows = [(wall.cos, wall.sin, wall.lever()) for wall in walls]
    first = rows[0]
    other = max(rows, key=lambda row: abs(first[0] * row[1] - first[1] * row[0]))
    sine = first[0] * other[1] - first[1] * other[0]
    if abs(sine) < 0.05:
        raise Refusal(
            pointer,
            "walls_parallel",
            "All shear walls are parallel, so nothing holds the storey across them. Add a cross wall.",
        )
    meeting = Point(
        (first[0] * other[2] - other[0] * first[2]) / sine, (first[1] * other[2] - other[1] * first[2]) / sine
    )
    if all(abs(r - meeting.x * s + meeting.y * c) < 300 for c, s, r in rows):
        raise Refusal(
            pointer,
            "walls_meet_in_a_point",
            "The lines of all shear walls meet in one point, so nothing keeps the storey from turning. "
            "Add a wall away from it.",
        )
