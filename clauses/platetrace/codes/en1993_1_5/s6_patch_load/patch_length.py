"""6.3 and 6.5: the length of web over which a transverse load spreads."""

from calctrace.base import LENGTH, NOT_NEGATIVE, NUMBER, Symbol
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.symbols import EUROCODE


def _length(name: str, en: str, de: str, shown: str) -> Symbol:
    return Symbol(name, LENGTH, en, de, NOT_NEGATIVE, shown)


EN = EUROCODE.with_symbols(
    _length(
        "s_s_eff",
        "Length of stiff bearing that counts",
        "Anrechenbare Länge der starren Lasteinleitung",
        "s_s,eff",
    ),
    Symbol("m_1", NUMBER, "Parameter of the flange", "Parameter des Flansches"),
    _length(
        "l_e", "Loaded length at the girder's end", "Lasteinleitungslänge am Trägerende", "ℓ_e"
    ),
    Symbol("l_y", LENGTH, "Effective loaded length", "Wirksame Lastausbreitungslänge", shown="ℓ_y"),
    *(
        _length(
            f"l_y_{n}",
            f"Loaded length by Eq. (6.{n})",
            f"Lastausbreitungslänge nach Gl. (6.{n})",
            f"ℓ_y,{n}",
        )
        for n in (10, 11, 12)
    ),
)

BEARING = EN.equation("6.3(1)", "s_s_eff = s_s", at_most="h_w")
M_1 = EN.equation("6.5(1)", "m_1 = f_yf*b_f/(f_yw*t_w)", number="6.8")
M_2_SLENDER = EN.equation("6.5(1)", "m_2 = 0.02*(h_w/t_f)**2", number="6.9")
M_2_STOCKY = EN.equation("6.5(1)", "m_2 = 0", number="6.9")
_SPREAD = "l_y = s_s + 2*t_f*(1 + sqrt(m_1 + m_2))"
BETWEEN_STIFFENERS = EN.equation("6.5(2)", _SPREAD, number="6.10", at_most="a")
WITHOUT_STIFFENERS = EN.equation("6.5(2), without stiffeners", _SPREAD, number="6.10")
AT_THE_END = (
    EN.equation("6.5(3)", "l_y_11 = l_e + t_f*sqrt(m_1/2 + (l_e/t_f)**2 + m_2)", number="6.11"),
    EN.equation("6.5(3)", "l_y_12 = l_e + t_f*sqrt(m_1 + m_2)", number="6.12"),
    EN.equation("6.5(3)", "l_y = min(l_y_10, l_y_11, l_y_12)", interpreted=True),
)
L_E = EN.equation("6.5(3)", "l_e = k_F*E*t_w**2/(2*f_yw*h_w)", number="6.13", at_most="s_s + c")


def limit_bearing(sheet: Sheet) -> None:
    if sheet.value("s_s") > sheet.value("h_w"):
        sheet.alias(s_s=sheet.derive(BEARING))


def loaded_length(sheet: Sheet) -> None:
    spread = BETWEEN_STIFFENERS if sheet.has("a") else WITHOUT_STIFFENERS
    if sheet.option("load_type") == "c":
        sheet.derive(spread, named=EN["l_y_10"])
        sheet.derive(*AT_THE_END)
    else:
        sheet.derive(spread)
