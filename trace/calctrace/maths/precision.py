"""The fewest digits with which a reader's pocket calculator agrees with the sheet."""

import math
from collections.abc import Sequence
from functools import cache

from calctrace.base.digits import ALL_DIGITS, USUAL_DIGITS, Numeral, rounded
from calctrace.equations.formula import Formula, first_broken, related
from calctrace.sheets.steps import Derived, Result, Value

# With the rounding of the result itself, this keeps every line within 0.5 %.
_AGREEMENT = 0.002
_CANCELLED = 1e-6
_DIGITS = range(USUAL_DIGITS, ALL_DIGITS)


def digits_to_recompute(formulas: Sequence[Formula], operands: Sequence[Value]) -> int:
    """More than usual where near-equal values are subtracted."""
    values = [operand.value for operand in operands]
    exact = [formula(values) for formula in formulas]
    for digits in _DIGITS:
        read = [float(each.numeral(digits)) * each.symbol.unit.factor for each in operands]
        if all(
            math.isclose(formula(read), value, rel_tol=_AGREEMENT)
            for formula, value in zip(formulas, exact, strict=True)
        ):
            return digits
    return ALL_DIGITS


def digits_in_place(steps: Sequence[Result]) -> dict[Value, int]:
    """For each value where it is found, so that later steps recompute from there."""
    digits: dict[Value, int] = {}

    @cache
    def as_read(value: Value, count: int) -> float:
        return float(value.numeral(count)) * value.symbol.unit.factor

    def is_off(step: Derived) -> bool:
        read = [as_read(each, digits.get(each, USUAL_DIGITS)) for each in step.operands]
        # Equal numbers cancel, whatever their digits.
        noise = 0 if step.computed else _CANCELLED * max(map(abs, read), default=0)
        again = step.equation.formula(read)
        return not math.isclose(again, step.computed, rel_tol=_AGREEMENT, abs_tol=noise)

    derived = [each for each in steps if isinstance(each, Derived)]
    for _ in _DIGITS:
        if not (short := {each for step in filter(is_off, derived) for each in step.operands}):
            break
        digits |= {each: digits.get(each, USUAL_DIGITS) + 1 for each in short}
        derived = [each for each in derived if not short.isdisjoint(each.operands)]
    return digits


def digits_to_compare(
    sides: Sequence[float], relations: Sequence[str], fixed: Sequence[bool]
) -> int:
    """More than usual where rounding would print 1.000 > 1.0. Fixed sides are never rounded."""
    for digits in _DIGITS:
        read = [
            side if is_fixed else float(rounded(side, digits))
            for side, is_fixed in zip(sides, fixed, strict=True)
        ]
        if first_broken(read, relations) is None:
            return digits
    return ALL_DIGITS


def utilisation_numeral(utilisation: float) -> Numeral:
    relation = "<=" if related(utilisation, "<=", 1.0) else ">"
    return rounded(utilisation, digits_to_compare((utilisation, 1.0), (relation,), (False, True)))
