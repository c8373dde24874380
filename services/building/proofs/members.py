"""Proves lintels, beams, posts and other bracing."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from schemas.building_results import MemberKind, MemberOutcome
from schemas.envelope import Envelope, Step
from services.basis.context import Basis
from services.basis.materials import TIMBER, Catalogue
from services.building import formulas, texts
from services.building.geometry import AXES, Stretch
from services.building.load_path.vertical import MemberForces
from services.building.loads.model import Loads
from services.building.plan.model import (
    Bracing,
    Member,
    PlacedBeam,
    PlacedCore,
    PlacedPost,
    PlacedStorey,
    PlacedWall,
    Plan,
    Rest,
    foot_positions,
)
from services.members.beam import Span, prove_beam
from services.members.effects import Effects
from services.members.loading import Array, Loading
from services.members.post import Foot, prove_post
from services.proof.findings import NO_META
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, SPRINGS, quotient
from services.proof.text import Text
from services.wall import texts as wall_texts


class Bench(NamedTuple):
    """Each member is proved on a basis of its own, as a wall is. `effects` serve all that write no steps."""

    plan: Plan
    loads: Loads
    catalogue: Catalogue
    effects: Effects

    def fresh(self, written: bool) -> tuple[Basis, Effects]:
        basis = Basis(self.plan.request, self.catalogue, written)
        return basis, Effects.ultimate(basis, self.effects.actions) if written else self.effects


class MemberRun(NamedTuple):
    outcome: MemberOutcome
    answer: Envelope


# With its steps, or without.
Proving = Callable[[bool], MemberRun]


def provings(
    bench: Bench, storey: PlacedStorey, forces: Mapping[Member, MemberForces], tilts: Mapping[Bracing, Array]
) -> Iterator[Proving]:
    for wall in (*storey.walls, *storey.attic_walls):
        for lintel in wall.lintels:
            if lintel.span:
                line = Stretch.between(wall.line.at(lintel.start), wall.line.at(lintel.end))
                loading = lintel.loading(forces[wall].loading)
                yield partial(_span, bench, storey, lintel.id, "lintel", line, lintel.span, loading)
    for beam in storey.beams:
        first, last = (_bearing_length(bench.plan, storey, beam, rests) for rests in bench.plan.supports.rests[beam])
        span = beam.span._replace(bearings=(first, last))
        yield partial(_span, bench, storey, beam.id, "beam", beam.line, span, forces[beam].loading)
    for post in storey.posts:
        yield partial(_post, bench, storey, post, forces[post].foot[0])
    for core in storey.cores:
        yield partial(_core, bench, storey, core, forces[core].horizontal, tilts[core])


def _post(bench: Bench, storey: PlacedStorey, post: PlacedPost, force: Array, written: bool) -> MemberRun:
    basis, effects = bench.fresh(written)
    foot, eccentricity = _foot(bench.plan, basis, post), _eccentricity(bench.plan, storey, post)
    prove_post(basis, effects, post.column._replace(foot=foot, eccentricity=eccentricity), force)
    run = _run(bench, storey, post.id, "post", post.line, basis, effects.largest(force))
    run.outcome["uplift_kn"] = effects.largest(-force) / 1e3
    return run


def _run(
    bench: Bench, storey: PlacedStorey, id: str, kind: MemberKind, line: Stretch, basis: Basis, force: float
) -> MemberRun:
    answer, place = basis.findings.enveloped(NO_META, None), bench.plan.axes.place
    outcome: MemberOutcome = {
        "id": id,
        "kind": kind,
        "storey": storey.id,
        "start": place(line.start),
        "end": place(line.end),
        "verdict": answer["verdict"],
        "utilisation": answer["utilisation"],
        "governing": answer["governing"],
        "force_kn": force / 1e3,
    }
    return MemberRun(outcome, answer)


def _span(
    bench: Bench,
    storey: PlacedStorey,
    id: str,
    kind: MemberKind,
    line: Stretch,
    span: Span,
    loading: Loading,
    written: bool,
) -> MemberRun:
    basis, effects = bench.fresh(written)
    _, shear, moment, uplift = prove_beam(basis, effects, span, loading)
    run = _run(bench, storey, id, kind, line, basis, shear)
    run.outcome["moment_knm"], run.outcome["uplift_kn"] = moment / 1e6, uplift / 1e3
    return run


def _bearing_length(plan: Plan, storey: PlacedStorey, beam: PlacedBeam, rests: Sequence[Rest]) -> float:
    """What the support offers, or less if that is given. Beams that meet on a post share its top."""
    member = rests[0].member
    crossing = [rest.member.thickness for rest in rests if not rest.member.line.is_parallel(beam.line)]
    offered = max(crossing, default=member.thickness)
    if isinstance(member, PlacedPost):
        post, ends = member.column.post, [end for other in storey.beams for end in plan.supports.rests[other]]
        narrow, wide = sorted((post.width_mm, post.depth_mm))
        offered = wide * min(narrow / beam.thickness, 1) / sum(rest.member is member for end in ends for rest in end)
    elif isinstance(member, PlacedWall) and not crossing:
        frame = member.wall.frame
        offered = (frame.end_stud_width_mm or frame.stud_width_mm) * min(member.thickness / beam.thickness, 1)
    return min(beam.span.section.bearing_length_mm or offered, offered)


def _eccentricity(plan: Plan, storey: PlacedStorey, post: PlacedPost) -> float:
    """Of the beam's end or the post above that lies furthest from its axis."""
    above = plan.above(storey)
    offsets = [
        post.line.distance(member.line.at(x))
        for member in (*storey.beams, *(above.posts if above else ()))
        for x, rests in zip(foot_positions(member), plan.supports.rests[member], strict=True)
        if any(rest.member is post for rest in rests)
    ]
    return max(offsets, default=0.0)


