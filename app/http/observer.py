"""Gives each request an id, a log line and a place in the metrics. It never sees a body's content."""

import logging
import os
import re
from time import perf_counter

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.http.exchange import problem_response
from app.http.metrics import Metrics
from app.logs import log_request
from app.problems import Rejection

_HARMLESS_ID = re.compile(rb"[\w.:-]{1,100}")
_logger = logging.getLogger("tafelwerk")


class Observer:
    def __init__(self, app: ASGIApp, metrics: Metrics, logs_requests: bool) -> None:
        self._app, self._metrics, self._logs_requests = app, metrics, logs_requests

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        started, request_id, status = perf_counter(), _request_id(scope), 0

        async def send_with_id(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [
                    *message["headers"],
                    (b"x-request-id", request_id),
                    (b"x-content-type-options", b"nosniff"),
                ]
            await send(message)

        try:
            await self._app(scope, receive, send_with_id)
        except Exception:
            _logger.exception("request failed", extra={"request_id": request_id.decode()})
            if status:
                # Half an answer has gone out; only a broken connection tells the caller that it is not whole.
                raise
            fault = Rejection(
                500, "internal_error", f"The service failed. Its log has the cause under {request_id.decode()}."
            )
            await problem_response(fault)(scope, receive, send_with_id)
        finally:
            seconds = perf_counter() - started
            # The route's pattern, not the path: callers must not be able to create series without end.
            self._metrics.observe(getattr(scope.get("route"), "path", "other"), status, seconds)
            if self._logs_requests:
                log_request(
                    {
                        "request_id": request_id.decode(),
                        "method": scope["method"],
                        "path": scope["path"][:200],
                        "status": status,
                        "duration_ms": round(1000 * seconds, 2),
                    }
                )


def _request_id(scope: Scope) -> bytes:
    for name, value in scope["headers"]:
        if name == b"x-request-id" and _HARMLESS_ID.fullmatch(value):
            return bytes(value)
    return os.urandom(8).hex().encode()
