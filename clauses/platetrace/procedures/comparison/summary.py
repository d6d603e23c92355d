"""Level 3, the permissible characteristic stress, and the tables of the first page."""

from calctrace.base import NUMBER, STRESS, Symbol, Text
from calctrace.sheets import Sheet, Value, summarise, table
from platetrace.procedures.comparison import factors
from platetrace.procedures.comparison.field import Field
from platetrace.procedures.comparison.methods import EFFECTIVE_WIDTH, POST_CRITICAL, Method, Outcome

BOTH = factors.BOTH.with_symbols(
    Symbol(
        "sigma_perm",
        STRESS,
        "Permissible characteristic compression",
        "Zulässige charakteristische Druckspannung",
        shown="σ_k,zul",
    ),
    Symbol(
        "tau_perm",
        STRESS,
        "Permissible characteristic shear",
        "Zulässige charakteristische Schubspannung",
        shown="τ_k,zul",
    ),
    Symbol(
        "ratio_post_critical",
        NUMBER,
        "TGL with its reserve over effective widths",
        "TGL mit überkritischem Beulen zu wirksamen Breiten",
        shown="r_post",
    ),
)

PERMISSIBLE = BOTH.equation("", "sigma_perm = sigma_k/eta_max")

_LEVEL_3 = Text(
    "Level 3: permissible characteristic stress", "Stufe 3: Zulässige charakteristische Spannung"
)
_TOGETHER = Text(
    "All stresses rise together until the governing utilisation is 1",
    "Alle Spannungen steigen gemeinsam, bis die maßgebende Ausnutzung 1 ist",
)
_METHOD = Text("Method", "Verfahren")
_COLUMNS = Text("Utilisation", "Ausnutzung"), Text("Compression", "Druck"), Text("Shear", "Schub")
_PERMISSIBLE = Text("Permissible characteristic stress", "Zulässige charakteristische Spannung")
_LEVELS = Text("For {field}", "Für {field}")
_CODES = Text("EN 1993-1-5", "EN 1993-1-5"), Text("TGL 13503", "TGL 13503")
_ELASTIC = Text("Elastic critical equivalent stress", "Ideale Beulvergleichsspannung")
_REDUCTION = Text(
    "Reduction factor at the same slenderness", "Abminderungsfaktor bei gleicher Schlankheit"
)
_WHY = Text(
    "TGL without reserve over reduced stresses",
    "TGL ohne überkritisches Beulen zu reduzierten Spannungen",
)
_FACTOR = Text("Factor", "Faktor")
_PRODUCT = Text(
    "Their product: above 1, TGL permits more", "Ihr Produkt: Über 1 lässt die TGL mehr zu"
)


def permissible(sheet: Sheet, outcomes: dict[Method, Outcome]) -> None:
    sheet.heading(_LEVEL_3)
    acting = {
        f"{name}_perm": sheet.step(f"{name}_k")
        for name in ("sigma", "tau")
        if sheet.value(f"{name}_k")
    }
    with table(sheet, _TOGETHER, _METHOD, "eta_max", *acting) as rows:
        for outcome in outcomes.values():
            own = rows.add(outcome.sheet)
            for name, stress in acting.items():
                own.derive(PERMISSIBLE, named=BOTH[name], sigma_k=stress)
    eta_EN, eta_TGL = (outcomes[each].utilisation for each in (EFFECTIVE_WIDTH, POST_CRITICAL))
    sheet.derive(factors.RATIO, named=BOTH["ratio_post_critical"], eta_EN=eta_EN, eta_TGL=eta_TGL)
    names = "eta_max", "sigma_perm", "tau_perm"
    shown = {
        name: title
        for name, title in zip(names, _COLUMNS, strict=True)
        if name in ("eta_max", *acting)
    }
    values = {
        method.title: [each.sheet.step(name) for name in shown] for method, each in outcomes.items()
    }
    summarise(sheet, _PERMISSIBLE, tuple(shown.values()), values)


def reasons(own: Sheet, field: Field) -> None:
    levels: dict[Text, list[Value | None]] = {
        _ELASTIC: [own.step("sigma_cr_EN"), own.step("sigma_cr_TGL")],
        _REDUCTION: [own.step("rho_EN"), own.step("rho_TGL")],
        BOTH["rho_plate"].meaning: [own.step("rho_plate"), None],
        BOTH["rho_capped"].meaning: [None, own.step("rho_capped")],
    }
    summarise(own, _LEVELS(field=field.name), _CODES, levels)
    each = {equation.result.meaning: [own.step(equation.name)] for equation in factors.FACTORS}
    summarise(own, _WHY, (_FACTOR,), each | {_PRODUCT: [own.step("ratio")]})
