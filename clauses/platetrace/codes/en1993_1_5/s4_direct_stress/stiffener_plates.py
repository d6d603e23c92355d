"""4.5.1(2): local buckling of a stiffener's own plates."""

from calctrace.base import NUMBER, REDUCTION, Symbol, Text
from calctrace.sheets import Value
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections import both_sides
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import STIFFENER

EN = EUROCODE.with_symbols(
    *STIFFENER.of("t h_w b_f t_f h c s A A_eff"),
    Symbol(
        "rho_w", NUMBER, "Reduction factor of the web", "Abminderungsfaktor des Steges", REDUCTION
    ),
    Symbol(
        "rho_f",
        NUMBER,
        "Reduction factor of the flange",
        "Abminderungsfaktor des Gurtes",
        REDUCTION,
    ),
)

UNIFORM = EN.equation("4.4(3)", "psi = 1", interpreted=True)
A_EFF = {
    shape: EN.equation("4.5.1(4)", written, interpreted=True)
    for shape, written in {
        "flat": "A_eff = rho_w*h*t",
        "tee": "A_eff = rho_w*h_w*t + (t + 2*rho_f*c)*t_f",
        "angle": "A_eff = rho_w*h_w*t + (t + rho_f*c)*t_f",
        "bulb": "A_eff = A - (1 - rho_w)*h_w*t",
        "trapezoid": "A_eff = (2*rho_w*s + rho_f*b_f)*t",
    }.items()
}

_AS = {
    (True, "web"): Text("Its web, held along both edges:", "Steg, beidseitig gestützt:"),
    (False, "web"): Text("The flat, as an outstand:", "Flachsteife, einseitig gestützt:"),
    (True, "flange"): Text("Its flange, held along both edges:", "Gurt, beidseitig gestützt:"),
    (False, "flange"): Text("Its flange, as an outstand:", "Gurt, einseitig gestützt:"),
}
_BY_BULB = Text(
    "Its web, held by the plate and by the bulb, as long as the stiffener does not twist:",
    "Steg, von Blech und Wulst gestützt, solange die Steife nicht drillknickt:",
)
_TAKEN_WHOLE = Text(
    "Where a stiffener is given by its section values without A_eff, its own plates are taken as "
    "fully effective.",
    "Die Einzelbleche jeder Steife, die durch Querschnittswerte ohne A_eff gegeben ist, gelten als "
    "voll wirksam.",
)


def effective_area(stiffener: Stiffener) -> None:
    if not reduction_factors(stiffener):
        return
    own, equation = stiffener.sheet, A_EFF[stiffener.shape.name]
    if stiffener.is_on_both_sides:
        own.derive(equation, named=both_sides.OF_ONE["A_eff"], A=own.step("A_one"))
        own.derive(both_sides.EFFECTIVE)
    else:
        own.derive(equation)


def reduction_factors(stiffener: Stiffener) -> list[Value]:
    """One for each plate. A given section has none, and keeps its A_eff."""
    sheet = stiffener.sheet
    if not stiffener.shape.plates:
        if not sheet.has_own("A_eff"):
            sheet.warn(_TAKEN_WHOLE, EN.cite("4.5.1(1)"))
            sheet.alias(A_eff=sheet.step("A"))
        return []
    sheet.derive(UNIFORM)
    for plate in stiffener.shape.plates:
        letter, support = plate.name[0], INTERNAL if plate.is_internal else FREE_EDGE
        part = sheet.scope(
            plate.name, letter, b_bar=sheet.step(plate.width), t=sheet.step(plate.thickness)
        ).inheriting("epsilon f_y psi")
        sheet.note(
            _BY_BULB if stiffener.shape.name == "bulb" else _AS[plate.is_internal, plate.name]
        )
        effective_width.slenderness(part, support)
        sheet.alias(**{f"rho_{letter}": part.derive(effective_width.curve(support))})
    return [sheet.step(f"rho_{plate.name[0]}") for plate in stiffener.shape.plates]
