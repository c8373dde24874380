"""What the building is: its storeys, roofs, walls and build-ups."""

from collections.abc import Iterator, Sequence

from app.reports import handovers, phrases, sections
from app.reports.building import words
from app.reports.building.house import House, RoofEntry, Tier, WallEntry
from app.reports.drawings.storey import draw_utilisation
from app.reports.kinds.wall_fields import write_field_walls
from app.reports.writer import Cell, Writer
from schemas.building import Floor
from schemas.members import BeamSection, OtherBracing, Post
from services.basis.codes import CODES
from services.proof.text import Text, joined

_PLAN = Text("Plan of {storey}", "Grundriss {storey}")
_KEY = Text(
    "In the plans, green is η ≤ 0.8, amber η ≤ 1 or incomplete, and red fails. Thick lines brace, thin ones only "
    "carry, grey ones only weigh. Beams are dashed, posts are squares, and other bracing is outlined. The line "
    "through an opening is its lintel. Crossed fields are openings in the floor above; ↔ shows its joists. "
    "In the tables, w_k is the wind on a wall's face.",
    "In den Grundrissen ist grün η ≤ 0,8, gelb η ≤ 1 oder unvollständig, rot nicht erfüllt. Dicke Linien steifen aus, "
    "dünne tragen nur, graue wiegen nur. Träger sind gestrichelt, Stützen Quadrate, sonstige Aussteifungen umrandet. "
    "Die Linie in einer Öffnung ist ihr Sturz. Gekreuzte Felder sind Öffnungen der Decke darüber; ↔ zeigt ihre Balken. "
    "In den Tabellen ist w_k der Wind senkrecht zur Wand.",
)
_TURNED = Text(
    "The plan's own axes x and y are turned by {angle:.2f}° against the axes X and Y of the input. Drawings and forces "
    "refer to x and y; places in tables are in X and Y.",
    "Die Achsen x und y des Grundrisses sind um {angle:.2f}° gegen die Achsen X und Y der Eingabe gedreht. Zeichnungen "
    "und Kräfte gelten in x und y; Orte in Tabellen stehen in X und Y.",
)
_SHAPES = {
    "flat": Text("flat roof", "Flachdach"),
    "monopitch": Text("monopitch roof", "Pultdach"),
    "duopitch": Text("duopitch roof", "Satteldach"),
    "hipped": Text("hipped roof", "Walmdach"),
}


def write(writer: Writer, house: House) -> None:
    writer.heading(sections.SYSTEM)
    if angle := house.results["plan_rotation_deg"]:
        writer.paragraph(_TURNED.fill(angle=angle))
    _storeys(writer, house)
    writer.paragraph(writer.with_symbols(_KEY), small=True)
    for tier in house.tiers:
        writer.heading(words.ROOF.fill(id=tier.roof.spec.id) if tier.roof else _PLAN.fill(storey=tier.name), 2)
        writer.figure(draw_utilisation(writer, house, tier), _PLAN.fill(storey=tier.name))
        if tier.roof:
            writer.facts(_roof_facts(house, tier.roof))
        _walls(writer, house, tier)
    _framing(writer, house)
    for walls in house.request.wall_build_ups:
        writer.heading(Text("Wall build-up {name}", "Wandaufbau {name}").fill(name=walls.name), 2)
        lintel = [(Text("Lintels", "Stürze"), section(walls.lintel))] if walls.lintel else []
        writer.facts([*phrases.wall_facts(walls, walls.sheathing), *lintel])
    write_field_walls(writer, house.request)
    for floors in house.request.floor_build_ups:
        writer.heading(Text("Floor build-up {name}", "Deckenaufbau {name}").fill(name=floors.name), 2)
        writer.facts(phrases.floor_facts(floors, floors.joists))


