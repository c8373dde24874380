"""From the site to the wind and sway on each level."""

import re
from collections.abc import Iterator

from app.reports import phrases
from app.reports.building import words
from app.reports.building.house import House, RoofEntry
from app.reports.building.ledger import Ledger
from app.reports.derivations import Derivations
from app.reports.drawings.elevation import draw_elevation
from app.reports.writer import Cell, Writer
from schemas.plan import Axis
from schemas.site import Wind
from services.basis.codes import CODES
from services.building import texts
from services.building.geometry import AXES
from services.proof.mechanics import STATICS
from services.proof.text import Text, joined

_KN, _M2, _KN_PER_M2 = 1e3, 1e6, 1e-3
_TERRAINS = {
    "inland": Text("inland", "Binnenland"),
    "coast": Text("coast", "Küste"),
    "north_sea_islands": Text("North Sea islands", "Nordseeinseln"),
}
_STRIPS = {
    "": Text("facade", "Fassade"),
    "_u": Text("facade below", "Fassade darunter"),
    "_o": Text("facade above", "Fassade darüber"),
}
_ELEVATION = Text(
    "Elevation with the characteristic wind along {axis} on each level",
    "Ansicht mit der charakteristischen Windkraft in {axis} je Ebene",
)
_LEVELS = Text(
    "Each level takes the wind on half the storey below and half the storey above, and on its roofs. Level 0 is the "
    "base: its wind loads no wall. B is the width of the facades across the wind.",
    "Jede Ebene erhält den Wind auf das halbe Geschoss darunter und darüber sowie auf ihre Dächer. Ebene 0 ist die "
    "Gründung; ihr Wind belastet keine Wand. B ist die Breite der Fassaden quer zum Wind.",
)
_ZONES = Text(
    "The case that pushes the roof most. A is a zone's area, on the plan for a slope; t turns its pressure into a "
    "force along the wind: ±1 on a wall, ±tan α on a slope. Pressure "
    "under an overhang counts as suction above it.",
    "Lastfall mit der größten Horizontalkraft. A ist die Fläche des Bereichs, bei Dachflächen im Grundriss; t macht "
    "aus dem Druck die Kraft in Windrichtung: ±1 an Wänden, ±tan α an Dachflächen. Druck unter dem Überstand zählt "
    "wie Sog darüber.",
)


def write(writer: Writer, house: House, ledger: Ledger, derivations: Derivations) -> None:
    writer.heading(Text("Actions", "Einwirkungen"))
    writer.facts(_site(house))
    for section in (*ledger.sections(texts.SNOW), *ledger.sections(texts.WIND_PRESSURE)):
        writer.heading(section.heading, 2)
        derivations.write(ledger.rest([section]))
    for tier in house.attics:
        assert tier.roof
        _roof(writer, house, ledger, derivations, tier.roof)
    writer.heading(Text("Wind on the levels", "Wind auf die Ebenen"), 2)
    writer.paragraph(_LEVELS, small=True)
    derivations.formulas(("q", "sum(w * dz) + q_add", STATICS), ("W", "sum(q * B) + W_roof", STATICS))
    for axis in AXES:
        writer.figure(draw_elevation(writer, house, ledger, axis), _ELEVATION.fill(axis=axis))
        _level_winds(writer, house, ledger, axis)
    _sway(writer, house, ledger, derivations)
    writer.heading(Text("Wind cases", "Windlastfälle"), 2)
    writer.table(
        "lw",
        [words.CASE, Text("Meaning, for the cases that this report names", "Bedeutung der hier genannten Lastfälle")],
        ([case["id"], writer.with_symbols(case["description"])] for case in house.results["wind_cases"]),
    )


def _site(house: House) -> Iterator[phrases.Fact]:
    request = house.request
    yield Text("Wind", "Wind"), joined(list(_wind(request.wind)), "; ")
    if snow := request.snow:
        zone, given = (
            Text("zone {value}", "Schneelastzone {value}"),
            Text("{value:g} kN/m² on the ground", "{value:g} kN/m² am Boden"),
        )
        yield texts.SNOW, zone.fill(value=snow.zone) if snow.zone else given.fill(value=snow.s_k_kn_per_m2)
    if request.wind.altitude_m is not None:
        altitude = Text("{height:g} m above sea level", "{height:g} m über NN").fill(height=request.wind.altitude_m)
        yield Text("Altitude", "Geländehöhe"), altitude
    used = [row["id"] for row in house.results["balance"]]
    tags = [
        phrases.same("{tag}: {name}", tag=CODES[request.code].categories[category].tag, name=name)
        for category, name in phrases.CATEGORIES.items()
        if category in used or category == "wind"
    ]
    yield Text("Categories", "Kategorien"), joined(tags, "; ")


