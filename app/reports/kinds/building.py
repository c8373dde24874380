"""The report for a whole building."""

from itertools import takewhile

from app.reports import phrases, sections
from app.reports.derivations import Derivations
from app.reports.drawings.storey import draw_storey
from app.reports.kinds import diaphragm, wall
from app.reports.writer import Cell, Writer
from schemas.building import BuildingRequest, PlanWall, Storey
from schemas.building_results import BayOutcome, BuildingResponse, BuildingResults, WallOutcome
from schemas.envelope import Step
from services.basis.codes import CODES
from services.building import texts
from services.diaphragm import texts as diaphragm_texts
from services.members import beam_texts
from services.proof.embedded import model_of
from services.proof.findings import Rule
from services.proof.refusal import Refusal
from services.proof.text import Text, joined

TITLE = Text("Bracing of a building", "Gebäudeaussteifung")
_MOST_APPENDICES = 20
_MOST_WALLS_WRITTEN_OUT = 40
_SUBJECTS = {
    rule.id: subject
    for subject, rules in (
        ("diaphragm", (*vars(diaphragm_texts).values(), texts.CHORD_ANCHORAGE)),
        ("member", (*vars(beam_texts).values(), texts.OTHER_BRACING, texts.BRACING_DRIFT)),
    )
    for rule in rules
    if isinstance(rule, Rule)
}
_PLAN = Text(
    "Plan of {storey}. Green: η ≤ 0.8; amber: η ≤ 1; red: fails; grey: too short; squares: hold-downs",
    "Grundriss {storey}. Grün: η ≤ 0,8; gelb: η ≤ 1; rot: nicht erfüllt; grau: zu kurz; Quadrate: Zuganker",
)
_TERRAINS = {
    "inland": Text("inland", "Binnenland"),
    "coast": Text("coast", "Küste"),
    "north_sea_islands": Text("North Sea islands", "Nordseeinseln"),
}
_WALL = Text("Wall", "Wand")


def write(writer: Writer, request: BuildingRequest, answer: BuildingResponse) -> None:
    if len(request.steps_for) > _MOST_APPENDICES:
        raise Refusal("/steps_for", "too_long", f"A report writes out at most {_MOST_APPENDICES} walls and bays.")
    results = answer["results"]
    outcomes = {outcome["id"]: outcome for outcome in results["walls"]}
    sections.overview(writer, answer)
    writer.heading(sections.SYSTEM)
    for storey, result in zip(request.storeys, results["storeys"], strict=True):
        writer.figure(
            draw_storey(writer, storey, storey.outline or request.outline, result, outcomes),
            _PLAN.fill(storey=result["id"]),
        )
    names = _build_ups(writer, request)
    derivations = {subject: _members(writer, subject, answer, names) for subject in ("wall", "diaphragm")}
    derivations["member"] = Derivations(writer, "member")
    _loads(writer, request, answer)
    writer.heading(Text("Wind, sway and their distribution", "Wind, Schiefstellung und ihre Verteilung"))
    Derivations(writer, "building").shared_and_proofs(_shared_steps(writer, answer["steps"], len(outcomes)), [])
    for storey, result in zip(request.storeys, results["storeys"], strict=True):
        writer.heading(Text("Walls and floor of {storey}", "Wände und Decke in {storey}").fill(storey=result["id"]))
        drift = Text(
            "Storey drift: {x:.1f} mm along x, {y:.1f} mm along y.",
            "Geschossverschiebung: {x:.1f} mm in x, {y:.1f} mm in y.",
        )
        writer.paragraph(drift.fill(x=result["x"]["drift_mm"], y=result["y"]["drift_mm"]))
        _storey_tables(
            writer, request, storey, outcomes, [bay for bay in results["floor_bays"] if bay["storey"] == result["id"]]
        )
    _transfers(writer, results)
    writer.heading(Text("Governing proofs", "Maßgebende Nachweise"))
    for proof in answer["proofs"]:
        derivations[_SUBJECTS.get(proof["id"], "wall")].proof(proof)
    sections.closing(writer, answer)
    _appendices(writer, results)


