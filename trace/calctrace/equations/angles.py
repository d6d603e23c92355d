"""Degrees are no dimension, so 90 − 30° would pass the test of units and give 89.48."""

from collections.abc import Mapping, Sequence
from enum import Enum, auto

from calctrace.base.errors import InputError
from calctrace.base.symbols import Symbol
from calctrace.base.units import ANGLE, NUMBER, Unit
from calctrace.equations.tree import (
    STEPWISE,
    Call,
    Constant,
    Node,
    Operation,
    Pi,
    Series,
    Variable,
    chained,
    is_zero,
    mention,
)


class Measure(Enum):
    DEGREES = auto()
    # A number as it was typed, which could be meant in degrees or in radians.
    BARE = auto()
    # Beside an angle this can only be radians: π/2, an arctangent, a ratio of lengths.
    RATIO = auto()
    # An angle times a length is an arc, and no angle any more.
    SIZE = auto()


def measure_of(
    nodes: Sequence[Node], symbols: Mapping[str, Symbol], known: Mapping[str, Measure] | None = None
) -> Measure:
    """Of terms that are added or compared. `known` says more about a name than its unit does."""
    return _Measures(symbols, known or {}).common(nodes)


def measure_in(unit: Unit) -> Measure:
    """Of a number that is typed with this unit."""
    if unit is ANGLE or unit is NUMBER:
        return Measure.DEGREES if unit is ANGLE else Measure.BARE
    return Measure.RATIO if unit.dimension == NUMBER.dimension else Measure.SIZE


class _Measures:
    def __init__(self, symbols: Mapping[str, Symbol], known: Mapping[str, Measure]) -> None:
        self._symbols, self._known = symbols, known

    def common(self, nodes: Sequence[Node]) -> Measure:
        found = {self._of(each): each for each in reversed(nodes) if not is_zero(each)}
        if Measure.DEGREES in found and Measure.BARE in found:
            angle, number = mention(found[Measure.DEGREES]), mention(found[Measure.BARE])
            raise InputError(
                f"the angle {angle} meets the plain number {number}, which can mean degrees or "
                "radians. Give it its unit, as in 90*deg."
            )
        order = Measure.DEGREES, Measure.SIZE, Measure.RATIO
        return next((each for each in order if each in found), Measure.BARE)

    def _of(self, node: Node) -> Measure:
        match node:
            case Constant(unit=unit):
                return measure_in(unit)
            case Variable(name):
                # Who declares a symbol without a unit has said that it is not in degrees.
                unit = self._symbols[name].unit
                return self._known.get(name, Measure.RATIO if unit is NUMBER else measure_in(unit))
            case Operation("*", factors):
                return self._product(factors)
            case Operation("/", (top, bottom)):
                above, below = self._of(top), self._of(bottom)
                if below is Measure.DEGREES and above is not Measure.SIZE:
                    return Measure.BARE
                if Pi() in chained(bottom, "*") and above is not Measure.SIZE:
                    return Measure.RATIO
                return _of_factors([above, below])
            case Operation("**", (base, exponent)):
                self._of(exponent)
                return self._of(base)
            case Call("sqrt" | "root", (base, *_)):
                return self._of(base)
            case Call("min" | "max" | "abs", terms) | Operation(_, terms) | Series(_, terms):
                return self.common(terms)
            case Call(function, (operand, *_)) if function in STEPWISE:
                if (measure := self._of(operand)) is Measure.DEGREES:
                    raise InputError(
                        f"{function} of the angle {mention(operand)} can mean whole degrees or "
                        "whole radians. Take degrees(...) of it first."
                    )
                return measure
            case Call(_, operands):
                self.common(operands)
        return Measure.RATIO

    def _product(self, factors: Sequence[Node]) -> Measure:
        found = [self._of(each) for each in factors]
        if factors[-1] == Constant("1", ANGLE) and Measure.DEGREES in found[:-1]:
            angle = mention(factors[found.index(Measure.DEGREES)])
            raise InputError(f"{angle} is an angle already, so it needs no radians() and no deg.")
        return _of_factors(found)


def _of_factors(found: Sequence[Measure]) -> Measure:
    order = Measure.SIZE, Measure.DEGREES, Measure.RATIO, Measure.BARE
    return next(each for each in order if each in found)
