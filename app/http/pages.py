"""The pages for people. Their assets come from the service itself, so they work offline."""

from fastapi import FastAPI
from fastapi.openapi.docs import get_swagger_ui_html
from fastapi.responses import HTMLResponse
from fastapi.staticfiles import StaticFiles


def add_pages(app: FastAPI) -> None:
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
