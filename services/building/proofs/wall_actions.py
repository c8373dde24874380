"""The load path's forces on one wall, as the actions of a wall request."""

from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import compress
from typing import NamedTuple

import numpy as np

from schemas.base import Category
from services.building.load_path.tilt import ANCHORS, TIMBER
from services.building.load_path.vertical import MemberForces
from services.building.loads.cases import Cases, Heading
from services.building.plan.model import PlacedWall, Plan
from services.members.loading import Array
from services.members.stack import Stack
from services.wall.actions import PlainAction, PlainPoints, PlainTilt

# In N. Rounding leaves forces this small on members that take none.
NOISE = 1e-3
_LEAST_TILT = 1e-9


class LoadedWall(NamedTuple):
    wall: PlacedWall
    forces: MemberForces
    tilt: Array
    face_pressure: float


# For each heading that pushes a wall.
Actions = dict[Heading, tuple[PlainAction, ...]]
_Rows = list[list[float]]


class _Forces(NamedTuple):
    """Of all walls, by wall or stud and then by load case."""

    horizontal: Array
    tilts: Array
    received: Stack


class _Gravity(NamedTuple):
    """With the sway along one heading. The first two are by wall and category, the others by category and stud."""

    sways: _Rows
    tilts: list[_Rows]
    received: _Rows
    overturning: _Rows
    surcharge: _Rows


def wall_actions(plan: Plan, cases: Cases, walls: Sequence[LoadedWall]) -> dict[PlacedWall, Actions]:
    if not walls:
        return {}
    forces = _Forces(
        np.array([loaded.forces.horizontal for loaded in walls]),
        np.array([loaded.tilt for loaded in walls]),
        Stack.of([loaded.forces.received for loaded in walls]),
    )
    pushed = np.array([_is_pushed(cases, heading, forces) for heading in cases.headings]).T.tolist()
    gravity = {heading: _gravity_of(cases, heading, forces) for heading in cases.headings}
    extremes = cache(partial(_extremes, *_effects(walls, forces)))
    found: dict[PlacedWall, Actions] = {}
    for number, (loaded, studs) in enumerate(zip(walls, forces.received.parts(), strict=True)):
        actions = found[loaded.wall] = {}
        for heading, candidates in _by_heading(cases, loaded.wall, pushed[number]).items():
            columns = extremes(tuple(candidates))[number]
            if fields := loaded.forces.fields:
                columns = sorted({*columns, *set(candidates).intersection(fields.solved)})
            lasting = _lasting(plan, cases, loaded.wall, gravity[heading], number, studs)
            actions[heading] = (*lasting, *_winds(cases, loaded, columns))
    return found


def _is_pushed(cases: Cases, heading: Heading, forces: _Forces) -> Array:
    """For each wall, by wind or sway."""
    from_above = forces.received.like(np.abs(cases.sway_along(heading, forces.received.rows))).largest()
    own = forces.horizontal[:, cases.by_heading[heading]], cases.sway_along(heading, forces.horizontal)
    pushed: Array = np.abs(np.hstack([*own, from_above])).max(axis=1) > NOISE
    return pushed


def _by_heading(cases: Cases, wall: PlacedWall, pushed: Sequence[bool]) -> dict[Heading, list[int]]:
    """Wind that only lifts or presses a wall joins the cases of a heading that pushes it."""
    pushing: dict[Heading, list[int]] = {}
    others: list[int] = []
    for number, (heading, columns) in enumerate(cases.by_heading.items()):
        if pushed[number]:
            pushing[heading] = columns
        else:
            others += columns
    line = wall.line
    main = max(pushing or cases.headings, key=lambda h: abs(h.direction.x * line.cos + h.direction.y * line.sin))
    return pushing | {main: pushing.get(main, []) + others}


def _effects(walls: Sequence[LoadedWall], forces: _Forces) -> tuple[Stack, Stack]:
    """Every proof grows with a stud's force, or with one of a wall's: its horizontal force and what causes drift."""
    foot, force = Stack.of([loaded.forces.foot for loaded in walls]), np.abs(forces.horizontal)
    heights = np.array([[loaded.wall.wall.storey_height_mm or loaded.wall.wall.height_mm] for loaded in walls])
    tilt = np.array([[loaded.wall.stiffness] for loaded in walls]) * (np.abs(forces.tilts).sum(axis=1) * heights)
    rocking = np.abs(forces.received.weighted_sums([loaded.wall.properties.per_unit_force for loaded in walls]))
    of_walls = np.stack([force, force + rocking + tilt, force + tilt, tilt], axis=1)
    return Stack.single(of_walls.round(2)), foot.like(np.stack([foot.rows, -foot.rows], axis=1).round(2))


