"""Puts a roof on its storey, with its gables and knee walls."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import radians, tan

import shapely

from schemas.building import FloorBuildUp, PlanWall, WallBuildUp
from schemas.plan import Axis
from schemas.roof import Roof
from schemas.wall import Opening, TopPoint
from services.actions.roof_tables import FLAT_BELOW_DEG
from services.building.geometry import AXES, OTHER, Axes, Point, Rectangle, Stretch
from services.building.outline import EDGE
from services.building.plan.faults import look_up
from services.building.plan.model import Member, PlacedRoof, PlacedStorey, PlacedWall
from services.building.plan.walls import Workshop, place_wall
from services.proof.embedded import unchecked
from services.proof.refusal import Refusal

# Lower than this, a knee wall is a plate and the tip of a gable is a board.
_LOWEST_WALL = 300


def place_roof(
    shop: Workshop,
    axes: Axes,
    storey: PlacedStorey,
    spec: Roof,
    pointer: str,
    walls: dict[str, tuple[WallBuildUp, str]],
    floors: dict[str, tuple[FloorBuildUp, str]],
) -> PlacedRoof:
    corner, opposite = axes.local(spec.corner), axes.local(spec.opposite_corner)
    box = Rectangle.around(corner, opposite)
    ridge = _ridge(spec, box, pointer)
    _require_sound(spec, box, storey, pointer)
    run = box.size(OTHER[ridge]) / (1 if spec.shape == "monopitch" else 2)
    rising = 1 if corner.across(ridge) < opposite.across(ridge) else -1
    slopes = look_up(floors, spec.slope_build_up, f"{pointer}/slope_build_up") if spec.slope_build_up else (None, "")
    roof = PlacedRoof(
        spec=spec,
        pointer=pointer,
        box=box,
        ridge_along=ridge,
        rising=rising,
        rise=0.0 if spec.shape == "flat" else run * tan(radians(spec.pitch_deg)),
        has_attic=spec.shape != "flat" or spec.knee_wall_mm > 0,
        seat=_seat(box, storey.carriers),
        purlins=_purlins(spec, storey, ridge, pointer),
        slopes=slopes[0],
        slopes_pointer=slopes[1],
        gables=[],
        knee_walls=[],
    )
    if spec.wall_build_up is None or not roof.has_attic:
        return roof
    named = look_up(walls, spec.wall_build_up, f"{pointer}/wall_build_up")
    ends = roof.seat.along(ridge)[:: 1 if corner.along(ridge) < opposite.along(ridge) else -1]
    gables = [
        _attic_wall(shop, roof, named, f"gable_{number}", _gable_line(roof, end), openings)
        for number, end, openings in zip((1, 2), ends, (spec.gable_openings, spec.opposite_gable_openings), strict=True)
    ]
    knee_walls = [
        _attic_wall(shop, roof, named, f"knee_{number}", side_line(roof, ridge, across), [])
        for number, across in enumerate(roof.seat.across(ridge)[::rising], start=1)
    ]
    return replace(roof, gables=[*filter(None, gables)], knee_walls=[*filter(None, knee_walls)])


def side_line(roof: PlacedRoof, axis: Axis, across: float) -> Stretch:
    """Over the whole seat, along an axis."""
    return Stretch.between(*(Point.of(axis, across, along) for along in roof.seat.along(axis)))


def _gable_line(roof: PlacedRoof, along: float) -> Stretch:
    ridge = roof.ridge_along
    return Stretch.between(*(Point.of(ridge, across, along) for across in roof.seat.across(ridge)[:: roof.rising]))


def height_at(roof: PlacedRoof, point: Point) -> float:
    """Of the slopes over the floor. Beyond the facades they go on falling."""
    ridge, shape = roof.ridge_along, roof.spec.shape
    (low, high), (first, last) = roof.box.across(ridge), roof.box.along(ridge)
    runs = [point.across(ridge) - low, high - point.across(ridge)]
    if shape == "monopitch":
        runs = [runs[roof.rising < 0]]
    elif shape == "hipped":
        runs += [point.along(ridge) - first, last - point.along(ridge)]
    return roof.spec.knee_wall_mm + (0 if shape == "flat" else min(runs) * tan(radians(roof.spec.pitch_deg)))


def _attic_wall(
    shop: Workshop, roof: PlacedRoof, named: tuple[WallBuildUp, str], name: str, line: Stretch, openings: list[Opening]
) -> PlacedWall | None:
    sloping = name.startswith("gable") and roof.spec.shape != "hipped" and roof.rise > 1
    profile = [(0.0, height_at(roof, line.middle))]
    if sloping:
        ridge = line.locate(roof.box.centre)[0]
        stations = (0.0, ridge, line.length) if roof.spec.shape == "duopitch" else (0.0, line.length)
        profile = _above_lowest([(x, height_at(roof, line.at(x))) for x in stations])
    height = max((z for _, z in profile), default=0.0)
    if height < _LOWEST_WALL * (2 if sloping and roof.spec.knee_wall_mm < _LOWEST_WALL else 1):
        return None
    shape: dict[str, object] = {"height_mm": round(height, 2), "stiff_support": False}
    if sloping:
        # Openings are measured from the corner, even where the wall's low tip is cut off.
        cut = profile[0][0]
        line = Stretch.between(line.at(cut), line.at(profile[-1][0]))
        measured = (*(round(x - cut, 2) for x, _ in profile[:-1]), line.length)
        tops = zip(measured, profile, strict=True)
        shape["top_profile"] = [TopPoint.model_construct(x_mm=x, height_mm=round(z, 2)) for x, (_, z) in tops]
        if any(opening.x_mm < cut for opening in openings):
            raise Refusal(roof.pointer, "outside_wall", f"An opening of {name} lies in its tip, before {cut:.0f} mm.")
        openings = [opening.model_copy(update={"x_mm": round(opening.x_mm - cut, 2)}) for opening in openings]
    corner = roof.spec.corner
    spec = unchecked(
        PlanWall, id=f"{roof.spec.id}/{name}", build_up=named[0].name, start=corner, end=corner, openings=openings
    )
    if line.length > 30_000:
        raise Refusal(roof.pointer, "out_of_range", "Gables and knee walls may be 30000 mm long. Split the roof.")
    return place_wall(shop, spec, roof.pointer, line, named, **shape)


def _above_lowest(profile: list[tuple[float, float]]) -> list[tuple[float, float]]:
    kept = []
    for (x, z), (x_next, z_next) in pairwise(profile):
        if z >= _LOWEST_WALL:
            kept.append((x, z))
        if (z - _LOWEST_WALL) * (z_next - _LOWEST_WALL) < 0:
            kept.append((x + (x_next - x) * (_LOWEST_WALL - z) / (z_next - z), _LOWEST_WALL))
    return kept + profile[-1:] if profile[-1][1] >= _LOWEST_WALL else kept


def _ridge(spec: Roof, box: Rectangle, pointer: str) -> Axis:
    longer = max(AXES, key=box.size)
    if spec.ridge_along is None and spec.shape not in ("flat", "hipped"):
        raise Refusal(f"{pointer}/ridge_along", "missing", "Say whether the ridge runs along x or y.")
    ridge = spec.ridge_along or longer
    if spec.shape == "hipped" and box.size(longer) > box.size(ridge) + 10:
        message = f"With one pitch all round, the ridge runs along the longer side, which is {longer}."
        raise Refusal(f"{pointer}/ridge_along", "conflicting_fields", message)
    return ridge


def _require_sound(spec: Roof, box: Rectangle, storey: PlacedStorey, pointer: str) -> None:
    if min(map(box.size, AXES)) < 1000:
        raise Refusal(f"{pointer}/opposite_corner", "out_of_range", "A roof must measure 1000 mm or more each way.")
    over_floor = (storey.outline.polygon & shapely.box(*box.bounds)).area
    if box.overlap(storey.outline.box.grown(EDGE)) != box or over_floor < box.area / 2:
        message = f"It reaches beyond the outline of '{storey.id}'. Give the facades' corners, and overhang_mm."
        raise Refusal(f"{pointer}/corner", "outside_outline", message)
    if (spec.pitch_deg >= FLAT_BELOW_DEG) if spec.shape == "flat" else not spec.pitch_deg:
        message = f"A flat roof has a pitch under {FLAT_BELOW_DEG}°, and any other needs one above 0."
        raise Refusal(f"{pointer}/pitch_deg", "conflicting_fields", message)
    for name in ("knee_wall_mm", "overhang_mm"):
        if 0 < getattr(spec, name) < 10:
            raise Refusal(f"{pointer}/{name}", "out_of_range", "This looks like metres. Give millimetres.")
    if spec.bracing_by_others and (spec.slope_build_up or spec.wall_build_up):
        message = "Either give build-ups for the attic, or hand its bracing over."
        raise Refusal(f"{pointer}/bracing_by_others", "conflicting_fields", message)
    if spec.wall_build_up and spec.wall_weight_kn_per_m2 is not None:
        message = "The wall build-up holds the weight. Leave this out."
        raise Refusal(f"{pointer}/wall_weight_kn_per_m2", "conflicting_fields", message)
    if spec.shape not in ("monopitch", "duopitch") and (spec.gable_openings or spec.opposite_gable_openings):
        raise Refusal(f"{pointer}/gable_openings", "conflicting_fields", f"A {spec.shape} roof has no gables.")


def _seat(box: Rectangle, carriers: Sequence[Member]) -> Rectangle:
    """Each side moves to the axis of the longest member under it."""
    sides = []
    for corner in box:
        for across in AXES:
            along, at = OTHER[across], corner.along(across)
            side = Stretch.between(*(Point.of(along, at, end) for end in box.along(along)))
            lengths = [
                (shared[1] - shared[0], member.line.across(along))
                for member in carriers
                if (shared := side.shared_with(member.line, min(EDGE, box.size(across) / 4)))
            ]
            sides.append(max(lengths, key=lambda entry: entry[0])[1] if lengths else at)
    return Rectangle(Point(*sides[:2]), Point(*sides[2:]))


def _purlins(spec: Roof, storey: PlacedStorey, ridge: Axis, pointer: str) -> list[Member]:
    carriers = {member.id: member for member in storey.carriers}
    for index, id in enumerate(spec.purlins_on):
        if id not in carriers:
            message = f"'{storey.id}' has no load-bearing wall or beam '{id}'."
            raise Refusal(f"{pointer}/purlins_on/{index}", "unknown_id", message)
        if not carriers[id].line.runs_along(ridge):
            message = f"'{id}' does not run along the ridge, as a purlin does."
            raise Refusal(f"{pointer}/purlins_on/{index}", "conflicting_fields", message)
    return [carriers[id] for id in dict.fromkeys(spec.purlins_on)]
