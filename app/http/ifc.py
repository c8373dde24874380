"""POST /ifc/read and /ifc/check."""

import base64
import json
from typing import cast

from fastapi import FastAPI, Request, Response

from app.examples import EXAMPLE_MODEL, EXAMPLE_PROJECT
from app.http.attending import attend
from app.http.contract import DETAIL, LANGUAGE, TRANSLATE, Json, Parameter, posted, problems
from app.http.exchange import DirectRoute, JsonBytes, option, read_body
from app.ifc.jobs import check_model, read_model
from app.ifc.limits import MOST_BODY_BYTES
from app.ifc.running import run_on_model
from app.pool.pool import Pool
from schemas.ifc import IfcCheckRequest, IfcCheckResponse, IfcReadRequest, IfcReadResponse
from services.proof.text import Language

IFC_REQUESTS = (IfcReadRequest, IfcCheckRequest)


def add_ifc(app: FastAPI, pool: Pool) -> None:
    async def read(request: Request) -> Response:
        german = option(request, TRANSLATE.name, TRANSLATE.choices) == "de"
        body = await read_body(request, MOST_BODY_BYTES)
        return JsonBytes(await attend(request, run_on_model(pool, read_model, body, False, german)))

    async def check(request: Request) -> Response:
        language = cast(Language, option(request, LANGUAGE.name, LANGUAGE.choices))
        summary = option(request, DETAIL.name, DETAIL.choices) == "summary"
        german = option(request, TRANSLATE.name, TRANSLATE.choices) == "de"
        body = await read_body(request, MOST_BODY_BYTES)
        return JsonBytes(await attend(request, run_on_model(pool, check_model, body, language, summary, False, german)))

    app.router.add_api_route(
        "/ifc/read",
        read,
        methods=["POST"],
        operation_id="readIfc",
        summary="The elements of an IFC model, and a draft request for /building/design",
        tags=["ifc"],
        response_model=IfcReadResponse,
        response_description="The reading",
        openapi_extra=_posted(IfcReadRequest, {}, TRANSLATE),
        route_class_override=DirectRoute,
    )
    app.router.add_api_route(
        "/ifc/check",
        check,
        methods=["POST"],
        operation_id="checkIfc",
        summary="Size and prove the house in an IFC model, with its report, marked model and BCF file",
        tags=["ifc"],
        response_model=IfcCheckResponse,
        response_description="The answer. A house that fails its proofs is still a 200.",
        openapi_extra=_posted(
            IfcCheckRequest, {"project": json.loads(EXAMPLE_PROJECT.read_bytes())}, LANGUAGE, DETAIL, TRANSLATE
        ),
        route_class_override=DirectRoute,
    )


def _posted(model: type[IfcReadRequest], fields: Json, *parameters: Parameter) -> Json:
    described = posted("", model, *parameters)
    example = {"model_base64": base64.b64encode(EXAMPLE_MODEL.read_bytes()).decode(), **fields}
    described["requestBody"]["content"]["application/json"]["examples"] = {
        "cabin": {"summary": "A cabin", "value": example}
    }
    described["responses"] |= problems(501)
    return described
