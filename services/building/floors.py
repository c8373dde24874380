"""Proves each bay of a floor, by writing it out as a diaphragm request."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from schemas.building import Axis, FloorBuildUp
from schemas.building_results import BayOutcome
from schemas.diaphragm import (
    AnalysedForces,
    DiaphragmRequest,
    DiaphragmResponse,
    FloorConstruction,
    FloorOpening,
    Joists,
)
from services.building import texts
from services.building.levels import Level
from services.building.outline import Interval
from services.building.plan import PlacedStorey, Plan, look_up
from services.diaphragm.check import check_diaphragm
from services.refusal import Refusal

# An outline runs along the facades and a wall line along wall axes, so the two may miss each other by this much.
_WALL_THICKNESS = 300


class Bay(NamedTuple):
    start: float
    end: float
    left: float = 0.0  # cantilevers
    right: float = 0.0


class BayRun(NamedTuple):
    outcome: BayOutcome
    calculation: tuple[DiaphragmRequest, DiaphragmResponse] | None


class Beam:
    """The floor under all that pushes it and all that holds it, as characteristic forces."""

    def __init__(self, spread: float, extent: Interval, forces: list[tuple[float, float]]) -> None:
        low, high = extent
        q = spread / (high - low)
        at: dict[float, float] = {low: 0.0, high: 0.0}
        for force, position in forces:
            at[position] = at.get(position, 0.0) + force
        self._positions = sorted(at)
        stretches = []
        shear = moment = 0.0
        for start, end in pairwise(self._positions):
            shear += at[start]
            load = q if low <= start and end <= high else 0.0
            stretches.append((start, end - start, shear, moment, load))
            moment += shear * (end - start) + load * (end - start) ** 2 / 2
            shear += load * (end - start)
        # The moment left over is the torsion that the cross walls take, evenly along the chords.
        first, couple = self._positions[0], moment / (self._positions[-1] - self._positions[0])
        self._peaks = []
        for start, length, shear, moment, load in stretches:
            slope, base = shear - couple, moment - couple * (start - first)
            vertex = min(max(-slope / load, 0), length) if load else 0.0
            largest = max(abs(base + slope * x + load * x**2 / 2) for x in (0, vertex, length))
            self._peaks.append((max(abs(shear), abs(shear + load * length)), largest))

    def largest(self, start: float, end: float) -> tuple[float, float]:
        """Shear and moment."""
        first = max(bisect_right(self._positions, start + 1e-6) - 1, 0)
        peaks = self._peaks[first : bisect_left(self._positions, end - 1e-6)] or [(0.0, 0.0)]
        return max(shear for shear, _ in peaks), max(moment for _, moment in peaks)


def prove_floor(
    plan: Plan, storey: PlacedStorey, level: Level, direction: Axis, lines: list[float], beam: Beam
) -> Iterator[BayRun]:
    floor = storey.spec.floor
    if floor.build_up is None:
        plan.basis.findings.lack(texts.NO_FLOOR_BUILD_UP.fill(storey=storey.id))
        return
    build_up, pointer = look_up(plan.floor_build_ups, floor.build_up, f"{storey.pointer}/floor/build_up")
    if floor.joists_along is None:
        raise Refusal(f"{storey.pointer}/floor/joists_along", "missing", "Say whether the joists run along x or y.")
    low, high = storey.outline.extent(direction)
    load = (level.wind[direction]["value"] + level.sway["value"]) / (high - low)
    for number, bay in enumerate(_bays(lines, low, high), start=1):
        first, last = max(bay.start - bay.left, low), min(bay.end + bay.right, high)
        inset = min(_WALL_THICKNESS, (last - first) / 4)
        strip = storey.outline.deepest_strip(direction, first + inset, last - inset)
        outcome: BayOutcome = {
            "id": f"{storey.id}/{direction}/{number}",
            "storey": storey.id,
            "direction": direction,
            "start_mm": bay.start + plan.origin.across(direction),
            "span_mm": round(bay.end - bay.start, 3),
            "depth_mm": round(strip[1] - strip[0], 3),
            "load_kn_per_m": load,
            "verdict": "incomplete",
        }
        if outcome["depth_mm"] < 500:
            plan.basis.findings.lack(texts.NO_STRIP.fill(id=outcome["id"]))
            yield BayRun(outcome, None)
            continue
        opening = _opening(plan, storey, direction, bay, strip)
        request = _request(plan, build_up, floor.joists_along == direction, outcome, bay, opening, beam)
        try:
            response = check_diaphragm(request, plan.catalogue)
        except Refusal as refusal:
            fault = refusal.faults[0]
            inner = fault["pointer"]
            outer = f"{storey.pointer}/floor/opening" if inner.startswith("/opening") else pointer + inner
            raise Refusal(outer, fault["code"], f"Floor bay '{outcome['id']}': {fault['message']}") from None
        outcome["verdict"], outcome["utilisation"] = response["verdict"], response["utilisation"]
        outcome["governing"], outcome["chord_force_kn"] = response["governing"], response["results"]["chord_force_kn"]
        outcome["splice_force_kn"] = response["results"]["splice_force_kn"]
        outcome["broken_rules"] = [entry["id"] for entry in response["detailing"] if not entry["ok"]]
        yield BayRun(outcome, (request, response))


def _bays(lines: list[float], low: float, high: float) -> list[Bay]:
    if len(lines) < 2:
        # Two cantilevers from one line have the forces of a simple span of twice the longer.
        line = lines[0] if lines else low
        reach = max(line - low, high - line)
        return [Bay(line - reach, line + reach)]
    bays = [Bay(start, end) for start, end in pairwise(lines)]
    bays[0] = bays[0]._replace(left=max(lines[0] - low, 0))
    bays[-1] = bays[-1]._replace(right=max(high - lines[-1], 0))
    return bays


def _opening(plan: Plan, storey: PlacedStorey, direction: Axis, bay: Bay, strip: Interval) -> FloorOpening | None:
    """The part of the stair opening that lies in the bay."""
    opening = storey.spec.floor.opening
    if opening is None:
        return None
    corners = plan.local(opening.corner), plan.local(opening.opposite_corner)
    near, far = sorted(corner.across(direction) for corner in corners)
    front, back = sorted(corner.along(direction) for corner in corners)
    if min(far - near, back - front) < 100 or not all(storey.outline.holds(corner, 1) for corner in corners):
        raise Refusal(
            f"{storey.pointer}/floor/opening",
            "outside_outline",
            "The opening must lie in the outline, and measure at least 100 mm each way.",
        )
    near, far = max(near - bay.start, -_built(bay.left)), min(far, bay.end + _built(bay.right)) - bay.start
    front, back = max(front, strip[0]) - strip[0], min(back, strip[1]) - strip[0]
    if min(far - near, back - front) < 100:
        return None
    width, depth = round(far - near, 3), round(back - front, 3)
    return FloorOpening.model_construct(x_mm=near, y_mm=front, width_mm=width, depth_mm=depth)


def _built(cantilever: float) -> float:
    return cantilever if cantilever >= 50 else 0.0


def _request(
    plan: Plan,
    build_up: FloorBuildUp,
    along: bool,
    outcome: BayOutcome,
    bay: Bay,
    opening: FloorOpening | None,
    beam: Beam,
) -> DiaphragmRequest:
    gamma_q = plan.basis.code.factors["gamma_q"].value
    shear, moment = beam.largest(bay.start - bay.left, bay.end + bay.right)
    return DiaphragmRequest.model_construct(
        **plan.shared_fields(outcome["id"]),
        **{name: getattr(build_up, name) for name in FloorConstruction.model_fields},
        joists=Joists(**dict(build_up.joists), direction="along_load" if along else "across_load"),
        span_mm=outcome["span_mm"],
        depth_mm=outcome["depth_mm"],
        left_cantilever_mm=_built(bay.left) or None,
        cantilever_mm=_built(bay.right) or None,
        opening=opening,
        wind_kn_per_m=outcome["load_kn_per_m"],
        analysed=AnalysedForces.model_construct(
            shear_force_kn=gamma_q * shear / 1e3, moment_knm=gamma_q * moment / 1e6
        ),
    )
