"""The check `measured-transverse-stiffener`."""

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Default, Number, Sheet
from platetrace.checks import common, transverse_inputs
from platetrace.codes.annexes import GERMAN_BRIDGE_FIRST
from platetrace.codes.bmdv2023_19 import measured_panel, transverse
from platetrace.codes.bmdv2023_19.annex import warn_of_another_annex
from platetrace.codes.bmdv2023_19.transverse import A
from platetrace.codes.en1993_1_5.s9_stiffeners import transverse_rigidity
from platetrace.codes.en1993_1_5.symbols import B_BETWEEN_FLANGES, EUROCODE
from platetrace.symbols import COMMON

_NEEDS = {
    "sigma_cr_c": ("sigma_cr_p",),
    "sigma_cr_p": ("sigma_cr_c",),
    "sigma_Ed": ("A_c_eff",),
    "A_c_eff": ("sigma_Ed",),
}
_DEVIATION = Text("Deviation forces", "Abtriebskräfte")
_SECOND_ORDER = Text("Verification to second order", "Nachweis nach Theorie II. Ordnung")
_NONE = Default(0.0)


def calculate(sheet: Sheet) -> None:
    if faults := [*common.unmet(sheet, _NEEDS, "9.2.1(5)"), *transverse_inputs.gaps(sheet)]:
        raise InputError(*faults)
    warn_of_another_annex(sheet)
    sheet.alias(t_w=sheet.step("t"))
    transverse_inputs.section(sheet)
    sheet.heading(_DEVIATION)
    transverse_rigidity.deviation(sheet)
    normative, measured = transverse.normative(sheet), transverse.measured(sheet)
    tip = sheet.step("f_yk_St") if sheet.has("f_yk_St") else None
    for scope, bow in ((measured_panel.designed(sheet), normative), (sheet, measured)):
        scope.heading(_SECOND_ORDER)
        transverse_rigidity.second_order(scope.view(w_0=bow), tip)


CHECK = Check(
    "measured-transverse-stiffener",
    Text(
        "Transverse stiffener with a measured deformation", "Quersteife mit gemessener Verformung"
    ),
    common.LETTER_EDITION,
    (
        Number(A["w_mB"], "14 mm", required=True, help="Its greatest offset from the chord."),
        Number(B_BETWEEN_FLANGES, "3000 mm", required=True, help="The letter's b_G."),
        Number(EUROCODE["a_1"], "2500 mm", required=True),
        Number(EUROCODE["a_2"], "2500 mm", required=True),
        Number(COMMON["t"], "20 mm", required=True),
        *transverse_inputs.section_inputs("one", "300 mm", "12 mm"),
        *common.MATERIAL,
        Number(A["f_yk_St"], "235 MPa", help="If it differs from the plate's."),
        Number(transverse_rigidity.EN["N_Ed"], "14000 kN", required=True),
        Number(
            transverse_rigidity.EN["sigma_Ed"],
            "300 MPa",
            help="With A_c_eff it gives the least N_Ed of 9.2.1(5).",
        ),
        Number(transverse_rigidity.EN["A_c_eff"], "60000 mm²"),
        Number(EUROCODE["sigma_cr_c"], "100 MPa", help="Of the adjacent panel."),
        Number(EUROCODE["sigma_cr_p"], "200 MPa"),
        Number(EUROCODE["N_st"], "100 kN", default=_NONE),
        Number(A["N_Gk"], "7000 kN", help="When it was measured."),
        Number(A["N_st_Gk"], "50 kN", default=_NONE),
        Number(A["eta_cr"], 5.0, help="If it is found elsewhere."),
        *common.ELASTIC_CONSTANTS,
        *common.ANNEX_VALUES,
    ),
    calculate,
    ("I_st", "e_0_norm", "eta_cr", "e_0B_geom", "e_0B"),
    (
        Text("loads across the plate's plane", "Lasten quer zur Blechebene"),
        Text(
            "local and torsional buckling of the stiffener, and its cut-outs",
            "Beulen und Drillknicken der Steife und ihre Ausschnitte",
        ),
    ),
    GERMAN_BRIDGE_FIRST,
    one_of=(("f_y", "steel"), ("N_Gk", "eta_cr")),
    typical=("shape", "b_f", "sigma_Ed", "A_c_eff"),
    duties=(transverse_rigidity.DUTY,),
)
