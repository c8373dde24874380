"""Cuts the walls at the floors, and joins those that are one wall."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from services.building.geometry import Point, Stretch, gap
from services.drafting import reasons, remarks
from services.drafting.journal import Journal
from services.drafting.levels import STANDING, Band
from services.drafting.lines import extent_on, grown, offset_of, part, path, through, united
from services.drafting.measure import WallShape, down_to
from services.drafting.parts import Bar, House, Slab
from services.drafting.solids import closed, opened, polygons

Use = Literal["bracing", "carrying", "partition"]
# A thinner "wall" is one of its sheets.
SHEET = 40
# Of a wall of the draft.
LOWEST, _SHORT = 600, 600
# How far a wall may end under a slab or beam, under the top of a floor, and under the top of a roof.
_PLATES, _FLOOR_DEPTH, _ROOF_DEPTH = 300, 500, 800


class Gap(NamedTuple):
    """A clear opening, by its edges in plan, which stay where they are when the wall's ends move."""

    edges: Stretch
    bottom: float
    top: float


@dataclass(slots=True, eq=False)
class Piece:
    """A wall within one storey. The stages of the draft settle its axis and its use."""

    walls: list[WallShape]
    line: Stretch
    thickness: float
    top: float
    gaps: list[Gap]
    # Nothing rests on its top, so no shear reaches it.
    ends_short: bool = False
    use: Use = "bracing"
    is_outer: bool = False
    frame: str = ""
    depth: float = 0.0

    @property
    def ids(self) -> list[str]:
        return [wall.solid.id for wall in self.walls]

    @property
    def bears(self) -> bool:
        return self.use != "partition"

    def height_in(self, band: Band) -> float:
        return max(round(min(self.top, band.top) - band.base, 1), LOWEST)


@dataclass(slots=True, eq=False)
class _Run:
    """Walls in one plane. The face is seen along the line, with its holes closed."""

    walls: list[WallShape]
    line: Stretch
    thickness: float
    face: BaseGeometry

    @property
    def reach(self) -> Stretch:
        return part(self.line, *self.face.bounds[::2])

    def take(self, other: "_Run") -> None:
        start, sign = (
            self.line.locate(other.line.start)[0],
            round(self.line.cos * other.line.cos + self.line.sin * other.line.sin),
        )
        self.face = closed(self.face | shapely.transform(other.face, lambda p: p * [sign, 1] + [start, 0]), 30)
        self.walls += other.walls


def gaps_of(wall: WallShape, bottom: float, top: float) -> Iterator[Gap]:
    for hole in wall.holes:
        if min(hole.top, top) - max(hole.bottom, bottom) > 50:
            yield Gap(part(wall.line, hole.start, hole.end), max(hole.bottom, bottom), min(hole.top, top))


def cut_pieces(
    walls: Sequence[WallShape], house: House, band: Band, outline: BaseGeometry, journal: Journal
) -> list[Piece]:
    runs, within = [], grown(outline, 250)
    for wall in walls:
        inside = path(wall.line) & within
        face = wall.elevation & shapely.box(0, band.base, wall.line.length, band.ceiling)
        if face.area and face.bounds[3] - face.bounds[1] > 100 and inside.length > min(wall.line.length / 2, 600):
            along = [wall.line.locate(Point(x, y))[0] for x, y in shapely.get_coordinates(inside).tolist()]
            if max(along) - min(along) < wall.line.length - 600:
                journal.note(remarks.STICKS_OUT, [wall.solid.id])
            if (face := face & shapely.box(min(along), band.base, max(along), band.ceiling)).area:
                runs.append(_Run([wall], wall.line, wall.thickness, face))
    runs = _joined(sorted(runs, key=lambda run: -run.face.area), band, journal)
    _centre_on_posts(runs, house.columns, journal)
    return [piece for run in runs for piece in _pieces(run, house, band, journal)]


def _joined(runs: list[_Run], band: Band, journal: Journal) -> list[_Run]:
    kept: list[_Run] = []
    waiting = list(runs)
    while waiting:
        run = waiting.pop(0)
        while other := next((other for other in waiting if _are_one(run, other, band)), None):
            waiting.remove(other)
            apart = offset_of(other.reach, run.line)
            if run.thickness < SHEET and apart > SHEET:
                beside = other.reach.middle
                here = run.line.at(run.line.locate(beside)[0])
                run.line = through(run.line, Stretch.between(here, beside).middle)
                run.thickness = apart + (run.thickness + other.thickness) / 2
                journal.note(remarks.TWO_FACES, (wall.solid.id for wall in (*run.walls, *other.walls)))
            else:
                journal.note(remarks.JOINED, (wall.solid.id for wall in (*run.walls, *other.walls)))
            run.take(other)
        kept.append(run)
    return kept


