"""Evenly spaced points along a length, as the rows of a table."""

from collections.abc import Iterator

from calctrace.base import LENGTH, NOT_NEGATIVE, Symbol, Text
from calctrace.sheets import Rows, Sheet, Value
from platetrace.sections.symbols import SECTION

GEOMETRY = SECTION.with_symbols(
    Symbol("x", LENGTH, "Position of the point", "Lage des Punktes", NOT_NEGATIVE),
    Symbol("l", LENGTH, "Length", "Länge"),
    Symbol(
        "x_before", LENGTH, "Position of the point before", "Lage des vorigen Punktes", NOT_NEGATIVE
    ),
)

START = GEOMETRY.equation("", "x = 0")
NEXT = GEOMETRY.equation("", "x = x_before + l/5")
POINT_ROW = Text("Point", "Punkt")


def stations(sheet: Sheet, rows: Rows, length: Value, position: Symbol) -> Iterator[Sheet]:
    """Six scopes, from `point_0` at the start to `point_5` at the end, each with its position."""
    point = rows.add(sheet.scope("point_0", "P0"))
    place = point.derive(START, named=position)
    yield point
    for number in range(1, 6):
        point = rows.add(sheet.scope(f"point_{number}", f"P{number}"))
        place = point.derive(NEXT, named=position, x_before=place, l=length)
        yield point
