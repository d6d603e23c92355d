"""NDP to D.2.2(2): the stiffnesses and the local buckling of a corrugated web."""

from calctrace.base import Text
from calctrace.sheets import Rulebook, Sheet
from platetrace.codes.en1993_1_5.annex_d import corrugated_shear, corrugation
from platetrace.standards import GERMAN_ANNEX

NA = GERMAN_ANNEX.with_symbols(corrugation.EN, corrugated_shear.EN["chi_c_l"])
EQUIVALENT = (
    NA.equation("NDP to D.2.2(2)", "a_4 = (a_3**2 - (s - w)**2)/(2*(s - w))", interpreted=True),
    NA.equation("NDP to D.2.2(2)", "a_1 = w - a_4", interpreted=True),
    corrugation.A_2,
)
SINE = (
    NA.equation("NDP to D.2.2(2)", corrugation.STIFFNESS[0].written, number="NA.11"),
    NA.equation("NDP to D.2.2(2)", corrugation.STIFFNESS[1].written, number="NA.12"),
)
TRAPEZOID = (
    NA.equation("NDP to D.2.2(2)", "D_x = ((a_1 + a_3)/(a_1 + a_2))*(E*t_w**3/12)", number="NA.9"),
    NA.equation(
        "NDP to D.2.2(2)",
        "D_z = ((3*a_1*a_3**2 + sqrt(2)*a_3**3)/(a_1 + a_3))*(E*t_w/12)",
        number="NA.10",
    ),
)
_NOT_45 = Text(
    "Eq. (NA.9) and (NA.10) are exact for folds at 45°, where $a_4$ = $a_3$. Here $a_4$ = "
    "{amount}, and the real shape gives {label} = {exact}.",
    "Gl. (NA.9) und (NA.10) sind für Falten unter 45° genau, also für $a_4$ = $a_3$. Hier ist "
    "$a_4$ = {amount}, und die wirkliche Form ergibt {label} = {exact}.",
)
_NEGLIGIBLE = Text("May local buckling be neglected?", "Darf lokales Beulen vernachlässigt werden?")
STOCKY_WAVE = tuple(
    NA.condition("NDP to D.2.2(2)", name, written, _NEGLIGIBLE, number="NA.13")
    for name, written in {
        "is_deep": "w/a_3 <= 2",
        "is_short": "w/t_w <= 52",
        "is_thick": "a_3/t_w <= 27",
    }.items()
)
NO_LOCAL_BUCKLING = NA.equation("NDP to D.2.2(2)", "chi_c_l = 1.0")
_MET = Text("This limit is met.", "Diese Grenze ist eingehalten.")
_NOT_MET = Text(
    "No. A trapezoid of the same length, depth and unfolded length stands for the wave.",
    "Nein. Für die Welle steht ein Trapez gleicher Länge, Höhe und Abwicklung.",
)


def _of_trapezoid(sheet: Sheet) -> None:
    sheet.derive(*TRAPEZOID)
    if abs(sheet.value("a_4") / sheet.value("a_3") - 1) > corrugation.AGREEMENT:
        real = sheet.scope("real_shape", "real").without(RULES)
        exact = real.derive(corrugation.TRAPEZOID_I_Z, corrugation.STIFFNESS[1])
        warning = _NOT_45(amount=sheet.step("a_4").amount, label=exact.label, exact=exact.amount)
        sheet.warn(warning, TRAPEZOID[1].citation)


def _of_sine(sheet: Sheet) -> None:
    if all(sheet.decide(each, _MET, _NOT_MET) for each in STOCKY_WAVE):
        sheet.derive(NO_LOCAL_BUCKLING)
    else:
        sheet.derive(*EQUIVALENT, *corrugated_shear.OF_FOLDS)


RULES = Rulebook(
    corrugation.of_trapezoid.by(_of_trapezoid) | corrugated_shear.of_sine.by(_of_sine),
    instead=dict(zip(corrugation.STIFFNESS, SINE, strict=True)),
)
