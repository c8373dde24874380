"""Steps that apply one formula to each pier or sheet of a wall, brought together."""

import re
from collections.abc import Sequence

from schemas.envelope import Step

_PIER_OR_SHEET = re.compile(r"_[wp]\d+(?![^\W_])")
_MOST_IN_A_LINE = 6


def _stem(text: str) -> str:
    return _PIER_OR_SHEET.sub("", text)


def families(steps: Sequence[Step]) -> list[list[Step]]:
    """Runs that differ only in their pier or sheet. No step comes before one of its inputs."""
    runs: list[list[Step]] = []
    for step in _in_order(steps):
        if runs and len(runs[-1]) < _MOST_IN_A_LINE and _kind(runs[-1][0]) == _kind(step):
            runs[-1].append(step)
        else:
            runs.append([step])
    return runs


def _kind(step: Step) -> tuple[str, str, str]:
    return _stem(step["symbol"]), _stem(step["expression"]), step["clause"]


def _in_order(steps: Sequence[Step]) -> list[Step]:
    ordered: list[Step] = []
    for step in steps:
        stem = _stem(step["symbol"])
        kin = [index for index, earlier in enumerate(ordered) if _stem(earlier["symbol"]) == stem != step["symbol"]]
        after = kin[-1] + 1 if kin else len(ordered)
        if any(later["symbol"] in step["inputs"] for later in ordered[after:]):
            after = len(ordered)
        ordered.insert(after, step)
    return ordered
