"""From the plan to its loads, level by level from the top."""

from collections.abc import Mapping, Sequence

import numpy as np

from schemas.building_results import LevelResult
from schemas.envelope import Step
from schemas.plan import Axis
from services.basis.context import Basis
from services.building import texts
from services.building.geometry import AXES, OTHER
from services.building.loads import levels
from services.building.loads.cases import Cases, Heading, friction_length, load_cases
from services.building.loads.facades import Front, along_axes, blown, coefficients
from services.building.loads.faces import face_pressures
from services.building.loads.gravity import floor_gravity, snow_banks
from services.building.loads.levels import LevelWind, Strip
from services.building.loads.model import FloorLoads, Loads, Push
from services.building.loads.roof_parts import slope_factor
from services.building.loads.roofs import LoadedRoof, load_roof, roof_result, wind_step
from services.building.loads.site import Site, site_of
from services.building.plan.model import PlacedStorey, Plan
from services.members.loading import Array
from services.proof.formula import Page, Product
from services.proof.mechanics import STATICS, quotient
from services.sheathing import GERMAN_WALLS


def gather_loads(plan: Plan, basis: Basis) -> Loads:
    request, findings = plan.request, basis.findings
    site = site_of(plan, findings)
    cases = load_cases(plan, site, findings)
    drifts = {storey: snow_banks(plan, site, storey) for storey in plan.storeys}
    roofs = [load_roof(plan, site, cases, findings, s, roof, drifts[s]) for s in plan.storeys for roof in s.roofs]
    reported = {axis: _reported(cases, roofs, axis) for axis in AXES}
    source = GERMAN_WALLS if request.sway_ratio == 70 else "request /sway_ratio"
    ratio = findings.inputs.given("n_sway", request.sway_ratio, "-", source)
    floors, results = {}, list[LevelResult]()
    vertical, mass, above = cases.zeros(), cases.zeros(), list[Product]()
    for storey in reversed(plan.storeys):
        own = [roof for roof in roofs if roof.storey is storey]
        attics = {axis: [wind_step(site, cases, roof, axis, reported[axis]) for roof in own] for axis in AXES}
        page = findings.section(texts.LEVEL.fill(number=storey.number, height=storey.top), f"_L{storey.number}")
        strips = levels.strips(plan, storey.number)
        winds = {axis: levels.level_wind(basis, page, axis, site.bands[axis], strips, attics[axis]) for axis in AXES}
        gravity = floor_gravity(plan, site, cases, findings, storey, drifts[storey])
        totals, terms = levels.swaying(basis, page, plan, storey, gravity.site_snow)
        above = [
            (
                _close(
                    page,
                    results,
                    storey.number,
                    storey.top,
                    winds,
                    [*above, *terms, *((r.weight_step,) for r in own)],
                    ratio,
                ),
            )
        ]
        swaying = sum((cases.load(category, total) for category, total in totals.items()), cases.zeros())
        roofed = sum((roof.weight for roof in own), cases.zeros())
        mass = mass + swaying + roofed
        vertical = vertical + gravity.applied + roofed
        vertical[cases.wind] += sum((roof.attic.vertical for roof in own), cases.zeros())[cases.wind]
        floors[storey] = FloorLoads(
            pushes=_pushes(plan, site, cases, storey, strips, winds, own, swaying),
            unit={h.axis: Front.of(storey.outline, h).by_area(np.ones(1)) for h in cases.headings[:2]},
            patches=[*gravity.patches, *(patch for roof in own for patch in roof.attic.patches)],
            attics=[roof.attic for roof in own],
            weight_factor=gravity.weight_factor,
            rest=gravity.rest,
            sway=mass[cases.gravity] / request.sway_ratio,
        )
    page = findings.section(texts.LEVEL.fill(number=0, height=request.base_height_mm), "_L0")
    winds = {axis: levels.level_wind(basis, page, axis, site.bands[axis], levels.strips(plan, 0), []) for axis in AXES}
    _, terms = levels.area_loads(page, plan.storeys[0], request.ground_floor_loads, "/ground_floor_loads")
    _close(page, results, 0, request.base_height_mm, winds, [*above, *terms], ratio)
    listed = [roof_result(cases, roof) for roof in roofs]
    return Loads(site, cases, floors, reported, face_pressures(plan, site), results[::-1], listed, vertical)


