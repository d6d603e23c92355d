"""Section 10 for a plate with one free long edge: Table 4.2 and (4.3), and no tension field."""

from calctrace.base import Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import (
    FREE_EDGE,
    INTERNAL,
    K_SIGMA,
    SUPPORTED_EDGE,
)
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.numerics.ritz.model import Edge

CUT_OFF = EUROCODE.equation("Table 4.2", "b_bar = 2*b/(1 - psi)", interpreted=True)
END_OF_TABLE = {
    FREE_EDGE: EUROCODE.equation("Table 4.2", "psi = -3", interpreted=True),
    SUPPORTED_EDGE: EUROCODE.equation("Table 4.2", "psi = -1", interpreted=True),
}
IN_SHEAR = EUROCODE.equation(
    "10(5) a)", "chi_w = min(0.83/lambda_w, 1/lambda_w**2)", at_most="1.0", interpreted=True
)
# From the edge at y = 0.
EDGES: dict[str, tuple[Edge, Edge]] = {
    INTERNAL: ("hinged", "hinged"),
    FREE_EDGE: ("free", "hinged"),
    SUPPORTED_EDGE: ("hinged", "free"),
}

_BEYOND_TABLE = {
    FREE_EDGE: Text(
        "Table 4.2 ends at $ψ$ = −3. On the safe side, the greater tension is left out.",
        "Tabelle 4.2 endet bei $ψ$ = −3. Der größere Zug bleibt auf der sicheren Seite außer "
        "Ansatz.",
    ),
    SUPPORTED_EDGE: Text(
        "Table 4.2 ends at $ψ$ = −1, so the outstand is cut off there. Its compression zone stays "
        "the same.",
        "Tabelle 4.2 endet bei $ψ$ = −1; das Blech wird dort abgeschnitten. Seine Druckzone bleibt "
        "gleich.",
    ),
}
_NO_TENSION_FIELD = Text(
    "The standard has no rule for an outstand in shear. A free edge anchors no tension field, so "
    "$χ_w$ allows no more than the critical stress.",
    "Die Norm regelt einseitig gestützte Bleche unter Schub nicht. Ein freier Rand verankert kein "
    "Zugfeld; $χ_w$ erlaubt daher höchstens die Beulspannung.",
)
FREE_IN_THE_MODEL = Text(
    "Rayleigh-Ritz for the thin elastic plate, with one long edge free and the others hinged. A "
    "buckling factor is $σ_cr$/$σ_E$, with $σ_E$ of the width $b$.",
    "Rayleigh-Ritz für die dünne elastische Platte mit einem freien Längsrand; die übrigen Ränder "
    "sind gelenkig. Ein Beulwert ist $σ_cr$/$σ_E$, mit $σ_E$ der Breite $b$.",
)


def support_of(sheet: Sheet) -> str:
    return str(sheet.option("support")) if sheet.has("support") else INTERNAL


def is_one(sheet: Sheet) -> bool:
    return support_of(sheet) != INTERNAL


def turn(sheet: Sheet) -> None:
    """From now on the other long edge is the first."""
    if is_one(sheet):
        sheet.choose(support=FREE_EDGE if support_of(sheet) == SUPPORTED_EDGE else SUPPORTED_EDGE)


def within_table(own: Sheet, width: Value) -> Value:
    """Gives `own` a ψ that Table 4.2 has, and returns the width that goes with it."""
    support = support_of(own)
    if own.value("psi") >= END_OF_TABLE[support].evaluate():
        return width
    own.note(_BEYOND_TABLE[support])
    # To cut off the tension at the supported edge would bring the support nearer.
    if support == SUPPORTED_EDGE:
        width = own.derive(CUT_OFF)
    own.derive(END_OF_TABLE[support])
    return width


def buckling_factor(own: Sheet) -> None:
    own.derive(K_SIGMA[support_of(own)])


def in_shear(sheet: Sheet) -> Value:
    sheet.warn(_NO_TENSION_FIELD, IN_SHEAR.citation)
    return sheet.derive(IN_SHEAR, lambda_w=sheet.step("lambda_p"))
