"""The part of a wall's report that only shear fields have."""

from app.reports.drawings.fields import draw_state
from app.reports.writer import Cell, Writer
from schemas.wall import Straps, Wall
from schemas.wall_results import FieldState, ShearFieldResults
from services.proof.text import Text, joined

_HEADING = Text("States of the shear fields", "Zustände der Schubfelder")
_LEGEND = Text(
    "Cells: shear flow in kN/m. Ribs: axial force in kN, tension red and compression blue. Above: the least load on "
    "each stud. Below: hold-down and bearing forces. Cells, studs and rails are numbered from the left and from below.",
    "Felder: Schubfluss in kN/m. Rippen: Normalkraft in kN, Zug rot und Druck blau. Oben: kleinste Last jeder Rippe. "
    "Unten: Anker- und Auflagerkräfte. Felder, Rippen und Riegel sind von links und von unten gezählt.",
)
_CAPTIONS = {
    ("elastic", True): Text("State {id}, elastic: {label}", "Zustand {id}, elastisch: {label}"),
    ("elastic", False): Text(
        "State {id}, elastic and beyond the fasteners' resistance: {label}",
        "Zustand {id}, elastisch und über der Tragfähigkeit der Verbindungsmittel: {label}",
    ),
    ("yielding", True): Text("State {id}, with yielding fasteners: {label}", "Zustand {id}, mit Fließen: {label}"),
}


def field_facts(writer: Writer, wall: Wall, anchors: list[float]) -> list[tuple[str, Cell]]:
    places = f"x = {' | '.join(map(writer.number, anchors))} mm" if anchors else Text("none", "keine")
    facts: list[tuple[str, Cell]] = [
        (Text("Method", "Verfahren"), Text("shear fields", "Schubfeldmodell")),
        (Text("Anchored studs", "Verankerte Rippen"), places),
    ]
    row = Text("at {y:g} mm from x = {start:g} to {end:g}{straps}", "in {y:g} mm von x = {start:g} bis {end:g}{straps}")
    rows = [
        row.fill(y=b.height_mm, start=b.from_mm or 0, end=b.to_mm or wall.length_mm, straps=_straps(b))
        for b in wall.blocking
    ]
    if wall.opening_blocking and wall.openings:
        everywhere = Text("beside every sill and head{straps}", "neben jeder Brüstung und jedem Sturz{straps}")
        rows.append(everywhere.fill(straps=_straps(wall.opening_blocking)))
    return [*facts, (Text("Blocking", "Riegel"), joined(rows, " | "))] if rows else facts


def _straps(straps: Straps) -> str:
    resistance = straps.strap_resistance_kn
    return Text(", straps of {r:g} kN", ", Zugbänder mit {r:g} kN").fill(r=resistance) if resistance else ""


def write_states(writer: Writer, results: ShearFieldResults) -> None:
    if results["states"]:
        writer.heading(_HEADING)
        writer.paragraph(_LEGEND)
    for state in results["states"]:
        writer.figure(draw_state(writer, state, results["hold_down_positions_mm"]), _caption(state))


def _caption(state: FieldState) -> Text:
    return _CAPTIONS[state["kind"], state["within_limits"]].fill(id=state["id"], label=state["combination"])
