"""What others need from the building: anchors, foundation loads, handovers and quantities."""

from math import dist

from app.reports import handovers, phrases
from app.reports.building import schedules, words
from app.reports.building.house import House
from app.reports.drawings.storey import draw_anchors
from app.reports.writer import Cell, Writer
from schemas.handover import Handover
from services.basis.codes import CODES
from services.proof.text import Text

_ANCHORS = Text(
    "A hold-down stands at each stud that lifts or, in a wall of shear fields, where it was placed. It has its wall's "
    "number, and counts from the wall's start; a is its distance from there. Forces are design values. "
    "A type without a name is called after its wall's build-up.",
    "Ein Zuganker steht an jeder Rippe, die abhebt, in Wänden mit Schubfeldern an den vorgegebenen Stellen. Er trägt "
    "die Nummer seiner Wand und zählt vom Wandanfang; a ist sein Abstand von dort. Die Kräfte sind Bemessungswerte. "
    "Ein Typ ohne Namen heißt wie der Aufbau seiner Wand.",
)
_FOUNDATION = Text(
    "Characteristic resultants by category. V acts downwards, H along the member, and M about its middle, pressing its "
    "end down. The H of a vertical load is its sway. For wind, each figure is the extreme of all cases.",
    "Charakteristische Resultierende je Kategorie. V wirkt nach unten, H längs des Bauteils, M um seine Mitte "
    "(positiv: Druck am Ende). H einer Vertikallast ist ihre Abtriebskraft. Bei Wind ist jeder Wert der Extremwert "
    "aller Lastfälle.",
)
_BALANCE = Text(
    "Characteristic loads from areas and pressures, against the sum over the lowest storey's members. They may differ "
    "by 0.5 %. Wind and loads on level 0 go straight to the base, and stand in neither column.",
    "Charakteristische Lasten aus Flächen und Drücken gegen die Summe über die Bauteile des untersten Geschosses. "
    "Zulässig sind 0,5 % Abweichung. Wind und Lasten der Ebene 0 gehen direkt in die Gründung und stehen in keiner "
    "Spalte.",
)
_HANDOVERS = Text(
    "These parts lie on the load path and must be proved elsewhere. Forces are design values. Without a place, a row "
    "is for the whole member.",
    "Diese Teile liegen auf dem Lastweg und sind anderweitig nachzuweisen. Die Kräfte sind Bemessungswerte. Ohne Ort "
    "gilt eine Zeile für das ganze Bauteil.",
)
_QUANTITIES = Text(
    "For framed walls, floors and slopes, without waste. A cut piece counts as one; those of floors and slopes, and "
    "their fasteners, are estimated from the area.",
    "Für Rahmenwände, Decken und Dachflächen, ohne Verschnitt. Jeder Zuschnitt zählt einmal; bei Decken und "
    "Dachflächen sind Zuschnitte und Verbindungsmittel aus der Fläche geschätzt.",
)
_IN_THE_WORKBOOK = Text(
    "With this many walls, the hold-downs, the loads for the foundation and the parts that must be proved elsewhere "
    "stand in the workbook (format=xlsx). It belongs to this report.",
    "Bei so vielen Wänden stehen die Zuganker, die Lasten für die Gründung und die anderweitig nachzuweisenden Teile "
    "in der Arbeitsmappe (format=xlsx). Sie gehört zu diesem Bericht.",
)
_WINDS = {
    "wind": Text("Wind, vertical", "Wind, vertikal"),
    "wind_x": Text("Wind along x", "Wind in x"),
    "wind_y": Text("Wind along y", "Wind in y"),
}


def write(writer: Writer, house: House) -> None:
    if house.is_large:
        writer.heading(Text("Hold-downs, foundation and handovers", "Zuganker, Gründung und Lastweiterleitung"))
        writer.paragraph(_IN_THE_WORKBOOK)
    else:
        _anchors(writer, house)
        _foundation(writer, house)
        _handovers(writer, house)
    _transfers(writer, house)
    _balance(writer, house)
    _quantities(writer, house)


