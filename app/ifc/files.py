"""From the bytes of a file to an open model, or to the reason why they are none."""

import codecs
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

import ifcopenshell

from app.ifc.limits import MOST_MODEL_BYTES, MOST_UNPACKED_BYTES, TOO_LARGE
from services.proof.refusal import Refusal

_SCHEMAS = re.compile(rb"IFC2X3|IFC4|IFC4X3(_ADD[12]|_TC1)?", re.IGNORECASE)
_COMMENTS = rb"(?:\s|/\*.*?\*/)*+"
_START = re.compile(_COMMENTS + rb"ISO-10303-21\s*;", re.DOTALL)
_END = re.compile(rb"END-ISO-10303-21\s*;" + _COMMENTS + rb"[\0\x1a]*\Z", re.DOTALL)
_SCHEMA = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'")
# A point or a direction of more than three numbers: a comma has split one of them.
_SPLIT_NUMBER = re.compile(rb"(#\d+)\s*=\s*IFC(?:CARTESIANPOINT|DIRECTION)\s*\(\s*\((?:[^,()]*+,){3}", re.IGNORECASE)
_SHIFTED_VALUES = re.compile(r"Expected (\d+) attribute values, found (\d+) for instance (#\d+)")
_TYPE = re.compile(rb"(#\d+)\s*=\s*IFC\w+TYPE\s*\(", re.IGNORECASE)
_ABOUT_A_TYPE = re.compile(r"'IFC\w+TYPE' not found in schema|Instance reference (#\d+)", re.IGNORECASE)
_EXPORT_AGAIN = "Export the model again"


def bad_model(code: str, message: str) -> Refusal:
    return Refusal("/model_base64", code, message)


@contextmanager
def refusing_broken_entities() -> Iterator[None]:
    """The library checks no value's type, so an entity that lacks one or refers to itself fails where it is used."""
    try:
        yield
    except (AttributeError, TypeError, ValueError, LookupError, RuntimeError, AssertionError, ArithmeticError):
        message = f"An entity of the model lacks a value, or has one of the wrong type. {_EXPORT_AGAIN}."
        raise bad_model("ifc_unreadable", message) from None


def step_text(content: bytes) -> bytes:
    """The model's text, unpacked and without a byte-order mark."""
    if len(content) > MOST_MODEL_BYTES:
        raise bad_model("ifc_too_large", TOO_LARGE)
    text = _unpacked(content) if content.startswith(b"PK") else content
    if text.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = text.decode("utf-16", errors="replace").encode()
    text = text.removeprefix(codecs.BOM_UTF8)
    if not _START.match(text[:100_000]):
        found = "empty" if not text.strip() else "XML" if text.lstrip().startswith(b"<") else "no IFC model"
        raise bad_model(
            "not_ifc", f"The file is {found}. Send an .ifc file, which starts with ISO-10303-21, or ifcZIP."
        )
    if not _END.search(text[-10_000:]):
        message = "The file is cut off: it does not end with END-ISO-10303-21, so walls may be missing."
        raise bad_model("ifc_cut_off", f"{message} Copy or export it again.")
    return text


def open_model(text: bytes) -> ifcopenshell.file:
    named = _SCHEMA.search(text)
    if not named or not _SCHEMAS.fullmatch(named[1]):
        found = f"the schema {named[1][:40].decode(errors='replace')}" if named else "no schema"
        raise bad_model("ifc_unknown_schema", f"The file names {found}. Export it as IFC2X3, IFC4 or IFC4X3.")
    if split := _SPLIT_NUMBER.search(text):
        message = f"The numbers of {split[1].decode()} cannot be read: they seem to hold thousands separators or "
        raise bad_model("ifc_unreadable", f"{message}decimal commas. {_EXPORT_AGAIN} with a plain number format.")
    ifcopenshell.get_log()
    with TemporaryDirectory() as folder:
        path = Path(folder, "model.ifc")
        path.write_bytes(text)
        try:
            model = ifcopenshell.open(path)
        except (ifcopenshell.Error, OSError, LookupError, RuntimeError):
            raise bad_model("ifc_unreadable", f"The file's text is damaged. {_EXPORT_AGAIN}.") from None
    assert isinstance(model, ifcopenshell.file)
    _require_clean_log(ifcopenshell.get_log(), text)
    return model


def _unpacked(content: bytes) -> bytes:
    try:
        with zipfile.ZipFile(BytesIO(content)) as archive:
            names = [n for n in archive.namelist() if n.lower().endswith(".ifc") and not n.startswith("__MACOSX/")]
            if len(names) != 1:
                raise bad_model("not_ifc", f"The archive holds {len(names)} .ifc files. Pack exactly one.")
            with archive.open(names[0]) as packed:
                text = packed.read(MOST_UNPACKED_BYTES + 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError, ValueError):
        message = "The archive is cut off, damaged or locked by a password. Pack the model again."
        raise bad_model("ifc_cut_off", message) from None
    if len(text) > MOST_UNPACKED_BYTES:
        message = f"Unpacked, the model may have {MOST_UNPACKED_BYTES >> 20} MiB. Export it without its furnishings."
        raise bad_model("ifc_too_large", message)
    return text


def _require_clean_log(log: str, text: bytes) -> None:
    """The library skips what it cannot parse, and says so only here."""
    # Some exporters write types of a later schema, which hold no geometry.
    types = {found.decode() for found in _TYPE.findall(text)} if log else set()
    for line in log.splitlines():
        shifted = _SHIFTED_VALUES.search(line)
        if shifted and int(shifted[2]) > int(shifted[1]):
            message = f"{shifted[3]} has {shifted[2]} values in place of {shifted[1]}; a comma may have split a number."
            raise bad_model("ifc_unreadable", f"{message} {_EXPORT_AGAIN}.")
        of_type = _ABOUT_A_TYPE.search(line)
        if line.startswith("[error]") and not (of_type and (not of_type[1] or of_type[1] in types)):
            cause = line.rpartition("] ")[2][:200]
            raise bad_model("ifc_unreadable", f"A part of the file cannot be read: {cause}. {_EXPORT_AGAIN}.")
