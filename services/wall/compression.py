"""The largest compression of each stud for each load duration, and the sole plate's bearing under it."""

from schemas.envelope import Step
from services.proof.formula import Page
from services.proof.mechanics import ASSUMED, not_negative, stress
from services.proof.refusal import Refusal
from services.wall import formulas, texts
from services.wall.layout import Stud
from services.wall.model import WallModel
from services.wall.stud_forces import Situation, StudForces


class Compression:
    def __init__(self, forces: StudForces) -> None:
        self.forces, self.model, self.combiner = forces, forces.model, forces.loads.ultimate
        self.studs = self.model.layout.studs
        self.situations: list[Situation] = []
        self.largest = [0.0] * len(self.studs)
        self._recorded: dict[object, tuple[list[Step], Step, Step]] = {}
        # From the right, so that a tie goes to the force towards +x. Studs that are alike are searched once.
        searched: dict[object, float] = {}
        for index in reversed(range(len(self.studs))):
            stud = self.studs[index]
            for direction in forces.directions(index):
                effects = forces.compression(index, direction)
                alike = (*effects, stud.width, stud.contact, stud.tributary, stud.clear_gap, stud.sheathed)
                if alike not in searched:
                    searched[alike] = self._search(index, direction, effects)
                self.largest[index] = max(self.largest[index], searched[alike])

    def _search(self, stud: int, direction: int, effects: list[float]) -> float:
        for duration in self.combiner.durations:
            combination = self.combiner.worst(effects, duration)
            self.situations.append(Situation(stud, direction, combination))
        # The shortest duration admits every action.
        return combination.effect

    def record(self, page: Page, situation: Situation) -> tuple[Step, Step]:
        """The compression and the tributary width. Bearing and buckling mostly share these steps."""
        key = situation.stud, situation.direction, situation.combination.roles
        if key not in self._recorded:
            own = Page()
            force, tributary = self.forces.record(own, situation)
            force = force if force["value"] >= 0 else not_negative(own, force, symbol="N_c_d")
            self._recorded[key] = own.steps, force, tributary
        steps, force, tributary = self._recorded[key]
        page.steps += steps
        return force, tributary


def prove_bearing(compression: Compression) -> Situation:
    model, forces, page = compression.model, compression.forces, Page()
    basis, plate = model.basis, model.plate_timber
    _check_k_c90(model)
    capacity = [stud.contact * _k_c90(model, stud) for stud in compression.studs]
    k_mod = plate.climate.k_mod
    situation = max(
        compression.situations, key=lambda s: s.combination.effect / (capacity[s.stud] * k_mod[s.combination.duration])
    )
    stud = compression.studs[situation.stud]
    force, _ = compression.record(page, situation)
    left = page.given("e_l", stud.spread_left, "mm", formulas.contact_area.clause)
    right = page.given("e_r", stud.spread_right, "mm", formulas.contact_area.clause)
    contact = formulas.contact_area(page, model.depth, model.width(stud), left, right)
    demand = stress(page, force, contact, symbol="sigma_c_90_d", clause="EN 1995-1-1 (6.4)")
    k_c90 = _k_c90(model, stud)
    if k_c90 < (model.wall.k_c90 or 1):
        model.findings.warn(texts.K_C90_DROPPED)
    strength = formulas.bearing_strength(
        page,
        page.given("k_c_90", k_c90, "-", "request /wall/k_c90" if k_c90 == model.wall.k_c90 else ASSUMED),
        basis.factor("sole_plate_factor", "k_pl"),
        basis.k_mod(page, plate, situation.combination.duration, "k_mod_pl"),
        basis.value(plate, "f_c90_k_mpa", "f_c_90_k"),
        basis.gamma_m(plate, "gamma_M_pl"),
    )
    label = compression.combiner.label(situation.combination)
    model.findings.prove(texts.BEARING, page, demand, strength, forces.location(situation), label)
    return situation


def _k_c90(model: WallModel, stud: Stud) -> float:
    """The increase needs a clear gap of twice the plate's thickness to the next load."""
    wall = model.wall
    return wall.k_c90 if wall.k_c90 and stud.clear_gap >= 2 * wall.frame.plate_thickness_mm else 1.0


def _check_k_c90(model: WallModel) -> None:
    given = model.wall.k_c90
    continuous, discrete = (1.5, 1.75) if model.plate_timber.kind == "glulam" else (1.25, 1.5)
    if given is None:
        model.findings.assume(texts.K_C90)
    elif given > discrete:
        raise Refusal("/wall/k_c90", "out_of_scope", f"Only glulam allows a k_c90 above {discrete:g}. Lower it.")
    elif given > continuous:
        model.findings.warn(texts.K_C90_DISCRETE.fill(limit=continuous))
