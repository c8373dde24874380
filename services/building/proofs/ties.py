"""At a re-entrant corner, the chord goes on into the floor until the spare shear flow has anchored it."""

from collections.abc import Iterator
from typing import NamedTuple

import shapely

from services.building import formulas, texts
from services.building.geometry import OTHER, Point, Stretch, gap
from services.building.outline import WALL_THICKNESS
from services.building.plan.model import PlacedStorey
from services.building.proofs.floors import Cut, ProvedBay, ProvedFloor
from services.proof.findings import Findings
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, quotient
from services.proof.text import Text

_FAR = 1e6
# In N.
_LEAST_FORCE = 10


class Tie(NamedTuple):
    """Design values. `line` runs from the corner as far as the tie must, `room` as far as it could."""

    bay: ProvedBay
    line: Stretch
    room: float
    moment: float
    depth: float
    flow: float
    resistance: float

    @property
    def force(self) -> float:
        return self.moment / self.depth


def find_ties(storey: PlacedStorey, floor: ProvedFloor, factor: float) -> Iterator[Tie]:
    direction = floor.direction
    cuts = [(bay, cut) for bay in floor.bays for cut in bay.cuts]
    holes = [shapely.box(*opening.box.bounds) for opening in storey.floor.openings]
    for before, after in storey.outline.re_entrant_corners() if cuts else ():
        corner = before.end
        for edge, onwards in ((before, 1), (after, -1)):
            # Towards growing u or against it, away from the chord.
            way = onwards * edge.component(OTHER[direction])
            if abs(way) < 0.7:
                continue
            bay, chord = _beside(cuts, corner.across(direction), corner.along(direction), way < 0)
            anchoring = _beside(cuts, corner.across(direction), corner.along(direction), way > 0)[1]
            if (force := factor * chord.moment / chord.carrying) < _LEAST_FORCE:
                continue
            ray = Stretch.between(
                corner, Point(corner.x + onwards * edge.cos * _FAR, corner.y + onwards * edge.sin * _FAR)
            )
            room = _room(storey, holes, ray)
            flow = factor * max(cut.shear / cut.carrying for _, cut in cuts if cut.cell is anchoring.cell)
            resistance = bay.run.calculations[0][1]["results"]["shear_flow_rd_kn_per_m"]
            length = min(force / max(resistance - flow, 1e-9), room)
            line = Stretch.between(corner, ray.at(length))
            yield Tie(bay, line, room, factor * chord.moment, chord.carrying, flow, resistance)


def _beside(cuts: list[tuple[ProvedBay, Cut]], u: float, v: float, after: bool) -> tuple[ProvedBay, Cut]:
    """The cut nearest to a corner, in a cell that lies before it or after it."""

    def distance(entry: tuple[ProvedBay, Cut]) -> float:
        cut = entry[1]
        piece = cut.cell.piece
        if cut.u != (piece.start if after else piece.end):
            return _FAR
        return abs(cut.u - u) + max(gap(piece.at(cut.u), (v, v)), 0)

    return min(cuts, key=distance)


def _room(storey: PlacedStorey, holes: list[shapely.Polygon], ray: Stretch) -> float:
    """Up to the next edge or opening. A chord in line with an edge goes on along it."""
    floor = (storey.outline.polygon - shapely.union_all(holes)).buffer(WALL_THICKNESS / 10, join_style="mitre")
    parts = shapely.get_parts(floor & shapely.LineString([ray.start, ray.end]))
    near = [part.length for part in parts if part.dwithin(shapely.Point(ray.start), 1)]
    return max(max(near, default=0.0) - WALL_THICKNESS / 10, 1.0)


def prove_tie(findings: Findings, tie: Tie, place: Text, combination: Text) -> None:
    page = Page("_t")
    moment = page.given("M_d", tie.moment, "Nmm", texts.FREE_BODY)
    force = quotient(page, moment, page.given("h", tie.depth, "mm", GEOMETRY), symbol="N_d", unit="N")
    flow = page.given("s_v_d", tie.flow, "N/mm", texts.FREE_BODY)
    demand = formulas.anchoring_flow(page, flow, force, page.given("l", tie.room, "mm", GEOMETRY))
    resistance = page.given("f_v_0_d", tie.resistance, "N/mm", texts.BAY.fill(id=tie.bay.run.outcome["id"]))
    findings.prove(texts.CHORD_ANCHORAGE, page, demand, resistance, place, combination)
