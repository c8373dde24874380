"""Expected values are worked out here, apart from the code under test."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.support import NAIL, REMOVE, STAPLE, broken, by_id, changed, eta, example, refusal, run, step

RACKING, DEFORMATION = "wall-racking", "wall-deformation"
FRILO = example(RACKING)
SIDE = {"material": "OSB/3", "thickness_mm": 20, "fastener": NAIL, "spacing_mm": 100, "sheet_width_mm": 1250}
PLAIN = changed(
    FRILO,
    {
        "actions": REMOVE,
        "design_loads": {"horizontal_kn": 10, "load_duration": "short_instantaneous"},
        "wall/sheathing": [SIDE],
        "wall/edge_fastener_increase": False,
        "wall/storey_height_mm": REMOVE,
    },
)
FLOW = 5.370  # of SIDE, as FRILO prints it
DOOR = {"x_mm": 1250, "width_mm": 1250, "height_mm": 2000}


def resistance(request, changes=None):
    return run(RACKING, request, changes)["results"]["f_v_rd_kn"]


@pytest.mark.parametrize(
    ("widths", "counted"),
    [([1250, 1250], 2500), ([625, 1875], 312.5 + 1875), ([625, 625, 625, 625], 1250), ([2500], 2500)],
)
def test_narrow_sheets_count_less(widths, counted):
    side = SIDE | {"sheet_width_mm": None, "sheet_widths_mm": widths}
    assert resistance(PLAIN, {"wall/sheathing": [side]}) == approx(FLOW * counted / 1000, rel=1e-3)


def test_din_1052_has_no_factor_for_narrow_sheets_but_the_same_least_width():
    narrow = {"code": "DIN_1052", "wall/sheathing/0/sheet_width_mm": 625}
    assert resistance(PLAIN, narrow) == approx(resistance(PLAIN, {"code": "DIN_1052"}))
    assert refusal(RACKING, PLAIN, narrow | {"wall/height_mm": 2600}) == ("/wall", "no_sheet_counts")


@pytest.mark.parametrize(("spacing", "share"), [(110, 0.75), (150, 0.5)])
def test_the_weaker_of_unlike_sides(spacing, share):
    sides = [SIDE, SIDE | {"spacing_mm": spacing}]
    assert resistance(PLAIN, {"wall/sheathing": sides}) == approx(FLOW * 2.5 * (1 + share * 100 / spacing), rel=1e-3)


def test_mirrored_sheets_are_the_same_build_up():
    sides = [SIDE | {"sheet_width_mm": None, "sheet_widths_mm": widths} for widths in ([625, 1875], [1875, 625])]
    assert resistance(PLAIN, {"wall/sheathing": sides}) == approx(2 * resistance(PLAIN, {"wall/sheathing": sides[:1]}))


def test_a_plasterboard_is_limited_by_its_tension_strength_and_by_buckling():
    side = SIDE | {"material": "GKB", "thickness_mm": 12.5, "fastener": STAPLE, "spacing_mm": 50}
    result = run(RACKING, PLAIN, {"wall/sheathing": [side]})
    assert result["results"]["shear_flow_rd_kn_per_m"] == approx(0.33 * 0.7 * 0.95 / 1.3 * 12.5 * 35 * 12.5 / 625)
    assert result["results"]["sides"][0]["governed_by"] == "sheet_buckling"
    assert {"unconfirmed_rule", "unconfirmed_material"} <= set(by_id(result["warnings"]))


def test_en_1995_has_none_of_the_german_additions():
    result = run(RACKING, FRILO, {"code": "EN_1995"})
    assert by_id(result["proofs"])["sole_plate_bearing"]["resistance"]["value"] == approx(0.9 * 2.5 / 1.3)
    assert "drift_uls" not in by_id(result["proofs"])
    slender = {"code": "EN_1995", "wall/sheathing/0/thickness_mm": 11, "wall/frame/stud_spacing_mm": 1250}
    assert broken(run(RACKING, PLAIN, slender)) == {"sheet_slenderness"}


def test_the_plates_timber_bears_and_the_lighter_timber_holds_the_fasteners():
    result = run(RACKING, PLAIN, {"wall/frame/plate_material": "C16"})
    assert eta(result, "sole_plate_bearing") == approx(10000 / (120 * 110) / (1.2 * 2.2 / 1.3))
    assert result["results"]["f_v_rd_kn"] == approx(resistance(PLAIN, {"wall/frame/material": "C16"}))


def test_segments_share_by_resistance_and_a_door_cuts_the_sole_plate():
    changes = {"wall/length_mm": 5000, "wall/openings": [DOOR], "wall/frame/jamb_stud_width_mm": 60}
    result = run(RACKING, PLAIN, changes)
    assert [segment["base_shear_kn"] for segment in result["results"]["segments"]] == approx([10 / 3, 20 / 3])
    jamb = 10000 / 3 * 2500 / 1250
    assert by_id(result["proofs"])["sole_plate_bearing"]["demand"]["value"] == approx(jamb / (120 * 90))
    window = run(RACKING, PLAIN, changes | {"wall/openings/0/sill_mm": 400})
    assert by_id(window["proofs"])["sole_plate_bearing"]["demand"]["value"] == approx(jamb / (120 * 110))


def test_load_over_an_opening_goes_to_its_jambs():
    loads = {"load_duration": "medium", "line_load_kn_per_m": 8, "point_loads": [{"x_mm": 1500, "force_kn": 10}]}
    studs = run(RACKING, PLAIN, {"wall/length_mm": 5000, "wall/openings": [DOOR], "design_loads": loads})["results"][
        "studs"
    ]
    assert [stud["force_kn"] for stud in studs if stud["role"] == "jamb"] == approx([8 * 0.9375 + 8, 8 * 0.9375 + 2])


@pytest.mark.parametrize("pressure", [1.2, -1.2])
def test_wind_on_the_face_bends_the_studs_whatever_its_sign(pressure):
    loads = {"load_duration": "short", "line_load_kn_per_m": 20, "face_pressure_kn_per_m2": pressure}
    slenderness = 2500 * sqrt(12) / 120 / pi * sqrt(21 / 7400)
    k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness**2)
    compression = 20 * 625 / (60 * 120) * (k + sqrt(k * k - slenderness**2)) / 21
    bending = 0.0012 * 625 * 2500**2 / 8 / (60 * 120**2 / 6) / 24
    assert eta(run(RACKING, PLAIN, {"design_loads": loads}), "stud_buckling") == approx(
        (compression + bending) * 1.3 / 0.9
    )


def test_each_combination_has_its_own_k_mod():
    result = run(
        RACKING,
        FRILO,
        {"actions": [{"category": "permanent", "line_load_kn_per_m": 30}, {"category": "wind", "horizontal_kn": 1}]},
    )
    proofs = by_id(result["proofs"])
    assert proofs["sole_plate_bearing"]["combination"] == "1.35 G (permanent)"
    assert eta(result, "sole_plate_bearing") == approx(1.35 * 31.06 * 625 / 120**2 / (1.2 * 0.6 * 2.5 / 1.3))
    assert proofs["racking"]["combination"] == "1.35 G + 1.5 W (short-term/instantaneous)"


def test_braced_load_alone_racks_with_the_permanent_k_mod():
    actions = [{"category": "permanent", "braced_vertical_kn": 350}, {"category": "wind", "horizontal_kn": 1}]
    result = run(RACKING, FRILO, {"actions": actions})["results"]
    assert result["f_v_ed_kn"] == approx(1.35 * (350 / 70 + 1.06 * 2.58 / 200))
    assert result["f_v_rd_kn"] == approx(32.22 * sqrt(0.4 * 0.6), rel=1e-3)
    assert result["base_shear_kn"] == approx(result["f_v_ed_kn"] + 1.5)


def test_a_permanent_push_is_not_reduced_with_the_weight():
    actions = [{"category": "permanent", "horizontal_kn": 4}]
    result = run(RACKING, FRILO, {"actions": actions, "own_sway": False})
    assert result["results"]["hold_down_force_kn"] == approx(1.35 * 4 * 1.1 - 0.9 * 1.06 * 0.3525)


@pytest.mark.parametrize(
    "lifting",
    [
        {"point_loads": [{"x_mm": 0, "force_kn": -6}]},
        {"overturning_loads": [{"x_mm": 0, "force_kn": -6}, {"x_mm": 2500, "force_kn": 6}]},
    ],
)
def test_permanent_uplift_is_factored_apart_from_the_weight(lifting):
    actions = [{"category": "permanent", "line_load_kn_per_m": 20} | lifting]
    result = run(RACKING, FRILO, {"actions": actions, "own_sway": False})
    assert result["results"]["hold_down_force_kn"] == approx(1.35 * 6 - 0.9 * 21.06 * 0.3525)


def test_a_post_between_two_doors_buckles_in_the_plane():
    loads = {"load_duration": "medium", "line_load_kn_per_m": 16}
    result = run(
        RACKING, PLAIN, {"wall/length_mm": 5000, "wall/openings": [DOOR, DOOR | {"x_mm": 2500}], "design_loads": loads}
    )
    slenderness = 2500 * sqrt(12) / 60 / pi * sqrt(21 / 7400)
    k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness**2)
    assert eta(result, "post_buckling") == approx(20000 / 7200 * (k + sqrt(k * k - slenderness**2)) / (0.8 * 21 / 1.3))
    assert "post_buckling" not in by_id(
        run(RACKING, PLAIN, {"wall/length_mm": 5000, "wall/openings": [DOOR]})["proofs"]
    )


def test_overturning_from_above_rocks_the_segment_that_it_stands_on():
    couple = [{"x_mm": 0, "force_kn": -15}, {"x_mm": 1250, "force_kn": 15}]
    result = run(
        DEFORMATION,
        PLAIN,
        {
            "wall/length_mm": 10000,
            "wall/openings": [DOOR],
            "design_loads": {"load_duration": "short", "overturning_loads": couple},
        },
    )
    free_drift = 7500 * (1 / step(result, "K_A_w1") + 1 / step(result, "K_D_w1") + 1.5 / step(result, "K_R_w1"))
    assert result["results"]["w_inst_mm"] == approx(free_drift * step(result, "K_w1") / step(result, "K"), rel=0.01)


def test_design_loads_relieve_the_hold_down_only_if_declared_stabilising():
    assert run(RACKING, PLAIN, {"design_loads/line_load_kn_per_m": 20})["results"]["hold_down_force_kn"] == approx(10)
    relieved = run(
        RACKING, PLAIN, {"design_loads/line_load_kn_per_m": 20, "design_loads/stabilising_line_load_kn_per_m": 4}
    )
    assert relieved["results"]["hold_down_force_kn"] == approx(10 - 4 * 0.3525)


def test_uplift_on_inner_studs_asks_for_more_anchors():
    result = run(RACKING, FRILO, {"actions": [{"category": "wind", "line_load_kn_per_m": -3}], "own_sway": False})
    assert result["results"]["hold_down_force_kn"] == approx((1.5 * 3 - 0.9 * 1.06) * 0.625)
    assert "further_anchor" in by_id(result["warnings"])


def test_self_weight_comes_from_the_build_up():
    timber = 420 * 0.12 * (0.34 * 2.38 + 2 * 0.06 * 2.58)
    sheets = 605 * 2 * 0.02 * 2.58 * 2.5
    result = run(RACKING, FRILO, {"wall/self_weight_kn_per_m": REMOVE})
    assert result["results"]["self_weight_kn_per_m"] == approx((timber + sheets) * 9.81e-3 / 2.58)


def test_other_annexes_through_national_factors():
    national = {"gamma_q": 1.35, "categories": [{"category": "wind", "load_duration": "instantaneous"}]}
    result = run(RACKING, FRILO, {"national_factors": national, "own_sway": False})["results"]
    assert (result["f_v_ed_kn"], result["f_v_rd_kn"]) == approx((1.35 * 8, 1.1 * 32.22), rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "required"),
    [
        ({}, True),
        ({"wall/stiff_support": True}, False),
        ({"wall/stiff_support": True, "wall/edge_fastener_increase": True}, True),
        ({"wall/stiff_support": True, "wall/length_mm": 800}, True),
        ({"wall/stiff_support": True, "wall/length_mm": 3000}, True),
    ],
)
def test_where_the_ultimate_drift_is_required(changes, required):
    assert ("drift_uls" in by_id(run(RACKING, PLAIN, changes)["proofs"])) == required


@pytest.mark.parametrize("kind", [RACKING, DEFORMATION])
def test_an_unknown_anchor_stiffness_never_gives_a_pass(kind):
    unknown = {"wall/hold_down/stiffness_n_per_mm": REMOVE}
    result = run(kind, PLAIN, unknown)
    assert (result["verdict"], "drift_uls" in by_id(result["proofs"])) == ("incomplete", False)
    assert run(kind, PLAIN, unknown | {"drift_limits": {"ultimate": 2000}})["verdict"] == "fail"


def test_a_wall_that_does_not_lift_needs_no_hold_down():
    result = run(RACKING, FRILO, {"wall/hold_down": REMOVE, "actions/2/horizontal_kn": 1})
    assert (result["verdict"], result["results"]["hold_down_force_kn"]) == ("pass", 0)


def test_a_horizontal_joint_adds_two_rows_of_slip():
    plain = run(DEFORMATION, PLAIN)["results"]["parts"]["fastener_slip_mm"]
    jointed = run(DEFORMATION, PLAIN, {"wall/sheathing/0/horizontal_joints": [{"height_mm": 1250, "blocked": True}]})
    assert jointed["results"]["parts"]["fastener_slip_mm"] - plain == approx(5000 * 2 * 100 / (1220 * 835.07), rel=1e-4)


def test_unlike_sides_and_segments_act_in_parallel():
    request = example(DEFORMATION, "door-and-window")
    result = run(DEFORMATION, request)
    found = result["results"]
    assert sum(found["parts"].values()) == approx(1000 * found["horizontal_kn"] / found["stiffness_n_per_mm"])
    assert found["stiffness_n_per_mm"] == approx(sum(step(result, f"K_w{number}") for number in (1, 2, 3)))


def test_a_wall_above_adds_to_stud_forces_and_drift():
    above = {"design_loads/overturning_loads": [{"x_mm": 0, "force_kn": -6}, {"x_mm": 2500, "force_kn": 6}]}
    assert run(RACKING, PLAIN, above)["results"]["hold_down_force_kn"] == approx(16)
    assert run(DEFORMATION, PLAIN, above)["results"]["parts"]["hold_down_mm"] == approx(16000 / 10000)


def test_a_stud_is_wide_enough_for_a_joint_of_staples_from_35_d():
    stapled = {"wall/sheathing/0/fastener": STAPLE}
    assert broken(run(RACKING, PLAIN, stapled | {"wall/frame/stud_width_mm": 54})) == set()
    assert broken(run(RACKING, PLAIN, stapled | {"wall/frame/stud_width_mm": 53})) == {"min_joint_width"}
    one_sheet = {"wall/frame/stud_width_mm": 40, "wall/sheathing/0/sheet_width_mm": 2500}
    assert broken(run(RACKING, PLAIN, stapled | one_sheet)) == set()


JOINT = {"height_mm": 1250, "blocked": True}


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        (
            {"wall/sheathing/0/horizontal_joints": [{"height_mm": 1250}]},
            "/wall/sheathing/0/horizontal_joints/0/blocked",
            "out_of_scope",
        ),
        (
            {"wall/sheathing/0/horizontal_joints": [JOINT, JOINT]},
            "/wall/sheathing/0/horizontal_joints/1",
            "out_of_scope",
        ),
        ({"wall/sheathing/0/sheet_widths_mm": [1250, 1250]}, "/wall/sheathing/0/sheet_width_mm", "conflicting_fields"),
        (
            {"wall/sheathing": [SIDE | {"sheet_width_mm": None, "sheet_widths_mm": [1250]}]},
            "/wall/sheathing/0/sheet_widths_mm",
            "sheets_do_not_fit",
        ),
        ({"wall/openings": [DOOR | {"x_mm": 2000}]}, "/wall/openings/0/width_mm", "outside_wall"),
        ({"wall/openings": [DOOR | {"sill_mm": 900}]}, "/wall/openings/0/height_mm", "outside_wall"),
        ({"wall/openings": [DOOR, DOOR]}, "/wall/openings/1/x_mm", "openings_overlap"),
        (
            {"wall/openings": [DOOR | {"width_mm": 100}], "wall/frame/jamb_stud_width_mm": 120},
            "/wall/openings/0/width_mm",
            "studs_overlap",
        ),
        ({"wall/storey_height_mm": 2400}, "/wall/storey_height_mm", "conflicting_fields"),
        (
            {"design_loads/point_loads": [{"x_mm": 2600, "force_kn": 1}]},
            "/design_loads/point_loads/0/x_mm",
            "outside_wall",
        ),
        (
            {"design_loads/point_loads": [{"x_mm": 1.25, "force_kn": 1}]},
            "/design_loads/point_loads/0/x_mm",
            "out_of_range",
        ),
        ({"actions": [{"category": "wind"}]}, "/actions", "conflicting_fields"),
        (
            {"design_loads/stabilising_line_load_kn_per_m": 4},
            "/design_loads/stabilising_line_load_kn_per_m",
            "conflicting_fields",
        ),
        ({"wall/k_c90": 1.75}, "/wall/k_c90", "out_of_scope"),
        ({"design_loads": REMOVE}, "/actions", "missing"),
    ],
)
def test_refusals(changes, pointer, code):
    assert refusal(RACKING, PLAIN, changes) == (pointer, code)


def test_pressure_and_uplift_in_two_wind_entries_must_not_cancel():
    actions = [{"category": "wind", "line_load_kn_per_m": 2}, {"category": "wind", "line_load_kn_per_m": -2}]
    assert refusal(RACKING, FRILO, {"actions": actions}) == ("/actions/1", "conflicting_fields")


@pytest.mark.parametrize(
    ("sheet", "verdict"),
    [
        ({}, "pass"),
        ({"material": "GKB", "thickness_mm": 12.5}, "incomplete"),
        # 0.9 · 0.3 / 1.2 · 20 = 4.5 kN/m, and the nails carry 0.9 · 698 / 1.3 / 100 = 4.8 kN/m.
        ({"material": "weak"}, "incomplete"),
    ],
)
def test_en_1995_cannot_pass_a_sheet_that_may_fail_before_its_fasteners(sheet, verdict):
    changes = {
        "code": "EN_1995",
        "materials": [{"name": "weak", "based_on": "OSB/3", "f_v_k_mpa": 0.3}],
        "design_loads": {"horizontal_kn": 2, "load_duration": "short"},
        "wall/frame/stud_width_mm": 80,
        "wall/sheathing": [SIDE | sheet],
    }
    assert run(RACKING, PLAIN, changes)["verdict"] == verdict


def test_unusual_heights_are_pointed_out():
    def ids(changes):
        result = run(RACKING, PLAIN, changes)
        return {note["id"] for note in result["not_checked"] + result["assumptions"]}

    assert ids({"wall/height_mm": 700, "wall/storey_height_mm": 2800}) - ids({}) == {"wall_short_of_storey"}
    assert ids({"wall/height_mm": 4000}) - ids({}) == {"unjointed_sheets"}
