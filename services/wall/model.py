"""A wall as built, before any load: its dimensions as steps, its materials and its sheathed sides."""

from collections import Counter
from collections.abc import Callable, Hashable
from functools import partial
from itertools import pairwise
from typing import NamedTuple, TypeVar

from schemas.envelope import Step
from schemas.wall import Wall, WallSheathing
from services.basis.context import Basis
from services.basis.materials import TIMBER
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY
from services.proof.refusal import Refusal
from services.sheathing import Ribs, Side, panel_of, same_build_up
from services.wall import formulas, texts
from services.wall.fields.blocking import in_blocked_piers
from services.wall.fields.scope import counted_side, require_fields_in_scope
from services.wall.layout import Segment, Stud, lay_out
from services.wall.sheets import Sheet
from services.wall.top import TOLERANCE

SHORTEST_BRACING = 300
T = TypeVar("T")


class Face(NamedTuple):
    """A sheathed side with its sheets in each segment. Two identical sides are one face."""

    side: Side
    spec: WallSheathing
    sheets: list[list[Sheet]]
    counting: list[list[Sheet]]

    @property
    def jointed(self) -> bool:
        return any(sheet.jointed for sheets in self.sheets for sheet in sheets)


class Pier(NamedTuple):
    """A segment that carries."""

    number: int
    segment: Segment
    suffix: str
    length: Step
    lever_arm: Step


