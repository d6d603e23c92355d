"""4.4: the effective width of a plate without longitudinal stiffeners."""

from calctrace.equations.equation import Rule
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_1.steel import has_usual_stiffness
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import (
    FREE_EDGE,
    INTERNAL,
    K_SIGMA,
)
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE

EPSILON = EN.equation("4.4(2)", "epsilon = sqrt(235*MPa/f_y)")
LAMBDA_P = EN.equation("4.4(2)", "lambda_p = (b_bar/t)/(28.4*epsilon*sqrt(k_sigma))")
LAMBDA_P_ANY_STIFFNESS = EN.equation(
    "4.4(2)", "lambda_p = (b_bar/t)*sqrt(12*(1 - nu**2)*f_y/(pi**2*E*k_sigma))", interpreted=True
)
RHO_INTERNAL = Rule(
    EN.equation(
        "4.4(2)", "rho = 1.0", number="4.2", when="lambda_p <= 0.5 + sqrt(0.085 - 0.055*psi)"
    ),
    EN.equation(
        "4.4(2)",
        "rho = (lambda_p - 0.055*(3 + psi))/lambda_p**2",
        number="4.2",
        when="lambda_p > 0.5 + sqrt(0.085 - 0.055*psi)",
        at_most="1.0",
    ),
)
RHO_OUTSTAND = Rule(
    EN.equation("4.4(2)", "rho = 1.0", number="4.3", when="lambda_p <= 0.748"),
    EN.equation(
        "4.4(2)",
        "rho = (lambda_p - 0.188)/lambda_p**2",
        number="4.3",
        when="lambda_p > 0.748",
        at_most="1.0",
    ),
)
_TABLES = {True: "Table 4.1", False: "Table 4.2"}
B_C = {
    is_internal: EN.equation(table, "b_c = b_bar/(1 - psi)", when="psi < 0")
    for is_internal, table in _TABLES.items()
}
B_EFF = {
    is_internal: EN.equation(table, "b_eff = rho*b_c") for is_internal, table in _TABLES.items()
}
B_E1 = EN.rule(
    "Table 4.1",
    {
        "psi == 1": "b_e1 = 0.5*b_eff",
        "1 > psi >= 0": "b_e1 = 2/(5 - psi)*b_eff",
        "psi < 0": "b_e1 = 0.4*b_eff",
    },
)
B_E2 = EN.rule(
    "Table 4.1",
    {
        "psi == 1": "b_e2 = 0.5*b_eff",
        "1 > psi >= 0": "b_e2 = b_eff - b_e1",
        "psi < 0": "b_e2 = 0.6*b_eff",
    },
)
A_GROSS = EN.equation("4.4(1)", "A_gross = b_c*t", interpreted=True)
A_C_EFF = EN.equation("4.4(1)", "A_c_eff = rho*A_gross", number="4.1")


def slenderness(sheet: Sheet, support: str) -> None:
    sheet.derive(K_SIGMA[support])
    sheet.derive(LAMBDA_P if has_usual_stiffness(sheet) else LAMBDA_P_ANY_STIFFNESS)


def curve(support: str) -> Rule:
    return RHO_INTERNAL if support == INTERNAL else RHO_OUTSTAND


def compression_zone(sheet: Sheet, support: str) -> None:
    if sheet.value("psi") < 0:
        sheet.derive(B_C[support == INTERNAL])
    else:
        sheet.alias(b_c=sheet.step("b_bar"))


def widths(sheet: Sheet, support: str, reduction: Value) -> None:
    compression_zone(sheet, support)
    sheet.derive(B_EFF[support == INTERNAL], rho=reduction)
    if support == INTERNAL:
        sheet.derive(B_E1, B_E2)


def area(sheet: Sheet, reduction: Value) -> None:
    sheet.derive(A_GROSS, A_C_EFF, rho=reduction)


def material_factors(sheet: Sheet) -> None:
    """`epsilon` of the web and, if its steel is known, `epsilon_f` of the flange."""
    epsilon = sheet.derive(EPSILON, f_y=sheet.step("f_yw"))
    if sheet.has("f_yf") and sheet.value("f_yf") == sheet.value("f_yw"):
        sheet.alias(epsilon_f=epsilon)
    elif sheet.has("f_yf"):
        sheet.derive(EPSILON, named=EN["epsilon_f"], f_y=sheet.step("f_yf"))


def outstand_buckles(c: float, t: float, epsilon: float) -> bool:
    """Whether it loses area under uniform compression."""
    k_sigma = K_SIGMA[FREE_EDGE].evaluate(psi=1)
    lambda_p = LAMBDA_P.evaluate(b_bar=c, t=t, epsilon=epsilon, k_sigma=k_sigma)
    return RHO_OUTSTAND.evaluate(lambda_p=lambda_p) < 1
