"""Closes a sheet's account: each duty of its check is made, not needed, or not made."""

from collections.abc import Sequence

from calctrace.base.text import Text
from calctrace.sheets.duties import Duty
from calctrace.sheets.sheet import Sheet
from calctrace.sheets.steps import Given

UNEXPLAINED = Text(
    "The program left it out and has no reason for that.",
    "Das Programm hat ihn ohne Begründung ausgelassen.",
)
_UNLOADED = Text("No load is given.", "Es ist keine Last angegeben.")
_ABSENT = Text("Not given, or zero: {keys}.", "Nicht angegeben oder null: {keys}.")


def settle(sheet: Sheet, duties: Sequence[Duty]) -> None:
    made = sheet.ledger.verifications
    left_out = [each.duty for each in sheet.ledger.omissions]
    omitted = {one for each in left_out for one in (each.replaces or each, *each.includes)}
    for duty in duties:
        if duty.is_optional or duty in omitted or any(duty.covers(each.title) for each in made):
            continue
        lacks = [key for key in duty.needs if not (sheet.has(key) or sheet.parts.get(key))]
        is_called = not duty.called_by or any(_acts(sheet, key) for key in duty.called_by)
        if not made:
            sheet.leave_out(duty, *lacks, why=_UNLOADED)
        elif not is_called:
            sheet.waive(duty, _ABSENT(keys=", ".join(duty.called_by)))
        else:
            sheet.leave_out(duty, *lacks, why=None if lacks else UNEXPLAINED)


def _acts(sheet: Sheet, key: str) -> bool:
    if not sheet.is_given(key):
        return bool(sheet.parts.get(key))
    given = sheet.own.get(key)
    return bool(given.value if isinstance(given, Given) else sheet.option(key))
