"""POST /batch."""

from collections.abc import AsyncIterator

from anyio import CapacityLimiter, to_thread
from fastapi import FastAPI, Request, Response
from fastapi.responses import StreamingResponse

from app.batch import MOST_BYTES, Batch
from app.http.contract import DETAIL, posted
from app.http.exchange import DirectRoute, option, read_body
from schemas.batch import BatchRequest, BatchResponse
from services.basis.materials import Catalogue


def add_batch(app: FastAPI, catalogue: Catalogue, long_work: CapacityLimiter) -> None:
    async def endpoint(request: Request) -> Response:
        summary = option(request, DETAIL.name, DETAIL.choices) == "summary"
        body = await read_body(request, MOST_BYTES)
        batch = await to_thread.run_sync(Batch, body, catalogue, summary, limiter=long_work)

        async def stream() -> AsyncIterator[bytes]:
            chunks = batch.chunks()
            while chunk := await to_thread.run_sync(next, chunks, b"", limiter=long_work):
                yield chunk

        return StreamingResponse(stream(), media_type="application/json")

    app.router.add_api_route(
        "/batch",
        endpoint,
        methods=["POST"],
        operation_id="checkBatch",
        summary="Up to 10,000 checks of the five core kinds",
        tags=["calculations"],
        response_model=BatchResponse,
        response_description="An answer or an error for each item.",
        openapi_extra=posted("batch", BatchRequest, DETAIL),
        route_class_override=DirectRoute,
    )
