"""The check `stiffener`."""

from collections.abc import Iterator

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Choice, Default, Duty, Number, Sheet, Value
from platetrace.checks import common, transverse_inputs
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.en1993_1_5.s9_stiffeners import (
    bearing_stiffener,
    details,
    torsional_buckling,
    transverse_rigidity,
    transverse_section,
    transverse_shear,
)
from platetrace.codes.en1993_1_5.symbols import B_BETWEEN_FLANGES, EUROCODE
from platetrace.sections.stiffeners import Stiffener
from platetrace.standards import EN_1993_1_5
from platetrace.symbols import COMMON

_TORSION = Text("Torsional buckling", "Drillknicken")
_TWISTING = Duty(_TORSION, torsional_buckling.WITHOUT_WARPING.citation)
_CLOSED = Text("The stiffener is a closed section.", "Die Steife ist eine Hohlsteife.")
_NO_END_POST = Text(
    "A stiffener on one side of the web is no end post, not even a non-rigid one.",
    "Eine einseitige Steife ist keine Auflagersteife, auch keine verformbare.",
)
_AT_THE_END = Text(
    "Without a_2 the stiffener is at the girder's end.", "Ohne a_2 liegt die Steife am Trägerende."
)
_NO_FORCE = Text(
    "Neither F_Ed nor a tension field from V_Ed gives the stiffener an axial force.",
    "Weder F_Ed noch ein Zugfeld aus V_Ed erzeugt eine Normalkraft in der Steife.",
)
# Each of these is of no use without the inputs after it.
_NEEDS = {
    "N_Ed": ("a_2",),
    "V_Ed": ("a_2",),
    "sigma_Ed": ("A_c_eff", "N_Ed"),
    "A_c_eff": ("sigma_Ed",),
    "sigma_cr_c": ("sigma_cr_p", "N_Ed"),
    "sigma_cr_p": ("sigma_cr_c",),
    "x_joint": ("b_0",),
    "l_cutout": ("t_min",),
    "sigma_x_Ed": ("sigma_x_Rd",),
    "cope": ("F_Ed",),
}


def calculate(sheet: Sheet) -> None:
    if faults := [*_gaps(sheet), *transverse_inputs.gaps(sheet)]:
        raise InputError(*faults)
    stiffener = transverse_inputs.section(sheet)
    _twisting(sheet, stiffener)

    is_intermediate = sheet.has("a_2")
    if is_intermediate:
        transverse_shear.verify_stiffness(sheet)
    else:
        sheet.waive(transverse_shear.STIFFNESS, _AT_THE_END)
        sheet.waive(transverse_rigidity.DUTY, _AT_THE_END)
    force = _axial_force(sheet)
    if force:
        bearing_stiffener.verify_class(stiffener)
    if sheet.has("N_Ed") or (force and is_intermediate):
        transverse_rigidity.verify(sheet, force)
    if force:
        bearing_stiffener.verify(sheet, force)
    elif is_intermediate or sheet.has("F_Ed"):
        sheet.waive(bearing_stiffener.DUTY, _NO_FORCE)
        sheet.waive(bearing_stiffener.NET, _NO_FORCE)
    else:
        sheet.leave_out(bearing_stiffener.DUTY, "F_Ed")
    if sheet.has("e") or sheet.has("W_post"):
        transverse_shear.verify_end_post(sheet)
    elif not is_intermediate and transverse_section.is_one_sided(sheet):
        sheet.warn(_NO_END_POST, EN_1993_1_5.cite("9.3.2(1)"))
    if sheet.has("x_joint"):
        details.joint(sheet)
    if sheet.has("l_cutout"):
        details.longitudinal_cutout(sheet)
    if sheet.has("h_cutout"):
        details.transverse_cutout(sheet, bool(force))


def _twisting(sheet: Sheet, stiffener: Stiffener) -> None:
    own, shape = stiffener.sheet, stiffener.shape
    if stiffener.is_closed:
        sheet.waive(_TWISTING, _CLOSED)
    elif shape.equations or own.has_own("I_T"):
        sheet.heading(_TORSION)
        found = torsional_buckling.of_one(own, stiffener, sheet.step("b"))
        sheet.verify(found, _TORSION, is_proportion=True)
    else:
        sheet.leave_out(_TWISTING, "I_T", "I_p")


def _axial_force(sheet: Sheet) -> Value | None:
    """9.1(3), or None if there is none."""
    forces = [sheet.step("F_Ed")] if sheet.has("F_Ed") else []
    if sheet.has("V_Ed"):
        forces.append(transverse_shear.tension_field(sheet))
    if len(forces) == 2:
        forces = [sheet.derive(bearing_stiffener.BOTH_FORCES)]
    return forces[0] if forces and forces[0].value else None


def _gaps(sheet: Sheet) -> Iterator[str]:
    yield from common.unmet(sheet, _NEEDS, "section 9")
    if sheet.option("shape") == "section" and not sheet.has("b_root"):
        yield from common.unmet(sheet, {"I_T": ("I_p",), "I_p": ("I_T",)}, "9.2.1(8)")
    is_one_sided = transverse_section.is_one_sided(sheet)
    if sheet.has("e") and is_one_sided:
        yield 'e: a rigid end post has its stiffeners on both sides (9.3.1(2)), but sides = "one".'
    if sheet.has("h_cutout") and not is_one_sided:
        yield 'h_cutout: 9.2.4(5) is for a stiffener on one side, but sides = "both".'


