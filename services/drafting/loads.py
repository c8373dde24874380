"""Which of the project's area loads each floor and roof gets."""

from collections import defaultdict
from collections.abc import Sequence
from math import cos, radians

import shapely
from shapely.geometry.base import BaseGeometry

from schemas.base import Category
from schemas.plan import AreaLoad
from services.building.geometry import Point
from services.drafting import reasons, remarks
from services.drafting.attics import Attic
from services.drafting.balconies import open_to_people
from services.drafting.levels import NEAR_LEVEL
from services.drafting.lines import grown, path, united
from services.drafting.parts import Slab
from services.drafting.roofs import Fit
from services.drafting.solids import opened
from services.drafting.storeys import Desk, Level

# From a floor to the top of a ridge under which one can stand.
_HEADROOM = 2300
# In mm². A larger slab between two floors is a split level.
_LANDING = 6e6
# A slab higher above an attic's floor hangs from the rafters.
_COLLAR = 1500


def floor_loads(desk: Desk, levels: Sequence[Level], level: Level, attic: Attic, has_flat_roof: bool) -> list[AreaLoad]:
    """A floor has one set of loads, so each category takes the largest of its uses."""
    band, flat = level.band, level.flat_part
    names = ["floor"] if level.above.area else []
    if level.roofs and any(not slab.is_roof for slab in band.slabs):
        names.append("floor" if _may_be_lived_in(levels, level, attic) else "attic_floor")
    elif level.roofs or has_flat_roof:
        names.append("ceiling")
    if flat.area > 1e6 and not has_flat_roof:
        names.append("flat_roof")
    walls = [id for wall in level.walls if wall.bears and path(wall.line).dwithin(flat, 100) for id in wall.ids]
    uncovered = opened(flat - grown(desk.house.roofing(band.slabs), 600), 400)
    if uncovered.area > 1e6:
        desk.journal.note(remarks.NO_ROOF, walls, storey=band.id, area=uncovered.area / 1e6)
    balcony = open_to_people(desk, levels, level, attic)
    decks = [slab.id for slab in band.slabs if (slab.plan & balcony).area > 1e6]
    if decks and desk.project.loads.balcony:
        names.append("balcony")
    elif decks:
        desk.journal.note(remarks.BALCONY, decks, storey=band.id, area=balcony.area / 1e6)
    names = list(dict.fromkeys(names)) or ["flat_roof"]
    elements = desk.journal.sources[band.id] or [id for wall in level.walls if wall.is_outer for id in wall.ids]
    desk.journal.note(remarks.FLOOR_LOADS, elements, storey=band.id, names=", ".join(names))
    largest = defaultdict[Category, float](float)
    for name in names:
        for category, load in _by_category(getattr(desk.project.loads, name)).items():
            largest[category] = max(largest[category], load)
    largest["permanent"] += attic.light_walls / level.outline.area * desk.project.loads.light_wall_kn_per_m2
    for slab in _galleries(desk, level):
        desk.journal.assign([slab.id], "floor", reasons.GALLERY.fill(storey=band.id))
        desk.journal.note(remarks.GALLERY, [slab.id], storey=band.id)
        for category, load in _by_category(desk.project.loads.floor).items():
            largest[category] += load * slab.plan.area / level.outline.area
    return _listed(largest)


def is_small_and_inside(slab: Slab, plan: BaseGeometry) -> bool:
    return slab.plan.area / 2 < (slab.plan & plan).area and slab.plan.area < _LANDING


def _galleries(desk: Desk, level: Level) -> list[Slab]:
    """Small slabs between the floors, but for the landings under a stair well, which has their weight."""
    band, wells = level.band, united(shapely.box(*box.bounds) for box, void in level.enclosure.wells if not void)
    highest = band.top + _COLLAR if level.roofs and not level.above.area else band.top
    between = (s for s in desk.house.slabs if band.base + NEAR_LEVEL < s.top <= highest and s not in band.slabs)
    small = (slab for slab in between if not slab.is_roof and is_small_and_inside(slab, level.outline))
    return [slab for slab in small if (slab.plan - grown(wells, 300)).area > slab.plan.area / 2]


def _may_be_lived_in(levels: Sequence[Level], level: Level, attic: Attic) -> bool:
    """Unless it is low, or empty with no stair to it. A model that shows no stair well at all says nothing."""
    peak = max(fit.height(at) for fit in level.roofs for at in (fit.box.centre, *fit.box))
    is_cut_off = not level.enclosure.wells and any(each.enclosure.wells for each in levels)
    return peak - level.band.top > _HEADROOM and (attic.light_walls > 0 or not is_cut_off)


def roof_loads(desk: Desk, level: Level, fit: Fit) -> list[AreaLoad]:
    """With those of a collar floor, which hangs from the rafters."""
    loads = _by_category(desk.project.loads.pitched_roof)
    for slab in desk.house.slabs:
        share = (slab.plan & fit.plan).area / fit.box.area
        is_under = share and slab.top < fit.height(Point(*(slab.plan & fit.plan).centroid.coords[0])) + 300
        if is_under and slab.top > level.band.top + _COLLAR and share * fit.box.area > slab.plan.area / 2:
            desk.journal.assign([slab.id], "roof", reasons.COLLAR_FLOOR.fill(id=fit.id))
            desk.journal.note(remarks.COLLAR_FLOOR, [slab.id], id=fit.id)
            for category, load in _by_category(desk.project.loads.ceiling).items():
                loads[category] += load * share * (cos(radians(fit.pitch)) if category == "permanent" else 1)
    return _listed(loads)


def _by_category(loads: Sequence[AreaLoad]) -> dict[Category, float]:
    sums = defaultdict[Category, float](float)
    for load in loads:
        sums[load.category] += load.load_kn_per_m2
    return sums


def _listed(loads: dict[Category, float]) -> list[AreaLoad]:
    return [AreaLoad(category=category, load_kn_per_m2=round(load, 4)) for category, load in loads.items()]
