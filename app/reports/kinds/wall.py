"""The reports for a framed wall: racking, deformation and sizing."""

from collections.abc import Mapping

from app.reports import handovers, phrases, sections
from app.reports.drawings.wall import draw_wall
from app.reports.kinds.wall_fields import field_facts, write_states
from app.reports.writer import Cell, Writer
from schemas.design import DesignRequest, DesignResponse
from schemas.envelope import Envelope
from schemas.wall import BaseTilt, DesignLoads, Loads, PointLoad, Wall, WallAction, WallRequest
from schemas.wall_results import DeformationResponse, RackingResponse, ShearFieldResults
from services.basis.codes import CODES
from services.basis.context import DURATIONS
from services.proof.embedded import model_of
from services.proof.text import Text, joined
from services.sheathing import SIDE
from services.wall.fields.scope import anchored_at
from services.wall.layout import lay_out
from services.wall.texts import GRID_KEPT, STUD_ROLES

RACKING_TITLE = Text("Timber-framed shear wall: strength", "Holztafelwand: Tragfähigkeit")
DEFORMATION_TITLE = Text("Timber-framed shear wall: deformation", "Holztafelwand: Verformung")
DESIGN_TITLE = Text("Timber-framed shear wall: sizing", "Holztafelwand: Bemessung")
_ELEVATION = Text(
    "Elevation{side}. Dashed: sheet joints; grey: sheathing that does not count",
    "Ansicht{side}. Gestrichelt: Plattenstöße; grau: nicht angesetzte Beplankung",
)
_FIELD_ELEVATION = Text("Elevation{side}. Dashed: sheet joints", "Ansicht{side}. Gestrichelt: Plattenstöße")
_STRETCHES = {
    "segment": Text("Segment {number}", "Wandabschnitt {number}"),
    "parapet": Text("Parapet {number}", "Brüstung {number}"),
}
_PLAIN_ELEVATION = Text("Elevation{side}", "Ansicht{side}")


def write_racking(writer: Writer, request: WallRequest, answer: RackingResponse) -> None:
    sections.overview(writer, answer)
    _racking(writer, request, answer)


def _racking(writer: Writer, request: WallRequest, answer: RackingResponse) -> None:
    results = answer["results"]
    _up_to_results(
        writer,
        request,
        answer,
        {s["x_mm"]: s["hold_down_force_kn"] for s in results["studs"] if s["hold_down_force_kn"]},
        results.get("shear_fields"),
    )
    writer.heading(Text("Forces on the support (design values)", "Kräfte auf die Unterkonstruktion (Bemessungswerte)"))
    writer.table(
        "wrrrr",
        [
            Text("Stud", "Rippe"),
            "x [mm]",
            "b [mm]",
            Text("Largest compression [kN]", "Größter Druck [kN]"),
            Text("Largest uplift [kN]", "Größter Zug [kN]"),
        ],
        (
            [
                *(STUD_ROLES[s["role"]], writer.number(s["x_mm"]), writer.number(s["width_mm"])),
                *(s["max_compression_kn"], s["hold_down_force_kn"] or None),
            ]
            for s in results["studs"]
        ),
    )
    writer.table(
        "wrrr",
        [Text("Sole plate", "Schwelle"), "x [mm]", Text("Length [mm]", "Länge [mm]"), Text("Shear [kN]", "Schub [kN]")],
        (
            [_stretch(s["id"]), writer.number(s["x_mm"]), writer.number(s["length_mm"]), s["base_shear_kn"]]
            for s in results["segments"]
        ),
    )
    handovers.table(writer, results["handovers"])
    sections.closing(writer, answer)


def _stretch(id: str) -> Text:
    kind, number = id.split("_")
    return _STRETCHES[kind].fill(number=number)


def write_deformation(writer: Writer, request: WallRequest, answer: DeformationResponse) -> None:
    sections.overview(writer, answer)
    _up_to_results(writer, request, answer, None)
    sections.closing(writer, answer)


def write_design(writer: Writer, request: DesignRequest, answer: DesignResponse) -> None:
    results = answer["results"]
    sections.overview(writer, answer)
    writer.heading(Text("Proposals", "Vorschläge"))
    searched = Text(
        "{count} build-ups, ranked by: {measure}. Target: η ≤ {target:g}.",
        "{count} Aufbauten, geordnet nach: {measure}. Ziel: η ≤ {target:g}.",
    )
    writer.paragraph(
        searched.fill(count=results["candidates"], measure=results["measure"], target=request.target_utilisation)
    )
    walls = [model_of(proposal["request"]) for proposal in results["proposals"]]
    writer.table(
        "rwrrrrl",
        [
            "",
            Text("Sheathing", "Beplankung"),
            Text("Sides", "Seiten"),
            Text("Mass [kg]", "Masse [kg]"),
            Text("Hold-down [kN]", "Zuganker [kN]"),
            writer.symbol("eta"),
            "",
        ],
        (
            [
                *(str(proposal["rank"]), phrases.sheathing(wall.wall.sheathing[0]), str(len(wall.wall.sheathing))),
                *(writer.fixed(proposal["mass_kg"], 1), writer.fixed(proposal["hold_down_resistance_kn"], 1)),
                *writer.rating(proposal["utilisation"]),
            ]
            for proposal, wall in zip(results["proposals"], walls, strict=True)
        ),
    )
    if obstacle := results.get("obstacle"):
        writer.paragraph([writer.mark("fail"), ": ", obstacle["message"]])
        walls = [model_of(obstacle["request"])]
    _racking(writer, walls[0], {**answer, "results": results["racking"]})


