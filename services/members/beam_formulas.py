"""Formulas for lintels and beams as simple spans."""

from services.proof.formula import formula
from services.proof.mechanics import STATICS


@formula("M", "Nmm", STATICS)
def span_moment(P: float, a: float, b: float, l: float) -> float:
    """At one of two points, under a force at the other; they lie a from one support and b from the other."""
    return P * a * b / l


@formula("V", "N", STATICS)
def end_shear(P: float, b: float, l: float) -> float:
    """b is the force's distance from the other support."""
    return P * b / l


@formula("sigma_m_d", "N/mm2", "EN 1995-1-1 6.1.6")
def beam_stress(M: float, b: float, h: float) -> float:
    return 6 * abs(M) / (b * h**2)


@formula("tau_d", "N/mm2", "EN 1995-1-1 (6.13a)")
def shear_stress(V: float, k_cr: float, b: float, h: float) -> float:
    return 1.5 * abs(V) / (k_cr * b * h)


@formula("k_cr", "-", "DIN EN 1995-1-1/NA 6.1.7(2)")
def crack_factor(f_cr: float, f_v_k: float) -> float:
    return min(f_cr / f_v_k, 1)


@formula("k_h", "-", "EN 1995-1-1 (3.3)")
def lvl_depth_factor(h: float, s: float) -> float:
    return min((300 / h) ** s, 1)


@formula("eta_cm", "-", "EN 1995-1-1 (6.23)")
def eccentric_buckling(sigma_c: float, f_k_d: float, e: float, b: float, f_m_d: float) -> float:
    return sigma_c / f_k_d + 6 * sigma_c * e / b / f_m_d
