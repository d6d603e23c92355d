"""5.1 to 5.3: what a web carries in shear."""

from collections.abc import Sequence

from calctrace.base import LENGTH, NUMBER, InputError, Range, Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.sheets import Sheet, Value, distinct, point, table
from platetrace.codes.en1993_1_1.steel import has_usual_stiffness
from platetrace.codes.en1993_1_5.annex_a import critical_stress, shear_factor
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.numerics import eigenvalue
from platetrace.sections import subpanels
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.subpanels import SubPanel

EN = EUROCODE.with_symbols(
    critical_stress.EN["sigma_E"],
    Symbol(
        "lambda_w_panel",
        NUMBER,
        "Slenderness of the whole panel in shear",
        "Modifizierte Schlankheit des Gesamtfeldes",
        shown="λ̄_w,p",
    ),
    Symbol("h_wi", LENGTH, "Clear depth of the sub-panel", "Lichte Höhe des Einzelfeldes"),
    Symbol("eta_hs", NUMBER, "$η$ for steel above S460", "$η$ für Stahl über S460", Range(1, 1.2)),
)

_MUST_CHECK = Text("Must shear buckling be verified?", "Ist Schubbeulen nachzuweisen?")
SLENDER_UNSTIFFENED = EN.condition(
    "5.1(2)", "buckles_in_shear", "h_w/t_w > (72/eta)*epsilon", _MUST_CHECK
)
SLENDER_STIFFENED = EN.condition(
    "5.1(2)", "buckles_in_shear", "h_w/t_w > (31/eta)*epsilon*sqrt(k_tau)", _MUST_CHECK
)
HIGH_STRENGTH = EN.equation("5.1(2), Note 2", "eta_hs = 1.0", when="f_yw > 460*MPa")
TAU_CR = EN.equation("5.3(3)", "tau_cr = k_tau*sigma_E", number="5.4")
LAMBDA_W = EN.equation("5.3(3)", "lambda_w = 0.76*sqrt(f_yw/tau_cr)", number="5.3")
SUPPORTS_ONLY = EN.equation("5.3(3), Note 2", "lambda_w = h_w/(86.4*t_w*epsilon)", number="5.5")
STIFFENED = EN.equation(
    "5.3(3), Note 2", "lambda_w = h_w/(37.4*t_w*epsilon*sqrt(k_tau))", number="5.6"
)
OF_SUBPANEL = EN.equation("5.3(5)", "lambda_w = h_wi/(37.4*t_w*epsilon*sqrt(k_tau))", number="5.7")
GREATEST = EN.equation("5.3(5)", "lambda_w = max(lambda_w[i])")
_STOCKY = EN.equation("Table 5.1", "chi_w = eta", when="lambda_w < 0.83/eta")
_RIGID = Text("rigid end post", "starre Auflagersteife")
_NON_RIGID = Text("non-rigid end post", "verformbare Auflagersteife")
CHI_W = {
    "rigid": Rule(
        _STOCKY,
        EN.equation("Table 5.1", "chi_w = 0.83/lambda_w", when="0.83/eta <= lambda_w < 1.08"),
        EN.equation(
            "Table 5.1", "chi_w = 1.37/(0.7 + lambda_w)", when="lambda_w >= 1.08", case=_RIGID
        ),
    ),
    "non-rigid": Rule(
        _STOCKY,
        EN.equation(
            "Table 5.1", "chi_w = 0.83/lambda_w", when="lambda_w >= 0.83/eta", case=_NON_RIGID
        ),
    ),
}
V_BW_RD = EN.equation("5.2(1)", "V_bw_Rd = chi_w*f_yw*h_w*t_w/(sqrt(3)*gamma_M1)", number="5.2")

_IT_MUST = Text(
    "Yes, and the supports need transverse stiffeners.",
    "Ja, und an den Lagern sind Quersteifen vorzusehen.",
)
_IT_NEED_NOT = Text(
    "Not for the panel as a whole. The resistance is given all the same.",
    "Nicht für das Gesamtfeld. Die Beanspruchbarkeit wird dennoch angegeben.",
)
_FLEXIBLE = Text(
    "A.3 has no formula for flexible transverse stiffeners, so $k_τ$ is found numerically.",
    "A.3 enthält keine Formel für verformbare Quersteifen; $k_τ$ wird daher numerisch ermittelt.",
)
_SUBPANELS = Text("The sub-panels in shear", "Die Einzelfelder unter Schub")


