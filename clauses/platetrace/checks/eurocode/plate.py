"""The check `plate`."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Number, Sheet, Value, switch
from platetrace.checks import common
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.en1993_1_1 import classification
from platetrace.codes.en1993_1_5.s1_general import flatness
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    below_yield,
    effective_width,
    interaction,
    resistance,
)
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import INTERNAL
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.figures import buckling_curves, cross_section

_EN = EUROCODE.with_symbols(flatness.EN["r"])
_LONG = Text(
    "No length $a$ is given, so the plate is taken as long. One that is shorter than it is wide "
    "may buckle like a column, and keep less.",
    "Ohne Angabe der Länge $a$ gilt das Blech als lang. Ist es kürzer als breit, kann es sich "
    "knickstabähnlich verhalten und weniger tragen.",
)


def calculate(sheet: Sheet) -> None:
    support, is_loaded = str(sheet.option("support")), resistance.is_loaded(sheet)
    assumes_stress = sheet.has("sigma_com_Ed")
    sheet.alias(b_bar=sheet.step("b"))
    common.material(sheet, [])

    sheet.heading(Text("Slenderness", "Schlankheit"))
    if sheet.has("r"):
        flatness.require_flat(sheet)
    effective_width.slenderness(sheet, support)
    if sheet.has("a"):
        sheet.heading(Text("Column-like behaviour", "Knickstabähnliches Verhalten"))
        interaction.weigh_unstiffened(sheet)

    sheet.heading(Text("Reduction factor", "Abminderungsfaktor"))
    factor = _reduction(sheet, support)
    by_annex_e = sheet.has("sigma_com_Ed") and sheet.option("reduction") == "annex-E"
    curve = (below_yield.annex_e_curve if by_annex_e else effective_width.curve)(support)
    sheet.figure(buckling_curves.CAPTION, partial(buckling_curves.draw, sheet, curve))

    sheet.heading(Text("Effective width", "Wirksame Breite"))
    effective_width.widths(sheet, support, factor)
    effective_width.area(sheet, factor)
    sheet.figure(cross_section.CAPTION, partial(cross_section.plate, sheet, support), leads=True)
    if is_loaded:
        sheet.heading(common.VERIFICATION_HEADING)
        resistance.verify(sheet)
        if assumes_stress:
            below_yield.verify_assumed_stress(sheet)
    if sheet.has("sigma_com_Ed_ser"):
        sheet.heading(Text("Stiffness in service", "Steifigkeit im Gebrauchszustand"))
        below_yield.stiffness(sheet, support)
    sheet.heading(Text("Class", "Querschnittsklasse"))
    sheet.note(classification.FOR_INFORMATION)
    classification.classify(sheet, "b", support == INTERNAL)


def _reduction(sheet: Sheet, support: str) -> Value:
    if sheet.is_on("iterate"):
        if not sheet.has("sigma_Ed") or sheet.has("sigma_com_Ed"):
            raise InputError("iterate: it finds sigma_com_Ed from sigma_Ed. Give sigma_Ed alone.")
        below_yield.iterate_stress(sheet, support)
    if sheet.has("sigma_com_Ed"):
        factor = below_yield.reduction(sheet, support)
    else:
        factor = sheet.derive(effective_width.curve(support))
    if sheet.has("a"):
        return sheet.derive(interaction.RHO_C)
    sheet.note(_LONG, _EN.cite("4.4(6)"))
    return factor


CHECK = Check(
    "plate",
    Text("Effective width of an unstiffened plate", "Wirksame Breite eines Einzelblechfeldes"),
    common.EDITION,
    (
        Number(_EN["b"], "1500 mm", required=True, help="The clear width; c of an outstand."),
        Number(_EN["t"], "16 mm", required=True),
        Number(_EN["a"], "3000 mm", help="With it, column-like behaviour is included."),
        common.SUPPORT,
        *common.MATERIAL,
        common.PSI,
        *common.LOADS,
        Number(
            _EN["sigma_com_Ed"], "280 MPa", help="With it the slenderness is reduced, Eq. (4.4)."
        ),
        switch(
            "iterate",
            Text("Find $σ_com,Ed$ by iteration", "$σ_com,Ed$ iterativ ermitteln"),
            "Needs sigma_Ed.",
        ),
        common.REDUCTION,
        Number(_EN["sigma_com_Ed_ser"], "150 MPa", help="Gives the effective width for stiffness."),
        Number(_EN["r"], "200 m", help="A curved plate must count as flat, Eq. (1.1)."),
        *common.ELASTIC_CONSTANTS,
        *common.ANNEX_VALUES,
    ),
    calculate,
    ("lambda_p", "lambda_p_red", "rho", "rho_c", "b_eff", "A_c_eff", "b_eff_ser", "part_class"),
    common.NOT_COVERED_BY_PANELS,
    ANNEXES,
    one_of=(("f_y", "steel"),),
    not_both=(("sigma_Ed", "N_Ed"),),
    typical=("a", "psi", "sigma_Ed"),
    duties=(resistance.DUTY, resistance.TENSION, below_yield.DUTY),
)
