"""4.5.1(2) and Figure A.1: the stresses in the sub-panels and at the stiffeners."""

from calctrace.base import ANY, LENGTH, NUMBER, Symbol, Text
from calctrace.equations.formula import related
from calctrace.sheets import Sheet, table
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stiffeners import STIFFENER_ROW, Stiffener
from platetrace.sections.subpanels import CLEAR_WIDTH, SUBPANEL, SubPanel, between, edges
from platetrace.sections.symbols import STIFFENER

EN = EUROCODE.with_symbols(
    STIFFENER["y"],
    Symbol(
        "psi_a",
        NUMBER,
        "Stress at its start, over $σ_1$",
        "Spannung am Anfang, bezogen auf $σ_1$",
        ANY,
    ),
    Symbol(
        "psi_b", NUMBER, "Stress at its end, over $σ_1$", "Spannung am Ende, bezogen auf $σ_1$", ANY
    ),
    Symbol(
        "b_sup",
        LENGTH,
        "Gross part at the more compressed edge",
        "Bruttoanteil am stärker gedrückten Rand",
    ),
    Symbol(
        "b_inf",
        LENGTH,
        "Gross part at the other end of the compression zone",
        "Bruttoanteil am anderen Ende der Druckzone",
    ),
)

STRESS_AT = EN.equation("Figure A.1", "psi_sl = 1 - (1 - psi)*y/b", interpreted=True)
PSI = EN.equation("Figure A.1", "psi = psi_b/psi_a", at_least=-3)
SHORTENED = EN.equation(
    "Table 4.1",
    "b_bar = 4*(y_b - y_a)*psi_a/(psi_a - psi_b)",
    when="psi_b < -3*psi_a",
    interpreted=True,
)
B_SUP = EN.rule(
    "Figure A.1", {"psi >= 0": "b_sup = 2/(5 - psi)*b_bar", "psi < 0": "b_sup = 0.4*b_c"}
)
B_INF = EN.rule(
    "Figure A.1", {"psi >= 0": "b_inf = (3 - psi)/(5 - psi)*b_bar", "psi < 0": "b_inf = 0.6*b_c"}
)

_STIFFENERS = Text("Stress at the stiffeners", "Spannung an den Steifen")
_IN_TENSION = Text(
    "Not in compression: stiffener {numbers}. Such a one bounds the sub-panels, but adds nothing "
    "to the critical stress or the effective area of the compression zone.",
    "Nicht gedrückt: Steife {numbers}. Eine solche begrenzt die Einzelfelder, trägt aber weder "
    "zur Beulspannung noch zur wirksamen Fläche der Druckzone bei.",
)
_ON_THE_AXIS = 0.01
_ACROSS = Text(
    "A stiffener lies at the neutral axis, where the rules change with the number of stiffeners in "
    "compression. On the other side of the axis {outcome}.",
    "Eine Steife liegt an der Nulllinie, wo die Regeln mit der Zahl der gedrückten Steifen "
    "wechseln. Auf der anderen Seite der Nulllinie {outcome}.",
)
_SUBPANELS = Text(
    "Sub-panels, measured from the more compressed edge", "Einzelfelder, gemessen vom Druckrand"
)
_TENSION_ONLY = Text(
    "Wholly in tension, and so fully effective: sub-panel {numbers}.",
    "Ganz unter Zug und daher voll wirksam: Einzelfeld {numbers}.",
)
_BEYOND_TABLE = Text(
    "Table 4.1 ends at $ψ$ = −3. Sub-panel {index} is therefore cut off where the tension is three "
    "times its compression; its compression zone stays the same.",
    "Tabelle 4.1 endet bei $ψ$ = −3. Einzelfeld {index} wird daher dort abgeschnitten, wo der Zug "
    "das Dreifache seines Druckes erreicht; seine Druckzone bleibt gleich.",
)


def in_compression(sheet: Sheet, stiffeners: list[Stiffener]) -> list[Stiffener]:
    with table(sheet, _STIFFENERS, STIFFENER_ROW, "y", "psi_sl") as rows:
        for stiffener in stiffeners:
            stress = rows.add(stiffener.sheet).derive(STRESS_AT, psi=sheet.step("psi"))
            if abs(stress.value) < _ON_THE_AXIS and sheet.crosses(_ACROSS, EN.cite("A.2")):
                stress.value = _ON_THE_AXIS / (-100 if stress.value > 0 else 100)
    compressed = [each for each in stiffeners if each.sheet.value("psi_sl") > 0]
    if numbers := [str(each.number) for each in stiffeners if each not in compressed]:
        sheet.note(_IN_TENSION(numbers=", ".join(numbers)), EN.cite("A.2.2"))
    return compressed


def lay_out(sheet: Sheet, stiffeners: list[Stiffener]) -> list[SubPanel]:
    subpanels = between(sheet, stiffeners)
    columns = "y_a", "y_b", "psi_a", "psi_b", "psi", "b_bar"
    with table(sheet, _SUBPANELS, SUBPANEL, *columns) as rows:
        for subpanel in subpanels:
            rows.add(subpanel.sheet)
            edges(subpanel)
            _width_and_ratio(subpanel.sheet)
    if numbers := [each.sheet.index for each in subpanels if not each.is_compressed]:
        sheet.note(_TENSION_ONLY(numbers=", ".join(numbers)), EN.cite("4.5.1(9)"))
    return subpanels


def gross_parts(sheet: Sheet) -> None:
    sheet.derive(B_SUP, B_INF)


def _width_and_ratio(sheet: Sheet) -> None:
    if sheet.value("psi") != 1:
        start = sheet.derive(STRESS_AT, named=EN["psi_a"], y=sheet.step("y_a"))
        end = sheet.derive(STRESS_AT, named=EN["psi_b"], y=sheet.step("y_b"))
        if start.value <= 0:
            return
        sheet.derive(PSI)
        if related(end.value, "<", -3 * start.value):
            sheet.note(_BEYOND_TABLE(index=sheet.index))
            sheet.derive(SHORTENED)
            return
    sheet.derive(CLEAR_WIDTH)