def _up_to_results(
    writer: Writer,
    request: WallRequest,
    answer: Envelope,
    anchors: Mapping[float, float] | None,
    fields: ShearFieldResults | None = None,
) -> None:
    wall, categories = request.wall, CODES[request.code].categories
    cases = list(dict.fromkeys(action.case for action in request.actions or () if action.case))
    loads: list[tuple[str, Loads]] = [
        (categories[action.category].tag + (str(cases.index(action.case) + 1) if action.case else ""), action)
        for action in request.actions or ()
    ]
    if request.design_loads:
        loads.append(("Ed", request.design_loads))
    writer.heading(sections.SYSTEM)
    if any(note["id"] == GRID_KEPT.id for note in answer["assumptions"]):
        wall = wall.model_copy(update={"layout": "grid"})
    layout = lay_out(wall, wall.sheathing if wall.bracing else (), CODES[request.code])
    facts = _further_facts(writer, wall)
    by_fields = wall.bracing and wall.racking_method == "shear_fields"
    if by_fields:
        anchors = {x: (anchors or {}).get(x, 0.0) for x in [layout.positions[i] for i in anchored_at(wall, layout)]}
        facts += field_facts(writer, wall, list(anchors))
    layouts = [(side.sheet_width_mm, side.sheet_widths_mm, side.horizontal_joints) for side in wall.sheathing]
    alike = layouts[0] == layouts[-1]
    for number in (1,) if alike else (1, 2):
        caption = (_FIELD_ELEVATION if by_fields else _ELEVATION if wall.bracing else _PLAIN_ELEVATION).fill(
            side="" if alike else phrases.same(", {side}", side=SIDE.fill(number=number))
        )
        writer.figure(draw_wall(writer, wall, layout, number - 1, loads if number == 1 else [], anchors), caption)
    writer.facts([*phrases.wall_facts(wall, wall.sheathing), *facts])
    derivations = sections.materials(
        writer, "wall", sections.every_step(answer), phrases.wall_materials(wall, wall.sheathing)
    )
    writer.heading(sections.LOADS)
    writer.table(
        "llw",
        [],
        ([tag, _name(load), "; ".join(map(writer.say, _listed(writer, load))) or None] for tag, load in loads),
    )
    sections.combinations(writer, answer)
    if fields:
        write_states(writer, fields)
    sections.calculation(writer, derivations, answer)


def _further_facts(writer: Writer, wall: Wall) -> list[tuple[str, Cell]]:
    facts: list[tuple[str, Cell]] = []
    if wall.top_profile:
        points = " | ".join(f"{writer.number(p.height_mm)} mm (x = {writer.number(p.x_mm)})" for p in wall.top_profile)
        facts.append((Text("Sloping top", "Geneigter Wandkopf"), points))
    if wall.openings:
        opening = Text("{b:g} × {h:g} mm at x = {x:g}, sill {z:g}", "{b:g} × {h:g} mm bei x = {x:g}, Brüstung {z:g}")
        openings = [opening.fill(b=o.width_mm, h=o.height_mm, x=o.x_mm, z=o.sill_mm) for o in wall.openings]
        facts.append((Text("Openings", "Öffnungen"), joined(openings, " | ")))
    if wall.stud_positions_mm:
        positions = " | ".join(map(writer.number, sorted(wall.stud_positions_mm)))
        facts.append((Text("Given studs", "Vorgegebene Rippen"), f"x = {positions} mm"))
    if wall.discrete_supports:
        facts.append((Text("Sole plate", "Schwelle"), Text("on discrete supports", "auf Einzelauflagern")))
    if not wall.bracing:
        facts.append((Text("Bracing", "Aussteifung"), Text("none; vertical load only", "keine; nur Vertikallast")))
    return facts


def _name(load: Loads) -> Cell:
    if isinstance(load, DesignLoads):
        return Text("Design loads, {duration}", "Bemessungslasten, KLED {duration}").fill(
            duration=DURATIONS[load.load_duration]
        )
    if not isinstance(load, WallAction):
        return None
    return phrases.CATEGORIES[load.category]


def _listed(writer: Writer, load: Loads) -> list[Text]:
    def points(loads: list[PointLoad]) -> str:
        return " | ".join(f"{writer.number(point.force_kn)} kN (x = {writer.number(point.x_mm)})" for point in loads)

    case, tilt = getattr(load, "case", None), load.base_tilt or BaseTilt()
    entries = (
        (case, Text("case “{value}”", "Lastfall „{value}“")),
        (case and load.horizontal_kn, Text("towards +x {value} kN", "in +x {value} kN")),
        (not case and abs(load.horizontal_kn), Text("horizontal ±{value} kN", "horizontal ±{value} kN")),
        (load.line_load_kn_per_m, Text("line load {value} kN/m", "Streckenlast {value} kN/m")),
        (points(load.point_loads), Text("point loads {value}", "Einzellasten {value}")),
        (points(load.overturning_loads), Text("overturning from above {value}", "Kippkräfte von oben {value}")),
        (points(load.compression_only_loads), Text("for compression only {value}", "nur für Druck {value}")),
        (tilt.anchors_mm_per_m, Text("tilt from anchors {value} mm/m", "Fußverdrehung aus Ankern {value} mm/m")),
        (tilt.timber_mm_per_m, Text("tilt from timber {value} mm/m", "Fußverdrehung aus Holz {value} mm/m")),
        (load.face_pressure_kn_per_m2, Text("on the face {value} kN/m²", "senkrecht zur Wand {value} kN/m²")),
        (getattr(load, "braced_vertical_kn", 0), Text("braced load {value} kN", "auszusteifende Last {value} kN")),
        (
            getattr(load, "stabilising_line_load_kn_per_m", 0),
            Text("of which stabilising {value} kN/m", "davon stabilisierend {value} kN/m"),
        ),
    )
    return [
        text.fill(value=value if isinstance(value, str) else writer.number(value)) for value, text in entries if value
    ]
