"""A wall as a network of springs: sheets, sides and segments in parallel, everything within them in series."""

from collections import Counter
from typing import Literal, NamedTuple

from schemas.envelope import Step
from services.basis.context import Basis
from services.fastener.slip import creep_factor, head_creep_factor, slip_modulus
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, SPRINGS, area, in_series, quotient
from services.sheathing import row_distance, shear_spring, slip_spring
from services.wall import formulas, texts
from services.wall.layout import Stud
from services.wall.model import Face, Pier, WallModel
from services.wall.sheets import Sheet

PartName = Literal["sheathing_bending", "sheathing_shear", "fastener_slip", "hold_down", "sole_plate", "end_studs"]


class SheetSprings(NamedTuple):
    count_: Step
    shear: Step
    slip: Step
    both: Step
    suffix: str


class SideSprings(NamedTuple):
    """One side of one segment."""

    sheets: list[SheetSprings]
    all_sheets: Step
    bending: Step
    whole: Step


class Part(NamedTuple):
    """Drift per unit force that comes from one cause in one material."""

    name: PartName
    flexibility: Step
    k_def: Step
    gamma_m: Step


class SheathingSprings:
    """The springs of one face, by segment number."""

    def __init__(self, model: WallModel, face: Face) -> None:
        self.model, self.face = model, face
        side = face.side
        self.page = side.section(texts.SHEATHING_STIFFNESS)
        self.k_ser = model.findings.once((side, "slip"), lambda: slip_modulus(side.joint, self.page))
        self.g = side.value("g_mean_mpa", "G_1")
        self.e = side.value(min("e_0_mean_mpa", "e_90_mean_mpa", key=side.panel.grade.values.__getitem__), "E_1")
        self.rows = side.inputs.given("n_h", 1 + face.jointed, "-", GEOMETRY)
        self._kinds: dict[tuple[float, ...], tuple[Step, Step, Step, str]] = {}
        self.by_segment = {pier.number: self._side(pier) for pier in model.piers if face.counting[pier.number]}

    def stiffness(self) -> Step:
        return self.page.total("K_face", "N/mm", SPRINGS, [(side.whole,) for side in self.by_segment.values()])

    def _side(self, pier: Pier) -> SideSprings:
        model, page = self.model, self.page.indexed(pier.suffix)
        inputs = self.face.side.inputs.indexed(pier.suffix)
        sheets = []
        for shape, count in Counter(map(_shape, self.face.counting[pier.number])).items():
            shear, slip, both, suffix = self._kinds.get(shape) or self._kinds.setdefault(shape, self._sheet(*shape))
            sheets.append(SheetSprings(inputs.given(f"n{suffix}", count, "-", GEOMETRY), shear, slip, both, suffix))
        all_sheets = page.total("K_sheets", "N/mm", SPRINGS, [(sheet.count_, sheet.both) for sheet in sheets])
        overall = model.overall
        if pier.suffix:
            left, right = (model.width(model.layout.studs[index]) for index in (pier.segment.left, pier.segment.right))
            overall = formulas.overall_length(page, pier.length, left, right)
        h = model.height(inputs, "h_max", model.layout.top.highest(pier.segment.start, pier.segment.end))
        bending = formulas.bending_spring(page, self.e, self.face.side.t, overall, h)
        return SideSprings(sheets, all_sheets, bending, in_series(page, all_sheets, bending, symbol="K_side"))

    def _sheet(
        self, physical: float, height: float, rows: float, narrow_stud: float, wide_stud: float
    ) -> tuple[Step, Step, Step, str]:
        side, suffix = self.face.side, f"_p{len(self._kinds) + 1}"
        page, inputs = self.page.indexed(suffix), side.inputs.indexed(suffix)
        b = inputs.given("b_ph", physical, "mm", GEOMETRY)
        studs = inputs.given("b_a", narrow_stud, "mm", GEOMETRY), inputs.given("b_b", wide_stud, "mm", GEOMETRY)
        h = self.model.height(inputs, "h", height)
        n = self.rows if rows == self.rows["value"] else inputs.given("n_h", rows, "-", GEOMETRY)
        shear = shear_spring(page, self.g, side.t, b, h)
        slip = slip_spring(page, self.k_ser, side.s, row_distance(page, b, *studs), h, n)
        return shear, slip, in_series(page, shear, slip, symbol="K_sheet"), suffix


