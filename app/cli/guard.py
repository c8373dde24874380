"""Keeps the exit codes true. Left alone, Python and Typer end any fault with 1, which says that the structure fails."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import typer
from typer.core import TyperGroup

from app.cli.console import Exit, stop


class GuardedGroup(TyperGroup):
    def main(self, *args: Any, **options: Any) -> Any:
        try:
            return super().main(*args, **options)
        except OSError:
            # Even the message about a wrong option could not be written.
            sys.exit(Exit.CANNOT_RUN)
        finally:
            _drop_unwritable_output()

    def make_context(self, *args: Any, **options: Any) -> Any:
        with _faults_in_one_line():
            return super().make_context(*args, **options)

    def invoke(self, ctx: Any) -> Any:
        with _faults_in_one_line():
            return super().invoke(ctx)


@contextmanager
def _faults_in_one_line() -> Iterator[None]:
    try:
        yield
    except (typer.Exit, typer.TyperException, SystemExit, KeyboardInterrupt):
        raise
    except OSError as error:
        stop(Exit.CANNOT_RUN, f"Cannot use {error.filename or 'the input or output'}: {error.strerror or error}.")
    except BaseException as error:
        # A panic in a library written in Rust is no Exception.
        cause = " ".join(f"{type(error).__name__} {error}".split())[:300]
        stop(Exit.CANNOT_RUN, f"The command could not finish: {cause}.")


def _drop_unwritable_output() -> None:
    """Python would try it again as it ends, print a traceback and change the exit code."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            with suppress(OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
