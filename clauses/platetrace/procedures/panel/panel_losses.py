"""Table 4.1 and 4.5.1(7): the areas that a panel loses by buckling, and where they lie."""

from collections.abc import Iterator

from calctrace.base import AREA, LENGTH, NOT_NEGATIVE, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Rows, Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import EN as OF_COLUMNS
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER

EN = EUROCODE.with_symbols(
    STIFFENER["A_eff"],
    OF_COLUMNS["b_part"],
    *SECTION.of("w A_st"),
    Symbol(
        "y_m",
        LENGTH,
        "Its middle, from the panel's first edge",
        "Abstand der Streifenmitte vom Druckrand",
    ),
    Symbol("A_lost", AREA, "Area that is lost", "Ausfallende Fläche", NOT_NEGATIVE, "ΔA"),
)


def _equation(clause: str, written: str) -> Equation:
    return EN.equation(clause, written, interpreted=True)


HOLE = _equation("Table 4.1", "w = b_c - b_eff")
HOLE_AT = _equation("Table 4.1", "y_m = b_e1 + w/2")
HOLE_FROM = _equation("Table 4.1", "y_m = y_a + b_e1 + w/2")
HOLE_AREA = _equation("Table 4.1", "A_lost = w*t")
ENCLOSED_HOLE_AREA = _equation("4.5.1(7)", "A_lost = rho_c*w*t")
COLUMN_WIDTH = _equation("Figure A.1", "w = sum(b_part[i])")
COLUMN_AT = _equation("Figure A.1", "y_m = y_b - b_e2 + w/2")
COLUMN_AREA = _equation("4.5.1(7)", "A_lost = (1 - rho_c)*w*t")
STIFFENER_AREA = _equation("4.5.1(7)", "A_lost = A_st - rho_c*A_eff")

PLAIN_LEGEND = Text(
    "Row h is the strip that is not effective.", "Zeile h ist der nicht wirksame Streifen."
)
LEGEND = Text(
    "Rows h are the sub-panels' strips that are not effective. Rows c and st are what the plate of "
    "a column and its stiffener lose.",
    "Zeilen h sind die nicht wirksamen Streifen der Einzelfelder. Zeilen c und st sind der Verlust "
    "am Blechstreifen eines Ersatzdruckstabes und an seiner Steife.",
)


def of_plate(rows: Rows, sheet: Sheet, panel: Panel) -> Iterator[Sheet]:
    """Rows in `sheet`, each with w, y_m and A_lost."""
    in_columns = {column.stiffener for column in panel.columns}
    sheet = sheet.view(**panel.sheet.of("t", *(["rho_c"] if in_columns else [])))
    plates = {
        str(number): each for number, each in enumerate(panel.subpanels, 1) if each.is_compressed
    }
    holes: dict[Stiffener | None, Value] = {}
    if not plates and _has_hole(panel.sheet):
        yield _hole(rows.add(sheet.scope("hole", "h")), panel.sheet, HOLE_AREA)
    for number, each in plates.items():
        if _has_hole(each.sheet):
            row = rows.add(sheet.scope(f"hole_{number}", f"h{number}"))
            is_in_column = each.is_enclosed and each.before in in_columns
            yield _hole(row, each.sheet, ENCLOSED_HOLE_AREA if is_in_column else HOLE_AREA)
            if is_in_column:
                holes[each.before] = row.step("w")
    if in_columns and sheet.value("rho_c") < 1:
        for column in panel.columns:
            yield _column(rows, sheet, panel, column, holes.get(column.stiffener))


def of_stiffeners(rows: Rows, sheet: Sheet, panel: Panel) -> Iterator[Sheet]:
    """Rows in `sheet` for those in compression, each with y_m and A_lost."""
    for column in panel.columns:
        own, number = column.stiffener.sheet, column.stiffener.number
        row = rows.add(sheet.scope(f"stiffener_{number}", f"st{number}", y_m=own.step("y")))
        row.derive(
            STIFFENER_AREA,
            A_st=own.step("A"),
            A_eff=own.step("A_eff"),
            rho_c=panel.sheet.step("rho_c"),
        )
        yield row


def _has_hole(plate: Sheet) -> bool:
    return plate.value("b_eff") < plate.value("b_c")


def _hole(row: Sheet, plate: Sheet, area: Equation) -> Sheet:
    names = [name for name in ("b_c", "b_eff", "b_e1", "y_a") if plate.has_own(name)]
    row.derive(HOLE, HOLE_FROM if "y_a" in names else HOLE_AT, area, named=None, **plate.of(*names))
    return row


def _column(rows: Rows, sheet: Sheet, panel: Panel, column: Column, hole: Value | None) -> Sheet:
    """Its plate as one strip, across the hole inside a closed stiffener."""
    number = column.stiffener.number
    before = next(each for each in panel.subpanels if each.after is column.stiffener)
    row = rows.add(sheet.scope(f"column_{number}", f"c{number}", **before.sheet.of("y_b", "b_e2")))
    width = column.sheet.step("b_p_eff")
    if hole:
        row.derive(COLUMN_WIDTH, b_part=[width, hole])
    else:
        row.alias(w=width)
    row.derive(COLUMN_AT, COLUMN_AREA)
    return row
