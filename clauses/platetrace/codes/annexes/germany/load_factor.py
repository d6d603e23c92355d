"""NDP to C.2 and C.5, and NCI to C.9: the conditions of a finite element analysis."""

from calctrace.base import Text
from calctrace.sheets import Rulebook, Sheet
from platetrace.codes.en1993_1_5.annex_c import finite_elements
from platetrace.standards import GERMAN_ANNEX

NA = GERMAN_ANNEX.with_symbols(finite_elements.EN)
_GOES_WITH = Text(
    "$α_2$ goes with the annex's $α_1$", "$α_2$ passt zu $α_1$ des Nationalen Anhangs"
)
ALPHA_2 = {
    "instability": NA.condition("NCI to C.9(2)", "fits_alpha_1", "alpha_2 >= 1.1", _GOES_WITH),
    "rupture": NA.condition("NCI to C.9(2)", "fits_alpha_1", "alpha_2 >= 1.25", _GOES_WITH),
}
_NEEDS_APPROVAL = Text(
    "$α_1$ or $α_2$ is below the annex's value, which needs the building authority's approval.",
    "$α_1$ oder $α_2$ liegt unter dem Wert des Nationalen Anhangs; das braucht einen "
    "bauaufsichtlichen Verwendbarkeitsnachweis.",
)
_CONDITIONS = Text(
    "Comparative calculations must show that the model is suitable and accurate enough. "
    "Imperfections from tests or an expert's opinion need the building authority's approval.",
    "Eignung und Genauigkeit des Modells sind durch Vergleichsrechnungen zu belegen. "
    "Imperfektionen aus Versuchen oder Gutachten brauchen einen bauaufsichtlichen "
    "Verwendbarkeitsnachweis.",
)


def _conditions(sheet: Sheet, failure: str) -> None:
    sheet.warn(_CONDITIONS, NA.cite("NDP to C.2(1) and C.5(2)"))
    if not sheet.is_given("alpha_1"):
        sheet.require(ALPHA_2[failure], "Give alpha_1 for another partial factor.")
    elif sheet.value("alpha_1") < 1.05 or not sheet.holds(ALPHA_2[failure]):
        sheet.warn(_NEEDS_APPROVAL, ALPHA_2[failure].citation)


RULES = Rulebook(finite_elements.on_factors.by(_conditions))
