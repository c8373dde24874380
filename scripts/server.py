"""Runs a server of our own on a free loopback port, for tests and benchmarks."""

import os
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import httpx

TAFELWERK = str(Path(sys.executable).with_name("tafelwerk"))


class Server(NamedTuple):
    port: int
    process: subprocess.Popen[bytes]
    log: Path
    client: httpx.Client

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.port}"


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


@contextmanager
def serving(
    *options: str, command: Sequence[str] = (TAFELWERK, "serve"), settings: Mapping[str, str] | None = None
) -> Iterator[Server]:
    """It runs in an empty folder, with a fresh database unless `settings` names one."""
    port = free_port()
    with (
        TemporaryDirectory() as folder,
        httpx.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False, timeout=120) as client,
    ):
        log = Path(folder) / "log"
        environment = {name: value for name, value in os.environ.items() if not name.startswith("TAFELWERK_")}
        environment |= {"TAFELWERK_DATABASE_URL": f"sqlite:///{folder}/materials.db", **(settings or {})}
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*command, "--port", str(port), *options], cwd=folder, env=environment, stdout=output, stderr=output
            )
        try:
            server = Server(port, process, log, client)
            _await_health(server)
            yield server
        finally:
            process.terminate()
            try:
                process.wait(timeout=30)
            except subprocess.TimeoutExpired:
                process.kill()


def _await_health(server: Server) -> None:
    for _ in range(1200):
        if server.process.poll() is not None:
            break
        try:
            server.client.get("/health")
        except httpx.TransportError:
            time.sleep(0.05)
        else:
            return
    raise RuntimeError(f"The server did not start:\n{server.log.read_text()}")
