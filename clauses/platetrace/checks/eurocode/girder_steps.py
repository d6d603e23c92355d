"""The verifications of one state of a `girder`, in their order and with their figures."""

from dataclasses import dataclass, replace
from functools import partial

from calctrace.base import Text
from calctrace.sheets import Sheet
from platetrace.codes.bmdv2023_19.reduction import ANHANG_A
from platetrace.codes.en1993_1_5.s6_patch_load import patch_load
from platetrace.figures import girder_section, interaction_diagram, stage_stresses
from platetrace.procedures.girder import (
    box_shear,
    compressed_parts,
    direct_stress,
    girder_patch,
    girder_strength,
    girder_web,
    measured_girder,
    own_steel_girder,
    plastic_class,
    shell_ranges_girder,
)
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.procedures.girder.effective_section import Section
from platetrace.procedures.girder.girder_web import Shear
from platetrace.procedures.girder.staged import composite_state
from platetrace.procedures.girder.staged.states import State
from platetrace.sections.girder import Girder

_WORSE_AS_DESIGNED = Text(
    "This state is worse as designed than as measured, and is shown so.",
    "Dieser Zustand ist planmäßig ungünstiger als aufgemessen und wird so dargestellt.",
)


@dataclass(frozen=True)
class Found:
    """`in_shear` has the scopes of the plates that carry shear."""

    direct: DirectStress
    shear: Shear
    in_shear: dict[str, Sheet]


def bending_and_shear(state: State, gross: Sheet, is_loaded: bool, is_drawn: bool = False) -> Found:
    girder = state.girder
    if girder.slab:
        direct = composite_state.verify(
            girder, gross, state.stages, partial(_draw_stages, girder) if is_drawn else None
        )
    else:
        draw = partial(girder_section.place_effective, girder) if is_drawn else None
        direct = direct_stress.verify(girder, gross, is_loaded, draw)
    shear = girder_web.in_shear(girder, direct, is_loaded)
    if is_loaded and shear.buckles:
        diagram = partial(interaction_diagram.draw, direct, shear)
        girder.sheet.figure(interaction_diagram.CAPTION, diagram)
    in_shear, sections = {"web": shear.sheet}, direct.by_stage or [gross]
    if girder.is_box and shear.sheet.value("V_Ed"):
        for side, flange in girder.flanges.items():
            if flange.joins_webs:
                in_shear[side] = box_shear.verify_flange(girder, sections, flange, direct.eta_1)
                shell_ranges_girder.with_shear(direct, in_shear[side], side)
    return Found(direct, shear, in_shear)


def strength_and_parts(girder: Girder, gross: Sheet, found: Found, is_loaded: bool) -> None:
    direct, share = found.direct, found.shear.compressed_share
    if direct_stress.is_plastic(girder.sheet):
        plastic_class.admit(girder, direct, share)
    elif is_loaded and not (girder.slab or girder.sheet.is_on("iterate")):
        plastic_class.tell_if_more_is_allowed(girder, direct, share)
    if is_loaded:
        girder_strength.verify(girder, gross, direct, found.in_shear)
        own_steel_girder.verify(girder, gross, direct)
    compressed_parts.verify(girder, gross, direct, is_loaded)


def of_another(gross: Sheet, under_load: Sheet | None, state: State) -> DirectStress:
    """Another section of the panel, or another state. `under_load` is the web under F_Ed."""
    girder, found = state.girder, bending_and_shear(state, gross, True)
    if under_load:
        girder.sheet.heading(patch_load.TITLE)
        girder_patch.interactions(girder, under_load, found.direct, found.shear)
    strength_and_parts(girder, gross, found, True)
    return found.direct


def of_earlier(gross: Sheet, state: State) -> None:
    """As measured, unless it is worse as designed: a loss can relieve the far flange."""
    sheet = state.girder.sheet

    def on(scope: Sheet) -> Sheet:
        of_another(gross, None, replace(state, girder=replace(state.girder, sheet=scope)))
        return scope

    if measured_girder.is_affected(state.girder):
        designed, measured = on(sheet.draft().without(ANHANG_A)), on(sheet.draft())
        if designed.loading > measured.loading:
            sheet.without(ANHANG_A).note(_WORSE_AS_DESIGNED)
    on(sheet)


def _draw_stages(girder: Girder, values: Sheet, section: Section, stages: list[Sheet]) -> None:
    girder_section.place_effective(girder, values, None, section)
    stage_stresses.place(values, stages)
