"""Writes the storeys and roofs as a request, in the model's coordinates."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import cos, radians
from typing import Any

from shapely.geometry.base import BaseGeometry

from schemas.base import Category
from schemas.building import Distribution, Floor, PlanOpening, PlanWall, Storey
from schemas.ifc import HouseDraft
from schemas.members import Beam, Post
from schemas.plan import AreaLoad, PlanPoint
from schemas.request import CodeRequest
from schemas.roof import Roof
from schemas.wall import Opening
from services.building.geometry import Axes, Point, Stretch
from services.building.outline import EDGE
from services.drafting import reasons, remarks
from services.drafting.attics import Attic, Side
from services.drafting.face_wind import strongest_face_pressure
from services.drafting.joints import within_limits
from services.drafting.lines import edges, grown, part, path, united
from services.drafting.openings import framed
from services.drafting.outlines import box_of
from services.drafting.pieces import Gap, Piece
from services.drafting.roofs import Fit
from services.drafting.solids import opened
from services.drafting.storeys import Desk, Level, joists_along
from services.drafting.supports import Framing

_FROM_THE_PROJECT = ("stock", "drift_limits", "target_utilisation", "shear_fields", *CodeRequest.model_fields)
# From a floor to the top of a ridge under which one can stand.
_HEADROOM = 2300


class Writer:
    def __init__(self, desk: Desk, axes: Axes, levels: Sequence[Level]) -> None:
        self._desk, self._axes, self._levels = desk, axes, levels
        self._project, self._journal = desk.project, desk.journal

    def request(self, framings: Sequence[Framing], attics: Sequence[Attic], distribution: Distribution) -> HouseDraft:
        project, storeys, roofs = self._project, [], list[Roof]()
        for level, framing, attic in zip(self._levels, framings, attics, strict=True):
            flat = list(self._flat_roof(level))
            storeys.append(self._storey(level, framing, attic, has_flat_roof=bool(flat)))
            roofs += [*flat, *(self._roof(level, fit, attic.sides[fit.id], framing) for fit in level.roofs)]
        used = {wall.build_up for storey in storeys for wall in storey.walls} | {roof.wall_build_up for roof in roofs}
        frames = [frame for frame in project.frames if frame.name in used] or project.frames[:1]
        decks = {deck.name: deck for deck in (project.floor_build_up, project.slope_build_up) if deck}
        fields: dict[str, Any] = {name: getattr(project, name) for name in _FROM_THE_PROJECT}
        return HouseDraft(
            **fields | dict(project.site or {}),
            outline=self._ring(self._levels[0].outline),
            storeys=storeys,
            roofs=roofs,
            parapet_mm=round(attics[-1].parapet),
            distribution=distribution,
            frames=frames,
            wall_build_ups=[build_up for build_up in project.wall_build_ups if build_up.name in used],
            floor_build_ups=list(decks.values()),
            most_build_ups=max(project.most_build_ups, len(frames)),
        )

    def _point(self, point: Point) -> PlanPoint:
        place = self._axes.place(point)
        return PlanPoint(x_mm=round(place["x_mm"], 2), y_mm=round(place["y_mm"], 2))

    def _ring(self, outline: BaseGeometry) -> list[PlanPoint]:
        return [self._point(edge.start) for edge in edges(outline)]

    def _storey(self, level: Level, framing: Framing, attic: Attic, has_flat_roof: bool) -> Storey:
        material, deck, point = self._project.timber.material, self._project.floor_build_up, self._point
        return Storey(
            id=level.band.id,
            height_mm=round(level.band.top - level.band.base, 1),
            outline=None if level.outline.equals(self._levels[0].outline) else self._ring(level.outline),
            walls=[
                self._wall(level, wall, line) for wall in level.walls for line in within_limits(wall, self._journal)
            ],
            beams=[
                Beam(id=id, start=point(line.start), end=point(line.end), material=material, width_mm=b, depth_mm=h)
                for id, line, b, h in framing.beams
            ],
            posts=[
                Post(id=post.id, at=point(post.at), material=material, width_mm=post.width, depth_mm=post.depth)
                for post in framing.posts
            ],
            floor=Floor(
                build_up=deck.name if deck else None,
                joists_along=joists_along(self._desk, level, framing),
                openings=[
                    PlanOpening(corner=point(box.low), opposite_corner=point(box.high), void=void)
                    for box, void in level.enclosure.wells
                ],
                loads=self._floor_loads(level, attic, has_flat_roof),
            ),
        )

    def _wall(self, level: Level, wall: Piece, line: Stretch) -> PlanWall:
        band = level.band
        height = wall.height_in(band)
        openings = self._openings(wall.gaps, line, band.base, height, wall.frame, wall.ids)
        return PlanWall(
            id=self._journal.name(wall.ids[0], wall.ids),
            build_up=wall.frame,
            start=self._point(line.start),
            end=self._point(line.end),
            height_mm=height,
            openings=openings,
            face_pressure_kn_per_m2=self._face_pressure(level, wall),
            bracing=wall.use != "carrying",
            load_bearing=wall.bears,
        )

    def _face_pressure(self, level: Level, wall: Piece) -> float:
        """The building derives it for a wall near the outline."""
        inwards = path(wall.line) & grown(level.outline, 20 - EDGE)
        facade = grown(level.enclosure.rooms.boundary, wall.thickness / 2 + 100)
        if not (wall.bears and wall.is_outer and (inwards & facade).length > EDGE):
            return 0.0
        if self._project.site is None:
            self._journal.note(remarks.SHELTERED_WITHOUT_SITE, wall.ids)
            return 0.0
        self._journal.note(remarks.SHELTERED, wall.ids)
        ridges = [fit.height(at) for each in self._levels for fit in each.roofs for at in (fit.box.centre, *fit.box)]
        top = max(wall.top for wall in self._desk.house.walls)
        return strongest_face_pressure(
            self._project.site, max([top, self._levels[-1].band.top, *ridges]) - self._levels[0].band.base
        )

    def _openings(
        self, gaps: list[Gap], line: Stretch, base: float, height: float, name: str, ids: list[str]
    ) -> list[Opening]:
        openings, merged = framed(gaps, line, base, height, self._desk.rules.jambs[name])
        if merged:
            self._journal.note(remarks.MERGED_OPENINGS, ids)
        return openings

    def _flat_part(self, level: Level) -> BaseGeometry:
        return opened(level.outline - level.above - united(roof.plan for roof in level.roofs), 400)

    def _floor_loads(self, level: Level, attic: Attic, has_flat_roof: bool) -> list[AreaLoad]:
        """A floor has one set of loads, so each category takes the largest of its uses."""
        band, flat = level.band, self._flat_part(level)
        names = ["floor"] if level.above.area else []
        if level.roofs and any(not slab.is_roof for slab in band.slabs):
            names.append("floor" if self._may_be_lived_in(level, attic) else "attic_floor")
        elif level.roofs or has_flat_roof:
            names.append("ceiling")
        if flat.area > 1e6 and not has_flat_roof:
            names.append("flat_roof")
        walls = [id for wall in level.walls if wall.bears and path(wall.line).dwithin(flat, 100) for id in wall.ids]
        uncovered = opened(flat - grown(self._desk.house.roofing(band.slabs), 600), 400)
        if uncovered.area > 1e6:
            self._journal.note(remarks.NO_ROOF, walls, storey=band.id, area=uncovered.area / 1e6)
        names = list(dict.fromkeys(names)) or ["flat_roof"]
        elements = self._journal.sources[band.id] or [id for wall in level.walls if wall.is_outer for id in wall.ids]
        self._journal.note(remarks.FLOOR_LOADS, elements, storey=band.id, names=", ".join(names))
        largest = defaultdict[Category, float](float)
        for name in names:
            for category, load in _by_category(getattr(self._project.loads, name)).items():
                largest[category] = max(largest[category], load)
        largest["permanent"] += attic.light_walls / level.outline.area * self._project.loads.light_wall_kn_per_m2
        return _listed(largest)

    def _may_be_lived_in(self, level: Level, attic: Attic) -> bool:
        """Unless it is low, or empty with no stair to it. A model that shows no stair well at all says nothing."""
        peak = max(fit.height(at) for fit in level.roofs for at in (fit.box.centre, *fit.box))
        is_cut_off = not level.enclosure.wells and any(each.enclosure.wells for each in self._levels)
        return peak - level.band.top > _HEADROOM and (attic.light_walls > 0 or not is_cut_off)

    def _flat_roof(self, level: Level) -> Iterator[Roof]:
        """A floor that nothing covers is a flat roof already. Only an overhang needs more."""
        flat, slabs = self._flat_part(level), [slab for slab in level.band.slabs if slab.is_roof]
        beyond = opened(united(slab.plan for slab in slabs) - level.outline, 100)
        if beyond.is_empty:
            return
        overhang = next((reach for reach in range(250, 3001, 50) if grown(flat, reach + 1).covers(beyond)), None)
        if overhang and flat.area > 0.95 * flat.envelope.area and not level.above.area and not level.roofs:
            box = box_of(flat)
            yield Roof(
                id=self._journal.name("roof", (slab.id for slab in slabs)),
                storey=level.band.id,
                shape="flat",
                corner=self._point(box.low),
                opposite_corner=self._point(box.high),
                overhang_mm=overhang,
                loads=self._project.loads.flat_roof,
            )
        elif not overhang or overhang > 250:
            self._journal.note(remarks.ROOF_NOT_DRAFTED, (slab.id for slab in slabs if slab.plan.intersects(beyond)))

    def _roof(self, level: Level, fit: Fit, sides: Sequence[Side], framing: Framing) -> Roof:
        project, journal, rules = self._project, self._journal, self._desk.rules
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
        near, far = (self._gable_openings(level, fit, side, frame, framing) for side in gables)
        knee = fit.eaves - level.band.top
        return Roof(
            id=fit.id,
            storey=level.band.id,
            shape=fit.shape,
            corner=self._point(gables[0].line.start),
            opposite_corner=self._point(gables[1].line.end),
            ridge_along=fit.ridge_along,
            pitch_deg=fit.pitch,
            knee_wall_mm=round(knee, 1) if knee >= 10 else 0,
            overhang_mm=fit.overhang,
            loads=self._roof_loads(level, fit),
            slope_build_up=project.slope_build_up.name if project.slope_build_up else None,
            wall_build_up=frame,
            gable_openings=near,
            opposite_gable_openings=far,
        )

    def _gable_openings(self, level: Level, fit: Fit, side: Side, frame: str, framing: Framing) -> list[Opening]:
        """From the end stud, which stands on the longest wall or beam under the eave."""
        eave, ids = fit.sides(fit.ridge_along)[0], [wall.solid.id for wall in side.walls]
        under = [
            (shared[1] - shared[0], line) for line, _ in framing.carriers if (shared := eave.shared_with(line, EDGE))
        ]
        seat = side.line.locate(max(under, key=lambda entry: entry[0])[1].middle)[0] if under else 0.0
        line, floor, fitted = part(side.line, seat, side.line.length - seat), level.band.top, list[Opening]()
        for opening in self._openings(side.gaps, line, floor, 8000, frame, ids):
            edges_at = (line.at(opening.x_mm), line.at(opening.x_mm + opening.width_mm))
            room = min(map(fit.height, edges_at)) - floor - 1
            if room >= max(opening.sill_mm + opening.height_mm / 2, opening.sill_mm + 100, 310) and len(fitted) < 10:
                height = min(opening.height_mm, round(room - opening.sill_mm, 1))
                fitted.append(opening.model_copy(update={"height_mm": height}))
            else:
                self._journal.note(remarks.ATTIC_OPENING, ids)
        return fitted

    def _roof_loads(self, level: Level, fit: Fit) -> list[AreaLoad]:
        """With those of a collar floor, which hangs from the rafters."""
        loads = _by_category(self._project.loads.pitched_roof)
        for slab in self._desk.house.slabs:
            share = (slab.plan & fit.plan).area / fit.box.area
            is_under = share and slab.top < fit.height(Point(*(slab.plan & fit.plan).centroid.coords[0])) + 300
            if is_under and slab.top > level.band.top + 1500 and share * fit.box.area > slab.plan.area / 2:
                self._journal.assign([slab.id], "roof", reasons.COLLAR_FLOOR.fill(id=fit.id))
                self._journal.note(remarks.COLLAR_FLOOR, [slab.id], id=fit.id)
                for category, load in _by_category(self._project.loads.ceiling).items():
                    loads[category] += load * share * (cos(radians(fit.pitch)) if category == "permanent" else 1)
        return _listed(loads)


def _by_category(loads: Sequence[AreaLoad]) -> dict[Category, float]:
    sums = defaultdict[Category, float](float)
    for load in loads:
        sums[load.category] += load.load_kn_per_m2
    return sums


def _listed(loads: dict[Category, float]) -> list[AreaLoad]:
    return [AreaLoad(category=category, load_kn_per_m2=round(load, 4)) for category, load in loads.items()]
