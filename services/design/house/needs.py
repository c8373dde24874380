"""What each wall and lintel would need under the forces of a trial. Every estimate is proved by the next trial."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, cast

from schemas.wall_results import RackingResponse
from services.basis.context import Basis
from services.building.plan.model import Member, PlacedWall
from services.building.proofs.summary import Rating
from services.design.house.task import Slot, Task
from services.design.house.trial import Trial
from services.members.beam import CRACKED_STRENGTH

DRIFTS = ("drift_inst", "drift_fin", "drift_uls")
_STUDS = ("stud_buckling", "post_buckling", "stud_buckling_in_plane", "stud_tension")
_SPREAD = 30


class Need(NamedTuple):
    """Of the sheathing, the end studs and the hold-downs."""

    flow: float = 0.0
    width: float = 0.0
    tension: float = 0.0
    stiffness: float = 0.0

    def at_least(self, other: "Need") -> "Need":
        return Need(*map(max, self, other))


@dataclass(slots=True)
class Lessons:
    """What failed is not chosen again, which ends the search."""

    walls: dict[str, Need] = field(default_factory=dict)
    # The least b h³ of each lintel, and the first deck worth trying.
    lintels: dict[Slot, float] = field(default_factory=dict)
    decks: dict[str, int] = field(default_factory=dict)
    # The fewest hold-downs of a wall on shear fields.
    hold_downs: dict[str, int] = field(default_factory=dict)
    on_method_a: set[str] = field(default_factory=set)

    def learn(self, unit: str, need: Need) -> None:
        self.walls[unit] = need.at_least(self.walls.get(unit, Need()))


def exceeds(task: Task, rating: Rating, proofs: Sequence[str]) -> bool:
    return any(rating.utilisations.get(id, 0) > task.target for id in proofs)


def provided(task: Task, trial: Trial, unit: str) -> Need:
    variant, wall = trial.choice.variants[unit], next(iter(trial.units[unit]), None)
    ladder, anchor = task.ladders[variant.frame], wall and wall.wall.hold_down
    tension, stiffness = (anchor.design_resistance_kn, anchor.stiffness_n_per_mm) if anchor else (0, 0)
    return Need(ladder.rungs[variant.rung].flow, ladder.widths[variant.width], tension or 0, stiffness or 0)


def estimate(task: Task, trial: Trial, unit: str) -> Need:
    """Each η, scaled to the target. The drift is left to `learn_from`."""
    has, need = provided(task, trial, unit), Need()
    for wall in trial.units[unit]:
        if rating := trial.analysis.ratings.get(wall.id):
            etas = {id: eta / task.target for id, eta in rating.utilisations.items()}
            answers = cast(Sequence[RackingResponse], rating.answers)
            contact = (has.width + _SPREAD) * max(_at_ends(answer) for answer in answers) / task.target
            tension = max(answer["results"]["hold_down_force_kn"] for answer in answers) / task.target
            racking = max(etas.get("racking", 0) if unit not in trial.choice.fields else 0, etas.get("piers", 0))
            need = need.at_least(Need(has.flow * racking, contact - _SPREAD, tension))
    return need


def _at_ends(answer: RackingResponse) -> float:
    """The bearing η of the end and jamb studs, from that of the stud that governs."""
    studs, eta = (
        answer["results"]["studs"],
        next(p["utilisation"] for p in answer["proofs"] if p["id"] == "sole_plate_bearing"),
    )
    stresses = [
        (stud["role"] != "inner", stud["force_kn"] / (stud["width_mm"] + _SPREAD * (1 + (stud["role"] == "inner"))))
        for stud in studs
    ]
    largest = max(stress for _, stress in stresses)
    return eta * max(stress for at_end, stress in stresses if at_end) / largest if largest > 0 else 0.0


def learn_from(task: Task, trial: Trial, lessons: Lessons) -> None:
    target = task.target
    for unit, walls in trial.units.items():
        has, wanted = provided(task, trial, unit), estimate(task, trial, unit)
        lessons.learn(unit, Need(*(want if want > given else 0 for want, given in zip(wanted, has, strict=True))))
        for wall in walls:
            rating = trial.analysis.ratings.get(wall.id, Rating({}, [], []))
            if (studs := max(rating.utilisations.get(id, 0) for id in _STUDS)) > target:
                lessons.learn(unit, Need(width=has.width * studs / target))
            if unit not in trial.choice.fields and any(
                answer["verdict"] == "incomplete" or not all(e["ok"] for e in answer["detailing"])
                for answer in rating.answers
            ):
                lessons.learn(unit, Need(flow=has.flow * 1.01, width=has.width + 1))
    units = {wall: unit for unit, members in trial.units.items() for wall in members}
    for wall in [wall for storey in trial.analysis.plan.storeys for wall in (*storey.walls, *storey.attic_walls)]:
        rating = trial.analysis.ratings.get(wall.id, Rating({}, [], []))
        if (
            drift := max(rating.utilisations.get(id, 0) for id in DRIFTS) / target
        ) > 1 and wall.id not in trial.choice.fields:
            _stiffen(task, trial, units, wall, drift, lessons)


def _stiffen(
    task: Task, trial: Trial, units: Mapping[PlacedWall, str], wall: PlacedWall, excess: float, lessons: Lessons
) -> None:
    """Its own sheathing and anchors, and the anchors and lintels that it stands on."""
    if unit := units.get(wall):
        has = provided(task, trial, unit)
        stiffest = max(anchor.stiffness_n_per_mm for anchor in task.shelf.hold_downs)
        # Anchors come first, since a wall has its own while it shares its sheathing with others.
        beyond_anchors = excess > 1.25 and has.stiffness * excess**2 > stiffest
        if beyond_anchors or has.stiffness >= stiffest or unit not in task.anchored:
            lessons.learn(unit, Need(flow=has.flow * excess))
        if has.stiffness >= stiffest:
            lessons.learn(unit, Need(width=has.width * excess))
    for member in {wall, *beneath(trial, wall)}:
        if isinstance(member, PlacedWall) and (unit := units.get(member)):
            lessons.learn(unit, Need(stiffness=provided(task, trial, unit).stiffness * excess**2))
            for slot, index in trial.choice.lintels.items() if member is not wall else ():
                if slot[0] == unit:
                    lessons.lintels[slot] = max(lessons.lintels.get(slot, 0), inertia(task, index) * excess**2)


def beneath(trial: Trial, member: Member) -> Iterator[Member]:
    rests = trial.analysis.plan.supports.rests
    level = {member}
    while level := {rest.member for above in level for under in rests.get(above, ()) for rest in under}:
        yield from level


def inertia(task: Task, lintel: int) -> float:
    section = task.shelf.lintels[lintel]
    return section.width_mm * section.depth_mm**3


class LintelLoad(NamedTuple):
    """For each section that fits and holds in bending and shear, the width of jamb that its bearing needs."""

    jambs: Mapping[int, float]
    strongest: int


def lintel_load(task: Task, trial: Trial, basis: Basis, slot: Slot, lessons: Lessons) -> LintelLoad:
    fitting, now = task.slots[slot], trial.choice.lintels[slot]
    rating = trial.analysis.ratings.get(f"{slot[0]}/lintel/{slot[1] + 1}")
    if rating is None:
        return LintelLoad({fitting[0]: 0.0}, fitting[0])
    etas = [rating.utilisations[id] / task.target for id in ("beam_bending", "beam_shear", "beam_bearing")]
    demands = [eta * capacity for eta, capacity in zip(etas, _capacities(task, basis, now), strict=True)]
    contact = provided(task, trial, slot[0]).width + _SPREAD
    strongest = max(
        fitting,
        key=lambda index: min(c / max(d, 1e-9) for c, d in zip(_capacities(task, basis, index), demands, strict=True)),
    )
    stiffest = min(lessons.lintels.get(slot, 0), max(inertia(task, index) for index in fitting))
    jambs = {
        index: contact * demands[2] / bearing - _SPREAD
        for index in fitting
        for bending, shear, bearing in [_capacities(task, basis, index)]
        if bending >= demands[0] and shear >= demands[1] and inertia(task, index) >= stiffest
    }
    return LintelLoad(jambs, strongest)


def _capacities(task: Task, basis: Basis, index: int) -> tuple[float, float, float]:
    """In proportion to those in bending, shear and bearing."""
    section = task.shelf.lintels[index]
    material = basis.catalogue.find(section.material, "/stock/lintels")
    values = next(grade for grade in material.grades if grade.covers(section.width_mm)).values
    b, h = section.width_mm, section.depth_mm
    shear = values.get("f_v_k_mpa", 0.0)
    if material.kind != "lvl":
        shear = min(CRACKED_STRENGTH[material.kind], shear) if basis.code.proves_sheet_shear else 0.67 * shear
    return values["f_m_k_mpa"] * b * h**2, shear * b * h, values["f_c90_k_mpa"] * b
