"""Numbers as people type them."""

import re

_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?P<mark>[.,' ])\d{3}((?P=mark)\d{3})*((?!(?P=mark))[.,]\d+)?", re.ASCII)
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_TYPOGRAPHY = str.maketrans({"\u2212": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2019": "'"})


class AmbiguousNumber(Exception):
    def __init__(self, text: str) -> None:
        small, large = float(text.replace(",", ".")), int(re.sub("[.,]", "", text))
        plainly = f"{small:g}" if text.endswith("0") else f"{text}0"
        super().__init__(f'"{text}" is ambiguous: it may mean {small:g} or {large}. Write {plainly} or {large}.')


def read_number(text: str, largest: float, decimal_mark: str | None = None) -> float | None:
    """The number in a text, or None if it is none.

    "3.125" may have a decimal point or a thousands separator. It is a decimal where `decimal_mark` says so or where
    3125 is above `largest`. "2.500" always needs the mark, since a program would have written that decimal as 2.5.
    """
    text = text.translate(_TYPOGRAPHY).strip()
    if len(text) > 40:
        return None
    if _AMBIGUOUS.fullmatch(text):
        thousands = float(re.sub("[.,]", "", text))
        if text[-4] != decimal_mark and (text.endswith("0") or abs(thousands) <= largest):
            raise AmbiguousNumber(text)
    elif grouped := _GROUPED.fullmatch(text):
        text = text.replace(grouped["mark"], "")
    return float(text.replace(",", ".")) if _PLAIN.fullmatch(text) else None
