"""Formulas for one shank in single shear. Member 1 is on the head side, member 2 takes the point."""

from math import sqrt

from services.proof.formula import formula
from services.proof.mechanics import GEOMETRY
from services.proof.text import Text

GERMAN_NAILS = "DIN EN 1995-1-1/NA 8.3.1"
GERMAN_SIMPLIFIED = "DIN EN 1995-1-1/NA 8.2"
DECLARED_VALUE = Text("declared", "deklarierter Wert")


@formula("t_2", "mm", GEOMETRY)
def penetration(l: float, t_1: float, t_p: float) -> float:
    return min(l - t_1, t_p)


@formula("d_ef", "mm", "EN 1995-1-1 8.7.1")
def effective_screw_diameter(d_1: float, d: float) -> float:
    return min(1.1 * d_1, d)


@formula("f_h_k", "N/mm2", "EN 1995-1-1 (8.15)")
def embedment_timber(rho_k: float, d: float) -> float:
    return 0.082 * rho_k * d**-0.3


@formula("f_h_k", "N/mm2", "EN 1995-1-1 (8.16)")
def embedment_predrilled(rho_k: float, d: float) -> float:
    return 0.082 * (1 - 0.01 * d) * rho_k


@formula("f_h_k", "N/mm2", "EN 1995-1-1 (8.20)")
def embedment_plywood(rho_k: float, d: float) -> float:
    return 0.11 * rho_k * d**-0.3


@formula("f_h_k", "N/mm2", "EN 1995-1-1 (8.22)")
def embedment_osb(t: float, d: float) -> float:
    return 65 * d**-0.7 * t**0.1


@formula("f_h_k", "N/mm2", "NEN-EN 1995-1-1/NB (NB.8.1)")
def embedment_plasterboard(t: float, d: float) -> float:
    return 3.9 * d**-0.6 * t**0.7


@formula("f_h_k", "N/mm2", "NEN-EN 1995-1-1/NB (NB.8.2)")
def embedment_gypsum_fibreboard(t: float, d: float) -> float:
    return 7 * d**-0.7 * t**0.9


@formula("f_h_k", "N/mm2", DECLARED_VALUE)
def embedment_declared(a: float, b: float, c: float, d: float, t: float) -> float:
    return a * d**b * t**c


@formula("M_y_Rk", "Nmm", "EN 1995-1-1 (8.14)")
def yield_moment_round(f_u: float, d: float) -> float:
    return 0.3 * f_u * d**2.6


@formula("M_y_Rk", "Nmm", "EN 1995-1-1 (8.14)")
def yield_moment_square(f_u: float, d: float) -> float:
    return 0.45 * f_u * d**2.6


@formula("M_y_Rk", "Nmm", "EN 1995-1-1/A2 (8.29)")
def yield_moment_staple(d: float) -> float:
    return 150 * d**3


@formula("F_a", "N", "EN 1995-1-1 (8.6a)")
def embedment_mode(f_h: float, t: float, d: float) -> float:
    return f_h * t * d


@formula("F_c", "N", "EN 1995-1-1 (8.6c)")
def mode_c(F_a: float, beta: float, r: float) -> float:
    return F_a / (1 + beta) * (sqrt(beta + 2 * beta**2 * (1 + r + r**2) + beta**3 * r**2) - beta * (1 + r))


@formula("F_d", "N", "EN 1995-1-1 (8.6d)")
def mode_d(f_h_1: float, t_1: float, d: float, beta: float, M: float) -> float:
    return (
        1.05 * f_h_1 * t_1 * d / (2 + beta)
        * (sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * M / (f_h_1 * d * t_1**2)) - beta)
    )  # fmt: skip


@formula("F_e", "N", "EN 1995-1-1 (8.6e)")
def mode_e(f_h_1: float, t_2: float, d: float, beta: float, M: float) -> float:
    return (
        1.05 * f_h_1 * t_2 * d / (1 + 2 * beta)
        * (sqrt(2 * beta**2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * M / (f_h_1 * d * t_2**2)) - beta)
    )  # fmt: skip


@formula("F_f", "N", "EN 1995-1-1 (8.6f)")
def mode_f(f_h_1: float, d: float, beta: float, M: float) -> float:
    return 1.15 * sqrt(2 * beta / (1 + beta)) * sqrt(2 * M * f_h_1 * d)


@formula("F_a", "N", "EN 1995-1-1 (8.9a)")
def thin_plate_mode_a(f_h: float, t: float, d: float) -> float:
    return 0.4 * f_h * t * d


@formula("F_b", "N", "EN 1995-1-1 (8.9b)")
def thin_plate_mode_b(f_h: float, d: float, M: float) -> float:
    return 1.15 * sqrt(2 * M * f_h * d)


@formula("F_d", "N", "EN 1995-1-1 (8.10d)")
def thick_plate_mode_d(f_h: float, t: float, d: float, M: float) -> float:
    return f_h * t * d * (sqrt(2 + 4 * M / (f_h * d * t**2)) - 1)


@formula("F_e", "N", "EN 1995-1-1 (8.10e)")
def thick_plate_mode_e(f_h: float, d: float, M: float) -> float:
    return 2.3 * sqrt(M * f_h * d)


@formula("F_v_Rk", "N", "EN 1995-1-1 8.2.3(1)")
def between_thin_and_thick(F_thin: float, F_thick: float, t_s: float, d: float) -> float:
    return F_thin + (F_thick - F_thin) * (t_s - 0.5 * d) / (0.5 * d)


