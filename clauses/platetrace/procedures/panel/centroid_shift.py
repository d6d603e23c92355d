"""(4.14) for a stiffened panel on its own: the moment in its plane from a shift of its centroid."""

from itertools import chain

from calctrace.base import (
    ANY,
    FIRST_MOMENT,
    LENGTH,
    MODULUS,
    NOT_NEGATIVE,
    NUMBER,
    SECOND_MOMENT,
    Symbol,
    Text,
)
from calctrace.equations.equation import Equation
from calctrace.sheets import Derived, Duty, Sheet, table
from platetrace.codes.en1993_1_5.s4_direct_stress import resistance
from platetrace.codes.en1993_1_5.symbols import EUROCODE, N_ED_ON_PLATE
from platetrace.procedures.panel import panel_losses
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.symbols import STIFFENER

EN = EUROCODE.with_symbols(
    N_ED_ON_PLATE,
    *STIFFENER.of("A y"),
    *panel_losses.EN.of("w y_m A_lost"),
    Symbol(
        "y_G",
        LENGTH,
        "Centroid of the gross panel, from its first edge",
        "Schwerpunkt des Bruttofeldes, ab dem Druckrand",
    ),
    Symbol(
        "I_G",
        SECOND_MOMENT,
        "Second moment of the gross panel in its plane",
        "Flächenträgheitsmoment des Bruttofeldes in seiner Ebene",
    ),
    Symbol(
        "S_lost",
        FIRST_MOMENT,
        "First moment of the lost area",
        "Statisches Moment der ausfallenden Fläche",
        ANY,
        "ΔS",
    ),
    Symbol(
        "I_lost",
        SECOND_MOMENT,
        "Second moment of the lost area",
        "Flächenträgheitsmoment der ausfallenden Fläche",
        NOT_NEGATIVE,
        "ΔI",
    ),
    Symbol(
        "W_edge",
        MODULUS,
        "Effective modulus at the edge that the shift compresses",
        "Effektives Widerstandsmoment des Randes, den der Versatz drückt",
        shown="W_eff",
    ),
    Symbol(
        "eta_1_N",
        NUMBER,
        "Utilisation with the moment from the shift",
        "Ausnutzung mit dem Versatzmoment",
        NOT_NEGATIVE,
        "η_1,N",
    ),
)


def _equation(written: str) -> Equation:
    return EN.equation("4.3(3)", written, interpreted=True)


CENTROID = _equation("y_G = (t*b**2/2 + sum(A[i]*y[i]))/A_gross")
GROSS = _equation("I_G = t*b**3/3 + sum(A[i]*y[i]**2) - A_gross*y_G**2")
FIRST = _equation("S_lost = A_lost*(y_m - y_G)")
OF_STRIP = _equation("I_lost = A_lost*((y_m - y_G)**2 + w**2/12)")
OF_STIFFENER = _equation("I_lost = A_lost*(y_m - y_G)**2")
TOTALS = {name: _equation(f"{name} = sum({name}[i])") for name in ("S_lost", "I_lost")}
SHIFT = _equation("e_N = S_lost/A_c_eff")
_LEFT = "(I_G - I_lost - A_c_eff*e_N**2)"
MODULUS_AT_EDGE = EN.rule(
    "4.3(3)",
    {
        "e_N >= 0": f"W_edge = {_LEFT}/(b - y_G + e_N)",
        "e_N < 0": f"W_edge = {_LEFT}/(y_G - e_N)",
    },
    interpreted=True,
)
UNIFORM = EN.equation(
    "4.6(1)", "eta_1_N = eta_1 + N_Ed*abs(e_N)/(f_y*W_edge/gamma_M0)", number="4.14"
)
_MOMENT = "psi*sigma_Ed*A_gross*abs(e_N)/(f_y*W_edge/gamma_M0)"
GRADED = EN.rule(
    "4.6(1)",
    {
        "e_N >= 0": f"eta_1_N = psi*eta_1 + {_MOMENT}",
        "e_N < 0": f"eta_1_N = eta_1 + {_MOMENT}",
    },
    interpreted=True,
)

# A smaller gain, as from positions that are rounded to the millimetre, is not worth half a page.
_NOTABLE = 1.002

TITLE = Text("Direct stress with the shift of the centroid", "Längsspannungen mit Versatzmoment")
DUTY = Duty(TITLE, resistance.DUTY.citation, is_optional=True)
_WHY = Text(
    "The panel is not symmetric, so its own centroid shifts by $e_N$, and it bends in its plane. "
    "If it is part of a girder, the whole section takes that moment: see the check girder.",
    "Das Feld ist unsymmetrisch; sein eigener Schwerpunkt verschiebt sich um $e_N$, und es wird in "
    "seiner Ebene gebogen. In einem Träger nimmt der Gesamtquerschnitt dieses Moment auf: siehe "
    "die Berechnung girder.",
)
_UNIFORM_PART = Text(
    "The uniform part $ψ$·$σ_Ed$ of the stress acts with $e_N$, which is that under uniform "
    "compression, with the same $ρ_c$.",
    "Der gleichmäßige Anteil $ψ$·$σ_Ed$ der Spannung wirkt mit $e_N$, das für gleichmäßigen Druck "
    "und dasselbe $ρ_c$ gilt.",
)
_LOSSES = Text("What the panel loses, about its centroid", "Verluste, bezogen auf den Schwerpunkt")
_PART = Text("Part", "Teil")


def counts(sheet: Sheet, trial: Derived) -> bool:
    without = sheet.value("eta_1")
    return trial.value > _NOTABLE * without or without <= 1 < trial.value


def introduce(sheet: Sheet) -> None:
    sheet.heading(TITLE)
    sheet.note(_WHY)
    if sheet.value("psi") != 1:
        sheet.note(_UNIFORM_PART, EN.cite("4.3(3)", interpreted=True))


def utilisation(sheet: Sheet, uniform: Panel) -> Derived:
    """After η_1. `uniform` is the same panel under uniform compression."""
    own = sheet.scope("shift", "", **uniform.sheet.of("A_c_eff"))
    each = {name: [one.sheet.step(name) for one in uniform.counted] for name in ("A", "y")}
    own.derive(CENTROID, GROSS, named=None, **each)
    own.note(panel_losses.LEGEND)
    # Under a gradient, η_1 has rows of the same names.
    parts = own if sheet.value("psi") == 1 else own.reindexed("N")
    with table(own, _LOSSES, _PART, "w", "y_m", "A_lost", *TOTALS) as rows:
        for row in chain(
            panel_losses.of_plate(rows, parts, uniform),
            panel_losses.of_stiffeners(rows, parts, uniform),
        ):
            row.derive(FIRST, OF_STRIP if row.has_own("w") else OF_STIFFENER)
        for column, total in TOTALS.items():
            rows.total(column, total)
    own.derive(SHIFT, MODULUS_AT_EDGE)
    equation = UNIFORM if sheet.value("psi") == 1 else GRADED
    return sheet.derive(equation, named=None, **own.of("e_N", "W_edge"))
