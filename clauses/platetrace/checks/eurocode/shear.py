"""The check `shear`."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Check, Choice, Default, Number, Sheet
from platetrace.checks import common
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.bmdv2023_19 import interaction as letter
from platetrace.codes.bmdv2023_19 import measured_panel, reduction
from platetrace.codes.bmdv2023_19.reduction import ANHANG_A
from platetrace.codes.en1993_1_1 import steel, strength
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width, token_stiffeners
from platetrace.codes.en1993_1_5.s5_shear import shear_flanges, shear_resistance, shear_web
from platetrace.codes.en1993_1_5.s7_interaction import plain_flanges, shear_interaction
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.figures import buckling_curves, elevation
from platetrace.procedures.panel import web_strength
from platetrace.sections.stiffeners import derive_sections, stiffeners_of, thicknesses
from platetrace.symbols import COMMON

_NO_FLANGES = Text(
    "No flange is given, so none is counted.", "Ohne Angabe eines Flansches wird keiner angesetzt."
)


def calculate(sheet: Sheet) -> None:
    sheet.follow(ANHANG_A)
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("h_w"))
    stiffeners = token_stiffeners.sift(sheet, stiffeners, sheet.step("h_w"), sheet.step("t_w"))
    flexible = sheet.parts["transverse_stiffeners"]
    if flexible and not sheet.has("a"):
        raise InputError(
            "a: missing. Flexible transverse stiffeners lie between rigid ones (5.3(3))."
        )
    across = stiffeners_of(flexible, sheet.step("a")) if flexible else []
    has_flanges = _has_flanges(sheet)
    sheet.heading(common.MATERIAL_HEADING)
    steel.yield_strength(sheet, thicknesses(sheet.step("t_w"), stiffeners), "f_yw")
    if has_flanges:
        steel.yield_strength(sheet, [sheet.step("t_f")], "f_yf")
    effective_width.material_factors(sheet)
    derive_sections(sheet, [*stiffeners, *across])
    sheet.figure(
        elevation.caption(stiffeners), partial(elevation.web, sheet, stiffeners, across), leads=True
    )

    web = sheet.scope(
        "measured", "B", b=sheet.step("h_w"), t=sheet.step("t_w"), f_y=sheet.step("f_yw")
    ).inheriting("a epsilon psi_Gk sigma_Gk")
    measured_panel.assess(web, stiffeners, measured_panel.from_edge_stress)
    sheet.heading(Text("Slenderness", "Schlankheit"))
    shear_web.slenderness(sheet, stiffeners, across)
    sheet.heading(Text("Contribution of the web", "Beitrag des Steges"))
    curve = shear_web.curve(sheet, stiffeners)
    chi_w = sheet.derive(curve)
    sheet.figure(buckling_curves.CAPTION, partial(buckling_curves.shear, sheet))
    modified = shear_web.final_chi_w(sheet, stiffeners, chi_w)
    sheet.derive(shear_web.V_BW_RD, chi_w=modified)

    sheet.heading(Text("Contribution of the flanges", "Beitrag der Flansche"))
    flanges_alone = None
    if has_flanges:
        plain_flanges.moment_resistance(sheet)
        flanges_alone = shear_flanges.under_axial_force(sheet)
        shear_flanges.contribution(sheet, flanges_alone)
    else:
        sheet.note(_NO_FLANGES)
        sheet.derive(shear_flanges.NOT_COUNTED)
    if modified is not chi_w:
        _resist(measured_panel.designed(sheet, stiffeners), shear_web.V_BW_RD)
    _resist(sheet)
    sheet.qualifier = None
    if sheet.has("V_Ed"):
        rule = shear_interaction if modified is chi_w else letter
        web_strength.verify(sheet, flanges_alone, rule.DUTY)


def _resist(sheet: Sheet, *before: Equation) -> None:
    sheet.heading(Text("Resistance", "Beanspruchbarkeit"))
    sheet.derive(*before, shear_resistance.V_B_RD)
    if sheet.has("V_Ed"):
        shear_resistance.verify(sheet)


def _has_flanges(sheet: Sheet) -> bool:
    if not (sheet.has("b_f") or sheet.has("t_f")):
        return False
    if missing := [name for name in ("b_f", "t_f", "M_Ed") if not sheet.has(name)]:
        raise InputError(
            f"{' and '.join(missing)}: missing. The flanges' contribution (5.4) needs b_f, t_f "
            "and M_Ed, which may be 0 kNm."
        )
    if sheet.value("b_f") <= sheet.value("t_w"):
        raise InputError(f"{sheet.step('b_f')}: must be greater than {sheet.step('t_w')}.")
    return True


CHECK = Check(
    "shear",
    Text("Shear buckling of a web", "Schubbeulen eines Steges"),
    common.EDITION,
    (
        *common.WEB,
        *common.WEB_AND_FLANGE_STEEL,
        common.END_POST,
        Number(
            COMMON["V_Ed"],
            "1200 kN",
            help="With it the web is verified. Its sign does not matter.",
        ),
        common.stiffeners("y runs from either flange.", common.flat(500), may_be_measured=True),
        *common.PERMANENT_STRESS,
        common.CONTINUOUS,
        common.transverse_stiffeners("Flexible ones, between the rigid ones at 0 and a."),
        common.CRITICAL_STRESSES,
        Number(
            COMMON["b_f"],
            "400 mm",
            help="Of the weaker flange. With it the flanges contribute.",
        ),
        Number(COMMON["t_f"], "25 mm"),
        Number(COMMON["M_Ed"], "2500 kNm"),
        Number(EUROCODE["M_f_Rd"], "5400 kNm", help="Without it, it follows from b_f and t_f."),
        Number(COMMON["N_Ed"], "500 kN"),
        Number(
            EUROCODE["A_f2"],
            "12000 mm²",
            help="For N_Ed. Without it the flanges are taken as equal.",
        ),
        Choice(
            "slenderness",
            Text("Slenderness", "Modifizierte Schlankheit"),
            {
                "5.3": Text("by Eq. (5.3)", "nach Gl. (5.3)"),
                "note-2": Text("by Eq. (5.5) or (5.6)", "nach Gl. (5.5) oder (5.6)"),
            },
            "note-2",
            default=Default("5.3"),
            help="They differ by rounding alone.",
        ),
        *common.ELASTIC_CONSTANTS,
        *common.ANNEX_VALUES,
    ),
    calculate,
    (
        "k_tau",
        "tau_cr",
        "lambda_w",
        "chi_w",
        *reduction.OF_SHEAR,
        "V_bw_Rd",
        "V_bf_Rd",
        "V_b_Rd",
        "v_w_Ed",
    ),
    (
        Text(
            "buckling under direct stress (EN 1993-1-5, 4.6)",
            "das Beulen unter Längsspannungen (EN 1993-1-5, 4.6)",
        ),
        common.TRANSVERSE_STIFFENERS,
        Text("the strength of the welds", "die Tragfähigkeit der Schweißnähte"),
        common.HOLES,
        common.SERVICE,
        common.FATIGUE,
    ),
    ANNEXES,
    not_both=(("f_y", "steel"),),
    typical=("a", "f_yw", "f_yf", "end_post", "V_Ed", "b_f", "t_f", "M_Ed"),
    duties=(shear_resistance.DUTY, shear_interaction.DUTY, strength.SHEAR, strength.TOGETHER),
)
