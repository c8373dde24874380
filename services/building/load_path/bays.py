"""The bays of a floor: what lies between its wall lines, and the cantilevers that lean on it."""

from collections.abc import Sequence
from typing import NamedTuple

from services.building.load_path.floor_tree import Cell, FloorTree, Node


class Region(NamedTuple):
    """Cells that hang together without crossing a wall line, the nodes among them, and the lines around them."""

    cells: list[Cell]
    inner: list[Node]
    lines: list[Node]

    @property
    def sites(self) -> list[int]:
        return [cell.site for cell in self.cells] + [node.site for node in self.inner]

    @property
    def start(self) -> float:
        return min(node.u for node in self.lines)

    @property
    def end(self) -> float:
        return max(node.u for node in self.lines)

    def depth_at(self, node: Node) -> float:
        return sum(_depth(cell) for cell in node.cells if cell in self.cells)


class Overhang(NamedTuple):
    """What a line brings to a bay beside it: the loads on the line itself, or those of a cantilever."""

    node: Node
    cantilever: Region | None
    share: float

    @property
    def sites(self) -> list[int]:
        return self.cantilever.sites if self.cantilever else [self.node.site]


class Bay(NamedTuple):
    span: Region
    overhangs: list[Overhang]

    @property
    def cells(self) -> list[Cell]:
        return self.span.cells + [cell for part in self.overhangs if part.cantilever for cell in part.cantilever.cells]


def find_bays(tree: FloorTree) -> list[Bay]:
    """In the order of u. None where the lines leave no span."""
    regions = _regions(tree)
    bays = [Bay(region, []) for region in regions if region.lines and region.end - region.start > 1]
    bays.sort(key=lambda bay: (bay.span.start, min(cell.piece.middle[0] for cell in bay.span.cells)))
    beside: dict[Node, list[Bay]] = {node: [] for node in tree.nodes if node.lines}
    for bay in bays:
        for node in bay.span.lines:
            beside[node].append(bay)
    for node in beside if bays else ():
        _lean(node, None, 1.0, beside[node] or _nearest(bays, node))
    for region in regions if bays else ():
        if region.end - region.start <= 1:
            for node in region.lines:
                outwards = any(cell.first is node for cell in node.cells if cell in region.cells)
                # The span behind the line holds a cantilever; failing that, one on the same side.
                behind = [
                    bay for bay in beside[node] if (bay.span.start < node.u if outwards else bay.span.end > node.u)
                ]
                _lean(node, region, 1 / len(region.lines), behind or beside[node] or _nearest(bays, node))
    return bays


def _lean(node: Node, cantilever: Region | None, share: float, bays: Sequence[Bay]) -> None:
    depths = [bay.span.depth_at(node) or 1.0 for bay in bays]
    for bay, depth in zip(bays, depths, strict=True):
        bay.overhangs.append(Overhang(node, cantilever, share * depth / sum(depths)))


def _nearest(bays: Sequence[Bay], node: Node) -> list[Bay]:
    distances = [min(abs(line.u - node.u) for line in bay.span.lines) for bay in bays]
    return [bay for bay, distance in zip(bays, distances, strict=True) if distance <= min(distances) + 1]


def _depth(cell: Cell) -> float:
    low, high = cell.piece.middle
    return high - low


def _regions(tree: FloorTree) -> list[Region]:
    regions, seen = [], set[Cell | Node]()
    for seed in tree.cells:
        if seed in seen:
            continue
        region = Region([seed], [], [])
        seen.add(seed)
        for cell in region.cells:
            for node in (cell.first, cell.last):
                if node.lines:
                    region.lines.append(node)
                elif node not in seen:
                    joining = [other for other in node.cells if other not in seen]
                    seen.update((node, *joining))
                    region.inner.append(node)
                    region.cells.extend(joining)
        regions.append(region)
    return regions
