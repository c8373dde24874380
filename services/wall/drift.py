"""Drift at the top of the storey, and its three proofs."""

from typing import NamedTuple, cast

from schemas.envelope import Step
from schemas.wall import DriftLimits
from schemas.wall_results import DriftParts, ServiceDrift
from services.basis.combinations import Combination, Combiner, quasi_permanent
from services.proof.findings import Rule
from services.proof.formula import Page, Product
from services.proof.mechanics import SPRINGS, quotient
from services.proof.text import Text
from services.sheathing import GERMAN_WALLS, SPRING_MODEL
from services.wall import formulas, texts
from services.wall.loads import LoadCase, WallLoads, spread
from services.wall.resistance import Racking
from services.wall.springs import Part, PartName, WallSprings

_INDEX: dict[PartName, str] = {
    "sheathing_bending": "B",
    "sheathing_shear": "G",
    "fastener_slip": "N",
    "hold_down": "A",
    "sole_plate": "D",
    "end_studs": "R",
}
_DEFAULT_LIMITS = DriftLimits().model_dump()
_CREEP = "EN 1995-1-1 2.2.3"


class Forces(NamedTuple):
    """The horizontal force, and the one that would rock the frame as much as the wall above does."""

    horizontal: Step
    rocking: Step | None = None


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
        self.rocking = [self._rocking_force(case) if case.overturning else None for case in loads.cases]
        self.sustained = self._sustained_forces()

    def _rocking_force(self, case: LoadCase) -> Step:
        layout, rows = self.model.layout, []
        forces = spread(case.overturning, layout, [0.0] * len(layout.studs))
        for pier, weight in zip(self.model.piers, self.springs.rocking_weights(), strict=True):
            start, end, left, right = pier.segment
            moment = sum(forces[i] * (layout.positions[i] - (start + end) / 2) for i in range(left, right + 1))
            couple = max(abs(forces[left]), abs(forces[right]), abs(moment) / (end - start))
            rows.append((couple, end - start, self.model.h_storey["value"], weight))
        return self.page.tally(f"F_O_{case.row.tag}", "N", case.source, formulas.equivalent_force, rows)

    def _sustained_forces(self) -> Forces:
        loads, design, clause = self.loads, self.loads.request.design_loads, "EN 1990 (6.16b)"
        lasting = design is not None and design.load_duration in ("permanent", "long", "medium")

        def total(symbol: str, forces: list[Step | None]) -> Step:
            if design is None:
                terms = quasi_permanent(self.model.basis, [case.row for case in loads.cases], forces)
            else:
                terms = [(force,) for force in forces if force and lasting]
            return self.page.total(symbol, "N", clause, terms)

        rocking = total("F_O_qp", self.rocking) if any(self.rocking) else None
        if design and design.quasi_permanent_horizontal_kn is not None:
            source = "request /design_loads/quasi_permanent_horizontal_kn"
            return Forces(self.page.given("F_qp", 1000 * design.quasi_permanent_horizontal_kn, "N", source), rocking)
        if design:
            self.findings.assume(texts.ALL_CREEPS if lasting else texts.NOTHING_CREEPS)
        return Forces(total("F_qp", loads.horizontal), rocking)

    def _rocked(self, part: Part) -> Product | None:
        """The factors that turn a part's flexibility into that under forces from above; None for the sheathing."""
        if part.name == "end_studs":
            # A force from above strains a stud over its whole length; the wall's own builds up along it.
            return (self.model.basis.shared("k_O", 1.5, "-", SPRINGS),)
        return () if part.name in ("hold_down", "sole_plate") else None

    def _drift(self, page: Page, symbol: str, clause: str, forces: Forces, weights: list[Product]) -> list[Product]:
        """Force times flexibility, with each part's flexibility weighted."""
        weighted = [(*weight, part.flexibility) for weight, part in zip(weights, self.parts, strict=True)]
        terms: list[Product] = [(forces.horizontal, page.total(symbol, "mm/N", clause, weighted))]
        if forces.rocking:
            rocked = [
                (*k, *term)
                for term, part in zip(weighted, self.parts, strict=True)
                if (k := self._rocked(part)) is not None
            ]
            terms.append((forces.rocking, page.total(f"{symbol}_O", "mm/N", clause, rocked)))
        return terms

    def _worst(self, page: Page, combiner: Combiner, index: str, clause: str) -> tuple[Combination, Forces]:
        loads = self.loads
        if combiner is loads.ultimate and not any(self.rocking):
            return loads.strongest, Forces(loads.design_force(page, loads.strongest, f"F_{index}"))
        sizes = [
            own + (above["value"] if above else 0)
            for own, above in zip(loads.horizontal_values, self.rocking, strict=True)
        ]
        combination = combiner.worst(sizes)
        force = page.total(f"F_{index}", "N", clause, combiner.terms(combination, loads.horizontal))
        if not any(self.rocking):
            return combination, Forces(force)
        return combination, Forces(
            force, page.total(f"F_O_{index}", "N", clause, combiner.terms(combination, self.rocking))
        )

    def _prove(self, rule: Rule, page: Page, drift: Step, limit: str, combination: Text) -> None:
        ratio = getattr(self.loads.request.drift_limits, limit)
        by_default = ratio == _DEFAULT_LIMITS[limit]
        n = page.given("n_w", ratio, "-", rule.clause if by_default else f"request /drift_limits/{limit}")
        allowed = quotient(page, self.model.h_storey, n, symbol="w_lim", unit="mm", clause=rule.clause)
        if not self.lower_bound or drift["value"] > allowed["value"]:
            self.findings.prove(rule, page, drift, allowed, texts.TOP_OF_STOREY, combination)

    def prove_ultimate(self) -> float:
        own = Page()
        page = self.page if self.lower_bound else own
        k_u = page.given("k_u", 1.5, "-", "EN 1995-1-1 (2.1)")
        combination, forces = self._worst(page, self.loads.ultimate, "u_Ed", "EN 1990 (6.10)")
        softened: list[Product] = [
            (part.gamma_m, k_u) if part.name in ("fastener_slip", "hold_down") else (part.gamma_m,)
            for part in self.parts
        ]
        terms = self._drift(page, "delta_u", "EN 1995-1-1 2.4.1(2)", forces, softened)
        if self.sustained.horizontal["value"] or self.sustained.rocking:
            creeping: list[Product] = [(*weight, part.k_def) for weight, part in zip(softened, self.parts, strict=True)]
            terms += self._drift(page, "delta_u_cr", _CREEP, self.sustained, creeping)
        drift = page.total("w_uls", "mm", GERMAN_WALLS, terms)
        self._prove(texts.DRIFT_ULS, own, drift, "ultimate", self.loads.ultimate.label(combination))
        return drift["value"]

    def prove_in_service(self) -> ServiceDrift:
        loads, page, clause = self.loads, self.page, "EN 1990 (6.14b)"
        if loads.request.design_loads:
            self.findings.assume(texts.DESIGN_LOADS_FOR_SERVICE)
            combiner = loads.ultimate
        else:
            combiner = Combiner.characteristic(self.model.basis, [case.row for case in loads.cases])
        combination, forces = self._worst(page, combiner, "ser", clause)
        direct = page.total("H_ser", "N", clause, combiner.terms(combination, [case.direct for case in loads.cases]))
        terms: dict[PartName, list[Product]] = {name: [] for name in _INDEX}
        for part in self.parts:
            terms[part.name].append((direct, part.flexibility))
            if forces.rocking and (k := self._rocked(part)) is not None:
                terms[part.name].append((*k, forces.rocking, part.flexibility))
        parts = {name: page.total(f"w_{index}", "mm", SPRING_MODEL, terms[name]) for name, index in _INDEX.items()}
        sway = page.total("H_sway", "N", SPRINGS, [(forces.horizontal,)], [(direct,)])
        w_sway = quotient(page, sway, self.springs.stiffness, symbol="w_sway", unit="mm", clause=SPRINGS)
        w_inst = page.total("w_inst", "mm", SPRING_MODEL, [(w,) for w in (*parts.values(), w_sway)])
        creep = self._drift(page, "delta_cr", _CREEP, self.sustained, [(part.k_def,) for part in self.parts])
        w_creep = page.total("w_creep", "mm", _CREEP, creep)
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
