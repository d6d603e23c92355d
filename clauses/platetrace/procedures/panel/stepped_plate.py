"""4.5 for a panel of several thicknesses, which is calculated as one of the least."""

from collections.abc import Iterator
from contextlib import contextmanager

from calctrace.base import STRESS, Symbol, Text
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s10_reduced_stress.reduced_stress import EN as OF_FIELD
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections import web_steps
from platetrace.sections.subpanels import SubPanel
from platetrace.sections.web_steps import Course

EN = EUROCODE.with_symbols(
    OF_FIELD["t_max"],
    Symbol("f_y_eq", STRESS, "Strength for the slenderness", "Streckgrenze für die Schlankheit"),
)
EQUIVALENT = EN.equation("4.5.2 and 4.5.3", "f_y_eq = f_y*t_max/t", interpreted=True)

_LOCAL = Text(
    "Each sub-panel buckles with the thinnest plate within it.",
    "Jedes Einzelfeld beult mit dem dünnsten Blech, das es enthält.",
)
_GLOBAL = Text(
    "On the safe side, the whole panel has the stiffness of its thinnest plate and the force of "
    "its thickest. That raises the strength in its slenderness.",
    "Auf der sicheren Seite hat das Gesamtfeld die Steifigkeit seines dünnsten Bleches und die "
    "Kraft seines dicksten. Das erhöht die Streckgrenze in seiner Schlankheit.",
)


def locally(sheet: Sheet, subpanels: list[SubPanel], courses: list[Course]) -> None:
    if courses:
        sheet.note(_LOCAL)
    for own in (each.sheet for each in subpanels if courses and each.is_compressed):
        own.alias(t=web_steps.thinnest(courses, own.value("y_a"), own.value("y_b")))


@contextmanager
def as_a_whole(sheet: Sheet, courses: list[Course]) -> Iterator[None]:
    """Within it, f_y is that for the slenderness of the panel and its columns."""
    if not courses:
        yield
        return
    f_y, thickest = sheet.step("f_y"), max((each.t for each in courses), key=lambda t: t.value)
    sheet.note(_GLOBAL, EQUIVALENT.citation)
    sheet.alias(f_y=sheet.derive(EQUIVALENT, t_max=thickest))
    yield
    sheet.alias(f_y=f_y)
