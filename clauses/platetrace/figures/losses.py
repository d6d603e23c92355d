"""What a plate or a stiffened panel loses by buckling, on a drawing of its section."""

from collections.abc import Callable, Iterator

from calctrace.drawing.canvas import Canvas
from calctrace.drawing.dimensions import Span, figure, unindexed
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.figures.sketches.steel import WHOLE, Pen, Share
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.shapes import Strip
from platetrace.sections.stiffeners import Stiffener

Place = Callable[[float], float]


def stiffeners(pen: Pen, panel: Panel, shift: float = 0.0) -> None:
    reduced = {column.stiffener for column in reduced_columns(panel)}
    for each in panel.stiffeners:
        for strip in each.strips():
            lost = _lost_share(each, strip) if each in panel.counted else WHOLE
            pen.strip(each.y + shift, strip, [lost], [WHOLE] * (each in reduced))


def subpanels(panel: Panel) -> list[Share]:
    return [(each.sheet.value("y_a"), each.sheet.value("y_b")) for each in panel.subpanels]


def reduced_in_panel(panel: Panel | None, shift: float = 0.0) -> list[Share]:
    """The plate of each column that ρ_c reduces, in mm from the more compressed edge."""
    spans = []
    for column in reduced_columns(panel):
        assert panel
        before = next(each.sheet for each in panel.subpanels if each.after is column.stiffener)
        after = [each.sheet for each in panel.subpanels if each.before is column.stiffener][-1]
        end = after.value("y_a") + (after.value("b_e1") if after.has_own("b_e1") else 0)
        spans.append((shift + lost_in_plate(before, INTERNAL)[1], shift + end))
    return spans


def reduced_columns(panel: Panel | None) -> list[Column]:
    return panel.columns if panel and panel.columns and panel.sheet.value("rho_c") < 1 else []


def lost_in_plate(sheet: Sheet, support: str) -> Share:
    """From and to, in mm from the more compressed edge of the panel."""
    start = sheet.value("y_a") if sheet.has_own("y_a") else 0.0
    lost = max(0.0, sheet.value("b_c") - sheet.value("b_eff"))
    if support != FREE_EDGE:
        start += sheet.value("b_e1" if support == INTERNAL else "b_eff")
    return start, start + lost


def lost_in_panel(panel: Panel | None, shift: float = 0.0) -> list[Share]:
    spans = (lost_in_plate(each, INTERNAL) for each in _compressed(panel))
    return [(shift + start, shift + end) for start, end in spans]


def widths_of_plate(canvas: Canvas, sheet: Sheet, support: str, place: Place) -> Iterator[Span]:
    """The effective widths and the gap between them."""
    start, end = lost_in_plate(sheet, support)
    if support != FREE_EDGE:
        first = sheet.step("b_e1" if support == INTERNAL else "b_eff")
        yield Span(place(start - first.value), place(start), unindexed(canvas, first, 0))
    if end - start >= 0.5:
        yield Span(place(start), place(end), [figure(canvas, end - start, 0)])
    if support in (INTERNAL, FREE_EDGE):
        second = sheet.step("b_e2" if support == INTERNAL else "b_eff")
        yield Span(place(end), place(end + second.value), unindexed(canvas, second, 0))


def widths_of_panel(canvas: Canvas, panel: Panel | None, place: Place) -> list[Span]:
    """Of the sub-panels that lose something."""
    return [
        span
        for each in _compressed(panel)
        if each.value("b_c") - each.value("b_eff") >= 0.5
        for span in widths_of_plate(canvas, each, INTERNAL, place)
    ]


def _compressed(panel: Panel | None) -> list[Sheet]:
    if not panel:
        return []
    return [each.sheet for each in panel.subpanels if each.is_compressed] or [panel.sheet]


def _lost_share(stiffener: Stiffener, strip: Strip) -> Share:
    """From and to, as shares of the strip's length."""
    rho = stiffener.size(f"rho_{strip.plate.name[0]}") if strip.plate else 0
    if not strip.plate or not rho:
        return 1.0, 1.0
    return (rho / 2, 1 - rho / 2) if strip.plate.is_internal else (rho, 1.0)
