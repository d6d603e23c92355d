"""NCI to 5.3: the edges of a web in shear, and closed stiffeners."""

from calctrace.base import Text
from calctrace.sheets import Rulebook, Sheet, Value
from platetrace.codes.en1993_1_5.annex_a import shear_factor
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.sections.stiffeners import Stiffener
from platetrace.standards import GERMAN_ANNEX

CLOSED_IN_FULL = GERMAN_ANNEX.with_symbols(shear_factor.EN).equation(
    "NCI to 5.3(4)", "I_tau = 3*I_sl_1", interpreted=True
)
_NO_THIRD = Text(
    "Closed longitudinal stiffeners keep their whole stiffness.",
    "Geschlossene Längssteifen behalten ihre volle Steifigkeit.",
)
HINGED = Text("The panel's edges are taken as hinged.", "Die Ränder gelten als gelenkig gelagert.")
_AS_RIGID = Text(
    "The closed stiffeners are connected to the transverse ones, so the end post counts as rigid.",
    "Die geschlossenen Längssteifen sind an die Quersteifen angeschlossen; die Auflagersteife gilt "
    "daher als starr.",
)
_AS_GIVEN = Text(
    "With these closed stiffeners the end post could count as rigid. It is taken as given.",
    "Mit diesen Hohlsteifen dürfte die Auflagersteife als starr gelten. Es gilt die Eingabe.",
)


def _hinged(sheet: Sheet) -> None:
    sheet.note(HINGED, GERMAN_ANNEX.cite("NCI to 5.3(3)"))


def _end_post(sheet: Sheet, stiffeners: list[Stiffener]) -> str:
    given = shear_web.end_post.default(sheet, stiffeners)
    are_closed = stiffeners and all(each.is_closed for each in stiffeners)
    if not are_closed or given == "rigid" or not shear_web.are_continuous(sheet):
        return given
    is_given = sheet.is_given("end_post")
    sheet.note(_AS_GIVEN if is_given else _AS_RIGID, GERMAN_ANNEX.cite("NCI to 5.3(2)"))
    return given if is_given else "rigid"


def _second_moment(strip: Sheet, stiffener: Stiffener) -> Value:
    return strip.derive(CLOSED_IN_FULL) if stiffener.is_closed else strip.step("I_sl_1")


def _closed(sheet: Sheet, stiffeners: list[Stiffener]) -> list[Stiffener]:
    if kept := [each for each in stiffeners if each.is_closed]:
        sheet.note(_NO_THIRD, CLOSED_IN_FULL.citation)
    return kept


RULES = Rulebook(
    shear_web.on_plain_web.by(_hinged)
    | shear_web.end_post.by(_end_post)
    | shear_factor.second_moment.by(_second_moment)
    | shear_factor.without_the_third.by(_closed)
)
