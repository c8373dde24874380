"""The yardsticks: bare FastAPI routes that read a request and return bytes that they have ready."""

import os
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request, Response

from app.operations import OPERATIONS

app = FastAPI()
OPERATION = OPERATIONS[os.environ["BASELINE_KIND"]]
ANSWER = Path(os.environ["BASELINE_ANSWER"]).read_bytes()


@app.post(OPERATION.path)
async def route(request: Request) -> Response:
    await request.body()
    return Response(ANSWER, media_type="application/json")


async def typed_route(request: Any) -> Response:
    """Reads the request as FastAPI routes usually do, into its model."""
    return Response(ANSWER, media_type="application/json")


typed_route.__annotations__["request"] = OPERATION.request
app.post("/typed")(typed_route)
