"""Lets a request through only with one of the service's keys."""

from hmac import compare_digest

from starlette.types import ASGIApp, Receive, Scope, Send

from app.http.exchange import problem_response
from app.problems import Rejection

# The health check, and pages that hold nothing but the service's own description.
_OPEN_PATHS = {"/health", "/", "/docs", "/openapi.json"}


class ApiKeys:
    def __init__(self, app: ASGIApp, keys: list[str]) -> None:
        self._app, self._keys = app, [key.encode() for key in keys]

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if (
            scope["type"] != "http"
            or scope["path"] in _OPEN_PATHS
            or scope["path"].startswith("/assets/")
            or self._has_key(scope)
        ):
            await self._app(scope, receive, send)
            return
        message = "Send one of the service's keys in the X-API-Key header."
        await problem_response(Rejection(401, "unauthorized", message, {"WWW-Authenticate": "Bearer"}))(
            scope, receive, send
        )

    def _has_key(self, scope: Scope) -> bool:
        offered = [value for name, value in scope["headers"] if name == b"x-api-key"]
        offered += [
            value[7:]
            for name, value in scope["headers"]
            if name == b"authorization" and value[:7].lower() == b"bearer "
        ]
        return any(compare_digest(given, key) for given in offered for key in self._keys)
