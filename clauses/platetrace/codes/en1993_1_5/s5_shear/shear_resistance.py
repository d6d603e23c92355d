"""5.2, 5.5 and 9.3.5: the resistance to shear, its verification, and the flow in the welds.

Also 5.1(2), where it spares a rolled web that verification.
"""

from calctrace.base import LINE_LOAD, NOT_NEGATIVE, Symbol, Text
from calctrace.equations.equation import Condition
from calctrace.sheets import Duty, Sheet
from platetrace.codes.en1993_1_1.steel import has_usual_stiffness
from platetrace.codes.en1993_1_5.annex_a import shear_factor
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.rolled import is_rolled
from platetrace.sections.stiffeners import Stiffener

EN = EUROCODE.with_symbols(
    Symbol(
        "v_w_Ed",
        LINE_LOAD,
        "Shear flow for the web-to-flange welds, without any transverse load",
        "Schubfluss für die Halsnähte, ohne den Anteil einer Querlast",
        NOT_NEGATIVE,
    )
)

V_B_RD = EN.equation(
    "5.2(1)",
    "V_b_Rd = V_bw_Rd + V_bf_Rd",
    number="5.1",
    at_most="eta*f_yw*h_w*t_w/(sqrt(3)*gamma_M1)",
)
ETA_3 = EN.equation("5.5(1)", "eta_3 = abs(V_Ed)/V_b_Rd", number="5.10")
WELD_FLOW = EN.rule(
    "9.3.5(1)",
    {
        "abs(V_Ed) <= V_bw_Rd": "v_w_Ed = abs(V_Ed)/h_w",
        "abs(V_Ed) > V_bw_Rd": "v_w_Ed = eta*f_yw*t_w/(sqrt(3)*gamma_M1)",
    },
)

TITLE = Text("Shear buckling", "Schubbeulen")
DUTY = Duty(TITLE, EN.cite("5.5"), needs=("V_Ed",))
_YIELDS_FIRST = Text(
    "The rolled web yields before it buckles.", "Der Steg des Walzprofils fließt, bevor er beult."
)
_AT_THE_LIMIT = Text(
    "The web is only just exempt from shear buckling. With that verification {outcome}.",
    "Der Schubbeulnachweis entfällt nur knapp. Mit diesem Nachweis {outcome}.",
)


def verify(sheet: Sheet) -> None:
    sheet.verify(sheet.derive(ETA_3), TITLE)
    if not is_rolled(sheet):
        sheet.derive(WELD_FLOW)


def exempts_rolled_web(sheet: Sheet, stiffeners: list[Stiffener]) -> bool:
    """Before the web's slenderness. If so, it shows why and waives the verification.

    The caller then verifies yield alone. Otherwise nothing is recorded. (5.1) would deny such a
    web its root fillets, which a welded one does not have.
    """
    # The limits of 5.1(2) have the usual E and nu in their constants.
    if not (is_rolled(sheet) and has_usual_stiffness(sheet)):
        return False
    trial = sheet.draft()
    limit = _limit(trial, stiffeners)
    if trial.holds(limit):
        return False
    if trial.is_near(limit) and sheet.crosses(_AT_THE_LIMIT, limit.citation, only_if_worse=True):
        return False
    return not sheet.is_needed(DUTY, _limit(sheet, stiffeners), instead=_YIELDS_FIRST)


def _limit(sheet: Sheet, stiffeners: list[Stiffener]) -> Condition:
    """Longitudinal stiffeners do not count, as the limit says nothing of their sub-panels."""
    shear_web.limit_eta(sheet)
    if stiffeners or not sheet.has("a") or not sheet.holds(shear_web.SLENDER_UNSTIFFENED):
        return shear_web.SLENDER_UNSTIFFENED
    shear_factor.of_panel(sheet, [])
    return shear_web.SLENDER_STIFFENED
