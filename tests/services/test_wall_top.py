"""Walls with a sloping top, and low walls. Expected values are worked out here."""

from math import hypot

import pytest
from pytest import approx

from schemas.wall import WallRequest
from services.wall.check import analyse_racking
from services.wall.properties import wall_properties
from tests.services.test_wall_members import k_c
from tests.support import REMOVE, by_id, catalogue, changed, eta, refusal, run, step

RACKING, DEFORMATION = "wall-racking", "wall-deformation"
FLOW = 0.9 * 650 / 1.3 / 100
PLAIN = {
    "code": "DIN_EN_1995",
    "service_class": 1,
    "design_loads": {"horizontal_kn": 8, "load_duration": "short"},
    "wall": {
        "length_mm": 5000,
        "height_mm": 2400,
        "frame": {
            "material": "C24",
            "depth_mm": 160,
            "stud_width_mm": 60,
            "plate_thickness_mm": 60,
            "stud_spacing_mm": 625,
        },
        "sheathing": [
            {
                "material": "OSB/3",
                "thickness_mm": 15,
                "fastener": {"type": "nail", "shank": "smooth", "d_mm": 2.8, "length_mm": 65, "declared_f_v_rk_n": 650},
                "spacing_mm": 100,
                "sheet_width_mm": 1250,
            }
        ],
        "hold_down": {"stiffness_n_per_mm": 10000, "design_resistance_kn": 40},
    },
}


def top(*points):
    return {
        "wall/top_profile": [{"x_mm": x, "height_mm": height} for x, height in points],
        "wall/height_mm": max(height for _, height in points),
    }


GABLE = changed(PLAIN, top((0, 1000), (2500, 3500), (5000, 1000)))
WIND = {"design_loads": REMOVE, "own_sway": False, "actions": [{"category": "wind", "horizontal_kn": 4}]}


def test_each_sheet_counts_with_its_own_greatest_height():
    results = run(RACKING, GABLE)["results"]
    assert results["f_v_rd_kn"] == approx(FLOW * 2 * 1.25 * (1 + 1250 / 1750))
    assert results["hold_down_force_kn"] == approx(8 * 2250 / 5000)
    steep = run(RACKING, PLAIN, top((0, 1000), (5000, 6000)))["results"]
    assert [sheet["counts"] for sheet in steep["sides"][0]["sheets"]] == [True, True, True, False]


def test_a_given_lever_arm_stands_but_does_not_loosen_the_drift_limit():
    higher = {"wall/storey_height_mm": 3700}
    assert run(RACKING, GABLE, higher)["results"]["hold_down_force_kn"] == approx(8 * 3700 / 5000)
    for changes, height in (({}, 2250), (higher, 2450)):
        proof = by_id(run(DEFORMATION, GABLE, changes)["proofs"])["drift_inst"]
        assert proof["resistance"]["value"] == approx(height / 200)


def test_a_high_segment_has_its_own_lever_arm():
    doors = [{"x_mm": x, "width_mm": 1250, "height_mm": 900} for x in (0, 3750)]
    assert run(RACKING, GABLE, {"wall/openings": doors})["results"]["hold_down_force_kn"] == approx(8 * 2875 / 2500)


@pytest.mark.parametrize(("x", "height"), [(625, 1625), (2500, 3500)])
def test_each_stud_buckles_and_bends_over_its_own_height(x, height):
    loads = {"load_duration": "short", "point_loads": [{"x_mm": x, "force_kn": 100}], "face_pressure_kn_per_m2": 0.5}
    axial = 100_000 / (60 * 160) / (k_c(height, 160) * 0.9 * 21 / 1.3)
    bending = 0.0005 * 625 * height**2 / 8 / (60 * 160**2 / 6) / (0.9 * 24 / 1.3)
    assert eta(run(RACKING, GABLE, {"design_loads": loads}), "stud_buckling") == approx(axial + bending)


