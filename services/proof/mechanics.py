"""Formulas that are no one subject's own: geometry, statics and springs."""

from services.proof.formula import formula
from services.proof.text import Text

GEOMETRY = Text("geometry", "Geometrie")
STATICS = Text("equilibrium", "Gleichgewicht")
SPRINGS = Text("spring model", "Federmodell")
ASSUMED = Text("assumed", "Annahme")


@formula("x", "-", STATICS)
def itself(x: float) -> float:
    return x


@formula("x", "-", STATICS)
def product(a: float, b: float) -> float:
    return a * b


@formula("x", "-", STATICS)
def quotient(a: float, b: float) -> float:
    return a / b


@formula("x", "N", STATICS)
def not_negative(x: float) -> float:
    return max(x, 0)


@formula("A", "mm2", GEOMETRY)
def area(b: float, h: float) -> float:
    return b * h


@formula("sigma", "N/mm2", STATICS)
def stress(N: float, A: float) -> float:
    return N / A


@formula("K", "N/mm", SPRINGS)
def in_series(K_1: float, K_2: float) -> float:
    return 1 / (1 / K_1 + 1 / K_2)
