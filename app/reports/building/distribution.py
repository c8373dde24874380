"""How each floor hands the wind to its walls: the formulas once, then a row for each wall."""

import re
from collections.abc import Iterator
from itertools import zip_longest

from app.reports.building import words
from app.reports.building.house import House, Tier
from app.reports.building.ledger import Ledger, Section
from app.reports.derivations import Derivations
from app.reports.drawings.storey import WallLine, draw_forces
from app.reports.writer import Cell, Writer
from schemas.envelope import Step
from services.building import formulas, texts
from services.proof.formula import Formula
from services.proof.text import Text

_KN = 1e3
_LINE = re.compile(r"R_([xy])_a(\d+)((?:_c\d+)?_E\d+)")
_ON_WALL = re.compile(r"F_([xy])_w(\d+)(?:_c\d+)?_E\d+")
_NUMBER = re.compile(r"-?\d[\d.]*(?:e[+-]?\d+)?")
_PLAN = Text(
    "Characteristic forces in {storey} under even wind along x (blue) and y (brown), in kN",
    "Charakteristische Kräfte in {storey} bei gleichmäßigem Wind in x (blau) und y (braun), in kN",
)
_SIMPLE_SPANS = Text(
    "A wall line a takes the loads of the bays beside it by the lever rule. Each load W acts at u: it is the level's "
    "wind on a part of the floor, or the force of a wall line above. b is the bay's other line. The walls of a line "
    "share by resistance. u is measured across the wind from the origin in the plans. Sway takes the same path, "
    "and so does a roof's force across the wind, which only the plans show.",
    "Eine Wandachse a erhält die Lasten der angrenzenden Felder nach dem Hebelgesetz. Jede Last W wirkt bei u; sie ist "
    "der Wind der Ebene auf einen Teil der Decke oder die Kraft einer Wandachse darüber. b ist die andere Achse des "
    "Feldes. Die Wände einer Achse tragen im Verhältnis ihrer Tragfähigkeit. u zählt quer zum Wind vom Ursprung der "
    "Grundrisse. Denselben Weg nehmen die Abtriebskräfte und eine Dachkraft quer zum Wind, die nur die "
    "Grundrisse zeigen.",
)
_RIGID = Text(
    "The floor shifts by u and v and turns by θ about the centre of stiffness S. A wall has the stiffness K, the "
    "direction (c; s) and the lever arm r about the origin in the plans. Sway takes the same path.",
    "Die Decke verschiebt sich um u und v und dreht sich um θ um den Steifigkeitsmittelpunkt S. Eine Wand hat die "
    "Steifigkeit K, die Richtung (c; s) und den Hebelarm r um den Ursprung der Grundrisse. Die Abtriebskräfte nehmen "
    "denselben Weg.",
)
_FURTHER = Text(
    "Case {case}, which loads a wall more than the even wind does:",
    "Lastfall {case}, der eine Wand stärker belastet als der gleichmäßige Wind:",
)
_IN_THE_ANSWER = Text(
    "With this many walls, the steps of the distribution stand only in the JSON answer. The tables of the members give "
    "its results.",
    "Bei so vielen Wänden stehen die Rechenschritte der Verteilung nur in der JSON-Antwort. Die Tabellen der Bauteile "
    "zeigen ihre Ergebnisse.",
)
_BLANK: list[Cell] = [""] * 4
_SUMS = {"K_xx": "c * c", "K_yy": "s * s", "K_xy": "c * s", "K_xr": "c * r", "K_yr": "s * r", "J": "r_S * r_S"}


