"""Figure D.1: the dimensions of a corrugation, and its stiffnesses."""

from calctrace.base import (
    LENGTH,
    MOMENT,
    NOT_NEGATIVE,
    NUMBER,
    SECOND_MOMENT,
    InputError,
    Symbol,
    Text,
)
from calctrace.sheets import Sheet, point, table
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.symbols import SECTION

_SYMBOLS = (
    Symbol("a_1", LENGTH, "Width of a flat fold", "Breite eines geraden Streifens", NOT_NEGATIVE),
    Symbol("a_2", LENGTH, "Width of an inclined fold", "Breite eines schrägen Streifens"),
    Symbol("a_3", LENGTH, "Depth of the corrugation", "Profilhöhe"),
    Symbol(
        "a_4",
        LENGTH,
        "Projection of an inclined fold",
        "Projektion eines schrägen Streifens",
        NOT_NEGATIVE,
    ),
    Symbol("w", LENGTH, "Length of half a wave", "Länge der Projektion einer halben Welle"),
    Symbol("s", LENGTH, "Unfolded length of half a wave", "Abgewickelte Länge einer halben Welle"),
    Symbol(
        "I_z",
        SECOND_MOMENT,
        "Second moment of half a wave",
        "Flächenträgheitsmoment einer halben Welle",
    ),
    Symbol("m", NUMBER, "Greatest slope of the wave", "Größte Neigung der Welle"),
    Symbol("c", NUMBER, "Share of that slope at the point", "Anteil dieser Neigung im Punkt"),
    Symbol("g", NUMBER, "Unfolded length per unit length", "Abgewickelte Länge je Längeneinheit"),
    Symbol(
        "D_x",
        MOMENT,
        "Bending stiffness along the girder",
        "Biegesteifigkeit in Trägerlängsrichtung",
    ),
    Symbol(
        "D_z",
        MOMENT,
        "Bending stiffness along the folds",
        "Biegesteifigkeit in Richtung der Falten",
    ),
)
GEOMETRY = SECTION.with_symbols(*_SYMBOLS)
EN = EUROCODE.with_symbols(*_SYMBOLS)

A_2 = GEOMETRY.equation("", "a_2 = sqrt(a_3**2 + a_4**2)")
A_4 = GEOMETRY.equation("", "a_4 = sqrt(a_2**2 - a_3**2)")
TRAPEZOID = (EN.equation("Figure D.1", "w = a_1 + a_4"), EN.equation("Figure D.1", "s = a_1 + a_2"))
TRAPEZOID_I_Z = GEOMETRY.equation("", "I_z = t_w*a_3**2*(3*a_1 + a_2)/12")
# The midpoint rule over a quarter wave. The integrand is periodic, so few points are enough.
SLOPE = GEOMETRY.equation("", "m = pi*a_3/(2*w)")
POINTS = tuple(GEOMETRY.equation("", f"c = cos({odd}*pi/24)") for odd in range(1, 12, 2))
STRETCH = GEOMETRY.equation("", "g = sqrt(1 + (m*c)**2)")
SINE_S = GEOMETRY.equation("", "s = w*sum(g[i])/6")
SINE_I_Z = GEOMETRY.equation("", "I_z = t_w*(a_3/2)**2*w*sum((1 - c[i]**2)*g[i])/6")

_D_X, _D_Z = "D_x = (E*t_w**3/(12*(1 - nu**2)))*(w/s)", "D_z = E*I_z/w"
STIFFNESS = (EN.equation("D.2.2(3)", _D_X), EN.equation("D.2.2(3)", _D_Z))

_POINTS = Text("Six points of a quarter wave", "Sechs Punkte einer Viertelwelle")
_POINT = Text("Point", "Punkt")
AGREEMENT = 0.01


def is_sinusoidal(sheet: Sheet) -> bool:
    return sheet.option("shape") == "sinusoidal"


def dimensions(sheet: Sheet) -> None:
    if is_sinusoidal(sheet):
        _sine(sheet)
        return
    if not sheet.has("a_4"):
        if sheet.value("a_2") < sheet.value("a_3"):
            raise InputError(
                f"{sheet.step('a_2')}: an inclined fold is at least {sheet.step('a_3')} wide "
                f"(Figure D.1)."
            )
        sheet.derive(A_4)
    elif not sheet.has("a_2"):
        sheet.derive(A_2)
    elif (
        abs(A_2.evaluate(a_3=sheet.value("a_3"), a_4=sheet.value("a_4")) / sheet.value("a_2") - 1)
        > AGREEMENT
    ):
        raise InputError(
            f"{sheet.step('a_2')}: does not fit a_3 and a_4 (Figure D.1). Give a_2 or a_4."
        )
    if not (sheet.value("a_1") or sheet.value("a_4")):
        raise InputError("a_1 and a_4: both are 0, so the corrugation has no length (Figure D.1).")
    sheet.derive(*TRAPEZOID)


def stiffnesses(sheet: Sheet) -> None:
    if is_sinusoidal(sheet):
        sheet.derive(*STIFFNESS)
    else:
        of_trapezoid(sheet)


@point("D.2.2(3)")
def of_trapezoid(sheet: Sheet) -> None:
    sheet.derive(TRAPEZOID_I_Z, *STIFFNESS)


def _sine(sheet: Sheet) -> None:
    if sheet.value("a_3") > 2 * sheet.value("w"):
        raise InputError(
            f"{sheet.step('a_3')}: more than twice {sheet.step('w')} is no web of Figure D.1."
        )
    sheet.derive(SLOPE)
    with table(sheet, _POINTS, _POINT, "c", "g") as rows:
        for number, place in enumerate(POINTS, 1):
            rows.add(sheet.scope(f"point_{number}", f"P{number}")).derive(place, STRETCH)
    each = {name: [row.step(name) for row in rows.scopes] for name in "cg"}
    sheet.derive(SINE_S, SINE_I_Z, named=None, **each)
