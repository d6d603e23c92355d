"""4.5.1 and 4.5.2: the effective area of a stiffened panel, and its plate-like reduction."""

from calctrace.base import AREA, LENGTH, NUMBER, REDUCTION, Symbol
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width, single_plate
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import EN as OF_COLUMNS
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column, edge_parts
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.subpanels import SubPanel
from platetrace.sections.symbols import STIFFENER

EN = EUROCODE.with_symbols(
    STIFFENER["A_eff"],
    *OF_COLUMNS.of("b_part b_p_eff A_sl_1"),
    Symbol(
        "A_c",
        AREA,
        "Gross area in compression, without the edge parts",
        "Bruttofläche der Druckzone ohne Randbleche",
    ),
    Symbol(
        "beta_A_c",
        NUMBER,
        "Effective share of the panel",
        "Wirksamer Anteil des Gesamtfeldes",
        REDUCTION,
    ),
    Symbol("b_edge", LENGTH, "Gross width of the edge parts", "Bruttobreite der Randbleche"),
)

A_C = EN.equation("4.5.2(1)", "A_c = sum(A_sl_1[i])")
A_SL_EFF = EN.equation("4.5.1(4)", "A_sl_eff = sum(A_eff[i])")
A_C_EFF_LOC = EN.equation("4.5.1(4)", "A_c_eff_loc = A_sl_eff + sum(b_p_eff[i])*t", number="4.6")
BETA_A_C = EN.equation("4.5.2(1)", "beta_A_c = A_c_eff_loc/A_c")
LAMBDA_P = EN.equation("4.5.2(1)", "lambda_p = sqrt(beta_A_c*f_y/sigma_cr_p)", number="4.7")
B_EDGE_EFF = EN.equation("4.5.1(3), Figure 4.4", "b_edge_eff = sum(b_part[i])")
A_C_EFF = EN.equation("4.5.1(3)", "A_c_eff = rho_c*A_c_eff_loc + b_edge_eff*t", number="4.5")
EDGES_ONLY = EN.equation("4.5.1(3)", "A_c_eff = b_edge_eff*t", number="4.5")
B_EDGE = EN.equation("Figure 4.4", "b_edge = sum(b_part[i])")
A_GROSS = EN.equation("Figure 4.4", "A_gross = A_c + b_edge*t", interpreted=True)


def local_areas(sheet: Sheet, columns: list[Column]) -> None:
    def of_each(name: str) -> list[Value]:
        return [column.sheet.step(name) for column in columns]

    sheet.derive(A_C, A_sl_1=of_each("A_sl_1"))
    sheet.derive(A_SL_EFF, A_eff=of_each("A_eff"))
    sheet.derive(A_C_EFF_LOC, BETA_A_C, b_p_eff=of_each("b_p_eff"))


def plate_like(sheet: Sheet) -> None:
    psi = sheet.step("psi")
    if psi.value < -3:
        psi = sheet.derive(single_plate.LEAST_PSI)
    sheet.derive(LAMBDA_P, effective_width.RHO_INTERNAL, psi=psi)


def total(sheet: Sheet, subpanels: list[SubPanel], columns: list[Column]) -> None:
    sheet.derive(B_EDGE_EFF, b_part=edge_parts(subpanels, columns, "b_e1", "b_e2"))
    sheet.derive(A_C_EFF if columns else EDGES_ONLY)
    gross = sheet.derive(B_EDGE, b_part=edge_parts(subpanels, columns, "b_sup", "b_inf"))
    sheet.derive(A_GROSS if columns else effective_width.A_GROSS, b_c=gross)
