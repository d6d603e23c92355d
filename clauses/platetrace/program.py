"""Everything that platetrace declares, for the engine to run."""

from calctrace.check import Program
from platetrace.checks import CHECKS
from platetrace.corrections import CORRECTIONS
from platetrace.standards import SOURCES

VERSION = "0.2.0"
PROGRAM = Program(
    "platetrace",
    VERSION,
    CHECKS,
    tuple(each for source in SOURCES for each in source.statements),
    corrections=CORRECTIONS,
)
