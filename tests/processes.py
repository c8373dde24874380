"""Starts several processes on one database at the same moment."""

import subprocess
import sys

_READY_THEN_LOAD = """
import sys
from app.database.store import load_catalogue
print("ready", flush=True)
print(load_catalogue(sys.stdin.readline().strip()).version)
"""


def start_together(url, count=4):
    """The versions of the catalogues that they read."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    processes = [subprocess.Popen([sys.executable, "-c", _READY_THEN_LOAD], **pipes) for _ in range(count)]
    assert [process.stdout.readline() for process in processes] == ["ready\n"] * count
    for process in processes:
        print(url, file=process.stdin, flush=True)
    return {process.communicate(timeout=120)[0].strip() for process in processes}