def test_the_weight_follows_the_shape():
    result = run(RACKING, GABLE, WIND)
    studs = 60 * (2 * (1000 + 1625 + 2250 + 2875) + 3500 - 9 * 120)
    plates = 60 * (5060 + 60 + 2 * hypot(2500, 2500))
    g = 9.81e-9 * (420 * 160 * (studs + plates) + 605 * 15 * 5060 * 2250) / 5060
    assert result["results"]["self_weight_kn_per_m"] == approx(g)
    # Only the weight of its own low strip holds the end stud down, and the ridge stud carries its high one.
    assert result["results"]["hold_down_force_kn"] == approx(6 * 2250 / 5000 - 0.9 * g * 0.3425 * 1000 / 2250)
    assert result["results"]["studs"][4]["max_compression_kn"] == approx(1.35 * g * 0.625 * 3500 / 2250)


def test_a_building_sees_the_same_weight_and_lever_arm():
    request = WallRequest.model_validate(changed(GABLE, WIND))
    properties, forces = wall_properties(request, catalogue()), analyse_racking(request, catalogue()).studs
    assert [stud[0] for stud in forces.vertical] == approx([properties.self_weight * a for a in properties.tributaries])
    assert properties.per_unit_force[-1] == approx(2250 / 5000)
    assert properties.stud_springs[0] == approx(11_000 * 60 * 160 / 880)


def test_a_gable_is_stiffer_than_a_wall_of_its_ridge_height_and_softer_than_one_of_its_eaves():
    def stiffness(request, changes):
        return run(DEFORMATION, request, changes)["results"]["stiffness_n_per_mm"]

    high, low = (stiffness(PLAIN, {"wall/height_mm": height}) for height in (3500, 1000))
    assert high < stiffness(GABLE, {}) < low
    assert step(run(DEFORMATION, GABLE), "K_G_p1") == approx(1080 * 15 * 1280 / (1.2 * 2250))


def test_a_joint_is_there_only_in_the_sheets_that_reach_above_it():
    joint = {"wall/sheathing/0/horizontal_joints": [{"height_mm": 2500, "blocked": True}]}
    assert run(RACKING, GABLE, joint)["results"]["f_v_rd_kn"] == approx(FLOW * 2 * 1.25 * (1 + 5 / 6 * 1250 / 1750))
    knee = changed(PLAIN, {"wall/height_mm": 300})
    parts = joint | {"wall/frame/nogging_heights_mm": [1200]}
    for route in (RACKING, DEFORMATION):
        assert run(route, knee, parts)["results"] == run(route, knee)["results"]


def test_a_level_profile_changes_nothing():
    assert run(RACKING, PLAIN, top((0, 2400), (5000, 2400)))["proofs"] == run(RACKING, PLAIN)["proofs"]


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"wall/height_mm": 3498}, "/wall/height_mm", "conflicting_fields"),
        ({"wall/top_profile/0/x_mm": 5}, "/wall/top_profile/0/x_mm", "conflicting_fields"),
        ({"wall/top_profile/2/x_mm": 4000}, "/wall/top_profile/2/x_mm", "conflicting_fields"),
        ({"wall/top_profile/1/x_mm": 0}, "/wall/top_profile/1/x_mm", "conflicting_fields"),
        ({"wall/storey_height_mm": 2200}, "/wall/storey_height_mm", "conflicting_fields"),
        (
            {"wall/top_profile/2/height_mm": 300, "wall/frame/plate_thickness_mm": 150},
            "/wall/top_profile/2/height_mm",
            "conflicting_fields",
        ),
        (
            {"wall/openings": [{"x_mm": 625, "width_mm": 1000, "height_mm": 2000}]},
            "/wall/openings/0/height_mm",
            "outside_wall",
        ),
    ],
)
def test_a_top_that_cannot_be_built_is_refused(changes, pointer, code):
    assert refusal(RACKING, GABLE, changes) == (pointer, code)
