"""Formulas for rectangular timber members."""

from math import pi, sqrt

from services.proof.formula import Formula, formula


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


@formula("lambda_rel_m", "-", "EN 1995-1-1 (6.30), (6.32)")
def bending_slenderness(l: float, b: float, h: float, f_m_k: float, E_0_05: float) -> float:
    """Between lateral supports l apart, with the load on the compressed edge."""
    return sqrt(f_m_k * h * (l + 2 * h) / (0.78 * b**2 * E_0_05))


@formula("k_crit", "-", "EN 1995-1-1 (6.34)")
def stocky_tipping_factor(lambda_rel_m: float) -> float:
    return min(1, 1.56 - 0.75 * lambda_rel_m)


@formula("k_crit", "-", "EN 1995-1-1 (6.34)")
def slender_tipping_factor(lambda_rel_m: float) -> float:
    return 1 / lambda_rel_m**2


@formula("k_h", "-", "EN 1995-1-1 (3.1)")
def solid_size_factor(h: float) -> float:
    return min(max(150 / h, 1) ** 0.2, 1.3)


@formula("k_h", "-", "EN 1995-1-1 (3.2)")
def glulam_size_factor(h: float) -> float:
    return min(max(600 / h, 1) ** 0.1, 1.1)


def tipping_formula(lambda_rel_m: float) -> Formula:
    return stocky_tipping_factor if lambda_rel_m <= 1.4 else slender_tipping_factor
