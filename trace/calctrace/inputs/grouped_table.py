"""A table whose rows belong to named load cases: from a file, or from the case itself."""

import hashlib
import os
from array import array
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from calctrace.base.errors import InputError, printable
from calctrace.base.text import Language
from calctrace.inputs import table_words
from calctrace.inputs.load_cases import Cells
from calctrace.inputs.load_table import Entry, LoadTable, read_table
from calctrace.inputs.table_columns import LABEL, Matching
from calctrace.sheets.check import Grouped, Number, required_of
from calctrace.sheets.whole import LoadCases

# A saved case holds no more rows than this. Beyond it, it has their hash, and needs the file.
MOST_SAVED = 2000
_KEYS = "file", "columns", "ignore", "rows", "sha256", "notes", "warnings"
_MOST_FAULTS = 10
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


def _table(source: Any, given: Mapping[str, Any], fields: Mapping[str, Number]) -> LoadTable:
    ignore = given.get("ignore", ())
    if not isinstance(ignore, str | list | tuple):
        raise InputError('ignore: expected names of columns, as in ["MT"].')
    try:
        return read_table(source, Matching(fields, given.get("columns", {}), ignore))
    except InputError as error:
        if any("--" in each for each in error.faults):
            raise InputError(*error.faults, _IN_A_CASE) from None
        raise


def _keys(table: LoadTable) -> list[str]:
    return list(dict.fromkeys(each.input for each in table.readings))


def _by_load_case(
    table: LoadTable, fields: Mapping[str, Number], language: Language
) -> dict[str, dict[str, list[float]]]:
    cells, keys, faults = Cells(fields, language, table), _keys(table), list[str]()
    cases: dict[str, dict[str, list[float]]] = {}
    for entry in table.entries:
        row = cells.read(entry)
        found = [*row.faults, *(f"{key}: the cell is empty." for key in row.empty)]
        if table.label is not None and not _label(table, entry):
            found.append("the load case has no name.")
        if found:
            place = table_words.place_of(entry).plain(language)
            faults += (f"{place}: {each}" for each in found)
            if len(faults) >= _MOST_FAULTS:
                break
            continue
        name = ", ".join(filter(None, (_label(table, entry), table_words.extremes(table, entry))))
        if (name := name or "1") not in cases:
            cases[name] = {key: [] for key in keys}
        for key, column in cases[name].items():
            column.append(row.numbers[key])
    if faults:
        raise InputError(*faults)
    return cases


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
