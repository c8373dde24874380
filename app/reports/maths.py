"""A step's expression as a tree that can be typeset, with its symbols or with its numbers."""

import ast
from collections.abc import Callable
from dataclasses import dataclass

from services.proof.text import Language


@dataclass(frozen=True, slots=True)
class Symbol:
    base: str
    index: str = ""


@dataclass(frozen=True, slots=True)
class Number:
    digits: str


@dataclass(frozen=True, slots=True)
class Word:
    """Upright, like a unit or the name of a function."""

    text: str
    spaced: bool = False


@dataclass(frozen=True, slots=True)
class Operator:
    sign: str


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    top: "Node"
    bottom: "Node"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True, slots=True)
class Root:
    inner: "Node"


@dataclass(frozen=True, slots=True)
class Fence:
    inner: "Node"
    bars: bool = False


Node = Symbol | Number | Word | Operator | Row | Fraction | Power | Root | Fence

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "eta": "η",
    "theta": "θ",
    "lambda": "λ",
    "mu": "μ",
    "pi": "π",
    "rho": "ρ",
    "sigma": "σ",
    "phi": "φ",
    "psi": "ψ",
    "tau": "τ",
    "dz": "Δz",
    "dN": "ΔN",
}
_GERMAN_INDICES = {
    "inner": "innen",
    "end": "Rand",
    "jamb": "Leib",
    "joint": "Stoß",
    "post": "Pfosten",
    "top": "Rähm",
    "sec": "Q",
    "wall": "Wand",
    "walls": "Wände",
    "own": "eig",
    "sum": "ges",
    "side": "Seite",
    "face": "ges",
    "sheet": "Pl",
    "sheets": "Platten",
    "studs": "Rippen",
    "plates": "Riegel",
    "base": "Fuß",
    "leg": "Schaft",
    "thin": "dünn",
    "thick": "dick",
    "perm": "zul",
    "splice": "Stoß",
    "free": "frei",
    "all": "ges",
    "sway": "φ",
    "creep": "Kriech",
    "crown": "Rücken",
    "le": "li",
    "ri": "re",
    "ch": "Gurt",
    "er": "Rand",
    "add": "zus",
    "rib": "Rippe",
    "uls": "GZT",
    "tilt": "Fuß",
    "roof": "Dach",
    "floor": "Decke",
    "above": "oben",
}
_DEGREE = Word("°")
_SIGNS: dict[type, str] = {ast.Add: "+", ast.Sub: "−", ast.Mult: "·"}


def decimal(text: str, language: Language) -> str:
    text = text.replace("-", "−")
    return text.replace(".", ",") if language == "de" else text


def rounded(value: float) -> str:
    """Four significant digits, but every digit before the point."""
    if abs(value) < 1e-12:
        return "0"
    if abs(value) >= 1000:
        return f"{value:.0f}"
    text = f"{value:.12f}" if abs(value) < 1e-4 else f"{value:.4g}"
    return text.rstrip("0") if "." in text else text


def unit_text(unit: str) -> str:
    return "" if unit == "-" else unit.replace("2", "²").replace("3", "³")


