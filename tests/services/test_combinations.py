"""The search for the governing combination, against writing out every one."""

from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from schemas.wall import WallRequest
from services.basis.combinations import Combiner
from services.basis.context import DURATIONS, Basis
from tests.support import catalogue, example

BASIS = Basis(WallRequest(**example("wall-racking", "frilo")), catalogue(), written=False)
VARIABLE = ["imposed_a", "imposed_e", "imposed_h", "snow", "snow_above_1000m"]
EFFECTS = st.integers(-50, 50).map(float)


def largest_of_all(rows, effects, cases, duration):
    """EN 1990 (6.10) with the German factors: each variable action is absent, accompanies or leads."""
    order = list(DURATIONS)
    totals = []
    for gamma_g, *roles in product((0.9, 1.35), *[("absent", "accompanies", "leads")] * (len(rows) - 1)):
        present = [index for index, role in enumerate(roles, 1) if role != "absent"]
        too_brief = any(order.index(rows[index].duration) > order.index(duration) for index in present)
        if not too_brief and roles.count("leads") <= 1 and len(cases.keys() & present) <= 1:
            psi = [1 if roles[index - 1] == "leads" else rows[index].psi_0 for index in present]
            totals.append(gamma_g * effects[0] + sum(1.5 * p * effects[i] for p, i in zip(psi, present, strict=True)))
    return max(totals)


@settings(max_examples=150)
@given(st.lists(st.sampled_from(VARIABLE), unique=True, max_size=3), st.integers(0, 3), st.data())
def test_both_searches_find_the_largest_of_all_combinations(categories, winds, data):
    rows = [BASIS.code.categories[name] for name in ["permanent", *categories, *["wind"] * winds]]
    cases = {index: f"case {index}" for index in range(len(rows) - winds, len(rows))}
    effects = [data.draw(EFFECTS) for _ in rows]
    combiner = Combiner.ultimate(BASIS, rows, cases)
    expected = approx([largest_of_all(rows, effects, cases, duration) for duration in combiner.durations], abs=1e-9)
    worst = [combiner.worst(effects, duration) for duration in combiner.durations]
    assert combiner.peaks(effects) == expected
    assert [combination.effect for combination in worst] == expected
    assert [combiner.effect(combination, effects) for combination in worst] == expected
