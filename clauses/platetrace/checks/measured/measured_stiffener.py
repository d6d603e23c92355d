"""The check `measured-stiffener`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Choice, Default, Number, Points, Sheet
from platetrace.checks import common
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.bmdv2023_19 import effective_stiffener, profile, stiffener
from platetrace.codes.bmdv2023_19.annex import warn_of_another_annex
from platetrace.codes.bmdv2023_19.symbols import A
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width
from platetrace.figures import measured
from platetrace.sections.stiffeners import Stiffener, derive_sections, stiffener_alone

_VALUES = ("A_St_eff", "I_St_eff", "y_St_o", "y_St_u", "e_1", "e_2", "profile")
_GEOMETRY = effective_stiffener.GEOMETRY
_SECTION = Text("Effective stiffener", "Effektiver Steifenquerschnitt")
_FORCE = Text("Permanent actions", "Ständige Einwirkungen")
_SURVEY = Text("Measured deformation", "Gemessene Verformung")


def calculate(sheet: Sheet) -> None:
    if faults := list(_gaps(sheet)):
        raise InputError(*faults)
    warn_of_another_annex(sheet)
    one = stiffener_alone(parts[0]) if (parts := sheet.parts["stiffener"]) else None
    sheet.figure(measured.STIFFENER, partial(measured.measured_stiffener, sheet, one), leads=True)
    is_closed = _from_geometry(sheet, one) if one else sheet.option("profile") == "closed"
    if not sheet.has("N_Gk_St"):
        sheet.heading(_FORCE)
        sheet.derive(stiffener.FROM_STRESS if sheet.has("sigma_Gk") else stiffener.FROM_FORCES)
    if sheet.has("survey"):
        sheet.heading(_SURVEY)
        points = profile.deformation(sheet)
        sheet.figure(measured.PROFILE, partial(measured.measured_profile, sheet, points))
    stiffener.factors(sheet, is_closed, 1)
    sheet.figure(measured.PATHS, partial(measured.paths, sheet), leads=True)


def _from_geometry(sheet: Sheet, one: Stiffener) -> bool:
    derive_sections(sheet, [one])
    sheet.heading(_SECTION)
    sheet.alias(f_y=sheet.step("f_yk"))
    sheet.derive(effective_width.EPSILON)
    width = (
        sheet.step("b_eff")
        if sheet.has("b_eff")
        else effective_stiffener.width_from_spacings(sheet, one)
    )
    if width.value < one.size("t"):
        raise InputError(f"{width}: less than the stiffener's {one.sheet.step('t')}.")
    effective_stiffener.section(sheet, one, width)
    return one.is_closed


def _gaps(sheet: Sheet) -> Iterator[str]:
    given = [key for key in _VALUES if sheet.has(key)]
    if not sheet.parts["stiffener"]:
        if missing := [key for key in _VALUES if key not in given]:
            yield f"{', '.join(missing)}: missing. Give the section values, or t and stiffener."
    elif given:
        yield f"{given[0]} and stiffener: give the section values or the geometry, not both."
    elif not sheet.has("t") or sheet.has("b_eff") == (sheet.has("b_1") or sheet.has("b_2")):
        yield "t, and either b_eff or b_1 and b_2: the geometry needs exactly these."
    yield from common.unmet(
        sheet, {"b_1": ("b_2",), "b_2": ("b_1",), "x_0": ("survey",)}, "Anhang A"
    )
    has_forces = sheet.is_given("M_Gk") or sheet.is_given("N_Gk")
    if has_forces + sheet.has("sigma_Gk") + sheet.has("N_Gk_St") != 1:
        yield "sigma_Gk, N_Gk_St, or M_Gk and N_Gk: give the permanent actions in exactly one way."
    elif has_forces and (
        missing := [key for key in ("z_o_St", "I_eff", "A_eff") if not sheet.has(key)]
    ):
        yield f"{', '.join(missing)}: missing for Anhang A, Eq. (2)."


_ONE = common.stiffeners("With t, and b_eff or b_1 and b_2, instead of the section values.")
_STIFFENER = replace(
    _ONE,
    key="stiffener",
    meaning=Text("The stiffener", "Die Steife"),
    inputs={name: each[1 + len(common.REPEATS) :] for name, each in _ONE.inputs.items()},
    along="",
    most=1,
    example=({"shape": "angle", "h": "135 mm", "b_f": "65 mm", "t": "8 mm"},),
)

CHECK = Check(
    "measured-stiffener",
    Text(
        "Longitudinal stiffener with a measured deformation",
        "Längssteife mit gemessener Beulverformung",
    ),
    common.LETTER_EDITION,
    (
        Number(A["a"], "2500 mm", required=True),
        Number(
            A["w_B"],
            "10 mm",
            help="The greatest offset from the chord between the transverse stiffeners.",
        ),
        Points(
            "survey",
            Text("Measured profile", "Gemessenes Profil"),
            (profile.A["x"], profile.A["w"]),
            "profile.csv",
            help="A CSV file of position and offset, with units in its header.",
        ),
        Number(profile.A["x_0"], "0 m", help="In the survey. Without it, its first point."),
        Number(A["f_yk"], "355 MPa", required=True),
        Number(A["f_yk_St"], "235 MPa", help="If it is lower than the plate's."),
        Number(A["t"], "20 mm"),
        _STIFFENER,
        Number(effective_stiffener.WIDTH, "751.9 mm"),
        Number(_GEOMETRY["b_1"], "740 mm", help="Between the centre lines."),
        Number(_GEOMETRY["b_2"], "1060 mm"),
        Number(_GEOMETRY["Y_u"], "4.78 cm", help="From section tables, for e_1 as in Anhang C."),
        Number(A["A_St_eff"], "165.7 cm²", help="This and the next six replace the geometry."),
        Number(A["I_St_eff"], "1637.5 cm^4"),
        Number(A["y_St_o"], "19 mm"),
        Number(A["y_St_u"], "136 mm"),
        Number(A["e_1"], "88 mm"),
        Number(A["e_2"], "9 mm"),
        Choice(
            "profile",
            Text("Section of the stiffener", "Steifenquerschnitt"),
            {"open": Text("open", "offen"), "closed": Text("closed", "geschlossen")},
            "open",
        ),
        Number(A["sigma_Gk"], "150 MPa", help="At the stiffener, when it was measured."),
        Number(A["N_Gk_St"], "2486 kN", help="Instead of sigma_Gk."),
        Number(
            A["M_Gk"],
            "40000 kNm",
            default=Default(0.0),
            help="With the next four, instead of sigma_Gk. Positive compresses the top.",
        ),
        Number(A["N_Gk"], "1000 kN", default=Default(0.0)),
        Number(A["z_o_St"], "1800 mm"),
        Number(A["I_eff"], "0.5 m^4"),
        Number(A["A_eff"], "2500 cm²"),
        *common.ELASTIC_CONSTANTS,
        *common.ANNEX_VALUES,
    ),
    calculate,
    (
        "w_B",
        "N_Gk_St",
        "N_cr_St",
        "e_0B_geom",
        "e_0_norm",
        "e_0B",
        "N_Rk_0_St",
        "N_Rk_B_St",
        "eta_B",
        "eta_fy",
        "eta_fy_star",
    ),
    (
        Text(
            "the verification of the panel with these factors, and the relief of a less loaded "
            "stiffener by Eq. (15)",
            "der Beulnachweis mit diesen Beiwerten und die Entlastung einer geringer beanspruchten "
            "Steife nach Gl. (15)",
        ),
    ),
    ANNEXES,
    one_of=(("w_B", "survey"),),
    typical=("t", "stiffener", "b_eff", "sigma_Gk"),
    usual_annex="DE-bridge",
)
