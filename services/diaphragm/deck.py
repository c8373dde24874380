"""The sheathing of a diaphragm: its resistance to shear flow, and its shear stiffness."""

from math import floor
from typing import NamedTuple

from schemas.base import LoadDuration
from schemas.diaphragm import DiaphragmRequest, FloorSheathing, Section
from schemas.envelope import Step
from schemas.sheathing import ShearLimit
from services.basis.context import DURATIONS, Basis, Stock
from services.basis.materials import GYPSUM, TIMBER
from services.diaphragm import formulas, texts
from services.fastener.slip import slip_modulus
from services.fastener.texts import NO_K_MOD
from services.proof.formula import Product
from services.proof.mechanics import GEOMETRY, SPRINGS, in_series, product
from services.proof.refusal import Refusal
from services.sheathing import (
    Ribs,
    Side,
    panel_of,
    row_distance,
    same_build_up,
    shear_spring,
    slip_spring,
    weaker_side_factor,
)

# In mm: makers cut a sheet up to this much short of the grid, to leave room for the gap.
_SOLD_SHORT = 10


class Construction(NamedTuple):
    """What neither a diaphragm's size nor the size of its load affects. The lists have one entry for like sides."""

    sections: dict[str, Section]
    timbers: dict[str, Stock]
    ribs: Ribs
    specs: list[FloorSheathing]
    sides: list[Side]
    both_sides: bool
    count_: Step
    k_v1: Step
    increased: bool
    sheet_lengths: list[float]


