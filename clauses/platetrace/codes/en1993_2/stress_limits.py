"""7.3: the steel stays elastic under the characteristic combination."""

from calctrace.base import NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.sheets import Duty
from platetrace.codes.en1993_2.symbols import SERVICE
from platetrace.standards import TO_BE_CONFIRMED


def _share(name: str, en: str, de: str, shown: str) -> Symbol:
    return Symbol(name, NUMBER, en, de, NOT_NEGATIVE, shown)


EN = SERVICE.with_symbols(
    _share("eta_sigma_ser", "Direct stress over its limit", "Ausnutzung, Längsspannung", "η_σ"),
    _share("eta_tau_ser", "Shear stress over its limit", "Ausnutzung, Schubspannung", "η_τ"),
    _share(
        "eta_ser", "Equivalent stress over its limit", "Ausnutzung, Vergleichsspannung", "η_ser"
    ),
)

DIRECT = EN.equation("7.3", "eta_sigma_ser = abs(sigma_x)/f_y", case=TO_BE_CONFIRMED)
SHEAR = EN.equation("7.3", "eta_tau_ser = sqrt(3)*abs(tau)/f_y", case=TO_BE_CONFIRMED)
TOGETHER = EN.equation("7.3", "eta_ser = sqrt(sigma_x**2 + 3*tau**2)/f_y", case=TO_BE_CONFIRMED)

OF_DIRECT = Duty(
    Text("Direct stress in service", "Längsspannung im Gebrauchszustand"), EN.cite("7.3")
)
OF_SHEAR = Duty(
    Text("Shear stress in service", "Schubspannung im Gebrauchszustand"), EN.cite("7.3")
)
DUTY = Duty(
    Text("Equivalent stress in service", "Vergleichsspannung im Gebrauchszustand"), EN.cite("7.3")
)
RECALLED = Text(
    "To be confirmed, as the text of EN 1993-2 was not at hand: under the characteristic "
    "combination the stresses may reach $f_y$, with no partial factor.",
    "Zu bestätigen, da EN 1993-2 nicht vorlag: Unter der charakteristischen Kombination dürfen die "
    "Spannungen $f_y$ erreichen, ohne Teilsicherheitsbeiwert.",
)
