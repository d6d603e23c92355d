"""From a formula in Python's notation to its tree. It is parsed, never executed."""

import ast
import re
from collections.abc import Callable
from itertools import pairwise, product
from typing import NamedTuple, NoReturn, TypeAlias

from calctrace.base.errors import printable
from calctrace.base.units import ANGLE, CONSTANT_UNITS, NUMBER
from calctrace.equations.formula import OPPOSITE
from calctrace.equations.tree import (
    EACH_PART,
    OF_NUMBERS,
    Call,
    Constant,
    Node,
    Operation,
    Pi,
    Series,
    Variable,
    chained,
)

MODULES = "math", "np", "numpy"
_DEEPEST, _MOST_TERMS, _MOST_COMPARISONS = 60, 500, 64
_RELATIONS = {
    **{ast.Lt: "<", ast.LtE: "<=", ast.Eq: "=="},
    **{ast.NotEq: "!=", ast.GtE: ">=", ast.Gt: ">"},
}
_DEGREE, _TWO, _EULER = Constant("1", ANGLE), Constant("2"), Call("exp", (Constant("1"),))
_CONSTANTS: dict[str, Node] = {"pi": Pi(), "e": _EULER, "tau": Operation("*", (_TWO, Pi()))}
# numpy's, sympy's and further names of the same function.
_SYNONYMS = {
    **{f"arc{name[1:]}": name for name in (*OF_NUMBERS, "atan2") if name.startswith("a")},
    **{"fabs": "abs", "absolute": "abs", "minimum": "min", "maximum": "max", "power": "pow"},
    **{"fmin": "min", "fmax": "max", "amin": "min", "amax": "max", "fsum": "sum", "ln": "log"},
    **{"deg2rad": "radians", "rad2deg": "degrees", "int": "trunc", "ceiling": "ceil"},
}


def _log(value: Node, base: Node | None = None) -> Node:
    if base == Constant("10"):
        return Call("log10", (value,))
    natural = Call("log", (value,))
    return natural if base is None or base == _EULER else Operation("/", (natural, _log(base)))


def _power(base: Node, exponent: Node) -> Node:
    return Call("exp", (exponent,)) if base == _EULER else Operation("**", (base, exponent))


def _radians(degrees: Node) -> Node:
    if isinstance(degrees, Constant) and degrees.unit is NUMBER:
        return Constant(degrees.digits, ANGLE)
    return Operation("*", (*chained(degrees, "*"), _DEGREE))


# The least and the greatest number of arguments, and the tree unless it is a call of that name.
_FUNCTIONS: dict[str, tuple[int, int, Callable[..., Node] | None]] = {
    **dict.fromkeys(("sqrt", "abs", *OF_NUMBERS), (1, 1, None)),
    **dict.fromkeys(("min", "max"), (2, 99, None)),
    **dict.fromkeys(("root", "atan2"), (2, 2, None)),
    "round": (1, 2, None),
    "log": (1, 2, _log),
    "log2": (1, 1, lambda value: _log(value, _TWO)),
    "pow": (2, 2, _power),
    "square": (1, 1, lambda value: _power(value, _TWO)),
    "cbrt": (1, 1, lambda value: Call("root", (value, Constant("3")))),
    "hypot": (
        2,
        9,
        lambda *sides: Call("sqrt", (Operation("+", tuple(_power(one, _TWO) for one in sides)),)),
    ),
    "radians": (1, 1, _radians),
    "degrees": (1, 1, lambda angle: Operation("/", (angle, _DEGREE))),
}


class Comparison(NamedTuple):
    """As in a Condition."""

    sides: tuple[Node, ...]
    relations: tuple[str, ...]


# Alternatives, of which each is chains that must hold together.
_Alternatives: TypeAlias = list[list[Comparison]]


def parse(written: str) -> Node:
    written = written.strip()
    return Parser(written).formula(ast.parse(written, mode="eval").body)


