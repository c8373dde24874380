"""How many pieces of sheet and how many fasteners a sheathed face takes."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from schemas.wall import Wall
from services.sheathing import largest_inner_spacing
from services.wall.fields.blocking import rows_of, voids_of
from services.wall.layout import Layout
from services.wall.sheets import UNDERSIZE, lowest_joint, within


class Laid(NamedTuple):
    """Pieces of sheet, the length of their fastened edges, and that of the ribs between those edges."""

    pieces: float
    edges: float
    inner: float

    def fasteners(self, spacing: float, inner_spacing: float | None = None) -> int:
        return ceil(self.edges / spacing + self.inner / (inner_spacing or largest_inner_spacing.plain(spacing)))


def full_height(layout: Layout, side: int) -> Laid:
    top, pieces, edges, inner = layout.top, 0, 0.0, 0.0
    for sheet in [sheet for segment in layout.sheets[side] for sheet in segment]:
        start, end = sheet.x, sheet.x + sheet.width
        pieces += 1 + sheet.jointed
        edges += top.at(start) + top.at(end) + top.length(start, end) + (1 + 2 * sheet.jointed) * sheet.width
        inner += sum(map(top.at, within(layout.positions, start, end)))
    return Laid(pieces, edges, inner)


def rectangle(width: float, height: float, sheet: float, rows: int, spacing: float, blocked: bool = True) -> Laid:
    """The ribs run along its height. Without blocking, the joints between the rows have no fasteners."""
    columns = sheets_over(width, sheet)
    inner_ribs = max(sheets_over(width, spacing) - columns, 0)
    return Laid(columns * rows, 2 * columns * height + 2 * (rows if blocked else 1) * width, inner_ribs * height)


def sheets_over(length: float, sheet: float) -> int:
    return ceil(length / (sheet + UNDERSIZE))


def whole_side(wall: Wall, layout: Layout, side: int) -> Laid:
    """With the pieces above and below the openings."""
    spec, parts = wall.sheathing[side], [full_height(layout, side)] if layout.sheets else []
    sheet = spec.sheet_width_mm or max(spec.sheet_widths_mm or [wall.length_mm])
    for width, height in _not_laid_out(wall, layout):
        parts.append(rectangle(width, height, sheet, 1 + (height > lowest_joint(spec)), layout.spacing))
    if wall.bracing and wall.racking_method == "shear_fields":
        parts.append(Laid(0, _blocked_length(wall, layout), 0))
    return Laid(*map(sum, zip(Laid(0, 0, 0), *parts, strict=True)))


def _blocked_length(wall: Wall, layout: Layout) -> float:
    voids, x = voids_of(wall, layout), layout.positions
    blocked = {(row.level, bay) for row in rows_of(wall, layout, voids) for bay in range(row.first, row.last)}
    return sum([x[bay + 1] - x[bay] for _, bay in sorted(blocked) if bay not in voids])


def _not_laid_out(wall: Wall, layout: Layout) -> Iterator[tuple[float, float]]:
    """Widths and heights. The layout has sheets only where they brace."""
    if not layout.sheets:
        for start, end, *_ in layout.segments if layout.segments or layout.bays else [(0, wall.length_mm)]:
            yield end - start, layout.top.mean(start, end)
    for bay in layout.bays:
        holes = sorted((wall.openings[number].sill_mm, wall.openings[number].height_mm) for number in bay.numbers)
        reached = 0.0
        for sill, height in [*holes, (layout.top.mean(bay.start, bay.end), 0)]:
            if sill > reached:
                yield bay.end - bay.start, sill - reached
            reached = max(reached, sill + height)
