"""The causes and guesses of a check as topics of the BIM Collaboration Format 2.1."""

import re
import zipfile
from collections.abc import Iterator, Sequence
from datetime import datetime
from io import BytesIO
from typing import NamedTuple
from uuid import NAMESPACE_OID, uuid5
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np

from schemas.ifc import IfcCheckResponse
from services.drafting.solids import Solid

_GLOBAL_ID = re.compile(r"[0-9A-Za-z_$]{22}")
_NOT_XML = re.compile("[^\t\n\r -\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
_TYPES = {"failure": "Error", "missing": "Warning", "guess": "Info"}
_LONGEST_TITLE = 100
# Down from the south-west, and the upright that is square to it.
_LOOK, _UP = np.array([2, 2, -1]) / 3, np.array([1, 1, 4]) / 18**0.5


class Topic(NamedTuple):
    kind: str
    id: str
    message: str
    elements: Sequence[str]


def write_bcf(answer: IfcCheckResponse, solids: Sequence[Solid], model_date: str) -> bytes:
    """It bears the model's date, so that one request always gives the same bytes."""
    topics = [Topic(cause["kind"], cause["id"], cause["message"], cause["elements"]) for cause in answer["causes"]]
    notes = answer["reading"]["notes"]
    topics += [
        Topic("guess", note["id"], note["message"], note["elements"]) for note in notes if note["kind"] == "guess"
    ]
    by_id, date, packed = {solid.id: solid for solid in solids}, _date(model_date), BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, root in _files(list({repr(topic): topic for topic in topics}.values()), by_id, date):
            indent(root)
            archive.writestr(zipfile.ZipInfo(name), tostring(root, "UTF-8", xml_declaration=True), zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _date(stated: str) -> str:
    try:
        return datetime.fromisoformat(stated).isoformat()
    except ValueError:
        return "1980-01-01T00:00:00"


def _files(topics: Sequence[Topic], solids: dict[str, Solid], date: str) -> Iterator[tuple[str, Element]]:
    version = Element("Version", VersionId="2.1")
    _text(version, "DetailedVersion", "2.1")
    yield "bcf.version", version
    for index, topic in enumerate(topics):
        id, view_id = (str(uuid5(NAMESPACE_OID, f"{part} {topic!r}")) for part in ("topic", "view"))
        markup = Element("Markup")
        head = SubElement(markup, "Topic", Guid=id, TopicType=_TYPES[topic.kind], TopicStatus="Open")
        title = topic.message if len(topic.message) <= _LONGEST_TITLE else topic.message[: _LONGEST_TITLE - 1] + "…"
        _text(head, "Title", title)
        _text(head, "Index", str(index))
        _text(head, "Labels", topic.kind)
        _text(head, "CreationDate", date)
        _text(head, "CreationAuthor", "Tafelwerk")
        _text(head, "Description", f"{topic.message} ({topic.id})")
        if topic.elements:
            _text(SubElement(markup, "Viewpoints", Guid=view_id), "Viewpoint", "viewpoint.bcfv")
            yield f"{id}/viewpoint.bcfv", _viewpoint(view_id, [solids[element] for element in topic.elements])
        yield f"{id}/markup.bcf", markup


def _viewpoint(id: str, solids: Sequence[Solid]) -> Element:
    view = Element("VisualizationInfo", Guid=id)
    components = SubElement(view, "Components")
    selection = SubElement(components, "Selection")
    for global_id in dict.fromkeys(solid.id.partition("~")[0] for solid in solids):
        component = SubElement(selection, "Component")
        if _GLOBAL_ID.fullmatch(global_id):
            component.set("IfcGuid", global_id)
        else:
            _text(component, "AuthoringToolId", global_id)
    SubElement(components, "Visibility", DefaultVisibility="true")
    metres = np.concatenate([solid.triangles for solid in solids]).reshape(-1, 3) / 1000
    if metres.size:
        low, high = metres.min(axis=0), metres.max(axis=0)
        eye = (low + high) / 2 - _LOOK * (1.3 * np.linalg.norm(high - low) + 5)
        camera = SubElement(view, "PerspectiveCamera")
        for name, vector in (("CameraViewPoint", eye), ("CameraDirection", _LOOK), ("CameraUpVector", _UP)):
            holder = SubElement(camera, name)
            for axis, value in zip("XYZ", vector, strict=True):
                _text(holder, axis, f"{value:.4f}")
        _text(camera, "FieldOfView", "60")
    return view


def _text(parent: Element, tag: str, text: str) -> None:
    SubElement(parent, tag).text = _NOT_XML.sub(" ", text)