def sheathing_springs(model: WallModel) -> list[SheathingSprings]:
    return [SheathingSprings(model, face) for face in model.carrying]


def _shape(sheet: Sheet) -> tuple[float, ...]:
    physical = sheet.net + (sheet.outer_left * sheet.left_stud + sheet.outer_right * sheet.right_stud) / 2
    return (physical, sheet.height, 1 + sheet.jointed, *sorted((sheet.left_stud, sheet.right_stud)))


def plate_spring(model: WallModel, page: Page, contact: Step) -> Step:
    """The sole plate across the grain, under a stud with this contact length."""
    e_90 = model.basis.value(model.plate_timber, "e_90_mean_mpa", "E_90_mean")
    return formulas.axial_spring(
        page, e_90, area(page, contact, model.depth, symbol="A_c"), model.t_plate, symbol="k_D"
    )


def stud_spring(model: WallModel, page: Page, stud: Stud, length: Step) -> Step:
    section = area(page, model.width(stud), model.depth, symbol="A_R")
    e_0 = model.basis.value(model.stud_timber, "e_0_mean_mpa", "E_0_mean")
    return formulas.axial_spring(page, e_0, section, length, symbol="k_R")


def gamma_joint(basis: Basis) -> Step:
    return basis.factor("gamma_m_joint", "gamma_M_K" if basis.simplified else "gamma_M_f")


