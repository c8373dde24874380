"""Answers a request that no route takes."""

from urllib.parse import quote

from fastapi import Request, Response
from fastapi.responses import RedirectResponse
from starlette.exceptions import HTTPException
from starlette.routing import Match

from app.http.exchange import problem_response
from app.problems import Rejection

_ERRORS = {
    404: ("not_found", "There is nothing at this path. /docs lists the routes."),
    405: ("method_not_allowed", "This path does not take this method. The Allow header names those it does."),
}


async def not_routed(request: Request, error: HTTPException) -> Response:
    if error.status_code == 404 and (location := _without_trailing_slash(request)):
        return RedirectResponse(location)
    code, message = _ERRORS.get(error.status_code, ("bad_request", error.detail))
    return problem_response(Rejection(error.status_code, code, message, error.headers))


def _without_trailing_slash(request: Request) -> str | None:
    """A relative address, which keeps the scheme, host and path prefix of a proxy."""
    path = request.scope["path"].removesuffix("/")
    scope = {**request.scope, "path": path}
    if path == request.scope["path"] or all(route.matches(scope)[0] == Match.NONE for route in request.app.routes):
        return None
    query = request.scope["query_string"].decode("latin-1")
    return "../" + quote(path.rpartition("/")[2]) + (f"?{query}" if query else "")
