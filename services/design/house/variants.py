"""Serves every wall's need with a few build-ups."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from itertools import product

from services.design.house.task import Variant


def share_build_ups(
    needs: Mapping[str, Variant], most: int, price: Callable[[str, Variant], float]
) -> dict[str, Variant]:
    """Starts from each frame's strongest, adds what saves most, and then swaps while that saves more."""
    groups: dict[Variant, list[str]] = defaultdict(list)
    for unit, need in needs.items():
        groups[need].append(unit)

    @cache
    def of_group(need: Variant, variant: Variant) -> float:
        serves = variant.frame == need.frame and variant.rung >= need.rung and variant.width >= need.width
        return sum(price(unit, variant) for unit in groups[need]) if serves else float("inf")

    def total(variants: Sequence[Variant]) -> float:
        return sum(min(of_group(need, variant) for variant in variants) for need in groups)

    frames = {
        frame: [need for need in groups if need.frame == frame] for frame in sorted({need.frame for need in groups})
    }
    candidates = [
        Variant(frame, rung, width)
        for frame, own in frames.items()
        for rung, width in product(sorted({need.rung for need in own}), sorted({need.width for need in own}))
    ]
    chosen = [max(variant for variant in candidates if variant.frame == frame) for frame in frames]
    while chosen:
        options = [[*chosen[:n], other, *chosen[n + 1 :]] for n in range(len(chosen)) for other in candidates]
        options += [[*chosen, other] for other in candidates if len(chosen) < most]
        best = min(options, key=total)
        if total(best) >= total(chosen) - 1e-9:
            break
        chosen = best
    return {unit: min(chosen, key=partial(of_group, need)) for unit, need in needs.items()}
