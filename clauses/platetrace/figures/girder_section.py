"""A girder's figures, as its check places them."""

from functools import partial

from calctrace.base import Language, Text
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


def caption(girder: Girder) -> Text:
    numbers = _IN_SHEAR if girder.stiffeners else _NUMBERS if girder.all_stiffeners else ""
    return _CAPTION(numbers=numbers, rest=steel.IN_MM)


def draw(girder: Girder, gross: Sheet, language: Language) -> str:
    return girder_gross.draw(girder, gross, language)


def place_effective(girder: Girder, values: Sheet, axial: Section | None, bent: Section) -> None:
    words = girder_effective.caption(axial, bent)
    values.figure(words, partial(girder_effective.draw, girder, values, axial, bent))
