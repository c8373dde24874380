"""Unheld studs, studs in tension, factors that need a condition, and handovers. Expected values are worked out here."""

from itertools import product
from math import pi, sqrt
from random import Random

import pytest
from pytest import approx

from schemas.wall import WallRequest
from services.wall.check import analyse_racking
from tests.services.test_wall_in_building import DEFORMATION, RACKING, WALL, points, wind
from tests.support import REMOVE, by_id, catalogue, changed, eta, run, step

IN_PLANE = "stud_buckling_in_plane"
THIN = changed(WALL, {"wall/sheathing/0/thickness_mm": 12, "wall/height_mm": 2700, "wall/storey_height_mm": 2700})


def k_c(length, thickness):
    """Of C24."""
    slenderness = length / (thickness / sqrt(12)) / pi * sqrt(21 / 7400)
    k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness**2)
    return 1 / (k + sqrt(k * k - slenderness**2))


def loaded(force, x=1250):
    return {
        "actions": REMOVE,
        "design_loads": {"load_duration": "medium", "point_loads": points((x, force))},
        "wall/k_c90": 1.25,
    }


def unheld(force, length, width=60):
    return 1000 * force / (width * 160) / (k_c(length, width) * 0.8 * 21 / 1.3)


def test_an_unheld_stud_that_holds_passes():
    result = run(RACKING, THIN, loaded(8))
    assert (result["verdict"], eta(result, IN_PLANE)) == ("pass", approx(unheld(8, 2700)))
    assert eta(result, IN_PLANE) == approx(0.49, abs=0.005)


def test_an_unheld_stud_that_does_not_hold_is_incomplete_until_it_has_noggings():
    result = run(RACKING, THIN, loaded(40))
    assert (result["verdict"], IN_PLANE in by_id(result["proofs"])) == ("incomplete", False)
    message = by_id(result["not_checked"])["studs_not_restrained"]["message"]
    assert all(part in message for part in ("η = 2.43", "x = 1250", "nogging_heights_mm", "12.5 mm"))
    assert step(result, "k_c_z") == approx(k_c(2700, 60))
    blocked = run(RACKING, THIN, loaded(40) | {"wall/frame/nogging_heights_mm": [1900, 700]})
    assert (blocked["verdict"], eta(blocked, IN_PLANE)) == ("pass", approx(unheld(40, 1200)))
    above = run(RACKING, THIN, loaded(8) | {"wall/frame/nogging_heights_mm": [2800]})
    assert eta(above, IN_PLANE) == approx(unheld(8, 2700))


def test_each_unheld_stud_buckles_with_its_own_width():
    result = run(RACKING, THIN, loaded(30, x=0) | {"wall/frame/end_stud_width_mm": 100})
    assert eta(result, IN_PLANE) == approx(unheld(30, 2700, width=100))


@pytest.mark.parametrize(
    ("thicknesses", "changes", "held"),
    [
        ([12.5], {}, True),
        ([12.5], {"wall/length_mm": 2540}, True),  # a crowded stud divides the last bay of 665 mm
        ([12, 12], {}, False),
        ([12, 15], {}, True),
        ([15], {"wall/frame/depth_mm": 260}, False),
        ([15, 15], {"wall/frame/depth_mm": 260}, True),
        ([12, 15], {"wall/frame/depth_mm": 260}, False),
        ([12], {"wall/length_mm": 600, "wall/bracing": False}, True),
    ],
)
def test_the_sheathing_holds_by_the_real_bays_and_each_side(thicknesses, changes, held):
    sides = [WALL["wall"]["sheathing"][0] | {"thickness_mm": t} for t in thicknesses]
    result = run(RACKING, WALL, loaded(1, x=0) | changes | {"wall/sheathing": sides})
    assert (IN_PLANE not in by_id(result["proofs"])) == held


@pytest.mark.parametrize("seed", range(8))
def test_an_unheld_stud_under_wind_takes_the_worst_of_all_combinations(seed):
    random = Random(seed)
    g, q = random.uniform(0, 1), random.uniform(0, 1)
    cases = [(random.uniform(-1, 2), random.uniform(0.2, 2.4)) for _ in range(6)]
    actions = [{"category": "permanent", "line_load_kn_per_m": g}, {"category": "imposed_a", "line_load_kn_per_m": q}]
    actions += [wind(str(n), line_load_kn_per_m=v, face_pressure_kn_per_m2=w) for n, (v, w) in enumerate(cases)]
    slim = {"wall/bracing": False, "wall/frame/stud_width_mm": 45, "wall/frame/depth_mm": 180, "actions": actions}
    k_crit = 1.56 - 0.75 * sqrt(24 / (0.78 * 45**2 * 7400 / (180 * (2700 + 360))))
    utilisations = []
    for (v, w), (on_q, on_w) in product(cases, [(0, 0), (1.5, 0), (0, 1.5), (1.5, 0.9), (1.05, 1.5)]):
        k_mod = 1.0 if on_w else 0.8 if on_q else 0.6
        axial = max(0, 1.35 * g + on_q * q + on_w * v) * 625 / (45 * 180) / (k_c(2700, 45) * k_mod * 21 / 1.3)
        bending = on_w * w / 1000 * 625 * 2700**2 / 8 / (45 * 180**2 / 6) / (k_mod * 24 / 1.3)
        utilisations.append(axial + max(0.7 * bending, (bending / k_crit) ** 2))
    assert eta(run(RACKING, THIN, slim), IN_PLANE) == approx(max(utilisations))


