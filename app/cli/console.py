"""What the commands share: exit codes, one-line errors and the names of the kinds."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import IntEnum
from pathlib import Path
from typing import NoReturn

import typer
from pydantic import ValidationError

from app.operations import OPERATIONS
from app.reports.document import printable
from app.settings import Settings

KINDS = (*OPERATIONS, "batch")
_SHORT_NAMES = {"fastener": "fastener-capacity", "wall": "wall-racking", "log-wall": "logwall"}


class Exit(IntEnum):
    PASS = 0
    FAIL = 1
    BAD_INPUT = 2
    INCOMPLETE = 3
    CANNOT_RUN = 4


def stop(code: Exit, message: str) -> NoReturn:
    # A file's text must not be able to send control codes to the terminal.
    with suppress(OSError):
        typer.echo("\n".join(map(printable, f"Error: {message}".split("\n"))), err=True)
    raise typer.Exit(code)


def kind_named(name: str) -> str:
    """Takes wall-racking, wall_racking and /wall/racking alike."""
    kind = name.strip("/").lower().replace("/", "-").replace("_", "-")
    kind = _SHORT_NAMES.get(kind, kind)
    if kind not in KINDS:
        stop(Exit.BAD_INPUT, f"There is no kind '{name}'. Choose from: {', '.join(KINDS)}.")
    return kind


def read_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as error:
        fault = error.errors()[0]
        stop(Exit.CANNOT_RUN, f"TAFELWERK_{str(fault['loc'][0]).upper()}: {fault['msg']}.")


@contextmanager
def database_url() -> Iterator[str]:
    # Imported here, like all that is slow to load, so that --help and --url stay quick.
    from app.database.connection import DatabaseUnavailable

    try:
        yield read_settings().database_url
    except DatabaseUnavailable as error:
        stop(Exit.CANNOT_RUN, str(error))


def read_file(path: Path) -> bytes:
    return sys.stdin.buffer.read() if str(path) == "-" else path.read_bytes()


def write_file(path: Path | None, content: bytes) -> None:
    """To standard output if there is no path."""
    if path is None or str(path) == "-":
        sys.stdout.buffer.write(content)
        sys.stdout.buffer.flush()
        return
    try:
        path.write_bytes(content)
    except OSError as error:
        stop(Exit.CANNOT_RUN, f"Cannot write {path}: {error.strerror}.")
