"""The table of what a calculation hands over to others."""

from collections.abc import Sequence

from app.reports.writer import Cell, Writer
from schemas.handover import Handover, Place
from services.proof.text import Text

_HEADING = Text("To be proved elsewhere (design values)", "Anderweitig nachzuweisen (Bemessungswerte)")
_FORCES = {
    "force_kn": Text("Force [kN]", "Kraft [kN]"),
    "shear_kn": Text("Shear [kN]", "Querkr. [kN]"),
    "uplift_kn": Text("Uplift [kN]", "Zug [kN]"),
    "moment_knm": Text("M [kNm]", "M [kNm]"),
}


def table(writer: Writer, handovers: Sequence[Handover], heading: Text = _HEADING) -> None:
    """With its heading. A column that no row fills is left out."""
    if not handovers:
        return
    names = [name for name in _FORCES if any(name in row for row in handovers)]
    writer.heading(heading)
    writer.table(
        "wl" + "r" * len(names),
        [Text("What", "Gegenstand"), Text("Place (x; y) [mm]", "Ort (x; y) [mm]"), *(_FORCES[name] for name in names)],
        ([_subject(row), _place(writer, row), *(_force(row, name) for name in names)] for row in handovers),
    )


def _subject(row: Handover) -> Cell:
    owner = ", ".join(name for name in (row.get("storey"), row.get("member")) if name)
    return [f"{owner}: ", row["description"]] if owner else row["description"]


def _place(writer: Writer, row: Handover) -> str:
    def point(place: Place) -> str:
        return f"({writer.fixed(place['x_mm'], 0)}; {writer.fixed(place['y_mm'], 0)})"

    return point(row["start"]) if row["start"] == row["end"] else f"{point(row['start'])} – {point(row['end'])}"


def _force(row: Handover, name: str) -> float | None:
    value = row.get(name)
    return value if isinstance(value, float | int) else None
