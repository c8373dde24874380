"""Uplift of the studs, and the proof of their anchors."""

from services.proof.mechanics import STATICS, not_negative
from services.wall import texts
from services.wall.fields.scope import anchored_at
from services.wall.model import WallModel
from services.wall.stud_forces import Situation, StudForces


def uplift_search(forces: StudForces) -> tuple[list[float], Situation]:
    """The design uplift of each stud, or 0, and the situation with the largest."""
    uplifts = [0.0] * len(forces.holding)
    searched = []
    for stud, holding in enumerate(forces.holding):
        if stud in forces.anchored or not forces.anchored or any(forces.reversing[stud]) or min(holding) < 0:
            for direction in forces.directions(stud):
                searched.append(forces.search(stud, -direction, forces.uplift(stud, -direction)))
                uplifts[stud] = max(uplifts[stud], searched[-1].peaks[-1])
    return uplifts, forces.situation(max(searched, key=lambda one: one.peaks[-1]))


def prove_hold_down(model: WallModel, forces: StudForces) -> list[float]:
    """Returns the design uplift of each stud, or 0."""
    uplifts, worst = uplift_search(forces)
    findings, hold_down = model.findings, model.wall.hold_down
    resistance = hold_down.design_resistance_kn if hold_down else None
    page = findings.page() if resistance else findings.section(texts.HOLD_DOWN_FORCE, "_A")
    force, _ = forces.record(page, worst, uplift=True)
    demand = not_negative(page, force, symbol="F_t_Ed", clause=STATICS)
    placed = None if model.wall.hold_down_positions_mm is None else anchored_at(model.wall, model.layout)
    for index, uplift in enumerate(uplifts):
        if uplift and index not in (forces.anchored if placed is None else placed):
            # A wall that does not brace has no fields to bring the uplift to the places that were given.
            report = findings.warn if placed is None else findings.lack
            report(texts.FURTHER_ANCHOR.fill(x=model.layout.positions[index], force=uplift / 1000))
    if resistance:
        findings.assume(texts.HOLD_DOWNS)
        limit = page.given("F_t_Rd", 1000 * resistance, "N", "request /wall/hold_down/design_resistance_kn")
        label = forces.combiner.label(worst.combination)
        findings.prove(texts.HOLD_DOWN, page, demand, limit, forces.location(worst), label)
    elif demand["value"] > 0:
        findings.lack(texts.NO_HOLD_DOWN.fill(force=demand["value"] / 1000))
    else:
        findings.assume(texts.NO_UPLIFT)
    return uplifts
