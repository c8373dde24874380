"""The pages for people. Their assets come from the service itself, so they work offline."""

import mimetypes
from pathlib import Path

from fastapi import FastAPI
from fastapi.openapi.docs import get_swagger_ui_html
from fastapi.responses import FileResponse, HTMLResponse
from fastapi.staticfiles import StaticFiles

_WORKBENCH = Path(__file__).parents[1] / "workbench"


def add_pages(app: FastAPI) -> None:
    @app.get("/", include_in_schema=False)
    async def workbench() -> FileResponse:
        # Inline styles come only with the report that the page takes its drawings from.
        policy = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'"
        return FileResponse(_WORKBENCH / "index.html", headers={"Content-Security-Policy": policy})

    @app.get("/docs", include_in_schema=False)
    async def docs() -> HTMLResponse:
        # Relative addresses keep working behind a proxy that adds a path prefix.
        return get_swagger_ui_html(
            openapi_url="openapi.json",
            title="Tafelwerk API",
            swagger_js_url="assets/swagger/swagger-ui-bundle.js",
            swagger_css_url="assets/swagger/swagger-ui.css",
            swagger_favicon_url="assets/swagger/favicon-32x32.png",
            swagger_ui_parameters={"validatorUrl": None},
        )

    app.mount("/assets/swagger", StaticFiles(packages=[("fastapi_swagger", "resources")]))
    # The Windows registry may call .js plain text, which browsers refuse to run.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/assets/workbench", StaticFiles(directory=_WORKBENCH))
