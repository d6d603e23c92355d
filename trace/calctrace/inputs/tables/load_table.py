"""A table of load cases, as people save it. Each load in it is used, or stops the run."""

import numbers
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from math import prod
from pathlib import Path
from typing import NamedTuple

import pint

from calctrace.base.errors import InputError, printable
from calctrace.inputs import delimited, workbook
from calctrace.inputs.delimited import Row
from calctrace.inputs.load_names import Column, looks_like_load
from calctrace.inputs.provenance import real
from calctrace.inputs.tables import table_layout
from calctrace.inputs.tables.table_columns import (
    LABEL,
    Matching,
    Reading,
    holds_loads,
    name_of,
)
from calctrace.inputs.tables.table_layout import Block
from calctrace.inputs.tables.table_terms import Terms
from calctrace.inputs.workbook import Worksheet

TableSource = str | os.PathLike[str] | Iterable[Mapping[str, object]]


class Limits(NamedTuple):
    """A text with more `lines` is refused before it is split. A row may have several."""

    size: int
    rows: int
    lines: int


OF_BATCH = Limits(50_000_000, 200_000, 400_000)


class Entry(NamedTuple):
    """One load case. A row gives several where an input has several columns."""

    row: Row
    readings: tuple[Reading, ...]
    worksheet: str


@dataclass(frozen=True)
class LoadTable:
    """Where the numbers do not show their decimal mark, it is `usual_mark`, if there is one.

    `label` and the next three are places of columns. `ignored_loads` are among the `ignored`.
    """

    file: Path | None
    columns: list[Column]
    readings: list[Reading]
    entries: list[Entry]
    usual_mark: str | None
    label: int | None
    carried: list[int]
    ignored: list[int]
    ignored_loads: list[int]
    unread_worksheets: list[str]


def read_table(source: TableSource, matching: Matching, limits: Limits = OF_BATCH) -> LoadTable:
    file = Path(source) if isinstance(source, str | os.PathLike) else None
    name = printable(os.fspath(file), 200) if file else "The table"
    sheets, mark = worksheets(source, matching, name, limits)
    blocks, unread = _blocks(sheets, matching, name)
    first = next(iter(blocks.values()))
    whole = first._replace(rows=[row for block in blocks.values() for row in block.rows])
    if stray := matching.ignores_in_vain(whole.columns, sheets):
        said = matching.terms.ignoring(stray[:1])
        raise InputError(f"{name}: {said}: no column or worksheet has that name.")
    try:
        readings = matching.readings(whole)
    except InputError as error:
        raise InputError(*(f"{name}: {each}" for each in error.faults)) from None
    inputs = [each for each in readings if each.input in matching.fields]
    if not inputs:
        raise _no_header(sheets, name, matching.terms)
    ways = by_input(inputs).values()
    if not 0 < (count := len(whole.rows) * prod(map(len, ways))) <= limits.rows:
        raise InputError(f"{name}: {count} rows under the header. Give from 1 to {limits.rows}.")
    choices = list(product(*ways))
    entries = [
        Entry(row, choice, title if len(blocks) > 1 else "")
        for title, block in blocks.items()
        for row in block.rows
        for choice in choices
    ]
    columns = list(whole.columns)
    for each in inputs:
        if each.unit and not (given := columns[each.place]).unit:
            columns[each.place] = Column(f"{given.header} [{each.unit}]", given.name, each.unit)
    others = [n for n in range(len(columns)) if all(each.place != n for each in readings)]
    ignored = sorted(matching.ignored(whole.columns).intersection(others))
    named = (n for n in others if columns[n].name.lower() == LABEL and n not in ignored)
    label = next((each.place for each in readings if each.input == LABEL), next(named, None))
    carried = [n for n in others if n != label and n not in ignored]
    loads = [n for n in ignored if holds_loads(whole, n, whole.columns[n])]
    return LoadTable(
        file and real(file), columns, inputs, entries, mark, label, carried, ignored, loads, unread
    )


def by_input(readings: list[Reading]) -> dict[str, list[Reading]]:
    keys = dict.fromkeys(each.input for each in readings)
    return {key: [each for each in readings if each.input == key] for key in keys}


