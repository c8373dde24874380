"""Colling's distribution: the floor is a row of simple spans between wall lines, with a cantilever at each end."""

from bisect import bisect_right
from itertools import pairwise
from math import copysign
from typing import NamedTuple

from schemas.building import Axis
from schemas.envelope import Step
from services.building import formulas, texts
from services.building.outline import AXES, Spread
from services.building.plan import PlacedStorey, PlacedWall
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, STATICS
from services.proof.refusal import Refusal

_SAME_LINE = 300
_SINE_OF_ONE_DEGREE = 0.0175


class FloorLoad(NamedTuple):
    """What pushes a floor in one direction: forces spread over extents, and (force, position) from above."""

    spread: list[Spread]
    from_above: list[tuple[float, float]]


class Shares(NamedTuple):
    forces: dict[PlacedWall, float]  # along each wall, from its start to its end
    passed_down: list[tuple[float, float]]
    torsion: float | None = None


class Line(NamedTuple):
    position: float
    walls: list[PlacedWall]


def wall_lines(storey: PlacedStorey, direction: Axis) -> list[Line]:
    """A line lies where its walls' forces have their resultant, so that moments balance too."""
    walls = [wall for wall in storey.walls if abs(wall.component(direction)) > 0.5]
    groups: list[list[PlacedWall]] = []
    for wall in sorted(walls, key=lambda wall: wall.position(direction)):
        if groups and wall.position(direction) - groups[-1][-1].position(direction) <= _SAME_LINE:
            groups[-1].append(wall)
        else:
            groups.append([wall])
    return [
        Line(
            sum(w.bracing.resistance * w.position(direction) for w in group) / sum(w.bracing.resistance for w in group),
            group,
        )
        for group in groups
    ]


class SimpleSpans:
    centre = None

    def __init__(self, storey: PlacedStorey, page: Page) -> None:
        for wall in storey.walls:
            if min(abs(wall.cos), abs(wall.sin)) > _SINE_OF_ONE_DEGREE:
                raise Refusal(
                    f"{wall.pointer}/end",
                    "skew_wall",
                    f"Wall '{wall.spec.id}' runs along neither x nor y. Set distribution to rigid, or turn the plan.",
                )
        self.lines = {axis: wall_lines(storey, axis) for axis in AXES}
        for axis, lines in self.lines.items():
            if len(lines) < 2:
                raise Refusal(
                    f"{storey.pointer}/walls",
                    "one_wall_line",
                    f"Simple spans need two lines of walls along {axis}. Add one, or set distribution to rigid, which "
                    "lets the cross walls take the torsion.",
                )
        self._numbers = {wall: number for number, wall in enumerate(storey.walls, start=1)}
        self._resistances = {
            wall: page.given(f"F_Rd_w{number}", wall.bracing.resistance, "N", texts.OF_WALL.fill(id=wall.spec.id))
            for wall, number in self._numbers.items()
        }
        self._line_resistances: dict[Axis, list[Step]] = {axis: [] for axis in AXES}
        for axis, lines in self.lines.items():
            for number, line in enumerate(lines, start=1):
                page.given(f"u_{axis}_a{number}", line.position, "mm", GEOMETRY)
                parts = [(self._resistances[wall],) for wall in line.walls]
                self._line_resistances[axis].append(page.total(f"F_Rd_{axis}_a{number}", "N", STATICS, parts))

    def distribute(self, page: Page, direction: Axis, load: FloorLoad) -> Shares:
        lines = self.lines[direction]
        positions = [line.position for line in lines]
        pieces = []
        for force, (low, high) in load.spread:
            cuts = [low, *(position for position in positions[1:-1] if low < position < high), high]
            pieces += [(force * (end - start) / (high - low), (start + end) / 2) for start, end in pairwise(cuts)]
        rows: list[list[tuple[float, ...]]] = [[] for _ in lines]
        for force, position in pieces + load.from_above:
            # Beyond the outer lines, the lever rule of the end bay is the statics of a cantilever.
            bay = min(max(bisect_right(positions, position) - 1, 0), len(lines) - 2)
            for here, other in ((bay, bay + 1), (bay + 1, bay)):
                if position != positions[other]:
                    rows[here].append((force, position, positions[here], positions[other]))
        shares = Shares({}, [])
        for number, (line, resistance) in enumerate(zip(lines, self._line_resistances[direction], strict=True)):
            symbol = f"R_{direction}_a{number + 1}"
            reaction = page.tally(symbol, "N", formulas.SIMPLE_SPANS, formulas.support_share, rows[number])
            shares.passed_down.append((reaction["value"], line.position))
            for wall in line.walls:
                symbol = f"F_{direction}_w{self._numbers[wall]}"
                force = formulas.share_by_resistance(
                    page, reaction, self._resistances[wall], resistance, symbol=symbol
                )["value"]
                shares.forces[wall] = force * copysign(1, wall.component(direction))
        return shares
