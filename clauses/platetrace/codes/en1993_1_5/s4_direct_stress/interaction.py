"""4.5.4: interaction between plate-like and column-like buckling."""

from calctrace.base import NUMBER, REDUCTION, Range, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Given, Result, Sheet, Value
from platetrace.codes.en1993_1_5.annex_a import critical_stress
from platetrace.codes.en1993_1_5.s4_direct_stress import column_like
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    *column_like.EN.of("w_col chi_c"),
    Symbol(
        "xi",
        NUMBER,
        "Weight of plate-like behaviour",
        "Wichtungsfaktor für plattenartiges Verhalten",
        Range(0, 1),
    ),
    Symbol(
        "rho_c_edge",
        NUMBER,
        "Reduction factor with the stiffener at the compressed edge",
        "Abminderungsfaktor mit der Steife am Druckrand",
        REDUCTION,
    ),
    Symbol(
        "rho_c_w",
        NUMBER,
        "Reduction factor as far as this column counts",
        "Abminderungsfaktor mit der Wichtung dieses Stabes",
        REDUCTION,
    ),
)

XI = EN.equation("4.5.4(1)", "xi = sigma_cr_p/sigma_cr_c - 1", at_least=0, at_most=1)
RHO_C = EN.equation("4.5.4(1)", "rho_c = (rho - chi_c)*xi*(2 - xi) + chi_c", number="4.13")
# A stiffener without compression cannot buckle as a column, so ξ tends to 1 at the neutral axis.
NEAR_THE_AXIS = EN.equation(
    "4.5.4(1)",
    "xi = sigma_cr_p/sigma_cr_c - 1",
    at_least="1 - 10*psi_sl",
    at_most=1,
    interpreted=True,
)
IN_PART = EN.equation(
    "4.5.3(3)", "rho_c_w = rho_c_edge + w_col*(rho_c - rho_c_edge)", interpreted=True
)
LEAST = EN.equation("4.5.4(1)", "rho_c = min(rho_c_edge[i])", interpreted=True)

_RIVAL = Text("With column {index} instead", "Mit Ersatzdruckstab {index}")
_WHY_RIVAL = Text(
    "The standard looks at the stiffener next to the most compressed edge. This one is weaker, "
    "or about as highly compressed, so it is tried too and the lesser factor is taken.",
    "Die Norm betrachtet die Steife am höchstbelasteten Druckrand. Diese hier ist schwächer oder "
    "etwa ebenso hoch gedrückt; sie wird daher auch untersucht, und der kleinere Faktor gilt.",
)
_LEAST = Text("Governing column", "Maßgebender Ersatzdruckstab")
_UNPAIRED = Text(
    "{given} does not come from the formulas, but {other} does. $ξ$ needs both for the same load "
    "and supports, so override {name} too. With $ξ$ = 0 {outcome}.",
    "{given} stammt nicht aus den Formeln, {other} dagegen schon. $ξ$ setzt für beide dieselbe "
    "Last und Lagerung voraus; daher ist auch {name} zu überschreiben. Mit $ξ$ = 0 {outcome}.",
)


def weight(sheet: Sheet, equation: Equation = XI) -> Value:
    """ξ. It is a ratio, and means little if only one of its two stresses is given."""
    xi = sheet.derive(equation)
    pair = sheet.step("sigma_cr_p"), sheet.step("sigma_cr_c")
    if xi.value and _is_foreign(pair[0]) != _is_foreign(pair[1]) and not xi.overridden:
        given, other = pair if _is_foreign(pair[0]) else pair[::-1]
        jump = _UNPAIRED(given=given.label, other=other.label, name=other.name)
        if sheet.crosses(jump, EN.cite("4.5.4(1)")):
            xi.value = 0.0
    return xi


def _is_foreign(value: Value) -> bool:
    """Whether the case gives this critical stress, or the stress or factor that it follows from."""
    if not value.symbol.name.startswith(("sigma_cr", "k_sigma")):
        return False
    if isinstance(value, Result):
        return value.overridden or any(map(_is_foreign, value.operands))
    return isinstance(value, Given)


def weigh_unstiffened(sheet: Sheet) -> None:
    """4.4(6): all that (4.13) needs beside ρ."""
    sheet.derive(critical_stress.SIGMA_E, critical_stress.SIGMA_CR_P, b=sheet.step("b_bar"))
    column_like.unstiffened(sheet)
    weight(sheet)


def interpolate_stiffened(sheet: Sheet, rivals: list[Column], level: int) -> None:
    weight(sheet)
    if not rivals:
        sheet.derive(RHO_C)
        return
    factors: list[Value] = [sheet.derive(RHO_C, named=EN["rho_c_edge"])]
    for column in rivals:
        sheet.heading(_RIVAL(index=column.sheet.index), level + 1)
        sheet.note(_WHY_RIVAL, EN.cite("4.5.3(3)", interpreted=True))
        column_like.stiffened(column.sheet, column)
        weight(column.sheet)
        factor = column.sheet.derive(RHO_C)
        factors.append(column.sheet.derive(IN_PART) if column.sheet.has_own("w_col") else factor)
    sheet.heading(_LEAST, level + 1)
    sheet.derive(LEAST, rho_c_edge=factors)
