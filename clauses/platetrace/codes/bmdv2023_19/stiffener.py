"""Anhang A, 2 and 5, in the seven steps of Anhang C: what a measured stiffener still carries."""

from calctrace.base import Text
from calctrace.sheets import Derived, Sheet, Value
from platetrace.codes.bmdv2023_19 import resistance
from platetrace.codes.bmdv2023_19.symbols import A

N_CR = A.equation("2.1", "N_cr_St = pi**2*E*I_St_eff/a**2", number="1")
FROM_STRESS = A.equation("2.1", "N_Gk_St = sigma_Gk*A_St_eff", interpreted=True)
FROM_FORCES = A.equation(
    "2.1", "N_Gk_St = M_Gk*(A_St_eff*z_o_St/I_eff) + N_Gk*(A_St_eff/A_eff)", number="2"
)
BELOW_CRITICAL = Text(
    "The permanent load is below the critical one",
    "Die ständige Last liegt unter der Verzweigungslast",
)
IS_STABLE = A.condition(
    "2.1", "is_below_N_cr", "N_Gk_St < N_cr_St", BELOW_CRITICAL, interpreted=True
)
STRESS_FREE = A.equation("2.1", "e_0B_geom = w_B*(1 - N_Gk_St/N_cr_St)", number="1")
SECTION = (
    A.equation("2.2", "N_Rk_St = f_yk*A_St_eff", number="5"),
    A.equation("2.2", "y_St = max(y_St_o, y_St_u)"),
    A.equation("2.2", "M_Rk_St = f_yk*I_St_eff/y_St", number="6"),
    A.equation("2.2", "lambda_bar = sqrt(N_Rk_St/N_cr_St)", number="4"),
    A.equation("2.2", "i = sqrt(I_St_eff/A_St_eff)", number="9"),
    A.equation("2.2", "e = max(e_1, e_2)"),
)
ALPHA = {
    False: A.equation("2.2", "alpha = 0.49 + 0.09/(i/e)", number="7"),
    True: A.equation("2.2", "alpha = 0.34 + 0.09/(i/e)", number="8"),
}
NORMATIVE = A.rule(
    "2.2",
    {
        "lambda_bar > 0.2": "e_0_norm = alpha*(lambda_bar - 0.2)*(M_Rk_St/N_Rk_St)",
        "lambda_bar <= 0.2": "e_0_norm = 0",
    },
    number="3",
)
SHARE = {False: A.equation("2.4", "alpha_e = 0.5"), True: A.equation("2.4", "alpha_e = 0.4")}
STRUCTURAL = A.equation("2.4", "e_0_struk = alpha_e*e_0_norm", number="11")
EQUIVALENT = A.equation("2.5", "e_0B = e_0B_geom + e_0_struk", number="12")
ETA_B = A.equation("2.7", "eta_B = N_Rk_B_St/N_Rk_0_St", number="14", at_most="1.0")
ETA_FY = A.equation("5.3", "eta_fy = N_Rk_0_St_star/N_Rk_0_St", number="19", at_most="1.0")
ETA_FY_STAR = A.equation(
    "5.5", "eta_fy_star = N_Rk_B_St_star/N_Rk_0_St", number="22", at_most="1.0"
)

_STEPS = [
    Text(f"Step {number}: {en}", f"Schritt {number}: {de}")
    for number, (en, de) in enumerate(
        (
            (
                "back to the stress-free bow (A to B)",
                "Rückrechnung auf die spannungslose Vorverformung (A nach B)",
            ),
            ("the standard's equivalent imperfection", "Normative Ersatzimperfektion"),
            (
                "resistance to second order (C)",
                "Normalkrafttragfähigkeit nach Theorie II. Ordnung (C)",
            ),
            ("structural imperfection", "Struktureller Imperfektionsanteil"),
            (
                "equivalent imperfection as measured",
                "Ersatzimperfektion mit der gemessenen Verformung",
            ),
            ("reduced resistance (D)", "Reduzierte Normalkrafttragfähigkeit (D)"),
            ("ratio of the resistances", "Verhältnis der Normalkrafttragfähigkeiten"),
        ),
        1,
    )
]
_WEAKER = Text(
    "Weaker steel, within the tolerances", "Kleinere Streckgrenze bei eingehaltenen Toleranzen"
)
_WEAKER_MEASURED = Text(
    "Weaker steel, as measured", "Kleinere Streckgrenze mit der gemessenen Verformung"
)
_NEAR_N_CR = Text(
    "The permanent force $N_Gk$ exceeds half of a stiffener's $N_cr$, so most of its measured "
    "deformation counts as elastic and drops out. That is unsafe where the plate holds the "
    "stiffener. With the whole deformation {outcome}.",
    "Die ständige Kraft $N_Gk$ übersteigt die Hälfte von $N_cr$ einer Steife; der größere Teil "
    "ihrer gemessenen Verformung gilt daher als elastisch und entfällt. Das ist unsicher, wo das "
    "Blech die Steife stützt. Mit der ganzen Verformung {outcome}.",
)
_PROFILE = {
    False: Text("The stiffener is an open section.", "Die Steife hat einen offenen Querschnitt."),
    True: Text(
        "The stiffener is a closed section.", "Die Steife hat einen geschlossenen Querschnitt."
    ),
}


def is_weaker(sheet: Sheet) -> bool:
    return sheet.has("f_yk_St") and sheet.value("f_yk_St") < sheet.value("f_yk")


def take_back(sheet: Sheet, stress_free: Derived, measured: Value) -> None:
    """Warns where the way back to the stress-free bow takes most of the measured one away."""
    if 2 * stress_free.value < measured.value and sheet.crosses(_NEAR_N_CR, stress_free.citation):
        stress_free.value = measured.value


def factors(sheet: Sheet, is_closed: bool, level: int) -> None:
    """From the effective stiffener's values and, if it has w_B, N_Gk_St."""
    is_measured = sheet.has("w_B")
    if is_measured:
        sheet.heading(_STEPS[0], level)
        sheet.derive(N_CR)
        sheet.require(IS_STABLE, "Eq. (1) would turn the measured deformation round.")
        take_back(sheet, sheet.derive(STRESS_FREE), sheet.step("w_B"))
    sheet.heading(_STEPS[1], level)
    sheet.derive(*(() if is_measured else (N_CR,)), *SECTION)
    sheet.note(_PROFILE[is_closed])
    sheet.derive(ALPHA[is_closed], NORMATIVE)
    sheet.heading(_STEPS[2], level)
    resistance.AS_DESIGNED.derive(sheet)
    if is_measured:
        sheet.heading(_STEPS[3], level)
        sheet.derive(SHARE[is_closed], STRUCTURAL)
        sheet.heading(_STEPS[4], level)
        sheet.derive(EQUIVALENT)
        sheet.heading(_STEPS[5], level)
        resistance.AS_MEASURED.derive(sheet)
        sheet.heading(_STEPS[6], level)
        sheet.derive(ETA_B)
    if is_weaker(sheet):
        sheet.heading(_WEAKER, level)
        resistance.WEAKER_AS_DESIGNED.derive(sheet)
        sheet.derive(ETA_FY)
        if is_measured:
            sheet.heading(_WEAKER_MEASURED, level)
            resistance.WEAKER_AS_MEASURED.derive(sheet)
            sheet.derive(ETA_FY_STAR)
