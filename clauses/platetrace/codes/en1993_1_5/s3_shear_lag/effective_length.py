"""3.2.1(2) and 2.2(3): what follows from the spans of a beam."""

from calctrace.base import LENGTH, InputError, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    Symbol(
        "L_1",
        LENGTH,
        "End span, or first span at the support",
        "Endfeld oder erstes Feld an der Stütze",
    ),
    Symbol(
        "L_2",
        LENGTH,
        "Inner span, or second span at the support",
        "Innenfeld oder zweites Feld an der Stütze",
    ),
    Symbol("L_3", LENGTH, "Length of the cantilever", "Kragarmlänge"),
    Symbol("L", LENGTH, "Span", "Spannweite"),
    Symbol(
        "b_global",
        LENGTH,
        "Effective width for the global analysis",
        "Mittragende Breite für die Tragwerksberechnung",
    ),
)

SINGLE_SPAN = EN.equation("3.1(1)", "L_e = L_1", interpreted=True)
END_SPAN = EN.equation("3.2.1(2), Figure 3.1", "L_e = 0.85*L_1")
INNER_SUPPORT = EN.equation("3.2.1(2), Figure 3.1", "L_e = 0.25*(L_1 + L_2)")
INNER_SPAN = EN.equation("3.2.1(2), Figure 3.1", "L_e = 0.70*L_2")
CANTILEVER = EN.equation("3.2.1(2), Figure 3.1", "L_e = 2*L_3")
SIMILAR_SPANS = EN.condition(
    "3.2.1(2)",
    "similar_spans",
    "max(L_1, L_2) <= 1.5*min(L_1, L_2)",
    Text(
        "Adjacent spans differ by at most 50 %",
        "Angrenzende Feldweiten weichen um höchstens 50 % ab",
    ),
)
SHORT_CANTILEVER = EN.condition(
    "3.2.1(2)",
    "short_cantilever",
    "L_3 <= 0.5*L",
    Text(
        "The cantilever is at most half its span", "Der Kragarm misst höchstens die halbe Feldweite"
    ),
)
GLOBAL_SPAN = EN.equation("2.2(3)", "b_global = min(b_0, L/8)")
GLOBAL_CANTILEVER = EN.equation("2.2(3)", "b_global = min(b_0, 2*L_3/8)")

SPANS = ("L_1", "L_2", "L_3")
_GIVE_L_E = "Give L_e, the distance between the points of zero moment."
_UNCHECKED = Text(
    "Figure 3.1 holds if adjacent spans differ by at most 50 % and a cantilever is at most half "
    "its span. No adjacent span is given, so this is not checked.",
    "Bild 3.1 gilt, wenn angrenzende Feldweiten um höchstens 50 % abweichen und ein Kragarm "
    "höchstens die halbe Feldweite misst. Ohne Angabe des Nachbarfeldes ist das nicht geprüft.",
)


def from_spans(sheet: Sheet) -> None:
    equation = _equation_for(sheet)
    if missing := [each.name for each in equation.variables if not sheet.has(each.name)]:
        raise InputError(f"{' and '.join(missing)}: missing for {equation.written}. Or give L_e.")
    spans = [name for name in SPANS if sheet.has(name)]
    if equation is SINGLE_SPAN:
        if len(spans) > 1:
            raise InputError(f'span = "single": {spans[1]} is given, but there is only L_1.')
    elif len(spans) == 1:
        sheet.warn(_UNCHECKED, SIMILAR_SPANS.citation)
    if spans[:2] == ["L_1", "L_2"]:
        sheet.require(SIMILAR_SPANS, _GIVE_L_E)
    if spans[-1] == "L_3" and len(spans) > 1:
        sheet.require(SHORT_CANTILEVER, _GIVE_L_E, L=sheet.step(spans[-2]))
    sheet.derive(equation)


def global_widths(sheet: Sheet) -> None:
    for number, name in enumerate(SPANS, 1):
        if sheet.has(name):
            span = sheet.scope(f"span_{number}", str(number), L=sheet.step(name))
            span.derive(GLOBAL_CANTILEVER if name == "L_3" else GLOBAL_SPAN)


def _equation_for(sheet: Sheet) -> Equation:
    location = sheet.option("location")
    if location in ("hogging", "cantilever"):
        return INNER_SUPPORT if location == "hogging" else CANTILEVER
    if sheet.has("span"):
        span = sheet.option("span")
    elif location == "end-support" or not sheet.has("L_2"):
        span = "end"
    elif not sheet.has("L_1"):
        span = "inner"
    else:
        raise InputError(
            'span: missing. With L_1 and L_2 given, say which is meant: "end" or "inner".'
        )
    if location == "end-support" and span == "inner":
        raise InputError('span = "inner": an inner span has no end support.')
    return {"single": SINGLE_SPAN, "end": END_SPAN, "inner": INNER_SPAN}[str(span)]
