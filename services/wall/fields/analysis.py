"""A wall's fields under its design loads, and what must hold for the model to apply."""

from dataclasses import dataclass
from functools import cache

from schemas.base import LoadDuration
from schemas.envelope import Step
from services.basis.context import DURATIONS
from services.proof.formula import SCRATCH, Page
from services.proof.mechanics import product
from services.proof.refusal import Refusal
from services.wall.fields import texts
from services.wall.fields.energy import STRAP_STIFFNESS, Fields, fields_of
from services.wall.fields.record import Record
from services.wall.fields.situations import StudLoads, situations_of, stud_loads
from services.wall.fields.solver import Solver, States
from services.wall.fields.states import ROUNDING, Cover, Solved, settle, solved_of
from services.wall.loads import WallLoads
from services.wall.model import WallModel

_OVERSTRENGTH = 2.5


@dataclass(frozen=True, slots=True)
class LoadedFields:
    model: WallModel
    loads: WallLoads
    on_studs: StudLoads
    solver: Solver
    record: Record
    covers: list[Cover]  # one for each of the record's situations
    solved: list[Solved]


def flow_resistance(model: WallModel, page: Page, duration: LoadDuration) -> Step:
    """f, of all sides that count."""
    side = model.carrying[0].side
    if not side.panel.carries(duration):
        raise Refusal(
            side.panel.pointer,
            "duration_without_k_mod",
            f"{side.panel.name} has no k_mod for {DURATIONS[duration]} load, which shear fields pass through the "
            "sheets. Choose another sheet, or method_a.",
        )
    increased, both = model.wall.edge_fastener_increase, model.sheathed_on_both_sides()
    flow = side.shear_flow(page, duration, increased, both)
    return product(page, model.sides_per_face, flow.resistance, symbol="f_f_Rd", unit="N/mm", clause=texts.OWN_RULE)


def load_fields(model: WallModel, loads: WallLoads, states: States | None = None) -> LoadedFields:
    findings, combiner = model.findings, loads.ultimate
    page = findings.section(texts.FIELDS, "_F")
    fields, on_studs = fields_of(model, page), stud_loads(loads)
    flow = cache(lambda duration: flow_resistance(model, SCRATCH, duration)["value"])
    situations, solver = situations_of(loads, on_studs, combiner, flow), Solver(fields, states)
    covers = settle(solver, [situation.load for situation in situations])
    record, solved = Record(loads, fields, situations), solved_of(covers)
    uncarried = [one for one in solved if one.admissible is None]
    findings.limit(texts.UNCARRIED, len(uncarried), "maximum", 0, "-")
    if uncarried:
        findings.warn(texts.NO_EQUILIBRIUM.fill(label=record.label(uncarried[0])))
    for one in solved:
        if one.admissible is not None and (limit := one.load.flow):
            peak = fields.peak_flow(one.admissible)
            findings.limit(texts.FLOW, limit if abs(peak - limit) <= ROUNDING else peak, "maximum", limit, "N/mm")
    _require_strong_sheets(model, combiner.durations)
    _note(model, loads, fields)
    return LoadedFields(model, loads, on_studs, solver, record, covers, solved)


def _require_strong_sheets(model: WallModel, durations: list[LoadDuration]) -> None:
    """The fasteners must yield long before a sheet breaks."""
    location = model.carrying[0].side.location
    for duration in durations:
        model.findings.limit(
            texts.OVERSTRENGTH, _overstrength(model, duration), "minimum", _OVERSTRENGTH, "-", location
        )


def _overstrength(model: WallModel, duration: LoadDuration) -> float:
    side, both = model.carrying[0].side, model.sheathed_on_both_sides()
    fasteners = side.shear_flow(SCRATCH, duration, model.wall.edge_fastener_increase, both).fasteners
    return side.sheet_limit(SCRATCH, duration, both)["value"] / fasteners["value"]


def yields_in_time(model: WallModel) -> bool:
    """Under lasting load and under wind, between which all other durations lie."""
    durations: list[LoadDuration] = ["permanent", model.basis.code.categories["wind"].duration]
    panel = model.carrying[0].side.panel
    return all(panel.carries(duration) and _overstrength(model, duration) >= _OVERSTRENGTH for duration in durations)


def _note(model: WallModel, loads: WallLoads, fields: Fields) -> None:
    findings, grid = model.findings, fields.grid
    findings.unconfirmed(texts.UNTESTED)
    findings.assume(texts.MODEL)
    if not loads.request.design_loads:
        findings.assume(texts.ENVELOPE)
    places = " | ".join(f"{grid.positions[stud]:.0f}" for stud in grid.anchors)
    findings.assume(texts.HELD_BY_WEIGHT, *([texts.PLACES.fill(places=places), texts.ANCHORS] if places else []))
    if grid.butts:
        findings.assume(texts.BLOCKING)
    for stiffness in [b.strap.straps.strap_stiffness_n_per_mm or STRAP_STIFFNESS for b in grid.butts if b.strap]:
        findings.assume(texts.STRAPS.fill(stiffness=stiffness))
    if side := model.carrying[0].side.location:
        findings.assume(texts.ONE_SIDE.fill(side=side))
    for row in fields.shared:
        if row.at_jamb:
            findings.warn(texts.ROUND_CORNER.fill(x=grid.positions[grid.cells[row.second].bay]))
    edges = [y for opening in model.wall.openings for y in (opening.sill_mm, opening.sill_mm + opening.height_mm)]
    for blocking in model.wall.blocking:
        if edges and all(abs(blocking.height_mm - y) > 1 for y in edges):
            findings.warn(texts.IDLE_BLOCKING.fill(y=blocking.height_mm))
