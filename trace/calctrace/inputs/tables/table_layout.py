"""Where the header of a load table stands, and that no load stands outside its rows."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import zip_longest
from typing import NamedTuple

from calctrace.base.errors import InputError, printable
from calctrace.inputs import load_names
from calctrace.inputs.delimited import Row
from calctrace.inputs.load_names import Column, column, looks_like_load

TITLE_LINES = 30
_NUMBER = re.compile(r"[-+−–]? ?[.,]?\d[\d.,' ]*(?:e[-+]?\d+)?(?: ?(\D\S*))?", re.I)
_OF_A_TITLE = re.compile(
    r"(?:proje[ck]t|job|auftrag|model|date|datum|page|seite|version|revision|bauwerk)\b", re.I
)
_STATED = re.compile(r"(.*?)\s*[=:]\s*(.*)")

# How surely a cell heads something that is read: 0 if not at all, and SURE for a number.
Weight = Callable[[Column], int]
SURE = 4


class Block(NamedTuple):
    """A header's line, its columns, and the rows under it."""

    line: int
    columns: list[Column]
    rows: list[Row]


def is_amount(cell: str) -> bool:
    """A number, perhaps with the unit of a load."""
    found = _NUMBER.fullmatch(cell[:100])
    return found is not None and (not found[1] or load_names.is_load_unit(found[1]))


def is_zero(cell: str) -> bool:
    """An empty cell and a dash are zero too."""
    return not cell.strip("0.,+-−– ") or (
        is_amount(cell) and not re.match(r"[^1-9a-z]*[1-9]", cell, re.I)
    )


def score(rows: list[Row], weight: Weight) -> tuple[float, int]:
    return max((_score(each, weight) for each in rows[:TITLE_LINES]), default=(0, 0))


def may_hold_loads(rows: list[Row], loads: list[int]) -> bool:
    """Of a worksheet without a header that we know: by a load's name, or by its place."""
    if not any(is_amount(cell) and not is_zero(cell) for row in rows for cell in row.cells):
        return False
    words = {cell for row in rows for cell in row.cells if not is_amount(cell)}
    if any(
        _is_symbol(column(each)) or load_names.is_load_unit(column(each).unit) for each in words
    ):
        return True
    first = next(row for row in rows if _has_amounts(row) or sum(map(bool, row.cells)) > 1)
    return _has_amounts(first) and any(_gives_a_load(row, loads) for row in rows)


def find(rows: list[Row], weight: Weight, name: str) -> Block | None:
    """None if no row is a header. Raises InputError for loads that it would leave out."""
    if not (best := score(rows, weight))[0]:
        return None
    first = next(place for place, row in enumerate(rows) if _score(row, weight) == best)
    header, titles, last = rows[first], rows[first].cells, first + 1
    while last < min(len(rows), first + 3) and _continues(rows[last], header, weight):
        titles, last = _joined(titles, rows[last].cells), last + 1
    above = rows[first - 1] if first and rows[first - 1].line == header.line - 1 else None
    spanning = above.cells if above and not _has_amounts(above) else []
    columns = _columns(titles, spanning)
    loads = [place for place, each in enumerate(columns) if _holds_numbers(each, weight)]
    _refuse_loads_above(rows[:first], header, loads, name)
    repeated = [_filled(each.cells) for each in rows[first:last]] + [_filled(spanning)]
    return Block(header.line, columns, list(_body(rows[last:], repeated, header, loads, name)))


def _score(row: Row, weight: Weight) -> tuple[float, int]:
    """A title or a label may hold a load's name too, but fewer than the header does."""
    cells = [column(each) for each in row.cells if each]
    total = sum(
        weight(each) or (SURE if _is_symbol(each) else looks_like_load(each)) for each in cells
    )
    return total / (1 + _has_amounts(row)), len(cells)


def _is_symbol(given: Column) -> bool:
    return load_names.is_load_symbol(given.name) and looks_like_load(given)


def _holds_numbers(given: Column, weight: Weight) -> bool:
    return weight(given) == SURE or looks_like_load(given)


def _has_amounts(row: Row) -> bool:
    return any(map(is_amount, row.cells))


def _filled(cells: list[str]) -> list[str]:
    return cells[: max((place + 1 for place, each in enumerate(cells) if each), default=0)]


