"""tafelwerk ifc read and tafelwerk ifc check."""

import base64
import json
import logging
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, Literal

import orjson
import typer

from app.cli.console import Exit, database_url, read_file, read_settings, stop, write_file
from app.cli.ifc_tables import describe_check
from app.ifc.limits import MOST_MODEL_BYTES, TOO_LARGE
from app.intake.decoding import parse_json
from app.problems import Rejection
from services.proof.refusal import Refusal

_A_DAY_S = 86_400
ifc = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Read an IFC model, and check the house in it.")
ModelFile = Annotated[Path, typer.Argument(metavar="FILE", help="The model, as .ifc or .ifczip; - is standard input.")]
ProjectFile = Annotated[Path | None, typer.Option(help="The project file; `tafelwerk ifc project` prints one.")]


@ifc.command()
def read(
    file: ModelFile,
    project: ProjectFile = None,
    draft: Annotated[Path | None, typer.Option(help="Also write the draft alone to this file.")] = None,
) -> None:
    """Print a model's elements, the repairs and guesses, and a draft request for /building/design."""
    from app.ifc.jobs import read_model

    _require_distinct([file, project], [draft])
    content = _run(read_model, {"model_base64": file, "project": project}, {})
    if draft:
        answer = orjson.loads(content)
        if "draft" not in answer:
            stop(Exit.BAD_INPUT, f"There is no draft. {answer['notes'][-1]['message']}")
        write_file(draft, orjson.dumps(answer["draft"], option=orjson.OPT_INDENT_2) + b"\n")
    write_file(None, content + b"\n")


@ifc.command()
def check(
    file: ModelFile,
    project: ProjectFile = None,
    draft: Annotated[Path | None, typer.Option(help="An edited draft, sized in place of the derived one.")] = None,
    settled: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="A `missing` note that you have dealt with; may be repeated.")
    ] = None,
    report: Annotated[Path | None, typer.Option(help="Write the report (.pdf).")] = None,
    out: Annotated[Path | None, typer.Option(help="Write a copy of the model with the results (.ifc).")] = None,
    bcf: Annotated[Path | None, typer.Option(help="Write the failures, missing proofs and guesses as BCF.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the answer as JSON.")] = False,
    lang: Annotated[Literal["de", "en"], typer.Option(help="Language of the report.")] = "de",
) -> None:
    """Size and prove the house in a model.

    Exit code: 0 pass, 1 fail, 2 bad input, 3 incomplete, 4 could not run.
    """
    from app.ifc.jobs import check_model

    for flag, path, suffix in (("--report", report, ".pdf"), ("--out", out, ".ifc")):
        if path and path.suffix.lower() != suffix:
            stop(Exit.BAD_INPUT, f"{flag} must end in {suffix}.")
    _require_distinct([file, project, draft], [report, out, bcf])
    targets = {name: path for name, path in (("report", report), ("model", out), ("bcf", bcf)) if path}
    inputs = {"model_base64": file, "project": project, "draft": draft}
    answer = orjson.loads(_run(check_model, inputs, {"files": list(targets), "settled": settled or []}, lang, False))
    for name, path in targets.items():
        if f"{name}_base64" in answer:
            write_file(path, base64.b64decode(answer.pop(f"{name}_base64")))
        else:
            typer.echo("No report was written, since the draft could not be sized.", err=True)
    if as_json:
        write_file(None, orjson.dumps(answer) + b"\n")
    else:
        typer.echo(describe_check(str(file), answer))
    raise typer.Exit(Exit[answer["verdict"].upper()])


@ifc.command(name="project")
def print_project() -> None:
    """Print a project file to start from. Its site is an example: replace it."""
    from app.examples import EXAMPLE_PROJECT

    write_file(None, EXAMPLE_PROJECT.read_bytes())


def _require_distinct(inputs: list[Path | None], outputs: list[Path | None]) -> None:
    taken = {path.resolve() for path in inputs if path}
    for path in filter(None, outputs):
        if path.resolve() in taken:
            stop(Exit.BAD_INPUT, f"{path} would be overwritten, or written twice. Give each file its own name.")
        taken.add(path.resolve())


def _run(job: Callable[..., bytes], files: dict[str, Path | None], fields: dict[str, Any], *arguments: Any) -> bytes:
    """`files` are by the field of the request that they fill."""
    import asyncio

    # A child that dies leaves two tracebacks, which a command's user has no use for.
    os.environ.setdefault("PYTHONFAULTHANDLER", "")
    logging.getLogger("tafelwerk").addHandler(logging.NullHandler())
    body = orjson.dumps({field: _load(field, path) for field, path in files.items() if path} | fields)
    try:
        return asyncio.run(_in_child(job, body, *arguments, sys.stderr.isatty()))
    except Refusal as refusal:
        if isinstance(refusal, Rejection) and refusal.status >= 500:
            stop(Exit.CANNOT_RUN, refusal.faults[0]["message"])
        lines = []
        for fault in refusal.faults:
            field, _, inner = fault["pointer"][1:].partition("/")
            place = " ".join(filter(None, [str(files.get(field) or f"--{field or 'project'}"), inner and f"/{inner}"]))
            lines.append(f"{place}: {fault['message']}")
        stop(Exit.BAD_INPUT, "\n".join(lines))


def _load(field: str, path: Path) -> Any:
    try:
        if field != "model_base64":
            # As text, since writing it again would turn NaN into null.
            return orjson.Fragment(json.dumps(parse_json(read_file(path))))
        if path.is_file() and path.stat().st_size > MOST_MODEL_BYTES:
            stop(Exit.BAD_INPUT, f"{path}: {TOO_LARGE}")
        return base64.b64encode(read_file(path) or b" ").decode()
    except OSError as error:
        stop(Exit.BAD_INPUT, f"Cannot read {path}: {error.strerror}.")
    except Refusal as refusal:
        stop(Exit.BAD_INPUT, f"{path}: {refusal.faults[0]['message']}")


async def _in_child(job: Callable[..., bytes], *arguments: Any) -> bytes:
    from app.database.store import load_catalogue
    from app.ifc.running import run_on_model
    from app.pool.pool import Pool

    # The service's time limit protects other callers, and a command has none.
    settings = read_settings().model_copy(update={"time_limit_s": _A_DAY_S})
    with database_url() as database:
        pool = Pool(load_catalogue(database), settings)
    try:
        return await run_on_model(pool, job, *arguments)
    finally:
        pool.close()
        if sys.stderr.isatty():
            typer.echo(f"\r{'':40}\r", nl=False, err=True)
