"""Axial forces in the studs. Compression is positive; direction +1 is a horizontal force towards growing x."""

from collections.abc import Sequence
from operator import add, sub
from typing import NamedTuple

from schemas.base import LoadDuration
from schemas.envelope import Step
from services.basis.combinations import Combination
from services.basis.context import Stock
from services.proof.formula import Page, Product
from services.proof.mechanics import GEOMETRY, STATICS, product
from services.proof.text import Text
from services.wall import formulas, texts
from services.wall.layout import Layout
from services.wall.loads import LoadCase, WallLoads, point_share, spread
from services.wall.model import Pier, WallModel


class Situation(NamedTuple):
    stud: int
    direction: int
    combination: Combination


class Searched(NamedTuple):
    """An effect on a stud by load case, and its largest design value by load duration."""

    stud: int
    direction: int
    effects: list[float]
    peaks: list[float]


class Anchored(NamedTuple):
    """An end stud of a carrying segment. `sign` is 1 if a force towards +x presses it down."""

    pier: Pier
    share: Step | None
    sign: int


def anchored_studs(model: WallModel, shares: list[Step | None]) -> dict[int, Anchored]:
    return {
        index: Anchored(pier, share, sign)
        for pier, share in zip(model.piers, shares, strict=True)
        for index, sign in ((pier.segment.left, -1), (pier.segment.right, 1))
    }


def forces_per_unit(model: WallModel, anchored: dict[int, Anchored]) -> list[float]:
    """The compression of each stud under a unit force towards +x."""
    forces = [0.0] * len(model.layout.studs)
    for index, (pier, share, sign) in anchored.items():
        forces[index] = sign * formulas.overturning_force.plain(
            share["value"] if share else 1, pier.lever_arm["value"], pier.length["value"]
        )
    return forces


def _one_way(case: LoadCase, layout: Layout, per_unit_force: list[float]) -> list[float]:
    """The forces on the studs that do not reverse."""
    forces = case.on_studs(layout)
    if case.one_way:
        return [force + case.one_way["value"] * unit for force, unit in zip(forces, per_unit_force, strict=True)]
    return forces


