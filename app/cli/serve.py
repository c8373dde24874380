"""tafelwerk serve."""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from app.cli.console import Exit, database_url, read_settings
from app.logs import log_config

_GRACE_S = 25
_PORT = 8000


def _port(given: str | int) -> int:
    text = str(given).strip()
    # Kubernetes sets TAFELWERK_PORT=tcp://… for a service of that name. That is the service's port, not ours.
    if text.startswith("tcp://"):
        return _PORT
    if not text.isdecimal() or int(text) > 65535:
        raise typer.BadParameter("it must be a number from 0 to 65535.")
    return int(text)


@contextmanager
def _failure_as_cannot_run() -> Iterator[None]:
    """Uvicorn has logged the cause, such as a port in use; its exit codes mean other things here."""
    try:
        yield
    except SystemExit as end:
        raise typer.Exit(Exit.CANNOT_RUN if end.code else 0) from None


def serve(
    host: Annotated[str, typer.Option(envvar="TAFELWERK_HOST", help="Address to listen on.")] = "127.0.0.1",
    port: Annotated[
        int, typer.Option(envvar="TAFELWERK_PORT", parser=_port, metavar="<int>", help="Port to listen on.")
    ] = _PORT,
    workers: Annotated[int, typer.Option(envvar="TAFELWERK_WORKERS", min=1, help="Number of server processes.")] = 1,
) -> None:
    """Run the HTTP service."""
    import uvicorn

    from app.database.connection import connect

    # Migrates once, and reports a bad database in one line before any worker starts.
    with database_url() as url, connect(url):
        pass
    # Uvicorn finishes the requests in flight and then raises the signal again; that is a clean end.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with _failure_as_cannot_run(), ExitStack() as stack:
        if workers > 1:
            os.environ["PROMETHEUS_MULTIPROC_DIR"] = stack.enter_context(
                TemporaryDirectory(prefix="tafelwerk-metrics-")
            )
            # A worker ends by that signal and leaves its pool's locks to a tracker, whose warning is no JSON line.
            os.environ["PYTHONWARNINGS"] = os.environ.get("PYTHONWARNINGS", "") + ",ignore:resource_tracker"
        uvicorn.run(
            "app.http.application:worker_app",
            factory=True,
            host=host,
            port=port,
            workers=workers,
            ws="none",
            access_log=False,
            server_header=False,
            proxy_headers=False,
            log_config=log_config(read_settings().log_level),
            timeout_graceful_shutdown=_GRACE_S,
        )
