"""Steps as the lines of a hand calculation: formula, formula with numbers, result and clause."""

import re
from collections.abc import Iterable, Sequence
from math import inf

from app.reports.document import Derivation, Line, Maths, Rich
from app.reports.glossary import describe
from app.reports.maths import Number, Operator, Row
from app.reports.writer import Writer
from schemas.envelope import Proof, Step
from services.proof.text import Text

_POINTERS = re.compile(r"request /[\w/]+(, /[\w/]+)*$")
_INPUT = Text("input", "Eingabe")
_FROM_ABOVE = Text("as above", "wie oben")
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
        self._shared_givens: dict[str, Step] = {}

    def source(self, clause: str) -> str:
        """A pointer into the request means nothing on paper."""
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
        self._write(steps)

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
        self._write(steps, last, [Maths(result, display=True), "\u2003", writer.mark("pass" if ok else "fail")])

    def _write(self, steps: Sequence[Step], last: Step | None = None, outcome: Rich | None = None) -> None:
        givens: list[Step] = []
        repeated: list[Step] = []
        lines = []
        for step in (*steps, last) if last else steps:
            needed = [self._shared_givens[name] for name in step.get("inputs", ()) if name in self._shared_givens]
            for given in needed if "expression" in step else [step]:
                if self._is_new(given):
                    givens.append(given)
            if step is last:
                lines.append(
                    Line(
                        self.writer.say(_UTILISATION),
                        self.source(step["clause"]),
                        self._equation(step) + (outcome or []),
                    )
                )
            elif "expression" in step and self._is_new(step):
                lines.append(
                    Line(self.describe(step), self.source(step["clause"]), self._equation(step) + self._result(step))
                )
            elif "expression" in step:
                repeated.append(step)
        self._list(givens, repeated)
        if lines:
            self.writer.blocks.append(Derivation(lines))

    def _is_new(self, step: Step) -> bool:
        identity = _identity(step)
        new = identity not in self._written
        self._written.add(identity)
        return new

    def _list(self, givens: list[Step], repeated: list[Step]) -> None:
        by_source: dict[str, list[Step]] = {}
        for step in givens:
            by_source.setdefault(self.source(step["clause"]), []).append(step)
        if repeated:
            by_source[self.writer.say(_FROM_ABOVE)] = repeated
        content: Rich = []
        for source, steps in by_source.items():
            for step in steps:
                content += [*self.valued(step, described=steps is not repeated), "; "]
            content[-1] = f" ({source}). "
        if content:
            self.writer.paragraph(content, small=True)

    def valued(self, step: Step, described: bool = True) -> Rich:
        quantities = self._quantities(step) if step["unit"] != "N" else self._quantities(step)[:1]
        equation = Row(
            (self.writer.typesetter.symbol(step["symbol"]), *(item for row in quantities for item in row.items))
        )
        return [self.describe(step) + " ", Maths(equation)] if described else [Maths(equation)]

    def _equation(self, step: Step) -> Rich:
        typesetter, expression = self.writer.typesetter, step["expression"]
        forms = [] if re.fullmatch(r"[\d.]+", expression) else [typesetter.terms(expression)]
        if step["inputs"] and not expression.isidentifier():
            forms.append(typesetter.terms(expression, step["inputs"]))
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
