"""A result as one sympy expression in the inputs."""

from collections.abc import Collection
from typing import Any

import sympy

from calctrace.base.errors import InputError
from calctrace.equations.derivatives import smooth
from calctrace.equations.symbolic import to_sympy
from calctrace.equations.tree import variables
from calctrace.exports.finished import Finished
from calctrace.sheets.steps import Derived, Value
from calctrace.study.dependence import behind
from calctrace.study.variation import result_of
from calctrace.study.wholes.subject import subject

_MOST_SYMBOLS = 5000


def expand(sheet: Finished, name: str, keep: Collection[str]) -> Any:
    sheet, name, _ = subject(sheet, name)
    target = result_of(sheet, name)
    kept = {result_of(sheet, each) for each in keep} - {target}
    needed = behind(target)
    # Each value's expression, and how many symbols stand in it.
    found: dict[Value, tuple[Any, int]] = {}
    for value in (each for each in sheet.ledger.values.values() if each in needed):
        found[value] = sympy.Symbol(value.name), 1
        if isinstance(value, Derived) and not value.overridden and value not in kept:
            found[value] = _substituted(value, found)
    expression = found[target][0]
    if expression is None:
        raise InputError(
            f"{target.name}: written out, it has more than {_MOST_SYMBOLS} symbols. Name some "
            "values to keep."
        )
    return sympy.Eq(sympy.Symbol(target.name), expression, evaluate=False)


def _substituted(step: Derived, found: dict[Value, tuple[Any, int]]) -> tuple[Any, int]:
    tree = smooth(step.equation.formula, [each.value for each in step.operands])
    operands = dict(zip(step.equation.variables, step.operands, strict=True))
    parts = {to_sympy(each): found[operands[each]] for each in variables(tree)}
    own = to_sympy(tree)
    size = sum(own.count(symbol) * count for symbol, (_, count) in parts.items())
    if size > _MOST_SYMBOLS:
        return None, size
    return own.xreplace({symbol: each for symbol, (each, _) in parts.items()}), size
