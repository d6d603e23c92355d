"""D.2.2: the shear resistance of a corrugated web."""

from calctrace.base import LENGTH, NUMBER, REDUCTION, STRESS, Symbol, Text
from calctrace.sheets import Sheet, Value, point
from platetrace.codes.en1993_1_5.annex_d import corrugation
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    *corrugation.GEOMETRY.of("a_1 a_2 a_3 w s D_x D_z"),
    Symbol("a_max", LENGTH, "Width of the wider fold", "Breite des breiteren Streifens"),
    Symbol(
        "tau_cr_l",
        STRESS,
        "Critical stress for local buckling",
        "Kritische Spannung für lokales Beulen",
        shown="τ_cr,ℓ",
    ),
    Symbol(
        "tau_cr_g", STRESS, "Critical stress for global buckling", "Kritische Spannung für Knicken"
    ),
    Symbol("lambda_c_l", NUMBER, "Local slenderness", "Lokale Schlankheit", shown="λ̄_c,ℓ"),
    Symbol("lambda_c_g", NUMBER, "Global slenderness", "Globale Schlankheit", shown="λ̄_c,g"),
    Symbol(
        "chi_c_l",
        NUMBER,
        "Reduction factor for local buckling",
        "Abminderungsfaktor für lokales Beulen",
        REDUCTION,
        "χ_c,ℓ",
    ),
    Symbol(
        "chi_c_g",
        NUMBER,
        "Reduction factor for global buckling",
        "Abminderungsfaktor für Knicken",
        REDUCTION,
    ),
    Symbol("chi_c", NUMBER, "Reduction factor in shear", "Abminderungsfaktor bei Schub", REDUCTION),
)

A_MAX = EN.equation("D.2.2(2)", "a_max = max(a_1, a_2)")
TAU_OF_FOLD = EN.equation("D.2.2(2)", "tau_cr_l = 4.83*E*(t_w/a_max)**2", number="D.7")
TAU_OF_SINE = EN.equation(
    "D.2.2(2), Note", "tau_cr_l = (5.34 + a_3*s/(h_w*t_w))*(pi**2*E/(12*(1 - nu**2)))*(t_w/s)**2"
)
LOCAL = (
    EN.equation("D.2.2(2)", "lambda_c_l = sqrt(f_yw/(tau_cr_l*sqrt(3)))", number="D.6"),
    EN.equation("D.2.2(2)", "chi_c_l = 1.15/(0.9 + lambda_c_l)", number="D.5", at_most="1.0"),
)
OF_FOLDS = A_MAX, TAU_OF_FOLD, *LOCAL
GLOBAL = (
    EN.equation("D.2.2(3)", "tau_cr_g = (32.4/(t_w*h_w**2))*root(D_x*D_z**3, 4)", number="D.10"),
    EN.equation("D.2.2(3)", "lambda_c_g = sqrt(f_yw/(tau_cr_g*sqrt(3)))", number="D.9"),
    EN.equation("D.2.2(3)", "chi_c_g = 1.5/(0.5 + lambda_c_g**2)", number="D.8", at_most="1.0"),
)
CHI_C = EN.equation("D.2.2(1)", "chi_c = min(chi_c_l, chi_c_g)")
V_BW_RD = EN.equation("D.2.2(1)", "V_bw_Rd = chi_c*(f_yw/(gamma_M1*sqrt(3)))*h_w*t_w", number="D.4")

_LOCAL = Text("Local buckling in shear", "Lokales Schubbeulen")
_GLOBAL = Text("Global buckling in shear", "Globales Schubbeulen")
_RESISTANCE = Text("Shear resistance", "Schubtragfähigkeit")


def resistance(sheet: Sheet) -> Value:
    sheet.heading(_LOCAL)
    if corrugation.is_sinusoidal(sheet):
        of_sine(sheet)
    else:
        sheet.derive(*OF_FOLDS)
    sheet.heading(_GLOBAL)
    corrugation.stiffnesses(sheet)
    sheet.derive(*GLOBAL)
    sheet.heading(_RESISTANCE)
    return sheet.derive(CHI_C, V_BW_RD)


@point("D.2.2(2)")
def of_sine(sheet: Sheet) -> None:
    sheet.derive(TAU_OF_SINE, *LOCAL)
