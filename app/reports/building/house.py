"""A building as its drawings and tables see it: request and answer side by side, on the plan's own axes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from typing import NamedTuple

from schemas.building import BuildingRequest, PlanWall, Storey, WallBuildUp
from schemas.building_results import (
    AtticWall,
    BuildingResponse,
    MemberOutcome,
    PlanForce,
    RoofResult,
    StoreyResult,
    WallOutcome,
)
from schemas.handover import Place
from schemas.members import BeamSection, OtherBracing, Post
from schemas.plan import PlanPoint
from schemas.roof import Roof
from schemas.wall import HoldDown
from services.building.geometry import Axes, Point, Rectangle, Stretch
from services.proof.text import Text

MOST_WALLS_IN_FULL = 200
_ATTIC = Text("attic of {roof}", "Dachgeschoss {roof}")


@dataclass(frozen=True, slots=True)
class WallEntry:
    """`top` and `openings` are in elevation. A gable or knee wall has no spec."""

    number: int
    line: Stretch
    top: list[Point]
    openings: list[Rectangle]
    build_up: WallBuildUp
    spec: PlanWall | None
    outcome: WallOutcome

    @property
    def id(self) -> str:
        return self.outcome["id"]

    @property
    def height(self) -> float:
        return max(point.y for point in self.top)

    @property
    def hold_down(self) -> HoldDown:
        return (self.spec and self.spec.hold_down) or self.build_up.hold_down or HoldDown()

    @property
    def hold_down_type(self) -> str:
        return self.hold_down.name or self.build_up.name

    @property
    def anchors(self) -> list[tuple[str, PlanForce]]:
        """Each with its mark."""
        return [(f"{self.number}.{n}", anchor) for n, anchor in enumerate(self.outcome["hold_downs"], start=1)]

    @property
    def by_fields(self) -> bool:
        method = self.spec and (self.spec.racking_method or self.build_up.racking_method)
        return self.outcome["counts"] and method == "shear_fields"

    @property
    def role(self) -> Text:
        if self.by_fields:
            return Text("shear fields", "Schubfelder")
        if self.outcome["counts"]:
            return Text("braces", "aussteifend")
        if self.spec and not self.spec.load_bearing:
            return Text("only weighs", "nur Gewicht")
        if self.spec and not self.spec.bracing:
            return Text("only carries", "nur tragend")
        return Text("too short to brace", "zu kurz, nur tragend")


class MemberEntry(NamedTuple):
    number: str  # a lintel has its wall's number, and that of its opening
    line: Stretch
    spec: BeamSection | Post | OtherBracing | None
    outcome: MemberOutcome


class RoofEntry(NamedTuple):
    number: int
    box: Rectangle
    corner: Point
    spec: Roof
    result: RoofResult


@dataclass(frozen=True)
class Tier:
    """A storey, or the attic of one roof on it. Heights are above the ground."""

    name: str
    storey: Storey
    result: StoreyResult
    level: int  # of the floor on top of the storey
    bottom: float
    outline: list[Point]
    walls: list[WallEntry]
    members: list[MemberEntry]
    floor_openings: list[Rectangle]
    roof: RoofEntry | None = None

    @cached_property
    def numbers(self) -> dict[str, str]:
        """By id."""
        return {wall.id: str(wall.number) for wall in self.walls} | {m.outcome["id"]: m.number for m in self.members}


class House:
    def __init__(self, request: BuildingRequest, answer: BuildingResponse) -> None:
        self.request, self.answer, self.results = request, answer, answer["results"]
        self.axes = Axes.of(request)
        self._numbers = count(1)
        self._outcomes = {wall["id"]: wall for wall in self.results["walls"]}
        self._build_ups = {build_up.name: build_up for build_up in request.wall_build_ups}
        self._titles = {entry["id"]: entry["title"] for entry in (*answer["proofs"], *answer["detailing"])}
        self.tiers = list(self._tiers())
        self.storeys = [tier for tier in self.tiers if not tier.roof]
        self.attics = [tier for tier in self.tiers if tier.roof]
        self.box = Rectangle.around(*(corner for tier in self.tiers for corner in tier.outline))

    @property
    def is_large(self) -> bool:
        """Typesetting takes memory by the row, so the report of such a building leaves its longest tables out."""
        return len(self.results["walls"]) > MOST_WALLS_IN_FULL

    def local(self, place: Place) -> Point:
        return self.axes.local(PlanPoint.model_construct(x_mm=place["x_mm"], y_mm=place["y_mm"]))

    def title(self, id: str) -> str:
        """Of a proof or a rule of construction."""
        return self._titles.get(id, id)

    def _tiers(self) -> Iterator[Tier]:
        request, results, local = self.request, self.results, self.axes.local
        roofs = {roof["id"]: roof for roof in results["roofs"]}
        for level, (storey, result) in enumerate(zip(request.storeys, results["storeys"], strict=True), start=1):
            bottom, top = (results["levels"][index]["height_mm"] for index in (level - 1, level))
            outline = [local(corner) for corner in storey.outline or request.outline]
            walls = [self._wall(storey, wall) for wall in storey.walls]
            openings = [
                Rectangle.around(local(opening.corner), local(opening.opposite_corner))
                for opening in (storey.floor.opening, *storey.floor.openings)
                if opening
            ]
            members = self._members(result["id"], walls, storey)
            yield Tier(result["id"], storey, result, level, bottom, outline, walls, members, openings)
            for number, spec in enumerate(request.roofs, start=1):
                if roofs[spec.id]["storey"] == result["id"]:
                    box = Rectangle.around(local(spec.corner), local(spec.opposite_corner))
                    walls = [self._attic_wall(spec, wall) for wall in results["attic_walls"] if wall["roof"] == spec.id]
                    roof = RoofEntry(number, box, local(spec.corner), spec, roofs[spec.id])
                    members = self._members(result["id"], walls, None)
                    yield Tier(_ATTIC.fill(roof=spec.id), storey, result, level, top, outline, walls, members, [], roof)

    def _wall(self, storey: Storey, spec: PlanWall) -> WallEntry:
        line, height = self.axes.stretch(spec.start, spec.end), spec.height_mm or storey.height_mm
        openings = [
            Rectangle(Point(o.x_mm, o.sill_mm), Point(o.x_mm + o.width_mm, o.sill_mm + o.height_mm))
            for o in spec.openings
        ]
        top, build_up = [Point(0, height), Point(line.length, height)], self._build_ups[spec.build_up]
        return WallEntry(next(self._numbers), line, top, openings, build_up, spec, self._outcomes[spec.id])

    def _attic_wall(self, roof: Roof, wall: AtticWall) -> WallEntry:
        def points(places: Sequence[Place]) -> list[Point]:
            return [Point(place["x_mm"], place["y_mm"]) for place in places]

        line = Stretch.between(self.local(wall["start"]), self.local(wall["end"]))
        openings = [Rectangle.around(*points(corners)) for corners in wall["openings"]]
        build_up, outcome = self._build_ups[roof.wall_build_up or ""], self._outcomes[wall["id"]]
        return WallEntry(next(self._numbers), line, points(wall["top"]), openings, build_up, None, outcome)

    def _members(self, storey_id: str, walls: list[WallEntry], storey: Storey | None) -> list[MemberEntry]:
        """The lintels of these walls, and the storey's own members."""
        named: dict[str, tuple[str, BeamSection | Post | OtherBracing | None]] = {}
        if storey:
            for specs in (storey.beams, storey.posts, storey.other_bracing):
                named |= {spec.id: (str(next(self._numbers)), spec) for spec in specs}
        for wall in walls:
            own = {lintel.opening + 1: lintel for lintel in (wall.spec.lintels if wall.spec else ())}
            for n in range(1, len(wall.openings) + 1):
                named[f"{wall.id}/lintel/{n}"] = f"{wall.number}/{n}", own.get(n, wall.build_up.lintel)
        return [
            MemberEntry(number, Stretch.between(self.local(found["start"]), self.local(found["end"])), spec, found)
            for found in self.results["members"]
            if found["storey"] == storey_id and found["id"] in named
            for number, spec in [named[found["id"]]]
        ]
