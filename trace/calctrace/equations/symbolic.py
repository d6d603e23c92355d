"""From the written tree to sympy. It is imported on demand, as it takes longer than most sheets."""

import operator
from collections.abc import Callable
from typing import Any

import sympy

from calctrace.equations.tree import OF_NUMBERS, Call, Constant, Node, Operation, Pi, Variable

_MOST_EXACT_BITS = 10_000


def _sympy_power(base: Any, exponent: Any) -> Any:
    """sympy would work out 9**9**9 to its last digit."""
    factor = base.as_coeff_Mul()[0]
    if factor.is_Rational and exponent.is_Rational:
        bits = (abs(factor.p) * factor.q).bit_length() - 1
        if bits * abs(exponent) > _MOST_EXACT_BITS:
            exponent = sympy.Float(exponent)
    return sympy.Pow(base, exponent)


_SYMPY: dict[str, Callable[..., Any]] = {
    "+": sympy.Add,
    "minus": operator.neg,
    "negative": operator.neg,
    "*": sympy.Mul,
    "/": operator.truediv,
    "**": _sympy_power,
    "sqrt": sympy.sqrt,
    "root": sympy.root,
    "abs": sympy.Abs,
    **{name: getattr(sympy, name) for name in ("atan2", *OF_NUMBERS) if hasattr(sympy, name)},
    "log10": lambda value: sympy.log(value, 10),
    "ceil": sympy.ceiling,
    "trunc": lambda value: sympy.sign(value) * sympy.floor(abs(value)),
    "round": lambda value, places=0: sympy.floor(value * 10**places + sympy.S.Half) / 10**places,
    # Evaluated, these compare every pair of arguments symbolically.
    "min": lambda *operands: sympy.Min(*operands, evaluate=False),
    "max": lambda *operands: sympy.Max(*operands, evaluate=False),
}


def to_sympy(node: Node) -> Any:
    """Constants become exact fractions, in N and mm."""
    match node:
        case Constant(digits, unit):
            return sympy.Rational(digits) * sympy.Rational(repr(unit.factor))
        case Pi():
            return sympy.pi
        case Variable(name, part):
            return sympy.Symbol(name if part is None else f"{name}__{part + 1}")
        case Operation(name, operands) | Call(name, operands):
            return _SYMPY[name](*map(to_sympy, operands))
    raise TypeError("a series must be spread before it has a value")
