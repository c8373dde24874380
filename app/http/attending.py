"""Ties long work to its caller."""

import asyncio
from collections.abc import Coroutine
from typing import Any, TypeVar

from fastapi import Request

from app.problems import Rejection

T = TypeVar("T")


async def attend(request: Request, work: Coroutine[Any, Any, T]) -> T:
    """Awaits the work, and cancels it if the caller leaves. The request's body must have been read."""
    working, leaving = asyncio.create_task(work), asyncio.create_task(_departure(request))
    try:
        await asyncio.wait((working, leaving), return_when=asyncio.FIRST_COMPLETED)
    except asyncio.CancelledError:
        # Uvicorn cancels what outlasts the shutdown's grace, and would answer with a bare 500.
        message = "The service stopped before this was done. Send the request again."
        raise Rejection(503, "shutting_down", message, headers={"Retry-After": "5"}) from None
    finally:
        leaving.cancel()
        unfinished = working.cancel()
    if unfinished:
        raise Rejection(499, "caller_left", "The connection closed before the answer was ready.")
    return working.result()


async def _departure(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