def slenderness(
    sheet: Sheet, stiffeners: list[Stiffener], across: Sequence[Stiffener] = ()
) -> list[SubPanel]:
    """From a, h_w, t_w, f_yw and epsilon to lambda_w. Returns the sub-panels with their own.

    The stiffeners `across` the panel are flexible.
    """
    if stiffeners and not sheet.has("a"):
        raise InputError("a: missing. Longitudinal stiffeners need transverse ones (A.3).")
    limit_eta(sheet)
    if not stiffeners:
        on_plain_web(sheet)
    is_short_cut = sheet.has("slenderness") and sheet.option("slenderness") == "note-2"
    if is_short_cut and not has_usual_stiffness(sheet):
        raise InputError(
            'slenderness = "note-2": (5.5) and (5.6) hold for the usual E and nu only.'
        )
    if across:
        sheet.warn(_FLEXIBLE, EN.cite("5.3(3), Note 5"))
    if across or (sheet.has("a") and eigenvalue.is_asked_for(sheet)):
        shear_factor.numerically(sheet, stiffeners, list(across))
    elif sheet.has("a") or not is_short_cut:
        shear_factor.of_panel(sheet, stiffeners)
    sheet.decide(
        SLENDER_STIFFENED if sheet.has("a") else SLENDER_UNSTIFFENED, _IT_MUST, _IT_NEED_NOT
    )
    named = EN["lambda_w_panel"] if stiffeners else None
    if is_short_cut:
        whole: Value = sheet.derive(STIFFENED if sheet.has("a") else SUPPORTS_ONLY, named=named)
    else:
        whole = from_critical_stress(sheet, named)
    if not stiffeners:
        return []
    parts = _subpanels(sheet, stiffeners)
    sheet.derive(
        GREATEST, lambda_w=[whole, *distinct(each.sheet.step("lambda_w") for each in parts)]
    )
    return parts


def limit_eta(sheet: Sheet) -> None:
    """The annex's η holds up to S460."""
    if sheet.value("f_yw") > 460 and not sheet.is_given("eta"):
        sheet.alias(eta=sheet.derive(HIGH_STRENGTH))


def curve(sheet: Sheet, stiffeners: list[Stiffener]) -> Rule:
    return CHI_W[end_post(sheet, stiffeners)]


@point("5.3(2)")
def end_post(sheet: Sheet, stiffeners: list[Stiffener]) -> str:
    return str(sheet.option("end_post"))


@point("5.3(3)")
def on_plain_web(sheet: Sheet) -> None:
    pass


@point("5.3(1)")
def final_chi_w(
    sheet: Sheet, stiffeners: list[Stiffener], chi_w: Value, is_named: bool = True
) -> Value:
    """Where it `is_named`, the sheet may say what has changed it."""
    return chi_w


def are_continuous(sheet: Sheet) -> bool:
    return not sheet.has("continuous") or sheet.is_on("continuous")


def from_critical_stress(sheet: Sheet, named: Symbol | None = None) -> Value:
    sheet.derive(critical_stress.SIGMA_E, b=sheet.step("h_w"), t=sheet.step("t_w"))
    sheet.derive(TAU_CR)
    return sheet.derive(LAMBDA_W, named=named)


def _subpanels(sheet: Sheet, stiffeners: list[Stiffener]) -> list[SubPanel]:
    none = shear_factor.prepare_subpanels(sheet)
    parts = subpanels.between(sheet.view(b=sheet.step("h_w")), stiffeners)
    columns = "y_a", "y_b", "h_wi", "k_tau", "sigma_E", "tau_cr", "lambda_w"
    with table(sheet, _SUBPANELS, subpanels.SUBPANEL, *columns) as rows:
        for part in parts:
            own = rows.add(part.sheet)
            subpanels.edges(part)
            own.alias(h_w=own.derive(subpanels.CLEAR_WIDTH, named=EN["h_wi"]))
            own.derive(shear_factor.K_TAU, k_tau_sl=none)
            if has_usual_stiffness(sheet):
                own.derive(OF_SUBPANEL)
            else:
                from_critical_stress(own)
    return parts