def _wind(wind: Wind) -> Iterator[Text]:
    for band in wind.pressure_bands or ():
        text = Text("{w:g} kN/m² up to {top:g} mm", "{w:g} kN/m² bis {top:g} mm")
        if band.pressure_y_kn_per_m2 is not None:
            text = Text("{w:g} kN/m² (y: {y:g}) up to {top:g} mm", "{w:g} kN/m² (y: {y:g}) bis {top:g} mm")
        yield text.fill(w=band.pressure_kn_per_m2, y=band.pressure_y_kn_per_m2, top=band.up_to_mm)
    stated = (
        (wind.zone, Text("zone {value}", "Windzone {value}")),
        (wind.terrain and _TERRAINS[wind.terrain], Text("terrain: {value}", "Gelände: {value}")),
        (wind.basic_velocity_m_per_s, Text("basic velocity {value:g} m/s", "Basiswindgeschwindigkeit {value:g} m/s")),
        (wind.terrain_category, Text("terrain category {value}", "Geländekategorie {value}")),
        (
            wind.gust_pressure_kn_per_m2,
            Text("given gust pressure {value:g} kN/m²", "Böengeschwindigkeitsdruck vorgegeben, {value:g} kN/m²"),
        ),
        (wind.reference_height_mm, Text("reference height {value:g} mm", "Bezugshöhe {value:g} mm")),
        (wind.eccentricity_ratio, Text("also off centre by {value:g} b", "auch mit Ausmitte {value:g} b")),
    )
    yield from (text.fill(value=value) for value, text in stated if value)


def _roof(writer: Writer, house: House, ledger: Ledger, derivations: Derivations, roof: RoofEntry) -> None:
    (section,) = ledger.sections(texts.ROOF, id=roof.spec.id)
    writer.heading(section.heading, 2)
    zoned = "gust_pressure_kn_per_m2" in house.results
    rows = [row for axis in AXES for row in _zones(writer, ledger, f"_R{roof.number}_{axis}")] if zoned else []
    derivations.write(ledger.rest([section]))
    if rows:
        writer.paragraph(_ZONES, small=True)
        derivations.formulas(("W_roof", "q_p * sum(c_pe * A * t)", "EN 1991-1-4 (5.5)"))
    writer.table(
        "llrrrwr",
        [
            *(Text("Wind along", "Wind in"), Text("Zone", "Bereich"), writer.symbol("c_pe"), writer.column("A", "m²")),
            *(writer.symbol("t"), Text("Source", "Quelle"), writer.column("W_roof", "kN")),
        ],
        rows,
    )
    figures = (
        (Text("Wind x [kN]", "Wind x [kN]"), roof.result["wind_x_kn"]),
        (Text("Wind y [kN]", "Wind y [kN]"), roof.result["wind_y_kn"]),
        (Text("Overturning x [kNm]", "Kippmoment x [kNm]"), roof.result["overturning_x_knm"]),
        (Text("Overturning y [kNm]", "Kippmoment y [kNm]"), roof.result["overturning_y_knm"]),
        (Text("Uplift [kN]", "Abheben [kN]"), roof.result["uplift_kn"]),
    )
    largest = Text("Largest resultants", "Größte Resultierende")
    writer.table("wrrrrr", ["", *(name for name, _ in figures)], [[largest, *(value for _, value in figures)]])


def _zones(writer: Writer, ledger: Ledger, suffix: str) -> Iterator[list[Cell]]:
    terms = ledger.terms(f"W{suffix}")
    for index, (sign, (_, c_pe, area, *slope)) in enumerate(terms):
        zone: Cell = c_pe.removeprefix("c_pe_").removesuffix(suffix)
        if under := re.fullmatch(r"u(\w)2?", str(zone)):
            zone = Text("under the overhang at {wall}", "unter dem Überstand bei {wall}").fill(wall=under[1])
        yield [
            *("" if index else suffix[-1], zone, writer.fixed(ledger.value(c_pe), 3), ledger.value(area, _M2)),
            writer.fixed(sign * (ledger.value(slope[0]) if slope else 1), 3),
            ledger.take(c_pe)["clause"],
            ledger.value(f"W{suffix}", _KN) if index == len(terms) - 1 else "",
        ]


