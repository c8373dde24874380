"""Expected values are counted by hand."""

from math import ceil, cos, radians

from pytest import approx

from tests.houses import point
from tests.support import STAPLE, by_id, example, run

HOUSE = example("building", "two-storey")
SHEETS = {"material": "OSB/3", "thickness_mm": 15, "fastener": STAPLE, "spacing_mm": 100, "sheet_width_mm": 1250}
NAIL = {"type": "nail", "d_mm": 2.8, "length_mm": 65}
CORNERS = [point(0, 0), point(5000, 0), point(5000, 5000), point(0, 5000)]
WINDOW = {"x_mm": 1250, "width_mm": 1250, "sill_mm": 900, "height_mm": 1200}
BOX = HOUSE | {
    "outline": CORNERS,
    "storeys": [
        {
            "id": "only",
            "height_mm": 2750,
            "floor": HOUSE["storeys"][1]["floor"],
            "walls": [
                {"id": f"w{n}", "build_up": "outer", "start": CORNERS[n - 1], "end": CORNERS[n], "height_mm": 2500}
                for n in range(4)
            ],
        }
    ],
}
FLOOR = {"material": "OSB/3", "thickness_mm": 22, "fastener": NAIL, "spacing_mm": 100}
PLAIN = {
    "wall_build_ups/0/sheathing": [SHEETS],
    "floor_build_ups/0/sheathing": [FLOOR | {"sheet_width_mm": 1250, "sheet_length_mm": 2500}],
    "floor_build_ups/0/free_edges": True,
}


def counted(changes):
    return run("building", BOX, PLAIN | changes)["results"]["quantities"]


def test_a_box_of_whole_sheets():
    found = counted({})
    # The sheets reach the far faces of the 80 mm end studs.
    assert found["sheets"] == [
        {"material": "OSB/3", "thickness_mm": 15, "area_m2": approx(4 * 5.08 * 2.5), "count": 16},
        {"material": "OSB/3", "thickness_mm": 22, "area_m2": approx(25), "count": 8},
    ]
    # A wall's sheet: 7.5 m of edge at 100 mm, and one stud at 200 mm.
    # The floor: 4 lines of sheet ends, 2 rims and, since its edges are free, 6 inner joists, all at 100 mm.
    assert found["fasteners"] == [
        {"type": "staple", "d_mm": 1.53, "length_mm": 50, "count": 16 * (75 + 12.5)},
        {"type": "nail", "shank": "smooth", "d_mm": 2.8, "length_mm": 65, "count": 12 * 50},
    ]


def test_a_window_turns_one_sheet_into_two_pieces():
    found = counted({"storeys/0/walls/0/openings": [WINDOW]})
    assert (found["sheets"][0]["count"], found["sheets"][0]["area_m2"]) == (17, approx(4 * 5.08 * 2.5 - 1.5))
    pieces = (4 * 1250 + 2 * (900 + 400)) / 100 + (900 + 400) / 200
    assert found["fasteners"][0]["count"] == ceil(15 * 87.5 + pieces)


def test_a_partition_and_a_second_layer_count_too():
    partition = {"id": "p", "build_up": "outer", "start": point(2500, 0), "end": point(2500, 2500), "height_mm": 2500}
    found = counted(
        {
            "storeys/0/walls": [*BOX["storeys"][0]["walls"], partition | {"load_bearing": False}],
            "wall_build_ups/0/sheathing/0/second_layer": {"material": "GKB", "thickness_mm": 12.5},
        }
    )
    area = approx((4 * 5.08 + 2.58) * 2.5)
    assert [(row["material"], row["area_m2"], row["count"]) for row in found["sheets"][:2]] == [
        ("GKB", area, 18),
        ("OSB/3", area, 18),
    ]
    assert found["fasteners"][0]["count"] == 18 * 87.5


def test_the_family_house_has_its_slopes_and_every_hold_down():
    results = run("building", example("building", "family-house"))["results"]
    areas = {row["thickness_mm"]: row["area_m2"] for row in results["quantities"]["sheets"]}
    assert areas[18] == approx(10.2 * 8.95 / cos(radians(38)))
    assert areas[22] == approx(2 * 10.2 * 8.95 + 3.75 * 5.2 - 1.875 * 2.75)
    rows, walls = results["quantities"]["hold_downs"], by_id(results["walls"])
    assert sum(row["count"] for row in rows) == sum(len(wall["hold_downs"]) for wall in walls.values())
    inner = next(row for row in rows if (row["storey"], row["type"]) == ("ground", "inner"))
    assert inner["force_kn"] == max(walls[id]["hold_down_force_kn"] for id in ("g-spine", "g-hall"))
    assert [row["type"] for row in rows if "roof" in row] == ["attic"]
