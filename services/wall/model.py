"""A wall as built, before any load: its dimensions as steps, its materials and its sheathed sides."""

from collections import Counter
from typing import NamedTuple

from schemas.envelope import Step
from schemas.wall import Wall, WallSheathing
from services.basis.context import Basis
from services.basis.materials import TIMBER
from services.proof.mechanics import GEOMETRY
from services.proof.refusal import Refusal
from services.sheathing import Ribs, Side, panel_of, same_build_up
from services.wall import formulas, texts
from services.wall.layout import Layout, Segment, Sheet, Stud

SHORTEST_BRACING = 300


class Face(NamedTuple):
    """A sheathed side with its sheets in each segment. Two identical sides are one face."""

    side: Side
    spec: WallSheathing
    sheets: list[list[Sheet]]
    counting: list[list[Sheet]]


class Pier(NamedTuple):
    """A segment that carries."""

    number: int
    segment: Segment
    suffix: str
    length: Step


class WallModel:
    def __init__(self, basis: Basis, wall: Wall) -> None:
        _require_in_scope(wall)
        self.basis, self.findings, self.wall = basis, basis.findings, wall
        self.layout = Layout(wall)
        frame, given = wall.frame, basis.findings.inputs.given
        self.stud_timber = self.plate_timber = basis.stock(frame.material, "/wall/frame", TIMBER, frame.depth_mm)
        if frame.plate_material not in (None, frame.material):
            self.plate_timber = basis.stock(
                frame.plate_material, "/wall/frame", TIMBER, frame.depth_mm, "plate_material"
            )
        self.l = given("l", wall.length_mm, "mm", "request /wall/length_mm")
        self.h = self.h_storey = given("h", wall.height_mm, "mm", "request /wall/height_mm")
        if wall.storey_height_mm is not None:
            self.h_storey = given("h_st", wall.storey_height_mm, "mm", "request /wall/storey_height_mm")
        elif wall.bracing:
            self.findings.assume(texts.LEVER_ARM)
        self.depth = given("t_r", frame.depth_mm, "mm", "request /wall/frame/depth_mm")
        self.t_plate = given("t_pl", frame.plate_thickness_mm, "mm", "request /wall/frame/plate_thickness_mm")
        self.b_inner = given("b_inner", frame.stud_width_mm, "mm", "request /wall/frame/stud_width_mm")
        self.b_end = self.b_inner
        if frame.end_stud_width_mm is not None:
            self.b_end = given("b_end", frame.end_stud_width_mm, "mm", "request /wall/frame/end_stud_width_mm")
        spacing = given("b_r", frame.stud_spacing_mm, "mm", "request /wall/frame/stud_spacing_mm")
        self.geometry = self.findings.section(texts.GEOMETRY)
        self.overall = formulas.overall_length(self.geometry, self.l, self.b_end, self.b_end)
        self.timbers = (
            [self.stud_timber] if self.plate_timber is self.stud_timber else [self.stud_timber, self.plate_timber]
        )
        # A wall that does not brace has no faces and no piers: its sheets only weigh, and hold the studs.
        self.faces: list[Face] = []
        self.piers: list[Pier] = []
        if wall.bracing:
            self.faces = self._faces(Ribs(self.timbers, self.depth, self.b_inner, spacing))
            self.sides_per_face = given("n_s", len(wall.sheathing) // len(self.faces), "-", "request /wall/sheathing")
            self.piers = self._piers()
        self.linings = [
            panel_of(basis, side, f"/wall/sheathing/{index}")
            for index, side in enumerate(() if wall.bracing else wall.sheathing)
        ]
        self.carrying = [face for face in self.faces if any(face.counting[pier.number] for pier in self.piers)]

    def _faces(self, ribs: Ribs) -> list[Face]:
        sides = self.wall.sheathing
        alike = len(sides) == 1 or vars(sides[0]) == vars(sides[1])
        faces = []
        for index, spec in enumerate(sides[:1] if alike else sides):
            pointer = f"/wall/sheathing/{index}"
            sheets = self.layout.sheets(spec, pointer)
            counting = [[sheet for sheet in segment if sheet.counts] for segment in sheets]
            faces.append(
                Face(Side(self.basis, spec, pointer, ribs, None if alike else index + 1), spec, sheets, counting)
            )
        return faces

    def _piers(self) -> list[Pier]:
        segments = self.layout.segments
        numbers = [n for n in range(len(segments)) if any(face.counting[n] for face in self.faces)]
        if not numbers:
            raise Refusal(
                "/wall",
                "no_sheet_counts",
                f"No full-height sheet is at least h/4 = {self.wall.height_mm / 4:g} mm wide, so the wall cannot "
                "brace. "
                "Make it longer, or use wider sheets.",
            )
        if not self.wall.openings:
            return [Pier(0, segments[0], "", self.l)]
        piers = []
        for number in numbers:
            segment, suffix = segments[number], f"_w{number + 1}"
            length = self.findings.inputs.given(f"l{suffix}", segment.end - segment.start, "mm", GEOMETRY)
            piers.append(Pier(number, segment, suffix, length))
        return piers

    def width(self, stud: Stud) -> Step:
        if len(self.layout.studs) == 1:
            return self.l
        if stud.role != "jamb":
            return self.b_end if stud.role == "end" else self.b_inner
        if self.wall.frame.jamb_stud_width_mm is None:
            return self.b_inner if stud.width == self.b_inner["value"] else self.b_end
        return self.basis.shared("b_jamb", stud.width, "mm", "request /wall/frame/jamb_stud_width_mm")

    def stud_length(self) -> Step:
        return self.basis.once("l_s", lambda: formulas.stud_length(self.geometry, self.h, self.t_plate))

    def sheathed_on_both_sides(self) -> bool:
        """A side without a counting sheet in some segment leaves the other to act alone there."""
        everywhere = all(face.counting[pier.number] for face in self.faces for pier in self.piers)
        return len(self.wall.sheathing) == 2 and everywhere

    def sides_add_in_full(self) -> bool:
        if len(self.carrying) == 1:
            return True
        first, second = (face.spec for face in self.carrying)
        same_joint = len(first.horizontal_joints) == len(second.horizontal_joints)
        return same_build_up(first, second) and same_joint and self._uncut(first) == self._uncut(second)

    def _uncut(self, side: WallSheathing) -> Counter[int]:
        widths = side.sheet_widths_mm
        if widths is None:
            whole, rest = divmod(self.wall.length_mm, side.sheet_width_mm or self.wall.length_mm)
            widths = [side.sheet_width_mm or 0] * int(whole) + [rest]
        return Counter(round(width) for width in widths if width >= 1)


def _require_in_scope(wall: Wall) -> None:
    if (wall.storey_height_mm or wall.height_mm) < wall.height_mm:
        raise Refusal("/wall/storey_height_mm", "conflicting_fields", "The storey cannot be lower than the wall.")
    for index, height in enumerate(wall.frame.nogging_heights_mm):
        if height > wall.height_mm - 100:
            raise Refusal(
                f"/wall/frame/nogging_heights_mm/{index}",
                "outside_wall",
                f"Put the noggings at least 100 mm below the top of the wall, which is {wall.height_mm:g} mm high.",
            )
    if not wall.bracing:
        return
    if wall.length_mm < SHORTEST_BRACING:
        raise Refusal("/wall", "no_sheet_counts", f"A wall shorter than {SHORTEST_BRACING} mm cannot brace.")
    for index, side in enumerate(wall.sheathing):
        pointer = f"/wall/sheathing/{index}/horizontal_joints"
        if len(side.horizontal_joints) > 1:
            raise Refusal(f"{pointer}/1", "out_of_scope", "Method A allows one horizontal joint. Use taller sheets.")
        for joint in side.horizontal_joints:
            if not joint.blocked:
                raise Refusal(
                    f"{pointer}/0/blocked",
                    "out_of_scope",
                    "A wall may have no free sheet edge. Fasten the joint to blocking, and set blocked to true.",
                )
            if joint.height_mm > wall.height_mm - 100:
                raise Refusal(f"{pointer}/0/height_mm", "outside_wall", "Put the joint at least 100 mm below the top.")
