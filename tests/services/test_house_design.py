"""The sizing of a house. What it returns is judged by /building, by separate arithmetic and by trying every choice."""

import copy
import json
from functools import cache
from itertools import product

import pytest

from tests.houses import FLOOR, FRAME, NAIL, RECTANGLE, WALL, around, bands, house, random_house, storey, wall
from tests.support import REMOVE, by_id, example, refusal, run, run_example

ANCHORS = [
    {"name": "light", "design_resistance_kn": 8, "stiffness_n_per_mm": 8000, "price": 30},
    {"name": "heavy", "design_resistance_kn": 40, "stiffness_n_per_mm": 20000, "price": 90},
]
STOCK = {
    "sheets": [{"material": "OSB/3", "thickness_mm": 15, "sheet_width_mm": 1250, "price_per_m2": 10}],
    "fasteners": [NAIL | {"price_per_1000": 100}],
    "spacings_mm": [150, 75],
    "sides": [1],
    "end_stud_widths_mm": [60],
    "timber_price_per_m3": 500,
    "floor_decks": [FLOOR | {"name": "deck", "price_per_m2": 20}],
    "lintels": [{"material": "GL24h", "width_mm": 160, "depth_mm": 240, "price_per_m": 40}],
    "hold_downs": ANCHORS,
}


def to_size(building, **fields):
    """The walls of the build-up "w" become open to choose."""
    frame = {"name": "w", "frame": FRAME, "self_weight_kn_per_m": 1}
    return copy.deepcopy({**building, "wall_build_ups": [], "frames": [frame], **fields})


def box(pressure=1, **fields):
    return to_size(house(storey(around(RECTANGLE), {"permanent": 1}), wind=bands(pressure)), stock=STOCK, **fields)


def posted_back(answer):
    return run("building", json.loads(json.dumps(answer["results"]["request"])))


def walls_of(answer):
    return by_id([wall for storey in answer["results"]["request"]["storeys"] for wall in storey["walls"]])


def hold_downs(results):
    return sum(len(wall["hold_downs"]) for wall in results["walls"])


@cache
def sized(name):
    return run_example("building-design", name)


@pytest.mark.parametrize("name", ["two-storey", "family-house"])
def test_a_sized_example_passes_when_it_is_posted_back(name):
    answer = sized(name)
    again = posted_back(answer)
    assert answer["verdict"] == again["verdict"] == "pass"
    assert again["utilisation"] == answer["utilisation"]
    assert again["results"]["quantities"] == answer["results"]["building"]["quantities"]
    assert len(answer["results"]["request"]["wall_build_ups"]) <= 3
    assert answer["results"]["obstacles"] == []
    assert "not proven to be the best" in by_id(answer["assumptions"])["search"]["message"]
    assert "hold_downs" in by_id(answer["warnings"])["placeholder_stock"]["message"]


def test_the_sized_two_storey_house_needs_at_most_half_the_hold_downs():
    guessed, results = example("building", "two-storey"), sized("two-storey")["results"]

    def geometry(request):
        return [(w["start"], w["end"], w.get("openings")) for s in request["storeys"] for w in s["walls"]]

    assert geometry(example("building-design", "two-storey")) == geometry(guessed)
    assert results["hold_down_count"] == sum(row["count"] for row in results["building"]["quantities"]["hold_downs"])
    assert results["hold_down_count"] <= min(16, hold_downs(run("building", guessed)["results"]) / 2)


def test_the_cost_is_the_quantities_times_the_prices():
    answer = run("building-design", box(shear_fields=False), {"storeys/0/floor/build_up": REMOVE})
    results = answer["results"]
    cost, quantities = results["cost"], results["building"]["quantities"]
    prices = {anchor["name"]: anchor["price"] for anchor in ANCHORS}
    # Four walls, each sheathed over its end studs, and eight end studs of 60 × 160 × 2500 mm.
    assert cost["sheets"] == pytest.approx(10 * 2.5 * (35 + 4 * 0.06))
    assert cost["timber"] == pytest.approx(500 * 8 * 0.06 * 0.16 * 2.5)
    assert cost["floor_decks"] == pytest.approx(20 * 75)
    assert cost["hold_downs"] == sum(row["count"] * prices[row["type"]] for row in quantities["hold_downs"])
    assert cost["total"] == pytest.approx(sum(cost[name] for name in cost if name not in ("total", "placeholders")))
    assert cost["placeholders"] == []
    assert "placeholder_stock" not in by_id(answer["warnings"])


