"""Hands a request straight to its DirectRoute.

FastAPI's layers and its router cost as much as a fastener's whole calculation, and these routes use none of it.
"""

from fastapi import FastAPI, Request
from starlette.types import Receive, Scope, Send

from app.http.exchange import DirectRoute, problem_response
from services.proof.refusal import Refusal


class Shortcut:
    def __init__(self, app: FastAPI) -> None:
        self._app = app
        self._routes = {route.path: route for route in app.routes if isinstance(route, DirectRoute)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        route = self._routes.get(scope["path"]) if scope.get("method") == "POST" else None
        if route is None:
            await self._app(scope, receive, send)
            return
        scope["route"] = route
        try:
            response = await route.endpoint(Request(scope, receive))
        except Refusal as refusal:
            response = problem_response(refusal)
        await response(scope, receive, send)
