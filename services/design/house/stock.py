"""What may be used, cheapest first. Lists that a request leaves out hold placeholders."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from schemas.diaphragm import FloorSheathing, JoistSection, Section
from schemas.fastener import Fastener
from schemas.house_design import HouseStock, PricedDeck, PricedFastener, PricedHoldDown, PricedLintel, PricedSheet
from schemas.wall import HorizontalJoint

_JOINT = [HorizontalJoint(height_mm=3000, blocked=True)]
_STAPLE = Fastener(type="staple", d_mm=1.8, length_mm=55, crown_angle_deg=45)


def _deck(name: str, spacing: float, blocked: bool, price: float, sides: int = 1) -> PricedDeck:
    sheet = FloorSheathing(
        material="OSB/3",
        thickness_mm=22,
        fastener=_STAPLE,
        spacing_mm=spacing,
        sheet_width_mm=1250,
        sheet_length_mm=2500,
    )
    return PricedDeck(
        name=name,
        joists=JoistSection(material="C24", width_mm=80, depth_mm=220, spacing_mm=625),
        chord=Section(material="C24", width_mm=80 * sides, depth_mm=220),
        sheathing=[sheet] * sides,
        free_edges=not blocked,
        depth_rule="full" if blocked else "resultant",
        price_per_m2=price,
    )


def _lintel(material: str, width: float, depth: float, price_per_m3: float) -> PricedLintel:
    return PricedLintel(
        material=material, width_mm=width, depth_mm=depth, price_per_m=width * depth * price_per_m3 / 1e6
    )


PLACEHOLDERS = HouseStock(
    sheets=[
        PricedSheet(material="OSB/3", thickness_mm=thickness, horizontal_joints=_JOINT, price_per_m2=price)
        for thickness, price in ((15, 16), (18, 19), (22, 23))
    ],
    fasteners=[
        PricedFastener(type="staple", d_mm=1.53, length_mm=50, crown_angle_deg=45, price_per_1000=30),
        PricedFastener(**dict(_STAPLE), price_per_1000=40),
        PricedFastener(type="nail", shank="smooth", d_mm=2.8, length_mm=65, price_per_1000=45),
    ],
    spacings_mm=[150, 100, 75, 50, 35],
    sides=[1, 2],
    end_stud_widths_mm=[60, 80, 120, 160, 200, 280],
    timber_price_per_m3=600,
    floor_decks=[
        _deck("OSB 22, staples at 100", 100, False, 25),
        _deck("OSB 22, staples at 50", 50, False, 26),
        _deck("OSB 22 blocked, staples at 75", 75, True, 34),
        _deck("OSB 22 blocked, staples at 40", 40, True, 36),
        _deck("OSB 22 blocked on both sides, staples at 40", 40, True, 62, sides=2),
    ],
    lintels=[
        *(_lintel("C24", width, depth, 700) for width, depth in product((80, 120, 160), (80, 120, 160, 200, 240))),
        *(_lintel("GL24h", width, depth, 1100) for width, depth in product((100, 140, 200), (160, 240, 320, 400, 520))),
    ],
    hold_downs=[
        PricedHoldDown(name=f"placeholder {kn} kN", design_resistance_kn=kn, stiffness_n_per_mm=stiffness, price=price)
        for kn, stiffness, price in (
            (10, 5000, 45),
            (20, 10_000, 70),
            (40, 18_000, 110),
            (70, 30_000, 190),
            (120, 60_000, 350),
        )
    ],
)


class Shelf(NamedTuple):
    """Sheets and fasteners keep the request's order, for its pointers."""

    sheets: Sequence[PricedSheet]
    fasteners: Sequence[PricedFastener]
    spacings: Sequence[float]
    sides: Sequence[int]
    widths: Sequence[float]
    timber_price: float  # per mm³
    decks: Sequence[PricedDeck]
    lintels: Sequence[PricedLintel]
    hold_downs: Sequence[PricedHoldDown]
    placeholders: list[str]

    @property
    def strongest_hold_down_kn(self) -> float:
        return max(anchor.design_resistance_kn for anchor in self.hold_downs)

    def cheapest_hold_down(self, tension: float, stiffness: float = 0.0) -> int:
        """The cheapest that is enough. Failing that, resistance comes before stiffness."""
        lacks = [
            (max(tension - anchor.design_resistance_kn, 0), max(stiffness - anchor.stiffness_n_per_mm, 0))
            for anchor in self.hold_downs
        ]
        return lacks.index(min(lacks))

    def hold_down_price(self, tension: float) -> float:
        """Also for a type that the caller has fixed. It is never 0, so that fewer are always better."""
        return self.hold_downs[self.cheapest_hold_down(tension)].price + 1e-6


def shelf_of(stock: HouseStock) -> Shelf:
    left_out = [name for name, value in stock if value is None]
    full = stock.model_copy(update={name: getattr(PLACEHOLDERS, name) for name in left_out})
    return Shelf(
        sheets=full.sheets or [],
        fasteners=full.fasteners or [],
        spacings=sorted(set(full.spacings_mm or [])),
        sides=sorted(set(full.sides or [])),
        widths=sorted(set(full.end_stud_widths_mm or [])),
        timber_price=(full.timber_price_per_m3 or 0) / 1e9,
        decks=sorted(full.floor_decks or [], key=lambda deck: deck.price_per_m2),
        lintels=sorted(full.lintels or [], key=lambda lintel: lintel.price_per_m),
        hold_downs=sorted(full.hold_downs or [], key=lambda anchor: (anchor.price, -anchor.design_resistance_kn)),
        placeholders=left_out,
    )