def _foot(plan: Plan, basis: Basis, post: PlacedPost) -> Foot | None:
    """On timber across its grain. The contact grows by 30 mm along that timber, as at its end."""
    below = next((rest.member for rests in plan.supports.rests.get(post, ()) for rest in rests), None)
    if isinstance(below, PlacedWall):
        frame = below.wall.frame
        timber = basis.stock(frame.plate_material or frame.material, below.build_up_pointer, TIMBER, frame.depth_mm)
    elif isinstance(below, PlacedBeam):
        timber = below.span.timber
    else:
        return None
    narrow, wide = sorted((post.column.post.width_mm, post.column.post.depth_mm))
    return Foot(timber, min(min(wide, below.thickness) * (narrow + 30), min(narrow, below.thickness) * (wide + 30)))


def _core(bench: Bench, storey: PlacedStorey, core: PlacedCore, force: Array, tilt: Array, written: bool) -> MemberRun:
    basis, effects = bench.fresh(written)
    findings, page = basis.findings, basis.findings.page()
    if core.spec.self_weight_kn_per_m is None:
        findings.assume(texts.WEIGHTLESS_CORE)
    demand, label = _combined(page, effects, force, "F", "N", "Ed")
    resistance = page.given("F_Rd", core.resistance, "N", f"request {core.pointer}/design_resistance_kn")
    findings.prove(texts.OTHER_BRACING, page, demand, resistance, texts.ALONG_IT, label)
    page, in_service = findings.page(), Effects.characteristic(basis, effects.actions)
    pushed, label = _combined(page, in_service, force, "F", "N", "ser")
    tilted, _ = _combined(page, in_service, tilt.sum(axis=0), "phi", "-", "ser")
    stiffness = page.given("K", core.stiffness, "N/mm", f"request {core.pointer}/stiffness_n_per_mm")
    height = page.given("h_st", core.height, "mm", GEOMETRY)
    drift = formulas.bracing_drift(page, pushed, stiffness, tilted, height)
    ratio = page.given("n_w", bench.plan.request.drift_limits.instantaneous, "-", "request /drift_limits/instantaneous")
    limit = quotient(page, height, ratio, symbol="w_lim", unit="mm", clause=SPRINGS)
    findings.prove(texts.BRACING_DRIFT, page, drift, limit, wall_texts.TOP_OF_STOREY, label)
    run = _run(bench, storey, core.id, "other_bracing", core.line, basis, demand["value"])
    run.outcome["wind_x_kn"], run.outcome["wind_y_kn"] = (bench.loads.towards(axis, force) / 1e3 for axis in AXES)
    run.outcome["drift_mm"] = drift["value"]
    return run


def _combined(page: Page, effects: Effects, effect: Array, symbol: str, unit: str, index: str) -> tuple[Step, Text]:
    """The largest, either way."""
    row, worst = effects.governing(np.array([effect, -effect]))
    return effects.record(page, worst, (1, -1)[row] * effect, symbol, unit, index), effects.label(worst)
