"""Beams and posts: those of the model, and those that a load needs where the model has none."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np
from shapely import Polygon

from schemas.ifc_project import ProjectTimber
from services.building.geometry import Interval, Point, Stretch, without
from services.building.outline import EDGE
from services.building.plan.supports import AT_END, OVERHANG
from services.drafting import reasons, remarks
from services.drafting.journal import Journal
from services.drafting.lines import crossing, extent_on, grown, offset_of, onto, part, path, through
from services.drafting.parts import Bar
from services.drafting.pieces import Piece
from services.proof.text import Text

_NOT_TIMBER = re.compile(r"steel|stahl|staal|acier|iron|metal|concrete|beton|\bS[23]\d5\b", re.IGNORECASE)
_SHORTEST, _SHALLOWEST, _DEEPEST, _LAMINATION = 301, 240, 880, 40
# A column this near to a beam's axis is put under it.
_NEAR_COLUMN = 250
_LONG = 3000


@dataclass(slots=True)
class Pillar:
    id: str
    at: Point
    width: float
    depth: float
    # Of the guessed beam that it carries.
    span: float


class Need(NamedTuple):
    """Why a line needs a support, and how far from it one may be."""

    purpose: Text
    elements: Sequence[str]
    # How far a support may lie inside the line's ends, and how far a beam may run on to find one.
    overhang: float
    run_on: float
    modelled: Bar | None = None


class Girder(NamedTuple):
    id: str
    line: Stretch
    width: float
    depth: float
    need: Need


class Framing:
    """The members under one floor."""

    def __init__(
        self, outline: Polygon, walls: Sequence[Piece], columns: Sequence[Bar], timber: ProjectTimber, journal: Journal
    ) -> None:
        self.beams: list[Girder] = []
        self.posts: list[Pillar] = []
        self._room, self._columns, self._timber, self._journal = grown(outline, 200), columns, timber, journal
        self._unused = list(columns)
        self._openings = [found.edges for wall in walls for found in wall.gaps if found.edges.length > 300]
        self._walls = [(wall.line, wall.depth) for wall in walls if wall.bears]

    @property
    def carriers(self) -> list[tuple[Stretch, float]]:
        return [*self._walls, *((beam.line, beam.width) for beam in self.beams)]

    def take(self, beam: Bar) -> bool:
        """A beam of the model, wherever no wall is under it."""
        need = Need(reasons.FOR_BEAM, [beam.id], EDGE, 700, beam)
        count, line = len(self.beams), self._aligned(beam.line, beam.width / 2 + 50)
        for stretch in bare_stretches(line, self.carriers, beam.width / 2 + 100, 0):
            if stretch[1] - stretch[0] > EDGE:
                self.bridge(line, stretch, need)
        return len(self.beams) > count

    def under_wall(self, wall: Piece) -> None:
        need = Need(reasons.FOR_WALL, wall.ids, OVERHANG - 10, self._timber.longest_span_mm)
        for stretch in bare_stretches(wall.line, self.carriers, None, OVERHANG - 10):
            self.bridge(wall.line, stretch, need)

    def under_edge(self, edge: Stretch, purpose: Text, elements: Sequence[str], run_on: float) -> None:
        """`edge` runs where the axis of a wall under it would."""
        line = self._aligned(edge, EDGE - 160)
        for stretch in bare_stretches(line, self.carriers, EDGE - 160, OVERHANG - 10):
            if stretch[1] - stretch[0] > 200 or stretch[1] - stretch[0] > line.length - 1:
                self.bridge(line, stretch, Need(purpose, elements, OVERHANG - 10, run_on))

    def over_opening(self, span: Stretch, elements: Sequence[str]) -> None:
        for stretch in bare_stretches(span, [(beam.line, beam.width) for beam in self.beams], OVERHANG, OVERHANG):
            self.bridge(span, stretch, Need(reasons.FOR_OPENING, elements, 0, 0))

    def under_point(self, point: Point, elements: Sequence[str], span: float = 0.0) -> None:
        """The end of a guessed beam of a long `span` gets a post even within a wall, whose studs would be too weak."""
        for post in (post for post in self.posts if _apart(post.at, point) < max(post.width, post.depth) / 2 - 1):
            # Beams that meet on a post share its top.
            if post.span and span:
                post.span, post.depth = max(post.span, span), min(post.depth + self._timber.post_side_mm, 600)
            return
        in_pier = all(opening.distance(point) > 30 for opening in self._openings)
        column = min(self._unused, key=lambda column: _apart(column.line.middle, point), default=None)
        wants_post = in_pier and (span > _LONG or (column and _apart(column.line.middle, point) < column.width))
        if self._on_beam(point) or (self._on_wall(point) and not wants_post):
            return
        width = self._timber.post_side_mm * _stoutness(span)
        depth = width * (1.2 if span > _LONG else 1)
        if column and _apart(column.line.middle, point) <= _NEAR_COLUMN + 50:
            self._unused.remove(column)
            id = self._journal.name(column.id, [column.id])
            self._journal.assign([column.id], "post", reasons.POST)
            if self._keeps_section(column):
                width, depth, span = column.width, column.line.length, 0
        else:
            id = self._journal.name("guessed-post", elements, guessed=True)
        self.posts.append(Pillar(id, point, _within(width, 38, 600), _within(depth, 38, 600), span))

    def finish(self) -> None:
        """Parts each beam over the posts that came after it, and notes what was guessed."""
        for post, size in ((post, max(post.width, post.depth)) for post in self.posts):
            for index, beam in enumerate(list(self.beams)):
                along, aside = beam.line.locate(post.at)
                if aside <= size / 2 and max(size, _SHORTEST) < along < beam.line.length - max(size, _SHORTEST):
                    self.beams[index] = beam._replace(line=part(beam.line, 0, along))
                    self.beams.append(
                        beam._replace(id=self._name(beam.need), line=part(beam.line, along, beam.line.length))
                    )
        for id, line, width, depth, need in (beam for beam in self.beams if not beam.need.modelled):
            sizes = {"width": width, "depth": depth, "span": line.length}
            self._journal.note(remarks.GUESSED_BEAM, need.elements, id=id, purpose=need.purpose, **sizes)
        for post in (post for post in self.posts if post.id in self._journal.guessed):
            sizes = {"width": post.width, "depth": post.depth}
            self._journal.note(remarks.GUESSED_POST, self._journal.sources[post.id], id=post.id, **sizes)

    def bridge(self, line: Stretch, stretch: Interval, need: Need) -> None:
        """Simple spans from support to support, with posts where there is none."""
        firm, yielding = self._stations(line)
        ends = []
        for at, outwards in zip(stretch, (-1, 1), strict=True):
            inwards = min(need.overhang, (stretch[1] - stretch[0]) / 3)
            near = [s for s in (*firm, *yielding) if -inwards <= (s - at) * outwards <= need.run_on]
            reached = [s for s in near if self._room.covers(path(part(line, at - outwards, s)))]
            ends.append(min(reached, key=lambda s: abs(s - at), default=at))
        stations = [ends[0]]
        for station in sorted(s for s in firm if s <= ends[1] - _SHORTEST):
            if station - stations[-1] >= _SHORTEST:
                stations.append(station)
        for first, last in pairwise([*stations, max(ends[1], stations[-1] + _SHORTEST)]):
            count = 1 if need.modelled else ceil((last - first) / self._timber.longest_span_mm)
            for start, end in pairwise(np.linspace(first, last, count + 1).tolist()):
                self._add(part(line, start, end), need)

    def _add(self, line: Stretch, need: Need) -> None:
        if not self._room.covers(path(line)):
            return
        timber, model = self._timber, need.modelled
        is_kept = model is not None and self._keeps_section(model)
        width = timber.beam_width_mm * _stoutness(line.length)
        depth: float = max(_LAMINATION * ceil(line.length / timber.span_to_depth / _LAMINATION), _SHALLOWEST)
        if model and is_kept:
            width, depth = model.width, model.top - model.bottom
        width, depth = _within(width, 24, 600), _within(depth, 38, _DEEPEST)
        for end in (line.start, line.end):
            self.under_point(end, need.elements, 0 if is_kept else line.length)
        self.beams.append(Girder(self._name(need), line, width, depth, need))

    def _name(self, need: Need) -> str:
        model = need.modelled
        return self._journal.name(model.id if model else "guessed-beam", need.elements, guessed=not model)

    def _keeps_section(self, bar: Bar) -> bool:
        is_timber = not _NOT_TIMBER.search(f"{bar.solid.stated('IFC.Material')} {bar.solid.type_name}")
        remark = remarks.TIMBER_OF_BARS if is_timber else remarks.TIMBER_IN_PLACE
        self._journal.note(remark, [bar.id], material=self._timber.material)
        return is_timber

    def _aligned(self, line: Stretch, reach: float) -> Stretch:
        """Onto the wall or beam that it continues, or else onto a column."""
        for other, _ in sorted(self.carriers, key=lambda carrier: -carrier[0].length):
            first, last = extent_on(line, other)
            if (
                line.is_parallel(other)
                and offset_of(line, other) <= reach
                and last > -EDGE
                and first < line.length + EDGE
            ):
                return onto(line, other)
        points = [*(post.at for post in self.posts), *(column.line.middle for column in self._columns)]
        nearest = min(points, key=line.distance, default=None)
        return through(line, nearest) if nearest and line.distance(nearest) <= reach else line

    def _stations(self, line: Stretch) -> tuple[list[float], list[float]]:
        """Where walls, posts and columns can hold a beam on this line, and where other beams can."""
        points = [(post.at, min(post.width, post.depth) / 2) for post in self.posts]
        points += [(column.line.middle, _NEAR_COLUMN) for column in self._columns]
        firm = [along for point, reach in points for along, aside in [line.locate(point)] if aside <= reach]
        for wall, depth in self._walls:
            if (met := crossing(line, wall)) and wall.beyond(met[1]) < AT_END - 1:
                firm.append(met[0])
            elif line.is_parallel(wall) and offset_of(line, wall) <= depth / 2:
                firm += extent_on(line, wall)
        for other in (beam.line for beam in self.beams if line.is_parallel(beam.line)):
            firm += extent_on(line, other) if offset_of(line, other) <= 100 else ()
        crossings = ((beam.line, crossing(line, beam.line)) for beam in self.beams)
        return firm, [met[0] for other, met in crossings if met and other.beyond(met[1]) < 1]

    def _on_wall(self, point: Point) -> bool:
        """Like the next, a little stricter than the building's own rule, so that rounding cannot part the two."""
        places = ((line.locate(point), line, depth) for line, depth in self._walls)
        return any(aside < depth / 2 - 1 and line.beyond(along) < AT_END - 1 for (along, aside), line, depth in places)

    def _on_beam(self, point: Point) -> bool:
        places = ((beam.line.locate(point), beam) for beam in self.beams)
        return any(
            aside < beam.width / 2 - 1 and AT_END + 1 < along < beam.line.length - AT_END - 1
            for (along, aside), beam in places
        )


def _stoutness(span: float) -> float:
    """A long beam needs more bearing, so it and its posts grow wider, by tenths."""
    return round(min(max(span / (1.5 * _LONG), 1), 2), 1)


def bare_stretches(
    line: Stretch, carriers: Sequence[tuple[Stretch, float]], reach: float | None, overhang: float
) -> list[Interval]:
    """The parts of a line with no carrier under them. Without a reach, it must lie within the carrier's depth."""
    held = [shared for other, depth in carriers if (shared := line.shared_with(other, reach or depth / 2))]
    return [
        (first, last)
        for first, last in without((0.0, line.length), held)
        if last - first > max(overhang * ((first > 0) + (last < line.length)), 1)
    ]


def _apart(one: Point, other: Point) -> float:
    return Stretch.between(one, other).length


def _within(size: float, least: float, most: float) -> float:
    return min(max(round(size), least), most)
