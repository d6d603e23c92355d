"""A verification as action and resistance, read from the shape of its formula."""

from typing import NamedTuple

from calctrace.base.units import NUMBER, Unit
from calctrace.equations.dimensions import DimensionError, unit_of
from calctrace.equations.formula import Formula
from calctrace.equations.tree import Call, Node, Operation, Variable
from calctrace.sheets.steps import Derived, Value, Verification


class Sides(NamedTuple):
    action: float
    resistance: float
    unit: Unit = NUMBER


def sides_of(verification: Verification) -> Sides:
    """Their quotient is the utilisation. A sum of shares stands against its limit."""
    step, limit = verification.step, float(verification.limit)
    return (limit == 1 and _of_value(step)) or Sides(step.value, limit)


def _of_value(value: Value) -> Sides | None:
    if not isinstance(value, Derived) or value.overridden:
        return None
    return _of_node(value.equation.formula.tree, value)


def _of_node(node: Node, step: Derived) -> Sides | None:
    equation = step.equation
    operands = dict(zip(equation.variables, step.operands, strict=True))

    def evaluated(part: Node) -> float:
        return Formula(part, equation.variables)([each.value for each in step.operands])

    if isinstance(node, Variable):
        return _of_value(operands[node])
    if isinstance(node, Call) and node.function in ("min", "max"):
        winner = (min if node.function == "min" else max)(node.operands, key=evaluated)
        return _of_node(winner, step)
    if not (isinstance(node, Operation) and node.sign == "/"):
        return None
    action, resistance = node.operands
    try:
        unit = unit_of(node.operands, equation.symbols)
    except DimensionError:
        return None
    # A quotient of plain numbers may be a closed form, whose halves mean nothing.
    if unit is NUMBER and not isinstance(resistance, Variable):
        return None
    bare = action.operands[0] if isinstance(action, Call) and action.function == "abs" else action
    named = [operands[each].symbol.unit for each in (bare, resistance) if type(each) is Variable]
    return Sides(evaluated(action), evaluated(resistance), named[0] if named else unit)
