"""A.3: the buckling factor for shear."""

from calctrace.base import NOT_NEGATIVE, NUMBER, SECOND_MOMENT, Symbol, Text
from calctrace.sheets import YES, Sheet, Value, point, table
from platetrace.codes.en1993_1_5.annex_a.ribs import ribs_of
from platetrace.codes.en1993_1_5.s9_stiffeners import participating_plate
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.numerics import eigenvalue
from platetrace.numerics.ritz.model import Model
from platetrace.sections.stiffeners import STIFFENER_ROW, Stiffener

EN = EUROCODE.with_symbols(
    Symbol(
        "k_tau_sl",
        NUMBER,
        "Share of the longitudinal stiffeners",
        "Anteil der Längssteifen",
        NOT_NEGATIVE,
        "k_τsl",
    ),
    Symbol(
        "k_tau_sl_0",
        NUMBER,
        "Share of stiffeners in a sub-panel",
        "Steifenanteil in einem Einzelfeld",
        NOT_NEGATIVE,
        "k_τsl,0",
    ),
    Symbol(
        "I_tau",
        SECOND_MOMENT,
        "Second moment of area, with the third in A.3 undone",
        "Dreifacher Wert, der die in A.3 enthaltene Abminderung auf 1/3 aufhebt",
    ),
    Symbol(
        "I_sl_tau",
        SECOND_MOMENT,
        "Second moment of area of all stiffeners, for shear",
        "Flächenträgheitsmoment aller Längssteifen für Schub",
    ),
    Symbol("alpha_w", NUMBER, "Aspect ratio", "Seitenverhältnis"),
)

LONG = EN.equation("A.3(1)", "k_tau = 5.34", interpreted=True)
NO_STIFFENERS = EN.equation("A.3(1)", "k_tau_sl = 0")
K_TAU = EN.rule(
    "A.3(1)",
    {
        "a/h_w >= 1": "k_tau = 5.34 + 4.00*(h_w/a)**2 + k_tau_sl",
        "a/h_w < 1": "k_tau = 4.00 + 5.34*(h_w/a)**2 + k_tau_sl",
    },
    number="A.5",
)
K_TAU_SL = EN.equation(
    "A.3(1)",
    "k_tau_sl = 9*(h_w/a)**2*root((I_sl_tau/(t_w**3*h_w))**3, 4)",
    at_least="(2.1/t_w)*root(I_sl_tau/h_w, 3)",
)
TOTAL = EN.equation("A.3(1)", "I_sl_tau = sum(I_sl_1[i])")
ALPHA = EN.equation("A.3(2)", "alpha_w = a/h_w")
IS_LONG = EN.condition(
    "A.3(2)",
    "is_long",
    "alpha_w >= 3",
    Text("One or two stiffeners: does Eq. (A.5) apply?", "Eine oder zwei Steifen: Gilt Gl. (A.5)?"),
)
ONE_OR_TWO = EN.equation(
    "A.3(2)",
    "k_tau = 4.1 + (6.3 + 0.18*(I_sl_tau/(t_w**3*h_w)))/alpha_w**2"
    " + 2.2*root(I_sl_tau/(t_w**3*h_w), 3)",
    number="A.6",
)
ALL_IN_FULL = EN.equation("10(3), Note 1", "I_tau = 3*I_sl_1", interpreted=True)

_ENDLESS = Text(
    "No $a$ is given: there are transverse stiffeners at the supports only.",
    "$a$ ist nicht angegeben: Quersteifen gibt es nur an den Auflagern.",
)
_OTHER_FORMULA = Text(
    "The aspect ratio is near 3, where $k_τ$ jumps between Eq. (A.5) and (A.6). With the other one "
    "{outcome}.",
    "Das Seitenverhältnis liegt nahe 3, wo $k_τ$ zwischen Gl. (A.5) und (A.6) springt. Mit der "
    "anderen {outcome}.",
)
_NO = Text("No: Eq. (A.6) does.", "Nein: Es gilt Gl. (A.6).")


def of_panel(sheet: Sheet, stiffeners: list[Stiffener], in_full: bool = False) -> Value:
    """From a, h_w, t_w and epsilon. `in_full` takes every stiffener without 5.3(4)'s third."""
    if not sheet.has("a"):
        sheet.note(_ENDLESS)
        return sheet.derive(LONG)
    if not stiffeners:
        return sheet.derive(NO_STIFFENERS, K_TAU)
    _stiffness(sheet, stiffeners, in_full)
    if len(stiffeners) <= 2:
        sheet.derive(ALPHA)
        is_crossed = sheet.is_near(IS_LONG) and sheet.crosses(_OTHER_FORMULA, IS_LONG.citation)
        if sheet.decide(IS_LONG, YES, _NO) == is_crossed:
            return sheet.derive(ONE_OR_TWO)
    return sheet.derive(K_TAU_SL, K_TAU)


def numerically(sheet: Sheet, stiffeners: list[Stiffener], across: list[Stiffener]) -> Value:
    """The least factor of the panel, with a third of each stiffener's stiffness."""
    a, depth, nu = sheet.of("a", "h_w", "nu").values()
    eigenvalue.describe_design_model(sheet)
    kept = without_the_third(sheet, stiffeners)
    aspect = a.value / depth.value
    reduced = [each for each in stiffeners if each not in kept]
    along = ribs_of(_web(sheet), stiffeners, reduced=reduced)
    turned = sheet.scope("across", "Q", b=a, t=sheet.step("t_w")).inheriting("epsilon")
    transverse = ribs_of(turned, across, reduced=across, scale=aspect)
    model = Model(aspect, nu.value, tau=1.0, longitudinal=along.ribs, transverse=transverse.ribs)
    uses = [a, depth, nu, *along.uses, *transverse.uses]
    return eigenvalue.factor(sheet, model, EN["k_tau"], uses, "Use the formulas of A.3.")


def prepare_subpanels(sheet: Sheet) -> Value:
    """What stands for k_tau_sl in every sub-panel."""
    return sheet.derive(NO_STIFFENERS, named=EN["k_tau_sl_0"])


def _web(sheet: Sheet) -> Sheet:
    return sheet.scope("shear", "τ", b=sheet.step("h_w"), t=sheet.step("t_w")).inheriting("epsilon")


def _stiffness(sheet: Sheet, stiffeners: list[Stiffener], in_full: bool) -> None:
    plate = _web(sheet)
    columns = (*participating_plate.COLUMNS, "I_tau")
    shares: list[Value] = []
    with table(plate, participating_plate.TITLE, STIFFENER_ROW, *columns) as rows:
        strips = participating_plate.strips(plate, rows, stiffeners)
        for stiffener, strip in zip(stiffeners, strips, strict=True):
            shares.append(strip.derive(ALL_IN_FULL) if in_full else second_moment(strip, stiffener))
    sheet.derive(TOTAL, I_sl_1=shares)


@point("5.3(4)")
def second_moment(strip: Sheet, stiffener: Stiffener) -> Value:
    """What the formulas of A.3 take, which hold the third."""
    return strip.step("I_sl_1")


@point("5.3(4)")
def without_the_third(sheet: Sheet, stiffeners: list[Stiffener]) -> list[Stiffener]:
    """Those that keep their whole stiffness in the solver."""
    return []
