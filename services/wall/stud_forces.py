"""Axial forces in the studs. Compression is positive; direction +1 is a horizontal force towards growing x."""

from operator import add, sub
from typing import NamedTuple

from schemas.envelope import Step
from services.basis.combinations import Combination
from services.proof.formula import Page, Product
from services.proof.mechanics import GEOMETRY, STATICS, product
from services.proof.text import Text
from services.wall import formulas, texts
from services.wall.loads import LoadCase, WallLoads, point_share, spread
from services.wall.model import Pier
from services.wall.resistance import Racking


class Situation(NamedTuple):
    stud: int
    direction: int
    combination: Combination


class StudForces:
    def __init__(self, loads: WallLoads, racking: Racking) -> None:
        self.loads, self.model = loads, loads.model
        layout = self.model.layout
        # The end studs of each carrying segment: its share of the force, and whether +x presses the stud down.
        self.anchored: dict[int, tuple[Pier, Step | None, int]] = {}
        self.per_unit_force = per_unit_force = [0.0] * len(layout.studs)
        for pier, share in zip(self.model.piers, racking.shares, strict=True):
            force = formulas.overturning_force.plain(
                share["value"] if share else 1, self.model.h_storey["value"], pier.length["value"]
            )
            for index, sign in ((pier.segment.left, -1), (pier.segment.right, 1)):
                self.anchored[index] = (pier, share, sign)
                per_unit_force[index] = sign * force
        reversing = [
            spread(case.overturning, layout, [horizontal * unit for unit in per_unit_force])
            for case, horizontal in zip(loads.cases, loads.horizontal_values, strict=True)
        ]
        # Each is indexed by stud, then by load case.
        self.reversing = list(zip(*reversing, strict=True))
        self.vertical = self.holding = list(zip(*[case.on_studs(layout) for case in loads.cases], strict=True))
        if loads.anchoring is not loads.cases:
            self.holding = list(zip(*[case.on_studs(layout) for case in loads.anchoring], strict=True))

    def directions(self, stud: int) -> tuple[int, ...]:
        """The directions worth trying for compression. For uplift, they are the opposite ones."""
        low, high = min(self.reversing[stud]), max(self.reversing[stud])
        return (1,) if low >= 0 else (-1,) if high <= 0 else (1, -1)

    def compression(self, stud: int, direction: int) -> list[float]:
        return list(map(add if direction > 0 else sub, self.vertical[stud], self.reversing[stud]))

    def uplift(self, stud: int, direction: int) -> list[float]:
        return [-v - direction * r for v, r in zip(self.holding[stud], self.reversing[stud], strict=True)]

    def location(self, situation: Situation) -> Text:
        stud = self.model.layout.studs[situation.stud]
        role = texts.STUD_ROLES[stud.role]
        if not any(self.reversing[situation.stud]):
            return texts.STUD.fill(role=role, x=stud.x)
        return texts.STUD_WITH_DIRECTION.fill(role=role, x=stud.x, sign="+" if situation.direction > 0 else "−")

    def record(self, page: Page, situation: Situation, uplift: bool = False) -> tuple[Step, Step]:
        """The design compression or the design uplift, step by step, and the stud's tributary width."""
        tributary = page.given("a", self.model.layout.studs[situation.stud].tributary, "mm", GEOMETRY)
        stud, direction, combination = situation
        loads, model = self.loads, self.model
        cases = loads.anchoring if uplift else loads.cases
        down: list[Product] = []
        up: list[Product] = []
        for index, factors in loads.ultimate.present(combination):
            case = cases[index]
            if vertical := self._vertical(page, case, stud, tributary):
                down.append((*factors, vertical))
            if case.overturning and (
                above := point_share(page, f"N_O_{case.row.tag}", case.source, case.overturning, model.layout, stud)
            ):
                (down if direction > 0 else up).append((*factors, above))
        if stud in self.anchored:
            pier, share, sign = self.anchored[stud]
            force = loads.design_force(page, combination)
            if share:
                force = product(page, share, force, symbol=f"F_v_Ed{pier.suffix}", unit="N")
            (down if sign == direction else up).append(
                (formulas.overturning_force(page, force, model.h_storey, pier.length),)
            )
        if uplift:
            return page.total("N_t_d", "N", "EN 1990 (6.10)", up, down), tributary
        return page.total("N_d", "N", "EN 1990 (6.10)", down, up), tributary

    def _vertical(self, page: Page, case: LoadCase, stud: int, tributary: Step) -> Step | None:
        layout = self.model.layout
        points = point_share(page, f"P_{case.row.tag}", case.source, case.points, layout, stud) if case.points else None
        if case.line is None:
            return points
        terms = [(case.line, tributary), (points,)] if points else [(case.line, tributary)]
        return page.total(f"N_V_{case.row.tag}", "N", STATICS, terms)
