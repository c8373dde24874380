"""Carries the stud forces of each wall down to the walls that it stands on."""

from schemas.base import Category
from schemas.building_results import StudTransfer, Transfer
from services.building.outline import Point
from services.building.plan import PlacedWall, Plan
from services.building.supports import Received, Support, Supports
from services.building.walls import Pushes, WallRun
from services.wall.loads import spread


def pass_down(
    plan: Plan,
    wall: PlacedWall,
    runs: list[WallRun],
    pushes: Pushes,
    from_above: Received,
    below: Supports,
    received: dict[PlacedWall, Received],
) -> Transfer | None:
    """Hands the stud forces to the walls below. Returns what finds none, or only a lintel to be anchored in."""
    studs = runs[0].studs
    layout = studs.model.layout
    categories = {row.tag: category for category, row in plan.basis.code.categories.items()}
    supports = [below.under(wall, wall.at(x), bracing_only=True) for x in layout.positions]
    standing = [(index, received[s.wall], s.position) for index, s in enumerate(supports) if s]
    for number, case in enumerate(studs.loads.cases):
        category: Category = "permanent" if case.row.permanent else categories[case.row.tag]
        for index, target, position in standing:
            target.vertical[category][position] += studs.vertical[index][number]
    lever = _lost_lever(wall, runs[0], supports)
    for axis in (run.direction for run in runs):
        for category, push in pushes[axis].items():
            above = list(from_above.overturning[axis].get(category, {}).items())
            forces = spread(above, layout, [push * unit for unit in studs.per_unit_force])
            for index, target, position in standing:
                target.overturning[axis][category][position] += lever * forces[index]
    loose = []
    for index, x in enumerate(layout.positions):
        support = supports[index]
        # A segment that rocks on a lintel has neither the anchorage nor the rigid base that its proofs assume.
        if support is None or (index in studs.anchored and support.is_lintel()):
            found = [run.answer["results"]["studs"][index] for run in runs]
            compression, uplift = (
                max(s["max_compression_kn"] for s in found),
                max(s["hold_down_force_kn"] for s in found),
            )
            loose.append(_loose(plan, wall.at(x), compression, uplift))
    shear = max(run.answer["results"]["base_shear_kn"] for run in runs)
    return {"id": wall.spec.id, "shear_kn": shear, "studs": loose} if loose else None


def _lost_lever(wall: PlacedWall, run: WallRun, supports: list[Support | None]) -> float:
    """End studs that overhang a shorter wall land closer together, and need larger forces for the same moment."""
    factor = 1.0
    for pier in run.studs.model.piers:
        left, right = supports[pier.segment.left], supports[pier.segment.right]
        if left and right:
            a, b = left.wall.at(left.position), right.wall.at(right.position)
            landed = abs((b.x - a.x) * wall.cos + (b.y - a.y) * wall.sin)
            factor = max(factor, pier.length["value"] / max(landed, 50))
    return factor


def pass_down_idle(
    plan: Plan, wall: PlacedWall, below: Supports, received: dict[PlacedWall, Received]
) -> Transfer | None:
    """A wall that does not brace still brings its vertical loads down, through its two ends."""
    length = wall.wall.length_mm
    loads: list[tuple[Category, float, float]] = []
    for load in wall.spec.loads:
        loads.append((load.category, load.line_load_kn_per_m * length, 0.5))
        loads += [(load.category, 1000 * point.force_kn, point.x_mm / length) for point in load.point_loads]
    for category, forces in received.pop(wall, Received()).vertical.items():
        loads += [(category, force, x / length) for x, force in forces.items()]
    # Alone, its own weight is no reason to call the building incomplete.
    loaded = any(force for _, force, _ in loads)
    loads.append(("permanent", wall.bracing.self_weight * length, 0.5))
    factors, loose = plan.basis.code.factors, []
    for end, point in enumerate((wall.start, wall.end)):
        here = [(category, force * (towards_end if end else 1 - towards_end)) for category, force, towards_end in loads]
        if support := below.under(wall, point, bracing_only=False):
            for category, force in here:
                received[support.wall].vertical[category][support.position] += force
        elif loaded:
            design = [
                factors["gamma_g" if category == "permanent" else "gamma_q"].value * force / 1000
                for category, force in here
            ]
            loose.append(
                _loose(plan, point, sum(max(force, 0) for force in design), sum(max(-force, 0) for force in design))
            )
    return {"id": wall.spec.id, "shear_kn": 0.0, "studs": loose} if loose else None


def _loose(plan: Plan, point: Point, compression: float, uplift: float) -> StudTransfer:
    x, y = plan.absolute(point)
    return {"x_mm": x, "y_mm": y, "compression_kn": compression, "uplift_kn": uplift}
