"""Small houses for the tests of buildings, and random ones."""

import copy
import random
from itertools import pairwise
from math import cos, radians, sin

from tests.support import by_id, run

NAIL = {"type": "nail", "shank": "smooth", "d_mm": 2.8, "length_mm": 65}
SHEET = {"material": "OSB/3", "thickness_mm": 15, "fastener": NAIL, "spacing_mm": 50, "sheet_width_mm": 1250}
FRAME = {"material": "C24", "depth_mm": 160, "stud_width_mm": 60, "plate_thickness_mm": 60, "stud_spacing_mm": 625}
ANCHOR = {"stiffness_n_per_mm": 10000, "design_resistance_kn": 60}
WALL = {"name": "w", "frame": FRAME, "sheathing": [SHEET], "self_weight_kn_per_m": 1, "hold_down": ANCHOR}
FLOOR = {
    "name": "f",
    "joists": {"material": "C24", "width_mm": 80, "depth_mm": 220, "spacing_mm": 625},
    "chord": {"material": "C24", "width_mm": 60, "depth_mm": 220},
    "free_edges": False,
    "depth_rule": "full",
    "sheathing": [SHEET | {"thickness_mm": 22, "sheet_length_mm": 2500}],
}
RECTANGLE = [(0, 0), (10000, 0), (10000, 7500), (0, 7500)]


def point(x, y):
    return {"x_mm": x, "y_mm": y}


def wall(id, start, end, **fields):
    return {"id": id, "build_up": "w", "start": point(*start), "end": point(*end), **fields}


def area_loads(**loads):
    return [{"category": category, "load_kn_per_m2": load} for category, load in loads.items()]


def bands(pressure):
    return {"pressure_bands": [{"up_to_mm": 30000, "pressure_kn_per_m2": pressure}]}


def around(corners, prefix=""):
    """A wall along each edge, named by its number. In a rectangle: south, east, north, west."""
    return [wall(f"{prefix}{n}", a, b) for n, (a, b) in enumerate(pairwise([*corners, corners[0]]))]


def storey(walls, loads=None, floor=None, **fields):
    on_top = {"build_up": "f", "joists_along": "y", "loads": area_loads(**loads or {"permanent": 0}), **(floor or {})}
    return {"height_mm": 2500, "walls": walls, "floor": on_top, **fields}


def house(*storeys, corners=RECTANGLE, **fields):
    """Storeys of 2.5 m, walls of 1 kN/m and 1 kN/m² of wind."""
    return copy.deepcopy(
        {
            "code": "DIN_EN_1995",
            "service_class": 1,
            "outline": [point(*corner) for corner in corners],
            "wind": bands(1),
            "wall_build_ups": [WALL],
            "floor_build_ups": [FLOOR],
            "storeys": list(storeys),
            **fields,
        }
    )


def results(request, changes=None):
    return run("building", request, changes)["results"]


def on_base(found, id, category="permanent"):
    """The largest vertical load that a member puts on the base."""
    return next(load for load in by_id(found["foundation_loads"])[id]["loads"] if load["category"] == category)[
        "max_kn"
    ]


def moved(node, move):
    if isinstance(node, list):
        return [moved(child, move) for child in node]
    if not isinstance(node, dict):
        return node
    return point(*move(node["x_mm"], node["y_mm"])) if "y_mm" in node else {k: moved(v, move) for k, v in node.items()}


def turned(request, angle):
    c, s = cos(radians(angle)), sin(radians(angle))
    request = moved(request, lambda x, y: (x * c - y * s + 3e6, x * s + y * c - 5e6))
    if round(angle / 90) % 2:
        for part, name in [(s["floor"], "joists_along") for s in request["storeys"]] + [
            (roof, "ridge_along") for roof in request.get("roofs", [])
        ]:
            part[name] = {"x": "y", "y": "x"}[part[name]]
    return request


def random_house(seed, shape):
    """On a grid of whole sheets, so that a wall is the same from either end."""
    draw = random.Random(seed)
    a, b, c, d, e = (1250 * draw.randint(3, 5) for _ in range(5))
    corners = {
        "rectangle": [(0, 0), (a + b, 0), (a + b, d), (0, d)],
        "L": [(0, 0), (a + b, 0), (a + b, d), (a, d), (a, d + e), (0, d + e)],
        "T": [(0, 0), (a + b + c, 0), (a + b + c, d), (a + b, d), (a + b, d + e), (a, d + e), (a, d), (0, d)],
        "U": [(0, 0), (a + b + c, 0), (a + b + c, d + e), (a + b, d + e), (a + b, d), (a, d), (a, d + e), (0, d + e)],
    }[shape]
    if shape == "U" and draw.random() < 0.5:
        corners[2:4] = [(x, y + 1250) for x, y in corners[2:4]]
    inner = [((a, 0), (a, 2500))] * draw.randint(0, 1)
    storeys = []
    for number in range(draw.randint(1, 4)):
        walls = around(corners, f"{number}-") + [wall(f"{number}-inner", *ends) for ends in inner]
        for placed in walls[:-1]:
            if draw.random() < 0.3:
                placed["openings"] = [{"x_mm": 1250, "width_mm": 1250, "sill_mm": 900, "height_mm": 1200}]
        loads = {"permanent": draw.uniform(0.5, 2), "imposed_a": draw.uniform(0.5, 2)}
        storeys.append(storey(walls, loads, {"joists_along": draw.choice("xy")}))
    return house(
        *storeys,
        corners=corners,
        distribution=draw.choice(["simple_spans", "rigid"]),
        wind=draw.choice([bands(0.8), {"zone": 2, "terrain": "inland", "eccentricity_ratio": 0.1}]),
        wall_build_ups=[WALL | {"lintel": {"material": "GL24h", "width_mm": 160, "depth_mm": 240}}],
    )
