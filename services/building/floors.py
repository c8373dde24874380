"""Proves each bay of a floor, by writing it out as a diaphragm request."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from schemas.base import LoadDuration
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
from services.basis.context import DURATIONS
from services.building import texts
from services.building.beam import Beam
from services.building.levels import Level
from services.building.outline import Interval
from services.building.plan import PlacedStorey, Plan, look_up
from services.diaphragm.check import check_diaphragm
from services.proof.refusal import Refusal

# An outline runs along the facades and a wall line along wall axes, so the two may miss each other by this much.
_WALL_THICKNESS = 300


class Bay(NamedTuple):
    start: float
    end: float
    left: float = 0.0  # cantilevers
    right: float = 0.0


class BayRun(NamedTuple):
    outcome: BayOutcome
    calculations: list[tuple[DiaphragmRequest, DiaphragmResponse]]


def prove_floor(
    plan: Plan, storey: PlacedStorey, levels: list[Level], direction: Axis, lines: list[float], beams: list[Beam]
) -> Iterator[BayRun]:
    """`levels` are this floor's and those above it."""
    floor = storey.spec.floor
    if floor.build_up is None:
        plan.basis.findings.lack(texts.NO_FLOOR_BUILD_UP.fill(storey=storey.id))
        return
    build_up, pointer = look_up(plan.floor_build_ups, floor.build_up, f"{storey.pointer}/floor/build_up")
    if floor.joists_along is None:
        raise Refusal(f"{storey.pointer}/floor/joists_along", "missing", "Say whether the joists run along x or y.")
    low, high = storey.outline.extent(direction)
    force = levels[0].wind[direction]["value"] + levels[0].sway["value"]
    lasting = _lasting_sway(plan, build_up, pointer, levels, force)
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
            "load_kn_per_m": force / (high - low),
            "verdict": "incomplete",
        }
        if outcome["depth_mm"] < 500:
            plan.basis.findings.lack(texts.NO_STRIP.fill(id=outcome["id"]))
            yield BayRun(outcome, [])
            continue
        opening = _opening(plan, storey, direction, bay, strip)
        windy = _request(plan, build_up, floor.joists_along == direction, outcome, bay, opening, beams)
        requests = [windy, *(_scaled(plan, windy, duration, share) for duration, share in lasting)]
        try:
            responses = [check_diaphragm(request, plan.catalogue) for request in requests]
        except Refusal as refusal:
            fault = refusal.faults[0]
            inner = fault["pointer"]
            outer = f"{storey.pointer}/floor/opening" if inner.startswith("/opening") else pointer + inner
            raise Refusal(outer, fault["code"], f"Floor bay '{outcome['id']}': {fault['message']}") from None
        worst = max(responses, key=lambda response: response["utilisation"])
        outcome["verdict"] = "fail" if responses[0]["verdict"] == "fail" else worst["verdict"]
        outcome["utilisation"], outcome["governing"] = worst["utilisation"], worst["governing"]
        outcome["chord_force_kn"] = responses[0]["results"]["chord_force_kn"]
        outcome["splice_force_kn"] = responses[0]["results"]["splice_force_kn"]
        outcome["broken_rules"] = [entry["id"] for entry in responses[0]["detailing"] if not entry["ok"]]
        yield BayRun(outcome, list(zip(requests, responses, strict=True)))


def _lasting_sway(
    plan: Plan, build_up: FloorBuildUp, pointer: str, levels: list[Level], force: float
) -> list[tuple[LoadDuration, float]]:
    """Sway alone is smaller but has a lower k_mod: the durations where it may govern, and its part of the load."""
    code, order = plan.basis.code, list(DURATIONS)
    sway: dict[LoadDuration, float] = defaultdict(float)
    for level in levels:
        for category, load in level.added.items():
            row = code.categories[category]
            sway[row.duration] += (
                code.factors["gamma_g" if row.permanent else "gamma_q"].value * load / plan.request.sway_ratio
            )
    names = [
        part.material for part in (*build_up.sheathing, build_up.joists, build_up.chord, build_up.edge_rib) if part
    ]
    climates = [plan.basis.catalogue.find(name, pointer).climates.get(plan.request.service_class) for name in names]
    wind, found, total = code.categories["wind"].duration, [], 0.0
    for duration in order[: order.index(wind)]:
        if sway.get(duration):
            total += sway[duration]
            share = total / (code.factors["gamma_q"].value * force)
            if any(climate and share > climate.k_mod[duration] / climate.k_mod[wind] for climate in climates):
                found.append((duration, share))
    return found


def _scaled(plan: Plan, windy: DiaphragmRequest, duration: LoadDuration, share: float) -> DiaphragmRequest:
    load = share * plan.basis.code.factors["gamma_q"].value * (windy.wind_kn_per_m or 0)
    analysed = AnalysedForces.model_construct(**{name: share * value for name, value in windy.analysed or ()})
    return windy.model_copy(
        update={"wind_kn_per_m": None, "design_load_kn_per_m": load, "load_duration": duration, "analysed": analysed}
    )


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
    beams: list[Beam],
) -> DiaphragmRequest:
    gamma_q = plan.basis.code.factors["gamma_q"].value
    peaks = [peak for beam in beams for peak in beam.peaks(bay.start - bay.left, bay.end + bay.right)]
    shear, moment = (max((peak[which] for peak in peaks), default=0.0) for which in (0, 1))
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
