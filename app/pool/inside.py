"""What runs in a child process, around its jobs."""

import gc
import os
import pickle
import signal
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

import psutil

from app.problems import problem_of
from schemas.problem import Problem
from services.proof.refusal import Refusal

_catalogue: Any = None


class Outcome(NamedTuple):
    value: Any
    refusal: Problem | None
    resident_bytes: int


def prepare(pickled_catalogue: bytes, parent_id: int) -> None:
    global _catalogue
    # Ctrl-C and systemd signal the whole group. The parent decides when its work in hand ends.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    threading.Thread(target=_end_with, args=(parent_id,), daemon=True).start()
    _catalogue = pickle.loads(pickled_catalogue)
    tune_collector()


def tune_collector() -> None:
    # What exists by now lives as long as the process; the collector need not walk it again.
    gc.collect()
    gc.freeze()
    # An answer is thousands of small objects that die together; the default of 700 would walk each several times.
    gc.set_threshold(100_000)


def _end_with(parent_id: int) -> None:
    """A parent that is killed cannot stop its children."""
    with suppress(psutil.Error):
        parent = psutil.Process(parent_id)
        while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
            time.sleep(1)
    os._exit(1)


def idle(_: object) -> None:
    """The job that shows that a child is there."""


def perform(job: Callable[..., Any], arguments: tuple[Any, ...]) -> Outcome:
    value, refusal = None, None
    try:
        value = job(_catalogue, *arguments)
    except Refusal as error:
        # As a document, since an exception with arguments of its own does not survive pickling.
        refusal = problem_of(error)
    return Outcome(value, refusal, psutil.Process().memory_info().rss)
