"""Steps as the lines of a hand calculation: formula, formula with numbers, result and clause."""

import re
from collections.abc import Iterable, Sequence
from math import inf

from app.reports.document import Derivation, Line, Maths, Rich, Values
from app.reports.families import families
from app.reports.glossary import describe
from app.reports.maths import Number, Operator, Row
from app.reports.writer import Writer
from schemas.envelope import Proof, Step
from services.proof.mechanics import GEOMETRY
from services.proof.text import Text

_POINTERS = re.compile(r"request /[\w/]+(, /[\w/]+)*$")
_INPUT = Text("input", "Eingabe")
_DERIVED = {
    ("/actions", "/analysed", "/wind_kn", "/design_load"): Text("load path", "Lastabtrag"),
    ("/span_mm", "/depth_mm", "/opening", "/cantilever", "/left_cantilever", "/wall/length_mm"): GEOMETRY,
}
_FROM_ABOVE = Text("As above: ", "Wie oben: ")
_UTILISATION = Text("Utilisation", "Ausnutzung")
_PROOF = Text("Proof: {title}", "Nachweis: {title}")
_PROOF_SITUATION = Text("{location}. Combination: {combination}", "{location}. Kombination: {combination}")
# The size and name of the usual unit, and the range of values for which it is the usual one.
_USUAL_UNITS = {
    "N": (1e3, "kN", 5e3, inf),
    "Nmm": (1e6, "kNm", 5e5, inf),
    "mm2": (1e6, "m2", 1e6, inf),
    "N/mm2": (1e-3, "kN/m2", 1e-9, 0.02),
}