def _ways(length):
    fields = ([], [0], [length], [0, length])
    methods = [{}, *({"racking_method": "shear_fields", "hold_down_positions_mm": at} for at in fields)]
    for spacing, anchor, method in product(STOCK["spacings_mm"], ANCHORS, methods):
        yield {"build_up": str(spacing), "hold_down": {k: v for k, v in anchor.items() if k != "price"}, **method}


def _price(results):
    """Of what differs between the choices, from the building's quantities alone."""
    quantities, prices = results["quantities"], {anchor["name"]: anchor["price"] for anchor in ANCHORS}
    nails = sum(row["count"] for row in quantities["fasteners"])
    return nails / 10 + sum(row["count"] * prices[row["type"]] for row in quantities["hold_downs"])


@pytest.mark.parametrize("pressure", [2.4, 4])
def test_a_small_house_is_within_two_per_cent_of_the_cheapest_of_all(pressure):
    """Opposite walls are alike, and each is alone in its line. So the two pairs are chosen apart, each of 20 ways."""
    sheet = {"material": "OSB/3", "thickness_mm": 15, "sheet_width_mm": 1250, "fastener": NAIL}
    build_ups = [WALL | {"name": str(s), "sheathing": [sheet | {"spacing_mm": s}]} for s in STOCK["spacings_mm"]]

    def built(long, short):
        walls = [placed | (long, short)[n % 2] for n, placed in enumerate(around(RECTANGLE))]
        return run("building", house(storey(walls, {"permanent": 1}), wind=bands(pressure), wall_build_ups=build_ups))

    def cheapest(pairs):
        passing = [(_price(a["results"]), pair) for pair in pairs if (a := built(*pair))["verdict"] == "pass"]
        return min(passing, key=lambda entry: entry[0])

    safe = {
        "build_up": "75",
        "hold_down": next(way for way in _ways(0) if way["hold_down"]["name"] == "heavy")["hold_down"],
    }
    _, (long, _) = cheapest((way, safe) for way in _ways(10000))
    least, _ = cheapest((long, way) for way in _ways(7500))
    results = run("building-design", box(pressure))["results"]
    assert -1e-6 <= _price(results["building"]) - least <= 0.02 * results["cost"]["total"]


def test_shear_fields_can_be_ruled_out_for_the_house_or_for_one_wall():
    free, ruled_out = run("building-design", box()), run("building-design", box(shear_fields=False))
    assert "shear_fields" not in json.dumps(ruled_out["results"]["request"])
    assert free["results"]["hold_down_count"] < ruled_out["results"]["hold_down_count"]
    assert free["results"]["cost"]["total"] < ruled_out["results"]["cost"]["total"]
    pinned = walls_of(run("building-design", box(), {"storeys/0/walls/1/racking_method": "method_a"}))
    assert (pinned["1"]["racking_method"], pinned["3"]["racking_method"]) == ("method_a", "shear_fields")


def test_what_the_caller_has_fixed_stays():
    request = box(wall_build_ups=[WALL | {"name": "given"}])
    walls = request["storeys"][0]["walls"]
    walls[0]["build_up"] = "given"
    walls[1]["hold_down"] = {"name": "own", "design_resistance_kn": 33, "stiffness_n_per_mm": 9000}
    walls[2] |= {"racking_method": "shear_fields", "hold_down_positions_mm": [0, 5000, 10000]}
    walls.append(wall("idle", (5000, 0), (5000, 7500), bracing=False))
    answer = run("building-design", request)
    found = walls_of(answer)
    assert answer["verdict"] == "pass"
    assert found["0"] == walls[0]
    assert found["1"]["hold_down"] == walls[1]["hold_down"]
    assert found["2"]["hold_down_positions_mm"] == [0, 5000, 10000]
    assert found["idle"]["bracing"] is False
    assert answer["results"]["request"]["storeys"][0]["floor"]["build_up"] == "f"