def _framing(writer: Writer, house: House) -> None:
    def listed(places: Sequence[float]) -> str:
        return "; ".join(writer.fixed(x, 0) for x in places)

    rows: list[list[Cell]] = []
    for wall in (wall for tier in house.tiers for wall in tier.walls if "studs_mm" in wall.outcome):
        sides = dict.fromkeys(listed(joints) or "–" for joints in wall.outcome["sheet_joints_mm"])
        rows.append([str(wall.number), wall.id, listed(wall.outcome["studs_mm"]), " | ".join(sides) or None])
    if rows:
        writer.heading(Text("Studs and sheets off the grid", "Rippen und Platten außerhalb des Rasters"), 2)
    header = [
        Text("Axes of the studs, from the start [mm]", "Rippenachsen ab Wandanfang [mm]"),
        Text("Sheet joints, side 1 | 2 [mm]", "Plattenstöße, Seite 1 | 2 [mm]"),
    ]
    writer.table("rlwl", [words.NUMBER, words.WALL, *header], rows)


def material_names(house: House) -> list[str]:
    request = house.request
    names = [name for walls in request.wall_build_ups for name in phrases.wall_materials(walls, walls.sheathing)]
    names += [name for floors in request.floor_build_ups for name in phrases.floor_materials(floors, floors.joists)]
    specs = [member.spec for tier in house.tiers for member in tier.members]
    return list(dict.fromkeys([*names, *(spec.material for spec in specs if isinstance(spec, BeamSection | Post))]))


def section(spec: BeamSection | Post | OtherBracing) -> Text:
    if isinstance(spec, OtherBracing):
        stated = Text("stiffness {k:.0f} N/mm, resistance {r:g} kN", "Steifigkeit {k:.0f} N/mm, Tragfähigkeit {r:g} kN")
        return stated.fill(k=spec.stiffness_n_per_mm, r=spec.design_resistance_kn)
    return phrases.same("{name}, {b:g}/{h:g} mm", name=spec.material, b=spec.width_mm, h=spec.depth_mm)


def _storeys(writer: Writer, house: House) -> None:
    request, levels = house.request, house.results["levels"]
    rows: list[list[Cell]] = [
        [
            *(tier.name, writer.number(tier.storey.height_mm), writer.number(levels[tier.level]["height_mm"])),
            joined(list(_floor(tier.storey.floor, len(tier.floor_openings))), "; ") or None,
            words.area_loads(request, tier.storey.floor.loads),
        ]
        for tier in reversed(house.storeys)
    ]
    base: list[Cell] = [Text("Slab or cellar", "Bodenplatte oder Keller"), None, writer.number(request.base_height_mm)]
    rows.append([*base, None, words.area_loads(request, request.ground_floor_loads) or None])
    if request.parapet_mm:
        rows.insert(0, [Text("Parapet", "Attika"), writer.number(request.parapet_mm), None, None, None])
    writer.table(
        "lrrwl",
        [
            words.STOREY,
            Text("Height [mm]", "Höhe [mm]"),
            Text("Top above ground [mm]", "OK über Gelände [mm]"),
            Text("Floor on top", "Decke darüber"),
            Text("Area loads [kN/m²]", "Flächenlasten [kN/m²]"),
        ],
        rows,
    )
    if request.floor_loads_include_walls:
        included = Text("The area loads hold the walls' weight.", "Die Flächenlasten enthalten das Wandgewicht.")
        writer.paragraph(included, small=True)


def _floor(floor: Floor, openings: int) -> Iterator[Text]:
    stated = (
        (floor.build_up, Text("build-up {value}", "Aufbau {value}")),
        (floor.joists_along, Text("joists along {value}", "Balken in {value}")),
        (floor.continuous_joists, Text("continuous", "durchlaufend")),
        (openings, Text("openings: {value}", "Öffnungen: {value}")),
        (floor.take_down, Text("with the walls' given loads", "zusätzlich zu den Wandlasten")),
        (floor.rest_carried_by, Text("the rest rests on: {value}", "Restlast auf: {value}")),
    )
    return (text.fill(value=value) for value, text in stated if value)


