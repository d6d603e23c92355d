"""4.6(3): where buckling is verified if the moment varies along the panel."""

from calctrace.duties import Duty
from calctrace.errors import InputError
from calctrace.sheet import Sheet
from calctrace.steps import Value, distinct
from calctrace.symbols import ANY, NOT_NEGATIVE, Symbol
from calctrace.text import Text
from calctrace.units import LENGTH, MOMENT
from platetrace.en1993_1_5 import effective_width, stiffener_plates, subpanels
from platetrace.en1993_1_5.buckling_factor import FREE_EDGE, K_SIGMA
from platetrace.sections.girder import FROM_WEB_FACE, INDEX, Flange, Girder
from platetrace.sections.stiffeners import Stiffener, placed
from platetrace.standards import EN_1993_1_5

EN = EN_1993_1_5.with_symbols(
    Symbol(
        "M_Ed_2",
        MOMENT,
        "Design moment at the panel's other end",
        "Bemessungsmoment am anderen Feldrand",
        ANY,
    ),
    Symbol("M_x_Ed", MOMENT, "Design moment at $x$", "Bemessungsmoment an der Stelle $x$", ANY),
    Symbol(
        "x",
        LENGTH,
        "From the more stressed end to the section",
        "Abstand des Nachweisschnitts vom Feldrand",
        NOT_NEGATIVE,
    ),
    effective_width.EN["rho"],
    Symbol("c", LENGTH, "Outstand of the flange", "Flanschüberstand"),
    Symbol("b_x", LENGTH, "Width of the outstand for $x$", "Breite des Überstandes für $x$"),
)

X = EN.equation("4.6(3)", "x = min(0.4*a, 0.5*min(b[i]))")
# An outstand that loses next to nothing must not pull the section to the panel's end at once.
OF_OUTSTAND = EN.equation("4.6(3)", "b_x = c/min(1, 20*(1 - rho))", interpreted=True)
M_AT_X = EN.equation("4.6(3)", "M_x_Ed = M_Ed + (M_Ed_2 - M_Ed)*x/a", interpreted=True)

_PLACE = Text("Section of the verification", "Nachweisschnitt")
_LINEAR = Text(
    "The moment is taken as linear along the panel. $x$ follows from the narrowest plate or "
    "sub-panel of the web and of the flange that the moment compresses.",
    "Das Moment gilt als linear über die Feldlänge. $x$ folgt aus dem schmalsten Blech oder "
    "Einzelfeld des Steges und des vom Moment gedrückten Gurtes.",
)
OTHER_END = Duty(
    Text("Buckling at the panel's other end", "Beulen am anderen Feldrand"),
    X.citation,
    called_by=("M_Ed_2",),
)
_IS_GREATER = Text(
    "With $N_Ed$·$e_N$ it has the greater moment. Verify it in a case of its own, with its moment "
    "as M_Ed.",
    "Mit $N_Ed$·$e_N$ hat er das größere Moment. Er ist als eigener Fall mit seinem Moment als "
    "M_Ed nachzuweisen.",
)
_IS_LESS = Text(
    "Also with $N_Ed$·$e_N$ it has the smaller moment.",
    "Auch mit $N_Ed$·$e_N$ hat er das kleinere Moment.",
)


def at_section(girder: Girder, compressed: Flange) -> Value:
    sheet, own = girder.sheet, compressed.sheet
    _refuse_misfits(sheet)
    sheet.heading(_PLACE)
    sheet.note(_LINEAR)
    place = sheet.scope("place", "x")
    widths = _widths(place.scope("web", "w", b=sheet.step("h_s")), girder.stiffeners)
    flange = place.scope(compressed.side, INDEX[compressed.side])
    if girder.is_box:
        flange.alias(b=own.step("b"))
        widths += _widths(flange, placed(flange, compressed.stiffeners, FROM_WEB_FACE))
    if effective_width.outstand_buckles(own.value("c"), own.value("t"), own.value("epsilon_f")):
        outstand = flange.scope("outstand", "c", b_bar=own.step("c"), **own.of("t", "c"))
        outstand.alias(epsilon=own.step("epsilon_f"))
        outstand.derive(stiffener_plates.UNIFORM, K_SIGMA[FREE_EDGE], effective_width.LAMBDA_P)
        widths.append(outstand.derive(effective_width.RHO_OUTSTAND, OF_OUTSTAND))
    return sheet.derive(X, M_AT_X, b=distinct(widths))


def account_for_other_end(sheet: Sheet) -> None:
    """On the scope whose M_Ed is that at the section."""
    total = sheet.value("M_tot")
    shift = total - sheet.value("M_Ed")
    if shift * sheet.value("M_Ed") < 0 and abs(sheet.value("M_Ed_2") + shift) > abs(total):
        sheet.leave_out(OTHER_END, why=_IS_GREATER)
    else:
        sheet.waive(OTHER_END, _IS_LESS)


def _widths(panel: Sheet, stiffeners: list[Stiffener]) -> list[Value]:
    if not stiffeners:
        return [panel.step("b")]
    return [each.sheet.step("b_bar") for each in subpanels.clear_widths(panel, stiffeners)]


def _refuse_misfits(sheet: Sheet) -> None:
    first, second = sheet.step("M_Ed"), sheet.step("M_Ed_2")
    if not sheet.has("a"):
        raise InputError("a: missing. M_Ed_2 acts at the other end of the panel (4.6(3)).")
    if first.value * second.value < 0:
        raise InputError(
            f"{second}: the moment changes sign, so either end can govern (4.6(3)). Verify each "
            "end in a case of its own, with M_Ed_2 = 0 kNm."
        )
    if abs(second.value) > abs(first.value):
        raise InputError(f"{second}: exceeds {first}, which must be the greater (4.6(3)).")
