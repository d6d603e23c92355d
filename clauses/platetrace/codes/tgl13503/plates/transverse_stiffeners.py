"""17.2.6: the load on the transverse stiffeners of a compressed panel."""

from calctrace.base import AREA, FORCE, MOMENT, NOT_NEGATIVE, Symbol, Text
from calctrace.sheets import Duty, Sheet
from platetrace.codes.tgl13503.plates import (
    stiffener_strength,
)
from platetrace.codes.tgl13503.plates.struts import Strut
from platetrace.codes.tgl13503.symbols import ratio

TGL = stiffener_strength.TGL.with_symbols(
    Symbol(
        "N_z",
        FORCE,
        "Compressive force in the panel",
        "Längskraft des versteiften Bleches",
        NOT_NEGATIVE,
    ),
    Symbol(
        "F_q",
        FORCE,
        "Load on a transverse stiffener",
        "Last auf eine Queraussteifung",
        NOT_NEGATIVE,
    ),
    Symbol(
        "M_q",
        MOMENT,
        "Its moment, for any linear spread of that load",
        "Ihr Moment bei beliebiger linearer Verteilung dieser Last",
        NOT_NEGATIVE,
    ),
    ratio(
        "utilisation_q",
        "Utilisation of the transverse stiffeners",
        "Ausnutzung der Queraussteifungen",
        "η_q",
    ),
)
_WEIGHTED = Symbol(
    "A_S_psi",
    AREA,
    "Area of the stiffeners, weighted by their stress",
    "Steifenfläche, mit ihrer Spannung gewichtet",
    shown="A_S,ψ",
)
FORCE_IN_PANEL = TGL.rule(
    "17.2.6",
    {
        "psi >= 0": "N_z = sigma_z*(((1 + psi)/2)*b*t + A_S)",
        "psi < 0": "N_z = sigma_z*(b*t/(2*(1 - psi)) + A_S)",
    },
    interpreted=True,
)
WEIGHTED = TGL.equation("17.2.6", "A_S = sum(psi_y[i]*A_S[i])", interpreted=True)
NONE_COMPRESSED = TGL.equation("17.2.6", "A_S = 0", interpreted=True)
ON_TRANSVERSE = (
    TGL.equation("17.2.6", "F_q = 0.02*N_z"),
    TGL.equation("17.2.6", "M_q = F_q*b/7.8", interpreted=True),
)
OF_TRANSVERSE = TGL.equation("17.2.6", "utilisation_q = (M_q/W_q)/zul_sigma")

_TITLE = Text("Transverse stiffeners", "Queraussteifungen")
DUTY = Duty(_TITLE, OF_TRANSVERSE.citation, called_by=("sigma_z",), needs=("W_q",))


def verify(sheet: Sheet, compressed: list[Strut]) -> None:
    sheet.heading(_TITLE)
    each = {name: [one.sheet.step(name) for one in compressed] for name in ("psi_y", "A_S")}
    area = sheet.derive(WEIGHTED if compressed else NONE_COMPRESSED, named=_WEIGHTED, **each)
    sheet.derive(FORCE_IN_PANEL, *ON_TRANSVERSE, A_S=area)
    if sheet.has("W_q"):
        allowable = stiffener_strength.allowable_stress(sheet)
        sheet.verify(sheet.derive(OF_TRANSVERSE, zul_sigma=allowable), _TITLE)
