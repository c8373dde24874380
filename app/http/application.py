"""Puts the service together."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache

from fastapi import FastAPI, Request, Response
from fastapi.middleware.cors import CORSMiddleware
from pydantic import BaseModel
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp

from app.database.store import load_catalogue
from app.http.api_keys import ApiKeys
from app.http.batches import add_batch
from app.http.calculations import add_calculation
from app.http.contract import build_contract
from app.http.exchange import problem_response
from app.http.ifc import IFC_REQUESTS, add_ifc
from app.http.lookups import add_lookups
from app.http.metrics import Metrics
from app.http.observer import Observer
from app.http.pages import add_pages
from app.http.reports import add_report
from app.http.shortcut import Shortcut
from app.http.unrouted import not_routed
from app.operations import OPERATIONS
from app.pool.inside import tune_collector
from app.pool.pool import Pool
from app.settings import Settings
from schemas.batch import BatchRequest
from services.basis.materials import Catalogue
from services.proof.refusal import Refusal
from services.version import VERSION

_DESCRIPTION = (
    "Proves the bracing of timber buildings to Eurocode 5. The unit of a number is the end of its name; steps are in N "
    "and mm. An optional field may be left out or null, and responses leave it out."
)


def create_api(catalogue: Catalogue, metrics: Metrics, settings: Settings) -> FastAPI:
    pool = Pool(catalogue, settings)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        yield
        pool.close()

    app = FastAPI(
        title="Tafelwerk",
        version=VERSION,
        description=_DESCRIPTION,
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        lifespan=lifespan,
    )
    for operation in OPERATIONS.values():
        add_calculation(app, operation, catalogue, pool)
    add_batch(app, pool)
    for operation in OPERATIONS.values():
        add_report(app, operation, pool)
    add_ifc(app, pool)
    add_lookups(app, catalogue, metrics)
    add_pages(app)
    requests: list[type[BaseModel]] = [
        BatchRequest,
        *IFC_REQUESTS,
        *(operation.request for operation in OPERATIONS.values()),
    ]
    app.openapi = cache(lambda: build_contract(app, requests))  # type: ignore[method-assign]

    @app.exception_handler(Refusal)
    async def refused(_: Request, refusal: Refusal) -> Response:
        return problem_response(refusal)

    app.exception_handler(HTTPException)(not_routed)
    return app


def create_app(catalogue: Catalogue, settings: Settings) -> ASGIApp:
    """Each layer wraps those before it: a refused key still gets CORS headers, and everything is logged."""
    metrics = Metrics()
    app: ASGIApp = Shortcut(create_api(catalogue, metrics, settings))
    if settings.api_keys:
        app = ApiKeys(app, settings.api_keys)
    if settings.cors_origins:
        app = CORSMiddleware(
            app,
            allow_origins=[origin.rstrip("/") for origin in settings.cors_origins],
            allow_methods=["GET", "POST"],
            allow_headers=["Authorization", "X-API-Key", "X-Request-ID"],
            expose_headers=["Content-Disposition", "Retry-After", "X-Request-ID"],
        )
    return Observer(app, metrics, logs_requests=settings.log_level in ("debug", "info"))


def worker_app() -> ASGIApp:
    """What each server process runs."""
    settings = Settings()
    app = create_app(load_catalogue(settings.database_url), settings)
    tune_collector()
    return app
