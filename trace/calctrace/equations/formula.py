"""From the written tree to a number, step by step as it is written."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

from calctrace.base.tracing import TAPE
from calctrace.equations.tree import OF_NUMBERS, Call, Constant, Node, Operation, Pi, Variable

# Relative differences below this are the rounding of floats, not a fact about the structure.
NOISE = 1e-13
# Only a value below this is tested for being the rest of terms that cancel.
MAY_CANCEL = 1e-4
RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
OPPOSITE = {"<": ">=", "<=": ">", "==": "!=", ">=": "<", ">": "<=", "!=": "=="}


def _whole(function: Callable[[float], int]) -> Callable[[float], float]:
    """2.1/0.3 is 7 to a reader, though floats make it a trace more."""

    def stepwise(value: float) -> float:
        nearest = round(value)
        return float(nearest if abs(value - nearest) <= NOISE * abs(value) else function(value))

    return stepwise


FLOATS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sqrt", "pow", "atan2", *OF_NUMBERS)},
    **{each.__name__: _whole(each) for each in (math.ceil, math.floor, math.trunc)},
    "abs": abs,
    "min": min,
    "max": max,
    "root": lambda value, degree: math.pow(value, 1 / degree),
    "round": lambda value, places=0: round(float(value), int(places)),
}


def _code(node: Node, places: Mapping[Variable, int]) -> str:
    """No character of it is the author's: a name becomes its place, and a constant a float."""
    if isinstance(node, Variable):
        return f"values[{places[node]}]"
    if isinstance(node, Constant | Pi):
        return repr(node.value if isinstance(node, Constant) else math.pi)
    operands = [_code(each, places) for each in node.operands]
    match node:
        case Operation("minus" | "negative"):
            return f"(-{operands[0]})"
        case Operation("**", (_, exponent)) if not (
            isinstance(exponent, Constant) and exponent.value.is_integer()
        ):
            # Unlike **, this refuses what would be complex.
            return f"pow({', '.join(operands)})"
        case Operation(sign):
            return f"({sign.join(operands)})"
        case Call(function) if function in FLOATS:
            return f"{function}({', '.join(operands)})"
    raise TypeError("a series must be spread before it has a value")


@dataclass(frozen=True, eq=False)
class Formula:
    """An expression as a function of `arguments`, which may be more than it uses."""

    tree: Node
    arguments: tuple[Variable, ...]

    @cached_property
    def sympy(self) -> Any:
        from calctrace.equations.symbolic import to_sympy

        return to_sympy(self.tree)

    @cached_property
    def _compiled(self) -> Callable[[Sequence[float]], float]:
        # Not from sympy, which makes 1 of 0/0, and takes a variable e for Euler's number.
        code = _code(self.tree, {each: place for place, each in enumerate(self.arguments)})
        names = {"__builtins__": {}, **FLOATS}
        function: Callable[[Sequence[float]], float] = eval(f"lambda values: {code}", names)
        return function

    @cached_property
    def operands(self) -> tuple["Formula", ...]:
        return tuple(Formula(each, self.arguments) for each in getattr(self.tree, "operands", ()))

    def __call__(self, values: Sequence[float]) -> float:
        """The value, or NaN where there is no real one. What cancels out is exactly 0."""
        if tape := TAPE.get():
            traced: float = tape.call(self, values)
            return traced
        try:
            value = float(self._compiled(values))
        except (ArithmeticError, ValueError, TypeError):
            return math.nan
        if -MAY_CANCEL < value < MAY_CANCEL and (value == 0 or self._cancels(value, values)):
            return 0.0
        return value if math.isfinite(value) else math.nan

    def why_none(self, values: Sequence[float]) -> str:
        """The cause of a NaN, from the innermost part that has no value."""
        operands = [each(values) for each in self.operands]
        for each, value in zip(self.operands, operands, strict=True):
            if value != value:
                return each.why_none(values)
        match self.tree:
            case Operation("/") if operands[1] == 0:
                return "It divides by zero."
            case Operation("**") if operands[0] == 0:
                return "It divides by zero."
            case Operation("**") if operands[0] < 0 and operands[1] != round(operands[1]):
                return "It takes a root of a negative number."
            case Call("sqrt" | "root"):
                return "It takes a root of a negative number."
            case Call(function) if function not in ("exp", "sinh", "cosh"):
                return f"{function} is not defined for {operands[0]:.6g}."
        return "A number in it is too large."

    def _cancels(self, value: float, values: Sequence[float]) -> bool:
        match self.tree:
            case Operation("+"):
                return abs(value) < NOISE * max(abs(term(values)) for term in self.operands)
            case Operation("*") | Call("min" | "max") if abs(value) < 1e-9:
                return any(operand(values) == 0 for operand in self.operands)
            case Operation("/" | "negative" | "minus") | Call("abs" | "sqrt"):
                return self.operands[0](values) == 0
        return False


def related(left: float, relation: str, right: float) -> bool:
    """Compares as an engineer would: 0.1 + 0.2 equals 0.3."""
    if abs(left - right) <= NOISE * abs(right):
        right = left
    return bool(RELATIONS[relation](left, right))


def first_broken(sides: Sequence[float], relations: Sequence[str]) -> int | None:
    """The place of the first link of a chain that does not hold."""
    for place, (left, right) in enumerate(pairwise(sides)):
        if not related(left, relations[place], right):
            return place
    return None
