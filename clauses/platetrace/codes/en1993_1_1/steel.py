"""3.2: yield strength by grade and thickness, and the elastic constants."""

from collections.abc import Sequence

from calctrace.base import LENGTH, InputError, Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.equations.formula import related
from calctrace.sheets import Default, Sheet, Value, distinct, point
from platetrace.standards import EN_1993_1_1, EN_10025_2, EN_10025_4

EN = EN_1993_1_1.with_symbols(Symbol("t_max", LENGTH, "Greatest thickness", "Größte Blechdicke"))

E_STEEL = Default(210_000.0, EN.cite("3.2.6(1)"))
NU_STEEL = Default(0.3, EN.cite("3.2.6(1)"))

_STRENGTHS = {
    "S235": (235, 215),
    "S275": (275, 255),
    "S355": (355, 335),
    "S420": (420, 390),
    "S460": (460, 430),
}
YIELD_STRENGTH = {
    grade: EN.rule(
        f"Table 3.1, {grade}",
        {"t <= 40*mm": f"f_y = {thin}*MPa", "40*mm < t <= 80*mm": f"f_y = {thick}*MPa"},
    )
    for grade, (thin, thick) in _STRENGTHS.items()
}
_END_OF_TABLE_3_1 = 80
_OLD_GRADES = {"St 37": "S235", "St 52": "S355"}
GRADES = (*_STRENGTHS, *_OLD_GRADES)

# From the greatest thickness in mm to f_y in MPa.
_PRODUCTS = {
    "S235": {16: 235, 40: 225, 100: 215, 150: 195},
    "S275": {16: 275, 40: 265, 63: 255, 80: 245, 100: 235, 150: 225},
    "S355": {16: 355, 40: 345, 63: 335, 80: 325, 100: 315, 150: 295},
    "S420": {16: 420, 40: 400, 63: 390, 80: 380, 100: 370, 120: 365},
    "S460": {16: 460, 40: 440, 63: 430, 80: 410, 100: 400, 120: 385},
}
_THERMOMECHANICAL = "S420", "S460"


def _of_product(grade: str) -> Rule:
    source = EN_10025_4 if grade in _THERMOMECHANICAL else EN_10025_2
    branches, above = {}, ""
    for t, f_y in _PRODUCTS[grade].items():
        branches[f"{above}t <= {t}*mm"] = f"f_y = {f_y}*MPa"
        above = f"{t}*mm < "
    return source.rule(grade + "M" * (grade in _THERMOMECHANICAL), branches)


PRODUCT_STRENGTH = {grade: _of_product(grade) for grade in _PRODUCTS}
THICKEST = EN.equation("Table 3.1", "t_max = max(t[i])", interpreted=True)
_THICKEST_OF = {
    "f_y": EN["t_max"],
    "f_yw": Symbol("t_w_max", LENGTH, "Greatest thickness in the web", "Größte Dicke im Steg"),
    "f_yf": Symbol(
        "t_f_max", LENGTH, "Greatest thickness in the flanges", "Größte Dicke in den Flanschen"
    ),
}

_USUAL_STRENGTHS = 185, 460
_UNUSUAL = Text(
    "{label} lies outside the grades up to S460 that EN 1993-1-1 covers. Check value and unit.",
    "{label} liegt außerhalb der Stahlsorten bis S460 nach EN 1993-1-1. Wert und Einheit prüfen.",
)
_OLD = Text(
    "{old} is taken as {grade}, which is to be confirmed. Check it against the structure's "
    "documents or a test.",
    "{old} wird wie {grade} angesetzt, was zu bestätigen ist. Bitte an den Bauwerksunterlagen oder "
    "durch Versuche prüfen.",
)
_DELIVERY = Text(
    "The yield strength of {grade} is that of {grade}M, which is to be confirmed. Other delivery "
    "conditions can have less. Check it and give it as f_y.",
    "Die Streckgrenze von {grade} ist die von {grade}M und zu bestätigen. Andere Lieferzustände "
    "können darunter liegen. Bitte prüfen und als f_y angeben.",
)


def yield_strength(
    sheet: Sheet, thicknesses: Sequence[Value], name: str = "f_y", symbol: Symbol | None = None
) -> None:
    """Gives `name` a value: its own input, else `f_y`, else the grade's for the thickest plate."""
    if not sheet.has(name) and sheet.has("f_y"):
        sheet.alias(**{name: sheet.step("f_y")})
    elif not sheet.has(name):
        if not sheet.has("steel"):
            raise InputError(f'{name}: missing. Give it, such as "355 MPa", or give steel.')
        thickest = max(thicknesses, key=lambda each: each.value)
        if thickest.value > thicknesses[0].value:
            thickest = sheet.derive(THICKEST, named=_THICKEST_OF[name], t=distinct(thicknesses))
        of_grade(sheet, thickest, symbol or EN[name], name)
    warn_if_unusual(sheet, sheet.step(name))


def by_grade(sheet: Sheet, t: Value) -> float:
    """The strength that `of_grade` would give, without a line on the sheet."""
    trial = sheet.draft(with_overrides=False)
    of_grade(trial, t, EN["f_y"])
    return trial.value("f_y")


def warn_if_unusual(sheet: Sheet, f_y: Value) -> None:
    if not _USUAL_STRENGTHS[0] <= f_y.value <= _USUAL_STRENGTHS[1]:
        sheet.warn(_UNUSUAL(label=f_y.label), EN.cite("Table 3.1"))


@point("3.2.1(1)")
def takes_product_standard(sheet: Sheet) -> bool:
    """Also where Table 3.1 has a value."""
    return False


def grade_of(sheet: Sheet, key: str = "steel") -> str:
    """Today's name of the grade that this input gives."""
    named = str(sheet.option(key))
    if named not in _OLD_GRADES:
        return named
    sheet.warn(_OLD(old=named, grade=_OLD_GRADES[named]))
    return _OLD_GRADES[named]


def of_grade(sheet: Sheet, t: Value, named: Symbol, key: str = "f_y") -> None:
    """The strength of this scope's `steel` at thickness `t`. The input `key` would replace it."""
    grade = grade_of(sheet)
    if not (takes_product_standard(sheet) or related(t.value, ">", _END_OF_TABLE_3_1)):
        sheet.derive(YIELD_STRENGTH[grade], named=named, t=t)
        return
    rule, (first, *_, last) = PRODUCT_STRENGTH[grade], _PRODUCTS[grade]
    citation = rule.equations[0].citation
    if related(t.value, ">", last):
        raise InputError(
            f"{t}: the yield strength of {sheet.option('steel')} is known here up to {last} mm "
            f"({citation.standard}). Give {key} instead of steel."
        )
    sheet.derive(rule, named=named, t=t)
    if grade in _THERMOMECHANICAL and related(t.value, ">", first):
        sheet.warn(_DELIVERY(grade=grade), citation)


def has_usual_stiffness(sheet: Sheet) -> bool:
    """Constants such as the 28.4 of a plate's slenderness hold for these values only."""
    return (sheet.value("E"), sheet.value("nu")) == (E_STEEL.value, NU_STEEL.value)
