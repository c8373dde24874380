"""Wind cases, tilt, walls that do not brace, and a wall's properties. Expected values are worked out here."""

import pytest
from pytest import approx

from schemas.wall import WallRequest
from services.wall.check import analyse_racking
from services.wall.properties import wall_properties
from tests.support import NAIL, by_id, catalogue, changed, eta, refusal, run, step

RACKING, DEFORMATION = "wall-racking", "wall-deformation"
# h/l = 1, so an end stud takes the horizontal force itself. Its tributary width is 312.5 + 30 mm.
WALL = {
    "code": "DIN_EN_1995",
    "service_class": 1,
    "own_sway": False,
    "actions": [{"category": "permanent"}],
    "wall": {
        "length_mm": 2500,
        "height_mm": 2500,
        "storey_height_mm": 2500,
        "self_weight_kn_per_m": 0,
        "frame": {
            "material": "C24",
            "depth_mm": 160,
            "stud_width_mm": 60,
            "plate_thickness_mm": 60,
            "stud_spacing_mm": 625,
        },
        "sheathing": [
            {"material": "OSB/3", "thickness_mm": 15, "fastener": NAIL, "spacing_mm": 75, "sheet_width_mm": 1250}
        ],
        "hold_down": {"stiffness_n_per_mm": 10000, "design_resistance_kn": 40},
    },
}
LOOSE = changed(WALL, {"wall/bracing": False})


def points(*pairs):
    return [{"x_mm": x, "force_kn": force} for x, force in pairs]


def wind(case=None, force=0, **more):
    return {"category": "wind", "case": case, "horizontal_kn": force} | more


def studs(result, name):
    return [stud[name] for stud in result["results"]["studs"]]


def test_a_named_case_acts_one_way_and_sway_both_ways():
    sway = {"category": "permanent", "braced_vertical_kn": 70}
    result = run(RACKING, WALL, {"actions": [sway, wind("west", -4)]})
    assert result["results"]["f_v_ed_kn"] == approx(6 + 1.35)
    assert studs(result, "hold_down_force_kn") == approx([1.35, 0, 0, 0, 7.35])
    assert studs(result, "max_compression_kn") == approx([7.35, 0, 0, 0, 1.35])
    assert by_id(result["proofs"])["hold_down"]["demand"]["value"] == approx(7350)
    assert step(result, "N_d", "sole_plate_bearing") == approx(7350)


def test_each_proof_takes_its_own_case_whole():
    cases = [wind("shear {0}", 6), wind("lift 1.5", 2, point_loads=points((0, -7))), wind("lift 1.5", -1)]
    result = run(RACKING, WALL, {"actions": cases})
    proofs = by_id(result["proofs"])
    assert result["results"]["f_v_ed_kn"] == approx(9)
    assert proofs["hold_down"]["demand"]["value"] == approx(1500 * (2 - 1 + 7))
    assert "1.5 W1 “shear {0}”" in proofs["racking"]["combination"]
    assert "1.5 W2 “lift 1.5”" in proofs["hold_down"]["combination"]
    assert "W1" not in proofs["hold_down"]["combination"]


@pytest.mark.parametrize("kind", [RACKING, DEFORMATION])
def test_two_mirrored_cases_are_wind_both_ways(kind):
    weight = {"category": "permanent", "line_load_kn_per_m": 5, "braced_vertical_kn": 100}
    both = wind(None, 5, overturning_loads=points((0, -3), (2500, 3)), face_pressure_kn_per_m2=0.8)
    named = [
        wind(name, 5 * s, point_loads=points((0, -3 * s), (2500, 3 * s)), face_pressure_kn_per_m2=0.8)
        for name, s in (("a", 1), ("b", -1))
    ]
    first, second = (run(kind, WALL, {"actions": [weight, *winds], "own_sway": True}) for winds in ([both], named))
    assert [p["utilisation"] for p in second["proofs"]] == approx([p["utilisation"] for p in first["proofs"]])


