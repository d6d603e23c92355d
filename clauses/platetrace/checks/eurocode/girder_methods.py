"""The choice between effective widths and reduced stresses in `girder`."""

from collections.abc import Iterator
from dataclasses import replace

from calctrace.base import Text
from calctrace.sheets import Choice, Duty, Sheet
from platetrace.codes.bmdv2023_19 import own_steel
from platetrace.codes.en1993_1_1 import strength
from platetrace.codes.en1993_1_5.s5_shear import shear_resistance
from platetrace.codes.en1993_1_5.s6_patch_load import patch_load
from platetrace.codes.en1993_1_5.s7_interaction import patch_interaction, shear_interaction
from platetrace.procedures.girder import box_shear, direct_stress, panel_ends
from platetrace.procedures.girder.reduced import side_by_side
from platetrace.procedures.girder.staged.states import State
from platetrace.sections.girder import Girder
from platetrace.standards import EN_1993_1_5

METHOD = Choice(
    "method",
    Text("Method", "Methode"),
    side_by_side.METHODS | {"both": Text("both, side by side", "beide im Vergleich")},
    "reduced-stress",
    help='Without it, "effective-width". With "both", the verdict needs both.',
)
BY_WIDTHS = (
    direct_stress.DUTY,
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
)
_ALL_OF_THEM = Duty(
    Text(
        "Effective widths, shear, transverse loads and their interactions",
        "Wirksame Breiten, Schub, Querlasten und ihre Interaktionen",
    ),
    EN_1993_1_5.cite("4, 5, 6 and 7"),
    includes=BY_WIDTHS,
)
_INSTEAD = Text(
    "Section 10 and the yield criterion take their place (10(1), Note 1).",
    "An ihre Stelle treten Abschnitt 10 und das Fließkriterium (10(1), Anmerkung 1).",
)


def chosen(sheet: Sheet) -> str:
    return str(sheet.option("method")) if sheet.has("method") else "effective-width"


def faults(sheet: Sheet, is_loaded: bool) -> Iterator[str]:
    if (method := chosen(sheet)) == "effective-width":
        return
    if not is_loaded:
        yield "M_Ed or V_Ed: missing. Reduced stresses depend on the loads."
    if not sheet.has("a"):
        yield "a: missing. Reduced stresses need the panel's length; without stiffeners, the span."
    if sheet.has("F_Ed") and sheet.option("load_type") == "c":
        yield 'load_type = "c": reduced stresses need a stiffener at each end of the panel.'
    if method == "reduced-stress" and direct_stress.is_plastic(sheet):
        yield 'resistance = "plastic": reduced stresses keep the section elastic. Leave it out.'
    if method == "reduced-stress" and sheet.is_on("iterate"):
        yield "iterate: is for effective widths. Leave it out."


def apart(girder: Girder, last: State) -> tuple[Girder, State]:
    """The same for the second method, which must not see what the first derives."""
    root = girder.sheet.scope(side_by_side.SCOPE, "R", **girder.sheet.own)
    own = root.view(**last.girder.sheet.own) if last.stages else root
    return replace(girder, sheet=root), replace(last, girder=replace(last.girder, sheet=own))


def waive_widths(sheet: Sheet) -> None:
    sheet.waive(_ALL_OF_THEM, _INSTEAD)
