"""The check `load-introduction`."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Number, Sheet
from platetrace.checks.common import ANNEX_VALUES, EDITION
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.en1993_1_5.s3_shear_lag import load_introduction
from platetrace.figures import spreading
from platetrace.symbols import COMMON


def calculate(sheet: Sheet) -> None:
    _refuse_gaps(sheet)
    sheet.heading(Text("Spread of the load", "Lastausbreitung"))
    load_introduction.spreading(sheet)
    sheet.heading(Text("Stress at the given depth", "Spannung in der gegebenen Tiefe"))
    load_introduction.stress(sheet)
    deepest = "h_w" if sheet.has("h_w") else "z" if sheet.value("z") else "s_e"
    depth = sheet.value(deepest)
    sheet.figure(spreading.WEB, partial(spreading.web, sheet, depth), leads=True)
    sheet.heading(Text("Stress over the depth", "Spannung über die Tiefe"))
    load_introduction.stress_over_depth(sheet, deepest)
    sheet.figure(spreading.DEPTH, partial(spreading.over_depth, sheet, depth))


def _refuse_gaps(sheet: Sheet) -> None:
    faults = []
    if sheet.has("A_st") != sheet.has("s_st"):
        missing = "s_st" if sheet.has("A_st") else "A_st"
        faults.append(f"{missing}: missing. Stiffeners need both A_st and s_st (3.2.3).")
    if sheet.has("h_w") and sheet.value("z") > sheet.value("h_w"):
        faults.append(f"{sheet.step('z')}: lies below the web's {sheet.step('h_w')}.")
    if faults:
        raise InputError(*faults)


CHECK = Check(
    "load-introduction",
    Text("Stress in a web under a local load", "Lasteinleitung in Blechebene"),
    EDITION,
    (
        Number(
            load_introduction.EN["F_Ed"], "900 kN", required=True, help="Compression is positive."
        ),
        Number(COMMON["s_s"], "400 mm", required=True),
        Number(COMMON["t_f"], "20 mm", required=True),
        Number(COMMON["t_w"], "12 mm", required=True),
        Number(load_introduction.EN["z"], "300 mm", required=True),
        Number(
            COMMON["h_w"], "1200 mm", help="The stress is listed down to it, or else down to z."
        ),
        Number(load_introduction.EN["A_st"], "4800 mm²"),
        Number(load_introduction.EN["s_st"], "150 mm"),
        *ANNEX_VALUES,
    ),
    calculate,
    ("s_e", "s_st_max", "n", "b_eff", "sigma_z_Ed"),
    (
        Text(
            "the web's resistance to the load (EN 1993-1-5, section 6)",
            "die Beanspruchbarkeit des Steges (EN 1993-1-5, Abschnitt 6)",
        ),
        Text("the verification of stresses and fatigue", "Spannungs- und Ermüdungsnachweise"),
    ),
    ANNEXES,
    typical=("h_w", "A_st", "s_st"),
)
