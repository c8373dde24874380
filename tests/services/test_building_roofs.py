"""Roofs under wind and snow. Coefficients are read from EN 1991-1-4's tables, and the sums are worked out here."""

import random
from itertools import pairwise
from math import cos, radians, tan

import pytest
from pytest import approx

from tests.houses import (
    RECTANGLE,
    WALL,
    area_loads,
    around,
    bands,
    house,
    on_base,
    point,
    results,
    storey,
    turned,
    wall,
)
from tests.support import REMOVE, by_id, example, refusal, run

GUST = {"gust_pressure_kn_per_m2": 1}
SHAPES = ("monopitch", "duopitch", "hipped")


def roof(shape="duopitch", pitch=30, **fields):
    corners = {"corner": point(0, 0), "opposite_corner": point(10000, 7500)}
    given = {"shape": shape, "ridge_along": "x", "pitch_deg": pitch, "loads": area_loads(permanent=0.5)}
    return {"id": "roof", **corners, **given, "bracing_by_others": True, **fields}


def roofed(*roofs, walls=(), **fields):
    return house(storey([*around(RECTANGLE), *walls]), roofs=list(roofs), **{"wind": GUST} | fields)


def wind_on(found, id, category="wind"):
    return next(load for load in by_id(found["foundation_loads"])[id]["loads"] if load["category"] == category)


def without_sway(found, id, category="permanent"):
    """The attic's sway presses each eave one way as much as it lifts it the other. A surcharge counts half."""
    load = wind_on(found, id, category)
    return (load["max_kn"] + load["min_kn"]) / 2


def wall_coefficients(h, d):
    return 1 + 0.3 * min(max((h / d - 0.25) / 0.75, 0), 1)


def test_a_duopitch_roof_pushes_lifts_and_overturns():
    """e = 2 h = 9.33 m. At 30°: F, G +0.7 and H +0.4 to windward; J −0.5 and I −0.4 to leeward."""
    t = tan(radians(30))
    strip, rest = 0.2 * (2.5 + 3.75 * t), 3.75 - 0.2 * (2.5 + 3.75 * t)
    found = results(roofed(roof()))
    (result,) = found["roofs"]
    assert result["wind_y_kn"] == approx(10 * t * ((0.7 + 0.5) * strip + (0.4 + 0.4) * rest))
    assert result["wind_x_kn"] == approx(wall_coefficients(2.5 + 3.75 * t, 10) * 3.75**2 * t)
    levers = 0.7 * strip**2 / 2 + 0.4 * (3.75**2 - strip**2) / 2 + 0.5 * (3.75**2 - rest**2) / 2 + 0.4 * rest**2 / 2
    assert result["overturning_y_knm"] == approx(10 * t**2 * levers)
    # Along the ridge: F −1.1 over e/4 at each corner, G −1.4, H −0.8 up to e/2, I −0.5, and +0.2 inside; e = 7.5 m.
    assert result["uplift_kn"] == approx(7.5 * (0.75 * (1.1 + 1.4) / 2 + 3 * 0.8 + 6.25 * 0.5 + 10 * 0.2))
    assert [wind_on(found, id)["min_kn"] for id in "02"] == approx([-result["uplift_kn"] / 2] * 2)
    assert without_sway(found, "0") == approx(10.06 + 0.5 * 37.5 / cos(radians(30)))


def test_the_attics_overturning_reaches_the_base():
    """With bands there is no suction, so the eaves take nothing but the couple."""
    rise = 3.75 * tan(radians(45))
    found = results(roofed(roof(pitch=45, knee_wall_mm=1000), wind=bands(1)))
    assert found["roofs"][0]["wind_y_kn"] == approx(10 * (1 + rise))
    assert wind_on(found, "0")["max_kn"] == approx(10 * (1 + rise) ** 2 / 2 / 7.5)


def test_a_monopitch_roof_blown_on_its_gable_is_pulled_towards_its_low_eave():
    found = results(roofed(roof("monopitch", 15)) | {"steps_for": ["1"]})
    actions = {action.get("case"): action for action in found["wall_calculations"][0]["request"]["actions"]}
    across = [action["horizontal_kn"] for case, action in actions.items() if case and "x" in case]
    t, h = tan(radians(15)), 2.5 + 7.5 * tan(radians(15))
    assert across and max(across) < 0
    # On the high side: D on the wall, and F −2.5, G −1.3 and H −0.9 on the slope; e = 2 h.
    slope = 0.2 * h * (2.5 * h + 1.3 * (10 - h)) + 0.9 * 10 * (7.5 - 0.2 * h)
    windward = 0.7 + 0.1 * (h / 7.5 - 0.25) / 0.75
    assert found["roofs"][0]["wind_y_kn"] == approx(windward * 10 * 7.5 * t + slope * t)


