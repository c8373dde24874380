"""Words for people. A sentence cannot be written without its German twin, so none can lack a translation."""

from collections.abc import Mapping
from string import Formatter
from typing import Literal

Language = Literal["de", "en"]


class Text(str):
    """An English string that knows its German form. It goes into JSON as the English string."""

    __slots__ = ("german", "values")
    german: str
    values: Mapping[str, object] | None

    def __new__(cls, english: str, german: str) -> "Text":
        text = str.__new__(cls, english)
        text.german = german
        text.values = None
        return text

    def fill(self, **values: object) -> "Text":
        """Fills the {placeholders}. The German form waits until a report asks for it."""
        text = str.__new__(Text, self.format_map(values))
        text.german, text.values = self.german, values
        return text


class _GermanFormatter(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, float | int):
            return format(value, format_spec).replace(".", ",")
        return translate(value, "de") if isinstance(value, str) else format(value, format_spec)


def translate(text: str, language: Language) -> str:
    """The text in a language. A plain string, such as a user's name for something, stays as it is."""
    if language == "en" or not isinstance(text, Text):
        return str(text)
    return text.german if text.values is None else _GermanFormatter().format(text.german, **text.values)


def joined(parts: list[Text], separator: str = ", ") -> Text:
    return Text(separator.join(parts), separator.join(translate(part, "de") for part in parts))
