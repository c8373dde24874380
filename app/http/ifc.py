"""POST /ifc/read and /ifc/check."""

import base64

from fastapi import FastAPI, Request, Response

from app.examples import EXAMPLE_MODEL
from app.http.attending import attend
from app.http.contract import Json, Parameter, posted, problems
from app.http.exchange import DirectRoute, JsonBytes, read_body
from app.ifc.jobs import read_model
from app.ifc.limits import MOST_BODY_BYTES
from app.pool.pool import Pool
from schemas.ifc import IfcReadRequest, IfcReadResponse

IFC_REQUESTS = (IfcReadRequest,)


def add_ifc(app: FastAPI, pool: Pool) -> None:
    async def read(request: Request) -> Response:
        return JsonBytes(await attend(request, pool.run(read_model, await read_body(request, MOST_BODY_BYTES))))

    app.router.add_api_route(
        "/ifc/read",
        read,
        methods=["POST"],
        operation_id="readIfc",
        summary="The elements of an IFC model, and a draft request for /building/design",
        tags=["ifc"],
        response_model=IfcReadResponse,
        response_description="The reading",
        openapi_extra=_posted(IfcReadRequest, {}),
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
