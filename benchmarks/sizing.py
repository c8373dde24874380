"""Sizing whole houses, in process and in processor time."""

import json
from collections.abc import Iterator
from statistics import median
from time import process_time
from typing import Any

import orjson

from app.database.store import load_catalogue
from app.examples import examples_of
from app.intake.answering import answer
from app.operations import OPERATIONS
from app.pool.inside import tune_collector
from benchmarks.workloads import example, house_to_size
from services.basis.materials import Catalogue


def example_houses() -> Iterator[str]:
    catalogue = _warmed_up()
    for name, path in examples_of("building-design").items():
        seconds, outcome = _sized(json.loads(path.read_bytes()), catalogue, 5)
        yield f"{name} sized: {seconds:.1f} s (goal 5); {outcome}"


def ten_times_the_walls() -> Iterator[str]:
    catalogue, times = _warmed_up(), []
    for walls, repeats in ((24, 3), (240, 1)):
        seconds, outcome = _sized(house_to_size(walls), catalogue, repeats)
        times.append(seconds)
        yield f"{walls} walls sized: {seconds:.1f} s; {outcome}"
    yield f"ten times the walls take {times[1] / times[0]:.1f} times as long (goal: about 10)"


def _warmed_up() -> Catalogue:
    """As in a child of the server that has sized a house before."""
    catalogue = load_catalogue("sqlite://")
    _sized(json.loads(example("building-design")), catalogue, 1)
    tune_collector()
    return catalogue


def _sized(request: dict[str, Any], catalogue: Catalogue, repeats: int) -> tuple[float, str]:
    times = []
    for _ in range(repeats):
        started = process_time()
        response = answer(OPERATIONS["building-design"], request, catalogue).response
        orjson.dumps(response)
        times.append(process_time() - started)
    return median(times), f"{response['verdict']} after {response['results']['houses_tried']} houses"
