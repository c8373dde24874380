"""The sheets of a side, and their joints where they run on from the wall's left end."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate
from math import ceil, inf
from typing import NamedTuple

from schemas.wall import WallSheathing
from services.proof.refusal import Refusal
from services.wall.top import TOLERANCE

# Sheets are sold this much narrower than their bays at most, to leave room for the gap.
UNDERSIZE = 10.0

Stretch = tuple[float, float]


class Sheet(NamedTuple):
    x: float
    width: float  # from axis to axis
    net: float  # less what a sheet as sold is short of that
    height: float  # its greatest
    jointed: bool  # a horizontal joint crosses it
    counts: bool
    # Widths of the studs under its edges; an outer edge reaches the stud's far face.
    left_stud: float
    right_stud: float
    outer_left: bool
    outer_right: bool
    between_rails: float | None = None  # the height that counts in a fully blocked pier of shear fields


class Run(NamedTuple):
    """The sheets along the whole wall, before the openings cut them."""

    joints: list[float]
    sold: list[float]  # the width of each sheet; one more than the joints


def net_width(width: float, sold: float) -> float:
    return sold if width - sold > TOLERANCE else width


def lowest_joint(side: WallSheathing) -> float:
    """A sheet that is higher than this has a horizontal joint."""
    return min([joint.height_mm for joint in side.horizontal_joints], default=inf) + TOLERANCE


def require_one_width(side: WallSheathing, pointer: str) -> None:
    if (side.sheet_width_mm is None) == (side.sheet_widths_mm is None):
        code = "missing" if side.sheet_width_mm is None else "conflicting_fields"
        raise Refusal(f"{pointer}/sheet_width_mm", code, "Give either sheet_width_mm or sheet_widths_mm.")


def run_through(side: WallSheathing, pointer: str, length: float, axes: list[float], piers: list[Stretch]) -> Run:
    """The sheets as given or, if they do not meet the studs so, as sold. `axes` go on through the openings."""
    repeated = side.sheet_width_mm or length
    widths = side.sheet_widths_mm or [repeated] * ceil(length / repeated)
    *joints, end = accumulate(widths)
    fits = not side.sheet_widths_mm or abs(end - length) <= TOLERANCE
    if fits and _first_miss(joints, axes, piers) is None:
        return Run(joints, widths)
    jambs = [x for pier in piers for x in pier] if side.sheet_widths_mm else []
    *joints, reached = _as_sold(widths, sorted([*axes, *jambs, length]))
    # The last sheet is cut by what the gaps have added.
    if not fits and not length - TOLERANCE <= reached <= length + TOLERANCE + max(reached - end, 0):
        raise Refusal(
            f"{pointer}/sheet_widths_mm",
            "sheets_do_not_fit",
            f"The sheet widths add up to {end:g} mm. They must add up to the wall's length of {length:g} mm, less at "
            f"most {UNDERSIZE:g} mm for each sheet.",
        )
    if (x := _first_miss(joints, axes, piers)) is not None:
        start, stop = next(pier for pier in piers if pier[0] < x < pier[1])
        before, after = max([at for at in (start, *axes) if at < x]), min([at for at in (*axes, stop) if at > x])
        raise Refusal(
            f"{pointer}/{'sheet_widths_mm' if side.sheet_widths_mm else 'sheet_width_mm'}",
            "joint_misses_stud",
            f"The sheet joint at {x:g} mm has no stud behind it. Move it to the stud at {before:g} or {after:g} mm. "
            "Studs and sheets run from the wall's left end, through any openings, unless layout is per_pier.",
        )
    return Run(joints, widths)


def _as_sold(widths: Sequence[float], axes: list[float]) -> list[float]:
    ends, x = [], 0.0
    for width in widths:
        x += width
        nearest = bisect_left(axes, x - TOLERANCE)
        if nearest < len(axes) and axes[nearest] <= x + UNDERSIZE + 1e-6:
            x = axes[nearest]
        ends.append(x)
    return ends


def _first_miss(joints: list[float], axes: list[float], piers: list[Stretch]) -> float | None:
    for x in joints:
        if not is_among(x, axes) and any(start + TOLERANCE < x < end - TOLERANCE for start, end in piers):
            return x
    return None


def is_among(x: float, ordered: list[float]) -> bool:
    nearest = bisect_left(ordered, x - TOLERANCE)
    return nearest < len(ordered) and ordered[nearest] <= x + TOLERANCE


def within(ordered: list[float], start: float, end: float) -> list[float]:
    return [x for x in ordered if start + TOLERANCE < x < end - TOLERANCE]
