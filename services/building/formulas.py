"""Formulas for the distribution of wind and sway. A wall's direction is (c, s), its cosine and sine."""

from services.proof.formula import formula
from services.proof.mechanics import SPRINGS, STATICS

SIMPLE_SPANS = "Colling (2018)"


@formula("R", "N", SIMPLE_SPANS)
def support_share(F: float, x: float, x_here: float, x_other: float) -> float:
    return F * (x_other - x) / (x_other - x_here)


@formula("F", "N", SIMPLE_SPANS)
def share_by_resistance(R: float, F_Rd: float, F_Rd_line: float) -> float:
    return R * F_Rd / F_Rd_line


@formula("D", "N2/mm2", SPRINGS)
def determinant(K_xx: float, K_yy: float, K_xy: float) -> float:
    return K_xx * K_yy - K_xy**2


@formula("x_S", "mm", SPRINGS)
def centre_x(K_xx: float, K_xy: float, K_xr: float, K_yr: float, D: float) -> float:
    return (K_xx * K_yr - K_xy * K_xr) / D


@formula("y_S", "mm", SPRINGS)
def centre_y(K_yy: float, K_xy: float, K_xr: float, K_yr: float, D: float) -> float:
    return (K_xy * K_yr - K_yy * K_xr) / D


@formula("r_S", "mm", SPRINGS)
def lever_about_centre(r: float, c: float, s: float, x_S: float, y_S: float) -> float:
    return r - x_S * s + y_S * c


@formula("T", "Nmm", STATICS)
def torsion_from_x(F: float, S: float, y_S: float) -> float:
    """S is the sum of the forces times their y."""
    return F * y_S - S


@formula("T", "Nmm", STATICS)
def torsion_from_y(F: float, S: float, x_S: float) -> float:
    return S - F * x_S


@formula("u", "mm", SPRINGS)
def shift_along(F: float, K_across: float, D: float) -> float:
    return F * K_across / D


@formula("u", "mm", SPRINGS)
def shift_across(F: float, K_xy: float, D: float) -> float:
    return -F * K_xy / D


@formula("F", "N", SPRINGS)
def force_on_spring(K: float, c: float, s: float, r_S: float, u: float, v: float, theta: float) -> float:
    return K * (u * c + v * s + theta * r_S)


@formula("s_t_d", "N/mm", STATICS)
def anchoring_flow(s_v_d: float, N_d: float, l: float) -> float:
    return s_v_d + N_d / l


@formula("w_inst", "mm", SPRINGS)
def bracing_drift(F: float, K: float, phi: float, h: float) -> float:
    return F / K + phi * h
