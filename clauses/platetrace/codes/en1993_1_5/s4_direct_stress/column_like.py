"""4.5.3: column-like behaviour."""

from calctrace.base import LENGTH, NOT_NEGATIVE, NUMBER, REDUCTION, STRESS, Range, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_1 import column_curves
from platetrace.codes.en1993_1_5.s4_direct_stress import columns
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    *columns.EN.of("A_sl_1 A_sl_1_eff e_1"),
    column_curves.EN["alpha_imp"],
    Symbol(
        "beta_A_sl",
        NUMBER,
        "Effective share of the column",
        "Wirksamer Anteil des Ersatzdruckstabes",
        REDUCTION,
        "β_A,c,sl",
    ),
    Symbol(
        "lambda_c",
        NUMBER,
        "Column slenderness",
        "Schlankheitsgrad des Ersatzdruckstabes",
        shown="λ̄_c",
    ),
    Symbol("sigma_cr_first", STRESS, "That of the first column", "Die des ersten Stabes"),
    Symbol("w_col", NUMBER, "Weight of the column", "Wichtung des Ersatzdruckstabes", Range(0, 1)),
    Symbol("i", LENGTH, "Radius of gyration", "Trägheitsradius"),
    Symbol("e", LENGTH, "Greater distance from the centroid", "Größerer Schwerpunktabstand"),
    Symbol(
        "alpha_e",
        NUMBER,
        "Increased imperfection factor",
        "Vergrößerter Imperfektionsbeiwert",
        NOT_NEGATIVE,
    ),
    Symbol(
        "chi_c",
        NUMBER,
        "Reduction factor for column buckling",
        "Abminderungsfaktor für knickstabähnliches Verhalten",
        REDUCTION,
    ),
)

SIGMA_CR_C_PLATE = EN.equation(
    "4.5.3(2)", "sigma_cr_c = pi**2*E*t**2/(12*(1 - nu**2)*a**2)", number="4.8"
)
SIGMA_CR_SL = EN.equation("4.5.3(3)", "sigma_cr_sl = pi**2*E*I_sl_1/(A_sl_1*a**2)", number="4.9")
# The note's b_c/b_sl,1 has no value under uniform compression; psi_sl has.
AT_THE_EDGE = EN.equation("4.5.3(3), Note", "sigma_cr_c = sigma_cr_sl/psi_sl")
LAMBDA_C_PLATE = EN.equation("4.5.3(4)", "lambda_c = sqrt(f_y/sigma_cr_c)", number="4.10")
BETA_A = EN.equation("4.5.3(4)", "beta_A_sl = A_sl_1_eff/A_sl_1")
LAMBDA_C = EN.equation("4.5.3(4)", "lambda_c = sqrt(beta_A_sl*f_y/sigma_cr_c)", number="4.11")
CURVE_A = EN.equation("4.5.3(5), curve a", "alpha_imp = 0.21")
CURVE_B = EN.equation("4.5.3(5), curve b", "alpha_imp = 0.34")
CURVE_C = EN.equation("4.5.3(5), curve c", "alpha_imp = 0.49")
GYRATION = EN.equation("4.5.3(5)", "i = sqrt(I_sl_1/A_sl_1)")
ECCENTRICITY = EN.equation("4.5.3(5)", "e = max(e_1, e_2)")
ALPHA_E = EN.equation("4.5.3(5)", "alpha_e = alpha_imp + 0.09/(i/e)", number="4.12")
OF_WEAK, OF_LAST = (
    EN.equation("4.5.3(3)", f"w_col = {each}", at_least=0, at_most=1, interpreted=True)
    for each in (
        "50*(1 - sigma_cr_c/sigma_cr_first)",
        "max(50*(1 - sigma_cr_c/sigma_cr_first), 10*psi - 9)",
    )
)

_OPEN = Text("The stiffener is an open section.", "Die Steife hat einen offenen Querschnitt.")
_CLOSED = Text("The stiffener is a closed section.", "Die Steife ist eine Hohlsteife.")
_FIRST = Text(
    "Column {number} is next to the more compressed edge, and so stands for the panel. Its stress "
    "is extrapolated to that edge; 1/$ψ_sl$ is the standard's $b_c$/$b_sl,1$.",
    "Ersatzdruckstab {number} liegt am höchstbelasteten Druckrand und steht für das Gesamtfeld. "
    "Seine Spannung wird auf diesen Rand extrapoliert; 1/$ψ_sl$ ist $b_c$/$b_sl,1$ der Norm.",
)
_EACH = Text("Critical stress of each column", "Knickspannung jedes Ersatzdruckstabes")
_COLUMN = Text("Column", "Stab")


def unstiffened(sheet: Sheet) -> None:
    sheet.derive(SIGMA_CR_C_PLATE, LAMBDA_C_PLATE)
    reduction(sheet, sheet.derive(CURVE_A), sheet.step("lambda_c"))


def critical_stresses(sheet: Sheet, all_columns: list[Column]) -> None:
    if len(all_columns) == 1:
        all_columns[0].sheet.derive(SIGMA_CR_SL)
        return
    with table(sheet, _EACH, _COLUMN, "sigma_cr_sl", "sigma_cr_c") as rows:
        for column in all_columns:
            rows.add(column.sheet).derive(SIGMA_CR_SL, AT_THE_EDGE)


def stiffened(sheet: Sheet, column: Column) -> None:
    """On the panel's sheet or on the column's own."""
    at_the_edge(sheet, column)
    sheet.derive(BETA_A, LAMBDA_C, named=None, **column.values)
    reduction(sheet, imperfection(sheet, column), sheet.step("lambda_c"))


def at_the_edge(sheet: Sheet, column: Column) -> None:
    if not sheet.has_own("sigma_cr_c"):
        sheet.note(_FIRST(number=column.stiffener.number), AT_THE_EDGE.citation)
        sheet.derive(AT_THE_EDGE, named=None, **column.sheet.of("sigma_cr_sl", "psi_sl"))


def imperfection(sheet: Sheet, column: Column) -> Value:
    sheet.derive(GYRATION, ECCENTRICITY, named=None, **column.values)
    is_closed = column.stiffener.is_closed
    sheet.note(_CLOSED if is_closed else _OPEN)
    return sheet.derive(CURVE_B if is_closed else CURVE_C, ALPHA_E)


def rivals(sheet: Sheet, all_columns: list[Column]) -> list[Column]:
    """Columns that may govern although 4.5.3(3) looks at the first alone.

    They are the weaker ones, and under uniform compression the one at the other edge. One that is
    barely so has the weight w_col, and does not set in at once.
    """
    first, *others = all_columns
    if not others:
        return []
    stress, distinct = first.sheet.step("sigma_cr_c"), {first.likeness: first}
    for column in others:
        equation = OF_LAST if column is others[-1] else OF_WEAK
        weight = column.sheet.draft().derive(equation, sigma_cr_first=stress).value
        if weight > 1e-7 and distinct.setdefault(column.likeness, column) is column and weight < 1:
            column.sheet.derive(equation, sigma_cr_first=stress)
    return list(distinct.values())[1:]


def reduction(sheet: Sheet, imperfection: Value, slenderness: Value) -> None:
    sheet.derive(column_curves.PHI, lambda_bar=slenderness, alpha_imp=imperfection)
    sheet.derive(column_curves.CHI, named=EN["chi_c"], lambda_bar=slenderness)
