"""Anhang A for the ribs of a wing, whose last strip has a free edge."""

from calctrace.base import LENGTH, Symbol
from calctrace.sheets import Sheet
from platetrace.codes.bmdv2023_19 import measured_panel
from platetrace.codes.bmdv2023_19.symbols import A as _A
from platetrace.sections import subpanels, wings
from platetrace.sections.girder import INDEX, Flange
from platetrace.sections.symbols import SECTION

A = _A.with_symbols(
    SECTION["y_a"],
    Symbol(
        "b_K_B",
        LENGTH,
        "Width of a panel whose last sub-panel gives the rib as much as the free strip",
        "Breite eines Feldes, dessen Randfeld der Steife so viel gibt wie der freie Streifen",
        shown="b_equ",
    ),
)

# The letter gives a rib half of the sub-panel beside it. A free strip belongs to it alone.
AS_PANEL = A.equation("2.1", "b_K_B = y_a + max(2*min(b - y_a, 14*epsilon*t), t)", interpreted=True)


def assess(letter: Sheet, flange: Flange, permanent: measured_panel.PermanentForce) -> None:
    for wing in flange.wings:
        if not measured_panel.affected(wing.stiffeners):
            continue
        plate = letter.scope(flange.side, INDEX[flange.side])
        plate.alias(**flange.sheet.of("t", "f_y", "epsilon"))
        plate.inheriting("A_eff I_eff M_Gk N_Gk a d_bottom d_top")
        own = wing.plate_in(plate, flange.sheet)
        tip = own.scope("tip", "c")
        strip = subpanels.SubPanel(tip, wing.placed_in(tip)[-1], None)
        subpanels.edges(strip)
        own.alias(b=tip.derive(AS_PANEL))
        measured_panel.assess(own, wing.stiffeners, permanent, wings.FROM_ROOT)
