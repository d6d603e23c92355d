"""Where a unit stands in a formula, and how it joins its number: 2*kN/m**2 is one constant."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from calctrace.base.units import NUMBER
from calctrace.equations.tree import Call, Constant, Node, Operation, Variable, variables
from calctrace.inputs.own_units import UNITS, Factors, raised, unit_from


class _Amount(NamedTuple):
    """A number, a unit, or both."""

    digits: str
    factors: Factors
    is_negative: bool = False


# The factors of a product, of which the last may yet take a unit.
_Parts: TypeAlias = list[Node | _Amount]


def with_units(node: Node, meanings: Mapping[str, Variable | Factors]) -> Node:
    """Each name replaced by its meaning."""
    return _tree(_folded(node, meanings))


def places(node: Node) -> Iterator[tuple[str, Node | None]]:
    """Each name, with the factor before it if that is a number or a unit, as 3 is in 3*m."""
    factors = list(_factors(node))
    for before, each in zip([None, *factors], factors, strict=False):
        if isinstance(each, Variable):
            is_amount = before and all(one.name in UNITS for one in variables(before))
            yield each.name, before if is_amount else None
        for operand in getattr(each, "operands", ()):
            yield from places(operand)


def _factors(node: Node) -> Iterator[Node]:
    match node:
        case Operation("*" | "/" | "negative", operands):
            for each in operands:
                yield from _factors(each)
        case Operation("**", (base, exponent)) if not variables(exponent):
            yield from _factors(base)
        case _:
            yield node


def _folded(node: Node, meanings: Mapping[str, Variable | Factors]) -> _Parts:
    if isinstance(node, Variable):
        meaning = meanings[node.name]
        return [meaning if isinstance(meaning, Variable) else _Amount("", meaning)]
    if isinstance(node, Constant) and node.unit is NUMBER:
        return [_Amount(node.digits, ())]
    if not isinstance(node, Operation | Call):
        return [node]
    operands = [_folded(each, meanings) for each in node.operands]
    match node, operands:
        case Operation("negative"), [[_Amount(digits, factors, False)]] if digits:
            return [_Amount(digits, factors, True)]
        case Operation("**"), [[_Amount("", factors)], [_Amount(digits, (), is_negative)]] if (
            digits in set("123456789") and factors != UNITS["deg"]
        ):
            return [_Amount("", raised(factors, -int(digits) if is_negative else int(digits)))]
        case Operation("/"), [top, bottom] if whole := _joined(top, bottom, -1):
            return whole
        case Operation("*"), [parts, *rest]:
            for each in rest:
                parts = _joined(parts, each, 1) or [
                    *parts,
                    *(each if len(each) == 1 else [_tree(each)]),
                ]
            return parts
    return [replace(node, operands=tuple(map(_tree, operands)))]


def _joined(parts: _Parts, following: _Parts, power: int) -> _Parts | None:
    """None unless a unit follows a number or a unit."""
    match parts[-1], following:
        case _Amount() as last, [_Amount("", factors)]:
            both = last.factors + raised(factors, power)
            if both == UNITS["deg"] or "deg" not in dict(both):
                return [*parts[:-1], last._replace(factors=both)]
    return None


def _tree(parts: _Parts) -> Node:
    if len(parts) > 1:
        return Operation("*", tuple(_tree([each]) for each in parts))
    if not isinstance(part := parts[0], _Amount):
        return part
    constant = Constant(part.digits or "1", unit_from(part.factors))
    return Operation("negative", (constant,)) if part.is_negative else constant
