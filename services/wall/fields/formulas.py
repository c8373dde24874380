"""Formulas for shear fields."""

from services.proof.formula import formula
from services.proof.mechanics import STATICS
from services.wall.fields.texts import OWN_RULE


@formula("N_H", "N", STATICS)
def couple(F: float, h_storey: float, h: float, l: float) -> float:
    return F * (h_storey - h) / l


@formula("F_t_Ed", "N", OWN_RULE)
def strap_force(N: float) -> float:
    return max(N, 0) + 1000


@formula("D", "N", STATICS)
def butt_pressure(N: float) -> float:
    return max(-N, 0)


@formula("F_f_Rd", "N", STATICS)
def countable(F: float) -> float:
    """A utilisation needs a resistance, so a wall without any is rated against 1 N."""
    return max(F, 1)