def test_an_overhang_adds_the_pressure_of_the_wall_beneath_it():
    """A flat roof, with e = 5 m: F −1.8, G −1.2, H −0.7 and I −0.6, over 11 × 8.5 m, with D and E beneath."""
    found = results(roofed(roof("flat", 0, overhang_mm=500)))
    top = 0.5 * (2.5 * 1.8 + 8.5 * 1.2) + 2 * 11 * 0.7 + 6 * 11 * 0.6
    beneath = 0.2 * 75 + 0.5 * 11 * ((0.7 + 0.1 / 9) - (0.3 + 0.2 / 9))
    assert found["roofs"][0]["uplift_kn"] == approx(top + beneath)
    assert by_id(found["balance"])["wind"]["at_base_kn"] == approx(-top - beneath)


@pytest.mark.parametrize(("code", "inner"), [("DIN_EN_1995", 0.6), ("EN_1995", 0.2)])
def test_a_top_floor_under_no_roof_is_a_flat_roof(code, inner):
    rows = by_id(results(roofed(code=code, snow={"s_k_kn_per_m2": 1.5}))["balance"])
    assert rows["wind"]["at_base_kn"] == approx(-(0.5 * (2.5 * 1.8 + 7.5 * 1.2) + 20 * 0.7 + 50 * inner + 75 * 0.2))
    assert rows["snow"]["at_base_kn"] == approx(0.8 * 1.5 * 75)


def test_purlins_take_the_rafters_between_the_eaves():
    found = results(roofed(roof(purlins_on=["spine"], pitch=60), walls=[wall("spine", (0, 3750), (10000, 3750))]))
    assert [without_sway(found, id) - 10.06 for id in ("0", "spine", "2")] == approx([18.75, 37.5, 18.75])


def test_a_purlin_takes_the_wind_square_to_the_rafters():
    """Along the ridge at 45°: F −1.1, G −1.4, H −0.9, I −0.5 and +0.2 inside; e = 7.5 m. Half lies on the purlin."""
    found = results(roofed(roof(purlins_on=["spine"], pitch=45), walls=[wall("spine", (0, 3750), (10000, 3750))]))
    edge = 0.75 * 3.75 * (1.1 / 4 + 1.4 * 3 / 4)
    vertical = edge + 3.75 * (3 * 0.9 + 6.25 * 0.5 + 10 * 0.2)
    assert wind_on(found, "spine")["min_kn"] == approx(-vertical / cos(radians(45)) ** 2)


def test_a_flat_roofs_overhang_keeps_its_lever():
    flat = roof("flat", 0, overhang_mm=1500, loads=area_loads(imposed_h=1))
    request = roofed(flat, walls=[wall("spine", (0, 2500), (10000, 2500))], wind=bands(0))
    # Between the strips of the gable walls, the eave takes 4² / (2 · 2.5) m of roof.
    assert without_sway(results(request), "0", "imposed_h") == approx(9.375 * 4**2 / 5, rel=0.005)


@pytest.mark.parametrize(("shape", "pitch"), [("hipped", 30), ("hipped", 3), ("duopitch", 3)])
def test_zones_that_end_on_a_cells_edge_or_lie_on_both_slopes(shape, pitch):
    corners = [(0, 0), (12500, 0), (12500, 8750), (0, 8750)]
    attic = roof(shape, pitch, opposite_corner=point(12500, 8750), overhang_mm=600)
    found = results(
        house(storey(around(corners)), corners=corners, roofs=[attic], wind={"zone": 2, "terrain": "inland"})
    )
    assert [row["at_base_kn"] for row in found["balance"]] == approx([row["applied_kn"] for row in found["balance"]])


