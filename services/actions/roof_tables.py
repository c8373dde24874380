"""The coefficients c_pe,10 of roofs, by pitch. A pair is the smaller and the larger value, each a load case."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from typing import NamedTuple

Pair = tuple[float, float]
Row = Sequence[float | Pair]
FLAT_BELOW_DEG = 5
_PITCHES = (5, 15, 30, 45, 60, 75)


class Table(NamedTuple):
    clause: str
    zones: Sequence[str]
    rows: Sequence[Row]

    def at(self, pitch: float) -> Mapping[str, Pair]:
        """The smaller values are interpolated among themselves, and so are the larger, so no two signs mix."""
        index = min(max(bisect_right(_PITCHES, pitch) - 1, 0), len(_PITCHES) - 2)
        t = (pitch - _PITCHES[index]) / (_PITCHES[index + 1] - _PITCHES[index])
        below, above = (map(_pair, row) for row in self.rows[index : index + 2])
        return {
            zone: (a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]))
            for zone, a, b in zip(self.zones, below, above, strict=True)
        }


def _pair(cell: float | Pair) -> Pair:
    return cell if isinstance(cell, tuple) else (cell, cell)


_WINDWARD: Sequence[Row] = (
    ((-1.7, 0), (-1.2, 0), (-0.6, 0)),
    ((-0.9, 0.2), (-0.8, 0.2), (-0.3, 0.2)),
    ((-0.5, 0.7), (-0.5, 0.7), (-0.2, 0.4)),
    ((0, 0.7), (0, 0.7), (0, 0.6)),
    (0.7, 0.7, 0.7),
    (0.8, 0.8, 0.8),
)
MONOPITCH_ON_LOW_EAVE = Table("EN 1991-1-4 Tab. 7.3a", "FGH", _WINDWARD)
MONOPITCH_ON_HIGH_EAVE = Table(
    "EN 1991-1-4 Tab. 7.3a",
    "FGH",
    (
        (-2.3, -1.3, -0.8),
        (-2.5, -1.3, -0.9),
        (-1.1, -0.8, -0.8),
        (-0.6, -0.5, -0.7),
        (-0.5, -0.5, -0.5),
        (-0.5, -0.5, -0.5),
    ),
)
MONOPITCH_ON_GABLE = Table(
    "EN 1991-1-4 Tab. 7.3b",
    ("Fup", "Flow", "G", "H", "I"),
    (
        (-2.1, -2.1, -1.8, -0.6, -0.5),
        (-2.4, -1.6, -1.9, -0.8, -0.7),
        (-2.1, -1.3, -1.5, -1.0, -0.8),
        (-1.5, -1.3, -1.4, -1.0, -0.9),
        (-1.2, -1.2, -1.2, -1.0, -0.7),
        (-1.2, -1.2, -1.2, -1.0, -0.5),
    ),
)
# Sources differ on the larger value of I at 5°. The widest pair covers them all.
_LEEWARD: Sequence[Row] = (
    ((-0.6, 0.2), (-0.6, 0.2)),
    ((-0.4, 0), (-1.0, 0)),
    ((-0.4, 0), (-0.5, 0)),
    ((-0.2, 0), (-0.3, 0)),
    (-0.2, -0.3),
    (-0.2, -0.3),
)
DUOPITCH_ON_EAVE = Table(
    "EN 1991-1-4 Tab. 7.4a", "FGHIJ", [(*front, *back) for front, back in zip(_WINDWARD, _LEEWARD, strict=True)]
)
DUOPITCH_ON_GABLE = Table(
    "EN 1991-1-4 Tab. 7.4b",
    "FGHI",
    (
        (-1.6, -1.3, -0.7, -0.6),
        (-1.3, -1.3, -0.6, -0.5),
        (-1.1, -1.4, -0.8, -0.5),
        (-1.1, -1.4, -0.9, -0.5),
        (-1.1, -1.2, -0.8, -0.5),
        (-1.1, -1.2, -0.8, -0.5),
    ),
)
HIPPED = Table(
    "EN 1991-1-4 Tab. 7.5",
    "FGHIJKLMN",
    (
        (*_WINDWARD[0], -0.3, -0.6, -0.6, -1.2, -0.6, -0.4),
        (*_WINDWARD[1], -0.5, -1.0, -1.2, -1.4, -0.6, -0.3),
        ((-0.5, 0.5), *_WINDWARD[2][1:], -0.4, -0.7, -0.5, -1.4, -0.8, -0.2),
        (*_WINDWARD[3], -0.3, -0.6, -0.3, -1.3, -0.8, -0.2),
        (*_WINDWARD[4], -0.3, -0.6, -0.3, -1.2, -0.4, -0.2),
        (*_WINDWARD[5], -0.3, -0.6, -0.3, -1.2, -0.4, -0.2),
    ),
)

FLAT_CLAUSE = "EN 1991-1-4 Tab. 7.2"
_PARAPET_RATIOS = (0.0, 0.025, 0.05, 0.1)
_BY_PARAPET = ((-1.8, -1.2), (-1.6, -1.1), (-1.4, -0.9), (-1.2, -0.8))


def flat_roof(parapet_ratio: float, german: bool) -> Mapping[str, Pair]:
    ratio = min(parapet_ratio, _PARAPET_RATIOS[-1])
    index = min(bisect_right(_PARAPET_RATIOS, ratio) - 1, len(_PARAPET_RATIOS) - 2)
    t = (ratio - _PARAPET_RATIOS[index]) / (_PARAPET_RATIOS[index + 1] - _PARAPET_RATIOS[index])
    f, g = (a + t * (b - a) for a, b in zip(*_BY_PARAPET[index : index + 2], strict=True))
    return {"F": (f, f), "G": (g, g), "H": (-0.7, -0.7), "I": (-0.6 if german else -0.2, 0.2)}
