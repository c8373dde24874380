"""Requests of any size."""

import json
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


def house(walls: int, distribution: str) -> bytes:
    """The example house's two storeys, as a grid of rooms of 5 × 5 m with two walls each."""
    request = json.loads(example("building"))
    rooms = walls // 4
    columns = next(n for n in range(int(rooms**0.5), rooms + 1) if rooms % n == 0)

    def point(x: float, y: float) -> dict[str, float]:
        return {"x_mm": x, "y_mm": y}

    def wall(id: str, x: int, y: int, dx: int, dy: int) -> dict[str, Any]:
        loads = [{"category": "permanent", "line_load_kn_per_m": 3}, {"category": "imposed_a", "line_load_kn_per_m": 2}]
        return {"id": id, "build_up": "inner", "start": point(x, y), "end": point(x + dx, y + dy), "loads": loads}

    width, depth = 5000 * columns, 5000 * rooms // columns
    request["outline"] = [point(0, 0), point(width, 0), point(width, depth), point(0, depth)]
    for number, storey in enumerate(request["storeys"]):
        storey["floor"].pop("opening", None)
        storey["walls"] = [
            wall(f"{number}-{room}-{dx}", 5000 * (room % columns), 5000 * (room // columns), dx, 3750 - dx)
            for room in range(rooms)
            for dx in (0, 3750)
        ]
    return json.dumps(request | {"distribution": distribution}).encode()
