"""How a saved case holds a table of load cases: its numbers, or beyond a size their hashes."""

import hashlib
import math
import os
from array import array
from collections.abc import Mapping, Sequence
from pathlib import PurePath
from typing import Any, TypeAlias

from calctrace.base.errors import InputError, printable
from calctrace.sheets.check import Number
from calctrace.sheets.whole import LoadCases

# In rows. With four columns, that is at most 1.5 MB of a record.
MOST_SAVED = 20_000
NUMBERS, HASH, HASHES = "load_cases", "sha256", "hashes"
_SHORT = 12

Cases: TypeAlias = Mapping[str, Mapping[str, Sequence[float]]]


class SavedTable(dict[str, Any]):
    """It keeps what was `read`, so that a study of the case needs no file and reads nothing twice.

    Where the file is gone, `read` has the hash and no load case.
    """

    def __init__(self, saved: Mapping[str, Any], read: LoadCases) -> None:
        super().__init__(saved)
        self.read = read

    @property
    def hashes(self) -> dict[str, str]:
        """Of each load case."""
        given = self.get(HASHES)
        return dict(given) if isinstance(given, Mapping) else _hashes(self.read.cases)


def saved_form(
    given: Mapping[str, Any], read: LoadCases, fields: Mapping[str, Number]
) -> SavedTable:
    saved: dict[str, Any] = {"file": _portable(given["file"])} if given.get("file") else {}
    count = sum(len(next(iter(each.values()))) for each in read.cases.values())
    if count <= MOST_SAVED or NUMBERS in given or "rows" in given:
        saved[NUMBERS] = {
            name: {_head(fields[key]): _written(each) for key, each in own.items()}
            for name, own in read.cases.items()
        }
    else:
        saved |= {key: given[key] for key in ("columns", "ignore") if key in given}
        saved |= {HASH: read.values, HASHES: _hashes(read.cases)}
    return SavedTable(saved | {"notes": list(read.notes), "warnings": list(read.warnings)}, read)


def without_its_file(given: object) -> SavedTable | None:
    """For a saved table that has only its hash."""
    if not (isinstance(given, Mapping) and isinstance(given.get(HASH), str)):
        return None
    return SavedTable(given, LoadCases({}, given[HASH]))


def numbers_in(saved: object, fields: Mapping[str, Number]) -> Cases:
    heads = {_head(each): each for each in fields.values()}
    if not isinstance(saved, Mapping) or not saved:
        raise InputError("load_cases is written by the program. Give file or rows.")
    cases: dict[str, dict[str, list[float]]] = {}
    for name, own in saved.items():
        columns = _columns(own, heads)
        if not columns or columns.keys() != next(iter(cases.values()), columns).keys():
            raise InputError(f"the saved load case {printable(str(name))} is damaged.")
        cases[printable(str(name), 300)] = columns
    return cases


def digest(cases: Cases) -> str:
    found = hashlib.sha256()
    for name, columns in cases.items():
        for key in sorted(columns):
            # Adding zero makes one number of 0 and -0.
            numbers = array("d", [each + 0.0 for each in columns[key]])
            found.update(f"{name}\0{key}\0{len(numbers)}\0".encode() + numbers.tobytes())
    return found.hexdigest()


def _hashes(cases: Cases) -> dict[str, str]:
    return {name: digest({name: own})[:_SHORT] for name, own in cases.items()}


def _portable(file: str | os.PathLike[str]) -> str:
    """A path that leaves the case's folder means nothing on another machine, and tells of this."""
    path = PurePath(file)
    return path.name if path.anchor or ".." in path.parts else path.as_posix()


def _head(field: Number) -> str:
    return f"{field.key} [{field.symbol.unit.base}]"


def _written(column: Sequence[float]) -> str:
    """As one text, since a record gives each entry of a list a line."""
    return " ".join(repr(each + 0.0).removesuffix(".0") for each in column)


def _columns(own: object, heads: Mapping[str, Number]) -> dict[str, list[float]] | None:
    if not isinstance(own, Mapping) or not own.keys() <= heads.keys():
        return None
    columns = {}
    for head, text in own.items():
        try:
            numbers = [float(each) for each in str(text).split()]
        except ValueError:
            return None
        allowed = heads[head].symbol.range
        if not (numbers and all(math.isfinite(each) and each in allowed for each in numbers)):
            return None
        columns[heads[head].key] = numbers
    return columns if len(set(map(len, columns.values()))) == 1 else None
