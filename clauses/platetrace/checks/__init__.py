"""What a case file can ask for: declared inputs and a chain of clauses."""

from platetrace.checks import compare
from platetrace.checks.eurocode import (
    corrugated_web,
    critical_stress,
    fe_assessment,
    girder,
    load_introduction,
    nonlinear_panel,
    patch_load,
    plate,
    reduced_stress,
    shear,
    shear_lag,
    stiffened_panel,
    stiffener,
)
from platetrace.checks.limits.attach import with_limits
from platetrace.checks.loads import with_conventions
from platetrace.checks.measured import (
    measured_stiffener,
    measured_survey,
    measured_transverse_stiffener,
)
from platetrace.checks.tgl import (
    tgl_beam,
    tgl_beam_column,
    tgl_bracing,
    tgl_built_up,
    tgl_column,
    tgl_plate,
    tgl_shell,
    tgl_stiffened_panel,
)

_DECLARED = (
    shear_lag.CHECK,
    load_introduction.CHECK,
    plate.CHECK,
    stiffened_panel.CHECK,
    shear.CHECK,
    patch_load.CHECK,
    girder.CHECK,
    stiffener.CHECK,
    reduced_stress.CHECK,
    corrugated_web.CHECK,
    fe_assessment.CHECK,
    critical_stress.CHECK,
    measured_survey.CHECK,
    measured_stiffener.CHECK,
    measured_transverse_stiffener.CHECK,
    nonlinear_panel.CHECK,
    tgl_plate.CHECK,
    tgl_stiffened_panel.CHECK,
    tgl_column.CHECK,
    tgl_built_up.CHECK,
    tgl_beam_column.CHECK,
    tgl_beam.CHECK,
    tgl_bracing.CHECK,
    tgl_shell.CHECK,
    compare.CHECK,
)
CHECKS = tuple(with_conventions(with_limits(each)) for each in _DECLARED)