class Derivations:
    """Writes each step once. A given value is listed where it is first used."""

    def __init__(self, writer: Writer, subject: str, tabulated: Iterable[Step] = ()) -> None:
        self.writer, self.subject = writer, subject
        self._written = {_identity(step) for step in tabulated}
        self._listed: dict[str, float] = {}
        self._shared_givens: dict[str, Step] = {}

    def about(self, subject: str) -> "Derivations":
        """For another kind of member, whose symbols mean other things. What was written so far stays known."""
        other = Derivations(self.writer, subject)
        other._written = set(self._written)
        return other

    def source(self, clause: str) -> str:
        """A pointer into the request means nothing on paper."""
        if isinstance(clause, Text) and clause.values and "pointer" in clause.values:
            # The request is one that a building wrote for its wall or floor.
            pointer = str(clause.values["pointer"])
            return self.writer.say(
                next((name for start, name in _DERIVED.items() if pointer.startswith(start)), _INPUT)
            )
        return _POINTERS.sub(self.writer.say(_INPUT), self.writer.say(clause))

    def describe(self, step: Step) -> str:
        return self.writer.say(describe(self.subject, step["symbol"]))

    def shared_and_proofs(self, steps: Sequence[Step], proofs: Sequence[Proof]) -> None:
        """Each group of shared steps stands just before the first proof that needs it; the others follow at the end."""
        self._shared_givens = {step["symbol"]: step for step in steps if "expression" not in step}
        groups: list[list[Step]] = []
        for step in steps:
            if "heading" in step:
                groups.append([])
            groups[-1].append(step)
        waiting = [group for group in groups if any("expression" in step for step in group)]
        for proof in proofs:
            wanted = {name for step in proof["steps"] for name in step.get("inputs", ())}
            due = []
            for group in reversed(waiting):
                if any(step["symbol"] in wanted for step in group):
                    due.append(group)
                    wanted.update(name for step in group for name in step.get("inputs", ()))
            for group in reversed(due):
                waiting.remove(group)
                self._group(group)
            self.proof(proof)
        for group in waiting:
            self._group(group)

    def _group(self, steps: Sequence[Step]) -> None:
        self.writer.heading(steps[0]["heading"], 2)
        self.write(steps)

    def proof(self, proof: Proof) -> None:
        writer = self.writer
        writer.heading(_PROOF.fill(title=proof["title"]), 2)
        situation = writer.say(_PROOF_SITUATION.fill(location=proof["location"], combination=proof["combination"]))
        writer.paragraph(situation[0].upper() + situation[1:], small=True)
        *steps, last = proof["steps"]
        ok = proof["ok"]
        result = Row(
            (Operator("="), Number(writer.eta(proof["utilisation"])), Operator("≤" if ok else ">"), Number("1"))
        )
        self.write(steps, last, [Maths(result, display=True), "\u2003", writer.mark("pass" if ok else "fail")])

    def write(self, steps: Sequence[Step], last: Step | None = None, outcome: Rich | None = None) -> None:
        calculated = [step for step in steps if "expression" in step]
        repeated = [step for step in calculated if _identity(step) in self._written]
        fresh = [step for step in calculated if self._is_new(step)]
        used = {name for step in (*fresh, *filter(None, [last])) for name in step["inputs"]}
        givens: list[Step] = []
        for step in (*steps, last) if last else steps:
            needed = [self._shared_givens[name] for name in step.get("inputs", ()) if name in self._shared_givens]
            for given in needed if "expression" in step else [step]:
                # A symbol that has since stood for another member's value is listed again.
                changed = given["symbol"] in used and self._listed.get(given["symbol"]) not in (None, given["value"])
                if self._is_new(given) or changed:
                    self._listed[given["symbol"]] = given["value"]
                    givens.append(given)
        self._list(givens, [step for step in repeated if step["symbol"] in used])
        lines = [self._line(*family) for family in families(fresh)]
        if last:
            equation = self._equation(last) + (outcome or [])
            lines.append(Line(self.writer.say(_UTILISATION), self.source(last["clause"]), equation))
        if lines:
            self.writer.blocks.append(Derivation(lines))

    def _line(self, first: Step, *others: Step) -> Line:
        """The others follow with their numbers alone."""
        equation = self._equation(first) + self._result(first)
        for step in others:
            parts = [*self._equation(step, symbolic=False), *self._result(step)]
            if len(step["expression"]) > 70:
                equation += ["\n", *parts]
            else:
                equation += [";\u00a0\u00a0 ", *("\u00a0" if part == " " else part for part in parts)]
        return Line(self.describe(first), self.source(first["clause"]), equation)

    def _is_new(self, step: Step) -> bool:
        identity = _identity(step)
        new = identity not in self._written
        self._written.add(identity)
        return new

    def _list(self, givens: list[Step], repeated: list[Step]) -> None:
        self.values("", [Line(self.describe(step), self.source(step["clause"]), self.valued(step)) for step in givens])
        if repeated:
            values = [item for step in repeated for item in ("; ", *self.valued(step))]
            self.writer.paragraph([_FROM_ABOVE, *values[1:]], small=True)

    def values(self, title: str, lines: Sequence[Line]) -> None:
        sources = list(dict.fromkeys(line.clause for line in lines))
        ordered, half = sorted(lines, key=lambda line: sources.index(line.clause)), (len(lines) + 1) // 2
        if lines:
            self.writer.blocks.append(Values(title, [ordered[:half], ordered[half:]]))

    def valued(self, step: Step, *same: str) -> Rich:
        """`same` are further symbols for this value."""
        quantities = self._quantities(step) if step["unit"] != "N" else self._quantities(step)[:1]
        symbol = self.writer.typesetter.symbol
        parts = [*(Row((Operator("="), symbol(name))) for name in same), *quantities]
        first = Row((symbol(step["symbol"]), *parts[0].items))
        return [Maths(first), *(item for part in parts[1:] for item in (" ", Maths(part)))]

    def formulas(self, *formulas: tuple[str, str, str]) -> None:
        """Symbols, expressions and clauses of the formulas whose numbers stand in a table."""
        lines = []
        for symbol, expression, clause in formulas:
            step: Step = {
                "symbol": symbol,
                "expression": expression,
                "inputs": {},
                "value": 0,
                "unit": "",
                "clause": "",
            }
            lines.append(Line(self.describe(step), self.source(clause), self._equation(step)))
        self.writer.blocks.append(Derivation(lines))

    def _equation(self, step: Step, symbolic: bool = True) -> Rich:
        typesetter, expression = self.writer.typesetter, step["expression"]
        forms = [typesetter.terms(expression)] if not re.fullmatch(r"[\d.]+", expression) else []
        if step["inputs"] and not expression.isidentifier():
            forms = [*forms[:symbolic], typesetter.terms(expression, step["inputs"])]
        equation: Rich = [Maths(typesetter.symbol(step["symbol"]), display=True), " "]
        for form in forms:
            # The numbers of a long formula start a line of their own, under the symbols that they stand for.
            if form is not forms[0] and len(expression) > 50:
                equation.append("\n")
            equation += [item for part in form for item in (Maths(part, display=True), " ")]
        return equation

    def _result(self, step: Step) -> Rich:
        result: Rich = [item for quantity in self._quantities(step) for item in (" ", Maths(quantity, display=True))]
        return result[1:]

    def _quantities(self, step: Step) -> list[Row]:
        """The value in N and mm and, where an engineer would use another unit, in that too."""
        value, unit = step["value"], step["unit"]
        amounts = [(value, unit)]
        if unit in _USUAL_UNITS:
            size, usual, lowest, highest = _USUAL_UNITS[unit]
            if lowest <= abs(value) < highest:
                amounts.append((value / size, usual))
        return [Row((Operator("="), self.writer.typesetter.quantity(*amount))) for amount in amounts]


def _identity(step: Step) -> tuple[str, str, float]:
    return step["symbol"], step.get("expression", ""), step["value"]
