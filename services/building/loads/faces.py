"""Wind on the faces of outer walls."""

from collections.abc import Iterator

from services.actions.wall_zones import worst_face_zone
from services.building.geometry import AXES, Stretch
from services.building.loads.site import Site
from services.building.outline import EDGE
from services.building.plan.model import PlacedStorey, PlacedWall, Plan

_LEAST_SHARED = 100


def face_pressures(plan: Plan, site: Site) -> dict[PlacedWall, float]:
    """In N/mm². A wall's given pressure stands."""
    pressures = {}
    for storey in plan.storeys:
        edges = storey.outline.edges
        for wall in storey.walls:
            derived = max(_on_wall(site, storey, wall, edges), default=0.0)
            pressures[wall] = abs(wall.spec.face_pressure_kn_per_m2) / 1000 or derived
        for roof in storey.roofs:
            for wall in roof.walls:
                pressures[wall] = on_facade(site, storey, wall.line, 0, storey.top, storey.top + roof.height)
    return pressures


def _on_wall(site: Site, storey: PlacedStorey, wall: PlacedWall, edges: list[Stretch]) -> Iterator[float]:
    line = wall.line
    for edge in edges:
        # A wall that is set at a slight angle still stands in the facade.
        ends = edge.locate(line.start), edge.locate(line.end)
        if min(ends[0][1], ends[1][1]) > 2 * EDGE:
            continue
        first, last = sorted(edge.clamp(along) for along, _ in ends)
        beside = edge.shared_with(line, EDGE) or max(aside for _, aside in ends) <= EDGE
        if (
            beside
            and last - first >= min(_LEAST_SHARED, line.length / 2)
            and last - first > abs(ends[0][1] - ends[1][1])
        ):
            from_corner = min(first, edge.length - last)
            yield on_facade(site, storey, edge, from_corner, storey.top - storey.spec.height_mm, storey.top)


def on_facade(site: Site, storey: PlacedStorey, edge: Stretch, from_corner: float, bottom: float, top: float) -> float:
    if site.gust is None:
        facing = [axis for axis in AXES if not edge.runs_along(axis)]
        return max(site.highest(axis, bottom + 1, top) for axis in facing)
    corners = storey.outline.corners
    along = [x * edge.cos + y * edge.sin for x, y in corners]
    across = [y * edge.cos - x * edge.sin for x, y in corners]
    zone = worst_face_zone(from_corner, max(across) - min(across), max(along) - min(along), site.height, site.german)
    return site.gust["value"] * abs(zone.external - zone.internal)
