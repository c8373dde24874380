"""Expected values are worked out here, apart from the code under test."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.support import by_id, changed, eta, example, refusal, run

KIND = "logwall"
TWO = changed(example(KIND, "two-openings"), {"anchor_capacity_kn": 0})
PLAIN = example(KIND, "no-openings")


@st.composite
def walls(draw):
    length = 100 * draw(st.integers(50, 90))
    count, pitch = draw(st.integers(0, 2)), length // 2
    openings = [
        {
            "x_mm": i * pitch + 100 * draw(st.integers(3, 10)),
            "width_mm": 100 * draw(st.integers(4, 12)),
            "sill_mm": draw(st.sampled_from([0, 800])),
            "height_mm": 1300,
        }
        for i in range(count)
    ]
    places = [0, length, *(opening["x_mm"] + opening["width_mm"] / 2 for opening in openings)]
    position = st.one_of(st.sampled_from(places), st.integers(10, length - 10))
    start, (left, right) = draw(st.integers(10, 2000)), draw(st.tuples(st.integers(0, 9), st.integers(0, 9)))
    line = {
        "start_mm": start,
        "length_mm": draw(st.integers(100, length - start - 10)),
        "max_kn_per_m": left,
        "max_end_kn_per_m": right,
    }
    changes = {
        "length_mm": length,
        "openings": openings,
        "corner_joints": draw(st.integers(2, 3)),
        "anchor_capacity_kn": draw(st.sampled_from([0, 5])),
        "vertical_line_loads": [line | {"min_kn_per_m": left / 2, "min_end_kn_per_m": right / 3}],
        "vertical_point_loads": [
            {"position_mm": x, "max_kn": 6, "min_kn": 2} for x in draw(st.lists(position, max_size=3))
        ],
    }
    return changed(TWO, changes)


def mirrored(wall):
    length = wall["length_mm"]
    swap = {"max_kn_per_m": "max_end_kn_per_m", "min_kn_per_m": "min_end_kn_per_m"}
    swap |= {end: start for start, end in swap.items()}
    return wall | {
        "openings": [o | {"x_mm": length - o["x_mm"] - o["width_mm"]} for o in wall["openings"]],
        "vertical_point_loads": [p | {"position_mm": length - p["position_mm"]} for p in wall["vertical_point_loads"]],
        "vertical_line_loads": [
            q | {name: q[other] for name, other in swap.items()} | {"start_mm": length - q["start_mm"] - q["length_mm"]}
            for q in wall["vertical_line_loads"]
        ],
    }


@given(walls())
def test_a_mirrored_wall_has_the_same_utilisations(wall):
    one, other = run(KIND, wall), run(KIND, mirrored(wall))
    assert [proof["utilisation"] for proof in one["proofs"]] == approx(
        [proof["utilisation"] for proof in other["proofs"]]
    )


@given(walls())
def test_pier_loads_add_up_to_the_total(wall):
    whole, *piers = run(KIND, wall)["results"]["resultants"]
    line = wall["vertical_line_loads"][0]
    applied = (line["max_kn_per_m"] + line["max_end_kn_per_m"]) * line["length_mm"] / 2000 + 6 * len(
        wall["vertical_point_loads"]
    )
    assert whole["max_vertical_kn"] == approx(applied)
    for name in ("max_vertical_kn", "min_vertical_kn", "max_horizontal_kn"):
        assert sum(pier[name] for pier in piers or [whole]) == approx(whole[name])


@given(st.integers(80, 300), st.sampled_from([(4 * 0.27, 1), (6 * 0.27, 0.5)]))
def test_the_corner_joint_formula_is_continuous(width, threshold):
    ratio, factor = threshold
    for nudge in (-1e-6, 1e-6):
        found = run(KIND, PLAIN, {"log/width_mm": width, "log/height_mm": ratio * width + nudge})["results"]
        assert found["permissible_joint_kn"] == approx(2 * factor * 2.5 * ratio * width**2 / 4000)


def test_one_opening():
    found = run(KIND, TWO, {"openings": TWO["openings"][:1]})["results"]
    assert found["permissible_vertical_kn"] == approx(
        2 * 0.8 * 500 * 140**3 / 7530 * (1 / 6 + 5 / 6 * 6530 / 7530) / 3500
    )
    assert list(by_id(found["resultants"])) == ["whole", "left", "right"]


def test_three_joints_and_two_openings_permit_a_tenth_less():
    two, three = (by_id(run(KIND, TWO, {"corner_joints": n})["results"]["overturning"]) for n in (2, 3))
    assert three["right_positive"]["permissible_horizontal_kn"] == approx(
        0.9 * two["right_positive"]["permissible_horizontal_kn"]
    )
    limit = 2 * min(row["permissible_horizontal_kn"] for row in three.values())
    at_limit = {"corner_joints": 3, "horizontal_line_loads": [], "horizontal_point_loads/0/max_kn": limit}
    assert eta(run(KIND, TWO, at_limit), "overturning") == approx(1)


def test_the_largest_anchor_force_just_satisfies_the_proof():
    rows = run(KIND, TWO)["results"]["overturning"]
    assert eta(
        run(KIND, TWO, {"anchor_capacity_kn": max(row["anchor_force_kn"] for row in rows)}), "overturning"
    ) == approx(1)
    assert [row["anchor_x_mm"] for row in rows if row["anchor_force_kn"]] == approx([1720 / 6, 7530 - 1720 / 6])


def test_anchors_of_a_whole_wall_sit_on_the_windward_side():
    rows = run(KIND, PLAIN, {"horizontal_point_loads/0/max_kn": 15})["results"]["overturning"]
    assert [row["anchor_x_mm"] for row in rows] == approx([5250 / 6, 5250 * 5 / 6])


def test_a_largest_load_that_would_tip_a_pier_is_no_pass():
    beside_the_door = [{"position_mm": 1700, "max_kn": 8}]
    result = run(KIND, TWO, {"anchor_capacity_kn": 8, "vertical_point_loads": beside_the_door})
    assert (result["verdict"], "largest_load_tips" in by_id(result["not_checked"])) == ("incomplete", True)


def test_an_anchor_that_only_the_largest_load_needs_is_handed_over():
    changes = {"anchor_capacity_kn": 50, "vertical_point_loads": [{"position_mm": 5250, "max_kn": 40}]}
    result = run(
        KIND, PLAIN, changes | {"vertical_line_loads": [], "horizontal_line_loads": [], "horizontal_point_loads": []}
    )
    anchors = [row for row in result["results"]["handovers"] if row["kind"] == "hold_down"]
    assert result["verdict"] == "pass"
    assert [(row["start"]["x_mm"], row["force_kn"]) for row in anchors] == [approx((875, 1.5 * 40 - 40 - 6.93))]


def test_anchors_base_and_lintels_are_handed_over():
    """The published forces of this wall, but for the two anchors that the validation page explains."""
    rows = by_id(run(KIND, TWO)["results"]["handovers"])
    names = ("anchor_left_positive", "anchor_right_negative", "sliding", "base")
    assert [rows[name]["force_kn"] for name in names] == approx([6.09, 7.15, 5.70, 49.70 + 16.04], abs=0.01)
    assert rows["base"]["moment_knm"] == approx(5.70 * 2.4, abs=0.01)
    assert rows["lintel_1"]["force_kn"] == approx(49.70 / 7.53 + 2 * 0.14 * 0.4 * 4, abs=0.01)


def test_timber_from_the_catalogue_or_inline():
    torsion, bending = 0.8 * 120**3 / 5250, 120**3 * 160**2 / 5250**3
    graded = run(KIND, PLAIN, {"log/material": "C16"})["results"]
    assert graded["permissible_vertical_kn"] == approx((500 * torsion + 8000 * bending) / 3500)
    assert graded["permissible_joint_kn"] == approx(15.29 * 2.2 / 2.5, abs=0.01)
    inline = {"log/material": "Larch", "materials": [{"name": "Larch", "based_on": "S10", "unit_weight_kn_per_m3": 5}]}
    assert run(KIND, PLAIN, inline)["results"]["self_weight_kn"] == approx(6.93 * 5 / 4)


def test_what_is_left_to_the_engineer_is_named():
    result = run(KIND, PLAIN)
    assert {"lintel_bending", "point_load_bearing", "opening_frames", "loads_across_wall"} <= set(
        by_id(result["not_checked"])
    )
    assert "code" not in result["meta"]
    assert list(by_id(result["warnings"])) == ["point_load_away_from_joint"]
    assert run(KIND, PLAIN, {"vertical_point_loads/0/position_mm": 0})["warnings"] == []
    assert run(KIND, PLAIN, {"corner_joints": 3, "middle_joint_mm": 1300})["warnings"] == []


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        (
            {"openings": [*TWO["openings"], {"x_mm": 3000, "width_mm": 500, "height_mm": 900}]},
            "/openings",
            "out_of_scope",
        ),
        ({"openings/0/height_mm": 2400}, "/openings/0/height_mm", "outside_wall"),
        ({"vertical_line_loads/0/length_mm": 8000}, "/vertical_line_loads/0/length_mm", "outside_wall"),
        ({"vertical_line_loads/0/min_kn_per_m": 3}, "/vertical_line_loads/0/min_kn_per_m", "conflicting_fields"),
        ({"horizontal_point_loads/0/position_mm": 2.4}, "/horizontal_point_loads/0/position_mm", "out_of_range"),
        ({"corner_joints": 3, "middle_joint_mm": 1800}, "/middle_joint_mm", "conflicting_fields"),
        ({"log/material": "P5"}, "/log/material", "wrong_material_kind"),
    ],
)
def test_refusals(changes, pointer, code):
    assert refusal(KIND, TWO, changes) == (pointer, code)
