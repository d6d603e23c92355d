"""3.1 and 3.2.1: the effective width of a flange under elastic shear lag."""

from calctrace.base import AREA, LENGTH, NOT_NEGATIVE, NUMBER, REDUCTION, Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    Symbol(
        "A_sl",
        AREA,
        "Area of the longitudinal stiffeners within $b_0$",
        "Fläche der Längssteifen innerhalb von $b_0$",
        NOT_NEGATIVE,
    ),
    Symbol(
        "b_0_max",
        LENGTH,
        "Width below which shear lag may be neglected",
        "Breite, bis zu der Schubverzerrungen vernachlässigbar sind",
    ),
    Symbol(
        "L_e_min",
        LENGTH,
        "Length above which shear lag may be neglected",
        "Länge, ab der Schubverzerrungen vernachlässigbar sind",
    ),
    Symbol("alpha_0", NUMBER, "Factor for the stiffeners", "Beiwert für die Längssteifen"),
    Symbol("kappa", NUMBER, "Shear lag parameter", "Hilfswert der Schubverzerrung"),
    Symbol(
        "beta_1",
        NUMBER,
        "Effective width factor in the span",
        "Abminderungsfaktor im Feld",
        REDUCTION,
    ),
    Symbol("b_eff", LENGTH, "Effective width for shear lag", "Mittragende Breite"),
)

B_0_MAX = EN.equation("3.1(1)", "b_0_max = L_e/50")
NEGLIGIBLE = EN.condition(
    "3.1(1)",
    "is_negligible",
    "b_0 < b_0_max",
    Text("May shear lag be neglected?", "Sind Schubverzerrungen vernachlässigbar?"),
)
LEAST_LENGTH = EN.equation("3.1(1)", "L_e_min = 50*max(b_0[i])", interpreted=True)
ALPHA_0 = EN.equation("Table 3.1", "alpha_0 = sqrt(1 + A_sl/(b_0*t))")
KAPPA = EN.equation("Table 3.1", "kappa = alpha_0*b_0/L_e")
_SAGS, _HOGS = (
    Text("sagging", "Feldbereich"),
    Text("hogging or cantilever", "Stützbereich oder Kragarm"),
)
NO_LAG = EN.equation("Table 3.1", "beta = 1.0", when="kappa <= 0.02")
SAGGING = Rule(
    NO_LAG,
    EN.equation(
        "Table 3.1", "beta = 1/(1 + 6.4*kappa**2)", when="0.02 < kappa <= 0.70", case=_SAGS
    ),
    EN.equation("Table 3.1", "beta = 1/(5.9*kappa)", when="kappa > 0.70", case=_SAGS),
)
HOGGING = Rule(
    NO_LAG,
    EN.equation(
        "Table 3.1",
        "beta = 1/(1 + 6.0*(kappa - 1/(2500*kappa)) + 1.6*kappa**2)",
        when="0.02 < kappa <= 0.70",
        case=_HOGS,
    ),
    EN.equation("Table 3.1", "beta = 1/(8.6*kappa)", when="kappa > 0.70", case=_HOGS),
)
END_SUPPORT = Rule(
    NO_LAG,
    EN.equation(
        "Table 3.1",
        "beta = (0.55 + 0.025/kappa)*beta_1",
        when="kappa > 0.02",
        at_most="beta_1",
        case=Text("end support", "Endauflager"),
    ),
)
BETA = {"sagging": SAGGING, "hogging": HOGGING, "end-support": END_SUPPORT, "cantilever": HOGGING}
B_EFF = EN.equation("3.2.1(1)", "b_eff = beta*b_0", number="3.1")

_LIMIT = Text("Limit for shear lag", "Grenze für Schubverzerrungen")
_NEGLECTED = Text(
    "$L_e$ is not given, so shear lag is neglected. That holds if the points of zero moment are "
    "more than {amount} apart.",
    "Ohne Angabe von $L_e$ werden Schubverzerrungen vernachlässigt. Das gilt, wenn die "
    "Momentennullpunkte mehr als {amount} auseinander liegen.",
)
_MAY_BE_NEGLECTED = Text(
    "Yes. The values below are given all the same.",
    "Ja. Die folgenden Werte werden dennoch angegeben.",
)
MUST_BE_CONSIDERED = Text(
    "No: it must be taken into account.", "Nein: Sie sind zu berücksichtigen."
)


def effective_width(sheet: Sheet) -> None:
    sheet.derive(B_0_MAX)
    sheet.decide(NEGLIGIBLE, _MAY_BE_NEGLECTED, MUST_BE_CONSIDERED)
    elastic_factor(sheet)
    sheet.derive(B_EFF)


def elastic_factor(sheet: Sheet) -> None:
    kappa = sheet.derive(ALPHA_0, KAPPA)
    width_factor(sheet, kappa, EN["beta"], EN["beta_1"])


def width_factor(sheet: Sheet, kappa: Value, result: Symbol, in_span: Symbol) -> None:
    """Table 3.1 at the sheet's location. An end support first needs the factor `in_span`."""
    rule = BETA[str(sheet.option("location"))]
    if rule is END_SUPPORT:
        beta_1 = sheet.derive(SAGGING, named=in_span, kappa=kappa)
        sheet.derive(rule, named=result, kappa=kappa, beta_1=beta_1)
    else:
        sheet.derive(rule, named=result, kappa=kappa)


def limit_or_warn(sheet: Sheet, widths: list[Value]) -> None:
    """b_0,max for a whole girder; or, without L_e, the length from which it can be neglected."""
    sheet.heading(_LIMIT)
    if sheet.has("L_e"):
        # The place belongs with L_e, also where shear lag turns out to be negligible.
        sheet.option("location")
        sheet.derive(B_0_MAX)
        return
    least = sheet.derive(LEAST_LENGTH, b_0=widths)
    sheet.warn(_NEGLECTED(amount=least.amount), NEGLIGIBLE.citation)
