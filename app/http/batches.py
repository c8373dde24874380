"""POST /batch."""

from collections import Counter
from collections.abc import AsyncIterator
from contextlib import suppress

from fastapi import FastAPI, Request, Response
from fastapi.responses import StreamingResponse
from starlette.types import Receive, Scope, Send

from app.batch import MOST_BYTES, Batch, answer_slice, closing, refuse_slice, split_batch
from app.http.attending import attend
from app.http.contract import DETAIL, posted
from app.http.exchange import DirectRoute, option, read_body
from app.pool.pool import Pool, Ticket
from app.problems import Rejection
from schemas.batch import BatchRequest, BatchResponse


class _AttendedStream(StreamingResponse):
    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        # The status has gone out. A stream that is broken off lacks its last chunk, which tells the caller.
        with suppress(Rejection):
            await attend(Request(scope, receive), self.stream_response(send))


async def _pieces(pool: Pool, ticket: Ticket, batch: Batch, summary: bool) -> AsyncIterator[bytes]:
    """Each slice is a job of its own: other requests get their turn, and a slow reader holds no child."""
    yield batch.opening
    counts = Counter[str]()
    for part in batch.slices:
        try:
            answered = await pool.run(answer_slice, part, summary, ticket=ticket)
        except Rejection as cause:
            answered = refuse_slice(part, cause)
        counts += answered.counts
        yield answered.text
    yield closing(counts)


def add_batch(app: FastAPI, pool: Pool) -> None:
    async def endpoint(request: Request) -> Response:
        summary = option(request, DETAIL.name, DETAIL.choices) == "summary"
        body = await read_body(request, MOST_BYTES)
        ticket = pool.admit()
        batch = await attend(request, pool.run(split_batch, body, ticket=ticket))
        return _AttendedStream(_pieces(pool, ticket, batch, summary), media_type="application/json")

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
