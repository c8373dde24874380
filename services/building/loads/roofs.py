"""A roof's loads from its site and shape, with the steps that lead to them."""

from collections.abc import Mapping, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from schemas.building_results import RoofResult
from schemas.envelope import Step
from schemas.plan import Axis
from services.actions import formulas
from services.actions.snow import eave_overhang, roof_snow
from services.building import texts
from services.building.geometry import AXES, OTHER, Point, Rectangle
from services.building.loads.attic import attic_loads
from services.building.loads.cases import Cases
from services.building.loads.drifts import Bank
from services.building.loads.levels import require_gravity
from services.building.loads.model import AtticLoads, LineLoads
from services.building.loads.roof_parts import Grid, Parts, Surface, View, gravity_parts, slope_factor, wind_parts
from services.building.loads.site import Site
from services.building.plan.model import PlacedRoof, PlacedStorey, Plan
from services.building.plan.roofs import height_at, side_line
from services.members.loading import Array, Load
from services.proof.findings import Findings
from services.proof.formula import Page, Product
from services.proof.mechanics import GEOMETRY, STATICS

SNOWS = ("snow", "snow_above_1000m")


class LoadedRoof(NamedTuple):
    storey: PlacedStorey
    attic: AtticLoads
    page: Page
    pitch: Step
    surfaces: Mapping[tuple[Axis, int], Sequence[Surface]]
    # By category, from the areas alone and with the attic's walls.
    weight: Array
    weight_step: Step


def load_roof(
    plan: Plan,
    site: Site,
    cases: Cases,
    findings: Findings,
    storey: PlacedStorey,
    roof: PlacedRoof,
    banks: Sequence[Bank],
) -> LoadedRoof:
    page = findings.section(texts.ROOF.fill(id=roof.spec.id), f"_R{plan.request.roofs.index(roof.spec) + 1}")
    pitch = page.given("alpha", roof.spec.pitch_deg, "deg", f"request {roof.pointer}/pitch_deg")
    on_plan, snow, terms = _on_plan(page, site, cases, findings, roof, pitch)
    grid, ratio = Grid.of(roof), plan.request.sway_ratio
    parts = gravity_parts(grid, cases, on_plan, ratio, snow, banks) + _hanging_snow(grid, cases, snow)
    surfaces = {}
    for axis, sign in product(AXES, (1, -1)):
        blown, surfaces[axis, sign] = wind_parts(grid, site, cases, View(roof, axis, sign), storey.top)
        parts += blown
    plain_walls = _plain_walls(grid, cases) if roof.spec.wall_weight_kn_per_m2 else []
    walls = cases.load("permanent", sum(wall.weight * sum(wall.properties.tributaries) for wall in roof.walls))
    walls += sum(load.force for line in plain_walls for load in line.loads)
    if walls.any():
        terms.append((page.given("G_walls", float(walls.sum()), "N", texts.WEIGHT_OF_WALLS),))
        x, y = (cases.moved(walls, cases.sway(axis)) / ratio for axis in AXES)
        parts.append(Parts.one(roof.seat, roof.seat.centre, roof.height / 2, (cases.zeros(), x, y)))
    elif roof.has_attic and not roof.spec.wall_build_up:
        findings.assume(texts.WEIGHTLESS_WALLS.fill(id=roof.spec.id))
    if site.gust and roof.spec.shape == "hipped":
        findings.unconfirmed(texts.HIP_ZONES)
    attic = attic_loads(roof, cases, parts, snow)
    weight = on_plan * roof.box.grown(roof.spec.overhang_mm).area + walls
    step = page.total("N_k", "N", STATICS, terms)
    return LoadedRoof(storey, attic._replace(lines=[*attic.lines, *plain_walls]), page, pitch, surfaces, weight, step)


def _on_plan(
    page: Page, site: Site, cases: Cases, findings: Findings, roof: PlacedRoof, pitch: Step
) -> tuple[Array, float, list[Product]]:
    """The load on the plan area, its snow, and the terms of the total. The larger of two snow loads counts."""
    spec = roof.spec
    area = page.given("A", roof.box.grown(spec.overhang_mm).area, "mm2", GEOMETRY)
    given = sum(load.load_kn_per_m2 for load in spec.loads if load.category in SNOWS) / 1000
    derived = roof_snow(page, site.snow, None if spec.snow_guards else pitch) if site.snow else None
    if derived is None and not given:
        findings.warn(texts.NO_SNOW)
    on_plan, terms = cases.zeros(), list[Product]()
    if site.snow and derived and derived["value"] > given:
        on_plan += cases.load(site.snow.category, derived["value"])
        terms.append((derived, area))
    else:
        derived = None
    slope = formulas.slope_area(page, area, pitch)
    for index, load in enumerate(spec.loads):
        pointer = f"{roof.pointer}/loads/{index}"
        require_gravity(load, pointer)
        if not (derived and load.category in SNOWS):
            on_slope = load.category == "permanent"
            step = page.given(
                f"p_{index + 1}", load.load_kn_per_m2 / 1000, "N/mm2", f"request {pointer}/load_kn_per_m2"
            )
            on_plan += cases.load(load.category, step["value"] * (slope_factor(roof) if on_slope else 1))
            terms.append((step, slope if on_slope else area))
    return on_plan, derived["value"] if derived else given, terms


