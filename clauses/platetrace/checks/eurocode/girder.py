"""The check `girder`."""

from dataclasses import replace
from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Sheet
from platetrace.checks import common
from platetrace.checks.eurocode.girder_inputs import FORCES, INPUTS
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.annexes.germany.transverse_load import BY_CHOICE
from platetrace.codes.bmdv2023_19 import annex, measured_panel, own_steel
from platetrace.codes.bmdv2023_19.interaction import ANHANG_B
from platetrace.codes.bmdv2023_19.reduction import ANHANG_A
from platetrace.codes.en1993_1_1 import strength
from platetrace.codes.en1993_1_5.s3_shear_lag import shear_lag
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    resistance,
    token_stiffeners,
)
from platetrace.codes.en1993_1_5.s5_shear import shear_resistance
from platetrace.codes.en1993_1_5.s6_patch_load import patch_load
from platetrace.codes.en1993_1_5.s7_interaction import patch_interaction, shear_interaction
from platetrace.codes.en1993_1_5.s8_flange_induced import flange_induced
from platetrace.codes.en1993_1_5.s9_stiffeners import torsional_buckling
from platetrace.figures import girder_section, interaction_diagram
from platetrace.procedures.girder import (
    box_shear,
    compressed_parts,
    direct_stress,
    girder_patch,
    girder_strength,
    girder_web,
    global_stiffness,
    materials,
    measured_girder,
    own_steel_girder,
    panel_ends,
)
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.procedures.girder.girder_web import Shear
from platetrace.sections.girder import Girder, girder_of
from platetrace.sections.girder_parts import gross_section
from platetrace.sections.stiffeners import derive_sections
from platetrace.standards import EN_1993_1_5

_ALWAYS_REASSESSED = Text(
    "reassessment = false has no effect: a stiffener has w_B or a steel of its own, so Anhang B "
    "replaces 7.1.",
    "reassessment = false ist ohne Wirkung: Eine Steife hat w_B oder eine eigene Materialgüte; "
    "daher ersetzt Anhang B den Abschnitt 7.1.",
)
_DISCONTINUOUS = Text(
    "The web's stiffeners are not continuous. They bound its sub-panels and raise its critical "
    "stresses, but carry no direct stress.",
    "Die Längssteifen des Steges laufen nicht durch. Sie begrenzen seine Einzelfelder und erhöhen "
    "seine Beulspannungen, tragen aber keine Längsspannungen.",
)


def calculate(sheet: Sheet) -> None:
    is_loaded = any(map(sheet.is_given, FORCES))
    _refuse_gaps(sheet)
    girder = materials.with_strengths(_without_tokens(girder_of(sheet)))
    derive_sections(sheet, girder.all_stiffeners)
    gross = gross_section(girder)
    if girder.stiffeners and not girder.carrying_stiffeners:
        sheet.note(_DISCONTINUOUS, EN_1993_1_5.cite("9.2.2(2)"))
    widths = [
        each.sheet.own[name]
        for each in girder.flanges.values()
        for name in ("b_out", "b_in")
        if each.sheet.has_own(name)
    ]
    shear_lag.limit_or_warn(sheet, widths)

    is_old = measured_girder.is_affected(girder)
    is_assessed = sheet.is_on("reassessment") or is_old
    sheet.follow(BY_CHOICE, *(ANHANG_A, ANHANG_B) * is_assessed)
    other_end = panel_ends.put_greater_first(sheet) if sheet.has("M_Ed_2") else None
    if is_old and sheet.is_given("reassessment") and not sheet.is_on("reassessment"):
        sheet.warn(_ALWAYS_REASSESSED)
    if is_assessed:
        annex.warn_of_another_annex(sheet)
    if is_old:
        designed = replace(girder, sheet=measured_panel.designed(sheet, girder.all_stiffeners))
        measured_girder.assess(girder, _bending_and_shear(designed, gross, is_loaded)[0])
    direct, shear, in_shear = _bending_and_shear(girder, gross, is_loaded, is_drawn=True)
    drawing = partial(girder_section.draw, girder, gross)
    sheet.figure(girder_section.caption(girder), drawing, leads=True)
    if under_load := girder_patch.resistance(girder) if sheet.has("F_Ed") else None:
        girder_patch.interactions(girder, under_load, direct, shear)
    sheet.qualifier = None
    if is_loaded:
        _strength(girder, gross, direct, in_shear)
    if not girder.is_box:
        sheet.waive(box_shear.DUTY, box_shear.NO_BOX)
    compressed_parts.verify(girder, gross, direct, is_loaded)
    if other_end:
        verify = partial(_at_another_section, girder, gross, under_load)
        panel_ends.further_sections(girder, other_end, direct, gross, verify)
    else:
        panel_ends.warn_of_smaller_moments(girder, direct, shear.sheet)
    if sheet.has("M_Ed_ser"):
        global_stiffness.in_service(girder, gross)


