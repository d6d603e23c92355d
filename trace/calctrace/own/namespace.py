"""The values that own lines take from the user's Python, in the form that a case holds."""

import ast
import inspect
import math
import numbers
from collections.abc import Mapping
from typing import Any

import numpy
import pint

from calctrace.base.errors import InputError, printable
from calctrace.base.units import CONSTANT_UNITS
from calctrace.equations.parsing import MODULES, function_named
from calctrace.inputs.foreign import as_ours, is_quantity
from calctrace.inputs.own_script import (
    Script,
    every,
    names_assigned,
    names_needed,
    names_used,
    trees_of,
)
from calctrace.inputs.own_units import AS_UNIT, UNIT_MODULES, UNITS, unit_from
from calctrace.own.amounts import places
from calctrace.sheets.ledger import Ledger

_LIBRARIES = "math", "builtins", "numpy", "sympy"


def check_meanings(script: Script, values: Mapping[str, Any]) -> None:
    """A name that we read in the usual way must mean the same to Python."""
    fixed = CONSTANT_UNITS.keys() & names_used(script.lines)
    for name in sorted((script.borrowed | fixed) & values.keys()):
        value = values[name]
        if name == "pi":
            is_usual = str(value) in (str(math.pi), "pi")
        elif name in CONSTANT_UNITS:
            is_usual = _is_unit(name, value)
        elif name in MODULES:
            is_usual = inspect.ismodule(value) and value.__name__ in MODULES
        else:
            home = str(getattr(value, "__module__", None) or type(value).__module__)
            meant = function_named(str(getattr(value, "__name__", "")).lower())
            is_usual = home.partition(".")[0] in _LIBRARIES and meant == function_named(name)
        if not is_usual:
            raise InputError(
                f"{name} has a meaning of your own here, which the sheet would not follow."
            )


def values_for(script: Script, values: Mapping[str, Any], sheet: Ledger) -> dict[str, object]:
    assigned, found = names_assigned(script.lines), dict[str, object]()
    trees = (tree for line in every(script.lines) for tree in trees_of(line))
    alone = {name for tree in trees for name, before in places(tree) if before is None}
    for name in names_needed(script.lines):
        owner, _, last = name.rpartition(".")
        if name in values:
            value = values[name]
        elif not owner or (root := name.partition(".")[0]) not in values or root in assigned:
            continue
        else:
            value = _followed(script.paths[name], values, name)
        if not _is_unit(last, value):
            found[name] = _linked(name, value, sheet) or _plain(value)
        elif (
            owner not in ("", *UNIT_MODULES)
            or name == "psi"
            or (name in ("N", "m") and name in alone)
            or name in assigned
            or not sheet.values.keys().isdisjoint((name, f"own.{name}"))
        ):
            # Otherwise it is read as the unit anyway.
            found[name] = AS_UNIT
    return found


def _followed(path: ast.expr, values: Mapping[str, Any], name: str) -> Any:
    if isinstance(path, ast.Name):
        return values[path.id]
    assert isinstance(path, ast.Attribute | ast.Subscript)
    owner = _followed(path.value, values, name)
    if isinstance(path, ast.Attribute) and is_quantity(owner):
        raise InputError(
            f"{printable(name)}: a bare number hides its unit. Divide by the one that you mean, "
            "as in t/(1*mm)."
        )
    try:
        if isinstance(path, ast.Subscript):
            return owner[ast.literal_eval(path.slice)]
        return owner[path.attr] if isinstance(owner, Mapping) else getattr(owner, path.attr)
    except (AttributeError, LookupError, TypeError) as error:
        raise InputError(f"{printable(name)} has no value: {printable(str(error), 200)}") from None


def _is_unit(name: str, value: object) -> bool:
    if name == "deg" and isinstance(value, float):
        return math.isclose(value, math.pi / 180)
    if name not in UNITS or not is_quantity(value):
        return False
    try:
        one = unit_from(UNITS[name])
        return math.isclose(as_ours(value).m_as(one.base), one.factor, rel_tol=1e-9)
    except (InputError, pint.PintError):
        return False


def _linked(name: str, value: Any, sheet: Ledger) -> str | None:
    """The name of the result that this value is, so that it follows a changed input."""
    taken = vars(value).get("step") if isinstance(value, pint.Quantity) else None
    if (step := sheet.values.get(taken or "")) and value == step.symbol.unit.quantity(step.value):
        return taken
    # An earlier cell has left it both in Python and on the sheet.
    if (step := sheet.values.get(f"own.{name}")) and _is_amount(value):
        try:
            base = step.symbol.unit.base
            number = as_ours(value).m_as(base) if is_quantity(value) else float(value)
            is_alike = is_quantity(value) or base in ("", "rad")
        except (InputError, pint.PintError):
            return None
        return step.name if is_alike and math.isclose(number, step.value) else None
    return None


def _is_amount(value: object) -> bool:
    return is_quantity(value) or isinstance(value, numbers.Real | numpy.bool_)


def _plain(value: Any) -> object:
    """sympy's and numpy's numbers as Python's."""
    is_foreign = isinstance(value, numbers.Real | numpy.bool_) and not isinstance(value, int)
    return float(value) if is_foreign else value
