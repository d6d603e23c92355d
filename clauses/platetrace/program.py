"""Everything that platetrace declares, for the engine to run."""

from calctrace.check import Program
from calctrace.source import tested_statements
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
