"""Point and trapezoidal loads along one line, and their resultants over a stretch of it."""

from collections.abc import Sequence
from typing import NamedTuple

from schemas.envelope import Step
from schemas.logwall import LogLineLoad, LogPointLoad
from services.logwall import formulas
from services.proof.formula import SCRATCH, Formula, Page
from services.proof.mechanics import STATICS, itself, product
from services.proof.refusal import Refusal

Rows = Sequence[Sequence[float]]
_EXACT = 1e-6


class Stretch(NamedTuple):
    start: float
    end: float


class LoadLine(NamedTuple):
    """The largest or the smallest loads of one direction, in N and mm."""

    source: str
    length: float
    points: list[tuple[float, float]]
    lines: list[tuple[float, float, float, float]]

    def _within(self, stretch: Stretch, shared: bool) -> "LoadLine":
        """With `shared`, a point load on the border to a neighbouring stretch goes half to each."""
        start, end = stretch
        borders = [x for x in stretch if shared and 0 < x < self.length]
        points = [
            (force / 2 if any(abs(x - border) < _EXACT for border in borders) else force, x)
            for force, x in self.points
            if force and start - _EXACT < x < end + _EXACT
        ]
        lines = []
        for q_a, q_b, x_a, x_b in self.lines:
            low, high, slope = max(x_a, start), min(x_b, end), (q_b - q_a) / (x_b - x_a)
            if low < high and (q_a or q_b):
                lines.append((q_a + slope * (low - x_a), q_b - slope * (x_b - high), low, high))
        return self._replace(points=points, lines=lines)

    def force(self, page: Page, symbol: str, stretch: Stretch, shared: bool = True) -> Step:
        inside = self._within(stretch, shared)
        return self._sum(
            page, symbol, "N", ((itself, [row[:1] for row in inside.points]), (formulas.trapezoid, inside.lines))
        )

    def moment(self, page: Page, symbol: str, stretch: Stretch) -> Step:
        """About the start of the line."""
        inside = self._within(stretch, shared=True)
        return self._sum(page, symbol, "Nmm", ((product, inside.points), (formulas.trapezoid_moment, inside.lines)))

    def _sum(
        self, page: Page, symbol: str, unit: str, kinds: tuple[tuple[Formula, Rows], tuple[Formula, Rows]]
    ) -> Step:
        points, lines = kinds
        if not (points[1] and lines[1]):
            return page.tally(symbol, unit, self.source, *(points if points[1] else lines))
        parts = [page.tally(f"{symbol}_{tag}", unit, self.source, *kind) for tag, kind in zip("Pq", kinds, strict=True)]
        return page.total(symbol, unit, STATICS, [(part,) for part in parts])

    def resultant(self, stretch: Stretch, otherwise: float) -> tuple[float, float]:
        """Force and position; the position is `otherwise` where there is no force."""
        force = self.force(SCRATCH, "P", stretch)["value"]
        return force, self.moment(SCRATCH, "S", stretch)["value"] / force if force > _EXACT else otherwise


def load_lines(
    direction: str, points: list[LogPointLoad], lines: list[LogLineLoad], length: float
) -> tuple[LoadLine, LoadLine]:
    """The largest and the smallest loads."""
    source = f"request /{direction}_point_loads, /{direction}_line_loads"
    largest, smallest = LoadLine(source, length, [], []), LoadLine(source, length, [], [])
    for index, point in enumerate(points):
        pointer = f"/{direction}_point_loads/{index}"
        _require_on_wall(point.position_mm, length, f"{pointer}/position_mm")
        _require_order(point.min_kn, point.max_kn, f"{pointer}/min_kn")
        largest.points.append((1000 * point.max_kn, point.position_mm))
        smallest.points.append((1000 * point.min_kn, point.position_mm))
    for index, line in enumerate(lines):
        pointer, end = f"/{direction}_line_loads/{index}", line.start_mm + line.length_mm
        _require_on_wall(line.start_mm, length, f"{pointer}/start_mm")
        _require_on_wall(end, length, f"{pointer}/length_mm")
        max_end = line.max_kn_per_m if line.max_end_kn_per_m is None else line.max_end_kn_per_m
        min_end = min(line.min_kn_per_m, max_end) if line.min_end_kn_per_m is None else line.min_end_kn_per_m
        _require_order(line.min_kn_per_m, line.max_kn_per_m, f"{pointer}/min_kn_per_m")
        _require_order(min_end, max_end, f"{pointer}/min_end_kn_per_m")
        largest.lines.append((line.max_kn_per_m, max_end, line.start_mm, end))
        smallest.lines.append((line.min_kn_per_m, min_end, line.start_mm, end))
    return largest, smallest


def _require_on_wall(position: float, length: float, pointer: str) -> None:
    if position > length + _EXACT:
        raise Refusal(pointer, "outside_wall", f"The load reaches {position:g} mm, but the wall ends at {length:g} mm.")
    if 0.1 < position <= length / 1000:
        raise Refusal(
            pointer, "out_of_range", f"{position:g} looks like metres. Give millimetres, or 0 for the very start."
        )


def _require_order(smallest: float, largest: float, pointer: str) -> None:
    if smallest > largest:
        raise Refusal(pointer, "conflicting_fields", f"The smallest value cannot exceed the largest, {largest:g}.")
