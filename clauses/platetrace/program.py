"""Everything that platetrace declares, for the engine to run."""

from pathlib import Path

from calctrace.base.errors import CATALOGUES
from calctrace.equations.source import tested_statements
from calctrace.sheets import Program
from platetrace.checks import all_checks
from platetrace.corrections import CORRECTIONS
from platetrace.discovery import modules_of

VERSION = "0.3.0"
CATALOGUES.append(Path(__file__).with_name("german.txt"))
_CHECKS = all_checks()
# An equation that no check reaches must still be shown, and tested.
modules_of("platetrace.codes")
modules_of("platetrace.procedures")
PROGRAM = Program(
    "platetrace",
    VERSION,
    _CHECKS,
    tested_statements(),
    corrections=CORRECTIONS,
)
