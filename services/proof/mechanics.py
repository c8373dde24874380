"""Formulas that are no one subject's own: geometry, statics, springs and timber members."""

from math import pi, sqrt

from services.proof.formula import formula
from services.proof.text import Text

GEOMETRY = Text("geometry", "Geometrie")
STATICS = Text("equilibrium", "Gleichgewicht")
SPRINGS = Text("spring model", "Federmodell")
ASSUMED = Text("assumed", "Annahme")


@formula("x", "-", STATICS)
def itself(x: float) -> float:
    return x


@formula("x", "-", STATICS)
def product(a: float, b: float) -> float:
    return a * b


@formula("x", "-", STATICS)
def quotient(a: float, b: float) -> float:
    return a / b


@formula("x", "N", STATICS)
def not_negative(x: float) -> float:
    return max(x, 0)


@formula("A", "mm2", GEOMETRY)
def area(b: float, h: float) -> float:
    return b * h


@formula("sigma", "N/mm2", STATICS)
def stress(N: float, A: float) -> float:
    return N / A


@formula("K", "N/mm", SPRINGS)
def in_series(K_1: float, K_2: float) -> float:
    return 1 / (1 / K_1 + 1 / K_2)


@formula("x", "-", "EN 1995-1-1 (2.6)")
def geometric_mean(a: float, b: float) -> float:
    return sqrt(a * b)


@formula("f_d", "N/mm2", "EN 1995-1-1 (2.14)")
def design_value(k_mod: float, f_k: float, gamma_M: float) -> float:
    return k_mod * f_k / gamma_M


@formula("lambda_rel", "-", "EN 1995-1-1 (6.21)")
def relative_slenderness(l_ef: float, h: float, f_c_0_k: float, E_0_05: float) -> float:
    """Of a rectangular section."""
    return l_ef * sqrt(12) / (pi * h) * sqrt(f_c_0_k / E_0_05)


@formula("k_y", "-", "EN 1995-1-1 (6.27)")
def instability_factor(beta_c: float, lambda_rel: float) -> float:
    return 0.5 * (1 + beta_c * (lambda_rel - 0.3) + lambda_rel**2)


@formula("k_c", "-", "EN 1995-1-1 (6.25)")
def buckling_factor(k: float, lambda_rel: float) -> float:
    return min(1, 1 / (k + sqrt(k**2 - lambda_rel**2)))
