"""The load cases. Every load and force in a building is a vector with one entry, or column, for each."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from math import atan2, degrees
from typing import Literal, NamedTuple

import numpy as np

from schemas.base import Category
from schemas.plan import Axis
from services.actions.wall_zones import INTERNAL_PRESSURE, INTERNAL_SUCTION
from services.basis.codes import Code
from services.building import texts
from services.building.geometry import AXES, OTHER, PARALLEL, Point, turn
from services.building.loads.site import Site
from services.building.plan.model import Plan
from services.members.loading import Action, Array
from services.proof.findings import Findings
from services.proof.text import Text, joined

# Even; even with friction; pressure falling across the width; the whole force off centre.
Spread = Literal["even", "friction", "uneven", "offset"]
_MOST_OBLIQUE = 6


class Heading(NamedTuple):
    """A line along which wind and sway act, either way. `axis` is the nearer one."""

    axis: Axis
    angle: float
    direction: Point

    @property
    def is_oblique(self) -> bool:
        return self.angle not in (0, 90)

    @property
    def name(self) -> str:
        return f"{self.angle:.0f}°" if self.is_oblique else self.axis


class RoofCase(NamedTuple):
    """Whether the larger coefficients act on the windward zones and on the others, and the pressure inside."""

    windward_larger: bool
    leeward_larger: bool
    internal: float


class WindCase(NamedTuple):
    heading: Heading
    sign: int
    spread: Spread
    side: int
    roof: RoofCase | None
    # The attic's force comes down through its gables or knee walls, not where it arises.
    through_walls: bool
    # Shear fields hand down their elastic state, not the yielding one.
    elastic: bool

    @property
    def id(self) -> str:
        parts = [f"{'+' if self.sign > 0 else '-'}{self.heading.name}"]
        if self.spread != "even":
            parts.append(self.spread[0] + {0: "", 1: "1", -1: "2"}[self.side])
        if self.roof:
            windward, leeward, internal = self.roof
            parts.append(f"r{1 + 4 * (internal < 0) + 2 * windward + leeward}")
        return "/".join(parts + ["a"] * self.through_walls + ["e"] * self.elastic)

    def description(self) -> Text:
        parts = [texts.WIND_TOWARDS.fill(direction=self.id.split("/")[0]), texts.SPREADS[self.spread, self.side]]
        if self.roof:
            windward, leeward, internal = self.roof
            sizes = {"windward": texts.LARGER[windward], "leeward": texts.LARGER[leeward]}
            parts.append(texts.ROOF_CASE.fill(**sizes, internal=internal))
        return joined(parts + [texts.THROUGH_WALLS] * self.through_walls + [texts.STILL_ELASTIC] * self.elastic, "; ")

    def towards(self, axis: Axis) -> float:
        return self.sign * self.heading.direction.along(axis)


@dataclass(frozen=True, slots=True)
class Cases:
    """For each category its load, a part that only presses, and its sway towards +x and +y; then the wind cases."""

    categories: Sequence[Category]
    headings: Sequence[Heading]
    winds: Sequence[WindCase]
    # Marks the cases whose pressure falls to nothing at the far side of the width, and at the near side.
    falling: tuple[Array, Array] = field(init=False)
    by_heading: Mapping[Heading, list[int]] = field(init=False)
    ids: Sequence[str] = field(init=False)  # of the wind cases
    size: int = field(init=False)
    gravity: slice = field(init=False)
    surcharge: slice = field(init=False)
    wind: slice = field(init=False)
    _sways: Mapping[Axis, slice] = field(init=False)

    def __post_init__(self) -> None:
        count = len(self.categories)
        gravity, surcharge, *sways = (slice(block * count, (block + 1) * count) for block in range(4))
        size = 4 * count + len(self.winds)
        columns = {"size": size, "gravity": gravity, "surcharge": surcharge, "wind": slice(4 * count, size)}
        for name, value in {**columns, "_sways": dict(zip(AXES, sways, strict=True))}.items():
            object.__setattr__(self, name, value)
        marks = (self._uneven(-1), self._uneven(1))
        object.__setattr__(self, "falling", marks)
        object.__setattr__(self, "ids", [case.id for case in self.winds])
        object.__setattr__(self, "by_heading", {heading: self._of(heading) for heading in self.headings})

    def _of(self, heading: Heading) -> list[int]:
        return self.columns(lambda case: case.heading == heading)

    def _uneven(self, side: int) -> Array:
        return self.by_wind(lambda case: (case.spread, case.side) == ("uneven", side))

    def sway(self, axis: Axis) -> slice:
        return self._sways[axis]

    def zeros(self) -> Array:
        return np.zeros(self.size)

    def load(self, category: Category, value: float) -> Array:
        """A vertical load. One of the wind's category acts in every wind case."""
        vector = self.zeros()
        vector[self.wind if category == "wind" else self.categories.index(category)] = value
        return vector

    def moved(self, vector: Array, to: slice) -> Array:
        """The gravity loads of a vector, in another block."""
        moved = np.zeros_like(vector)
        moved[..., to] = vector[..., self.gravity]
        return moved

    def drifted(self, pressure: float) -> Array:
        category: Category = "snow_above_1000m" if "snow_above_1000m" in self.categories else "snow"
        return self.moved(self.load(category, pressure), self.surcharge)

    def by_wind(self, value: Callable[[WindCase], float]) -> Array:
        vector = self.zeros()
        vector[self.wind] = [value(case) for case in self.winds]
        return vector

    def columns(self, wanted: Callable[[WindCase], bool]) -> list[int]:
        return [column for column, case in enumerate(self.winds, start=self.wind.start) if wanted(case)]

    def case(self, column: int) -> WindCase:
        return self.winds[column - 4 * len(self.categories)]

    def sway_along(self, heading: Heading, vector: Array) -> Array:
        """By category."""
        x, y = heading.direction
        return x * vector[..., self.sway("x")] + y * vector[..., self.sway("y")]

    def actions(self, code: Code) -> list[Action]:
        """Sway may go any way, and a surcharge may be absent."""
        unit, actions = np.eye(self.size), []
        for index, category in enumerate(self.categories):
            sways = [self.sway_along(heading, unit)[:, index] for heading in self.headings]
            extras = (0, unit[self.surcharge][index])
            weights = [unit[index] + extra + sign * sway for extra, sway, sign in product(extras, sways, (1, -1))]
            actions.append(Action(code.categories[category], np.array(weights), ()))
        return [*actions, Action(code.categories["wind"], unit[self.wind], self.ids, self.wind)]


