"""9.2.1(8), (9) and 9.2.2(1): torsional buckling of open stiffeners."""

from calctrace.base import LENGTH, NOT_NEGATIVE, NUMBER, STRESS, Symbol, Text, joined
from calctrace.sheets import Derived, Duty, Sheet, Value
from platetrace.codes.en1993_1_1 import steel
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections import torsion
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import STIFFENER

EN = EUROCODE.with_symbols(
    *STIFFENER.of("I_T I_p"),
    torsion.GEOMETRY["I_w"],
    Symbol("l", LENGTH, "Length of the stiffener", "Länge der Steife", shown="ℓ"),
    Symbol(
        "f_y_T",
        STRESS,
        "Yield strength at the stiffener's own thickness",
        "Streckgrenze bei der Dicke der Steife",
    ),
    Symbol(
        "sigma_cr_T",
        STRESS,
        "Critical stress for torsional buckling",
        "Kritische Drillknickspannung",
    ),
    Symbol(
        "eta_9_3",
        NUMBER,
        "Utilisation without warping",
        "Ausnutzung ohne Wölbsteifigkeit",
        shown="η_T,I",
    ),
    Symbol(
        "eta_9_4",
        NUMBER,
        "Utilisation with warping",
        "Ausnutzung mit Wölbsteifigkeit",
        shown="η_T,II",
    ),
    Symbol(
        "eta_T",
        NUMBER,
        "Utilisation in torsional buckling",
        "Ausnutzung bei Drillknicken",
        NOT_NEGATIVE,
    ),
)

WITHOUT_WARPING = EN.equation("9.2.1(8)", "eta_9_3 = (5.3*f_y/E)/(I_T/I_p)", number="9.3")
SIGMA_CR = EN.equation(
    "9.2.1(9)", "sigma_cr_T = ((E/(2*(1 + nu)))*I_T + pi**2*E*I_w/l**2)/I_p", interpreted=True
)
WITH_WARPING = EN.equation("9.2.1(9)", "eta_9_4 = theta*f_y/sigma_cr_T", number="9.4")
EITHER = EN.equation("9.2.1(9)", "eta_T = min(eta_9_3, eta_9_4)")
WORST = EN.equation("9.2.2(1)", "eta_T = max(eta_T[i])")

HEADING = Text("Torsional buckling of the stiffeners", "Drillknicken der Längssteifen")
_STIFFENER = Text("Stiffener {index}", "Steife {index}")
_STIFFENERS = Text("Stiffeners {index}", "Steifen {index}")
_ALL = Text("All stiffeners", "Alle Steifen")
DUTY = Duty(HEADING, EN.cite("9.2.2(1)"))
_OF_SOME = Text("{title} ({stiffeners})", "{title} ({stiffeners})")
_NONE = Text(
    "No open stiffener that counts for direct stress is in compression.",
    "Keine für Längsspannungen angesetzte offene Steife ist gedrückt.",
)
_EACH_SIDE = Text("Each side twists on its own.", "Jede Seite verdrillt sich für sich.")
_FAILS = Text(
    "A stiffener is too slender against torsional buckling: {label} = {amount} > 1.",
    "Eine Steife ist zu schlank gegen Drillknicken: {label} = {amount} > 1.",
)


def of_one(own: Sheet, stiffener: Stiffener, length: Value) -> Derived:
    """On the scope that holds the stiffener's section. Warping helps only with a flange."""
    if (shape := stiffener.shape.name) in torsion.EQUATIONS:
        own.derive(*torsion.EQUATIONS[shape])
    f_y = _strength(own, stiffener)
    if not own.has_own("I_w"):
        return own.derive(WITHOUT_WARPING, named=EN["eta_T"], f_y=f_y)
    return own.derive(WITHOUT_WARPING, SIGMA_CR, WITH_WARPING, EITHER, l=length, f_y=f_y)


def _strength(own: Sheet, stiffener: Stiffener) -> Value:
    """A low f_y is favourable here, so a thicker plate must not lend the stiffener its own."""
    f_y = own.step("f_y")
    is_of_grade = isinstance(f_y, Derived) and not f_y.overridden and own.has("steel")
    if not (is_of_grade and stiffener.thicknesses):
        return f_y
    thickest = max(stiffener.thicknesses, key=lambda each: each.value)
    if steel.by_grade(own, thickest) <= f_y.value:
        return f_y
    steel.of_grade(own, thickest, EN["f_y_T"])
    return own.step("f_y_T")


def of_longitudinal(sheet: Sheet, compressed: list[Stiffener], is_loaded: bool) -> None:
    """Equal stiffeners are derived once. Without a load, a failure is a warning."""
    alike: dict[object, list[Stiffener]] = {}
    lacking = []
    for each in compressed:
        if each.is_closed:
            continue
        if each.shape.equations or each.sheet.has_own("I_T"):
            alike.setdefault((each.sizes, each.sheet.value("f_y")), []).append(each)
        else:
            lacking.append(each)
    if lacking:
        sheet.leave_out(
            DUTY, "I_T", "I_p", title=_OF_SOME(title=HEADING, stiffeners=_named(lacking))
        )
    if all(each.is_closed for each in compressed):
        sheet.waive(DUTY, _NONE)
    if not alike:
        return
    sheet.heading(HEADING)
    results = []
    for group in alike.values():
        sheet.heading(_named(group), 2)
        first, own = group[0], group[0].sheet
        if first.is_on_both_sides:
            sheet.note(_EACH_SIDE)
            own = own.view(**own.own | first.one_side)
        results.append(of_one(own, first, sheet.step("a")))
    if len(results) > 1:
        sheet.heading(_ALL, 2)
    worst = sheet.derive(WORST, eta_T=results) if len(results) > 1 else results[0]
    if is_loaded:
        sheet.verify(worst, HEADING, is_proportion=True)
    elif worst.value > 1:
        sheet.warn(_FAILS(label=worst.label, amount=worst.amount), worst.citation)


def _named(stiffeners: list[Stiffener]) -> Text:
    names = sorted({each.name for each in stiffeners}, key=lambda name: (len(name), name))
    return (_STIFFENERS if names[1:] else _STIFFENER)(index=joined(names, most=6))
