"""The pages for people. Their assets come from the service itself, so they work offline."""

import mimetypes
from pathlib import Path

from fastapi import FastAPI, Response
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from starlette.types import Scope

_WORKBENCH = Path(__file__).parents[1] / "workbench"
# Without it, a browser may mix the modules of two releases.
_REVALIDATE = {"Cache-Control": "no-cache"}


class _Modules(StaticFiles):
    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        response.headers.update(_REVALIDATE)
        return response


def add_pages(app: FastAPI) -> None:
    @app.api_route("/", methods=["GET", "HEAD"], include_in_schema=False)
    async def workbench() -> FileResponse:
        # Inline styles come only with the report that the page takes its drawings from.
        policy = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'"
        return FileResponse(_WORKBENCH / "index.html", headers={"Content-Security-Policy": policy, **_REVALIDATE})

    @app.api_route("/docs", methods=["GET", "HEAD"], include_in_schema=False)
    async def docs() -> FileResponse:
        return FileResponse(Path(__file__).with_name("docs.html"))

    app.mount("/assets/swagger", StaticFiles(packages=[("fastapi_swagger", "resources")]))
    # The Windows registry may call .js plain text, which browsers refuse to run.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/assets/workbench", _Modules(directory=_WORKBENCH))
