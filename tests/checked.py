"""Which statements of the standards the reference cases hold a value for."""

from functools import cache

import platetrace
import reference
from calctrace.equations.equation import Statement
from calctrace.sheets.steps import Decision, Derived
from platetrace.procedures.nonlinear import (
    initial_shapes,
    limit_state,
    linear_buckling,
    model,
    stage_1,
    stress_free,
)

CASES = reference.all_cases()


@cache
def sheet_of(place):
    return platetrace.run(CASES[place].case)


def identity(statement):
    """The same for an equation and its copies that are written out for some number of parts."""
    when = getattr(statement, "when", None)
    return str(statement.citation), statement.written, when and when.written


@cache
def checked():
    """From a statement's identity to the cases with an expected value for it."""
    found = {}
    for place, case in enumerate(CASES):
        for step in sheet_of(place)._finished.ledger.steps:
            if step.name not in case.expected:
                continue
            if isinstance(step, Decision):
                found.setdefault(identity(step.condition), []).append(case)
            elif isinstance(step, Derived) and not step.overridden:
                found.setdefault(identity(step.equation), []).append(case)
    return found


def of_the_shell_model():
    """Their operands come from CalculiX, so test_nonlinear.py checks them by themselves."""
    modules = initial_shapes, limit_state, linear_buckling, model, stage_1, stress_free
    values = [each for module in modules for name, each in vars(module).items() if name.isupper()]
    values += [one for each in values if isinstance(each, dict) for one in each.values()]
    return {each for each in values if isinstance(each, Statement)}
