"""All verifications of a girder by reduced stresses, state by state."""

from dataclasses import replace
from functools import partial

from calctrace.base import Text
from calctrace.sheets import Rulebook, Sheet
from platetrace.codes.en1993_1_5.s8_flange_induced import flange_induced
from platetrace.codes.en1993_1_5.s9_stiffeners import torsional_buckling
from platetrace.codes.en1993_1_5.s10_reduced_stress import without_sigma_z
from platetrace.procedures.girder import built_up_flange, compressed_parts, measured_girder
from platetrace.procedures.girder.reduced import (
    first_yield,
    plate_stresses,
    single_plates,
    web,
    wing,
)
from platetrace.procedures.girder.reduced.carrying_section import CarryingSection
from platetrace.procedures.girder.reduced.flange import StressedFlange
from platetrace.procedures.girder.reduced.symbols import about, is_beside_widths
from platetrace.procedures.girder.staged import composite_state, permanent, states, stresses
from platetrace.procedures.girder.staged.states import State
from platetrace.procedures.panel import close_modes, reduced_stress_panel, shell_ranges
from platetrace.sections.girder import Girder

DUTIES = (
    reduced_stress_panel.WHOLE,
    reduced_stress_panel.SUBPANELS,
    close_modes.DUTY,
    reduced_stress_panel.STIFFENERS,
    single_plates.DUTY,
    wing.DUTY,
    first_yield.DUTY,
)
_IN_A_SECTION = Rulebook(shell_ranges.has_flanges.by(lambda sheet: True))
_NOTHING_COMPRESSED = Text(
    "No flange is in compression, or the slab holds it.",
    "Kein Gurt ist gedrückt, oder die Platte hält ihn.",
)


def verify(girder: Girder, gross: Sheet, last: State) -> None:
    """`girder` has the scope for the earlier states, and `last` that for the final one."""
    section = CarryingSection(replace(girder, sheet=about(girder.sheet.view())), gross)
    if measured_girder.is_affected(girder) and not is_beside_widths(girder.sheet):
        measured_girder.assess_under(last.girder, last.stages, partial(_permanent, section, last))
    _of_state(section, True, last)
    states.verify_as_stressed(last, gross, partial(_of_state, section, True))
    states.verify_earlier(girder, gross, last.stages, partial(_of_state, section, False))


def _of_state(section: CarryingSection, is_final: bool, state: State) -> None:
    girder = state.girder
    own = about(girder.sheet.view())
    own.heading(plate_stresses.HEADING)
    if is_final:
        plate_stresses.tell_of_method(own)
    stressed = plate_stresses.derive(own, girder, section, state.stages)
    # A plate's verifications say the method beside the plate's name.
    plates = own.view()
    plates.qualifier = girder.sheet.qualifier
    plates.follow(without_sigma_z.RULES, _IN_A_SECTION)
    plates.choose(criterion="10.5", curves="main")
    if girder.slab:
        composite_state.of_slab(own, girder)
    compressed = web.verify(plates, stressed, is_final)
    free, shears = [], {}
    for side, flange in girder.flanges.items():
        each = StressedFlange(plates, stressed, flange)
        is_held = side == "top" and composite_state.holds_top(own, girder, each.is_compressed)
        each.verify(is_held)
        compressed += each.compressed
        shears[str(side)] = each.shears
        free += [flange] * (each.is_compressed and not is_held)
    first_yield.verify(own, stressed, shears)
    if is_beside_widths(own):
        return
    if free:
        held = own.scope("held", "fc")
        wholes = [
            built_up_flange.as_whole(section.elastic.flange_in(held, each), False) for each in free
        ]
        compressed_parts.into_the_web(own, wholes, True)
    else:
        own.waive(flange_induced.DUTY, _NOTHING_COMPRESSED)
    torsional_buckling.of_longitudinal(own, compressed, True)


def _permanent(section: CarryingSection, last: State, letter: Sheet) -> Sheet:
    """The gross section gives less compression than the effective one, and so a greater bow."""
    own = letter.scope("as_measured", "G")
    if not own.has("z_top"):
        own.derive(*stresses.LEVELS)
    if last.girder.slab:
        return permanent.as_stresses(
            letter, last.stages, plate_stresses.under(own, section, last.stages)
        )
    own.alias(M_Ed=letter.step("M_Gk"), N_Ed=letter.step("N_Gk"))
    plate_stresses.under(own, section, [])
    return own
