"""Pairs of values, such as a measured profile: from a CSV file, or from the case itself."""

import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from calctrace.base.errors import InputError, printable, quoted
from calctrace.base.text import Language
from calctrace.inputs.delimited import Row, decimal_mark, is_number, read_rows, with_mark
from calctrace.inputs.typed import as_text, read_value
from calctrace.sheets.check import Points

MOST_BYTES, MOST_POINTS = 1_000_000, 10_000
_KEYS = ("file", "columns", "units", "points")
_UNIT = re.compile(r"(?:^|[\[(_/ ])\s*(mm|cm|dm|m|km)\s*[\])]?$", re.IGNORECASE)
# As in "w [1/10 mm]" or "w in mm/m", which end like a length.
_SCALED = re.compile(
    r"(?:(?:[\[(]|\bin )[-−\d\s/.,^*·×eE]*\d|\b1/10+|\b[µμcdkm]?m\s*/)\s*[cdkm]?m\s*[\])]?$",
    re.IGNORECASE,
)
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|NV|[A-Z/0]+[!?]|#+)")


class Pairs(NamedTuple):
    """In N and mm. `typed` holds them too, so a saved case needs no file."""

    values: list[tuple[float, float]]
    typed: dict[str, Any]


def read_points(given: object, declared: Points, folder: Path, language: Language) -> Pairs:
    """From a path, a list of pairs, or a table with `file` and perhaps `columns` and `units`."""
    if isinstance(given, str | os.PathLike):
        given = {"file": os.fspath(given)}
    elif isinstance(given, list | tuple):
        given = {"points": given}
    if not isinstance(given, Mapping) or not given or not set(given) <= set(_KEYS):
        raise InputError(
            f"expected a CSV file's path, a list of pairs, or a table of {', '.join(_KEYS)}."
        )
    name = given.get("file", "")
    if not isinstance(name, str) or not (name or "points" in given):
        raise InputError("file: expected a CSV file's path.")
    if "points" in given:
        places = _listed(given["points"])
    else:
        columns, units = (_two_words(given, key) for key in ("columns", "units"))
        places = _from_file(folder / name, columns, units)
    if len(places) > MOST_POINTS:
        raise InputError(f"{len(places)} points; the limit is {MOST_POINTS}.")
    values = []
    for place, pair in places:
        try:
            x, y = (
                read_value(*each, language).value
                for each in zip(pair, declared.columns, strict=True)
            )
        except InputError as error:
            raise InputError(f"{place}: {_cells(pair)}: {error}") from None
        values.append((x, y))
    saved = [
        [as_text(v, symbol.unit) for v, symbol in zip(pair, declared.columns, strict=True)]
        for pair in values
    ]
    return Pairs(
        values, ({"file": printable(Path(name).name, 100)} if name else {}) | {"points": saved}
    )


def _listed(given: object) -> list[tuple[str, Sequence[object]]]:
    if not isinstance(given, list | tuple) or not all(
        isinstance(pair, list | tuple) and len(pair) == 2 for pair in given
    ):
        raise InputError('expected pairs, as in [["0 m", "1.5 mm"], ["0.5 m", "4 mm"]].')
    return [(f"point {number}", pair) for number, pair in enumerate(given, 1)]


def _two_words(given: Mapping[str, Any], key: str) -> Sequence[str] | None:
    words = given.get(key)
    is_pair = isinstance(words, list | tuple) and len(words) == 2
    if words is not None and not (is_pair and all(isinstance(each, str) for each in words)):
        raise InputError(f"{key}: expected two words, one for each column.")
    return words


