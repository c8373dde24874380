"""Drift at the top of the storey, and its three proofs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from math import prod
from typing import NamedTuple, cast

from schemas.envelope import Step
from schemas.wall import DriftLimits
from schemas.wall_results import DriftParts, ServiceDrift
from services.basis.combinations import Combination, Combiner, quasi_permanent
from services.proof.findings import Findings, Rule
from services.proof.formula import SCRATCH, Page, Product
from services.proof.mechanics import GEOMETRY, SPRINGS, quotient
from services.proof.text import Text
from services.sheathing import GERMAN_WALLS, SPRING_MODEL
from services.wall import formulas, texts
from services.wall.durations import stiff_faces
from services.wall.loads import LoadCase, WallLoads, spread
from services.wall.model import WallModel
from services.wall.resistance import Racking, springs_of
from services.wall.springs import Part, PartName, WallSprings, gamma_joint

INDEX: dict[PartName, str] = {
    "sheathing_bending": "B",
    "sheathing_shear": "G",
    "fastener_slip": "N",
    "hold_down": "A",
    "sole_plate": "D",
    "end_studs": "R",
}
_DEFAULT_LIMITS = DriftLimits().model_dump()
CREEP = "EN 1995-1-1 2.2.3"


class Forces(NamedTuple):
    """What causes drift, in one load case or in a combination of them."""

    horizontal: Step | None
    rocking: Step | None = None  # the force that would rock the frame as much as the wall above does
    anchor_tilt: Step | None = None
    timber_tilt: Step | None = None


_SYMBOLS = (("F", "N"), ("F_O", "N"), ("phi_A", "-"), ("phi_T", "-"))
# The drift for a unit of each of the `Forces`, as a product; None where no case has that cause.
Flexibilities = list[Product | None]


def _couple(left: float, right: float, moment_couple: float, one_way: bool) -> float:
    """The pair of forces that rocks a pier. What both end studs share in a one-way case only presses or lifts it."""
    shared = min(left, right, key=abs) if one_way and left * right > 0 else 0.0
    return max(abs(left - shared), abs(right - shared), abs(moment_couple))


def _terms(forces: Forces, flexibilities: Flexibilities) -> list[Product]:
    return [(force, *unit) for force, unit in zip(forces, flexibilities, strict=True) if force and unit]


def _sizes(cases: list[Forces], flexibilities: Flexibilities) -> list[float]:
    """The drift of each case."""
    sizes = [0.0] * len(cases)
    for cause, flexibility in enumerate(flexibilities):
        if flexibility:
            unit = prod([step["value"] for step in flexibility])
            for index, forces in enumerate(cases):
                if force := forces[cause]:
                    sizes[index] += force["value"] * unit
    return sizes


def _rocking_force(model: WallModel, page: Page, weights: list[float], case: LoadCase) -> Step | None:
    from_above = case.points if case.name else case.overturning
    if not from_above:
        return None
    layout, rows = model.layout, []
    forces = spread(from_above, layout, [0.0] * len(layout.studs))
    for pier, weight in zip(model.piers, weights, strict=True):
        start, end, left, right = pier.segment
        moment, middle = 0.0, (start + end) / 2
        for stud in range(left, right + 1):
            moment += forces[stud] * (layout.positions[stud] - middle)
        couple = _couple(forces[left], forces[right], moment / (end - start), one_way=bool(case.name))
        rows.append((couple, end - start, pier.lever_arm["value"], weight))
    return page.tally(f"F_O_{case.row.tag}", "N", case.source, formulas.equivalent_force, rows)


def _combined(
    cases: list[Forces], page: Page, index: str, clause: str, terms: Callable[[Sequence[Step | None]], list[Product]]
) -> list[Step | None]:
    """Each of the `Forces` but the horizontal one, summed over the cases."""
    return [
        page.total(f"{symbol}_{index}", unit, clause, terms(values)) if any(values) else None
        for (symbol, unit), values in zip(_SYMBOLS[1:], list(zip(*cases, strict=True))[1:], strict=True)
    ]


def sustained_forces(model: WallModel, page: Page, loads: WallLoads, cases: list[Forces]) -> Forces:
    design, clause = loads.request.design_loads, "EN 1990 (6.16b)"
    lasting = design is not None and design.load_duration in ("permanent", "long", "medium")
    rows, wind_lasts = [case.row for case in loads.cases], model.basis.code.categories["wind"].psi_2 > 0

    def terms(forces: Sequence[Step | None]) -> list[Product]:
        if design:
            return [(force,) for force in forces if force and lasting]
        if wind_lasts:
            # Where an annex lets wind last, the largest case does.
            kept = loads.ultimate.of_worst_case([force["value"] if force else 0.0 for force in forces])
            forces = [force if size else None for force, size in zip(forces, kept, strict=True)]
        return quasi_permanent(model.basis, rows, forces)

    others = _combined(cases, page, "qp", clause, terms)
    if design and design.quasi_permanent_horizontal_kn is not None:
        source = "request /design_loads/quasi_permanent_horizontal_kn"
        return Forces(page.given("F_qp", 1000 * design.quasi_permanent_horizontal_kn, "N", source), *others)
    if design:
        model.findings.assume(texts.ALL_CREEPS if lasting else texts.NOTHING_CREEPS)
    return Forces(page.total("F_qp", "N", clause, terms(loads.horizontal)), *others)


def drift_of(model: WallModel, loads: WallLoads, racking: Racking, lifts: bool) -> "Drift":
    findings = model.findings
    springs = springs_of(model, racking, stiff_faces(model, loads))
    parts, weights = model.once(springs, lambda: (springs.parts(), springs.rocking_weights()))
    # An anchor of unknown stiffness can only add drift: a failed proof stands, a passed one does not.
    lower_bound = lifts and springs.k_anchor is None
    if lower_bound:
        findings.lack(texts.NO_ANCHOR_STIFFNESS)
    elif springs.k_anchor is None:
        findings.assume(texts.RIGID_ANCHOR)
    page = findings.section(texts.DRIFT)
    cases = [
        Forces(case.horizontal, _rocking_force(model, page, weights, case), case.anchor_tilt, case.timber_tilt)
        for case in loads.cases
    ]
    rocks, tilts = any(case.rocking for case in cases), _tilts(loads)
    findings.assume(texts.TILTED_SUPPORT if tilts else texts.RIGID_SUPPORT)
    sustained = sustained_forces(model, page, loads, cases)
    return Drift(model, loads, findings, page, springs, parts, cases, sustained, rocks, tilts, lower_bound)


def _tilts(loads: WallLoads) -> bool:
    return any(case.anchor_tilt or case.timber_tilt for case in loads.cases)


@dataclass(frozen=True, slots=True)
class Drift:
    """The wall's flexibility and what each load case does to it, ready for the proofs."""

    model: WallModel
    loads: WallLoads
    findings: Findings
    page: Page
    springs: WallSprings
    parts: list[Part]
    cases: list[Forces]
    sustained: Forces
    rocks: bool
    tilts: bool
    lower_bound: bool

    def _rocked(self, part: Part) -> Product | None:
        """The factors that turn a part's flexibility into that under forces from above; None for the sheathing."""
        if part.name == "end_studs":
            # A force from above strains a stud over its whole length; the wall's own builds up along it.
            return (self.model.basis.shared("k_O", 1.5, "-", SPRINGS),)
        return () if part.name in ("hold_down", "sole_plate") else None

    def _flexibilities(self, page: Page, symbol: str, clause: str, weight: Callable[[Part], Product]) -> Flexibilities:
        """With each part weighted, in a way of its own for each symbol."""
        key = self.springs, symbol, self.rocks, self.tilts
        return self.model.once(key, lambda: self._weighted(page, symbol, clause, weight))

    def _weighted(self, page: Page, symbol: str, clause: str, weight: Callable[[Part], Product]) -> Flexibilities:
        """The anchors below behave like the wall's own, the timber like its studs."""
        weighted = [(*weight(part), part.flexibility) for part in self.parts]
        flexibilities: Flexibilities = [(page.total(symbol, "mm/N", clause, weighted),), None, None, None]
        if self.rocks:
            rocked = [
                (*k, *term)
                for term, part in zip(weighted, self.parts, strict=True)
                if (k := self._rocked(part)) is not None
            ]
            flexibilities[1] = (page.total(f"{symbol}_O", "mm/N", clause, rocked),)
        if self.tilts:
            studs = next(part for part in self.parts if part.name == "end_studs")
            anchors = studs._replace(name="hold_down", gamma_m=gamma_joint(self.model.basis))
            flexibilities[2:] = [(self.model.h_storey, *weight(part)) for part in (anchors, studs)]
        return flexibilities

    def _worst(
        self, page: Page, combiner: Combiner, index: str, clause: str, flexibilities: Flexibilities
    ) -> tuple[Combination, Forces]:
        loads = self.loads
        if combiner is loads.ultimate and not (self.rocks or self.tilts):
            return loads.strongest, Forces(loads.design_force(page, loads.strongest, f"F_{index}"))
        combination = combiner.worst(_sizes(self.cases, flexibilities))
        force = page.total(f"F_{index}", "N", clause, combiner.terms(combination, loads.horizontal))
        return combination, Forces(
            force, *_combined(self.cases, page, index, clause, partial(combiner.terms, combination))
        )

    def _prove(self, rule: Rule, page: Page, drift: Step, limit: str, combination: Text) -> None:
        prove_drift(self.loads, rule, page, drift, limit, combination, self.lower_bound)

    def prove_ultimate(self) -> float:
        own = self.findings.page()
        page = self.page if self.lower_bound else own
        k_u = page.given("k_u", 1.5, "-", "EN 1995-1-1 (2.1)")

        def softened(part: Part) -> Product:
            return (part.gamma_m, k_u) if part.name in ("fastener_slip", "hold_down") else (part.gamma_m,)

        flexibilities = self._flexibilities(page, "delta_u", "EN 1995-1-1 2.4.1(2)", softened)
        combination, forces = self._worst(page, self.loads.ultimate, "u_Ed", "EN 1990 (6.10)", flexibilities)
        terms = _terms(forces, flexibilities)
        if any(force["value"] for force in self.sustained if force):
            creeping = self._flexibilities(page, "delta_u_cr", CREEP, lambda part: (*softened(part), part.k_def))
            terms += _terms(self.sustained, creeping)
        drift = page.total("w_uls", "mm", GERMAN_WALLS, terms)
        self._prove(texts.DRIFT_ULS, own, drift, "ultimate", self.loads.ultimate.label(combination))
        return drift["value"]

    def prove_in_service(self) -> ServiceDrift:
        loads, page, clause = self.loads, self.page, "EN 1990 (6.14b)"
        if loads.request.design_loads:
            self.findings.assume(texts.DESIGN_LOADS_FOR_SERVICE)
            combiner = loads.ultimate
        else:
            combiner = loads.characteristic()
        elastic = self._flexibilities(SCRATCH, "delta", SPRINGS, lambda _: ())
        combination, forces = self._worst(page, combiner, "ser", clause, elastic)
        direct = page.total("H_ser", "N", clause, combiner.terms(combination, [case.direct for case in loads.cases]))
        terms: dict[PartName, list[Product]] = {name: [] for name in INDEX}
        for part in self.parts:
            terms[part.name].append((direct, part.flexibility))
            if forces.rocking and (k := self._rocked(part)) is not None:
                terms[part.name].append((*k, forces.rocking, part.flexibility))
        parts = {name: page.total(f"w_{index}", "mm", SPRING_MODEL, terms[name]) for name, index in INDEX.items()}
        sway = page.total("H_sway", "N", SPRINGS, [(forces.horizontal or direct,)], [(direct,)])
        w_sway = quotient(page, sway, self.springs.stiffness, symbol="w_sway", unit="mm", clause=SPRINGS)
        tilts = [(tilt, self.model.h_storey) for tilt in (forces.anchor_tilt, forces.timber_tilt) if tilt]
        w_tilt = [page.total("w_tilt", "mm", GEOMETRY, tilts)] if tilts else []
        w_inst = page.total("w_inst", "mm", SPRING_MODEL, [(w,) for w in (*parts.values(), w_sway, *w_tilt)])
        creep = _terms(self.sustained, self._flexibilities(page, "delta_cr", CREEP, lambda part: (part.k_def,)))
        w_creep = page.total("w_creep", "mm", CREEP, creep)
        w_fin = page.total("w_fin", "mm", CREEP, [(w_inst,), (w_creep,)])
        self._prove(texts.DRIFT_INST, self.findings.page(), w_inst, "instantaneous", combiner.label(combination))
        self._prove(texts.DRIFT_FIN, self.findings.page(), w_fin, "final", combiner.label(combination))
        return {
            "horizontal_kn": direct["value"] / 1000,
            "parts": cast(DriftParts, {f"{name}_mm": w["value"] for name, w in parts.items()}),
            "stiffness_n_per_mm": self.springs.stiffness["value"],
            "w_sway_mm": w_sway["value"],
            "w_tilt_mm": w_tilt[0]["value"] if w_tilt else 0.0,
            "w_inst_mm": w_inst["value"],
            "w_creep_mm": w_creep["value"],
            "w_fin_mm": w_fin["value"],
        }


