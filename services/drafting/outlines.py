"""Each storey's facade, and the openings in the floor on top of it."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from services.building.geometry import Point, Rectangle
from services.drafting import reasons, remarks
from services.drafting.journal import Journal
from services.drafting.levels import NEAR_LEVEL, STANDING, Band
from services.drafting.lines import grown, path, strip, united
from services.drafting.measure import WallShape
from services.drafting.parts import House
from services.drafting.solids import closed, filled, opened, polygons

# In mm². No stair needs more.
_GALLERY = 12e6
_FINISH = 80


class Well(NamedTuple):
    box: Rectangle
    void: bool


class Enclosure(NamedTuple):
    outline: Polygon
    # What the walls enclose. A balcony, or the storey above, may reach beyond it.
    rooms: BaseGeometry
    wells: Sequence[Well]


def enclose(house: House, band: Band, above: BaseGeometry, journal: Journal) -> Enclosure | None:
    """`above` is the outline of the next storey, which this one's floor must reach."""
    walls = [wall for wall in house.walls if band.holds(wall)]
    glazing = [bar.plan for bar in house.glazing if bar.bottom < band.base + STANDING < bar.top]
    bodies = united(
        [*glazing, *(wall.footprint | strip(wall.line, wall.thickness) for wall in walls if wall.is_straight)]
    )
    bodies |= united(wall.footprint for wall in walls if not wall.is_straight)
    rooms = _solid(bodies)
    floors = united(slab.plan for slab in band.slabs if not slab.is_roof)
    shape = _solid(united([bodies, floors, above]))
    # A flat roof's short overhang is an edge of the floor.
    lids = united(slab.plan for slab in band.slabs if slab.is_roof)
    shape = _solid(shape | lids) if grown(shape, 251).covers(lids) else shape
    shape = _completed(shape, bodies, house, band, walls, journal)
    if shape.area < 4e6:
        return None
    outline = _tidied(polygons(shape)[0])
    inside = [slab.id for slab in band.slabs if (slab.plan & outline).area > slab.plan.area / 4]
    journal.assign(inside, "floor", reasons.FLOOR.fill(storey=band.id))
    slabs = united(slab.plan for slab in band.slabs)
    # A slab may end at a wall or a beam that passes through the floor.
    passing = [wall.footprint for wall in house.walls if wall.base <= band.top + 100 and wall.top > band.top + STANDING]
    passing += [beam.plan for beam in house.beams if beam.bottom < band.top < beam.top + 100]
    wells = list(_wells(outline, slabs - _lined_holes(band), united([bodies, *passing]), band, journal))
    bare = opened(outline - slabs - bodies - united(shapely.box(*well.box.bounds) for well in wells), 500)
    if bare.area > 2e6:
        around = (wall.solid.id for wall in walls if wall.footprint.dwithin(bare, 100))
        journal.note(remarks.NO_SLAB, around, storey=band.id, area=bare.area / 1e6, level=band.top)
    return Enclosure(outline, united(polygons(rooms & outline)), wells)


def under_roofs(
    enclosure: Enclosure, roofs: Sequence[Polygon], house: House, band: Band, journal: Journal
) -> Enclosure:
    """Where a roof goes on over a porch, so does the floor that it rests on."""
    outline = enclosure.outline
    for porch in polygons(opened(united(roofs) - outline, 200)):
        if (porch & house.roofing([])).area > 0.9 * porch.area:
            outline = _tidied(polygons(filled(closed(outline | porch, 10)))[0])
            over = (slope.id for slope in house.slopes if (slope.plan & porch).area)
            journal.note(remarks.NO_SLAB, over, storey=band.id, area=porch.area / 1e6, level=band.top)
    return enclosure._replace(outline=outline)


def _solid(shape: BaseGeometry) -> BaseGeometry:
    """Without holes, and without the walls that stick out of it."""
    whole = filled(closed(shape, 100))
    return opened(whole, 400) & whole


