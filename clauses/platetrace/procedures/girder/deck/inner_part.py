"""The part of a box's flange between the webs, which alone sets the shear flow there."""

from calctrace.sheets import Sheet, Value
from platetrace.sections.girder import Flange, Girder
from platetrace.sections.symbols import SECTION

RIBS = (
    SECTION.equation("", "A_sl = sum(A[i])"),
    SECTION.equation("", "e_f = sum(A[i]*(z[i] + t/2))/(s*t + A_sl)"),
)
LEVEL = {
    ("top", False): SECTION.equation("", "z = t/2"),
    ("top", True): SECTION.equation("", "z = t/2 + e_f"),
    ("bottom", False): SECTION.equation("", "z = h - t/2"),
    ("bottom", True): SECTION.equation("", "z = h - t/2 - e_f"),
}


def level(own: Sheet, girder: Girder, flange: Flange) -> Value:
    """Of its centroid. `own` has the flange's values, and is left with the A_sl of this part."""
    if not flange.wings:
        return girder.rows[flange.side].step("z")
    if inner := flange.inner:
        each = {name: [one.sheet.step(name) for one in inner] for name in "Az"}
        own.derive(*RIBS, named=None, **each)
    return own.derive(LEVEL[flange.side, bool(inner)], h=girder.sheet.step("h"))
