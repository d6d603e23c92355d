"""4.5.1(2) and Figure A.1: the sub-panels between the stiffeners' faces."""

from dataclasses import dataclass
from itertools import pairwise

from calctrace.formula import related
from calctrace.sheet import Sheet
from calctrace.symbols import ANY, NOT_NEGATIVE, Symbol
from calctrace.tables import table
from calctrace.text import Text
from calctrace.units import LENGTH, NUMBER
from platetrace.en1993_1_5 import effective_width
from platetrace.sections import shapes
from platetrace.sections.stiffeners import Stiffener

_SYMBOLS = (
    Symbol("y_a", LENGTH, "Start of the sub-panel", "Anfang des Einzelfeldes", NOT_NEGATIVE),
    Symbol("y_b", LENGTH, "End of the sub-panel", "Ende des Einzelfeldes"),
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
        "psi_sl",
        NUMBER,
        "Stress at the stiffener, over $σ_1$",
        "Spannung an der Steife, bezogen auf $σ_1$",
        ANY,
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
EN = effective_width.EN.with_symbols(shapes.GEOMETRY["y"], *_SYMBOLS)
GEOMETRY = shapes.GEOMETRY.with_symbols(effective_width.EN["b_bar"], *_SYMBOLS)

FIRST_EDGE = GEOMETRY.equation("", "y_a = 0")
LAST_EDGE = GEOMETRY.equation("", "y_b = b")
AFTER_OPEN = GEOMETRY.equation("", "y_a = y + t/2")
BEFORE_OPEN = GEOMETRY.equation("", "y_b = y - t/2")
AFTER_CLOSED = GEOMETRY.equation("", "y_a = y + (b_root + t)/2")
BEFORE_CLOSED = GEOMETRY.equation("", "y_b = y - (b_root + t)/2")
INSIDE_FROM = GEOMETRY.equation("", "y_a = y - (b_root - t)/2")
INSIDE_TO = GEOMETRY.equation("", "y_b = y + (b_root - t)/2")
CLEAR_WIDTH = GEOMETRY.equation("", "b_bar = y_b - y_a")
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
_STIFFENER = Text("Stiffener", "Steife")
_ENCLOSED = Text(
    "Sub-panel {index}, inside stiffener {number}",
    "Einzelfeld {index}, innerhalb der Steife {number}",
)
_TITLE = Text("Sub-panel {index}", "Einzelfeld {index}")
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
_WIDTHS = Text("Clear widths of the sub-panels", "Lichte Breiten der Einzelfelder")
SUBPANEL = Text("Sub-panel", "Einzelfeld")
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


@dataclass(frozen=True, eq=False)
class SubPanel:
    """Lies after the stiffener `before` and before `after`; inside a closed one they are one."""

    sheet: Sheet
    before: Stiffener | None
    after: Stiffener | None

    @property
    def is_enclosed(self) -> bool:
        return self.before is not None and self.before is self.after

    @property
    def is_compressed(self) -> bool:
        return self.sheet.has_own("b_bar")

    @property
    def title(self) -> Text:
        title = _ENCLOSED if self.is_enclosed else _TITLE
        return title(index=self.sheet.index, number=self.before and self.before.number)


def in_compression(sheet: Sheet, stiffeners: list[Stiffener]) -> list[Stiffener]:
    with table(sheet, _STIFFENERS, _STIFFENER, "y", "psi_sl") as rows:
        for stiffener in stiffeners:
            stress = rows.add(stiffener.sheet).derive(STRESS_AT, psi=sheet.step("psi"))
            if abs(stress.value) < _ON_THE_AXIS and sheet.crosses(_ACROSS, EN.cite("A.2")):
                stress.value = _ON_THE_AXIS / (-100 if stress.value > 0 else 100)
    compressed = [each for each in stiffeners if each.sheet.value("psi_sl") > 0]
    if numbers := [str(each.number) for each in stiffeners if each not in compressed]:
        sheet.note(_IN_TENSION(numbers=", ".join(numbers)), EN.cite("A.2.2"))
    return compressed


def between(sheet: Sheet, stiffeners: list[Stiffener]) -> list[SubPanel]:
    supports = [each for each in stiffeners for _ in range(2 if each.is_closed else 1)]
    return [
        SubPanel(sheet.scope(f"subpanel_{number}", str(number)), before, after)
        for number, (before, after) in enumerate(pairwise([None, *supports, None]), 1)
    ]


def clear_widths(sheet: Sheet, stiffeners: list[Stiffener]) -> list[SubPanel]:
    """Their geometry alone, whatever the stress."""
    subpanels = between(sheet, stiffeners)
    with table(sheet, _WIDTHS, SUBPANEL, "y_a", "y_b", "b_bar") as rows:
        for each in subpanels:
            rows.add(each.sheet)
            edges(each)
            each.sheet.derive(CLEAR_WIDTH)
    return subpanels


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


def edges(subpanel: SubPanel) -> None:
    for stiffener, at_edge, at_open, at_closed, inside in (
        (subpanel.before, FIRST_EDGE, AFTER_OPEN, AFTER_CLOSED, INSIDE_FROM),
        (subpanel.after, LAST_EDGE, BEFORE_OPEN, BEFORE_CLOSED, INSIDE_TO),
    ):
        if stiffener is None:
            subpanel.sheet.derive(at_edge)
            continue
        face = inside if subpanel.is_enclosed else at_closed if stiffener.is_closed else at_open
        bound = {each.name: stiffener.sheet.step(each.name) for each in face.variables}
        subpanel.sheet.derive(face, named=None, **bound)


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
