"""A sheet of paper for a drawing. Positions are the structure's, in mm with y upwards; sizes of marks are paper mm."""

from collections.abc import Sequence
from itertools import pairwise
from math import hypot
from xml.sax.saxutils import escape

XY = tuple[float, float]

INK, FAINT, LOAD, ANCHOR = "#1c2733", "#7b8691", "#1f5fa8", "#a2421b"
TIMBER, SHEET, IDLE, STEEL = "#d9b583", "#f7efdc", "#d5d9de", "#8d99a6"
_SCALES = (1, 2, 5, 10, 20, 25, 40, 50, 60, 75, 100, 125, 150, 200, 250, 500, 1000, 2000, 5000)
_PAPER_WIDTH = 172


class Canvas:
    def __init__(self, low: XY, high: XY, margins: tuple[float, float, float, float], tallest: float) -> None:
        """Margins are left, right, top and bottom. `tallest` limits the structure's height on paper."""
        left, right, top, bottom = margins
        needed = max((high[0] - low[0]) / (_PAPER_WIDTH - left - right), (high[1] - low[1]) / tallest)
        self.scale = next((scale for scale in _SCALES if scale >= needed), _SCALES[-1])
        self._origin = low[0] - left * self.scale, high[1] + top * self.scale
        self._size = (high[0] - low[0]) / self.scale + left + right, (high[1] - low[1]) / self.scale + top + bottom
        self._parts: list[str] = []

    def paper(self, size: float) -> float:
        """The length in the structure that takes this much paper."""
        return size * self.scale

    def _at(self, point: XY) -> XY:
        return round((point[0] - self._origin[0]) / self.scale, 2), round((self._origin[1] - point[1]) / self.scale, 2)

    def _path(self, tag: str, points: Sequence[XY], stroke: str, width: float, more: str) -> None:
        listed = " ".join("{},{}".format(*self._at(point)) for point in points)
        self._parts.append(f'<{tag} points="{listed}" stroke="{stroke}" stroke-width="{width}" {more}/>')

    def shape(
        self, points: Sequence[XY], fill: str = "none", stroke: str = INK, width: float = 0.15, opacity: float = 1
    ) -> None:
        self._path("polygon", points, stroke, width, f'fill="{fill}" fill-opacity="{opacity}"')

    def box(self, low: XY, high: XY, fill: str = "none", stroke: str = INK, width: float = 0.15) -> None:
        self.shape([low, (high[0], low[1]), high, (low[0], high[1])], fill, stroke, width)

    def line(self, *points: XY, stroke: str = INK, width: float = 0.15, dashed: bool = False) -> None:
        self._path("polyline", points, stroke, width, 'fill="none"' + ' stroke-dasharray="1.4 0.8"' * dashed)

    def hole(self, low: XY, high: XY) -> None:
        self.box(low, high, "#fff")
        self.line(low, high, stroke=FAINT, width=0.1)
        self.line((low[0], high[1]), (high[0], low[1]), stroke=FAINT, width=0.1)

    def text(
        self, point: XY, text: str, anchor: str = "middle", fill: str = INK, angle: float = 0, size: float = 2.6
    ) -> None:
        """Centred on its point in height."""
        x, y = self._at(point)
        turn = f' transform="rotate({-angle:.1f} {x} {y})"' if angle else ""
        style = f'text-anchor="{anchor}" fill="{fill}" font-size="{size}"{turn}'
        self._parts.append(f'<text x="{x}" y="{y + size / 3:.2f}" {style}>{escape(text)}</text>')

    def arrow(self, tip: XY, direction: XY, length: float, colour: str = LOAD, width: float = 0.25) -> None:
        norm = hypot(*direction)
        dx, dy = self.paper(direction[0] / norm), self.paper(direction[1] / norm)
        back = tip[0] - 1.6 * dx, tip[1] - 1.6 * dy
        self.line((tip[0] - length * dx, tip[1] - length * dy), back, stroke=colour, width=width)
        self.shape([tip, (back[0] - dy / 2, back[1] + dx / 2), (back[0] + dy / 2, back[1] - dx / 2)], colour, "none")

    def line_load(self, start: float, end: float, y: float, heights: XY = (4, 4)) -> None:
        """Arrows that press down on the level y, under a line that is `heights` above it at its two ends."""
        top = [(start, y + self.paper(heights[0])), (end, y + self.paper(heights[1]))]
        self.shape([(start, y), *top, (end, y)], LOAD, LOAD, opacity=0.08)
        count = max(round((end - start) / self.paper(7)), 1)
        for index in range(count + 1):
            if (height := heights[0] + (heights[1] - heights[0]) * index / count) > 1.7:
                self.arrow((start + (end - start) * index / count, y), (0, -1), height, width=0.15)

    def dimensions(self, stops: Sequence[float], level: float, vertical: bool = False) -> None:
        """A chain of dimensions along x at the height `level`, or along y at that x."""
        stops = sorted({round(stop, 1) for stop in stops})
        tick = self.paper(0.7)

        def at(along: float, aside: float) -> XY:
            return (level - aside, along) if vertical else (along, level + aside)

        self.line(at(stops[0], 0), at(stops[-1], 0), stroke=FAINT)
        for stop in stops:
            self.line(at(stop, -1.6 * tick), at(stop, 1.6 * tick), stroke=FAINT, width=0.1)
            self.line(at(stop - tick, -tick), at(stop + tick, tick), width=0.2)
        for start, end in pairwise(stops):
            label = f"{end - start:.0f}"
            # A figure too wide for its stretch goes to the other side of the line; if far too wide, it is left out.
            room = (end - start) / self.paper(1.15 * len(label))
            if room > 0.45:
                aside = self.paper(1.6 if room > 1 else -2.2)
                self.text(at((start + end) / 2, aside), label, angle=90 if vertical else 0, size=2.4)

    def svg(self) -> str:
        width, height = (round(size, 1) for size in self._size)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="0 0 {width} {height}" font-family="Libertinus Serif, Cambria, Georgia, serif">'
            f"{''.join(self._parts)}</svg>"
        )
