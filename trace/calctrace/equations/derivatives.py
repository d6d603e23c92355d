"""The slope of a formula at a point, from sympy's derivative of the branch that holds there."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache

from calctrace.equations.formula import Formula
from calctrace.equations.tree import STEPWISE, Call, Constant, Node, Operation, Variable


def slope(formula: Formula, values: Sequence[float], place: int) -> float:
    """By the argument at `place`. NaN where there is none, as for a root at 0."""
    try:
        return float(_derivative(smooth(formula, values), formula.arguments, place)(*values))
    except (ArithmeticError, ValueError, TypeError):
        return math.nan


def smooth(formula: Formula, values: Sequence[float]) -> Node:
    """Without min, max and abs, of which only one side counts here, and without rounding."""
    tree, operands = formula.tree, formula.operands
    if isinstance(tree, Call) and tree.function in ("min", "max"):
        choose = min if tree.function == "min" else max
        return smooth(choose(operands, key=lambda each: each(values)), values)
    if isinstance(tree, Call) and tree.function in STEPWISE:
        return Constant(repr(formula(values)))
    parts = tuple(smooth(each, values) for each in operands)
    if isinstance(tree, Call) and tree.function == "abs":
        return parts[0] if operands[0](values) >= 0 else Operation("negative", parts)
    return replace(tree, operands=parts) if isinstance(tree, Call | Operation) else tree


@lru_cache(maxsize=4096)
def _derivative(tree: Node, arguments: tuple[Variable, ...], place: int) -> Callable[..., float]:
    import sympy

    from calctrace.equations.symbolic import to_sympy

    symbols = [to_sympy(each) for each in arguments]
    # Dummies, or a variable e would stand for Euler's number too.
    function: Callable[..., float] = sympy.lambdify(
        symbols, to_sympy(tree).diff(symbols[place]), "math", dummify=True, docstring_limit=0
    )
    return function
