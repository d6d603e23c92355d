"""A table of forces: its first rows to choose the columns from, and its rows by rank."""

from functools import partial
from typing import Any

from calctrace.app import screen
from calctrace.app.jobs.request import Request
from calctrace.app.places import inputs_of
from calctrace.base.errors import speaking
from calctrace.inputs.tables import grouped_table
from calctrace.inputs.tables.load_table import OF_BATCH
from calctrace.inputs.tables.preview import preview_of
from calctrace.inputs.tables.table_columns import Fields, Matching
from calctrace.sheets.check import Grouped, Number
from calctrace.study.batch import Batch
from calctrace.study.variation import Variation

_FIRST_ROWS, _MOST_RANKED = 4, 200


def preview(request: Request) -> None:
    """For a check that has a table among its inputs, it is of that input."""
    check, language = request.check, request.language
    own = next((each for each in check.inputs if isinstance(each, Grouped)), None)
    fields: Fields = (
        {each.key: each for each in own.columns}
        if own
        else inputs_of(request.case, check, request.program).fields
    )
    matching = Matching(fields, {}, request.get("ignore", list))
    found = preview_of(request.file, matching, grouped_table.LIMITS if own else OF_BATCH)
    inputs = [
        {
            "key": key,
            "meaning": each.meaning.plain(language),
            "unit": each.symbol.unit.pretty if isinstance(each, Number) else "",
            "isNumber": isinstance(each, Number),
            "isMain": bool(own or (isinstance(each, Number) and each.load and each.load.is_main)),
            "sign": each.load.words.plain(language)
            if isinstance(each, Number) and each.load
            else "",
        }
        for key, each in fields.items()
    ]
    request.tell(
        preview={
            "columns": [each._asdict() for each in found.columns],
            "rows": [each.cells for each in found.rows[:_FIRST_ROWS]],
            "count": len(found.rows),
            "worksheets": found.worksheets,
            "inputs": inputs,
        }
    )


def batch_of(request: Request) -> Batch:
    def made() -> Batch:
        case = Variation(request.case, request.program)
        columns, ignore = request.get("columns", dict), request.get("ignore", list)
        with speaking(case.language):
            return Batch(case, request.file, (), partial(request.count, "rows"), columns, ignore)

    return request.remembering(made, "file", "columns", "ignore")


def rank(request: Request) -> None:
    batch = batch_of(request)
    if request.get("ending", str):
        request.hand_over(batch.save)
        return
    request.tell(
        ranking={
            "rows": [_row(batch, number) for number in batch._ranked(_MOST_RANKED)],
            "count": len(batch),
            "failing": len(batch.failing),
            "bad": len(batch.errors),
            "governing": batch.governing,
            "isQualified": any(each.reservations for _, each in batch._layouts()),
            "warnings": batch.warnings,
            "notes": batch.notes,
        }
    )


def _row(batch: Batch, number: int) -> dict[str, Any]:
    name, typed, outcome = batch._shown(number)
    row = {
        "number": number,
        "name": name,
        "inputs": [[key, str(each)] for key, each in typed.items()],
        "error": batch.errors.get(number, ""),
    }
    if not (outcome and outcome.governing):
        return row
    (fails, _, utilisation), limit = outcome.governing
    return row | {
        "passes": not fails,
        "share": min(max(utilisation, 0), 1),
        "amount": screen.amount_of(utilisation, batch.language),
        "governing": limit.title,
        "warnings": [each for each in outcome.layout.warnings if each not in batch.warnings],
    }
