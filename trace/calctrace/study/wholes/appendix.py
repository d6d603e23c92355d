"""The sheets of parts that follow a whole's own in one document, for the check of its print."""

import re
from collections.abc import Iterator
from pathlib import Path

from calctrace.base.errors import InputError, printable
from calctrace.exports.finished import Finished
from calctrace.exports.record import to_record
from calctrace.inputs.case import read_case
from calctrace.inputs.printed import Line, plain
from calctrace.sheets.check import Program
from calctrace.study import running
from calctrace.study.consistency import Record
from calctrace.study.print_check import misprints
from calctrace.study.wholes.reopening import parts_in


def apart(lines: list[Line], record: Record, program: Program) -> tuple[list[Line], list[str]]:
    """The whole's own lines, and the misprints in those of its parts.

    The record holds no steps of a part, so its print is held against a run of its case.
    """
    shown = [it for it in parts_in(record) if it.get("shown") and isinstance(it.get("case"), dict)]
    found: list[str] = []
    is_summary = record["case"].get("detail") == "summary"
    for part in () if is_summary else reversed(shown):
        name, start = printable(str(part.get("name"))), _heading(lines, part["case"].get("title"))
        if start is None:
            own = ["the file does not print its sheet."]
        else:
            lines, own = lines[:start], list(_misprints(lines[start + 1 :], part["case"], program))
        found[:0] = (f"{name}: {each}" for each in own)
    return lines, found


def _heading(lines: list[Line], title: object) -> int | None:
    """The last, since the contents name it too. A PDF loses the space where a line breaks."""
    pattern = re.compile("[A-Z]+" + re.escape(plain(str(title)).replace(" ", "")))
    places = reversed(range(len(lines)))
    return next((n for n in places if pattern.fullmatch(lines[n].text.replace(" ", ""))), None)


def _misprints(lines: list[Line], given: Record, program: Program) -> Iterator[str]:
    try:
        case = read_case(given, program, Path())
        sheet = Finished(case, running.calculate(case), program)
    # The comparison of the records tells of this.
    except InputError:
        return
    for each in misprints(lines, to_record(sheet), sheet):
        yield each.replace("its record has", "its case gives")
