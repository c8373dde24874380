"""A floor cut parallel to its load. Its cells and the cuts between them form a tree, as an outline has no holes.

u runs across the load and v along it. A site is a cell or, after all cells, a node.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np

from schemas.plan import Axis
from services.building.geometry import OTHER, Interval, Point, Stretch, gap
from services.building.loads.model import Push
from services.building.outline import EDGE, WALL_THICKNESS, Piece, slabs
from services.building.plan.lines import WallLine, wall_lines
from services.building.plan.model import PlacedStorey
from services.members.loading import Array

_OBLIQUE_STEP = 500


@dataclass(slots=True, eq=False)
class Node:
    """One connected piece of a cut."""

    site: int
    u: float
    extent: Interval
    cells: list["Cell"] = field(default_factory=list)
    lines: list[WallLine] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class Cell:
    site: int
    piece: Piece
    first: Node
    last: Node

    def other(self, node: Node) -> Node:
        return self.last if node is self.first else self.first


class Sums(NamedTuple):
    """By site: the force along v, and the sum of its parts times their u."""

    force: Array
    moment: Array


@dataclass(frozen=True, slots=True)
class FloorTree:
    direction: Axis
    cells: Sequence[Cell]
    nodes: Sequence[Node]
    cuts: Sequence[float]
    by_slab: Sequence[Sequence[Cell]]
    by_cut: Sequence[Sequence[Node]]

    @property
    def size(self) -> int:
        return len(self.cells) + len(self.nodes)

    def nearest(self, point: Point, nodes_only: bool = False) -> Node | Cell:
        u, v = point.across(self.direction), point.along(self.direction)
        slab = min(max(bisect_right(self.cuts, u) - 1, 0), len(self.by_slab) - 1)
        found: list[tuple[float, Node | Cell]] = []
        if not nodes_only and self.cuts[0] < u < self.cuts[-1]:
            found = [(max(gap(cell.piece.at(u), (v, v)), 0), cell) for cell in self.by_slab[slab]]
        if all(distance for distance, _ in found):
            first, last = (
                bisect_left(self.cuts, u - WALL_THICKNESS - 2),
                bisect_right(self.cuts, u + WALL_THICKNESS + 2),
            )
            nodes = [node for nodes in self.by_cut[min(first, slab) : max(last, slab + 2)] for node in nodes]
            found += [(abs(node.u - u) + max(gap(node.extent, (v, v)), 0), node) for node in nodes]
        return min(found, key=lambda entry: entry[0])[1]

    def parts(self, start: Point, end: Point) -> list[tuple[int, float, float]]:
        """A line's site for each stretch of it, with that stretch's ends from 0 to 1."""
        a, b = start.across(self.direction), end.across(self.direction)
        inside = self.cuts[bisect_right(self.cuts, min(a, b)) : bisect_left(self.cuts, max(a, b))]
        found = []
        for first, last in pairwise(sorted([0.0, *((u - a) / (b - a) for u in inside), 1.0])):
            t = (first + last) / 2
            middle = Point(start.x + t * (end.x - start.x), start.y + t * (end.y - start.y))
            found.append((self.nearest(middle, nodes_only=a == b).site, first, last))
        return found

    def sums(self, pushes: Sequence[Push], columns: int) -> Sums:
        weights = np.zeros((2, self.size, 2 * len(pushes)))
        for index, push in enumerate(pushes):
            a, b = push.start.across(self.direction), push.end.across(self.direction)
            for site, first, last in self.parts(push.start, push.end):
                # The integrals of 1, t and t² over the stretch.
                one, t, square = last - first, (last**2 - first**2) / 2, (last**3 - first**3) / 3
                weights[0, site, 2 * index] += one - t
                weights[0, site, 2 * index + 1] += t
                weights[1, site, 2 * index] += a * (one - t) + (b - a) * (t - square)
                weights[1, site, 2 * index + 1] += a * t + (b - a) * square
        values = np.array([value for push in pushes for value in (push.first, push.last)]).reshape(-1, columns)
        return Sums(weights[0] @ values, weights[1] @ values)


def standing_line(lines: Iterable[WallLine], direction: Axis, above: Stretch) -> WallLine | None:
    """A wall whose axis lies within the frame of one below counts as on that one's line."""
    u, v = above.across(direction), above.across(OTHER[direction])
    found = []
    for index, line in enumerate(lines):
        low, high = line.band.across(direction)
        if low - u <= EDGE and u - high <= EDGE and gap(line.band.along(direction), (v, v)) <= EDGE:
            offsets = [(abs(wall.line.across(direction) - u), wall.thickness / 2) for wall in line.walls]
            found += [(offset, index, line) for offset, reach in offsets if offset <= reach]
    return min(found)[2] if found else None


