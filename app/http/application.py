"""Puts the service together."""

import gc
from functools import cache

from anyio import CapacityLimiter
from fastapi import FastAPI, Request, Response
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from app.database.store import load_catalogue
from app.http.batches import add_batch
from app.http.calculations import add_calculation
from app.http.contract import build_contract
from app.http.exchange import problem_response
from app.http.lookups import add_lookups
from app.http.pages import add_pages
from app.http.reports import add_report
from app.operations import OPERATIONS
from app.problems import Rejection
from app.settings import Settings
from schemas.batch import BatchRequest
from services.materials import Catalogue
from services.refusal import Refusal
from services.version import VERSION

_DESCRIPTION = (
    "Proves the bracing of timber buildings to Eurocode 5. The unit of a number is the end of its name; steps are in N "
    "and mm. An optional field may be left out or null, and responses leave it out."
)
_ROUTING_ERRORS = {
    404: ("not_found", "There is nothing at this path. /docs lists the routes."),
    405: ("method_not_allowed", "This path does not take this method. The Allow header names those it does."),
}


def create_app(catalogue: Catalogue, settings: Settings) -> FastAPI:
    app = FastAPI(title="Tafelwerk", version=VERSION, description=_DESCRIPTION, docs_url=None, redoc_url=None)
    # Threads share one interpreter: more than two would add no speed, only memory and delay for quick calls.
    long_work = CapacityLimiter(2)
    for operation in OPERATIONS.values():
        add_calculation(app, operation, catalogue, long_work)
    add_batch(app, catalogue, long_work)
    for operation in OPERATIONS.values():
        add_report(app, operation, catalogue, long_work)
    add_lookups(app, catalogue)
    add_pages(app)
    requests: list[type[BaseModel]] = [BatchRequest, *(operation.request for operation in OPERATIONS.values())]
    app.openapi = cache(lambda: build_contract(app, requests))  # type: ignore[method-assign]

    @app.exception_handler(Refusal)
    async def refused(_: Request, refusal: Refusal) -> Response:
        return problem_response(refusal)

    @app.exception_handler(HTTPException)
    async def not_routed(_: Request, error: HTTPException) -> Response:
        code, message = _ROUTING_ERRORS.get(error.status_code, ("bad_request", error.detail))
        return problem_response(Rejection(error.status_code, code, message), error.headers)

    return app


def worker_app() -> FastAPI:
    """What each server process runs."""
    settings = Settings()
    app = create_app(load_catalogue(settings.database_url), settings)
    # What exists by now lives as long as the process; the collector need not walk it again.
    gc.collect()
    gc.freeze()
    return app
