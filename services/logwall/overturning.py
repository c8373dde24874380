"""Overturning of the wall, or of its two end piers, with the wind from either side."""

from typing import NamedTuple

from schemas.envelope import Step
from schemas.logwall import Overturning
from services.logwall import formulas, texts
from services.logwall.model import LogWall, Pier
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, quotient
from services.proof.text import Text

_SUFFIX = {"whole": "", "left": "_le", "right": "_ri"}


class _Case(NamedTuple):
    moment: Step
    vertical: Step
    weight: Step
    length: Step
    location: Text


class Anchor(NamedTuple):
    """Its force is the larger of those under the smallest and the largest vertical load."""

    id: str
    location: Text
    x: float
    force: float


def prove_overturning(wall: LogWall, horizontal: Step, own_weight: Step) -> tuple[list[Overturning], list[Anchor]]:
    findings = wall.findings
    piers = [wall.piers[0], wall.piers[-1]] if wall.piers else [wall.whole]
    page = findings.section(texts.PIER_FORCE)
    share = page.multiple("F_s", formulas.SOURCE, horizontal, 0.5) if wall.piers else horizontal
    reduction, force = 1.0, share
    if wall.request.corner_joints == 3 and len(wall.openings) == 2:
        # Permitting 10 % less is the same as applying the force divided by 0.9.
        reduction = 0.9
        force = quotient(
            page,
            share,
            page.given("k_3", reduction, "-", formulas.SOURCE),
            symbol="F_s_3",
            unit="N",
            clause=formulas.SOURCE,
        )
        findings.assume(texts.THREE_JOINTS)
    rows: list[Overturning] = []
    cases: list[_Case] = []
    anchors: list[Anchor] = []
    for pier in piers:
        page = findings.section(texts.OVERTURNING_OF.fill(pier=texts.PIERS[pier.id]), _SUFFIX[pier.id])
        length, weight = wall.l, own_weight
        if wall.piers:
            length = page.given("l_s", pier.length, "mm", GEOMETRY)
            weight = formulas.self_weight(page, wall.n, wall.b, length, wall.height, wall.gamma)
        vertical, offset = _steadying_load(wall, page, pier)
        p, g, height = vertical["value"], weight["value"], wall.height["value"]
        for sign, name, formula in (
            (1, "positive", formulas.overturning_moment),
            (-1, "negative", formulas.overturning_moment_reversed),
        ):
            here = page.indexed("_" + name[:3])
            moment = formula(here, force, wall.height, vertical, offset)
            anchor = formulas.anchor_force(here, moment, length, vertical, weight)["value"]
            where = texts.WITH_WIND.fill(pier=texts.PIERS[pier.id], sign="+" if sign > 0 else "−")
            cases.append(_Case(moment, vertical, weight, length, where))
            e = sign * offset["value"]
            row: Overturning = {
                "id": f"{pier.id}_{name}",
                "length_mm": pier.length,
                "vertical_kn": p / 1000,
                "horizontal_kn": share["value"] / 1000,
                "eccentricity_mm": formulas.base_eccentricity.plain(
                    formulas.overturning_moment.plain(share["value"], height, p, e), p, g, 0
                ),
                "permissible_eccentricity_mm": formulas.permissible_eccentricity.plain(pier.length),
                "permissible_horizontal_kn": reduction
                * formulas.permissible_horizontal.plain(p, g, pier.length, e, height)
                / 1000,
                "anchor_force_kn": anchor / 1000,
            }
            under_largest = _anchor_under_largest_load(wall, pier, sign, force["value"], g)
            if under_largest > max(anchor, 1000 * wall.request.anchor_capacity_kn) + 1:
                findings.lack(texts.LARGEST_LOAD_TIPS.fill(pier=texts.PIERS[pier.id], force=under_largest / 1000))
            if needed := max(anchor, under_largest):
                row["anchor_x_mm"] = _anchor_position(wall, pier, sign)
                anchors.append(Anchor(row["id"], where, row["anchor_x_mm"], needed))
            rows.append(row)
    _prove(wall, cases)
    return rows, anchors


def _steadying_load(wall: LogWall, page: Page, pier: Pier) -> tuple[Step, Step]:
    """0.9 of the smallest vertical load, and its offset from the pier's centre."""
    smallest = wall.min_vertical.force(page, "P_min", pier.loaded)
    if smallest["value"] > 1e-6:
        centre = page.given("x_c", pier.centre, "mm", GEOMETRY)
        offset = formulas.eccentricity(page, wall.min_vertical.moment(page, "S_min", pier.loaded), smallest, centre)
    else:
        offset = page.given("e_o", 0.0, "mm", GEOMETRY)
    return page.multiple("P", formulas.SOURCE, smallest, 0.9), offset


def _anchor_position(wall: LogWall, pier: Pier, sign: int) -> float:
    """A sixth of the pier from its joint line. The formula needs it at the pier's centre or windward of it."""
    from_left = pier.id == "left" or (pier.id == "whole" and sign > 0)
    position = pier.length / 6 if from_left else wall.l["value"] - pier.length / 6
    if sign * (position - pier.centre) <= 0:
        return position
    wall.findings.warn(texts.ANCHOR_MOVED.fill(pier=texts.PIERS[pier.id], x=pier.centre))
    return pier.centre


def _anchor_under_largest_load(wall: LogWall, pier: Pier, sign: int, force: float, weight: float) -> float:
    """A load that acts beyond l_s/3 tips the pier, so then more of it is worse; the method takes the smallest."""
    load, position = wall.max_vertical.resultant(pier.loaded, pier.centre)
    moment = formulas.overturning_moment.plain(force, wall.height["value"], load, sign * (position - pier.centre))
    return formulas.anchor_force.plain(moment, pier.length, load, weight)


def _prove(wall: LogWall, cases: list[_Case]) -> None:
    page = wall.findings.page()
    anchor = page.given("Z_perm", 1000 * wall.request.anchor_capacity_kn, "N", "request /anchor_capacity_kn")

    def relative_eccentricity(case: _Case) -> float:
        values = (step["value"] for step in (case.moment, case.vertical, case.weight, anchor))
        return formulas.base_eccentricity.plain(*values) / case.length["value"]

    worst = max(cases, key=relative_eccentricity)
    demand = formulas.base_eccentricity(page, worst.moment, worst.vertical, worst.weight, anchor)
    limit = formulas.permissible_eccentricity(page, worst.length)
    wall.findings.prove(texts.OVERTURNING, page, demand, limit, worst.location, texts.SMALLEST_VERTICAL)
    if anchor["value"]:
        wall.findings.assume(texts.ANCHORS)
