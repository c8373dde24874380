"""Bytes to JSON values, in the encodings that Windows tools write."""

import codecs
import json
import re
from contextlib import suppress
from typing import Any

import jiter

from services.proof.refusal import Refusal

_UTF8_UMLAUT = re.compile(rb"\xc3[\x80-\xbf]")
# Cyrillic or Greek read as Windows-1252. No Western word has five such letters in a row.
FOREIGN_SCRIPT = re.compile(r"(?:(?![ÄÖÜäöüß×÷])[À-ÿ]){5}")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(raw: bytes) -> str | None:
    """The form of Unicode that the bytes show, by a byte-order mark or otherwise."""
    encoding = next((encoding for mark, encoding in _MARKS if raw.startswith(mark)), None)
    if encoding is None and b"\0" in raw[:2]:
        return "utf-16-be" if raw[0] == 0 else "utf-16-le"
    # With one damaged byte in such a text, Windows-1252 would garble all the rest.
    return encoding or ("utf-8" if _UTF8_UMLAUT.search(raw) else None)


def decode_text(raw: bytes) -> str:
    encoding = marked_encoding(raw)
    for candidate in (encoding,) if encoding else ("utf-8", "cp1252"):
        with suppress(UnicodeDecodeError):
            text = raw.decode(candidate).lstrip("\ufeff")
            if candidate != "cp1252" or not FOREIGN_SCRIPT.search(text):
                return text
    raise Refusal("", "invalid_encoding", "The text is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.")


def parse_json(raw: bytes) -> Any:
    try:
        return _parse(raw)
    except ValueError:
        text = decode_text(raw)
    try:
        return _parse(text.encode())
    except ValueError as error:
        raise _refusal(text, str(error)) from None


def _parse(utf8: bytes) -> Any:
    # NaN is let through here, so that validation can point at its field.
    return jiter.from_json(utf8, allow_inf_nan=True, catch_duplicate_keys=True, cache_mode="keys")


def _refusal(text: str, reason: str) -> Refusal:
    if not text.strip():
        return Refusal("", "invalid_json", "The body is empty. Send the request as a JSON object.")
    if "duplicate key" in reason:
        return Refusal(_duplicate_pointer(text), "duplicate_key", f"{reason[:200]}. Keep one of the two.")
    if "recursion limit" in reason:
        return Refusal("", "invalid_json", "The JSON is nested too deeply. No request needs more than ten levels.")
    advice = "It seems to be cut off; send all of it." if reason.startswith("EOF") else "Correct it there."
    return Refusal("", "invalid_json", f"The body is not valid JSON: {reason[:200]}. {advice}")


class _Pairs(list[tuple[str, Any]]):
    """An object with every one of its keys, repeated ones too."""


def _duplicate_pointer(text: str) -> str:
    try:
        return _first_duplicate(json.loads(text, object_pairs_hook=_Pairs)) or ""
    except (ValueError, RecursionError):
        return ""


def _first_duplicate(node: Any) -> str | None:
    if not isinstance(node, list):
        return None
    seen = set()
    for key, child in node if isinstance(node, _Pairs) else enumerate(node):
        below = "" if key in seen else _first_duplicate(child)
        if below is not None:
            return pointer_to((key,)) + below
        seen.add(key)
    return None


def pointer_to(path: tuple[int | str, ...]) -> str:
    """RFC 6901. Keys come from the caller, so they are cut short and made encodable."""
    keys = (str(key)[:100].encode(errors="replace").decode() for key in path)
    return "".join("/" + key.replace("~", "~0").replace("/", "~1") for key in keys)