def _reported(cases: Cases, roofs: Sequence[LoadedRoof], axis: Axis) -> int:
    """Of the even cases, the first that pushes the attics most."""
    pushed = sum((roof.attic.horizontal[axis] for roof in roofs), cases.zeros())
    columns = cases.columns(lambda case: case.heading.name == axis and case.spread == "even" and not case.through_walls)
    return max(columns, key=lambda column: round(cases.case(column).sign * float(pushed[column]), 3))


def _close(
    page: Page,
    results: list[LevelResult],
    number: int,
    height: float,
    winds: Mapping[Axis, LevelWind],
    terms: list[Product],
    ratio: Step,
) -> Step:
    """Lists a level, and returns the vertical load on and above it."""
    vertical = page.total("N_k", "N", STATICS, terms)
    sway = quotient(page, vertical, ratio, symbol="H_k", unit="N", clause=GERMAN_WALLS)
    results.append(
        {
            "id": f"level_{number}",
            "height_mm": height,
            "wind_x_kn_per_m": winds["x"].line["value"],
            "wind_y_kn_per_m": winds["y"].line["value"],
            "wind_x_kn": winds["x"].force["value"] / 1000,
            "wind_y_kn": winds["y"].force["value"] / 1000,
            "vertical_load_kn": vertical["value"] / 1000,
            "sway_kn": sway["value"] / 1000,
        }
    )
    return vertical


def _pushes(
    plan: Plan,
    site: Site,
    cases: Cases,
    storey: PlacedStorey,
    strips: Sequence[Strip],
    winds: Mapping[Axis, LevelWind],
    roofs: Sequence[LoadedRoof],
    swaying: Array,
) -> dict[Axis, list[Push]]:
    """Each level adds only the sway of its own load, so a storey's shear holds that of all above it once."""
    pushes = {axis: [push for roof in roofs for push in roof.attic.pushes[axis]] for axis in AXES}
    for heading in cases.headings:
        own, found = Front.of(storey.outline, heading), []
        for index, strip in enumerate(strips):
            front = own if strip.outline is storey.outline else Front.of(strip.outline, heading)
            found += blown(cases, site, front, _line_load(site, front, strip, {a: winds[a].lines[index] for a in AXES}))
        if not heading.is_oblique:
            found += own.by_area(cases.moved(swaying, cases.sway(heading.axis)) / plan.request.sway_ratio)
            found += _friction(plan, site, cases, storey, own, strips)
        if ratio := plan.request.wind.eccentricity_ratio:
            attics = [heading.direction.along(axis) * roof.attic.horizontal[axis] for roof in roofs for axis in AXES]
            force = sum([*attics, *(push.total for push in found)], cases.zeros())
            found += own.twisting(ratio * own.width * force * _offsets(cases, heading))
        for axis, parts in along_axes(heading, found).items():
            pushes[axis] += parts
    return pushes


def _offsets(cases: Cases, heading: Heading) -> Array:
    return cases.by_wind(lambda case: case.side * (case.heading == heading and case.spread == "offset"))


def _line_load(site: Site, front: Front, strip: Strip, along_axes: Mapping[Axis, Step]) -> float:
    if not front.heading.is_oblique:
        return along_axes[front.heading.axis]["value"]
    if site.gust is None:
        return max(step["value"] for step in along_axes.values())
    windward, leeward = coefficients(site, front)
    floor = strip.storey.spec.floor if strip.storey else None
    added = max(floor.added_wind_x_kn_per_m, floor.added_wind_y_kn_per_m) if floor else 0.0
    return site.gust["value"] * (windward - leeward) * (strip.top - strip.bottom) + added


def _friction(
    plan: Plan, site: Site, cases: Cases, storey: PlacedStorey, front: Front, strips: Sequence[Strip]
) -> list[Push]:
    """On both side walls, and on the part of the floor that no storey covers."""
    heading, box, above = front.heading, plan.storeys[0].outline.box, plan.above(storey)
    length = friction_length(site, box.size(OTHER[heading.axis]), box.size(heading.axis))
    if site.gust is None or not length:
        return []
    bare = max(storey.outline.polygon.area - (above.outline.polygon.area if above else 0), 0)
    steepest = max(map(slope_factor, storey.roofs), default=1.0)
    knee = max((roof.spec.knee_wall_mm for roof in storey.roofs), default=0.0)
    girth = 2 * (strips[-1].top - strips[0].bottom + knee) + steepest * bare / box.size(heading.axis)
    line_load = plan.request.wind.friction_coefficient * site.gust["value"] * length * girth / front.exposed
    dragged = line_load * cases.by_wind(lambda case: case.sign * (case.heading == heading and case.spread != "even"))
    return front.pushes(dragged, dragged)
