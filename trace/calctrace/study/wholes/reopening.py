"""The case of a saved sheet, also where a table that it holds only the hash of is gone."""

import os
from pathlib import Path
from typing import NamedTuple

from calctrace.base.errors import InputError, printable
from calctrace.inputs.case import Case, read_case
from calctrace.inputs.provenance import exists, real
from calctrace.inputs.tables.grouped_table import place_of
from calctrace.inputs.tables.saved_table import without_its_file
from calctrace.sheets.check import Program
from calctrace.study.consistency import Record


class Reopened(NamedTuple):
    """A case that `lacks` files cannot be run. `faults` are of those that are there but differ."""

    case: Case
    lacks: tuple[str, ...] = ()
    faults: tuple[str, ...] = ()


def reopen(record: Record, program: Program, path: str | os.PathLike[str]) -> Reopened:
    saved, folder, own = record["case"], Path(path).parent, real(path)
    try:
        return Reopened(read_case(saved, program, folder, [own]))
    except InputError as error:
        given = saved["input"] if isinstance(saved.get("input"), dict) else {}
        tables = {key: table for key, each in given.items() if (table := without_its_file(each))}
        if not (tables and isinstance(record.get("parts"), list)):
            raise
        faults = error.faults
    files = [place_of(each, folder) for each in tables.values()]
    present = [real(each) for each in files if exists(each)]
    case = read_case(saved | {"input": given | tables}, program, folder, [own, *present])
    return Reopened(
        case, tuple(printable(each.name, 200) for each in files), faults * bool(present)
    )


def parts_in(record: Record) -> list[Record]:
    """One that is damaged is empty."""
    parts = record.get("parts")
    return [it if isinstance(it, dict) else {} for it in (parts if isinstance(parts, list) else ())]
