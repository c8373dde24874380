"""The load path's forces on one wall, as the actions of a wall request."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from schemas.base import Category
from services.building.load_path.tilt import ANCHORS, TIMBER
from services.building.load_path.vertical import MemberForces
from services.building.loads.cases import Cases, Heading
from services.building.plan.model import PlacedWall, Plan
from services.members.loading import Array
from services.wall.actions import PlainAction, PlainPoint, PlainTilt

# In N. Rounding leaves forces this small on members that take none.
NOISE = 1e-3
_LEAST_TILT = 1e-9


class LoadedWall(NamedTuple):
    wall: PlacedWall
    forces: MemberForces
    tilt: Array
    face_pressure: float


def wall_actions(plan: Plan, cases: Cases, loaded: LoadedWall) -> Iterator[tuple[Heading, tuple[PlainAction, ...]]]:
    """For each heading that pushes the wall."""
    for heading, candidates in _by_heading(cases, loaded).items():
        columns = _governing(loaded, candidates)
        if fields := loaded.forces.fields:
            columns = sorted({*columns, *set(candidates).intersection(fields.solved)})
        yield heading, (*_gravity(plan, cases, loaded, heading), *_winds(cases, loaded, columns))


def _by_heading(cases: Cases, loaded: LoadedWall) -> dict[Heading, list[int]]:
    """Wind that only lifts or presses a wall joins the cases of a heading that pushes it."""
    forces, pushing, others = loaded.forces, {}, list[int]()
    for heading, columns in cases.by_heading.items():
        if np.abs(forces.horizontal[columns]).max() > NOISE or any(
            np.abs(cases.sway_along(heading, part)).max() > NOISE for part in (forces.horizontal, forces.received)
        ):
            pushing[heading] = columns
        else:
            others += columns
    line = loaded.wall.line
    main = max(pushing or cases.headings, key=lambda h: abs(h.direction.x * line.cos + h.direction.y * line.sin))
    return pushing | {main: pushing.get(main, []) + others}


def _governing(loaded: LoadedWall, columns: list[int]) -> list[int]:
    """Every proof grows with a stud's force, the horizontal force or the drift, so only their extremes can govern."""
    wall, forces = loaded.wall, loaded.forces
    foot, force = forces.foot[:, columns], np.abs(forces.horizontal[columns])
    rows = [force[None, :], foot, -foot]
    if wall.braces:
        properties = wall.properties
        tilt = np.abs(loaded.tilt[:, columns]).sum(axis=0) * (wall.wall.storey_height_mm or wall.wall.height_mm)
        rocking = np.abs(np.array(properties.per_unit_force) @ forces.received[:, columns])
        rows.append(
            np.array([force + rocking + wall.stiffness * tilt, force + wall.stiffness * tilt, wall.stiffness * tilt])
        )
    effects = np.vstack(rows).round(2)
    chosen = effects.argmax(axis=1)[effects.max(axis=1) > 0]
    return [columns[index] for index in sorted(set(chosen.tolist())) or [0]]


def _gravity(plan: Plan, cases: Cases, loaded: LoadedWall, heading: Heading) -> Iterator[PlainAction]:
    """One for each category that has any effect."""
    wall, forces, tilt = loaded.wall, loaded.forces, loaded.tilt
    tilts = np.abs(tilt[:, cases.gravity]) + np.abs(tilt[:, cases.surcharge]) + np.abs(cases.sway_along(heading, tilt))
    for category, sway, received, overturning, surcharge, tilted in zip(
        cases.categories,
        cases.sway_along(heading, forces.horizontal).tolist(),
        forces.received[:, cases.gravity].T.tolist(),
        cases.sway_along(heading, forces.received).T.tolist(),
        np.maximum(forces.received[:, cases.surcharge], 0).T.tolist(),
        tilts.T.tolist(),
        strict=True,
    ):
        action = _action(
            wall,
            category,
            received,
            tilted,
            braced_vertical_kn=abs(sway) * plan.request.sway_ratio / 1000 if abs(sway) > NOISE else 0.0,
            # Sway goes either way, so the forces from above are those for the way that pushes the wall towards its end.
            overturning_loads=_on_studs(wall, [-force for force in overturning] if sway < -NOISE else overturning),
            compression_only_loads=_on_studs(wall, surcharge),
        )
        if any(action[1:]):
            yield action


def _winds(cases: Cases, loaded: LoadedWall, columns: list[int]) -> Iterator[PlainAction]:
    forces = loaded.forces
    for column, force, received, tilt in zip(
        columns,
        forces.horizontal[columns].tolist(),
        forces.received[:, columns].T.tolist(),
        np.abs(loaded.tilt[:, columns]).T.tolist(),
        strict=True,
    ):
        yield _action(
            loaded.wall,
            "wind",
            received,
            tilt,
            case=cases.case(column).id,
            horizontal_kn=force / 1000 if abs(force) > NOISE else 0.0,
            face_pressure_kn_per_m2=1000 * loaded.face_pressure,
        )


def _action(
    wall: PlacedWall, category: Category, received: Sequence[float], tilt: Sequence[float], **fields: Any
) -> PlainAction:
    line, points, base_tilt = 0.0, _on_studs(wall, received), None
    for own in wall.spec.loads:
        if own.category == category:
            line = own.line_load_kn_per_m
            points = (*[PlainPoint(point.x_mm, point.force_kn) for point in own.point_loads], *points)
    if max(tilt) > _LEAST_TILT:
        base_tilt = PlainTilt(min(1000 * tilt[ANCHORS], 1000.0), min(1000 * tilt[TIMBER], 1000.0))
    return PlainAction(category, line, points, base_tilt, **fields)


def _on_studs(wall: PlacedWall, forces: Sequence[float]) -> tuple[PlainPoint, ...]:
    studs = zip(wall.properties.positions, forces, strict=True)
    return tuple([PlainPoint(x, force / 1000) for x, force in studs if abs(force) > NOISE])
