"""Racking resistance by method A."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from schemas.base import LoadDuration
from schemas.envelope import Step
from services.proof.formula import Page, Product
from services.proof.mechanics import GEOMETRY, quotient
from services.sheathing import GERMAN_WALLS, ShearFlow, weaker_side_factor
from services.wall import formulas, texts
from services.wall.durations import faces_for, require_faces
from services.wall.loads import WallLoads
from services.wall.model import Face, WallModel
from services.wall.per_pier import NARROW_JOINTED
from services.wall.springs import SheathingSprings, WallSprings, sheathing_springs

_SHEETS = "EN 1995-1-1 (9.21)"
_SUM = "EN 1995-1-1 (9.20)"


class FaceResistance(NamedTuple):
    flow: ShearFlow
    alone: float
    counted: float


class Resistance(NamedTuple):
    total: Step
    piers: list[Step]
    faces: list[FaceResistance]


class Sheets(NamedTuple):
    """What the resistance takes from the sheets' layout, whatever the load duration."""

    lengths: list[dict[int, Step]]  # effective, by face and segment number
    stiffnesses: list[Step]  # of two unlike faces
    k_2: Step | None


@dataclass(frozen=True, slots=True)
class Racking:
    """`reference` is the resistance for `duration`; the segments share every force in its proportions."""

    duration: LoadDuration
    sheets: Sheets
    reference: Resistance
    shares: list[Step | None]
    springs: list[SheathingSprings]  # empty unless unlike faces needed them


def racking_of(model: WallModel, duration: LoadDuration) -> Racking:
    return model.once(("racking", duration), lambda: _racking(model, duration))


def springs_of(model: WallModel, racking: Racking, faces: list[Face]) -> WallSprings:
    """Of the wall with these faces."""
    known = {sheets.face.side: sheets for sheets in racking.springs}
    return model.once(
        ("springs", racking.duration, *[face.side for face in faces]),
        lambda: WallSprings(model, [known.get(face.side) or SheathingSprings(model, face) for face in faces]),
    )


def _racking(model: WallModel, duration: LoadDuration) -> Racking:
    faces = require_faces(model, duration)
    springs = [] if model.sides_add_in_full() or len(faces) == 1 else sheathing_springs(model)
    stiffnesses = [face.stiffness() for face in springs]
    page = model.findings.section(texts.RESISTANCE[duration])
    k_2 = weaker_side_factor(page, stiffnesses) if stiffnesses else None
    sheets = Sheets(_effective_lengths(model, page), stiffnesses, k_2)
    reference = resistance(model, sheets, page, duration)
    shares: list[Step | None] = [None]
    if len(model.piers) > 1:
        shares = [
            quotient(page, part, reference.total, symbol=f"alpha{pier.suffix}", clause=_SUM)
            for pier, part in zip(model.piers, reference.piers, strict=True)
        ]
    return Racking(duration, sheets, reference, shares, springs)


def _effective_lengths(model: WallModel, page: Page) -> list[dict[int, Step]]:
    given = model.findings.inputs.given
    known: dict[tuple[float, float], tuple[int, Product]] = {}
    lengths: list[dict[int, Step]] = [{} for _ in model.faces]
    for face, by_segment in zip(model.faces, lengths, strict=True):
        for pier in model.piers:
            suffix, terms = face.side.suffix + pier.suffix, []
            kinds = Counter([(s.net, s.between_rails or s.height, s.jointed) for s in face.counting[pier.number]])
            for (width, height, jointed), count in kinds.items():
                if (width, height) not in known:
                    known[width, height] = len(known) + 1, _sheet(model, page, width, height, len(known) + 1)
                number, sheet = known[width, height]
                if jointed and width < height / 2:
                    model.findings.unconfirmed(texts.NARROW_JOINTED_SHEETS)
                    sheet = (*sheet, model.basis.shared("k_hj", NARROW_JOINTED, "-", GERMAN_WALLS))
                terms.append((given(f"n_{number}{suffix}", count, "-", GEOMETRY), *sheet))
            if terms:
                by_segment[pier.number] = page.total(f"b_ef{suffix}", "mm", _SHEETS, terms)
    return lengths


def _sheet(model: WallModel, page: Page, width: float, height: float, number: int) -> Product:
    b = model.findings.inputs.given(f"b_{number}", width, "mm", GEOMETRY)
    if not model.basis.code.reduces_narrow_sheets:
        return (b,)
    h = model.height(model.findings.inputs, f"h_{number}", height)
    return b, formulas.narrow_sheet_factor(page, b, h, symbol=f"c_{number}")


def resistance(model: WallModel, sheets: Sheets, page: Page, duration: LoadDuration) -> Resistance:
    increased, both = model.wall.edge_fastener_increase, model.sheathed_on_both_sides()
    both = both and all(face.side.panel.carries(duration) for face in model.faces)
    flows = [face.side.shear_flow(page.indexed(face.side.suffix), duration, increased, both) for face in model.faces]
    terms = [
        [(flow.resistance, b) for b in lengths.values()] for flow, lengths in zip(flows, sheets.lengths, strict=True)
    ]
    factors: list[Product] = [(model.sides_per_face,)] if len(flows) == 1 else [(), ()]
    alone = [sum([flow["value"] * b["value"] for flow, b in side]) for side in terms]
    counted = [float(not model.by_fields or face in model.carrying) for face in model.faces]
    if sheets.k_2:
        for face, side in zip(model.faces, terms, strict=True):
            page.total(f"F_side{face.side.suffix}", "N", _SUM, side)
        weaker = min((0, 1), key=lambda index: (alone[index], sheets.stiffnesses[index]["value"]))
        factors[weaker], counted[weaker] = (sheets.k_2,), sheets.k_2["value"]
    piers = []
    for pier in model.piers:
        sides = zip(factors, flows, sheets.lengths, strict=True)
        products = [(*factor, flow.resistance, b[pier.number]) for factor, flow, b in sides if pier.number in b]
        piers.append(page.total(f"F_v_Rd{pier.suffix}", "N", _SUM, products))
    total = page.total("F_v_Rd", "N", _SUM, [(pier,) for pier in piers]) if model.piers[0].suffix else piers[0]
    return Resistance(total, piers, list(map(FaceResistance, flows, alone, counted)))


def prove_racking(model: WallModel, loads: WallLoads, racking: Racking) -> tuple[Step, Resistance]:
    combiner = loads.ultimate
    combination, governing, page = loads.strongest, racking.reference, model.findings.page()
    for duration in [duration for duration in combiner.durations[:-1] if faces_for(model, duration)]:
        utilisation = combination.effect / governing.total["value"]
        longer = combiner.worst(loads.horizontal_values, duration)
        if longer.effect > utilisation * _lower_bound(model, racking, duration):
            trial = model.findings.page()
            weaker = resistance(model, racking.sheets, trial.indexed("_L"), duration)
            if longer.effect > utilisation * weaker.total["value"]:
                combination, governing, page = longer, weaker, trial
    force = loads.design_force(page, combination)
    rule = texts.PIERS if model.by_fields else texts.RACKING
    model.findings.prove(rule, page, force, governing.total, texts.WHOLE_WALL, combiner.label(combination))
    return force, governing


def _lower_bound(model: WallModel, racking: Racking, duration: LoadDuration) -> float:
    """The resistance cannot fall further with the duration than the k_mod of its most sensitive material."""
    stocks = model.timbers + [face.side.panel for face in faces_for(model, racking.duration)]
    ratio = min([stock.climate.k_mod[duration] / stock.climate.k_mod[racking.duration] for stock in stocks])
    return ratio * racking.reference.total["value"]
