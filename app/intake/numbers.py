"""Numbers as people type them."""

import re

_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?P<mark>[.,' ])\d{3}((?P=mark)\d{3})*((?!(?P=mark))[.,]\d+)?", re.ASCII)
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_TYPOGRAPHY = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2019": "'"})


class AmbiguousNumber(Exception):
    def __init__(self, text: str) -> None:
        self.decimal, self.thousands = float(text.replace(",", ".")), int(re.sub("[.,]", "", text))
        plainly = f"{self.decimal:g}" if text.endswith("0") else f"{text}0"
        meanings = f"{self.decimal:g} or {self.thousands}"
        super().__init__(f'"{text}" is ambiguous: it may mean {meanings}. Write {plainly} or {self.thousands}.')


def read_number(text: str, largest: float) -> float | None:
    """The number in a text, or None if it is none.

    "3.125" may have a decimal point or a thousands separator. It is a decimal where 3125 is above `largest`. "2.500"
    is always ambiguous, since a program would have written that decimal as 2.5.
    """
    text = text.translate(_TYPOGRAPHY).strip()
    if len(text) > 40:
        return None
    if _AMBIGUOUS.fullmatch(text):
        ambiguous = AmbiguousNumber(text)
        if text.endswith("0") or abs(ambiguous.thousands) <= largest:
            raise ambiguous
    elif grouped := _GROUPED.fullmatch(text):
        text = text.replace(grouped["mark"], "")
    return float(text.replace(",", ".")) if _PLAIN.fullmatch(text) else None
