"""The drift of one field of 1.25 × 2.5 m is that of its worst combination. The field is statically determinate."""

import random
from itertools import product

import pytest
from pytest import approx

from tests.services.test_shear_fields import SOLID, with_actions
from tests.support import changed, run, step

B, H = 1250, 2500
ONE_FIELD = changed(SOLID, {"wall/length_mm": B, "wall/hold_down_positions_mm": None, "wall/frame/stud_spacing_mm": B})


def action(category, left=0, right=0, **fields):
    loads = [{"x_mm": x, "force_kn": force} for x, force in ((0, left), (B, right)) if force]
    return {"category": category, "point_loads": loads, **fields}


def answer(*actions):
    return run("wall-deformation", with_actions(ONE_FIELD, *actions))


def drift(*actions):
    return answer(*actions)["results"]["w_inst_mm"]


def by_virtual_work(force, heads, k_ser):
    total = force * H / (1080 * 15 * B) + force * 2 * (B + H) * 100 / (k_ser * B**2)
    for head, side in zip(heads, (-1, 1), strict=True):
        foot = head + side * force * H / B
        support = foot * 60 / (370 * 90 * 160) if foot > 0 else foot / 10_000
        total += side * H / B * (support + H / (11_000 * 60 * 160) * (head / 2 + (foot - head) / 3))
    return abs(total)


def test_a_wind_case_keeps_its_vertical_load_beside_one_of_the_same_force():
    bare, loaded = action("wind", case="a", horizontal_kn=3), action("wind", right=12, case="b", horizontal_kn=3)
    leaning = 12_000 * (H / (2 * 11_000 * 60 * 160) + 60 / (370 * 90 * 160)) * H / B
    assert drift(bare, loaded) - drift(bare) == approx(leaning, abs=1e-3)


def test_an_uplift_that_rights_the_wall_may_be_absent():
    others = action("permanent", right=8), action("wind", case="a", horizontal_kn=3.5)
    assert drift(*others, action("imposed_a", right=-6)) == approx(drift(*others))


@pytest.mark.parametrize("seed", range(25))
def test_no_combination_drifts_further(seed):
    draw = random.Random(seed)

    def loads(least):
        return [draw.choice([0, draw.uniform(least, 5), draw.uniform(0, 20)]) for _ in "lr"]

    weight, stored = loads(0), loads(-5)
    winds = [(draw.choice([2, 1.8, -2]), [load / 2 for load in loads(-4)]) for _ in "abc"]
    found = answer(
        action("permanent", *weight),
        action("imposed_e", *stored),
        *(action("wind", *heads, case=f"w{n}", horizontal_kn=force) for n, (force, heads) in enumerate(winds)),
    )
    # Storage has ψ0 = 1, so the wind leads.
    worst = max(
        by_virtual_work(
            1000 * force,
            [1000 * (g + present * q + w) for g, q, w in zip(weight, stored, heads, strict=True)],
            step(found, "K_ser_F"),
        )
        for present, (force, heads) in product((0, 1), [(0, (0, 0)), *winds])
    )
    assert found["results"]["w_inst_mm"] >= worst - 2e-3
