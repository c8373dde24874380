"""The largest compression of each stud for each load duration, and the sole plate's bearing under it."""

from typing import NamedTuple

from schemas.envelope import Step
from services.proof.formula import Page
from services.proof.mechanics import ASSUMED, not_negative, stress
from services.proof.refusal import Refusal
from services.wall import formulas, texts
from services.wall.layout import Stud
from services.wall.model import WallModel
from services.wall.stud_forces import Searched, Situation, StudForces

_LONGEST_CONTACT = 400  # for glulam's k_c,90 above 1.5


class Compression(NamedTuple):
    """Of studs that are alike, only one is searched, in each direction."""

    searched: list[Searched]
    largest: list[float]


def search_compression(studs: list[Stud], forces: StudForces) -> Compression:
    largest = [0.0] * len(studs)
    searched: dict[object, Searched] = {}
    # From the right, so that a tie goes to the force towards +x.
    for index in reversed(range(len(studs))):
        stud = studs[index]
        shape = stud.width, stud.height, stud.contact, stud.tributary, stud.clear_gap, stud.sheathed, stud.bay
        for direction in forces.directions(index):
            effects = forces.compression(index, direction)
            alike = (*effects, *shape, stud.in_row)
            if (found := searched.get(alike)) is None:
                found = searched[alike] = forces.search(index, direction, effects)
            # The shortest duration admits every action.
            largest[index] = max(largest[index], found.peaks[-1])
    return Compression(list(searched.values()), largest)


def record_compression(page: Page, forces: StudForces, situation: Situation) -> tuple[Step, Step]:
    """The compression and the tributary width."""
    force, tributary = forces.record(page, situation)
    return force if force["value"] >= 0 else not_negative(page, force, symbol="N_c_d"), tributary


def prove_bearing(model: WallModel, forces: StudForces, compression: Compression) -> Situation:
    basis, plate, studs, page = model.basis, model.plate_timber, model.layout.studs, model.findings.page()
    allowed = _allowed_k_c90(model)
    capacity = [stud.contact * _k_c90(model, stud, allowed) for stud in studs]
    situation = forces.governing(compression.searched, plate, capacity)
    stud = studs[situation.stud]
    force, _ = record_compression(page, forces, situation)
    left = page.given("e_l", stud.spread_left, "mm", formulas.contact_area.clause)
    right = page.given("e_r", stud.spread_right, "mm", formulas.contact_area.clause)
    contact = formulas.contact_area(page, model.depth, model.width(stud), left, right)
    demand = stress(page, force, contact, symbol="sigma_c_90_d", clause="EN 1995-1-1 (6.4)")
    k_c90 = _k_c90(model, stud, allowed)
    if k_c90 < allowed:
        model.findings.warn(texts.K_C90_DROPPED if k_c90 == 1 else texts.K_C90_WIDE_STUD)
    strength = formulas.bearing_strength(
        page,
        page.given("k_c_90", k_c90, "-", "request /wall/k_c90" if k_c90 == model.wall.k_c90 else ASSUMED),
        basis.factor("sole_plate_factor", "k_pl"),
        basis.k_mod(page, plate, situation.combination.duration, "k_mod_pl"),
        basis.value(plate, "f_c90_k_mpa", "f_c_90_k"),
        basis.gamma_m(plate, "gamma_M_pl"),
    )
    label = forces.combiner.label(situation.combination)
    model.findings.prove(texts.BEARING, page, demand, strength, forces.location(situation), label)
    return situation


def _k_c90(model: WallModel, stud: Stud, allowed: float) -> float:
    """The increase needs a clear gap of twice the plate's thickness to the next load."""
    if stud.clear_gap < 2 * model.t_plate["value"]:
        return 1.0
    return allowed if stud.width <= _LONGEST_CONTACT else min(allowed, 1.5)


def _allowed_k_c90(model: WallModel) -> float:
    given = model.wall.k_c90
    continuous, discrete = (1.5, 1.75) if model.plate_timber.kind == "glulam" else (1.25, 1.5)
    if given is None:
        model.findings.assume(texts.K_C90)
        return 1.0
    if given > discrete:
        raise Refusal("/wall/k_c90", "out_of_scope", f"Only glulam allows a k_c90 above {discrete:g}. Lower it.")
    if given > continuous and not model.wall.discrete_supports:
        model.findings.warn(texts.K_C90_DISCRETE.fill(limit=continuous))
        return continuous
    return given
