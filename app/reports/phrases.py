"""Words for the things in a request."""

from schemas.base import Category, CodeName
from schemas.diaphragm import FloorConstruction, JoistSection, Section
from schemas.fastener import Fastener
from schemas.request import Project
from schemas.sheathing import Sheathing
from schemas.wall import HoldDown, WallConstruction, WallSheathing
from services.proof.text import Text, joined
from services.sheathing import SIDE

CODES: dict[CodeName, Text] = {
    "DIN_EN_1995": Text("EN 1995-1-1 with the German annex of 2013", "DIN EN 1995-1-1 mit Nationalem Anhang 2013"),
    "EN_1995": Text("EN 1995-1-1 with the recommended values", "EN 1995-1-1 mit den empfohlenen Werten"),
    "DIN_1052": Text("DIN 1052:2004", "DIN 1052:2004"),
}
CATEGORIES: dict[Category, Text] = {
    "permanent": Text("Permanent", "Ständig"),
    "imposed_a": Text("Imposed A, dwellings", "Nutzlast A, Wohnen"),
    "imposed_b": Text("Imposed B, offices", "Nutzlast B, Büro"),
    "imposed_c": Text("Imposed C, assembly", "Nutzlast C, Versammlung"),
    "imposed_d": Text("Imposed D, shops", "Nutzlast D, Verkauf"),
    "imposed_e": Text("Imposed E, storage", "Nutzlast E, Lager"),
    "imposed_h": Text("Imposed H, roofs", "Nutzlast H, Dach"),
    "snow": Text("Snow", "Schnee"),
    "snow_above_1000m": Text("Snow above 1000 m", "Schnee über 1000 m"),
    "wind": Text("Wind", "Wind"),
}
FASTENERS = {
    "smooth": Text("smooth nail", "Nagel, glattschaftig"),
    "square": Text("square nail", "Vierkantnagel"),
    "ringed": Text("ringed nail", "Rillennagel"),
    "staple": Text("staple", "Klammer"),
    "screw": Text("screw", "Schraube"),
}
_DEPTH_RULES = {
    "effective": Text("effective depth", "wirksame Höhe"),
    "resultant": Text("resultant shear flow", "resultierender Schubfluss"),
    "full": Text("full depth", "volle Höhe"),
}
_ACROSS = Text("for load across the joists: {rule}", "bei Last quer zu den Balken: {rule}")
_PROJECT = {
    "name": Text("Project", "Bauvorhaben"),
    "number": Text("Project number", "Projektnummer"),
    "position": Text("Position", "Position"),
    "author": Text("Author", "Aufsteller"),
    "date": Text("Date", "Datum"),
}
HOLD_DOWNS = Text("Hold-downs", "Zuganker")
Fact = tuple[str, str]


def same(template: str, **values: object) -> Text:
    """Numbers and names with no word between them; only the decimal mark differs."""
    return Text(template, template).fill(**values)


def project(stated: Project | None) -> list[Fact]:
    return [(word, value) for name, word in _PROJECT.items() if (value := getattr(stated, name, None))]


def fastener(spec: Fastener) -> Text:
    name = FASTENERS[spec.shank or "smooth" if spec.type == "nail" else spec.type]
    parts = [same("{name} {d:g} × {length:g} mm", name=name, d=spec.d_mm, length=spec.length_mm)]
    if spec.type == "staple":
        parts.append(Text("crown at {angle:g}°", "Rücken unter {angle:g}°").fill(angle=spec.crown_angle_deg or 0))
    elif spec.predrilled:
        parts.append(Text("predrilled", "vorgebohrt"))
    return joined(parts)


def sheathing(side: Sheathing) -> Text:
    parts = [
        same("{name}, t = {t:g} mm", name=side.material, t=side.thickness_mm),
        fastener(side.fastener),
        same("s = {s:g} mm", s=side.spacing_mm),
    ]
    if side.service_class:
        parts.append(Text("service class {n}", "Nutzungsklasse {n}").fill(n=side.service_class))
    if layer := side.second_layer:
        second = Text("second layer {name}, t = {t:g} mm", "zweite Lage {name}, t = {t:g} mm")
        parts.append(second.fill(name=layer.material, t=layer.thickness_mm))
    if isinstance(side, WallSheathing):
        widths = joined([same("{b:g}", b=width) for width in side.sheet_widths_mm or [side.sheet_width_mm or 0]], " + ")
        parts.append(Text("sheets {widths} mm", "Platten {widths} mm").fill(widths=widths))
        parts += [
            Text("blocked joint at {z:g} mm", "hinterlegter Stoß bei {z:g} mm").fill(z=joint.height_mm)
            for joint in side.horizontal_joints
        ]
    return joined(parts, "; ")


def section(member: Section) -> Text:
    size = same("{name}, b/h = {b:g}/{h:g} mm", name=member.material, b=member.width_mm, h=member.depth_mm)
    return same("{size}, e = {e:g} mm", size=size, e=member.spacing_mm) if isinstance(member, JoistSection) else size


