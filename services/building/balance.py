"""Stage 5: what the members bring to the base, against what was applied."""

from collections.abc import Mapping

import numpy as np

from schemas.base import Category
from schemas.building_results import BalanceRow, BaseLoad, FoundationLoad
from services.building import texts
from services.building.geometry import AXES
from services.building.load_path.feet import Feet, feet_of
from services.building.load_path.vertical import MemberForces, VerticalPath
from services.building.loads.cases import Cases
from services.building.loads.model import Loads
from services.building.plan.model import Member, Plan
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
    place, members = plan.axes.place, _on_base(plan)
    return [
        {"id": member.id, "start": place(member.line.start), "end": place(member.line.end), "loads": loads}
        for member, loads in zip(members, _by_category(cases, feet_of(members, forces)), strict=True)
    ]


def _on_base(plan: Plan) -> list[Member]:
    lowest = plan.storeys[0]
    return [*lowest.walls, *lowest.cores, *lowest.posts]


def _by_category(cases: Cases, feet: Feet) -> list[list[BaseLoad]]:
    """Characteristic, for each member. A category's horizontal force is its sway."""
    effects = np.array([feet.vertical, feet.horizontal, feet.moment])
    sway = np.abs([cases.sway_along(heading, effects) for heading in cases.headings]).max(axis=0)
    own, wind = effects[..., cases.gravity], effects[..., cases.wind]
    pressed = own + effects[..., cases.surcharge]
    most = np.dstack([np.maximum(own, pressed) + sway, wind.max(axis=2)])
    least = np.dstack([np.minimum(own, pressed) - sway, wind.min(axis=2)])
    categories: list[Category] = [*cases.categories, "wind"]
    return [
        list(map(_row, categories, *extremes))
        for extremes in zip(most.transpose(1, 2, 0).tolist(), least.transpose(1, 2, 0).tolist(), strict=True)
    ]


def _row(category: Category, most: list[float], least: list[float]) -> BaseLoad:
    """Each list has the vertical force, the horizontal force and the moment."""
    return {
        "category": category,
        "max_kn": most[0] / 1e3,
        "min_kn": least[0] / 1e3,
        "horizontal_kn": max(abs(most[1]), abs(least[1])) / 1e3,
        "moment_knm": max(abs(most[2]), abs(least[2])) / 1e6,
        "max_moment_knm": most[2] / 1e6,
        "min_moment_knm": least[2] / 1e6,
    }