def _roof_facts(house: House, roof: RoofEntry) -> Iterator[phrases.Fact]:
    spec, result = roof.spec, roof.result
    shape = (
        (spec.pitch_deg, Text("pitch {value:g}°", "Neigung {value:g}°")),
        (spec.shape != "flat" and result["ridge_along"], Text("ridge along {value}", "First in {value}")),
        (result["ridge_height_mm"], Text("top {value:.0f} mm above ground", "OK {value:.0f} mm über Gelände")),
        (spec.knee_wall_mm, Text("knee wall {value:g} mm", "Kniestock {value:g} mm")),
        (spec.overhang_mm, Text("overhang {value:g} mm", "Überstand {value:g} mm")),
        (spec.snow_guards, Text("snow guards", "Schneefang")),
    )
    support = (
        (result["storey"], Text("on the floor over {value}", "auf der Decke über {value}")),
        (", ".join(spec.purlins_on), Text("purlins on {value}", "Pfetten auf {value}")),
        (spec.slope_build_up, Text("slopes of build-up {value}", "Dachflächen mit Aufbau {value}")),
        (spec.wall_weight_kn_per_m2, Text("walls of {value:g} kN/m²", "Wände mit {value:g} kN/m²")),
        (spec.bracing_by_others, Text("braced by others", "Aussteifung durch andere")),
    )
    parts = [[text.fill(value=value) for value, text in stated if value] for stated in (shape, support)]
    yield Text("Shape", "Form"), joined([_SHAPES[spec.shape], *parts[0]], "; ")
    yield Text("Structure", "Tragwerk"), joined(parts[1], "; ")
    loads = Text(
        "{loads} kN/m²; permanent load on the slopes, other loads on the plan",
        "{loads} kN/m²; ständige Last auf die Dachfläche, übrige auf die Grundfläche",
    )
    yield Text("Loads", "Lasten"), loads.fill(loads=words.area_loads(house.request, spec.loads))


def _walls(writer: Writer, house: House, tier: Tier) -> None:
    writer.table(
        "rllllrrrw",
        [
            *(words.NUMBER, words.WALL, words.BUILD_UP, words.ROLE, [Text("Start", "Anfang"), "\n", "(x; y)"]),
            *(writer.column("l", "mm"), writer.column("h", "mm"), writer.column("w_k", "kN/m²")),
            Text(
                "Openings: b × h (from the start; sill) [mm]. Given loads",
                "Öffnungen: b × h (ab Anfang; Brüstung) [mm]. Eingegebene Lasten",
            ),
        ],
        (
            [
                *(
                    str(wall.number),
                    wall.id,
                    wall.build_up.name,
                    wall.role,
                    handovers.point(writer, house.axes.place(wall.line.start)),
                ),
                *(writer.fixed(wall.outcome["length_mm"], 0), writer.fixed(wall.height, 0)),
                wall.outcome.get("face_pressure_kn_per_m2"),
                joined(list(_particulars(house, wall)), ", ") or None,
            ]
            for wall in tier.walls
        ),
    )


def _particulars(house: House, wall: WallEntry) -> Iterator[Text]:
    for box in wall.openings:
        opening = "{b:g} × {h:g} ({x:g}; {z:g})".replace(" ", "\u00a0")
        yield phrases.same(opening, b=box.size("x"), h=box.size("y"), x=box.low.x, z=box.low.y)
    for load in wall.spec.loads if wall.spec else ():
        tag = CODES[house.request.code].categories[load.category].tag
        if load.line_load_kn_per_m:
            yield phrases.same("{tag}\u00a0{q:g}\u00a0kN/m", tag=tag, q=load.line_load_kn_per_m)
        for point in load.point_loads:
            yield phrases.same("{tag}\u00a0{p:g}\u00a0kN\u00a0({x:g})", tag=tag, p=point.force_kn, x=point.x_mm)
    if wall.spec and wall.spec.hold_down:
        yield phrases.same("{name}: {anchor}", name=phrases.HOLD_DOWNS, anchor=phrases.hold_down(wall.spec.hold_down))
