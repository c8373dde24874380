"""Forces in a floor's plane. Each cut carries the loads and the wall forces on one side of it."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from schemas.plan import Axis
from services.building.geometry import OTHER, Interval
from services.building.load_path.floor_forces import WallForces, as_they_stand, meeting_nodes, on_lines
from services.building.load_path.floor_tree import Cell, FloorTree, Node, Sums, beyond, walk
from services.building.load_path.horizontal import Sharing
from services.building.loads.cases import Cases
from services.building.plan.model import Bracing, PlacedWall
from services.members.loading import Array


class Body(NamedTuple):
    """By site and load case. The last column is the unit force that is spread like the floor's area."""

    tree: FloorTree
    own: Array
    force: Array
    moment: Array
    cross: Array
    # Along the load's direction, from loads across it that twist a rigid floor.
    twisting: Array
    # What each wall puts on the floor along the load's direction.
    walls: Mapping[Bracing, Array]


class CutForces(NamedTuple):
    """By cell, the largest over all states. Each has a column for the cell's start and for its end."""

    shear: Array
    moment: Array
    cross: Array
    peak_moment: Array
    load: Array
    # What each cell's start and end put on their nodes, by state.
    on_nodes: Array


def free_body(sharing: Sharing, axis: Axis, columns: int) -> Body:
    one, other = sharing.directions[axis], sharing.directions[OTHER[axis]]
    tree = one.tree
    walls = {wall: np.append(force, 0) for wall, force in one.above.items()}
    walls |= {wall: -np.append(force, one.under_unit[wall]) for wall, force in one.below.items()}
    own = Sums(*np.concatenate([one.own, one.unit], axis=2))
    if sharing.centre is None:
        held, nothing = on_lines(tree, walls, columns + 1), np.zeros_like(own.force)
        along = {wall: force * np.sign(wall.line.component(axis)) for wall, force in walls.items()}
        return Body(tree, own.force, own.force + held.force, own.moment + held.moment, nothing, nothing, along)
    held, cross = as_they_stand(tree, walls, columns + 1)
    twisted: WallForces = {wall: np.append(force, 0) for wall, force in other.above.items()} | {
        wall: -np.append(force, 0) for wall, force in other.below.items()
    }
    along = {w: (walls.get(w, 0) + twisted.get(w, 0)) * w.line.component(axis) for w in {**walls, **twisted}}
    twisting = as_they_stand(tree, twisted, columns + 1)[0].force
    return Body(tree, own.force, own.force + held.force, own.moment + held.moment, cross, twisting, along)


def states(cases: Cases, axis: Axis, sway: Array, weights: Array, wind: bool) -> Array:
    """Columns that add each wind case to the sway, either way. `weights` are the factors of the categories.

    The sway of the levels above comes through their walls. As a second case, all of it is spread over this floor.
    """
    unit, found = np.eye(cases.size + 1), []
    for heading, columns in cases.by_heading.items():
        sways = [cases.sway_along(heading, unit) @ weights]
        if heading.axis == axis:
            sways.append(unit[-1] * (sway @ weights))
        winds = unit[:, columns] if wind else np.zeros((len(unit), 1))
        found += [winds + sign * swaying[:, None] for swaying in sways for sign in (1, -1)]
    return np.hstack(found)


def cut_forces(body: Body, states: Array) -> CutForces:
    tree = body.tree
    order, count = walk(tree.nodes[0]), len(tree.cells)
    outwards = np.zeros((count, 1))
    outwards[[cell.site for cell, far in order if far is cell.last]] = 1
    columns = body.force.shape[1]
    loads = np.hstack([body.force, body.moment, body.cross, body.twisting])
    far, own = beyond(order, loads)[:count], loads[:count]
    # The sums over the side of lower u, at each cell's start and at its end.
    start = np.where(outwards, -far - own, far)
    force, lever, cross, twisting = (
        np.stack([start, start + own], axis=1)[:, :, n * columns : (n + 1) * columns] @ states for n in range(4)
    )
    pieces = [cell.piece for cell in tree.cells]
    u = np.array([(piece.start, piece.end) for piece in pieces])[:, :, None]
    v = np.array([(sum(piece.first), sum(piece.last)) for piece in pieces])[:, :, None] / 2
    moment, width = lever - force * u + cross * v, u[:, 1] - u[:, 0]
    # Within a cell the moment is a parabola, which peaks where the shear is zero.
    bulge, rise = (force[:, 1] - force[:, 0]) * width / 2, moment[:, 1] - moment[:, 0]
    t = np.clip(0.5 + np.divide(rise, 2 * bulge, out=np.zeros_like(rise), where=np.abs(bulge) > 1e-6), 0, 1)
    shear = force + twisting
    return CutForces(
        shear=np.abs(shear).max(axis=2),
        moment=np.abs(moment).max(axis=2),
        cross=np.abs(cross).max(axis=2),
        peak_moment=np.abs(moment[:, 0] + rise * t + bulge * t * (1 - t)).max(axis=1),
        load=np.abs(body.own[:count] @ states).max(axis=1) / width[:, 0],
        on_nodes=shear * np.array([-1, 1])[:, None],
    )


def collector_forces(body: Body, cuts: CutForces, states: Array, strips: Mapping[Cell, Interval]) -> dict[Node, float]:
    """Along each wall line, the integral of the flows from both sides less what its walls take out."""
    tree, found = body.tree, {}
    on_site: dict[int, list[Bracing]] = {}
    for wall, (site, _) in meeting_nodes(tree, body.walls).items():
        on_site.setdefault(site, []).append(wall)
    for node in tree.nodes:
        if node.site not in on_site:
            continue
        flows = [
            (strips.get(cell, cell.piece.at(node.u)), cuts.on_nodes[cell.site, int(cell.last is node)])
            for cell in node.cells
        ]
        for wall in on_site[node.site]:
            force = body.walls[wall] @ states
            flows += [(extent, share * force) for extent, share in _piers(wall, tree.direction)]
        # What is left is the load that comes in on the line itself.
        flows.append((node.extent, -np.sum([force for _, force in flows], axis=0)))
        low, high = np.array([extent for extent, _ in flows]).T
        passed = np.clip((np.unique([low, high])[:, None] - low) / np.maximum(high - low, 1e-6), 0, 1)
        found[node] = float(np.abs(passed @ np.array([force for _, force in flows])).max())
    return found


def _piers(wall: Bracing, direction: Axis) -> list[tuple[Interval, float]]:
    parts = [(0.0, wall.line.length, 1.0)]
    # Shear fields take their force evenly along the top plate.
    if isinstance(wall, PlacedWall) and not wall.properties.fields:
        x = wall.properties.positions
        parts = [(x[pier.left], x[pier.right], pier.share) for pier in wall.properties.piers]
    origin, along = wall.line.start.along(direction), wall.line.component(direction)
    ends = [(origin + a * along, origin + b * along, share) for a, b, share in parts]
    return [((min(a, b), max(a, b)), share) for a, b, share in ends]
