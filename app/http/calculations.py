"""A route for each calculation."""

from fastapi import FastAPI, Request, Response

from app.http.attending import attend
from app.http.contract import DETAIL, TRANSLATE, posted
from app.http.exchange import DirectRoute, JsonBytes, option, read_body
from app.jobs import calculate
from app.operations import Operation
from app.pool.pool import Pool
from services.basis.materials import Catalogue

# No ordinary wall comes near this; a body above it is long work whatever its route.
_SMALL_BODY = 32 * 1024


def _is_long(body: bytes) -> bool:
    """Shear fields need a solver. UTF-16 could hide their name; a label that matches only costs a detour."""
    return len(body) > _SMALL_BODY or b"fields" in body.lower() or b"\0" in body[:4]


def add_calculation(app: FastAPI, operation: Operation, catalogue: Catalogue, pool: Pool) -> None:
    kind = operation.kind

    async def endpoint(request: Request) -> Response:
        summary = option(request, DETAIL.name, DETAIL.choices) == "summary"
        german = option(request, TRANSLATE.name, TRANSLATE.choices) == "de"
        body = await read_body(request, operation.most_bytes)
        if operation.long or _is_long(body):
            return JsonBytes(await attend(request, pool.run(calculate, kind, body, summary, german)))
        return JsonBytes(calculate(catalogue, kind, body, summary, german))

    app.router.add_api_route(
        operation.path,
        endpoint,
        methods=["POST"],
        operation_id=operation.operation_id,
        summary=operation.summary,
        tags=["calculations"],
        response_model=operation.response,
        response_description="The answer. A structure that fails its proofs is still a 200.",
        openapi_extra=posted(operation.kind, operation.request, DETAIL, TRANSLATE),
        route_class_override=DirectRoute,
    )