def _anchors(writer: Writer, house: House) -> None:
    writer.heading(Text("Plan of hold-downs", "Verankerungsplan"))
    writer.paragraph(_ANCHORS, small=True)
    for tier in (tier for tier in house.tiers if tier.walls):
        title = Text("Hold-downs of {storey}", "Zuganker in {storey}").fill(storey=tier.name)
        writer.heading(title, 2)
        rows: list[list[Cell]] = [
            [
                *(mark, wall.id, wall.hold_down_type, writer.fixed(anchor["along_mm"], 0)),
                *(anchor["force_kn"], wall.hold_down.design_resistance_kn),
            ]
            for wall in tier.walls
            for mark, anchor in wall.anchors
        ]
        if rows:
            writer.figure(draw_anchors(tier), title)
        else:
            writer.paragraph(Text("No stud lifts.", "Keine Rippe hebt ab."))
        columns = (("a", "mm"), ("F_t_Ed", "kN"), ("F_t_Rd", "kN"))
        header = [words.NUMBER, words.WALL, words.TYPE, *(writer.column(*column) for column in columns)]
        writer.table("lwlrrr", header, rows, fold=True)


def _transfers(writer: Writer, house: House) -> None:
    transfers = house.results["transfers"]
    if transfers:
        writer.heading(Text("Transfers that are not proved", "Nicht nachgewiesene Abfangungen"))
        unsupported = Text(
            "Design forces of members that do not stand wholly on walls, lintels or beams.",
            "Bemessungskräfte der Bauteile, die nicht ganz auf Wänden, Stürzen oder Trägern stehen.",
        )
        writer.paragraph(unsupported, small=True)
    writer.table(
        "wrrrrr",
        [
            *(words.MEMBER, Text("Shear [kN]", "Schub [kN]"), "x [mm]", "y [mm]"),
            *(Text("Compression [kN]", "Druck [kN]"), Text("Uplift [kN]", "Zug [kN]")),
        ],
        (
            [
                *(["", ""] if number else [entry["id"], entry["shear_kn"]]),
                *(writer.fixed(stud["x_mm"], 0), writer.fixed(stud["y_mm"], 0)),
                *(stud["compression_kn"], stud["uplift_kn"]),
            ]
            for entry in transfers
            for number, stud in enumerate(entry["studs"])
        ),
    )


def _foundation(writer: Writer, house: House) -> None:
    writer.heading(Text("Loads for the foundation", "Lasten für die Gründung"))
    writer.paragraph(_FOUNDATION, small=True)
    categories = CODES[house.request.code].categories
    columns = (("V_max", "kN"), ("V_min", "kN"), ("H", "±kN"), ("M_max", "kNm"), ("M_min", "kNm"))
    writer.table(
        "wlrrrrr",
        [words.MEMBER, "", *(writer.column(*column) for column in columns)],
        (
            [
                *(member["id"], categories[load["category"]].tag),
                *(
                    load["max_kn"],
                    load["min_kn"],
                    load["horizontal_kn"],
                    load["max_moment_knm"],
                    load["min_moment_knm"],
                ),
            ]
            for member in house.results["foundation_loads"]
            for load in member["loads"]
            if any(round(value, 2) for value in load.values() if isinstance(value, float))
        ),
        fold=True,
    )


def _balance(writer: Writer, house: House) -> None:
    writer.heading(Text("Balance of loads", "Lastbilanz"))
    writer.paragraph(_BALANCE, small=True)
    names = {str(category): name for category, name in phrases.CATEGORIES.items()} | _WINDS
    writer.table(
        "wrr",
        [
            Text("Action", "Einwirkung"),
            Text("Applied [kN]", "Aufgebracht [kN]"),
            Text("At the base [kN]", "Am Fuß [kN]"),
        ],
        ([names[row["id"]], row["applied_kn"], row["at_base_kn"]] for row in house.results["balance"]),
        fold=True,
    )


def _handovers(writer: Writer, house: House) -> None:
    lines = {wall.id: wall.line for tier in house.tiers for wall in tier.walls}
    lines |= {member.outcome["id"]: member.line for tier in house.tiers for member in tier.members}

    def needs_place(row: Handover) -> bool:
        line = lines.get(row.get("member", ""))
        return (
            line is None or dist((*line.start, *line.end), (*house.local(row["start"]), *house.local(row["end"]))) > 1
        )

    writer.heading(Text("Handovers", "Lastweiterleitung"))
    writer.paragraph(_HANDOVERS, small=True)
    handovers.by_kind(writer, house.results["handovers"], needs_place)


def _quantities(writer: Writer, house: House) -> None:
    writer.heading(Text("Quantities", "Mengen"))
    writer.paragraph(_QUANTITIES, small=True)
    for _, columns, rows in schedules.quantities(house):
        writer.table(
            "".join("w" if column.decimals is None else "r" for column in columns),
            [column.title for column in columns],
            (
                [
                    writer.fixed(value, column.decimals or 0) if isinstance(value, float | int) else value
                    for value, column in zip(row, columns, strict=True)
                ]
                for row in rows
            ),
        )
