"""Formulas for diaphragms. c is the cantilever at the support in question, c_o the one at the other."""

from math import sqrt

from services.proof.formula import formula
from services.proof.mechanics import SPRINGS, STATICS

GERMAN_FLOORS = "DIN EN 1995-1-1/NA 9.2.3.2"


@formula("V_d", "N", STATICS)
def simple_shear(q: float, l: float) -> float:
    return q * l / 2


@formula("M_d", "Nmm", STATICS)
def simple_moment(q: float, l: float) -> float:
    return q * l**2 / 8


@formula("R", "N", STATICS)
def reaction(q: float, l: float, c: float, c_o: float) -> float:
    return q * ((l + c) ** 2 - c_o**2) / (2 * l)


@formula("V", "N", STATICS)
def shear_at_support(R: float, q: float, c: float) -> float:
    return max(abs(R - q * c), q * c)


@formula("x_0", "mm", STATICS)
def zero_shear(l: float, c: float, c_o: float) -> float:
    return min(max(l / 2 + (c**2 - c_o**2) / (2 * l), 0), l)


@formula("M_f", "Nmm", STATICS)
def moment_at(R: float, q: float, c: float, x: float) -> float:
    return R * x - q * (c + x) ** 2 / 2


@formula("M_c", "Nmm", STATICS)
def cantilever_moment(q: float, c: float, c_o: float) -> float:
    return q * max(c, c_o) ** 2 / 2


@formula("x", "-", STATICS)
def larger(a: float, b: float) -> float:
    return max(abs(a), abs(b))


@formula("h_ef", "mm", GERMAN_FLOORS)
def depth_loaded_on_one_edge(h: float, l: float) -> float:
    return min(h, l / 4)


@formula("h_ef", "mm", GERMAN_FLOORS)
def depth_loaded_on_both_edges(h: float, l: float) -> float:
    return min(h, l / 2)


@formula("s_v_d", "N/mm", "Colling (2018) (3a)")
def resultant_flow(V: float, h: float, q: float) -> float:
    return sqrt((V / h) ** 2 + q**2)


@formula("k_l", "-", "EN 1995-1-1 (3.4)")
def lvl_length_factor(l: float, s: float) -> float:
    return min((3000 / l) ** (s / 2), 1.1)


@formula("GA", "N", SPRINGS)
def shear_stiffness(K_sheet: float, a: float, b: float, h: float) -> float:
    """h/b sheets side by side, each a long in the direction of the span."""
    return K_sheet * a * h / b


@formula("EI", "Nmm2", SPRINGS)
def bending_stiffness(E: float, A: float, h: float) -> float:
    return E * A * h**2 / 2


@formula("w", "mm", SPRINGS)
def span_deflection(q: float, l: float, GA: float, EI: float) -> float:
    return q * l**2 / (8 * GA) + 5 * q * l**4 / (384 * EI)


@formula("w_G", "mm", SPRINGS)
def tip_deflection_by_shear(q: float, l: float, c: float, c_o: float, GA: float) -> float:
    return q * (c**2 + c / l * (c**2 - c_o**2)) / (2 * GA)


@formula("w_B", "mm", SPRINGS)
def tip_deflection_by_bending(q: float, l: float, c: float, c_o: float, EI: float) -> float:
    return q * c * (3 * c**3 + 4 * c**2 * l + 2 * c_o**2 * l - l**3) / (24 * EI)


@formula("w", "mm", SPRINGS)
def tip_deflection(w_G: float, w_B: float) -> float:
    return abs(w_G + w_B)


@formula("w_lim", "mm", GERMAN_FLOORS)
def tip_limit(c: float, n: float) -> float:
    return 2 * c / n


@formula("M_add", "Nmm", STATICS)
def moment_beyond_load(M_an: float, M_0: float) -> float:
    return M_an - M_0


@formula("w_M", "mm", SPRINGS)
def span_deflection_by_moment(M: float, l: float, EI: float) -> float:
    """With the moment acting all along, which is the most that it can do."""
    return M * l**2 / (8 * EI)


@formula("w_M", "mm", SPRINGS)
def tip_deflection_by_moment(M: float, l: float, c: float, EI: float) -> float:
    return M * c * (l + c) / (2 * EI)


@formula("w_fin", "mm", "EN 1995-1-1 (2.4)")
def with_creep(w: float, psi_2: float, k_def: float) -> float:
    return w * (1 + psi_2 * k_def)
