"""3.2.2: the stress across a flange with shear lag."""

from calctrace.base import ANY, LENGTH, NOT_NEGATIVE, STRESS, Symbol, Text
from calctrace.sheets import Sheet, table
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stations import POINT_ROW, stations

EN = EUROCODE.with_symbols(
    Symbol(
        "sigma_1",
        STRESS,
        "Stress at the web, found with $b_eff$",
        "Spannung am Steg, mit $b_eff$ ermittelt",
        ANY,
    ),
    Symbol(
        "sigma_2",
        STRESS,
        "Stress at the distance $b_0$ from the web",
        "Spannung im Abstand $b_0$ vom Steg",
        ANY,
    ),
    Symbol("b_1", LENGTH, "Width that carries stress", "Breite, die Spannungen erhält"),
    Symbol("y", LENGTH, "Distance from the web", "Abstand vom Steg", NOT_NEGATIVE),
    Symbol("sigma", STRESS, "Stress at the distance $y$", "Spannung im Abstand $y$", ANY),
)

SIGMA_2 = EN.rule(
    "3.2.2, Figure 3.3",
    {"beta > 0.20": "sigma_2 = 1.25*(beta - 0.20)*sigma_1", "beta <= 0.20": "sigma_2 = 0"},
)
B_1 = EN.equation("3.2.2, Figure 3.3", "b_1 = 5*beta*b_0", when="beta <= 0.20")
WIDE = EN.equation(
    "3.2.2, Figure 3.3", "sigma = sigma_2 + (sigma_1 - sigma_2)*(1 - y/b_0)**4", when="beta > 0.20"
)
NARROW = EN.rule(
    "3.2.2, Figure 3.3", {"y < b_1": "sigma = sigma_1*(1 - y/b_1)**4", "y >= b_1": "sigma = 0"}
)

_TITLE = Text("Stress across the flange", "Spannungsverteilung über den Gurt")


def distribution(sheet: Sheet) -> None:
    sheet.derive(SIGMA_2)
    is_narrow = _is_narrow(sheet.value("beta"))
    if is_narrow:
        sheet.derive(B_1)
    stress = NARROW if is_narrow else WIDE
    if sheet.has("y"):
        sheet.derive(stress)
    with table(sheet, _TITLE, POINT_ROW, "y", "sigma") as rows:
        for point in stations(sheet, rows, sheet.step("b_1" if is_narrow else "b_0"), EN["y"]):
            point.derive(stress)


def relative_stress(beta: float, place: float) -> float:
    """σ/σ_1 at `place` = y/b_0, for drawing it."""
    known = {"beta": beta, "b_0": 1.0, "y": place, "sigma_1": 1.0}
    if _is_narrow(beta):
        return NARROW.evaluate(**known, b_1=B_1.evaluate(**known))
    return WIDE.evaluate(**known, sigma_2=SIGMA_2.evaluate(**known))


def _is_narrow(beta: float) -> bool:
    return B_1.when is not None and B_1.when.holds([beta])
