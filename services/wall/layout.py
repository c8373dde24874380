"""Where the studs, segments and sheets of a wall are. x runs from the axis of the left end stud."""

from bisect import bisect_right
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from schemas.wall import BareWall, Frame, Opening, Wall, WallSheathing
from schemas.wall_results import StudRole
from services.basis.codes import Code
from services.proof.refusal import Refusal
from services.wall.openings import Bay, open_bays, require_sound_openings, single_small_hole
from services.wall.per_pier import PierPlan, Planner, board_of
from services.wall.sheets import (
    Run,
    Sheet,
    Stretch,
    is_among,
    lowest_joint,
    net_width,
    require_one_width,
    run_through,
    within,
)
from services.wall.top import TOLERANCE, Top, top_of

_SPREAD = 30.0


@dataclass(slots=True)
class Stud:
    x: float
    width: float
    role: StudRole
    height: float = 0.0  # of the wall at its axis
    sheathed: bool = False  # over its full height
    bay: float = 0.0  # the wider of the sheathed bays beside it
    tributary: float = 0.0
    # How far the contact length grows into the sole plate on either side, and the gap to the next stud on it.
    spread_left: float = 0.0
    spread_right: float = 0.0
    clear_gap: float = float("inf")
    in_row: bool = False  # one of several inner studs at even distances

    @property
    def contact(self) -> float:
        return self.width + self.spread_left + self.spread_right


class Segment(NamedTuple):
    """A full-height stretch of wall, between the studs with these indices."""

    start: float
    end: float
    left: int
    right: int


class Widths(NamedTuple):
    inner: float
    joint: float
    end: float
    jamb: float


@dataclass(frozen=True, slots=True)
class Layout:
    top: Top
    widths: Widths
    studs: list[Stud]
    positions: list[float]
    segments: list[Segment]
    bays: list[Bay]  # from jamb to jamb as built
    sheets: list[list[list[Sheet]]]  # by side and segment
    runs: list[Run]  # by side; none if each pier is laid out on its own
    spacing: float  # the frame's, or a wider bay between given studs
    crowded: bool = False  # a stud is left out of `studs`, since it would overlap another
    ignored_hole: int | None = None


def widths_of(frame: Frame) -> Widths:
    inner, end = frame.stud_width_mm, frame.end_stud_width_mm or frame.stud_width_mm
    return Widths(inner, frame.joint_stud_width_mm or inner, end, frame.jamb_stud_width_mm or min(inner, end))


def lay_out(wall: BareWall, sides: Sequence[WallSheathing], code: Code) -> Layout:
    """`sides` are those that brace: the sheets of others need not meet the studs."""
    top, widths = top_of(wall), widths_of(wall.frame)
    if widths.joint < widths.inner:
        raise Refusal(
            "/wall/frame/joint_stud_width_mm", "conflicting_fields", "It cannot be less than stud_width_mm. Raise it."
        )
    if wall.frame.stud_spacing_mm < widths.joint + 50:
        raise Refusal("/wall/frame/stud_spacing_mm", "conflicting_fields", "Leave at least 50 mm between the studs.")
    if wall.length_mm < widths.end:
        return _one_post(wall, top, widths)
    require_sound_openings(wall, top)
    for index, side in enumerate(sides):
        require_one_width(side, f"/wall/sheathing/{index}")
    if code.ignores_small_hole and (hole := single_small_hole(wall)) is not None:
        # A joint that misses the studs may rely on this hole's jambs.
        with suppress(Refusal):
            layout = _framed(wall, sides, code, top, hole)
            if _cuts_no_timber(wall.openings[hole], wall.frame, sides, layout):
                return layout
    return _framed(wall, sides, code, top, None)


def _one_post(wall: BareWall, top: Top, widths: Widths) -> Layout:
    if wall.openings or not isinstance(wall, Wall) or wall.bracing:
        raise Refusal("/wall/length_mm", "conflicting_fields", "The end studs overlap. Make the wall longer.")
    # It carries the load of the overall length.
    post = Stud(wall.length_mm / 2, wall.length_mm, "end", wall.height_mm, tributary=wall.length_mm + widths.end)
    return Layout(top, widths, [post], [post.x], [], [], [], [], wall.frame.stud_spacing_mm)


