"""The part of a wall's report that only shear fields have."""

from app.reports.drawings.fields import draw_state
from app.reports.writer import Cell, Writer
from schemas.building import BuildingRequest
from schemas.wall import Blocking, Straps, Wall
from schemas.wall_results import FieldState, ShearFieldResults
from services.proof.text import Text, joined

_HEADING = Text("States of the shear fields", "Zustände der Schubfelder")
_ANCHORED, _BLOCKING = Text("Anchored studs", "Verankerte Rippen"), Text("Blocking", "Riegel")
_NONE, _END = Text("none", "keine"), Text("the end", "zum Ende")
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
    return [
        (Text("Method", "Verfahren"), Text("shear fields", "Schubfeldmodell")),
        (_ANCHORED, _places(writer, anchors)),
        (_BLOCKING, _blocking(wall.blocking, wall.opening_blocking if wall.openings else None)),
    ]


def write_field_walls(writer: Writer, request: BuildingRequest) -> None:
    """What a builder must know of each wall of a building that is proved as shear fields."""
    build_ups, rows = {build_up.name: build_up for build_up in request.wall_build_ups}, list[list[Cell]]()
    for wall in [wall for storey in request.storeys for wall in storey.walls if wall.bracing and wall.load_bearing]:
        build_up, anchors = build_ups[wall.build_up], wall.hold_down_positions_mm
        if (wall.racking_method or build_up.racking_method) == "shear_fields":
            beside = (wall.opening_blocking or build_up.opening_blocking) if wall.openings else None
            places = Text("both ends", "beide Enden") if anchors is None else _places(writer, anchors)
            rows.append([wall.id, places, _blocking(wall.blocking, beside)])
    if rows:
        writer.heading(Text("Walls as shear fields", "Wände als Schubfelder"), 2)
        writer.table("llw", [Text("Wall", "Wand"), _ANCHORED, _BLOCKING], rows)


def _places(writer: Writer, anchors: list[float]) -> str:
    return f"x = {' | '.join(map(writer.number, anchors))} mm" if anchors else _NONE


def _blocking(listed: list[Blocking], beside_openings: Straps | None) -> Text:
    row = Text("at {y:g} mm from x = {start:g} to {end}{straps}", "in {y:g} mm von x = {start:g} bis {end}{straps}")
    rows = [
        row.fill(y=b.height_mm, start=b.from_mm or 0, end=round(b.to_mm) if b.to_mm else _END, straps=_straps(b))
        for b in listed
    ]
    if beside_openings:
        everywhere = Text("beside every sill and head{straps}", "neben jeder Brüstung und jedem Sturz{straps}")
        rows.append(everywhere.fill(straps=_straps(beside_openings)))
    return joined(rows, " | ") if rows else _NONE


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
