"""Requests of any size."""

import json
from itertools import accumulate, pairwise
from typing import Any

from app.examples import examples_of


def example(kind: str) -> bytes:
    return next(iter(examples_of(kind).values())).read_bytes()


def batch(size: int) -> bytes:
    """The example wall, each time with another wind."""
    wall = json.loads(example("wall-racking"))
    *vertical, wind = wall["actions"]
    items = [
        {"id": str(n), "wall_racking": wall | {"actions": [*vertical, wind | {"horizontal_kn": 4 + n / size}]}}
        for n in range(size)
    ]
    return json.dumps({"items": items}).encode()


def house(walls: int, distribution: str = "simple_spans", alike: bool = True) -> dict[str, Any]:
    """The example house's two storeys as a block of rooms, whose floors rest on their walls.

    Rooms that are `alike` measure 5 × 3.75 m. Otherwise every row and every column has a size of its own, and every
    wall a window in a place of its own, so that no two walls are the same.
    """
    request = json.loads(example("building"))
    # Free sheet edges are not allowed under the wind on a block this large.
    request["floor_build_ups"][0]["free_edges"] = False
    return _with_rooms(request, walls, alike) | {"distribution": distribution}


def house_to_size(walls: int) -> dict[str, Any]:
    return _with_rooms(json.loads(example("building-design")), walls, alike=False)


def _with_rooms(request: dict[str, Any], walls: int, alike: bool) -> dict[str, Any]:
    """Half of a storey's walls run along x, in whole lines, and carry the joists."""
    half = walls // 4
    columns = max(n for n in range(1, int(half**0.5) + 1) if half % n == 0 and n < half // n)
    rows = half // columns - 1
    xs = list(accumulate((5000 - (0 if alike else 10 * n) for n in range(columns)), initial=0))
    ys = list(accumulate((3750 + (0 if alike else 10 * n) for n in range(rows)), initial=0))
    along = [((a, y), (b, y)) for y in ys for a, b in pairwise(xs)]
    across = [((x, a), (x, b)) for x in (xs[0], xs[-1], *xs[1:-1]) for a, b in pairwise(ys)][:half]
    corners = [(0, 0), (xs[-1], 0), (xs[-1], ys[-1]), (0, ys[-1])]
    for level, storey in enumerate(request["storeys"]):
        storey["floor"].pop("opening", None)
        storey["walls"] = [
            {"id": f"{level}-{number}", "build_up": "inner", "start": _point(*start), "end": _point(*end)}
            | ({} if alike else {"openings": [_window(level * 2 * half + number)]})
            for number, (start, end) in enumerate(along + across)
        ]
    return request | {"outline": [_point(*corner) for corner in corners]}


def _window(number: int) -> dict[str, float]:
    return {"x_mm": 1250, "width_mm": 1250, "sill_mm": 900 + number / 20, "height_mm": 1200}


def _point(x: float, y: float) -> dict[str, float]:
    return {"x_mm": x, "y_mm": y}
