"""tafelwerk check and tafelwerk example."""

from collections import Counter
from pathlib import Path
from typing import Annotated, Any, Literal

import orjson
import typer

from app.cli.console import KINDS, Exit, database_url, kind_named, read_file, stop, write_file
from app.cli.engines import Engine, Local
from app.cli.tables import describe
from app.examples import examples_of
from app.problems import problem_of
from app.reports.compose import formats_of
from app.reports.document import printable
from services.proof.refusal import Refusal

Kind = Annotated[str, typer.Argument(metavar="KIND", help=f"One of: {', '.join(KINDS)}.")]
_WORST_FIRST = (Exit.BAD_INPUT, Exit.FAIL, Exit.INCOMPLETE, Exit.PASS)
_BATCH_COUNTS = dict(zip(_WORST_FIRST, ("refused", "failed", "incomplete", "passed"), strict=True))


def check(
    kind: Kind,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Requests as JSON; - is standard input.")],
    url: Annotated[str | None, typer.Option(help="Ask this server instead of calculating here.")] = None,
    api_key: Annotated[
        str | None, typer.Option(envvar="TAFELWERK_API_KEY", help="The server's key, if it needs one.")
    ] = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print the answer as JSON; for several files, a list.")
    ] = False,
    report: Annotated[
        Path | None,
        typer.Option(
            help="Write a report (.pdf, .html; .xlsx for a building). With several files, each one's name is added."
        ),
    ] = None,
    lang: Annotated[Literal["de", "en"], typer.Option(help="Language of the report.")] = "de",
) -> None:
    """Check requests.

    Exit code: 0 pass, 1 fail, 2 bad input, 3 incomplete, 4 could not run. Of several files, the worst counts.
    """
    kind = kind_named(kind)
    format = report.suffix.lower().removeprefix(".") if report else ""
    if report and kind == "batch":
        stop(Exit.BAD_INPUT, "A batch has no report.")
    if report and format not in formats_of(kind):
        stop(Exit.BAD_INPUT, f"--report must end in .{' or .'.join(formats_of(kind))}.")
    engine = _engine(url, api_key)
    outcomes: Counter[Exit] = Counter()
    listed = []
    for number, (path, target) in enumerate(zip(files, _report_paths(report, files), strict=True), start=1):
        if len(files) > 1:
            typer.echo(f"[{number}/{len(files)}] {printable(str(path))}", err=True)
        try:
            body = _read(path)
            if target:
                content, document = engine.report(kind, body, lang, format)
                write_file(target, document)
            else:
                content = engine.check(kind, body)
        except Refusal as refusal:
            content = orjson.dumps(problem_of(refusal))
        answer = orjson.loads(content)
        outcomes[_outcome(answer)] += 1
        if not as_json:
            typer.echo(describe(str(path), answer) + "\n" * (len(files) > 1))
        elif len(files) == 1:
            write_file(None, content + b"\n")
        else:
            listed.append({"file": str(path).encode(errors="replace").decode(), "answer": orjson.Fragment(content)})
    if listed:
        write_file(None, orjson.dumps(listed) + b"\n")
    elif len(files) > 1:
        typer.echo(", ".join(f"{outcomes[code]} {word}" for code, word in reversed(_BATCH_COUNTS.items())))
    raise typer.Exit(next(code for code in _WORST_FIRST if outcomes[code]))


def _engine(url: str | None, api_key: str | None) -> Engine:
    if url:
        from app.cli.remote import Remote

        return Remote(url, api_key)
    from app.database.store import load_catalogue

    with database_url() as database:
        return Local(load_catalogue(database))


def _read(path: Path) -> bytes:
    try:
        return read_file(path)
    except OSError as error:
        raise Refusal("", "unreadable_file", f"Cannot read the file: {error.strerror}.") from None


def _report_paths(report: Path | None, files: list[Path]) -> list[Path | None]:
    if report is None or len(files) == 1:
        return [report] * len(files)
    stems = [path.stem for path in files]
    if len({stem.lower() for stem in stems}) < len(stems):
        stems = [f"{number}-{stem}" for number, stem in enumerate(stems, start=1)]
    return [report.with_stem(f"{report.stem}-{stem}") for stem in stems]


def _outcome(answer: dict[str, Any]) -> Exit:
    if "counts" in answer:
        return next(code for code, word in _BATCH_COUNTS.items() if answer["counts"][word])
    return Exit[answer["verdict"].upper()] if "verdict" in answer else Exit.BAD_INPUT


def example(
    kind: Kind,
    name: Annotated[str | None, typer.Argument(help="Which example; the first if left out.")] = None,
    list_names: Annotated[bool, typer.Option("--list", help="Print the names of the examples.")] = False,
) -> None:
    """Print a request to start from."""
    examples = examples_of(kind_named(kind))
    if list_names:
        typer.echo("\n".join(examples))
    elif name is not None and name not in examples:
        stop(Exit.BAD_INPUT, f"There is no example '{name}'. Choose from: {', '.join(examples)}.")
    else:
        write_file(None, examples[name or next(iter(examples))].read_bytes())
