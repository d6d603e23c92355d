"""7.1(3): the moment resistance of an I-section's flanges, where only the weaker one is known."""

from calctrace.base import InputError, Text
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress import single_plate, stiffener_plates
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE
from platetrace.codes.en1993_1_5.s5_shear import shear_flanges
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.rolled import ROLLED
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(shear_flanges.EN["h_f"], ROLLED["r_root"])
GEOMETRY = SECTION.with_symbols(EN)

OUTSTAND = GEOMETRY.equation("", "b_bar = (b_f - t_w)/2")
EFFECTIVE_AREA = EN.equation("4.4(1)", "A_f1 = (t_w + 2*b_eff)*t_f", interpreted=True)
ROLLED_OUTSTAND = GEOMETRY.equation("", "b_bar = (b_f - t_w)/2 - r_root")
ROLLED_AREA = EN.equation("4.4(1)", "A_f1 = (t_w + 2*r_root + 2*b_eff)*t_f", interpreted=True)
LEVER = GEOMETRY.equation("", "h_f = h_w + t_f")

_TAKEN_AS = Text(
    "The given flange is taken as compressed, and the other one as equally thick.",
    "Der angegebene Flansch gilt als gedrückt und der andere als ebenso dick.",
)


def moment_resistance(sheet: Sheet, section: Sheet | None = None) -> None:
    """Leaves M_f_Rd and, for an axial force, A_f1 and A_f2. `section` is a rolled one."""
    has_force = sheet.has("N_Ed") and sheet.value("N_Ed")
    if not sheet.has("M_f_Rd") or has_force:
        root = section.of("r_root") if section else {}
        if not section:
            sheet.note(_TAKEN_AS)
        flange = sheet.scope(
            "flange",
            "f",
            t=sheet.step("t_f"),
            f_y=sheet.step("f_yf"),
            epsilon=sheet.step("epsilon_f"),
        ).inheriting("a b_f t_w")
        flange.alias(**root)
        flange.derive(ROLLED_OUTSTAND if section else OUTSTAND, stiffener_plates.UNIFORM)
        single_plate.effective_widths(flange, FREE_EDGE)
        area = ROLLED_AREA if section else EFFECTIVE_AREA
        sheet.derive(area, named=None, b_eff=flange.step("b_eff"), **root)
    if not sheet.has("M_f_Rd"):
        sheet.derive(LEVER, shear_flanges.M_F_RD)
    if has_force and not sheet.has("A_f2"):
        sheet.alias(A_f2=sheet.step("A_f1"))
    elif has_force and sheet.value("A_f2") < sheet.value("A_f1"):
        raise InputError(
            f"{sheet.step('A_f2')}: less than {sheet.step('A_f1')}, but b_f and t_f must be "
            "those of the weaker flange (5.4(1))."
        )
