"""A building's schedules as plain rows of words and numbers, for the workbook and the report."""

from collections.abc import Iterator
from typing import NamedTuple

from app.reports import handovers, phrases
from app.reports.building import members, words
from app.reports.building.house import House
from app.reports.writer import VERDICTS
from services.proof.text import Text, joined

Value = str | float | None


class Column(NamedTuple):
    title: str
    decimals: int | None = None  # none for words


class Schedule(NamedTuple):
    title: Text
    columns: list[Column]
    rows: list[list[Value]]


_COUNT = Column(Text("Count", "Anzahl"), 0)
_LENGTH = Column(Text("Length [mm]", "Länge [mm]"), 0)
_UPLIFT = Column(Text("Design uplift [kN]", "Zugkraft, Bemessung [kN]"), 2)
_RESISTANCE = Column(Text("Resistance [kN]", "Tragfähigkeit [kN]"), 2)
_ENDS = [Column(f"{axis}{end} [mm]", 0) for end in "12" for axis in "xy"]


def every_schedule(house: House) -> list[Schedule]:
    return [walls(house), anchors(house), *quantities(house), foundation_loads(house), handed_over(house)]


def walls(house: House) -> Schedule:
    columns = [Column(words.NUMBER, 0), *map(Column, (words.WALL, words.STOREY, words.BUILD_UP, words.ROLE)), _LENGTH]
    columns += [Column(Text("Height [mm]", "Höhe [mm]"), 0), Column(Text("Openings", "Öffnungen"), 0)]
    columns += [Column(f"{symbol} [kN]", 2) for symbol in ("W_x,k", "W_y,k", "F_v,Ed", "F_v,Rd", "F_t,Ed")]
    columns += [Column("w_inst [mm]", 2), Column("η", 3), Column(words.GOVERNING), Column(Text("Verdict", "Ergebnis"))]
    columns.append(Column(Text("Sheathing", "Beplankung")))
    rows: list[list[Value]] = [
        [
            *(wall.number, wall.id, tier.name, wall.build_up.name, wall.role, found["length_mm"], wall.height),
            *(len(wall.openings), found["wind_x_kn"], found["wind_y_kn"], found.get("f_v_ed_kn")),
            *(found.get("f_v_rd_kn"), found.get("hold_down_force_kn"), found.get("drift_mm"), found.get("utilisation")),
            *(members.governing(house, found), VERDICTS[found["verdict"]] if "verdict" in found else None),
            joined([phrases.sheathing(side) for side in wall.build_up.sheathing], " | "),
        ]
        for tier in house.tiers
        for wall in tier.walls
        for found in [wall.outcome]
    ]
    return Schedule(Text("Walls", "Wände"), columns, rows)


def anchors(house: House) -> Schedule:
    columns = [*map(Column, (words.NUMBER, words.WALL, words.STOREY, words.TYPE))]
    columns += [Column(Text("From the wall's start [mm]", "Ab Wandanfang [mm]"), 0), Column("x [mm]", 0)]
    columns += [Column("y [mm]", 0), _UPLIFT, _RESISTANCE]
    rows: list[list[Value]] = [
        [
            *(mark, wall.id, tier.name, wall.hold_down_type, anchor["along_mm"], anchor["x_mm"], anchor["y_mm"]),
            *(anchor["force_kn"], wall.hold_down.design_resistance_kn),
        ]
        for tier in house.tiers
        for wall in tier.walls
        for mark, anchor in wall.anchors
    ]
    return Schedule(Text("Anchors", "Anker"), columns, rows)


def quantities(house: House) -> Iterator[Schedule]:
    found = house.results["quantities"]
    columns = [Column(Text("Sheets", "Platten")), Column(Text("Thickness [mm]", "Dicke [mm]"), 1)]
    yield Schedule(
        Text("Quantities, sheets", "Mengen, Platten"),
        [*columns, Column(Text("Area [m²]", "Fläche [m²]"), 1), Column(Text("Pieces", "Zuschnitte"), 0)],
        [[row["material"], row["thickness_mm"], row["area_m2"], row["count"]] for row in found["sheets"]],
    )
    yield Schedule(
        Text("Quantities, fasteners", "Mengen, Verbindungsmittel"),
        [Column(Text("Fasteners", "Verbindungsmittel")), Column("d [mm]", 2), _LENGTH, _COUNT],
        [
            [phrases.FASTENERS[row.get("shank") or row["type"]], row["d_mm"], row["length_mm"], row["count"]]
            for row in found["fasteners"]
        ],
    )
    tiers = {(tier.result["id"], tier.roof and tier.roof.spec.id): tier.name for tier in house.tiers}
    largest = Column(Text("Largest uplift [kN]", "Größte Zugkraft [kN]"), 2)
    yield Schedule(
        Text("Quantities, hold-downs", "Mengen, Zuganker"),
        [Column(Text("Hold-downs of type", "Zuganker vom Typ")), Column(words.STOREY), _RESISTANCE, largest, _COUNT],
        [
            [
                *(row["type"], tiers[row["storey"], row.get("roof")]),
                *(row.get("design_resistance_kn"), row["force_kn"], row["count"]),
            ]
            for row in found["hold_downs"]
        ],
    )


def foundation_loads(house: House) -> Schedule:
    columns = [Column(words.MEMBER), Column(Text("Category", "Kategorie")), *_ENDS]
    columns += [
        Column(title, 2) for title in ("max V_k [kN]", "min V_k [kN]", "±H_k [kN]", "max M_k [kNm]", "min M_k [kNm]")
    ]
    rows: list[list[Value]] = [
        [
            *(member["id"], phrases.CATEGORIES[load["category"]]),
            *(figure for end in (member["start"], member["end"]) for figure in (end["x_mm"], end["y_mm"])),
            *(load["max_kn"], load["min_kn"], load["horizontal_kn"], load["max_moment_knm"], load["min_moment_knm"]),
        ]
        for member in house.results["foundation_loads"]
        for load in member["loads"]
    ]
    return Schedule(Text("Foundation loads", "Lasten für die Gründung"), columns, rows)


def handed_over(house: House) -> Schedule:
    columns = [*map(Column, (Text("Kind", "Art"), words.MEMBER, words.STOREY)), *_ENDS]
    columns += [Column(title, 2) for title in handovers.FORCES.values()]
    columns.append(Column(Text("To be proved (design values)", "Nachzuweisen (Bemessungswerte)")))
    rows: list[list[Value]] = [
        [
            *(handovers.KINDS[row["kind"]], row.get("member"), row.get("storey")),
            *(figure for end in (row["start"], row["end"]) for figure in (end["x_mm"], end["y_mm"])),
            *(handovers.force(row, name) for name in handovers.FORCES),
            row["description"],
        ]
        for row in house.results["handovers"]
    ]
    return Schedule(Text("Handovers", "Lastweiterleitung"), columns, rows)