def cut_floor(storey: PlacedStorey, direction: Axis, members: Iterable[Stretch]) -> FloorTree:
    """At each wall line and corner, and where these members begin and end."""
    lines = wall_lines(storey, direction)
    ring = [(_snapped(lines, direction, corner), corner.along(direction)) for corner in storey.outline.corners]
    cuts = {line.position for line in lines}
    for member in members:
        if abs(member.component(direction)) <= 0.5:
            cuts.update((member.start.across(direction), member.end.across(direction)))
        elif standing_line(lines, direction, member) is None:
            cuts.add(member.across(direction))
    for (u, v), (u_next, v_next) in pairwise([*ring, ring[0]]):
        if abs(v_next - v) > WALL_THICKNESS:
            cuts.update(np.linspace(u, u_next, ceil(abs(u_next - u) / _OBLIQUE_STEP) + 1).tolist())
    tree = _joined(direction, slabs(ring, cuts))
    for line in lines:
        cut = min(range(len(tree.cuts)), key=[abs(u - line.position) for u in tree.cuts].__getitem__)
        _meeting(tree.by_cut[cut], line.band.along(direction)).lines.append(line)
    return tree


def _snapped(lines: Sequence[WallLine], direction: Axis, corner: Point) -> float:
    """A facade belongs to the line of walls behind it."""
    u, v = corner.across(direction), corner.along(direction)
    near = [
        line.position
        for line in lines
        if gap(line.band.across(direction), (u, u)) <= 0 and gap(line.band.along(direction), (v, v)) <= 1e-6
    ]
    return min(near, key=lambda position: abs(position - u), default=u)


def _joined(direction: Axis, sliced: Sequence[Sequence[Piece]]) -> FloorTree:
    count = sum(map(len, sliced))
    cuts = [slab[0].start for slab in sliced] + [sliced[-1][0].end]
    nodes, by_cut = list[Node](), list[list[Node]]()
    for u, before, after in zip(cuts, [[], *sliced], [*sliced, []], strict=True):
        here: list[Node] = []
        for low, high in sorted([piece.last for piece in before] + [piece.first for piece in after]):
            if here and low <= here[-1].extent[1] + 1e-6:
                here[-1].extent = here[-1].extent[0], max(high, here[-1].extent[1])
            else:
                here.append(Node(count + len(nodes) + len(here), u, (low, high)))
        nodes += here
        by_cut.append(here)
    cells, by_slab = list[Cell](), list[list[Cell]]()
    groups = {node: {node} for node in nodes}
    for slab, (before_nodes, after_nodes) in zip(sliced, pairwise(by_cut), strict=True):
        for piece in slab:
            first, last = _meeting(before_nodes, piece.first), _meeting(after_nodes, piece.last)
            if last in groups[first]:
                # Snapping has closed a narrow slot into a ring, which must stay open.
                nodes.append(last := Node(count + len(nodes), piece.end, piece.last))
                groups[last] = {last}
            smaller, larger = sorted((groups[first], groups[last]), key=len)
            larger |= smaller
            groups.update(dict.fromkeys(smaller, larger))
            cells.append(Cell(len(cells), piece, first, last))
            first.cells.append(cells[-1])
            last.cells.append(cells[-1])
        by_slab.append(cells[-len(slab) :])
    return FloorTree(direction, cells, nodes, cuts, by_slab, by_cut)


def _meeting(nodes: Sequence[Node], extent: Interval) -> Node:
    return min(nodes, key=lambda node: gap(node.extent, extent))


def walk(root: Node, allowed: Iterable[Cell] | None = None) -> list[tuple[Cell, Node]]:
    """Each cell with its node away from the root, after the cell that leads to it."""
    within = None if allowed is None else set(allowed)
    order: list[tuple[Cell, Node]] = [
        (cell, cell.other(root)) for cell in root.cells if within is None or cell in within
    ]
    for came_by, node in order:
        order += [(c, c.other(node)) for c in node.cells if c is not came_by and (within is None or c in within)]
    return order


def beyond(order: Sequence[tuple[Cell, Node]], by_site: Array) -> Array:
    """For each cell's site, the sum of everything on its far side."""
    totals = by_site.copy()
    found = np.zeros_like(by_site)
    for cell, far in reversed(order):
        found[cell.site] = totals[far.site]
        totals[cell.other(far).site] += totals[far.site] + by_site[cell.site]
    return found
