"""Formulas for framed walls."""

from services.proof.formula import formula
from services.proof.mechanics import GEOMETRY, SPRINGS, STATICS
from services.sheathing import SPRING_MODEL


@formula("l_s", "mm", GEOMETRY)
def stud_length(h: float, t_plate: float) -> float:
    return h - 2 * t_plate


@formula("L", "mm", GEOMETRY)
def overall_length(l: float, b_left: float, b_right: float) -> float:
    return l + b_left / 2 + b_right / 2


@formula("G", "N", GEOMETRY)
def weight(rho: float, A: float, t: float) -> float:
    return 9.81 * 10**-9 * rho * A * t


@formula("A_p", "mm2", GEOMETRY)
def sheathed_area(L: float, h: float, A_openings: float) -> float:
    return L * h - A_openings


@formula("A_fr", "mm2", GEOMETRY)
def plates_area(L: float, t_plate: float) -> float:
    return 2 * L * t_plate


@formula("A_fr", "mm2", GEOMETRY)
def sloping_plates_area(L: float, L_top: float, t_plate: float) -> float:
    return (L + L_top) * t_plate


@formula("A", "mm2", GEOMETRY)
def stud_face(b: float, h: float, t_plate: float) -> float:
    return b * (h - 2 * t_plate)


@formula("G_h", "N", GEOMETRY)
def weight_above_mean(g: float, a: float, h: float, h_mean: float) -> float:
    """What a stud's strip of wall weighs more than one of the mean height."""
    return g * a * (h / h_mean - 1)


@formula("h_w", "mm", GEOMETRY)
def drift_height(h_mean: float, h_storey: float, h: float) -> float:
    return h_mean + max(h_storey - h, 0)


@formula("H_own", "N", SPRING_MODEL)
def own_sway(V: float) -> float:
    return max(V, 0) / 200


@formula("H", "N", STATICS)
def magnitude(H: float) -> float:
    return abs(H)


@formula("P", "N", STATICS)
def lever_rule(P: float, distance_to_other_stud: float, bay: float) -> float:
    return P * distance_to_other_stud / bay


@formula("c", "-", "EN 1995-1-1 (9.22)")
def narrow_sheet_factor(b: float, h: float) -> float:
    return min(1, b / (h / 2))


@formula("N_H", "N", "EN 1995-1-1 (9.23)")
def overturning_force(F: float, h: float, l: float) -> float:
    return F * h / l


@formula("F_O", "N", STATICS)
def equivalent_force(N: float, l: float, h: float, weight: float) -> float:
    """The horizontal force that would give a segment's end studs the force N, weighted for its part in the drift."""
    return N * l / h * weight


@formula("A_ef", "mm2", "EN 1995-1-1 6.1.5(1)")
def contact_area(depth: float, b: float, e_left: float, e_right: float) -> float:
    return depth * (b + e_left + e_right)


@formula("f_c_90_d", "N/mm2", "EN 1995-1-1 (6.3)")
def bearing_strength(k_c_90: float, k_plate: float, k_mod: float, f_c_90_k: float, gamma_M: float) -> float:
    return k_c_90 * k_plate * k_mod * f_c_90_k / gamma_M


@formula("sigma_m_d", "N/mm2", "EN 1995-1-1 6.1.6")
def bending_stress(M: float, b: float, depth: float) -> float:
    return 6 * M / (b * depth**2)


@formula("M_d", "Nmm", STATICS)
def face_moment(w: float, a: float, h: float) -> float:
    return w * a * h**2 / 8


@formula("eta_cm", "-", "EN 1995-1-1 (6.23)")
def buckling_with_bending(sigma_c: float, k_c: float, f_c_d: float, sigma_m: float, f_m_d: float) -> float:
    return sigma_c / (k_c * f_c_d) + sigma_m / f_m_d


@formula("eta_cm", "-", "EN 1995-1-1 (6.24), (6.35)")
def sideways_buckling_with_bending(
    sigma_c: float, k_c: float, f_c_d: float, sigma_m: float, k_crit: float, f_m_d: float
) -> float:
    return sigma_c / (k_c * f_c_d) + max(0.7 * sigma_m / f_m_d, (sigma_m / (k_crit * f_m_d)) ** 2)


@formula("eta_tm", "-", "EN 1995-1-1 (6.17)")
def tension_with_bending(sigma_t: float, f_t_d: float, sigma_m: float, f_m_d: float) -> float:
    return sigma_t / f_t_d + sigma_m / f_m_d


@formula("K_B", "N/mm", SPRING_MODEL)
def bending_spring(E: float, t: float, L: float, h: float) -> float:
    return 3 * E * (t * L**3 / 12) / h**3


@formula("K_A", "N/mm", SPRING_MODEL)
def rocking_spring(k: float, l: float, h: float) -> float:
    """A vertical spring under one end stud, as the top of the storey feels it."""
    return k * l**2 / h**2


@formula("k", "N/mm", SPRING_MODEL)
def axial_spring(E: float, A: float, length: float) -> float:
    return E * A / length


@formula("K_R", "N/mm", SPRING_MODEL)
def end_stud_spring(k_R: float, l: float, l_s: float, h: float) -> float:
    return 3 / 2 * k_R * l**2 / (l_s * h)


@formula("x", "mm/N", SPRINGS)
def flexibility(K: float) -> float:
    return 1 / K


@formula("alpha", "-", SPRINGS)
def share_by_stiffness(alpha: float, K: float, K_all: float) -> float:
    return alpha * K / K_all


@formula("delta", "mm/N", SPRINGS)
def spring_work(alpha: float, K: float) -> float:
    """What a spring that takes the share alpha of the force adds to the drift, by virtual work."""
    return alpha**2 / K


@formula("delta", "mm/N", SPRINGS)
def side_work(n_s: float, alpha: float, K: float) -> float:
    return n_s * alpha**2 / K


@formula("delta", "mm/N", SPRINGS)
def sheet_work(n_s: float, n: float, alpha: float, K: float) -> float:
    return n_s * n * alpha**2 / K