def _extremes(of_walls: Stack, of_studs: Stack, columns: tuple[int, ...]) -> list[list[int]]:
    """For each wall, those of the columns in which one of its effects is largest. Only they can govern."""
    marks = np.zeros((len(of_walls.rows), len(columns)), dtype=bool)
    for stack in (of_walls, of_studs):
        effects = stack.rows[..., columns]
        row, kind = np.nonzero(effects.max(axis=2) > 0)
        marks[np.searchsorted(stack.bounds, row, side="right") - 1, effects.argmax(axis=2)[row, kind]] = True
    return [list(compress(columns, marked)) or [columns[0]] for marked in marks.tolist()]


def _gravity_of(cases: Cases, heading: Heading, forces: _Forces) -> _Gravity:
    tilt, received = forces.tilts, forces.received.rows
    tilts = np.abs(tilt[..., cases.gravity]) + np.abs(tilt[..., cases.surcharge])
    return _Gravity(
        cases.sway_along(heading, forces.horizontal).tolist(),
        (tilts + np.abs(cases.sway_along(heading, tilt))).transpose(0, 2, 1).tolist(),
        received[:, cases.gravity].T.tolist(),
        cases.sway_along(heading, received).T.tolist(),
        np.maximum(received[:, cases.surcharge], 0).T.tolist(),
    )


def _lasting(
    plan: Plan, cases: Cases, wall: PlacedWall, gravity: _Gravity, number: int, studs: slice
) -> Iterator[PlainAction]:
    """One for each category that has any effect."""
    for index, category in enumerate(cases.categories):
        sway, overturning = gravity.sways[number][index], gravity.overturning[index][studs]
        action = PlainAction(
            category,
            *_vertical(wall, category, gravity.received[index][studs]),
            _base_tilt(gravity.tilts[number][index]),
            braced_vertical_kn=abs(sway) * plan.request.sway_ratio / 1000 if abs(sway) > NOISE else 0.0,
            # Sway goes either way, so the forces from above are those for the way that pushes the wall towards its end.
            overturning_loads=_on_studs(wall, [-force for force in overturning] if sway < -NOISE else overturning),
            compression_only_loads=_on_studs(wall, gravity.surcharge[index][studs]),
        )
        if any(action[1:]):
            yield action


def _winds(cases: Cases, loaded: LoadedWall, columns: list[int]) -> Iterator[PlainAction]:
    forces = loaded.forces
    for column in columns:
        force = forces.horizontal.item(column)
        yield PlainAction(
            "wind",
            *_vertical(loaded.wall, "wind", forces.received[:, column].tolist()),
            _base_tilt(loaded.tilt[:, column].tolist()),
            case=cases.ids[column - cases.wind.start],
            horizontal_kn=force / 1000 if abs(force) > NOISE else 0.0,
            face_pressure_kn_per_m2=1000 * loaded.face_pressure,
        )


def _vertical(wall: PlacedWall, category: Category, received: Sequence[float]) -> tuple[float, PlainPoints]:
    """The line load and the point loads."""
    points = _on_studs(wall, received)
    for own in wall.spec.loads:
        if own.category == category:
            return own.line_load_kn_per_m, (*[(point.x_mm, point.force_kn) for point in own.point_loads], *points)
    return 0.0, points


def _base_tilt(tilt: Sequence[float]) -> PlainTilt | None:
    anchors, timber = abs(tilt[ANCHORS]), abs(tilt[TIMBER])
    if anchors > _LEAST_TILT or timber > _LEAST_TILT:
        return PlainTilt(min(1000 * anchors, 1000.0), min(1000 * timber, 1000.0))
    return None


def _on_studs(wall: PlacedWall, forces: Sequence[float]) -> PlainPoints:
    if not any(forces):
        return ()
    positions = wall.properties.positions
    return tuple([(positions[stud], force / 1000) for stud, force in enumerate(forces) if abs(force) > NOISE])