@pytest.mark.parametrize("shape", SHAPES)
def test_a_roofs_forces_are_continuous_in_its_pitch(shape):
    names = ("wind_x_kn", "wind_y_kn", "uplift_kn")
    for row in (15, 30, 45, 60):
        near = [results(roofed(roof(shape, row + step)))["roofs"][0] for step in (-0.01, 0.01)]
        for before, after in pairwise(near):
            assert [after[name] for name in names] == approx([before[name] for name in names], rel=0.005)


@pytest.mark.parametrize("seed", range(9))
def test_the_balance_closes_and_turning_changes_nothing_with_roofs_beams_and_cores(seed):
    draw = random.Random(seed)
    attic = roof(
        SHAPES[seed % 3], draw.randint(8, 40), knee_wall_mm=draw.choice([0, 800]), overhang_mm=draw.choice([0, 600])
    )
    if seed % 2:
        attic |= {"bracing_by_others": False, "wall_build_up": "w", "slope_build_up": "f"}
    ends = {"start": point(0, 3750), "end": point(10000, 3750)}
    beam = {"id": "beam", **ends, "material": "GL24h", "width_mm": 160, "depth_mm": 600}
    line = {"start": point(5000, 0), "end": point(5000, 2500), "self_weight_kn_per_m": 10}
    core = {"id": "core", **line, "stiffness_n_per_mm": 2e4, "design_resistance_kn": 200}
    request = house(
        storey(around(RECTANGLE), {"permanent": 1}, beams=[beam], other_bracing=[core]),
        roofs=[attic | {"purlins_on": ["beam"] * draw.randint(0, 1)}],
        wind=GUST,
        snow={"s_k_kn_per_m2": 1},
        distribution=draw.choice(["simple_spans", "rigid"]),
    )
    found, other = results(request), results(turned(request, draw.choice([25, 90, 200, 290])))
    assert [row["at_base_kn"] for row in found["balance"]] == approx([row["applied_kn"] for row in found["balance"]])
    assert [w["utilisation"] for w in other["walls"]] == approx([w["utilisation"] for w in found["walls"]], rel=1e-3)


def test_gables_take_the_slopes_force_and_the_slopes_span_between_them():
    built = roof(pitch=45, knee_wall_mm=1000, wall_build_up="w", slope_build_up="f", bracing_by_others=False)
    built["loads"] = area_loads(permanent=0)
    answer = run("building", roofed(built, wind=bands(1), wall_build_ups=[WALL | {"self_weight_kn_per_m": 0}]))
    walls, bays = by_id(answer["results"]["walls"]), by_id(answer["results"]["floor_bays"])
    assert walls["roof/gable_1"]["f_v_ed_kn"] == approx(1.5 * 47.5 / 2)
    assert walls["roof/knee_1"]["f_v_ed_kn"] == approx(1.5 * (7.5 + 3.75**2) / 2)
    assert bays["roof/y/slopes"]["shear_flow_kn_per_m"] >= 1.5 * 47.5 / 2 / 2 / 3.75


def test_an_attic_needs_build_ups_or_a_handover():
    answer = run("building", roofed(roof()), {"roofs/0/bracing_by_others": REMOVE})
    assert (answer["verdict"], "roof" in by_id(answer["not_checked"])) == ("incomplete", True)
    found = run("building", roofed(roof()))
    row = by_id(found["results"]["handovers"])["roof/y/bracing"]
    assert found["verdict"] == "pass"
    assert row["force_kn"] == approx(
        1.5 * found["results"]["roofs"][0]["wind_y_kn"] + 1.35 * 37.5 / cos(radians(30)) / 70
    )
    assert "no_snow" in by_id(found["warnings"])


@pytest.mark.parametrize(
    ("zone", "altitude", "s_k"),
    [("2", 200, 0.85), ("1", 400, 0.65), ("1a", 400, 0.81), ("2", 285, 0.85), ("2a", 285, 1.06), ("3", 255, 1.10)],
)
def test_published_snow_loads(zone, altitude, s_k):
    request = roofed(roof(pitch=35), wind=GUST | {"altitude_m": altitude}, snow={"zone": zone})
    assert results(request)["roofs"][0]["snow_kn_per_m2"] == approx(s_k * 2 / 3, abs=0.005)
    assert results(request, {"roofs/0/snow_guards": True})["roofs"][0]["snow_kn_per_m2"] == approx(s_k * 0.8, abs=0.005)