class WallSprings:
    """The whole wall. Without a hold-down stiffness, the anchor is rigid."""

    def __init__(self, model: WallModel, faces: list[SheathingSprings]) -> None:
        self.model, self.faces = model, faces
        self.page = page = model.findings.section(texts.WALL_STIFFNESS)
        hold_down = model.wall.hold_down
        self.k_anchor = None
        if hold_down and hold_down.stiffness_n_per_mm:
            source = "request /wall/hold_down/stiffness_n_per_mm"
            self.k_anchor = model.findings.inputs.given("k_A", hold_down.stiffness_n_per_mm, "N/mm", source)
        self._frames: list[dict[PartName, Step]] = []
        self._sheathing: list[Step] = []
        self.segments = [self._segment(pier) for pier in model.piers]
        self.stiffness = self.segments[0]
        if model.piers[0].suffix:
            self.stiffness = page.total("K", "N/mm", SPRINGS, [(k,) for k in self.segments])

    def _segment(self, pier: Pier) -> Step:
        model, page = self.model, self.page.indexed(pier.suffix)
        inputs = model.findings.inputs.indexed(pier.suffix)
        sides = [face.by_segment[pier.number].whole for face in self.faces if pier.number in face.by_segment]
        sheathing = page.total("K_S", "N/mm", SPRINGS, [(model.sides_per_face, side) for side in sides])
        # The force acts both ways, so the softer end counts.
        ends = [model.layout.studs[pier.segment.left], model.layout.studs[pier.segment.right]]
        contact = inputs.given("l_c", min(ends[0].contact, ends[1].contact), "mm", GEOMETRY)
        k_plate = plate_spring(model, page, contact)
        length = model.stud_length(page, max(ends[0].height, ends[1].height))
        k_stud = stud_spring(model, page, min(ends, key=lambda stud: stud.width), length)
        frame: dict[PartName, Step] = {}
        if self.k_anchor:
            frame["hold_down"] = formulas.rocking_spring(page, self.k_anchor, pier.length, pier.lever_arm)
        frame["sole_plate"] = formulas.rocking_spring(page, k_plate, pier.length, pier.lever_arm, symbol="K_D")
        # Under a sloping top the couple turns the wall over its lever arm, however short the end studs are.
        strained = length if model.layout.top.level else pier.lever_arm
        frame["end_studs"] = formulas.end_stud_spring(page, k_stud, pier.length, strained, pier.lever_arm)
        self._frames.append(frame)
        self._sheathing.append(sheathing)
        flexibility = page.summed("delta", formulas.flexibility, [(k,) for k in (sheathing, *frame.values())])
        return formulas.flexibility(page, flexibility, symbol="K", unit="N/mm")

    def rocking_weights(self) -> list[float]:
        """The force on the whole wall that makes its frames drift as much as a unit force on each segment's frame."""
        shares = [k["value"] / self.stiffness["value"] for k in self.segments]
        drifts = [
            share * sum(1 / k["value"] for k in frame.values())
            for share, frame in zip(shares, self._frames, strict=True)
        ]
        together = sum(share * drift for share, drift in zip(shares, drifts, strict=True))
        return [drift / together for drift in drifts]

    def parts(self) -> list[Part]:
        """They add up to 1/K."""
        model, basis = self.model, self.model.basis
        page = model.findings.section(texts.FLEXIBILITY)
        shares = [
            quotient(page, k, self.stiffness, symbol=f"alpha_K{pier.suffix}", clause=SPRINGS)
            for pier, k in zip(model.piers, self.segments, strict=True)
        ]
        of_joints = gamma_joint(basis)
        parts = [part for face in self.faces for part in self._face_parts(page, face, shares, of_joints)]
        studs = basis.k_def(model.stud_timber, "k_def_st"), basis.gamma_m(model.stud_timber, "gamma_M_st")
        plate = basis.k_def(model.plate_timber, "k_def_pl"), basis.gamma_m(model.plate_timber, "gamma_M_pl")
        behaviour = {"hold_down": ("A", studs[0], of_joints), "sole_plate": ("D", *plate), "end_studs": ("R", *studs)}
        for name in self._frames[0]:
            index, k_def, gamma_m = behaviour[name]
            rows = [(share, frame[name]) for share, frame in zip(shares, self._frames, strict=True)]
            parts.append(Part(name, page.summed(f"delta_{index}", formulas.spring_work, rows), k_def, gamma_m))
        return parts

    def _face_parts(self, page: Page, face: SheathingSprings, shares: list[Step], of_joints: Step) -> list[Part]:
        side, n_s = face.face.side, self.model.sides_per_face
        page = page.indexed(side.suffix)
        bending, shear, slip = [], [], []
        for pier, share, sheathing in zip(self.model.piers, shares, self._sheathing, strict=True):
            if springs := face.by_segment.get(pier.number):
                here = page.indexed(pier.suffix)
                of_side = formulas.share_by_stiffness(here, share, springs.whole, sheathing, symbol="alpha_side")
                bending.append((n_s, of_side, springs.bending))
                for sheet in springs.sheets:
                    symbol = f"alpha_sheet{sheet.suffix}"
                    of_sheet = formulas.share_by_stiffness(here, of_side, sheet.both, springs.all_sheets, symbol=symbol)
                    shear.append((n_s, sheet.count_, of_sheet, sheet.shear))
                    slip.append((n_s, sheet.count_, of_sheet, sheet.slip))
        panel = head_creep_factor(side.joint), self.model.basis.gamma_m(side.panel, "gamma_M_1" + side.suffix)
        return [
            Part("sheathing_bending", page.summed("delta_B", formulas.side_work, bending), *panel),
            Part("sheathing_shear", page.summed("delta_G", formulas.sheet_work, shear), *panel),
            Part(
                "fastener_slip",
                page.summed("delta_N", formulas.sheet_work, slip),
                creep_factor(side.joint, page),
                of_joints,
            ),
        ]
