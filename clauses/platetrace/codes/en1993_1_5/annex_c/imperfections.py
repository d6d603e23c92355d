"""C.5: the imperfections of a finite element model, and their combinations."""

from calctrace.base import LENGTH, NUMBER, REDUCTION, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.standards import EN_1993_1_1

_SYMBOLS = (
    Symbol("L", LENGTH, "Length of the member", "Bauteillänge"),
    Symbol("b_sub", LENGTH, "Width of a sub-panel", "Breite eines Einzelfeldes"),
    Symbol(
        "c",
        LENGTH,
        "Outstand of a stiffener or flange",
        "Überstand einer Steife oder eines Flansches",
    ),
    Symbol("e_0_member", LENGTH, "Bow of the member", "Vorkrümmung des Bauteils", shown="e_0,m"),
    Symbol(
        "e_0_panel",
        LENGTH,
        "Buckle of a panel or sub-panel",
        "Vorbeule eines Teil- oder Einzelfeldes",
        shown="e_0,p",
    ),
    Symbol(
        "e_0_twist",
        LENGTH,
        "Sway of an outstand's tip by its twist",
        "Auslenkung eines Überstandes durch Verdrehung",
        shown="e_0,φ",
    ),
    Symbol("e_0", LENGTH, "Amplitude", "Amplitude"),
    Symbol("tolerance", LENGTH, "Fabrication tolerance", "Fertigungstoleranz", shown="Δ"),
    Symbol(
        "tolerance_share",
        NUMBER,
        "Share of the tolerance",
        "Anteil der Fertigungstoleranz",
        REDUCTION,
        "k_Δ",
    ),
    Symbol(
        "e_0_geometric",
        LENGTH,
        "Geometric imperfection, without residual stresses",
        "Geometrische Imperfektion ohne Eigenspannungen",
        shown="e_0,geo",
    ),
)
EN = EUROCODE.with_symbols(*_SYMBOLS)

_BOWS = {"a0": (350, 300), "a": (300, 250), "b": (250, 200), "c": (200, 150), "d": (150, 100)}
CURVES = tuple(_BOWS)
MEMBER = {
    (curve, analysis): EN_1993_1_1.with_symbols(EN).equation(
        f"Table 5.1, curve {curve}", f"e_0_member = L/{ratio}"
    )
    for curve, ratios in _BOWS.items()
    for analysis, ratio in zip(("elastic", "plastic"), ratios, strict=True)
}
STIFFENER = EN.equation("Table C.2", "e_0_stiffener = min(a/400, b/400)")
PANEL = EN.equation("Table C.2", "e_0_panel = min(a/200, b/200)")
TWIST = EN.equation("Table C.2", "e_0_twist = c/50", interpreted=True)
ACCOMPANYING = EN.equation("C.5(5)", "e_0 = 0.7*e_0")
GEOMETRIC = EN.equation("C.5(2), Note 1", "e_0_geometric = tolerance_share*tolerance")

_EQUIVALENT = Text("Equivalent imperfections", "Geometrische Ersatzimperfektionen")
_COMBINATIONS = Text("Combinations", "Kombinationen")
_EACH_LEADS = Text("Each imperfection leads once", "Jede Imperfektion ist einmal Leitimperfektion")
_COMBINATION = Text("Combination", "Kombination")
_DIRECTIONS = Text(
    "Each is applied in the direction that gives the lowest resistance.",
    "Jede ist in der Richtung anzusetzen, die die niedrigste Beanspruchbarkeit ergibt.",
)
_SEPARATE = Text("Geometric imperfection alone", "Geometrische Imperfektion allein")


def equivalent(sheet: Sheet) -> None:
    sheet.heading(_EQUIVALENT)
    amplitudes: list[Value] = []
    if sheet.has("L"):
        amplitudes.append(
            sheet.derive(MEMBER[str(sheet.option("curve")), str(sheet.option("analysis"))])
        )
    if sheet.has("b_sub"):
        amplitudes.append(sheet.derive(STIFFENER))
    amplitudes.append(sheet.derive(PANEL, b=sheet.step("b_sub" if sheet.has("b_sub") else "b")))
    if sheet.has("c"):
        amplitudes.append(sheet.derive(TWIST))
    sheet.note(_DIRECTIONS, EN.cite("C.5(3)"))
    if len(amplitudes) > 1:
        _combine(sheet, amplitudes)
    if sheet.has("tolerance"):
        sheet.heading(_SEPARATE)
        sheet.derive(GEOMETRIC)


def _combine(sheet: Sheet, amplitudes: list[Value]) -> None:
    sheet.heading(_COMBINATIONS)
    with table(
        sheet, _EACH_LEADS, _COMBINATION, *(each.symbol.name for each in amplitudes)
    ) as rows:
        for number, leading in enumerate(amplitudes, 1):
            row = rows.add(
                sheet.scope(f"combination_{number}", str(number), **{leading.symbol.name: leading})
            )
            for other in amplitudes:
                if other is not leading:
                    row.derive(ACCOMPANYING, named=other.symbol, e_0=other)
