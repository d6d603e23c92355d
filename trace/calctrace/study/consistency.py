"""Whether a saved record follows from its own numbers. No correction excuses one that does not."""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from calctrace.base.units import CONSTANT_UNITS
from calctrace.equations.formula import FLOATS

Record = Mapping[str, Any]

_NAME = re.compile(r"(?<![\w.])[^\W\d][\w.]*(?![\w.(])")
_CONSTANTS = {"pi": math.pi} | {name: unit.factor for name, unit in CONSTANT_UNITS.items()}
_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_ROUNDING = 1e-9


def steps_of(record: Record) -> dict[str, Record]:
    return {str(each.get("name")): each for each in record["steps"] if isinstance(each, dict)}


def uses_of(step: Record) -> list[str]:
    uses = step.get("uses")
    return [str(each) for each in uses] if isinstance(uses, list) else []


def contradictions(old: Record, new: Record, changed: set[str]) -> Iterator[str]:
    """Their names. What agrees with the `new` record, operands and all, needs no test."""
    steps, again = steps_of(old), steps_of(new)
    results = {
        name: each.get("value") for name, each in old["results"].items() if isinstance(each, dict)
    }
    if old.get("fingerprint") != new["fingerprint"]:
        yield "fingerprint"
    yield from (name for name in old["results"] if name not in steps)
    for name, step in steps.items():
        if not changed.isdisjoint((name, *uses_of(step))) and not (
            _follows(name, step, results) and _is_as_given(name, step, again.get(name), changed)
        ):
            yield name
    verified = {name: each for name, each in steps.items() if each.get("kind") == "verification"}
    verdict = "pass" if all(each.get("passes") for each in verified.values()) else "fail"
    if old.get("verdict") != (verdict if verified else "none"):
        yield "verdict"
    governing = verified.get(f"{old.get('governing')}.verification", {})
    if bool(governing) != bool(verified) or old.get("utilisation") != governing.get("value"):
        yield "utilisation"


def _is_as_given(name: str, step: Record, again: Record | None, changed: set[str]) -> bool:
    """What the case itself gives is the same in every version."""
    if again is None or name not in changed:
        return True
    is_given = again["kind"] == "override" or again.get("origin") == "given"
    return not is_given and (again["kind"] == "input" or step.get("origin") != "given")


def _follows(name: str, step: Record, results: Record) -> bool:
    kind, value = step.get("kind"), step.get("value")
    if kind != "condition" and name in results and results[name] != value:
        return False
    try:
        if kind == "verification":
            share = float(results[uses_of(step)[0]]) / float(step["limit"])
            is_borderline = math.isclose(share, 1, rel_tol=_ROUNDING)
            return value == share and (is_borderline or step["passes"] == (share < 1))
        # An author's own line may hold any unit, and enters no verdict.
        if kind == "equation" and not name.startswith("own."):
            operands = {each: float(results[each]) for each in uses_of(step)}
            return _gives(step["formula"], operands, float(step["value"]))
    # The file may hold anything.
    except (ArithmeticError, LookupError, RecursionError, SyntaxError, TypeError, ValueError):
        return False
    return True


def _gives(formula: str, operands: dict[str, float], value: float) -> bool:
    # A step's name may hold dots, or be a word of Python's.
    names = _NAME.findall(formula)
    places = iter(range(len(names)))
    tree = ast.parse(_NAME.sub(lambda _: f"x{next(places)}", formula), mode="eval").body
    known = _CONSTANTS | operands
    values = {f"x{place}": known[name] for place, name in enumerate(names)}
    found = _evaluate(tree, values)
    if math.isclose(found, value, rel_tol=_ROUNDING, abs_tol=1e-12):
        return True
    # Where terms cancel, rounding is as large as the effect of the operands' last digits.
    nudged = (values | {key: each * (1 + _ROUNDING)} for key, each in values.items())
    return abs(found - value) <= sum(abs(_evaluate(tree, each) - found) for each in nudged)


def _evaluate(node: ast.expr, values: Mapping[str, float]) -> float:
    """In floats and without `eval`, as the formula comes from a file."""
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.Name(id=name):
            return values[name]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_evaluate(operand, values)
        case ast.BinOp(left, sign, right):
            return _OPERATORS[type(sign)](_evaluate(left, values), _evaluate(right, values))
        case ast.Call(ast.Name(id=function), arguments, []):
            return FLOATS[function](*(_evaluate(each, values) for each in arguments))
    raise SyntaxError("not a formula")
