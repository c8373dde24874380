"""Wind and sway on each level. Level 0 is the ground, level n the top of the nth storey."""

from collections import defaultdict
from functools import partial
from itertools import accumulate, pairwise
from typing import NamedTuple

from schemas.base import Category
from schemas.building import AreaLoad, Axis
from schemas.building_results import LevelResult
from schemas.envelope import Step
from services.building import texts
from services.building.outline import AXES, Spread
from services.building.plan import PlacedStorey, Plan
from services.building.wind import Band, pressure_bands
from services.proof.formula import Page, Product
from services.proof.mechanics import GEOMETRY, STATICS, product, quotient
from services.proof.refusal import Refusal
from services.sheathing import GERMAN_WALLS


class Level(NamedTuple):
    number: int
    height: float
    line_wind: dict[Axis, Step]
    wind: dict[Axis, Step]
    facades: dict[Axis, list[Spread]]  # the wind, on the facade that each part of it meets
    added: dict[Category, float]  # vertical load that comes in at this level
    vertical: Step  # all vertical load on and above it
    sway: Step

    def result(self) -> LevelResult:
        return {
            "id": f"level_{self.number}",
            "height_mm": self.height,
            "wind_x_kn_per_m": self.line_wind["x"]["value"],
            "wind_y_kn_per_m": self.line_wind["y"]["value"],
            "wind_x_kn": self.wind["x"]["value"] / 1000,
            "wind_y_kn": self.wind["y"]["value"] / 1000,
            "vertical_load_kn": self.vertical["value"] / 1000,
            "sway_kn": self.sway["value"] / 1000,
        }


def level_loads(plan: Plan) -> list[Level]:
    """From the ground up."""
    request, findings = plan.request, plan.basis.findings
    if 0 < request.parapet_mm < 20:
        raise Refusal("/parapet_mm", "out_of_range", f"{request.parapet_mm:g} looks like metres. Give millimetres.")
    heights = [0.0, *accumulate(storey.height_mm for storey in request.storeys)]
    top = heights[-1] + request.parapet_mm
    bands = pressure_bands(plan, top)
    borders = [0.0, *((below + above) / 2 for below, above in pairwise(heights)), top]
    source = GERMAN_WALLS if request.sway_ratio == 70 else "request /sway_ratio"
    ratio = findings.inputs.given("n_sway", request.sway_ratio, "-", source)
    levels: list[Level] = []
    for number in reversed(range(len(heights))):
        page = findings.section(texts.LEVEL.fill(number=number, height=heights[number]), f"_L{number}")
        line_wind, wind, facades = {}, {}, {}
        for axis in AXES:
            heights_here = borders[number], heights[number], borders[number + 1]
            line_wind[axis], wind[axis], facades[axis] = _wind(plan, page, number, axis, bands[axis], *heights_here)
        added, terms = _vertical_load(plan, page, number)
        vertical = page.total("N_k", "N", STATICS, [(levels[-1].vertical,), *terms] if levels else terms)
        sway = quotient(page, vertical, ratio, symbol="H_k", unit="N", clause=GERMAN_WALLS)
        levels.append(Level(number, heights[number], line_wind, wind, facades, added, vertical, sway))
    return levels[::-1]


def _wind(
    plan: Plan, page: Page, number: int, axis: Axis, bands: list[Band], bottom: float, level: float, top: float
) -> tuple[Step, Step, list[Spread]]:
    """Line load, force, and the force on each facade. The storeys below and above a level may differ in width."""
    below, above = (
        plan.storeys[min(max(n, 0), len(plan.storeys) - 1)].outline.extent(axis) for n in (number - 1, number)
    )
    halves = [(page, number, bottom, top, below)]
    if below != above:
        halves = [(page.indexed("_u"), number, bottom, level, below), (page.indexed("_o"), 0, level, top, above)]
    lines, forces = [], []
    for here, floor, start, end, (low, high) in halves:
        lines.append(_line_wind(plan, here, floor, axis, bands, start, end))
        forces.append(
            product(here, lines[-1], here.given(f"B_{axis}", high - low, "mm", GEOMETRY), symbol=f"W_{axis}", unit="N")
        )
    facades = [(force["value"], half[-1]) for force, half in zip(forces, halves, strict=True)]
    if len(halves) == 1:
        return lines[0], forces[0], facades
    line = page.total(f"q_{axis}", "N/mm", STATICS, [(step,) for step in lines])
    return line, page.total(f"W_{axis}", "N", STATICS, [(step,) for step in forces]), facades


