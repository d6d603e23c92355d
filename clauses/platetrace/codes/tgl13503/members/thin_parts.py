"""Section 5: the plates of a compression member that need no verification of their own."""

from calctrace.base import NUMBER, Symbol, Text
from calctrace.sheets import Sheet, Value, distinct, table
from platetrace.codes.tgl13503.symbols import TGL as _TGL
from platetrace.codes.tgl13503.symbols import ratio

TGL = _TGL.with_symbols(
    Symbol("n_w", NUMBER, "Factor for welding", "Faktor für das Schweißen"),
    Symbol("r_max", NUMBER, "Greatest $b$/$t$", "Größtes Verhältnis $b$/$t$"),
    ratio("eta_bt", "$b$/$t$ over its limit", "$b$/$t$, bezogen auf seine Grenze"),
)

WELDS = {
    "none": Text("not welded", "nicht geschweißt"),
    "longitudinal": Text("welded, without butt joints across", "geschweißt, ohne Querstöße"),
    "butt-joints": Text("welded, with butt joints across", "geschweißt, mit Querstößen"),
}
FACTOR = {
    welds: TGL.equation("5", f"n_w = {value}", case=WELDS[welds])
    for welds, value in zip(WELDS, ("1.00", "0.90", "0.81"), strict=True)
}
LIMIT = {
    True: TGL.equation(
        "5",
        "r_max = 49*n_w*sqrt(240*MPa/sigma_F)",
        number="2a",
        case=Text("both edges supported", "beidseitig gelagert"),
    ),
    False: TGL.equation(
        "5",
        "r_max = 16*n_w*sqrt(240*MPa/sigma_F)",
        number="2b",
        case=Text("one edge free", "einseitig gelagert"),
    ),
}
SHARE = TGL.equation("5", "eta_bt = (b/t)/r_max")
WORST = TGL.equation("5", "eta_bt = max(eta_bt[i])")

_HEADING = Text("Thin parts", "Dünnwandige Teile")
TITLE = Text(
    "Thin parts, unless verified by section 16",
    "Dünnwandige Teile, ohne Nachweis nach Abschnitt 16",
)
_PART = Text("Part", "Teil")


def verify(sheet: Sheet, parts: list[tuple[Sheet, bool]], welds: str) -> Value:
    """Each part has b and t, and is internal or not."""
    sheet.heading(_HEADING)
    sheet.derive(FACTOR[welds])
    with table(sheet, _HEADING, _PART, "b", "t", "r_max", "eta_bt") as rows:
        shares = [
            rows.add(part).derive(LIMIT[is_internal], SHARE, n_w=sheet.step("n_w"))
            for part, is_internal in parts
        ]
    worst = sheet.derive(WORST, eta_bt=distinct(shares))
    sheet.verify(worst, TITLE, is_proportion=True)
    return worst
