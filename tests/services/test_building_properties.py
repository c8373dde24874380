"""Invariants on seeded random houses of one to four storeys."""

import copy
import random
from functools import cache
from itertools import product
from math import hypot

import pytest
from pytest import approx

from tests.houses import area_loads, moved, point, random_house, turned
from tests.support import by_id, eta, run

HOUSES = list(product(range(3), ("rectangle", "L", "T", "U")))
pytestmark = pytest.mark.parametrize(("seed", "shape"), HOUSES)


@cache
def original(seed, shape):
    return run("building", random_house(seed, shape))


def figures(answer):
    found = answer["results"]
    names = ("utilisation", "f_v_ed_kn", "hold_down_force_kn", "drift_mm")
    floors = [
        max(bay["utilisation"] for bay in found["floor_bays"] if bay["storey"] == s["id"]) for s in found["storeys"]
    ]
    return [wall[name] for wall in found["walls"] for name in names] + floors


def length_of(wall):
    return hypot(wall["end"]["x_mm"] - wall["start"]["x_mm"], wall["end"]["y_mm"] - wall["start"]["y_mm"])


def test_the_balance_closes_on_the_loads_of_the_request(seed, shape):
    request, rows = random_house(seed, shape), by_id(original(seed, shape)["results"]["balance"])
    corners = [(corner["x_mm"], corner["y_mm"]) for corner in request["outline"]]
    area = abs(sum(x * corners[n - 1][1] - y * corners[n - 1][0] for n, (x, y) in enumerate(corners))) / 2e6
    permanent, imposed = (
        area * sum(s["floor"]["loads"][n]["load_kn_per_m2"] for s in request["storeys"]) for n in (0, 1)
    )
    weight = sum(length_of(wall) + 60 for storey in request["storeys"] for wall in storey["walls"]) / 1000
    assert [rows[id]["at_base_kn"] for id in ("permanent", "imposed_a")] == approx([permanent + weight, imposed])
    assert [row["at_base_kn"] for row in rows.values()] == approx([row["applied_kn"] for row in rows.values()])


def test_turning_the_plan_changes_nothing(seed, shape):
    angle = random.Random(f"{seed}{shape}").choice([7, -33, 62, 90, 171, 250])
    answer = run("building", turned(random_house(seed, shape), angle))
    assert answer["results"]["plan_rotation_deg"] == approx((angle + 45) % 90 - 45, abs=1e-4)
    assert figures(answer) == approx(figures(original(seed, shape)), rel=1e-4, abs=1e-4)


def test_mirroring_the_plan_and_reversing_walls_changes_nothing(seed, shape):
    request = moved(random_house(seed, shape), lambda x, y: (-x, y))
    for wall in [wall for storey in request["storeys"] for wall in storey["walls"]][::2]:
        wall["start"], wall["end"] = wall["end"], wall["start"]
        for opening in wall.get("openings", []):
            opening["x_mm"] = length_of(wall) - opening["x_mm"] - opening["width_mm"]
    assert figures(run("building", request)) == approx(figures(original(seed, shape)), rel=1e-6, abs=1e-6)


def test_a_nudge_of_3_mm_changes_little(seed, shape):
    draw, request = random.Random(seed), random_house(seed, shape)
    for wall in (wall for storey in request["storeys"] for wall in storey["walls"]):
        dx, dy = draw.uniform(-3, 3), draw.uniform(-3, 3)
        wall.update(moved({"start": wall["start"], "end": wall["end"]}, lambda x, y, dx=dx, dy=dy: (x + dx, y + dy)))
    request["outline"] = moved(request["outline"], lambda x, y: (x + draw.uniform(-3, 3), y + draw.uniform(-3, 3)))
    answer = run("building", request)
    assert answer["verdict"] == original(seed, shape)["verdict"]
    assert figures(answer) == approx(figures(original(seed, shape)), rel=0.03, abs=0.03)


def test_splitting_a_wall_lowers_no_force(seed, shape):
    request = random_house(seed, shape) | {"distribution": "simple_spans"}
    split = copy.deepcopy(request)
    walls = split["storeys"][0]["walls"]
    first = next(wall for wall in walls if "openings" not in wall and length_of(wall) > 2500)
    (x, y), (x_end, y_end), t = first["start"].values(), first["end"].values(), 2500 / length_of(first)
    walls.append(first | {"id": "second", "start": point(x + t * (x_end - x), y + t * (y_end - y))})
    first["end"] = walls[-1]["start"]
    whole, parts = (by_id(run("building", one)["results"]["walls"]) for one in (request, split))

    def anchors(found):
        return {
            ((id == "second" and first["id"]) or id, round(a["x_mm"]), round(a["y_mm"])): a["force_kn"]
            for id, w in found.items()
            for a in w["hold_downs"]
        }

    joint = (first["id"], round(first["end"]["x_mm"]), round(first["end"]["y_mm"]))
    after = anchors(parts)
    assert all(after.get(at, 0) >= force - 1e-6 for at, force in anchors(whole).items() if at != joint)
    assert parts[first["id"]]["f_v_ed_kn"] + parts["second"]["f_v_ed_kn"] >= whole[first["id"]]["f_v_ed_kn"] - 1e-6


def test_more_load_never_lowers_bearing(seed, shape):
    request = random_house(seed, shape)
    random.Random(seed).choice(request["storeys"])["floor"]["loads"] += area_loads(permanent=0.3, imposed_b=0.5)
    assert eta(run("building", request), "sole_plate_bearing") >= eta(original(seed, shape), "sole_plate_bearing")
