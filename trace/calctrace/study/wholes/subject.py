"""A question about a whole's value goes to the sheet of the part that it comes from."""

from typing import NamedTuple

from calctrace.base.text import Text
from calctrace.exports.finished import Finished
from calctrace.sheets.steps import Entry, Remark
from calctrace.sheets.whole import Part, scope_of
from calctrace.study.dependence import behind
from calctrace.study.variation import result_of

_OF_PART = Text(
    "This is the sheet of one part, under the load case that governs it. For another part, put its "
    "name first, as in {example}.",
    "Dies ist das Blatt eines Teils unter seinem maßgebenden Lastfall. Für einen anderen Teil "
    "dessen Namen voranstellen, etwa {example}.",
)


class Subject(NamedTuple):
    """`remarks` say so if the `sheet` is a part's."""

    sheet: Finished
    name: str
    remarks: tuple[Entry, ...] = ()


def subject(sheet: Finished, typed: str) -> Subject:
    """`part_3.rho` is of that part. A name that the whole lacks is of the governing one."""
    if not (whole := sheet.ledger.whole) or not whole.parts:
        return Subject(sheet, typed)
    parts = {scope_of(each.name): each for each in whole.parts}
    scope, _, name = typed.strip().partition(".")
    if typed in sheet.ledger.values or typed == "utilisation":
        part, name = _behind(sheet, typed, parts), ""
    elif not (part := parts.get(scope_of(scope))):
        part, name = _behind(sheet, "utilisation", parts), typed
    if not part:
        return Subject(sheet, typed)
    other = next((each for each in whole.parts if each is not part), part)
    remark = Remark(_OF_PART(example=f"{scope_of(other.name)}.utilisation"), None, False)
    return Subject(whole.finish(part.case), name or "utilisation", (remark,))


def _behind(sheet: Finished, name: str, parts: dict[str, Part]) -> Part | None:
    scopes = {each.name.removesuffix(".utilisation") for each in behind(result_of(sheet, name))}
    found = (each for scope, each in parts.items() if scope in scopes)
    return max(found, key=lambda each: (not each.passes, each.utilisation), default=None)
