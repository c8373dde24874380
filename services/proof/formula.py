"""Formulas that are written once and give both a value and its printed derivation.

Calculations pass steps around rather than bare numbers. A step's expression therefore names the very steps that
it was computed from, and no number can enter a proof without a line that says where it came from.
"""

import ast
import inspect
import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Protocol, cast

from schemas.envelope import Step

Product = Sequence[Step]


class Page:
    """A run of steps. The suffix tells the symbols of like members apart, such as the two sides of a wall.

    A page that is not `written` does the same arithmetic, but spells out no expression and keeps no step.
    """

    __slots__ = ("steps", "suffix", "written")

    def __init__(self, suffix: str = "", steps: list[Step] | None = None, written: bool = True) -> None:
        self.suffix, self.written = suffix, written
        self.steps: list[Step] = [] if steps is None else steps

    def indexed(self, suffix: str) -> "Page":
        """Writes to the same run of steps, with a longer suffix."""
        return Page(self.suffix + suffix, self.steps, self.written) if suffix else self

    def given(self, symbol: str, value: float, unit: str, source: str) -> Step:
        """A value from the request or a table."""
        step: Step = {"symbol": symbol + self.suffix, "value": value, "unit": unit, "clause": source}
        if self.written:
            self.steps.append(step)
        return step

    def total(
        self, symbol: str, unit: str, clause: str, plus: Iterable[Product], minus: Iterable[Product] = ()
    ) -> Step:
        """A sum of products. An empty sum is 0."""
        inputs: dict[str, float] | None = {} if self.written else None
        expression, value = _add_up(plus, " + ", inputs, 0.0)
        expression = expression[3:]
        if minus:
            subtracted, negated = _add_up(minus, " - ", inputs, -value)
            expression, value = (expression + subtracted).lstrip(), 0.0 - negated
        if inputs is None:
            return {"symbol": symbol + self.suffix, "value": value, "unit": unit, "clause": clause}
        return self._computed(symbol, expression or "0", inputs, value, unit, clause)

    def least(self, symbol: str, clause: str, candidates: Sequence[Step]) -> Step:
        inputs = {step["symbol"]: step["value"] for step in candidates}
        expression = f"min({', '.join(inputs)})" if len(inputs) > 1 else candidates[0]["symbol"]
        return self._computed(symbol, expression, inputs, min(inputs.values()), candidates[0]["unit"], clause)

    def multiple(self, symbol: str, clause: str, base: Step, *numbers: float) -> Step:
        """A step times the numbers that a rule prescribes, as in 0.85 · 10 · d."""
        name, expression, value = base["symbol"], "", 1.0
        for number in numbers:
            expression += f"{number} * "
            value *= number
        inputs = {name: base["value"]}
        return self._computed(symbol, expression + name, inputs, value * base["value"], base["unit"], clause)

    def summed(self, symbol: str, term: "Formula", rows: Sequence[Sequence[Step]]) -> Step:
        """The sum of one formula over several rows of inputs, as a single step."""
        if len(rows) == 1:
            return term(self, *rows[0], symbol=symbol)
        scratch = Page(written=self.written)
        inputs: dict[str, float] = {}
        value = 0.0
        for row in rows:
            value += term(scratch, *row)["value"]
        if not self.written:
            return self.given(symbol, value, term.unit, term.clause)
        for part in scratch.steps:
            inputs |= part["inputs"]
        expression = " + ".join([part["expression"] for part in scratch.steps]) or "0"
        return self._computed(symbol, expression, inputs, value, term.unit, term.clause)

    def tally(self, symbol: str, unit: str, source: str, term: "Formula", rows: Sequence[Sequence[float]]) -> Step:
        """Like `summed`, for long lists from the request: their numbers stand in the expression itself."""
        value = 0.0
        for row in rows:
            value += term.plain(*row)
        if not self.written:
            return self.given(symbol, value, unit, source)
        parts = [term.template.format(*[repr(x) if x >= 0 else f"({x!r})" for x in row]) for row in rows]
        return self._computed(symbol, " + ".join(parts) or "0", {}, value, unit, source)

    def listed(self, symbol: str, unit: str, source: str, numbers: Sequence[float]) -> Step:
        """The sum of numbers from the request."""
        return self._computed(symbol, " + ".join(map(repr, numbers)) or "0", {}, sum(numbers, 0.0), unit, source)

    def _computed(
        self, symbol: str, expression: str, inputs: dict[str, float], value: float, unit: str, clause: str
    ) -> Step:
        step: Step = {
            "symbol": symbol + self.suffix,
            "expression": expression,
            "inputs": inputs,
            "value": value,
            "unit": unit,
            "clause": clause,
        }
        if self.written:
            self.steps.append(step)
        return step


