"""Where the studs, segments and sheets of a wall are. x runs from the axis of the left end stud."""

from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import ceil
from typing import NamedTuple

from schemas.wall import BareWall, Opening, Wall, WallSheathing
from schemas.wall_results import StudRole
from services.proof.refusal import Refusal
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

    @property
    def contact(self) -> float:
        return self.width + self.spread_left + self.spread_right


class Segment(NamedTuple):
    """A full-height stretch of wall, between the studs with these indices."""

    start: float
    end: float
    left: int
    right: int


class Sheet(NamedTuple):
    x: float
    width: float
    # Widths of the studs under its edges; an outer edge reaches the stud's far face.
    left_stud: float
    right_stud: float
    outer_left: bool
    outer_right: bool
    counts: bool
    height: float  # its greatest
    jointed: bool  # a horizontal joint crosses it


class Layout:
    def __init__(self, wall: BareWall) -> None:
        frame = wall.frame
        self.wall, self.top = wall, top_of(wall)
        self.end_width = frame.end_stud_width_mm or frame.stud_width_mm
        self.jamb_width = frame.jamb_stud_width_mm or min(frame.stud_width_mm, self.end_width)
        self.crowded = False
        if frame.stud_spacing_mm < frame.stud_width_mm + 50:
            raise Refusal(
                "/wall/frame/stud_spacing_mm", "conflicting_fields", "Leave at least 50 mm between the studs."
            )
        self.segments: list[Segment] = []
        if wall.length_mm < self.end_width:
            if wall.openings or not isinstance(wall, Wall) or wall.bracing:
                raise Refusal("/wall/length_mm", "conflicting_fields", "The end studs overlap. Make the wall longer.")
            # One post carries the load of the overall length.
            self.studs = [Stud(wall.length_mm / 2, wall.length_mm, "end", tributary=wall.length_mm + self.end_width)]
            self.studs[0].height = wall.height_mm
            self.positions = [wall.length_mm / 2]
            return
        self.studs = [Stud(0.0, self.end_width, "end")]
        doors = set()
        for index, opening in _in_order(wall, self.top):
            self._close_segment(opening.x_mm, f"/wall/openings/{index}/x_mm")
            if opening.sill_mm < frame.plate_thickness_mm:
                doors.add(len(self.studs) - 1)
            self._add_boundary(opening.x_mm + opening.width_mm, f"/wall/openings/{index}/width_mm")
        self._close_segment(wall.length_mm, "/wall/openings")
        self.positions = [stud.x for stud in self.studs]
        for stud in self.studs:
            stud.height = self.top.at(stud.x)
        self._share_out(doors)

    def _add_boundary(self, x: float, pointer: str) -> None:
        at_end = x > self.wall.length_mm - TOLERANCE
        stud = Stud(self.wall.length_mm, self.end_width, "end") if at_end else Stud(x, self.jamb_width, "jamb")
        last = self.studs[-1]
        if stud.x - last.x < (stud.width + last.width) / 2:
            raise Refusal(
                pointer,
                "studs_overlap",
                f"The studs at {last.x:g} and {stud.x:g} mm overlap. Put them on one axis, or at least "
                f"{(stud.width + last.width) / 2:g} mm apart.",
            )
        self.studs.append(stud)

    def _close_segment(self, end: float, pointer: str) -> None:
        """Adds the studs from the last one up to `end`."""
        left = len(self.studs) - 1
        first = self.studs[left]
        if end - first.x < TOLERANCE:
            return
        self._add_boundary(end, pointer)
        last = self.studs.pop()
        spacing, width = self.wall.frame.stud_spacing_mm, self.wall.frame.stud_width_mm
        for number in range(ceil((first.x + TOLERANCE) / spacing), ceil((last.x - TOLERANCE) / spacing)):
            x = number * spacing
            if x - first.x >= (width + first.width) / 2 and last.x - x >= (width + last.width) / 2:
                self.studs.append(Stud(x, width, "inner", sheathed=True))
            else:
                self.crowded = True
        self.studs.append(last)
        first.sheathed = last.sheathed = True
        for before, after in pairwise(self.studs[left:]):
            # A longer bay holds a crowded stud, which the sheets are fastened to.
            after.bay = min(after.x - before.x, spacing)
            before.bay = max(before.bay, after.bay)
        self.segments.append(Segment(first.x, last.x, left, len(self.studs) - 1))

    def _share_out(self, doors: set[int]) -> None:
        self.studs[0].tributary = self.studs[-1].tributary = self.end_width / 2
        for index, (left, right) in enumerate(pairwise(self.studs)):
            bay = right.x - left.x
            left.tributary += bay / 2
            right.tributary += bay / 2
            if index not in doors:
                gap = bay - (left.width + right.width) / 2
                left.spread_right = min(_SPREAD, left.width, gap / 2)
                right.spread_left = min(_SPREAD, right.width, gap / 2)
                left.clear_gap, right.clear_gap = min(left.clear_gap, gap), gap

    def sheets(self, side: WallSheathing, pointer: str) -> list[list[Sheet]]:
        """The sheets of one side in each segment. An opening leaves what remains of a sheet as a narrower one."""
        frame = self.wall.frame
        lowest_joint = min([joint.height_mm for joint in side.horizontal_joints], default=float("inf"))
        field, joints = _vertical_joints(side, self.wall.length_mm, pointer)
        segments = []
        for segment in self.segments:
            inside = [x for x in joints if segment.start + TOLERANCE < x < segment.end - TOLERANCE]
            for x in inside:
                if abs(x - round(x / frame.stud_spacing_mm) * frame.stud_spacing_mm) > TOLERANCE:
                    before = max(at for at in self.positions if at < x)
                    after = min(at for at in self.positions if at > x)
                    raise Refusal(
                        f"{pointer}/{field}",
                        "joint_misses_stud",
                        f"The sheet joint at {x:g} mm has no stud behind it. Move it to the stud at {before:g} or "
                        f"{after:g} mm. Studs and sheets run from the wall's left end, through any openings.",
                    )
            sheets = []
            for start, end in pairwise([segment.start, *inside, segment.end]):
                first, last = start == segment.start, end == segment.end
                left = self.studs[segment.left].width if first else frame.stud_width_mm
                right = self.studs[segment.right].width if last else frame.stud_width_mm
                width = round(end - start, 6)
                height = self.top.highest(start, end)
                counts = width >= height / 4 and width > frame.stud_width_mm
                jointed = lowest_joint < height - TOLERANCE
                sheets.append(Sheet(start, width, left, right, first, last, counts, height, jointed))
            segments.append(sheets)
        return segments


