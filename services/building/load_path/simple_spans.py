"""Colling's distribution: the floor is simple spans between wall lines, which hold the cantilevers beyond them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from schemas.envelope import Step
from services.building import formulas, texts
from services.building.load_path.bays import Bay
from services.building.load_path.floor_tree import FloorTree, Node, Sums, beyond, walk
from services.building.plan.lines import parts_of
from services.building.plan.model import Bracing, PlacedStorey
from services.members.loading import Array
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, STATICS, product


class Group(NamedTuple):
    """The walls that share by resistance, and the part of their line's force that they take."""

    walls: Sequence[Bracing]
    share: float


class Spans(NamedTuple):
    tree: FloorTree
    bays: Sequence[Bay]
    groups: Mapping[Node, Sequence[Group]]


class Resistances(NamedTuple):
    """As steps, for the printed cases."""

    walls: Mapping[Bracing, Step]
    numbers: Mapping[Bracing, int]
    groups: dict[Bracing, Step]  # by the first wall of each


def spans_of(storey: PlacedStorey, tree: FloorTree, bays: Sequence[Bay]) -> Spans:
    """Where an opening parts a line, each part takes its own depth of floor."""
    groups = {}
    for node in tree.nodes:
        parts = [part for line in node.lines for part in parts_of(storey, line, tree.direction) if part[1]]
        if parts:
            depth = sum(high - low for (low, high), _ in parts)
            groups[node] = [Group(walls, (high - low) / depth) for (low, high), walls in parts]
    return Spans(tree, bays, groups)


def distribute(spans: Spans, loads: Sums) -> dict[Bracing, Array]:
    """Along each wall, from its start to its end."""
    reactions = {node: np.zeros(loads.force.shape[1]) for node in spans.groups}
    for bay in spans.bays:
        for node, reaction in zip(bay.span.lines, _reactions(bay, loads), strict=True):
            reactions[node] += reaction
    forces = {}
    for node, groups in spans.groups.items():
        for walls, share in groups:
            total = sum(wall.resistance for wall in walls)
            for wall in walls:
                sign = np.sign(wall.line.component(spans.tree.direction))
                forces[wall] = (
                    sign * formulas.share_by_resistance.plain(share, wall.resistance, total) * reactions[node]
                )
    return forces


def _resultants(bay: Bay, loads: Sums) -> list[tuple[Array, Array]]:
    """The force and moment of the span's own load, of each point on it, and of each overhang."""
    parts = [([cell.site for cell in bay.span.cells], 1.0), *(([node.site], 1.0) for node in bay.span.inner)]
    parts += [(overhang.sites, overhang.share) for overhang in bay.overhangs]
    return [(share * loads.force[sites].sum(axis=0), share * loads.moment[sites].sum(axis=0)) for sites, share in parts]


def _reactions(bay: Bay, loads: Sums) -> Array:
    force, moment = np.sum(_resultants(bay, loads), axis=0)
    lines = bay.span.lines
    if len(lines) > 2:
        return _forked(bay, loads, force, moment)
    last = (moment - force * lines[0].u) / (lines[1].u - lines[0].u)
    return np.array([force - last, last])


def _forked(bay: Bay, loads: Sums, force: Array, moment: Array) -> Array:
    """Among wings, of all reactions in equilibrium those that shear the floor least. For two lines: the lever rule."""
    lines, sites = bay.span.lines, bay.span.sites
    by_site = np.zeros((len(loads.force), len(force) + len(lines)))
    by_site[sites, : len(force)] = loads.force[sites]
    for overhang in bay.overhangs:
        node = overhang.node if overhang.node in lines else lines[0]
        by_site[node.site, : len(force)] += overhang.share * loads.force[overhang.sites].sum(axis=0)
    by_site[[node.site for node in lines], len(force) :] = np.eye(len(lines))
    cells = [cell.site for cell in bay.span.cells]
    shears = beyond(walk(lines[0], bay.span.cells), by_site)[cells] + by_site[cells] / 2
    loaded, unit = shears[:, : len(force)], shears[:, len(force) :]
    softness = np.array([c.piece.width / max(c.piece.middle[1] - c.piece.middle[0], 1) for c in bay.span.cells])
    length = bay.span.end - bay.span.start
    statics = np.array([[1, (node.u - bay.span.start) / length] for node in lines])
    work = unit.T * softness
    matrix = np.block([[work @ unit, statics], [statics.T, np.zeros((2, 2))]])
    known = np.vstack([work @ loaded, force, (moment - force * bay.span.start) / length])
    return np.array(np.linalg.lstsq(matrix, known)[0][: len(lines)], dtype=np.float64)


def write_resistances(page: Page, storey: PlacedStorey, spans: Sequence[Spans]) -> Resistances:
    numbers = {wall: number for number, wall in enumerate(storey.bracing, start=1)}
    walls = {
        wall: page.given(f"F_Rd_w{number}", wall.resistance, "N", texts.OF_WALL.fill(id=wall.id))
        for wall, number in numbers.items()
    }
    groups = {}
    for one in spans:
        for number, (node, parts) in enumerate(one.groups.items(), start=1):
            line = f"{one.tree.direction}_a{number}"
            page.given(f"u_{line}", node.u, "mm", GEOMETRY)
            for index, group in enumerate(parts, start=1):
                symbol = f"F_Rd_{line}" + f"_p{index}" * (len(parts) > 1)
                groups[group.walls[0]] = page.total(symbol, "N", STATICS, [(walls[wall],) for wall in group.walls])
    return Resistances(walls, numbers, groups)


def write_case(page: Page, spans: Spans, resistances: Resistances, loads: Sums) -> None:
    """`loads` has one column."""
    rows: dict[Node, list[tuple[float, ...]]] = {node: [] for node in spans.groups}
    forked: dict[Node, float] = {}
    for bay in spans.bays:
        lines = bay.span.lines
        if len(lines) > 2:
            for node, reaction in zip(lines, _reactions(bay, loads)[:, 0].tolist(), strict=True):
                forked[node] = forked.get(node, 0.0) + reaction
            continue
        for force, moment in np.array(_resultants(bay, loads))[:, :, 0].tolist():
            for here, other in (lines, lines[::-1]) if abs(force) > 1e-6 else ():
                if abs(moment / force - other.u) > 1e-6:
                    rows[here].append((force, moment / force, here.u, other.u))
    direction = spans.tree.direction
    for number, (node, groups) in enumerate(spans.groups.items(), start=1):
        symbol = f"R_{direction}_a{number}"
        reaction = page.tally(
            symbol + "_0" * (node in forked), "N", formulas.SIMPLE_SPANS, formulas.support_share, rows[node]
        )
        if node in forked:
            wings = page.given(f"{symbol}_1", forked[node], "N", texts.AMONG_WINGS)
            reaction = page.total(symbol, "N", STATICS, [(reaction,), (wings,)])
        for index, (walls, share) in enumerate(groups, start=1):
            part = reaction
            if len(groups) > 1:
                ratio = page.given(f"alpha_{direction}_a{number}_p{index}", share, "-", GEOMETRY)
                part = product(page, ratio, reaction, symbol=f"{symbol}_p{index}", unit="N")
            for wall in walls:
                name = f"F_{direction}_w{resistances.numbers[wall]}"
                formulas.share_by_resistance(
                    page, part, resistances.walls[wall], resistances.groups[walls[0]], symbol=name
                )
