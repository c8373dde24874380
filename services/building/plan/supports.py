"""Finds what each stud, post and end of a beam rests on."""

from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter

from services.building.geometry import Point
from services.building.outline import EDGE
from services.building.plan.faults import Faults
from services.building.plan.model import (
    Member,
    PlacedBeam,
    PlacedPost,
    PlacedStorey,
    PlacedWall,
    Rest,
    Supports,
    foot_positions,
)
from services.building.plan.neighbours import Neighbours

# A stud this far beyond the end of a wall below still stands on it, and one this near to an end is at that end.
OVERHANG, AT_END = 150, 50
_SHORTEST_LEVER = 600


def find_supports(storeys: Sequence[PlacedStorey], faults: Faults) -> Supports:
    rests: dict[Member, Sequence[Sequence[Rest]]] = {}
    order = {}
    below: Neighbours[Member] | None = None
    for storey in storeys:
        here = Neighbours([*storey.carriers, *storey.posts])
        for member, near in below.of([*storey.walls, *storey.cores, *storey.posts]).items() if below else ():
            is_post = isinstance(member, PlacedPost)
            rests[member] = [under_point(member.line.start, near)] if is_post else _under_line(member, near)
        beside = here.of([*storey.attic_walls, *storey.beams])
        for wall in storey.attic_walls:
            rests[wall] = _under_line(wall, beside[wall], EDGE)
        for beam in storey.beams:
            rests[beam] = _under_beam(beam, beside[beam], faults if storey.is_whole else Faults())
        order[storey] = _in_order(storey, rests, faults)
        below = here
    return Supports(rests, order)


def under_point(point: Point, near: Sequence[Member], margin: float = 0.0) -> list[Rest]:
    """A post takes it first, then a wall, then a beam, then a lintel. Where walls meet, they share it."""
    found: dict[tuple[int, int], list[tuple[Member, float]]] = {}
    for member in near:
        along, aside = member.line.locate(point)
        is_post = isinstance(member, PlacedPost)
        beyond = member.line.beyond(along)
        if aside <= member.thickness / 2 + margin and beyond <= (member.thickness / 2 if is_post else AT_END) + margin:
            rank = 0 if is_post else 2 if isinstance(member, PlacedBeam) else 3 if _is_open(member, along) else 1
            found.setdefault((rank, beyond > AT_END and not is_post), []).append((member, member.line.clamp(along)))
    best = found[min(found)] if found else []
    return [Rest(member, at, 1 / len(best)) for member, at in best]


def _is_open(member: Member, along: float) -> bool:
    lintels = member.lintels if isinstance(member, PlacedWall) else ()
    return any(lintel.start + AT_END < along < lintel.end - AT_END for lintel in lintels)


def _under_line(above: Member, near: Sequence[Member], reach: float | None = None) -> list[list[Rest]]:
    parallel = [member for member in near if member.line.length and member.line.is_parallel(above.line)]
    positions = foot_positions(above)
    inwards = {0: 1, len(positions) - 1: -1}
    for pier in above.properties.piers if isinstance(above, PlacedWall) else ():
        inwards |= {pier.left: 1, pier.right: -1}
    rests = []
    for index, x in enumerate(positions):
        found, point = [], above.line.at(x)
        for member in parallel:
            along, aside = member.line.locate(point)
            if aside <= (reach or member.thickness / 2) and member.line.beyond(along) <= (reach or OVERHANG):
                found.append((member, along))
        if len(found) > 1:
            found = _preferred(found, above.line.at(x + 2 * OVERHANG * inwards.get(index, 0)))
        rests.append([rest for member, along in found for rest in _landing(member, along, 1 / len(found))])
    return rests


def _preferred(found: list[tuple[Member, float]], inwards: Point) -> list[tuple[Member, float]]:
    """Where two members meet under a stud, a pier's end belongs to the one under its pier, and others to both."""

    def rank(entry: tuple[Member, float]) -> tuple[bool, ...]:
        member, along = entry
        line = member.line
        on_beam = isinstance(member, PlacedBeam) and AT_END < along < line.length - AT_END
        return line.beyond(along) > AT_END, not on_beam, line.beyond(line.locate(inwards)[0]) > AT_END

    best = min(map(rank, found))
    return [entry for entry in found if rank(entry) == best]


def _landing(member: Member, along: float, share: float) -> list[Rest]:
    """A stud that overhangs lands on the end, and a couple on both ends keeps its moment."""
    line = member.line
    near, excess = line.clamp(along), line.beyond(along) / line.length
    if excess < 1e-5 or line.length < _SHORTEST_LEVER:
        return [Rest(member, near, share)]
    return [Rest(member, near, share * (1 + excess)), Rest(member, line.length - near, -share * excess)]


def _under_beam(beam: PlacedBeam, near: Sequence[Member], faults: Faults) -> list[list[Rest]]:
    rests = []
    for name, end in (("start", beam.line.start), ("end", beam.line.end)):
        others = [member for member in near if member is not beam and not _ends_at(member, end)]
        rests.append(under_point(end, others))
        if not rests[-1]:
            message = f"Beam '{beam.id}': nothing is under its {name}. Put it on a wall's axis, a post or a beam."
            faults.add(f"{beam.pointer}/{name}", "unsupported", message)
    return rests


def _ends_at(member: Member, point: Point) -> bool:
    along = member.line.locate(point)[0]
    return isinstance(member, PlacedBeam) and not AT_END < along < member.line.length - AT_END


def _in_order(storey: PlacedStorey, rests: dict[Member, Sequence[Sequence[Rest]]], faults: Faults) -> list[PlacedBeam]:
    carriers = {
        beam: [rest.member for end in rests[beam] for rest in end if isinstance(rest.member, PlacedBeam)]
        for beam in storey.beams
    }
    try:
        return list(TopologicalSorter(carriers).static_order())[::-1]
    except CycleError as error:
        names = ", ".join(f"'{beam.id}'" for beam in error.args[1][1:])
        faults.add(error.args[1][0].pointer, "unsupported", f"The beams {names} rest on each other. Add a post.")
        return []