def parse_comparison(written: str) -> Comparison:
    written = written.strip()
    return Parser(written).comparison(ast.parse(written, mode="eval").body)


def function_named(name: str) -> str | None:
    """Our name of the function that Python or numpy calls so."""
    name = _SYNONYMS.get(name, name)
    return name if name in _FUNCTIONS or name == "sum" else None


def joined(parts: list[Comparison], word: str) -> Comparison:
    relations = [each for part in parts for each in (word, *part.relations)]
    return Comparison(tuple(each for part in parts for each in part.sides), tuple(relations[1:]))


class Parser:
    """Raises SyntaxError for what a sheet cannot print."""

    def __init__(self, source: str) -> None:
        self._lines = source.encode().splitlines()
        self._depth = self._terms = 0

    def formula(self, python: ast.expr) -> Node:
        self._depth = self._terms = 0
        return self.node(python)

    def comparison(self, python: ast.expr) -> Comparison:
        self._depth = self._terms = 0
        return joined([joined(each, "and") for each in self._alternatives(python, False)], "or")

    def written(self, python: ast.expr | ast.stmt) -> str:
        """On one line, without comments."""
        lines = self._lines[python.lineno - 1 : python.end_lineno]
        lines[-1] = lines[-1][: python.end_col_offset]
        lines[0] = lines[0][python.col_offset :]
        return " ".join(each.decode().partition("#")[0].strip(" \t\\") for each in lines)

    def node(self, python: ast.expr) -> Node:
        self._descend()
        found = self.read(python)
        self._depth -= 1
        return found

    def read(self, python: ast.expr) -> Node:
        match python:
            case ast.Constant(value=int() | float()):
                return Constant(self._digits(python))
            case ast.Name(id="pi"):
                return Pi()
            case ast.Name():
                # As it is spelt, since Python would make l of ℓ.
                return Variable(self.written(python))
            case ast.Attribute(ast.Name(id=module), name) if (
                module in MODULES and name in _CONSTANTS
            ):
                return _CONSTANTS[name]
            case ast.Subscript(value=ast.Name(id=name), slice=ast.Name(id="i")):
                return Variable(name, EACH_PART)
            case ast.UnaryOp(ast.USub(), operand):
                return Operation("negative", (self.node(operand),))
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.node(operand)
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                return self._sum(python)
            case ast.BinOp(op=ast.Mult()):
                return self.product([self.node(each) for _, each in _run(python, ast.Mult)])
            case ast.BinOp(left, ast.Div() | ast.FloorDiv() as sign, right):
                quotient = Operation("/", (self.node(left), self.node(right)))
                return quotient if isinstance(sign, ast.Div) else Call("floor", (quotient,))
            case ast.BinOp(left, ast.Pow(), right):
                return _power(self.node(left), self.node(right))
            case ast.Call(ast.Name(id=name), arguments, []):
                return self._call(name, arguments, python)
            case ast.Call(ast.Attribute(ast.Name(id=module), name), arguments, []) if (
                module in MODULES
            ):
                return self._call(name, arguments, python)
        self.refuse(python)

    def product(self, factors: list[Node]) -> Node:
        match factors:
            case [Constant(digits, unit), Variable(name, None), *rest] if (
                unit is NUMBER and name in CONSTANT_UNITS
            ):
                factors = [Constant(digits, CONSTANT_UNITS[name]), *rest]
        return Operation("*", tuple(factors)) if len(factors) > 1 else factors[0]

    def truth(self, python: ast.expr) -> Comparison:
        """For what stands in the place of a comparison."""
        raise SyntaxError(f"not a comparison: {printable(self.written(python))}")

    def refuse(self, python: ast.expr, hint: str = "") -> NoReturn:
        written = self.written(python)
        hint = "a power is written **" if "^" in written else hint
        raise SyntaxError(f"a formula cannot hold '{printable(written)}'{hint and f' ({hint})'}")

    def _descend(self) -> None:
        self._depth, self._terms = self._depth + 1, self._terms + 1
        if self._depth > _DEEPEST:
            raise SyntaxError(f"nested too deeply; the limit is {_DEEPEST} levels")
        if self._terms > _MOST_TERMS:
            raise SyntaxError(f"too long; the limit is {_MOST_TERMS} terms")

    def _sum(self, python: ast.expr) -> Node:
        terms = (
            Operation("minus", (self.node(each),)) if isinstance(sign, ast.Sub) else self.node(each)
            for sign, each in _run(python, ast.Add, ast.Sub)
        )
        return Operation("+", tuple(terms))

    def _call(self, written: str, arguments: list[ast.expr], python: ast.expr) -> Node:
        if (name := function_named(written)) is None:
            self.refuse(python, f"{printable(written)} is no function that a sheet can print")
        if name in ("sum", "min", "max") and len(arguments) == 1:
            if not isinstance(arguments[0], ast.List | ast.Tuple):
                return Series(name, (self.node(arguments[0]),))
            if terms := tuple(map(self.node, arguments[0].elts)):
                whole = Operation("+", terms) if name == "sum" else Call(name, terms)
                return whole if len(terms) > 1 else terms[0]
        least, most, build = _FUNCTIONS.get(name, (1, 0, None))
        if not least <= len(arguments) <= most:
            self.refuse(python, "it has the wrong number of arguments")
        operands = tuple(map(self.node, arguments))
        if name in ("root", "round") and len(operands) == 2:
            last, pattern = operands[1], r"\d\d?" if name == "round" else r"(?=.*[1-9])[\d.]+"
            is_number = isinstance(last, Constant) and last.unit is NUMBER
            if not (is_number and re.fullmatch(pattern, self.written(arguments[1]))):
                self.refuse(python, "its second argument must be a number such as 3")
        return build(*operands) if build else Call(name, operands)

    def _digits(self, number: ast.expr) -> str:
        digits = self.written(number).replace("_", "").lower()
        if not re.fullmatch(r"[\d.]{1,30}(e[-+]?\d\d?)?", digits):
            self.refuse(number)
        return re.sub(r"^\.", "0.", re.sub(r"\.(?!\d)", ".0", digits))

    def _alternatives(self, python: ast.expr, is_negated: bool) -> _Alternatives:
        """Without not and without brackets, which are multiplied out."""
        self._descend()
        if isinstance(python, ast.UnaryOp) and isinstance(python.op, ast.Not):
            found = self._alternatives(python.operand, not is_negated)
        elif isinstance(python, ast.BoolOp):
            needs_all = isinstance(python.op, ast.And) != is_negated
            found, *others = (self._alternatives(each, is_negated) for each in python.values)
            for other in others:
                found = [a + b for a, b in product(found, other)] if needs_all else found + other
                if sum(map(len, found)) > _MOST_COMPARISONS:
                    raise SyntaxError(f"too long; the limit is {_MOST_COMPARISONS} comparisons")
        else:
            chain = self._chain(python)
            links = zip(pairwise(chain.sides), chain.relations, strict=True)
            opposites = [[Comparison(sides, (OPPOSITE[sign],))] for sides, sign in links]
            found = opposites if is_negated else [[chain]]
        self._depth -= 1
        return found

    def _chain(self, python: ast.expr) -> Comparison:
        if not isinstance(python, ast.Compare):
            return self.truth(python)
        if any(type(each) not in _RELATIONS for each in python.ops):
            self.refuse(python)
        sides = tuple(map(self.node, (python.left, *python.comparators)))
        return Comparison(sides, tuple(_RELATIONS[type(each)] for each in python.ops))


def _run(python: ast.expr, *signs: type) -> list[tuple[ast.operator | None, ast.expr]]:
    """The operands of a + b - c, each with its sign. In a loop, since a long sum is not deep."""
    found: list[tuple[ast.operator | None, ast.expr]] = []
    while isinstance(python, ast.BinOp) and isinstance(python.op, signs):
        found.append((python.op, python.right))
        python = python.left
    return [(None, python), *reversed(found)]
