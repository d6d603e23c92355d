"""Figure D.1: the dimensions of a corrugation, and its stiffnesses."""

from calctrace.base.errors import InputError
from calctrace.base.symbols import NOT_NEGATIVE, Symbol
from calctrace.base.text import Text
from calctrace.base.units import LENGTH, MOMENT, NUMBER, SECOND_MOMENT
from calctrace.sheets.sheet import Sheet
from calctrace.sheets.tables import table
from platetrace import standards
from platetrace.codes.annexes.choices import CORRUGATIONS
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
NA = standards.GERMAN_ANNEX.with_symbols(*_SYMBOLS)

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
EQUIVALENT = (
    NA.equation("NDP to D.2.2(2)", "a_4 = (a_3**2 - (s - w)**2)/(2*(s - w))", interpreted=True),
    NA.equation("NDP to D.2.2(2)", "a_1 = w - a_4", interpreted=True),
    A_2,
)

_D_X, _D_Z = "D_x = (E*t_w**3/(12*(1 - nu**2)))*(w/s)", "D_z = E*I_z/w"
STIFFNESS = (EN.equation("D.2.2(3)", _D_X), EN.equation("D.2.2(3)", _D_Z))
GERMAN_SINE = (
    NA.equation("NDP to D.2.2(2)", _D_X, number="NA.11"),
    NA.equation("NDP to D.2.2(2)", _D_Z, number="NA.12"),
)
GERMAN_TRAPEZOID = (
    NA.equation("NDP to D.2.2(2)", "D_x = ((a_1 + a_3)/(a_1 + a_2))*(E*t_w**3/12)", number="NA.9"),
    NA.equation(
        "NDP to D.2.2(2)",
        "D_z = ((3*a_1*a_3**2 + sqrt(2)*a_3**3)/(a_1 + a_3))*(E*t_w/12)",
        number="NA.10",
    ),
)

_POINTS = Text("Six points of a quarter wave", "Sechs Punkte einer Viertelwelle")
_POINT = Text("Point", "Punkt")
_NOT_45 = Text(
    "Eq. (NA.9) and (NA.10) are exact for folds at 45°, where $a_4$ = $a_3$. Here $a_4$ = "
    "{amount}, and the real shape gives {label} = {exact}.",
    "Gl. (NA.9) und (NA.10) sind für Falten unter 45° genau, also für $a_4$ = $a_3$. Hier ist "
    "$a_4$ = {amount}, und die wirkliche Form ergibt {label} = {exact}.",
)
_AGREEMENT = 0.01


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
        > _AGREEMENT
    ):
        raise InputError(
            f"{sheet.step('a_2')}: does not fit a_3 and a_4 (Figure D.1). Give a_2 or a_4."
        )
    if not (sheet.value("a_1") or sheet.value("a_4")):
        raise InputError("a_1 and a_4: both are 0, so the corrugation has no length (Figure D.1).")
    sheet.derive(*TRAPEZOID)


def stiffnesses(sheet: Sheet) -> None:
    is_german = sheet.annex_has(CORRUGATIONS)
    if is_sinusoidal(sheet):
        sheet.derive(*(GERMAN_SINE if is_german else STIFFNESS))
    elif not is_german:
        sheet.derive(TRAPEZOID_I_Z, *STIFFNESS)
    else:
        sheet.derive(*GERMAN_TRAPEZOID)
        if abs(sheet.value("a_4") / sheet.value("a_3") - 1) > _AGREEMENT:
            exact = sheet.scope("real_shape", "real").derive(TRAPEZOID_I_Z, STIFFNESS[1])
            warning = _NOT_45(
                amount=sheet.step("a_4").amount, label=exact.label, exact=exact.amount
            )
            sheet.warn(warning, GERMAN_TRAPEZOID[1].citation)


def _sine(sheet: Sheet) -> None:
    if sheet.value("a_3") > 2 * sheet.value("w"):
        raise InputError(
            f"{sheet.step('a_3')}: more than twice {sheet.step('w')} is no web of Figure D.1."
        )
    sheet.derive(SLOPE)
    with table(sheet, _POINTS, _POINT, "c", "g") as rows:
        for number, point in enumerate(POINTS, 1):
            rows.add(sheet.scope(f"point_{number}", f"P{number}")).derive(point, STRETCH)
    each = {name: [row.step(name) for row in rows.scopes] for name in "cg"}
    sheet.derive(SINE_S, SINE_I_Z, named=None, **each)
