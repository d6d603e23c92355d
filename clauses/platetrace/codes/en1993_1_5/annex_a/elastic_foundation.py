"""A.2: one or two stiffeners in compression, as columns on the elastic plate."""

from calctrace.base import AREA, LENGTH, NOT_NEGATIVE, STRESS, Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress import resistance, subpanel_stresses
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import EN as OF_COLUMNS
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.symbols import STIFFENER

EN = EUROCODE.with_symbols(
    STIFFENER["y"],
    *OF_COLUMNS.of("A_sl_1 A_sl_1_eff"),
    Symbol(
        "b_1",
        LENGTH,
        "From the stiffener to the first support",
        "Abstand der Steife zur ersten Stützung",
    ),
    Symbol(
        "b_2",
        LENGTH,
        "From the stiffener to the second support",
        "Abstand der Steife zur zweiten Stützung",
    ),
    Symbol(
        "B_star",
        LENGTH,
        "Width between the supports",
        "Breite zwischen den Stützungen",
        shown="B*",
    ),
    Symbol("y_rigid", LENGTH, "Position of the rigid stiffener", "Lage der starren Steife"),
    Symbol("a_c", LENGTH, "Length of a half-wave", "Länge einer Halbwelle"),
    Symbol(
        "sigma_com_Ed",
        STRESS,
        "Mean stress in the column",
        "Mittlere Spannung im Ersatzdruckstab",
        NOT_NEGATIVE,
    ),
    Symbol(
        "A_c_eff_A3",
        AREA,
        "Effective area of the compression zone at this stress",
        "Wirksame Fläche der Druckzone bei dieser Spannung",
        shown="A_c,eff,σ",
    ),
)

FROM_EDGE = EN.equation("A.2.2(1)", "b_1 = y")
TO_EDGE = EN.equation("A.2.2(1)", "b_2 = b - y")
TO_RIGID = EN.equation("A.2.1(7), Figure A.3", "b_2 = y_rigid - y")
FROM_RIGID = EN.equation("A.2.1(7), Figure A.3", "b_1 = y - y_rigid")
B_STAR = EN.equation("A.2.1(7), Figure A.3", "B_star = b_1 + b_2")
LUMPED_AREA = EN.equation("A.2.1(7) a)", "A_sl_1 = sum(A_sl_1[i])")
LUMPED_STIFFNESS = EN.equation("A.2.1(7) a)", "I_sl_1 = sum(I_sl_1[i])")
RESULTANT = EN.equation("A.2.1(7) b)", "y = sum(A_sl_1[i]*psi_sl[i]*y[i])/sum(A_sl_1[i]*psi_sl[i])")
A_C = EN.equation("A.2.2(1)", "a_c = 4.33*root(I_sl_1*b_1**2*b_2**2/(t**3*b), 4)")
SIGMA_CR_SL = EN.rule(
    "A.2.2(1)",
    {
        "a >= a_c": "sigma_cr_sl = (1.05*E/A_sl_1)*(sqrt(I_sl_1*t**3*b)/(b_1*b_2))",
        "a < a_c": (
            "sigma_cr_sl = pi**2*E*I_sl_1/(A_sl_1*a**2)"
            " + E*t**3*b*a**2/(4*pi**2*(1 - nu**2)*A_sl_1*b_1**2*b_2**2)"
        ),
    },
    number="A.4",
)
AT_THE_EDGE = EN.equation("A.1(2), Note 2, Figure A.1", "sigma_cr_p = sigma_cr_sl/psi_sl")
LOWEST = EN.equation("A.2.2(2)", "sigma_cr_p = min(sigma_cr_p[i])")

