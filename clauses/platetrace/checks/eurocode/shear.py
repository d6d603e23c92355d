"""The check `shear`."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Check, Choice, Default, Duty, Number, Sheet, Value
from platetrace.checks import common, rolled_inputs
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
from platetrace.procedures.panel import shell_ranges, web_strength
from platetrace.sections.stiffeners import Stiffener, derive_sections, stiffeners_of, thicknesses
from platetrace.symbols import COMMON

_NO_FLANGES = Text(
    "No flange is given, so none is counted.", "Ohne Angabe eines Flansches wird keiner angesetzt."
)
_NO_MOMENT = Text(
    "Without $M_Ed$ the flanges are not counted.",
    "Ohne $M_Ed$ werden die Flansche nicht angesetzt.",
)


def calculate(sheet: Sheet) -> None:
    sheet.follow(ANHANG_A)
    section = rolled_inputs.as_plates(sheet)
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("h_w"))
    stiffeners = token_stiffeners.sift(sheet, stiffeners, sheet.step("h_w"), sheet.step("t_w"))
    flexible = sheet.parts["transverse_stiffeners"]
    if flexible and not sheet.has("a"):
        raise InputError(
            "a: missing. Flexible transverse stiffeners lie between rigid ones (5.3(3))."
        )
    across = stiffeners_of(flexible, sheet.step("a")) if flexible else []
    has_flanges = _counts_flanges(sheet) if section else _has_flanges(sheet)
    sheet.heading(common.MATERIAL_HEADING)
    if section:
        rolled_inputs.one_steel(sheet, section, stiffeners)
    else:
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
    # The letter's rules for a bowed stiffener know no exemption.
    is_measured = any(each.sheet.has_own("w_B") for each in stiffeners)
    flanges_alone, interaction = None, shear_interaction.DUTY
    if is_measured or not shear_resistance.exempts_rolled_web(sheet, stiffeners):
        flanges_alone, interaction = _buckling(sheet, stiffeners, across, has_flanges, section)
    elif has_flanges:
        sheet.heading(Text("Moment resistance of the flanges", "Momententragfähigkeit der Gurte"))
        flanges_alone = _flanges_alone(sheet, section)
    if section:
        web_strength.of_rolled(section)
    if sheet.has("V_Ed"):
        web_strength.verify(sheet, flanges_alone, interaction, section)


def _buckling(
    sheet: Sheet,
    stiffeners: list[Stiffener],
    across: list[Stiffener],
    has_flanges: bool,
    section: Sheet | None,
) -> tuple[Value | None, Duty]:
    """Returns M_f,Rd after any axial force, and the interaction that applies."""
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
        flanges_alone = _flanges_alone(sheet, section)
        shear_flanges.contribution(sheet, flanges_alone)
    else:
        sheet.note(_NO_MOMENT if section else _NO_FLANGES)
        sheet.derive(shear_flanges.NOT_COUNTED)
    if modified is not chi_w:
        _resist(measured_panel.designed(sheet, stiffeners), shear_web.V_BW_RD)
    _resist(sheet)
    if not (has_flanges or section):
        used = sheet.value("eta_3") if sheet.has("V_Ed") else None
        shell_ranges.in_shear(sheet, stiffeners, used)
    sheet.qualifier = None
    return flanges_alone, (shear_interaction if modified is chi_w else letter).DUTY


def _flanges_alone(sheet: Sheet, section: Sheet | None) -> Value:
    plain_flanges.moment_resistance(sheet, section)
    return shear_flanges.under_axial_force(sheet)


def _resist(sheet: Sheet, *before: Equation) -> None:
    sheet.heading(Text("Resistance", "Beanspruchbarkeit"))
    sheet.derive(*before, shear_resistance.V_B_RD)
    if sheet.has("V_Ed"):
        shear_resistance.verify(sheet)


def _counts_flanges(sheet: Sheet) -> bool:
    """Of a rolled section. An axial force must not go unverified for want of a moment."""
    if sheet.has("N_Ed") and sheet.value("N_Ed") and not sheet.has("M_Ed"):
        raise InputError("M_Ed: missing. Give it with N_Ed. It may be 0 kNm.")
    return sheet.has("M_Ed")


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
        rolled_inputs.section("A_f2"),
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
        "rolled.A_v",
        "rolled.V_pl_Rd",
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
