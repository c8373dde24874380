"""What must hold for any wall."""

from itertools import product

from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from services.proof.refusal import Refusal
from tests.support import NAIL, STAPLE, by_id, changed, eta, example, run

RACKING = "wall-racking"
FRILO = example(RACKING)
SHEETS = [("OSB/3", 12), ("OSB/3", 22), ("P5", 16), ("fermacell", 12.5), ("GKB", 12.5), ("F20/10 E40/20", 15)]
# ψ0, and the k_mod of solid timber
VARIABLE = {
    "imposed_a": (0.7, 0.8),
    "imposed_e": (1.0, 0.7),
    "imposed_h": (0, 0.9),
    "snow": (0.5, 0.9),
    "wind": (0.6, 1.0),
}


@st.composite
def sides(draw):
    material, thickness = draw(st.sampled_from(SHEETS))
    return {
        "material": material,
        "thickness_mm": thickness,
        "fastener": draw(st.sampled_from([NAIL, STAPLE])),
        "spacing_mm": draw(st.integers(50, 150)),
        "sheet_width_mm": draw(st.sampled_from([1250, 1875, 2500])),
    }


@st.composite
def openings(draw, length):
    x = draw(st.integers(100, length - 600))
    return [
        {
            "x_mm": x,
            "width_mm": draw(st.integers(200, length - x - 100)),
            "sill_mm": draw(st.sampled_from([0, 800])),
            "height_mm": 1200,
        }
    ]


@st.composite
def walls(draw, like_sides=False, with_openings=True):
    length, first = draw(st.integers(1300, 9000)), draw(sides())
    points = st.lists(
        st.fixed_dictionaries({"x_mm": st.integers(20, length), "force_kn": st.integers(0, 20)}), max_size=2
    )
    categories = draw(st.lists(st.sampled_from(list(VARIABLE)[:-1]), unique=True, max_size=3))
    actions = [
        {
            "category": category,
            "line_load_kn_per_m": draw(st.integers(0, 15)),
            "point_loads": draw(points),
            "braced_vertical_kn": draw(st.integers(0, 200)),
        }
        for category in ("permanent", *categories)
    ]
    wind = {
        "category": "wind",
        "horizontal_kn": draw(st.integers(0, 30)),
        "face_pressure_kn_per_m2": draw(st.sampled_from([0, 0.9])),
    }
    changes = {
        "code": draw(st.sampled_from(["DIN_EN_1995", "EN_1995", "DIN_1052"])),
        "actions": [wind, *actions],
        "wall/length_mm": length,
        "wall/height_mm": draw(st.integers(2200, 2750)),
        "wall/sheathing": draw(st.sampled_from([[first], [first, first if like_sides else draw(sides())]])),
        "wall/openings": draw(st.one_of(st.just([]), openings(length))) if with_openings else [],
    }
    return changed(FRILO, changes)


def solve(request, changes=None, kind=RACKING):
    try:
        return run(kind, request, changes)
    except Refusal as refusal:
        assume(refusal.faults[0]["code"] != "no_sheet_counts")
        raise


@given(walls(), st.floats(1, 3), st.sampled_from([RACKING, "wall-deformation"]))
def test_more_wind_never_lowers_a_utilisation(wall, factor, kind):
    wind = {name: value * factor for name, value in wall["actions"][0].items() if name != "category"}
    calm, stormy = solve(wall, kind=kind), solve(wall, {"actions/0": wall["actions"][0] | wind}, kind)
    for proof in calm["proofs"]:
        assert eta(stormy, proof["id"]) >= proof["utilisation"] - 1e-12


def _wind_resistance(wall, changes):
    loads = {"actions": None, "design_loads": {"load_duration": "short"}}
    return solve(wall, loads | changes)["results"]["f_v_rd_kn"]


@given(walls(like_sides=True), st.floats(0.4, 1))
def test_closer_fasteners_never_lower_the_resistance(wall, factor):
    closer = [side | {"spacing_mm": side["spacing_mm"] * factor} for side in wall["wall"]["sheathing"]]
    assert _wind_resistance(wall, {"wall/sheathing": closer}) >= _wind_resistance(wall, {}) - 1e-9


