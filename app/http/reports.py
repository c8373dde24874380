"""POST <path>/report, for each calculation."""

from typing import cast

from fastapi import FastAPI, Request, Response

from app import multipart
from app.http.attending import attend
from app.http.contract import FORMAT, LANGUAGE, posted
from app.http.exchange import DirectRoute, option, read_body
from app.jobs import answer_and_report, write_report
from app.operations import Operation
from app.pool.pool import Pool
from app.reports.compose import MEDIA_TYPES, formats_of
from services.proof.text import Language

_NOTHING_FROM_OUTSIDE = "default-src 'none'; style-src 'unsafe-inline'"


def add_report(app: FastAPI, operation: Operation, pool: Pool) -> None:
    formats = formats_of(operation.kind)

    async def endpoint(request: Request) -> Response:
        format = option(request, FORMAT.name, formats)
        language = cast(Language, option(request, LANGUAGE.name, LANGUAGE.choices))
        body = await read_body(request, operation.most_bytes)
        if multipart.MEDIA_TYPE in request.headers.get("accept", ""):
            answer, report = await attend(request, pool.run(answer_and_report, operation.kind, body, language, format))
            media_type, both = multipart.join(("application/json", answer), (MEDIA_TYPES[format], report))
            return Response(both, media_type=media_type)
        report = await attend(request, pool.run(write_report, operation.kind, body, language, format))
        disposition = "attachment" if format == "xlsx" else "inline"
        headers = {"Content-Disposition": f'{disposition}; filename="{operation.kind}.{format}"'}
        if format == "html":
            headers["Content-Security-Policy"] = _NOTHING_FROM_OUTSIDE
        return Response(report, headers=headers, media_type=MEDIA_TYPES[format])

    content = {
        MEDIA_TYPES[format]: {"schema": {"type": "string"} | ({} if format == "html" else {"format": "binary"})}
        for format in formats
    }
    app.router.add_api_route(
        f"{operation.path}/report",
        endpoint,
        methods=["POST"],
        operation_id=f"{operation.operation_id}Report",
        summary=f"{operation.summary}, as a calculation document",
        tags=["reports"],
        response_class=Response,
        responses={200: {"description": "The report", "content": content}},
        openapi_extra=posted(operation.kind, operation.request, FORMAT, LANGUAGE, most_examples=1),
        route_class_override=DirectRoute,
    )
