"""Formulas for wind and snow."""

from math import cos, radians, sin

from services.proof.formula import formula

GERMAN_WIND = "DIN EN 1991-1-4/NA"
GERMAN_SNOW = "DIN EN 1991-1-3/NA"


@formula("q_p", "N/mm2", f"{GERMAN_WIND} NA.B.3.3")
def gust_profile(k: float, q_b: float, z: float, alpha: float) -> float:
    return k * q_b * (z / 10000) ** alpha


@formula("k_alt", "-", f"{GERMAN_WIND} NA.A.2")
def altitude_factor(altitude: float) -> float:
    return 0.2 + altitude / 1000


@formula("k_r", "-", "EN 1991-1-4 (4.5)")
def terrain_factor(z_0: float) -> float:
    return 0.19 * (z_0 / 50) ** 0.07


@formula("q_p", "N/mm2", "EN 1991-1-4 (4.8)")
def gust_from_velocity(L: float, k_r: float, v_b: float) -> float:
    """L is ln(z/z_0); air weighs 1.25 kg/m³."""
    return (1 + 7 / L) * (k_r * L) ** 2 * 1.25 * v_b**2 / 2 / 10**6


@formula("c_pe_D", "-", f"{GERMAN_WIND} Tab. NA.1")
def windward_coefficient(h: float, d: float) -> float:
    return 0.7 + 0.1 * min(max((h / d - 0.25) / 0.75, 0), 1)


@formula("c_pe_E", "-", f"{GERMAN_WIND} Tab. NA.1")
def leeward_coefficient(h: float, d: float) -> float:
    return -0.3 - 0.2 * min(max((h / d - 0.25) / 0.75, 0), 1)


@formula("c_pe_E", "-", "EN 1991-1-4 Tab. 7.1")
def leeward_coefficient_en(h: float, d: float) -> float:
    return -0.3 - 0.2 * min(max((h / d - 0.25) / 0.75, 0), 1) - 0.2 * min(max((h / d - 1) / 4, 0), 1)


@formula("w", "N/mm2", "EN 1991-1-4 (5.1)")
def net_pressure(q_p: float, c_pe_D: float, c_pe_E: float) -> float:
    return q_p * (c_pe_D - c_pe_E)


@formula("e", "mm", "EN 1991-1-4 7.2.2")
def zone_size(b: float, h: float) -> float:
    return min(b, 2 * h)


@formula("t_alpha", "-", "EN 1991-1-4 7.2")
def slope(alpha: float) -> float:
    return sin(radians(alpha)) / cos(radians(alpha))


@formula("A_alpha", "mm2", "EN 1991-1-1 5.2")
def slope_area(A: float, alpha: float) -> float:
    return A / cos(radians(alpha))


@formula("s_k", "N/mm2", f"{GERMAN_SNOW} 4.1")
def ground_snow(k: float, s_min: float, a: float, b: float, A: float) -> float:
    return k * max(s_min, a + b * ((A + 140) / 760) ** 2) / 1000


@formula("mu_1", "-", "EN 1991-1-3 Tab. 5.2")
def snow_shape(alpha: float) -> float:
    return 0.8 * min(max((60 - alpha) / 30, 0), 1)
