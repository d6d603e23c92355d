"""NDP to 6.4(2) and NCI to 7: a stiffened web under a transverse load, and (NA.7)."""

from calctrace.base import FORCE, NOT_NEGATIVE, NUMBER, Symbol
from calctrace.equations.equation import Rule
from calctrace.sheets import Rulebook, Sheet
from platetrace.codes.en1993_1_5.s6_patch_load import patch_load
from platetrace.codes.en1993_1_5.s7_interaction import patch_interaction
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.standards import GERMAN_ANNEX

NA = GERMAN_ANNEX.with_symbols(
    EUROCODE,
    Symbol("k_F_1", NUMBER, "Buckling factor of the whole panel", "Beulwert des Gesamtfeldes"),
    Symbol(
        "k_F_2",
        NUMBER,
        "Buckling factor of the loaded sub-panel",
        "Beulwert des belasteten Einzelfeldes",
    ),
    Symbol(
        "F_cr_1", FORCE, "Critical load of the whole panel", "Verzweigungslast des Gesamtfeldes"
    ),
    Symbol(
        "F_cr_2",
        FORCE,
        "Critical load of the loaded sub-panel",
        "Verzweigungslast des belasteten Einzelfeldes",
    ),
    Symbol("phi_F", NUMBER, "Auxiliary value of the buckling curve", "Hilfswert der Beulkurve"),
)
_NDP = "NDP to 6.4(2)"
F_CR = (
    NA.equation(_NDP, "k_F_1 = k_F", number="NA.4"),
    NA.equation(_NDP, "F_cr_1 = k_F_1*(pi**2*E/(12*(1 - nu**2)))*(t_w**3/h_w)", number="NA.2"),
    NA.equation(
        _NDP,
        "k_F_2 = (0.8*((s_s + 2*t_f)/a) + 0.6)*(a/b_1)**(0.6*((s_s + 2*t_f)/a) + 0.5)",
        number="NA.5",
    ),
    NA.equation(_NDP, "F_cr_2 = k_F_2*(pi**2*E/(12*(1 - nu**2)))*(t_w**3/b_1)", number="NA.3"),
    NA.equation(_NDP, "F_cr = F_cr_1*F_cr_2/(F_cr_1 + F_cr_2)", number="NA.1"),
)
M_2 = NA.equation(_NDP, "m_2 = 0")
CHI_F = (
    NA.equation(_NDP, "phi_F = 0.5*(1 + 0.21*(lambda_F - 0.80) + lambda_F)", number="NA.6"),
    Rule(
        NA.equation(_NDP, "chi_F = 1.0", number="NA.6", when="lambda_F <= 0.80"),
        NA.equation(
            _NDP,
            "chi_F = 1/(phi_F + sqrt(phi_F**2 - lambda_F))",
            number="NA.6",
            when="lambda_F > 0.80",
        ),
    ),
)
_TOGETHER = GERMAN_ANNEX.with_symbols(
    patch_interaction.EN,
    Symbol(
        "interaction_NA_7",
        NUMBER,
        "Interaction of transverse load and shear",
        "Interaktion von Querlast und Querkraft",
        NOT_NEGATIVE,
        "η_NA.7",
    ),
)
# The annex's η_3·(1 − F/(2V)), in a form that has a value for V = 0.
WITH_SHEAR = _TOGETHER.equation(
    "NCI to 7", "interaction_NA_7 = (max(0, abs(V_Ed) - F_Ed/2)/V_b_Rd)**1.6 + eta_2", number="NA.7"
)


def _slenderness(sheet: Sheet) -> None:
    sheet.derive(M_2)
    patch_load.slenderness(sheet)


def _method(sheet: Sheet) -> patch_load.Method:
    if sheet.option("stiffened_web") == "NA":
        return patch_load.Method(F_CR, _slenderness, CHI_F)
    return patch_load.of_stiffened_web.default(sheet)


def _with_shear(sheet: Sheet, shear: Sheet) -> None:
    found = sheet.derive(WITH_SHEAR, named=None, **shear.of("V_Ed", "V_b_Rd"))
    sheet.verify(found, patch_interaction.WITH_SHEAR)


# A case may ask for it under any annex.
BY_CHOICE = Rulebook(patch_load.of_stiffened_web.by(_method))
RULES = Rulebook(patch_interaction.with_shear.by(_with_shear))