def _members(writer: Writer, subject: str, answer: BuildingResponse, names: list[str]) -> Derivations:
    """The materials of the governing proofs of the walls, or of the floors."""
    proofs = [proof for proof in answer["proofs"] if _SUBJECTS.get(proof["id"], "wall") == subject]
    heading = (
        Text("Materials of the walls", "Baustoffe der Wände")
        if subject == "wall"
        else Text("Materials of the floors", "Baustoffe der Decken")
    )
    return sections.materials(writer, subject, [step for proof in proofs for step in proof["steps"]], names, heading)


def _build_ups(writer: Writer, request: BuildingRequest) -> list[str]:
    names = []
    for walls in request.wall_build_ups:
        writer.heading(Text("Wall build-up {name}", "Wandaufbau {name}").fill(name=walls.name), 2)
        writer.facts(phrases.wall_facts(walls, walls.sheathing))
        names += phrases.wall_materials(walls, walls.sheathing)
    for floors in request.floor_build_ups:
        writer.heading(Text("Floor build-up {name}", "Deckenaufbau {name}").fill(name=floors.name), 2)
        writer.facts(phrases.floor_facts(floors, floors.joists))
        names += phrases.floor_materials(floors, floors.joists)
    return names


def _loads(writer: Writer, request: BuildingRequest, answer: BuildingResponse) -> None:
    writer.heading(sections.LOADS)
    wind = request.wind
    band = Text("{w:g} kN/m² up to {top:g} mm", "{w:g} kN/m² bis {top:g} mm")
    pressure = joined(
        [band.fill(w=entry.pressure_kn_per_m2, top=entry.up_to_mm) for entry in wind.pressure_bands or ()], "; "
    )
    if wind.terrain:
        pressure = Text("zone {zone}, {terrain}", "Windzone {zone}, {terrain}").fill(
            zone=wind.zone, terrain=_TERRAINS[wind.terrain]
        )
    used = dict.fromkeys(load.category for storey in request.storeys for load in storey.floor.loads)
    used |= dict.fromkeys(load.category for storey in request.storeys for w in storey.walls for load in w.loads)
    used["wind"] = None
    tags = [
        phrases.same("{tag}: {name}", tag=CODES[request.code].categories[c].tag, name=phrases.CATEGORIES[c])
        for c in used
    ]
    writer.facts(
        [
            (Text("Wind", "Wind"), pressure),
            (Text("Sway", "Schiefstellung"), f"1/{writer.number(request.sway_ratio)}"),
            (Text("Actions", "Einwirkungen"), joined(tags, "; ")),
        ]
    )
    symbols = (
        ("z", "mm"),
        ("q_x", "kN/m"),
        ("q_y", "kN/m"),
        ("W_x", "kN"),
        ("W_y", "kN"),
        ("N_k", "kN"),
        ("H_k", "kN"),
    )
    writer.table(
        "wrrrrrrr",
        [Text("Level", "Ebene"), *(writer.column(symbol, unit) for symbol, unit in symbols)],
        (
            [
                *(str(number), writer.number(level["height_mm"]), level["wind_x_kn_per_m"], level["wind_y_kn_per_m"]),
                *(level["wind_x_kn"], level["wind_y_kn"], level["vertical_load_kn"], level["sway_kn"]),
            ]
            for number, level in reversed(list(enumerate(answer["results"]["levels"])))
        ),
    )
    sections.combinations(writer, answer)


def _shared_steps(writer: Writer, steps: list[Step], walls: int) -> list[Step]:
    if walls <= _MOST_WALLS_WRITTEN_OUT:
        return steps
    writer.paragraph(
        Text(
            "With this many walls, the steps of the distribution stand only in the JSON answer. "
            "The tables give its results.",
            "Bei so vielen Wänden stehen die Rechenschritte der Verteilung nur in der JSON-Antwort. "
            "Die Tabellen zeigen ihre Ergebnisse.",
        )
    )
    return list(takewhile(lambda step: getattr(step.get("heading"), "german", "") != texts.DISTRIBUTION.german, steps))


