"""Writes the roofs of a request, with the openings of their gables."""

from collections.abc import Iterator, Sequence

from schemas.roof import Roof
from schemas.wall import Opening
from services.building.geometry import Axes
from services.building.outline import EDGE
from services.drafting import remarks
from services.drafting.attics import Side
from services.drafting.lines import grown, part, plan_point, united
from services.drafting.loads import roof_loads
from services.drafting.outlines import box_of
from services.drafting.roofs import Fit
from services.drafting.solids import opened
from services.drafting.storeys import Desk, Level, openings_of
from services.drafting.supports import Framing


def flat_roof(desk: Desk, axes: Axes, level: Level) -> Iterator[Roof]:
    """A floor that nothing covers is a flat roof already. Only an overhang needs more."""
    flat, slabs = level.flat_part, [slab for slab in level.band.slabs if slab.is_roof]
    beyond = opened(united(slab.plan for slab in slabs) - level.outline, 30)
    if beyond.is_empty:
        return
    overhang = next((reach for reach in range(250, 3001, 50) if grown(flat, reach + 1).covers(beyond)), None)
    if overhang and flat.area > 0.95 * flat.envelope.area and not level.above.area and not level.roofs:
        box = box_of(flat)
        yield Roof(
            id=desk.journal.name("roof", (slab.id for slab in slabs)),
            storey=level.band.id,
            shape="flat",
            corner=plan_point(axes, box.low),
            opposite_corner=plan_point(axes, box.high),
            overhang_mm=overhang,
            loads=desk.project.loads.flat_roof,
        )
    else:
        desk.journal.note(remarks.ROOF_NOT_DRAFTED, (slab.id for slab in slabs if slab.plan.intersects(beyond)))


def pitched_roof(desk: Desk, axes: Axes, level: Level, fit: Fit, sides: Sequence[Side], framing: Framing) -> Roof:
    project, journal, rules = desk.project, desk.journal, desk.rules
    walls = sorted((wall for side in sides for wall in side.walls), key=lambda wall: -wall.elevation.area)
    first = walls[0] if walls else None
    frame = rules.frame(
        first.solid.id if first else "", first.thickness if first else 1e3, project.default_frames.attic
    )
    journal.note(remarks.RAFTERS, journal.sources[fit.id], id=fit.id)
    gables = [side for side in sides if side.name.startswith("gable")]
    for side in sides:
        journal.sources[f"{fit.id}/{side.name}"] = [wall.solid.id for wall in side.walls] or journal.sources[fit.id]
        if not side.walls:
            journal.guessed.add(f"{fit.id}/{side.name}")
        if side in gables and fit.shape != "hipped" and side.is_open:
            journal.note(remarks.GUESSED_GABLE, journal.sources[f"{fit.id}/{side.name}"], id=fit.id)
    near, far = (_gable_openings(desk, level, fit, side, frame, framing) for side in gables)
    knee = fit.eaves - level.band.top
    return Roof(
        id=fit.id,
        storey=level.band.id,
        shape=fit.shape,
        corner=plan_point(axes, gables[0].line.start),
        opposite_corner=plan_point(axes, gables[1].line.end),
        ridge_along=fit.ridge_along,
        pitch_deg=fit.pitch,
        knee_wall_mm=round(knee, 1) if knee >= 10 else 0,
        overhang_mm=fit.overhang,
        loads=roof_loads(desk, level, fit),
        slope_build_up=project.slope_build_up.name if project.slope_build_up else None,
        wall_build_up=frame,
        gable_openings=near,
        opposite_gable_openings=far,
    )


def _gable_openings(desk: Desk, level: Level, fit: Fit, side: Side, frame: str, framing: Framing) -> list[Opening]:
    """From the end stud, which stands on the longest wall or beam under the eave."""
    eave, ids = fit.sides(fit.ridge_along)[0], [wall.solid.id for wall in side.walls]
    under = [(shared[1] - shared[0], line) for line, _ in framing.carriers if (shared := eave.shared_with(line, EDGE))]
    seat = side.line.locate(max(under, key=lambda entry: entry[0])[1].middle)[0] if under else 0.0
    line, floor, fitted = part(side.line, seat, side.line.length - seat), level.band.top, list[Opening]()
    for opening in openings_of(desk, side.gaps, line, floor, 8000, frame, ids):
        edges_at = (line.at(opening.x_mm), line.at(opening.x_mm + opening.width_mm))
        room = min(map(fit.height, edges_at)) - floor - 1
        if room >= max(opening.sill_mm + opening.height_mm / 2, opening.sill_mm + 100, 310) and len(fitted) < 10:
            height = min(opening.height_mm, round(room - opening.sill_mm, 1))
            fitted.append(opening.model_copy(update={"height_mm": height}))
        else:
            desk.journal.note(remarks.ATTIC_OPENING, ids)
    return fitted