def wall_facts(wall: WallConstruction, sides: list[WallSheathing]) -> list[Fact]:
    frame = wall.frame
    studs = Text(
        "{name}, b/h = {b:g}/{h:g} mm at {e:g} mm; end studs {end:g} mm wide",
        "{name}, b/h = {b:g}/{h:g} mm im Abstand {e:g} mm; Randrippen {end:g} mm breit",
    ).fill(
        name=frame.material,
        b=frame.stud_width_mm,
        h=frame.depth_mm,
        e=frame.stud_spacing_mm,
        end=frame.end_stud_width_mm or frame.stud_width_mm,
    )
    plates = same("{name}, t = {t:g} mm", name=frame.plate_material or frame.material, t=frame.plate_thickness_mm)
    facts: list[Fact] = [(Text("Studs", "Rippen"), studs), (Text("Plates", "Schwelle und Rähm"), plates)]
    facts += _framing(wall)
    facts += _sides([sheathing(side) for side in sides])
    facts.append((HOLD_DOWNS, hold_down(wall.hold_down or HoldDown())))
    if wall.stiff_support:
        facts.append((Text("Support", "Unterkonstruktion"), Text("stiff", "steif")))
    return facts


def hold_down(anchor: HoldDown) -> Text:
    stated = (
        (anchor.name, Text("type {value}", "Typ {value}")),
        (anchor.design_resistance_kn, Text("resistance {value:g} kN", "Tragfähigkeit {value:g} kN")),
        (anchor.stiffness_n_per_mm, Text("stiffness {value:.0f} N/mm", "Steifigkeit {value:.0f} N/mm")),
    )
    parts = [text.fill(value=value) for value, text in stated if value]
    return joined(parts, "; ") if parts else Text("not given", "nicht angegeben")


def _framing(wall: WallConstruction) -> list[Fact]:
    frame, facts = wall.frame, list[Fact]()
    for name, width in (
        (Text("Studs beside openings", "Leibungsrippen"), frame.jamb_stud_width_mm),
        (Text("Studs under sheet joints", "Rippen am Plattenstoß"), frame.joint_stud_width_mm),
    ):
        if width:
            facts.append((name, same("b = {b:g} mm", b=width)))
    if heights := [same("{z:g}", z=height) for height in sorted(frame.nogging_heights_mm)]:
        at = Text("at {heights} mm", "bei {heights} mm").fill(heights=joined(heights, " | "))
        facts.append((Text("Noggings", "Riegel"), at))
    if wall.layout == "per_pier":
        facts.append((Text("Layout", "Einteilung"), Text("each pier on its own", "je Wandabschnitt")))
    for used, factor in (
        (frame.size_factor, Text("Size factor", "Höhenbeiwert")),
        (frame.system_factor, Text("System factor", "Systembeiwert")),
    ):
        if used:
            facts.append((factor, Text("used for the studs where it applies", "für die Rippen angesetzt, wo er gilt")))
    return facts


def floor_facts(floor: FloorConstruction, joists: JoistSection) -> list[Fact]:
    sheets = Text("{side}; sheets {b:g} × {l:g} mm", "{side}; Platten {b:g} × {l:g} mm")
    edges = (
        Text("free across the joists", "quer zu den Balken frei")
        if floor.free_edges
        else Text("all fastened", "allseitig befestigt")
    )
    return [
        (Text("Joists", "Balken"), section(joists)),
        (Text("Chords", "Gurte"), section(floor.chord)),
        (Text("Edge ribs", "Randrippen"), section(floor.edge_rib or floor.chord)),
        *_sides(
            [
                sheets.fill(side=sheathing(side), b=side.sheet_width_mm, l=side.sheet_length_mm)
                for side in floor.sheathing
            ]
        ),
        (Text("Sheet edges", "Plattenränder"), edges),
        (Text("Depth rule", "Lasteinleitung"), _ACROSS.fill(rule=_DEPTH_RULES[floor.depth_rule])),
    ]


def _sides(descriptions: list[Text]) -> list[Fact]:
    if len(descriptions) == 1:
        return [(Text("Sheathing, one side", "Beplankung, einseitig"), descriptions[0])]
    if descriptions[0] == descriptions[1]:
        return [(Text("Sheathing, both sides", "Beplankung, beidseitig"), descriptions[0])]
    name = Text("Sheathing, {side}", "Beplankung, {side}")
    return [(name.fill(side=SIDE.fill(number=number)), text) for number, text in enumerate(descriptions, start=1)]


def wall_materials(wall: WallConstruction, sides: list[WallSheathing]) -> list[str]:
    return [wall.frame.material, wall.frame.plate_material or wall.frame.material, *(side.material for side in sides)]


def floor_materials(floor: FloorConstruction, joists: JoistSection) -> list[str]:
    return [part.material for part in (joists, floor.chord, floor.edge_rib, *floor.sheathing) if part]