@formula("F_R", "N", "EN 1995-1-1 8.2.2(2)")
def with_rope_effect(F: float, F_ax_Rk: float, p: float) -> float:
    return F + min(F_ax_Rk / 4, p * F)


@formula("F_v_Rk", "N", "EN 1995-1-1 8.4(5)")
def whole_staple(k_theta: float, F_leg: float) -> float:
    return 2 * k_theta * F_leg


@formula("F_0", "N", "DIN EN 1995-1-1/NA (NA.109)")
def two_hinges(f_h_1: float, d: float, beta: float, M: float) -> float:
    return sqrt(2 * beta / (1 + beta)) * sqrt(2 * M * f_h_1 * d)


@formula("F_0", "N", GERMAN_NAILS)
def two_hinges_tabulated(A: float, f_h: float, d: float, M: float) -> float:
    return A * sqrt(2 * M * f_h * d)


@formula("t_1_req", "mm", "DIN EN 1995-1-1/NA (NA.110)")
def required_head_side(f_h_1: float, d: float, beta: float, M: float) -> float:
    return 1.15 * (2 * sqrt(beta / (1 + beta)) + 2) * sqrt(M / (f_h_1 * d))


@formula("t_2_req", "mm", "DIN EN 1995-1-1/NA (NA.111)")
def required_point_side(f_h_2: float, d: float, beta: float, M: float) -> float:
    return 1.15 * (2 / sqrt(1 + beta) + 2) * sqrt(M / (f_h_2 * d))


@formula("F_t", "N", GERMAN_SIMPLIFIED)
def reduced_for_thin_members(F: float, t_1: float, t_1_req: float, t_2: float, t_2_req: float) -> float:
    return F * min(1, t_1 / t_1_req, t_2 / t_2_req)


@formula("F_t", "N", GERMAN_SIMPLIFIED)
def reduced_for_short_point(F: float, t_2: float, t_2_req: float) -> float:
    return F * min(1, t_2 / t_2_req)


@formula("f_ax_k", "N/mm2", "EN 1995-1-1 (8.25)")
def withdrawal_parameter(rho_k: float) -> float:
    return 20 * 10**-6 * rho_k**2


@formula("f_head_k", "N/mm2", "EN 1995-1-1 (8.26)")
def pull_through_parameter(rho_k: float) -> float:
    return 70 * 10**-6 * rho_k**2


@formula("F_ax_2", "N", "EN 1995-1-1 (8.24a), 8.3.2(7)")
def withdrawal_smooth(f_ax: float, d: float, t_pen: float) -> float:
    return f_ax * d * t_pen * min(1, max(0, t_pen / (4 * d) - 2))


@formula("F_ax_2", "N", "EN 1995-1-1 (8.23a), 8.3.2(7)")
def withdrawal_profiled(f_ax: float, d: float, t_pen: float) -> float:
    return f_ax * d * t_pen * min(1, max(0, t_pen / (2 * d) - 3))


@formula("F_ax_1", "N", "EN 1995-1-1 (8.23b)")
def pull_through(f_head: float, d_h: float) -> float:
    return f_head * d_h**2


@formula("F_ax_1", "N", "EN 1995-1-1 (8.24b)")
def pull_through_smooth(f_ax: float, d: float, t: float, f_head: float, d_h: float) -> float:
    return f_ax * d * t + f_head * d_h**2


@formula("K_ser", "N/mm", "EN 1995-1-1 Tab. 7.1")
def slip_driven(rho: float, d: float, divisor: float) -> float:
    return rho**1.5 * d**0.8 / divisor


@formula("K_ser", "N/mm", "EN 1995-1-1 Tab. 7.1")
def slip_predrilled(rho: float, d: float) -> float:
    return rho**1.5 * d / 23


@formula("K_ser", "N/mm", "EN 1995-1-1 Tab. 7.1")
def slip_whole_staple(rho: float, d: float) -> float:
    return 2 * rho**1.5 * d**0.8 / 80


@formula("K_ser", "N/mm", "EN 1995-1-1 7.1(3)")
def slip_steel_plate(K_timber: float) -> float:
    return 2 * K_timber


@formula("K_u", "N/mm", "EN 1995-1-1 (2.1)")
def ultimate_slip(K_ser: float) -> float:
    return 2 / 3 * K_ser


@formula("k_def", "-", "EN 1995-1-1 (2.13)")
def joint_creep(k_def_1: float, k_def_2: float) -> float:
    return 2 * sqrt(k_def_1 * k_def_2)


@formula("t_min", "mm", "EN 1995-1-1 (8.18)")
def thickness_against_splitting(d: float, rho_k: float) -> float:
    return max(7 * d, (13 * d - 30) * rho_k / 400)


@formula("t_min", "mm", "EN 1995-1-1 (8.19)")
def thickness_of_timber_that_splits(d: float, rho_k: float) -> float:
    return max(14 * d, (13 * d - 30) * rho_k / 200)


@formula("k_ef", "-", "EN 1995-1-1 Tab. 8.1")
def row_exponent(a_1: float, d: float) -> float:
    """The table's 0.5, 0.7, 0.85 and 1 at 4, 7, 10 and 14 d, with straight lines between them."""
    return min(1, 0.85 + 0.15 * (a_1 / d - 10) / 4, 0.7 + 0.15 * (a_1 / d - 7) / 3, 0.5 + 0.2 * (a_1 / d - 4) / 3)


@formula("k_n", "-", "EN 1995-1-1 (8.17)")
def row_factor(n: float, k_ef: float) -> float:
    return n**k_ef / n
