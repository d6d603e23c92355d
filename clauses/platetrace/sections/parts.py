"""A section's area, centroid and second moment, from a table of its parts."""

from collections.abc import Iterator
from contextlib import contextmanager

from calctrace.base import ANY, FIRST_MOMENT, SECOND_MOMENT, Symbol, Text
from calctrace.sheets import Rows, Sheet, table
from platetrace.sections.symbols import SECTION

GEOMETRY = SECTION.with_symbols(
    Symbol("S", FIRST_MOMENT, "First moment about $z$ = 0", "Statisches Moment um $z$ = 0", ANY),
    Symbol(
        "J", SECOND_MOMENT, "Second moment about $z$ = 0", "Flächenträgheitsmoment um $z$ = 0", ANY
    ),
)

_S = GEOMETRY.equation("", "S = A*z")
_J = GEOMETRY.equation("", "J = I_0 + A*z**2")
_J_OF_POINT = GEOMETRY.equation("", "J = A*z**2")
_TOTALS = {name: GEOMETRY.equation("", f"{name} = sum({name}[i])") for name in "ASJ"}
_CENTROID = GEOMETRY.equation("", "z = S/A")
_I = GEOMETRY.equation("", "I = J - A*z**2")

_PART = Text("Part", "Teil")


@contextmanager
def section(sheet: Sheet, title: Text) -> Iterator[Rows]:
    """Each row needs A and z, and may have I_0. Leaves A, z and I on `sheet`."""
    with table(sheet, title, _PART, "w", "y_m", "A_lost", "A", "z", "I_0", "S", "J") as rows:
        yield rows
        for row in rows.scopes:
            row.derive(_S, _J if row.has_own("I_0") else _J_OF_POINT)
        for column, total in _TOTALS.items():
            rows.total(column, total)
    sheet.derive(_CENTROID, _I)


def add_whole(rows: Rows, sheet: Sheet, earlier: Sheet) -> None:
    """A section that was summed up before, as one part."""
    name = earlier.prefix.rstrip(".").rpartition(".")[2]
    index = earlier.index.rpartition(",")[2]
    rows.add(sheet.scope(name, index, I_0=earlier.step("I"), **earlier.of("A", "z")))