def _completed(
    shape: BaseGeometry, bodies: BaseGeometry, house: House, band: Band, walls: Sequence[WallShape], journal: Journal
) -> BaseGeometry:
    """Where the walls form no ring, beams close it, or short bridges, or the roof."""
    beams = united(beam.plan for beam in house.beams if -NEAR_LEVEL <= beam.top - band.top <= 100)
    roofs = house.roofing(slab for slab in band.slabs if slab.is_roof)
    cover = grown(united([roofs, shape, beams.convex_hull]), -100)
    lines = [path(wall.line) for wall in walls if cover.is_empty or cover.dwithin(shapely.Point(wall.line.middle), 400)]
    total = sum(line.length for line in lines) or 1.0

    def held(candidate: BaseGeometry) -> float:
        largest = grown(next(iter(polygons(candidate)), Polygon()), 200)
        return sum((line & largest).length for line in lines) / total

    hull = bodies.convex_hull
    for addition, enough in ((beams, 0.97), (closed(bodies, 1500), 0.97), (roofs & hull, 0.9), (hull, 0.6)):
        if held(shape) < enough and held(wider := _solid(united([shape, bodies, addition]))) > held(shape) + 0.01:
            shape = wider
            journal.note(remarks.OPEN_RING, (wall.solid.id for wall in walls), storey=band.id)
    return shape


def _tidied(shape: Polygon) -> Polygon:
    """Without the small steps that walls of different thickness leave."""
    corners = np.array(polygons(closed(shape, 150).simplify(25))[0].exterior.coords)
    middle = shape.centroid.coords[0]
    for axis in (0, 1):
        groups: list[list[float]] = []
        for value in sorted(corners[:, axis].tolist()):
            if not groups or value - groups[-1][0] > 60:
                groups.append([])
            groups[-1].append(value)
        outermost = {value: max(group, key=lambda v: abs(v - middle[axis])) for group in groups for value in group}
        corners[:, axis] = [outermost[value] for value in corners[:, axis].tolist()]
    tidy, tolerance = polygons(Polygon(corners).buffer(0))[0], 1.0
    while len((simple := tidy.simplify(tolerance)).exterior.coords) > 100:  # type: ignore[attr-defined]
        tolerance *= 2
    return polygons(simple)[0]


def _lined_holes(band: Band) -> BaseGeometry:
    """A finish or a ceiling that is drawn across a hole in the floor does not close it."""
    floors = united(slab.plan for slab in band.slabs if slab.top - slab.bottom > _FINISH)
    return filled(floors) - floors


def _wells(outline: Polygon, slabs: BaseGeometry, bodies: BaseGeometry, band: Band, journal: Journal) -> Iterator[Well]:
    """Holes in a slab and notches between slabs alike."""
    if slabs.area < 0.3 * outline.area:
        return
    among, taken = grown(slabs.envelope, 100), united([])
    for hole in polygons(opened(grown(outline, -100) - slabs - bodies, 200)):
        if (hole & among).area < 0.9 * hole.area:
            continue
        is_void, rest = hole.area > _GALLERY, hole - taken
        around = [slab.id for slab in band.slabs if slab.plan.dwithin(hole, 600)]
        journal.note(remarks.VOID if is_void else remarks.STAIR_WELL, around, storey=band.id, area=hole.area / 1e6)
        while rest.area > 0.1 * hole.area:
            arm = polygons(rest)[0]
            snug = arm.area > 0.7 * arm.envelope.area and (outline - taken).covers(grown(arm.envelope, -0.5))
            box = box_of(arm) if snug else largest_box(arm)
            if box is None or min(box.size("x"), box.size("y")) < 300:
                break
            yield Well(box, is_void)
            taken |= shapely.box(*box.bounds)
            rest = opened(rest - taken, 150)


def box_of(shape: BaseGeometry) -> Rectangle:
    x_low, y_low, x_high, y_high = shape.bounds
    return Rectangle(Point(x_low, y_low), Point(x_high, y_high))


def largest_box(shape: BaseGeometry) -> Rectangle | None:
    """Inside the shape, with its sides through corners of it."""
    corners = shapely.get_coordinates(shape.simplify(0.4))
    xs, ys = (np.unique(np.round(corners[:, axis], 1))[:60] for axis in (0, 1))
    roomy = shape.buffer(0.5)
    cells = np.array([[roomy.covers(shapely.box(a, c, b, d)) for c, d in pairwise(ys)] for a, b in pairwise(xs)])
    boxes = []
    for first, last in combinations(range(len(xs)), 2):
        start = 0
        for index, is_inside in enumerate(np.append(cells[first:last].all(axis=0), False)):
            if not is_inside:
                boxes.append(
                    Rectangle(Point(xs[first].item(), ys[start].item()), Point(xs[last].item(), ys[index].item()))
                )
                start = index + 1
    return max((box for box in boxes if box.area), key=lambda box: box.area, default=None)
