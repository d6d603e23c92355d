"""Reads a CSV file as spreadsheets and instruments really save it."""

import csv
import os
import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from calctrace.base.errors import InputError, printable
from calctrace.inputs.casefile import decode, read_bytes

_NUMBER = re.compile(r"[-+−–]?\s?[\d.,][\d.,' ]*(?:e[-+]?\d+)?\s*[a-z]{0,2}", re.IGNORECASE)
_COULD_BE_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DIGITS = re.compile(r"[\d.,]+")


class Row(NamedTuple):
    line: int
    cells: list[str]


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell)) and any(map(str.isdigit, cell))


def read_lines(path: str | os.PathLike[str], most_bytes: int) -> list[str]:
    name, content = printable(os.fspath(path), 200), read_bytes(path, most_bytes)
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{name}: a spreadsheet, not text. Save it as CSV.")
    return decode(content, name).split("\n")


def split(lines: list[str], delimiter: str, name: str, is_trial: bool = False) -> list[Row]:
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=True)
    rows, start = [], 1
    try:
        for cells in reader:
            if reader.line_num > start and not is_trial and _swallows_rows(cells, delimiter):
                raise InputError(
                    f"{name}, line {start}: a quotation mark makes one cell of all up to line "
                    f"{min(reader.line_num, len(lines))}. Close it, or delete it."
                )
            rows.append(Row(start, cells))
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            f"{name}, line {start}: not CSV ({error}). Is a quotation mark left open?"
        ) from None
    return trimmed(rows)


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    """As a ditto mark does. A note may have several lines, but not a row's worth of cells."""
    return any(
        "\n" in each.strip("\n") + "\n" * each.startswith("\n")
        and each.count(delimiter) >= len(cells) - 1
        and any(map(str.isdigit, each))
        for each in cells
    )


def trimmed(rows: Iterable[Row]) -> list[Row]:
    """Without empty rows and stray spaces."""
    tidy = (Row(line, [" ".join(cell.split()) for cell in cells]) for line, cells in rows)
    return [row for row in tidy if any(row.cells)]


def read_rows(path: str | os.PathLike[str], most_bytes: int) -> list[Row]:
    """Of numbers. A tab or semicolon is the delimiter before a comma."""
    lines = read_lines(path, most_bytes)
    numeric = [line for line in lines if len(_DIGITS.findall(line)) >= 2 or "," in line][-50:]

    def is_usual(pattern: str) -> bool:
        return sum(bool(re.search(pattern, line.strip())) for line in numeric) > len(numeric) / 2

    delimiter = next((each for each in "\t;|" if is_usual(re.escape(each))), None)
    if delimiter is None and is_usual(r"\d +[-+−]?\d") and not is_usual(r'\d"?,\s|,"|,-|\.\d+,'):
        # A unit stays with the name before it.
        words = (re.split(r"(?<!\bin)\s+(?![\[(]|in\s)", line.strip()) for line in lines)
        return trimmed(Row(number, cells) for number, cells in enumerate(words, 1))
    return split(lines, delimiter or ",", printable(os.fspath(path), 200))


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The one that the numbers show beyond doubt; None if 1.500 could be either."""
    marks: Counter[str] = Counter()
    for digits in (found[0] for cell in cells if (found := _DIGITS.search(cell))):
        last = re.search(r"([.,])\d*$", digits)
        if last and digits.count(last[1]) == 1 and not _COULD_BE_GROUPED.fullmatch(digits):
            marks[last[1]] += 1
    return next(iter(marks)) if len(marks) == 1 else None


def with_mark(cell: str, mark: str | None) -> str:
    """So that it has one reading in either language. Raises InputError where it has two."""
    digits = _DIGITS.search(cell)
    grouped = digits and _COULD_BE_GROUPED.fullmatch(digits[0])
    if not (digits and grouped):
        return cell
    whole = digits[0].replace(grouped[1], "")
    if mark is None:
        raise InputError(
            f"{digits[0]} can mean {whole} or a decimal. Write {whole} or {digits[0]}0."
        )
    return cell.replace(digits[0], digits[0] + "0" if grouped[1] == mark else whole)
