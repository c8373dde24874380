"""Sole-plate bearing, stud buckling and hold-downs. All studs are searched; the governing one is written out."""

from schemas.envelope import Step
from services.formula import Page
from services.mechanics import (
    ASSUMED,
    STATICS,
    area,
    buckling_factor,
    design_value,
    instability_factor,
    not_negative,
    product,
    relative_slenderness,
    stress,
)
from services.wall import formulas, texts
from services.wall.layout import Stud
from services.wall.stud_forces import Situation, StudForces


class StudProofs:
    def __init__(self, forces: StudForces) -> None:
        self.forces, self.model, self.combiner = forces, forces.model, forces.loads.ultimate
        self.basis, self.findings, self.studs = self.model.basis, self.model.findings, self.model.layout.studs
        self.situations: list[Situation] = []
        self.max_compression = [0.0] * len(self.studs)
        # From the right, so that a tie goes to the force towards +x. Studs that are alike are searched once.
        searched: dict[object, int] = {}
        for index in reversed(range(len(self.studs))):
            stud = self.studs[index]
            key = (
                forces.vertical[index],
                forces.reversing[index],
                stud.width,
                stud.contact,
                stud.tributary,
                self._k_c90(stud),
            )
            first = searched.setdefault(key, index)
            if first == index:
                self._search(index)
            self.max_compression[index] = self.max_compression[first]

    def _search(self, stud: int) -> None:
        for direction in self.forces.directions(stud):
            effects = self.forces.compression(stud, direction)
            for duration in self.combiner.durations:
                combination = self.combiner.worst(effects, duration)
                self.situations.append(Situation(stud, direction, combination))
                if combination.effect > self.max_compression[stud]:
                    self.max_compression[stud] = combination.effect

    def _k_c90(self, stud: Stud) -> float:
        """The increase needs a clear gap of twice the plate's thickness to the next load."""
        wall = self.model.wall
        return wall.k_c90 if wall.k_c90 and stud.clear_gap >= 2 * wall.frame.plate_thickness_mm else 1.0

    def _compression(self, page: Page, situation: Situation, tributary: Step) -> Step:
        force = self.forces.record(page, situation, tributary)
        return force if force["value"] >= 0 else not_negative(page, force, symbol="N_c_d")

    def prove_bearing(self) -> Situation:
        model, basis, page = self.model, self.basis, Page()
        k_mod = model.plate_timber.climate.k_mod
        capacity = [stud.contact * self._k_c90(stud) for stud in self.studs]
        situation = max(
            self.situations, key=lambda s: s.combination.effect / (capacity[s.stud] * k_mod[s.combination.duration])
        )
        stud = self.studs[situation.stud]
        force = self._compression(page, situation, self.forces.tributary(page, situation.stud))
        left = page.given("e_l", stud.spread_left, "mm", formulas.contact_area.clause)
        right = page.given("e_r", stud.spread_right, "mm", formulas.contact_area.clause)
        contact = formulas.contact_area(page, model.depth, model.width(stud), left, right)
        demand = stress(page, force, contact, symbol="sigma_c_90_d", clause="EN 1995-1-1 (6.4)")
        k_c90 = self._k_c90(stud)
        if model.wall.k_c90 is None:
            self.findings.assume(texts.K_C90)
        elif k_c90 < model.wall.k_c90:
            self.findings.warn(texts.K_C90_DROPPED)
        strength = formulas.bearing_strength(
            page,
            page.given("k_c_90", k_c90, "-", "request /wall/k_c90" if k_c90 == model.wall.k_c90 else ASSUMED),
            basis.factor("sole_plate_factor", "k_pl"),
            basis.k_mod(page, model.plate_timber, situation.combination.duration, "k_mod_pl"),
            basis.value(model.plate_timber, "f_c90_k_mpa", "f_c_90_k"),
            basis.gamma_m(model.plate_timber, "gamma_M_pl"),
        )
        label = self.combiner.label(situation.combination)
        self.findings.prove(texts.BEARING, page, demand, strength, self.forces.location(situation), label)
        return situation

    def prove_buckling(self) -> None:
        model, basis, timber, page = self.model, self.basis, self.model.stud_timber, Page()
        f_c_k, gamma_m = basis.value(timber, "f_c0_k_mpa", "f_c_0_k"), basis.gamma_m(timber, "gamma_M_st")
        slenderness = relative_slenderness(
            page, model.h, model.depth, f_c_k, basis.value(timber, "e_0_05_mpa", "E_0_05")
        )
        beta_c = page.given("beta_c", 0.2 if timber.kind == "solid_timber" else 0.1, "-", "EN 1995-1-1 (6.29)")
        k_c = buckling_factor(page, instability_factor(page, beta_c, slenderness), slenderness)
        faces = [case.face for case in self.forces.loads.cases]
        k_mods = timber.climate.k_mod
        if any(faces):
            situation = self._worst_with_bending(k_c["value"], [face["value"] if face else 0.0 for face in faces])
        else:
            self.findings.leave(texts.NO_FACE_WIND)
            situation = max(
                self.situations,
                key=lambda s: s.combination.effect / (self.studs[s.stud].width * k_mods[s.combination.duration]),
            )
        tributary, width = self.forces.tributary(page, situation.stud), model.width(self.studs[situation.stud])
        force = self._compression(page, situation, tributary)
        sigma_c = stress(page, force, area(page, width, model.depth, symbol="A_st"), symbol="sigma_c_0_d")
        k_mod = basis.k_mod(page, timber, situation.combination.duration, "k_mod_st")
        f_c_d = design_value(page, k_mod, f_c_k, gamma_m, symbol="f_c_0_d")
        if pressure := self.combiner.terms(situation.combination, faces):
            moment = formulas.face_moment(
                page, page.total("w_Ed", "N/mm2", "EN 1990 (6.10)", pressure), tributary, model.h
            )
            sigma_m = formulas.bending_stress(page, moment, width, model.depth)
            f_m_d = design_value(page, k_mod, basis.value(timber, "f_m_k_mpa", "f_m_k"), gamma_m, symbol="f_m_d")
            demand = formulas.buckling_with_bending(page, sigma_c, k_c, f_c_d, sigma_m, f_m_d)
            limit = page.given("eta_max", 1.0, "-", formulas.buckling_with_bending.clause)
        else:
            demand, limit = (
                sigma_c,
                product(page, k_c, f_c_d, symbol="f_k_d", unit="N/mm2", clause="EN 1995-1-1 (6.23)"),
            )
        self.findings.assume(texts.BUCKLING_LENGTH)
        label = self.combiner.label(situation.combination)
        self.findings.prove(texts.BUCKLING, page, demand, limit, self.forces.location(situation), label)

    def _worst_with_bending(self, k_c: float, pressures: list[float]) -> Situation:
        model, combiner, values = self.model, self.combiner, self.model.stud_timber.grade.values
        depth, k_mod = model.depth["value"], model.stud_timber.climate.k_mod
        ranked = []
        for index, direction, by_force in self.situations:
            stud, duration = self.studs[index], by_force.duration
            per_force = 1 / (stud.width * depth * k_c * values["f_c0_k_mpa"])
            moment = formulas.face_moment.plain(1, stud.tributary, model.h["value"])
            per_pressure = formulas.bending_stress.plain(moment, stud.width, depth) / values["f_m_k_mpa"]
            forces = self.forces.compression(index, direction)
            together = [force * per_force + w * per_pressure for force, w in zip(forces, pressures, strict=True)]
            # Tension does not offset bending, so bending alone is a candidate too.
            for combination in (by_force, combiner.worst(together, duration), combiner.worst(pressures, duration)):
                axial = max(0.0, combiner.effect(combination, forces)) * per_force
                utilisation = (axial + combiner.effect(combination, pressures) * per_pressure) / k_mod[duration]
                ranked.append((utilisation, Situation(index, direction, combination)))
        return max(ranked, key=lambda entry: entry[0])[1]

    def prove_hold_down(self) -> list[float]:
        """Returns the uplift of each stud, or 0."""
        uplifts, worst = uplift_search(self.forces)
        findings, hold_down = self.findings, self.model.wall.hold_down
        resistance = hold_down.design_resistance_kn if hold_down else None
        page = Page() if resistance else findings.section(texts.HOLD_DOWN_FORCE, "_A")
        force = self.forces.record(page, worst, self.forces.tributary(page, worst.stud), uplift=True)
        demand = not_negative(page, force, symbol="F_t_Ed", clause=STATICS)
        for index, uplift in enumerate(uplifts):
            if uplift and index not in self.forces.anchored:
                findings.warn(texts.FURTHER_ANCHOR.fill(x=self.studs[index].x, force=uplift / 1000))
        if resistance:
            findings.assume(texts.HOLD_DOWNS)
            limit = page.given("F_t_Rd", 1000 * resistance, "N", "request /wall/hold_down/design_resistance_kn")
            label = self.combiner.label(worst.combination)
            findings.prove(texts.HOLD_DOWN, page, demand, limit, self.forces.location(worst), label)
        elif demand["value"] > 0:
            findings.lack(texts.NO_HOLD_DOWN.fill(force=demand["value"] / 1000))
        else:
            findings.assume(texts.NO_UPLIFT)
        return uplifts


def uplift_search(forces: StudForces) -> tuple[list[float], Situation]:
    """The design uplift of each stud, or 0, and the situation with the largest."""
    uplifts = [0.0] * len(forces.holding)
    situations = []
    for stud, holding in enumerate(forces.holding):
        if stud in forces.anchored or any(forces.reversing[stud]) or min(holding) < 0:
            for direction in forces.directions(stud):
                combination = forces.loads.ultimate.worst(forces.uplift(stud, -direction))
                situations.append(Situation(stud, -direction, combination))
                uplifts[stud] = max(uplifts[stud], combination.effect)
    return uplifts, max(situations, key=lambda situation: situation.combination.effect)
