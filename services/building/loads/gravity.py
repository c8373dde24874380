"""The vertical loads on one floor: what its joists take down, and what the walls' given loads stand for."""

from collections.abc import Sequence
from typing import NamedTuple

import shapely

from services.actions.snow import FLAT_SHAPE, GroundSnow
from services.building import texts
from services.building.loads.cases import Cases
from services.building.loads.drifts import Bank, banks
from services.building.loads.levels import given_on_walls
from services.building.loads.model import Patch, Totals
from services.building.loads.open_floors import open_parts, wind_patches, within
from services.building.loads.roofs import SNOWS
from services.building.loads.site import Site
from services.building.plan.model import PlacedStorey, Plan
from services.members.loading import Array
from services.proof.findings import Findings

# The part of the floor's load that the walls' given loads must come to.
_ENOUGH = 0.95


class Gravity(NamedTuple):
    patches: list[Patch]
    weight_factor: float
    rest: Array
    site_snow: Totals
    applied: Array


def snow_banks(plan: Plan, site: Site, storey: PlacedStorey) -> list[Bank]:
    """A snow load that is only given for a floor or roof drifts too."""
    loads = [*storey.spec.floor.loads, *(load for roof in storey.roofs for load in roof.spec.loads)]
    given = max((load.load_kn_per_m2 for load in loads if load.category in SNOWS), default=0.0) / 1000
    if site.snow is None and not given:
        return []
    s_k = site.snow.s_k if site.snow else {"symbol": "s_k", "value": given / FLAT_SHAPE, "unit": "", "clause": ""}
    return banks(plan, storey, site.snow or GroundSnow(s_k, "snow", site.german))


def floor_gravity(
    plan: Plan, site: Site, cases: Cases, findings: Findings, storey: PlacedStorey, drifts: Sequence[Bank]
) -> Gravity:
    floor, region = storey.spec.floor, storey.loaded_area
    pressure = sum((cases.load(load.category, load.load_kn_per_m2 / 1000) for load in floor.loads), cases.zeros())
    area = 1e6 * floor.area_m2 if floor.area_m2 else region.area
    weight = sum(wall.weight * sum(wall.properties.tributaries) for wall in storey.walls)
    held = weight if plan.request.floor_loads_include_walls else 0.0
    given = {category: cases.load(category, total) for category, total in _on_walls(storey).items()}
    standing = any(wall.spec.loads for wall in storey.walls) and not floor.take_down
    patches, factor, rest = [], 1.0, cases.zeros()
    if standing:
        findings.assume(texts.GIVEN_LOADS.fill(storey=storey.id))
        rest = _left_over(findings, cases, storey, pressure, area, held)
        if storey.beams and pressure.any():
            findings.lack(texts.UNLOADED_BEAMS.fill(storey=storey.id))
    else:
        findings.assume(texts.TAKEN_DOWN)
        # A smaller loaded area may lie anywhere, so the rest of the pressure presses but holds nothing down.
        rest_of_it = cases.moved(pressure, cases.surcharge) * max(1 - area / region.area, 0)
        patches.append(Patch(storey.outline.box, pressure * area / region.area + rest_of_it))
        factor = 1 - min(held, float(pressure[0]) * area) / weight if weight else 1.0
    sky, snow = _from_the_sky(plan, site, cases, findings, storey, drifts)
    uplift = -min(_total(cases, storey, sky)[cases.wind].min(), 0)
    if standing and uplift and -given_on_walls(storey)["wind"] >= _ENOUGH * uplift:
        sky = [patch for patch in sky if not patch.pressure[cases.wind].any()]
    others = sum(member.weight * (member.line.length or 1) for member in (*storey.cores, *storey.beams, *storey.posts))
    applied = _total(cases, storey, patches + sky) + cases.load("permanent", factor * weight + others)
    return Gravity(patches + sky, factor, rest, snow, applied + sum(given.values()))


def _on_walls(storey: PlacedStorey) -> Totals:
    """Line loads act over a wall's overall length."""
    totals = given_on_walls(storey)
    for wall in storey.walls:
        for load in wall.spec.loads:
            totals[load.category] += load.line_load_kn_per_m * (sum(wall.properties.tributaries) - wall.line.length)
    return totals


def _left_over(
    findings: Findings, cases: Cases, storey: PlacedStorey, pressure: Array, area: float, held: float
) -> Array:
    floor, given = storey.spec.floor, _on_walls(storey)
    given["permanent"] += held
    if not floor.area_m2:
        area -= sum(opening.box.area for opening in storey.floor.openings if not opening.void)
    rest = cases.zeros()
    for index, category in enumerate(cases.categories):
        load = float(pressure[index]) * area
        if floor.rest_carried_by:
            rest[index] = max(load - given[category], 0)
        elif load and given[category] < _ENOUGH * load:
            values = {"floor": load / 1000, "walls": given[category] / 1000}
            findings.lack(texts.LOADS_FALL_SHORT.fill(storey=storey.id, category=category, **values))
    return rest


def _from_the_sky(
    plan: Plan, site: Site, cases: Cases, findings: Findings, storey: PlacedStorey, drifts: Sequence[Bank]
) -> tuple[list[Patch], Totals]:
    parts = open_parts(plan, storey)
    if not parts:
        return [], {}
    patches, totals = within(parts, wind_patches(plan, site, cases, storey)), {}
    if patches:
        findings.assume(texts.FLAT_ROOF.fill(storey=storey.id))
    snow = sum(load.load_kn_per_m2 for load in storey.spec.floor.loads if load.category in SNOWS) / 1000
    if site.snow and (more := FLAT_SHAPE * site.snow.s_k["value"] - snow) > 0:
        fallen = [Patch(part, cases.load(site.snow.category, more)) for part in parts]
        patches, snow = patches + fallen, snow + more
        totals[site.snow.category] = float(_total(cases, storey, fallen).sum())
    elif site.snow is None and not snow and not any(category in SNOWS for category in given_on_walls(storey)):
        findings.warn(texts.NO_SNOW)
    if drifted := within(parts, [Patch(bank.box, cases.drifted(bank.beyond(snow))) for bank in drifts]):
        findings.unconfirmed(texts.DRIFTS)
    return patches + drifted, totals


def _total(cases: Cases, storey: PlacedStorey, patches: Sequence[Patch]) -> Array:
    region = storey.loaded_area
    areas = ((region & shapely.box(*patch.box.bounds)).area for patch in patches)
    return sum((area * patch.pressure for area, patch in zip(areas, patches, strict=True)), cases.zeros())
