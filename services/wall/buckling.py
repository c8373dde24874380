"""Buckling of the studs: all of them out of the wall's plane, and in it those that no sheet holds."""

from collections.abc import Sequence

from schemas.envelope import Step
from services.basis.formulas import design_value
from services.members.formulas import buckling_factor, instability_factor, relative_slenderness
from services.proof.findings import Rule
from services.proof.formula import Page
from services.proof.mechanics import area, product, stress
from services.wall import formulas, texts
from services.wall.compression import Compression
from services.wall.stud_forces import Situation


def prove_buckling(compression: Compression) -> None:
    model, findings = compression.model, compression.model.findings
    findings.assume(texts.BUCKLING_LENGTH)
    if not any(case.face for case in compression.forces.loads.cases):
        findings.leave(texts.NO_FACE_WIND)
    _prove(compression, texts.BUCKLING, compression.situations, model.depth, k_m=1.0)
    if posts := [stud for stud in compression.studs if not stud.sheathed]:
        narrowest = model.width(min(posts, key=lambda stud: stud.width))
        situations = [
            situation for situation in compression.situations if not compression.studs[situation.stud].sheathed
        ]
        _prove(compression, texts.POST_BUCKLING, situations, narrowest, k_m=0.7)
    frame, sides = model.wall.frame, model.wall.sheathing
    slender = len(sides) == 1 and frame.depth_mm > 4 * min(stud.width for stud in compression.studs)
    if slender or frame.stud_spacing_mm > 50 * max(sides[0].thickness_mm, sides[-1].thickness_mm):
        findings.warn(texts.NOT_RESTRAINED)
    else:
        findings.assume(texts.RESTRAINED)


def _prove(compression: Compression, rule: Rule, situations: Sequence[Situation], thickness: Step, k_m: float) -> None:
    """`thickness` is the size in the direction of buckling; `k_m` weighs bending out of the wall's plane."""
    model, forces, combiner, page = compression.model, compression.forces, compression.combiner, Page()
    basis, timber, studs = model.basis, model.stud_timber, compression.studs
    f_c_k, gamma_m = basis.value(timber, "f_c0_k_mpa", "f_c_0_k"), basis.gamma_m(timber, "gamma_M_st")
    slenderness = relative_slenderness(page, model.h, thickness, f_c_k, basis.value(timber, "e_0_05_mpa", "E_0_05"))
    beta_c = page.given("beta_c", 0.2 if timber.kind == "solid_timber" else 0.1, "-", "EN 1995-1-1 (6.29)")
    k_c = buckling_factor(page, instability_factor(page, beta_c, slenderness), slenderness)
    faces = [case.face for case in forces.loads.cases]
    if any(faces):
        pressures = [k_m * face["value"] if face else 0.0 for face in faces]
        situation = _worst_with_bending(compression, situations, k_c["value"], pressures)
    else:
        k_mods = timber.climate.k_mod
        situation = max(
            situations, key=lambda s: s.combination.effect / (studs[s.stud].width * k_mods[s.combination.duration])
        )
    force, tributary = compression.record(page, situation)
    width = model.width(studs[situation.stud])
    sigma_c = stress(page, force, area(page, width, model.depth, symbol="A_st"), symbol="sigma_c_0_d")
    k_mod = basis.k_mod(page, timber, situation.combination.duration, "k_mod_st")
    f_c_d = design_value(page, k_mod, f_c_k, gamma_m, symbol="f_c_0_d")
    if pressure := combiner.terms(situation.combination, faces):
        moment = formulas.face_moment(page, page.total("w_Ed", "N/mm2", "EN 1990 (6.10)", pressure), tributary, model.h)
        sigma_m = formulas.bending_stress(page, moment, width, model.depth)
        if k_m < 1:
            sigma_m = page.multiple("sigma_m_red", "EN 1995-1-1 6.1.6(2)", sigma_m, k_m)
        f_m_d = design_value(page, k_mod, basis.value(timber, "f_m_k_mpa", "f_m_k"), gamma_m, symbol="f_m_d")
        demand = formulas.buckling_with_bending(page, sigma_c, k_c, f_c_d, sigma_m, f_m_d)
        limit = page.given("eta_max", 1.0, "-", formulas.buckling_with_bending.clause)
    else:
        demand, limit = sigma_c, product(page, k_c, f_c_d, symbol="f_k_d", unit="N/mm2", clause="EN 1995-1-1 (6.23)")
    model.findings.prove(rule, page, demand, limit, forces.location(situation), combiner.label(situation.combination))


def _worst_with_bending(
    compression: Compression, situations: Sequence[Situation], k_c: float, pressures: list[float]
) -> Situation:
    model, combiner = compression.model, compression.combiner
    depth, values, k_mod = model.depth["value"], model.stud_timber.grade.values, model.stud_timber.climate.k_mod
    ranked = []
    for index, direction, by_force in situations:
        stud, duration = compression.studs[index], by_force.duration
        per_force = 1 / (stud.width * depth * k_c * values["f_c0_k_mpa"])
        moment = formulas.face_moment.plain(1, stud.tributary, model.h["value"])
        per_pressure = formulas.bending_stress.plain(moment, stud.width, depth) / values["f_m_k_mpa"]
        forces = compression.forces.compression(index, direction)
        together = [force * per_force + w * per_pressure for force, w in zip(forces, pressures, strict=True)]
        # Tension does not offset bending, so bending alone is a candidate too.
        for combination in (by_force, combiner.worst(together, duration), combiner.worst(pressures, duration)):
            axial = max(0.0, combiner.effect(combination, forces)) * per_force
            utilisation = (axial + combiner.effect(combination, pressures) * per_pressure) / k_mod[duration]
            ranked.append((utilisation, Situation(index, direction, combination)))
    return max(ranked, key=lambda entry: entry[0])[1]
