"""The design strengths of concrete and reinforcement, and the limits on their stresses."""

from calctrace.base import ANY, NOT_NEGATIVE, NUMBER, STRESS, Range, Symbol, Text
from calctrace.sheets import Default, Duty, Sheet, Value
from platetrace.standards import EN_1994_2, TO_BE_CONFIRMED

_FACTOR = Range(1, 3)
EN = EN_1994_2.with_symbols(
    Symbol("f_ck", STRESS, "Cylinder strength", "Zylinderdruckfestigkeit"),
    Symbol("f_sk", STRESS, "Yield strength of the bars", "Streckgrenze des Betonstahls"),
    Symbol("gamma_C", NUMBER, "Partial factor, concrete", "Teilsicherheitsbeiwert, Beton", _FACTOR),
    Symbol(
        "gamma_S", NUMBER, "Partial factor, bars", "Teilsicherheitsbeiwert, Betonstahl", _FACTOR
    ),
    Symbol("f_cd", STRESS, "Design strength of the concrete", "Bemessungswert der Betonfestigkeit"),
    Symbol("f_sd", STRESS, "Design strength of the bars", "Bemessungsstreckgrenze des Betonstahls"),
    Symbol("sigma_ct", STRESS, "Stress at the slab's top", "Spannung an der Plattenoberkante", ANY),
    Symbol("sigma_cb", STRESS, "Stress at its underside", "Spannung an der Plattenunterkante", ANY),
    Symbol("sigma_s", STRESS, "Stress in the reinforcement", "Spannung in der Bewehrung", ANY),
    Symbol("eta_c", NUMBER, "Utilisation of the concrete", "Ausnutzung des Betons", NOT_NEGATIVE),
    Symbol("eta_s", NUMBER, "Utilisation of the bars", "Ausnutzung der Bewehrung", NOT_NEGATIVE),
)
F_SK, GAMMA_C, GAMMA_S = Default(500.0), Default(1.5), Default(1.15)

F_CD = EN.equation("", "f_cd = 0.85*f_ck/gamma_C", case=TO_BE_CONFIRMED)
F_SD = EN.equation("", "f_sd = f_sk/gamma_S", case=TO_BE_CONFIRMED)
OF_CONCRETE = EN.equation("", "eta_c = max(0, sigma_ct, sigma_cb)/f_cd", interpreted=True)
OF_BARS = EN.equation("", "eta_s = abs(sigma_s)/f_sd", interpreted=True)

CONCRETE = Duty(
    Text("Compression in the concrete", "Druckspannung im Beton"),
    EN.cite(""),
)
BARS = Duty(
    Text("Stress in the reinforcement", "Spannung in der Bewehrung"),
    EN.cite(""),
)
_RECALLED = Text(
    "To be confirmed, as the text of EN 1994-2 was not at hand: concrete has 0.85·$f_ck$/$γ_C$ and "
    "no tension, and reinforcement $f_sk$/$γ_S$. The steel web carries the shear. Section 7 takes "
    "the total moment and the composite section's plastic moments. Studs keep the top flange from "
    "buckling where the hard slab covers it.",
    "Zu bestätigen, da EN 1994-2 nicht vorlag: Beton hat 0,85·$f_ck$/$γ_C$ und keine "
    "Zugfestigkeit, Bewehrung $f_sk$/$γ_S$. Der Stahlsteg trägt die Querkraft. Abschnitt 7 gilt "
    "mit dem Gesamtmoment und den plastischen Momenten des Verbundquerschnitts. Nach dem Erhärten "
    "der Platte verhindern die Dübel das Beulen des von ihr bedeckten Obergurtes.",
)


def design_strengths(slab: Sheet) -> None:
    slab.warn(_RECALLED)
    slab.derive(F_CD, F_SD)


def verify_concrete(sheet: Sheet, f_cd: Value) -> None:
    sheet.verify(sheet.derive(OF_CONCRETE, f_cd=f_cd), CONCRETE.title)


def verify_bars(sheet: Sheet, f_sd: Value) -> None:
    sheet.verify(sheet.derive(OF_BARS, f_sd=f_sd), BARS.title)
