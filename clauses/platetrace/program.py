"""Everything that platetrace declares, for the engine to run."""

from calctrace.equations.source import tested_statements
from calctrace.sheets.check import Program
from platetrace.checks import CHECKS
from platetrace.corrections import CORRECTIONS

VERSION = "0.2.0"
PROGRAM = Program(
    "platetrace",
    VERSION,
    CHECKS,
    tested_statements(),
    corrections=CORRECTIONS,
)
