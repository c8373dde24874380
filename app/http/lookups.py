"""The routes that only read: materials, health and metrics."""

from typing import Annotated, get_args

from fastapi import FastAPI, Path, Request, Response

from app.http.contract import Parameter, problems
from app.http.exchange import json_response, option
from app.http.metrics import Metrics
from app.problems import Rejection
from schemas.health import Health
from schemas.materials import MaterialEntry, MaterialKind, MaterialList
from services.basis.materials import Catalogue, loose
from services.proof.refusal import Refusal
from services.version import VERSION

_KIND = Parameter("kind", "Only materials of this kind", get_args(MaterialKind.__value__), "MaterialKind", False)


def add_lookups(app: FastAPI, catalogue: Catalogue, metrics: Metrics) -> None:
    @app.head("/health", include_in_schema=False)
    @app.get("/health", operation_id="getHealth", summary="Whether the service answers", tags=["service"])
    async def health() -> Health:
        return {"status": "ok", "version": VERSION, "materials_version": catalogue.version}

    @app.get("/metrics", include_in_schema=False)
    async def scrape() -> Response:
        return Response(metrics.exposition(), media_type="text/plain; version=0.0.4")

    @app.get(
        "/materials",
        operation_id="listMaterials",
        summary="The materials that a request can name",
        tags=["materials"],
        response_model=MaterialList,
        openapi_extra={"parameters": [_KIND.described() | {"example": "osb"}], "responses": problems(401, 422)},
    )
    async def list_materials(request: Request) -> Response:
        kind = option(request, _KIND.name, _KIND.choices, default="")
        entries = [material.entry() for material in catalogue.by_name.values() if kind in ("", material.kind)]
        return json_response({"materials_version": catalogue.version, "materials": entries})

    @app.get(
        "/materials/{name:path}",
        operation_id="getMaterial",
        summary="One material by its name",
        tags=["materials"],
        response_model=MaterialEntry,
        openapi_extra={"responses": problems(401, 404)},
    )
    async def get_material(
        name: Annotated[
            str, Path(description="The name, which may hold slashes", openapi_examples={"osb": {"value": "OSB/3"}})
        ],
    ) -> Response:
        try:
            material = catalogue.by_loose_name.get(loose(name)) or catalogue.find(name[:80], "")
        except Refusal as refusal:
            raise Rejection(404, "unknown_material", str(refusal)) from None
        return json_response(material.entry())