class Typesetter:
    def __init__(self, language: Language) -> None:
        self.language = language

    def symbol(self, name: str) -> Symbol:
        base, *indices = name.split("_")
        words = _GREEK | _GERMAN_INDICES if self.language == "de" else _GREEK
        return Symbol(_GREEK.get(base, base), ",".join(words.get(index, index) for index in indices))

    def number(self, value: float) -> Node:
        if 1e-12 <= abs(value) < 1e-3 or abs(value) >= 1e7:
            mantissa, exponent = f"{value:.3e}".split("e")
            power = Power(Number("10"), Number(decimal(str(int(exponent)), self.language)))
            return Row((Number(decimal(rounded(float(mantissa)), self.language)), Operator("·"), power))
        return Number(decimal(rounded(value), self.language))

    def quantity(self, value: float, unit: str) -> Node:
        if unit == "deg":
            return Row((self.number(value), _DEGREE))
        return Row((self.number(value), Word(unit_text(unit), spaced=True))) if unit != "-" else self.number(value)

    def terms(self, expression: str, inputs: dict[str, float] | None = None) -> list[Node]:
        """The right side of an equation in parts, each led by its sign, so that a line can break between them.

        With `inputs`, numbers stand in for the symbols.
        """
        leaf: Callable[[str], Node] = self.symbol
        if inputs is not None:
            leaf = lambda name: self.number(inputs[name]) if name in inputs else self.symbol(name)  # noqa: E731
        node = ast.parse(expression, mode="eval").body
        terms: list[Node] = []
        while isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
            terms += reversed(self._factors(node.right, leaf, _SIGNS[type(node.op)]))
            node = node.left
        return [*self._factors(node, leaf, "="), *reversed(terms)]

    def _factors(self, node: ast.expr, leaf: Callable[[str], Node], sign: str) -> list[Node]:
        """A product too long for one line is offered in two parts."""
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult) and _leaves(node) > 16:
            return [
                Row((Operator(sign), self._operand(node.left, leaf))),
                Row((Operator("·"), self._operand(node.right, leaf))),
            ]
        return [Row((Operator(sign), self._node(node, leaf) if sign == "=" else self._operand(node, leaf)))]

    def _node(self, node: ast.expr, leaf: Callable[[str], Node]) -> Node:
        match node:
            case ast.Name(id=name):
                return leaf(name)
            case ast.Constant(value=int(value) | float(value)):
                return self.number(value)
            case ast.UnaryOp(operand=ast.Constant(value=int(value) | float(value))):
                return self.number(-value)
            case ast.UnaryOp(operand=operand):
                return Row((Word("−"), self._operand(operand, leaf)))
            case ast.BinOp(left=left, op=ast.Div(), right=right):
                return Fraction(self._node(left, leaf), self._node(right, leaf))
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                base = self._node(left, leaf)
                bare = isinstance(base, Symbol | Number | Fence) and not _is_negative(base)
                return Power(base if bare else Fence(base), self._node(right, leaf))
            case ast.BinOp(left=left, op=op, right=right):
                first = self._operand(left, leaf) if isinstance(op, ast.Mult) else self._node(left, leaf)
                return Row((first, Operator(_SIGNS[type(op)]), self._operand(right, leaf)))
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(name, [self._node(argument, leaf) for argument in arguments])
        raise ValueError(f"cannot typeset {ast.unparse(node)}")

    def _operand(self, node: ast.expr, leaf: Callable[[str], Node]) -> Node:
        """In brackets where a sum or a sign would be misread."""
        typeset = self._node(node, leaf)
        is_sum = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
        return Fence(typeset) if is_sum or _is_negative(typeset) else typeset

    def _call(self, name: str, arguments: list[Node]) -> Node:
        if name == "radians":
            angle = arguments[0]
            return (
                angle
                if isinstance(angle, Symbol)
                else Row((angle if isinstance(angle, Number) else Fence(angle), _DEGREE))
            )
        if name == "sum":
            return Row((Word("Σ"), arguments[0] if isinstance(arguments[0], Symbol) else Fence(arguments[0])))
        if name in ("sqrt", "abs"):
            return Root(arguments[0]) if name == "sqrt" else Fence(arguments[0], bars=True)
        # A comma between arguments would clash with the German decimal comma.
        listed = [item for argument in arguments for item in (Operator(";"), argument)][1:]
        return Row((Word(name), Fence(Row(tuple(listed)))))


def _leaves(node: ast.expr) -> int:
    match node:
        case ast.BinOp(left=left, right=right):
            return _leaves(left) + _leaves(right)
        case ast.UnaryOp(operand=operand):
            return _leaves(operand)
        case ast.Call(args=arguments):
            return 1 + sum(map(_leaves, arguments))
    return 1


def _is_negative(node: Node) -> bool:
    while isinstance(node, Row):
        node = node.items[0]
    return (isinstance(node, Number) and node.digits.startswith("−")) or node == Word("−")
