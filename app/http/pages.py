"""The pages for people. Their assets come from the service itself, so they work offline."""

import mimetypes
from pathlib import Path

from fastapi import FastAPI
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

_WORKBENCH = Path(__file__).parents[1] / "workbench"


def add_pages(app: FastAPI) -> None:
    @app.api_route("/", methods=["GET", "HEAD"], include_in_schema=False)
    async def workbench() -> FileResponse:
        # Inline styles come only with the report that the page takes its drawings from.
        policy = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'"
        return FileResponse(_WORKBENCH / "index.html", headers={"Content-Security-Policy": policy})

    @app.api_route("/docs", methods=["GET", "HEAD"], include_in_schema=False)
    async def docs() -> FileResponse:
        return FileResponse(Path(__file__).with_name("docs.html"))

    app.mount("/assets/swagger", StaticFiles(packages=[("fastapi_swagger", "resources")]))
    # The Windows registry may call .js plain text, which browsers refuse to run.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/assets/workbench", StaticFiles(directory=_WORKBENCH))
