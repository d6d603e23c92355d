"""5.4: what the flanges add in shear."""

from calctrace.base import LENGTH, MOMENT, NOT_NEGATIVE, NUMBER, Range, Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    Symbol("b_f_eff", LENGTH, "Width of flange that counts", "Anrechenbare Flanschbreite"),
    *SECTION.of("b_out b_in"),
    Symbol(
        "h_f", LENGTH, "Distance between the flanges' centroids", "Schwerpunktabstand der Flansche"
    ),
    Symbol(
        "M_eq_Ed",
        MOMENT,
        "Moment that uses as much as $M_Ed$ and $M_z,Ed$ together",
        "Ersatzmoment für $M_Ed$ und $M_z,Ed$ zusammen",
        NOT_NEGATIVE,
    ),
    Symbol("f_N", NUMBER, "Factor for the axial force", "Faktor für die Normalkraft", Range(0, 1)),
    Symbol(
        "M_f_N_Rd",
        MOMENT,
        "Moment resistance of the flanges under the axial force",
        "Momentenbeanspruchbarkeit der Flansche bei Normalkraft",
        NOT_NEGATIVE,
    ),
    Symbol(
        "c_f",
        LENGTH,
        "Distance $c$ of the flange's hinges",
        "Abstand $c$ der Fließgelenke im Flansch",
    ),
)

OF_I_SECTION = EN.equation("5.4(1) and 6.5(1)", "b_f_eff = min(b_f, t_w + 2*15*epsilon_f*t_f)")
OF_BOX = EN.equation(
    "5.4(1) and 6.5(1)",
    "b_f_eff = min(b_out, t_w/2 + 15*epsilon_f*t_f) + min(b_in, t_w/2 + 15*epsilon_f*t_f)",
)
M_F_RD = EN.equation("7.1(3)", "M_f_Rd = A_f1*f_yf*h_f/gamma_M0")
F_N = EN.equation(
    "5.4(2)", "f_N = 1 - abs(N_Ed)/((A_f1 + A_f2)*f_yf/gamma_M0)", number="5.9", at_least=0
)
M_F_N_RD = EN.equation("5.4(2)", "M_f_N_Rd = f_N*M_f_Rd")
C = EN.equation("5.4(1)", "c_f = a*(0.25 + 1.6*b_f_eff*t_f**2*f_yf/(t_w*h_w**2*f_yw))")
V_BF_RD = Rule(
    EN.equation(
        "5.4(1)",
        "V_bf_Rd = (b_f_eff*t_f**2*f_yf/(c_f*gamma_M1))*(1 - (M_Ed/M_f_Rd)**2)",
        number="5.8",
        when="abs(M_Ed) < M_f_Rd",
    ),
    EN.equation("5.4(1)", "V_bf_Rd = 0", when="abs(M_Ed) >= M_f_Rd"),
)
WITH_SECOND_AXIS = EN.equation(
    "5.4(1) and 7.1(1)", "M_eq_Ed = abs(M_Ed) + eta_z*M_f_Rd", interpreted=True
)
NOT_COUNTED = EN.equation("5.4(1)", "V_bf_Rd = 0", interpreted=True)

_NO_ANCHOR = Text(
    "Without transverse stiffeners at a distance $a$, the flanges add nothing.",
    "Ohne Quersteifen im Abstand $a$ tragen die Flansche nichts bei.",
)


def under_axial_force(sheet: Sheet, f_y: Value | None = None) -> Value:
    """M_f,Rd, reduced if there is an axial force. `f_y` is the lesser, if the flanges differ."""
    if sheet.has("N_Ed") and sheet.value("N_Ed"):
        return sheet.derive(F_N, M_F_N_RD, f_yf=f_y or sheet.step("f_yf"))
    return sheet.step("M_f_Rd")


def contribution(sheet: Sheet, flanges_alone: Value) -> None:
    """From the weaker flange's t_f, its b_f or else b_out and b_in, and any eta_z."""
    if not sheet.has("a"):
        sheet.note(_NO_ANCHOR)
        sheet.derive(NOT_COUNTED)
        return
    sheet.derive(OF_BOX if sheet.has("b_in") else OF_I_SECTION, C)
    sheet.derive(V_BF_RD, M_f_Rd=flanges_alone, M_Ed=with_second_axis(sheet, "M_f_Rd"))


def with_second_axis(sheet: Sheet, resistance: str) -> Value:
    """M_Ed, and the share of a plastic moment that M_z,Ed uses up."""
    if not sheet.has("eta_z"):
        return sheet.step("M_Ed")
    return sheet.derive(WITH_SECOND_AXIS, M_f_Rd=sheet.step(resistance))
