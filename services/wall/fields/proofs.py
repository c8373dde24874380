"""The proofs that only shear fields have: racking, the hold-downs where they stand, and the horizontal ribs."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from schemas.envelope import Step
from services.basis.formulas import design_value
from services.members.loading import Array
from services.proof.mechanics import STATICS, area, not_negative, stress
from services.proof.text import Text
from services.wall import texts as wall_texts
from services.wall.fields import formulas, texts
from services.wall.fields.analysis import LoadedFields, flow_resistance
from services.wall.fields.record import Written
from services.wall.fields.states import Solved, hold_down_forces
from services.wall.formulas import magnitude


class Racked(NamedTuple):
    force: float
    resistance: float
    state: Array | None


class _Peak(NamedTuple):
    solved: Solved
    written: Written
    place: int


def prove_fields_racking(loaded: LoadedFields) -> Racked:
    """Also writes the state that governs in each direction."""
    model, record, page = loaded.model, loaded.record, loaded.model.findings.page().indexed("_R")
    resistances = {s: loaded.solver.resistance(s.load.heads, s.load.sign, s.load.flow or 0) for s in loaded.solved}

    def severity(solved: Solved) -> tuple[float, float]:
        resistance = formulas.countable.plain(resistances[solved])
        return round(abs(solved.load.force) / resistance, 6), -round(resistance, 1)

    ranked = sorted(loaded.solved, key=severity, reverse=True)
    worst = ranked[0]
    for solved in [worst, *[other for other in ranked if other.load.sign != worst.load.sign][:1]]:
        if solved.shown is not None:
            record.of(solved, solved.shown)
    flow_resistance(model, page, record.duration(worst))
    force = magnitude(page, record.force(page, worst), symbol="F_v_Ed")
    resistance = page.given("F_f_max", resistances[worst], "N", texts.GREATEST)
    limit = formulas.countable(page, resistance)
    model.findings.prove(texts.RACKING, page, force, limit, wall_texts.WHOLE_WALL, record.label(worst))
    return Racked(force["value"], resistance["value"], worst.shown)


def _peak(loaded: LoadedFields, rating: Callable[[Solved, Array], Array], elastic_too: bool = False) -> _Peak | None:
    """Where and in which state a rating is greatest. What is brittle must also stand the elastic state."""
    rated = [
        (ratings.round(9), solved, state)
        for solved in loaded.solved
        for state in ((solved.shown, solved.elastic) if elastic_too else (solved.shown,))
        if state is not None and (ratings := rating(solved, state)).size
    ]
    if not rated:
        return None
    ratings, solved, state = max(rated, key=lambda entry: entry[0].max())
    return _Peak(solved, loaded.record.of(solved, state), int(ratings.argmax()))


def prove_anchors(loaded: LoadedFields) -> list[float]:
    """Returns the design force of the hold-down at each stud, or 0."""
    model, grid, findings = loaded.model, loaded.record.grid, loaded.model.findings
    uplifts = hold_down_forces(grid, loaded.solved)
    peak = _peak(loaded, lambda _, state: state[grid.at.anchors], elastic_too=True)
    resistance = model.wall.hold_down.design_resistance_kn if model.wall.hold_down else None
    if peak and resistance:
        page, stud = loaded.model.findings.page(), model.layout.studs[grid.anchors[peak.place]]
        demand = not_negative(page, peak.written.anchors[peak.place], symbol="F_t_Ed", clause=STATICS)
        limit = page.given("F_t_Rd", 1000 * resistance, "N", "request /wall/hold_down/design_resistance_kn")
        where = wall_texts.STUD.fill(role=wall_texts.STUD_ROLES[stud.role], x=stud.x)
        findings.prove(wall_texts.HOLD_DOWN, page, demand, limit, where, loaded.record.label(peak.solved))
    elif any(uplifts):
        findings.lack(wall_texts.NO_HOLD_DOWN.fill(force=max(uplifts) / 1000))
    return uplifts


def _at_butt(loaded: LoadedFields, written: Written, rail: int, stud: int) -> tuple[Step, Text]:
    grid = loaded.record.grid
    where = texts.NODE.fill(x=grid.positions[stud], y=grid.rails[rail].level)
    return written.rails[rail][stud - grid.rails[rail].first - 1], where


def prove_straps(loaded: LoadedFields) -> float:
    """Returns the largest design force."""
    grid, page = loaded.record.grid, loaded.model.findings.page()
    rows = [butt.strap for butt in grid.butts if butt.strap]
    limits = np.array([1000 * (row.straps.strap_resistance_kn or 0) for row in rows])
    allowance = formulas.strap_force.plain(0)
    peak = _peak(loaded, lambda _, state: (state[grid.at.straps] + allowance) / limits, elastic_too=True)
    if peak is None:
        return 0.0
    butt, source = grid.straps[peak.place], f"request {rows[peak.place].pointer}/strap_resistance_kn"
    force, where = _at_butt(loaded, peak.written, butt.rail, butt.stud)
    demand, limit = formulas.strap_force(page, force), page.given("F_t_Rd", float(limits[peak.place]), "N", source)
    loaded.model.findings.prove(texts.STRAP, page, demand, limit, where, loaded.record.label(peak.solved))
    states = [state for one in loaded.solved for state in (one.elastic, one.admissible) if state is not None]
    return max(demand["value"], *[float(state[grid.at.straps].max()) + allowance for state in states])


def prove_butts(loaded: LoadedFields) -> None:
    model, grid, page = loaded.model, loaded.record.grid, loaded.model.findings.page()
    if peak := _peak(loaded, lambda solved, state: state[grid.at.butts] / solved.load.strength):
        basis, timber, butt = model.basis, model.stud_timber, grid.butts[peak.place]
        force, where = _at_butt(loaded, peak.written, butt.rail, butt.stud)
        contact = area(page, model.b_inner, model.depth, symbol="A_c")
        demand = stress(page, formulas.butt_pressure(page, force), contact, symbol="sigma_c_90_d")
        k_mod = basis.k_mod(page, timber, loaded.record.duration(peak.solved), "k_mod_st")
        f_k, gamma_m = basis.value(timber, "f_c90_k_mpa", "f_c_90_k_st"), basis.gamma_m(timber, "gamma_M_st")
        limit = design_value(page, k_mod, f_k, gamma_m, symbol="f_c_90_d")
        model.findings.prove(texts.BUTT, page, demand, limit, where, loaded.record.label(peak.solved))


def prove_rails(loaded: LoadedFields) -> None:
    """Against the lesser of the strengths in tension and compression, whatever the sign."""
    model, grid, page = loaded.model, loaded.record.grid, loaded.model.findings.page()
    nodes = [(n, stud) for n, rail in enumerate(grid.rails) for stud in range(rail.first + 1, rail.last)]
    kinds = {False: (model.stud_timber, model.b_inner, "st"), True: (model.plate_timber, model.t_plate, "pl")}
    sections = [kinds[rail == len(grid.rails) - 1] for rail, _ in nodes]
    names = [min("f_t0_k_mpa", "f_c0_k_mpa", key=timber.grade.values.__getitem__) for timber, _, _ in sections]
    capacities = [t.grade.values[name] * b["value"] for (t, b, _), name in zip(sections, names, strict=True)]
    forces = np.vstack([forces[1:-1] for forces in grid.rail_forces])
    if peak := _peak(loaded, lambda solved, state: np.abs(forces @ state) / capacities / solved.load.strength):
        basis, (timber, width, tag) = model.basis, sections[peak.place]
        force, where = _at_butt(loaded, peak.written, *nodes[peak.place])
        section = area(page, width, model.depth, symbol="A_R")
        demand = stress(page, magnitude(page, force, symbol="N_d"), section, symbol="sigma_0_d")
        k_mod = basis.k_mod(page, timber, loaded.record.duration(peak.solved), f"k_mod_{tag}")
        f_k, gamma_m = basis.value(timber, names[peak.place], f"f_0_k_{tag}"), basis.gamma_m(timber, f"gamma_M_{tag}")
        limit = design_value(page, k_mod, f_k, gamma_m, symbol="f_0_d")
        model.findings.prove(texts.RAIL, page, demand, limit, where, loaded.record.label(peak.solved))
