"""The check `girder`."""

from dataclasses import replace
from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Sheet
from platetrace.checks import common, rolled_inputs
from platetrace.checks.eurocode import girder_methods, girder_steps
from platetrace.checks.eurocode.girder_inputs import FORCES, INPUTS
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.annexes.germany.transverse_load import BY_CHOICE
from platetrace.codes.bmdv2023_19 import annex, measured_panel
from platetrace.codes.bmdv2023_19.interaction import ANHANG_B
from platetrace.codes.bmdv2023_19.reduction import ANHANG_A
from platetrace.codes.en1993_1_5.s3_shear_lag import shear_lag
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    hybrid,
    token_stiffeners,
)
from platetrace.codes.en1993_1_5.s8_flange_induced import flange_induced
from platetrace.codes.en1993_1_5.s9_stiffeners import torsional_buckling
from platetrace.codes.en1993_2 import breathing, stress_limits
from platetrace.figures import girder_section
from platetrace.procedures.girder import (
    box_shear,
    direct_stress,
    girder_patch,
    global_stiffness,
    materials,
    measured_girder,
    panel_ends,
)
from platetrace.procedures.girder.reduced import method as by_stresses
from platetrace.procedures.girder.reduced import side_by_side
from platetrace.procedures.girder.service import combinations, in_service
from platetrace.procedures.girder.staged import states
from platetrace.procedures.girder.staged.stages import stages_of
from platetrace.procedures.girder.staged.states import State
from platetrace.sections.girder import BOXES, Girder
from platetrace.sections.girder_builder import girder_of
from platetrace.sections.girder_parts import gross_section
from platetrace.sections.overlaps import refuse_overlaps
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

_IN_SERVICE = breathing.DUTY, stress_limits.OF_DIRECT, stress_limits.OF_SHEAR, stress_limits.DUTY


def calculate(sheet: Sheet) -> None:
    _refuse_gaps(sheet)
    stages = stages_of(sheet)
    is_loaded = bool(stages) or any(map(sheet.is_given, FORCES))
    if faults := [*combinations.faults(sheet, is_loaded), *girder_methods.faults(sheet, is_loaded)]:
        raise InputError(*faults)
    girder = _with_steel(sheet)
    derive_sections(sheet, girder.all_stiffeners)
    refuse_overlaps(girder)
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
    method = girder_methods.chosen(sheet)
    is_by_widths = method != "reduced-stress"
    has_two_ends = is_by_widths and sheet.has("M_Ed_2")
    other_end = panel_ends.put_greater_first(sheet) if has_two_ends else None
    if is_old and sheet.is_given("reassessment") and not sheet.is_on("reassessment"):
        sheet.warn(_ALWAYS_REASSESSED)
    if is_assessed:
        annex.warn_of_another_annex(sheet)
    last = states.final(girder, states.prepared(girder, gross, stages))
    girder_section.place_gross(girder, gross, is_by_widths)
    apart = girder_methods.apart(girder, last) if method == "both" else None
    if is_by_widths:
        _verify(last, gross, is_loaded, other_end)
        states.verify_earlier(girder, gross, last.stages, partial(girder_steps.of_earlier, gross))
    if apart:
        by_stresses.verify(apart[0], gross, apart[1])
        side_by_side.show(sheet, len(stages) - 1)
    elif not is_by_widths:
        by_stresses.verify(girder, gross, last)
        girder_methods.waive_widths(sheet)
    if sheet.has("M_Ed_ser"):
        global_stiffness.in_service(girder, gross)
    in_service.verify(girder, gross, last.stages)


