"""Plate buckling as calculation sheets that can be followed line by line.

>>> sheet = platetrace.plate(b="1.5 m", t="10 mm", f_y="355 MPa")
>>> sheet["b_eff"]
>>> sheet.save("plate.pdf")
"""

from collections.abc import Callable

from calctrace import InputError, Report
from calctrace.authoring import Authoring
from calctrace.errors import OutsideFileWarning
from calctrace.external import solver_settings
from calctrace.functions import as_function
from calctrace.questions import Questions
from platetrace.program import PROGRAM
from platetrace.program import VERSION as __version__

__all__ = [
    "InputError",
    "OutsideFileWarning",
    "Report",
    "__version__",
    "batch",
    "compare",
    "corrugated_web",
    "critical_stress",
    "define_check",
    "diff",
    "equation",
    "equations",
    "expand",
    "fe_assessment",
    "girder",
    "live",
    "load_introduction",
    "measured_stiffener",
    "measured_survey",
    "measured_transverse_stiffener",
    "nonlinear_panel",
    "patch_load",
    "plate",
    "reduced_stress",
    "run",
    "sensitivity",
    "shear",
    "shear_lag",
    "solve",
    "solver_settings",
    "stiffened_panel",
    "stiffener",
    "sweep",
    "tgl_beam",
    "tgl_beam_column",
    "tgl_bracing",
    "tgl_built_up",
    "tgl_column",
    "tgl_plate",
    "tgl_shell",
    "tgl_stiffened_panel",
    "verify",
    "why",
    "with_own",
    "worksheet",
]


def _function(name: str) -> Callable[..., Report]:
    return as_function(next(check for check in PROGRAM.checks if check.name == name), PROGRAM)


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

shear_lag = _function("shear-lag")
load_introduction = _function("load-introduction")
plate = _function("plate")
stiffened_panel = _function("stiffened-panel")
shear = _function("shear")
patch_load = _function("patch-load")
girder = _function("girder")
stiffener = _function("stiffener")
reduced_stress = _function("reduced-stress")
corrugated_web = _function("corrugated-web")
fe_assessment = _function("fe-assessment")
critical_stress = _function("critical-stress")
measured_survey = _function("measured-survey")
measured_stiffener = _function("measured-stiffener")
measured_transverse_stiffener = _function("measured-transverse-stiffener")
nonlinear_panel = _function("nonlinear-panel")
tgl_plate = _function("tgl-plate")
tgl_stiffened_panel = _function("tgl-stiffened-panel")
tgl_column = _function("tgl-column")
tgl_built_up = _function("tgl-built-up")
tgl_beam_column = _function("tgl-beam-column")
tgl_beam = _function("tgl-beam")
tgl_bracing = _function("tgl-bracing")
tgl_shell = _function("tgl-shell")
compare = _function("compare")
