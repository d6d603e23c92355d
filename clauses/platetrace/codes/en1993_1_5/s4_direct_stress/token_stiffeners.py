"""Stiffeners too slight to hold a line of the plate, for which the rules lose their sense."""

from calctrace.base import Text
from calctrace.sheets import Sheet, Value
from platetrace.sections.stiffeners import Stiffener, derive_section
from platetrace.standards import EN_1993_1_5

# Bending stiffness about its foot, over that of a plate as wide as the sub-panels beside it.
LEAST_STIFFNESS = 5

_TOKEN = Text(
    "A stiffener ({name}) is too slight to hold the plate, yet the standard's rules for stiffened "
    "plates count it. Without such stiffeners {outcome}.",
    "Eine Steife ({name}) ist zu schwach, um das Blech zu halten; die Regeln für ausgesteifte "
    "Bleche setzen sie dennoch an. Ohne solche Steifen {outcome}.",
)


def sift(sheet: Sheet, stiffeners: list[Stiffener], width: Value, t: Value) -> list[Stiffener]:
    """All of them, unless this is the run that shows the result without the token ones."""
    lines = [0.0, *(each.y for each in stiffeners), width.value]
    tokens = [
        each
        for each, before, after in zip(stiffeners, lines, lines[2:], strict=False)
        if _about_foot(each, sheet) < LEAST_STIFFNESS * (after - before) / 2 * _of_plate(t.value)
    ]
    if not tokens:
        return stiffeners
    jump = _TOKEN(name=tokens[0].sheet.prefix.rstrip("."))
    is_crossed = sheet.crosses(jump, EN_1993_1_5.cite("9.2.2", interpreted=True))
    return [each for each in stiffeners if not (is_crossed and each in tokens)]


def _of_plate(t: float) -> float:
    return t * t * t / 10.92


def _about_foot(stiffener: Stiffener, sheet: Sheet) -> float:
    own = stiffener.sheet.draft()
    derive_section(stiffener, own, sheet)
    return own.value("I") + own.value("A") * own.value("z") * own.value("z")