def write(writer: Writer, house: House, ledger: Ledger, derivations: Derivations) -> None:
    writer.heading(Text("Distribution to the walls", "Verteilung auf die Wände"))
    rigid = house.request.distribution == "rigid"
    _storey_shears(writer, house)
    writer.paragraph(_RIGID if rigid else _SIMPLE_SPANS, small=True)
    derivations.formulas(*(_rigid_formulas() if rigid else _span_formulas()))
    if house.is_large:
        writer.paragraph(_IN_THE_ANSWER)
        ledger.rest([*ledger.sections(texts.DISTRIBUTION), *ledger.sections(texts.FURTHER_CASE)])
        return
    for tier in reversed(house.storeys):
        (even,) = ledger.sections(texts.DISTRIBUTION, storey=tier.name)
        further = ledger.sections(texts.FURTHER_CASE, storey=tier.name)
        writer.heading(even.heading, 2)
        lines = [
            WallLine(axis, f"{axis}{number}", ledger.value(f"u_{axis}_a{number}{end}"), ledger.value(found[0], _KN))
            for found in _matching(_LINE, even)
            for axis, number, end in [found.groups()]
        ]
        writer.figure(draw_forces(writer, house, tier, lines), _PLAN.fill(storey=tier.name))
        if rigid:
            _springs(writer, ledger, tier, [even, *further])
        for section in (even, *further):
            if section is not even:
                writer.paragraph(_FURTHER.fill(**section.heading.values or {}), small=True)
            if not rigid:
                _lines(writer, ledger, tier, section)
            derivations.write([_plainly(step) for step in ledger.rest([section])])


def _storey_shears(writer: Writer, house: House) -> None:
    columns = (("V_W_x", "kN"), ("V_W_y", "kN"), ("H_k", "kN"), ("w_inst_x", "mm"), ("w_inst_y", "mm"))
    writer.table(
        "wrrrrr",
        [
            Text(
                "Storey: shear from wind, sway force, drift",
                "Geschoss: Querkraft aus Wind, Abtriebskraft, Verschiebung",
            ),
            *(writer.column(*column) for column in columns),
        ],
        (
            [tier.name, x["wind_shear_kn"], y["wind_shear_kn"], x["sway_kn"], x["drift_mm"], y["drift_mm"]]
            for tier in reversed(house.storeys)
            for x, y in [(tier.result["x"], tier.result["y"])]
        ),
    )


def _stated(formula: Formula, symbol: str, *inputs: str) -> tuple[str, str, str]:
    return symbol, formula.template.format(*inputs), formula.clause


def _span_formulas() -> list[tuple[str, str, str]]:
    symbol, share, clause = _stated(formulas.support_share, "R", "W", "u", "u_a", "u_b")
    return [(symbol, f"sum({share})", clause), _stated(formulas.share_by_resistance, "F", "R", "F_Rd", "sum(F_Rd)")]


def _rigid_formulas() -> list[tuple[str, str, str]]:
    return [
        _stated(formulas.lever_about_centre, "r_S", "r", "c", "s", "x_S", "y_S"),
        _stated(formulas.force_on_spring, "F", "K", "c", "s", "r_S", "u", "v", "theta"),
    ]


def _plainly(step: Step) -> Step:
    """Under its storey's heading a symbol needs no storey, and a sum over the table's rows needs no terms."""

    def bare(text: str) -> str:
        return re.sub(r"(_c\d+)?_E\d+\b", "", text)

    plain = step.copy()
    plain["symbol"] = bare(step["symbol"])
    if plain["symbol"] in _SUMS:
        plain["expression"], plain["inputs"] = f"sum(K * {_SUMS[plain['symbol']]})", {}
    elif "expression" in step:
        plain["expression"] = bare(step["expression"])
        plain["inputs"] = {bare(name): value for name, value in step["inputs"].items()}
    return plain


def _matching(pattern: re.Pattern[str], section: Section) -> list[re.Match[str]]:
    return [found for step in section.steps if (found := pattern.fullmatch(step["symbol"]))]


def _wall_name(tier: Tier, step: Step) -> str:
    """A wall's resistance or stiffness has the wall as its source."""
    source = step["clause"]
    assert isinstance(source, Text) and source.values
    id = str(source.values["id"])
    return f"({tier.numbers[id]}) {id}"


