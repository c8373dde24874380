"""Single calls: against a bare route, and against another package."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import process_time
from timeit import repeat

import orjson

from app.database.store import load_catalogue
from app.examples import examples_of
from app.intake.answering import answer
from app.intake.decoding import parse_json
from app.operations import OPERATIONS
from benchmarks.load import throughput
from benchmarks.workloads import example
from scripts.server import serving

_ROOT = Path(__file__).parents[1]
_BARE = (sys.executable, "-m", "uvicorn", "benchmarks.baseline:app", "--app-dir", str(_ROOT), "--no-access-log")
_BARE_OPTIONS = ("--no-proxy-headers", "--no-server-header")


def against_bare_route() -> Iterator[str]:
    with serving() as service, TemporaryDirectory() as folder:
        for kind, count, goal in (("fastener-capacity", 4000, 0.5), ("wall-racking", 1500, 0.2)):
            path, body, canned = OPERATIONS[kind].path, example(kind), Path(folder) / kind
            canned.write_bytes(service.client.post(path, content=body).content)
            settings = {"BASELINE_KIND": kind, "BASELINE_ANSWER": str(canned)}
            with serving(*_BARE_OPTIONS, command=_BARE, settings=settings) as bare:
                # Taking turns, so that a slow moment of the machine hits both; the first round warms up.
                targets = ((service.port, path), (bare.port, path), (bare.port, "/typed"))
                rounds = [[throughput(*target, body, count) for target in targets] for _ in range(8)][1:]
            ours, raw, typed = map(median, zip(*rounds, strict=True))
            yield f"{path}: {ours:.0f}/s (goal: {goal} of the bare route)"
            yield f"  bare route, body read as bytes: {raw:.0f}/s, ratio {ours / raw:.2f}"
            yield f"  bare route, body read into its model: {typed:.0f}/s, ratio {ours / typed:.2f}"


def against_ourocode() -> Iterator[str]:
    catalogue, body = load_catalogue("sqlite://"), example("wall-racking")

    def wall() -> bytes:
        return orjson.dumps(answer(OPERATIONS["wall-racking"], parse_json(body), catalogue).response)

    ours = median(repeat(wall, timer=process_time, number=200, repeat=15)) / 200
    python = _ROOT / "build" / "ourocode" / "bin" / "python"
    if not (python.parents[1] / ".installed").exists():
        yield f"wall in process: {1000 * ours:.2f} ms; ourocode is not installed (see docs/performance.md)"
        return
    script = Path(__file__).with_name("ourocode_wall.py")
    theirs = float(subprocess.run([python, script], capture_output=True, check=True).stdout.split()[-1])
    yield f"wall in process: {1000 * ours:.2f} ms; ourocode {1000 * theirs:.1f} ms; {theirs / ours:.0f} times (goal 25)"


def shear_fields() -> Iterator[str]:
    catalogue, body = load_catalogue("sqlite://"), examples_of("wall-racking")["shear-fields"].read_bytes()
    for kind in ("wall-racking", "wall-deformation"):
        call = partial(answer, OPERATIONS[kind], parse_json(body), catalogue)
        seconds = median(repeat(call, timer=process_time, number=5, repeat=15)) / 5
        yield f"{OPERATIONS[kind].path} by shear fields, in process: {1000 * seconds:.0f} ms (goal 50)"
