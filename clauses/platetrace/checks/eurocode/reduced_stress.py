"""The check `reduced-stress`."""

from dataclasses import replace
from functools import partial

from calctrace.base import ANY, InputError, Text
from calctrace.sheets import Check, Choice, Convention, Default, Number, Parts, Sheet
from platetrace.checks import common
from platetrace.checks.eurocode import patch_loads
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.annexes.germany import weak_stiffeners
from platetrace.codes.bmdv2023_19 import measured_panel, own_steel, reduction
from platetrace.codes.bmdv2023_19.reduction import ANHANG_A
from platetrace.codes.en1993_1_5.annex_b import general_curve
from platetrace.codes.en1993_1_5.s4_direct_stress import token_stiffeners
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.s9_stiffeners import torsional_buckling
from platetrace.codes.en1993_1_5.s10_reduced_stress import (
    edge_loads,
    end_yield,
    outstand,
    sections_along,
)
from platetrace.codes.en1993_1_5.s10_reduced_stress.reduced_stress import on_use
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.figures import elevation
from platetrace.procedures.panel import reduced_stress_panel, stepped_field, varying_panel
from platetrace.procedures.panel.varying_panel import Plate
from platetrace.sections import web_steps
from platetrace.sections.stiffeners import Stiffener, derive_sections, stiffeners_of
from platetrace.sections.symbols import STIFFENER
from platetrace.sections.web_steps import Course
from platetrace.symbols import COMMON

_NONE = Default(0.0)
_PSI = replace(COMMON["psi"], range=ANY, original=COMMON["psi"])
_SAME = "Without it, as at the first end."
_OTHER_END = Text("as {key}, at the panel's other end", "wie {key}, am anderen Feldende")


def calculate(sheet: Sheet) -> None:
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("b"))
    _refuse_gaps(sheet)
    courses = web_steps.of_panel(sheet)
    plates = sorted((each.t for each in courses), key=lambda t: t.value) or [sheet.step("t")]
    stiffeners = token_stiffeners.sift(sheet, stiffeners, sheet.step("b"), plates[0])
    common.material(sheet, stiffeners, plates[-1])
    for_shear(sheet)
    on_use(sheet)
    derive_sections(sheet, stiffeners)
    # Other stresses may come to stand for the given ones.
    given, support = sheet.view(**sheet.own), outstand.support_of(sheet)
    drawn = partial(elevation.stressed, given, stiffeners, courses, support)
    sheet.figure(elevation.caption(stiffeners), drawn, leads=True)
    stepped_field.as_thinnest(sheet, courses)
    stresses = [
        sheet.value(key) for key in ("sigma_x", "tau", "sigma_x_2", "tau_2") if sheet.has(key)
    ]
    loads = edge_loads.derive(sheet, any(stresses))
    if loads or sections_along.vary(sheet) or sections_along.tension_varies(sheet):
        _verify_varying(sheet, Plate(stiffeners, courses), loads)
    else:
        verify(sheet, stiffeners, courses)


def for_shear(sheet: Sheet) -> None:
    sheet.alias(f_yw=sheet.step("f_y"))
    if sheet.value("tau") or sheet.has("tau_2") or edge_loads.sides(sheet):
        shear_web.limit_eta(sheet)


def verify(sheet: Sheet, stiffeners: list[Stiffener], courses: list[Course]) -> None:
    """Once the steel and the stiffeners' sections are known."""
    _assess(sheet, stiffeners)
    along, panel = reduced_stress_panel.panels_of(sheet, stiffeners, courses)
    reduced_stress_panel.verify(along, panel)
    torsional_buckling.of_longitudinal(sheet, reduced_stress_panel.compressed(panel), True)


def _verify_varying(sheet: Sheet, plate: Plate, loads: list[edge_loads.Load]) -> None:
    _assess(sheet, plate.stiffeners)
    ends = sections_along.ends(sheet, plate.stiffeners)
    end_yield.verify(sheet, ends, loads)
    carrying = reduced_stress_panel.carrying(sheet, plate.stiffeners)
    bending = [sheet.step(f"sigma_M_{side}") for side in edge_loads.bent(sheet, loads)]
    own_steel.at_ends(sheet, carrying, [(each.top, each.bottom) for each in ends], bending)
    torsional_buckling.of_longitudinal(
        sheet, varying_panel.buckling(sheet, plate, ends, loads, sections_along.peaks(ends)), True
    )