def _level_name(house: House, level: int) -> Text:
    if not level:
        return Text("0, base", "0, Gründung")
    return Text("{level}, over {storey}", "{level}, über {storey}").fill(
        level=level, storey=house.storeys[level - 1].name
    )


def _level_winds(writer: Writer, house: House, ledger: Ledger, axis: Axis) -> None:
    rows: list[list[Cell]] = []
    for level in range(len(house.storeys), -1, -1):
        parts = list(_wind_parts(writer, house, ledger, axis, level))
        ledger.take(f"q_{axis}_L{level}")
        for index, part in enumerate(parts):
            total = ledger.value(f"W_{axis}_L{level}", _KN) if index == len(parts) - 1 else ""
            rows.append(["" if index else _level_name(house, level), *part, total])
    columns = (("w", "kN/m²"), ("dz", "mm"), ("q", "kN/m"), ("B", "mm"), ("W_i", "kN"), (f"W_{axis}", "kN"))
    writer.table("lwrrrrrr", [words.LEVEL, Text("Part", "Anteil"), *(writer.column(*c) for c in columns)], rows)


def _wind_parts(writer: Writer, house: House, ledger: Ledger, axis: Axis, level: int) -> Iterator[list[Cell]]:
    """A row for each pressure on each strip of facade, and for each roof."""
    for strip, name in _STRIPS.items():
        suffix = f"_{axis}_L{level}{strip}"
        if f"B{suffix}" not in ledger:
            continue
        rows: list[list[Cell]] = [
            [name, writer.fixed(ledger.value(first, _KN_PER_M2), 3), writer.number(ledger.value(height[0]))]
            if height
            else [Text("added: {q:g} kN/m", "zusätzlich: {q:g} kN/m").fill(q=ledger.value(first)), "", ""]
            for _, (first, *height) in ledger.terms(f"q{suffix}")
        ] or [[name, None, "0"]]
        yield from ([*row, "", "", ""] for row in rows[:-1])
        force = ledger.value(f"W_f{suffix}" if f"W_f{suffix}" in ledger else f"W{suffix}", _KN)
        yield [*rows[-1], writer.fixed(ledger.value(f"q{suffix}"), 3), writer.number(ledger.value(f"B{suffix}")), force]
    for tier in house.attics:
        if tier.roof and tier.level == level:
            force = ledger.value(f"W_R{tier.roof.number}_{axis}", _KN)
            yield [words.ROOF.fill(id=tier.roof.spec.id), "", "", "", "", force]


def _sway(writer: Writer, house: House, ledger: Ledger, derivations: Derivations) -> None:
    writer.heading(Text("Vertical load and sway", "Vertikallast und Schiefstellung"), 2)
    derivations.write([ledger.take("n_sway")])
    clause = ledger.take("H_k_L0")["clause"]
    derivations.formulas(("N_k", "N_k_above + sum(p * A) + sum(dN)", STATICS), ("H_k", "N_k / n_sway", clause))
    rows: list[list[Cell]] = []
    for level in range(len(house.storeys), -1, -1):
        loads = house.storeys[level - 1].storey.floor.loads if level else house.request.ground_floor_loads
        further = []
        for _, factors in ledger.terms(f"N_k_L{level}"):
            steps = [ledger.take(factor) for factor in factors]
            if len(steps) == 1 and not factors[0].startswith("N_k_L"):
                roof = re.fullmatch(r"N_k_R(\d+)", factors[0])
                name = words.ROOF.fill(id=house.request.roofs[int(roof[1]) - 1].id) if roof else steps[0]["clause"]
                further.append(phrases.same("{name}\u00a0{force:.2f}", name=name, force=steps[0]["value"] / _KN))
        rows.append(
            [
                *(_level_name(house, level), words.area_loads(house.request, loads) or None),
                *(ledger.value(f"A_L{level}", _M2) if loads else None, joined(further, "; ") or None),
                *(ledger.value(f"N_k_L{level}", _KN), ledger.value(f"H_k_L{level}", _KN)),
            ]
        )
    columns = (("p", "kN/m²"), ("A", "m²"), ("dN", "kN"), ("N_k", "kN"), ("H_k", "kN"))
    writer.table("llrwrr", [words.LEVEL, *(writer.column(*column) for column in columns)], rows)
