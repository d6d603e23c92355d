"""A formula for whole columns of numbers. Each row gets every bit that it would get alone."""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial, reduce
from itertools import repeat
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calctrace.equations.formula import FLOATS, MAY_CANCEL, Formula
from calctrace.equations.tree import Call, Constant, Node, Operation, Pi, Variable

Column: TypeAlias = NDArray[np.float64]
# Each operand is a column, or a number that holds for all rows.
Operands: TypeAlias = Sequence[Any]


def row_by_row(function: Callable[..., float], *operands: Any) -> Any:
    """For a function whose last bit numpy may round otherwise."""
    if np.ndarray not in map(type, operands):
        return function(*operands)
    return np.array(list(map(function, *_listed(operands))), float)


def greater(first: Any, second: Any) -> Any:
    """As `max`, also between 0 and -0."""
    return np.where(second > first, second, first)[()]


def _lesser(first: Any, second: Any) -> Any:
    return np.where(second < first, second, first)[()]


# IEEE 754 settles every bit of these.
_EXACT: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "*": operator.mul,
    "/": operator.truediv,
    "max": greater,
    "min": _lesser,
}
_OF_ONE: dict[str, Callable[[Any], Any]] = {
    "minus": operator.neg,
    "negative": operator.neg,
    "abs": abs,
    "sqrt": np.sqrt,
}


def evaluated(formula: Formula, operands: Operands, count: int) -> Column:
    """A row that may have no value, or may cancel out, is left to the formula itself."""
    try:
        with np.errstate(all="raise", under="ignore"):
            found: Column = np.zeros(count) + _prepared(formula)(operands)
    except (ArithmeticError, ValueError, TypeError):
        found = np.full(count, math.nan)
    sizes = abs(found)
    is_sure = (sizes >= MAY_CANCEL) & (sizes < math.inf)
    if np.count_nonzero(is_sure) == count:
        return found
    rows = np.flatnonzero(~is_sure & (found != 0))
    if len(rows):
        own = [each[rows] if type(each) is np.ndarray else each for each in operands]
        found[rows] = list(map(formula, zip(*_listed(own), strict=False)))
    return found


def _listed(operands: Operands) -> list[Iterable[float]]:
    return [each.tolist() if type(each) is np.ndarray else repeat(each) for each in operands]


@lru_cache(maxsize=4096)
def _prepared(formula: Formula) -> Callable[[Operands], Any]:
    return _function(formula.tree, formula.arguments)


def _function(node: Node, arguments: tuple[Variable, ...]) -> Callable[[Operands], Any]:
    if isinstance(node, Variable):
        return operator.itemgetter({each: place for place, each in enumerate(arguments)}[node])
    if isinstance(node, Constant | Pi):
        value = node.value if isinstance(node, Constant) else math.pi
        return lambda _: value
    parts = [_function(each, arguments) for each in node.operands]
    match node:
        case Operation(name) | Call(name) if name in _EXACT:
            combine = _EXACT[name]
            return lambda values: reduce(combine, [each(values) for each in parts])
        case Operation(name) | Call(name) if name in _OF_ONE:
            apply, part = _OF_ONE[name], parts[0]
            return lambda values: apply(part(values))
        case Operation("**"):
            function = partial(row_by_row, math.pow)
        case Call(name) if name in FLOATS:
            function = partial(row_by_row, FLOATS[name])
        case _:
            raise TypeError("a series must be spread before it has a value")
    return lambda values: function(*[each(values) for each in parts])
