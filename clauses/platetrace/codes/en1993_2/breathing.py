"""7.4: a slender web must not bend in and out under traffic, which would crack its welds."""

from calctrace.base import LENGTH, NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.sheets import Duty, Sheet, Value
from platetrace.codes.en1993_1_5.annex_a import critical_stress, shear_factor
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import INTERNAL, K_SIGMA
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.codes.en1993_2.symbols import SERVICE
from platetrace.standards import TO_BE_CONFIRMED

EN = SERVICE.with_symbols(
    critical_stress.EN["sigma_E"],
    EUROCODE["k_tau"],
    Symbol("breathing", NUMBER, "Measure of breathing", "Maß des Atmens", NOT_NEGATIVE, "η_br"),
    Symbol("span", LENGTH, "Span of the bridge", "Stützweite der Brücke", shown="L"),
    Symbol(
        "bt_max",
        NUMBER,
        "Ratio $b$/$t$ up to which breathing may be neglected",
        "Verhältnis $b$/$t$, bis zu dem das Atmen vernachlässigbar ist",
        shown="β_lim",
    ),
    Symbol(
        "eta_bt",
        NUMBER,
        "Slenderness over that limit",
        "Schlankheit, bezogen auf diese Grenze",
        shown="η_bt",
    ),
)
LIMIT = "1.1"
TRAFFIC = {"road": Text("road", "Straße"), "railway": Text("railway", "Eisenbahn")}

# The critical stress depends on the compression zone alone, once the tension is that great.
K_ANY_PSI = Rule(
    *(equation for _, equation in K_SIGMA[INTERNAL].branches),
    EUROCODE.equation(
        "Table 4.1", "k_sigma = 5.98*(1 - psi)**2", when="psi < -3", interpreted=True
    ),
)
BREATHING = EN.equation(
    "7.4",
    "breathing = sqrt((sigma_x/(k_sigma*sigma_E))**2 + (1.1*tau/(k_tau*sigma_E))**2)",
    case=TO_BE_CONFIRMED,
)
SHEAR_ALONE = EN.equation(
    "7.4",
    "breathing = 1.1*abs(tau)/(k_tau*sigma_E)",
    case=Text("no compression; to be confirmed", "kein Druck; zu bestätigen"),
    interpreted=True,
)
WORST = EN.equation("7.4", "breathing = max(breathing[i])", interpreted=True)
IS_LONG = EN.condition(
    "7.4",
    "span_is_long",
    "span >= 20000*mm",
    Text(
        "Is the span long enough for a waiver by $b$/$t$?",
        "Reicht die Stützweite für einen Verzicht nach $b$/$t$?",
    ),
    interpreted=True,
)
MOST_SLENDER = {
    "road": EN.equation(
        "7.4", "bt_max = 30 + 4.0*span/(1000*mm)", at_most=300, case=TO_BE_CONFIRMED
    ),
    "railway": EN.equation(
        "7.4", "bt_max = 55 + 3.3*span/(1000*mm)", at_most=250, case=TO_BE_CONFIRMED
    ),
}
SLENDERNESS = EN.equation("7.4", "eta_bt = (b/t)/bt_max")
WORST_SLENDERNESS = EN.equation("7.4", "eta_bt = max(eta_bt[i])", interpreted=True)

BY_SLENDERNESS = Text("Web breathing, by $b$/$t$", "Stegblechatmen, nach $b$/$t$")
DUTY = Duty(Text("Web breathing", "Stegblechatmen"), EN.cite("7.4"), also=(BY_SLENDERNESS,))
RECALLED = Text(
    "To be confirmed, as the text of EN 1993-2 was not at hand: the rule for web breathing under "
    "the frequent combination, its limit of 1.1, and its waiver by $b$/$t$.",
    "Zu bestätigen, da EN 1993-2 nicht vorlag: die Regel für das Stegblechatmen unter der häufigen "
    "Kombination, ihr Grenzwert 1,1 und der Verzicht nach $b$/$t$.",
)
_NOT_WAIVED = Text("No: the stresses decide.", "Nein: Die Spannungen entscheiden.")


def gaps(sheet: Sheet) -> list[str]:
    """What the inputs of the waiver lack."""
    if sheet.has("span") and not sheet.has("traffic"):
        return ['traffic: missing. With span, give "road" or "railway".']
    if sheet.has("traffic") and not sheet.has("span"):
        return ["span: missing. The waiver by b/t needs it beside traffic."]
    return []


def may_be_waived(sheet: Sheet) -> bool:
    """If so, the sheet gets bt_max."""
    if not sheet.has("span"):
        return False
    limit = MOST_SLENDER[str(sheet.option("traffic"))]
    if is_long := sheet.decide(IS_LONG, Text("Yes.", "Ja."), _NOT_WAIVED):
        sheet.derive(limit)
    return is_long


def of_field(sheet: Sheet, b: Value, compression: Value | None) -> Value:
    """Of a plate with hinged edges. It needs t, tau, k_tau_sl with a, and psi if compressed."""
    sheet.derive(critical_stress.SIGMA_E, b=b)
    if compression:
        sheet.derive(K_ANY_PSI)
    if sheet.has("a"):
        sheet.derive(shear_factor.K_TAU, h_w=b)
    else:
        sheet.derive(shear_factor.LONG)
    if compression:
        return sheet.derive(BREATHING, sigma_x=compression)
    return sheet.derive(SHEAR_ALONE)
