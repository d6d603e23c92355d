"""4.6 for a stiffened panel on its own under a stress gradient: areas count by their stress."""

from itertools import chain

from calctrace.base import ANY, AREA, Symbol, Text
from calctrace.sheets import Derived, Sheet, table
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.panel import panel_losses
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.symbols import STIFFENER

EN = EUROCODE.with_symbols(
    STIFFENER["A"],
    *panel_losses.EN.of("y_m A_lost"),
    Symbol(
        "Q_p",
        AREA,
        "Plate in compression, weighted by its stress",
        "Gedrücktes Blech, mit seiner Spannung gewichtet",
    ),
    Symbol(
        "Q",
        AREA,
        "Compression zone, weighted by its stress",
        "Druckzone, mit ihrer Spannung gewichtet",
    ),
    Symbol(
        "Q_lost",
        AREA,
        "Lost area, weighted by its stress",
        "Ausfallende Fläche, mit ihrer Spannung gewichtet",
        ANY,
        "ΔQ",
    ),
)

PLATE = EN.rule(
    "4.6(1)",
    {"psi >= 0": "Q_p = b*t*(1 + psi)/2", "psi < 0": "Q_p = b*t/(2*(1 - psi))"},
    interpreted=True,
)
WITH_STIFFENERS = EN.equation("4.6(1)", "Q = Q_p + sum(A[i]*psi_sl[i])", interpreted=True)
LOST = EN.equation("4.6(1)", "Q_lost = A_lost*(1 - (1 - psi)*y_m/b)", interpreted=True)
TOTAL = EN.equation("4.6(1)", "Q_lost = sum(Q_lost[i])", interpreted=True)
ETA_1 = EN.equation("4.6(1)", "eta_1 = sigma_Ed*(Q/(Q - Q_lost))/(f_y/gamma_M0)", interpreted=True)

_WHY = Text(
    "For $ψ$ ≠ 1 the stresses are raised until the effective compression zone carries the force of "
    "the gross one. This stands in for Eq. (4.14), which needs the whole section.",
    "Bei $ψ$ ≠ 1 werden die Spannungen erhöht, bis die wirksame Druckzone die Kraft der "
    "Bruttodruckzone trägt. Das ersetzt Gl. (4.14), die den Gesamtquerschnitt voraussetzt.",
)
_TITLE = Text("What the compression zone loses", "Verluste der Druckzone")
_PART = Text("Part", "Teil")


def utilisation(sheet: Sheet, panel: Panel) -> Derived:
    """For a panel with sub-panels that loses some area."""
    sheet.note(_WHY)
    weighted = sheet.derive(PLATE)
    if panel.columns:
        each = {name: [one.sheet.step(name) for one in panel.columns] for name in ("A", "psi_sl")}
        weighted = sheet.derive(WITH_STIFFENERS, named=None, **each)
    sheet.note(panel_losses.LEGEND)
    lost = sheet.scope("lost", "")
    with table(sheet, _TITLE, _PART, "w", "y_m", "A_lost", "Q_lost") as rows:
        for row in chain(
            panel_losses.of_plate(rows, lost, panel), panel_losses.of_stiffeners(rows, lost, panel)
        ):
            row.derive(LOST)
        rows.total("Q_lost", TOTAL)
    return sheet.derive(ETA_1, Q=weighted)