def prove_drift(
    loads: WallLoads, rule: Rule, page: Page, drift: Step, limit: str, combination: Text, lower_bound: bool
) -> None:
    """A drift that is only a lower bound can fail its proof, but not pass it."""
    ratio = getattr(loads.request.drift_limits, limit)
    by_default = ratio == _DEFAULT_LIMITS[limit]
    n = page.given("n_w", ratio, "-", rule.clause if by_default else f"request /drift_limits/{limit}")
    allowed = quotient(page, loads.model.drift_height(page), n, symbol="w_lim", unit="mm", clause=rule.clause)
    if not lower_bound or drift["value"] > allowed["value"]:
        loads.model.findings.prove(rule, page, drift, allowed, texts.TOP_OF_STOREY, combination)


def no_drift() -> ServiceDrift:
    """Of a wall that does not brace."""
    return {
        "horizontal_kn": 0.0,
        "parts": cast(DriftParts, {f"{name}_mm": 0.0 for name in INDEX}),
        "stiffness_n_per_mm": 0.0,
        "w_sway_mm": 0.0,
        "w_tilt_mm": 0.0,
        "w_inst_mm": 0.0,
        "w_creep_mm": 0.0,
        "w_fin_mm": 0.0,
    }


def ultimate_drift_required(model: WallModel, loads: WallLoads) -> bool:
    """The German codes waive the proof only for stocky walls of wide sheets that use no increase."""
    wall = model.wall
    if not model.basis.code.requires_ultimate_drift:
        return False
    if wall.edge_fastener_increase or not wall.stiff_support or _tilts(loads):
        return True
    if any(pier.length["value"] < model.layout.top.highest(*pier.segment[:2]) / 3 for pier in model.piers):
        return True
    for face in model.faces:
        if any(sheet.net < sheet.height / (2 if sheet.jointed else 4) for sheets in face.sheets for sheet in sheets):
            return True
    model.findings.unconfirmed(texts.DRIFT_WAIVER)
    return False
