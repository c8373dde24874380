"""Each storey's walls, beams and joists, such that every load has a way down."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from schemas.ifc_project import IfcProject
from schemas.plan import Axis
from schemas.wall import Opening
from services.building.geometry import AXES, Point, Stretch
from services.building.outline import WALL_THICKNESS
from services.building.plan.supports import OVERHANG
from services.drafting import joints, joists, reasons, remarks, uses
from services.drafting.journal import Journal
from services.drafting.levels import NEAR_LEVEL, STANDING, Band
from services.drafting.lines import edges, grown, part, path, united
from services.drafting.openings import framed
from services.drafting.outlines import Enclosure, enclose, under_roofs
from services.drafting.parts import Bar, House
from services.drafting.pieces import Gap, Piece, cut_pieces, mark_linings
from services.drafting.roofs import Fit, fit_roofs
from services.drafting.rules import Rules
from services.drafting.solids import opened
from services.drafting.supports import Framing, bare_stretches

# From a facade to the axis of a guessed beam behind it.
_INSET = 150
# A lintel needs this much of its span as depth.
_LINTEL_DEPTH = 1 / 10


class Desk(NamedTuple):
    """What every stage works with."""

    house: House
    project: IfcProject
    rules: Rules
    journal: Journal


@dataclass(slots=True, eq=False)
class Level:
    band: Band
    enclosure: Enclosure
    # The outline of the next storey.
    above: BaseGeometry
    roofs: Sequence[Fit]
    walls: list[Piece] = field(default_factory=list)
    beams: list[Bar] = field(default_factory=list)
    joists: list[Bar] = field(default_factory=list)

    @property
    def outline(self) -> Polygon:
        return self.enclosure.outline

    @property
    def flat_part(self) -> BaseGeometry:
        """What neither a storey nor a pitched roof covers."""
        return opened(self.outline - self.above - united(roof.plan for roof in self.roofs), 400)

    @property
    def carriers(self) -> list[tuple[Stretch, float]]:
        return [(wall.line, wall.depth) for wall in self.walls if wall.bears] + [(b.line, b.width) for b in self.beams]


def height_at(point: Point, levels: Sequence[Level]) -> float:
    """Of the drafted house."""
    here = shapely.Point(point)
    heights = [level.band.top for level in levels if level.outline.dwithin(here, 500)]
    heights += [roof.height(point) for level in levels for roof in level.roofs if roof.plan.dwithin(here, 500)]
    return max(heights, default=levels[0].band.top)


def shape_levels(desk: Desk, bands: Sequence[Band]) -> list[Level]:
    """From the top down, since a floor reaches under the storey above."""
    levels, slopes, above = list[Level](), list(desk.house.slopes), Polygon()
    for band in reversed(bands):
        enclosure = enclose(desk.house, band, above, desk.journal)
        if enclosure:
            roofs = fit_roofs(slopes, band, enclosure.outline, above, desk.journal)
            enclosure = under_roofs(enclosure, [roof.plan for roof in roofs], desk.house, band, desk.journal)
            levels.insert(0, Level(band, enclosure, above, roofs))
            above = enclosure.outline
    return levels


def raise_walls(desk: Desk, level: Level, below: Level | None) -> None:
    house, project, rules, journal = desk
    band, inside = level.band, grown(level.outline, -10)
    walls = [wall for wall in house.walls if wall.is_straight and rules.role(wall.solid.id) != "base"]
    pieces = cut_pieces(walls, house, band, level.outline, journal)
    uses.first_uses(pieces, band, level.enclosure, rules, journal)
    level.walls = mark_linings(pieces, journal)
    for piece in level.walls:
        uses.give_frame(piece, level.above, project, rules, journal)
    beams = [
        beam
        for beam in house.beams
        if band.ceiling - NEAR_LEVEL <= beam.top <= band.top + 100
        and beam.bottom > band.base + STANDING - 100
        and (path(beam.line) & inside).length > beam.line.length / 2
    ]
    level.joists = joists.modelled_joists(beams)
    level.beams = [beam for beam in beams if beam not in level.joists]
    journal.assign((joist.id for joist in level.joists), "joist", reasons.JOIST)
    if below:
        joints.stack(level.walls, below.carriers, journal)
        _unload_hanging(desk, level, below)
        _note_fins(level, journal)
    joints.join(level.walls, rules.frames, journal)


def _note_fins(level: Level, journal: Journal) -> None:
    """Where an upper wall runs on beyond its storey, only the house can hold it."""
    within = grown(level.outline, 250)
    for wall in (wall for piece in level.walls for wall in piece.walls):
        if wall.base > level.band.base - NEAR_LEVEL and (path(wall.line) - within).length > 600:
            journal.note(remarks.WALL_NOT_DRAFTED, [wall.solid.id])


def _unload_hanging(desk: Desk, level: Level, below: Level) -> None:
    """An inner wall with little under it is a partition, unless the floor above cannot do without it."""
    hanging = [
        wall
        for wall in level.walls
        if wall.bears
        and not wall.is_outer
        and not uses.lies_along(wall, level.above)
        and not desk.rules.role(wall.ids[0])
        and sum(b - a for a, b in bare_stretches(wall.line, below.carriers, None, OVERHANG)) > wall.line.length / 2
    ]

    def spans(dropped: Sequence[Piece]) -> list[float]:
        lines = [line for line, _ in level.carriers if all(line is not wall.line for wall in dropped)]
        return joists.spans(
            level.outline, lines, desk.project.joists_along or joists.shortest_way(level.outline, lines)
        )

    longest = desk.project.timber.longest_span_mm
    while hanging and (excess := sum(span for span in spans(hanging) if span > longest)):
        left = {w: sum(s for s in spans([o for o in hanging if o is not w]) if s > longest) for w in hanging[:30]}
        best = min(left, key=lambda wall: left[wall])
        if left[best] > 0.9 * excess:
            break
        hanging.remove(best)
        desk.journal.assign(best.ids, "bracing", reasons.NEEDED)
    for wall in hanging:
        uses.demote(wall, reasons.ON_JOISTS, desk.journal)


def needs_rigid_floors(levels: Sequence[Level]) -> bool:
    for level in levels:
        bracing = [wall for wall in level.walls if wall.use == "bracing" and wall.line.length >= 700]
        if any(wall.is_outer and is_skew(wall) and wall.line.length > 3000 for wall in bracing):
            return True
        for axis in AXES:
            lines = [wall.line.middle.across(axis) for wall in bracing if wall.line.runs_along(axis)]
            if not lines or max(lines) - min(lines) <= WALL_THICKNESS:
                return True
    return False


def is_skew(wall: Piece) -> bool:
    return not any(map(wall.line.runs_along, AXES))


def openings_of(
    desk: Desk, gaps: list[Gap], line: Stretch, base: float, height: float, name: str, ids: list[str]
) -> list[Opening]:
    openings, merged = framed(gaps, line, base, height, desk.rules.jambs[name])
    if merged:
        desk.journal.note(remarks.MERGED_OPENINGS, ids)
    return openings


def frame_floors(desk: Desk, levels: Sequence[Level]) -> list[Framing]:
    """From the top down, since a guessed post needs a support in its turn."""
    framings: list[Framing] = []
    for level, upper in zip(reversed(levels), (None, *reversed(levels)), strict=False):
        framing = _under_floor(desk, level)
        for wall in sorted(upper.walls if upper else (), key=lambda wall: (not wall.is_outer, -wall.line.length)):
            if wall.bears:
                framing.under_wall(wall)
        for post in framings[0].posts if framings else ():
            framing.under_point(post.at, desk.journal.sources[post.id], post.span)
        framing.finish()
        framings.insert(0, framing)
    return framings


def _under_floor(desk: Desk, level: Level) -> Framing:
    house, project, _, journal = desk
    band, middle = level.band, level.band.base + STANDING
    columns = [c for c in house.columns if c.bottom < middle - 900 and c.top > middle and c.line.length < 1000]
    framing = Framing(level.outline, level.walls, columns, project.timber, journal)
    for beam in sorted(level.beams, key=lambda beam: (round(beam.bottom - beam.top), -beam.line.length)):
        if framing.take(beam):
            journal.assign([beam.id], "beam", reasons.BEAM.fill(storey=band.id))
        else:
            journal.assign([beam.id], "in_wall", reasons.IN_WALL)
    slabs = journal.sources[band.id]
    for edge in sorted(edges(grown(level.outline, -_INSET)), key=lambda edge: -edge.length):
        beside = [id for wall in level.walls if path(wall.line).dwithin(path(edge), 300) for id in wall.ids]
        if edge.length > 400:
            framing.under_edge(edge, reasons.FOR_EDGE, slabs or beside, 400)
    for roof in level.roofs:
        for side in (side for axis in AXES for side in roof.sides(axis, _INSET)):
            framing.under_edge(side, reasons.FOR_ROOF, journal.sources[roof.id], project.timber.longest_span_mm / 2)
    for wall in (wall for wall in level.walls if wall.bears):
        height = wall.height_in(band)
        openings = openings_of(desk, wall.gaps, wall.line, band.base, height, wall.frame, wall.ids)
        for opening in sorted(openings, key=lambda opening: -opening.width_mm):
            room = height - opening.sill_mm - opening.height_mm
            if opening.width_mm > 400 and room < max(_LINTEL_DEPTH * opening.width_mm, 80):
                framing.over_opening(part(wall.line, opening.x_mm, opening.x_mm + opening.width_mm), wall.ids)
    return framing


def joists_along(desk: Desk, level: Level, framing: Framing) -> Axis:
    """As the project says, or the model's joists run, or else the shortest way."""
    lines = [line for line, _ in framing.carriers]
    modelled = {axis: sum(bar.line.length for bar in level.joists if bar.line.runs_along(axis)) for axis in AXES}
    axis = max(AXES, key=lambda axis: modelled[axis])
    axis = desk.project.joists_along or (axis if modelled[axis] else joists.shortest_way(level.outline, lines))
    if not desk.project.joists_along:
        elements = desk.journal.sources[level.band.id] or [id for wall in level.walls if wall.bears for id in wall.ids]
        span = max(joists.spans(level.outline, lines, axis))
        desk.journal.note(remarks.JOISTS, elements, storey=level.band.id, axis=axis, span=span)
    return axis
