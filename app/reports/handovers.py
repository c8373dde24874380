"""The table of what a calculation hands over to others."""

from collections.abc import Callable, Sequence

from app.reports.document import Strong
from app.reports.writer import Cell, Writer
from schemas.handover import Handover, HandoverKind, Place
from services.proof.text import Text

_HEADING = Text("To be proved elsewhere (design values)", "Anderweitig nachzuweisen (Bemessungswerte)")
FORCES = {
    "force_kn": Text("Force [kN]", "Kraft [kN]"),
    "shear_kn": Text("Shear [kN]", "Querkr. [kN]"),
    "uplift_kn": Text("Uplift [kN]", "Zug [kN]"),
    "moment_knm": Text("M [kNm]", "M [kNm]"),
}
KINDS: dict[HandoverKind, Text] = {
    "hold_down": Text("Hold-downs", "Zuganker"),
    "shear_anchors": Text("Shear anchors", "Schubanker"),
    "connection": Text("Connections", "Anschlüsse"),
    "top_plate": Text("Top plates", "Rähm"),
    "lintel": Text("Lintels", "Stürze"),
    "chord_splice": Text("Chord splices", "Gurtstöße"),
    "collector": Text("Collectors", "Sammler"),
    "tie": Text("Ties", "Gurtverankerung"),
    "edge_beam": Text("Edge beams", "Randträger"),
    "joists": Text("Joists", "Deckenbalken"),
    "trimmer": Text("Trimmers", "Wechsel"),
    "rafters": Text("Rafters", "Sparren"),
    "roof_bracing": Text("Bracing of the roof", "Dachaussteifung"),
    "facade": Text("Facade", "Fassade"),
    "other_bracing": Text("Other bracing", "Sonstige Aussteifung"),
    "other_support": Text("Other support", "Sonstige Auflager"),
    "foundation": Text("Foundation", "Gründung"),
}
_PLACE = Text("Place (x; y) [mm]", "Ort (x; y) [mm]")


def by_kind(writer: Writer, handovers: Sequence[Handover], needs_place: Callable[[Handover], bool]) -> None:
    """For many rows that say the same: each description once, over a table of its members."""
    groups: dict[tuple[HandoverKind, str], list[Handover]] = {}
    for row in sorted(handovers, key=lambda row: list(KINDS).index(row["kind"])):
        groups.setdefault((row["kind"], row["description"]), []).append(row)
    for (kind, description), rows in groups.items():
        names, placed = [name for name in FORCES if any(row.get(name) for row in rows)], any(map(needs_place, rows))
        writer.paragraph([Strong(writer.say(KINDS[kind]) + ". "), description], small=True)
        writer.table(
            "w" + "l" * placed + "r" * len(names),
            [Text("Member", "Bauteil"), *[_PLACE] * placed, *(FORCES[name] for name in names)],
            ([row.get("member"), *[_place(writer, row)] * placed, *(force(row, n) for n in names)] for row in rows),
            fold=True,
        )


def table(writer: Writer, handovers: Sequence[Handover], heading: Text = _HEADING) -> None:
    """With its heading. A column that no row fills is left out."""
    if not handovers:
        return
    names = [name for name in FORCES if any(name in row for row in handovers)]
    writer.heading(heading)
    writer.table(
        "wl" + "r" * len(names),
        [Text("What", "Gegenstand"), _PLACE, *(FORCES[name] for name in names)],
        ([_subject(row), _place(writer, row), *(force(row, name) for name in names)] for row in handovers),
    )


def _subject(row: Handover) -> Cell:
    owner = ", ".join(name for name in (row.get("storey"), row.get("member")) if name)
    return [f"{owner}: ", row["description"]] if owner else row["description"]


def point(writer: Writer, place: Place) -> str:
    return f"({writer.fixed(place['x_mm'], 0)}; {writer.fixed(place['y_mm'], 0)})"


def _place(writer: Writer, row: Handover) -> str:
    return " – ".join(dict.fromkeys(point(writer, end) for end in (row["start"], row["end"])))


def force(row: Handover, name: str) -> float | None:
    value = row.get(name)
    return value if isinstance(value, float | int) else None
