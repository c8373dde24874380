"""What it takes to build the bracing: sheets, fasteners and hold-downs, without waste."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from math import ceil
from typing import NamedTuple

import shapely

from schemas.building import FloorBuildUp
from schemas.building_results import FastenerQuantity, HoldDownQuantity, Quantities, SheetQuantity, WallOutcome
from schemas.fastener import FastenerType, Shank
from schemas.sheathing import Sheathing
from schemas.wall import HoldDown
from services.building.geometry import OTHER
from services.building.loads.roof_parts import slope_factor
from services.building.plan.model import PlacedRoof, PlacedStorey, PlacedWall, Plan
from services.wall.fastening import Laid, rectangle, sheets_over, whole_side
from services.wall.formulas import sheathed_area
from services.wall.properties import WallProperties


class Face(NamedTuple):
    sheathing: Sheathing
    area: float
    laid: Laid


def quantities(plan: Plan, walls: Sequence[WallOutcome]) -> Quantities:
    """Of every framed wall, and of the floors and slopes that have a build-up."""
    faces: list[Face] = []
    alike: dict[WallProperties, list[Face]] = {}
    for storey in plan.storeys:
        for wall in (*storey.walls, *storey.attic_walls):
            if wall.properties not in alike:
                alike[wall.properties] = list(faces_of_wall(wall))
            faces += alike[wall.properties]
        faces += [*faces_of_floor(storey), *(face for roof in storey.roofs for face in faces_of_slopes(roof))]
    return {"sheets": _sheets(faces), "fasteners": _fasteners(faces), "hold_downs": _hold_downs(plan, walls)}


def faces_of_wall(placed: PlacedWall) -> Iterator[Face]:
    wall, layout = placed.wall, placed.properties.layout
    holes = sum(opening.width_mm * opening.height_mm for opening in wall.openings)
    area = sheathed_area.plain(wall.length_mm + layout.widths.end, layout.top.mean(0, wall.length_mm), holes)
    for index, side in enumerate(wall.sheathing):
        yield Face(side, area, whole_side(wall, layout, index))


def faces_of_floor(storey: PlacedStorey) -> Iterator[Face]:
    floor, outline = storey.floor, storey.outline
    if floor.build_up and floor.joists_along:
        holes = shapely.union_all([shapely.box(*opening.box.bounds) for opening in floor.openings])
        area = outline.polygon.area - (outline.polygon & holes).area
        along, across = outline.box.size(floor.joists_along), outline.box.size(OTHER[floor.joists_along])
        yield from _of_deck(floor.build_up, across, along, area / outline.box.area)


def faces_of_slopes(roof: PlacedRoof) -> Iterator[Face]:
    """Between the facades. The slopes of a hipped roof have the area of a duopitch roof's."""
    if roof.slopes and roof.has_attic:
        count = 2 if roof.spec.shape in ("duopitch", "hipped") else 1
        rafter = roof.box.size(OTHER[roof.ridge_along]) * slope_factor(roof) / count
        yield from _of_deck(roof.slopes, roof.box.size(roof.ridge_along), rafter, count)


def _of_deck(build_up: FloorBuildUp, across: float, along: float, times: float) -> Iterator[Face]:
    """A rectangle with sides across and along the joists, taken so many times."""
    for side in build_up.sheathing:
        rows, spacing = sheets_over(along, side.sheet_width_mm), build_up.joists.spacing_mm
        laid = rectangle(across, along, side.sheet_length_mm, rows, spacing, blocked=not build_up.free_edges)
        if build_up.free_edges and not side.inner_spacing_mm:
            # Free edges need the same spacing on every joist.
            laid = Laid(laid.pieces, laid.edges + laid.inner, 0)
        yield Face(side, times * across * along, Laid(*(times * amount for amount in laid)))


def _sheets(faces: Sequence[Face]) -> list[SheetQuantity]:
    alike: dict[tuple[str, float], list[Face]] = defaultdict(list)
    for face in faces:
        alike[face.sheathing.material, face.sheathing.thickness_mm].append(face)
        if layer := face.sheathing.second_layer:
            alike[layer.material, layer.thickness_mm].append(face)
    return [
        {
            "material": material,
            "thickness_mm": thickness,
            "area_m2": sum(face.area for face in covered) / 1e6,
            "count": sum(ceil(face.laid.pieces - 1e-9) for face in covered),
        }
        for (material, thickness), covered in sorted(alike.items())
    ]


def _fasteners(faces: Sequence[Face]) -> list[FastenerQuantity]:
    counts: Counter[tuple[FastenerType, float, float, Shank | None]] = Counter()
    for side, _, laid in faces:
        # What is bought: neither the angle of a crown nor predrilling makes it another fastener.
        fastener = side.fastener
        shank = fastener.shank or "smooth" if fastener.type == "nail" else None
        bought = fastener.type, fastener.d_mm, fastener.length_mm, shank
        counts[bought] += laid.fasteners(side.spacing_mm, side.inner_spacing_mm)
    rows: list[FastenerQuantity] = []
    for (type, d, length, shank), count in counts.items():
        rows.append({"type": type, "d_mm": d, "length_mm": length, "count": count})
        if shank:
            rows[-1]["shank"] = shank
    return rows


def _hold_downs(plan: Plan, outcomes: Sequence[WallOutcome]) -> list[HoldDownQuantity]:
    forces = {outcome["id"]: [anchor["force_kn"] for anchor in outcome["hold_downs"]] for outcome in outcomes}
    rows: dict[object, HoldDownQuantity] = {}
    for storey in plan.storeys:
        for roof, walls in (("", storey.walls), *((roof.spec.id, roof.walls) for roof in storey.roofs)):
            for wall in (wall for wall in walls if forces[wall.id]):
                anchor = wall.wall.hold_down or HoldDown()
                name, resistance = anchor.name or wall.spec.build_up, anchor.design_resistance_kn
                empty: HoldDownQuantity = {"storey": storey.id, "type": name, "count": 0, "force_kn": 0.0}
                row = rows.setdefault((storey.id, roof, name, resistance), empty)
                row["count"] += len(forces[wall.id])
                row["force_kn"] = max(row["force_kn"], *forces[wall.id])
                if roof:
                    row["roof"] = roof
                if resistance:
                    row["design_resistance_kn"] = resistance
    return list(rows.values())
