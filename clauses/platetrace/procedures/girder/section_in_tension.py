"""4.3(2) under an axial tension: a section with no compression loses nothing by buckling."""

from calctrace.base import ANY, MODULUS, NUMBER, STRESS, Range, Symbol, Text
from calctrace.sheets import NO, Sheet
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder import effective_section, section_values
from platetrace.sections.girder import Girder, Side
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    *SECTION.of("A h I"),
    Symbol(
        "sigma_max",
        STRESS,
        "Greatest compression in the gross section",
        "Größte Druckspannung im Bruttoquerschnitt",
        ANY,
    ),
    Symbol("w_t", NUMBER, "Weight of buckling", "Wichtung des Beulens", Range(0, 1)),
    Symbol("W_0", MODULUS, "Section modulus without buckling", "Widerstandsmoment ohne Beulen"),
    Symbol(
        "W_eff_t",
        MODULUS,
        "Section modulus under slight compression",
        "Widerstandsmoment bei geringem Druck",
    ),
)

_IN_ONE_PLANE = "sigma_max = N_Ed/A + max(M_Ed*z_gr/I, -(M_Ed*(h - z_gr)/I))"
SIGMA_MAX = {
    False: EN.equation("4.3(2)", _IN_ONE_PLANE, interpreted=True),
    True: EN.equation("4.3(2)", f"{_IN_ONE_PLANE} + sigma_M_z", interpreted=True),
}
IN_TENSION = EN.condition(
    "4.3(2)",
    "is_in_tension",
    "sigma_max <= 0",
    Text("Is the whole section in tension?", "Steht der ganze Querschnitt unter Zug?"),
    interpreted=True,
)
WEIGHT = EN.equation("4.3(2)", "w_t = sigma_max/(0.1*abs(N_Ed)/A)", at_most=1, interpreted=True)
BETWEEN = EN.equation("4.3(2)", "W_eff_t = w_t*W_eff + (1 - w_t)*W_0", interpreted=True)

_NO_BUCKLING = Text(
    "Yes: nothing buckles under direct stress.", "Ja: Unter Längsspannungen beult nichts."
)
_HEADING = Text("Section under slight compression", "Querschnitt bei geringem Druck")
_FADES = Text(
    "The compression is less than a tenth of the mean tension. Buckling sets in gradually over "
    "that range.",
    "Der Druck beträgt weniger als ein Zehntel der mittleren Zugspannung. Das Beulen setzt über "
    "diesen Bereich allmählich ein.",
)


def buckles(sheet: Sheet, gross: Sheet) -> bool:
    sheet.derive(SIGMA_MAX[sheet.has("sigma_M_z")], named=None, **gross.of("A", "I"))
    return not sheet.decide(IN_TENSION, _NO_BUCKLING, NO)


def is_stretched(sheet: Sheet, gross: Sheet) -> bool:
    """The same without a line on the sheet: whether both flanges are in tension."""
    if sheet.value("N_Ed") >= 0:
        return False
    trial = sheet.draft().view()
    trial.derive(SIGMA_MAX[False], named=None, **gross.of("A", "I"))
    return trial.holds(IN_TENSION)


def ease_in(sheet: Sheet, girder: Girder, gross: Sheet, compressed: Side) -> None:
    """Once W_eff is known. Without this, it would drop at the first trace of compression."""
    area = gross.step("A")
    if sheet.draft().derive(WEIGHT, A=area).value == 1:
        return
    sheet.heading(_HEADING)
    sheet.note(_FADES, WEIGHT.citation)
    own = sheet.scope("stretched", "Z")
    unbuckled = effective_section.under_moment(own, girder, compressed, False, True)
    section_values.bending(own, girder, unbuckled)
    if own.value("f_y") < sheet.value("f_y"):
        sheet.alias(f_y=own.step("f_y"))
    sheet.alias(W_eff=sheet.derive(WEIGHT, BETWEEN, A=area, W_0=own.step("W_eff")))
