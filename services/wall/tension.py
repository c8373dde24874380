"""The studs that lift, in tension over their gross section. Holes are the hold-down's business."""

from services.proof.mechanics import area, not_negative, stress
from services.wall import formulas, texts
from services.wall.face_wind import bending_per_pressure, record_bending
from services.wall.model import WallModel
from services.wall.stud_forces import Situation, StudForces
from services.wall.stud_strength import design_strength, strength


def prove_tension(model: WallModel, forces: StudForces, uplifts: list[float]) -> None:
    if not any(uplifts):
        return
    basis, timber, page = model.basis, model.stud_timber, model.findings.page()
    situation = _worst(model, forces, [index for index, uplift in enumerate(uplifts) if uplift])
    force, tributary = forces.record(page, situation, uplift=True)
    force = force if force["value"] >= 0 else not_negative(page, force, symbol="F_t_Ed")
    stud = model.layout.studs[situation.stud]
    demand = stress(page, force, area(page, model.width(stud), model.depth, symbol="A_st"), symbol="sigma_t_0_d")
    k_mod = basis.k_mod(page, timber, situation.combination.duration, "k_mod_st")
    limit = design_strength(model, page, stud, "t_0", k_mod)
    if pressure := forces.combiner.terms(situation.combination, forces.faces):
        bending = record_bending(model, page, pressure, tributary, stud), design_strength(model, page, stud, "m", k_mod)
        demand = formulas.tension_with_bending(page, demand, limit, *bending)
        limit = page.given("eta_max", 1.0, "-", demand["clause"])
    label = forces.combiner.label(situation.combination)
    model.findings.prove(texts.TENSION, page, demand, limit, forces.location(situation), label)


def _worst(model: WallModel, forces: StudForces, lifting: list[int]) -> Situation:
    pressures = [face["value"] if face else 0.0 for face in forces.faces]
    searched = []
    for index in lifting:
        stud = model.layout.studs[index]
        per_force = 1 / (stud.width * model.depth["value"] * strength(model, stud, "t_0"))
        per_pressure = bending_per_pressure(model, stud) / strength(model, stud, "m") if any(pressures) else 0.0
        for direction in forces.directions(index):
            uplift = forces.uplift(index, -direction)
            together = [force * per_force + w * per_pressure for force, w in zip(uplift, pressures, strict=True)]
            searched.append(forces.search(index, -direction, together))
    return forces.governing(searched, model.stud_timber, [1.0] * len(model.layout.studs))
