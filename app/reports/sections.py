"""The parts that every report has."""

from collections.abc import Iterable, Sequence

from app.reports.derivations import Derivations
from app.reports.document import Banner, Line, Mark, Rich
from app.reports.maths import unit_text
from app.reports.writer import Cell, Writer
from schemas.envelope import Detailing, Envelope, Note, Quantity, Step, Verdict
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
_LACKING = Text("A required proof lacks input.", "Für einen erforderlichen Nachweis fehlen Angaben.")
_MISSING = Text("Required, but not proved:", "Erforderlich, aber nicht nachgewiesen:")
_MORE_MISSING = Text("… and {count} more under “Not checked”.", "… und {count} weitere unter „Nicht nachgewiesen“.")
_MOST_MISSING = 8
_WARNED = Text("Warnings at the end of the report: {count}.", "Warnungen am Ende des Berichts: {count}.")
_NO_LOAD = Text("No utilisation is computed.", "Eine Ausnutzung ist nicht berechnet.")
UNITS = Text(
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
    _missing(writer, [note for note in answer["not_checked"] if note.get("required")])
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


def _missing(writer: Writer, notes: Sequence[Note]) -> None:
    """If the first page cannot hold all, it has one of each kind."""
    shown = notes if len(notes) <= _MOST_MISSING else list({note["id"]: note for note in notes}.values())
    if notes:
        writer.paragraph(Mark(writer.say(_MISSING), "incomplete"))
        more = len(notes) - len(shown)
        writer.bullets([*(note["message"] for note in shown), *[_MORE_MISSING.fill(count=more)] * (more > 0)])


def _amount(writer: Writer, quantity: Quantity) -> str:
    value, unit = quantity["value"], quantity["unit"]
    return f"{writer.fixed(value / 1000)} kN" if unit == "N" else f"{writer.fixed(value)} {unit_text(unit)}".strip()


def every_step(answer: Envelope) -> list[Step]:
    return [*answer["steps"], *(step for proof in answer["proofs"] for step in proof["steps"])]


def materials(writer: Writer, subject: str, steps: Sequence[Step], names: Iterable[str]) -> Derivations:
    """Lists the tabulated values that were used, each material once."""
    used = {name: values for name in names if (values := _tabulated(steps, f"{name}: "))}
    derivations = Derivations(writer, subject, (step for values in used.values() for step in values))
    if used:
        writer.heading(_MATERIALS)
    for name, values in used.items():
        alike: dict[tuple[str, str, float], list[Step]] = {}
        for step in values:
            source = derivations.source(step["clause"].removeprefix(f"{name}: "))
            alike.setdefault((derivations.describe(step), source, step["value"]), []).append(step)
        lines = [
            Line(description, source, derivations.valued(first, *(step["symbol"] for step in others)))
            for (description, source, _), (first, *others) in alike.items()
        ]
        derivations.values(writer.say(name), lines)
    return derivations


def _tabulated(steps: Sequence[Step], prefix: str) -> list[Step]:
    """k_mod follows the combination and stays with each proof, as does a value that differs between members."""
    found: dict[str, dict[float, Step]] = {}
    for step in steps:
        if step["clause"].startswith(prefix) and "expression" not in step and not step["symbol"].startswith("k_mod"):
            found.setdefault(step["symbol"], {})[step["value"]] = step
    return [step for values in found.values() if len(values) == 1 for step in values.values()]


def combinations(writer: Writer, answer: Envelope) -> None:
    governed: dict[str, list[str]] = {}
    for proof in answer["proofs"]:
        governed.setdefault(writer.say(proof["combination"]), []).append(writer.say(proof["title"]))
    header = [Text("Governing combination", "Maßgebende Kombination"), Text("for", "für")]
    writer.table("ww", header, ([combination, "; ".join(titles)] for combination, titles in governed.items()))


def calculation(writer: Writer, derivations: Derivations, answer: Envelope) -> None:
    writer.heading(Text("Calculation and proofs", "Berechnung und Nachweise"))
    writer.paragraph(UNITS, small=True)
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
            ids = list(dict.fromkeys(note["id"] for note in notes))
            writer.bullets(note["message"] for note in sorted(notes, key=lambda note: ids.index(note["id"])))
