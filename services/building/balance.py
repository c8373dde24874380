"""Stage 5: what the members bring to the base, against what was applied."""

from collections.abc import Mapping

import numpy as np

from schemas.base import Category
from schemas.building_results import BalanceRow, BaseLoad, FoundationLoad
from services.building import texts
from services.building.geometry import AXES
from services.building.load_path.vertical import MemberForces, VerticalPath
from services.building.loads.cases import Cases
from services.building.loads.model import Loads
from services.building.plan.model import Member, Plan, foot_positions
from services.proof.findings import Findings

_TOLERANCE = 0.005
# In N.
_NOISE = 1.0


def balance(plan: Plan, loads: Loads, path: VerticalPath, findings: Findings) -> list[BalanceRow]:
    cases, lowest = loads.cases, plan.storeys[0]
    at_base = sum((path.members[member].foot.sum(axis=0) for member in _on_base(plan)), cases.zeros())
    at_base += sum((force for floor in path.floors.values() for force in floor.withheld), cases.zeros())
    # What a floor hands to a named other support is no load on these members.
    named = [loose.force for s in plan.storeys if s.spec.floor.rest_carried_by for loose in path.floors[s].loose]
    applied = loads.vertical - sum(named, cases.zeros())
    rows = [(category, applied[index], at_base[index]) for index, category in enumerate(cases.categories)]
    if np.abs(applied[cases.wind]).max() > _NOISE:
        # The case with the most uplift stands for all, unless another is further out of balance.
        excess = np.abs(applied - at_base) - _TOLERANCE * np.abs(applied[cases.wind]).max() - _NOISE
        column = cases.wind.start + int((excess if excess[cases.wind].max() > 0 else -applied)[cases.wind].argmax())
        rows.append(("wind", applied[column], at_base[column]))
    found: list[BalanceRow] = [
        {"id": id, "applied_kn": float(a) / 1e3, "at_base_kn": float(b) / 1e3} for id, a, b in rows
    ]
    for axis in AXES:
        along = sum((path.members[w].horizontal * w.line.component(axis) for w in lowest.bracing), cases.zeros())
        shear = loads.wind_shear(lowest, axis)
        found.append({"id": f"wind_{axis}", "applied_kn": shear / 1e3, "at_base_kn": loads.towards(axis, along) / 1e3})
    for row in found:
        if abs(row["applied_kn"] - row["at_base_kn"]) > _TOLERANCE * abs(row["applied_kn"]) + _NOISE / 1e3:
            findings.lack(texts.OUT_OF_BALANCE.fill(**row))
    return found


def foundation_loads(plan: Plan, cases: Cases, forces: Mapping[Member, MemberForces]) -> list[FoundationLoad]:
    place = plan.axes.place
    return [
        {"id": m.id, "start": place(m.line.start), "end": place(m.line.end), "loads": _by_category(cases, m, forces[m])}
        for m in _on_base(plan)
    ]


def _on_base(plan: Plan) -> list[Member]:
    lowest = plan.storeys[0]
    return [*lowest.walls, *lowest.cores, *lowest.posts]


def _by_category(cases: Cases, member: Member, forces: MemberForces) -> list[BaseLoad]:
    """Characteristic. A category's horizontal force is its sway."""
    levers = np.array(foot_positions(member)) - member.line.length / 2
    effects = np.array([forces.foot.sum(axis=0), forces.horizontal, levers @ forces.foot])
    sway = np.abs([cases.sway_along(heading, effects) for heading in cases.headings]).max(axis=0)
    own = effects[:, cases.gravity]
    pressed = own + effects[:, cases.surcharge]
    gravity = np.array([own - sway, own + sway, pressed - sway, pressed + sway]).T.tolist()
    return [*map(_row, cases.categories, gravity), _row("wind", effects[:, cases.wind].tolist())]


def _row(category: Category, effects: list[list[float]]) -> BaseLoad:
    vertical, horizontal, moment = effects
    return {
        "category": category,
        "max_kn": max(vertical) / 1e3,
        "min_kn": min(vertical) / 1e3,
        "horizontal_kn": max(map(abs, horizontal)) / 1e3,
        "moment_knm": max(map(abs, moment)) / 1e6,
        "max_moment_knm": max(moment) / 1e6,
        "min_moment_knm": min(moment) / 1e6,
    }