def _in_order(wall: BareWall, top: Top) -> list[tuple[int, Opening]]:
    openings = sorted(enumerate(wall.openings), key=lambda numbered: numbered[1].x_mm)
    reached = 0.0
    for index, opening in openings:
        pointer = f"/wall/openings/{index}"
        if opening.x_mm < reached - TOLERANCE:
            raise Refusal(
                f"{pointer}/x_mm",
                "openings_overlap",
                "This opening overlaps another along the wall. Enter the two as one.",
            )
        reached = opening.x_mm + opening.width_mm
        if reached > wall.length_mm + TOLERANCE:
            raise Refusal(
                f"{pointer}/width_mm", "outside_wall", f"The opening ends at {reached:g} mm, beyond the wall."
            )
        if opening.sill_mm + opening.height_mm > (room := top.lowest(opening.x_mm, reached)) + TOLERANCE:
            raise Refusal(
                f"{pointer}/height_mm",
                "outside_wall",
                f"Sill and height add up to more than the wall's height, which is {room:g} mm there.",
            )
    return openings


def _vertical_joints(side: WallSheathing, length: float, pointer: str) -> tuple[str, list[float]]:
    if side.sheet_widths_mm is not None and side.sheet_width_mm is None:
        *joints, end = accumulate(side.sheet_widths_mm)
        if abs(end - length) > TOLERANCE:
            raise Refusal(
                f"{pointer}/sheet_widths_mm",
                "sheets_do_not_fit",
                f"The sheet widths add up to {end:g} mm. They must add up to the wall's length of {length:g} mm.",
            )
        return "sheet_widths_mm", joints
    if side.sheet_width_mm is not None and side.sheet_widths_mm is None:
        return "sheet_width_mm", [n * side.sheet_width_mm for n in range(1, ceil(length / side.sheet_width_mm))]
    code = "missing" if side.sheet_width_mm is None else "conflicting_fields"
    raise Refusal(f"{pointer}/sheet_width_mm", code, "Give either sheet_width_mm or sheet_widths_mm.")
