"""Drift at the top of the storey, and its three proofs."""

from typing import cast

from schemas.envelope import Step
from schemas.wall_results import DeformationResults, DriftParts
from services.combinations import Combination, Combiner, quasi_permanent
from services.findings import Rule
from services.formula import Page, Product
from services.mechanics import SPRINGS, quotient
from services.sheathing import GERMAN_WALLS, SPRING_MODEL
from services.text import Text
from services.wall import texts
from services.wall.loads import WallLoads
from services.wall.resistance import Racking
from services.wall.springs import PartName, WallSprings
from services.wall.stud_forces import horizontal_force

_INDEX: dict[PartName, str] = {
    "sheathing_bending": "B",
    "sheathing_shear": "G",
    "fastener_slip": "N",
    "hold_down": "A",
    "sole_plate": "D",
    "end_studs": "R",
}
_CREEP = "EN 1995-1-1 2.2.3"


class Drift:
    def __init__(self, loads: WallLoads, racking: Racking, lifts: bool) -> None:
        self.loads, self.model, self.findings = loads, loads.model, loads.model.findings
        self.springs = WallSprings(self.model, racking.springs)
        self.parts = self.springs.parts()
        # An anchor of unknown stiffness can only add drift: a failed proof stands, a passed one does not.
        self.lower_bound = lifts and self.springs.k_anchor is None
        if self.lower_bound:
            self.findings.lack(texts.NO_ANCHOR_STIFFNESS)
        elif self.springs.k_anchor is None:
            self.findings.assume(texts.RIGID_ANCHOR)
        self.findings.assume(texts.RIGID_SUPPORT)
        self.page = self.findings.section(texts.DRIFT)
        self.sustained = self._sustained_force()

    def _sustained_force(self) -> Step:
        loads, design = self.loads, self.loads.request.design_loads
        if design is None:
            terms = quasi_permanent(self.model.basis, [case.row for case in loads.cases], loads.horizontal)
            return self.page.total("F_qp", "N", "EN 1990 (6.16b)", terms)
        if design.quasi_permanent_horizontal_kn is not None:
            source = "request /design_loads/quasi_permanent_horizontal_kn"
            return self.page.given("F_qp", 1000 * design.quasi_permanent_horizontal_kn, "N", source)
        lasting = design.load_duration in ("permanent", "long", "medium")
        self.findings.assume(texts.ALL_CREEPS if lasting else texts.NOTHING_CREEPS)
        return self.page.total("F_qp", "N", "EN 1990 (6.16b)", [(h,) for h in loads.horizontal if h and lasting])

    def _prove(self, rule: Rule, page: Page, drift: Step, limit: str, combination: Text) -> None:
        limits = self.loads.request.drift_limits
        ratio = getattr(limits, limit)
        by_default = ratio == type(limits).model_fields[limit].default
        n = page.given("n_w", ratio, "-", rule.clause if by_default else f"request /drift_limits/{limit}")
        allowed = quotient(page, self.model.h_storey, n, symbol="w_lim", unit="mm", clause=rule.clause)
        if not self.lower_bound or drift["value"] > allowed["value"]:
            self.findings.prove(rule, page, drift, allowed, texts.TOP_OF_STOREY, combination)

    def prove_ultimate(self, combination: Combination) -> float:
        page = self.page if self.lower_bound else Page()
        k_u = page.given("k_u", 1.5, "-", "EN 1995-1-1 (2.1)")
        elastic: list[Product] = []
        creeping: list[Product] = []
        for part in self.parts:
            softened = (part.gamma_m, k_u) if part.name in ("fastener_slip", "hold_down") else (part.gamma_m,)
            elastic.append((*softened, part.flexibility))
            creeping.append((*softened, part.k_def, part.flexibility))
        force = horizontal_force(page, self.loads, combination, "F_u_Ed")
        terms = [(force, page.total("delta_u", "mm/N", "EN 1995-1-1 2.4.1(2)", elastic))]
        if self.sustained["value"]:
            terms.append((self.sustained, page.total("delta_u_cr", "mm/N", _CREEP, creeping)))
        drift = page.total("w_uls", "mm", GERMAN_WALLS, terms)
        self._prove(
            texts.DRIFT_ULS,
            Page() if self.lower_bound else page,
            drift,
            "ultimate",
            self.loads.ultimate.label(combination),
        )
        return drift["value"]

    def prove_all(self) -> DeformationResults:
        loads, page = self.loads, self.page
        if loads.request.design_loads:
            self.findings.assume(texts.DESIGN_LOADS_FOR_SERVICE)
            combiner = loads.ultimate
        else:
            combiner = Combiner.characteristic(self.model.basis, [case.row for case in loads.cases])
        combination = combiner.worst(loads.horizontal_values)
        force = page.total("F_ser", "N", "EN 1990 (6.14b)", combiner.terms(combination, loads.horizontal))
        direct = page.total(
            "H_ser", "N", "EN 1990 (6.14b)", combiner.terms(combination, [case.direct for case in loads.cases])
        )
        parts = {
            name: page.total(
                f"w_{index}", "mm", SPRING_MODEL, [(direct, p.flexibility) for p in self.parts if p.name == name]
            )
            for name, index in _INDEX.items()
        }
        sway = page.total("H_sway", "N", SPRINGS, [(force,)], [(direct,)])
        w_sway = quotient(page, sway, self.springs.stiffness, symbol="w_sway", unit="mm", clause=SPRINGS)
        w_inst = page.total("w_inst", "mm", SPRING_MODEL, [(w,) for w in (*parts.values(), w_sway)])
        creep = page.total("delta_cr", "mm/N", _CREEP, [(part.k_def, part.flexibility) for part in self.parts])
        w_creep = page.total("w_creep", "mm", _CREEP, [(self.sustained, creep)])
        w_fin = page.total("w_fin", "mm", _CREEP, [(w_inst,), (w_creep,)])
        self._prove(texts.DRIFT_INST, Page(), w_inst, "instantaneous", combiner.label(combination))
        self._prove(texts.DRIFT_FIN, Page(), w_fin, "final", combiner.label(combination))
        return {
            "horizontal_kn": direct["value"] / 1000,
            "parts": cast(DriftParts, {f"{name}_mm": w["value"] for name, w in parts.items()}),
            "stiffness_n_per_mm": self.springs.stiffness["value"],
            "w_sway_mm": w_sway["value"],
            "w_inst_mm": w_inst["value"],
            "w_creep_mm": w_creep["value"],
            "w_fin_mm": w_fin["value"],
            "w_uls_mm": self.prove_ultimate(loads.ultimate.worst(loads.horizontal_values)),
        }


def ultimate_drift_required(racking: Racking) -> bool:
    """The German codes waive the proof only for stocky walls of wide sheets that use no increase."""
    model = racking.model
    wall = model.wall
    if not model.basis.code.requires_ultimate_drift:
        return False
    if wall.edge_fastener_increase or not wall.stiff_support:
        return True
    if any(pier.length["value"] < wall.height_mm / 3 for pier in model.piers):
        return True
    for face in model.faces:
        least = wall.height_mm / (2 if face.spec.horizontal_joints else 4)
        if any(sheet.width < least for sheets in face.sheets for sheet in sheets):
            return True
    model.findings.unconfirmed(texts.DRIFT_WAIVER)
    return False
