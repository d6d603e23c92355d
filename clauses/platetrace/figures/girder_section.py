"""A girder's figures, as its check places them."""

from functools import partial

from calctrace.base import Text
from calctrace.sheets import Sheet
from platetrace.figures import girder_effective, girder_gross
from platetrace.figures.sketches import steel
from platetrace.procedures.girder.effective_section import Section
from platetrace.sections.girder import Girder

_CAPTION = Text(
    "Gross section, and a web in its plane. {numbers}{rest}",
    "Bruttoquerschnitt und ein Steg in seiner Ebene. {numbers}{rest}",
)
_NUMBERS = Text("Circled numbers are sub-panels. ", "Zahlen im Kreis bezeichnen Einzelfelder. ")
_IN_SHEAR = Text(
    "Circled numbers are sub-panels; the web's are those in shear. ",
    "Zahlen im Kreis bezeichnen Einzelfelder, im Steg die unter Schub. ",
)


def caption(girder: Girder, is_by_widths: bool) -> Text:
    numbers = _NUMBERS if girder.all_stiffeners else ""
    if girder.stiffeners and is_by_widths:
        numbers = _IN_SHEAR
    return _CAPTION(numbers=numbers, rest=steel.IN_MM)


def place_gross(girder: Girder, gross: Sheet, is_by_widths: bool) -> None:
    draw = partial(girder_gross.draw, girder, gross, is_by_widths)
    girder.sheet.figure(caption(girder, is_by_widths), draw, leads=True)


def place_effective(girder: Girder, values: Sheet, axial: Section | None, bent: Section) -> None:
    words = girder_effective.caption(axial, bent)
    values.figure(words, partial(girder_effective.draw, girder, values, axial, bent))
