"""From an IFC file to its verdict, by the command. IFC_MODEL names a model other than the family house."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter, sleep

import psutil

from app.examples import EXAMPLE_PROJECT
from scripts.server import TAFELWERK

_VERDICTS = {0: "pass", 1: "fail", 3: "incomplete"}


def _processor_seconds() -> float:
    return os.times().children_user + os.times().children_system


def _run(command: list[str], folder: str) -> tuple[float, float, float, str]:
    """Seconds on the clock and in the processor, the peak of all its processes together in MB, and the verdict."""
    environment = os.environ | {"TAFELWERK_DATABASE_URL": f"sqlite:///{folder}/materials.db"}
    started, worked, peak = perf_counter(), _processor_seconds(), 0
    with psutil.Popen(command, cwd=folder, env=environment, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
            sleep(0.05)
    return perf_counter() - started, _processor_seconds() - worked, peak / 1e6, _VERDICTS[process.returncode]


def file_to_verdict() -> Iterator[str]:
    model = Path(os.environ.get("IFC_MODEL", EXAMPLE_PROJECT.with_name("family-house.ifc"))).resolve()
    command = [TAFELWERK, "ifc", "check", str(model), "--project", str(EXAMPLE_PROJECT)]
    files = ["--report", "house.pdf", "--out", "checked.ifc", "--bcf", "issues.bcf"]
    with TemporaryDirectory() as folder:
        for name, options, goal in (("to its verdict", [], " (goal: 10 s, 500 MB)"), ("with all files", files, "")):
            seconds, work, memory, verdicts = zip(*(_run([*command, *options], folder) for _ in range(3)), strict=True)
            took = f"{median(seconds):.1f} s ({median(work):.1f} s in the processor)"
            yield f"{model.name} {name}: {verdicts[0]}, {took}, {max(memory):.0f} MB{goal}"