def _continues(row: Row, header: Row, weight: Weight) -> bool:
    """Whether it is a row of units, or of `max` and `min`."""
    pairs = [
        (title, cell) for title, cell in zip_longest(header.cells, row.cells, fillvalue="") if cell
    ]
    fits = [
        cell == title or load_names.is_extreme(cell) or load_names.unit_in(cell) is not None
        for title, cell in pairs
    ]
    matters = (weight(column(title)) or looks_like_load(column(title)) for title, _ in pairs)
    return (
        any(fits)
        and not _has_amounts(row)
        and all(fit or not it_matters for fit, it_matters in zip(fits, matters, strict=True))
    )


def _joined(titles: list[str], below: list[str]) -> list[str]:
    def join(title: str, spanning: str, cell: str) -> str:
        if load_names.is_extreme(cell):
            return f"{cell} {spanning}"
        unit = load_names.unit_in(cell) if cell and cell != title else None
        return f"{title} [{unit}]" if unit and unit != column(title).unit else title

    titles = titles + [""] * (len(below) - len(titles))
    return [join(*each) for each in zip_longest(titles, _spread(titles), below, fillvalue="")]


def _spread(cells: list[str]) -> list[str]:
    """A merged cell is saved as its first cell, and empty ones after it."""
    spread = list(cells)
    for place in range(1, len(cells)):
        spread[place] = cells[place] or spread[place - 1]
    return spread


def _columns(titles: list[str], spanning: list[str]) -> list[Column]:
    width = max(len(titles), len(spanning))
    titles, spanning = (each + [""] * (width - len(each)) for each in (titles, spanning))
    # A single cell above is a title rather than a part of the header.
    is_header = sum(map(bool, spanning)) > 1
    counts, columns = Counter(titles), []
    for title, own, group in zip(titles, spanning, map(column, _spread(spanning)), strict=True):
        if is_header and title and counts[title] > 1 and group.name != title:
            title = f"{group.name} {title}".strip()
        columns.append(column(title or own * is_header)._replace(unit_above=group.unit))
    return columns[: len(_filled([each.header for each in columns]))]


def _is_header(row: Row, loads: list[int]) -> bool:
    """Of a row without amounts. A label alone, such as `max My`, is none."""
    is_alone = sum(map(bool, row.cells)) == 1
    return any(
        (
            (place in loads or not is_alone)
            and (_is_symbol(given := column(cell)) or load_names.is_load_unit(given.unit))
        )
        or (place in loads and load_names.is_load_unit(cell))
        for place, cell in enumerate(row.cells)
    )


def _second_header(row: Row, header: Row, name: str) -> InputError:
    first, second = sorted((row, header))
    return InputError(
        f"{name}, line {second.line}: a second header ({_shown(second)}), unlike that of line "
        f"{first.line}. Give all rows one header, or each block a file of its own."
    )


def _refuse_loads_above(rows: list[Row], header: Row, loads: list[int], name: str) -> None:
    for place, row in enumerate(rows):
        is_followed = any(map(_has_amounts, rows[place + 1 : place + 3]))
        if is_followed and not _has_amounts(row) and _is_header(row, loads):
            raise _second_header(row, header, name)
        if _gives_a_load(row, loads):
            raise InputError(
                f"{name}, line {row.line}: {_shown(row)} stands above the header of line "
                f"{header.line}, and may be a load. Move it under the header, or delete it."
            )


def _gives_a_load(row: Row, loads: list[int]) -> bool:
    """In a column of loads, or as in `N_Ed = 500 kN`. `Project` may be followed by a number."""
    cells = [part for cell in row.cells for part in _split(cell) if part]
    is_named = any(_is_symbol(column(each)) for each in cells[:-1])
    is_labelled = bool(cells and _OF_A_TITLE.match(cells[0]))
    under = [row.cells[place] for place in loads if place < len(row.cells) and not is_labelled]
    return any(is_amount(each) and not is_zero(each) for each in (cells if is_named else under))


def _split(cell: str) -> tuple[str, ...]:
    return stated.groups() if (stated := _STATED.fullmatch(cell[:200])) else (cell,)


def _body(
    rows: list[Row], repeated: list[list[str]], header: Row, loads: list[int], name: str
) -> Iterator[Row]:
    """Without the header, where a new page repeats it."""
    for row in rows:
        if not _has_amounts(row):
            if _filled(row.cells) in repeated:
                continue
            if _is_header(row, loads):
                raise _second_header(row, header, name)
        yield row


def _shown(row: Row) -> str:
    return printable(", ".join(filter(None, row.cells)), 80)
