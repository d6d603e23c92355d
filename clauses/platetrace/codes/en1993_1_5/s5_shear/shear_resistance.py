"""5.2, 5.5 and 9.3.5: the resistance to shear, its verification, and the flow in the welds."""

from calctrace.base import LINE_LOAD, NOT_NEGATIVE, Symbol, Text
from calctrace.sheets import Duty, Sheet
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    Symbol(
        "v_w_Ed",
        LINE_LOAD,
        "Shear flow for the web-to-flange welds, without any transverse load",
        "Schubfluss für die Halsnähte, ohne den Anteil einer Querlast",
        NOT_NEGATIVE,
    )
)

V_B_RD = EN.equation(
    "5.2(1)",
    "V_b_Rd = V_bw_Rd + V_bf_Rd",
    number="5.1",
    at_most="eta*f_yw*h_w*t_w/(sqrt(3)*gamma_M1)",
)
ETA_3 = EN.equation("5.5(1)", "eta_3 = abs(V_Ed)/V_b_Rd", number="5.10")
WELD_FLOW = EN.rule(
    "9.3.5(1)",
    {
        "abs(V_Ed) <= V_bw_Rd": "v_w_Ed = abs(V_Ed)/h_w",
        "abs(V_Ed) > V_bw_Rd": "v_w_Ed = eta*f_yw*t_w/(sqrt(3)*gamma_M1)",
    },
)

TITLE = Text("Shear buckling", "Schubbeulen")
DUTY = Duty(TITLE, EN.cite("5.5"), needs=("V_Ed",))


def verify(sheet: Sheet) -> None:
    sheet.verify(sheet.derive(ETA_3), TITLE)
    sheet.derive(WELD_FLOW)
