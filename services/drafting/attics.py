"""What stands above a storey's floor without being a storey: gables, knee walls, attic walls and parapets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import shapely
from shapely.geometry.base import BaseGeometry

from services.building.geometry import AXES, Stretch, without
from services.drafting import reasons, remarks
from services.drafting.lines import extent_on, grown, path
from services.drafting.measure import WallShape
from services.drafting.parts import Bar
from services.drafting.pieces import Gap, gaps_of
from services.drafting.roofs import Fit
from services.drafting.storeys import Desk, Level

# A wall may rise this far above a roof or a floor as a mere upstand.
UPSTAND = 500


@dataclass(slots=True)
class Side:
    """Of a roof, with the model's walls that stand on it."""

    name: str
    line: Stretch
    walls: list[WallShape] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)

    @property
    def is_open(self) -> bool:
        bare = without((0, self.line.length), (extent_on(self.line, wall.line) for wall in self.walls))
        return sum(last - first for first, last in bare) > max(0.2 * self.line.length, 1000)


@dataclass(slots=True)
class Attic:
    sides: dict[str, list[Side]]
    # The face area of the walls whose weight is spread over the floor.
    light_walls: float = 0.0
    parapet: float = 0.0


def sort_attic(desk: Desk, level: Level, higher: Sequence[Level]) -> Attic:
    journal, floor = desk.journal, level.band.top
    attic = Attic({roof.id: list(_sides(roof)) for roof in level.roofs})
    taken = {wall for upper in higher for piece in upper.walls for wall in piece.walls}
    within, covered = grown(level.outline, 250), grown(level.above, 250)
    for wall in desk.house.walls:
        face = wall.elevation & shapely.box(0, floor, wall.line.length, max(wall.top, floor))
        line, id = path(wall.line), [wall.solid.id]
        is_here = (line & within).length > line.length / 2 and (line & covered).length < 0.9 * line.length
        if wall in taken or not is_here or wall.top < floor + 20 or not wall.is_straight:
            continue
        roofs = [roof for roof in level.roofs if line.intersects(grown(roof.plan, 200))]
        if roofs and _rises_above(wall, face, roofs):
            journal.note(remarks.WALL_NOT_DRAFTED, id)
        if _put_on_sides(desk, wall, roofs, attic, floor):
            continue
        height = wall.top - floor
        if height < 300 and (roofs or higher):
            journal.assign(id, "left_out", reasons.LOW_STRIP)
            continue
        attic.light_walls += face.area
        journal.note(remarks.SPREAD_WEIGHT, id, storey=level.band.id)
        if roofs:
            journal.assign(id, "partition", reasons.IN_ATTIC)
        else:
            journal.assign(id, "parapet", reasons.PARAPET)
            attic.parapet = max(attic.parapet, height)
            # The building knows a parapet only on its top floor.
            if higher and height > UPSTAND:
                journal.note(remarks.WALL_NOT_DRAFTED, id)
    for bar in desk.house.glazing:
        ceiling = higher[0].band.top if higher else bar.top
        attic.light_walls += (path(bar.line) & within).length * (height := _part_over(bar, floor, ceiling))
        if height:
            journal.note(remarks.SPREAD_WEIGHT, [bar.id], storey=level.band.id)
    # A flat roof that lies over a ceiling shows the wind as much as a parapet.
    lid = max((slab.top - floor for slab in level.band.slabs if slab.is_roof), default=0.0)
    if lid > 100 and not level.roofs:
        attic.parapet = max(attic.parapet, lid)
    return attic


def _part_over(bar: Bar, floor: float, ceiling: float) -> float:
    height = min(bar.top, ceiling) - max(bar.bottom, floor)
    return height if height > 300 else 0.0


def _sides(roof: Fit) -> Iterator[Side]:
    for axis in AXES:
        for number, line in enumerate(roof.sides(axis), start=1):
            yield Side(f"{'knee' if axis == roof.ridge_along else 'gable'}_{number}", line)


def _put_on_sides(desk: Desk, wall: WallShape, roofs: Sequence[Fit], attic: Attic, floor: float) -> bool:
    placed = False
    for roof in roofs:
        for side in attic.sides[roof.id]:
            shared = wall.line.shared_with(side.line, wall.thickness / 2 + 350)
            if shared and shared[1] - shared[0] > min(wall.line.length, side.line.length) / 3:
                is_gable = side.name.startswith("gable") and roof.shape != "hipped"
                reason = (reasons.GABLE if is_gable else reasons.KNEE_WALL).fill(id=roof.id)
                desk.journal.assign([wall.solid.id], "gable" if is_gable else "knee_wall", reason)
                gaps = [g for g in gaps_of(wall, floor, wall.top) if side.line.distance(g.edges.middle) < 1000]
                if gaps and not is_gable:
                    desk.journal.note(remarks.ATTIC_OPENING, [wall.solid.id])
                side.walls.append(wall)
                side.gaps += gaps if is_gable else []
                placed = True
    return placed


def _rises_above(wall: WallShape, face: BaseGeometry, roofs: Sequence[Fit]) -> bool:
    corners = ((wall.line.at(x), z) for x, z in shapely.get_coordinates(face).tolist())
    return any(z > max(max(roof.height(at), roof.eaves) for roof in roofs) + UPSTAND for at, z in corners)