@given(walls(like_sides=True, with_openings=False), st.data())
def test_an_opening_never_raises_the_resistance(wall, data):
    opening = data.draw(openings(wall["wall"]["length_mm"]))
    assert _wind_resistance(wall, {"wall/openings": opening}) <= _wind_resistance(wall, {}) + 1e-9


@given(walls(), sides(), st.sampled_from([RACKING, "wall-deformation"]))
def test_swapping_the_sides_changes_nothing(wall, other, kind):
    first = wall["wall"]["sheathing"][0]
    one, swapped = (solve(wall, {"wall/sheathing": pair}, kind) for pair in ([first, other], [other, first]))
    assert one["verdict"] == swapped["verdict"]
    assert [proof["utilisation"] for proof in one["proofs"]] == approx(
        [proof["utilisation"] for proof in swapped["proofs"]]
    )


@given(walls())
def test_stud_forces_balance_the_applied_load(wall):
    action, length = wall["actions"][1], wall["wall"]["length_mm"]
    loads = {
        "load_duration": "short",
        "horizontal_kn": 7,
        "line_load_kn_per_m": action["line_load_kn_per_m"],
        "point_loads": action["point_loads"],
    }
    studs = solve(wall, {"actions": None, "design_loads": loads})["results"]["studs"]
    applied = action["line_load_kn_per_m"] * (length + 80) / 1000 + sum(
        load["force_kn"] for load in action["point_loads"]
    )
    assert sum(stud["force_kn"] for stud in studs) == approx(applied, abs=1e-9)
    studs = solve(wall, {"actions": None, "design_loads": loads | {"line_load_kn_per_m": 0}})["results"]["studs"]
    moment = sum(stud["force_kn"] * stud["x_mm"] for stud in studs) - sum(
        p["force_kn"] * p["x_mm"] for p in action["point_loads"]
    )
    assert abs(moment) == approx(7 * 2750)


def _every_combination(actions):
    """EN 1990 (6.10) by enumeration: the factor of each action, and the k_mod of timber."""
    variable = [action["category"] for action in actions if action["category"] != "permanent"]
    for gamma_g, leader in product((1.35, 1.0), (None, *variable)):
        for present in product((False, True), repeat=len(variable) if leader else 0):
            factors = {name: 1.5 * VARIABLE[name][0] for name, there in zip(variable, present, strict=False) if there}
            factors |= {leader: 1.5} if leader else {}
            yield (
                factors | {"permanent": gamma_g},
                max([0.6] + [VARIABLE[name][1] for name in factors if factors[name]]),
            )


@settings(max_examples=20)
@given(walls())
def test_the_search_finds_what_enumerating_all_combinations_finds(wall):
    wall = changed(
        wall, {"code": "DIN_EN_1995", "wall/sheathing": wall["wall"]["sheathing"][:1], "wall/self_weight_kn_per_m": 0}
    )
    found, length = solve(wall), wall["wall"]["length_mm"]
    durations = {0.6: "permanent", 0.7: "long", 0.8: "medium", 0.9: "short", 1.0: "short_instantaneous"}
    worst = dict.fromkeys(("racking", "sole_plate_bearing", "stud_buckling"), 0)
    for factors, k_mod in {(tuple(factors.items()), k_mod) for factors, k_mod in _every_combination(wall["actions"])}:
        factored = [(dict(factors).get(action["category"], 0), action) for action in wall["actions"]]

        def total(name, factored=factored):
            return sum(factor * action.get(name, 0) for factor, action in factored)

        points = [
            p | {"force_kn": factor * p["force_kn"]}
            for factor, action in factored
            for p in action.get("point_loads", [])
        ]
        vertical = total("line_load_kn_per_m") * (length + 80) / 1000 + sum(point["force_kn"] for point in points)
        loads = {
            "load_duration": durations[k_mod],
            "horizontal_kn": total("horizontal_kn") + vertical / 200 + total("braced_vertical_kn") / 70,
            "line_load_kn_per_m": total("line_load_kn_per_m"),
            "face_pressure_kn_per_m2": total("face_pressure_kn_per_m2"),
            "point_loads": points,
        }
        proofs = by_id(solve(wall, {"actions": None, "design_loads": loads})["proofs"])
        worst = {name: max(value, proofs[name]["utilisation"]) for name, value in worst.items()}
    assert {name: eta(found, name) for name in worst} == approx(worst)
