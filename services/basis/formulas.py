"""From characteristic values to mean and design values."""

from math import sqrt

from services.proof.formula import formula


@formula("x", "-", "EN 1995-1-1 (2.6)")
def geometric_mean(a: float, b: float) -> float:
    return sqrt(a * b)


@formula("rho_m_1", "kg/m3", "FRILO HTW (2015)")
def mean_panel_density(rho_k: float) -> float:
    return 1.1 * rho_k


@formula("f_d", "N/mm2", "EN 1995-1-1 (2.14)")
def design_value(k_mod: float, f_k: float, gamma_M: float) -> float:
    return k_mod * f_k / gamma_M
