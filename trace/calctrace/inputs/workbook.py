"""The cells of an Excel workbook, as a CSV file would hold them."""

import datetime
import io
import os
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from calctrace.base.errors import InputError, printable
from calctrace.inputs.casefile import read_bytes
from calctrace.inputs.delimited import Row

NO_VALUE = "formula without a saved value"
_MOST_UNPACKED, _MOST_CELLS, _MOST_LINES = 400_000_000, 5_000_000, 1_048_576
_CELL = re.compile(rb"<(?:\w+:)?c[ >]")
_UNPLACED = re.compile(rb"<(?:\w+:)?(?:c|row)(?:/?>| (?!(?:[^>]* )?r=))")
_EMPTY_CELLS = re.compile(rb"(?:<(?:\w+:)?c [^>]*+(?:(?<=/)>|></(?:\w+:)?c>))++")
_EMPTY_ROWS = re.compile(rb"(?:<(?:\w+:)?row [^>]*+(?:(?<=/)>|></(?:\w+:)?row>))++")
_FAR_CELL = re.compile(rb"<(?:\w+:)?c (?:[^>]* )?r=.([A-Z]{3}\d+)")
_MERGED = re.compile(rb"<(?:\w+:)?mergeCell ref=.([A-Z]{1,2})(\d{1,7}):[A-Z]+(\d{1,7})")


class Numeric(str):
    """A cell that Excel holds as a number, so that its digits have one reading."""


class Worksheet(NamedTuple):
    title: str
    rows: list[Row]
    is_hidden: bool = False


def read_sheets(path: str | os.PathLike[str], most_bytes: int) -> list[Worksheet]:
    name, content = printable(os.fspath(path), 200), read_bytes(path, most_bytes)
    try:
        with warnings.catch_warnings(action="ignore"):
            return list(_sheets(_without_empty_cells(content, name)))
    except InputError:
        raise
    # On a damaged file openpyxl raises errors of many kinds.
    except Exception as error:
        raise InputError(
            f"{name}: not an xlsx workbook that can be read ({printable(str(error))})."
        ) from None


def _without_empty_cells(content: bytes, name: str) -> dict[str, bytes]:
    """The archive's files. openpyxl would build each cell that has a format and nothing else."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(each.file_size for each in archive.infolist()) > _MOST_UNPACKED:
            raise InputError(
                f"{name}: unpacked, it is larger than the limit of {_MOST_UNPACKED / 1e6:g} MB."
            )
        parts = {each: archive.read(each) for each in archive.namelist()}
    cells = 0
    for path in (each for each in parts if b"sheetData" in parts[each]):
        lean = _EMPTY_ROWS.sub(b"", _EMPTY_CELLS.sub(b"", parts[path]))
        # A cell that does not state its place has it from those before it.
        parts[path] = parts[path] if _UNPLACED.search(lean) else lean
        if far := _FAR_CELL.search(lean):
            raise InputError(f"{name}: cell {far[1].decode()} lies past ZZ, the last column read.")
        cells += sum(1 for _ in islice(_CELL.finditer(parts[path]), _MOST_CELLS + 1))
        if cells > _MOST_CELLS:
            raise InputError(f"{name}: more than the limit of {_MOST_CELLS} cells.")
    return parts


def _sheets(parts: dict[str, bytes]) -> Iterator[Worksheet]:
    from openpyxl import load_workbook

    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for path, content in parts.items():
            archive.writestr(path, content)
    values: Any = load_workbook(packed, read_only=True, data_only=True)
    formulas: Any = (
        load_workbook(packed, read_only=True) if _has_formulas(*parts.values()) else None
    )
    for sheet in values.worksheets:
        source = parts[sheet._worksheet_path]
        written = _lines(formulas[sheet.title]) if _has_formulas(source) else iter(())
        rows = _rows(_lines(sheet), written)
        yield Worksheet(sheet.title, _merged_down(rows, source), sheet.sheet_state != "visible")


def _has_formulas(*sources: bytes) -> bool:
    return any(b"</f>" in each or b":f>" in each for each in sources)


def _lines(sheet: Any) -> Iterator[Any]:
    # Some programs state a size that leaves rows out.
    sheet.reset_dimensions()
    return islice(sheet.iter_rows(values_only=True), _MOST_LINES)


def _rows(values: Iterator[Any], formulas: Iterator[Any]) -> list[Row]:
    rows = []
    for line, found in enumerate(values, 1):
        cells = [_text(each) for each in found]
        for place, written in enumerate(next(formulas, ())):
            if written and found[place] is None:
                cells[place] = NO_VALUE
        if any(cells):
            rows.append(Row(line, cells))
    return rows


def _merged_down(rows: list[Row], source: bytes) -> list[Row]:
    """A cell that is merged over several rows holds for each of them."""
    from openpyxl.utils import column_index_from_string

    by_line = {row.line: row.cells for row in rows}
    for letters, first, last in _MERGED.findall(source):
        place, top = column_index_from_string(letters.decode()) - 1, by_line.get(int(first), [])
        for line in range(int(first) + 1, min(int(last), rows[-1].line) + 1) if top[place:] else ():
            if cells := by_line.get(line):
                cells += [""] * (place + 1 - len(cells))
                cells[place] = top[place]
    return rows


def _text(value: object) -> str:
    if type(value) in (int, float):
        return Numeric(value)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else " ".join(str(value).split())
