"""A.1(2): the elastic critical stress of a plate, from its buckling factor."""

from calctrace.base import STRESS, Symbol
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    Symbol("sigma_E", STRESS, "Euler stress of a plate strip", "Bezugsspannung")
)

SIGMA_E = EN.equation("A.1(2)", "sigma_E = pi**2*E*t**2/(12*(1 - nu**2)*b**2)")
SIGMA_CR_P = EN.equation("A.1(2)", "sigma_cr_p = k_sigma*sigma_E", number="A.1")


def euler_stress(sheet: Sheet) -> Value:
    return sheet.step("sigma_E") if sheet.has_own("sigma_E") else sheet.derive(SIGMA_E)
