"""Proof that a statement is dimensionally right, by pint's algebra of dimensions."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from calctrace.base.errors import InputError
from calctrace.base.symbols import Symbol
from calctrace.base.units import ANGLE, NUMBER, UNITS, Unit, unit_for
from calctrace.equations.angles import Measure, measure_of
from calctrace.equations.equation import Condition, Equation
from calctrace.equations.formula import Formula
from calctrace.equations.tree import (
    OF_NUMBERS,
    STEPWISE,
    Call,
    Constant,
    Node,
    Operation,
    Pi,
    Series,
    Variable,
    is_zero,
    mention,
    variables,
)

_NONE = NUMBER.dimension
_GREATEST_POWER = 1000


class DimensionError(InputError):
    pass


def check_dimensions(statement: Equation | Condition) -> None:
    """Raises DimensionError unless all sides, bounds and conditions agree."""
    if isinstance(statement, Condition):
        groups = [statement.sides[each] for each in statement.chains]
    else:
        groups = [(Variable(statement.name), *statement.trees)]
        if statement.when:
            check_dimensions(statement.when)
    try:
        for trees in groups:
            _common(trees, statement.symbols)
            measure_of(trees, statement.symbols)
    except InputError as error:
        raise DimensionError(f"{statement.written}: {error}") from None


@lru_cache(maxsize=4096)
def printed_units(condition: Condition) -> list[Unit]:
    """For each side of a condition, the unit in which it is printed."""
    units = []
    for sides in (condition.sides[each] for each in condition.chains):
        is_angle = measure_of(sides, condition.symbols) is Measure.DEGREES
        usual = ANGLE if is_angle else unit_of(sides, condition.symbols)
        # A moment in kNm/m is compared with one in kNm/m, and not in kN.
        named = (condition.symbols[each.name].unit for each in sides if isinstance(each, Variable))
        units += [next((each for each in named if each not in UNITS), usual)] * len(sides)
    return units


def unit_of(nodes: Iterable[Node], symbols: Mapping[str, Symbol]) -> Unit:
    dimension = _common(nodes, symbols)
    if unit := unit_for(dimension):
        return unit
    raise DimensionError(
        f"no unit is known for {dimension}. Give each constant its unit, and divide by the unit "
        "under the root of an empirical formula, as in sqrt(f_ck/(1*MPa))."
    )


def _named(dimension: Any) -> str:
    unit = unit_for(dimension)
    return (unit.pretty or unit.noun) if unit else str(dimension)


def _agree(one: Any, other: Any) -> bool:
    return all(abs(power) < 1e-9 for power in (one / other).values())


def _common(nodes: Iterable[Node], symbols: Mapping[str, Symbol]) -> Any:
    found = [(node, _dimension(node, symbols)) for node in nodes if not is_zero(node)]
    for node, other in found[1:]:
        if not _agree(other, found[0][1]):
            raise DimensionError(
                f"the units do not agree: {_named(found[0][1])} meets {_named(other)}, "
                f"at {mention(found[0][0])} and {mention(node)}."
            )
    return found[0][1] if found else _NONE


def _raised(base: Node, exponent: Node, symbols: Mapping[str, Symbol]) -> Any:
    dimension = _dimension(base, symbols)
    _plain("a power", [exponent], symbols)
    if _agree(dimension, _NONE):
        return _NONE
    if variables(exponent):
        raise DimensionError(
            f"{mention(base)} has a unit, so its power must be a number, not {mention(exponent)}."
        )
    if not abs(power := Formula(exponent, ())(())) < _GREATEST_POWER:
        raise DimensionError(f"{mention(base)} has a unit, and no unit has such a power.")
    return dimension**power


def _plain(function: str, operands: Iterable[Node], symbols: Mapping[str, Symbol]) -> Any:
    for each in operands:
        if not _agree(dimension := _dimension(each, symbols), _NONE):
            raise DimensionError(
                f"the units do not agree: {function} takes a plain number, but meets "
                f"{_named(dimension)} at {mention(each)}. Divide by the unit that you mean."
            )
    return _NONE


def _dimension(node: Node, symbols: Mapping[str, Symbol]) -> Any:
    match node:
        case Constant(unit=unit):
            return unit.dimension
        case Pi():
            return _NONE
        case Variable(name):
            return symbols[name].unit.dimension
        case Operation("*", factors):
            product = _NONE
            for factor in factors:
                product = product * _dimension(factor, symbols)
            return product
        case Operation("/", (top, bottom)):
            return _dimension(top, symbols) / _dimension(bottom, symbols)
        case Call("sqrt", (base,)):
            return _dimension(base, symbols) ** 0.5
        case Call("root", (base, degree)):
            return _raised(base, Operation("/", (Constant("1"), degree)), symbols)
        case Operation("**", (base, exponent)):
            return _raised(base, exponent, symbols)
        case Call("atan2", operands):
            _common(operands, symbols)
            return _NONE
        case Call(name, operands) if name in (*OF_NUMBERS, *STEPWISE):
            return _plain(name, operands, symbols)
        case Operation(_, operands) | Call(_, operands) | Series(_, operands):
            return _common(operands, symbols)
