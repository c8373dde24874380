"""A rigid floor on wall springs: it shifts both ways and turns about the centre of stiffness."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from schemas.envelope import Step
from schemas.plan import Axis
from services.building import formulas, texts
from services.building.geometry import Point
from services.building.plan.model import Bracing, PlacedStorey
from services.members.loading import Array
from services.proof.formula import SCRATCH, Page
from services.proof.mechanics import GEOMETRY, SPRINGS, STATICS, product, quotient


class Springs(NamedTuple):
    # Each wall's stiffness, cosine, sine and lever about the centre.
    walls: Mapping[Bracing, tuple[Step, Step, Step, Step]]
    k_xx: Step
    k_yy: Step
    k_xy: Step
    d: Step
    x_s: Step
    y_s: Step
    j: Step

    @property
    def centre(self) -> Point:
        return Point(self.x_s["value"], self.y_s["value"])


class Turned(NamedTuple):
    torsion: float
    forces: list[float]


def springs_of(page: Page, storey: PlacedStorey) -> Springs:
    given = [
        (
            page.given(f"K_w{number}", wall.stiffness, "N/mm", texts.OF_WALL.fill(id=wall.id)),
            page.given(f"c_w{number}", wall.line.cos, "-", GEOMETRY),
            page.given(f"s_w{number}", wall.line.sin, "-", GEOMETRY),
            page.given(f"r_w{number}", wall.line.lever(), "mm", GEOMETRY),
        )
        for number, wall in enumerate(storey.bracing, start=1)
    ]
    k_xx = page.total("K_xx", "N/mm", SPRINGS, [(k, c, c) for k, c, _, _ in given])
    k_yy = page.total("K_yy", "N/mm", SPRINGS, [(k, s, s) for k, _, s, _ in given])
    k_xy = page.total("K_xy", "N/mm", SPRINGS, [(k, c, s) for k, c, s, _ in given])
    k_xr = page.total("K_xr", "N", SPRINGS, [(k, c, r) for k, c, _, r in given])
    k_yr = page.total("K_yr", "N", SPRINGS, [(k, s, r) for k, _, s, r in given])
    d = formulas.determinant(page, k_xx, k_yy, k_xy)
    x_s, y_s = formulas.centre_x(page, k_xx, k_xy, k_xr, k_yr, d), formulas.centre_y(page, k_yy, k_xy, k_xr, k_yr, d)
    walls = {
        wall: (k, c, s, formulas.lever_about_centre(page, r, c, s, x_s, y_s, symbol=f"r_S_w{number}"))
        for number, (wall, (k, c, s, r)) in enumerate(zip(storey.bracing, given, strict=True), start=1)
    }
    j = page.total("J", "Nmm", SPRINGS, [(k, r, r) for k, _, _, r in walls.values()])
    return Springs(walls, k_xx, k_yy, k_xy, d, x_s, y_s, j)


def write_case(page: Page, springs: Springs, direction: Axis, loads: Sequence[tuple[float, float]]) -> Turned:
    """`loads` are forces with their positions across the direction."""
    force = page.listed(f"V_{direction}", "N", STATICS, [force for force, _ in loads])
    moment = page.tally(f"S_{direction}", "Nmm", STATICS, product, loads)
    if direction == "x":
        torsion = formulas.torsion_from_x(page, force, moment, springs.y_s, symbol="T_x")
        u = formulas.shift_along(page, force, springs.k_yy, springs.d, symbol="u_x")
        v = formulas.shift_across(page, force, springs.k_xy, springs.d, symbol="v_x")
    else:
        torsion = formulas.torsion_from_y(page, force, moment, springs.x_s, symbol="T_y")
        u = formulas.shift_across(page, force, springs.k_xy, springs.d, symbol="u_y")
        v = formulas.shift_along(page, force, springs.k_xx, springs.d, symbol="v_y")
    theta = quotient(page, torsion, springs.j, symbol=f"theta_{direction}", clause=SPRINGS)
    forces = [
        formulas.force_on_spring(page, *spring, u, v, theta, symbol=f"F_{direction}_w{number}")["value"]
        for number, spring in enumerate(springs.walls.values(), start=1)
    ]
    return Turned(torsion["value"], forces)


def distribute(springs: Springs, direction: Axis, force: Array, moment: Array) -> dict[Bracing, Array]:
    """Every case is a sum of two: a unit force through the origin, and a unit couple."""
    pushed = write_case(SCRATCH, springs, direction, [(1.0, 0.0)]).forces
    twisted = write_case(SCRATCH, springs, direction, [(1.0, 1.0), (-1.0, 0.0)]).forces
    return dict(zip(springs.walls, np.outer(pushed, force) + np.outer(twisted, moment), strict=True))
