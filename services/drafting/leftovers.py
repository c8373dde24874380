"""Gives every element that no stage has used its role, and says where the draft falls short of the model."""

from collections.abc import Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from services.building.geometry import Point
from services.drafting import reasons, remarks
from services.drafting.lines import grown, path
from services.drafting.loads import is_small_and_inside
from services.drafting.parts import Bar, Slab
from services.drafting.solids import opened
from services.drafting.sorting import TALL
from services.drafting.storeys import Desk, Level, height_at


def account_for_rest(desk: Desk, levels: Sequence[Level]) -> None:
    house, journal = desk.house, desk.journal
    plan = grown(levels[0].outline, 100)
    _walls(desk, plan, levels[0].band.base)
    for slab in house.slabs:
        is_floor = any(slab in level.band.slabs for level in levels)
        if not is_floor and slab.plan.area > 1e6 and _rises_above(grown(slab.plan, -200) & plan, slab.top, levels):
            journal.note(remarks.ROOF_NOT_DRAFTED, [slab.id])
        if slab.id not in journal.roles:
            _slab(desk, slab, plan)
    for slope in house.slopes:
        if slope.id not in journal.roles:
            is_high = max(slope.heights_over(slope.plan)) > levels[0].band.base + TALL
            journal.assign([slope.id], "left_out", reasons.NO_STOREY)
            if is_high and slope.plan.area > 1e6:
                journal.note(remarks.ROOF_NOT_DRAFTED, [slope.id])
    for bar in (*house.beams, *house.columns):
        if bar.id not in journal.roles:
            _bar(desk, bar, levels, plan)
    journal.assign((bar.id for bar in house.glazing), "left_out", reasons.GLAZING)
    for bar in house.glazing:
        is_beside = (path(bar.line) - grown(plan, 400)).length > 600 and bar.top > levels[0].band.base + TALL
        if is_beside or bar.top > max(height_at(bar.line.at(n * bar.line.length / 8), levels) for n in range(9)) + 500:
            journal.note(remarks.WALL_NOT_DRAFTED, [bar.id])


def _rises_above(plan: BaseGeometry, top: float, levels: Sequence[Level]) -> bool:
    return any(top > height_at(Point(x, y), levels) + 300 for x, y in shapely.get_coordinates(plan).tolist())


def _walls(desk: Desk, plan: BaseGeometry, base: float) -> None:
    house, journal = desk.house, desk.journal
    roofs = house.roofing(slab for slab in house.slabs if slab.top > base + TALL)
    for wall in house.walls:
        id = wall.solid.id
        if desk.rules.role(id) == "base":
            journal.assign([id], "base", reasons.BY_RULE)
            if wall.top > base + 600:
                journal.note(remarks.WALL_NOT_DRAFTED, [id])
        if id in journal.roles:
            continue
        is_inside = (wall.footprint & plan).area > wall.footprint.area / 2
        is_roofed = (wall.footprint & roofs).area > 0.8 * wall.footprint.area and wall.top > base + TALL
        if is_inside and not wall.is_straight:
            journal.assign([id], "unread", reasons.BENT)
            journal.note(remarks.BENT, [id])
        elif is_inside and wall.top - wall.base < 600:
            journal.assign([id], "left_out", reasons.LOW_STRIP)
        elif is_inside or is_roofed or wall.base > base + TALL:
            journal.assign([id], "left_out", reasons.NO_STOREY)
            journal.note(remarks.WALL_NOT_DRAFTED, [id])
        else:
            journal.assign([id], "outside", reasons.OUTSIDE)
            journal.note(remarks.STANDS_ALONE, [id])


def _slab(desk: Desk, slab: Slab, plan: BaseGeometry) -> None:
    journal = desk.journal
    if is_small_and_inside(slab, plan):
        journal.assign([slab.id], "left_out", reasons.LANDING)
    elif slab.plan.dwithin(plan, 200) and not opened(slab.plan, 250).is_empty:
        journal.assign([slab.id], "left_out", reasons.NO_STOREY)
        journal.note(remarks.SLAB_NOT_DRAFTED, [slab.id])
    else:
        journal.assign([slab.id], "outside", reasons.OUTSIDE)
        journal.note(remarks.STANDS_ALONE, [slab.id])


def _bar(desk: Desk, bar: Bar, levels: Sequence[Level], plan: BaseGeometry) -> None:
    journal = desk.journal
    for level in levels:
        roof = next((roof for roof in level.roofs if roof.plan.dwithin(path(bar.line), 100)), None)
        if roof and bar.top > level.band.top + 100 and bar.bottom > level.band.top - 1000:
            journal.assign([bar.id], "left_out", reasons.ROOF_TIMBER)
            journal.note(remarks.RAFTERS, [bar.id], id=roof.id)
            return
    if (path(bar.line) & plan).length < bar.line.length / 2:
        journal.assign([bar.id], "outside", reasons.OUTSIDE)
        journal.note(remarks.STANDS_ALONE, [bar.id])
    elif any(
        wall.line.distance(bar.line.middle) <= wall.thickness / 2 + bar.width / 2
        for level in levels
        for wall in level.walls
        if bar.bottom < level.band.top and bar.top > level.band.base + 600
    ):
        journal.assign([bar.id], "in_wall", reasons.IN_WALL)
    else:
        journal.assign([bar.id], "left_out", reasons.UNUSED)
