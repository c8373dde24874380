"""Houses as plain triangles, for the tests of the drafting that need no IFC."""

import json
from itertools import pairwise
from math import dist, radians, tan

import numpy as np
import shapely

from app.examples import EXAMPLE_PROJECT
from schemas.ifc_project import IfcProject
from services.drafting.draft import draft_house
from services.drafting.listing import reading_of
from services.drafting.solids import Solid, Survey
from tests.support import by_id, changed, example, run

PROJECT = json.loads(EXAMPLE_PROJECT.read_bytes())
FAMILY = example("building", "family-house")
BOX = (0, 0, 8000, 6000)
# The axis of the south wall, in place of w3.
SOUTH = (0, 100), (8000, 100)


def prism(shape, low, high):
    """A polygon in the first two coordinates, drawn out along the third."""
    caps = [np.array(each.exterior.coords[:3]) for each in shapely.constrained_delaunay_triangles(shape).geoms]
    faces = [np.column_stack([cap, [level] * 3]) for cap in caps for level in (low, high)]
    for ring in shapely.get_rings(shapely.get_parts(shape)):
        for a, b in pairwise(ring.coords):
            faces += [[(*a, low), (*b, low), (*b, high)], [(*a, low), (*b, high), (*a, high)]]
    return np.array(faces, dtype=float)


def upright(face, start, end, near, far):
    """A shape in the vertical plane through two points, drawn out across it."""
    along = (np.array(end) - start) / dist(start, end)
    local = prism(face, near, far)
    plan = np.array(start) + local[..., :1] * along + local[..., 2:] * [-along[1], along[0]]
    return np.concatenate([plan, local[..., 1:2]], axis=2)


def wall(id, start, end, base=0, top=2500, thickness=200, holes=(), profile=None, **more):
    """Holes are (left, bottom, right, top), and a profile is the wall's top from its start."""
    length = dist(start, end)
    face = shapely.Polygon([(length, base), (0, base), *(profile or [(0, top), (length, top)])])
    face -= shapely.union_all([shapely.box(*hole) for hole in holes] or [shapely.Polygon()])
    return Solid(id, "wall", upright(face, start, end, -thickness / 2, thickness / 2), **more)


def block(id, kind, plan, bottom, top, **more):
    return Solid(id, kind, prism(shapely.box(*plan) if isinstance(plan, tuple) else plan, bottom, top), **more)


def ring(prefix, plan, base=0, top=2500, thickness=200):
    """Walls within the facades, each of which runs into the next. They are numbered from the first corner."""
    shape = shapely.box(*plan, ccw=False) if isinstance(plan, tuple) else plan
    corners = shape.buffer(-thickness / 2, join_style="mitre").exterior.coords
    walls = []
    for number, (a, b) in enumerate(pairwise(corners)):
        step = (np.array(b) - a) / dist(a, b) * thickness / 2
        walls.append(wall(f"{prefix}{number}", tuple(a + step), tuple(b + step), base, top, thickness))
    return walls


def gable_roof(plan, eaves, pitch, along="x", overhang=400, prefix=""):
    """Its top crosses the facades at `eaves`."""
    x_low, y_low, x_high, y_high = plan
    start, end, length = (
        ((x_high, y_low), (x_high, y_high), x_high - x_low)
        if along == "x"
        else ((x_low, y_low), (x_high, y_low), y_high - y_low)
    )
    half, slope = dist(start, end) / 2, tan(radians(pitch))
    ridge, verge = (half, eaves + half * slope), eaves - overhang * slope
    sections = [
        [edge, ridge, (ridge[0], ridge[1] - 200), (edge[0], verge - 200)]
        for edge in ((-overhang, verge), (2 * half + overhang, verge))
    ]
    return [
        Solid(
            f"{prefix}slope{number}",
            "roof",
            upright(shapely.Polygon(section), start, end, -overhang, length + overhang),
        )
        for number, section in enumerate(sections)
    ]


def bungalow(length=8000, width=6000):
    return [*ring("w", (0, 0, length, width)), block("lid", "roof", (0, 0, length, width), 2500, 2750)]


def without(solids, *ids):
    return [solid for solid in solids if solid.id not in ids]


def with_south(*walls):
    return [*without(bungalow(), "w3"), *walls]


def two_storeys(upper=BOX, slab=BOX):
    lid = block("lid", "roof", upper, 5300, 5550)
    return [*ring("w", BOX), block("slab", "slab", slab, 2500, 2800), *ring("u", upper, 2800, 5300), lid]


def walls_of(reading, storey=0):
    return by_id(reading["draft"]["storeys"][storey]["walls"])


def project(changes=None):
    return IfcProject.model_validate_json(json.dumps(changed(PROJECT, changes or {})))


def read(solids, changes=None, **more):
    return json.loads(json.dumps(reading_of(draft_house(Survey(solids, **more), project(changes)), "")))


def roles(reading):
    return {element["id"]: element["role"] for element in reading["elements"]}


def notes(reading, code):
    return [note for note in reading["notes"] if note["id"].split("/")[0] == code]


def lacking(reading):
    return {note["id"].split("/")[0]: note["elements"] for note in reading["notes"] if note["kind"] == "missing"}


def ends(member):
    return sorted((round(member[end]["x_mm"]), round(member[end]["y_mm"])) for end in ("start", "end"))


def proved(draft):
    """At /building, with one sheathing on every frame, which is quicker than a sizing."""
    request = {name: value for name, value in draft.items() if name not in ("frames", "stock", "most_build_ups")}
    fitted = {name: FAMILY["wall_build_ups"][0][name] for name in ("sheathing", "hold_down")}
    lintel = {"material": "GL24h", "width_mm": 100, "depth_mm": 80}
    request["wall_build_ups"] = [frame | fitted | {"lintel": lintel} for frame in draft["frames"]]
    decks = {f"storeys/{n}/floor/build_up": "floor" for n in range(len(draft["storeys"]))}
    decks |= {
        f"roofs/{n}/slope_build_up": "slope" for n, roof in enumerate(draft.get("roofs", ())) if roof["shape"] != "flat"
    }
    return run("building", request | {"floor_build_ups": FAMILY["floor_build_ups"]}, decks)


def gaps_in_load_path(draft):
    return [note["message"] for note in proved(draft)["not_checked"] if note.get("required")]