@pytest.mark.parametrize(
    ("loads", "couple"),
    [([(0, -3), (2500, -3)], 0), ([(0, -5), (2500, -3)], 2), ([(0, 4), (2500, -1)], 4), ([(1875, 8)], 2)],
)
def test_a_cases_point_loads_rock_the_pier(loads, couple):
    result = run(DEFORMATION, WALL, {"actions": [wind("a", 5, point_loads=points(*loads))]})
    assert result["results"]["parts"]["hold_down_mm"] == approx((5 + couple) * 1000 / 10000)


def test_the_drift_takes_the_case_that_drifts_most_not_the_largest_forces():
    cases = [wind("push", 5), wind("rock", 0, point_loads=points((0, -6), (2500, 6)))]
    for kind, proof in ((DEFORMATION, "drift_inst"), (RACKING, "drift_uls")):
        alone = [eta(run(kind, WALL, {"actions": [case]}), proof) for case in cases]
        assert alone[0] > alone[1]
        assert eta(run(kind, WALL, {"actions": cases}), proof) == approx(alone[0])


@pytest.mark.parametrize(
    ("actions", "fault"),
    [
        ([{"category": "snow", "case": "a"}], ("/actions/0/case", "out_of_scope")),
        ([wind("a"), wind()], ("/actions/1/case", "missing")),
        ([wind("a", overturning_loads=points((0, 1)))], ("/actions/0/overturning_loads", "conflicting_fields")),
        (
            [wind(compression_only_loads=points((0, -1)))],
            ("/actions/0/compression_only_loads/0/force_kn", "out_of_range"),
        ),
    ],
)
def test_refused_actions(actions, fault):
    assert refusal(RACKING, WALL, {"actions": actions}) == fault


def test_compression_only_loads_neither_hold_down_nor_sway():
    extra = {"category": "permanent", "compression_only_loads": points((0, 10), (2500, 10))}
    result = run(RACKING, WALL, {"actions": [extra, wind(None, 4)], "own_sway": True})
    assert result["results"]["f_v_ed_kn"] == approx(6)
    assert by_id(result["proofs"])["hold_down"]["demand"]["value"] == approx(6000)
    assert result["results"]["end_stud_compression_kn"] == approx(13.5 + 6)
    assert step(result, "N_d", "stud_buckling") == approx(13500), "13.5 / 0.6 is more than 19.5 / 1.0"


def test_tilt_adds_to_all_three_drifts():
    tilted = [
        {"category": "permanent", "base_tilt": {"anchors_mm_per_m": 0.2, "timber_mm_per_m": 0.1}},
        wind(None, 4, base_tilt={"anchors_mm_per_m": 1, "timber_mm_per_m": 0.4}),
    ]
    level, result = (run(DEFORMATION, WALL, {"actions": actions}) for actions in ([wind(None, 4)], tilted))
    more = {name: result["results"][name] - level["results"][name] for name in ("w_inst_mm", "w_fin_mm", "w_uls_mm")}
    assert result["results"]["w_tilt_mm"] == approx(1.7 * 2.5) == more["w_inst_mm"]
    assert more["w_fin_mm"] == approx((1.7 + 0.6 * 0.3) * 2.5)
    anchors, timber = (1.35 + 0.6) * 0.2 + 1.5 * 1, (1.35 + 0.6) * 0.1 + 1.5 * 0.4
    assert more["w_uls_mm"] == approx((anchors * 1.3 * 1.5 + timber * 1.3) * 2.5)
    assert "rigid_support" in by_id(level["assumptions"]).keys() - by_id(result["assumptions"]).keys()
    assert eta(run(RACKING, WALL, {"actions": tilted, "wall/stiff_support": True}), "drift_uls") == eta(
        result, "drift_uls"
    )


