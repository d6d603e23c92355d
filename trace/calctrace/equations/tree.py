"""A formula as it was written. sympy would reorder its terms and turn 0.70 into 0.7."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal, TypeAlias

from calctrace.base.digits import Numeral
from calctrace.base.units import ANGLE, NUMBER, Unit

# Named as in Python's math. Each takes one plain number.
OF_NUMBERS = (
    *("log", "log10", "exp", "ceil", "floor", "trunc"),
    *("sin", "cos", "tan", "asin", "acos", "atan"),
    *("sinh", "cosh", "tanh", "asinh", "acosh", "atanh"),
)
STEPWISE = "ceil", "floor", "trunc", "round"
EACH_PART = -1


@dataclass(frozen=True)
class Constant:
    digits: str
    unit: Unit = NUMBER

    @property
    def numeral(self) -> Numeral:
        mantissa, _, exponent = self.digits.partition("e")
        return Numeral(mantissa, int(exponent or 0))

    @property
    def value(self) -> float:
        """In N and mm, rounded once: 1.1 m is 1100 mm and not a trace more."""
        if self.unit is ANGLE:
            return math.radians(float(self.digits))
        return float(Decimal(self.digits) * Decimal(repr(self.unit.factor)))


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Variable:
    """`part` is None for `x`, EACH_PART for `x[i]`, and counts from 0 once a series is spread."""

    name: str
    part: int | None = None


@dataclass(frozen=True)
class Operation:
    """`+` and `*` take any number of operands; `minus` is a term that a sum subtracts."""

    sign: Literal["+", "minus", "negative", "*", "/", "**"]
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Call:
    function: str
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Series:
    """`sum`, `min` or `max` over any number of parts, as in `sum(b[i]*t)`."""

    function: str
    operands: tuple["Node"]


Node: TypeAlias = Constant | Pi | Variable | Operation | Call | Series


def variables(*nodes: Node) -> tuple[Variable, ...]:
    """In the order in which they are written, each once."""
    return tuple(dict.fromkeys(leaf for node in nodes for leaf in _variables(node)))


def is_zero(node: Node) -> bool:
    """A written 0, which is the same in any unit."""
    if isinstance(node, Operation) and node.sign == "negative":
        return is_zero(node.operands[0])
    return isinstance(node, Constant) and node.unit is NUMBER and not node.value


def mention(node: Node) -> str:
    """For a message: the names in it, or else its first number."""
    if names := [each.name for each in variables(node)]:
        return ", ".join(names[:3])
    if isinstance(node, Constant):
        return f"{node.digits} {node.unit.pretty}".strip().replace(" °", "°")
    return mention(node.operands[0]) if isinstance(node, Operation | Call) else "pi"


def spread(node: Node, parts: int) -> Node:
    """Writes each series out for that many parts."""
    if isinstance(node, Series):
        terms = tuple(_for_part(node.operands[0], part) for part in range(parts))
        if len(terms) == 1:
            return terms[0]
        return Operation("+", terms) if node.function == "sum" else Call(node.function, terms)
    if not isinstance(node, Operation | Call):
        return node
    operands: list[Node] = []
    for written in node.operands:
        operand = spread(written, parts)
        if isinstance(written, Series) and _is(node, "+"):
            operands += chained(operand, "+")
        else:
            operands.append(operand)
    return replace(node, operands=tuple(operands))


def _variables(node: Node) -> Iterator[Variable]:
    if isinstance(node, Variable):
        yield node
    for operand in getattr(node, "operands", ()):
        yield from _variables(operand)


def _for_part(node: Node, part: int) -> Node:
    if isinstance(node, Variable) and node.part == EACH_PART:
        return Variable(node.name, part)
    if isinstance(node, Operation | Call):
        return replace(node, operands=tuple(_for_part(each, part) for each in node.operands))
    return node


def _is(node: Node, sign: str) -> bool:
    return isinstance(node, Operation) and node.sign == sign


def chained(node: Node, sign: str) -> tuple[Node, ...]:
    return node.operands if isinstance(node, Operation) and node.sign == sign else (node,)
