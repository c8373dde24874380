"""From characteristic values to design values."""

from math import sqrt

from services.proof.formula import formula


@formula("x", "-", "EN 1995-1-1 (2.6)")
def geometric_mean(a: float, b: float) -> float:
    return sqrt(a * b)


@formula("f_d", "N/mm2", "EN 1995-1-1 (2.14)")
def design_value(k_mod: float, f_k: float, gamma_M: float) -> float:
    return k_mod * f_k / gamma_M
