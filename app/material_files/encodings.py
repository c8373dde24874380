"""The encoding of a CSV file. Excel writes Windows, MS-DOS and Mac code pages without marking which."""

import codecs
import re
from typing import NamedTuple

from app.intake.decoding import FOREIGN_SCRIPT, decode_text, marked_encoding
from services.proof.refusal import Refusal

_CODE_PAGES = {"windows-1252": "Windows", "cp850": "MS-DOS", "mac-roman": "Mac"}
_LOWER, _UPPER = "a-zß-öø-ÿšžœ", "A-ZÀ-ÖØ-ÞŠŽŒŸ"
_LETTER = _LOWER + _UPPER
# What a wrong code page makes of a word. Only characters beyond ASCII can match.
_GARBLED = re.compile(
    rf"""(?=[^\0-\x7f]) (?:
        (?<=[{_LETTER}]) [^{_LETTER}’´–—×·\xa0\xad] (?=[{_LETTER}])  # a sign inside a word
      | (?<![\w]) [^{_LETTER}„“‚‘«»’´–—×·µ\xa0] (?=[{_LOWER}]{{2}})  # or as its first letter
      | (?<=[{_LOWER}]) [{_UPPER}] | (?<=[{_UPPER}]) [{_UPPER}] (?=[{_LOWER}])  # a capital inside a word
      | (?!ß) [{_LOWER}] (?=[{_UPPER}])
      | (?<![aeiouäöüAEIOUÄÖÜ]) ß
      | (?:(?<=/m)|(?<=/mm)) [üý] \b  # kg/m³ and N/mm² from MS-DOS
      | {FOREIGN_SCRIPT.pattern}
      | [\u2500-\u25ff\ufffd]  # box drawing, and bytes that the code page lacks
    )""",
    re.VERBOSE,
)
_FAMILIAR = re.compile(rf"(?<=[{_LETTER}])[äöüßéèÄÖÜ]|[äöüÄÖÜ](?=[{_LETTER}])|(?<=m)[²³]")
# One byte is the ä of a Mac and the è of MS-DOS. Only a known word tells which.
_KNOWN_WORDS = re.compile(
    "lärche|hölz|föhre|außen|wärme|dämm|gemäß|maß|prüf|erklär|größ|stärke|träger|ständer|wänd|fläche|qualität|güte|"
    r"über|für|öko|österr|/m+[²³]",
    re.IGNORECASE,
)


class _Reading(NamedTuple):
    encoding: str
    text: str
    garbled: bool
    familiar: int


def decode_table(raw: bytes, encoding: str | None) -> str:
    if encoding:
        return _decode_as(raw, encoding)
    if marked_encoding(raw) or raw.decode(errors="ignore").encode() == raw:
        try:
            return decode_text(raw)
        except Refusal as refusal:
            raise Refusal("", "invalid_encoding", f"{refusal} Or name its encoding with --encoding.") from None
    texts = {name: raw.decode(name, errors="replace") for name in _CODE_PAGES}
    readings = [
        _Reading(name, text, bool(_GARBLED.search(text)), len(_FAMILIAR.findall(text))) for name, text in texts.items()
    ]
    if FOREIGN_SCRIPT.search(readings[0].text):
        raise _unclear(readings)
    known = [reading for reading in readings if not reading.garbled and _KNOWN_WORDS.search(reading.text)]
    if len(known) == 1:
        return known[0].text
    windows, *others = readings
    rivals = [other for other in others if not other.garbled and other.familiar > windows.familiar]
    likeliest = _KNOWN_WORDS.search(windows.text) or all(windows.familiar > other.familiar for other in others)
    if not rivals and (not windows.garbled or (likeliest and "\ufffd" not in windows.text)):
        return windows.text
    if windows.garbled and len(rivals) == 1:
        return rivals[0].text
    raise _unclear(readings)


def _decode_as(raw: bytes, encoding: str) -> str:
    try:
        is_unicode = codecs.lookup(encoding).name.startswith("utf")
        text = raw.decode(encoding)
    except LookupError:
        message = f"There is no encoding '{encoding}'. Usual ones are utf-8, {', '.join(_CODE_PAGES)}."
    except UnicodeError:
        message = f"The file is not in the encoding {encoding}. Correct --encoding, or leave it out."
    else:
        if is_unicode or not raw.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return text.lstrip("\ufeff")
        message = f"The file is marked as Unicode, not {encoding}. Leave --encoding out."
    raise Refusal("", "invalid_encoding", message)


def _unclear(readings: list[_Reading]) -> Refusal:
    """Shows one word in each reading. A character is a byte in all of them, so its place is the same."""
    text = readings[0].text
    doubt = _GARBLED.search(text) or re.search(r"[^\0-\x7f]", text)
    place = doubt.start() if doubt else 0
    word = next(word for word in re.finditer(r"[^\0-\x20,;|\"]+", text) if word.end() > place)
    start, end = max(word.start(), place - 20), min(word.end(), place + 20)
    options = ", ".join(
        f"'{r.text[start:end]}' with --encoding {r.encoding} ({_CODE_PAGES[r.encoding]})" for r in readings
    )
    line = 1 + len(re.findall(r"\r\n?|\n", text[:place]))
    advice = "Name it, or save the file as CSV UTF-8."
    return Refusal("", "invalid_encoding", f"line {line}: the encoding is not clear. It reads {options}. {advice}")
