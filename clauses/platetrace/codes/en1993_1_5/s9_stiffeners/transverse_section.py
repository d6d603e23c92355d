"""9.1(2): a transverse stiffener with its share of the web."""

from calctrace.base import LENGTH, NOT_NEGATIVE, Symbol
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress import columns
from platetrace.codes.en1993_1_5.s9_stiffeners import participating_plate
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER

_SYMBOLS = (
    Symbol(
        "overhang",
        LENGTH,
        "Web beyond the stiffener's face",
        "Stegüberstand hinter der Steife",
        NOT_NEGATIVE,
        "u_w",
    ),
    Symbol("e_max", LENGTH, "From the centroid to the farthest fibre", "Größter Randfaserabstand"),
    Symbol(
        "e_web",
        LENGTH,
        "From the centroid to the web's far face",
        "Abstand der abgewandten Stegoberfläche vom Schwerpunkt",
    ),
    Symbol(
        "e_tip",
        LENGTH,
        "From the centroid to the stiffener's tip",
        "Abstand der Steifenspitze vom Schwerpunkt",
    ),
)
EN = EUROCODE.with_symbols(
    *STIFFENER.of("A I z"), *participating_plate.EN.of("b_max b_a b_b"), *_SYMBOLS
)
GEOMETRY = SECTION.with_symbols(
    *STIFFENER.of("h A z I"), *EUROCODE.of("b_p e_2 a_1 A_st I_st"), *_SYMBOLS
)

TO_NEXT = EN.equation("9.1(2), Figure 9.1", "b_a = min(b_max, (a_1 - t_st)/2)")
TO_END = EN.equation("9.1(2), Figure 9.1", "b_b = min(b_max, overhang)")
ON_BOTH_SIDES = tuple(
    GEOMETRY.equation("", each)
    for each in (
        "A_st = 2*A + b_p*t",
        "I_st = 2*(I + A*(z + t/2)**2) + b_p*t**3/12",
        "e_max = h + t/2",
    )
)
FIBRES = tuple(
    GEOMETRY.equation("", each)
    for each in ("e_web = e_2 + t/2", "e_tip = h + t/2 - e_2", "e_max = max(e_web, e_tip)")
)
_WIDTH = Symbol("b_p", LENGTH, "Participating width of the web", "Mitwirkende Stegbreite")
_ECCENTRICITY = Symbol(
    "e_2",
    LENGTH,
    "From the web's mid-plane to the centroid",
    "Abstand des Schwerpunktes von der Stegmittelebene",
)
_TO_STIFFENER = Symbol(
    "e_1",
    LENGTH,
    "From there to the stiffener's own centroid",
    "Von dort bis zum Schwerpunkt der Steife",
)


def is_one_sided(sheet: Sheet) -> bool:
    return sheet.option("sides") == "one"


def section(sheet: Sheet, stiffener: Stiffener) -> None:
    """Needs t, the web's thickness. Leaves A_st, I_st and e_max."""
    sheet.alias(**stiffener.sheet.of("A", "I", "z", "h"))
    width = sheet.step("t_st")
    if stiffener.is_closed:
        width = sheet.derive(participating_plate.CLOSED_WIDTH)
    sheet.derive(participating_plate.B_MAX, TO_NEXT, t_st=width)
    if sheet.has("a_2"):
        sheet.derive(TO_NEXT, named=EN["b_b"], a_1=sheet.step("a_2"), t_st=width)
    else:
        sheet.derive(TO_END)
    plate = participating_plate.CLOSED if stiffener.is_closed else participating_plate.OPEN
    sheet.alias(b_p=sheet.derive(plate, named=_WIDTH))
    if not is_one_sided(sheet):
        sheet.derive(*ON_BOTH_SIDES)
        return
    sheet.alias(A_sl_1=sheet.derive(columns.A_SL_1, named=EN["A_st"]))
    sheet.alias(e_2=sheet.derive(columns.E_2, named=_ECCENTRICITY))
    sheet.alias(e_1=sheet.derive(columns.E_1, named=_TO_STIFFENER))
    sheet.derive(columns.I_SL_1, named=EN["I_st"])
    sheet.derive(*FIBRES)


def lengths(sheet: Sheet) -> list[Value]:
    return [sheet.step(name) for name in ("a_1", "a_2") if sheet.has(name)]
