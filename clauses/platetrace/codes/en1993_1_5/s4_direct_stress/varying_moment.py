"""4.6(3): where buckling is verified if the moment varies along the panel."""

from calctrace.base import ANY, LENGTH, MOMENT, NOT_NEGATIVE, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value, distinct
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width, stiffener_plates
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, K_SIGMA
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections import subpanels, wings
from platetrace.sections.girder import FROM_WEB_FACE, INDEX, Flange, Girder
from platetrace.sections.stiffeners import Stiffener, placed

EN = EUROCODE.with_symbols(
    Symbol("M_x_Ed", MOMENT, "Design moment at $x$", "Bemessungsmoment an der Stelle $x$", ANY),
    Symbol(
        "x",
        LENGTH,
        "From the more stressed end to the section",
        "Abstand des Nachweisschnitts vom Feldrand",
        NOT_NEGATIVE,
    ),
    Symbol("c", LENGTH, "Outstand of the flange", "Flanschüberstand"),
    Symbol("b_x", LENGTH, "Width of the outstand for $x$", "Breite des Überstandes für $x$"),
)

X = EN.equation("4.6(3)", "x = min(0.4*a, 0.5*min(b[i]))")
# An outstand that loses next to nothing must not pull the section to the panel's end at once.
OF_OUTSTAND = EN.equation("4.6(3)", "b_x = c/min(1, 20*(1 - rho))", interpreted=True)
M_AT_X = EN.equation("4.6(3)", "M_x_Ed = M_Ed + (M_Ed_2 - M_Ed)*x/a", interpreted=True)
# Past a change of sign, a straight line would relieve a plate more than its buckling load does.
TOWARDS_ZERO = EN.equation("4.6(3)", "M_x_Ed = M_Ed*(1 - x/a)", interpreted=True)

_PLACE = Text("Section of the verification", "Nachweisschnitt")
_LINEAR = Text(
    "The moment is taken as linear along the panel; one of the other sign at the far end counts as "
    "0. $x$ follows from the narrowest plate or sub-panel of the web and of the flange that the "
    "moment compresses.",
    "Das Moment gilt als linear über die Feldlänge; eines mit anderem Vorzeichen am fernen Rand "
    "zählt als 0. $x$ folgt aus dem schmalsten Blech oder Einzelfeld des Steges und des vom Moment "
    "gedrückten Gurtes.",
)


def at_section(girder: Girder, compressed: Flange) -> Value:
    sheet, own = girder.sheet, compressed.sheet
    sheet.heading(_PLACE)
    sheet.note(_LINEAR)
    place = sheet.scope("place", "x")
    widths = _widths(place.scope("web", "w", b=sheet.step("h_s")), girder.stiffeners)
    flange = place.scope(compressed.side, INDEX[compressed.side])
    if compressed.joins_webs:
        flange.alias(b=own.step("b"))
        widths += _widths(flange, placed(flange, compressed.inner, FROM_WEB_FACE))
    ribbed = [each for each in compressed.wings if each.stiffeners]
    for wing in ribbed:
        plate = wing.plate_in(flange, own)
        for each in wings.between(plate, wing.placed_in(plate)):
            width = each.sheet.step("b_bar")
            widths += [width] if each.after else _of_outstand(plate, width, own)
    if not ribbed or ribbed != compressed.wings:
        widths += _of_outstand(flange, own.step("c"), own)
    return sheet.derive(X, moment_at_x(sheet), b=distinct(widths))


def moment_at_x(sheet: Sheet) -> Equation:
    return TOWARDS_ZERO if sheet.value("M_Ed") * sheet.value("M_Ed_2") < 0 else M_AT_X


def _of_outstand(sheet: Sheet, c: Value, flange: Sheet) -> list[Value]:
    t, epsilon = flange.of("t", "epsilon_f").values()
    if not effective_width.outstand_buckles(c.value, t.value, epsilon.value):
        return []
    outstand = sheet.scope("outstand", "c", b_bar=c, t=t, c=c, epsilon=epsilon).inheriting("")
    outstand.derive(stiffener_plates.UNIFORM, K_SIGMA[FREE_EDGE], effective_width.LAMBDA_P)
    return [outstand.derive(effective_width.RHO_OUTSTAND, OF_OUTSTAND)]


def _widths(panel: Sheet, stiffeners: list[Stiffener]) -> list[Value]:
    if not stiffeners:
        return [panel.step("b")]
    return [each.sheet.step("b_bar") for each in subpanels.clear_widths(panel, stiffeners)]
