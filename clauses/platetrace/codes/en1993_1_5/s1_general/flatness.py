"""1.1: when a curved panel counts as flat."""

from calctrace.base import LENGTH, Symbol, Text
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(Symbol("r", LENGTH, "Radius of curvature", "Krümmungsradius"))

# The standard writes a for the panel's width here, and b everywhere else.
IS_FLAT = EN.condition(
    "1.1(2), Note 4",
    "is_flat",
    "r >= b**2/t",
    Text("The panel counts as flat", "Das Blechfeld gilt als eben"),
    number="1.1",
)


def require_flat(sheet: Sheet) -> None:
    sheet.require(IS_FLAT, "A panel this curved is outside the standard; see EN 1993-1-6.")
