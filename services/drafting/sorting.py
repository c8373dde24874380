"""Which elements belong to the house, and which stand beside it or cannot be read."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from services.building.geometry import Axes
from services.drafting import reasons, remarks
from services.drafting.journal import Journal
from services.drafting.lines import grown, strip, united
from services.drafting.measure import WallShape
from services.drafting.parts import Bar, House, Slab, Slope, bar_of, on_axes, surfaces_of
from services.drafting.rules import Rules
from services.drafting.solids import OBJECTS, Solid, polygons

# A wall lower than this encloses no room.
TALL = 1500


def sort_out(
    solids: Sequence[Solid], measured: Sequence[WallShape], axes: Axes, rules: Rules, journal: Journal
) -> House:
    walls, surfaces, bars = list[WallShape](), list[Slab | Slope](), list[Bar]()
    objects = list[Solid]()
    legs = defaultdict[str, list[WallShape]](list)
    for leg in measured:
        legs[leg.solid.id].append(leg)
    for solid in solids:
        if rules.role(solid.id) == "left_out":
            journal.assign([solid.id], "left_out", reasons.BY_RULE)
            journal.note(remarks.LEFT_OUT_BY_RULE, [solid.id])
        elif solid.triangles.size and (solid.kind in OBJECTS or _is_block(solid)):
            objects.append(solid)
        elif solid.kind in OBJECTS:
            journal.assign([solid.id], "unread", reasons.NOT_MEASURED)
            journal.note(remarks.OBJECTS_UNREAD, [solid.id])
        elif solid.is_group:
            journal.assign([solid.id], "left_out", reasons.GROUP)
        elif solid.kind in ("beam", "column") and solid.stated("IFC.PartOf") in ("IfcWall", "IfcWallElementedCase"):
            journal.assign([solid.id], "in_wall", reasons.IN_WALL)
        elif solid.id in legs:
            walls += [on_axes(leg, axes) for leg in legs[solid.id]]
        elif solid.kind in ("slab", "roof") and solid.triangles.size:
            surfaces += surfaces_of(solid, axes)
        elif solid.kind != "wall" and solid.triangles.size and (bar := bar_of(solid, axes)):
            bars.append(bar)
        else:
            journal.assign([solid.id], "unread", reasons.NO_SHAPE)
            journal.note(remarks.UNREAD, [solid.id])
    return _largest(walls, surfaces, bars, objects, journal)


def _is_block(solid: Solid) -> bool:
    """A slab that is higher than wide."""
    if solid.kind != "slab":
        return False
    points = solid.triangles.reshape(-1, 3)
    x, y, height = np.ptp(points, axis=0)
    return bool(height > max(x, y))


def _largest(
    walls: list[WallShape], surfaces: list[Slab | Slope], bars: list[Bar], objects: list[Solid], journal: Journal
) -> House:
    """Of the structures that touch no other above the ground, the one with the most wall."""
    tall = [wall for wall in walls if wall.top - wall.base >= TALL]
    ground = min((wall.base for wall in tall), default=0.0) + TALL
    joining = [strip(wall.line, wall.thickness) for wall in tall]
    joining += [part.plan for part in surfaces if isinstance(part, Slope) or part.top > ground]
    joining += [bar.plan for bar in bars if bar.top > ground]
    groups = polygons(united(grown(shape, 600) for shape in joining))
    if not tall:
        return House(walls, [], [], [], [], [], objects)
    main = max(groups, key=lambda group: sum(w.elevation.area for w in tall if group.intersects(w.footprint)))
    # Without floors and roof, inner walls may touch nothing.
    hull = main.convex_hull
    main_parts = united(group for group in groups if hull.contains(group.centroid) or group is main)
    others = united(groups) - main_parts
    apart = {wall.solid.id: wall.footprint for wall in walls if not wall.footprint.intersects(hull)}
    apart |= {part.id: part.plan for part in (*surfaces, *bars) if not part.plan.intersects(hull)}
    detached = [id for id, plan in apart.items() if plan.intersects(others)]
    journal.assign(detached, "detached", reasons.DETACHED)
    journal.assign([id for id in apart if id not in detached], "outside", reasons.OUTSIDE)
    if detached:
        journal.note(remarks.DETACHED, detached)
    kept = [part for part in surfaces if part.plan.intersects(hull)]
    beams, columns, glazing = (
        [bar for bar in bars if bar.solid.kind == kind and bar.id not in apart] for kind in _BARS
    )
    return House(
        [wall for wall in walls if wall.solid.id not in apart],
        [part for part in kept if isinstance(part, Slab)],
        [part for part in kept if isinstance(part, Slope)],
        beams,
        columns,
        glazing,
        objects,
    )


_BARS = ("beam", "column", "curtain_wall")
