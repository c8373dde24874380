"""Long work and memory. Memory is read from /proc, so these need Linux."""

import json
import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from statistics import median
from time import perf_counter, sleep

import psutil

from benchmarks.load import throughput
from benchmarks.workloads import batch, example, house
from scripts.server import Server, serving


def _megabytes(server: Server, name: str) -> float:
    """Of the whole service. Pages that its processes share count once for each."""
    kilobytes = 0
    for process in (psutil.Process(server.process.pid), *psutil.Process(server.process.pid).children(recursive=True)):
        with suppress(OSError):
            kilobytes += sum(map(int, re.findall(rf"{name}:\s+(\d+)", Path(f"/proc/{process.pid}/status").read_text())))
    return kilobytes * 1024 / 1e6


def _seconds(server: Server, path: str, body: bytes | None = None) -> float:
    started = perf_counter()
    with server.client.stream("POST" if body else "GET", path, content=body) as response:
        response.raise_for_status()
        for _ in response.iter_raw():
            pass
    return perf_counter() - started


def _cost(path: str, body: bytes, repeats: int) -> tuple[float, float]:
    """Seconds, and the growth of peak memory, on a server of its own."""
    with serving() as server:
        idle = _megabytes(server, "VmRSS")
        return median(_seconds(server, path, body) for _ in range(repeats)), _megabytes(server, "VmHWM") - idle


def batches() -> Iterator[str]:
    wall, walls = example("wall-racking"), batch(1000)
    with serving() as server:
        # Taking turns, so that a slow moment of the machine hits both; the first round warms up.
        rounds = [
            (1000 / throughput(server.port, "/wall/racking", wall, 1000), _seconds(server, "/batch", walls))
            for _ in range(8)
        ][1:]
    singly, together = map(median, zip(*rounds, strict=True))
    yield f"1000 walls: {singly:.2f} s as single calls, {together:.2f} s as a batch"
    for size in (1000, 10_000):
        seconds, memory = _cost("/batch", batch(size), 3 if size < 5000 else 1)
        yield f"batch of {size}: {seconds:.2f} s, {1000 * seconds / size:.2f} ms a wall, {memory:.0f} MB more at peak"


def buildings() -> Iterator[str]:
    for distribution in ("simple_spans", "rigid"):
        for walls in (200, 2000):
            seconds, memory = _cost(
                "/building", json.dumps(house(walls, distribution)).encode(), 3 if walls < 1000 else 1
            )
            yield f"{walls} walls, {distribution}: {seconds:.2f} s, {memory:.0f} MB more at peak"


def during_a_batch() -> Iterator[str]:
    body, wall = batch(10_000), example("wall-racking")
    with serving() as server, ThreadPoolExecutor() as pool:
        running = pool.submit(_seconds, server, "/batch", body)
        waits = []
        while not running.done():
            waits.append((_seconds(server, "/health"), _seconds(server, "/wall/racking", wall)))
            sleep(0.02)
        running.result()
    for name, seconds in zip(("/health", "/wall/racking"), zip(*waits, strict=True), strict=True):
        yield f"{name} during a batch: median {1000 * median(seconds):.0f} ms, longest {1000 * max(seconds):.0f} ms"


def memory_and_pdf() -> Iterator[str]:
    wall = example("wall-racking")
    with serving() as server:
        sizes = []
        for count in (2000, 15_000, 15_000):
            throughput(server.port, "/wall/racking", wall, count)
            sizes.append(f"{_megabytes(server, 'VmRSS'):.1f}")
        yield f"worker after 2,000, 17,000 and 32,000 walls: {', '.join(sizes)} MB (goal: flat, under 150)"
        # Typst remembers what it has laid out, so each report gets a wall of its own.
        first, *later = (
            _seconds(server, "/wall/racking/report", wall.replace(b"2750", b"%d" % (2750 + n))) for n in range(8)
        )
        yield f"a wall's PDF: {first:.2f} s at first, then {median(later):.2f} s (goal 1)"
        yield f"service after 8 PDFs: {_megabytes(server, 'VmRSS'):.0f} MB"


def building_pdfs() -> Iterator[str]:
    request = json.loads(example("building"))
    request["steps_for"] = [wall["id"] for storey in request["storeys"] for wall in storey["walls"]][:20]
    bodies = [json.dumps(request | {"parapet_mm": 300 + 10 * n}).encode() for n in range(30)]
    with serving() as server, ThreadPoolExecutor(2) as callers:
        idle = _megabytes(server, "VmRSS")
        seconds = list(callers.map(lambda body: _seconds(server, "/building/report", body), bodies))
        sleep(1)
        after = _megabytes(server, "VmRSS")
    yield f"30 building PDFs from two callers: {median(seconds):.1f} s each"
    yield f"the service holds {idle:.0f} MB before them and {after:.0f} MB after (goal: under 400)"
