"""What the fastener rows allow, and the complementary energy of a wall's parts."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from services.fastener.slip import slip_modulus
from services.members.loading import Array
from services.proof.formula import Page
from services.wall import formulas
from services.wall.fields.blocking import rows_of, voids_of
from services.wall.fields.grid import Grid, grid_of
from services.wall.fields.scope import anchored_at
from services.wall.model import WallModel
from services.wall.sheets import is_among, within
from services.wall.springs import PartName
from services.wall.top import TOLERANCE

# In N/mm. The first stands for an anchor of unknown stiffness, which leaves the drift unproved.
RIGID_ANCHOR, STRAP_STIFFNESS = 1e6, 10_000.0


class Shared(NamedTuple):
    """A row of fasteners under a sheet that runs on from one cell into another."""

    first: int
    second: int
    length: float
    share: float  # of the resistance of a sheet edge
    # Round the corner of an opening. Such a sheet is as soft as if it were cut, and has no more than one row.
    at_jamb: bool = False


@dataclass(frozen=True, slots=True)
class Fields:
    """A wall as shear fields, before any load."""

    grid: Grid
    shared: list[Shared]
    differences: Array  # times the unknowns: the flow of each shared row, over its share
    energies: dict[PartName, Array]  # 2U = x' H x

    def peak_flow(self, state: Array) -> float:
        """The least resistance f that admits this state."""
        return float(max(np.abs(state[self.grid.at.q]).max(), np.abs(self.differences @ state).max(initial=0)))


def fields_of(model: WallModel, page: Page, anchors: list[int] | None = None) -> Fields:
    """`anchors` are studs, in place of the wall's own hold-down positions."""
    wall, layout = model.wall, model.layout
    voids = voids_of(wall, layout)
    anchors = anchored_at(wall, layout) if anchors is None else anchors
    rows = rows_of(wall, layout, voids)
    grid = grid_of(layout.positions, wall.height_mm, model.h_storey["value"], voids, rows, anchors)
    joints = _vertical_joints(model, grid, set(voids))
    levels = [joint.height_mm for joint in model.carrying[0].spec.horizontal_joints]
    shared = list(_shared_rows(model, grid, joints, levels))
    differences = np.zeros((len(shared), grid.size))
    for number, row in enumerate(shared):
        differences[number, [row.first, row.second]] = 1 / row.share, -1 / row.share
    energies = _sheathing(model, page, grid, shared, joints, levels) | _frame(model, grid)
    return Fields(grid, shared, differences, energies)


def _vertical_joints(model: WallModel, grid: Grid, opened: set[int]) -> list[float]:
    face, layout = model.carrying[0], model.layout
    joints = {sheet.x for sheets in face.sheets for sheet in sheets if not sheet.outer_left}
    if layout.runs:
        return sorted(joints.union(layout.runs[model.faces.index(face)].joints))
    for bay in opened:
        start, end = grid.positions[bay : bay + 2]
        joints |= {end, *np.arange(start, end, face.spec.sheet_width_mm).tolist()}
    return sorted(joints)


def _shared_rows(model: WallModel, grid: Grid, joints: list[float], levels: list[float]) -> Iterator[Shared]:
    spec, by_bay = model.carrying[0].spec, [list[int]() for _ in grid.positions[1:]]
    inner = min(spec.spacing_mm / (spec.inner_spacing_mm or 2 * spec.spacing_mm), 1.0)
    for number, cell in enumerate(grid.cells):
        by_bay[cell.bay].append(number)
    for bay, stack in enumerate(by_bay):
        for below, above in pairwise(stack):
            level = grid.cells[below].top
            if level == grid.cells[above].bottom and all(abs(level - joint) > TOLERANCE for joint in levels):
                yield Shared(below, above, grid.width(bay), 1.0)
        if bay and not is_among(grid.positions[bay], joints):
            at_jamb = model.layout.studs[bay].role == "jamb"
            for left in by_bay[bay - 1]:
                for right in stack:
                    one, other = grid.cells[left], grid.cells[right]
                    if (length := min(one.top, other.top) - max(one.bottom, other.bottom)) > 0:
                        yield Shared(left, right, length, 1.0 if at_jamb else inner, at_jamb)