def test_the_limit_of_build_ups_holds_and_costs_money():
    few, more = (run("building-design", box(4, most_build_ups=most, shear_fields=False)) for most in (1, 2))
    assert [len(answer["results"]["request"]["wall_build_ups"]) for answer in (few, more)] == [1, 2]
    assert few["results"]["cost"]["total"] > more["results"]["cost"]["total"]


def test_prices_decide():
    dear = [anchor | {"price": 100 - anchor["price"]} for anchor in ANCHORS]
    usual, turned = (run("building-design", box(shear_fields=False), {"stock/hold_downs": a}) for a in (ANCHORS, dear))
    types = [{row["type"] for row in a["results"]["building"]["quantities"]["hold_downs"]} for a in (usual, turned)]
    assert types == [{"light"}, {"heavy"}]


def test_a_stock_of_gypsum_stays_on_method_a():
    stock = {"sheets": [{"material": "GKB", "thickness_mm": 15, "price_per_m2": 5}]}
    answer = run("building-design", box(0.5), {"stock": stock})
    assert answer["verdict"] == posted_back(answer)["verdict"] == "pass"
    assert "shear_fields" not in json.dumps(answer["results"]["request"])


@pytest.mark.parametrize(("seed", "shape"), [(6, "rectangle"), (3, "U"), (7, "T")])
def test_a_random_house_meets_its_target_when_it_is_posted_back(seed, shape):
    request = to_size(random_house(seed, shape), target_utilisation=0.9)
    for level in request["storeys"]:
        del level["floor"]["build_up"]
    answer = run("building-design", request)
    again = posted_back(answer)
    assert answer["verdict"] == again["verdict"] == "pass"
    assert again["utilisation"] <= 0.9


def test_the_remedy_for_a_short_line_cures_it():
    def request(length):
        walls = around(RECTANGLE)
        walls[1]["openings"] = [{"x_mm": length, "width_mm": 7500 - length - 625, "height_mm": 2100}]
        lintel = {"material": "GL24h", "width_mm": 160, "depth_mm": 360, "price_per_m": 60}
        stock = STOCK | {"lintels": [lintel], "end_stud_widths_mm": [240], "spacings_mm": [150]}
        return to_size(house(storey(walls, {"permanent": 1}), wind=bands(1.6)), stock=stock, shear_fields=False)

    answer = run("building-design", request(1250))
    obstacle = answer["results"]["obstacles"][0]
    assert answer["verdict"] == posted_back(answer)["verdict"] == "fail"
    assert obstacle["member"] == "1"
    assert "None of the" in by_id(answer["assumptions"])["search"]["message"]
    more = int(obstacle["remedy"].split(" mm more")[0].split()[-1])
    assert run("building-design", request(1250 + 1250 * -(-more // 1250)))["verdict"] == "pass"


def test_a_house_that_misses_only_its_target_is_no_pass():
    answer = run("building-design", box(2.4, target_utilisation=0.2))
    assert posted_back(answer)["verdict"] == "pass"
    assert answer["verdict"] == "fail"
    assert all(obstacle["utilisation"] > 0.2 for obstacle in answer["results"]["obstacles"])


def test_what_no_stock_can_cure_leaves_the_house_incomplete():
    loads = [{"category": "permanent", "line_load_kn_per_m": 1}]
    answer = run("building-design", box(), {"storeys/0/walls/0/loads": loads})
    assert answer["verdict"] == posted_back(answer)["verdict"] == "incomplete"
    assert answer["results"]["obstacles"]


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"stock/sheets/0/material": "straw"}, "/stock/sheets/0/material", "unknown_material"),
        ({"stock/lintels/0/material": "straw"}, "/stock/lintels/0/material", "unknown_material"),
        ({"stock/floor_decks/0/chord/material": "straw"}, "/stock/floor_decks/0/chord/material", "unknown_material"),
        ({"frames/0/frame/material": "straw"}, "/frames/0/frame/material", "unknown_material"),
        ({"stock/floor_decks/0/name": "f"}, "/stock/floor_decks/0/name", "duplicate_name"),
        ({"wall_build_ups": [WALL]}, "/frames/0/name", "duplicate_name"),
        ({"stock/hold_downs/1/name": "light"}, "/stock/hold_downs/1/name", "duplicate_name"),
        ({"storeys/0/walls/0/build_up": "other"}, "/storeys/0/walls/0/build_up", "unknown_build_up"),
        (
            {"shear_fields": False, "storeys/0/walls/2/racking_method": "shear_fields"},
            "/storeys/0/walls/2/racking_method",
            "conflicting_fields",
        ),
    ],
)
def test_a_fault_is_named_where_the_caller_wrote_it(changes, pointer, code):
    assert refusal("building-design", box(), changes) == (pointer, code)