def _assess(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    sheet.follow(ANHANG_A)
    measured_panel.assess(sheet.scope("measured", "B"), stiffeners, measured_panel.from_edge_stress)


def _refuse_gaps(sheet: Sheet) -> None:
    faults, sides = patch_loads.faults(sheet), edge_loads.sides(sheet)
    if not sides and not any(map(sheet.is_given, ("sigma_x", "sigma_z", "tau"))):
        faults.append("sigma_x, sigma_z or tau: missing. Give at least one stress.")
    if sheet.value("psi") > 1 and sheet.value("sigma_x") >= 0:
        faults.append(
            f"{sheet.step('psi')}: must be at most 1, unless sigma_x is tension. sigma_x is the "
            "greater compression (Table 4.1)."
        )
    if outstand.is_one(sheet):
        given = [f"F_{side}" for side in sides] + ["sigma_z"] * bool(sheet.value("sigma_z"))
        faults += (f"{key}: an outstand's free edge takes no transverse stress." for key in given)
        if sheet.parts["stiffeners"]:
            faults.append("stiffeners: not on an outstand. girder takes a cantilever with ribs.")
    for side in sides[:1]:
        if sheet.value("sigma_z") or sheet.value("psi_z") != 1:
            faults.append(
                f"sigma_z and psi_z: not with F_{side}. Give each edge's pressure as a load."
            )
        faults += [
            f"{key}: not with F_{side}, whose critical values are found together. Give alpha_cr."
            for key in ("sigma_cr_x", "sigma_cr_z", "tau_cr")
            if sheet.has(key)
        ]
    if sheet.has("chi_LT") and not sheet.has("alpha_cr"):
        faults.append("alpha_cr: missing. With chi_LT it must be that of the whole member (B.2).")
    if faults:
        raise InputError(*faults)


CHECK = Check(
    "reduced-stress",
    Text("Reduced stress method", "Methode der reduzierten Spannungen"),
    common.EDITION,
    (
        Number(COMMON["a"], "3000 mm", required=True),
        Number(COMMON["b"], "2000 mm", required=True),
        Number(COMMON["t"], "16 mm", required=True),
        Parts(
            "steps",
            Text("Steps in the plate's thickness", "Dickensprünge des Bleches"),
            "step",
            "j",
            None,
            {
                "": (
                    Number(web_steps.FROM_EDGE, "", required=True),
                    Number(STIFFENER["t"], "", required=True, help="From there downwards"),
                )
            },
            10,
            ({"y": "1000 mm", "t": "14 mm"},),
            required=False,
            help="From the top, where the plate has t. tau and sigma_z are those at the top.",
        ),
        replace(
            common.SUPPORT,
            default=None,
            help="An outstand is named for its top edge. Without it, both edges are supported.",
        ),
        *common.MATERIAL,
        Number(
            EUROCODE["sigma_x"],
            "150 MPa",
            default=_NONE,
            help="At the more compressed long edge, called the top.",
        ),
        Number(_PSI, -0.5, default=Default(1.0), help="Above 1 only where sigma_x is tension."),
        Number(
            EUROCODE["sigma_z"],
            "20 MPa",
            default=_NONE,
            help="On both long edges, over the whole of a.",
        ),
        Number(EUROCODE["psi_z"], 1, default=Default(1.0)),
        Number(EUROCODE["tau"], "50 MPa", default=_NONE),
        Number(
            sections_along.SIGMA_X_2,
            "120 MPa",
            help="At the same long edge as sigma_x. Without it, as at the first end.",
            load=Convention(_OTHER_END(key="sigma_x"), is_signed=True, is_main=False),
        ),
        Number(sections_along.EN["psi_2"], -0.5, help=_SAME),
        Number(
            sections_along.EN["tau_2"],
            "40 MPa",
            help=_SAME,
            load=Convention(_OTHER_END(key="tau"), is_main=False),
        ),
        *patch_loads.inputs("top"),
        *patch_loads.inputs("bottom"),
        common.END_POST,
        common.stiffeners(
            "y runs from the more compressed edge.", common.flat(500), may_be_measured=True
        ),
        replace(
            common.CONTINUOUS,
            meaning=Text("The stiffeners are continuous", "Die Längssteifen laufen durch"),
            default=None,
        ),
        *common.PERMANENT_STRESS,
        Choice(
            "criterion",
            Text("Verification by", "Nachweis nach"),
            {"10.5": Text("Eq. (10.5)", "Gl. (10.5)"), "10.4": Text("Eq. (10.4)", "Gl. (10.4)")},
            "10.4",
            default=Default("10.5"),
        ),
        Choice(
            "curves",
            Text("Buckling curves", "Beulkurven"),
            {
                "main": Text("of sections 4 and 5", "der Abschnitte 4 und 5"),
                "annex-B": Text("of Annex B", "des Anhangs B"),
            },
            "annex-B",
            default=Default("main"),
        ),
        Number(
            general_curve.EN["alpha_p"],
            0.34,
            default=general_curve.ALPHA_P_WELDED,
            help="For Annex B: 0.34 if welded or cold formed, 0.13 if hot rolled.",
        ),
        Number(EUROCODE["sigma_cr_x"], "400 MPa", help="Of the whole panel, found elsewhere."),
        Number(EUROCODE["sigma_cr_z"], "60 MPa", help="Likewise."),
        Number(EUROCODE["tau_cr"], "150 MPa", help="Likewise."),
        Number(EUROCODE["alpha_cr"], 1.5, help="Likewise, under all stresses together."),
        Number(
            EUROCODE["alpha_ult_k"],
            2.0,
            help="Found elsewhere, as for a member of varying section (B.1).",
        ),
        Number(
            EUROCODE["chi_LT"], 0.8, help="If alpha_cr includes lateral-torsional buckling (B.2)."
        ),
        common.CRITICAL_STRESSES,
        weak_stiffeners.READING,
        common.THETA,
        *common.ELASTIC_CONSTANTS,
        *common.ANNEX_VALUES,
    ),
    calculate,
    (
        "alpha_ult_k",
        "alpha_cr",
        "lambda_p",
        "rho_x",
        *reduction.OF_DIRECT_STRESS,
        "rho_z",
        "chi_w",
        *reduction.OF_SHEAR,
        "alpha_cr_loc",
    ),
    (
        common.TRANSVERSE_STIFFENERS,
        Text(
            "second-order bending of the stiffeners under $σ_z$",
            "Biegung der Steifen nach Theorie II. Ordnung unter $σ_z$",
        ),
        Text("loads out of the plane", "Lasten quer zur Blechebene"),
        common.HOLES,
        common.SERVICE,
        common.MEMBER_BUCKLING,
        common.FATIGUE,
    ),
    ANNEXES,
    one_of=(("f_y", "steel"),),
    typical=("sigma_x", "psi", "tau", "end_post"),
    duties=(*reduced_stress_panel.DUTIES, torsional_buckling.DUTY),
)
