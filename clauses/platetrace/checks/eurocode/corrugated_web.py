"""The check `corrugated-web`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Choice, Default, Number, Sheet
from platetrace.checks import common
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.en1993_1_1 import steel
from platetrace.codes.en1993_1_5.annex_d import corrugated_moment, corrugated_shear, corrugation
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width
from platetrace.codes.en1993_1_5.s5_shear import shear_resistance
from platetrace.figures import corrugation as figure
from platetrace.standards import EN_1993_1_5
from platetrace.symbols import COMMON

_FLANGES = ("b_1", "t_1", "b_2", "t_2")


def calculate(sheet: Sheet) -> None:
    if faults := list(_gaps(sheet)):
        raise InputError(*faults)
    has_flanges = sheet.has("b_1")
    if sheet.has("steel") or has_flanges:
        sheet.heading(common.MATERIAL_HEADING)
    steel.yield_strength(sheet, [sheet.step("t_w")], "f_yw")
    if has_flanges:
        steel.yield_strength(sheet, [sheet.step("t_1"), sheet.step("t_2")], "f_yf")
        sheet.derive(effective_width.EPSILON, named=COMMON["epsilon_f"], f_y=sheet.step("f_yf"))
    sheet.heading(Text("Corrugation", "Profilierung"))
    corrugation.dimensions(sheet)
    sheet.figure(figure.CAPTION, partial(figure.draw, sheet), leads=True)
    resistance = corrugated_shear.resistance(sheet)
    if sheet.has("V_Ed"):
        sheet.verify(
            sheet.derive(shear_resistance.ETA_3, V_b_Rd=resistance), shear_resistance.TITLE
        )
    if has_flanges:
        corrugated_moment.resistance(sheet)
    if corrugation.is_sinusoidal(sheet):
        sheet.waive(corrugated_moment.ACROSS, corrugated_moment.NO_FOLDS)


def _gaps(sheet: Sheet) -> Iterator[str]:
    if corrugation.is_sinusoidal(sheet):
        if not sheet.has("w"):
            yield "w: missing. A sinusoidal web needs the length of half a wave (Figure D.1)."
        yield from (
            f'{key}: is for shape = "trapezoidal".'
            for key in ("a_1", "a_2", "a_4")
            if sheet.has(key)
        )
    else:
        if not sheet.has("a_1") or not (sheet.has("a_2") or sheet.has("a_4")):
            yield "a_1, and a_2 or a_4: missing. A trapezoidal web needs them (Figure D.1)."
        if sheet.has("w"):
            yield 'w: is for shape = "sinusoidal". Here it follows from a_1 and a_4.'
    missing = [key for key in _FLANGES if not sheet.has(key)]
    if missing and (len(missing) < len(_FLANGES) or sheet.has("M_Ed")):
        yield f"{', '.join(missing)}: missing. The moment resistance needs both flanges (D.2.1)."
    for key in ("b_1", "b_2"):
        if sheet.has(key) and sheet.value(key) < sheet.value("a_3") + sheet.value("t_w"):
            yield f"{sheet.step(key)}: the web, with {sheet.step('a_3')}, does not fit on it."


CHECK = Check(
    "corrugated-web",
    Text("Girder with a corrugated web", "Träger mit profiliertem Steg"),
    common.EDITION,
    (
        Choice(
            "shape",
            Text("Shape of the corrugation", "Form der Profilierung"),
            {
                "trapezoidal": Text("trapezoidal", "trapezförmig"),
                "sinusoidal": Text("sinusoidal", "sinusförmig"),
            },
            "trapezoidal",
            default=Default("trapezoidal"),
        ),
        Number(COMMON["h_w"], "1500 mm", required=True),
        Number(COMMON["t_w"], "4 mm", required=True),
        Number(
            corrugation.GEOMETRY["a_3"],
            "100 mm",
            required=True,
            help="Between the mid-planes of the outer folds or crests.",
        ),
        Number(corrugation.GEOMETRY["a_1"], "200 mm", help="Of a trapezoidal web."),
        Number(corrugation.GEOMETRY["a_4"], "100 mm", help="Give it or a_2."),
        Number(corrugation.GEOMETRY["a_2"], "141.4 mm"),
        Number(corrugation.GEOMETRY["w"], "200 mm", help="Of a sinusoidal web."),
        *common.WEB_AND_FLANGE_STEEL,
        Number(COMMON["V_Ed"], "600 kN"),
        Number(
            corrugated_moment.EN["b_1"],
            "400 mm",
            help="With the flanges, the moment resistance is given.",
        ),
        Number(corrugated_moment.EN["t_1"], "25 mm"),
        Number(corrugated_moment.EN["b_2"], "400 mm"),
        Number(corrugated_moment.EN["t_2"], "25 mm"),
        Number(
            COMMON["M_Ed"],
            "3500 kNm",
            help="Its sign does not matter: flange 1 is the compressed one.",
        ),
        Number(corrugated_moment.EN["chi"], 0.9, default=Default(1.0), help="By EN 1993-1-1, 6.3."),
        Number(corrugated_moment.EN["M_z"], "5 kNm", help="Without it, it follows from V_Ed."),
        Number(corrugated_moment.EN["c_T"], 0.4, default=corrugated_moment.C_T),
        *common.ELASTIC_CONSTANTS,
        *common.ANNEX_VALUES,
    ),
    calculate,
    ("chi_c_l", "chi_c_g", "V_bw_Rd", "b_1_eff", "M_y_Rd"),
    (
        Text("axial force and transverse loads", "Normalkraft und Querlasten"),
        Text("the end stiffeners (D.2.3)", "die Endsteifen (D.2.3)"),
        Text("welds", "Schweißnähte"),
        common.FATIGUE,
    ),
    ANNEXES,
    not_both=(("f_y", "steel"),),
    typical=("shape", "a_1", "a_4", "steel", "V_Ed", *_FLANGES, "M_Ed", "chi"),
    duties=(
        replace(shear_resistance.DUTY, citation=EN_1993_1_5.cite("D.2.2")),
        corrugated_moment.DUTY,
        corrugated_moment.ACROSS,
    ),
)