def _cuts_no_timber(hole: Opening, frame: Frame, sides: Sequence[WallSheathing], layout: Layout) -> bool:
    start, end, plate = hole.x_mm, hole.x_mm + hole.width_mm, frame.plate_thickness_mm
    head, half = hole.sill_mm + hole.height_mm, frame.stud_width_mm / 2
    rails = [*frame.nogging_heights_mm, *[joint.height_mm for side in sides for joint in side.horizontal_joints]]
    return (
        plate <= hole.sill_mm
        and head <= layout.top.lowest(start, end) - plate
        and all(end <= stud.x - stud.width / 2 or stud.x + stud.width / 2 <= start for stud in layout.studs)
        and all(head <= level - half or level + half <= hole.sill_mm for level in rails)
    )


def _framed(wall: BareWall, sides: Sequence[WallSheathing], code: Code, top: Top, ignored: int | None) -> Layout:
    widths, spacing = widths_of(wall.frame), wall.frame.stud_spacing_mm
    bounds, bays = _bounding_studs(wall, widths, open_bays(wall, ignored))
    opened = {bay.start for bay in bays}
    piers = [(left.x, right.x) for left, right in pairwise(bounds) if left.x not in opened]
    plans, runs = _plans(wall, sides, code, top, piers)
    if wall.stud_positions_mm is not None:
        stops = [[start, *plan.axes, end] for (start, end), plan in zip(piers, plans, strict=True)]
        spacing = max([spacing, *[after - before for pier in stops for before, after in pairwise(pier)]])
    studs, segments, crowded = bounds[:1], list[Segment](), False
    for left, right in pairwise(bounds):
        if left.x in opened:
            studs.append(right)
            continue
        plan, first = plans[len(segments)], len(studs) - 1
        inner = _inner_studs(left, right, plan, widths, spacing)
        studs += [*inner, right]
        crowded = crowded or len(inner) < len(plan.axes)
        segments.append(Segment(left.x, right.x, first, len(studs) - 1))
    for stud in studs:
        stud.height = top.at(stud.x)
    plate = wall.frame.plate_thickness_mm
    doors = {bay.start for bay in bays if any(wall.openings[n].sill_mm < plate for n in bay.numbers)}
    _share_out(studs, doors)
    sheets = [
        [
            _sheets(
                side, runs[number] if runs else None, plan.joints[number], studs[s.left], studs[s.right], top, widths
            )
            for s, plan in zip(segments, plans, strict=True)
        ]
        for number, side in enumerate(sides)
    ]
    return Layout(top, widths, studs, [s.x for s in studs], segments, bays, sheets, runs, spacing, crowded, ignored)


def _bounding_studs(wall: BareWall, widths: Widths, bays: list[Bay]) -> tuple[list[Stud], list[Bay]]:
    """End studs and jambs, and the bays between them. An end stud stands in for a jamb that would overlap it."""
    first, last = Stud(0.0, widths.end, "end"), Stud(wall.length_mm, widths.end, "end")
    near = (widths.end + widths.jamb) / 2
    studs, jambs = [first], list[tuple[Stud, Stud]]()
    for bay in bays:
        if bay.start >= near and not (jambs and bay.start - studs[-1].x < widths.jamb):
            studs.append(Stud(bay.start, widths.jamb, "jamb"))
        elif (post := studs[-1]).role == "jamb":
            # One post fills the room of both jambs.
            post.x, post.width = (post.x + bay.start) / 2, widths.jamb + round(max(bay.start - post.x, 0), 6)
        studs.append(last if wall.length_mm - bay.end < near else Stud(bay.end, widths.jamb, "jamb"))
        jambs.append((studs[-2], studs[-1]))
    for bay, (left, right) in zip(bays, jambs, strict=True):
        if right.x - left.x < (left.width + right.width) / 2:
            raise Refusal(
                f"/wall/openings/{bay.numbers[0]}/width_mm",
                "studs_overlap",
                f"The studs at {left.x:g} and {right.x:g} mm leave nothing of this opening. Its width runs from axis "
                f"to axis, and must be at least {(left.width + right.width) / 2:g} mm.",
            )
    if studs[-1] is not last:
        studs.append(last)
    return studs, [Bay(left.x, right.x, bay.numbers) for bay, (left, right) in zip(bays, jambs, strict=True)]