CHECK = Check(
    "stiffener",
    Text("Transverse stiffener", "Quersteife"),
    common.EDITION,
    (
        *common.WEB[:2],
        Number(
            B_BETWEEN_FLANGES,
            "1525 mm",
            help="Between the flanges' centroids. Without it, h_w.",
        ),
        Number(EUROCODE["a_1"], "3000 mm", required=True),
        Number(
            EUROCODE["a_2"],
            "3000 mm",
            help="Without it the stiffener is at the girder's end.",
        ),
        Number(
            transverse_section.EN["overhang"],
            "100 mm",
            default=Default(0.0),
            help="At the girder's end.",
        ),
        *transverse_inputs.section_inputs("both", "150 mm", "16 mm", may_twist=True),
        *common.MATERIAL,
        Number(transverse_rigidity.EN["N_Ed"], "2000 kN", help="With it, 9.2.1 is verified."),
        Number(
            transverse_rigidity.EN["sigma_Ed"],
            "300 MPa",
            help="With A_c_eff it gives the least N_Ed of 9.2.1(5).",
        ),
        Number(transverse_rigidity.EN["A_c_eff"], "8000 mm²"),
        Number(EUROCODE["sigma_cr_c"], "100 MPa", help="Of the adjacent panel."),
        Number(EUROCODE["sigma_cr_p"], "200 MPa"),
        Choice(
            "method",
            Text("Method without an axial force", "Verfahren ohne Normalkraft"),
            {"9.1": Text("Eq. (9.1)", "Gl. (9.1)"), "9.2": Text("Eq. (9.2)", "Gl. (9.2)")},
            "9.2",
            default=Default("9.1"),
        ),
        Number(
            COMMON["V_Ed"],
            "1500 kN",
            help="At 0.5·h_w from the panel's more loaded end.",
        ),
        Number(
            EUROCODE["lambda_w"],
            1.2,
            help="Of the adjacent panel, if it has longitudinal stiffeners.",
        ),
        Number(
            COMMON["F_Ed"],
            "500 kN",
            help="A load or reaction on the stiffener.",
        ),
        Number(bearing_stiffener.EN["l_cr"], "1500 mm", help="Without it, 0.75·h_w."),
        Number(bearing_stiffener.EN["cope"], "30 mm"),
        Number(
            transverse_shear.EN["e"],
            "300 mm",
            help="With it, two such stiffeners are verified as a rigid end post.",
        ),
        Number(
            transverse_shear.EN["W_post"],
            "1000 cm³",
            help="With it, that section is verified as a rigid end post.",
        ),
        Number(details.EN["x_joint"], "150 mm"),
        Number(details.EN["b_0"], "600 mm"),
        Number(details.EN["l_cutout"], "60 mm"),
        Number(details.EN["t_min"], "12 mm"),
        Choice(
            "longitudinal",
            Text("That longitudinal stiffener is", "Diese Längssteife ist"),
            {
                "flat": Text("a flat in compression", "eine gedrückte Flachsteife"),
                "other": Text("another shape in compression", "eine andere gedrückte Steife"),
                "not-compressed": Text("not in compression", "nicht gedrückt"),
            },
            "other",
            default=Default("flat"),
        ),
        Number(details.EN["sigma_x_Ed"], "200 MPa"),
        Number(details.EN["sigma_x_Rd"], "300 MPa"),
        Number(details.EN["h_cutout"], "80 mm", help="For a longitudinal stiffener to pass."),
        common.THETA,
        *common.ELASTIC_CONSTANTS,
        *common.ANNEX_VALUES,
    ),
    calculate,
    ("A_st", "I_st", "I_st_V", "I_st_min", "N_V", "N_b_Rd"),
    (
        Text("loads across the web's plane", "Lasten quer zur Stegebene"),
        Text(
            "its use as a lateral restraint (9.4(3))", "die Wirkung als seitliche Stützung (9.4(3))"
        ),
        Text(
            "the heights of cut-outs in Figures 9.4 and 9.5",
            "die Ausschnittshöhen nach Bild 9.4 und 9.5",
        ),
        Text(
            "bearing at its ends, and its net section there unless cope is given",
            "die Kontaktpressung an den Enden und, ohne Angabe von cope, der Nettoquerschnitt dort",
        ),
        Text("welds", "Schweißnähte"),
        common.FATIGUE,
    ),
    ANNEXES,
    one_of=(("f_y", "steel"),),
    not_both=(("e", "W_post"), ("a_2", "overhang")),
    typical=("a_2", "N_Ed", "sigma_Ed", "A_c_eff", "V_Ed", "F_Ed"),
    duties=(
        _TWISTING,
        transverse_rigidity.DUTY,
        transverse_shear.STIFFNESS,
        transverse_shear.END_POST,
        bearing_stiffener.DUTY,
        bearing_stiffener.NET,
        *details.DUTIES,
    ),
)