def test_a_stud_can_tear_before_its_hold_down():
    small = {"wall/frame/depth_mm": 60, "wall/hold_down/design_resistance_kn": 100}
    lift = {"category": "permanent", "point_loads": points((0, -20))}
    result = run(RACKING, WALL, small | {"actions": [lift, wind(None, 1)]})
    assert eta(result, "stud_tension") == approx(27000 / 3600 / (0.6 * 14.5 / 1.3))
    assert (result["verdict"], result["governing"]) == ("fail", "stud_tension")
    assert "27.00 kN under loads of medium" in by_id(result["results"]["handovers"])["hold_down_stud_1"]["description"]


def test_tension_and_face_wind_add_up():
    result = run(RACKING, WALL, {"actions": [wind(None, 8, face_pressure_kn_per_m2=-1)]})
    bending = 0.0015 * 342.5 * 2500**2 / 8 / (60 * 160**2 / 6)
    assert eta(result, "stud_tension") == approx(12000 / 9600 / (14.5 / 1.3) + bending / (24 / 1.3))


@pytest.mark.parametrize(
    ("changes", "used"),
    [
        ({"wall/k_c90": 1.5}, 1.25),
        ({"wall/k_c90": 1.5, "wall/discrete_supports": True}, 1.5),
        ({"wall/k_c90": 1.75, "wall/frame/plate_material": "GL24h"}, 1.5),
        ({"wall/k_c90": 1.75, "wall/frame/plate_material": "GL24h", "wall/discrete_supports": True}, 1.75),
        (
            {
                "wall/k_c90": 1.75,
                "wall/frame/plate_material": "GL24h",
                "wall/discrete_supports": True,
                "wall/frame/end_stud_width_mm": 420,
            },
            1.5,
        ),
    ],
)
def test_the_higher_bearing_factor_needs_discrete_supports(changes, used):
    assert step(run(RACKING, WALL, loaded(10, x=0) | changes), "k_c_90", "sole_plate_bearing") == used


def test_a_horizontal_joint_weakens_only_narrow_sheets():
    sheets = {"wall/sheathing/0/sheet_width_mm": None, "wall/sheathing/0/sheet_widths_mm": [625, 625, 1250]}
    joint = {"wall/sheathing/0/horizontal_joints": [{"height_mm": 1250, "blocked": True}]}
    whole, jointed = (run(RACKING, WALL, changes)["results"]["f_v_rd_kn"] for changes in (sheets, sheets | joint))
    assert jointed / whole == approx((1250 + 2 * 312.5 * 5 / 6) / (1250 + 2 * 312.5))


@pytest.mark.parametrize("kind", [RACKING, DEFORMATION])
def test_a_wall_far_short_of_its_storey_is_incomplete(kind):
    verdicts = [run(kind, WALL, {"wall/storey_height_mm": height})["verdict"] for height in (3300, 3310)]
    assert verdicts == ["pass", "incomplete"]


def test_handovers_carry_their_design_forces():
    changes = {
        "wall/length_mm": 5000,
        "wall/openings": [{"x_mm": 1250, "width_mm": 1250, "height_mm": 2000}],
        "actions": [
            {"category": "permanent", "line_load_kn_per_m": 2},
            {"category": "imposed_a", "point_loads": points((1875, 4), (3250, 5))},
            wind(None, 9, line_load_kn_per_m=-3, face_pressure_kn_per_m2=0.8),
        ],
    }
    rows = by_id(run(RACKING, WALL, changes)["results"]["handovers"])

    def forces(id):
        return [rows[id][name] for name in ("force_kn", "shear_kn", "uplift_kn", "moment_knm")]

    def place(id):
        return [rows[id][end][axis] for end in ("start", "end") for axis in ("x_mm", "y_mm")]

    assert (rows["transfer"]["force_kn"], place("transfer")) == (approx(13.5), [0, 2500, 5000, 2500])
    assert [rows[f"shear_anchors_segment_{n}"]["force_kn"] for n in (1, 2)] == approx([4.5, 9])
    assert (rows["hold_down_stud_1"]["force_kn"], place("hold_down_stud_1")) == (approx(9 + 2.7 * 0.3425), [0, 0, 0, 0])
    assert place("lintel_1") == [1250, 2000, 2500, 2000]
    assert forces("lintel_1") == approx([9.375, 9.375 / 2, 2.7 * 0.625, 2.7 * 1.25**2 / 8 + 6 * 1.25 / 4])
    assert place("top_plate_5") == [3125, 2500, 3750, 2500]
    assert forces("top_plate_5") == approx(
        [2.7 * 0.625 + 7.5, 2.7 * 0.3125 + 6, 2.7 * 0.3125, 2.7 * 0.625**2 / 8 + 6 * 0.125]
    )
    assert forces("top_plate_1")[3] == approx(2.7 * 0.625**2 / 8)
    assert [rows["face_wind"]["force_kn"], rows["face_wind"]["shear_kn"]] == approx([1.5 * 5.06, 1.5 * 0.9375])
    assert rows["support"]["force_kn"] == approx(1.35 * 2 * 0.9375 + 1.05 * 2 + 9 - 4.5 * 0.9375)
    request = WallRequest.model_validate(changed(WALL, changes))
    assert analyse_racking(request, catalogue(), handovers=False).answer["results"]["handovers"] == []
