"""A bulb flat: its table of sizes, its section values and its outline.

The bulb stands out by c from a web h × t. Its underside slopes at 30°, and its tip and root have
the radius r.
"""

import math
from collections.abc import Callable, Iterator

from calctrace.base import AREA, LENGTH, SECOND_MOMENT, Symbol, Text
from calctrace.sheets import Sheet
from platetrace.sections.symbols import STIFFENER
from platetrace.standards import EN_10067

GEOMETRY = STIFFENER.with_symbols(
    Symbol("r", LENGTH, "Radius at the bulb's tip and root", "Ausrundungsradius des Wulstes"),
    Symbol("d_b", LENGTH, "Depth of the bulb at the web", "Höhe des Wulstes am Steg"),
    Symbol("A_b", AREA, "Area of the bulb beside the web", "Fläche des Wulstes neben dem Steg"),
    Symbol("e_b", LENGTH, "Its centroid from the top", "Sein Schwerpunktabstand vom Steifenrand"),
    Symbol("I_b", SECOND_MOMENT, "Its own second moment", "Sein Eigenträgheitsmoment"),
    Symbol("t_e", LENGTH, "Thickness of an equivalent flange", "Dicke des Ersatzgurtes"),
    Symbol("b_e", LENGTH, "Overall width of that flange", "Gesamtbreite des Ersatzgurtes"),
    STIFFENER["c"].printed_as("c", Text("Outstand of the bulb", "Wulstüberstand")),
)
_TABLE = EN_10067.with_symbols(*GEOMETRY.of("c r"))

# From h to c and r, in mm.
_SIZES = {
    80: (14, 4),
    100: (15.5, 4.5),
    120: (17, 5),
    140: (19, 5.5),
    160: (22, 6),
    180: (25, 7),
    200: (28, 8),
    220: (31, 9),
    240: (34, 10),
    260: (37, 11),
    280: (40, 12),
    300: (43, 13),
    320: (46, 14),
    340: (49, 15),
    370: (53.5, 16.5),
    400: (58, 18),
    430: (62.5, 19.5),
}
OF_HEIGHT = {
    h: {
        name: _TABLE.equation(f"HP {h}", f"{name} = {size}*mm")
        for name, size in zip("cr", sizes, strict=True)
    }
    for h, sizes in _SIZES.items()
}

# A triangle of depth d_b, less what rounding takes from its tip, with the fillet at its root.
# The equivalent flange makes an angle of the same area and centroid.
EQUATIONS = tuple(
    GEOMETRY.equation("", each)
    for each in (
        "d_b = r + (c + r)/sqrt(3)",
        "A_b = sqrt(3)*d_b**2/2 - 2.369*r**2",
        "e_b = (sqrt(3)*d_b**3/6 + 0.054*r**2*d_b - 1.260*r**3)/A_b",
        "I_b = sqrt(3)*d_b**4/12 + 0.054*r**2*(d_b + r/20)**2 - 1.036*r**4 - A_b*e_b**2",
        "A = h*t + A_b",
        "z = (h*t*(h/2) + A_b*(h - e_b))/A",
        "I = t*h**3/12 + h*t*(z - h/2)**2 + I_b + A_b*(h - e_b - z)**2",
        "t_e = 2*e_b",
        "b_e = t + A_b/t_e",
        "h_w = h - t_e",
    )
)

TO_BE_CONFIRMED = Text(
    "The outline of a bulb flat, with $c$, $r$ and a slope of 30°, is to be confirmed. Compare $A$ "
    "and $I$ with the maker's table.",
    "Der Umriss des Wulstflachstahls mit $c$, $r$ und 30° Neigung ist zu bestätigen. Bitte $A$ und "
    "$I$ mit der Profiltabelle des Herstellers vergleichen.",
)
_ARC_STEP = 15


def complete(sheet: Sheet) -> Iterator[str]:
    """Takes from the table what is not given. Yields the faults."""
    h = sheet.step("h")
    if missing := [name for name in "cr" if not sheet.has_own(name)]:
        listed = next((each for each in _SIZES if abs(h.value - each) < 1e-6), None)
        if listed is None:
            heights = ", ".join(map(str, _SIZES))
            yield f"{h}: give c and r, since the table of bulb flats has only {heights} mm."
            return
        sheet.derive(*(OF_HEIGHT[listed][name] for name in missing))
    c, r = sheet.step("c"), sheet.step("r")
    if c.value < 2 * r.value:
        yield f"{c}: must be at least twice {r}."
    if h.value < 3 * c.value:
        yield f"{h}: must be at least three times {c}."


def outline(size: Callable[[str], float]) -> tuple[tuple[float, float], ...]:
    """Of the bulb alone, for a drawing."""
    h, r, face = size("h"), size("r"), size("t") / 2
    angles = map(math.radians, range(-60, 91, _ARC_STEP))
    tip = ((face + size("c") - r + r * math.cos(a), h - r + r * math.sin(a)) for a in angles)
    return (face, h - size("d_b")), *tip, (face, h)
