"""The tilt that anchors, plates, studs and beams below give each wall. Settlements are positive downwards."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence

import numpy as np

from services.building.load_path.vertical import MemberForces
from services.building.loads.cases import Cases
from services.building.plan.model import (
    Bracing,
    Member,
    PlacedBeam,
    PlacedPost,
    PlacedWall,
    Plan,
    Rest,
    foot_positions,
)
from services.members.loading import Array

# The first index of a settlement or a tilt tells the anchors' part from the timber's.
ANCHORS, TIMBER = 0, 1
_HOLDING = 0.9


def find_tilts(plan: Plan, cases: Cases, forces: Mapping[Member, MemberForces]) -> dict[Bracing, Array]:
    """Of each wall's base, positive where it leans towards its end. Weight alone counts only where it bends a beam."""
    tops: dict[Member, Array] = {}
    tilts: dict[Bracing, Array] = {}
    for storey in plan.storeys:
        carries = plan.above(storey) is not None or bool(storey.attic_walls)
        standing = (*storey.walls, *storey.cores, *storey.posts)
        for member in (*standing, *reversed(plan.supports.beam_order[storey]), *storey.attic_walls):
            base = np.zeros((len(foot_positions(member)), 2, cases.size))
            _settle(base, plan.supports.rests.get(member, ()), tops, forces)
            if isinstance(member, Bracing) and member.braces:
                tilts[member] = _tilt(member, base)
            if carries or storey.beams:
                tops[member] = base + _own(member, forces[member], cases, storey.spec.height_mm)
    return tilts


def _settle(
    base: Array, under: Sequence[Sequence[Rest]], tops: Mapping[Member, Array], forces: Mapping[Member, MemberForces]
) -> None:
    """Each stud's foot follows the studs or ends on either side below it, and the sag of a span between them."""
    weights: dict[Member, Array] = {}
    for stud, rests in enumerate(under):
        for member, at, share in rests:
            positions = foot_positions(member)
            if member not in weights:
                weights[member] = np.zeros((len(base), len(positions)))
            bay, beyond = min(max(bisect_right(positions, at) - 1, 0), max(len(positions) - 2, 0)), 0.0
            if len(positions) > 1 and (beyond := (at - positions[bay]) / (positions[bay + 1] - positions[bay])):
                weights[member][stud, bay + 1] += share * beyond
            weights[member][stud, bay] += share * (1 - beyond)
            if isinstance(member, PlacedBeam):
                base[stud, TIMBER] += share * member.span.sag(forces[member].loading, at)
            for lintel in member.lintels if isinstance(member, PlacedWall) else ():
                if lintel.span and lintel.start < at < lintel.end:
                    loading = lintel.loading(forces[member].loading)
                    base[stud, TIMBER] += share * lintel.span.sag(loading, at - lintel.start)
    for member, shares in weights.items():
        base += (shares @ tops[member].reshape(shares.shape[1], -1)).reshape(base.shape)


def _tilt(member: Bracing, base: Array) -> Array:
    """The top plate ties the piers together, so they count by their stiffness."""
    if not isinstance(member, PlacedWall):
        tilt: Array = (base[1] - base[0]) / member.line.length
        return tilt
    x, piers = member.properties.positions, member.properties.piers
    weights, together = [0.0] * len(x), sum([pier.stiffness for pier in piers])
    for pier in piers:
        weight = pier.stiffness / (x[pier.right] - x[pier.left]) / together
        weights[pier.left] -= weight
        weights[pier.right] += weight
    return np.reshape(weights @ base.reshape(len(x), -1), (2, -1))


def _own(member: Member, forces: MemberForces, cases: Cases, height: float) -> Array:
    """How far each stud's top settles against its base, under wind and sway."""
    own = np.zeros((len(forces.foot), 2, cases.size))
    wind, sway = cases.wind, slice(cases.sway("x").start, cases.wind.start)
    top, foot = forces.received, forces.foot
    if isinstance(member, PlacedPost):
        post, modulus = member.column.post, member.column.timber.grade.values["e_0_mean_mpa"]
        own[:, TIMBER, sway.start :] = foot[:, sway.start :] * height / (modulus * post.width_mm * post.depth_mm)
    if not isinstance(member, PlacedWall):
        return own
    properties = member.properties
    plates, studs = np.array(properties.plate_springs)[:, None], np.array(properties.stud_springs)[:, None]
    own[:, TIMBER, wind] = (np.maximum(foot[:, wind], 0) + np.maximum(top[:, wind], 0)) / plates
    # Sway goes either way, so a stud takes the mean of pressing on its plates and pulling on its anchor.
    own[:, TIMBER, sway] = (foot[:, sway] + top[:, sway]) / (2 * plates)
    own[:, TIMBER, sway.start :] += (foot + top)[:, sway.start :] / (2 * studs)
    if properties.anchor_spring:
        # As in a wall's own drift, a pier's anchors stretch from the start. Other studs must first lift their weight.
        holding = _HOLDING * np.maximum(foot[:, :1], 0)
        holding[[end for pier in properties.piers for end in (pier.left, pier.right)]] = 0
        own[:, ANCHORS, wind] = np.minimum(foot[:, wind] + holding, 0) / properties.anchor_spring
        own[:, ANCHORS, sway] = foot[:, sway] / (2 * properties.anchor_spring)
    x = np.array(properties.positions)
    for pier in properties.piers:
        # The sheets turn the studs between a pier's ends along with them.
        t = ((x[pier.left + 1 : pier.right] - x[pier.left]) / (x[pier.right] - x[pier.left]))[:, None, None]
        own[pier.left + 1 : pier.right] += (1 - t) * own[pier.left] + t * own[pier.right]
    if forces.fields:
        settlements = forces.fields.settlements
        own[:, ANCHORS, wind], own[:, TIMBER, wind] = np.minimum(settlements, 0), np.maximum(settlements, 0)
    return own
