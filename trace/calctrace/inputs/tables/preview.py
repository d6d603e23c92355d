"""A load table before its columns are matched, for someone who is to choose them."""

import os
from pathlib import Path
from typing import NamedTuple

from calctrace.base.errors import InputError, printable
from calctrace.inputs.delimited import Row
from calctrace.inputs.load_names import Column
from calctrace.inputs.tables import table_layout
from calctrace.inputs.tables.load_table import Limits, worksheets
from calctrace.inputs.tables.table_columns import LABEL, Matching, has_units, holds_loads
from calctrace.inputs.tables.table_layout import Block


class Offered(NamedTuple):
    """`input` is the one that its header names. One that `is_load` must be read or ignored."""

    header: str
    name: str
    unit: str
    has_units: bool
    input: str
    is_load: bool


class Preview(NamedTuple):
    columns: list[Offered]
    rows: list[Row]
    worksheets: list[str]


def preview_of(path: Path, matching: Matching, limits: Limits) -> Preview:
    name = printable(os.fspath(path), 200)
    sheets = [each for each in worksheets(path, matching, name, limits)[0] if each.rows]
    wanted = [each for each in sheets if not (each.is_hidden or matching.ignores(each, sheets))]
    # Where no header is known, it is the line with the most words.
    for weight in matching.weight, lambda given: int(not table_layout.is_amount(given.header)):
        best = max(wanted, key=lambda each: table_layout.score(each.rows, weight), default=None)
        if best and (block := table_layout.find(best.rows, weight, name)) and block.rows:
            columns = [_offered(block, *each, matching) for each in enumerate(block.columns)]
            return Preview(columns, block.rows, [each.title for each in sheets if sheets[1:]])
    raise InputError(f"{name}: expected a header, and rows under it.")


def _offered(block: Block, place: int, given: Column, matching: Matching) -> Offered:
    keys = matching.inputs_of(given) or [LABEL] * (given.name.lower() == LABEL)
    return Offered(
        given.header,
        given.name,
        given.unit or given.unit_above,
        has_units(block, place),
        keys[0] if len(keys) == 1 else "",
        holds_loads(block, place, given) or len(keys) > 1,
    )
