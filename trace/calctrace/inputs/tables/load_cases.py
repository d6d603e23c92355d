"""The cells of a load table as inputs of a case."""

import re
import unicodedata
from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from calctrace.base.errors import InputError, quoted
from calctrace.base.text import Language
from calctrace.inputs import delimited
from calctrace.inputs.tables.load_table import Entry, LoadTable
from calctrace.inputs.tables.table_columns import OWN_UNIT, Fields, Reading, as_word
from calctrace.inputs.tables.table_layout import is_zero
from calctrace.inputs.typed import LARGEST, SMALLEST, read_value, unit_size
from calctrace.inputs.workbook import Numeric
from calctrace.sheets.check import Number
from calctrace.sheets.whole import Datum

# Of moderate size, and with decimals that cannot be taken for grouped digits.
_PLAIN = re.compile(r"-?\d{1,7}(?:\.(?:\d\d?|\d{4,6}))?", re.ASCII)
# By the decimal mark that a table is known to have. Such a cell has one reading.
_BARE = {
    mark: re.compile(rf"-?\d{{1,17}}{decimals}(?:[eE][-+]?\d\d?)?", re.ASCII)
    for mark, decimals in ((".", r"(?:\.\d{1,20})?"), (",", r"(?:,\d{1,20})?"), (None, ""))
}


class LoadCase(NamedTuple):
    """`numbers` are in N and mm, and `typed` as a case file would have all its inputs."""

    numbers: dict[str, float]
    typed: dict[str, object]
    cells: list[Datum]
    empty: list[str]
    in_pond: list[str]
    faults: list[str]


class Cells:
    def __init__(self, fields: Fields, language: Language, table: LoadTable) -> None:
        self._fields, self._language, self._width = fields, language, len(table.columns)
        numeric = {
            each: field
            for each in table.readings
            if isinstance(field := fields[each.input], Number)
        }
        cells = (
            cell
            for row, _, _ in table.entries[:2000]
            for each in numeric
            if each.place < len(row.cells)
            and not isinstance(cell := row.cells[each.place], Numeric)
        )
        # A column with a unit holds no labels, whose marks would mean nothing.
        beside = (
            cell
            for row, _, _ in table.entries[:2000]
            for given, cell in zip(table.columns, row.cells, strict=False)
            if given.unit and not isinstance(cell, Numeric)
        )
        self._mark = (
            delimited.decimal_mark(cells) or table.usual_mark or delimited.decimal_mark(beside)
        )
        sizes = {
            each: unit_size(each.unit, field.symbol.unit)
            for each, field in numeric.items()
            if each.unit
        }
        self._sizes = {
            each: Decimal(repr(size))
            for each, (size, in_pond) in sizes.items()
            if not in_pond and self._mark != ","
        }

    def quick_reader(self, reading: Reading) -> Callable[[str], float | None]:
        """From a bare number under its unit to what `read` makes of it. None for any other cell."""
        field = self._fields[reading.input]
        if not (isinstance(field, Number) and reading.unit):
            return lambda _: None
        size = unit_size(reading.unit, field.symbol.unit)[0]
        factor = Decimal(repr(-size if reading.is_reversed else size))
        allowed, as_text, as_number = field.symbol.range, _BARE[self._mark], _BARE["."]

        def quickly(cell: str) -> float | None:
            if not (as_number if type(cell) is Numeric else as_text).fullmatch(cell):
                return None
            value = float(Decimal(cell.replace(",", ".")) * factor) + 0.0
            is_sized = not value or SMALLEST <= abs(value) <= LARGEST
            return value if is_sized and value in allowed else None

        return quickly

    def read(self, entry: Entry) -> LoadCase:
        width = self._width
        cells = [*entry.row.cells, *[""] * (width - len(entry.row.cells))]
        shown = [float(each) if type(each) is Numeric else each for each in cells[:width]]
        found = LoadCase({}, {}, list[Datum](shown), [], [], [])
        if any(cells[width:]):
            found.faults.append(
                "more cells than the header has. With decimal commas, separate by semicolons."
            )
        for reading in entry.readings:
            field, cell = self._fields[reading.input], cells[reading.place]
            if not cell:
                found.empty.append(reading.input)
            elif isinstance(field, Number):
                self._number(reading, field, cell, found)
            else:
                found.typed[reading.input] = as_word(cell, field)
        if not (found.typed or found.faults):
            found.faults.append("every input cell is empty, so this is no load case.")
        return found

    def _number(self, reading: Reading, field: Number, cell: str, found: LoadCase) -> None:
        name, place, unit, is_reversed, _ = reading
        signed, exact = _reversed(cell) if is_reversed else cell, self._sizes.get(reading)
        # Most cells are a plain number under its unit, and need none of the rest.
        if (
            exact
            and _PLAIN.fullmatch(cell)
            and (value := float(Decimal(signed) * exact) + 0.0) in field.symbol.range
        ):
            found.numbers[name], found.typed[name] = value, f"{signed} {unit}"
            found.cells[place] = float(cell) + 0.0
            return
        has_own_unit = bool(OWN_UNIT.search(cell))
        try:
            digits = delimited.with_mark(signed, "." if type(cell) is Numeric else self._mark)
            typed = digits if has_own_unit or not unit else f"{digits} {unit}"
            value, in_pond = read_value(typed, field.symbol, self._language)
        except InputError as error:
            found.faults.append(f"{name} = {quoted(cell)}{', reversed' * is_reversed}: {error}")
            return
        found.numbers[name], found.typed[name] = value, typed
        if in_pond:
            found.in_pond.append(name)
        if not has_own_unit and (unit or not field.symbol.unit.printed):
            size = unit_size(unit, field.symbol.unit)[0] if unit else 1.0
            found.cells[place] = float(f"{(-value if is_reversed else value) / size:.15g}") + 0.0


def _reversed(cell: str) -> str:
    """In its digits, so that the sheet shows it as it is meant. What is no number stays none."""
    visible = "".join(char for char in cell if unicodedata.category(char) != "Cf").strip()
    if visible.startswith(("-", "−", "–")):
        return "+" * visible[1:].lstrip().startswith(("-", "−", "–", "+")) + visible[1:]
    return visible if is_zero(visible) else f"-{visible.removeprefix('+')}"
