"""3.3: shear lag at the ultimate limit state."""

from calctrace.base import AREA, NUMBER, REDUCTION, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s3_shear_lag import shear_lag
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    *shear_lag.EN.of("A_sl kappa"),
    Symbol("A_gross", AREA, "Gross area within $b_0$", "Bruttofläche innerhalb von $b_0$"),
    Symbol(
        "A_c_eff",
        AREA,
        "Effective area within $b_0$ after plate buckling",
        "Wirksame Fläche innerhalb von $b_0$ infolge Plattenbeulens",
    ),
    Symbol(
        "alpha_0_star",
        NUMBER,
        "Factor for stiffeners and plate buckling",
        "Beiwert für Längssteifen und Plattenbeulen",
        shown="α*_0",
    ),
    Symbol(
        "kappa_ult",
        NUMBER,
        "Shear lag parameter with plate buckling",
        "Hilfswert mit Plattenbeulen",
    ),
    Symbol(
        "beta_ult",
        NUMBER,
        "Effective width factor at the ultimate limit state",
        "Abminderungsfaktor im Grenzzustand der Tragfähigkeit",
        REDUCTION,
    ),
    Symbol(
        "beta_1_ult",
        NUMBER,
        "Ultimate factor in the span",
        "Abminderungsfaktor im Feld, Tragfähigkeit",
        REDUCTION,
    ),
    Symbol(
        "A_eff", AREA, "Effective area at the ultimate limit state", "Effektive Querschnittsfläche"
    ),
)

A_GROSS = EN.equation("3.3(1)", "A_gross = b_0*t + A_sl", interpreted=True)
ELASTIC = EN.equation("3.3(1) a)", "A_eff = A_c_eff*beta", interpreted=True)
ALPHA_0_STAR = EN.equation("3.3(1), Note 2", "alpha_0_star = sqrt(A_c_eff/(b_0*t))", number="3.4")
COMBINED = EN.equation("3.3(1), Note 2", "A_eff = A_c_eff*beta_ult", number="3.3")
ELASTIC_PLASTIC = EN.equation(
    "3.3(1), Note 3", "A_eff = A_c_eff*beta**kappa", number="3.5", at_least="A_c_eff*beta"
)
WITHIN_GROSS = EN.condition(
    "3.3(1)",
    "within_gross_area",
    "A_c_eff <= A_gross",
    Text(
        "The effective area lies within the gross one",
        "Die wirksame Fläche liegt in der Bruttofläche",
    ),
    interpreted=True,
)

_NO_BUCKLING = Text(
    "$A_c,eff$ is not given, so the gross area stands for it. That holds for a flange in tension, "
    "or one that does not buckle.",
    "$A_c,eff$ ist nicht angegeben; dafür steht die Bruttofläche. Das gilt für einen Zuggurt oder "
    "einen Gurt, der nicht beult.",
)


def effective_area(sheet: Sheet) -> None:
    gross = sheet.derive(A_GROSS)
    if sheet.has("A_c_eff"):
        sheet.require(
            WITHIN_GROSS, "A_c_eff is the share of one width b_0, not of the whole flange."
        )
    else:
        sheet.warn(_NO_BUCKLING, EN.cite("3.3(1)"))
        sheet.alias(A_c_eff=gross)
    by_method(sheet)


def by_method(sheet: Sheet) -> Value:
    method = sheet.option("ultimate")
    if method == "combined":
        alpha = sheet.derive(ALPHA_0_STAR)
        kappa = sheet.derive(shear_lag.KAPPA, named=EN["kappa_ult"], alpha_0=alpha)
        shear_lag.width_factor(sheet, kappa, EN["beta_ult"], EN["beta_1_ult"])
    methods = {"elastic": ELASTIC, "combined": COMBINED, "elastic-plastic": ELASTIC_PLASTIC}
    return sheet.derive(methods[str(method)])
