"""At a re-entrant corner, the chord goes on into the floor until the spare shear flow has anchored it."""

from collections.abc import Iterator
from typing import NamedTuple

import shapely

from schemas.plan import Axis
from services.building import formulas, texts
from services.building.geometry import OTHER, Point, Rectangle, Stretch, gap
from services.building.plan.model import PlacedStorey
from services.building.proofs.floors import Cut, ProvedBay, ProvedFloor
from services.proof.findings import Findings
from services.proof.mechanics import GEOMETRY, quotient
from services.proof.text import Text

_FAR = 1e6
_INSIDE, _SLIVER = 100, 20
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
            if (force := factor * chord.moment / chord.carrying) < _LEAST_FORCE:
                continue
            far = Point(corner.x + onwards * edge.cos * _FAR, corner.y + onwards * edge.sin * _FAR)
            ray = Stretch.between(corner, far)
            path = _path(storey, holes, ray, edge)
            room, crossed = max(path.length, 1.0), Rectangle.around(path.start, path.end)
            flow = factor * max(
                cut.shear / cut.carrying for _, cut in cuts if cut is chord or _crosses(crossed, cut, direction)
            )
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


def _path(storey: PlacedStorey, holes: list[shapely.Polygon], ray: Stretch, chord: Stretch) -> Stretch:
    """As far as there is floor on the chord's own side. Along an edge that faces the other way, nothing anchors it."""
    start, end = (Point(x - _INSIDE * chord.sin, y + _INSIDE * chord.cos) for x, y in (ray.start, ray.end))
    parts = shapely.get_parts((storey.outline.polygon - shapely.union_all(holes)) & shapely.LineString([start, end]))
    length = max((part.length for part in parts if part.dwithin(shapely.Point(start), _INSIDE)), default=0.0)
    return Stretch.between(start, Stretch.between(start, end).at(length))


def _crosses(box: Rectangle, cut: Cut, direction: Axis) -> bool:
    piece = cut.cell.piece
    return (
        gap(box.across(direction), (piece.start, piece.end)) < -_SLIVER and gap(box.along(direction), piece.middle) <= 0
    )


def prove_tie(findings: Findings, tie: Tie, place: Text, combination: Text) -> None:
    page = findings.page().indexed("_t")
    moment = page.given("M_d", tie.moment, "Nmm", texts.FREE_BODY)
    force = quotient(page, moment, page.given("h", tie.depth, "mm", GEOMETRY), symbol="N_d", unit="N")
    flow = page.given("s_v_d", tie.flow, "N/mm", texts.FREE_BODY)
    demand = formulas.anchoring_flow(page, flow, force, page.given("l", tie.room, "mm", GEOMETRY))
    resistance = page.given("f_v_0_d", tie.resistance, "N/mm", texts.BAY.fill(id=tie.bay.run.outcome["id"]))
    findings.prove(texts.CHORD_ANCHORAGE, page, demand, resistance, place, combination)
