"""Where the walls above and below meet a floor."""

from collections.abc import Mapping

import numpy as np

from services.building.geometry import OTHER
from services.building.load_path.floor_tree import FloorTree, Node, Sums, standing_line
from services.building.plan.model import Bracing
from services.members.loading import Array

WallForces = Mapping[Bracing, Array]


def meeting_nodes(tree: FloorTree, walls: WallForces) -> dict[Bracing, tuple[int, float]]:
    """For each wall that runs with the load: its site, and the u that it counts at."""
    nodes = {id(line): node for node in tree.nodes for line in node.lines}
    lines = [line for node in tree.nodes for line in node.lines]
    own = {wall: nodes[id(line)] for line in lines for wall in line.walls}
    found = {}
    for wall in walls:
        if abs(wall.line.component(tree.direction)) > 0.5:
            node: Node | None = own.get(wall)
            if node is None and (line := standing_line(lines, tree.direction, wall.line)):
                node = nodes[id(line)]
            found[wall] = (
                (node.site, node.u)
                if node
                else (tree.nearest(wall.line.middle, True).site, wall.line.across(tree.direction))
            )
    return found


def on_lines(tree: FloorTree, walls: WallForces, columns: int) -> Sums:
    """For simple spans, where a wall's whole force goes with the load and lies on its line."""
    sums = Sums(np.zeros((tree.size, columns)), np.zeros((tree.size, columns)))
    for wall, (site, u) in meeting_nodes(tree, walls).items():
        force = walls[wall] if wall.line.component(tree.direction) > 0 else -walls[wall]
        sums.force[site] += force
        sums.moment[site] += force * u
    return sums


def as_they_stand(tree: FloorTree, walls: WallForces, columns: int) -> tuple[Sums, Array]:
    """For a rigid floor. The moment holds the cross walls' forces, which come second."""
    direction, nodes = tree.direction, meeting_nodes(tree, walls)
    weights = np.zeros((3, tree.size, len(walls)))
    for index, wall in enumerate(walls):
        line = wall.line
        along, across = line.component(direction), line.component(OTHER[direction])
        lever = along * line.start.across(direction) - across * line.start.along(direction)
        for site, first, last in [(nodes[wall][0], 0.0, 1.0)] if wall in nodes else tree.parts(line.start, line.end):
            weights[:, site, index] += (last - first) * np.array([along, lever, across])
    force, moment, cross = weights @ np.array(list(walls.values())).reshape(-1, columns)
    return Sums(force, moment), cross
