"""Finds equations by number, name or clause."""

import re
from collections.abc import Sequence

from calctrace.base.errors import InputError, printable, suggestion
from calctrace.equations.equation import Condition, Equation, Rule

Stated = Equation | Condition
_MOST_LISTED = 15


def find(reference: str, statements: Sequence[Stated]) -> list[Stated]:
    """An equation number wins over a name, and a name over a clause."""
    wanted = " ".join(reference.split())
    for standard in sorted({each.standard for each in statements}, key=len, reverse=True):
        if wanted.lower().startswith(standard.lower()):
            statements = [each for each in statements if each.standard == standard]
            wanted = wanted[len(standard) :].lstrip(" ,")
            break
    number = re.sub(r"^(?:eq|gl)\.? ?|^\(|\)$", "", wanted.lower()).strip("()")
    for matches in (
        [each for each in statements if each.number and each.number.lower() == number],
        [each for each in statements if each.name == wanted],
        [each for each in statements if each.name.lower() == wanted.lower()],
        [each for each in statements if is_in_clause(each.citation.clause, wanted)],
    ):
        if matches:
            return matches
    known = [word for each in statements for word in (each.number, each.name) if word]
    raise InputError(
        f'No equation is known as "{printable(reference)}". {suggestion(wanted, known)}'
    )


def is_in_clause(cited: str, wanted: str) -> bool:
    return bool(wanted and re.search(rf"(?:^|, ){re.escape(wanted)}(?!\w)", cited, re.IGNORECASE))


def find_one(reference: str, words: Sequence[str], statements: Sequence[Stated]) -> Stated | Rule:
    """A branch stands for its rule, and a printed formula wins over interpreted ones."""
    if not isinstance(reference, str):
        raise InputError(f'{reference}: give the reference as text, since "4.10" is not "4.1".')
    found = find(reference, statements)
    every: list[Stated | Rule] = list(
        dict.fromkeys(one for each in found for one in getattr(each, "rules", ()) or [each])
    )
    fitting = every
    for word in words:
        fitting = [each for each in fitting if word in (each.name, _case(each))] or [
            each for each in fitting if word.lower() in _described(each).lower()
        ]
    printed = [each for each in fitting if not _branches(each)[-1].citation.interpreted]
    if len(printed or fitting) == 1:
        return (printed or fitting)[0]
    asked = ", ".join(f'"{printable(str(each))}"' for each in (reference, *words))
    raise InputError(
        f"{asked} fits {len(fitting) or 'none'} of these. Add the result's name or words of one "
        "line:",
        *(f"  {_described(each)}" for each in (fitting or every)[:_MOST_LISTED]),
        *["  ..."] * (len(fitting or every) > _MOST_LISTED),
    )


def _branches(stated: Stated | Rule) -> Sequence[Stated]:
    return stated.equations if isinstance(stated, Rule) else [stated]


def _described(stated: Stated | Rule) -> str:
    branches = _branches(stated)
    case = f" ({_case(stated)})".removesuffix(" ()")
    return f"{branches[-1].citation}{case}: {'; '.join(each.written for each in branches)}"


def _case(stated: Stated | Rule) -> str:
    last = _branches(stated)[-1]
    return last.case.plain() if isinstance(last, Equation) and last.case else ""
