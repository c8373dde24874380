"""What ?translate=de adds to an answer. The answer itself stays English, so one answer serves both languages."""

from collections.abc import Iterator, Mapping
from typing import Any

from services.proof.text import Text, translate


def with_german(answer: Mapping[str, Any]) -> dict[str, Any]:
    return {**answer, "translations": {str(text): translate(text, "de") for text in _texts(answer)}}


def _texts(value: object) -> Iterator[Text]:
    if isinstance(value, Text):
        yield value
    elif isinstance(value, dict | list):
        for child in value.values() if isinstance(value, dict) else value:
            yield from _texts(child)