@pytest.mark.parametrize(
    ("velocity", "terrain", "z", "printed"),
    [(24, "III", 22, 0.81), (24 * 0.8**0.5, "I", 22, 0.939), (26, "IV", 9, 0.497)],
)
def test_published_gust_pressures_of_the_en_profile(velocity, terrain, z, printed):
    wind = {"basic_velocity_m_per_s": velocity, "terrain_category": terrain, "reference_height_mm": 1000 * z}
    assert results(roofed(wind=wind))["gust_pressure_kn_per_m2"] == approx(printed, abs=5e-4)


def test_the_published_duopitch_roof_of_35_degrees():
    """Printed for rafters at 0.65 m under 0.65 kN/m²: H 0.20, I −0.14 and J −0.18 kN/m; e = 6 m."""
    corners = [(0, 0), (6000, 0), (6000, 7500), (0, 7500)]
    attic = roof(pitch=35, opposite_corner=point(6000, 7500))
    wind = {"zone": 2, "terrain": "inland", "reference_height_mm": 8000}
    steps = by_symbol(run("building", house(storey(around(corners)), corners=corners, roofs=[attic], wind=wind)))
    assert (steps["e_R1_y"], steps["A_J_R1_y"]) == approx((6000, 600 * 6000))
    assert [0.65**2 * steps[f"c_pe_{zone}_R1_y"] for zone in "HIJ"] == approx([0.20, -0.14, -0.18], abs=0.005)


def by_symbol(answer):
    return {step["symbol"]: step["value"] for step in answer["steps"]}


def test_snow_hangs_over_an_eave():
    """Printed: 0.043 kN/m for s = 0.57 kN/m²."""
    found = results(roofed(roof(pitch=35, overhang_mm=500), snow={"s_k_kn_per_m2": 0.85}))
    assert 2 * (without_sway(found, "0", "snow") - 0.85 * 2 / 3 * 11 * 4.25) / 11 == approx(0.043, abs=5e-4)


def test_snow_drifts_against_a_higher_storey():
    """μ_w = 10 / (2 · 2.5) = 2 at the wall, falling to 0.8 over 5 m."""
    half = [(0, 0), (5000, 0), (5000, 7500), (0, 7500)]
    lower = storey([*around(RECTANGLE), wall("cross", (5000, 0), (5000, 7500))])
    upper = storey(around(half, "u"), outline=[point(*corner) for corner in half])
    found = results(house(lower, upper, snow={"s_k_kn_per_m2": 1}))
    assert by_id(found["balance"])["snow"]["at_base_kn"] == approx(0.8 * 75)
    assert sum(on_base(found, id, "snow") for id in ("0", "1", "2", "3", "cross")) == approx(60 + 1.2 * 5 / 2 * 7.5)


def test_the_family_house_gives_no_load_by_hand():
    request = example("building", "family-house")
    assert not any(
        "loads" in wall or "face_pressure_kn_per_m2" in wall for s in request["storeys"] for wall in s["walls"]
    )
    found = results(request)
    assert (found["transfers"], {member["kind"] for member in found["members"]}) == ([], {"lintel", "beam", "post"})


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"roofs/0/storey": "attic"}, "/roofs/0/storey", "unknown_id"),
        ({"roofs/0/opposite_corner/x_mm": 12000}, "/roofs/0/corner", "outside_outline"),
        ({"roofs/0/opposite_corner/y_mm": 7.5}, "/roofs/0/opposite_corner", "out_of_range"),
        ({"roofs/0/ridge_along": REMOVE}, "/roofs/0/ridge_along", "missing"),
        ({"roofs/0/shape": "hipped", "roofs/0/ridge_along": "y"}, "/roofs/0/ridge_along", "conflicting_fields"),
        ({"roofs/0/shape": "flat"}, "/roofs/0/pitch_deg", "conflicting_fields"),
        ({"roofs/0/purlins_on": ["1"]}, "/roofs/0/purlins_on/0", "conflicting_fields"),
        ({"roofs/0/wall_build_up": "w"}, "/roofs/0/bracing_by_others", "conflicting_fields"),
        ({"snow": {"zone": "2"}}, "/wind/altitude_m", "missing"),
        ({"snow": {}}, "/snow/zone", "missing"),
    ],
)
def test_refusals(changes, pointer, code):
    assert refusal("building", roofed(roof()), changes) == (pointer, code)