class StudForces:
    """`shares` are the piers' shares of the horizontal force."""

    def __init__(self, model: WallModel, loads: WallLoads, shares: list[Step | None]) -> None:
        self.model, self.loads, self.combiner = model, loads, loads.ultimate
        self.faces = [case.face for case in loads.cases]
        layout = self.model.layout
        self.anchored = anchored_studs(self.model, shares) if shares else {}
        self.per_unit_force = units = forces_per_unit(self.model, self.anchored)
        reversing, holding, vertical, nothing = [], [], [], [0.0] * len(units)
        for case, anchoring in zip(loads.cases, loads.anchoring, strict=True):
            push = case.either_way
            pushed = [push["value"] * unit for unit in units] if push else nothing
            reversing.append(spread(case.overturning, layout, pushed))
            forces = _one_way(case, layout, units)
            holding.append(forces if anchoring is case else _one_way(anchoring, layout, units))
            vertical.append(spread(case.pressing, layout, forces))
        # Each is indexed by stud, then by load case.
        self.reversing = list(zip(*reversing, strict=True))
        self.vertical = list(zip(*vertical, strict=True))
        self.holding = list(zip(*holding, strict=True))
        # Those have the wall's weight spread evenly. Under a sloping top, the proofs take a stud's own if it is worse.
        self.above_mean = [0.0] * len(layout.studs)
        if loads.self_weight and not layout.top.level:
            g, mean = loads.self_weight["value"], model.h_mean["value"]
            self.above_mean = [formulas.weight_above_mean.plain(g, s.tributary, s.height, mean) for s in layout.studs]

    def search(self, stud: int, direction: int, effects: list[float]) -> Searched:
        return Searched(stud, direction, effects, self.combiner.peaks(effects))

    def situation(self, searched: Searched, duration: LoadDuration | None = None) -> Situation:
        return Situation(searched.stud, searched.direction, self.combiner.worst(searched.effects, duration))

    def governing(self, searched: Sequence[Searched], timber: Stock, capacities: Sequence[float]) -> Situation:
        """The first that uses most of its stud's capacity times the timber's k_mod."""
        durations, k_mod = self.combiner.durations, timber.climate.k_mod
        used = [
            peak / (capacities[one.stud] * k_mod[durations[number]])
            for one in searched
            for number, peak in enumerate(one.peaks)
        ]
        index, number = divmod(used.index(max(used)), len(durations))
        return self.situation(searched[index], durations[number])

    def directions(self, stud: int) -> tuple[int, ...]:
        """The directions worth trying for compression. For uplift, they are the opposite ones."""
        low, high = min(self.reversing[stud]), max(self.reversing[stud])
        return (1,) if low >= 0 else (-1,) if high <= 0 else (1, -1)

    def compression(self, stud: int, direction: int) -> list[float]:
        forces = list(map(add if direction > 0 else sub, self.vertical[stud], self.reversing[stud]))
        if self.above_mean[stud] > 0:
            forces[0] += self.above_mean[stud]
        return forces

    def uplift(self, stud: int, direction: int) -> list[float]:
        forces = [-v - direction * r for v, r in zip(self.holding[stud], self.reversing[stud], strict=True)]
        if self.above_mean[stud] < 0:
            forces[0] -= self.above_mean[stud]
        return forces

    def _reverses(self, stud: int) -> bool:
        return any(self.reversing[stud])

    def _from_fields(self, page: Page, situation: Situation, uplift: bool) -> list[Product]:
        """What shear fields add to the compression or to the uplift."""
        return []

    def location(self, situation: Situation) -> Text:
        stud = self.model.layout.studs[situation.stud]
        role = texts.STUD_ROLES[stud.role]
        if not self._reverses(situation.stud):
            return texts.STUD.fill(role=role, x=stud.x)
        text = texts.STUD_WITH_SWAY if self.loads.named else texts.STUD_WITH_DIRECTION
        return text.fill(role=role, x=stud.x, sign="+" if situation.direction > 0 else "−")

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
            if index == 0 and loads.self_weight and self.above_mean[stud] * (-1 if uplift else 1) > 0:
                height = page.given("h_g", model.layout.studs[stud].height, "mm", GEOMETRY)
                own = formulas.weight_above_mean(page, loads.self_weight, tributary, height, model.h_mean)
                down.append((*factors, own))
            if (case.pressing and not uplift) and (
                extra := point_share(page, f"P_c_{case.row.tag}", case.source, case.pressing, model.layout, stud)
            ):
                down.append((*factors, extra))
            if case.overturning and (
                above := point_share(page, f"N_O_{case.row.tag}", case.source, case.overturning, model.layout, stud)
            ):
                (down if direction > 0 else up).append((*factors, above))
        if stud in self.anchored:
            pier, share, sign = self.anchored[stud]
            if loads.named:
                force, direction = self._towards_x(page, situation), 1
            else:
                force = loads.design_force(page, combination)
            if share:
                force = product(page, share, force, symbol=f"F_v_Ed{pier.suffix}", unit="N")
            (down if sign == direction else up).append(
                (formulas.overturning_force(page, force, pier.lever_arm, pier.length),)
            )
        (up if uplift else down).extend(self._from_fields(page, situation, uplift))
        if uplift:
            return page.total("N_t_d", "N", "EN 1990 (6.10)", up, down), tributary
        return page.total("N_d", "N", "EN 1990 (6.10)", down, up), tributary

    def _towards_x(self, page: Page, situation: Situation) -> Step:
        """The horizontal design force with its sign: the wind case as it is, and all else in the given direction."""
        combiner, cases = self.loads.ultimate, self.loads.cases
        wind = combiner.terms(situation.combination, [case.one_way for case in cases])
        others = combiner.terms(situation.combination, [case.either_way for case in cases])
        plus, minus = (wind + others, []) if situation.direction > 0 else (wind, others)
        return page.total("F_x_Ed", "N", "EN 1990 (6.10)", plus, minus)

    def _vertical(self, page: Page, case: LoadCase, stud: int, tributary: Step) -> Step | None:
        layout = self.model.layout
        points = point_share(page, f"P_{case.row.tag}", case.source, case.points, layout, stud) if case.points else None
        if case.line is None:
            return points
        terms = [(case.line, tributary), (points,)] if points else [(case.line, tributary)]
        return page.total(f"N_V_{case.row.tag}", "N", STATICS, terms)
