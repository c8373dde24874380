"""What breaks the load path: walls that stand on nothing, and loads that find no support."""

from collections.abc import Sequence
from typing import cast

import numpy as np
import shapely

from schemas.building_results import StudTransfer, Transfer
from services.building import texts
from services.building.geometry import Rectangle
from services.building.load_path.takedown import Loose
from services.building.load_path.vertical import MemberForces
from services.building.outline import WALL_THICKNESS
from services.building.plan.model import Member, PlacedStorey, PlacedWall, Plan, Rest, foot_positions
from services.building.plan.supports import AT_END
from services.building.proofs.wall_actions import NOISE
from services.members.effects import Effects
from services.proof.findings import Notice

# In N.
_LEAST_LOOSE = 1.0
_NAMED_AT_MOST = 5


def transfer_of(plan: Plan, effects: Effects, member: Member, forces: MemberForces) -> Transfer | None:
    """A wall that carries nothing but its own weight may stand on the joists."""
    rests, positions = plan.supports.rests.get(member, ()), foot_positions(member)
    anchored = set(range(len(positions)))
    if isinstance(member, PlacedWall):
        if not (member.braces or member.spec.loads or np.abs(forces.received).max() > NOISE):
            return None
        anchored = {end for pier in member.properties.piers for end in (pier.left, pier.right)}
        anchored.update(member.properties.fields.anchors if member.properties.fields else ())
    studs: list[StudTransfer] = []
    for index, under in enumerate(rests):
        # A pier that rocks on an unknown lintel has neither the anchorage nor the base that its proofs assume.
        if not under or (index in anchored and any(map(_is_on_bare_opening, under))):
            force = forces.foot[index]
            found = {"compression_kn": effects.largest(force) / 1000, "uplift_kn": effects.largest(-force) / 1000}
            studs.append(cast(StudTransfer, {**plan.axes.place(member.line.at(positions[index])), **found}))
    return (
        {"id": member.id, "shear_kn": effects.either_way(forces.horizontal) / 1000, "studs": studs} if studs else None
    )


def _is_on_bare_opening(rest: Rest) -> bool:
    lintels = rest.member.lintels if isinstance(rest.member, PlacedWall) else ()
    return any(span is None and start + AT_END < rest.at < end - AT_END for _, start, end, span, _ in lintels)


def within_openings(storey: PlacedStorey) -> list[Member]:
    """Bracing that neither the floor nor an edge beam along the facade reaches."""
    if not storey.floor.openings:
        return []
    polygon, holes = storey.outline.polygon, [shapely.box(*opening.box.bounds) for opening in storey.floor.openings]
    held = (polygon - shapely.union_all(holes)) | polygon.boundary
    return [
        m for m in storey.bracing if not held.dwithin(shapely.LineString([m.line.start, m.line.end]), WALL_THICKNESS)
    ]


def unsupported(plan: Plan, effects: Effects, storey: PlacedStorey, loose: Sequence[Loose]) -> list[Notice]:
    """Places that touch are named as one."""
    places: list[Loose] = []
    for found in loose:
        if np.abs(found.force).max() > NOISE:
            touching = [place.box.grown(1).overlap(found.box.grown(1)) is not None for place in places]
            joined = [found, *(place for place, touches in zip(places, touching, strict=True) if touches)]
            places = [place for place, touches in zip(places, touching, strict=True) if not touches]
            box = Rectangle.around(*(corner for part in joined for corner in part.box))
            places.append(Loose(box, np.sum([part.force for part in joined], axis=0)))
    sized = sorted(((effects.either_way(place.force), place.box) for place in places), reverse=True)
    notices = []
    for force, box in sized[:_NAMED_AT_MOST]:
        if force > _LEAST_LOOSE:
            first, last = (plan.axes.place(corner) for corner in box)
            template = texts.UNSUPPORTED if storey.floor.joists_along else texts.NO_JOIST_DIRECTION
            corners = {"x": first["x_mm"], "y": first["y_mm"], "x_end": last["x_mm"], "y_end": last["y_mm"]}
            notices.append(template.fill(storey=storey.id, force=force / 1000, **corners))
    return notices