def test_a_wall_that_does_not_brace_is_held_against_roof_suction():
    walls = [*around(RECTANGLE), wall("idle", (0, 3750), (10000, 3750), bracing=False)]
    request = to_size(house(storey(walls, {"permanent": 0.1}), wind={"zone": 2, "terrain": "inland"}), stock=STOCK)
    answer = run("building-design", request)
    assert answer["verdict"] == posted_back(answer)["verdict"] == "pass"
    # Each of its 17 studs lifts.
    assert len(by_id(answer["results"]["building"]["walls"])["idle"]["hold_downs"]) == 10000 / 625 + 1


def test_hold_downs_of_a_fixed_type_are_saved_too():
    own = {"design_resistance_kn": 8, "stiffness_n_per_mm": 8000}
    # The end walls' own weight holds 0.9 · 7.5² / 2 = 25 kNm against 1.5 · 6.25 · 2.5 = 23 kNm, and a strip of
    # floor holds the sway. The side walls carry the joists. Method A would anchor the end walls.
    answer = run("building-design", box(), {"frames/0/hold_down": own, "stock/spacings_mm": [150, 100]})
    assert (answer["verdict"], answer["results"]["hold_down_count"]) == ("pass", 0)


@pytest.mark.parametrize("given", [{"hold_down_positions_mm": [0, 3750]}, {"blocking": [{"height_mm": 900}]}])
def test_given_places_bind_a_wall_to_shear_fields_and_keep_it_bracing(given):
    request = box()
    request["storeys"][0]["walls"].append(wall("inner", (5000, 0), (5000, 3750), **given))
    answer = run("building-design", request)
    found = walls_of(answer)["inner"]
    assert (answer["verdict"], found["racking_method"]) == ("pass", "shear_fields")
    if "hold_down_positions_mm" in given:
        anchors = by_id(answer["results"]["building"]["walls"])["inner"]["hold_downs"]
        assert [anchor["along_mm"] for anchor in anchors] == [0, 3750]


@pytest.mark.parametrize(
    ("head", "depth", "warning"),
    [(2200, 240, None), (2300, 120, None), (2370, 120, "lintel_in_top_plate"), (2400, None, "no_lintel_fits")],
)
def test_a_lintel_fits_under_the_top_plate_or_the_answer_says_so(head, depth, warning):
    """The plate lies from 2440 to 2500 mm."""
    lintels = [
        {"material": "C24", "width_mm": 160, "depth_mm": h, "price_per_m": price}
        for h, price in ((240, 10), (180, 20), (120, 30))
    ]
    door = [{"x_mm": 1250, "width_mm": 1250, "height_mm": head}]
    answer = run(
        "building-design", box(shear_fields=False), {"stock/lintels": lintels, "storeys/0/walls/0/openings": door}
    )
    assert [lintel["depth_mm"] for lintel in walls_of(answer)["0"].get("lintels", [])] == [depth] * bool(depth)
    assert {note["id"] for note in answer["warnings"] if "lintel" in note["id"]} == {warning} - {None}


@pytest.mark.parametrize(("x", "width"), [(1500, 120), (600, 60)])
def test_a_small_hole_limits_the_end_studs_only_where_it_cuts_a_stud(x, width):
    vent = [{"x_mm": x, "width_mm": 100, "sill_mm": 2000, "height_mm": 100}]
    changes = {"storeys/0/walls/0/openings": vent, "stock/end_stud_widths_mm": [120]}
    answer = run("building-design", box(shear_fields=False), changes)
    assert {b["frame"]["end_stud_width_mm"] for b in answer["results"]["request"]["wall_build_ups"]} == {width}


