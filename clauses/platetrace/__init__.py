"""Plate buckling as calculation sheets that can be followed line by line.

>>> sheet = platetrace.plate(b="1.5 m", t="10 mm", f_y="355 MPa")
>>> sheet["b_eff"]
>>> sheet.save("plate.pdf")
"""

from calctrace import InputError, Report
from calctrace.api.authoring import Authoring
from calctrace.api.functions import as_function, function_name
from calctrace.api.questions import Questions
from calctrace.base import OutsideFileWarning
from calctrace.sheets.external import solver_settings
from platetrace.program import PROGRAM
from platetrace.program import VERSION as __version__

__all__ = [
    "InputError",
    "OutsideFileWarning",
    "Report",
    "__version__",
    "batch",
    "define_check",
    "diff",
    "equation",
    "equations",
    "expand",
    "live",
    "run",
    "sensitivity",
    "solve",
    "solver_settings",
    "sweep",
    "verify",
    "why",
    "with_own",
    "worksheet",
]

_AUTHORING = Authoring(PROGRAM)
define_check = _AUTHORING.define_check
equation = _AUTHORING.equation
equations = _AUTHORING.equations
worksheet = _AUTHORING.worksheet

_QUESTIONS = Questions(PROGRAM)
run = _QUESTIONS.run
expand = _QUESTIONS.expand
live = _QUESTIONS.live
with_own = _QUESTIONS.with_own
batch = _QUESTIONS.batch
diff = _QUESTIONS.diff
sensitivity = _QUESTIONS.sensitivity
solve = _QUESTIONS.solve
sweep = _QUESTIONS.sweep
verify = _QUESTIONS.verify
why = _QUESTIONS.why

# Type checkers read __init__.pyi instead, which tools/rebuild.py writes from this module.
_FUNCTIONS = {function_name(check): as_function(check, PROGRAM) for check in PROGRAM.checks}
globals().update(_FUNCTIONS)
__all__ = sorted([*__all__, *_FUNCTIONS])
