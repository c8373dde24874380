"""Collects the faults of a plan, so that one refusal names them all."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from schemas.building import FloorBuildUp, WallBuildUp
from schemas.problem import Fault
from services.proof.refusal import Refusal

Named = TypeVar("Named", WallBuildUp, FloorBuildUp)
_MOST_FAULTS = 200


class Faults:
    def __init__(self) -> None:
        self.found: list[Fault] = []
        self._ids: set[str] = set()

    def add(self, pointer: str, code: str, message: str) -> None:
        self.found.append({"pointer": pointer, "code": code, "message": message})

    @contextmanager
    def of(self, subject: str = "") -> Iterator[None]:
        """Notes a refusal and goes on after the block."""
        try:
            yield
        except Refusal as refusal:
            for fault in refusal.faults:
                self.add(fault["pointer"], fault["code"], f"{subject}: {fault['message']}".removeprefix(": "))

    def claim(self, id: str, pointer: str) -> None:
        if id in self._ids:
            message = f"The id '{id}' is used twice. Give each storey, wall, beam, post and roof its own."
            self.add(f"{pointer}/id", "duplicate_name", message)
        self._ids.add(id)

    def refuse(self) -> None:
        if self.found:
            raise Refusal.of(self.found[:_MOST_FAULTS])


@contextmanager
def located(translate: Callable[[str], str], subject: str = "") -> Iterator[None]:
    """Points a refusal of a single member's request at the building's."""
    try:
        yield
    except Refusal as refusal:
        fault = refusal.faults[0]
        message = f"{subject}: {fault['message']}" if subject else fault["message"]
        raise Refusal(translate(fault["pointer"]), fault["code"], message) from None


def by_name(build_ups: Sequence[Named], pointer: str, faults: Faults) -> dict[str, tuple[Named, str]]:
    named: dict[str, tuple[Named, str]] = {}
    for index, build_up in enumerate(build_ups):
        if build_up.name in named:
            faults.add(f"{pointer}/{index}/name", "duplicate_name", f"'{build_up.name}' is defined twice. Rename one.")
        named[build_up.name] = build_up, f"{pointer}/{index}"
    return named


def look_up(named: dict[str, tuple[Named, str]], name: str, pointer: str) -> tuple[Named, str]:
    if name not in named:
        raise Refusal(
            pointer, "unknown_build_up", f"There is no build-up '{name}'. Defined are: {', '.join(named) or 'none'}."
        )
    return named[name]
