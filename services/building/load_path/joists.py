"""A floor as strips of joists, each with the supports that it spans between. u runs across the joists, v along."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np

from schemas.plan import Axis
from services.building.geometry import Interval, Point, Rectangle, Stretch, gap, without
from services.building.outline import EDGE, WALL_THICKNESS, Piece, slabs
from services.building.plan.model import FloorOpening, Member, PlacedBeam, PlacedStorey
from services.building.plan.supports import AT_END

_USUAL_SPACING = 625
_OBLIQUE_STEP, _LENGTHWISE_STEP = 250, 1250


class Support(NamedTuple):
    member: Member
    across: Interval
    along: Interval

    def v(self, u: float, direction: Axis) -> float:
        start, end = self.member.line.start, self.member.line.end
        t = (u - start.across(direction)) / (end.across(direction) - start.across(direction))
        return start.along(direction) + min(max(t, 0), 1) * (end.along(direction) - start.along(direction))


class Strip(NamedTuple):
    """Its load goes to two supports by the lever rule, or to one, or to none."""

    across: Interval
    along: Interval
    supports: tuple[Member, ...]
    at: tuple[float, ...]
    inner: tuple[bool, ...] = ()
    # An opening's edge parts its joists from those of the span before.
    is_cut: bool = False


class Joists(NamedTuple):
    direction: Axis
    spacing: float
    strips: Sequence[Strip]
    # Across the ends of each opening. They hang from the joists beside it.
    trimmers: Sequence[Member]
    # Those joists, which run through to walls and beams whatever other opening they pass.
    through: Sequence[Strip]


def lay_joists(storey: PlacedStorey, direction: Axis, changes: Iterable[float]) -> Joists:
    """`changes` are where the load changes across the joists."""
    build_up = storey.floor.build_up
    spacing = build_up.joists.spacing_mm if build_up else _USUAL_SPACING
    trimmers = list(_trimmers(storey, direction))
    crossing, parallel = list[Support](), list[Support]()
    for member in (*storey.carriers, *trimmers):
        box = Rectangle.around(member.line.start, member.line.end)
        if member.line.runs_along(direction):
            u = member.line.across(direction)
            parallel.append(Support(member, (u, u), box.along(direction)))
        else:
            crossing.append(Support(member, box.across(direction), box.along(direction)))
    sliced = slabs(storey.outline.ring(direction), {*changes, *_cuts(storey, direction, crossing, parallel, spacing)})
    middles = [(slab[0].start + slab[0].end) / 2 for slab in sliced]
    near = _by_slab(middles, crossing, EDGE)
    beside = _by_slab(middles, parallel, max(EDGE, spacing / 2))
    strips = [
        strip
        for slab, crossing_here, parallel_here in zip(sliced, near, beside, strict=True)
        for piece in slab
        for strip in _carved(
            storey.floor.openings, direction, piece, _spans(direction, piece, crossing_here), parallel_here, spacing
        )
    ]
    edges = {u for opening in storey.floor.openings for u in opening.box.across(direction)}
    through = [
        strip
        for slab, crossing_here, parallel_here in zip(sliced, near, beside, strict=True)
        for piece in slab
        if piece.start in edges or piece.end in edges
        for spans in [_spans(direction, piece, [support for support in crossing_here if support.member.bears])]
        for strip in _carved((), direction, piece, spans, parallel_here, spacing)
    ]
    return Joists(direction, spacing, strips, trimmers, through)


def _trimmers(storey: PlacedStorey, direction: Axis) -> Iterator[Member]:
    for opening in storey.floor.openings:
        for v in opening.box.along(direction):
            line = Stretch.between(*(Point.of(direction, u, v) for u in opening.box.across(direction)))
            yield Member("", "", line, 0.0, 0.0, False)


def _cuts(
    storey: PlacedStorey, direction: Axis, crossing: Sequence[Support], parallel: Sequence[Support], spacing: float
) -> Iterator[float]:
    for support in crossing:
        yield from support.across
    lines = sorted({support.across[0] for support in parallel})
    yield from (u + side * spacing / 2 for u in lines for side in (-1, 0, 1))
    yield from ((a + b) / 2 for a, b in pairwise(lines) if b - a < spacing)
    for line in (*storey.outline.edges, *(support.member.line for support in crossing)):
        if min(abs(line.cos), abs(line.sin)) * line.length > AT_END:
            start, end = line.start.across(direction), line.end.across(direction)
            yield from np.linspace(start, end, ceil(abs(end - start) / _OBLIQUE_STEP) + 1).tolist()


def _by_slab(middles: Sequence[float], supports: Sequence[Support], reach: float) -> list[list[Support]]:
    found: list[list[Support]] = [[] for _ in middles]
    for support in supports:
        low, high = support.across
        for index in range(bisect_left(middles, low - reach), bisect_left(middles, high + reach)):
            found[index].append(support)
    return found


def _spans(direction: Axis, piece: Piece, supports: Sequence[Support]) -> list[Strip]:
    across, u, (low, high) = (piece.start, piece.end), (piece.start + piece.end) / 2, piece.middle
    placed = [
        (v, support)
        for support in supports
        if low - WALL_THICKNESS <= (v := support.v(u, direction)) <= high + WALL_THICKNESS
    ]
    under = _distinct([(v, support.member) for v, support in placed if support.across[0] < u < support.across[1]])
    # A wall that ends a little short of this piece still takes the floor's edge.
    short = [
        (max(support.across[0] - piece.start, piece.end - support.across[1]), v, support.member)
        for v, support in placed
        if support.member.bears
    ]
    for edge in (low, high):
        if all(abs(v - edge) > EDGE for v, _ in under):
            reaching = [entry for entry in short if entry[0] <= EDGE and abs(entry[1] - edge) <= EDGE]
            if reaching:
                under = sorted([*under, min(reaching, key=lambda entry: entry[0])[1:]], key=lambda entry: entry[0])
    if not under:
        return [Strip(across, (low, high), (), ())]
    strips = []
    for extent, (v, member) in (((low, under[0][0]), under[0]), ((under[-1][0], high), under[-1])):
        carried = extent[1] - extent[0] <= EDGE
        strips.append(Strip(across, extent, (member,) * carried, (v,) * carried))
    cuts = [v for v, support in placed if not support.member.bears and support.across[0] < u < support.across[1]]
    for index, ((first, before), (last, after)) in enumerate(pairwise(under)):
        inner, is_cut = (index > 0, index < len(under) - 2), any(abs(v - first) <= WALL_THICKNESS for v in cuts)
        strips.append(Strip(across, (max(first, low), min(last, high)), (before, after), (first, last), inner, is_cut))
    return strips


def _distinct(under: list[tuple[float, Member]]) -> list[tuple[float, Member]]:
    """A beam carries before the wall beneath it, and a wall near an opening's edge needs no trimmer."""
    kept: list[tuple[float, Member]] = []
    for v, member in sorted(under, key=lambda entry: entry[0]):
        if kept:
            earlier = kept[-1][1]
            if v - kept[-1][0] <= (AT_END if earlier.bears and member.bears else WALL_THICKNESS):
                if member.bears and (not earlier.bears or isinstance(member, PlacedBeam)):
                    kept[-1] = v, member
                continue
        kept.append((v, member))
    return kept


