"""One child process, as its parent sees it."""

import asyncio
import os
from collections.abc import Callable
from concurrent.futures import BrokenExecutor
from typing import Any

from loky import ProcessPoolExecutor

from app.pool.inside import Outcome, idle, perform, prepare

_START_S = 60
# A job that is nearly done costs less than a new child, and a form drops its request at every keystroke.
_LAST_CHANCE_S = 1.0


class Child:
    """An executor of its own: in a shared one, the death of a process fails the jobs of all."""

    def __init__(self, pickled_catalogue: bytes) -> None:
        # loky starts a fresh interpreter on every platform, and never forks the running one.
        self._executor = ProcessPoolExecutor(1, initializer=prepare, initargs=(pickled_catalogue, os.getpid()))
        # As its last job left it. None if that failed or still runs, so that the child cannot be used again.
        self.resident_bytes: int | None = None

    async def perform(self, job: Callable[..., Any], arguments: tuple[Any, ...], seconds: float) -> Outcome | None:
        """None if the time ran out. Raises BrokenExecutor if the process has died."""
        self.resident_bytes = None
        future = asyncio.wrap_future(self._executor.submit(perform, job, arguments))
        # Nobody asks a killed child's job how it ended, which asyncio would log.
        future.add_done_callback(lambda done: done.cancelled() or done.exception())
        try:
            await asyncio.wait([future], timeout=seconds)
        except asyncio.CancelledError:
            await asyncio.wait([future], timeout=_LAST_CHANCE_S)
            raise
        finally:
            if future.done() and not future.exception():
                self.resident_bytes = future.result().resident_bytes
        return future.result() if future.done() else None

    async def answers(self) -> bool:
        """Asked before each job: a child may have died while idle, and a large job sent to a dead one never leaves."""
        try:
            return await self.perform(idle, (), _START_S) is not None
        except BrokenExecutor:
            return False

    def kill(self, wait: bool = False) -> None:
        self._executor.shutdown(wait=wait, kill_workers=True)
