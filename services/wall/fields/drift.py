"""The drift of shear fields: ∂U/∂F of the elastic state. Studs lift off, so each situation has a state of its own."""

from typing import NamedTuple, cast

import numpy as np

from schemas.envelope import Step
from schemas.wall_results import DriftParts, ServiceDrift
from services.basis.combinations import Combiner
from services.fastener.slip import creep_factor, head_creep_factor
from services.proof.formula import Page, Product
from services.proof.mechanics import GEOMETRY, SPRINGS
from services.sheathing import GERMAN_WALLS
from services.wall import texts as wall_texts
from services.wall.drift import CREEP, INDEX, Forces, no_drift, prove_drift, sustained_forces
from services.wall.fields import texts
from services.wall.fields.analysis import LoadedFields
from services.wall.fields.leaning import NEGLIGIBLE, Leaning, Parts, Weights, weighted
from services.wall.fields.situations import Situation, record_force, situations_of, wind_cases
from services.wall.fields.states import Cover, Load, settle
from services.wall.formulas import magnitude
from services.wall.springs import PartName, gamma_joint


class _Worst(NamedTuple):
    situation: Situation
    parts: Parts  # along the drift, so that their weighted sum is not negative
    tilts: tuple[Step | None, Step | None]  # from anchors and from timber