def _sheathing(
    model: WallModel, page: Page, grid: Grid, shared: list[Shared], joints: list[float], levels: list[float]
) -> dict[PartName, Array]:
    side, sides = model.carrying[0].side, model.sides_per_face["value"]
    per_length = side.s["value"] / (sides * slip_modulus(side.joint, page)["value"])
    rigidity = sides * side.value("g_mean_mpa", "G_1")["value"] * side.t["value"]
    shear, slip = np.zeros((grid.size, grid.size)), np.zeros((grid.size, grid.size))
    for number, (bay, bottom, top) in enumerate(grid.cells):
        upright = 1 + len(within(joints, *grid.positions[bay : bay + 2]))
        lying = 1 + len(within(levels, bottom, top))
        shear[number, number] = (top - bottom) * grid.width(bay) / rigidity
        slip[number, number] = 2 * upright * (top - bottom) + 2 * lying * grid.width(bay)
    for first, second, length, share, at_jamb in shared:
        if not at_jamb:
            # One row with the difference of the flows takes the place of two edges.
            slip[first, first] += length / share - length
            slip[second, second] += length / share - length
            slip[first, second] = slip[second, first] = -length / share
    return {"sheathing_shear": shear, "fastener_slip": per_length * slip}


def _frame(model: WallModel, grid: Grid) -> dict[PartName, Array]:
    basis, frame, studs, at = model.basis, model.wall.frame, model.layout.studs, grid.at
    along = basis.value(model.stud_timber, "e_0_mean_mpa", "E_0_mean")["value"] * frame.depth_mm
    plate = basis.value(model.plate_timber, "e_0_mean_mpa", "E_0_mean_pl")["value"] * frame.depth_mm
    ribs = [
        (forces, np.diff(levels) / (along * stud.width))
        for stud, levels, forces in zip(studs, grid.stud_levels, grid.stud_forces, strict=True)
    ]
    for rail, forces in zip(grid.rails, grid.rail_forces, strict=True):
        rigidity = plate * frame.plate_thickness_mm if rail is grid.rails[-1] else along * frame.stud_width_mm
        ribs.append((forces, np.diff(grid.positions[rail.first : rail.last + 1]) / rigidity))
    starts, ends = np.vstack([n[:-1] for n, _ in ribs]), np.vstack([n[1:] for n, _ in ribs])
    flexibilities = np.concatenate([pieces for _, pieces in ribs])
    # N₁² + N₁N₂ + N₂² = (3 (N₁ + N₂)² + (N₁ − N₂)²) / 4
    sums, differences = starts + ends, starts - ends
    axial = (sums.T * flexibilities) @ sums / 4 + (differences.T * flexibilities) @ differences / 12
    spring, steel, across = formulas.axial_spring.plain, np.zeros(grid.size), np.zeros(grid.size)
    e_plate = basis.value(model.plate_timber, "e_90_mean_mpa", "E_90_mean")["value"]
    across[at.bearing] = [1 / spring(e_plate, s.contact * frame.depth_mm, frame.plate_thickness_mm) for s in studs]
    if grid.butts:
        e_stud, area = (
            basis.value(model.stud_timber, "e_90_mean_mpa", "E_90_mean_st"),
            frame.stud_width_mm * frame.depth_mm,
        )
        across[at.butts] = [1 / spring(e_stud["value"], area, studs[butt.stud].width) for butt in grid.butts]
    hold_down = model.wall.hold_down
    steel[at.anchors] = 1 / ((hold_down.stiffness_n_per_mm if hold_down else None) or RIGID_ANCHOR)
    steel[at.straps] = [1 / (b.strap.straps.strap_stiffness_n_per_mm or STRAP_STIFFNESS) for b in grid.butts if b.strap]
    return {"hold_down": np.diag(steel), "sole_plate": np.diag(across), "end_studs": axial}
