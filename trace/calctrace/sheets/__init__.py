"""The sheet that a calculation writes on, and what a check declares.

A clause imports all of it from here.
"""

from calctrace.sheets.check import (
    Annex,
    Catalogue,
    Check,
    Choice,
    Convention,
    Default,
    Field,
    Number,
    Parts,
    Points,
    Program,
    Words,
    switch,
)
from calctrace.sheets.duties import Duty
from calctrace.sheets.plausible import Conflict, Entries, Limit, Load, Ratio, StandsIn, Usual, usual
from calctrace.sheets.rulebook import Rulebook, point
from calctrace.sheets.sheet import NEAR, NO, YES, Sheet
from calctrace.sheets.steps import (
    Cell,
    Decision,
    Derived,
    Entry,
    Found,
    Given,
    Listing,
    Origin,
    Remark,
    Result,
    Value,
    Verification,
    distinct,
)
from calctrace.sheets.tables import Rows, iterate, summarise, table

__all__ = [
    "NEAR",
    "NO",
    "YES",
    "Annex",
    "Catalogue",
    "Cell",
    "Check",
    "Choice",
    "Conflict",
    "Convention",
    "Decision",
    "Default",
    "Derived",
    "Duty",
    "Entries",
    "Entry",
    "Field",
    "Found",
    "Given",
    "Limit",
    "Listing",
    "Load",
    "Number",
    "Origin",
    "Parts",
    "Points",
    "Program",
    "Ratio",
    "Remark",
    "Result",
    "Rows",
    "Rulebook",
    "Sheet",
    "StandsIn",
    "Usual",
    "Value",
    "Verification",
    "Words",
    "distinct",
    "iterate",
    "point",
    "summarise",
    "switch",
    "table",
    "usual",
]
