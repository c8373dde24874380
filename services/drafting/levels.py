"""The storeys, from the heights of slabs and walls. The model's own storeys give only their names."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from schemas.ifc_project import IfcProject
from services.drafting import reasons, remarks
from services.drafting.journal import Journal
from services.drafting.lines import united
from services.drafting.measure import WallShape
from services.drafting.parts import House, Slab
from services.drafting.rules import Rules
from services.drafting.sorting import TALL

# A wall that reaches this far above a floor stands in its storey, and levels nearer than this are one.
STANDING = 1800
# A slab or a wall's foot this near to a level belongs to it.
NEAR_LEVEL = 600
# A floor this near to height 0 is the ground floor.
_NEAR_GROUND = 1200
# Weighs a length of wall against an area of slab.
_ROOM_DEPTH = 3000
_CELLAR = re.compile(r"cellar|basement|keller|untergescho|souterrain|sous-sol|kelder|\bug\b", re.IGNORECASE)


class Band(NamedTuple):
    """A storey's heights in the model, from floor to floor."""

    id: str
    base: float
    top: float
    # Those of the floor on top; the model may have none.
    slabs: Sequence[Slab]
    # Where the walls end under that floor.
    ceiling: float

    def holds(self, wall: WallShape) -> bool:
        return _stands(wall, self.base)


def find_bands(
    house: House, names: Sequence[tuple[float, str]], project: IfcProject, rules: Rules, journal: Journal
) -> list[Band]:
    levels = _above_base(_levels(house), house, names, project, rules, journal)
    bands: list[Band] = []
    for index, base in enumerate(levels):
        standing = [wall for wall in house.walls if _stands(wall, base)]
        if len(standing) < 3 or _is_attic(house, standing, base):
            break
        top = levels[index + 1] if index + 1 < len(levels) else _usual_top(standing, base)
        slabs = [slab for slab in house.slabs if abs(slab.top - top) <= NEAR_LEVEL]
        name = _name(names, base)[:80] or f"storey_{index + 1}"
        id = journal.name(name, (slab.id for slab in slabs))
        largest = max((slab for slab in _main_slabs(house) if slab in slabs), key=_bulk, default=None)
        ceiling = min(max(largest.bottom, top - NEAR_LEVEL), top) if largest else top
        bands.append(Band(id, base, top, slabs, ceiling))
    if bands:
        ground = bands[0].base
        below = [wall.solid.id for wall in house.walls if wall.top <= ground + 300]
        below += [slab.id for slab in house.slabs if slab.top <= ground + NEAR_LEVEL]
        below += [bar.id for bar in (*house.beams, *house.columns) if bar.top <= ground + 300]
        journal.assign(below, "base", reasons.BELOW_BASE.fill(level=ground))
        if project.base_level_mm is None and ground > _NEAR_GROUND and (stilts := _stilts(house, ground)):
            journal.note(remarks.STILTS, stilts, level=ground)
    return bands


def _stilts(house: House, base: float) -> list[str]:
    """Columns of a storey's height under the base, with no cellar around them."""
    cellar = united(wall.footprint for wall in house.walls if wall.base < base - TALL).convex_hull
    tall = (column for column in house.columns if column.bottom < base - TALL and column.top <= base + 300)
    return [column.id for column in tall if not column.plan.intersects(cellar)]


def _stands(wall: WallShape, level: float) -> bool:
    return wall.base <= level + STANDING / 2 and wall.top >= level + STANDING


def _bulk(slab: Slab) -> float:
    """A finish on a floor counts for little."""
    return slab.plan.area * min(max(slab.top - slab.bottom, 10), 150) / 150


def _main_slabs(house: House) -> list[Slab]:
    """The flat roof of an annex sets no level for the house."""
    sloping = house.roofing([]).area
    return [slab for slab in house.slabs if not slab.is_roof or slab.plan.area >= sloping / 2]


def _levels(house: House) -> list[float]:
    tall = [wall for wall in house.walls if wall.top - wall.base >= TALL]
    slabs = _main_slabs(house)

    def weight(level: float) -> float:
        exactly = sum(wall.line.length for wall in tall if abs(wall.base - level) < 20)
        slab = sum(_bulk(s) for s in slabs if abs(s.top - level) < 20)
        # A wall may begin beside a slab, but one raised wall does not lift the floor under the others.
        standing = sum(wall.line.length for wall in tall if (-500 if slab else -300) <= wall.base - level <= 300)
        return _ROOM_DEPTH * (standing + exactly / 100) + slab / 4

    heights = {round(z, 1) for z in (*(slab.top for slab in slabs), *(wall.base for wall in tall))}
    weights = {level: weight(level) for level in sorted(heights)}
    levels: list[float] = []
    for level in sorted(weights, key=lambda level: -weights[level]):
        is_floor = sum(_bulk(s) for s in slabs if abs(s.top - level) < 20) > 0.2 * max(map(_bulk, slabs), default=0)
        if (is_floor or weights[level] > 0.1 * max(weights.values())) and all(
            abs(level - z) > STANDING for z in levels
        ):
            levels.append(level)
    return sorted(levels)


def _above_base(
    levels: list[float],
    house: House,
    names: Sequence[tuple[float, str]],
    project: IfcProject,
    rules: Rules,
    journal: Journal,
) -> list[float]:
    if project.base_level_mm is not None:
        return [project.base_level_mm, *(level for level in levels if level > project.base_level_mm + STANDING)]
    ground = next((level for level in levels if abs(level) <= _NEAR_GROUND), None)
    while len(levels) > 1:
        walls = [wall for wall in house.walls if _stands(wall, levels[0])]
        massive = sum(wall.line.length for wall in walls if rules.role(wall.solid.id) == "base")
        is_sunk = ground is not None and levels[0] < ground
        standing = [wall.solid.id for wall in walls]
        standing += [c.id for c in house.columns if c.bottom < levels[0] + STANDING < c.top + NEAR_LEVEL]
        if standing and massive <= sum(wall.line.length for wall in walls) / 2:
            if not (is_sunk or _CELLAR.search(_name(names, levels[0]))):
                break
            journal.note(remarks.CELLAR, standing, level=levels[1])
        levels = levels[1:]
    return levels


def _name(names: Sequence[tuple[float, str]], level: float) -> str:
    """Nothing where the model has several storeys at that height."""
    near = sorted((abs(height - level), name) for height, name in names if abs(height - level) <= NEAR_LEVEL)
    return near[0][1] if near and (len(near) == 1 or near[1][0] > near[0][0] + 1) else ""


def _is_attic(house: House, standing: Sequence[WallShape], level: float) -> bool:
    """Most of it lies under slopes that come down below head height."""
    room = united(wall.footprint for wall in standing).convex_hull
    low = (
        s.plan for s in house.slopes if level - 1500 < min(s.heights_over(room), default=level - 1500) < level + 2000
    )
    return (room - united(low)).area < max(0.3 * room.area, 4e6)


def _usual_top(standing: Sequence[WallShape], base: float) -> float:
    """The greatest height at which much wall ends level. Gables say nothing about it."""
    level = [wall for wall in standing if wall.elevation.area > 0.97 * wall.line.length * (wall.top - wall.base)]
    tops = {wall.top for wall in level} or {wall.base + wall.elevation.area / wall.line.length for wall in standing}

    lengths = {top: sum(wall.line.length for wall in level if -20 <= wall.top - top <= 1) for top in tops}
    return round(max(base + STANDING, *(top for top in tops if lengths[top] >= 0.4 * max(lengths.values()))), 1)
