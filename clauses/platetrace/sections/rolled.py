"""A rolled section that a case names, with its dimensions on the sheet."""

from functools import cache

from calctrace.base import AREA, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.equations.source import Source
from calctrace.sheets import Catalogue, Sheet
from platetrace.sections import rolled_table
from platetrace.sections.rolled_table import Figures
from platetrace.sections.symbols import SECTION
from platetrace.standards import GEOMETRY

ROLLED = GEOMETRY.with_symbols(
    *SECTION.of("h r_root"),
    Symbol("A", AREA, "Area with the root fillets", "Fläche mit den Ausrundungen"),
)

H_W = ROLLED.equation("", "h_w = h - 2*t_f")
GROSS_AREA = ROLLED.equation("", "A = 2*b_f*t_f + h_w*t_w + (4 - pi)*r_root**2")

_HINT = Text(
    'a rolled IPE, HEA, HEB, HEM, UB or UC, such as "IPE 600" or "UB 457x191x67"',
    'ein Walzprofil IPE, HEA, HEB, HEM, UB oder UC, etwa "IPE 600" oder "UB 457x191x67"',
)


def catalogue(*gives: str) -> Catalogue:
    return Catalogue(_HINT, rolled_table.find, gives)


def is_name(section: object) -> bool:
    """For an option that has been read. It leaves the table unopened."""
    return str(section).partition(" ")[0] in rolled_table.SERIES


def is_rolled(sheet: Sheet) -> bool:
    return sheet.has("section") and is_name(sheet.option("section"))


def lookup(name: str) -> Figures:
    return rolled_table.table()[rolled_table.find(name)]


def dimensions(sheet: Sheet) -> Sheet:
    """The scope `rolled`, with h, b_f, t_w, t_f, r_root and h_w."""
    own = sheet.scope("rolled", "")
    own.derive(*_row(str(sheet.option("section"))), H_W)
    return own


@cache
def _row(name: str) -> tuple[Equation, ...]:
    """A source of its own, since a row is data and not among the program's equations."""
    row = Source(name, ROLLED.symbols)
    figures = lookup(name)._asdict()
    return tuple(row.equation("Table", f"{key} = {value:g}*mm") for key, value in figures.items())
