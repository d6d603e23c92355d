"""A girder's moment whose sign contradicts its `location`, which chooses β of shear lag."""

from collections.abc import Callable

from calctrace.base import Text
from calctrace.base.tracing import TAPE
from calctrace.sheets import Entries, Remark, Sheet
from platetrace.checks.limits import capacities
from platetrace.procedures.girder.panel_ends import second_is_greater
from platetrace.standards import EN_1993_1_5

_TABLE = EN_1993_1_5.cite("Table 3.1")
# Of the plastic moment. An analysis leaves such a rest, of either sign, at a hinge.
_REST = 0.01

_HOGS = Text(
    'location = "{location}" does not fit {key}, which is negative: a hogging moment, with the '
    'bottom flange in compression. Check its sign, or give location = "hogging".',
    'location = "{location}" passt nicht zum negativen {key}: Es ist ein Stützmoment und drückt '
    'den Untergurt. Vorzeichen prüfen oder location = "hogging" angeben.',
)
_SAGS = Text(
    'location = "{location}" does not fit {key}, which is positive: a sagging moment, with the '
    'top flange in compression. Check its sign, or give location = "sagging".',
    'location = "{location}" passt nicht zum positiven {key}: Es ist ein Feldmoment und drückt den '
    'Obergurt. Vorzeichen prüfen oder location = "sagging" angeben.',
)
_ELSEWHERE = Text(
    'With location = "{location}" and the same $L_e$, {outcome}.',
    'Mit location = "{location}" und gleichem $L_e$ {outcome}.',
)


def contradiction(given: Entries) -> Remark | None:
    """It prints no number, so that a load table with both signs is still replayed."""
    location = given.words.get("location")
    if not (fitting := _fitting(given)):
        return None
    words = _HOGS if fitting == "hogging" else _SAGS
    return Remark(words(location=location, key=_greater(given)), _TABLE, True)


def with_the_other(calculate: Callable[[Sheet], None]) -> Callable[[Sheet], None]:
    """Adds the utilisation at the location that fits. A replayed row of a table cannot print it."""

    def calculated(sheet: Sheet) -> None:
        if sheet.has("L_e") and not TAPE.get():
            fitting = _fitting(Entries.of(sheet))
            if fitting and sheet.crosses(_ELSEWHERE(location=fitting), _TABLE):
                sheet.choose(location=fitting)
        calculate(sheet)

    return calculated


def _greater(given: Entries) -> str:
    first, second = map(given.get, ("M_Ed", "M_Ed_2"))
    return "M_Ed_2" if second_is_greater(first, second) else "M_Ed"


def _fitting(given: Entries) -> str | None:
    """The location that the moment calls for, if the given one has the other sign."""
    of_stages = sum(each for key, each in given.numbers.items() if key.endswith(".M_Ed"))
    try:
        location = given.words["location"]
        share = (given[_greater(given)] + of_stages) / capacities.bending(given)
    except KeyError:
        return None
    if location in ("sagging", "end-support") and share < -_REST:
        return "hogging"
    if location in ("hogging", "cantilever") and share > _REST:
        return "sagging"
    return None
