"""A table whose rows belong to named load cases: from a file, or from the case itself."""

import hashlib
import os
from array import array
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from calctrace.base.errors import InputError, printable
from calctrace.base.garbage import uncollected
from calctrace.base.text import Language
from calctrace.inputs import table_words
from calctrace.inputs.load_cases import Cells
from calctrace.inputs.load_table import Entry, Limits, LoadTable, read_table
from calctrace.inputs.table_columns import LABEL, Matching
from calctrace.sheets.check import Grouped, Number, required_of
from calctrace.sheets.external import READING
from calctrace.sheets.whole import LoadCases

# A saved case holds no more rows than this. Beyond it, it has their hash, and needs the file.
MOST_SAVED = 2000
_KEYS = "file", "columns", "ignore", "rows", "sha256", "notes", "warnings"
_MOST_FAULTS = 10
_LIMITS, _BETWEEN_REPORTS = Limits(100_000_000, 1_000_000, 1_050_000), 5000
_IN_A_CASE = (
    'In a case file, --column M_Ed=My is columns = { M_Ed = "My" }, and --ignore T is ignore = '
    '["T"].'
)


def read_grouped(
    given: object, declared: Grouped, folder: Path, language: Language
) -> tuple[LoadCases, dict[str, Any]]:
    """From a path, a list of rows, or a table of keys. Returns its form for a saved case too."""
    if isinstance(given, str | os.PathLike):
        given = {"file": os.fspath(given)}
    elif isinstance(given, list | tuple):
        given = {"rows": given}
    if not isinstance(given, Mapping) or not set(given) <= set(_KEYS):
        raise InputError("expected a file's path, or a table of file, columns and ignore.")
    file = given.get("file", "")
    if not isinstance(file, str | os.PathLike) or not (file or "rows" in given):
        raise InputError("file: expected the path of a CSV or xlsx file.")
    fields = {each.key: each for each in declared.columns}
    table = _table(given.get("rows", folder / file), given, fields)
    cases = _by_load_case(table, fields, language)
    if missing := [
        key for key, each in fields.items() if each.required and key not in _keys(table)
    ]:
        raise InputError(f'no column gives {missing[0]}. Name it, as in columns = {{ x = "X" }}.')
    digest = _digest(cases)
    if given.get("sha256", digest) != digest:
        raise InputError(f"{printable(str(file), 200)}: no longer has the numbers of this case.")
    said = {
        "notes": table_words.notes(table, fields, {}),
        "warnings": table_words.warnings(table, fields, required_of(declared.columns)),
    }
    lines = {
        key: _lines(given[key]) if key in given else [each.plain(language) for each in found]
        for key, found in said.items()
    }
    saved: dict[str, Any] = {"file": os.fspath(file)} if file else {}
    if "rows" in given or len(table.entries) <= MOST_SAVED:
        saved |= {"rows": _as_rows(cases, fields), **lines}
    else:
        saved |= {key: given[key] for key in ("columns", "ignore") if key in given}
        saved["sha256"] = digest
    return LoadCases(cases, digest, **lines), saved


@uncollected()
def _table(source: Any, given: Mapping[str, Any], fields: Mapping[str, Number]) -> LoadTable:
    ignore = given.get("ignore", ())
    if not isinstance(ignore, str | list | tuple):
        raise InputError('ignore: expected names of columns, as in ["MT"].')
    try:
        return read_table(source, Matching(fields, given.get("columns", {}), ignore), _LIMITS)
    except InputError as error:
        if any("--" in each for each in error.faults):
            raise InputError(*error.faults, _IN_A_CASE) from None
        raise


def _keys(table: LoadTable) -> list[str]:
    return list(dict.fromkeys(each.input for each in table.readings))


@uncollected()
def _by_load_case(
    table: LoadTable, fields: Mapping[str, Number], language: Language
) -> dict[str, dict[str, list[float]]]:
    cells, keys, faults = Cells(fields, language, table), _keys(table), list[str]()
    found: dict[str, list[list[float]]] = {}
    for entry, name, quick in _read_quickly(table, cells):
        numbers, wrong = (quick, []) if quick else _read_in_full(entry, cells, keys)
        if not name:
            wrong.append("the load case has no name.")
        if wrong:
            place = table_words.place_of(entry).plain(language)
            faults += (f"{place}: {each}" for each in wrong)
            if len(faults) >= _MOST_FAULTS:
                break
        found.setdefault(name, []).append(numbers)
    if faults:
        raise InputError(*faults)
    return {
        name: dict(zip(keys, map(list, zip(*rows, strict=True)), strict=True))
        for name, rows in found.items()
    }


def _read_quickly(
    table: LoadTable, cells: Cells
) -> Iterator[tuple[Entry, str, list[float] | None]]:
    """Each entry with its load case's name, and with its numbers if all of them are bare."""
    width, total, tell = len(table.columns), len(table.entries), READING.get()
    known: dict[int, list[tuple[int, Callable[[str], Any]]]] = {}
    names: dict[object, str] = {}
    for number, entry in enumerate(table.entries, 1):
        if not number % _BETWEEN_REPORTS or number == total:
            tell(number, total)
        row, choice = entry.row.cells, id(entry.readings)
        if len(row) < width or any(row[width:]):
            yield entry, _name(table, entry), None
            continue
        if choice not in known:
            known[choice] = [(each.place, cells.quick_reader(each)) for each in entry.readings]
        if (key := (choice, table.label is None or row[table.label])) not in names:
            names[key] = _name(table, entry)
        numbers = [read(row[place]) for place, read in known[choice]]
        yield entry, names[key], None if None in numbers else numbers


def _read_in_full(entry: Entry, cells: Cells, keys: list[str]) -> tuple[list[float], list[str]]:
    """Its numbers, or its faults."""
    row = cells.read(entry)
    faults = [*row.faults, *(f"{key}: the cell is empty." for key in row.empty)]
    return [] if faults else [row.numbers[key] for key in keys], faults


def _name(table: LoadTable, entry: Entry) -> str:
    """Empty where its cell is."""
    if not (label := _label(table, entry)) and table.label is not None:
        return ""
    return ", ".join(filter(None, (label, table_words.extremes(table, entry)))) or "1"


def _label(table: LoadTable, entry: Entry) -> str:
    cells, place = entry.row.cells, table.label
    return printable(str(cells[place]), 90) if place is not None and place < len(cells) else ""


def _digest(cases: Mapping[str, Mapping[str, list[float]]]) -> str:
    digest = hashlib.sha256()
    for name, columns in cases.items():
        for key in sorted(columns):
            digest.update(f"{name}\0{key}\0".encode() + array("d", columns[key]).tobytes())
    return digest.hexdigest()


def _as_rows(
    cases: Mapping[str, Mapping[str, list[float]]], fields: Mapping[str, Number]
) -> list[dict[str, object]]:
    return [
        {LABEL: name}
        | {
            f"{key} [{fields[key].symbol.unit.base}]": each
            for key, each in zip(own, row, strict=True)
        }
        for name, own in cases.items()
        for row in zip(*own.values(), strict=True)
    ]


def _lines(given: object) -> list[str]:
    if not isinstance(given, list | tuple):
        raise InputError("notes and warnings are written by the program. Leave them out.")
    return [printable(str(each), 2000) for each in given[:50]]