def _carved(
    openings: Sequence[FloorOpening],
    direction: Axis,
    piece: Piece,
    strips: list[Strip],
    parallel: Sequence[Support],
    spacing: float,
) -> Iterator[Strip]:
    """Takes out voids and the strips of the walls along the joists. Such a wall also takes a loose edge beside it."""
    across, u = (piece.start, piece.end), (piece.start + piece.end) / 2
    voids = [o.box.along(direction) for o in openings if o.void and gap(o.box.across(direction), across) < 0]
    nearest = sorted(parallel, key=lambda wall: (abs(wall.across[0] - u), not isinstance(wall.member, PlacedBeam)))
    for strip in strips:
        left = without(strip.along, voids)
        for wall in nearest:
            farthest = max(abs(wall.across[0] - piece.start), abs(wall.across[0] - piece.end))
            if farthest <= spacing / 2 + 1e-6 or (not strip.supports and farthest <= EDGE):
                margin = 0 if strip.supports else EDGE
                taken = wall.along[0] - margin, wall.along[1] + margin
                if gap(strip.along, taken) >= 0:
                    continue
                for start, end in ((max(a, taken[0]), min(b, taken[1])) for a, b in left if gap((a, b), taken) < 0):
                    count = ceil((end - start) / _LENGTHWISE_STEP)
                    for n in range(count):
                        extent = start + (end - start) * n / count, start + (end - start) * (n + 1) / count
                        yield Strip(across, extent, (wall.member,), (sum(extent) / 2,))
                left = [part for extent in left for part in without(extent, [taken])]
        for extent in left:
            yield Strip(across, extent, *strip[2:])