def worksheets(
    source: TableSource, matching: Matching, name: str, limits: Limits
) -> tuple[list[Worksheet], str | None]:
    if not isinstance(source, str | os.PathLike):
        return [Worksheet("", _of_mappings(source))], "."
    ending = Path(source).suffix.lower()
    if ending in (".xls", ".ods"):
        raise InputError(f"{name}: save it as xlsx or CSV.")
    if ending in (".xlsx", ".xlsm"):
        return workbook.read_sheets(source, limits.size), None
    lines = delimited.read_lines(source, limits.size)
    if (count := sum(map(bool, lines))) > limits.lines:
        raise InputError(f"{name}: {count} lines are more than the limit of {limits.rows} rows.")
    top = [each for each in lines if each][: table_layout.TITLE_LINES]

    def fit(delimiter: str) -> tuple[float, int]:
        return table_layout.score(delimited.split(top, delimiter, name, True), matching.weight)

    # With one column they all fit, and a tab leaves its decimal commas alone.
    delimiter = max("\t;,|", key=fit)
    rows = delimited.split(lines, delimiter, name)
    return [Worksheet("", rows)], "." if delimiter == "," else None


def _blocks(
    sheets: list[Worksheet], matching: Matching, name: str
) -> tuple[dict[str, Block], list[str]]:
    """The worksheets that have the header of the best one, and the titles of the others."""
    wanted = [each for each in sheets if not matching.ignores(each, sheets)]
    found = {
        each.title: table_layout.find(each.rows, matching.weight, _where(name, each, sheets))
        for each in wanted
    }
    visible = [each for each in wanted if found[each.title] and not each.is_hidden]
    best = max(
        visible, key=lambda each: table_layout.score(each.rows, matching.weight)[0], default=None
    )
    if not (best and (main := found[best.title])):
        raise _no_header(wanted, name, matching.terms)
    blocks = {
        each.title: block
        for each in visible
        if (block := found[each.title]) and block.columns == main.columns
    }
    others = [each for each in wanted if each.title not in blocks]
    if faults := list(_loads_elsewhere(others, found, best, main, matching.terms)):
        raise InputError(*(f"{name}: {each}" for each in faults))
    return blocks, [each.title for each in sheets if each.title not in blocks and each.rows]


def _loads_elsewhere(
    others: list[Worksheet],
    found: Mapping[str, Block | None],
    best: Worksheet,
    main: Block,
    terms: Terms,
) -> Iterator[str]:
    loads = [place for place, each in enumerate(main.columns) if looks_like_load(each)]
    for sheet in others:
        block = found[sheet.title]
        if block and block.rows and any(map(looks_like_load, block.columns)):
            has_loads = any(holds_loads(block, *each) for each in enumerate(block.columns))
        else:
            has_loads = table_layout.may_hold_loads(sheet.rows, loads)
        if has_loads:
            why = (
                "it is hidden"
                if sheet.is_hidden
                else f"its header is not that of {printable(best.title)}"
            )
            yield (
                f"the worksheet {printable(sheet.title)} seems to hold loads, and is not read, as "
                f"{why}. Change that, or add {terms.ignoring([name_of(sheet, [best, *others])])}"
            )


def _where(name: str, sheet: Worksheet, sheets: list[Worksheet]) -> str:
    return f"{name}, worksheet {printable(sheet.title)}" if sheets[1:] else name


def _no_header(sheets: list[Worksheet], name: str, terms: Terms) -> InputError:
    cells = next((each.rows[0].cells for each in sheets if each.rows and not each.is_hidden), [])
    return InputError(
        f"{name}: no column is headed by an input of the case, as in M_Ed [kNm]. Its first line "
        f"holds {', '.join(printable(each) for each in cells[:6]) or 'nothing'}. "
        f"{terms.explained()}"
    )


def _of_mappings(source: Iterable[Mapping[str, object]]) -> list[Row]:
    given = list(source) if isinstance(source, Iterable) else [source]
    if not all(isinstance(each, Mapping) for each in given):
        raise InputError(
            "The table: expected a file's path, or a list of mappings from header to value."
        )
    titles = list(dict.fromkeys(key for each in given for key in each))
    cells = ([_cell(each.get(title)) for title in titles] for each in given)
    return [Row(line, each) for line, each in enumerate([list(map(str, titles)), *cells], 1)]


def _cell(value: object) -> str:
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        return workbook.Numeric(value)
    if isinstance(value, pint.Quantity):
        return f"{value.magnitude:.17e} {value.units:~C}"
    return "" if value is None else str(value).strip()
