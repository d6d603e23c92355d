"""A.2.1(2), (3) and Figure A.1: a stiffener with its share of the plate, as a column."""

from dataclasses import dataclass

from calctrace.base import AREA, LENGTH, Symbol
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.both_sides import OF_ONE
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.subpanels import SubPanel
from platetrace.sections.symbols import SECTION, STIFFENER

# The standard's index 1 is the stiffener's number here, which the scope adds.
_SYMBOLS = (
    Symbol("b_part", LENGTH, "A part of the plate", "Ein Teil des Blechs"),
    Symbol(
        "b_p_eff",
        LENGTH,
        "Effective width of plate in the column",
        "Wirksame Breite des Blechs im Ersatzdruckstab",
    ),
    Symbol(
        "A_sl_1",
        AREA,
        "Gross area of the column",
        "Bruttofläche des Ersatzdruckstabes",
        shown="A_sl",
    ),
    Symbol(
        "A_sl_1_eff",
        AREA,
        "Effective area of the column",
        "Wirksame Fläche des Ersatzdruckstabes",
        shown="A_sl,eff",
    ),
    Symbol(
        "e_1",
        LENGTH,
        "From the column's centroid to the stiffener's",
        "Abstand der Schwerelinien von Ersatzdruckstab und Steife",
    ),
)
EN = EUROCODE.with_symbols(*STIFFENER.of("A A_eff I z"), OF_ONE["z"], *_SYMBOLS)
GEOMETRY = SECTION.with_symbols(
    *STIFFENER.of("A A_eff z I"), *EUROCODE.of("b_p e_2 I_sl_1"), EN["t"], OF_ONE["z"], *_SYMBOLS
)

B_P = EN.equation("A.2.1(2), Figure A.1", "b_p = sum(b_part[i])")
A_SL_1 = EN.equation("A.2.1(2)", "A_sl_1 = A + b_p*t")
E_2 = GEOMETRY.equation("", "e_2 = A*(z + t/2)/A_sl_1")
E_1 = GEOMETRY.equation("", "e_1 = z + t/2 - e_2")
I_SL_1 = GEOMETRY.equation("", "I_sl_1 = I + A*e_1**2 + b_p*t**3/12 + b_p*t*e_2**2")
B_P_EFF = EN.equation("A.2.1(3), Figure A.1", "b_p_eff = sum(b_part[i])")
A_SL_1_EFF = EN.equation("A.2.1(3)", "A_sl_1_eff = A_eff + b_p_eff*t")

WITH_PLATE = A_SL_1, E_2, E_1, I_SL_1
ON_BOTH_SIDES = (
    A_SL_1,
    GEOMETRY.equation("", "e_2 = 0"),
    # The clause takes the centroid of one side for e_1.
    EN.equation("4.5.3(5)", "e_1 = z_one + t/2", interpreted=True),
    GEOMETRY.equation("", "I_sl_1 = I + b_p*t**3/12"),
)
VALUES = ("A_sl_1", "A_sl_1_eff", "I_sl_1", "e_1", "e_2", "psi_sl")


@dataclass(frozen=True, eq=False)
class Column:
    sheet: Sheet
    stiffener: Stiffener

    @property
    def likeness(self) -> tuple[str | bool, ...]:
        """Equal for columns that buckle alike."""
        return self.stiffener.is_closed, *(f"{each.value:.9g}" for each in self.values.values())

    @property
    def values(self) -> dict[str, Value]:
        return {name: self.sheet.step(name) for name in VALUES if self.sheet.has_own(name)}


def with_plate(sheet: Sheet, stiffener: Stiffener) -> tuple[Equation, ...]:
    """For A_sl_1, e_2, e_1 and I_sl_1. Gives `sheet` what they need of the stiffener."""
    centroid = "z_one" if stiffener.is_on_both_sides else "z"
    sheet.alias(**stiffener.sheet.of("A", "I", centroid))
    return ON_BOTH_SIDES if stiffener.is_on_both_sides else WITH_PLATE


def gross_column(panel: Sheet, stiffener: Stiffener, all_subpanels: list[SubPanel]) -> Column:
    own = stiffener.sheet.of("y", "psi_sl")
    sheet = panel.scope(f"column_{stiffener.number}", str(stiffener.number), **own)
    gross = _plate_parts(stiffener, all_subpanels, "b_inf", "b_c", "b_sup")
    sheet.derive(B_P, *with_plate(sheet, stiffener), b_part=gross)
    return Column(sheet, stiffener)


def effective_column(column: Column, all_subpanels: list[SubPanel]) -> None:
    column.sheet.alias(A_eff=column.stiffener.sheet.step("A_eff"))
    effective = _plate_parts(column.stiffener, all_subpanels, "b_e2", "b_eff", "b_e1")
    column.sheet.derive(B_P_EFF, A_SL_1_EFF, b_part=effective)


def edge_parts(all_subpanels: list[SubPanel], columns: list[Column], *names: str) -> list[Value]:
    """What no column takes: `names` are the first and the second part of a sub-panel."""
    in_columns = {column.stiffener for column in columns}
    return [
        subpanel.sheet.step(name)
        for subpanel in all_subpanels
        if subpanel.is_compressed
        for neighbour, name in zip((subpanel.before, subpanel.after), names, strict=True)
        if neighbour not in in_columns
    ]


def _plate_parts(
    stiffener: Stiffener, all_subpanels: list[SubPanel], before: str, inside: str, after: str
) -> list[Value]:
    """In their order across the plate, with the strip under each web."""
    parts = []
    for subpanel in all_subpanels:
        leads_to_it = subpanel.after is stiffener
        if subpanel.is_compressed and (leads_to_it or subpanel.before is stiffener):
            name = inside if subpanel.is_enclosed else before if leads_to_it else after
            parts.append(subpanel.sheet.step(name))
        if leads_to_it:
            parts.append(stiffener.sheet.step("t"))
    return parts