MEAN_STRESS = EN.equation("A.2.1(4)", "sigma_com_Ed = psi_sl*sigma_Ed", interpreted=True)
AREA_AT_STRESS = Rule(
    EN.equation("A.2.1(4)", "A_c_eff_loc = A_sl_1_eff", when="sigma_com_Ed <= rho_c*f_y/gamma_M1"),
    # (A.3) is written with the gross area, and just past its limit exceeds the effective one.
    EN.equation(
        "A.2.1(4)",
        "A_c_eff_loc = rho_c*f_y*A_sl_1/(sigma_com_Ed*gamma_M1)",
        number="A.3",
        when="sigma_com_Ed > rho_c*f_y/gamma_M1",
        at_most="A_sl_1_eff",
    ),
)
TOTAL_AT_STRESS = EN.equation(
    "A.2.1(5)", "A_c_eff_A3 = sum(A_c_eff_loc[i]) + b_edge_eff*t", interpreted=True
)

_ALONE = Text(
    "Mode {mode}: stiffener {number} buckles, stiffener {other} is rigid",
    "Fall {mode}: Steife {number} knickt aus, Steife {other} ist starr",
)
_TOGETHER = Text(
    "Mode III: both buckle as one", "Fall III: Beide knicken als eine Ersatzsteife aus"
)
_LOWEST = Text("Governing mode", "Maßgebender Fall")
_FOR_STRESSES = Text(
    "A column keeps more of its area at a lower stress, which is taken on the gross section. This "
    "area is for the stresses of the whole section at the given load; the verification above does "
    "not use it.",
    "Bei geringerer Spannung, ermittelt am Bruttoquerschnitt, behält ein Ersatzdruckstab mehr "
    "Fläche. Diese Fläche dient der Spannungsermittlung am Gesamtquerschnitt unter der gegebenen "
    "Last; der Nachweis oben nutzt sie nicht.",
)


def one_stiffener(sheet: Sheet, column: Column) -> None:
    mode = _mode(sheet, "I", column)
    mode.derive(FROM_EDGE, TO_EDGE, A_C, SIGMA_CR_SL)
    sheet.derive(AT_THE_EDGE, sigma_cr_sl=mode.step("sigma_cr_sl"), psi_sl=mode.step("psi_sl"))


def two_stiffeners(sheet: Sheet, first: Column, second: Column, level: int) -> None:
    stresses = []
    for name, column, rigid, distances in (
        ("I", first, second, (FROM_EDGE, TO_RIGID)),
        ("II", second, first, (FROM_RIGID, TO_EDGE)),
    ):
        numbers = {"number": column.stiffener.number, "other": rigid.stiffener.number}
        sheet.heading(_ALONE(mode=name, **numbers), level)
        mode = _mode(sheet, name, column)
        width = mode.derive(*distances, B_STAR, y_rigid=rigid.sheet.step("y"))
        stresses.append(mode.derive(A_C, SIGMA_CR_SL, AT_THE_EDGE, b=width))

    sheet.heading(_TOGETHER, level)
    mode = sheet.scope("mode_III", "III")
    both: dict[str, list[Value]] = {
        name: [first.sheet.step(name), second.sheet.step(name)] for name in _OF_A_COLUMN
    }
    mode.derive(LUMPED_AREA, LUMPED_STIFFNESS, RESULTANT, named=None, **both)
    mode.derive(subpanel_stresses.STRESS_AT)
    stresses.append(mode.derive(FROM_EDGE, TO_EDGE, A_C, SIGMA_CR_SL, AT_THE_EDGE))

    sheet.heading(_LOWEST, level)
    sheet.derive(LOWEST, sigma_cr_p=stresses)


def area_at_stress(sheet: Sheet, columns: list[Column]) -> None:
    sheet.note(_FOR_STRESSES, EN.cite("A.2.1(3) and (4)"))
    resistance.edge_stress(sheet)
    areas = [
        column.sheet.derive(MEAN_STRESS, AREA_AT_STRESS, rho_c=sheet.step("rho_c"))
        for column in columns
    ]
    sheet.derive(TOTAL_AT_STRESS, A_c_eff_loc=areas)


_OF_A_COLUMN = ("A_sl_1", "I_sl_1", "y", "psi_sl")


def _mode(sheet: Sheet, name: str, column: Column) -> Sheet:
    return sheet.scope(f"mode_{name}", name, **column.sheet.of(*_OF_A_COLUMN))
