"""The check `stiffened-panel`."""

from dataclasses import replace
from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Number, Sheet, switch
from platetrace.checks import common
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.annexes.germany import weak_stiffeners
from platetrace.codes.bmdv2023_19 import measured_panel, own_steel, reduction
from platetrace.codes.bmdv2023_19.reduction import ANHANG_A
from platetrace.codes.en1993_1_5.annex_a import elastic_foundation
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    effective_area,
    effective_width,
    resistance,
    token_stiffeners,
)
from platetrace.codes.en1993_1_5.s9_stiffeners import torsional_buckling
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.figures import buckling_curves, cross_section
from platetrace.procedures.panel import centroid_shift, shell_ranges
from platetrace.procedures.panel.stiffened_panel import effective_panel, verify
from platetrace.sections.stiffeners import derive_sections, stiffeners_of
from platetrace.symbols import COMMON

_AREA = Text("Effective area", "Wirksame Fläche")
_AT_STRESS = Text(
    "Effective area at the given stress", "Wirksame Fläche bei der gegebenen Spannung"
)


def calculate(sheet: Sheet) -> None:
    sheet.follow(ANHANG_A)
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("b"))
    stiffeners = token_stiffeners.sift(sheet, stiffeners, sheet.step("b"), sheet.step("t"))
    if faults := common.beyond_table_4_1(sheet):
        raise InputError(*faults)
    is_loaded = resistance.is_loaded(sheet)
    common.material(sheet, stiffeners)

    derive_sections(sheet, stiffeners)
    measured_panel.assess(sheet.scope("measured", "B"), stiffeners, measured_panel.from_edge_stress)
    panel = effective_panel(sheet, stiffeners)
    caption = cross_section.STIFFENED_CAPTION if panel.subpanels else cross_section.CAPTION
    sheet.figure(caption, partial(cross_section.stiffened, panel), leads=True)
    if sheet.has("rho_c"):
        curves = partial(buckling_curves.draw, sheet, effective_width.RHO_INTERNAL)
        sheet.figure(buckling_curves.CAPTION, curves)
    compressed = [column.stiffener for column in panel.columns]
    torsional_buckling.of_longitudinal(sheet, compressed, is_loaded)
    if panel.rho_c_as_designed and panel.rho_c_as_designed is not sheet.step("rho_c"):
        designed = measured_panel.designed(sheet, stiffeners)
        designed.heading(_AREA)
        designed.alias(rho_c=panel.rho_c_as_designed)
        designed.derive(effective_area.A_C_EFF)
        if is_loaded:
            verify(replace(panel, sheet=designed))
    shell_ranges.by_widths(panel, verify(panel).value if is_loaded else None)
    if is_loaded:
        if own_steel.weaker(sheet.step("f_y"), panel.counted):
            resistance.edge_stress(sheet)
        own_steel.in_panel(sheet, panel.counted, "sigma_Ed", compressed)
    if sheet.is_on("area_at_stress"):
        if not is_loaded or len(panel.columns) not in (1, 2):
            raise InputError(
                "area_at_stress: A.2.1(4) needs sigma_Ed or N_Ed, and one or two stiffeners in "
                f"compression; {len(panel.columns)} are."
            )
        sheet.heading(_AT_STRESS)
        elastic_foundation.area_at_stress(sheet, panel.columns)


CHECK = Check(
    "stiffened-panel",
    Text("Longitudinally stiffened panel", "Längs ausgesteiftes Blechfeld"),
    common.EDITION,
    (
        Number(COMMON["a"], "2700 mm", required=True),
        Number(COMMON["b"], "1800 mm", required=True, help="The clear width between its supports."),
        Number(COMMON["t"], "12 mm", required=True),
        *common.MATERIAL,
        common.PSI,
        common.stiffeners(
            "All on one side of the plate, and continuous through the transverse stiffeners. "
            "y runs from the more compressed edge.",
            common.flat(600),
            common.flat(1200),
            required=True,
            may_be_measured=True,
        ),
        *common.LOADS,
        *common.PERMANENT_STRESS,
        Number(EUROCODE["sigma_cr_p"], "400 MPa", help="If it is found elsewhere."),
        switch(
            "area_at_stress",
            Text("Area at the given stress", "Fläche bei der gegebenen Spannung"),
            "Adds Eq. (A.3), for one or two stiffeners in compression.",
        ),
        common.CRITICAL_STRESSES,
        weak_stiffeners.READING,
        common.THETA,
        *common.ELASTIC_CONSTANTS,
        *common.ANNEX_VALUES,
    ),
    calculate,
    (
        "sigma_cr_p",
        "lambda_p",
        "rho",
        "sigma_cr_c",
        "chi_c",
        "xi",
        "rho_c",
        "eta_B",
        *reduction.OF_DIRECT_STRESS,
        "A_gross",
        "A_c_eff",
    ),
    (
        common.TRANSVERSE_STIFFENERS,
        *common.NOT_COVERED_BY_PANELS,
    ),
    ANNEXES,
    one_of=(("f_y", "steel"),),
    not_both=(("sigma_Ed", "N_Ed"),),
    typical=("psi", "sigma_Ed"),
    duties=(
        resistance.DUTY,
        centroid_shift.DUTY,
        resistance.TENSION,
        own_steel.DUTY,
        torsional_buckling.DUTY,
    ),
)
