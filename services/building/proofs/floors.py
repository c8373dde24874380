"""Proves each bay of a floor for the forces at its worst cuts."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from schemas.building_results import BayOutcome
from schemas.plan import Axis
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.building.load_path.floor_tree import Cell, Node
from services.building.load_path.horizontal import Sharing
from services.building.loads.model import Loads
from services.building.plan.model import PlacedFloor, PlacedStorey, Plan
from services.building.proofs.bay_shapes import BayShape, Bridge, bay_shapes, carrying_extents
from services.building.proofs.diaphragms import BayRun, Deck, DeckProver, Field, rated, situations
from services.building.proofs.free_bodies import Body, CutForces, collector_forces, cut_forces, free_body, states
from services.members.loading import Array

_LEAST_DEPTH, _LEAST_SPAN, _SLENDEREST = 500, 300, 6
# A cell narrower than this says nothing about the load per length.
_SLIVER = 100


class Cut(NamedTuple):
    """The moment holds the cross walls' pull, as the couple that would load a chord as much."""

    cell: Cell
    u: float
    depth: float
    carrying: float
    shear: float
    moment: float


class ProvedBay(NamedTuple):
    shape: BayShape
    run: BayRun
    # Under wind, characteristic.
    cuts: Sequence[Cut]
    edge_beams: Sequence[Bridge]


class ProvedFloor(NamedTuple):
    direction: Axis
    bays: Sequence[ProvedBay]
    collectors: dict[Node, float]


def prove_floor(
    plan: Plan,
    loads: Loads,
    basis: Basis,
    catalogue: Catalogue,
    storey: PlacedStorey,
    sharing: Sharing,
    direction: Axis,
    floor: PlacedFloor,
) -> ProvedFloor:
    """`floor` is the storey's own, or one that a sizing tries in its place."""
    cases, sway = loads.cases, loads.floors[storey].sway
    body = free_body(sharing, direction, cases.size)
    windy = states(cases, direction, sway, np.ones(len(sway)), wind=True)
    under_wind = cut_forces(body, windy)
    shapes = bay_shapes(storey, body.tree, sharing.directions[direction].bays)
    collectors = collector_forces(body, under_wind, windy, {})
    if strips := carrying_extents(storey, body.tree, shapes):
        beside_openings = collector_forces(body, under_wind, windy, strips)
        collectors = {node: max(force, beside_openings[node]) for node, force in collectors.items()}
    if floor.build_up is None:
        return ProvedFloor(direction, [], collectors)
    deck = Deck(floor.build_up, floor.build_up_pointer, floor.joists_along == direction)
    level = loads.levels[storey.number]
    first, *lasting = situations(
        basis, cases, deck, sway, 1000 * level["wind_x_kn" if direction == "x" else "wind_y_kn"]
    )
    found = [(first, windy, under_wind)]
    for situation in lasting:
        swaying = states(cases, direction, sway, situation.weights, wind=False)
        found.append((situation, swaying, cut_forces(body, swaying)))
    bays, prover = [], DeckProver(plan, catalogue, deck)
    for number, shape in enumerate(shapes, start=1):
        id, calculations = f"{storey.id}/{direction}/{number}", []
        bridges = [bridge for bridge in shape.bridges if _is_diaphragm(bridge)]
        for situation, columns, forces in found:
            load = _load(shape, body, columns, forces)
            fields = list(_fields(shape, _cuts(deck, shape, forces), load))
            fields += [
                Field(max(b.across[1] - b.across[0], _LEAST_SPAN), b.along[1] - b.along[0], load) for b in bridges
            ]
            calculations += [prover.prove(id, situation, field) for field in fields]
        outcome: BayOutcome = {
            "id": id,
            "storey": storey.id,
            "direction": direction,
            "start_mm": plan.axes.coordinate(direction, shape.start),
            "span_mm": shape.span,
            "depth_mm": round(min(cell.piece.middle[1] - cell.piece.middle[0] for cell in shape.spanning), 3),
            "load_kn_per_m": calculations[0][0].wind_kn_per_m or 0.0,
            "verdict": "incomplete",
        }
        run = BayRun(rated(outcome, [response for _, response in calculations]), calculations)
        edge_beams = [bridge for bridge in shape.bridges if bridge not in bridges]
        bays.append(ProvedBay(shape, run, _cuts(deck, shape, under_wind), edge_beams))
    return ProvedFloor(direction, bays, collectors)