def _at_another_section(
    girder: Girder, gross: Sheet, under_load: Sheet | None, sheet: Sheet
) -> DirectStress:
    girder = replace(girder, sheet=sheet)
    direct, shear, in_shear = _bending_and_shear(girder, gross, True)
    if under_load:
        girder.sheet.heading(patch_load.TITLE)
        girder_patch.interactions(girder, under_load, direct, shear)
    _strength(girder, gross, direct, in_shear)
    compressed_parts.verify(girder, gross, direct, True)
    return direct


def _strength(
    girder: Girder, gross: Sheet, direct: DirectStress, in_shear: dict[str, Sheet]
) -> None:
    girder_strength.verify(girder, gross, direct, in_shear)
    own_steel_girder.verify(girder, gross, direct)


def _bending_and_shear(
    girder: Girder, gross: Sheet, is_loaded: bool, is_drawn: bool = False
) -> tuple[DirectStress, Shear, dict[str, Sheet]]:
    """Also returns the scopes of the plates that carry shear."""
    draw = partial(girder_section.place_effective, girder) if is_drawn else None
    direct = direct_stress.verify(girder, gross, is_loaded, draw)
    shear = girder_web.in_shear(girder, direct, is_loaded)
    if is_loaded:
        diagram = partial(interaction_diagram.draw, direct, shear)
        girder.sheet.figure(interaction_diagram.CAPTION, diagram)
    in_shear = {"web": shear.sheet}
    if girder.is_box and shear.sheet.value("V_Ed"):
        for side, flange in girder.flanges.items():
            if flange.joins_webs:
                in_shear[side] = box_shear.verify_flange(girder, gross, flange, direct.eta_1)
    return direct, shear, in_shear


def _without_tokens(girder: Girder) -> Girder:
    sheet, sift = girder.sheet, token_stiffeners.sift
    flanges = {}
    for side, each in girder.flanges.items():
        own, t = each.sheet, each.sheet.step("t")
        inner = each.inner and sift(sheet, each.inner, own.step("s"), t)
        in_wing = partial(sift, sheet, width=own.step("c"), t=t)
        flanges[side] = each.with_ribs(inner, [wing.sifted(own, in_wing) for wing in each.wings])
    in_web = sift(sheet, girder.stiffeners, sheet.step("h_s"), sheet.step("t_w"))
    return replace(girder, stiffeners=in_web, flanges=flanges)


def _refuse_gaps(sheet: Sheet) -> None:
    faults = []
    if sheet.has("L_e") and not sheet.has("location"):
        faults.append("location: missing. Shear lag needs it beside L_e (Table 3.1).")
    if sheet.has("T_Ed") and sheet.value("T_Ed") and sheet.option("section") != "box":
        faults.append('T_Ed: needs section = "box". Warping torsion is not covered.')
    if (
        sheet.has("F_Ed")
        and sheet.option("load_type") == "c"
        and sheet.option("end_post") == "rigid"
    ):
        faults.append(
            'end_post = "rigid": load type "c" is at an end without a stiffener (5.3(2)).'
        )
    if sheet.has("M_Ed_2") and not sheet.has("a"):
        faults.append("a: missing. M_Ed_2 acts at the other end of the panel (4.6(3)).")
    if sheet.is_on("inner_support") and not sheet.has("M_Ed_2"):
        faults.append("M_Ed_2: missing. 7.1(2) needs the moment at the panel's other end.")
    if sheet.has("M_Ed_ser") and not sheet.value("M_Ed_ser"):
        faults.append(
            "M_Ed_ser = 0 kNm: E.2 needs a moment. Without one, the gross stiffness holds."
        )
    if faults:
        raise InputError(*faults)


CHECK = Check(
    "girder",
    Text("Plate girder or box girder", "Blechträger oder Kastenträger"),
    common.EDITION,
    INPUTS,
    calculate,
    ("section_class", "A_eff", "e_N", "W_eff", "W_z_eff", "V_b_Rd", "F_Rd", "I_eff_ser"),
    (
        common.MEMBER_BUCKLING,
        common.TRANSVERSE_STIFFENERS,
        Text("distortion and warping", "Profilverformung und Wölbkrafttorsion"),
        Text("loads out of a plate's plane", "Lasten quer zur Blechebene"),
        Text("the strength of the welds", "die Tragfähigkeit der Schweißnähte"),
        Text("local stresses under a wheel", "örtliche Radlastspannungen"),
        common.HOLES,
        common.SERVICE,
        common.FATIGUE,
    ),
    ANNEXES,
    not_both=(("f_y", "steel"),),
    typical=("a", "steel", "end_post", "M_Ed", "V_Ed", "F_Ed", "s_s", "L_e", "location"),
    duties=(
        resistance.DUTY,
        direct_stress.AT_THE_END,
        panel_ends.DUTY,
        shear_resistance.DUTY,
        shear_interaction.DUTY,
        box_shear.DUTY,
        patch_load.DUTY,
        patch_interaction.DUTY,
        strength.SHEAR,
        strength.TOGETHER,
        own_steel.DUTY,
        flange_induced.DUTY,
        torsional_buckling.DUTY,
    ),
)
