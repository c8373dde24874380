"""How each wall, member and floor bay came out, storey by storey."""

from app.reports import phrases
from app.reports.building import words
from app.reports.building.house import House, Tier
from app.reports.building.system import section
from app.reports.writer import Cell, Writer
from schemas.building_results import BayOutcome, MemberKind, MemberOutcome, WallOutcome
from services.proof.text import Text, joined

_KEY = Text(
    "Each member has the η of its own worst proof. W is the characteristic force along a wall under even wind, and "
    "the case is the one that pushes it most. The other forces are design values; w is the instantaneous drift. "
    "A floor bay is listed whole; at an opening or a notch its proof may be that of the strip that remains.",
    "Jedes Bauteil zeigt η seines ungünstigsten Nachweises. W ist die charakteristische Kraft längs der Wand bei "
    "gleichmäßigem Wind; der Lastfall ist der mit der größten Kraft. Die übrigen Kräfte sind Bemessungswerte; w ist "
    "die Anfangsverformung. Ein Deckenfeld steht mit seinen ganzen Maßen; an einer Öffnung oder einem Rücksprung kann "
    "der verbleibende Streifen maßgebend sein.",
)
KINDS: dict[MemberKind, Text] = {
    "lintel": Text("Lintel", "Sturz"),
    "beam": Text("Beam", "Träger"),
    "post": Text("Post", "Stütze"),
    "other_bracing": Text("Bracing", "Aussteifung"),
}
Outcome = WallOutcome | BayOutcome | MemberOutcome


def write(writer: Writer, house: House) -> None:
    writer.heading(Text("Results for each member", "Ergebnisse je Bauteil"))
    writer.paragraph(_KEY, small=True)
    slopes = {f"{roof.id}/{axis}/slopes": roof.id for roof in house.request.roofs for axis in "xy"}
    for tier in house.tiers:
        bays = [
            bay
            for bay in house.results["floor_bays"]
            if bay["storey"] == tier.result["id"] and slopes.get(bay["id"]) == (tier.roof and tier.roof.spec.id)
        ]
        if tier.walls or tier.members or bays:
            writer.heading(Text("Members of {storey}", "Bauteile in {storey}").fill(storey=tier.name), 2)
        _walls(writer, house, tier)
        _members(writer, house, tier)
        _bays(writer, house, bays)


def governing(house: House, outcome: Outcome) -> Text:
    """The proof with the largest η, and any rule of construction that is broken."""
    broken = outcome.get("broken_rules")
    parts = [phrases.same("{title}", title=house.title(outcome["governing"]))] if "governing" in outcome else []
    for rule in broken if isinstance(broken, list) else ():
        parts.append(Text("broken: {title}", "verletzt: {title}").fill(title=house.title(rule)))
    return joined(parts, "; ")


def _rating_header(writer: Writer) -> list[Cell]:
    return [words.GOVERNING, writer.symbol("eta"), ""]


def _rating(writer: Writer, house: House, outcome: Outcome) -> list[Cell]:
    eta, verdict = outcome.get("utilisation"), outcome.get("verdict")
    return [governing(house, outcome) or None, writer.rating(eta)[0], writer.mark(verdict) if verdict else ""]


def _walls(writer: Writer, house: House, tier: Tier) -> None:
    rows: list[list[Cell]] = []
    for wall in tier.walls:
        found = wall.outcome
        wind = [found["wind_x_kn"], found["wind_y_kn"]] if found["counts"] and not tier.roof else [None, None]
        forces = [found.get("f_v_ed_kn"), found.get("f_v_rd_kn"), found.get("hold_down_force_kn")]
        rating = _rating(writer, house, found) if "verdict" in found else [wall.role, None, ""]
        rows.append([str(wall.number), wall.id, *wind, found.get("wind_case"), *forces, found.get("drift_mm"), *rating])
    writer.table(
        "rwrrlrrrrwrl",
        [
            *(words.NUMBER, words.WALL, writer.column("W_x", "kN"), writer.column("W_y", "kN"), words.CASE),
            *(writer.column(symbol, "kN") for symbol in ("F_v_Ed", "F_v_Rd", "F_t_Ed")),
            *(writer.column("w_inst", "mm"), *_rating_header(writer)),
        ],
        rows,
    )


def _members(writer: Writer, house: House, tier: Tier) -> None:
    rows: list[list[Cell]] = []
    for number, line, spec, found in tier.members:
        kind = found["kind"]
        name = found["id"].rpartition("/lintel/")[0] if kind == "lintel" else found["id"]
        force = [None, found["force_kn"]] if kind == "post" else [found["force_kn"], None]
        named: list[Cell] = [number, [KINDS[kind], " ", name], section(spec) if spec else None]
        rows.append(
            [
                *named,
                *(writer.fixed(line.length, 0) if line.length else None, *force),
                *(found.get("moment_knm"), *_rating(writer, house, found)),
            ]
        )
    columns = (("l", "mm"), ("V_d", "kN"), ("N_d", "kN"), ("M_d", "kNm"))
    writer.table(
        "rwlrrrrwrl",
        [
            *(words.NUMBER, words.MEMBER, Text("Section", "Querschnitt")),
            *(*(writer.column(*column) for column in columns), *_rating_header(writer)),
        ],
        rows,
    )


def _bays(writer: Writer, house: House, bays: list[BayOutcome]) -> None:
    columns = (("u_a", "mm"), ("l", "mm"), ("h", "mm"), ("q_k", "kN/m"), ("s_v_d", "kN/m"), ("N_d", "kN"))
    writer.table(
        "wrrrrrrwrl",
        [
            Text("Floor bay", "Deckenfeld"),
            *(*(writer.column(*column) for column in columns), *_rating_header(writer)),
        ],
        (
            [
                *(bay["id"], writer.fixed(bay["start_mm"] - house.axes.coordinate(bay["direction"], 0), 0)),
                *(writer.fixed(bay["span_mm"], 0), writer.fixed(bay["depth_mm"], 0)),
                *(bay["load_kn_per_m"], bay.get("shear_flow_kn_per_m"), bay.get("chord_force_kn")),
                *_rating(writer, house, bay),
            ]
            for bay in bays
        ),
    )