def _lines(writer: Writer, ledger: Ledger, tier: Tier, section: Section) -> None:
    forces = [ledger.take(found[0]) for found in _matching(_ON_WALL, section)]
    rows: list[list[Cell]] = []
    for found in _matching(_LINE, section):
        axis, number, end = found.groups()
        line = f"{axis}_a{number}"
        walls = [_share(ledger, tier, step) for step in forces if next(iter(step["inputs"])).startswith(f"R_{line}_")]
        place = writer.fixed(ledger.value(f"u_{line}_E{tier.level}"), 0)
        for index, (load, wall) in enumerate(zip_longest(_loads(writer, ledger, f"R_{line}", end), walls)):
            head: list[Cell] = ["", "", ""] if index else [f"{axis}{number}", place, ledger.value(found[0], _KN)]
            rows.append(head[:2] + (load or _BLANK[:3]) + head[2:] + (wall or _BLANK))
    before = (("u_a", "mm"), ("W", "kN"), ("u", "mm"), ("u_b", "mm"), ("R", "kN"))
    writer.table(
        "lrrrrrwrrr",
        [
            *(Text("Line", "Achse"), *(writer.column(*column) for column in before), words.WALL),
            writer.column("F_Rd", "kN"),
            ["Σ", writer.symbol("F_Rd"), "\n", "[kN]"],
            writer.column("F", "kN"),
        ],
        rows,
    )


def _loads(writer: Writer, ledger: Ledger, reaction: str, end: str) -> Iterator[list[Cell]]:
    """The terms of the lever rule. Among wings, a part of the reaction follows another rule."""
    forked = f"{reaction}_0{end}" in ledger
    tally = ledger.take(reaction + "_0" * forked + end)["expression"]
    order = re.findall(r"\{(\d)\}", formulas.support_share.template)
    for term in tally.split(" + ") if tally != "0" else ():
        numbers = dict(zip(order, map(float, _NUMBER.findall(term)), strict=True))
        yield [numbers["0"] / _KN, writer.fixed(numbers["1"], 0), writer.fixed(numbers["3"], 0)]
    if forked:
        yield [ledger.value(f"{reaction}_1{end}", _KN), Text("from", "aus"), Text("wings", "Flügeln")]


def _share(ledger: Ledger, tier: Tier, force: Step) -> list[Cell]:
    reaction, own, of_line = force["inputs"]
    name: Cell = _wall_name(tier, ledger.take(own))
    if re.search(r"_p\d+_", reaction):
        # An opening parts the line.
        ratio = ledger.value(next(iter(ledger.take(reaction)["inputs"])))
        name = Text("{name}, of {ratio:.3f} R", "{name}, aus {ratio:.3f} R").fill(name=name, ratio=ratio)
    return [name, ledger.value(own, _KN), ledger.value(of_line, _KN), force["value"] / _KN]


def _springs(writer: Writer, ledger: Ledger, tier: Tier, sections: list[Section]) -> None:
    """A column of forces for each case."""
    forces: dict[str, list[float]] = {}
    header: list[Cell] = []
    for section in sections:
        for found in _matching(_ON_WALL, section):
            forces.setdefault(found[2], []).append(ledger.value(found[0], _KN))
            if found[2] == "1":
                case = str((section.heading.values or {}).get("case", found[1]))
                header.append([writer.symbol("F"), " [kN]", "\n", case])
    rows: list[list[Cell]] = []
    for number, values in forces.items():
        k, c, s, r, r_s = (ledger.take(f"{name}_w{number}_E{tier.level}") for name in ("K", "c", "s", "r", "r_S"))
        figures = [
            writer.fixed(step["value"], decimals) for step, decimals in ((k, 0), (c, 3), (s, 3), (r, 0), (r_s, 0))
        ]
        rows.append([_wall_name(tier, k), *figures, *values])
    own = [writer.column("K", "N/mm"), writer.symbol("c"), writer.symbol("s")]
    own += [writer.column("r", "mm"), writer.column("r_S", "mm")]
    # Side by side, many cases would leave the page.
    for start in range(0, len(header), 5):
        shown = header[start : start + 5]
        writer.table(
            "wrrrrr" + "r" * len(shown),
            [words.WALL, *own, *shown],
            ([*row[:6], *row[6 + start : 11 + start]] for row in rows),
        )
