"""Chords and edge ribs: their proofs, and the list of what must be built."""

from schemas.base import LoadDuration
from schemas.diaphragm import MemberRole, MemberToBuild
from schemas.envelope import Step
from services.basis.formulas import design_value
from services.diaphragm import formulas, texts
from services.diaphragm.deck import Deck
from services.diaphragm.statics import Part, Statics
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, area, product, stress
from services.proof.text import Text

SPLICE_FACTOR = 1.5


class Members:
    def __init__(self, deck: Deck, statics: Statics, duration: LoadDuration, combination: Text) -> None:
        self.deck, self.statics, self.duration, self.combination = deck, statics, duration, combination
        self.basis, self.findings, self.request = deck.basis, deck.basis.findings, deck.request
        self.chord_page = self.findings.section(texts.CHORDS)
        self.chord_area = self._area(self.chord_page, "/chord", "ch")

    def _area(self, page: Page, pointer: str, tag: str) -> Step:
        section, given = self.deck.built.sections[pointer], self.findings.inputs.given
        width = given(f"b_{tag}", section.width_mm, "mm", f"request {pointer}/width_mm")
        return area(
            page, width, given(f"h_{tag}", section.depth_mm, "mm", f"request {pointer}/depth_mm"), symbol=f"A_{tag}"
        )

    def _strength(self, page: Page, pointer: str, tag: str, k_mod: Step, name: str, symbol: str) -> Step:
        timber = self.deck.built.timbers[pointer]
        strength, gamma_m = (
            self.basis.value(timber, name, f"{symbol}_k_{tag}"),
            self.basis.gamma_m(timber, f"gamma_M_{tag}"),
        )
        return design_value(page, k_mod, strength, gamma_m, symbol=f"{symbol}_d")

    def _tension_strength(self, page: Page, pointer: str, tag: str, k_mod: Step, length: float) -> Step:
        timber = self.deck.built.timbers[pointer]
        strength = self._strength(page, pointer, tag, k_mod, "f_t0_k_mpa", "f_t_0")
        if timber.kind != "lvl" or not self.basis.code.lvl_length_factor:
            return strength
        exponent = self.basis.value(timber, "size_exponent", f"s_{tag}")
        k_l = formulas.lvl_length_factor(page, page.given("l_t", length, "mm", GEOMETRY), exponent)
        return product(page, k_l, strength, symbol="f_t_0_l_d", unit="N/mm2", clause=formulas.lvl_length_factor.clause)

    def prove_chords(self) -> Step:
        """Returns the splice force."""
        statics, request = self.statics, self.request
        part = max(statics.parts, key=lambda part: part.chord_force["value"])
        sigma = stress(self.chord_page, part.chord_force, self.chord_area, symbol="sigma_ch_d")
        k_mod = self.basis.k_mod(self.chord_page, self.deck.built.timbers["/chord"], self.duration, "k_mod_ch")
        where = texts.CHORDS_OF.fill(part=part.name)
        page = self.findings.page()
        strength = self._tension_strength(page, "/chord", "ch", k_mod, statics.left + request.span_mm + statics.right)
        self.findings.prove(texts.CHORD_TENSION, page, sigma, strength, where, self.combination)
        page = self.findings.page()
        strength = self._strength(page, "/chord", "ch", k_mod, "f_c0_k_mpa", "f_c_0")
        self.findings.prove(texts.CHORD_COMPRESSION, page, sigma, strength, where, self.combination)
        splice = self.chord_page.multiple("F_splice_d", formulas.GERMAN_FLOORS, part.chord_force, SPLICE_FACTOR)
        if request.splice_resistance_kn is None:
            self.findings.leave(texts.SPLICES.fill(force=splice["value"] / 1000))
        else:
            page = self.findings.page()
            resistance = page.given(
                "F_splice_Rd", 1000 * request.splice_resistance_kn, "N", "request /splice_resistance_kn"
            )
            self.findings.prove(texts.SPLICE, page, splice, resistance, where, self.combination)
        return splice

    def prove_edge_rib(self) -> None:
        page, main = self.findings.page(), self.statics.main
        pointer, tag = ("/edge_rib", "er") if self.request.edge_rib else ("/chord", "ch")
        if self.request.edge_rib is None:
            self.findings.assume(texts.EDGE_RIB_LIKE_CHORD)
        section = self._area(page, pointer, tag) if self.request.edge_rib else self.chord_area
        forces = [(force, texts.AT_SUPPORTS) for force in (main.shear, *main.reactions)]
        forces += [(part.shear, texts.AT_OPENING) for part in self.statics.parts[1:]]
        force, where = max(forces, key=lambda entry: entry[0]["value"])
        sigma = stress(page, force, section, symbol="sigma_er_d")
        k_mod = self.basis.k_mod(page, self.deck.built.timbers[pointer], self.duration, "k_mod_er")
        tension = self._tension_strength(page, pointer, tag, k_mod, self.request.depth_mm)
        compression = self._strength(page, pointer, tag, k_mod, "f_c0_k_mpa", "f_c_0")
        strength = page.least("f_er_d", texts.EDGE_RIB.clause, [tension, compression])
        self.findings.prove(texts.EDGE_RIB, page, sigma, strength, where, self.combination)

    def to_build(self) -> list[MemberToBuild]:
        return [member for part in self.statics.parts for member in self._around(part)]

    def _around(self, part: Part) -> list[MemberToBuild]:
        statics, depth = self.statics, self.request.depth_mm
        left, right = part.x, part.x + part.span["value"]
        start, end = (left - statics.left, right + statics.right) if part is statics.main else (left, right)
        members = []
        for number, y in enumerate((part.y, part.y + part.depth["value"]), start=1):
            inner = 1e-6 < y < depth - 1e-6
            description = texts.INNER_CHORD if inner else texts.OUTER_CHORD
            members.append(
                _member(f"{part.id}_chord_{number}", "chord", description, (start, y, end, y), part.chord_force)
            )
        description = texts.SUPPORT_RIB if part is statics.main else texts.TRIMMER
        for name, x, force in (("left", left, part.reactions[0]), ("right", right, part.reactions[1])):
            # An analysed shear force may belong to either support.
            analysed = self.request.analysed if part is statics.main else None
            larger = part.shear if analysed and 1e3 * analysed.shear_force_kn > abs(force["value"]) else force
            members.append(_member(f"{part.id}_rib_{name}", "edge_rib", description, (x, 0.0, x, depth), larger))
        return members


def _member(
    id: str, role: MemberRole, description: Text, line: tuple[float, float, float, float], force: Step
) -> MemberToBuild:
    return {
        "id": id,
        "role": role,
        "description": description,
        "start_x_mm": line[0],
        "start_y_mm": line[1],
        "end_x_mm": line[2],
        "end_y_mm": line[3],
        "force_kn": abs(force["value"]) / 1000,
    }
