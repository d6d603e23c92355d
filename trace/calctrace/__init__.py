"""calctrace: equations written once, and sheets that show every step. It knows nothing of steel."""

from calctrace.base.errors import InputError
from calctrace.base.symbols import ANY, Range, Symbol
from calctrace.base.text import Text
from calctrace.base.units import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS
from calctrace.equations.equation import Statement
from calctrace.equations.source import Source
from calctrace.exports import statements
from calctrace.exports.report import Report
from calctrace.inputs.typed import quantity, unit
from calctrace.sheets.sheet import Sheet

__all__ = [
    "ANY",
    "AREA",
    "FORCE",
    "LENGTH",
    "MOMENT",
    "NUMBER",
    "STRESS",
    "InputError",
    "Range",
    "Report",
    "Sheet",
    "Source",
    "Symbol",
    "Text",
    "quantity",
    "unit",
]

Statement.as_html = statements.as_html
