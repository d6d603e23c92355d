"""The concrete slab on a girder, with its reinforcement."""

from calctrace.base import ANY, AREA, LENGTH, NOT_NEGATIVE, SECOND_MOMENT, InputError, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.sections.symbols import SECTION

WIDTH = Symbol("b", LENGTH, "Effective width", "Mittragende Breite")
DEPTH = Symbol("h", LENGTH, "Thickness", "Dicke")
GEOMETRY = SECTION.with_symbols(
    WIDTH,
    DEPTH,
    Symbol("A_s", AREA, "Longitudinal reinforcement", "Längsbewehrung", NOT_NEGATIVE),
    Symbol("haunch", LENGTH, "Depth of the haunch", "Höhe der Voute", NOT_NEGATIVE, "h_v"),
    Symbol("d_s", LENGTH, "Reinforcement below the top", "Bewehrung unter Oberkante"),
    Symbol("t_i", LENGTH, "Height of what lies beneath it", "Höhe dessen, was darunter liegt"),
    Symbol("A_slab", AREA, "Area of the slab", "Fläche der Betonplatte", shown="A_c"),
    Symbol(
        "I_slab",
        SECOND_MOMENT,
        "Second moment of the slab",
        "Eigenträgheitsmoment der Platte",
        shown="I_c",
    ),
    Symbol("z_ct", LENGTH, "Place of the slab's top", "Lage der Plattenoberkante", ANY),
    Symbol("z_slab", LENGTH, "Place of the slab's middle", "Lage der Plattenmitte", ANY, "z_c"),
    Symbol("z_s", LENGTH, "Place of the reinforcement", "Lage der Bewehrung", ANY),
)

_ON_FLANGE = GEOMETRY.equation("", "z_ct = -h")
_RAISED = GEOMETRY.equation("", "z_ct = -(h + sum(t_i[i]))")
_MIDDLE = GEOMETRY.equation("", "z_slab = z_ct + h/2")
_BARS = GEOMETRY.equation("", "z_s = z_ct + d_s")
_VALUES = tuple(GEOMETRY.equation("", each) for each in ("A_slab = b*h", "I_slab = b*h**3/12"))

TITLE = Text("Slab", "Betonplatte")


def place(slab: Sheet, cover_plates: list[Value]) -> None:
    """With z down from the top flange's upper face. The slab lies on any cover plates."""
    if slab.has_own("d_s") and slab.value("d_s") >= slab.value("h"):
        raise InputError(
            f"{slab.step('d_s')}: the reinforcement does not lie within the slab, {slab.step('h')}."
        )
    slab.heading(TITLE, 2)
    if beneath := [*cover_plates, *([slab.step("haunch")] if slab.has_own("haunch") else [])]:
        slab.derive(_RAISED, t_i=beneath)
    else:
        slab.derive(_ON_FLANGE)
    middle = slab.derive(*_VALUES, _MIDDLE)
    slab.alias(z_s=slab.derive(_BARS) if slab.has_own("d_s") else middle)
