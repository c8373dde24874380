"""Design forces of a lintel, or of the top plate between two studs, as a simple span. In N and mm."""

from typing import NamedTuple

from services.wall.loads import LoadCase, Points, WallLoads


class SpanForces(NamedTuple):
    load: float
    shear: float
    uplift: float  # at a support
    moment: float  # an upper bound: the peaks under line and point loads are added


class _Effects(NamedTuple):
    left: float
    right: float
    sagging: float
    hogging: float


def span_forces(loads: WallLoads, start: float, end: float) -> SpanForces:
    def effects(case: LoadCase, points: Points, less: float = 0.0) -> _Effects:
        return _effects((case.line["value"] if case.line else 0.0) - less, points, start, end)

    def worst(values: list[float], reversing: list[float]) -> float:
        either_way = (1, -1) if any(reversing) else (1,)
        sums = [[value + sign * r for value, r in zip(values, reversing, strict=True)] for sign in either_way]
        return max(0.0, *[loads.ultimate.worst(values).effect for values in sums])

    down = [effects(case, case.points + case.pressing) for case in loads.cases]
    # Most of the wall's own weight, which is in the first case, lies below the span and cannot hold it down.
    weight = loads.self_weight["value"] if loads.self_weight else 0.0
    up = [effects(case, case.points, 0.0 if index else weight) for index, case in enumerate(loads.anchoring)]
    tipping = [_effects(0.0, case.overturning, start, end) for case in loads.cases]
    left, right = [e.left for e in tipping], [e.right for e in tipping]
    bending = [max(e.sagging, e.hogging) for e in tipping]
    uplift = max(worst([-e.left for e in up], left), worst([-e.right for e in up], right))
    sagging, hogging = [e.sagging for e in down], [e.hogging for e in up]
    if not any(start < x < end for case in loads.cases for x, _ in case.points + case.pressing + case.overturning):
        # Every case peaks at midspan, so one may relieve another.
        sagging, hogging = [e.sagging - e.hogging for e in down], [e.hogging - e.sagging for e in up]
    return SpanForces(
        worst([e.left + e.right for e in down], [e.left + e.right for e in tipping]),
        max(worst([e.left for e in down], left), worst([e.right for e in down], right), uplift),
        uplift,
        max(worst(sagging, bending), worst(hogging, bending)),
    )


def _effects(q: float, points: Points, start: float, end: float) -> _Effects:
    span = end - start
    inside = sorted([(x - start, force) for x, force in points if start < x < end])
    right = sum([force * x for x, force in inside]) / span
    left = shear = sum([force for _, force in inside]) - right
    moments, reached = [0.0], 0.0
    for x, force in inside:
        moments.append(moments[-1] + shear * (x - reached))
        shear, reached = shear - force, x
    line = q * span**2 / 8
    return _Effects(
        left + q * span / 2, right + q * span / 2, max(line, 0) + max(moments), max(-line, 0) - min(moments)
    )