def _plans(
    wall: BareWall, sides: Sequence[WallSheathing], code: Code, top: Top, piers: list[Stretch]
) -> tuple[list[PierPlan], list[Run]]:
    length, spacing, axes = wall.length_mm, wall.frame.stud_spacing_mm, _given_axes(wall)
    if wall.layout == "per_pier":
        boards = [board_of(side, f"/wall/sheathing/{index}", spacing) for index, side in enumerate(sides)]
        planner = Planner(wall, top, boards, code.reduces_narrow_sheets, axes)
        # Whole sheets start from the nearer end of the wall, so that a mirrored wall gets the mirrored layout.
        lean = sum([(start + end - length) * (end - start) for start, end in piers])
        return [planner.plan(pier, (round(sum(pier) - length, 3) or lean) <= 0) for pier in piers], []
    if axes is None:
        axes = [number * spacing for number in range(1, ceil(length / spacing) + 1)]
    runs = [run_through(side, f"/wall/sheathing/{index}", length, axes, piers) for index, side in enumerate(sides)]
    return [PierPlan(within(axes, *pier), [within(run.joints, *pier) for run in runs]) for pier in piers], runs


def _given_axes(wall: BareWall) -> list[float] | None:
    if wall.stud_positions_mm is None:
        return None
    numbered = sorted([(x, index) for index, x in enumerate(wall.stud_positions_mm)])
    for (before, _), (x, index) in pairwise([(-wall.frame.stud_width_mm, 0), *numbered]):
        pointer = f"/wall/stud_positions_mm/{index}"
        if x > wall.length_mm + TOLERANCE:
            raise Refusal(pointer, "outside_wall", f"The stud at {x:g} mm stands beyond the wall.")
        if x - before < wall.frame.stud_width_mm:
            raise Refusal(pointer, "studs_overlap", f"The studs at {before:g} and {x:g} mm overlap. Move or drop one.")
    return [x for x, _ in numbered]


def _inner_studs(left: Stud, right: Stud, plan: PierPlan, widths: Widths, spacing: float) -> list[Stud]:
    """Those that have room between the two. All of the pier's studs learn their bays."""
    joints = sorted([x for side in plan.joints for x in side]) if widths.joint > widths.inner else None
    studs = [left]
    for x in plan.axes:
        width = widths.joint if joints and is_among(x, joints) else widths.inner
        if x - studs[-1].x >= (width + studs[-1].width) / 2 and right.x - x >= (width + right.width) / 2:
            studs.append(Stud(x, width, "inner", sheathed=True))
    studs.append(right)
    left.sheathed = right.sheathed = True
    for before, after in pairwise(studs):
        # A longer bay holds a crowded stud, which the sheets are fastened to.
        after.bay = min(after.x - before.x, spacing)
        before.in_row = before is not left and len(studs) > 4 and abs(after.bay - before.bay) <= after.bay / 10
        before.bay = max(before.bay, after.bay)
    return studs[1:-1]


def _share_out(studs: list[Stud], doors: set[float]) -> None:
    """`doors` has the left jamb of each bay without a sole plate."""
    studs[0].tributary = studs[-1].tributary = studs[0].width / 2
    for left, right in pairwise(studs):
        bay = right.x - left.x
        left.tributary += bay / 2
        right.tributary += bay / 2
        if left.x not in doors:
            gap = bay - (left.width + right.width) / 2
            left.spread_right = min(_SPREAD, left.width, gap / 2)
            right.spread_left = min(_SPREAD, right.width, gap / 2)
            left.clear_gap, right.clear_gap = min(left.clear_gap, gap), gap


def _sheets(
    side: WallSheathing, run: Run | None, joints: list[float], left: Stud, right: Stud, top: Top, widths: Widths
) -> list[Sheet]:
    """Of one side in one segment. An opening leaves what remains of a sheet as a narrower one."""
    sheets, jointed_above = [], lowest_joint(side)
    for start, end in pairwise([left.x, *joints, right.x]):
        first, last = start == left.x, end == right.x
        width, height = round(end - start, 6), top.highest(start, end)
        sold = run.sold[bisect_right(run.joints, (start + end) / 2)] if run else side.sheet_width_mm
        net = net_width(width, sold or width)
        counts = net >= height / 4 and net > widths.joint
        under = left.width if first else widths.joint, right.width if last else widths.joint
        sheets.append(Sheet(start, width, net, height, height > jointed_above, counts, *under, first, last))
    return sheets