def _are_one(run: _Run, other: _Run, band: Band) -> bool:
    """Two sheets of one frame; or, in one plane, walls that overlap or of which one is only a stub or a band."""
    if not run.line.is_parallel(other.line) or run.walls[0].solid.is_glass != other.walls[0].solid.is_glass:
        return False
    apart, between = offset_of(other.reach, run.line), gap(run.face.bounds[::2], extent_on(run.line, other.reach))
    if max(run.thickness, other.thickness) < SHEET:
        return apart < 350 and between < -0.8 * run.reach.length
    if apart > min(run.thickness, other.thickness) / 2 or other.thickness < SHEET or between > 30:
        return False
    height = band.ceiling - band.base
    is_band = any(each.face.bounds[3] - each.face.bounds[1] < 0.6 * height for each in (run, other))
    return between < -run.thickness - 100 or is_band or other.reach.length < _SHORT


def _centre_on_posts(runs: Sequence[_Run], columns: Sequence[Bar], journal: Journal) -> None:
    for run in (run for run in runs if run.thickness < SHEET):
        post = min(columns, key=lambda column: run.reach.distance(column.line.middle), default=None)
        if post and run.reach.distance(post.line.middle) < post.line.length:
            run.line, run.thickness = through(run.line, post.line.middle), post.width + run.thickness
            journal.note(remarks.ONE_FACE, (wall.solid.id for wall in run.walls))


def _pieces(run: _Run, house: House, band: Band, journal: Journal) -> Iterator[Piece]:
    start, bottom, end, top = run.face.bounds
    ids = [wall.solid.id for wall in run.walls]
    if bottom > band.base + STANDING / 2 or top < band.base + LOWEST:
        journal.assign(ids, "left_out", reasons.LOW_STRIP)
        return
    whole = down_to(run.face, band.base)
    gaps = [found for wall in run.walls for found in gaps_of(wall, band.base, band.ceiling)]
    for void in polygons(opened(whole - run.face, 200)):
        first, low, last, high = void.bounds
        gaps.append(Gap(part(run.line, first, last), low, high))
    level = min(band.base + STANDING, top) - 1
    for standing in polygons(whole & shapely.box(start, level - 1, end, level)):
        first, last = standing.bounds[::2]
        highest = (whole & shapely.box(first, band.base, last, top)).bounds[3]
        if last - first >= 100:
            line = part(run.line, first, last)
            ends_short = _is_free(line, highest, house, band)
            above = opened(shapely.box(first, band.base, last, highest) - whole, 50)
            notches = (Gap(part(run.line, a, b), low, highest) for a, low, b, _ in (n.bounds for n in polygons(above)))
            free = [notch for notch in notches if not ends_short and _is_free(notch.edges, notch.bottom, house, band)]
            yield Piece(run.walls, line, run.thickness, highest, [*gaps, *free], ends_short)
        else:
            journal.assign(ids, "left_out", reasons.STUB)


def _is_free(line: Stretch, top: float, house: House, band: Band) -> bool:
    """A wall that ends at this height reaches neither the ceiling, nor a lower slab, beam or slope."""
    if top >= min(band.ceiling - _PLATES, band.top - _FLOOR_DEPTH):
        return False
    near = path(line).buffer(200)
    if any(abs(z - top) < _ROOF_DEPTH for slope in house.slopes for z in slope.heights_over(near)):
        return False
    parts: list[Slab | Bar] = [*house.slabs, *house.beams]
    lids = united(lid.plan for lid in parts if lid.top > band.base + STANDING and lid.bottom - _PLATES <= top)
    return (path(line) & grown(lids, 200)).length < 0.8 * line.length


def mark_linings(pieces: Sequence[Piece], journal: Journal) -> list[Piece]:
    """Of two leaves side by side the thicker is the wall. The other only weighs, or is a part of its weight."""
    kept: list[Piece] = []
    for piece in sorted(pieces, key=lambda piece: (not piece.bears, -round(piece.thickness), -piece.line.length)):
        hosts = [
            (host, shared)
            for host in kept
            if (shared := piece.line.shared_with(host.line, (host.thickness + piece.thickness) / 2 + 150))
        ]
        # Two frames cannot stand in one place.
        clashes = any(
            last - first > _SHORT and offset_of(piece.line, host.line) < (host.thickness + piece.thickness) / 2 - SHEET
            for host, (first, last) in hosts
        )
        if clashes or sum(last - first for _, (first, last) in hosts) > 0.7 * piece.line.length:
            journal.assign(piece.ids, "lining", reasons.LINING.fill(id=hosts[0][0].ids[0]))
            journal.note(remarks.LINING, piece.ids)
            piece.use = "partition"
            if piece.thickness < 2 * SHEET:
                continue
            # The wall behind a facing is the outer wall.
            for host, _ in hosts:
                host.is_outer |= piece.is_outer
        kept.append(piece)
    return [piece for piece in pieces if piece in kept]