def _verify(last: State, gross: Sheet, is_loaded: bool, other_end: Sheet | None) -> None:
    """The final state, with all that only it gets."""
    girder, sheet = last.girder, last.girder.sheet

    def on(scope: Sheet) -> State:
        return replace(last, girder=replace(girder, sheet=scope))

    if measured_girder.is_affected(girder):
        designed = on(measured_panel.designed(sheet, girder.all_stiffeners))
        values = girder_steps.bending_and_shear(designed, gross, is_loaded).direct
        measured_girder.assess(girder, values, last.stages)
    found = girder_steps.bending_and_shear(last, gross, is_loaded, is_drawn=True)
    if under_load := girder_patch.resistance(girder) if sheet.has("F_Ed") else None:
        girder_patch.interactions(girder, under_load, found.direct, found.shear)
    sheet.qualifier = None
    if not girder.is_box:
        sheet.waive(box_shear.DUTY, box_shear.NO_BOX)
    girder_steps.strength_and_parts(girder, gross, found, is_loaded)
    verify = partial(girder_steps.of_another, gross, under_load)
    states.verify_as_stressed(last, gross, verify)
    if other_end:
        panel_ends.further_sections(
            girder, other_end, found.direct, gross, lambda each: verify(on(each))
        )
    else:
        panel_ends.warn_of_smaller_moments(girder, found.direct, found.shear.sheet)


def _with_steel(sheet: Sheet) -> Girder:
    section = rolled_inputs.as_girder(sheet)
    girder = _without_tokens(girder_of(sheet, girder_methods.chosen(sheet) != "reduced-stress"))
    sheet.heading(common.MATERIAL_HEADING)
    if section:
        rolled_inputs.one_steel(sheet, section, girder.stiffeners)
    if direct_stress.is_plastic(sheet) and not sheet.is_given("analysis"):
        sheet.choose(analysis="plastic-moment")
    girder = materials.with_strengths(girder)
    if girder.web_plates and (hybrid.is_hybrid(sheet) or direct_stress.is_plastic(sheet)):
        raise InputError(
            "web_steps: is not taken with a web weaker than a flange, nor with "
            'resistance = "plastic".'
        )
    return girder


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
    faults, boxes = [], BOXES if sheet.parts["stages"] else ("box",)
    if (
        direct_stress.is_plastic(sheet)
        and sheet.is_given("analysis")
        and sheet.option("analysis") == "elastic"
    ):
        faults.append('analysis = "elastic": contradicts resistance = "plastic". Leave it out.')
    if sheet.option("section") == "open-box" and direct_stress.is_biaxial(sheet):
        faults.append("M_z_Ed: is not taken for an open box. Leave it out.")
    if sheet.has("L_e") and not sheet.has("location"):
        faults.append("location: missing. Shear lag needs it beside L_e (Table 3.1).")
    if sheet.has("T_Ed") and sheet.value("T_Ed") and sheet.option("section") not in boxes:
        faults.append('T_Ed: needs section = "box". Warping torsion is not covered.')
    if (
        sheet.has("F_Ed")
        and sheet.option("load_type") == "c"
        and sheet.option("end_post") == "rigid"
    ):
        faults.append(
            'end_post = "rigid": load type "c" is at an end without a stiffener (5.3(2)).'
        )
    if sheet.has("F_Ed") and not sheet.has("s_s"):
        faults.append("s_s: missing. F_Ed needs the length of stiff bearing (6.3).")
    if sheet.has("M_Ed_2") and not sheet.has("a"):
        faults.append("a: missing. M_Ed_2 acts at the other end of the panel (4.6(3)).")
    if sheet.is_on("inner_support") and not (sheet.has("M_Ed_2") or sheet.parts["stages"]):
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
        Text("the strength of welds, rivets and studs", "Schweißnähte, Niete und Dübel"),
        Text("local stresses under a wheel", "örtliche Radlastspannungen"),
        Text("a slab's cracking", "die Rissbildung einer Betonplatte"),
        Text("the global analysis", "die Tragwerksberechnung"),
        common.HOLES,
        Text(
            "serviceability and web breathing, unless verified here",
            "Gebrauchstauglichkeit und Stegblechatmen, soweit nicht nachgewiesen",
        ),
        common.FATIGUE,
    ),
    ANNEXES,
    not_both=(("f_y", "steel"),),
    typical=("a", "steel", "end_post", "M_Ed", "V_Ed", "F_Ed", "s_s", "L_e", "location"),
    duties=(
        *girder_methods.BY_WIDTHS,
        flange_induced.DUTY,
        torsional_buckling.DUTY,
        # Without their forces, "not covered" names them.
        *(replace(each, is_optional=True) for each in _IN_SERVICE),
        *(replace(each, is_optional=True) for each in by_stresses.DUTIES),
    ),
)
