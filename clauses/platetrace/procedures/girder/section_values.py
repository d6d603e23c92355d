"""4.3(3) to (5): A_eff, e_N and W_eff of an effective section, and the stresses that follow."""

from calctrace.base import LENGTH, NOT_NEGATIVE, STRESS, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.effective_section import Section
from platetrace.sections.girder import SIDES, Girder, Side
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    *SECTION.of("A z h I t_top"),
    Symbol(
        "d_i",
        LENGTH,
        "Distance from the neutral axis",
        "Abstand von der Nulllinie",
        NOT_NEGATIVE,
        "d",
    ),
    Symbol(
        "d_y",
        LENGTH,
        "Distance from the neutral axis, weighted by strength",
        "Mit der Festigkeit gewichteter Abstand von der Nulllinie",
        NOT_NEGATIVE,
    ),
    Symbol("f_y_min", STRESS, "Least yield strength", "Kleinste Streckgrenze"),
)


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
TO_FIBRE = _equation("4.3(5)", "d_i = abs(d_top + t_top/2 - z)")
WEIGHTED = _equation("4.3(5)", "d_y = d_i*f_y_min/f_y")
OF_FIBRE = _equation("4.3(4) and (5)", "W_eff = I_eff/d_i")
STRESSES = (
    _equation("4.3(5)", "sigma_top = N_Ed/A_eff + M_tot*d_top/I_eff"),
    _equation("4.3(5)", "sigma_bottom = N_Ed/A_eff - M_tot*d_bottom/I_eff"),
)
BENDING_STRESSES = (
    _equation("4.3(5)", "sigma_top = M_tot*d_top/I_eff"),
    _equation("4.3(5)", "sigma_bottom = -(M_tot*d_bottom/I_eff)"),
)

HEADING = Text("Section values", "Querschnittswerte")
_FIBRES = Text(
    "The mid-planes that can yield first. That with the greatest $d_y$ does",
    "Die Mittelebenen, die zuerst fließen können. Maßgebend ist das größte $d_y$",
)
PART = Text("Part", "Teil")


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


def bending(sheet: Sheet, girder: Girder, section: Section) -> None:
    """Leaves W_eff, and as f_y the strength of the part that yields first."""
    sheet.derive(I_EFF, I=section.total.step("I"))
    for each, equation in zip(section.flanges, (TO_FIRST, TO_SECOND), strict=True):
        named = EN[f"d_{each.flange.side}"]
        sheet.derive(equation, named=named, z=section.total.step("z"), t=each.sheet.step("t"))
    if not girder.fibres:
        sheet.derive(W_EFF)
        return
    with table(sheet, _FIBRES, PART, "d_i", "f_y", "d_y") as rows:
        for name, index, f_y in girder.fibres:
            row = rows.add(sheet.scope(f"yield_{name}", index, f_y=f_y))
            if name in SIDES:
                row.alias(d_i=sheet.step(f"d_{name}"))
            else:
                row.derive(TO_FIBRE, z=girder.rows[name].step("z"))
            row.derive(WEIGHTED)
    first = max(rows.scopes, key=lambda each: each.value("d_y"))
    sheet.derive(OF_FIBRE, d_i=first.step("d_i"))
    sheet.alias(f_y=first.step("f_y"))


def stresses(sheet: Sheet) -> dict[Side, Value]:
    sheet.derive(*(STRESSES if sheet.has("e_N") else BENDING_STRESSES))
    return {side: sheet.step(f"sigma_{side}") for side in SIDES}
