"""The check of a model as plain text for a terminal."""

from collections.abc import Iterator

from app.cli.tables import Json, aligned, rating
from app.reports.document import printable

_NAMED_AT_MOST = 4


def describe_check(name: str, answer: Json) -> str:
    return "\n".join(printable(line).rstrip() for line in _lines(name, answer))


def _lines(name: str, answer: Json) -> Iterator[str]:
    governing = f", utilisation {rating(answer)[0]} ({answer['governing']})" if "governing" in answer else ""
    yield f"{name}: {answer['verdict'].upper()}{governing}"
    names = {element["id"]: element["name"][:28] for element in answer["reading"]["elements"]}
    rows = [
        (each["id"], names[each["id"]], each["role"], each.get("build_up", ""), *rating(each), each["governing"])
        for each in answer["outcomes"]
        if "governing" in each
    ]
    if rows:
        yield from aligned([("GlobalId", "name", "role", "build-up", "eta", "", "governing"), *rows])
    for note in answer["reading"]["notes"]:
        if all(cause["id"] != note["id"] for cause in answer["causes"]):
            yield f"  {note['kind'].replace('missing', 'settled')}: {note['message']}{_elements(note)}"
    design = answer.get("design", {})
    yield from (f"  warning: {note['message']}" for note in design.get("warnings", ()))
    if design:
        counts = len(design["assumptions"]), len(design["not_checked"])
        yield "  The report and --json list all {} assumptions, and {} things that are not checked.".format(*counts)
    for cause in answer["causes"]:
        yield f"  {cause['kind'].upper()} {cause['id']}: {cause['message']}{_elements(cause)}"
    yield f"{name}: {answer['verdict'].upper()}{governing}"


def _elements(entry: Json) -> str:
    ids = entry["elements"]
    more = f", … {len(ids)} in all" * (len(ids) > _NAMED_AT_MOST)
    return f" [{', '.join(ids[:_NAMED_AT_MOST])}{more}]" if ids else ""
