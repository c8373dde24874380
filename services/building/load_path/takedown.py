"""Takes the loads on a floor, and those along lines, down to the members under them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from schemas.plan import Axis
from services.building.geometry import Interval, Point, Rectangle, Stretch
from services.building.load_path.continuity import Run, end_effects, runs_of
from services.building.load_path.joists import Joists, Strip
from services.building.loads.cases import Cases
from services.building.loads.model import LineLoads, Patch
from services.building.outline import EDGE
from services.building.plan.model import Member, PlacedBeam
from services.building.plan.supports import AT_END, OVERHANG, under_point
from services.members.loading import Array, Load, Loading

# Each with the run that it is part of, if the joists are continuous.
Strips = Mapping[Strip, Run | None]


class Loose(NamedTuple):
    """A load that finds no support."""

    box: Rectangle
    force: Array


class Landed(NamedTuple):
    loads: dict[Member, list[Load]]
    loose: list[Loose]
    # What is not counted on to hold anything down, though it arrives.
    withheld: list[Array]

    @classmethod
    def nothing(cls) -> "Landed":
        return cls(defaultdict(list), [], [])


def take_down(
    joists: Joists,
    cases: Cases,
    patches: Sequence[Patch],
    points: Sequence[tuple[Point, Array]],
    carriers: Sequence[Member],
    continuous: bool,
) -> Landed:
    """The trimmers' loads stay listed, and are on the members that carry them too."""
    landed, direction = Landed.nothing(), joists.direction
    runs = list(runs_of(joists.strips)) if continuous else []
    in_run = _by_strip(joists.strips, runs)
    through = _by_strip(joists.through, list(runs_of(joists.through)) if continuous else [])
    if patches:
        effects = _end_effects(joists, patches, continuous)
        for strip, forces in zip(joists.strips, effects, strict=True):
            if not strip.supports:
                _land_loose(joists, in_run, strip, forces[0], cases, landed)
            elif not (runs and in_run[strip]):
                _land_strip(direction, strip, forces, landed)
        for run in runs:
            by_span = np.array([effects[list(span)].sum(axis=0) for span in run.spans])
            _land_on_run(direction, run, run.across, run.support_forces(by_span, cases), landed)
    for point, force in points:
        _land(joists, in_run, point, force, cases, landed)
    for trimmer in joists.trimmers:
        line = trimmer.line
        at_ends = Loading.of(landed.loads.get(trimmer, ()), cases.size).on_supports([0, line.length])
        for point, force in zip((line.start, line.end), at_ends, strict=True):
            rests = under_point(point, carriers, OVERHANG)
            for member, at, share in rests:
                landed.loads[member].append(Load(at, at, share * force))
            if not rests and force.any():
                _land(joists, through, point, force, cases, landed)
    return landed


def _by_strip(strips: Sequence[Strip], runs: Sequence[Run]) -> Strips:
    return dict.fromkeys(strips) | {strips[number]: run for run in runs for span in run.spans for number in span}


def _end_effects(joists: Joists, patches: Sequence[Patch], continuous: bool) -> Array:
    """By strip, the forces on its first and its second support. Continuous joists need the rotations there too."""
    strips = np.array(
        [(*strip.across, *strip.along, *((strip.at[1:] and strip.at) or (0, np.inf))) for strip in joists.strips]
    )
    boxes = np.array([(*patch.box.across(joists.direction), *patch.box.along(joists.direction)) for patch in patches])
    u_0, u_1, v_0, v_1, first, last = strips.T[:, :, None]
    start, end = np.maximum(v_0, boxes[:, 2]), np.minimum(v_1, boxes[:, 3])
    areas = np.maximum(np.minimum(u_1, boxes[:, 1]) - np.maximum(u_0, boxes[:, 0]), 0) * np.maximum(end - start, 0)
    levers = np.array([patch.lever.along(joists.direction) for patch in patches])
    beyond = ((start + end) / 2 + levers - first) / (last - first)
    shares = [1 - beyond, beyond]
    if continuous:
        # Two Gauss points integrate the cubic influence lines exactly.
        offset = (end - start) / (last - first) / 12**0.5
        shares += list((end_effects(beyond - offset) + end_effects(beyond + offset))[2:] / 2)
    pressures = np.array([patch.pressure for patch in patches])
    return np.stack([(areas * share) @ pressures for share in shares], axis=1)


def _box(direction: Axis, strip: Strip) -> Rectangle:
    return Rectangle(*(Point.of(direction, u, v) for u, v in zip(strip.across, strip.along, strict=True)))


def _land_loose(joists: Joists, strips: Strips, strip: Strip, force: Array, cases: Cases, landed: Landed) -> None:
    box = _box(joists.direction, strip)
    if min(box.size("x"), box.size("y")) <= AT_END:
        _land(joists, strips, box.centre, force, cases, landed)
    else:
        landed.loose.append(Loose(box, force))