def test_a_wall_that_does_not_brace_is_proved_for_its_vertical_load():
    unfit = {"spacing_mm": 200, "sheet_width_mm": 400, "horizontal_joints": [{"height_mm": 1000}]}
    changes = {f"wall/sheathing/0/{name}": value for name, value in unfit.items()}
    changes |= {
        "own_sway": True,
        "actions": [{"category": "permanent", "line_load_kn_per_m": 10}, wind("a", line_load_kn_per_m=-8)],
    }
    result = run(RACKING, LOOSE, changes)
    assert (result["verdict"], result["detailing"]) == ("pass", [])
    assert set(by_id(result["proofs"])) == {"sole_plate_bearing", "stud_buckling", "hold_down", "stud_tension"}
    assert eta(result, "sole_plate_bearing") == approx(13.5 * 625 / (120 * 160) / (1.2 * 0.6 * 2.5 / 1.3))
    assert result["results"]["hold_down_force_kn"] == approx((12 - 9) * 0.625)
    assert run(DEFORMATION, LOOSE, changes)["proofs"] == []
    request = WallRequest.model_validate(changed(LOOSE, changes))
    assert analyse_racking(request, catalogue(), in_service=True).drift == 0


@pytest.mark.parametrize("name", ["horizontal_kn", "braced_vertical_kn"])
def test_a_wall_that_does_not_brace_takes_no_force(name):
    assert refusal(RACKING, LOOSE, {f"actions/0/{name}": 1}) == (f"/actions/0/{name}", "conflicting_fields")


def test_a_very_short_wall_is_one_post():
    loads = {"category": "permanent", "line_load_kn_per_m": 10, "point_loads": points((0, 1), (50, 2))}
    result = run(RACKING, LOOSE, {"wall/length_mm": 50, "actions": [loads]})
    assert studs(result, "width_mm") == [50]
    assert step(result, "sigma_c_90_d", "sole_plate_bearing") == approx(1.35 * (10 * 110 + 3000) / (50 * 160))
    assert "post_buckling" in by_id(result["proofs"])
    assert refusal(RACKING, WALL, {"wall/length_mm": 299}) == ("/wall/length_mm", "out_of_range")


def test_properties_need_no_loads_and_agree_with_the_routes():
    door = {"wall/length_mm": 5000, "wall/openings": [{"x_mm": 1250, "width_mm": 1250, "height_mm": 2000}]}
    request = changed(WALL, door | {"wall/self_weight_kn_per_m": None, "actions": [wind(None, 5)]})
    wall, loose = (
        wall_properties(WallRequest.model_validate(changed(request, {"wall/bracing": bracing})), catalogue())
        for bracing in (True, False)
    )
    assert wall.positions == [0, 625, 1250, 2500, 3125, 3750, 4375, 5000]
    assert sum(wall.tributaries) == 5060
    assert [(pier.left, pier.right, pier.share) for pier in wall.piers] == [
        (0, 2, approx(1 / 3)),
        (3, 7, approx(2 / 3)),
    ]
    assert wall.per_unit_force == approx([-2 / 3, 0, 2 / 3, -2 / 3, 0, 0, 0, 2 / 3])
    assert wall.plate_springs[:2] == approx([370 * 90 * 160 / 60, 370 * 120 * 160 / 60])
    assert wall.stud_springs[0] == approx(11000 * 60 * 160 / 2380)
    assert wall.resistance == approx(1000 * run(RACKING, request)["results"]["f_v_rd_kn"])
    assert wall.stiffness == approx(run(DEFORMATION, request)["results"]["stiffness_n_per_mm"])
    assert wall.stiffness == approx(sum(pier.stiffness for pier in wall.piers))
    assert (loose.resistance, loose.stiffness, loose.piers) == (0, 0, [])
    assert loose.self_weight == approx(wall.self_weight)
    unbraced = run(RACKING, request, {"wall/bracing": False, "actions/0/horizontal_kn": 0})
    assert unbraced["results"]["self_weight_kn_per_m"] == approx(wall.self_weight)
