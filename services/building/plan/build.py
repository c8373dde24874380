"""From the request to the plan."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple, TypeVar

import shapely

from schemas.building import MOST_WALLS, BuildingRequest, FloorBuildUp, PlanWall, Storey, WallBuildUp
from schemas.members import Beam, OtherBracing, Post
from schemas.roof import Roof
from services.basis.context import Basis, Stock
from services.basis.materials import TIMBER, Catalogue
from services.building import texts
from services.building.geometry import AXES, Axes, Rectangle, Stretch, gap
from services.building.outline import EDGE, WALL_THICKNESS, Outline
from services.building.plan.faults import Faults, by_name, look_up
from services.building.plan.lines import wall_lines
from services.building.plan.model import (
    FloorOpening,
    PlacedBeam,
    PlacedCore,
    PlacedFloor,
    PlacedPost,
    PlacedRoof,
    PlacedStorey,
    PlacedWall,
    Plan,
)
from services.building.plan.roofs import place_roof
from services.building.plan.stability import check_beams_and_posts, check_members, require_stable
from services.building.plan.supports import find_supports
from services.building.plan.walls import Workshop, place_wall
from services.members.beam import Span
from services.members.post import Column
from services.proof.refusal import Refusal
from services.wall.formulas import weight

Spec = TypeVar("Spec", PlanWall, OtherBracing, Beam, Post, Roof)


class _Site(NamedTuple):
    shop: Workshop
    axes: Axes
    walls: dict[str, tuple[WallBuildUp, str]]
    floors: dict[str, tuple[FloorBuildUp, str]]
    faults: Faults


def build_plan(request: BuildingRequest, basis: Basis, catalogue: Catalogue) -> Plan:
    if sum(len(storey.walls) for storey in request.storeys) > MOST_WALLS:
        raise Refusal("/storeys", "too_long", f"A building may have at most {MOST_WALLS} walls.")
    faults, axes = Faults(), Axes.of(request)
    _check_materials(request, basis.catalogue, faults)
    for name in ("parapet_mm", "base_height_mm"):
        if 0 < getattr(request, name) < 20:
            faults.add(f"/{name}", "out_of_range", f"{getattr(request, name):g} looks like metres. Give millimetres.")
    walls = by_name(request.wall_build_ups, "/wall_build_ups", faults)
    floors = by_name(request.floor_build_ups, "/floor_build_ups", faults)
    outlines = _outlines(request, axes, faults)
    # Without sound materials and outlines, every wall would repeat their faults.
    faults.refuse()
    site = _Site(Workshop(request, basis, catalogue, {}, {}), axes, walls, floors, faults)
    storeys, top = [], request.base_height_mm
    for index, (spec, outline) in enumerate(zip(request.storeys, outlines, strict=True)):
        top += spec.height_mm
        storeys.append(_storey(site, index, spec, outline, top))
    storeys = _with_roofs(site, storeys)
    supports = find_supports(storeys, faults)
    faults.refuse()
    for wall in (wall for storey in storeys for wall in storey.walls):
        if wall.spec.bracing and wall.bears and not wall.braces:
            basis.findings.warn(texts.TOO_SHORT.fill(id=wall.id, least=wall.wall.height_mm / 4))
    return Plan(request, axes, storeys, supports)


def _outlines(request: BuildingRequest, axes: Axes, faults: Faults) -> list[Outline]:
    given = {"/outline": request.outline}
    given |= {f"/storeys/{n}/outline": storey.outline for n, storey in enumerate(request.storeys) if storey.outline}
    made = {}
    for pointer, corners in given.items():
        with faults.of():
            made[pointer] = Outline.of([axes.local(corner) for corner in corners], pointer)
    if len(made) < len(given):
        return []
    return [made.get(f"/storeys/{index}/outline", made["/outline"]) for index in range(len(request.storeys))]


def _check_materials(request: BuildingRequest, catalogue: Catalogue, faults: Faults) -> None:
    """Also in a build-up that nothing uses."""
    for group in ("wall_build_ups", "floor_build_ups"):
        for index, build_up in enumerate(getattr(request, group)):
            parts = {name: getattr(build_up, name, None) for name in ("frame", "joists", "chord", "edge_rib", "lintel")}
            parts |= {f"sheathing/{number}": side for number, side in enumerate(build_up.sheathing)}
            for (path, part), name in product(parts.items(), ("material", "plate_material")):
                if material := getattr(part, name, None):
                    with faults.of():
                        catalogue.find(material, f"/{group}/{index}/{path}/{name}")


def _storey(site: _Site, index: int, spec: Storey, outline: Outline, top: float) -> PlacedStorey:
    pointer, faults = f"/storeys/{index}", site.faults
    id = spec.id or f"storey_{index + 1}"
    faults.claim(id, pointer)
    walls, cores, beams, posts = [], [], [], []
    for wall, here in _each(site, spec.walls, f"{pointer}/walls"):
        with faults.of(f"Wall '{wall.id}'"):
            walls.append(_wall(site, wall, here, spec, outline, on_base=index == 0))
    for core, here in _each(site, spec.other_bracing, f"{pointer}/other_bracing"):
        with faults.of(f"Bracing '{core.id}'"):
            cores.append(_core(core, here, _line(site.axes, core, here, outline, 100), spec.height_mm))
    for beam, here in _each(site, spec.beams, f"{pointer}/beams"):
        with faults.of(f"Beam '{beam.id}'"):
            beams.append(_beam(site.shop.basis, beam, here, _line(site.axes, beam, here, outline, 300)))
    for post, here in _each(site, spec.posts, f"{pointer}/posts"):
        with faults.of(f"Post '{post.id}'"):
            posts.append(_post(site, post, here, outline, spec.height_mm))
    floor = _floor(site, spec, f"{pointer}/floor", outline)
    storey = PlacedStorey(id, index + 1, spec, pointer, top, outline, floor, walls, cores, beams, posts)
    distribution, earlier = site.shop.request.distribution, len(faults.found)
    check_members(storey, distribution, faults)
    check_beams_and_posts(storey, faults)
    if storey.is_whole:
        with faults.of():
            require_stable(storey)
            if distribution == "simple_spans" and len(faults.found) == earlier:
                _require_two_lines(storey)
    return storey


def _require_two_lines(storey: PlacedStorey) -> None:
    for axis in AXES:
        positions = [line.position for line in wall_lines(storey, axis)]
        if not positions or max(positions) - min(positions) <= WALL_THICKNESS:
            raise Refusal(
                f"{storey.pointer}/walls",
                "one_wall_line",
                f"Simple spans need two lines of walls along {axis}. Add one, or set distribution to rigid, which "
                "lets the cross walls take the torsion.",
            )


def _each(site: _Site, specs: Sequence[Spec], pointer: str) -> Iterator[tuple[Spec, str]]:
    for index, spec in enumerate(specs):
        site.faults.claim(spec.id, f"{pointer}/{index}")
        yield spec, f"{pointer}/{index}"


def _line(axes: Axes, spec: PlanWall | OtherBracing | Beam, pointer: str, outline: Outline, least: float) -> Stretch:
    line = axes.stretch(spec.start, spec.end)
    if not least <= line.length <= 30_000:
        message = f"It is {line.length:g} mm long; it must be {least:g} to 30000 mm."
        raise Refusal(f"{pointer}/end", "out_of_range", message)
    if not outline.holds_line(line, WALL_THICKNESS):
        name = "end" if outline.holds(line.start, WALL_THICKNESS) else "start"
        raise Refusal(f"{pointer}/{name}", "outside_outline", "It lies outside the outline. Correct one of them.")
    return line


def _wall(site: _Site, spec: PlanWall, pointer: str, storey: Storey, outline: Outline, on_base: bool) -> PlacedWall:
    named = look_up(site.walls, spec.build_up, f"{pointer}/build_up")
    return place_wall(
        site.shop,
        spec,
        pointer,
        _line(site.axes, spec, pointer, outline, 50),
        named,
        height_mm=spec.height_mm or storey.height_mm,
        storey_height_mm=storey.height_mm,
        stiff_support=named[0].stiff_support and on_base,
    )


def _core(spec: OtherBracing, pointer: str, line: Stretch, height: float) -> PlacedCore:
    own, resistance = spec.self_weight_kn_per_m or 0.0, 1000 * spec.design_resistance_kn
    return PlacedCore(
        spec.id,
        pointer,
        line,
        spec.thickness_mm,
        own,
        spec.load_bearing,
        resistance,
        spec.stiffness_n_per_mm,
        spec,
        height,
    )


def _weight(timber: Stock, spec: Beam | Post) -> float:
    """Per length."""
    return weight.plain(timber.grade.values["rho_mean_kg_per_m3"], spec.width_mm, spec.depth_mm)


def _beam(basis: Basis, spec: Beam, pointer: str, line: Stretch) -> PlacedBeam:
    timber = basis.stock(spec.material, pointer, TIMBER, spec.width_mm)
    span = Span(spec, pointer, timber, line.length, (0.0, 0.0))
    return PlacedBeam(spec.id, pointer, line, spec.width_mm, _weight(timber, spec), True, span)


def _post(site: _Site, spec: Post, pointer: str, outline: Outline, height: float) -> PlacedPost:
    at = site.axes.local(spec.at)
    if not outline.holds(at, WALL_THICKNESS):
        raise Refusal(f"{pointer}/at", "outside_outline", "It lies outside the outline. Correct one of them.")
    timber = site.shop.basis.stock(spec.material, pointer, TIMBER, min(spec.width_mm, spec.depth_mm))
    column, size = Column(spec, pointer, timber, height), max(spec.width_mm, spec.depth_mm)
    return PlacedPost(spec.id, pointer, Stretch.between(at, at), size, _weight(timber, spec) * height, True, column)


def _floor(site: _Site, storey: Storey, pointer: str, outline: Outline) -> PlacedFloor:
    spec, faults = storey.floor, site.faults
    build_up, build_up_pointer = None, ""
    if spec.build_up is not None:
        with faults.of():
            build_up, build_up_pointer = look_up(site.floors, spec.build_up, f"{pointer}/build_up")
        if spec.joists_along is None:
            faults.add(f"{pointer}/joists_along", "missing", "Say whether the joists run along x or y.")
    given = {f"{pointer}/opening": spec.opening} if spec.opening else {}
    given |= {f"{pointer}/openings/{index}": opening for index, opening in enumerate(spec.openings)}
    openings: list[FloorOpening] = []
    for here, opening in given.items():
        box = Rectangle.around(site.axes.local(opening.corner), site.axes.local(opening.opposite_corner))
        if min(map(box.size, AXES)) < 100 or not outline.polygon.covers(shapely.box(*box.grown(-10).bounds)):
            message = "The opening must lie in the outline, and measure at least 100 mm each way."
            faults.add(here, "outside_outline", message)
        elif any(max(gap(box.along(axis), other.box.along(axis)) for axis in AXES) < -1 for other in openings):
            faults.add(here, "openings_overlap", "This opening overlaps another. Let the two touch instead.")
        else:
            openings.append(FloorOpening(box, opening.void))
    return PlacedFloor(build_up, build_up_pointer, spec.joists_along, openings)


def _with_roofs(site: _Site, storeys: list[PlacedStorey]) -> list[PlacedStorey]:
    roofs: dict[str, list[PlacedRoof]] = {storey.id: [] for storey in storeys}
    for spec, pointer in _each(site, site.shop.request.roofs, "/roofs"):
        with site.faults.of(f"Roof '{spec.id}'"):
            id = spec.storey or storeys[-1].id
            storey = next((storey for storey in storeys if storey.id == id), None)
            if storey is None:
                raise Refusal(f"{pointer}/storey", "unknown_id", f"There is no storey '{id}'.")
            roof = place_roof(site.shop, site.axes, storey, spec, pointer, site.walls, site.floors)
            inner = shapely.box(*roof.box.grown(-EDGE + 1).bounds)
            if any(upper.outline.polygon.intersects(inner) for upper in storeys[storey.number : storey.number + 1]):
                raise Refusal(f"{pointer}/corner", "outside_outline", f"It reaches into the storey above '{id}'.")
            for other in roofs[id]:
                if (shared := roof.box.overlap(other.box)) and shared.area > 0.9 * max(roof.box.area, other.box.area):
                    raise Refusal(f"{pointer}/corner", "walls_overlap", f"It covers '{other.spec.id}'. Remove one.")
            roofs[id].append(roof)
    return [replace(storey, roofs=roofs[storey.id]) for storey in storeys]