def friction_length(site: Site, across: float, along: float) -> float:
    """How much of a long building's roof and side walls the wind drags on."""
    h = site.height
    if site.gust is None or along * (across + 2 * h) <= 4 * 2 * across * h:
        return 0.0
    return max(along - min(2 * across, 4 * h), 0.0)


def load_cases(plan: Plan, site: Site, findings: Findings) -> Cases:
    request = plan.request
    loads = [load for storey in request.storeys for load in storey.floor.loads]
    loads += [load for roof in request.roofs for load in roof.loads]
    named: list[Category] = ["permanent", *(load.category for load in loads)]
    named += [load.category for storey in request.storeys for wall in storey.walls for load in wall.loads]
    named += [site.snow.category] if site.snow else []
    headings = [Heading("x", 0, Point(1, 0)), Heading("y", 90, Point(0, 1)), *_oblique(plan, findings)]
    roofs = [roof for storey in plan.storeys for roof in storey.roofs]
    roof_cases: list[RoofCase | None] = [None]
    if site.gust and any(roof.rise for roof in roofs):
        choices = (False, True)
        roof_cases = [RoofCase(*case) for case in product(choices, choices, (INTERNAL_PRESSURE, INTERNAL_SUCTION))]
    elif site.gust:
        roof_cases = [RoofCase(False, False, INTERNAL_PRESSURE), RoofCase(True, True, INTERNAL_SUCTION)]
    findings.unconfirmed(texts.UNEVEN_WIND)
    if site.gust:
        findings.assume(texts.FACE_ZONES)
        findings.unconfirmed(texts.FRICTION)
    paths = (False, True) if any(roof.walls for roof in roofs) else (False,)
    upper_fields = any(wall.properties.fields for storey in plan.storeys[1:] for wall in storey.walls)
    winds = [
        WindCase(heading, sign, spread, side, roof, through_walls, elastic)
        for elastic in ((False, True) if upper_fields else (False,))
        for heading in headings
        for sign, (spread, side), roof, through_walls in product(
            (1, -1), _spreads(plan, site, heading), roof_cases, paths
        )
    ]
    return Cases([category for category in dict.fromkeys(named) if category != "wind"], headings, winds)


def _spreads(plan: Plan, site: Site, heading: Heading) -> list[tuple[Spread, int]]:
    spreads: list[tuple[Spread, int]] = [("even", 0)]
    box = plan.storeys[0].outline.box
    if not heading.is_oblique and friction_length(site, box.size(OTHER[heading.axis]), box.size(heading.axis)):
        spreads.append(("friction", 0))
    spreads += [("uneven", 1), ("uneven", -1)]
    return [*spreads, ("offset", 1), ("offset", -1)] if plan.request.wind.eccentricity_ratio else spreads


def _oblique(plan: Plan, findings: Findings) -> list[Heading]:
    """Square to each long facade that follows neither axis."""
    edges = [
        edge
        for storey in plan.storeys
        for edge in storey.outline.edges
        if edge.length > min(map(storey.outline.box.size, AXES)) / 3 and min(abs(edge.cos), abs(edge.sin)) > PARALLEL
    ]
    angles: list[float] = []
    for edge in sorted(edges, key=lambda edge: -edge.length):
        angle = (degrees(atan2(edge.sin, edge.cos)) + 90) % 180
        if all(abs(angle - other) > 2 for other in angles):
            angles.append(angle)
    if len(angles) > _MOST_OBLIQUE:
        findings.lack(texts.TOO_MANY_FACADES.fill(most=_MOST_OBLIQUE))
    return [Heading("y" if 45 < a < 135 else "x", a, turn(Point(1, 0), a)) for a in angles[:_MOST_OBLIQUE]]
