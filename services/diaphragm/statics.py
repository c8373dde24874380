"""The part-diaphragms that carry, and their forces."""

from typing import NamedTuple

from schemas.diaphragm import DiaphragmRequest, FloorOpening
from schemas.envelope import Step
from services.diaphragm import formulas, texts
from services.proof.findings import Findings
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, quotient
from services.proof.refusal import Refusal
from services.proof.text import Text


class Part(NamedTuple):
    """A rectangle with chords and edge ribs all round."""

    id: str
    name: Text
    x: float
    y: float
    span: Step
    depth: Step
    carrying_depth: Step
    reactions: tuple[Step, Step]
    shear: Step
    moment: Step
    flow: Step
    chord_force: Step


class Statics:
    def __init__(self, request: DiaphragmRequest, findings: Findings, q: Step) -> None:
        self.request, self.findings, self.q = request, findings, q
        given = findings.inputs.given
        self.rule = request.depth_rule if request.joists.direction == "across_load" else "full"
        findings.assume(texts.DEPTH_RULES[self.rule if request.joists.direction == "across_load" else "along_load"])
        self.left, self.right = request.left_cantilever_mm or 0.0, request.cantilever_mm or 0.0
        span = given("l", request.span_mm, "mm", "request /span_mm")
        self.cantilevers: tuple[Step, Step] | None = None
        if self.left or self.right:
            left = given("c_A", self.left, "mm", "request /left_cantilever_mm")
            self.cantilevers = left, given("c_B", self.right, "mm", "request /cantilever_mm")
        # What an analysed moment has beyond that of the given load.
        self.added_moment: Step | None = None
        if request.opening is None:
            self.parts = [self._main(span, given("h", request.depth_mm, "mm", "request /depth_mm"), 0.0)]
        else:
            self.parts = self._around(request.opening, span)
        self.main = self.parts[0]

    def _around(self, opening: FloorOpening, span: Step) -> list[Part]:
        """The deeper strip beside the opening spans between the walls; the other only bridges the opening."""
        request, given = self.request, self.findings.inputs.given
        if opening.x_mm < -self.left - 1 or opening.x_mm + opening.width_mm > request.span_mm + self.right + 1:
            raise Refusal("/opening/x_mm", "outside_diaphragm", "The opening reaches beyond an end of the diaphragm.")
        beyond = opening.y_mm + opening.depth_mm
        if beyond > request.depth_mm + 1:
            raise Refusal("/opening/y_mm", "outside_diaphragm", "The opening reaches beyond the diaphragm's long edge.")
        (shallow, shallow_y), (deep, deep_y) = sorted([(opening.y_mm, 0.0), (request.depth_mm - beyond, beyond)])
        least = max(500, self.equivalent_span() / 6)
        if deep < least:
            raise Refusal(
                "/opening",
                "opening_too_large",
                f"The deeper strip beside the opening is {deep:g} mm deep, but needs {least:.0f} mm (a sixth of the "
                "span, "
                "and 500 mm at least) to act as a diaphragm. Move or shrink the opening, or add a shear wall beside "
                "it.",
            )
        self.findings.assume(texts.PART_DIAPHRAGM)
        parts = [self._main(span, given("h", deep, "mm", GEOMETRY), deep_y)]
        if shallow < max(300, opening.width_mm / 4):
            load = self.q["value"]
            self.findings.leave(texts.EDGE_BEAM.fill(width=opening.width_mm, load=load))
            return parts
        width = given("l_o", opening.width_mm, "mm", "request /opening/width_mm")
        page = self.findings.section(texts.FORCES_AT_OPENING, "_o")
        shear, moment = formulas.simple_shear(page, self.q, width), formulas.simple_moment(page, self.q, width)
        depth = given("h_o", shallow, "mm", GEOMETRY)
        carrying, flow, chord = self._in_plane(page, width, depth, shear, moment, both_edges=False)
        strip = ("bridge", texts.BRIDGE, opening.x_mm, shallow_y, width, depth, carrying)
        return [*parts, Part(*strip, (shear, shear), shear, moment, flow, chord)]

    def equivalent_span(self) -> float:
        """A cantilever behaves like half a span."""
        return max(self.request.span_mm, 2 * self.left, 2 * self.right)

    def _main(self, span: Step, depth: Step, y: float) -> Part:
        page, q, analysed = self.findings.section(texts.FORCES), self.q, self.request.analysed
        own = page.indexed("_0" if analysed else "")
        if self.cantilevers is None:
            shear, moment = formulas.simple_shear(own, q, span), formulas.simple_moment(own, q, span)
            reactions = shear, shear
        else:
            c_a, c_b = self.cantilevers
            r_a = formulas.reaction(page, q, span, c_a, c_b, symbol="R_A")
            r_b = formulas.reaction(page, q, span, c_b, c_a, symbol="R_B")
            v_a = formulas.shear_at_support(page, r_a, q, c_a, symbol="V_A")
            v_b = formulas.shear_at_support(page, r_b, q, c_b, symbol="V_B")
            shear = formulas.larger(own, v_a, v_b, symbol="V_d", unit="N")
            field = formulas.moment_at(page, r_a, q, c_a, formulas.zero_shear(page, span, c_a, c_b))
            moment = formulas.larger(
                own, field, formulas.cantilever_moment(page, q, c_a, c_b), symbol="M_d", unit="Nmm"
            )
            reactions = r_a, r_b
        if analysed:
            given = self.findings.inputs.given
            v_an = given("V_an", 1e3 * analysed.shear_force_kn, "N", "request /analysed/shear_force_kn")
            m_an = given("M_an", 1e6 * analysed.moment_knm, "Nmm", "request /analysed/moment_knm")
            if m_an["value"] > moment["value"]:
                self.added_moment = formulas.moment_beyond_load(page, m_an, moment)
            if analysed.complete:
                self.findings.assume(texts.ANALYSED_COMPLETE)
                shear, moment, reactions = v_an, m_an, (v_an, v_an)
            else:
                shear = formulas.larger(page, shear, v_an, symbol="V_d", unit="N")
                moment = formulas.larger(page, moment, m_an, symbol="M_d", unit="Nmm")
        carrying, flow, chord = self._in_plane(page, span, depth, shear, moment, self.request.load_on_both_edges)
        name = texts.MAIN_PART if self.request.opening else texts.WHOLE
        return Part("main", name, 0.0, y, span, depth, carrying, reactions, shear, moment, flow, chord)

    def _in_plane(
        self, page: Page, span: Step, depth: Step, shear: Step, moment: Step, both_edges: bool
    ) -> tuple[Step, Step, Step]:
        """The depth that carries, the shear flow and the chord force."""
        if self.rule == "effective":
            limited = formulas.depth_loaded_on_both_edges if both_edges else formulas.depth_loaded_on_one_edge
            depth = limited(page, depth, span)
        if self.rule == "resultant":
            flow = formulas.resultant_flow(page, shear, depth, self.q)
        else:
            flow = quotient(page, shear, depth, symbol="s_v_d", unit="N/mm", clause="Colling (2018) (3b)")
        return depth, flow, quotient(page, moment, depth, symbol="N_d", unit="N", clause="Colling (2018) (4)")
