"""The analyses of a panel, in their order."""

from calctrace.base import InputError
from calctrace.sheets import Sheet
from platetrace.numerics.calculix.model import SolverError
from platetrace.procedures.nonlinear import limit_state, linear_buckling, model
from platetrace.procedures.nonlinear.initial_shapes import Shapes
from platetrace.sections.stiffeners import Stiffener


def analyse(sheet: Sheet, stiffeners: list[Stiffener]) -> limit_state.Outcome:
    try:
        built = model.build(sheet, stiffeners)
        buckling = linear_buckling.analyse(sheet, stiffeners, built)
        return limit_state.analyse(sheet, built, Shapes(sheet, stiffeners, built, buckling))
    except SolverError as reason:
        raise InputError(f"nonlinear-panel: {reason}") from None
