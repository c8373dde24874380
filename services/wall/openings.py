"""The stretches of a wall that have no full-height sheet, framed as a carpenter would."""

from itertools import combinations
from typing import NamedTuple

from schemas.wall import BareWall, Opening
from services.proof.refusal import Refusal
from services.wall.top import TOLERANCE, Top

SMALL_HOLE = 200


class Bay(NamedTuple):
    """Openings that share two jambs and a lintel. `numbers` are their indices in the request."""

    start: float
    end: float
    numbers: tuple[int, ...]


def require_sound_openings(wall: BareWall, top: Top) -> None:
    for index, opening in enumerate(wall.openings):
        pointer, end = f"/wall/openings/{index}", opening.x_mm + opening.width_mm
        if end > wall.length_mm + TOLERANCE:
            raise Refusal(f"{pointer}/width_mm", "outside_wall", f"The opening ends at {end:g} mm, beyond the wall.")
        if opening.sill_mm + opening.height_mm > (room := top.lowest(opening.x_mm, end)) + TOLERANCE:
            raise Refusal(
                f"{pointer}/height_mm",
                "outside_wall",
                f"Sill and height add up to more than the wall's height, which is {room:g} mm there.",
            )
    for (first, one), (second, other) in combinations(enumerate(wall.openings), 2):
        if _overlap(one, other) > wall.frame.stud_width_mm:
            raise Refusal(
                f"/wall/openings/{second}/x_mm",
                "openings_overlap",
                f"This opening cuts into opening {first}, both along the wall and in height. Enter the two as one.",
            )


def _overlap(a: Opening, b: Opening) -> float:
    along = min(a.x_mm + a.width_mm, b.x_mm + b.width_mm) - max(a.x_mm, b.x_mm)
    return min(along, min(a.sill_mm + a.height_mm, b.sill_mm + b.height_mm) - max(a.sill_mm, b.sill_mm))


def single_small_hole(wall: BareWall) -> int | None:
    small = [index for index, o in enumerate(wall.openings) if max(o.width_mm, o.height_mm) < SMALL_HOLE]
    return small[0] if len(small) == 1 else None


def open_bays(wall: BareWall, ignored: int | None) -> list[Bay]:
    """From the left. Neighbours may still overlap by a stud's width: they then share a post."""
    stud, bays = wall.frame.stud_width_mm, list[Bay]()
    for start, end, index in sorted([(o.x_mm, o.x_mm + o.width_mm, n) for n, o in enumerate(wall.openings)]):
        if index == ignored:
            continue
        last = bays[-1] if bays else None
        if last and start < last.end and (last.end - start > stud or min(start - last.start, end - last.end) < stud):
            bays[-1] = Bay(last.start, max(last.end, end), (*last.numbers, index))
        else:
            bays.append(Bay(start, end, (index,)))
    return bays
