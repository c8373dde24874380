"""The parts that every report has."""

from collections.abc import Iterable, Sequence

from app.reports.derivations import Derivations
from app.reports.document import Banner, Rich
from app.reports.maths import unit_text
from app.reports.writer import Cell, Writer
from schemas.envelope import Detailing, Envelope, Quantity, Step, Verdict
from services.proof.text import Text

SYSTEM = Text("System", "System")
LOADS = Text("Loads and combinations", "Lasten und Kombinationen")
RESULTS = Text("Results", "Ergebnisse")
LOCATION = Text("Location", "Stelle")
PROOF = Text("Proof", "Nachweis")

_MATERIALS = Text("Materials", "Baustoffe")
_BANNERS: dict[Verdict, Text] = {
    "pass": Text("Pass", "Nachweis erfüllt"),
    "fail": Text("Fail", "Nachweis nicht erfüllt"),
    "incomplete": Text("Incomplete", "Nachweis unvollständig"),
}
_GOVERNING = Text("Utilisation η = {eta}, governed by: {title}.", "Ausnutzung η = {eta}, maßgebend: {title}.")
_BROKEN = Text("Broken rule of construction: {title}.", "Verletzte konstruktive Regel: {title}.")
_LACKING = Text(
    "A required proof lacks input; see “Not checked”.",
    "Für einen erforderlichen Nachweis fehlen Angaben; siehe „Nicht nachgewiesen“.",
)
_WARNED = Text("Warnings at the end of the report: {count}.", "Warnungen am Ende des Berichts: {count}.")
_NO_LOAD = Text("No utilisation is computed.", "Eine Ausnutzung ist nicht berechnet.")
_UNITS = Text(
    "Formulas are in N and mm. Numbers are shown to four digits, and calculated with all of them.",
    "Die Formeln gelten in N und mm. Die Zahlen sind auf vier Stellen gerundet; gerechnet ist mit allen Stellen.",
)
_NOTES = (Text("Assumptions", "Annahmen"), Text("Warnings", "Warnungen"), Text("Not checked", "Nicht nachgewiesen"))


def overview(writer: Writer, answer: Envelope) -> None:
    proofs = answer["proofs"]
    sentences = [
        _GOVERNING.fill(eta=writer.eta(p["utilisation"]), title=p["title"])
        for p in proofs
        if p["id"] == answer.get("governing")
    ]
    sentences = sentences or [_NO_LOAD]
    sentences += [_BROKEN.fill(title=entry["title"]) for entry in answer["detailing"] if not entry["ok"]]
    if answer["verdict"] == "incomplete":
        sentences.append(_LACKING)
    if answer["warnings"]:
        sentences.append(_WARNED.fill(count=len(answer["warnings"])))
    text = " ".join(map(writer.say, sentences))
    writer.blocks.append(Banner(answer["verdict"], writer.say(_BANNERS[answer["verdict"]]), text))
    writer.table(
        "lwrrrl",
        [PROOF, LOCATION, Text("Demand", "Einwirkung"), Text("Resistance", "Widerstand"), writer.symbol("eta"), ""],
        (
            [
                p["title"],
                p["location"],
                _amount(writer, p["demand"]),
                _amount(writer, p["resistance"]),
                *writer.rating(p["utilisation"]),
            ]
            for p in proofs
        ),
    )


def _amount(writer: Writer, quantity: Quantity) -> str:
    value, unit = quantity["value"], quantity["unit"]
    return f"{writer.fixed(value / 1000)} kN" if unit == "N" else f"{writer.fixed(value)} {unit_text(unit)}".strip()


def every_step(answer: Envelope) -> list[Step]:
    return [*answer["steps"], *(step for proof in answer["proofs"] for step in proof["steps"])]


def materials(
    writer: Writer, subject: str, steps: Sequence[Step], names: Iterable[str], heading: Text = _MATERIALS
) -> Derivations:
    """Lists the tabulated values that were used. k_mod stays with each proof, since it follows the combination."""
    prefixes = [f"{name}: " for name in dict.fromkeys(names)]
    groups: dict[tuple[str, str], dict[str, Step]] = {}
    for prefix in prefixes:
        for step in steps:
            if (
                step["clause"].startswith(prefix)
                and "expression" not in step
                and not step["symbol"].startswith("k_mod")
            ):
                groups.setdefault((prefix[:-2], step["clause"].removeprefix(prefix)), {})[step["symbol"]] = step
    derivations = Derivations(writer, subject, (step for group in groups.values() for step in group.values()))
    rows: list[list[Cell]] = []
    for (name, source), group in groups.items():
        values: Rich = [item for step in group.values() for item in (*derivations.valued(step), "; ")]
        rows.append([name, values[:-1], derivations.source(source)])
    if rows:
        writer.heading(heading)
    writer.table(
        "lwl", [Text("Material", "Baustoff"), Text("Values used", "Verwendete Werte"), Text("Source", "Quelle")], rows
    )
    return derivations


def combinations(writer: Writer, answer: Envelope) -> None:
    governed: dict[str, list[str]] = {}
    for proof in answer["proofs"]:
        governed.setdefault(writer.say(proof["combination"]), []).append(writer.say(proof["title"]))
    header = [Text("Governing combination", "Maßgebende Kombination"), Text("for", "für")]
    writer.table("ww", header, ([combination, "; ".join(titles)] for combination, titles in governed.items()))


def calculation(writer: Writer, derivations: Derivations, answer: Envelope) -> None:
    writer.heading(Text("Calculation and proofs", "Berechnung und Nachweise"))
    writer.paragraph(_UNITS, small=True)
    derivations.shared_and_proofs(answer["steps"], answer["proofs"])


def limits(writer: Writer, entries: Iterable[Detailing], decisive: bool = True) -> None:
    rows: list[list[Cell]] = []
    for entry in entries:
        unit = unit_text(entry["unit"])
        required = f"{'≥' if entry['limit'] == 'minimum' else '≤'} {writer.number(entry['required'])} {unit}"
        title: Rich = [entry["title"], *([" (", entry["location"], ")"] if "location" in entry else [])]
        mark = writer.mark("pass" if entry["ok"] else "fail")
        outcome = mark if decisive else Text("met", "erfüllt") if entry["ok"] else Text("not met", "nicht erfüllt")
        rows.append([title, entry["clause"], required, f"{writer.number(entry['provided'])} {unit}", outcome])
    writer.table(
        "wlrrl",
        [
            Text("Rule", "Regel"),
            Text("Clause", "Fundstelle"),
            Text("Required", "Gefordert"),
            Text("Provided", "Vorhanden"),
            "",
        ],
        rows,
    )


def closing(writer: Writer, answer: Envelope) -> None:
    if answer["detailing"]:
        writer.heading(Text("Detailing", "Konstruktive Regeln"))
        limits(writer, answer["detailing"])
    for notes, title in zip((answer["assumptions"], answer["warnings"], answer["not_checked"]), _NOTES, strict=True):
        if notes:
            writer.heading(title)
            writer.bullets(note["message"] for note in notes)
