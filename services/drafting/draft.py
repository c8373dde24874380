"""From plain geometry to a draft. Each stage hands the next its result: parts, levels, walls, supports, request."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from pydantic import ValidationError

from schemas.building import Distribution
from schemas.ifc import HouseDraft
from schemas.ifc_project import IfcProject
from services.building.geometry import AXES, Axes, Point, main_direction
from services.drafting import reasons, remarks
from services.drafting.attics import sort_attic
from services.drafting.fillings import with_uncut_openings
from services.drafting.journal import Journal
from services.drafting.leftovers import account_for_rest
from services.drafting.legs import legs_of
from services.drafting.levels import Band, find_bands
from services.drafting.measure import WallShape, measure_wall
from services.drafting.outlines import box_of
from services.drafting.request import Writer
from services.drafting.rules import Rules
from services.drafting.solids import Survey
from services.drafting.sorting import TALL, sort_out
from services.drafting.storeys import Desk, Level, frame_floors, is_skew, needs_rigid_floors, raise_walls, shape_levels
from services.drafting.uses import record_use

_WIDEST = 300_000


class Drafted(NamedTuple):
    survey: Survey
    shapes: Mapping[str, WallShape]
    axes: Axes
    bands: Sequence[Band]
    journal: Journal
    request: HouseDraft | None


# Degenerate shapes make the geometry library divide by zero, which it handles itself.
@np.errstate(all="ignore")
def draft_house(survey: Survey, project: IfcProject) -> Drafted:
    rules = Rules(project, survey.solids)
    walls = (solid for solid in survey.solids if solid.kind == "wall" and solid.triangles.size)
    shapes = {solid.id: shape for solid in walls if (shape := measure_wall(solid))}
    legs = with_uncut_openings([leg for shape in shapes.values() for leg in legs_of(shape)], survey)
    shapes |= {leg.solid.id: leg for leg in legs if shapes[leg.solid.id].is_straight}
    tall = [wall.line for wall in legs if wall.is_straight and wall.top - wall.base >= TALL]
    anchor = Point(*map(round, min((line.start for line in tall), default=(0, 0))))
    drafted = _draft(survey, shapes, legs, Axes(anchor, main_direction(tall), Point(0, 0)), project, rules)
    # The building takes its axes from the drafted walls alone, and a cellar or a garage may run another way.
    if drafted.request and abs((rotation := Axes.of(drafted.request).rotation) - drafted.axes.rotation) > 0.02:
        drafted = _draft(survey, shapes, legs, drafted.axes._replace(rotation=rotation), project, rules)
    return drafted


def _draft(
    survey: Survey,
    shapes: Mapping[str, WallShape],
    legs: Sequence[WallShape],
    axes: Axes,
    project: IfcProject,
    rules: Rules,
) -> Drafted:
    journal, request = Journal(), None
    house = sort_out(survey.solids, legs, axes, rules, journal)
    if bent := [wall.solid.id for wall in house.walls if wall.is_straight and not shapes[wall.solid.id].is_straight]:
        journal.note(remarks.LEGS, bent)
    if uncut := [wall.solid.id for wall in house.walls if wall.has_uncut_holes]:
        journal.note(remarks.UNCUT_OPENINGS, uncut)
    desk = Desk(house, project, rules, journal)
    levels = shape_levels(desk, find_bands(house, survey.storeys, project, rules, journal))
    if project.site is None:
        journal.note(remarks.NO_SITE, [])
    if levels and max(map(box_of(levels[0].outline).size, AXES)) > _WIDEST:
        journal.note(remarks.TOO_WIDE, (wall.solid.id for wall in house.walls))
    elif levels:
        request = _request(desk, axes, levels)
        account_for_rest(desk, levels)
    else:
        journal.note(remarks.NO_STOREY, (wall.solid.id for wall in house.walls))
    journal.assign((solid.id for solid in survey.solids), "left_out", reasons.NO_STOREY)
    return Drafted(survey, shapes, axes, [level.band for level in levels], journal, request)


def _request(desk: Desk, axes: Axes, levels: Sequence[Level]) -> HouseDraft | None:
    for level, below in zip(levels, (None, *levels), strict=False):
        raise_walls(desk, level, below)
    distribution = _distribution(desk, levels)
    walls = [wall for level in levels for wall in level.walls]
    for wall in walls:
        record_use(wall, desk.rules, desk.journal)
    ids = [id for wall in walls for id in wall.ids]
    desk.journal.note(remarks.TIMBER_FRAMES, ids)
    attics = [sort_attic(desk, level, levels[index + 1 :]) for index, level in enumerate(levels)]
    try:
        return Writer(desk, axes, levels).request(frame_floors(desk, levels), attics, distribution)
    except ValidationError as error:
        fault = error.errors()[0]
        desk.journal.note(remarks.BEYOND_LIMITS, ids, cause=f"{error.title}.{fault['loc'][0]}: {fault['msg']}.")
        return None


def _distribution(desk: Desk, levels: Sequence[Level]) -> Distribution:
    distribution = desk.project.distribution or ("rigid" if needs_rigid_floors(levels) else "simple_spans")
    bracing = [wall for level in levels for wall in level.walls if wall.use == "bracing"]
    if distribution == "simple_spans":
        for wall in filter(is_skew, bracing):
            wall.use = "carrying"
            desk.journal.roles.pop(wall.ids[0], None)
            desk.journal.assign(wall.ids, "carrying", reasons.SKEW)
            desk.journal.note(remarks.SKEW, wall.ids)
    elif desk.project.distribution is None:
        desk.journal.note(remarks.RIGID, (id for wall in bracing if wall.is_outer for id in wall.ids))
    return distribution