def _land_strip(direction: Axis, strip: Strip, forces: Array, landed: Landed) -> None:
    for member, v, force in zip(strip.supports, strip.at, forces, strict=False):
        line = member.line
        ends = (
            _box(direction, strip) if line.runs_along(direction) else [Point.of(direction, u, v) for u in strip.across]
        )
        landed.loads[member].append(Load(line.nearest(ends[0]), line.nearest(ends[1]), force))


def _land_on_run(direction: Axis, run: Run, across: Interval, forces: tuple[Array, Array], landed: Landed) -> None:
    for member, v, simple, force in zip(run.supports, run.at, *forces, strict=True):
        first, last = (member.line.nearest(Point.of(direction, u, v)) for u in across)
        landed.loads[member].append(Load(first, last, force))
        landed.withheld.append(simple - force)


def _land(joists: Joists, strips: Strips, point: Point, force: Array, cases: Cases, landed: Landed) -> None:
    direction = joists.direction
    for strip, beyond, part in _nearest(joists, strips, point, force, landed):
        if run := strips[strip]:
            on_span = np.array(run.at[:-1])[:, None, None] == strip.at[0]
            by_span = on_span * np.outer(end_effects(np.array(beyond)), part)
            _land_on_run(direction, run, (point.across(direction),) * 2, run.support_forces(by_span, cases), landed)
        else:
            _land_point(direction, strip, point, beyond, part, landed)


def _nearest(
    joists: Joists, strips: Strips, point: Point, force: Array, landed: Landed
) -> Iterator[tuple[Strip, float, Array]]:
    """The joists that take a force, where in their span, and their part of it. Where none is near, it is loose."""
    u, v = point.across(joists.direction), point.along(joists.direction)
    carried = [strip for strip in strips if strip.supports]
    distances = [max(s.across[0] - u, u - s.across[1], 0) + max(s.along[0] - v, v - s.along[1], 0) for s in carried]
    least = min(distances, default=np.inf)
    if least > OVERHANG:
        landed.loose.append(Loose(Rectangle(point, point), force))
        return
    nearest = [strip for strip, distance in zip(carried, distances, strict=True) if distance <= least + 1e-6]
    for strip in nearest:
        beyond = min(max((v - strip.at[0]) / (strip.at[1] - strip.at[0]), 0), 1) if len(strip.at) > 1 else 0
        yield strip, beyond, force / len(nearest)


def _land_point(direction: Axis, strip: Strip, point: Point, beyond: float, force: Array, landed: Landed) -> None:
    for member, at, share in zip(strip.supports, strip.at, (1 - beyond, beyond), strict=False):
        under = point if member.line.runs_along(direction) else Point.of(direction, point.across(direction), at)
        along = member.line.nearest(under)
        landed.loads[member].append(Load(along, along, share * force))


def set_down(given: LineLoads, carriers: Sequence[Member], cases: Cases, landed: Landed) -> None:
    """Each stretch of the line goes to the member under it, or to one that ends within the edge's width of it."""
    line, loading = given.line, Loading.of(given.loads, cases.size)
    under = [(member, extent) for member in carriers if (extent := line.shared_with(member.line, EDGE))]
    under.sort(
        key=lambda entry: (entry[0] is not given.onto, not isinstance(entry[0], PlacedBeam), _aside(line, entry[0]))
    )
    reached = [edge + side * EDGE for _, extent in under for edge, side in zip(extent, (-1, 1), strict=True)]
    stations = sorted({0.0, line.length, *(edge for _, extent in under for edge in extent), *map(line.clamp, reached)})
    pieces = [(start, end, loading.between(start, end, margin=np.inf)) for start, end in pairwise(stations)]
    points = loading.ends - loading.starts <= 1e-9
    pieces += [
        (at, at, Loading.of([Load(0, 0, force)], cases.size))
        for at, force in zip(loading.starts[points].tolist(), loading.forces[points], strict=True)
    ]
    for start, end, part in pieces:
        member = _taker(under, (start + end) / 2)
        if member is None:
            landed.loose.append(Loose(Rectangle.around(line.at(start), line.at(end)), part.total()))
            continue
        for first, last, force in zip(part.starts.tolist(), part.ends.tolist(), part.forces, strict=True):
            ends = (member.line.nearest(line.at(start + at)) for at in (first, last))
            landed.loads[member].append(Load(next(ends), next(ends), force))


def _aside(line: Stretch, member: Member) -> float:
    return round(line.locate(member.line.middle)[1])


def _taker(under: Sequence[tuple[Member, tuple[float, float]]], at: float) -> Member | None:
    distances = [max(start - at, at - end, 0) for _, (start, end) in under]
    return under[distances.index(min(distances))][0] if min(distances, default=np.inf) <= EDGE else None