def _storey_tables(
    writer: Writer, request: BuildingRequest, storey: Storey, outcomes: dict[str, WallOutcome], bays: list[BayOutcome]
) -> None:
    rating: list[Cell] = [writer.symbol("eta"), "", ""]
    writer.table(
        "llrw",
        [_WALL, Text("Build-up", "Aufbau"), writer.column("l", "mm"), Text("Loads given", "Eingegebene Lasten")],
        (
            [w.id, w.build_up, writer.number(outcomes[w.id]["length_mm"]), _wall_loads(writer, request, w)]
            for w in storey.walls
        ),
    )
    forces = ("W_x", "W_y", "F_v_Ed", "F_v_Rd", "F_t_Ed")
    rows: list[list[Cell]] = []
    for placed in storey.walls:
        found = outcomes[placed.id]
        verdict = writer.mark(found["verdict"]) if found["counts"] else Text("too short", "zu kurz")
        values = (
            found["wind_x_kn"],
            found["wind_y_kn"],
            found.get("f_v_ed_kn"),
            found.get("f_v_rd_kn"),
            found.get("hold_down_force_kn"),
        )
        rows.append([placed.id, *values, *writer.rating(found.get("utilisation")), verdict])
    writer.table("wrrrrrrll", [_WALL, *(writer.column(symbol, "kN") for symbol in forces), *rating], rows)
    columns = (("l", "mm"), ("h", "mm"), ("q_k", "kN/m"), ("N_d", "kN"), ("F_splice", "kN"))
    writer.table(
        "wrrrrrrll",
        [Text("Floor bay", "Deckenfeld"), *(writer.column(symbol, unit) for symbol, unit in columns), *rating],
        (
            [
                *(bay["id"], writer.number(bay["span_mm"]), writer.number(bay["depth_mm"]), bay["load_kn_per_m"]),
                *(
                    bay.get("chord_force_kn"),
                    bay.get("splice_force_kn"),
                    *writer.rating(bay.get("utilisation")),
                    writer.mark(bay["verdict"]),
                ),
            ]
            for bay in bays
        ),
    )


def _wall_loads(writer: Writer, request: BuildingRequest, placed: PlanWall) -> Cell:
    parts = []
    for load in placed.loads:
        tag = CODES[request.code].categories[load.category].tag
        if load.line_load_kn_per_m:
            parts.append(f"{tag} {writer.number(load.line_load_kn_per_m)} kN/m")
        parts += [
            f"{tag} {writer.number(point.force_kn)} kN (x = {writer.number(point.x_mm)})" for point in load.point_loads
        ]
    if placed.face_pressure_kn_per_m2:
        parts.append(f"W {writer.number(placed.face_pressure_kn_per_m2)} kN/m²")
    return "; ".join(parts) or None


def _transfers(writer: Writer, results: BuildingResults) -> None:
    if results["transfers"]:
        writer.heading(
            Text("Design forces that the floors must transfer", "Von den Decken abzufangende Bemessungskräfte")
        )
    writer.table(
        "wrrrrr",
        [
            _WALL,
            Text("Shear [kN]", "Schub [kN]"),
            "x [mm]",
            "y [mm]",
            Text("Compression [kN]", "Druck [kN]"),
            Text("Uplift [kN]", "Zug [kN]"),
        ],
        (
            [
                entry["id"],
                None if number else entry["shear_kn"],
                writer.fixed(stud["x_mm"], 0),
                writer.fixed(stud["y_mm"], 0),
                stud["compression_kn"],
                stud["uplift_kn"],
            ]
            for entry in results["transfers"]
            for number, stud in enumerate(entry["studs"])
        ),
    )


def _appendices(writer: Writer, results: BuildingResults) -> None:
    title = Text("Appendix: {member}. {kind}", "Anhang: {member}. {kind}")
    for found in results["wall_calculations"]:
        member, request = texts.WALL.fill(id=found["id"], axis=found["direction"]), model_of(found["request"])
        with writer.appendix(title.fill(member=member, kind=wall.RACKING_TITLE)):
            wall.write_racking(writer, request, found["racking"])
        with writer.appendix(title.fill(member=member, kind=wall.DEFORMATION_TITLE)):
            wall.write_deformation(writer, request, found["deformation"])
    for bay in results["bay_calculations"]:
        with writer.appendix(title.fill(member=texts.BAY.fill(id=bay["id"]), kind=diaphragm.TITLE)):
            diaphragm.write(writer, model_of(bay["request"]), bay["diaphragm"])