def construction_of(basis: Basis, request: DiaphragmRequest, duration: LoadDuration) -> Construction:
    findings, joists, given = basis.findings, request.joists, basis.findings.inputs.given
    if joists.spacing_mm < joists.width_mm + 50:
        raise Refusal("/joists/spacing_mm", "conflicting_fields", "Leave at least 50 mm between the joists.")
    members = {"/joists": joists, "/chord": request.chord, "/edge_rib": request.edge_rib}
    sections = {pointer: section for pointer, section in members.items() if section}
    timbers = {
        pointer: basis.stock(section.material, pointer, TIMBER, section.depth_mm)
        for pointer, section in sections.items()
    }
    shallowest = min(sections, key=lambda pointer: sections[pointer].depth_mm)
    ribs = Ribs(
        list(timbers.values()),
        given("t_r", sections[shallowest].depth_mm, "mm", f"request {shallowest}/depth_mm"),
        given("b_j", joists.width_mm, "mm", "request /joists/width_mm"),
        given("b_r", joists.spacing_mm, "mm", "request /joists/spacing_mm"),
    )
    counted = _counted_sides(basis, request, duration)
    alike = request.sheathing[0] == request.sheathing[-1]
    indices = counted[:1] if alike else counted
    specs = [request.sheathing[index] for index in indices]
    sides = [
        Side(basis, spec, f"/sheathing/{index}", ribs, None if alike else index + 1)
        for index, spec in zip(indices, specs, strict=True)
    ]
    count = given("n_s", len(counted) // len(indices), "-", "request /sheathing")
    k_v1 = given("k_v1", 0.66 if request.free_edges else 1.0, "-", formulas.GERMAN_FLOORS)
    if request.edge_fastener_increase and request.free_edges:
        findings.warn(texts.NO_INCREASE)
    increased = request.edge_fastener_increase and not request.free_edges
    lengths = [_laid_length(spec, side, joists.spacing_mm) for spec, side in zip(specs, sides, strict=True)]
    return Construction(sections, timbers, ribs, specs, sides, len(counted) == 2, count, k_v1, increased, lengths)


def _laid_length(spec: FloorSheathing, side: Side, spacing: float) -> float:
    """Cross joints sit on joists, so a sheet is cut back to a whole number of bays, or is sold just short of it."""
    bays = floor((spec.sheet_length_mm + _SOLD_SHORT) / spacing + 1e-9)
    if bays == 0:
        raise Refusal(
            f"{side.pointer}/sheet_length_mm",
            "joint_misses_joist",
            f"The sheet does not reach from one joist to the next. Make it at least {spacing:g} mm long.",
        )
    if spec.sheet_length_mm - bays * spacing <= 1 + bays / 2:
        return max(spec.sheet_length_mm, bays * spacing)
    side.basis.findings.warn(texts.SHEETS_CUT.fill(length=bays * spacing))
    return bays * spacing


class Deck:
    def __init__(self, basis: Basis, request: DiaphragmRequest, duration: LoadDuration, depth: Step) -> None:
        self.basis, self.request, findings = basis, request, basis.findings
        self.built = findings.once(("construction", duration), lambda: construction_of(basis, request, duration))
        self.stiffnesses = [self._stiffness(index, depth) for index in range(len(self.built.sides))]
        self.resistance, self.governed_by = findings.once(("resistance", duration), lambda: self._resist(duration))

    def _stiffness(self, index: int, depth: Step) -> Step:
        side, spec, joists = self.built.sides[index], self.built.specs[index], self.request.joists
        if spec.sheet_width_mm < joists.width_mm + 50:
            raise Refusal(f"{side.pointer}/sheet_width_mm", "conflicting_fields", "Make the sheet wider than a joist.")
        page = side.section(texts.STIFFNESS)
        width = side.inputs.given("b_p", spec.sheet_width_mm, "mm", f"request {side.pointer}/sheet_width_mm")
        length = side.inputs.given("l_p", self.built.sheet_lengths[index], "mm", GEOMETRY)
        along_load, along_span = (width, length) if joists.direction == "along_load" else (length, width)
        rows = row_distance(page, along_load, self.built.ribs.width, self.built.ribs.width)
        one = self.basis.shared("n_h", 1, "-", GEOMETRY)
        slip = slip_spring(page, slip_modulus(side.joint, page), side.s, rows, along_span, one)
        if self.request.free_edges:
            slip = product(page, self.built.k_v1, slip, symbol="K_N_free", unit="N/mm", clause=SPRINGS)
        shear = shear_spring(page, side.value("g_mean_mpa", "G_1"), side.t, along_load, along_span)
        return formulas.shear_stiffness(
            page, in_series(page, shear, slip, symbol="K_sheet"), along_span, along_load, depth
        )

    def _resist(self, duration: LoadDuration) -> tuple[Step, ShearLimit]:
        """Of unlike sides only the ratio of the stiffnesses counts, which is the same at any depth."""
        page = self.basis.findings.section(texts.RESISTANCE[duration])
        both = self.built.both_sides
        flows = [
            side.shear_flow(page.indexed(side.suffix), duration, self.built.increased, both)
            for side in self.built.sides
        ]
        terms: list[Product] = [(self.built.k_v1, flow.resistance) for flow in flows]
        order = sorted(range(len(flows)), key=lambda index: flows[index].resistance["value"])
        if len(flows) == 1:
            terms = [(self.built.count_, *terms[0])]
        elif (
            not same_build_up(*self.built.specs)
            or len({(s.sheet_width_mm, s.sheet_length_mm) for s in self.built.specs}) > 1
        ):
            terms[order[0]] = (weaker_side_factor(page, self.stiffnesses), *terms[order[0]])
        return page.total("f_v_0_d", "N/mm", "Colling (2018) (5)", terms), flows[order[-1]].governed_by

    def check_detailing(self) -> None:
        narrowest = min(section.width_mm for section in self.built.sections.values())
        for spec, side, length in zip(self.built.specs, self.built.sides, self.built.sheet_lengths, strict=True):
            undersize = length - spec.sheet_length_mm
            side.check_detailing(narrowest, self.request.joists.width_mm, not self.request.free_edges, undersize)


def _counted_sides(basis: Basis, request: DiaphragmRequest, duration: LoadDuration) -> list[int]:
    """A board that may not carry leaves the other side to act alone. If neither may, the verdict is no pass."""
    panels = [panel_of(basis, spec, f"/sheathing/{index}") for index, spec in enumerate(request.sheathing)]
    lasting = [index for index, panel in enumerate(panels) if panel.carries(duration)]
    if not lasting:
        return list(range(len(panels)))
    approved = [i for i in lasting if panels[i].kind not in GYPSUM or request.sheathing[i].gypsum_approved]
    for index, panel in enumerate(panels):
        if index not in lasting:
            basis.findings.warn(NO_K_MOD.fill(name=panel.name, duration=DURATIONS[duration]))
        elif index in approved and panel.kind in GYPSUM:
            basis.findings.assume(texts.GYPSUM_APPROVED.fill(name=panel.name))
        elif index not in approved and approved:
            basis.findings.warn(texts.GYPSUM_NOT_COUNTED.fill(name=panel.name))
        elif index not in approved:
            basis.findings.lack(texts.GYPSUM_DECK.fill(name=panel.name))
    return approved or lasting
