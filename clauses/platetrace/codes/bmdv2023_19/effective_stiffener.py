"""Anhang A, Abb. 1: a stiffener with the effective plate beside it."""

from collections.abc import Sequence
from dataclasses import replace

from calctrace.base import LENGTH, InputError, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.bmdv2023_19.symbols import A
from platetrace.codes.en1993_1_5.s4_direct_stress import columns, effective_width, stiffener_plates
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import INTERNAL
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER

WIDTH = Symbol(
    "b_eff", LENGTH, "Effective width of plate in all", "Effektive Gesamtbreite des Bleches"
)
_AS_DRAWN = Symbol(
    "e_1_sharp",
    LENGTH,
    "From its centroid to that of the sharp-cornered profile",
    "Abstand zum Schwerpunkt des scharfkantigen Profils",
    shown="e_1,s",
)
GEOMETRY = SECTION.with_symbols(
    *STIFFENER.of("h b_root"),
    *EUROCODE.of("e_2 b_bar"),
    columns.EN["e_1"],
    Symbol(
        "Y_u",
        LENGTH,
        "Centroid of the rolled profile, from its tip",
        "Schwerpunkt des Walzprofils, von der Unterkante",
    ),
    *(A[name] for name in ("y_St_o", "y_St_u")),
    Symbol(
        "b_1", LENGTH, "Spacing of the stiffeners on one side", "Einzelfeldbreite auf einer Seite"
    ),
    Symbol("b_2", LENGTH, "Spacing on the other side", "Einzelfeldbreite auf der anderen Seite"),
    EUROCODE["t_st"],
)

FIBRES = (
    GEOMETRY.equation("", "y_St_o = e_2 + t/2"),
    GEOMETRY.equation("", "y_St_u = h + t - y_St_o"),
)
ON_BOTH_SIDES = GEOMETRY.equation("", "y_St_o = h + t/2"), GEOMETRY.equation("", "y_St_u = y_St_o")
ROLLED = GEOMETRY.equation("", "e_1 = y_St_u - Y_u")
BESIDE = {
    False: GEOMETRY.equation("", "b_bar = b_1 - t_st"),
    True: GEOMETRY.equation("", "b_bar = b_1 - b_root - t_st"),
}
INSIDE = GEOMETRY.equation("", "b_bar = b_root - t_st")

_UNIFORM = Text(
    "The plate beside it is effective as under uniform compression.",
    "Das angrenzende Blech ist wirksam wie bei gleichmäßigem Druck.",
)
_OWN_PLATES = Text(
    "The plates of stiffener {index} buckle before they yield. Its whole steel is counted here.",
    "Die Bleche der Steife {index} beulen vor dem Fließen. Hier ist ihr ganzer Querschnitt "
    "angesetzt.",
)


def width_from_spacings(sheet: Sheet, stiffener: Stiffener) -> Value:
    """From b_1 and b_2, between the centre lines of like stiffeners."""
    own = stiffener.sheet
    sizes = {"t_st": own.step("t"), **(own.of("b_root") if stiffener.is_closed else {})}
    clear = []
    for number in (1, 2):
        side = sheet.scope(f"side_{number}", str(number), b_1=sheet.step(f"b_{number}"), **sizes)
        clear.append(side.derive(BESIDE[stiffener.is_closed]))
        if clear[-1].value <= 0:
            raise InputError(f"{side.step('b_1')}: leaves no plate between the stiffeners.")
    if stiffener.is_closed:
        clear.insert(1, sheet.scope("inside", "in", **sizes).derive(INSIDE))
    return effective_plate(sheet, stiffener, clear)


def effective_plate(sheet: Sheet, stiffener: Stiffener, clear: Sequence[Value]) -> Value:
    """From the clear widths before it, inside it if it is closed, and after it."""
    sheet.note(_UNIFORM)
    plates = sheet.scope("plate", "u")
    plates.derive(stiffener_plates.UNIFORM)
    parts: list[Value] = []
    for number, width in enumerate(clear, 1):
        part = plates.scope(f"subpanel_{number}", f"p{number}", b_bar=width)
        effective_width.slenderness(part, INTERNAL)
        effective_width.widths(part, INTERNAL, part.derive(effective_width.RHO_INTERNAL))
        name = "b_e2" if number == 1 else "b_e1" if number == len(clear) else "b_eff"
        parts += [stiffener.sheet.step("t")] * bool(parts) + [part.step(name)]
    return sheet.derive(columns.B_P_EFF, named=WIDTH, b_part=parts)


def area(sheet: Sheet, stiffener: Stiffener, width: Value) -> None:
    """For one that is not assessed, but whose force Eq. (15) may need."""
    sheet.derive(columns.A_SL_1, named=A["A_St_eff"], A=stiffener.sheet.step("A"), b_p=width)


def section(sheet: Sheet, stiffener: Stiffener, width: Value) -> None:
    """Leaves the values that (1) to (9) need."""
    own = stiffener.sheet
    if not own.has_own("h"):
        raise InputError(
            f"{own.prefix}h: missing. The letter needs the stiffener's height for y_St,u."
        )
    parts = sheet.view(b_p=width, h=own.step("h"))
    is_rolled = sheet.has("Y_u")
    symbols = A["A_St_eff"], A["e_2"], _AS_DRAWN if is_rolled else A["e_1"], A["I_St_eff"]
    for equation, symbol in zip(columns.with_plate(parts, stiffener), symbols, strict=True):
        step = parts.derive(equation, named=symbol)
        parts.alias(**{equation.name: step})
        sheet.alias(**{symbol.name: step})
    parts.derive(*(ON_BOTH_SIDES if stiffener.is_on_both_sides else FIBRES))
    if is_rolled:
        if sheet.value("Y_u") >= own.value("h"):
            raise InputError(f"{sheet.step('Y_u')}: must be less than {own.step('h')}.")
        sheet.alias(e_1=parts.derive(ROLLED, named=A["e_1"]))
    sheet.alias(**parts.of("y_St_o", "y_St_u"))
    if _own_plates_buckle(stiffener, sheet):
        sheet.warn(_OWN_PLATES(index=own.index), A.cite("2.1"))


def _own_plates_buckle(stiffener: Stiffener, sheet: Sheet) -> bool:
    draft = sheet.draft().scope("own", "", **stiffener.sheet.own)
    factors = stiffener_plates.reduction_factors(replace(stiffener, sheet=draft))
    return any(each.value < 1 for each in factors) or 0 < stiffener.size("A_eff") < stiffener.size(
        "A"
    )
