"""This checkout against release 1.0.0, each as a server of its own. It needs git and the project's history."""

import json
import subprocess
import tarfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from functools import partial
from io import BytesIO
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import psutil

from benchmarks.load import throughput
from benchmarks.workloads import example, house
from scripts.server import Server, serving

_ROOT = Path(__file__).parents[1]
_RELEASE = "651207e"
_ROUNDS, _HOUSES, _WALLS = 5, 2, 300


def side_by_side() -> Iterator[str]:
    archive = subprocess.run(["git", "archive", _RELEASE], cwd=_ROOT, capture_output=True, check=False)
    if archive.returncode:
        yield f"release 1.0.0 (commit {_RELEASE}) is not in this checkout's history"
        return
    with TemporaryDirectory() as folder:
        with tarfile.open(fileobj=BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
        with _serving(_ROOT) as today, _serving(Path(folder)) as released:
            yield from _compared((today, released))


def _serving(root: Path) -> AbstractContextManager[Server]:
    return serving(settings={"PYTHONPATH": str(root)})


def _compared(servers: Sequence[Server]) -> Iterator[str]:
    for alike, name in ((True, "200 walls, rooms alike"), (False, "200 walls, no two alike")):
        body = json.dumps(house(200, alike=alike)).encode()
        now, then, ratio = _in_turns(servers, partial(_prove_houses, body))
        times = f"{now / _HOUSES:.2f} s; 1.0.0 {then / _HOUSES:.2f} s"
        yield f"{name}: {times}; {ratio:.2f} of its time (goal 0.5)"
    for path, goal in (("/wall/racking?detail=summary", " (goal 2)"), ("/wall/racking", "")):
        now, then, ratio = _in_turns(servers, partial(_prove_walls, path))
        yield f"{path}: {_WALLS / now:.0f}/s; 1.0.0 {_WALLS / then:.0f}/s; {1 / ratio:.2f} of its rate{goal}"


def _prove_houses(body: bytes, server: Server) -> None:
    for _ in range(_HOUSES):
        if (verdict := server.client.post("/building", content=body).raise_for_status().json()["verdict"]) != "pass":
            raise RuntimeError(f"The house must pass in both, but its verdict is {verdict}.")


def _prove_walls(path: str, server: Server) -> None:
    throughput(server.port, path, example("wall-racking"), _WALLS)


def _in_turns(servers: Sequence[Server], work: Callable[[Server], None]) -> tuple[float, float, float]:
    """The medians of each server's processor seconds and of their ratio. The first round warms up."""

    def seconds(server: Server) -> float:
        before = _processor_seconds(server)
        work(server)
        return _processor_seconds(server) - before

    now, then = zip(*[[seconds(server) for server in servers] for _ in range(_ROUNDS + 1)][1:], strict=True)
    return median(now), median(then), median(a / b for a, b in zip(now, then, strict=True))


def _processor_seconds(server: Server) -> float:
    """With those of its children, living or ended."""
    parent = psutil.Process(server.process.pid)
    return sum(sum(process.cpu_times()[:4]) for process in (parent, *parent.children(recursive=True)))
