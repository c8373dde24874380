"""Buildings that bring a report the parts which the examples lack."""

from tests.houses import RECTANGLE, WALL, area_loads, around, house, point, storey, turned, wall

U_PLAN = [(0, 0), (15000, 0), (15000, 12500), (10000, 12500), (10000, 5000), (5000, 5000), (5000, 12500), (0, 12500)]
LOADS = {"permanent": 1, "imposed_a": 2}
GLULAM = {"material": "GL24h", "width_mm": 160, "depth_mm": 360}
WINDOW = {"x_mm": 2500, "width_mm": 1250, "sill_mm": 900, "height_mm": 1200}
CORE = {"id": "core", "start": point(2500, 1250), "end": point(2500, 5000), "thickness_mm": 200}
OWN_ANCHOR = {"name": "HD 340", "stiffness_n_per_mm": 12000, "design_resistance_kn": 33}


def roof(id, shape, corner, opposite, pitch, **fields):
    corners = {"corner": point(*corner), "opposite_corner": point(*opposite)}
    return {"id": id, "shape": shape, **corners, "pitch_deg": pitch, "loads": area_loads(permanent=0.6), **fields}


def hole(corner, opposite):
    return {"corner": point(*corner), "opposite_corner": point(*opposite)}


_south, *_others = around(RECTANGLE, "g")
HOUSES = {
    "turned, with a core and a hipped roof": turned(
        house(
            storey(
                [
                    _south | {"openings": [WINDOW], "lintels": [GLULAM | {"opening": 0}], "hold_down": OWN_ANCHOR},
                    *_others,
                    wall("carrier", (5000, 0), (5000, 2500), bracing=False),
                    wall("partition", (7500, 0), (7500, 2500), load_bearing=False),
                    wall("stub", (5000, 7000), (5000, 7500)),
                ],
                LOADS,
                {"openings": [hole((625, 5500), (1875, 6750)), hole((7500, 4000), (8750, 6000))]},
                other_bracing=[CORE | {"stiffness_n_per_mm": 20000, "design_resistance_kn": 80}],
                beams=[{"id": "girder", "start": point(5000, 2500), "end": point(5000, 5000), **GLULAM}],
                posts=[{"id": "column", "at": point(5000, 5000), **GLULAM}],
            ),
            distribution="rigid",
            base_height_mm=1200,
            wind={"basic_velocity_m_per_s": 26, "terrain_category": "II", "eccentricity_ratio": 0.1},
            snow={"s_k_kn_per_m2": 1.1},
            roofs=[roof("hip", "hipped", (0, 0), (10000, 7500), 30, overhang_mm=600, bracing_by_others=True)],
        ),
        20,
    ),
    "wings under two roofs": house(
        storey([*around(U_PLAN), wall("bar", (0, 2500), (5000, 2500))], LOADS),
        corners=U_PLAN,
        wind={"gust_pressure_kn_per_m2": 0.8},
        snow={"s_k_kn_per_m2": 0.9},
        roofs=[
            roof("west", "monopitch", (5000, 0), (0, 12500), 15, ridge_along="y", knee_wall_mm=800, overhang_mm=400)
            | {"slope_build_up": "f", "wall_build_up": "w"},
            roof("east", "flat", (10000, 0), (15000, 12500), 0),
        ],
    ),
    "incomplete": house(
        storey(
            [
                *around(RECTANGLE, "g"),
                wall("left", (0, 3750), (2500, 3750)),
                wall("right", (7500, 3750), (10000, 3750)),
            ],
            LOADS,
            {"opening": hole((3750, 2500), (6250, 5000)), "added_wind_x_kn_per_m": 0.5},
        ),
        storey([*around(RECTANGLE, "u"), wall("afloat", (8750, 0), (8750, 2500))], LOADS, {"build_up": None}),
        wind={
            "pressure_bands": [
                {"up_to_mm": 3000, "pressure_kn_per_m2": 0.3},
                {"up_to_mm": 9000, "pressure_kn_per_m2": 0.4, "pressure_y_kn_per_m2": 0.35},
            ]
        },
        roofs=[roof("top", "duopitch", (0, 0), (10000, 7500), 20, ridge_along="x", bracing_by_others=True)],
        wall_build_ups=[WALL | {"frame": WALL["frame"] | {"stud_width_mm": 120}, "hold_down": None}],
        project={"name": "Haus Müller", "number": "2026-041", "position": "A1", "author": "K. Zimmer"}
        | {"date": "12.03.2026", "first_page": 41},
    ),
}
