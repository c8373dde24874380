"""Where a wall has sills, heads and blocking. A bay is named by the index of its left stud."""

from typing import NamedTuple

from schemas.wall import BareWall, Straps
from services.proof.refusal import Refusal
from services.wall.layout import Layout
from services.wall.sheets import Sheet
from services.wall.top import TOLERANCE


class Void(NamedTuple):
    """What is unsheathed in the bay of an opening."""

    sill: float
    head: float


class Row(NamedTuple):
    """Blocking in the piers between two studs."""

    level: float
    first: int
    last: int
    straps: Straps
    pointer: str


def voids_of(wall: BareWall, layout: Layout) -> dict[int, Void]:
    """Stacked openings are one. A strip too low for a plate and a rail of its own counts as open."""
    least, voids = wall.frame.plate_thickness_mm + wall.frame.stud_width_mm, {}
    levels: list[float] = []
    for bay in layout.bays:
        openings = [wall.openings[number] for number in bay.numbers]
        sill, head = min(o.sill_mm for o in openings), max(o.sill_mm + o.height_mm for o in openings)
        sill = 0.0 if sill < least else _snapped(sill, levels)
        head = wall.height_mm if head > wall.height_mm - least else _snapped(head, levels)
        voids[layout.positions.index(bay.start)] = Void(sill, head)
    return voids


def _snapped(level: float, known: list[float]) -> float:
    for other in known:
        if abs(other - level) <= TOLERANCE:
            return other
    known.append(level)
    return level


def rows_of(wall: BareWall, layout: Layout, voids: dict[int, Void]) -> list[Row]:
    positions, rows = layout.positions, []
    levels = [level for void in voids.values() for level in void]
    for number, blocking in enumerate(wall.blocking):
        pointer, plate = f"/wall/blocking/{number}", wall.frame.plate_thickness_mm
        if not plate < blocking.height_mm < wall.height_mm - plate:
            raise Refusal(f"{pointer}/height_mm", "outside_wall", "Blocking must lie between the plates.")
        start, end = blocking.from_mm or 0.0, wall.length_mm if blocking.to_mm is None else blocking.to_mm
        if end > wall.length_mm + TOLERANCE:
            raise Refusal(f"{pointer}/to_mm", "outside_wall", f"The wall ends at {wall.length_mm:g} mm.")
        studs = [i for i, x in enumerate(positions) if start - TOLERANCE <= x <= end + TOLERANCE]
        if len(studs) < 2:
            raise Refusal(
                f"{pointer}/to_mm",
                "conflicting_fields",
                "Blocking must reach from one stud to another. Make it longer.",
            )
        rows.append(Row(_snapped(blocking.height_mm, levels), studs[0], studs[-1], blocking, pointer))
    if wall.opening_blocking:
        for bay, void in voids.items():
            first = next((segment.left for segment in layout.segments if segment.right == bay), bay)
            last = next((segment.right for segment in layout.segments if segment.left == bay + 1), bay + 1)
            inside = [level for level in void if 0 < level < wall.height_mm]
            rows += [Row(level, first, last, wall.opening_blocking, "/wall/opening_blocking") for level in inside]
    return rows


def in_blocked_piers(wall: BareWall, layout: Layout, sheets: list[list[Sheet]]) -> list[list[Sheet]]:
    """A pier with blocking right across it, above and below its openings, counts with the height between."""
    voids = voids_of(wall, layout)
    blocked = {(row.level, bay) for row in rows_of(wall, layout, voids) for bay in range(row.first, row.last)}
    found = []
    for segment, own in zip(layout.segments, sheets, strict=True):
        beside = [voids[bay] for bay in (segment.left - 1, segment.right) if bay in voids]
        low = min([void.sill for void in beside], default=0.0)
        high = max([void.head for void in beside], default=wall.height_mm)
        levels = [level for level in (low, high) if 0 < level < wall.height_mm]
        if levels and all((level, bay) in blocked for level in levels for bay in range(segment.left, segment.right)):
            least = max((high - low) / 4, layout.widths.joint + TOLERANCE)
            own = [sheet._replace(between_rails=high - low, counts=sheet.counts or sheet.net >= least) for sheet in own]
        found.append(own)
    return found
