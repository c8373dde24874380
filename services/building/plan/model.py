"""The plan as a finished value: every member in its place, with what it can carry."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from schemas.building import BuildingRequest, FloorBuildUp, PlanWall, Storey
from schemas.members import OtherBracing
from schemas.plan import Axis
from schemas.request import CodeRequest
from schemas.roof import Roof
from schemas.wall import Wall, WallAction, WallRequest
from services.building.geometry import Axes, Rectangle, Stretch
from services.building.outline import Outline
from services.members.beam import Span
from services.members.loading import Loading
from services.members.post import Column
from services.wall.properties import WallProperties


@dataclass(frozen=True, slots=True, eq=False)
class Member:
    id: str
    pointer: str
    line: Stretch
    thickness: float
    weight: float  # per length, or the whole of a post's
    bears: bool


@dataclass(frozen=True, slots=True, eq=False)
class Bracing(Member):
    """A member that may take horizontal force. One that does not has no resistance."""

    resistance: float
    stiffness: float

    @property
    def braces(self) -> bool:
        return self.resistance > 0


class PlacedLintel(NamedTuple):
    """Over an opening, from one stud to another. Without a span it is a handover."""

    id: str
    start: float
    end: float
    span: Span | None
    jamb: float

    def loading(self, on_wall: Loading) -> Loading:
        """A stud that stands partly over the jamb loads the lintel only in part."""
        return on_wall.between(self.start, self.end, self.jamb)


@dataclass(frozen=True, slots=True, eq=False)
class PlacedWall(Bracing):
    spec: PlanWall
    build_up_pointer: str
    wall: Wall
    properties: WallProperties
    lintels: Sequence[PlacedLintel]


@dataclass(frozen=True, slots=True, eq=False)
class PlacedCore(Bracing):
    spec: OtherBracing
    height: float


@dataclass(frozen=True, slots=True, eq=False)
class PlacedBeam(Member):
    span: Span


@dataclass(frozen=True, slots=True, eq=False)
class PlacedPost(Member):
    column: Column


class FloorOpening(NamedTuple):
    box: Rectangle
    void: bool


class PlacedFloor(NamedTuple):
    build_up: FloorBuildUp | None
    build_up_pointer: str
    joists_along: Axis | None
    openings: Sequence[FloorOpening]


@dataclass(frozen=True, slots=True, eq=False)
class PlacedRoof:
    spec: Roof
    pointer: str
    box: Rectangle
    ridge_along: Axis
    rising: int  # +1 where `corner` lies at the lower coordinate across the ridge
    rise: float  # of the ridge over the eaves
    # A flat roof without knee walls is the floor itself.
    has_attic: bool
    # Where the attic stands: its sides, moved onto the axes of the members below.
    seat: Rectangle
    purlins: Sequence[Member]
    slopes: FloorBuildUp | None
    slopes_pointer: str
    gables: Sequence[PlacedWall]
    knee_walls: Sequence[PlacedWall]

    @property
    def height(self) -> float:
        return self.spec.knee_wall_mm + self.rise

    @property
    def walls(self) -> list[PlacedWall]:
        return [*self.gables, *self.knee_walls]


@dataclass(frozen=True, slots=True, eq=False)
class PlacedStorey:
    id: str
    number: int
    spec: Storey
    pointer: str
    top: float  # above the ground
    outline: Outline
    floor: PlacedFloor
    walls: Sequence[PlacedWall]
    cores: Sequence[PlacedCore]
    beams: Sequence[PlacedBeam]
    posts: Sequence[PlacedPost]
    roofs: Sequence[PlacedRoof] = ()

    @property
    def loaded_area(self) -> BaseGeometry:
        """A stair weighs like the floor that it replaces."""
        voids = [shapely.box(*opening.box.bounds) for opening in self.floor.openings if opening.void]
        return self.outline.polygon - shapely.union_all(voids) if voids else self.outline.polygon

    @property
    def is_whole(self) -> bool:
        """No member was left out for a fault of its own."""
        spec = self.spec
        return len(self.members) == len(spec.walls) + len(spec.other_bracing) + len(spec.beams) + len(spec.posts)

    @property
    def bracing(self) -> list[Bracing]:
        return [member for member in (*self.walls, *self.cores) if member.braces]

    @property
    def carriers(self) -> list[Member]:
        """What joists, rafters and walls may rest on."""
        return [member for member in (*self.walls, *self.cores, *self.beams) if member.bears]

    @property
    def members(self) -> list[Member]:
        return [*self.walls, *self.cores, *self.beams, *self.posts]

    @property
    def attic_walls(self) -> list[PlacedWall]:
        return [wall for roof in self.roofs for wall in roof.walls]


class Rest(NamedTuple):
    """A part of a force that goes to a member, at a distance from its start."""

    member: Member
    at: float
    share: float


class Supports(NamedTuple):
    """For each stud or end of a member, what it rests on. Where that is nothing, the list is empty."""

    rests: Mapping[Member, Sequence[Sequence[Rest]]]
    # Each storey's beams, every one before those that carry it.
    beam_order: Mapping[PlacedStorey, Sequence[PlacedBeam]]


class Plan(NamedTuple):
    request: BuildingRequest
    axes: Axes
    storeys: Sequence[PlacedStorey]
    supports: Supports

    def above(self, storey: PlacedStorey) -> PlacedStorey | None:
        return self.storeys[storey.number] if storey.number < len(self.storeys) else None


def shared_fields(request: BuildingRequest, label: str) -> dict[str, Any]:
    """What the request for a single wall or bay inherits."""
    return {**{name: getattr(request, name) for name in CodeRequest.model_fields}, "label": label, "project": None}


def wall_request(request: BuildingRequest, id: str, wall: Wall, actions: list[WallAction]) -> WallRequest:
    """The storey's sway holds every vertical load, so the wall adds none of its own."""
    return WallRequest.model_construct(
        **shared_fields(request, id),
        wall=wall,
        actions=actions,
        own_sway=False,
        sway_ratio=request.sway_ratio,
        drift_limits=request.drift_limits,
    )


def foot_positions(member: Member) -> Sequence[float]:
    """Where a member hands its forces down, from its start."""
    if isinstance(member, PlacedWall):
        return member.properties.positions
    return [0.0, member.line.length] if member.line.length else [0.0]
