"""Studs and sheets that start afresh in a pier, in the way that carries most by method A."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import ceil, inf
from typing import NamedTuple

from schemas.wall import BareWall, WallSheathing
from services.proof.refusal import Refusal
from services.wall import formulas
from services.wall.sheets import UNDERSIZE, Stretch, lowest_joint, net_width, within
from services.wall.top import TOLERANCE, Top

NARROW_JOINTED = 5 / 6


class Board(NamedTuple):
    sold: float
    reach: float  # from axis to axis; more than `sold` for a sheet that is made for the studs' spacing
    jointed_above: float


class PierPlan(NamedTuple):
    axes: list[float]  # of the inner studs
    joints: list[list[float]]  # for each side


def board_of(side: WallSheathing, pointer: str, spacing: float) -> Board:
    if side.sheet_width_mm is None:
        raise Refusal(
            f"{pointer}/sheet_widths_mm",
            "conflicting_fields",
            "With layout per_pier the sheets are laid out for you. Give the width in stock as sheet_width_mm.",
        )
    bays = ceil(side.sheet_width_mm / spacing) * spacing
    reach = bays if bays - side.sheet_width_mm <= UNDERSIZE + 1e-6 else side.sheet_width_mm
    return Board(side.sheet_width_mm, reach, lowest_joint(side))


@dataclass(frozen=True, slots=True)
class Planner:
    wall: BareWall
    top: Top
    boards: list[Board]  # one for each side
    reduces_narrow_sheets: bool
    given_axes: list[float] | None

    def plan(self, pier: Stretch, from_left: bool) -> PierPlan:
        """Of layouts that carry the same, the first is taken. Its whole sheets start from the given end."""
        if self.given_axes is not None:
            return self._on_studs(pier, within(self.given_axes, *pier), from_left)[1]
        kinds = list(dict.fromkeys(self.boards))
        if len(kinds) < 2:
            joints = self._best_joints(pier, kinds[0], from_left) if kinds else []
            return PierPlan(self._studs(pier, joints), [joints] * len(self.boards))
        tried = [self._studs(pier, joints) for board in kinds for joints in self._ways(pier, board, from_left)]
        plans = [self._on_studs(pier, list(axes), from_left) for axes in dict.fromkeys(map(tuple, tried))]
        return max(plans, key=lambda plan: round(plan[0], 3))[1]

    def _carried(self, board: Board, start: float, end: float) -> float:
        """The length that one sheet counts for."""
        b, h = net_width(round(end - start, 6), board.sold), self.top.highest(start, end)
        if b < h / 4:
            return 0.0
        c = formulas.narrow_sheet_factor.plain(b, h) if self.reduces_narrow_sheets else 1.0
        return b * c * (NARROW_JOINTED if h > board.jointed_above and b < h / 2 else 1.0)

    def _best_joints(self, pier: Stretch, board: Board, from_left: bool) -> list[float]:
        start, end = pier
        best, most = list[float](), -1.0
        for joints in self._ways(pier, board, from_left):
            carried = sum([self._carried(board, *sheet) for sheet in pairwise([start, *joints, end])])
            if carried > most + 1e-3:
                best, most = joints, carried
            if most > end - start - 1e-3 or (self.top.level and not joints):
                break
        return best

    def _ways(self, pier: Stretch, board: Board, from_left: bool) -> Iterator[list[float]]:
        start, end = pier
        directions = (from_left,) if self.top.level else (from_left, not from_left)
        for widths in _divisions(end - start, board.reach, self.top.highest(start, end)):
            for forwards in directions:
                offsets = list(accumulate(widths[:-1]))
                yield [start + x for x in offsets] if forwards else [end - x for x in reversed(offsets)]
        # The wall's own grid, from either of its ends, may suit a slope better than any of those.
        length = self.wall.length_mm
        grid = [n * board.reach for n in range(1, ceil(length / board.reach))]
        for forwards in (from_left, not from_left):
            yield within(grid if forwards else [length - x for x in reversed(grid)], start, end)

    def _studs(self, pier: Stretch, joints: list[float]) -> list[float]:
        """One under each joint, and as few as will do at equal distances between."""
        spacing = min([self.wall.frame.stud_spacing_mm, *[board.reach for board in self.boards]])
        axes = []
        for start, end in pairwise([pier[0], *joints, pier[1]]):
            bays = max(ceil((end - start - TOLERANCE) / spacing), 1)
            axes += [round(start + (end - start) * n / bays, 6) for n in range(1, bays + 1)]
        return axes[:-1]

    def _on_studs(self, pier: Stretch, axes: list[float], from_left: bool) -> tuple[float, PierPlan]:
        stops = [pier[0], *axes, pier[1]]
        sides = [self._cover(number, stops if from_left else stops[::-1]) for number in range(len(self.boards))]
        return sum([carried for carried, _ in sides]), PierPlan(axes, [sorted(joints) for _, joints in sides])

    def _cover(self, side: int, stops: Sequence[float]) -> tuple[float, list[float]]:
        """The best sheets on given studs: for each stud in turn, the best way to end a sheet there."""
        board = self.boards[side]
        best: list[tuple[float, list[float]]] = [(0.0, [])]
        for index, x in enumerate(stops[1:], start=1):
            most, joints = -inf, list[float]()
            for before in reversed(range(index)):
                start, end = sorted((stops[before], x))
                if end - start > max(board.reach + TOLERANCE, board.sold + UNDERSIZE * (self.given_axes is not None)):
                    break
                # Of equal ways, that with fewer sheets wins.
                carried = best[before][0] + self._carried(board, start, end) - 1e-5
                if carried > most + 1e-7:
                    most, joints = carried, [*best[before][1], x]
            if not joints:
                raise Refusal(
                    f"/wall/sheathing/{side}/sheet_width_mm",
                    "sheets_do_not_fit",
                    f"No sheet reaches from the stud at {stops[index - 1]:g} mm to that at {x:g} mm. Add a stud.",
                )
            best.append((most, joints))
        return best[-1][0], best[-1][1][:-1]


def _divisions(length: float, reach: float, height: float) -> Iterator[list[float]]:
    """Widths of the fewest sheets that cover a pier.

    Between h/4, h/2 and the whole width, what a sheet carries is convex in its width. So under a level top the best
    division has all sheets but one at those limits, or shares the rest evenly among sheets that count in full.
    """
    count = max(ceil((length - TOLERANCE) / reach), 1)
    yield [length / count] * count
    if count == 1:
        return
    least, full = ceil(height / 4), ceil(height / 2)
    divisions = []
    for wide in (reach, full):
        for narrow in range(min(count, 4)):
            widths = [wide] * (count - 1 - narrow) + [least] * narrow
            divisions.append(sorted([*widths, length - sum(widths)], reverse=True))
    divisions += [[(length - last) / (count - 1)] * (count - 1) + [last] for last in (least, full)]
    yield from (widths for widths in divisions if min(widths) > TOLERANCE and max(widths) <= reach + 1e-6)