# For values whose steps no answer shows, as in a search.
SCRATCH = Page(written=False)


def _add_up(products: Iterable[Product], sign: str, inputs: dict[str, float] | None, value: float) -> tuple[str, float]:
    """Adds the products to a value in the order in which they are printed, each led by the sign.

    Without `inputs` to fill, nothing is printed.
    """
    expression = ""
    for factors in products:
        product, operator = 1.0, sign
        for factor in factors:
            product *= factor["value"]
            if inputs is not None:
                name = factor["symbol"]
                inputs[name] = factor["value"]
                expression = f"{expression}{operator}{name}"
                operator = " * "
        value += product
    return expression, value


class Formula(Protocol):
    """Called with a page and steps, it writes a step. `plain` is the bare function, for searches."""

    plain: Callable[..., float]
    template: str
    unit: str
    clause: str

    def __call__(self, page: Page, /, *inputs: Step, symbol: str = ..., unit: str = ..., clause: str = ...) -> Step: ...


_RECORDER = """
def record(page, {steps}, symbol=symbol, unit=unit, clause=clause):
    {values}
    value = {arithmetic}
    if not page.written:
        return {{"symbol": symbol + page.suffix, "value": value, "unit": unit, "clause": clause}}
    {names}
    step = {{
        "symbol": symbol + page.suffix,
        "expression": f"{expression}",
        "inputs": {{{inputs}}},
        "value": value,
        "unit": unit,
        "clause": clause,
    }}
    page.steps.append(step)
    return step
"""
_MATHS = {name: getattr(math, name) for name in ("sqrt", "sin", "cos", "radians", "pi")}
_VOCABULARY = {*_MATHS, "min", "max", "abs"}


def formula(symbol: str, unit: str, clause: str) -> Callable[[Callable[..., float]], Formula]:
    """Turns a function that is one `return` of arithmetic into a formula."""

    def prepare(plain: Callable[..., float]) -> Formula:
        template = _template(plain)
        indices = range(plain.__code__.co_argcount)
        # Compiled once at import, as dataclasses do it: a step then costs little more than its dictionary.
        source = _RECORDER.format(
            steps=", ".join(f"step{i}" for i in indices),
            values="; ".join(f"value{i} = step{i}['value']" for i in indices),
            names="; ".join(f"name{i} = step{i}['symbol']" for i in indices),
            expression=template.format(*(f"{{name{i}}}" for i in indices)),
            inputs=", ".join(f"name{i}: value{i}" for i in indices),
            arithmetic=template.format(*(f"value{i}" for i in indices)),
        )
        scope: dict[str, Any] = {**_MATHS, "symbol": symbol, "unit": unit, "clause": clause}
        exec(compile(source, f"<formula {plain.__name__}>", "exec"), scope)
        record = cast(Formula, scope["record"])
        record.plain, record.template, record.unit, record.clause = plain, template, unit, clause
        return record

    return prepare


def _template(function: Callable[..., float]) -> str:
    """The function's expression, with {0}, {1}, … for its parameters."""
    definition = cast(ast.FunctionDef, ast.parse(inspect.getsource(function)).body[0])
    statement, *rest = definition.body[1:] if ast.get_docstring(definition) else definition.body
    if rest or not isinstance(statement, ast.Return) or statement.value is None:
        raise TypeError(f"{function.__name__} must be a single return statement")
    parameters = [argument.arg for argument in definition.args.args]
    for node in ast.walk(statement.value):
        if isinstance(node, ast.Name) and node.id in parameters:
            node.id = f"{{{parameters.index(node.id)}}}"
        elif isinstance(node, ast.Name) and node.id not in _VOCABULARY:
            raise TypeError(f"{function.__name__} uses {node.id}, which a reader of the proof cannot evaluate")
    return ast.unparse(statement.value)
