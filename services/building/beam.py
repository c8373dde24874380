"""A floor as a beam, under all that pushes it and all that holds it."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import pairwise

from services.building.outline import Spread


class Beam:
    def __init__(self, spread: list[Spread], forces: list[tuple[float, float]]) -> None:
        at: dict[float, float] = defaultdict(float)
        load_changes: dict[float, float] = defaultdict(float)
        for force, position in forces:
            at[position] += force
        for force, (low, high) in spread:
            load_changes[low] += force / (high - low)
            load_changes[high] -= force / (high - low)
        self._positions = sorted(at.keys() | load_changes.keys())
        stretches = []
        shear = moment = load = 0.0
        for start, end in pairwise(self._positions):
            shear, load = shear + at[start], load + load_changes[start]
            stretches.append((start, end - start, shear, moment, load))
            moment += shear * (end - start) + load * (end - start) ** 2 / 2
            shear += load * (end - start)
        # The moment left over is the torsion that the cross walls take, evenly along the chords.
        couple = moment / (self._positions[-1] - self._positions[0]) if stretches else 0.0
        self._peaks = []
        for start, length, shear, moment, load in stretches:
            slope, base = shear - couple, moment - couple * (start - self._positions[0])
            vertex = min(max(-slope / load, 0), length) if load else 0.0
            largest = max(abs(base + slope * x + load * x**2 / 2) for x in (0, vertex, length))
            self._peaks.append((max(abs(shear), abs(shear + load * length)), largest))

    def peaks(self, start: float, end: float) -> list[tuple[float, float]]:
        """The largest shear and moment of each stretch between two positions."""
        first = max(bisect_right(self._positions, start + 1e-6) - 1, 0)
        return self._peaks[first : bisect_left(self._positions, end - 1e-6)]
