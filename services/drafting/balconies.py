"""The parts of a floor that lie outdoors and that people walk on."""

from collections.abc import Iterator, Sequence

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from services.drafting.attics import Attic
from services.drafting.levels import STANDING
from services.drafting.lines import path, united
from services.drafting.pieces import gaps_of
from services.drafting.solids import opened, polygons
from services.drafting.storeys import Desk, Level

# In mm². A smaller hole in a flat roof is a skylight or a hatch.
_LEAST_STAIR = 2e6


def open_to_people(desk: Desk, levels: Sequence[Level], level: Level, attic: Attic) -> BaseGeometry:
    """Balconies, and whatever else outdoors a door or a stair leads to."""
    upper = next((each for each in levels if each.band.base == level.band.top), None)
    indoors = united([upper.enclosure.rooms if upper else Polygon(), _attic_rooms(level, attic)])
    outdoors, ways = level.outline - indoors, united(_ways_out(desk, level))
    floors = united(slab.plan for slab in level.band.slabs if not slab.is_roof)
    balconies = opened(outdoors - level.enclosure.rooms, 400) & floors if indoors.area else Polygon()
    # A roof's overhang lies between a gable's door and its terrace.
    reach = 1500 if level.roofs else 500
    return united([balconies, *(part for part in polygons(opened(outdoors, 250)) if part.dwithin(ways, reach))])


def _attic_rooms(level: Level, attic: Attic) -> BaseGeometry:
    """All under the roofs, but for what reaches beyond the storey's rooms at a side that no wall closes."""
    rooms, found = level.enclosure.rooms, []
    for roof in level.roofs:
        gables = (side for side in attic.sides[roof.id] if side.name.startswith("gable"))
        open_gables = united(path(side.line) for side in gables if side.is_open)
        beyond = polygons(opened(roof.plan - rooms, 250)) if roof.shape != "hipped" else []
        found.append(roof.plan - united(part for part in beyond if part.dwithin(open_gables, 100)))
    return united(found)


def _ways_out(desk: Desk, level: Level) -> Iterator[BaseGeometry]:
    floor = level.band.top

    def is_passable(bottom: float, top: float) -> bool:
        return bottom < floor + 400 and top > floor + STANDING

    gaps = (gap for wall in desk.house.walls for gap in gaps_of(wall, floor, wall.top))
    yield from (path(gap.edges) for gap in gaps if is_passable(gap.bottom, gap.top))
    yield from (path(bar.line) for bar in desk.house.glazing if is_passable(bar.bottom, bar.top))
    for box, void in level.enclosure.wells:
        if not void and box.area >= _LEAST_STAIR and level.flat_part.covers(well := shapely.box(*box.bounds)):
            yield well
