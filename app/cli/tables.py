"""Answers as plain text for a terminal."""

from collections.abc import Iterator, Sequence
from typing import Any

from app.reports.document import printable
from app.reports.writer import Writer

Json = dict[str, Any]
_ENGLISH = Writer("en")


def describe(name: str, answer: Json) -> str:
    lines = (
        _refused(name, answer)
        if "errors" in answer
        else _batch(name, answer)
        if "items" in answer
        else _single(name, answer)
    )
    # A label must not be able to send control codes to the terminal.
    return "\n".join(printable(line).rstrip() for line in lines)


def aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))


def rating(entry: Json) -> tuple[str, str]:
    if "utilisation" not in entry:
        return "", ""
    eta = entry["utilisation"]
    return _ENGLISH.eta(eta), f"[{'#' * round(10 * min(eta, 1)):10}]{'!' if eta > 1 else ''}"


def _amount(quantity: Json) -> str:
    value, unit = quantity["value"], quantity["unit"]
    return f"{value / 1000:.2f} kN" if unit == "N" else f"{value:.2f} {unit.strip('-')}"


def _refused(name: str, problem: Json) -> Iterator[str]:
    yield f"{name}: BAD INPUT"
    yield from aligned([(fault["pointer"] or "(file)", fault["message"]) for fault in problem["errors"]])


def _single(name: str, answer: Json) -> Iterator[str]:
    label = f" ({answer['label']})" if answer.get("label") else ""
    governing = f", utilisation {rating(answer)[0]} ({answer['governing']})" if "governing" in answer else ""
    yield f"{name}{label}: {answer['verdict'].upper()}{governing}"
    if proofs := answer["proofs"]:
        rows = [(p["id"], *rating(p), _amount(p["demand"]), _amount(p["resistance"]), p["location"]) for p in proofs]
        yield from aligned([("proof", "eta", "", "demand", "resistance", "location"), *rows])
    yield from _results(answer["results"])
    for entry in answer["detailing"]:
        if not entry["ok"]:
            limit = f"{entry['limit']} {entry['required']:.5g} {entry['unit'].strip('-')}"
            yield f"  broken rule: {entry['title']}: {entry['provided']:.5g}, {limit}"
    for heading, name in (("warning", "warnings"), ("assumed", "assumptions"), ("not checked", "not_checked")):
        yield from (f"  {heading}: {note['message']}" for note in answer[name])


def _results(results: Json) -> Iterator[str]:
    if walls := results.get("walls"):
        rows = [
            (w["id"], *rating(w), w.get("verdict", "too short"), w.get("governing", ""))
            for w in walls + results["floor_bays"]
        ]
        yield from aligned([("wall or bay", "eta", "", "verdict", "governing"), *rows])
    for proposal in results.get("proposals", ()):
        side, *others = proposal["request"]["wall"]["sheathing"]
        fastener = side["fastener"]
        yield (
            f"  proposal {proposal['rank']}: {1 + len(others)} x {side['material']} {side['thickness_mm']:g} mm, "
            f"{fastener['type']} {fastener['d_mm']:g} x {fastener['length_mm']:g} at {side['spacing_mm']:g} mm, "
            f"{proposal['mass_kg']:.1f} kg, hold-down {proposal['hold_down_resistance_kn']:g} kN"
        )
    if obstacle := results.get("obstacle"):
        yield f"  {obstacle['message']}"
    if numbers := [(name, f"{value:.5g}") for name, value in results.items() if isinstance(value, float)]:
        yield from aligned([("result", "value"), *numbers])


def _batch(name: str, batch: Json) -> Iterator[str]:
    yield f"{name}: " + ", ".join(f"{count} {outcome}" for outcome, count in batch["counts"].items())
    rows = []
    for item in batch["items"]:
        answer = next(value for key, value in item.items() if key != "id")
        rows.append(
            (
                item.get("id", ""),
                *rating(answer),
                answer.get("verdict", "bad input"),
                answer.get("governing") or answer.get("detail", ""),
            )
        )
    yield from aligned(rows)
