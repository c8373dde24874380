"""Reading a request and writing an answer."""

from collections.abc import Callable
from typing import Any

import orjson
from fastapi import Request, Response
from fastapi.routing import APIRoute

from app.problems import Rejection, problem_of, too_large
from services.proof.refusal import Refusal

PROBLEM_JSON = "application/problem+json"


class DirectRoute(APIRoute):
    """Its endpoint takes the request and returns the response, with nothing of FastAPI's in between.

    FastAPI's own body parsing accepts duplicate keys, knows one encoding and has no size limit.
    """

    def get_route_handler(self) -> Callable[[Request], Any]:
        return self.endpoint


async def read_body(request: Request, most_bytes: int) -> bytes:
    for name, value in request.scope["headers"]:
        if name == b"content-length" and value.isdigit() and int(value) > most_bytes:
            raise too_large(most_bytes)
    chunks, size = [], 0
    while True:
        message = await request.receive()
        if message["type"] != "http.request":
            raise Rejection(400, "incomplete_body", "The connection closed before the body had arrived.")
        chunks.append(chunk := message.get("body", b""))
        size += len(chunk)
        if size > most_bytes:
            raise too_large(most_bytes)
        if not message.get("more_body"):
            return b"".join(chunks)


def option(request: Request, name: str, choices: tuple[str, ...], default: str | None = None) -> str:
    """A query parameter; the first choice unless another default is named."""
    given = request.query_params.get(name) if request.scope["query_string"] else None
    if given is None:
        return choices[0] if default is None else default
    if given.strip().lower() not in choices:
        raise Refusal("", "invalid_parameter", f"The query parameter {name} must be one of: {', '.join(choices)}.")
    return given.strip().lower()


class JsonBytes(Response):
    """A 200 whose two headers are known, so that Starlette need not work them out."""

    def __init__(self, body: bytes) -> None:
        self.status_code, self.body, self.background = 200, body, None
        self.raw_headers = [(b"content-length", b"%d" % len(body)), (b"content-type", b"application/json")]


def json_response(content: object) -> Response:
    return JsonBytes(orjson.dumps(content))


def problem_response(refusal: Refusal) -> Response:
    document = problem_of(refusal)
    headers = refusal.headers if isinstance(refusal, Rejection) else None
    return Response(orjson.dumps(document), document["status"], headers, PROBLEM_JSON)
