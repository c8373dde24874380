"""The vertical load path: from the roof down, each member's loads and what it hands to those below."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from services.building.geometry import Point, Rectangle
from services.building.load_path.continuity import only_pressing
from services.building.load_path.fields import FieldPath, OnStuds, through_fields
from services.building.load_path.horizontal import Sharing
from services.building.load_path.joists import Joists, lay_joists
from services.building.load_path.takedown import Landed, Loose, set_down, take_down
from services.building.loads.cases import Cases
from services.building.loads.model import Loads
from services.building.plan.model import Bracing, Member, PlacedCore, PlacedStorey, PlacedWall, Plan, foot_positions
from services.members.loading import Array, Load, Loading


class MemberForces(NamedTuple):
    """`received` and `foot` have a row for each stud or end; compression is positive."""

    loading: Loading  # all that lies on it, with its weight
    received: Array  # from other members
    horizontal: Array
    foot: Array
    weight: float
    on_studs: OnStuds
    fields: FieldPath | None


class Takedown(NamedTuple):
    joists: Joists | None
    trimmers: Mapping[Member, Loading]
    loose: Sequence[Loose]
    withheld: Sequence[Array] = ()


class VerticalPath(NamedTuple):
    members: Mapping[Member, MemberForces]
    floors: Mapping[PlacedStorey, Takedown]


Points = list[tuple[Point, Array]]


def descend(plan: Plan, loads: Loads, shared: Mapping[PlacedStorey, Sharing]) -> VerticalPath:
    cases, members, floors = loads.cases, dict[Member, MemberForces](), {}
    landed, points = Landed.nothing(), Points()
    may_lift = any(storey.spec.floor.continuous_joists for storey in plan.storeys)
    for storey in reversed(plan.storeys):
        floor, sharing, carriers = loads.floors[storey], shared[storey], storey.carriers
        for attic in floor.attics:
            for line in attic.lines:
                set_down(line, [line.onto, *carriers] if line.onto else carriers, cases, landed)
        for wall in storey.attic_walls:
            members[wall] = _forces(cases, wall, landed.loads[wall], sharing, wall.weight)
            _hand_down(plan, wall, members[wall], landed, points)
        floors[storey] = _floor(loads, storey, landed, points, may_lift)
        for beam in plan.supports.beam_order[storey]:
            members[beam] = _forces(cases, beam, landed.loads[beam], sharing, beam.weight)
            _hand_down(plan, beam, members[beam], landed, points)
        below, points = Landed.nothing(), []
        for member in (*storey.walls, *storey.cores, *storey.posts):
            weight = member.weight * (floor.weight_factor if isinstance(member, PlacedWall) else 1)
            members[member] = _forces(cases, member, landed.loads[member], sharing, weight)
            if storey.number > 1:
                _hand_down(plan, member, members[member], below, points)
        landed = below
    return VerticalPath(members, floors)


def _floor(loads: Loads, storey: PlacedStorey, landed: Landed, points: Points, may_lift: bool) -> Takedown:
    """Adds what the joists bring to `landed`. `may_lift` if some floor's joists are continuous."""
    patches = [patch for patch in loads.floors[storey].patches if patch.pressure.any()]
    direction = storey.floor.joists_along
    if not (patches or points):
        return Takedown(None, {}, landed.loose)
    if direction is None:
        loose = [Loose(Rectangle(point, point), force) for point, force in points]
        loose += [Loose(patch.box, patch.pressure * patch.box.area) for patch in patches]
        return Takedown(None, {}, [*landed.loose, *loose])
    joists = lay_joists(storey, direction, (u for patch in patches for u in patch.box.across(direction)))
    brought = take_down(joists, loads.cases, patches, points, storey.carriers, storey.spec.floor.continuous_joists)
    withheld = brought.withheld
    for member, found in brought.loads.items():
        if may_lift:
            pressing = [load._replace(force=only_pressing(load.force, loads.cases)) for load in found]
            withheld += [before.force - after.force for before, after in zip(found, pressing, strict=True)]
            found = pressing
        landed.loads[member] += found
    trimmers = {t: Loading.of(brought.loads[t], loads.cases.size) for t in joists.trimmers if t in brought.loads}
    return Takedown(joists, trimmers, [*landed.loose, *brought.loose], withheld)


def _forces(cases: Cases, member: Member, landed: list[Load], sharing: Sharing, weight: float) -> MemberForces:
    positions, length = foot_positions(member), member.line.length
    line, own = cases.load("permanent", weight), list[Load]()
    tributaries: Sequence[float] = [length / 2] * 2 if length else [1.0]
    per_unit_force = np.zeros(len(positions))
    if isinstance(member, PlacedWall):
        tributaries, per_unit_force = member.properties.tributaries, np.array(member.properties.per_unit_force)
        for load in member.spec.loads:
            line = line + cases.load(load.category, load.line_load_kn_per_m)
            own += [Load(p.x_mm, p.x_mm, cases.load(load.category, 1000 * p.force_kn)) for p in load.point_loads]
    elif isinstance(member, PlacedCore):
        per_unit_force = np.array([-1, 1]) * member.height / length
    horizontal = sharing.force(member, cases.zeros()) if isinstance(member, Bracing) else cases.zeros()
    loading = Loading.of([*landed, *own, Load(0.0, length, line * (length or 1))], cases.size)
    received = loading.first(len(landed)).on_supports(positions)
    heads = received + np.array(tributaries)[:, None] * line
    if own:
        heads += Loading.of(own, cases.size).on_supports(positions)
    on_studs, fields = OnStuds(heads, line, horizontal), None
    if isinstance(member, PlacedWall) and member.properties.fields:
        fields = through_fields(member.properties.fields, cases, on_studs)
    foot = heads + (fields.added if fields else per_unit_force[:, None] * horizontal)
    return MemberForces(loading, received, horizontal, foot, weight, on_studs, fields)


def _hand_down(plan: Plan, member: Member, forces: MemberForces, landed: Landed, points: Points) -> None:
    """What stands on nothing goes to the joists."""
    for x, force, rests in zip(foot_positions(member), forces.foot, plan.supports.rests[member], strict=True):
        for below, at, share in rests:
            landed.loads[below].append(Load(at, at, share * force))
        if not rests:
            points.append((member.line.at(x), force))
