"""What everything else rests on: errors, words, units and symbols.

A clause imports all of it from here.
"""

from calctrace.base.citation import Citation
from calctrace.base.errors import InputError, OutsideFileWarning, SheetError, translated
from calctrace.base.symbols import ANY, NOT_NEGATIVE, REDUCTION, Range, Symbol
from calctrace.base.text import Language, Text, decimal_mark, joined, verbatim
from calctrace.base.units import (
    AREA,
    DISTANCE,
    FIRST_MOMENT,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MODULUS,
    MOMENT,
    NUMBER,
    SECOND_MOMENT,
    STRESS,
    WARPING,
)

__all__ = [
    "ANY",
    "AREA",
    "DISTANCE",
    "FIRST_MOMENT",
    "FORCE",
    "LENGTH",
    "LINE_LOAD",
    "MODULUS",
    "MOMENT",
    "NOT_NEGATIVE",
    "NUMBER",
    "REDUCTION",
    "SECOND_MOMENT",
    "STRESS",
    "WARPING",
    "Citation",
    "InputError",
    "Language",
    "OutsideFileWarning",
    "Range",
    "SheetError",
    "Symbol",
    "Text",
    "decimal_mark",
    "joined",
    "translated",
    "verbatim",
]
