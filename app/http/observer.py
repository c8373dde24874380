"""Gives each request an id, a log line and a place in the metrics. It never sees a body's content."""

import logging
import os
import re
from itertools import count
from time import perf_counter

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.http.exchange import problem_response
from app.http.metrics import Metrics
from app.logs import RequestLog
from app.problems import Rejection

_HARMLESS_ID = re.compile(rb"[\w.:-]{1,100}")
_logger = logging.getLogger("tafelwerk")


class Observer:
    def __init__(self, app: ASGIApp, metrics: Metrics, logs_requests: bool) -> None:
        self._app, self._metrics = app, metrics
        self._log = RequestLog() if logs_requests else None
        self._ids = map((os.urandom(6).hex() + "-{:x}").format, count(1))

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, self._flushing(send))
            return
        started, request_id, status = perf_counter(), _given_id(scope) or next(self._ids), 0

        async def send_with_id(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [*message["headers"], (b"x-request-id", request_id.encode())]
            await send(message)

        try:
            await self._app(scope, receive, send_with_id)
        except Exception:
            _logger.exception("request failed", extra={"request_id": request_id})
            if status:
                # Half an answer has gone out; only a broken connection tells the caller that it is not whole.
                raise
            fault = Rejection(500, "internal_error", f"The service failed. Its log has the cause under {request_id}.")
            await problem_response(fault)(scope, receive, send_with_id)
        finally:
            seconds = perf_counter() - started
            # The route's pattern, not the path: callers must not be able to create series without end.
            self._metrics.observe(getattr(scope.get("route"), "path", "other"), status, seconds)
            if self._log:
                self._log.add(request_id, scope["method"], scope["path"][:200], status, seconds)

    def _flushing(self, send: Send) -> Send:
        """The last lines go out before the server is told that it may stop."""

        async def flush_and_send(message: Message) -> None:
            if self._log:
                self._log.flush()
            await send(message)

        return flush_and_send


def _given_id(scope: Scope) -> str | None:
    for name, value in scope["headers"]:
        if name == b"x-request-id" and _HARMLESS_ID.fullmatch(value):
            return str(value, "ascii")
    return None