def _from_file(
    path: Path, columns: Sequence[str] | None, units: Sequence[str] | None
) -> list[tuple[str, Sequence[object]]]:
    name, rows = printable(str(path), 200), read_rows(path, MOST_BYTES)
    first = next((n for n, row in enumerate(rows) if sum(map(is_number, row.cells)) >= 2), None)
    if first is None:
        raise InputError(f"{name}: no line has two numbers.")
    if first and _is_spoilt_point(rows[max(0, first - 2) : first + 1]):
        above = rows[first - 1]
        raise InputError(f"{name}, line {above.line}: {_cells(above.cells)} is not two numbers.")
    data = [row for row in rows[first:] if not _is_comment(row)]
    header = _header(rows[:first], len(data[0].cells))
    places = _columns(name, header, data[0], columns)
    cells = [[row.cells[n] if n < len(row.cells) else "" for n in places] for row in data]
    mark = decimal_mark([cell for pair in cells for cell in pair])
    units = units or [_unit(name, header[n]) for n in places]
    found_pairs: list[tuple[str, Sequence[object]]] = []
    for row, pair in zip(data, cells, strict=True):
        place = f"{name}, line {row.line}"
        if len(row.cells) > len(header) and any(row.cells[len(header) :]):
            raise InputError(
                f"{place}: more cells than the other lines. With decimal commas, separate by "
                f"semicolons."
            )
        if not all(map(is_number, pair)):
            raise InputError(f"{place}: {_cells(pair)} is not two numbers.")
        found_pairs.append(
            (place, [_with_unit(place, *each, mark) for each in zip(pair, units, strict=True)])
        )
    return found_pairs


def _is_spoilt_point(rows: list[Row]) -> bool:
    """Whether the row before the last, which is the first good point, is no header or title."""
    *before, row, good = rows
    if any(_UNIT.search(cell) for each in before for cell in each.cells):
        return any(map(is_number, row.cells))
    is_alike = len(row.cells) == len(good.cells) and is_number(row.cells[0])
    return is_alike and not any(map(_UNIT.search, row.cells[1:]))


def _is_comment(row: Row) -> bool:
    is_point = _SPREADSHEET_ERROR.fullmatch(row.cells[0]) and any(map(is_number, row.cells))
    return row.cells[0].startswith("#") and not is_point


def _unit(name: str, heading: str) -> str:
    if _SCALED.search(heading):
        raise InputError(
            f"{name}: the unit of {quoted(heading)} is no plain length. Give the column in mm, cm "
            f"or m."
        )
    return found[1].lower() if (found := _UNIT.search(heading)) else ""


def _header(above: list[Row], width: int) -> list[str]:
    """The last line above the numbers, with the one before it if it holds units alone."""
    lines = [
        [cell.lstrip("# ") for cell in row.cells]
        for row in above[-2:]
        if sum(map(bool, row.cells)) >= 2
    ]
    if not lines:
        return [""] * width
    if len(lines) == 2 and all(_UNIT.fullmatch(cell) for cell in lines[1] if cell.strip("-–[]")):
        return [f"{name} {unit}".strip() for name, unit in zip(*lines, strict=False)]
    return lines[-1]


def _columns(name: str, header: list[str], first: Row, wanted: Sequence[str] | None) -> list[int]:
    if wanted:
        names = [_UNIT.sub("", cell).removesuffix(" in").strip().lower() for cell in header]
        if missing := [each for each in wanted if each.lower() not in names]:
            raise InputError(
                f"{name}: no column is named {quoted(missing[0])}; it has {_cells(header)}."
            )
        if twice := [each for each in wanted if names.count(each.lower()) > 1]:
            raise InputError(f"{name}: two columns are named {quoted(twice[0])}. Rename one.")
        return [names.index(each.lower()) for each in wanted]
    numeric = [n for n, cell in enumerate(first.cells[: len(header)]) if is_number(cell)]
    with_unit = [n for n in numeric if _UNIT.search(header[n])]
    if len(places := with_unit if len(with_unit) >= 2 else numeric) != 2:
        raise InputError(
            f"{name}, line {first.line}: {len(places)} columns hold numbers. Name the two under a "
            'header, as in { file = "...", columns = ["x", "w"] }.'
        )
    return places


def _with_unit(place: str, cell: str, unit: str, mark: str | None) -> str:
    has_own = cell[-1].isalpha()
    if not (has_own or unit):
        raise InputError(
            f"{place}: no unit. Put it in the header, as in x [m];w [mm], or write "
            '{ file = "...", units = ["m", "mm"] }.'
        )
    try:
        return with_mark(cell, mark) + ("" if has_own else f" {unit}")
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _cells(cells: Sequence[object]) -> str:
    return ", ".join(map(quoted, cells[:8]))
