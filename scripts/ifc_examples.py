"""Rewrites the models in examples/ifc/. Run it with `python -m scripts.ifc_examples`."""

import json
from collections.abc import Iterator, Sequence
from math import dist, radians, tan
from pathlib import Path
from typing import Any

from scripts.ifc_writer import ModelWriter, Ring, rectangle

Json = dict[str, Any]
FOLDER = Path(__file__).parents[1] / "examples"
_SLAB = 300


def cabin(model: ModelWriter) -> ModelWriter:
    """Four walls under a flat roof, 6 × 4 m between their axes."""
    door, window = rectangle(2600, 0, 3600, 2100), rectangle(1400, 900, 2400, 2100)
    model.wall("south", [(-100, 0), (6100, 0)], 200, rectangle(0, 0, 6200, 2500), [door])
    model.wall("north", [(-100, 4000), (6100, 4000)], 200, rectangle(0, 0, 6200, 2500))
    model.wall("west", [(0, 100), (0, 3900)], 200, rectangle(0, 0, 3800, 2500), [window])
    model.wall("east", [(6000, 100), (6000, 3900)], 200, rectangle(0, 0, 3800, 2500))
    model.slab("roof", rectangle(-100, -100, 6100, 4100), 2500, 2750, use="ROOF")
    return model


def family_house(model: ModelWriter) -> ModelWriter:
    """The family house of examples/building, as an architect draws it: to the faces, with clear openings."""
    house = json.loads((FOLDER / "building" / "family-house.json").read_bytes())
    frames, base = {each["name"]: each["frame"] for each in house["wall_build_ups"]}, 0.0
    for storey in house["storeys"]:
        top, outline = base + storey["height_mm"], [_xy(p) for p in storey.get("outline", house["outline"])]
        model.storey(storey["id"], base)
        if not base:
            model.slab("base slab", outline, -200, 0, use="BASESLAB")
        for wall in storey["walls"]:
            _wall(model, wall, storey["walls"], frames, base)
        wells = [
            rectangle(*_xy(o["corner"]), *_xy(o["opposite_corner"])) for o in [storey["floor"].get("opening")] if o
        ]
        model.slab(f"floor over {storey['id']}", outline, top - _SLAB, top, wells)
        for beam in storey.get("beams", ()):
            (x, y), half = _xy(beam["start"]), beam["width_mm"] / 2
            plan = rectangle(x, y - half, beam["end"]["x_mm"], y + half)
            model.box("BEAM", beam["id"], plan, top - _SLAB - beam["depth_mm"], top - _SLAB)
        for post in storey.get("posts", ()):
            (x, y), a, b = _xy(post["at"]), post["depth_mm"] / 2, post["width_mm"] / 2
            model.box("COLUMN", post["id"], rectangle(x - a, y - b, x + a, y + b), base, top - _SLAB - 360)
        base = top
    model.storey("attic", base)
    _attic(model, house["roofs"][0], frames["attic"], base)
    return model


def _xy(point: Json) -> tuple[float, float]:
    return point["x_mm"], point["y_mm"]


def _clear(openings: Sequence[Json], jamb: float, shift: float, base: float) -> Iterator[Ring]:
    for opening in openings:
        left, sill = opening["x_mm"] + shift, base + opening.get("sill_mm", 0)
        yield rectangle(left + jamb / 2, sill, left + opening["width_mm"] - jamb / 2, sill + opening["height_mm"])


def _wall(model: ModelWriter, wall: Json, others: Sequence[Json], frames: Json, base: float) -> None:
    frame, (start, end) = frames[wall["build_up"]], (_xy(wall["start"]), _xy(wall["end"]))
    along = int(start[0] == end[0])

    def past(point: tuple[float, float]) -> float:
        """Walls along x take the corners, and all others stop at the face that they meet."""
        for other in others:
            first, last = _xy(other["start"]), _xy(other["end"])
            if first[along] == last[along] == point[along] and first[1 - along] <= point[1 - along] <= last[1 - along]:
                takes_corner = not along and point in (first, last) and (point == end or point[0] < 1000)
                return float(frames[other["build_up"]]["depth_mm"] / 2 * (1 if takes_corner else -1))
        return float(frame["end_stud_width_mm"] / 2)

    before, after = past(start), past(end)
    ends = [(x + by * (1 - along), y + by * along) for (x, y), by in ((start, -before), (end, after))]
    face = rectangle(0, base, dist(*ends), base + wall["height_mm"])
    openings = list(_clear(wall.get("openings", ()), frame["jamb_stud_width_mm"], before, base))
    type_name = wall["build_up"] if wall.get("load_bearing", True) else "partition"
    model.wall(wall["id"], ends, frame["depth_mm"], face, openings, type_name=type_name)


def _attic(model: ModelWriter, roof: Json, frame: Json, floor: float) -> None:
    (length, width), over, depth = _xy(roof["opposite_corner"]), roof["overhang_mm"], frame["depth_mm"]
    eaves, slope = floor + roof["knee_wall_mm"], tan(radians(roof["pitch_deg"]))
    ridge, verge = eaves + slope * width / 2, eaves - slope * over
    model.slope("south slope", [(-over, verge), (width / 2, ridge)], -over, length + over)
    model.slope("north slope", [(width / 2, ridge), (width + over, verge)], -over, length + over)
    gable = [(0, floor), (width, floor), (width, eaves - 200), (width / 2, ridge - 200), (0, eaves - 200)]
    for name, x, key in (
        ("west", depth / 2, "gable_openings"),
        ("east", length - depth / 2, "opposite_gable_openings"),
    ):
        openings = list(_clear(roof[key], frame["stud_width_mm"], depth / 2, floor))
        model.wall(f"{name} gable", [(x, 0), (x, width)], depth, gable, openings, type_name="attic")
    for name, y in (("south", depth / 2), ("north", width - depth / 2)):
        face = rectangle(0, floor, length - 2 * depth, eaves - 200)
        model.wall(f"{name} knee wall", [(depth, y), (length - depth, y)], depth, face, type_name="attic")


MODELS = {"cabin.ifc": cabin, "family-house.ifc": family_house}

if __name__ == "__main__":
    for file_name, draw in MODELS.items():
        (FOLDER / "ifc" / file_name).write_bytes(draw(ModelWriter()).text())
