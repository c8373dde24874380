"""The `tafelwerk` command."""

import io
import sys
from typing import Annotated

import typer

from app.cli.check import check, example
from app.cli.console import Exit, stop
from app.cli.guard import GuardedGroup
from app.cli.ifc import ifc
from app.cli.materials import materials
from app.cli.serve import serve
from services.version import VERSION

cli = typer.Typer(
    cls=GuardedGroup, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)
cli.command()(serve)
cli.command()(check)
cli.command()(example)
cli.add_typer(ifc, name="ifc")
cli.add_typer(materials, name="materials")


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(VERSION)
        raise typer.Exit


@cli.callback()
def main(
    context: typer.Context,
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Proves the bracing of timber buildings to Eurocode 5."""
    if sys.stdout is None and context.invoked_subcommand != "serve":
        stop(Exit.CANNOT_RUN, "Standard output is closed.")
    # A Windows pipe has no η; a question mark is better than a traceback.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
