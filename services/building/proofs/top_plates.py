"""Of each wall's top plate, the bay with the most load between its studs."""

from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from services.building.loads.cases import Cases
from services.building.plan.model import PlacedWall
from services.building.plan.supports import AT_END
from services.members.effects import Effects
from services.members.loading import Array, Loading
from services.members.stack import Stack


class TopPlate(NamedTuple):
    start: float
    end: float
    force: float  # design value


def top_plates(walls: Mapping[PlacedWall, Loading], cases: Cases, effects: Effects) -> dict[PlacedWall, TopPlate]:
    """A wall has none if lintels span all its bays."""
    bays = {wall: found for wall in walls if (found := _sheathed_bays(wall))}
    if not bays:
        return {}
    loadings = [walls[wall] for wall in bays]
    every, loads = Stack.of([np.array(found) for found in bays.values()]), Stack.of([one.forces for one in loadings])
    all_loads = Loading(
        np.concatenate([one.starts for one in loadings]), np.concatenate([one.ends for one in loadings]), loads.rows
    )
    owners = np.repeat(np.arange(len(bays)), np.diff(every.bounds))

    # A point load near a stud does not decide which bay it is, but counts in part in the one that is chosen.
    totals = np.abs(_on_stretches(all_loads, loads.bounds, owners, every.rows, in_part=False))
    sizes = (totals[:, : cases.wind.start].sum(axis=1) + totals[:, cases.wind].max(axis=1)).round(2).tolist()
    chosen = every.rows[[max(range(part.start, part.stop), key=sizes.__getitem__) for part in every.parts()]]
    totals = _on_stretches(all_loads, loads.bounds, np.arange(len(bays)), chosen, in_part=True)
    design = effects.each_either_way(totals)
    return dict(zip(bays, map(TopPlate, chosen[:, 0].tolist(), chosen[:, 1].tolist(), design), strict=True))


def _sheathed_bays(wall: PlacedWall) -> list[tuple[float, float]]:
    spanned = [lintel.start for lintel in wall.lintels]
    return [bay for bay in pairwise(wall.properties.positions) if bay[0] not in spanned]


def _on_stretches(loading: Loading, bounds: list[int], owners: np.ndarray, stretches: Array, in_part: bool) -> Array:
    """The total on each stretch of the loads of its owner, which lie between two of the `bounds`."""
    firsts, counts = np.array(bounds)[owners], np.diff(bounds)[owners]
    # One entry for each pair of a stretch and a load on the same wall.
    stretch = np.repeat(np.arange(len(owners)), counts)
    load = np.arange(len(stretch)) + np.repeat(firsts + counts - np.cumsum(counts), counts)
    starts, ends, (low, high) = loading.starts[load], loading.ends[load], stretches[stretch].T
    inside = np.minimum(starts - low, high - starts) / AT_END
    covered = np.maximum(np.minimum(ends, high) - np.maximum(starts, low), 0) / np.maximum(ends - starts, 1e-9)
    share = np.where(ends - starts > 1e-9, covered, np.clip(inside, 0, 1) if in_part else inside > 1)
    # The wall's own weight lies on every stretch, so none is left without a pair.
    kept = share > 0
    totals: Array = np.add.reduceat(
        share[kept, None] * loading.forces[load[kept]], np.searchsorted(stretch[kept], np.arange(len(owners)))
    )
    return totals
