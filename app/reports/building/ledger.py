"""The shared steps of a building, handed out to the tables that show them."""

from collections.abc import Sequence
from typing import NamedTuple

from schemas.envelope import Step
from services.proof.text import Text


class Section(NamedTuple):
    heading: Text
    steps: list[Step]


class Ledger:
    """Knows which steps a table has taken, so that any other can still be printed as a line."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self._steps = {step["symbol"]: step for step in steps}
        self._taken: set[str] = set()
        self._sections: list[Section] = []
        for step in steps:
            if isinstance(heading := step.get("heading"), Text):
                self._sections.append(Section(heading, []))
            self._sections[-1].steps.append(step)

    def __contains__(self, symbol: str) -> bool:
        return symbol in self._steps

    def take(self, symbol: str) -> Step:
        self._taken.add(symbol)
        return self._steps[symbol]

    def value(self, symbol: str, per: float = 1) -> float:
        """`per` is the size of the unit wanted, in N and mm."""
        return self.take(symbol)["value"] / per

    def terms(self, symbol: str) -> list[tuple[int, list[str]]]:
        """Of a sum of products: the sign and the factors of each."""
        words = f"+ {self.take(symbol)['expression']}".replace("+ - ", "- ").replace(" * ", "*").split()
        pairs = zip(words[::2], words[1::2], strict=True)
        return [(1 if sign == "+" else -1, product.split("*")) for sign, product in pairs if product != "0"]

    def sections(self, template: Text, **values: object) -> list[Section]:
        return [
            section
            for section in self._sections
            if section.heading.german == template.german and values.items() <= (section.heading.values or {}).items()
        ]

    def rest(self, sections: Sequence[Section] | None = None) -> list[Step]:
        """Takes what is left of these sections, or of all."""
        steps = [step for section in (self._sections if sections is None else sections) for step in section.steps]
        return [self.take(step["symbol"]) for step in steps if step["symbol"] not in self._taken]
