"""Buckling of the studs: all of them out of the wall's plane, and in it those that the sheathing does not hold."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from schemas.base import LoadDuration
from schemas.envelope import Step
from schemas.wall import Wall
from services.basis.combinations import Combination, Combiner
from services.members.formulas import (
    bending_slenderness,
    buckling_factor,
    instability_factor,
    relative_slenderness,
    tipping_formula,
)
from services.proof.findings import Rule
from services.proof.formula import SCRATCH, Page
from services.proof.mechanics import area, product, stress
from services.sheathing import panel_of
from services.wall import formulas, texts
from services.wall.compression import record_compression
from services.wall.face_wind import bending_per_pressure, record_bending
from services.wall.layout import Stud
from services.wall.model import WallModel
from services.wall.stud_forces import Searched, Situation, StudForces
from services.wall.stud_strength import design_strength, strength

# The sheathing holds a stud up to bays of 50 t; on one side only, up to a depth of 4 b.
_WIDEST_BAY, _DEEPEST_STUD = 50, 4
_ROUNDING = 5e-7


class Column(NamedTuple):
    """How a stud buckles. `thickness` is its size in that direction."""

    length: float
    thickness: Step
    in_plane: bool


class Factors(NamedTuple):
    k_c: Step
    k_crit: Step | None  # for buckling in the plane with wind on the face


class Rating(NamedTuple):
    utilisation: float
    situation: Situation
    column: Column


def prove_buckling(model: WallModel, forces: StudForces, searched: Sequence[Searched]) -> None:
    findings, studs, longest = model.findings, model.layout.studs, forces.combiner.durations[0]
    findings.assume(texts.BUCKLING_LENGTH)
    if not any(forces.faces):
        findings.leave(texts.NO_FACE_WIND)
    worst = _worst_of(model, forces, searched, lambda stud: (stud.height, None))
    _prove(model, forces, texts.BUCKLING, worst)
    if posts := [one for one in searched if not studs[one.stud].sheathed]:
        worst = _worst_of(model, forces, posts, lambda stud: (stud.height, stud.width))
        _prove(model, forces, texts.POST_BUCKLING, worst)
    unheld = model.once(("unheld", longest), lambda: _unheld(model, longest))
    if unheld:
        _prove_unheld(model, forces, [one for one in searched if one.stud in unheld])
    if sum([stud.sheathed for stud in studs]) > len(unheld):
        findings.assume(texts.RESTRAINED)


def _unheld(model: WallModel, duration: LoadDuration) -> set[int]:
    wall = model.wall
    boards = [
        side.thickness_mm
        for index, side in enumerate(wall.sheathing)
        if panel_of(model.basis, side, f"/wall/sheathing/{index}").carries(duration)
    ]
    return {
        index for index, stud in enumerate(model.layout.studs) if stud.sheathed and not _is_held(wall, boards, stud)
    }


def _is_held(wall: Wall, boards: list[float], stud: Stud) -> bool:
    sides = 0
    for thickness in boards:
        sides += stud.bay - _WIDEST_BAY * thickness <= _ROUNDING
    return sides == 2 or (sides == 1 and wall.frame.depth_mm <= _DEEPEST_STUD * stud.width)


def _prove_unheld(model: WallModel, forces: StudForces, searched: Sequence[Searched]) -> None:
    """Such sheathing still holds a stud somewhat, so a stud that fails without it is unproved, not unsafe."""
    findings, studs, noggings = model.findings, model.layout.studs, sorted(model.wall.frame.nogging_heights_mm)

    def longest_stretch(stud: Stud) -> float:
        held = [0, *[level for level in noggings if level < stud.height], stud.height]
        return max([above - below for below, above in pairwise(held)])

    if noggings and noggings[0] < model.wall.height_mm:
        findings.assume(texts.NOGGINGS)
    worst = _worst_of(model, forces, searched, lambda stud: (longest_stretch(stud), stud.width))
    page = model.findings.page()
    demand, limit = _record(model, forces, page, worst)
    where, label = forces.location(worst.situation), forces.combiner.label(worst.situation.combination)
    if demand["value"] <= limit["value"]:
        findings.prove(texts.UNHELD_BUCKLING, page, demand, limit, where, label)
        return
    _record(model, forces, findings.section(texts.UNHELD_STUD, "_z"), worst)
    stud = studs[worst.situation.stud]
    findings.lack(
        texts.NOT_RESTRAINED.fill(
            where=where, eta=demand["value"] / limit["value"], label=label, t=stud.bay / _WIDEST_BAY
        )
    )


def _factors(model: WallModel, page: Page, column: Column, bent: bool) -> Factors:
    basis, timber = model.basis, model.stud_timber
    f_c_k, e_05 = basis.value(timber, "f_c0_k_mpa", "f_c_0_k"), basis.value(timber, "e_0_05_mpa", "E_0_05")
    length = model.height(page, "l_ef", column.length)
    slenderness = relative_slenderness(page, length, column.thickness, f_c_k, e_05)
    beta_c = page.given("beta_c", 0.2 if timber.kind == "solid_timber" else 0.1, "-", "EN 1995-1-1 (6.29)")
    k_c = buckling_factor(page, instability_factor(page, beta_c, slenderness), slenderness)
    if not (bent and column.in_plane):
        return Factors(k_c, None)
    f_m_k = basis.value(timber, "f_m_k_mpa", "f_m_k")
    slenderness = bending_slenderness(page, length, column.thickness, model.depth, f_m_k, e_05)
    return Factors(k_c, tipping_formula(slenderness["value"])(page, slenderness))


def _worst_of(
    model: WallModel,
    forces: StudForces,
    searched: Sequence[Searched],
    size: Callable[[Stud], tuple[float, float | None]],
) -> Rating:
    """`size` gives a stud's buckling length and, if it buckles in the wall's plane, its width."""
    studs = model.layout.studs
    by_size: dict[tuple[float, float | None], list[Searched]] = {}
    for one in searched:
        by_size.setdefault(size(studs[one.stud]), []).append(one)
    ratings = []
    for (length, width), alike in by_size.items():
        thickness = model.width(studs[alike[0].stud]) if width else model.depth
        ratings.append(_worst(model, forces, alike, Column(length, thickness, bool(width))))
    return max(ratings, key=lambda rating: rating.utilisation)


def _worst(model: WallModel, forces: StudForces, searched: Sequence[Searched], column: Column) -> Rating:
    combiner, timber, studs, bent = forces.combiner, model.stud_timber, model.layout.studs, any(forces.faces)
    k_c, k_crit = _factors(model, SCRATCH, column, bent)
    gamma_m = model.basis.gamma_m(timber, "gamma_M_st")["value"]
    scales = [gamma_m / timber.climate.k_mod[duration] for duration in combiner.durations]
    capacity = model.depth["value"] * k_c["value"]
    # A stud that buckles or tips sideways gains nothing from its size or its neighbours.
    raised = not column.in_plane
    pressures = [face["value"] if face else 0.0 for face in forces.faces]
    winds = combiner.peaks(pressures)

    # η, and the stud, duration and parts that it comes from.
    ratings: list[tuple[float, Searched, int, float, float]] = []
    for one in searched:
        stud = studs[one.stud]
        per_force = 1 / (stud.width * capacity * strength(model, stud, "c_0", raised, raised))
        per_pressure, together = 0.0, one.peaks
        if bent:
            per_pressure = bending_per_pressure(model, stud) / strength(model, stud, "m", raised, raised)
            like_force = per_pressure / per_force
            together = combiner.peaks([n + like_force * w for n, w in zip(one.effects, pressures, strict=True)])
        for number, scale in enumerate(scales):
            # Tension does not offset bending.
            linear = max(together[number] * per_force, winds[number] * per_pressure)
            ratings.append((scale * linear, one, number, scale * per_force, scale * per_pressure))

    def interaction(axial: float, bending: float) -> float:
        if k_crit:
            return formulas.sideways_buckling_with_bending.plain(axial, 1, 1, bending, k_crit["value"], 1)
        return axial + bending

    # Only where the interaction is linear does that rating name the stud and the duration.
    found = []
    for _, one, number, per_force, per_pressure in ratings if k_crit else [max(ratings, key=itemgetter(0))]:
        by_force = combiner.worst(one.effects, combiner.durations[number])
        corners = _frontier(combiner, one.effects, pressures, by_force) if bent else [(by_force.effect, 0.0, by_force)]
        for force, pressure, combination in corners:
            utilisation = interaction(max(force, 0.0) * per_force, pressure * per_pressure)
            found.append(Rating(utilisation, Situation(one.stud, one.direction, combination), column))
    return max(found, key=itemgetter(0))


Candidate = tuple[float, float, Combination]


def _frontier(
    combiner: Combiner, forces: list[float], pressures: list[float], by_force: Combination
) -> list[Candidate]:
    """The corners of the convex hull of (force, pressure) that face growing values. One of them governs."""

    def placed(combination: Combination) -> Candidate:
        return combiner.effect(combination, forces), combiner.effect(combination, pressures), combination

    found = [placed(by_force), placed(combiner.worst(pressures, by_force.duration))]
    edges = [(found[0], found[1])]
    while edges:
        right, top = edges.pop()
        a, b = top[1] - right[1], right[0] - top[0]
        if a > 0 and b > 0:
            weighted = [a * force + b * pressure for force, pressure in zip(forces, pressures, strict=True)]
            corner = placed(combiner.worst(weighted, by_force.duration))
            if a * (corner[0] - right[0]) + b * (corner[1] - right[1]) > 1e-9 * (a * abs(right[0]) + b * top[1]):
                found.append(corner)
                edges += [(right, corner), (corner, top)]
    return found


def _prove(model: WallModel, forces: StudForces, rule: Rule, worst: Rating) -> None:
    page, situation = model.findings.page(), worst.situation
    demand, limit = _record(model, forces, page, worst)
    model.findings.prove(
        rule, page, demand, limit, forces.location(situation), forces.combiner.label(situation.combination)
    )


def _record(model: WallModel, forces: StudForces, page: Page, worst: Rating) -> tuple[Step, Step]:
    """The demand and its limit."""
    basis, timber, situation = model.basis, model.stud_timber, worst.situation
    pressure = forces.combiner.terms(situation.combination, forces.faces)
    k_c, k_crit = _factors(model, page, worst.column, bool(pressure))
    force, tributary = record_compression(page, forces, situation)
    stud = model.layout.studs[situation.stud]
    sigma_c = stress(page, force, area(page, model.width(stud), model.depth, symbol="A_st"), symbol="sigma_c_0_d")
    k_mod = basis.k_mod(page, timber, situation.combination.duration, "k_mod_st")
    raised = not worst.column.in_plane
    f_c_d = design_strength(model, page, stud, "c_0", k_mod, raised, raised)
    if not pressure:
        clause = "EN 1995-1-1 (6.24)" if worst.column.in_plane else "EN 1995-1-1 (6.23)"
        return sigma_c, product(page, k_c, f_c_d, symbol="f_k_d", unit="N/mm2", clause=clause)
    sigma_m = record_bending(model, page, pressure, tributary, stud)
    f_m_d = design_strength(model, page, stud, "m", k_mod, raised, raised)
    if k_crit:
        demand = formulas.sideways_buckling_with_bending(page, sigma_c, k_c, f_c_d, sigma_m, k_crit, f_m_d)
    else:
        demand = formulas.buckling_with_bending(page, sigma_c, k_c, f_c_d, sigma_m, f_m_d)
    return demand, page.given("eta_max", 1.0, "-", demand["clause"])
