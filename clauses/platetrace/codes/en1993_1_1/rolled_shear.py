"""6.2.6: the shear area of a rolled I or H section, and its plastic resistance."""

from calctrace.base import AREA, Symbol
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_1 import strength
from platetrace.sections import rolled
from platetrace.standards import EN_1993_1_1

EN = EN_1993_1_1.with_symbols(
    strength.V_PL_RD,
    *rolled.ROLLED.of("A r_root"),
    Symbol("A_v", AREA, "Shear area", "Wirksame Schubfläche"),
)

A_V = EN.equation(
    "6.2.6(3) a)", "A_v = A - 2*b_f*t_f + (t_w + 2*r_root)*t_f", at_least="eta*h_w*t_w"
)
V_PL_RD = EN.equation("6.2.6(2)", "V_pl_Rd = A_v*f_yw/(sqrt(3)*gamma_M0)", number="6.18")


def shear_area(sheet: Sheet) -> Value:
    """On the scope of `rolled.dimensions`, once eta is final."""
    if not sheet.has_own("A"):
        sheet.derive(rolled.GROSS_AREA)
    return sheet.derive(A_V)
