"""tafelwerk serve."""

from typing import Annotated

import typer


def serve(
    host: Annotated[str, typer.Option(envvar="TAFELWERK_HOST", help="Address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(envvar="TAFELWERK_PORT", min=0, max=65535, help="Port to listen on.")] = 8000,
    workers: Annotated[int, typer.Option(envvar="TAFELWERK_WORKERS", min=1, help="Number of processes.")] = 1,
) -> None:
    """Run the HTTP service."""
    import uvicorn

    uvicorn.run(
        "app.http.application:worker_app", factory=True, host=host, port=port, workers=workers, access_log=False
    )
