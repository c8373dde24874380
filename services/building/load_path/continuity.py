"""What continuous joists take off their supports, against simple spans. A wall then lifts sooner."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from services.building.geometry import Interval
from services.building.load_path.joists import Strip
from services.building.loads.cases import Cases
from services.members.loading import Array

# What an inner support of two equal spans gets on top.
CONTINUITY = 0.25


def reliefs(strips: Sequence[Strip], reactions: Array, cases: Cases) -> Array:
    """By strip, support and column. Each support moment is that of its two spans alone, under even loads."""
    found = np.zeros_like(reactions)
    rows: dict[Interval, dict[tuple[float, ...], list[int]]] = defaultdict(lambda: defaultdict(list))
    for index, strip in enumerate(strips):
        if any(strip.inner):
            rows[strip.across][strip.at].append(index)
    lasting = cases.load("permanent", 1)
    varying = cases.moved(np.ones(cases.size), cases.gravity) - lasting
    for spans in rows.values():
        # Each span's length, and its load times the square of that.
        terms = {
            at: (at[1] - at[0], reactions[own].sum(axis=(0, 1)) * (at[1] - at[0]) ** 2) for at, own in spans.items()
        }
        for at, own in spans.items():
            length, term = terms[at]
            whole, of_neighbour = np.zeros((2, 2, cases.size))
            for other, (beside, its_term) in terms.items():
                for end in (0, 1):
                    if other[1 - end] == at[end]:
                        of_neighbour[end] = its_term / (8 * (length + beside))
                        whole[end] = of_neighbour[end] + term / (8 * (length + beside))
            # A load that varies may lie on the next span alone.
            lift = lasting * (whole[::-1] - whole) + varying * of_neighbour[::-1]
            found[own[0]] += np.maximum(lift, 0) / length
            found[own] += varying * np.maximum(reactions[own], 0) * (lift > 0)
            suction = np.maximum(-reactions[own][..., cases.wind].sum(axis=0), 0)
            found[own[0], :, cases.wind] += CONTINUITY * np.array(strips[own[0]].inner)[:, None] * suction
    return found
