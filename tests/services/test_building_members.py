"""Lintels, beams, posts and other bracing. Expected values are worked out here."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.houses import RECTANGLE, WALL, around, bands, house, on_base, point, results, storey, wall
from tests.support import by_id, eta, refusal, run

GLULAM = {"material": "GL24h", "width_mm": 160, "depth_mm": 360}
LINTEL = {"material": "C24", "width_mm": 120, "depth_mm": 200}
WINDOW = {"x_mm": 2500, "width_mm": 2500, "sill_mm": 900, "height_mm": 1200}
LIGHT = WALL | {"self_weight_kn_per_m": 0}


def beam(id, start, end):
    return {"id": id, "start": point(*start), "end": point(*end), **GLULAM}


def post(id, at):
    return {"id": id, "at": point(*at), "material": "C24", "width_mm": 120, "depth_mm": 160}


def core(id, start, end, **fields):
    return {
        "id": id,
        "start": point(*start),
        "end": point(*end),
        "stiffness_n_per_mm": 1e5,
        "design_resistance_kn": 40,
    } | fields


def with_window(lintel, *upper, **fields):
    walls = around(RECTANGLE)
    walls[0] |= {"openings": [WINDOW]} | ({"lintels": [lintel | {"opening": 0}]} if lintel else {})
    return house(storey(walls, {"imposed_a": 2}), *upper, wall_build_ups=[LIGHT], **fields)


def test_a_lintel_in_bending_shear_and_bearing():
    answer, q = run("building", with_window(LINTEL)), 1.5 * 2 * 3.75
    strength = 0.8 / 1.3
    assert eta(answer, "beam_bending") == approx(q * 2500**2 / 8 / (120 * 200**2 / 6) / (24 * strength))
    assert eta(answer, "beam_shear") == approx(1.5 * q * 1250 / (0.5 * 120 * 200) / (4 * strength))
    assert eta(answer, "beam_bearing") == approx(q * 1250 / (120 * 90) / (2.5 * strength))
    assert eta(run("building", with_window(LINTEL, code="EN_1995")), "beam_shear") == approx(
        eta(answer, "beam_shear") / 0.67 / 2
    )


def test_an_opening_without_a_lintel_is_handed_over_with_its_forces():
    row = by_id(results(with_window(None))["handovers"])["0/lintel/1"]
    assert (row["start"], row["end"]) == (point(2500, 0), point(5000, 0))
    assert (row["shear_kn"], row["moment_knm"]) == approx((11.25 * 1.25, 11.25 * 2.5**2 / 8))


def test_a_lintel_closes_the_transfer_of_a_pier_and_adds_its_sag_to_the_drift():
    upper = storey([wall("pier", (0, 0), (3750, 0)), *around(RECTANGLE, "u")[1:]])
    assert [transfer["id"] for transfer in results(with_window(None, upper))["transfers"]] == ["pier"]
    stiff, soft = (results(with_window(LINTEL | {"depth_mm": depth}, upper)) for depth in (400, 200))
    assert soft["transfers"] == []
    rocking = abs(by_id(soft["walls"])["pier"]["wind_x_kn"]) * 1000 * 2500 / 3750

    def sag(h):
        bending, shear = 11000 * 120 * h**3 / 12, 690 * 120 * h / 1.2
        by_floor = 0.7 * 7.5 * (5 * 2500**4 / 384 / bending + 2500**2 / 8 / shear)
        return by_floor + 1.05 * rocking * (2500**3 / 48 / bending + 2500 / 4 / shear)

    drifts = [by_id(found["walls"])["pier"]["drift_mm"] for found in (stiff, soft)]
    assert drifts[1] - drifts[0] >= (sag(200) - sag(400)) / 1.05 * 2500 / 3750
    assert by_id(soft["handovers"])["0/lintel/1"]["force_kn"] == approx(1.5 * rocking / 2000, rel=0.05)


def hall(**more):
    beams = [beam("a", (0, 3750), (5000, 3750)), beam("b", (5000, 3750), (10000, 3750))]
    return storey(around(RECTANGLE), {"imposed_a": 2}, beams=beams, posts=[post("p", (5000, 3750))]) | more


def test_beams_take_the_joists_and_a_post_takes_the_beams():
    answer = run("building", house(hall(), wind=bands(0)))
    load = 2 * 3.75 * 2 * (5 - 0.3125) * (5 + 0.3125) / 10
    weight = 9.81e-9 * 420 * (160 * 360 * 5000 + 120 * 160 * 2500) / 1000
    assert [on_base(answer["results"], "p", category) for category in ("imposed_a", "permanent")] == approx(
        [load, weight]
    )
    slenderness = 2500 * sqrt(12) / (pi * 120) * sqrt(21 / 7400)
    k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness**2)
    resistance = 120 * 160 * 0.8 * 21 / 1.3 / (k + sqrt(k**2 - slenderness**2))
    assert eta(answer, "free_post_buckling") == approx(1000 * (1.35 * weight + 1.5 * load) / resistance)
    assert all(row["at_base_kn"] == approx(row["applied_kn"]) for row in answer["results"]["balance"])


def test_a_wall_on_a_beam_is_no_transfer_and_its_overturning_lifts_the_post():
    upper = storey([*around(RECTANGLE, "u"), wall("inner", (2500, 3750), (5000, 3750))])
    found = results(house(hall(), upper, wall_build_ups=[LIGHT]))
    couple = by_id(found["walls"])["inner"]["wind_x_kn"] * 2.5
    assert found["transfers"] == []
    assert on_base(found, "p", "wind") == approx(couple / 5)


def test_a_post_on_nothing_is_a_transfer():
    answer = run("building", house(storey(around(RECTANGLE, "g")), hall(), wind=bands(0)))
    assert [transfer["id"] for transfer in answer["results"]["transfers"]] == ["p"]
    assert answer["verdict"] != "pass"


@pytest.mark.parametrize("distribution", ["simple_spans", "rigid"])
def test_other_bracing_takes_its_share_and_is_proved_against_its_resistance(distribution):
    cores = [core("west", (0, 0), (0, 7500)), core("east", (10000, 0), (10000, 7500), self_weight_kn_per_m=0)]
    request = house(
        storey(around(RECTANGLE)[::2], other_bracing=cores), wall_build_ups=[LIGHT], distribution=distribution
    )
    answer = run("building", request)
    assert eta(answer, "other_bracing") == approx(1.5 * 6.25 / 40)
    assert by_id(answer["results"]["members"])["west"]["drift_mm"] == approx(6250 / 1e5)
    assert by_id(answer["results"]["handovers"])["west/foundation"]["moment_knm"] == approx(1.5 * 6.25 * 2.5)
    assert run("building", request, {"storeys/0/other_bracing/0/design_resistance_kn": 9})["verdict"] == "fail"


def test_a_cellar_lifts_the_house_into_the_wind():
    wind = {
        "pressure_bands": [{"up_to_mm": 3000, "pressure_kn_per_m2": 1}, {"up_to_mm": 9000, "pressure_kn_per_m2": 2}]
    }
    level = results(house(storey(around(RECTANGLE)), wind=wind, base_height_mm=1500))["levels"][1]
    assert (level["height_mm"], level["wind_x_kn_per_m"]) == approx((4000, 0.25 + 2))


def test_a_lintel_bears_on_no_more_than_its_jamb():
    assert eta(run("building", with_window(LINTEL | {"bearing_length_mm": 200})), "beam_bearing") == approx(
        1.5 * 7.5 * 1250 / (120 * 90) / (2.5 * 0.8 / 1.3)
    )


def test_a_stud_3_mm_inside_a_jamb_hardly_loads_the_lintel():
    def bearing(x):
        upper = storey(
            [around(RECTANGLE, "u")[0] | {"openings": [WINDOW | {"x_mm": x}]}, *around(RECTANGLE, "u")[1:]],
            {"imposed_a": 2},
        )
        return eta(run("building", with_window(LINTEL, upper)), "beam_bearing")

    assert bearing(2503) == approx(bearing(2500), rel=0.1)


def test_beams_need_the_floor_taken_down():
    loaded = {"storeys/0/walls/0/loads": [{"category": "imposed_a", "line_load_kn_per_m": 15}]}
    assert run("building", house(hall(), wind=bands(0)), loaded)["verdict"] == "incomplete"


def test_a_load_off_a_posts_axis_bends_it():
    centred, off = (run("building", house(hall(posts=[post("p", (5000, y))]), wind=bands(0))) for y in (3750, 3780))
    stress = by_id(centred["proofs"])["free_post_buckling"]["demand"]["value"]
    added = 6 * stress * 30 / 120 / (0.8 * 24 / 1.3)
    assert eta(off, "free_post_buckling") == approx(eta(centred, "free_post_buckling") + added)


RING = [beam("a", (0, 2000), (6000, 2000)), beam("b", (6000, 0), (6000, 5000))]
RING += [beam("c", (10000, 5000), (4000, 5000)), beam("d", (4000, 7500), (4000, 2000))]


@pytest.mark.parametrize(
    ("request_", "pointer", "code"),
    [
        (house(hall(posts=[])), "/storeys/0/beams/0/end", "unsupported"),
        (house(hall(beams=[beam("long", (0, 3750), (10000, 3750))])), "/storeys/0/beams/0", "unsupported"),
        (house(hall(beams=[beam("air", (10145, 0), (10145, 7500))])), "/storeys/0/beams/0/start", "unsupported"),
        (house(hall(posts=[post("p", (5000, 3750)), post("q", (5000, 3750))])), "/storeys/0/posts/1", "walls_overlap"),
        (house(hall(beams=RING, posts=[])), "/storeys/0/beams/0", "unsupported"),
        (
            house(hall(posts=[post("p", (5000, 3750)), post("q", (20000, 0))])),
            "/storeys/0/posts/1/at",
            "outside_outline",
        ),
        (with_window(LINTEL | {"depth_mm": 500}), "/storeys/0/walls/0/lintels/0", "outside_wall"),
        (with_window(LINTEL | {"material": "OSB/3"}), "/storeys/0/walls/0/lintels/0/material", "wrong_material_kind"),
    ],
)
def test_refusals(request_, pointer, code):
    assert refusal("building", request_) == (pointer, code)


def test_a_beam_over_an_opening_takes_another_beam_before_the_lintel_does():
    def forces(*beams):
        request = with_window(LINTEL)
        request["storeys"][0] |= {"beams": [beam("flush", (2500, 0), (5000, 0)), *beams]}
        return {id: member["force_kn"] for id, member in by_id(results(request)["members"]).items()}

    alone, crossed = forces(), forces(beam("cross", (3750, 0), (3750, 7500)))
    assert crossed["0/lintel/1"] == approx(alone["0/lintel/1"])
    assert crossed["flush"] > alone["flush"]


def test_a_foundation_moment_has_the_sign_of_its_load():
    """10 kN stand 2.5 m from the start of a wall of 10 m. It takes half of their sway, at a height of 2.5 m."""
    sway = 10 / 70 / 2 * 2.5
    walls = around(RECTANGLE)
    walls[0]["loads"] = [{"category": "imposed_a", "point_loads": [{"x_mm": 2500, "force_kn": 10}]}]
    loads = by_id(results(house(storey(walls)))["foundation_loads"])["0"]["loads"]
    imposed = next(load for load in loads if load["category"] == "imposed_a")
    assert (imposed["min_moment_knm"], imposed["max_moment_knm"]) == approx((-25 - sway, -25 + sway))


def test_an_assumption_about_a_few_walls_names_them():
    walls = [*around(RECTANGLE), wall("idle", (5000, 0), (5000, 7500), bracing=False)]
    assumed = by_id(run("building", house(storey(walls, {"permanent": 1})))["assumptions"])
    assert assumed["not_bracing"]["message"].endswith("[idle]")
    assert "[" not in assumed["buckling_length"]["message"]
