"""Runs jobs in child processes, with a queue, a time limit and a bound on the memory that they keep."""

import asyncio
import logging
import pickle
from collections.abc import Callable
from concurrent.futures import BrokenExecutor
from dataclasses import dataclass
from time import monotonic
from typing import Any, TypeVar, cast

from app.pool.child import Child
from app.pool.inside import Outcome
from app.problems import Rejection
from app.settings import Settings
from services.basis.materials import Catalogue

T = TypeVar("T")
# Idle children may keep this much each, on average. Typst alone keeps its last ten documents.
_KEPT_BYTES = 110_000_000
_RETRY_AFTER_S = 5
_logger = logging.getLogger("tafelwerk")


@dataclass
class Ticket:
    """One request's admission. Its jobs share the time limit."""

    seconds_left: float


def _aborted(event: str, cause: Exception | None = None) -> Rejection:
    _logger.error(event, exc_info=cause)
    message = "The process that calculated this ended, perhaps for lack of memory. Try again, or send less."
    return Rejection(500, "calculation_aborted", message)


class Pool:
    """A job is a module-level function `job(catalogue, *arguments)`, whose arguments and result can be pickled.

    A Refusal that it raises reaches the caller. Its module should not import FastAPI, which the child would load too.
    """

    def __init__(self, catalogue: Catalogue, settings: Settings) -> None:
        self._pickled_catalogue, self._settings = pickle.dumps(catalogue), settings
        self._turns = asyncio.Semaphore(settings.children)
        self._idle: list[Child] = []
        self._busy: set[Child] = set()
        self._jobs = 0

    def admit(self) -> Ticket:
        if self._jobs >= self._settings.children + self._settings.queue_limit:
            message = f"The service has too much long work waiting. Send the request again in {_RETRY_AFTER_S} s."
            raise Rejection(503, "busy", message, headers={"Retry-After": str(_RETRY_AFTER_S)})
        return Ticket(self._settings.time_limit_s)

    async def run(self, job: Callable[..., T], *arguments: Any, ticket: Ticket | None = None) -> T:
        """Cancelling this stops the job. A request of several jobs passes the ticket that `admit` gave it."""
        ticket = ticket or self.admit()
        if ticket.seconds_left <= 0:
            raise self._out_of_time()
        self._jobs += 1
        try:
            async with self._turns:
                outcome = await self._perform(job, arguments, ticket)
        finally:
            self._jobs -= 1
        if outcome.refusal:
            raise Rejection.from_problem(outcome.refusal)
        return cast(T, outcome.value)

    def close(self) -> None:
        children = [*self._idle, *self._busy]
        self._idle, self._busy = [], set()
        for child in children:
            child.kill(wait=True)

    async def _perform(self, job: Callable[..., Any], arguments: tuple[Any, ...], ticket: Ticket) -> Outcome:
        while True:
            # The child used last comes first, so that a second one starts only for work at the same time.
            is_new = not self._idle
            child = Child(self._pickled_catalogue) if is_new else self._idle.pop()
            self._busy.add(child)
            try:
                if await child.answers():
                    return await self._timed(child, job, arguments, ticket)
            finally:
                self._release(child)
            if is_new:
                raise _aborted("a child process did not start")

    async def _timed(
        self, child: Child, job: Callable[..., Any], arguments: tuple[Any, ...], ticket: Ticket
    ) -> Outcome:
        started = monotonic()
        try:
            outcome = await child.perform(job, arguments, ticket.seconds_left)
        except BrokenExecutor as error:
            raise _aborted("a child process died", error) from None
        ticket.seconds_left = ticket.seconds_left - (monotonic() - started) if outcome else 0
        if outcome is None:
            raise self._out_of_time()
        return outcome

    def _release(self, child: Child) -> None:
        if child not in self._busy:
            return
        self._busy.remove(child)
        if child.resident_bytes is None:
            child.kill()
            return
        self._idle.append(child)
        while sum(idle.resident_bytes or 0 for idle in self._idle) > _KEPT_BYTES * max(2, self._settings.children):
            largest = max(self._idle, key=lambda idle: idle.resident_bytes or 0)
            self._idle.remove(largest)
            largest.kill()

    def _out_of_time(self) -> Rejection:
        limit = f"{self._settings.time_limit_s:g} s"
        message = f"The work was stopped at the time limit of {limit}. Send less, or raise TAFELWERK_TIME_LIMIT_S."
        return Rejection(504, "time_limit", message)