def test_the_remedy_for_a_wall_that_tips_over_is_to_hold_it_down():
    # 1.5 · 15 kN · 2.5 m = 56 kNm, against 0.9 · 1.4 kN/m · 7.5² / 2 = 35 kNm.
    answer = run("building-design", box(2.4), {"storeys/0/walls/1/hold_down_positions_mm": []})
    assert answer["verdict"] == "fail"
    assert {obstacle["id"] for obstacle in answer["results"]["obstacles"]} == {"field_equilibrium", "racking"}
    assert all("more hold-downs" in obstacle["remedy"] for obstacle in answer["results"]["obstacles"])
    assert (
        run("building-design", box(2.4), {"storeys/0/walls/1/hold_down_positions_mm": [0, 7500]})["verdict"] == "pass"
    )


def test_a_cheap_hold_down_that_is_too_soft_does_not_make_the_house_dear():
    """The house that was found without it can still be built."""
    soft = {"name": "soft", "design_resistance_kn": 100, "stiffness_n_per_mm": 200, "price": 20}
    levels = [storey(around(RECTANGLE, prefix), {"permanent": 0.5}) for prefix in "gu"]
    request = to_size(house(*levels, wind=bands(1.6)), stock=STOCK | {"spacings_mm": [150, 75, 40], "sides": [1, 2]})
    without, offered = (
        run("building-design", request, {"stock/hold_downs": [ANCHORS[1], *more]}) for more in ([], [soft])
    )
    assert without["verdict"] == offered["verdict"] == "pass"
    assert offered["results"]["cost"]["total"] <= 1.05 * without["results"]["cost"]["total"]


def test_hold_downs_that_are_barely_strong_enough_still_lead_to_shear_fields():
    barely = [ANCHORS[0], ANCHORS[1] | {"design_resistance_kn": 32.1, "stiffness_n_per_mm": 8000}]
    changes = {"wind": {"zone": 4, "terrain": "coast"}, "stock": {"hold_downs": barely}}
    answer = run("building-design", example("building-design", "two-storey"), changes)
    assert answer["verdict"] == "pass"
    # Method A anchors both ends of the house's 24 piers.
    assert answer["results"]["hold_down_count"] < 48


def test_only_the_walls_under_one_that_drifts_too_far_go_back_to_method_a():
    """The upper walls are soft. As shear fields, the south and north walls under them would tilt them too far."""
    corners = [(0, 0), (5000, 0), (5000, 5000), (0, 5000)]
    lines = {"south": (0, 1), "north": (3, 2), "west": (0, 3), "east": (1, 2)}

    def level(prefix, width, **fields):
        window = {"x_mm": 1250, "width_mm": width, "sill_mm": 900, "height_mm": 1250}
        walls = [
            wall(prefix + name, corners[start], corners[end], height_mm=2550, openings=[window], **fields)
            for name, (start, end) in lines.items()
        ]
        return storey(walls, {"permanent": 0.6}, height_mm=2800)

    soft = {"racking_method": "method_a", "hold_down": {"stiffness_n_per_mm": 2500, "design_resistance_kn": 15}}
    wind = {"zone": 1, "terrain": "inland", "altitude_m": 120}
    building = house(level("", 1250), level("upper-", 2500, **soft), corners=corners, wind=wind)
    stock = STOCK | {
        "fasteners": [{"type": "staple", "d_mm": 1.53, "length_mm": 50, "crown_angle_deg": 45, "price_per_1000": 20}],
        "spacings_mm": [100],
        "end_stud_widths_mm": [80],
        "hold_downs": [{"name": "h", "design_resistance_kn": 25, "stiffness_n_per_mm": 8000, "price": 40}],
    }
    changes = {"frames/0/self_weight_kn_per_m": 1.3, "drift_limits": {"instantaneous": 299}}
    answer = run("building-design", to_size(building, stock=stock), changes)
    fields = {id for id, each in walls_of(answer).items() if each.get("racking_method") == "shear_fields"}
    assert (answer["verdict"], fields) == ("pass", {"west", "east"})
