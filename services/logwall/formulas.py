"""Formulas for log walls. b and h are a log's width and height; l and H the wall's length and height."""

from math import pi

from services.proof.formula import formula
from services.proof.mechanics import GEOMETRY, STATICS

SOURCE = "07C Blockwandnachweis"


@formula("P", "N", STATICS)
def trapezoid(q_a: float, q_b: float, x_a: float, x_b: float) -> float:
    return (q_a + q_b) / 2 * (x_b - x_a)


@formula("S", "Nmm", STATICS)
def trapezoid_moment(q_a: float, q_b: float, x_a: float, x_b: float) -> float:
    return (q_a * (2 * x_a + x_b) + q_b * (x_a + 2 * x_b)) * (x_b - x_a) / 6


@formula("e_o", "mm", STATICS)
def eccentricity(S: float, P: float, x_centre: float) -> float:
    return S / P - x_centre


@formula("G", "N", GEOMETRY)
def self_weight(n: float, b: float, l: float, H: float, gamma: float) -> float:
    return n * b * l * H * gamma / 10**6


@formula("G", "N", GEOMETRY)
def net_self_weight(n: float, b: float, l: float, H: float, A_o: float, gamma: float) -> float:
    return n * b * (l * H - A_o) * gamma / 10**6


@formula("P_G", "N", SOURCE)
def torsion_term(G: float, b: float, l: float) -> float:
    return 0.8 * G * b**3 / l


@formula("P_E", "N", SOURCE)
def bending_term(E: float, b: float, h: float, l: float) -> float:
    return E * b**3 * h**2 / l**3


@formula("k_o", "-", SOURCE)
def opening_factor(H_o: float, H: float, l: float, l_o: float) -> float:
    return H_o / H + (H - H_o) / H * (l - l_o) / l


@formula("l_i", "mm", SOURCE)
def counted_pier(l_m: float, l_o: float) -> float:
    return min(l_m, l_o / 4)


@formula("P_i", "N", SOURCE)
def pier_term(E_90: float, l_i: float, b: float, H: float) -> float:
    return pi**2 * E_90 * l_i * b**3 / (48 * H**2)


@formula("P_perm", "N", SOURCE)
def permissible_without_opening(n: float, P_E: float, P_G: float) -> float:
    return n * (P_E + P_G) / 3.5


@formula("P_perm", "N", SOURCE)
def permissible_with_one_opening(n: float, k_o: float, P_G: float) -> float:
    return n * k_o * P_G / 3.5


@formula("P_perm", "N", SOURCE)
def permissible_with_two_openings(n: float, k_o: float, P_G: float, P_i: float) -> float:
    return n * min(k_o * P_G + P_i, P_G) / 3.5


@formula("H_v", "N", SOURCE)
def joint_of_flat_logs(sigma: float, h: float, b: float) -> float:
    return sigma * h * b / 4


@formula("H_v", "N", SOURCE)
def joint_of_square_logs(sigma: float, h: float, b: float, mu: float, k: float) -> float:
    return sigma * h * b / 4 / (4 * (1 - 3 * mu / k))


@formula("H_v", "N", SOURCE)
def joint_of_tall_logs(sigma: float, h: float, b: float, mu: float, k: float) -> float:
    return sigma * h * b / 4 * (3 * mu / k)


@formula("M", "Nmm", SOURCE)
def overturning_moment(F: float, H: float, P: float, e: float) -> float:
    return F * H + P * e


@formula("M", "Nmm", SOURCE)
def overturning_moment_reversed(F: float, H: float, P: float, e: float) -> float:
    return F * H - P * e


@formula("e_u", "mm", SOURCE)
def base_eccentricity(M: float, P: float, G: float, Z: float) -> float:
    return M / (P + G + Z)


@formula("e_perm", "mm", SOURCE)
def permissible_eccentricity(l_s: float) -> float:
    return l_s / 3


@formula("F_perm", "N", SOURCE)
def permissible_horizontal(P: float, G: float, l_s: float, e: float, H: float) -> float:
    return max(((P + G) * l_s / 3 - P * e) / H, 0)


@formula("Z", "N", SOURCE)
def anchor_force(M: float, l_s: float, P: float, G: float) -> float:
    return max(3 * M / l_s - P - G, 0)