def _hanging_snow(grid: Grid, cases: Cases, snow: float) -> list[Parts]:
    """Along each eave that overhangs."""
    roof, spec = grid.roof, grid.roof.spec
    if not (snow and spec.overhang_mm and roof.rise) or spec.snow_guards:
        return []
    whole, parts = roof.box.grown(spec.overhang_mm), []
    for axis in AXES if spec.shape == "hipped" else (roof.ridge_along,):
        eaves = whole.across(axis)[:: roof.rising][: 1 if spec.shape == "monopitch" else 2]
        for at, (start, end) in product(eaves, pairwise(grid.cuts[axis])):
            cell = Rectangle(Point.of(axis, at, start), Point.of(axis, at, end))
            down, nothing = cases.drifted(eave_overhang(snow) * (end - start)), cases.zeros()
            parts.append(Parts.one(cell, cell.centre, 0.0, (down, nothing, nothing), axis != roof.ridge_along))
    return parts


def _plain_walls(grid: Grid, cases: Cases) -> list[LineLoads]:
    """The weight of gables and knee walls that have no build-up."""
    roof, lines = grid.roof, []
    pressure = cases.load("permanent", (roof.spec.wall_weight_kn_per_m2 or 0) / 1000)
    for axis in AXES:
        low, high = roof.seat.along(axis)
        stations = sorted({low, high, *(cut for cut in grid.cuts[axis] if low < cut < high)})
        for seated, facade in zip(roof.seat.across(axis), roof.box.across(axis), strict=True):
            loads = [
                Load(
                    a - low, b - low, pressure * (b - a) * max(height_at(roof, Point.of(axis, facade, (a + b) / 2)), 0)
                )
                for a, b in pairwise(stations)
            ]
            lines.append(LineLoads(side_line(roof, axis, seated), loads))
    return lines


def wind_step(site: Site, cases: Cases, loaded: LoadedRoof, axis: Axis, column: int) -> Step:
    """The attic's force along an axis, zone by zone, in one case."""
    roof, case, page = loaded.attic.roof, cases.case(column), loaded.page.indexed(f"_{axis}")
    if site.gust is None:
        highest = site.highest(axis, loaded.storey.top, loaded.storey.top + roof.height) if roof.height else 0.0
        area = sum(surface.area for surface in loaded.surfaces[axis, case.sign][:1])
        factors = (
            page.given("w", highest, "N/mm2", "request /wind/pressure_bands"),
            page.given("A_s", area, "mm2", GEOMETRY),
        )
        return page.total("W", "N", STATICS, [factors])
    width = page.given("b", roof.box.size(OTHER[axis]), "mm", GEOMETRY)
    formulas.zone_size(page, width, page.given("h", site.height, "mm", GEOMETRY))
    zones: dict[tuple[str, float], tuple[Surface, float]] = {}
    for surface in loaded.surfaces[axis, case.sign]:
        if surface.lean:
            earlier = zones.get((surface.name, surface.lean), (surface, 0.0))[1]
            zones[surface.name, surface.lean] = surface, earlier + surface.area
    plus, minus, slope = list[Product](), list[Product](), None
    for (name, lean), (surface, area) in zones.items():
        tag = name.replace("under", "u") + ("2" if lean < 0 and (name, -lean) in zones else "")
        c_pe = page.given(
            f"c_pe_{tag}", float(surface.c_pe[column]), "-", texts.IN_CASE.fill(clause=surface.clause, case=case.id)
        )
        term: Product = (site.gust, c_pe, page.given(f"A_{tag}", area, "mm2", GEOMETRY))
        if name not in ("D", "E"):
            slope = slope or formulas.slope(page, loaded.pitch)
            term = (*term, slope)
        (plus if lean > 0 else minus).append(term)
    return page.total("W", "N", "EN 1991-1-4 (5.5)", plus, minus)


def roof_result(cases: Cases, loaded: LoadedRoof) -> RoofResult:
    attic, roof = loaded.attic, loaded.attic.roof

    def largest(values: Mapping[Axis, Array], axis: Axis) -> float:
        columns = cases.columns(lambda case: case.heading.name == axis and case.spread == "even")
        return float(abs(values[axis][columns]).max())

    permanent = sum(load.load_kn_per_m2 for load in roof.spec.loads if load.category == "permanent")
    return {
        "id": roof.spec.id,
        "storey": loaded.storey.id,
        "ridge_along": roof.ridge_along,
        "ridge_height_mm": loaded.storey.top + roof.height,
        "wind_x_kn": largest(attic.horizontal, "x") / 1e3,
        "wind_y_kn": largest(attic.horizontal, "y") / 1e3,
        "uplift_kn": max(0.0, -float(attic.vertical[cases.wind].min())) / 1e3,
        "overturning_x_knm": largest(attic.overturning, "x") / 1e6,
        "overturning_y_knm": largest(attic.overturning, "y") / 1e6,
        "snow_kn_per_m2": 1e3 * attic.snow,
        "permanent_kn": permanent * slope_factor(roof) * roof.box.grown(roof.spec.overhang_mm).area / 1e6,
    }
