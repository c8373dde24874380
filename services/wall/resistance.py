"""Racking resistance by method A."""

from collections import Counter
from functools import cached_property
from typing import NamedTuple

from schemas.base import LoadDuration
from schemas.envelope import Step
from services.proof.formula import Page, Product
from services.proof.mechanics import GEOMETRY, quotient
from services.sheathing import ShearFlow, weaker_side_factor
from services.wall import formulas, texts
from services.wall.model import Face, Pier, WallModel
from services.wall.springs import SheathingSprings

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


class Racking:
    """`reference` is the resistance for one load duration; the segments share every force in its proportions."""

    def __init__(self, model: WallModel, duration: LoadDuration) -> None:
        self.model, self.duration = model, duration
        self._stiffnesses = [] if model.sides_add_in_full() else [face.stiffness() for face in self.springs]
        page = model.findings.section(texts.RESISTANCE[duration])
        self._k_2 = weaker_side_factor(page, self._stiffnesses) if self._stiffnesses else None
        self._widths: dict[float, tuple[int, Product]] = {}
        self._lengths = [
            {
                pier.number: self._effective_length(page, face, pier)
                for pier in model.piers
                if face.counting[pier.number]
            }
            for face in model.faces
        ]
        self.reference = self.resistance(page, duration)
        self.shares: list[Step | None] = [None]
        if len(model.piers) > 1:
            self.shares = [
                quotient(page, part, self.reference.total, symbol=f"alpha{pier.suffix}", clause=_SUM)
                for pier, part in zip(model.piers, self.reference.piers, strict=True)
            ]

    @cached_property
    def springs(self) -> list[SheathingSprings]:
        return [SheathingSprings(self.model, face) for face in self.model.carrying]

    def _effective_length(self, page: Page, face: Face, pier: Pier) -> Step:
        suffix = face.side.suffix + pier.suffix
        terms = []
        for width, count in Counter([sheet.width for sheet in face.counting[pier.number]]).items():
            number, sheet = self._widths.get(width) or self._widths.setdefault(width, self._sheet(page, width))
            terms.append((self.model.findings.inputs.given(f"n_{number}{suffix}", count, "-", GEOMETRY), *sheet))
        return page.total(f"b_ef{suffix}", "mm", _SHEETS, terms)

    def _sheet(self, page: Page, width: float) -> tuple[int, Product]:
        number = len(self._widths) + 1
        b = self.model.findings.inputs.given(f"b_{number}", width, "mm", GEOMETRY)
        if not self.model.basis.code.reduces_narrow_sheets:
            return number, (b,)
        return number, (b, formulas.narrow_sheet_factor(page, b, self.model.h, symbol=f"c_{number}"))

    def resistance(self, page: Page, duration: LoadDuration) -> Resistance:
        model = self.model
        increased, both = model.wall.edge_fastener_increase, model.sheathed_on_both_sides()
        flows = [
            face.side.shear_flow(page.indexed(face.side.suffix), duration, increased, both) for face in model.faces
        ]
        terms = [
            [(flow.resistance, b) for b in lengths.values()] for flow, lengths in zip(flows, self._lengths, strict=True)
        ]
        factors: list[Product] = [(model.sides_per_face,)] if len(flows) == 1 else [(), ()]
        alone = [sum([flow["value"] * b["value"] for flow, b in side]) for side in terms]
        counted = [1.0] * len(flows)
        if self._k_2:
            for face, side in zip(model.faces, terms, strict=True):
                page.total(f"F_side{face.side.suffix}", "N", _SUM, side)
            weaker = min((0, 1), key=lambda index: (alone[index], self._stiffnesses[index]["value"]))
            factors[weaker], counted[weaker] = (self._k_2,), self._k_2["value"]
        piers = []
        for pier in model.piers:
            sides = zip(factors, flows, self._lengths, strict=True)
            products = [(*factor, flow.resistance, b[pier.number]) for factor, flow, b in sides if pier.number in b]
            piers.append(page.total(f"F_v_Rd{pier.suffix}", "N", _SUM, products))
        total = page.total("F_v_Rd", "N", _SUM, [(pier,) for pier in piers]) if model.piers[0].suffix else piers[0]
        return Resistance(total, piers, list(map(FaceResistance, flows, alone, counted)))

    def lower_bound(self, duration: LoadDuration) -> float:
        """The resistance cannot fall further with the duration than the k_mod of its most sensitive material."""
        model = self.model
        stocks = model.timbers + [face.side.panel for face in model.faces]
        ratio = min([stock.climate.k_mod[duration] / stock.climate.k_mod[self.duration] for stock in stocks])
        return ratio * self.reference.total["value"]
