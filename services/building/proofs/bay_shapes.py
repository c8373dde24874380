"""A bay as a diaphragm sees it: its span and cantilevers, and the depth that carries beside openings."""

from collections.abc import Sequence
from typing import NamedTuple

from schemas.plan import Axis
from services.building.geometry import Interval, Rectangle, gap, without
from services.building.load_path.bays import Bay
from services.building.load_path.floor_tree import Cell, FloorTree
from services.building.plan.lines import parts_of
from services.building.plan.model import PlacedStorey

_LEAST_OVERLAP = 100


class Bridge(NamedTuple):
    """The strip on the shallow side of an opening, which only spans that opening."""

    across: Interval
    along: Interval


class BayShape(NamedTuple):
    start: float
    end: float
    left: float
    right: float
    cells: Sequence[Cell]
    # Those that lie between the bay's lines, not in a cantilever.
    spanning: Sequence[Cell]
    strip: float
    bridges: Sequence[Bridge]

    @property
    def span(self) -> float:
        return round(self.end - self.start, 3)


def bay_shapes(storey: PlacedStorey, tree: FloorTree, bays: Sequence[Bay]) -> list[BayShape]:
    low, high = tree.cuts[0], tree.cuts[-1]
    if not bays:
        # Two cantilevers from one line are like a simple span of twice the longer.
        u = next((node.u for node in tree.nodes if node.lines), low)
        reach = max(u - low, high - u)
        return [BayShape(u - reach, u + reach, 0.0, 0.0, tree.cells, tree.cells, *_strips(storey, tree, tree.cells))]
    shapes = []
    for bay in bays:
        cells, span = bay.cells, bay.span
        left, right = span.start - min(c.piece.start for c in cells), max(c.piece.end for c in cells) - span.end
        strip, bridges = _strips(storey, tree, cells)
        for line in (line for node in span.lines for line in node.lines):
            parts = parts_of(storey, line, tree.direction)
            if not all(walls for _, walls in parts):
                # All the force must come in beside the opening, on the side that has the walls.
                strip = min(strip, max(extent[1] - extent[0] for extent, walls in parts if walls))
        shapes.append(BayShape(span.start, span.end, left, right, cells, span.cells, strip, bridges))
    return shapes


def _strips(storey: PlacedStorey, tree: FloorTree, cells: Sequence[Cell]) -> tuple[float, list[Bridge]]:
    """The deepest strip beside an opening carries everything, over the whole bay."""
    direction, least, bridges = tree.direction, float("inf"), []
    boxes = [opening.box for opening in storey.floor.openings]
    for box in boxes:
        met = [(cell, shared) for cell in cells if (shared := _shared(cell, box, tree))]
        if sum(end - start for _, (start, end) in met) < _LEAST_OVERLAP:
            continue
        found = []
        for cell, shared in met:
            extent = cell.piece.at(sum(shared) / 2)
            low, high = _by_depth(extent, [box], direction)[-1]
            # A strip needs about half its depth to change sides, so openings nearer than that act together.
            near = [other for other in boxes if gap(other.across(direction), shared) < (high - low) / 2]
            found.append(_by_depth(extent, near, direction))
        *others, deepest = min(found, key=lambda strips: strips[-1][1] - strips[-1][0])
        least = min(least, deepest[1] - deepest[0])
        across = min(shared[0] for _, shared in met), max(shared[1] for _, shared in met)
        for edge in box.along(direction):
            if gap(deepest, (edge, edge)) > 1:
                bridges.append(Bridge(across, next((s for s in others if gap(s, (edge, edge)) <= 1), (edge, edge))))
    return least, bridges


def _by_depth(extent: Interval, holes: Sequence[Rectangle], direction: Axis) -> list[Interval]:
    strips = without(extent, [hole.along(direction) for hole in holes])
    return sorted(strips, key=lambda strip: strip[1] - strip[0]) or [(extent[0], extent[0])]


def carrying_extents(storey: PlacedStorey, tree: FloorTree, shapes: Sequence[BayShape]) -> dict[Cell, Interval]:
    """In a bay with openings, the strip through which each cell's flow reaches a wall line."""
    found = {}
    for shape in shapes:
        boxes = [o.box for o in storey.floor.openings if any(_shared(cell, o.box, tree) for cell in shape.cells)]
        for cell in shape.cells if boxes else ():
            low, high = found[cell] = _by_depth(cell.piece.middle, boxes, tree.direction)[-1]
            if high - low < _LEAST_OVERLAP:
                del found[cell]
    return found


def _shared(cell: Cell, box: Rectangle, tree: FloorTree) -> Interval | None:
    (low, high), piece = box.across(tree.direction), cell.piece
    start, end = max(low, piece.start), min(high, piece.end)
    return (start, end) if end - start > 1 and gap(piece.middle, box.along(tree.direction)) <= -_LEAST_OVERLAP else None
