"""Wind on the walls of a closed building: the coefficients c_pe,10, and the pressure inside."""

from typing import NamedTuple

from services.actions import formulas
from services.proof.formula import Formula

INTERNAL_PRESSURE, INTERNAL_SUCTION = 0.2, -0.3
SIDE_WALL = -0.8


class FaceZone(NamedTuple):
    name: str
    external: float
    internal: float


def leeward_formula(german: bool) -> Formula:
    return formulas.leeward_coefficient if german else formulas.leeward_coefficient_en


def worst_face_zone(from_corner: float, across: float, along: float, h: float, german: bool) -> FaceZone:
    """For a wall that comes this near to an end of its facade. `along` is the plan's size along the facade."""
    e = formulas.zone_size.plain(across, h)
    zones = [
        FaceZone("D", formulas.windward_coefficient.plain(h, across), INTERNAL_SUCTION),
        FaceZone("E", leeward_formula(german).plain(h, across), INTERNAL_PRESSURE),
    ]
    if from_corner < e / 5:
        slender = min(max((h / along - 1) / 4, 0), 1) if german else 0
        zones.append(FaceZone("A", -1.2 - 0.2 * slender, INTERNAL_PRESSURE))
    elif from_corner < e:
        zones.append(FaceZone("B", SIDE_WALL, INTERNAL_PRESSURE))
    return max(zones, key=lambda zone: abs(zone.external - zone.internal))
