"""Wind and vertical load on a level, as steps. Level 0 is the base, level n the top of the nth storey."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from schemas.envelope import Step
from schemas.plan import AreaLoad, Axis
from services.basis.context import Basis
from services.building import texts
from services.building.loads.model import Totals
from services.building.loads.site import Band
from services.building.outline import Outline
from services.building.plan.model import PlacedStorey, Plan
from services.proof.formula import Page, Product
from services.proof.mechanics import GEOMETRY, STATICS, product
from services.proof.refusal import Refusal


class Strip(NamedTuple):
    """The facades that a level holds, between two heights."""

    outline: Outline
    bottom: float
    top: float
    suffix: str
    storey: PlacedStorey | None  # whose added wind it takes


class LevelWind(NamedTuple):
    lines: list[Step]  # for each strip
    line: Step
    force: Step


def strips(plan: Plan, number: int) -> list[Strip]:
    """Half the storey below and half the storey above, which may differ in outline."""
    below, above = plan.storeys[number - 1] if number else None, next(iter(plan.storeys[number:]), None)
    level = below.top if below else plan.request.base_height_mm
    bottom = level - below.spec.height_mm / 2 if below else level
    top = level + (above.spec.height_mm / 2 if above else plan.request.parapet_mm)
    lower, upper = (below or plan.storeys[0]).outline, (above or plan.storeys[-1]).outline
    if lower.corners == upper.corners:
        return [Strip(lower, bottom, top, "", below)]
    return [Strip(lower, bottom, level, "_u", below), Strip(upper, level, top, "_o", None)]


def heights_in(bands: Sequence[Band], strip: Strip) -> Iterator[tuple[int, Band, float]]:
    below = 0.0
    for index, band in enumerate(bands, start=1):
        if (height := min(strip.top, band.top) - max(strip.bottom, below)) > 0:
            yield index, band, height
        below = band.top


def level_wind(
    basis: Basis, page: Page, axis: Axis, bands: Sequence[Band], held: Sequence[Strip], attics: Sequence[Step]
) -> LevelWind:
    lines, forces = [], []
    single = len(held) == 1
    for strip in held:
        here = page.indexed(strip.suffix)
        lines.append(_line_wind(basis, here, axis, bands, strip))
        width = here.given(f"B_{axis}", sum(piece.width for piece in strip.outline.pieces(axis)), "mm", GEOMETRY)
        forces.append(product(here, lines[-1], width, symbol=f"W{'_f' * (single and bool(attics))}_{axis}", unit="N"))
    line = lines[0] if single else page.total(f"q_{axis}", "N/mm", STATICS, [(step,) for step in lines])
    if single and not attics:
        return LevelWind(lines, line, forces[0])
    return LevelWind(lines, line, page.total(f"W_{axis}", "N", STATICS, [(step,) for step in (*forces, *attics)]))


def _line_wind(basis: Basis, page: Page, axis: Axis, bands: Sequence[Band], strip: Strip) -> Step:
    terms: list[Product] = []
    for index, band, height in heights_in(bands, strip):
        symbol = f"dz_b{index}"
        terms.append(
            (band.pressure, basis.once(symbol + page.suffix, partial(page.given, symbol, height, "mm", GEOMETRY)))
        )
    field = f"added_wind_{axis}_kn_per_m"
    if strip.storey and (added := getattr(strip.storey.spec.floor, field)):
        terms.append((page.given(f"q_add_{axis}", added, "N/mm", f"request {strip.storey.pointer}/floor/{field}"),))
    return page.total(f"q_{axis}", "N/mm", STATICS, terms)


def area_loads(
    page: Page, storey: PlacedStorey, loads: Sequence[AreaLoad], pointer: str
) -> tuple[Totals, list[Product]]:
    totals: Totals = defaultdict(float)
    terms: list[Product] = []
    if not loads:
        return totals, terms
    if given := storey.spec.floor.area_m2:
        area = page.given("A", 1e6 * given, "mm2", f"request {storey.pointer}/floor/area_m2")
    else:
        area = page.given("A", storey.loaded_area.area, "mm2", GEOMETRY)
    for index, load in enumerate(loads):
        require_gravity(load, f"{pointer}/{index}")
        source = f"request {pointer}/{index}/load_kn_per_m2"
        pressure = page.given(f"p_{index + 1}", load.load_kn_per_m2 / 1000, "N/mm2", source)
        terms.append((pressure, area))
        totals[load.category] += pressure["value"] * area["value"]
    return totals, terms


def require_gravity(load: AreaLoad, pointer: str) -> None:
    if load.category == "wind":
        message = "Wind causes no sway. It follows from the site, or goes on the walls that it loads."
        raise Refusal(f"{pointer}/category", "out_of_scope", message)


def swaying(
    basis: Basis, page: Page, plan: Plan, storey: PlacedStorey, exposed: Totals
) -> tuple[Totals, list[Product]]:
    """The vertical load that comes in at a storey's top, apart from its roofs. `exposed` is the site's snow."""
    totals, terms = area_loads(page, storey, storey.spec.floor.loads, f"{storey.pointer}/floor/loads")
    # Unless they are added, the walls' own loads are the floor's seen from below, and count where they come to more.
    for category, on_walls in given_on_walls(storey).items():
        more = on_walls - (0 if storey.spec.floor.take_down else totals[category])
        if category != "wind" and more > 0:
            terms.append((page.given(f"dN_{basis.code.categories[category].tag}", more, "N", texts.MORE_ON_WALLS),))
            totals[category] += more
    for category, snow in exposed.items():
        terms.append((page.given("S_floor", snow, "N", texts.SNOW_ON_FLOOR),))
        totals[category] += snow
    weight = sum(member.weight * (member.line.length or 1) for member in storey.members)
    if plan.request.floor_loads_include_walls:
        walls = sum(wall.weight * wall.line.length for wall in storey.walls)
        weight -= min(walls, totals["permanent"])
    if weight > 1e-6 or not plan.request.floor_loads_include_walls:
        terms.append((page.given("G_walls", weight, "N", texts.WEIGHT_OF_WALLS),))
        totals["permanent"] += weight
    return totals, terms


def given_on_walls(storey: PlacedStorey) -> Totals:
    """Over the walls' axes."""
    totals: Totals = defaultdict(float)
    for wall in storey.walls:
        for load in wall.spec.loads:
            totals[load.category] += load.line_load_kn_per_m * wall.line.length
            totals[load.category] += 1000 * sum(point.force_kn for point in load.point_loads)
    return totals
