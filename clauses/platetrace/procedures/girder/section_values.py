"""4.3(3) to (5): A_eff, e_N and W_eff of an effective section, and the stresses that follow."""

from calctrace.base import Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.effective_section import Section
from platetrace.sections.girder import SIDES, Side
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(*SECTION.of("A z h I"))


def _equation(clause: str, written: str) -> Equation:
    return EN.equation(clause, written, interpreted=True)


A_EFF = _equation("4.3(3)", "A_eff = A")
E_N = {
    "top": _equation("4.3(3), Figure 4.1", "e_N = z - z_gr"),
    "bottom": _equation("4.3(3), Figure 4.1", "e_N = h - z - z_gr"),
}
NO_SHIFT = _equation("4.3(3)", "e_N = 0")
M_TOT = EN.equation("4.6(1)", "M_tot = M_Ed + N_Ed*e_N")
I_EFF = _equation("4.3(4)", "I_eff = I")
TO_FIRST = _equation("4.3(5)", "d_top = z - t/2")
TO_SECOND = _equation("4.3(5)", "d_top = h - z - t/2")
W_EFF = EN.equation("4.3(4) and (5)", "W_eff = I_eff/max(d_top, d_bottom)")
STRESSES = (
    _equation("4.3(5)", "sigma_top = N_Ed/A_eff + M_tot*d_top/I_eff"),
    _equation("4.3(5)", "sigma_bottom = N_Ed/A_eff - M_tot*d_bottom/I_eff"),
)
BENDING_STRESSES = (
    _equation("4.3(5)", "sigma_top = M_tot*d_top/I_eff"),
    _equation("4.3(5)", "sigma_bottom = -(M_tot*d_bottom/I_eff)"),
)

HEADING = Text("Section values", "Querschnittswerte")


def axial(sheet: Sheet, total: Sheet, first: Side = "top") -> None:
    """Needs z_gr. A section that is the gross one has no shift."""
    sheet.derive(A_EFF, A=total.step("A"))
    if total.step("z") is sheet.step("z_gr"):
        sheet.derive(NO_SHIFT)
    else:
        sheet.derive(E_N[first], z=total.step("z"))


def moment(sheet: Sheet) -> Value:
    """About the effective centroid, to which the axial force has a lever."""
    if sheet.has("e_N"):
        return sheet.derive(M_TOT)
    sheet.alias(M_tot=sheet.step("M_Ed"))
    return sheet.step("M_tot")


def bending(sheet: Sheet, section: Section) -> None:
    sheet.derive(I_EFF, I=section.total.step("I"))
    for each, equation in zip(section.flanges, (TO_FIRST, TO_SECOND), strict=True):
        named = EN[f"d_{each.flange.side}"]
        sheet.derive(equation, named=named, z=section.total.step("z"), t=each.sheet.step("t"))
    sheet.derive(W_EFF)


def stresses(sheet: Sheet) -> dict[Side, Value]:
    sheet.derive(*(STRESSES if sheet.has("e_N") else BENDING_STRESSES))
    return {side: sheet.step(f"sigma_{side}") for side in SIDES}
