"""A rigid floor on wall springs: it shifts both ways and turns about the centre of stiffness."""

from schemas.building import Axis
from services.building import formulas, texts
from services.building.outline import AXES, Point
from services.building.plan import PlacedStorey
from services.building.simple_spans import FloorLoad, Shares, wall_lines
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, SPRINGS, STATICS, product, quotient


class RigidFloor:
    def __init__(self, storey: PlacedStorey, page: Page) -> None:
        self.walls = storey.walls
        self.lines = {axis: wall_lines(storey, axis) for axis in AXES}
        springs = []
        for number, wall in enumerate(self.walls, start=1):
            springs.append(
                (
                    page.given(f"K_w{number}", wall.bracing.stiffness, "N/mm", texts.OF_WALL.fill(id=wall.spec.id)),
                    page.given(f"c_w{number}", wall.cos, "-", GEOMETRY),
                    page.given(f"s_w{number}", wall.sin, "-", GEOMETRY),
                    page.given(f"r_w{number}", wall.lever(), "mm", GEOMETRY),
                )
            )
        self.k_xx = page.total("K_xx", "N/mm", SPRINGS, [(k, c, c) for k, c, _, _ in springs])
        self.k_yy = page.total("K_yy", "N/mm", SPRINGS, [(k, s, s) for k, _, s, _ in springs])
        self.k_xy = page.total("K_xy", "N/mm", SPRINGS, [(k, c, s) for k, c, s, _ in springs])
        k_xr = page.total("K_xr", "N", SPRINGS, [(k, c, r) for k, c, _, r in springs])
        k_yr = page.total("K_yr", "N", SPRINGS, [(k, s, r) for k, _, s, r in springs])
        self.d = formulas.determinant(page, self.k_xx, self.k_yy, self.k_xy)
        self.x_s = formulas.centre_x(page, self.k_xx, self.k_xy, k_xr, k_yr, self.d)
        self.y_s = formulas.centre_y(page, self.k_yy, self.k_xy, k_xr, k_yr, self.d)
        self.centre = Point(self.x_s["value"], self.y_s["value"])
        self.springs = [
            (k, c, s, formulas.lever_about_centre(page, r, c, s, self.x_s, self.y_s, symbol=f"r_S_w{number}"))
            for number, (k, c, s, r) in enumerate(springs, start=1)
        ]
        self.j = page.total("J", "Nmm", SPRINGS, [(k, r, r) for k, _, _, r in self.springs])

    def distribute(self, page: Page, direction: Axis, load: FloorLoad) -> Shares:
        loads = [(force, sum(extent) / 2) for force, extent in load.spread] + load.from_above
        force = page.listed(f"V_{direction}", "N", STATICS, [force for force, _ in loads])
        moment = page.tally(f"S_{direction}", "Nmm", STATICS, product, loads)
        if direction == "x":
            torsion = formulas.torsion_from_x(page, force, moment, self.y_s, symbol="T_x")
            u = formulas.shift_along(page, force, self.k_yy, self.d, symbol="u_x")
            v = formulas.shift_across(page, force, self.k_xy, self.d, symbol="v_x")
        else:
            torsion = formulas.torsion_from_y(page, force, moment, self.x_s, symbol="T_y")
            u = formulas.shift_across(page, force, self.k_xy, self.d, symbol="u_y")
            v = formulas.shift_along(page, force, self.k_xx, self.d, symbol="v_y")
        theta = quotient(page, torsion, self.j, symbol=f"theta_{direction}", clause=SPRINGS)
        forces = {
            wall: formulas.force_on_spring(page, *spring, u, v, theta, symbol=f"F_{direction}_w{number}")["value"]
            for number, (wall, spring) in enumerate(zip(self.walls, self.springs, strict=True), start=1)
        }
        return Shares(forces, loads, torsion["value"])
