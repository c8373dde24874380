"""Joists that run on over their supports. Each support gets the worse of the continuous beam and of simple spans."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from services.building.geometry import Interval
from services.building.load_path.joists import Strip
from services.building.loads.cases import Cases
from services.building.plan.model import Member
from services.members.loading import Array

# What an inner support of two equal spans gets on top, and so the least that any inner one gets.
_CONTINUITY = 0.25


def end_effects(beyond: Array) -> Array:
    """Of a unit load at this part of a simple span: the two reactions, then 6·EI·θ/l² at the two ends."""
    before = 1 - beyond
    return np.array([before, beyond, before * beyond * (1 + before), before * beyond * (1 + beyond)])


class Run(NamedTuple):
    """Spans in a row, on rigid supports. A span has several strips where a void or a wall along it parts it."""

    across: Interval
    spans: Sequence[Sequence[int]]
    supports: Sequence[Member]
    at: Sequence[float]
    inner: Sequence[bool]

    def support_forces(self, effects: Array, cases: Cases) -> tuple[Array, Array]:
        """As simple spans, and as continuous ones, by support. `effects` are by span, end effect and column."""
        simple, exact = self._reactions(effects)
        own, total = simple.sum(axis=0), exact.sum(axis=0)
        raised = own * (1 + _CONTINUITY * np.array(self.inner)[:, None])
        # A load that varies may lie on any of the spans.
        is_lasting = cases.load("permanent", 1) > 0
        least = np.minimum(own, np.where(is_lasting, total, np.minimum(exact, 0).sum(axis=0)))
        most = np.maximum(np.maximum(own, raised), np.where(is_lasting, total, np.maximum(exact, 0).sum(axis=0)))
        gravity, surcharge, wind = cases.gravity, cases.surcharge, cases.wind
        total[:, gravity] = least[:, gravity] + least[:, surcharge]
        total[:, surcharge] = most[:, gravity] + most[:, surcharge] - total[:, gravity]
        total[:, wind] = np.where(total < 0, np.minimum(total, np.minimum(own, raised)), total)[:, wind]
        return own, total

    def _reactions(self, effects: Array) -> tuple[Array, Array]:
        """By loaded span, support and column, from the equation of three moments."""
        lengths, count = np.diff(self.at), len(self.spans)
        spans, at_ends = np.arange(count), np.zeros((2, count, count + 1, effects.shape[-1]))
        for end in (0, 1):
            at_ends[0, spans, spans + end] = effects[:, end]
            at_ends[1, spans, spans + end] = effects[:, 2 + end] * lengths[:, None] ** 2
        simple, rotations = at_ends
        beside = np.diag(lengths, 1)[1:-1, 1:-1]
        matrix = np.diag(2 * (lengths[:-1] + lengths[1:])) + beside + beside.T
        moments = np.zeros_like(simple)
        moments[:, 1:-1] = -np.linalg.inv(matrix) @ rotations[:, 1:-1]
        shears = np.diff(moments, axis=1) / lengths[:, None]
        return simple, simple + np.diff(shears, axis=1, prepend=0, append=0)


def runs_of(strips: Sequence[Strip]) -> Iterator[Run]:
    """An opening cuts the joists, and so does a span that is not there."""
    rows: dict[Interval, dict[tuple[float, ...], list[int]]] = defaultdict(lambda: defaultdict(list))
    for index, strip in enumerate(strips):
        if len(strip.supports) == 2:
            rows[strip.across][strip.at].append(index)
    for across, row in rows.items():
        groups: list[list[list[int]]] = []
        for at, span in sorted(row.items()):
            if not groups or strips[groups[-1][-1][0]].at[1] != at[0] or strips[span[0]].is_cut:
                groups.append([])
            groups[-1].append(span)
        for spans in groups:
            ends = [(strips[spans[0][0]], 0), *((strips[span[0]], 1) for span in spans)]
            yield Run(
                across,
                spans,
                [strip.supports[end] for strip, end in ends],
                [strip.at[end] for strip, end in ends],
                [strip.inner[end] and strip.supports[end].bears for strip, end in ends],
            )


def only_pressing(force: Array, cases: Cases) -> Array:
    """A variable load may be absent here while that of another floor or span lifts."""
    varying = np.maximum(cases.moved(force, cases.gravity), 0) * (cases.load("permanent", 1) == 0)
    pressing: Array = force - varying + cases.moved(varying, cases.surcharge)
    return pressing