def _line_wind(plan: Plan, page: Page, number: int, axis: Axis, bands: list[Band], bottom: float, top: float) -> Step:
    """With the added wind of the floor on top of storey `number`, if that is not 0."""
    terms: list[Product] = []
    below = 0.0
    for index, band in enumerate(bands, start=1):
        if (height := min(top, band.top) - max(bottom, below)) > 0:
            symbol = f"dz_b{index}"
            terms.append(
                (
                    band.pressure,
                    plan.basis.once(symbol + page.suffix, partial(page.given, symbol, height, "mm", GEOMETRY)),
                )
            )
        below = band.top
    field = f"added_wind_{axis}_kn_per_m"
    if number and (added := getattr(plan.request.storeys[number - 1].floor, field)):
        terms.append((page.given(f"q_add_{axis}", added, "N/mm", f"request /storeys/{number - 1}/floor/{field}"),))
    return page.total(f"q_{axis}", "N/mm", STATICS, terms)


def _vertical_load(plan: Plan, page: Page, number: int) -> tuple[dict[Category, float], list[Product]]:
    storey = plan.storeys[max(number - 1, 0)]
    floor = storey.spec.floor
    loads, pointer = (
        (floor.loads, f"{storey.pointer}/floor/loads")
        if number
        else (plan.request.ground_floor_loads, "/ground_floor_loads")
    )
    added: dict[Category, float] = defaultdict(float)
    terms: list[Product] = []
    if loads and floor.area_m2:
        area = page.given("A", 1e6 * floor.area_m2, "mm2", f"request {storey.pointer}/floor/area_m2")
    elif loads:
        area = page.given("A", storey.outline.area, "mm2", GEOMETRY)
    for index, load in enumerate(loads):
        pressure = _area_load(page, load, index, pointer)
        terms.append((pressure, area))
        added[load.category] += pressure["value"] * area["value"]
    if number == 0:
        return added, terms
    # The walls' own loads are the same load as the floor's, seen from below, and count only where they come to more.
    for category, on_walls in _on_walls(storey).items():
        if category != "wind" and on_walls > added[category]:
            tag = plan.basis.code.categories[category].tag
            terms.append((page.given(f"dN_{tag}", on_walls - added[category], "N", texts.MORE_ON_WALLS),))
            added[category] = on_walls
    if not plan.request.floor_loads_include_walls:
        weight = sum(wall.bracing.self_weight * wall.wall.length_mm for wall in storey.walls + storey.idle)
        terms.append((page.given("G_walls", weight, "N", texts.WEIGHT_OF_WALLS),))
        added["permanent"] += weight
    return added, terms


def _area_load(page: Page, load: AreaLoad, index: int, pointer: str) -> Step:
    if load.category == "wind":
        raise Refusal(
            f"{pointer}/{index}/category", "out_of_scope", "Wind causes no sway. Put it on the walls that it loads."
        )
    return page.given(
        f"p_{index + 1}", load.load_kn_per_m2 / 1000, "N/mm2", f"request {pointer}/{index}/load_kn_per_m2"
    )


def _on_walls(storey: PlacedStorey) -> dict[Category, float]:
    totals: dict[Category, float] = defaultdict(float)
    for wall in storey.walls + storey.idle:
        for load in wall.spec.loads:
            totals[load.category] += load.line_load_kn_per_m * wall.wall.length_mm
            totals[load.category] += 1000 * sum(point.force_kn for point in load.point_loads)
    return totals
