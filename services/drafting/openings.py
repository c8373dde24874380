"""From clear openings to openings between jamb axes."""

from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from schemas.wall import Opening
from services.building.geometry import Stretch, gap
from services.drafting.lines import extent_on, part
from services.drafting.pieces import Gap
from services.wall.openings import SMALL_HOLE

_SMALLEST, _WIDEST = 100, 14_999


class _Box(NamedTuple):
    start: float
    end: float
    bottom: float
    top: float


def framed(gaps: Sequence[Gap], line: Stretch, base: float, height: float, jamb: float) -> tuple[list[Opening], bool]:
    """Also says whether any were merged. `base` is the wall's foot in the model."""
    frames, line = [], part(line, 0, line.length - 0.1)
    for found in gaps if line.length > 2 * _SMALLEST else ():
        (start, end), bottom, top = extent_on(line, found.edges), found.bottom - base, min(found.top - base, height)
        if gap((start, end), (0, line.length)) < -20 and top - bottom > 20:
            margin = 0 if max(end - start, top - bottom) < SMALL_HOLE else jamb / 2
            along = _at_least(max(start - margin, 0), min(end + margin, line.length), line.length)
            frames.append(_Box(*along, *_at_least(bottom if bottom > _SMALLEST else 0, top, height)))
    count = len(frames)
    while pair := next((pair for pair in combinations(frames, 2) if _collide(*pair, jamb)), None):
        (starts, ends, bottoms, tops), frames = zip(*pair, strict=True), [f for f in frames if f not in pair]
        frames.append(_Box(min(starts), max(ends), min(bottoms), max(tops)))
    merged = len(frames) < count
    openings = [
        Opening(x_mm=start, width_mm=round(end - start, 1), sill_mm=bottom, height_mm=round(top - bottom, 1))
        for start, end, bottom, top in sorted(_rounded(bay) for frame in frames for bay in _bays(frame))
    ]
    return openings, merged


def _bays(box: _Box) -> list[_Box]:
    """No lintel spans more, so the proof of a wider opening fails in parts as it would whole."""
    count = int((box.end - box.start) // _WIDEST) + 1
    cuts = np.linspace(box.start, box.end, count + 1).tolist()
    return [box._replace(start=start, end=end) for start, end in pairwise(cuts)]


def _rounded(box: _Box) -> _Box:
    return _Box(*(round(value, 1) for value in box))


def _at_least(low: float, high: float, limit: float) -> tuple[float, float]:
    size = max(high - low, _SMALLEST + 0.2)
    low = max(min(low, limit - size), 0)
    return low, low + size


def _collide(one: _Box, other: _Box, jamb: float) -> bool:
    """No post fits between them, and they do not lie above each other."""
    return gap(one[:2], other[:2]) < -jamb / 4 and gap(one[2:], other[2:]) < 0
