"""The same panel by formulas, to stand beside the nonlinear result."""

from collections.abc import Callable

from calctrace.base import InputError, Text, translated
from calctrace.sheets import Entry, Sheet, Value, distinct
from platetrace.procedures.comparison.methods import NO_TRANSVERSE
from platetrace.procedures.nonlinear.symbols import EN
from platetrace.sections.stiffeners import Stiffener, placed

GOVERNING = EN.equation("10(5)", "eta_stage_1 = max(eta_stage_1[i])", interpreted=True)
TITLE = Text(
    "Stage 1: reduced stresses, for comparison", "Stufe 1: reduzierte Spannungen, zum Vergleich"
)

_OF_STAGE_1 = Text("For the comparison only: {text}", "Nur für den Vergleich: {text}")
_REFUSED = Text(
    "Stage 1 gives no result for this panel: {why}",
    "Stufe 1 liefert für dieses Feld kein Ergebnis: {warum}",
)
_GOVERNS = Text("Governing", "Maßgebend")

Method = Callable[[Sheet, list[Stiffener]], None]


def derive(
    sheet: Sheet, stiffeners: list[Stiffener], method: Method
) -> tuple[Value | None, list[Entry]]:
    """Its utilisation, and its lines for the end of the sheet.

    It must come first, or it would take the shell model's α_cr for a given one.
    """
    try:
        _chapter(sheet.draft(), stiffeners, method)
    except InputError as error:
        sheet.warn(_REFUSED(why=str(error), warum=translated(str(error), "de")))
        return None, []
    with sheet.for_later(_OF_STAGE_1) as lines:
        return _chapter(sheet, stiffeners, method), lines


def _chapter(sheet: Sheet, stiffeners: list[Stiffener], method: Method) -> Value:
    own = sheet.scope("stage_1", "S1")
    end_post = "rigid" if sheet.option("ends") == "straight" else "non-rigid"
    own.choose(criterion="10.5", curves="main", critical_stresses="closed-form", end_post=end_post)
    with sheet.chapter(TITLE) as found:
        own.derive(*NO_TRANSVERSE)
        method(own, placed(own, stiffeners))
        sheet.heading(_GOVERNS)
        loaded = distinct(each.step for each in found if not each.is_proportion)
        return sheet.derive(GOVERNING, eta_stage_1=loaded)
