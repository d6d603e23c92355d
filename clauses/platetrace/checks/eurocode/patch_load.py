"""The check `patch-load`."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Number, Sheet, switch
from platetrace.checks import common, rolled_inputs
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.annexes.germany.transverse_load import BY_CHOICE
from platetrace.codes.en1993_1_1 import steel
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width, token_stiffeners
from platetrace.codes.en1993_1_5.s5_shear import shear_flanges
from platetrace.codes.en1993_1_5.s6_patch_load import patch_load
from platetrace.figures import elevation
from platetrace.sections.stiffeners import derive_sections, stiffeners_of, thicknesses
from platetrace.symbols import COMMON


def calculate(sheet: Sheet) -> None:
    sheet.follow(BY_CHOICE)
    section = rolled_inputs.as_plates(sheet)
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("h_w"))
    stiffeners = token_stiffeners.sift(sheet, stiffeners, sheet.step("h_w"), sheet.step("t_w"))
    if sheet.value("b_f") <= sheet.value("t_w"):
        raise InputError(f"{sheet.step('b_f')}: must be greater than {sheet.step('t_w')}.")
    is_box = sheet.is_on("box")
    if section and is_box:
        raise InputError("box: a rolled I or H section is no box. Leave box or section out.")
    if sheet.has("steel") or stiffeners or is_box:
        sheet.heading(common.MATERIAL_HEADING)
    if section:
        rolled_inputs.one_steel(sheet, section, stiffeners)
    else:
        steel.yield_strength(sheet, thicknesses(sheet.step("t_w"), stiffeners), "f_yw")
        steel.yield_strength(sheet, [sheet.step("t_f")], "f_yf")
    if stiffeners or is_box:
        effective_width.material_factors(sheet)
    if is_box:
        sheet.alias(b_f=sheet.derive(shear_flanges.OF_I_SECTION))
    derive_sections(sheet, stiffeners)
    patch_load.resistance(sheet, stiffeners, 1)
    sheet.figure(elevation.caption([]), partial(elevation.web, sheet, stiffeners, None), leads=True)


CHECK = Check(
    "patch-load",
    Text("Resistance of a web to a transverse load", "Beanspruchbarkeit eines Steges bei Querlast"),
    common.EDITION,
    (
        common.LOAD_TYPE,
        rolled_inputs.section(),
        *common.WEB,
        Number(COMMON["b_f"], "400 mm", required=True, help="Of the loaded flange."),
        Number(COMMON["t_f"], "25 mm", required=True),
        *common.WEB_AND_FLANGE_STEEL,
        Number(
            COMMON["s_s"],
            "300 mm",
            required=True,
            help="0 mm if the bearing does not tilt with the girder.",
        ),
        common.END_DISTANCE,
        Number(COMMON["F_Ed"], "600 kN", help="With it the web is verified."),
        switch(
            "box",
            Text("The web belongs to a box girder", "Der Steg gehört zu einem Kastenträger"),
            "Limits b_f to 15·ε·t_f each side of the web. Give no more b_f than one web has.",
        ),
        common.stiffeners(
            "y runs from the loaded flange. The nearest one counts.", common.flat(350)
        ),
        common.STIFFENED_WEB,
        *common.ELASTIC_CONSTANTS,
        *common.ANNEX_VALUES,
    ),
    calculate,
    ("k_F", "F_cr", "l_y", "lambda_F", "chi_F", "L_eff", "F_Rd"),
    (
        Text(
            "the interaction with bending, axial force and shear (EN 1993-1-5, section 7)",
            "die Interaktion mit Biegung, Normalkraft und Querkraft (EN 1993-1-5, Abschnitt 7)",
        ),
        Text(
            "the lateral restraint of the loaded flange",
            "die seitliche Halterung des belasteten Flansches",
        ),
        Text(
            "loads close together, taken as one (6.3(2))",
            "dicht liegende Lasten als Gesamtlast (6.3(2))",
        ),
        common.TRANSVERSE_STIFFENERS,
        common.FATIGUE,
    ),
    ANNEXES,
    not_both=(("f_y", "steel"),),
    typical=("load_type", "a", "f_yw", "f_yf", "F_Ed"),
    duties=(patch_load.DUTY,),
)
