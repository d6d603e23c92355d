"""Solves a condition for its unknown, so that the root is not a second formula to keep right.

This runs at each start, so it does its own exact algebra and spares the import of sympy.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from fractions import Fraction
from functools import reduce

from calctrace.base.units import NUMBER
from calctrace.equations.equation import Equation
from calctrace.equations.tree import Constant, Node, Operation, Variable

# Names in order with their powers, which may be negative; a sum of such terms; a quotient of sums.
_Powers = tuple[tuple[str, int], ...]
_Sum = dict[_Powers, Fraction]
_Ratio = tuple[_Sum, _Sum]
_ONE: _Sum = {(): Fraction(1)}
_MINUS: _Sum = {(): Fraction(-1)}


def as_quadratic(equation: Equation, unknown: str) -> tuple[str, str]:
    """p and q, as formulas, such that the right side is 1 where x² − 2·p·x + q = 0."""
    numerator, _ = _add(_ratio(equation.formula.tree), (_MINUS, _ONE))
    by_power: dict[int, _Sum] = defaultdict(dict)
    for powers, factor in numerator.items():
        others = tuple(each for each in powers if each[0] != unknown)
        by_power[dict(powers).get(unknown, 0)][others] = factor
    if by_power.keys() != {0, 1, 2} or len(by_power[2]) != 1:
        raise ValueError(f"{equation.written} is no plain quadratic in {unknown}")
    ((powers, factor),) = by_power[2].items()
    inverse = tuple((name, -power) for name, power in powers)
    return (
        _written(_times(by_power[1], {inverse: -1 / (2 * factor)})),
        _written(_times(by_power[0], {inverse: 1 / factor})),
    )


def _ratio(node: Node) -> _Ratio:
    match node:
        case Variable(name, None):
            return {((name, 1),): Fraction(1)}, _ONE
        case Constant(digits, unit) if unit is NUMBER:
            return {(): Fraction(digits)}, _ONE
        case Operation("+", operands):
            return reduce(_add, map(_ratio, operands))
        case Operation("*", operands):
            return reduce(_multiply, map(_ratio, operands))
        case Operation("minus" | "negative", (operand,)):
            return _multiply(_ratio(operand), (_MINUS, _ONE))
        case Operation("/", (top, bottom)):
            return _multiply(_ratio(top), _ratio(bottom)[::-1])
    raise ValueError("only names, plain numbers and + − * / can be solved")


def _add(one: _Ratio, other: _Ratio) -> _Ratio:
    terms = [*_times(one[0], other[1]).items(), *_times(other[0], one[1]).items()]
    return _collected(terms), _times(one[1], other[1])


def _multiply(one: _Ratio, other: _Ratio) -> _Ratio:
    return _times(one[0], other[0]), _times(one[1], other[1])


def _times(one: _Sum, other: _Sum) -> _Sum:
    def product(first: _Powers, second: _Powers) -> _Powers:
        powers = Counter(dict(first))
        powers.update(dict(second))
        return tuple(sorted(each for each in powers.items() if each[1]))

    return _collected((product(a, b), one[a] * other[b]) for a in one for b in other)


def _collected(terms: Iterable[tuple[_Powers, Fraction]]) -> _Sum:
    total: _Sum = defaultdict(Fraction)
    for powers, factor in terms:
        total[powers] += factor
    return {powers: factor for powers, factor in total.items() if factor}


def _written(terms: _Sum) -> str:
    """By falling powers of the names in their order."""
    names = sorted({name for powers in terms for name, _ in powers})
    ordered = sorted(terms, key=lambda powers: [-dict(powers).get(name, 0) for name in names])
    return " + ".join(_term(each, terms[each]) for each in ordered).replace("+ -", "- ")


def _term(powers: _Powers, factor: Fraction) -> str:
    def level(number: int, sign: int) -> list[str]:
        raised = ((name, power * sign) for name, power in powers if power * sign > 0)
        return [str(number)] * (number != 1) + [f"{a}**{b}" if b > 1 else a for a, b in raised]

    top, bottom = level(abs(factor.numerator), 1), level(factor.denominator, -1)
    under = f"/({'*'.join(bottom)})" if bottom[1:] else "".join(f"/{each}" for each in bottom)
    return "-" * (factor < 0) + ("*".join(top) or "1") + under
