"""Writes the storeys as a request, in the model's coordinates."""

from collections.abc import Sequence
from functools import partial
from math import ceil
from typing import Any

from shapely.geometry.base import BaseGeometry

from schemas.building import Distribution, Floor, PlanOpening, PlanWall, Storey
from schemas.ifc import HouseDraft
from schemas.members import Beam, Post
from schemas.plan import PlanPoint
from schemas.request import CodeRequest
from schemas.roof import Roof
from services.building.geometry import Axes, Stretch
from services.building.outline import EDGE
from services.drafting import remarks
from services.drafting.attics import Attic
from services.drafting.face_wind import strongest_face_pressure
from services.drafting.joints import within_limits
from services.drafting.lines import edges, grown, path, plan_point
from services.drafting.loads import floor_loads
from services.drafting.pieces import Piece
from services.drafting.roof_request import flat_roof, pitched_roof
from services.drafting.rooftop import rooftop_wind
from services.drafting.storeys import Desk, Level, joists_along, openings_of
from services.drafting.supports import Framing

_FROM_THE_PROJECT = ("stock", "drift_limits", "target_utilisation", "shear_fields", *CodeRequest.model_fields)


class Writer:
    def __init__(self, desk: Desk, axes: Axes, levels: Sequence[Level]) -> None:
        self._desk, self._axes, self._levels = desk, axes, levels
        self._project, self._journal = desk.project, desk.journal
        self._point = partial(plan_point, axes)
        self._added_wind = rooftop_wind(desk, axes, levels)

    def request(self, framings: Sequence[Framing], attics: Sequence[Attic], distribution: Distribution) -> HouseDraft:
        project, storeys, roofs = self._project, [], list[Roof]()
        for level, framing, attic in zip(self._levels, framings, attics, strict=True):
            flat = list(flat_roof(self._desk, self._axes, level))
            storeys.append(self._storey(level, framing, attic, has_flat_roof=bool(flat)))
            roofs += [
                *flat,
                *(
                    pitched_roof(self._desk, self._axes, level, fit, attic.sides[fit.id], framing)
                    for fit in level.roofs
                ),
            ]
        used = {wall.build_up for storey in storeys for wall in storey.walls} | {roof.wall_build_up for roof in roofs}
        frames = [frame for frame in project.frames if frame.name in used] or project.frames[:1]
        decks = {deck.name: deck for deck in (project.floor_build_up, project.slope_build_up) if deck}
        fields: dict[str, Any] = {name: getattr(project, name) for name in _FROM_THE_PROJECT}
        fields |= dict(project.site or {})
        if project.site and self._added_wind and not roofs and not project.site.wind.pressure_bands:
            # The building takes added wind for that of a roof, and asks how high it is.
            top = project.site.base_height_mm + self._levels[-1].band.top - self._levels[0].band.base
            stated = project.site.wind.reference_height_mm or ceil(top)
            fields["wind"] = project.site.wind.model_copy(update={"reference_height_mm": stated})
        return HouseDraft(
            **fields,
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

    def _ring(self, outline: BaseGeometry) -> list[PlanPoint]:
        return [self._point(edge.start) for edge in edges(outline)]

    def _storey(self, level: Level, framing: Framing, attic: Attic, has_flat_roof: bool) -> Storey:
        material, deck, point = self._project.timber.material, self._project.floor_build_up, self._point
        added = self._added_wind.get(level, {})
        return Storey(
            id=level.band.id,
            height_mm=round(level.band.top - level.band.base, 1),
            outline=None if level.outline.equals(self._levels[0].outline) else self._ring(level.outline),
            walls=[
                self._wall(level, wall, line) for wall in level.walls for line in within_limits(wall, self._journal)
            ],
            beams=[
                Beam(id=id, start=point(line.start), end=point(line.end), material=material, width_mm=b, depth_mm=h)
                for id, line, b, h, _ in framing.beams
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
                loads=floor_loads(self._desk, self._levels, level, attic, has_flat_roof),
                added_wind_x_kn_per_m=added.get("x", 0.0),
                added_wind_y_kn_per_m=added.get("y", 0.0),
            ),
        )

    def _wall(self, level: Level, wall: Piece, line: Stretch) -> PlanWall:
        band = level.band
        height = wall.height_in(band)
        openings = openings_of(self._desk, wall.gaps, line, band.base, height, wall.frame, wall.ids)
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