class FieldDrift:
    def __init__(self, loaded: LoadedFields, lifts: bool) -> None:
        self.loaded, self.loads = loaded, loaded.loads
        model = self.model = loaded.model
        basis, side, hold_down = model.basis, model.carrying[0].side, model.wall.hold_down
        self.lower_bound = lifts and not (hold_down and hold_down.stiffness_n_per_mm)
        if self.lower_bound:
            model.findings.lack(wall_texts.NO_ANCHOR_STIFFNESS)
        elif hold_down and hold_down.stiffness_n_per_mm:
            basis.shared("k_A", hold_down.stiffness_n_per_mm, "N/mm", "request /wall/hold_down/stiffness_n_per_mm")
        page = self.page = model.findings.section(wall_texts.DRIFT)
        cases = [Forces(case.horizontal, None, case.anchor_tilt, case.timber_tilt) for case in self.loads.cases]
        tilts = any(case.anchor_tilt or case.timber_tilt for case in cases)
        model.findings.assume(wall_texts.TILTED_SUPPORT if tilts else wall_texts.RIGID_SUPPORT)
        self.sustained = sustained_forces(model, page, self.loads, cases)
        k_def = basis.k_def(model.stud_timber, "k_def_st")
        joint = gamma_joint(basis), page.given("k_u", 1.5, "-", "EN 1995-1-1 (2.1)")
        self.softening: dict[PartName, Product] = {
            "sheathing_shear": (basis.gamma_m(side.panel, "gamma_M_1" + side.suffix),),
            "fastener_slip": joint,
            "hold_down": joint,
            "sole_plate": (basis.gamma_m(model.plate_timber, "gamma_M_pl"),),
            "end_studs": (basis.gamma_m(model.stud_timber, "gamma_M_st"),),
        }
        self.k_def: dict[PartName, Step] = {
            "sheathing_shear": head_creep_factor(side.joint),
            "fastener_slip": creep_factor(side.joint, page),
            "hold_down": k_def,
            "sole_plate": basis.k_def(model.plate_timber, "k_def_pl"),
            "end_studs": k_def,
        }
        self._leaning = Leaning(loaded)
        self.lasting = self._steps(page, "qp", self._lasting_parts())

    def _lasting_parts(self) -> Parts:
        """Under the quasi-permanent force, in its worse direction."""
        loads, (holding, reversing) = self.loads, self.loaded.on_studs
        force = self.sustained.horizontal["value"] if self.sustained.horizontal else 0.0
        if design := loads.request.design_loads:
            lasts = design.load_duration in ("permanent", "long", "medium")
            weights = np.array([1.0 if lasts else min(force / (loads.horizontal_values[0] or np.inf), 1.0)])
            heads, spare = holding[0], self._leaning.pressing
        else:
            weights = np.array([1.0 if case.row.permanent else case.row.psi_2 for case in loads.cases])
            permanent = np.array([[case.row.permanent] for case in loads.cases])
            kept = loads.ultimate.of_worst_case([1 + force for force in loads.horizontal_values])
            weights *= np.array(kept) > 0
            heads = weights @ np.where(permanent, holding, np.minimum(holding, 0))
            varying = np.where(permanent, 0, holding)
            rows = np.maximum(varying, 0), np.maximum(-varying, 0), self._leaning.pressing
            spare = np.vstack([weights[:, None] * row for row in rows])
        tipping = weights @ reversing
        is_still = not (force or tipping.any())
        found = []
        for sign in (1, -1):
            load = Load(sign * force, sign, heads + sign * tipping, None)
            if (state := self.loaded.solver.state(load.heads, load.force)) is not None:
                found.append(self._leaning.largest(load, self.loaded.solver.drift(state), spare, self._creeping))
        worst = max(found, key=lambda parts: weighted(parts, self._creeping), default={})
        return {} if is_still and sum(map(abs, worst.values())) < NEGLIGIBLE else worst

    def _creeping(self, name: PartName) -> Product:
        return (self.k_def[name],)

    def _steps(self, page: Page, index: str, parts: Parts) -> dict[PartName, Step]:
        return {
            name: page.given(f"w_{INDEX[name]}{index and '_'}{index}", value, "mm", texts.VIRTUAL_WORK)
            for name, value in parts.items()
        }

    def _worst(
        self, page: Page, index: str, combiner: Combiner, found: list[tuple[Situation, Cover]], weights: Weights
    ) -> _Worst | None:
        """Each situation has its own tilt."""
        cases, winds = self.loads.cases, wind_cases(self.loads)
        drifts = self._leaning.by_situation(combiner, found, weights)
        distinct = {id(parts): parts for parts in drifts.values()}
        sizes = {key: weighted(parts, weights) for key, parts in distinct.items()}
        tilts = [case.anchor_tilt for case in cases], [case.timber_tilt for case in cases]
        leaning = [
            self.model.h_storey["value"]
            * weighted({"hold_down": a["value"] if a else 0.0, "end_studs": t["value"] if t else 0.0}, weights)
            for a, t in zip(*tilts, strict=True)
        ]
        # Every action but wind tilts the base as much as it can, whether or not it pushes.
        others = combiner.worst([0.0 if number in winds else size for number, size in enumerate(leaning)])

        def size(index: int) -> tuple[float, float]:
            situation = found[index][0]
            wind = situation.wind
            own = 0.0 if wind is None else situation.wind_factor * leaning[wind]
            return round(sizes[id(drifts[index])] + own, 6), abs(situation.load.force)

        if not drifts:
            return None
        governing = max(sorted(drifts), key=size)
        situation = found[governing][0]
        steps: list[Step | None] = []
        for symbol, values in zip(("phi_A", "phi_T"), tilts, strict=True):
            terms = combiner.terms(others, [None if n in winds else value for n, value in enumerate(values)])
            terms += combiner.terms(situation.combination, [v if n in winds else None for n, v in enumerate(values)])
            steps.append(page.total(f"{symbol}_{index}", "-", GEOMETRY, terms) if terms else None)
        return _Worst(situation, drifts[governing], (steps[0], steps[1]))

    def _terms(self, parts: dict[PartName, Step], tilts: tuple[Step | None, ...], weights: Weights) -> list[Product]:
        names: tuple[PartName, ...] = ("hold_down", "end_studs")
        leaning = [(*weights(name), tilt, self.model.h_storey) for name, tilt in zip(names, tilts, strict=True) if tilt]
        return [*[(*weights(name), step) for name, step in parts.items()], *leaning]

    def _creep(self, weights: Weights) -> list[Product]:
        return self._terms(self.lasting, self.sustained[2:], lambda name: (*weights(name), self.k_def[name]))

    def prove_ultimate(self) -> float:
        own, combiner, loaded = self.model.findings.page(), self.loads.ultimate, self.loaded
        page, weights = self.page if self.lower_bound else own, self.softening.__getitem__
        found = list(zip(loaded.record.situations, loaded.covers, strict=True))
        if (worst := self._worst(page, "u_Ed", combiner, found, weights)) is None:
            return 0.0
        terms = self._terms(self._steps(page, "u", worst.parts), worst.tilts, weights) + self._creep(weights)
        drift = magnitude(page, page.total("w_u", "mm", GERMAN_WALLS, terms), symbol="w_uls", unit="mm")
        label = combiner.label(worst.situation.combination)
        prove_drift(self.loads, wall_texts.DRIFT_ULS, own, drift, "ultimate", label, self.lower_bound)
        return drift["value"]

    def prove_in_service(self) -> ServiceDrift:
        loaded, loads, page, clause = self.loaded, self.loads, self.page, "EN 1990 (6.14b)"
        combiner, situations, covers = loads.ultimate, loaded.record.situations, loaded.covers
        if loads.request.design_loads:
            self.model.findings.assume(wall_texts.DESIGN_LOADS_FOR_SERVICE)
        else:
            combiner = loads.characteristic()
            situations = situations_of(loads, loaded.on_studs, combiner, lambda _: None)
            covers = settle(loaded.solver, [Load(*situation.load[:4]) for situation in situations])
        worst = self._worst(page, "ser", combiner, list(zip(situations, covers, strict=True)), lambda _: ())
        if worst is None:
            return no_drift()
        force = abs(record_force(page.indexed("_ser"), loads, combiner, worst.situation, clause)["value"])
        parts = self._steps(page, "", worst.parts)
        w_tilt = page.total("w_tilt", "mm", GEOMETRY, self._terms({}, worst.tilts, lambda _: ()))
        w_inst = page.total("w_inst", "mm", SPRINGS, [(w,) for w in (*parts.values(), w_tilt)])
        w_creep = page.total("w_creep", "mm", CREEP, self._creep(lambda _: ()))
        w_fin = page.total("w_fin", "mm", CREEP, [(w_inst,), (w_creep,)])
        label = combiner.label(worst.situation.combination)
        prove_drift(
            loads, wall_texts.DRIFT_INST, self.model.findings.page(), w_inst, "instantaneous", label, self.lower_bound
        )
        prove_drift(loads, wall_texts.DRIFT_FIN, self.model.findings.page(), w_fin, "final", label, self.lower_bound)
        own = sum(worst.parts.values())
        return {
            "horizontal_kn": force / 1000,
            "parts": cast(DriftParts, {f"{name}_mm": worst.parts.get(name, 0.0) for name in INDEX}),
            "stiffness_n_per_mm": force / own if own else 0.0,
            "w_sway_mm": 0.0,
            "w_tilt_mm": w_tilt["value"],
            "w_inst_mm": w_inst["value"],
            "w_creep_mm": w_creep["value"],
            "w_fin_mm": w_fin["value"],
        }
