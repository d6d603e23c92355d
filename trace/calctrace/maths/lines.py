"""A step in print: formula, substitution and result, the same in every notation."""

import copy
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from calctrace.base.digits import USUAL_DIGITS, Numeral, rounded
from calctrace.base.text import Label
from calctrace.base.units import NUMBER, Unit
from calctrace.equations.dimensions import printed_units
from calctrace.equations.equation import Condition, Equation, Statement, chains_in
from calctrace.equations.formula import OPPOSITE, Formula, related
from calctrace.equations.tree import Call, Constant, Node, Operation, Variable
from calctrace.maths.precision import digits_to_compare, digits_to_recompute
from calctrace.maths.printer import Leaves, Piece, Printer, unbroken
from calctrace.sheets.steps import Decision, Derived, Value, Verification


class Derivation(NamedTuple):
    """`left` equals each of `stages` in turn; the last of them ends with the result."""

    left: Piece
    stages: list[Piece]
    bounds: Piece | None
    winner: Piece | None


class Lines(Printer):
    # What a whole sheet decides: shorter subscripts, and the digits that later steps need.
    labels: Mapping[Value, Label] = MappingProxyType({})
    digits: Mapping[Value, int] = MappingProxyType({})
    is_linked = True
    # Stands before the names of its steps, where a document has several sheets.
    scope = ""

    def name(self, value: Value, linked: bool = True) -> Piece:
        name = self.scope + value.name if linked and self.is_linked else ""
        return self.symbol(self.labels.get(value) or value.label, name)

    def digits_for(self, value: Value) -> int:
        """Where it is found."""
        return self.digits.get(value, USUAL_DIGITS)

    def amount(self, value: Value, digits: int = USUAL_DIGITS) -> Piece:
        return self.quantity(value.numeral(digits), value.symbol.unit)

    def found(self, value: Value, with_unit: bool = True) -> Piece:
        numeral = value.numeral(self.digits_for(value))
        return self.quantity(numeral, value.symbol.unit if with_unit else NUMBER)

    def in_text(self, step: Derived, whole_up_to: float, is_substituted: bool) -> Piece:
        """Formula and result for running text, which is not broken up to that width."""
        equation, inline, stages = step.equation, self.inline, list[Piece]()
        tree = equation.formula.tree
        if step.operands:
            stages.append(inline.walk(tree, self.names(equation, step.operands)))
        if step.operands and is_substituted and not _is_leaf(tree):
            stages.append(inline.walk(tree, self.amounts(equation, step.operands, digits_of(step))))
        sides = [self.name(step, linked=False), *stages, self.found(step)]
        line = self._linked(sides, ["=="] * (len(sides) - 1))
        return unbroken(line) if line.width <= whole_up_to else line

    @property
    def inline(self) -> "Lines":
        """The same with a slash for each fraction."""
        same = copy.copy(self)
        same.stacks = False
        return same

    def ways(self, equation: Equation) -> list["Lines"]:
        """With fraction bars, and with slashes unless those would need brackets around a sum."""
        has_choice = self.stacks and "/" in equation.written
        return (
            [self, self.inline]
            if has_choice and not any(map(_needs_bar, equation.trees))
            else [self]
        )

    def names(self, statement: Statement, operands: Sequence[Value]) -> Leaves:
        return dict(zip(statement.variables, map(self.name, operands), strict=True))

    def amounts(self, statement: Statement, operands: Sequence[Value], digits: int) -> Leaves:
        printed = (self.amount(operand, digits) for operand in operands)
        return dict(zip(statement.variables, printed, strict=True))

    def derivation(self, step: Derived, verified: Verification | None = None) -> Derivation:
        equation, unit = step.equation, step.symbol.unit
        left, right = self.name(step, linked=False), equation.right
        values = [operand.value for operand in step.operands]
        names = self.names(equation, step.operands)
        amounts = self.amounts(equation, step.operands, digits_of(step))
        stages = [self.walk(right, names)]
        winner = None
        if isinstance(right, Call) and right.function in ("min", "max"):
            candidates = [each(values) for each in equation.unbounded.operands]
            # Of equal ones the first governs, and not the one that rounding favours.
            extreme = {"min": min, "max": max}[right.function](candidates)
            place = [related(each, "==", extreme) for each in candidates].index(True)
            winner = self.walk(right.operands[place], names)
            substituted = [self.walk(each, amounts) for each in right.operands]
            if not all(map(_is_leaf, right.operands)):
                stages.append(self.function(right.function, substituted))
                substituted = [self._computed(each, unit) for each in candidates]
            stages.append(self.function(right.function, substituted, place))
        elif step.operands and not _is_leaf(right):
            stages.append(self.walk(right, amounts))
        if verified:
            stages.append(self._against_limit(verified))
        elif equation.bounds or not _is_number(right, unit):
            stages.append(self._result(step, left, values, amounts))
        return Derivation(left, stages, self.bounds(equation, left, names), winner)

    def bounds(self, equation: Equation, left: Piece, names: Leaves) -> Piece | None:
        lower, upper = (
            each and self.walk(each, names) for each in (equation.at_least, equation.at_most)
        )
        if lower and upper:
            return self.chain(lower, "<=", left, "<=", upper)
        if lower:
            return self.chain(left, ">=", lower)
        return self.chain(left, "<=", upper) if upper else None

    def condition(self, condition: Condition, names: Leaves) -> Piece:
        return self._linked(
            [self.walk(side, names) for side in condition.sides], condition.relations
        )

    def decision(self, decision: Decision) -> tuple[Piece, Piece | None]:
        """What is true, in symbols and in numbers: the condition, or the opposite of its link."""
        condition, operands = decision.condition, decision.operands
        places, relations = condition.what_is_true([each.value for each in operands])
        sides, units = [condition.formulas[each] for each in places], printed_units(condition)
        names = self.names(condition, operands)
        in_symbols = self._linked([self.walk(side.tree, names) for side in sides], relations)
        if decision.is_verification:
            # Beside "NOT satisfied" must stand what is asked for, and not its opposite.
            in_symbols = self.condition(condition, names)
        elif (
            relations == ("==",)
            and _is_leaf(sides[0].tree)
            and _is_number(sides[1].tree, units[places[0]])
        ):
            return in_symbols, None
        chains = [
            self._compared(
                decision, sides[at], relations[at.start : at.stop - 1], units[places[at.start]]
            )
            for at in chains_in(relations)
        ]
        return in_symbols, self._linked(chains, ["and"] * (len(chains) - 1))

    def _compared(
        self, decision: Decision, sides: Sequence[Formula], relations: Sequence[str], unit: Unit
    ) -> Piece:
        condition, operands = decision.condition, decision.operands
        results = [side([operand.value for operand in operands]) for side in sides]
        fixed = [_is_number(side.tree, unit) for side in sides]
        digits = digits_to_compare([each / unit.factor for each in results], relations, fixed)
        amounts = self.amounts(
            condition, operands, max(digits, digits_to_recompute(sides, operands))
        )
        printed = [self.walk(side.tree, amounts) for side in sides]
        for place, side in enumerate(sides):
            if not _is_leaf(side.tree):
                result = self._computed(results[place], unit, digits)
                printed[place] = self.chain(printed[place], "==", result)
        return self._linked(printed, relations)

    def verification(self, verification: Verification) -> Piece:
        return self.chain(self.name(verification.step), "==", self._against_limit(verification))

    def _against_limit(self, verification: Verification) -> Piece:
        step, asked = verification.step, verification.relation
        relation = asked if verification.passes else OPPOSITE[asked]
        sides = step.value, float(verification.limit)
        digits = digits_to_compare(sides, (relation,), (False, True))
        amount = self.amount(step, max(digits, self.digits_for(step)))
        limit = self.quantity(Numeral(verification.limit))
        return self.chain(amount, relation, limit)

    def _result(self, step: Derived, left: Piece, values: list[float], amounts: Leaves) -> Piece:
        """The value; for a bound that bites the raw value first, as in 1.370 > 1 → ξ = 1."""
        equation, unit = step.equation, step.symbol.unit
        if not equation.bounds:
            return self._computed(step.computed, unit, self.digits_for(step))
        raw, tail = equation.unbounded(values), list[str | Piece]()
        for relation, bound in equation.bounds:
            limit, fixed = bound(values), _is_number(bound.tree, unit)
            bites = not related(raw, relation, limit)
            if fixed and not bites:
                continue
            true = OPPOSITE[relation] if bites else relation
            sides = raw / unit.factor, limit / unit.factor
            digits = digits_to_compare(sides, (true,), (False, fixed))
            reached = shown = self.walk(bound.tree, amounts)
            if not _is_leaf(bound.tree):
                reached = self._computed(limit, unit, max(digits, self.digits_for(step)))
                shown = self.chain(shown, "==", reached)
            if bites:
                first = self._computed(raw, unit, digits)
                return self.chain(first, true, shown, "->", left, "==", reached)
            tail = tail or [true, shown]
        return self.chain(self._computed(step.computed, unit, self.digits_for(step)), *tail)

    def _computed(self, value: float, unit: Unit, digits: int = USUAL_DIGITS) -> Piece:
        return self.quantity(rounded(value / unit.factor, digits), unit)

    def _linked(self, sides: Sequence[Piece], relations: Sequence[str]) -> Piece:
        links = (each for link in zip(relations, sides[1:], strict=True) for each in link)
        return self.chain(sides[0], *links)


def digits_of(step: Derived) -> int:
    equation = step.equation
    formulas = [equation.unbounded, *(bound for _, bound in equation.bounds)]
    return digits_to_recompute(formulas, step.operands)


def _needs_bar(node: Node, is_in_quotient: bool = False) -> bool:
    if not isinstance(node, Operation | Call):
        return False
    sign = node.sign if isinstance(node, Operation) else ""
    if is_in_quotient and sign in ("+", "/"):
        return True
    return any(_needs_bar(each, is_in_quotient or sign == "/") for each in node.operands)


def _is_leaf(node: Node) -> bool:
    if isinstance(node, Operation) and node.sign == "negative":
        return isinstance(node.operands[0], Constant)
    return isinstance(node, Constant | Variable)


def _is_number(node: Node, unit: Unit) -> bool:
    if isinstance(node, Operation) and node.sign == "negative":
        node = node.operands[0]
    return isinstance(node, Constant) and (node.unit is unit or not node.value)