def _is_diaphragm(bridge: Bridge) -> bool:
    return bridge.along[1] - bridge.along[0] >= max(_LEAST_DEPTH, (bridge.across[1] - bridge.across[0]) / 4)


def _load(shape: BayShape, body: Body, columns: Array, forces: CutForces) -> float:
    """The largest load per length, and the even load that sags the span as much as the walls that stand in it."""
    wide = [cell for cell in shape.cells if cell.piece.width >= _SLIVER] or shape.cells
    load = float(forces.load[[cell.site for cell in wide]].max())
    inner = {node: None for cell in shape.spanning for node in (cell.first, cell.last) if not node.lines}
    levers = [max((node.u - shape.start) * (shape.end - node.u), 0) for node in inner]
    standing = np.array(levers) @ body.force[[node.site for node in inner]] @ columns
    return load + 8 * float(np.abs(standing).max()) / shape.span**3


def _cuts(deck: Deck, shape: BayShape, forces: CutForces) -> list[Cut]:
    """Three for each cell: at its start, at its end, and where its moment peaks."""
    cuts = []
    for cell in shape.cells:
        piece, site = cell.piece, cell.site
        shears, moments, crosses = (values[site].tolist() for values in (forces.shear, forces.moment, forces.cross))
        for u, (low, high), shear, moment, cross in (
            (piece.start, piece.first, shears[0], moments[0], crosses[0]),
            (piece.end, piece.last, shears[1], moments[1], crosses[1]),
            ((piece.start + piece.end) / 2, piece.middle, 0.0, float(forces.peak_moment[site]), sum(crosses) / 2),
        ):
            # The tip of a pointed plan has no depth, and no force unless a wall stands there.
            depth = max(min(high - low, shape.strip), 1.0)
            carrying = deck.carrying(depth, shape.span)
            cuts.append(Cut(cell, u, depth, carrying, shear, moment + cross * carrying / 2))
    return cuts


def _fields(shape: BayShape, cuts: Sequence[Cut], load: float) -> Iterator[Field]:
    """One for the largest shear flow, one for the largest chord force and one for the largest rib force."""
    worst = (
        max(cuts, key=lambda cut: (round(cut.shear / cut.carrying, 6), -cut.depth)),
        max(cuts, key=lambda cut: (round(cut.moment / cut.carrying, 3), -cut.depth)),
        max(cuts, key=lambda cut: (round(cut.shear, 3), -cut.depth)),
    )
    longest = max(shape.span, 2 * shape.left, 2 * shape.right)
    for cut in {round(cut.depth): cut for cut in worst}.values():
        alike = [other for other in cuts if round(other.depth) == round(cut.depth)]
        depth, span, cantilevers = max(cut.depth, _LEAST_DEPTH), shape.span, (shape.left, shape.right)
        scale = depth / cut.depth
        forces = scale * max(other.shear for other in alike), scale * max(other.moment for other in alike)
        if _SLENDEREST * depth < longest and not any(other.cell in shape.spanning for other in alike):
            # A narrow end of a cantilever, such as an oriel, is slender only over its own length.
            reach = max(
                shape.end + shape.right - o.u if o.u > shape.start else o.u - shape.start + shape.left for o in alike
            )
            span, cantilevers = max(2 * reach, _LEAST_SPAN), (0.0, 0.0)
        yield Field(span, depth, load, forces, cantilevers)
