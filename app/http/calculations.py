"""A route for each calculation."""

import orjson
from anyio import CapacityLimiter, to_thread
from fastapi import FastAPI, Request, Response

from app.http.contract import DETAIL, posted
from app.http.exchange import DirectRoute, JsonBytes, option, read_body
from app.intake.answering import answer, drop_steps
from app.intake.decoding import parse_json
from app.operations import Operation
from services.basis.materials import Catalogue

# No ordinary wall comes near this; a body above it is long work whatever its route.
_SMALL_BODY = 32 * 1024


def add_calculation(app: FastAPI, operation: Operation, catalogue: Catalogue, long_work: CapacityLimiter) -> None:
    def calculate(body: bytes, detail: str) -> bytes:
        response = answer(operation, parse_json(body), catalogue).response
        if detail == "summary":
            drop_steps(response)
        return orjson.dumps(response)

    async def endpoint(request: Request) -> Response:
        detail = option(request, DETAIL.name, DETAIL.choices)
        body = await read_body(request, operation.most_bytes)
        if operation.long or len(body) > _SMALL_BODY:
            content = await to_thread.run_sync(calculate, body, detail, limiter=long_work)
        else:
            content = calculate(body, detail)
        return JsonBytes(content)

    app.router.add_api_route(
        operation.path,
        endpoint,
        methods=["POST"],
        operation_id=operation.operation_id,
        summary=operation.summary,
        tags=["calculations"],
        response_model=operation.response,
        response_description="The answer. A structure that fails its proofs is still a 200.",
        openapi_extra=posted(operation.kind, operation.request, DETAIL),
        route_class_override=DirectRoute,
    )