class WallModel:
    def __init__(self, basis: Basis, wall: Wall) -> None:
        _require_in_scope(wall)
        self.basis, self.findings, self.wall = basis, basis.findings, wall
        self.layout = lay_out(wall, wall.sheathing if wall.bracing else (), basis.code)
        self.by_fields = wall.bracing and wall.racking_method == "shear_fields"
        require_fields_in_scope(wall, self.layout)
        frame, given = wall.frame, basis.findings.inputs.given
        self.stud_timber = self.plate_timber = basis.stock(frame.material, "/wall/frame", TIMBER, frame.depth_mm)
        if frame.plate_material not in (None, frame.material):
            self.plate_timber = basis.stock(
                frame.plate_material, "/wall/frame", TIMBER, frame.depth_mm, "plate_material"
            )
        self.l = given("l", wall.length_mm, "mm", "request /wall/length_mm")
        self.h = self.h_mean = given("h", wall.height_mm, "mm", "request /wall/height_mm")
        if not self.layout.top.level:
            self.h_mean = given("h_m", self.layout.top.mean(0, wall.length_mm), "mm", GEOMETRY)
            self.findings.assume(texts.SLOPING_TOP)
        self.h_storey = self.h_mean
        if wall.storey_height_mm is not None:
            if wall.storey_height_mm < self.h_mean["value"]:
                raise Refusal(
                    "/wall/storey_height_mm", "conflicting_fields", "The storey cannot be lower than the wall."
                )
            self.h_storey = given("h_st", wall.storey_height_mm, "mm", "request /wall/storey_height_mm")
        elif wall.bracing:
            self.findings.assume(texts.LEVER_ARM if self.layout.top.level else texts.MEAN_LEVER_ARM)
        self.depth = given("t_r", frame.depth_mm, "mm", "request /wall/frame/depth_mm")
        self.t_plate = given("t_pl", frame.plate_thickness_mm, "mm", "request /wall/frame/plate_thickness_mm")
        self.b_inner = given("b_inner", frame.stud_width_mm, "mm", "request /wall/frame/stud_width_mm")
        self.b_end = self.b_inner
        if frame.end_stud_width_mm is not None:
            self.b_end = given("b_end", frame.end_stud_width_mm, "mm", "request /wall/frame/end_stud_width_mm")
        source = "frame/stud_spacing_mm" if self.layout.spacing == frame.stud_spacing_mm else "stud_positions_mm"
        spacing = given("b_r", self.layout.spacing, "mm", f"request /wall/{source}")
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
            sheets = self.layout.sheets[index]
            if self.by_fields:
                sheets = in_blocked_piers(self.wall, self.layout, sheets)
            counting = [[sheet for sheet in segment if sheet.counts] for segment in sheets]
            fastened = partial(Side, self.basis, spec, pointer, ribs, None if alike else index + 1)
            side = self.findings.once((pointer, ribs.spacing["value"]), fastened)
            faces.append(Face(side, spec, sheets, counting))
        if self.by_fields:
            counted = faces[counted_side([face.side for face in faces])]
            return [face if face is counted else face._replace(counting=[[] for _ in face.sheets]) for face in faces]
        return faces

    def _piers(self) -> list[Pier]:
        segments = self.layout.segments
        numbers = [n for n in range(len(segments)) if any(face.counting[n] for face in self.faces)]
        if not numbers:
            raise Refusal(
                "/wall",
                "no_sheet_counts",
                f"No full-height sheet is at least h/4 = {self.wall.height_mm / 4:g} mm wide, or a quarter of its own "
                "height under a sloping top, so the wall cannot brace. Make it longer, or use wider sheets.",
            )
        if not self.layout.bays:
            return [Pier(0, segments[0], "", self.l, self.h_storey)]
        piers = []
        for number in numbers:
            segment, suffix = segments[number], f"_w{number + 1}"
            length = self.findings.inputs.given(f"l{suffix}", segment.end - segment.start, "mm", GEOMETRY)
            lever_arm = self.h_storey
            if (mean := self.layout.top.mean(segment.start, segment.end)) > lever_arm["value"]:
                lever_arm = self.findings.inputs.given(f"h_m{suffix}", mean, "mm", GEOMETRY)
            piers.append(Pier(number, segment, suffix, length, lever_arm))
        return piers

    def once(self, key: Hashable, stage: Callable[[], T]) -> T:
        """A stage of this wall alone; other walls of its build-up may have the same findings."""
        return self.findings.once((self, key), stage)

    def width(self, stud: Stud) -> Step:
        if len(self.layout.studs) == 1:
            return self.l
        if stud.role == "end":
            return self.b_end
        if stud.role == "inner":
            if stud.width == self.layout.widths.inner:
                return self.b_inner
            return self.basis.shared("b_joint", stud.width, "mm", "request /wall/frame/joint_stud_width_mm")
        if stud.width != self.layout.widths.jamb:
            return self.basis.shared(f"b_post_{self.layout.positions.index(stud.x) + 1}", stud.width, "mm", GEOMETRY)
        if self.wall.frame.jamb_stud_width_mm is None:
            return self.b_inner if stud.width == self.b_inner["value"] else self.b_end
        return self.basis.shared("b_jamb", stud.width, "mm", "request /wall/frame/jamb_stud_width_mm")

    def height(self, page: Page, symbol: str, value: float) -> Step:
        """The height of one part: the wall's own step, unless the part is lower."""
        return self.h if value == self.h["value"] else page.given(symbol, value, "mm", GEOMETRY)

    def stud_length(self, page: Page, height: float) -> Step:
        if height != self.h["value"]:
            return formulas.stud_length(page, self.height(page, "h_R", height), self.t_plate, symbol="l_s_R")
        return self.basis.once("l_s", lambda: formulas.stud_length(self.geometry, self.h, self.t_plate))

    def drift_height(self, page: Page) -> Step:
        """What the drift limits are a fraction of: the mean height, and whatever lies on the wall's highest point."""
        if self.layout.top.level or self.h_storey is self.h_mean:
            return self.h_storey
        return formulas.drift_height(page, self.h_mean, self.h_storey, self.h)

    def sheathed_on_both_sides(self) -> bool:
        """A side without a counting sheet in some segment leaves the other to act alone there."""
        everywhere = all(face.counting[pier.number] for face in self.faces for pier in self.piers)
        return len(self.wall.sheathing) == 2 and everywhere

    def sides_add_in_full(self) -> bool:
        if len(self.carrying) == 1:
            return True
        first, second = (face.spec for face in self.carrying)
        same_joint = self.carrying[0].jointed == self.carrying[1].jointed
        return same_build_up(first, second) and same_joint and self._uncut(0) == self._uncut(1)

    def _uncut(self, side: int) -> Counter[int]:
        """The widths of its sheets, before any opening cuts them."""
        if not self.layout.runs:
            return Counter(round(sheet.width) for sheets in self.layout.sheets[side] for sheet in sheets)
        length = self.wall.length_mm
        stops = [0, *[x for x in self.layout.runs[side].joints if x < length], length]
        return Counter(round(end - start) for start, end in pairwise(stops) if end - start >= 1)


def _require_in_scope(wall: Wall) -> None:
    if not wall.bracing:
        return
    if wall.length_mm < SHORTEST_BRACING:
        raise Refusal("/wall", "no_sheet_counts", f"A wall shorter than {SHORTEST_BRACING} mm cannot brace.")
    for index, side in enumerate(wall.sheathing):
        pointer = f"/wall/sheathing/{index}/horizontal_joints"
        joints = [(n, j) for n, j in enumerate(side.horizontal_joints) if j.height_mm < wall.height_mm - TOLERANCE]
        if len(joints) > 1:
            raise Refusal(
                f"{pointer}/{joints[1][0]}", "out_of_scope", "Method A allows one horizontal joint. Use taller sheets."
            )
        for number, joint in joints:
            if not joint.blocked:
                raise Refusal(
                    f"{pointer}/{number}/blocked",
                    "out_of_scope",
                    "A wall may have no free sheet edge. Fasten the joint to blocking, and set blocked to true.",
                )
