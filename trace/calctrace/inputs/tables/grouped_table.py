"""A table whose rows belong to named load cases: from a file, or from the case itself."""

import os
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from calctrace.base.errors import InputError, printable, suggestion
from calctrace.base.garbage import uncollected
from calctrace.base.text import Language
from calctrace.inputs.provenance import exists
from calctrace.inputs.tables import saved_table, table_words
from calctrace.inputs.tables.load_cases import Cells
from calctrace.inputs.tables.load_table import Entry, Limits, LoadTable, read_table
from calctrace.inputs.tables.saved_table import HASH, HASHES, NUMBERS, SavedTable
from calctrace.inputs.tables.table_columns import Matching
from calctrace.inputs.tables.table_terms import KEYS
from calctrace.sheets.check import Grouped, Number, required_of
from calctrace.sheets.external import READING
from calctrace.sheets.whole import LoadCases

_KEYS, _SAID = ("file", "columns", "ignore", "rows"), ("notes", "warnings")
_MOST_FAULTS = 10
LIMITS, _BETWEEN_REPORTS = Limits(100_000_000, 1_000_000, 1_050_000), 5000


def read_grouped(
    given: object, declared: Grouped, folder: Path, language: Language
) -> tuple[LoadCases, SavedTable]:
    """From a path, a list of rows, or a table of keys. Returns its form for a saved case too."""
    if isinstance(given, SavedTable):
        return given.read, given
    keys, fields = _as_keys(given), {each.key: each for each in declared.columns}
    if NUMBERS in keys:
        cases, said = saved_table.numbers_in(keys[NUMBERS], fields), {}
    else:
        table = _table(keys["rows"] if "rows" in keys else _file(keys, folder), keys, fields)
        cases = _by_load_case(table, fields, language)
        said = {
            "notes": table_words.notes(table, fields, {}),
            "warnings": table_words.warnings(table, fields, required_of(declared.columns)),
        }
    columns = next(iter(cases.values()))
    if missing := [key for key, each in fields.items() if each.required and key not in columns]:
        raise InputError(
            *(f"no column gives {it}. Name it, as in {KEYS.as_given(it, '…')}." for it in missing)
        )
    digest = saved_table.digest(cases)
    if keys.get(HASH, digest) != digest:
        name = printable(str(keys.get("file", "")), 200)
        raise InputError(f"{name}: no longer has the numbers of this case.")
    # A saved case keeps what was said of its file, which may since be spelt otherwise.
    notes, warnings = (
        _lines(keys[key]) if key in keys else [each.plain(language) for each in said.get(key, ())]
        for key in _SAID
    )
    read = LoadCases(cases, digest, notes, warnings)
    return read, saved_table.saved_form(keys, read, fields)


def place_of(given: Mapping[str, Any], folder: Path) -> Path:
    """The file of a saved case may also lie right beside it."""
    named = folder / str(given.get("file", ""))
    return folder / named.name if HASH in given and not exists(named) else named


def _file(given: Mapping[str, Any], folder: Path) -> Path:
    path = place_of(given, folder)
    if HASH in given and not exists(path):
        raise InputError(
            f"the sheet holds only the hash of {printable(path.name, 200)}, as that has more than "
            f"{saved_table.MOST_SAVED} rows. Put the file beside the sheet."
        )
    return path


def _as_keys(given: object) -> Mapping[str, Any]:
    if isinstance(given, str | os.PathLike):
        given = {"file": os.fspath(given)}
    elif isinstance(given, list | tuple):
        given = {"rows": given}
    if not isinstance(given, Mapping):
        raise InputError(
            "expected a file's path, a list of rows, or a table of file, columns and ignore."
        )
    known = (*_KEYS, NUMBERS, HASH, HASHES, *_SAID) if NUMBERS in given or HASH in given else _KEYS
    if unknown := [str(key) for key in given if key not in known]:
        raise InputError(f"{printable(unknown[0])}: unknown key. {suggestion(unknown[0], _KEYS)}")
    file = given.get("file", "")
    if not isinstance(file, str | os.PathLike) or not (file or {"rows", NUMBERS} & given.keys()):
        raise InputError("file: expected the path of a CSV or xlsx file.")
    return given


@uncollected()
def _table(source: Any, given: Mapping[str, Any], fields: Mapping[str, Number]) -> LoadTable:
    ignore = given.get("ignore", ())
    if not isinstance(ignore, str | list | tuple):
        raise InputError('ignore: expected names of columns, as in ["MT"].')
    return read_table(source, Matching(fields, given.get("columns", {}), ignore, KEYS), LIMITS)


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
    label = str(cells[place]) if place is not None and place < len(cells) else ""
    # As a case's own text is read, which may name it.
    return printable(unicodedata.normalize("NFC", " ".join(label.split())), 90)


def _lines(given: object) -> list[str]:
    if not isinstance(given, list | tuple):
        raise InputError("notes and warnings are written by the program. Leave them out.")
    return [printable(str(each), 2000) for each in given[:50]]
