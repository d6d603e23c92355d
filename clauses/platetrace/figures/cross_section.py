"""A panel's section with the parts that are not effective, above its elevation."""

from collections.abc import Callable

from calctrace.base import Language, Text
from calctrace.drawing.canvas import WHITE
from calctrace.drawing.dimensions import chain, dimension, size, stations
from calctrace.drawing.view import View, beside, fitted, paragraph, stacked
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.figures import losses
from platetrace.figures.elevation import Elevation
from platetrace.figures.sketches import steel
from platetrace.procedures.panel.panel import Panel

_CAPTION = Text(
    "The effective section, and the elevation with the direct stress. {numbers}{rest}",
    "Der wirksame Querschnitt und die Ansicht mit den Längsspannungen. {numbers}{rest}",
)
_NUMBERS = Text("Circled numbers are sub-panels. ", "Zahlen im Kreis bezeichnen Einzelfelder. ")
CAPTION = _CAPTION(numbers="", rest=steel.IN_MM)
STIFFENED_CAPTION = _CAPTION(numbers=_NUMBERS, rest=steel.IN_MM)

_SPAN, _HIGHEST, _DEPTH, _TALLEST, _THINNEST = 490, 62, 88, 380, 3.4
_COMPRESSION = Text("compression", "Druck")


def plate(sheet: Sheet, support: str, language: Language) -> str:
    def section(scale: float) -> View:
        pen, b = _pen(scale, language), sheet.value("b")
        pen.plate(b, sheet.value("t"), [losses.lost_in_plate(sheet, support)])
        _supports(pen, sheet, support != FREE_EDGE, support in (INTERNAL, FREE_EDGE))
        widths = losses.widths_of_plate(pen.view, sheet, support, lambda y: y * scale)
        chain(pen.view, "above", list(widths), -sheet.value("t") * scale - 2)
        return _finished(pen, sheet)

    return _drawn(Panel(sheet, [], []), support, section, language)


def stiffened(panel: Panel, language: Language) -> str:
    sheet = panel.sheet
    b, t = sheet.value("b"), sheet.value("t")

    def section(scale: float) -> View:
        pen = _pen(scale, language)
        pen.plate(b, t, losses.lost_in_panel(panel), 0, losses.reduced_in_panel(panel))
        losses.stiffeners(pen, panel)
        _supports(pen, sheet, True, True)
        pen.name(panel.stiffeners)
        pen.number(losses.subpanels(panel), t)
        widths = losses.widths_of_panel(pen.view, panel, lambda y: y * scale)
        behind = max(
            (steel.depth(each) - steel.height(each) for each in panel.stiffeners), default=0
        )
        chain(pen.view, "above", widths, -(t + behind) * scale - 2, if_room=True)
        if panel.stiffeners:
            lengths = [0.0, *(each.y for each in panel.stiffeners), b]
            stations(pen.view, "below", lengths, lambda y: y * scale, 10)
        return _finished(pen, sheet)

    return _drawn(panel, INTERNAL, section, language)


def _pen(scale: float, language: Language) -> steel.Pen:
    return steel.Pen(View(language), scale, lambda y, up: (y * scale, up * scale), _THINNEST)


def _supports(pen: steel.Pen, sheet: Sheet, first: bool, second: bool) -> None:
    for is_there, y in ((first, 0.0), (second, sheet.value("b"))):
        if is_there:
            x = y * pen.scale
            pen.view.shape([(x, 1), (x - 5, 10), (x + 5, 10)], WHITE)


def _finished(pen: steel.Pen, sheet: Sheet) -> View:
    view, b, t = pen.view, sheet.value("b"), sheet.value("t")
    dimension(view, "below", 0, b * pen.scale, 10, sheet.step("b"))
    view.leader([pen.place(b, -t / 2)], [(1, -0.6)], size(view, b, t))
    axes = View(view.language)
    axes.axes((0, 0), steel.Y, steel.Z)
    return beside(axes, view, gap=6)


def _drawn(panel: Panel, support: str, section: Callable[[float], View], language: Language) -> str:
    sheet = panel.sheet
    b = sheet.step("b")
    highest = max(map(steel.depth, panel.stiffeners), default=0) + sheet.value("t")
    largest = min(_SPAN / b.value, _HIGHEST / highest)

    def draw(scale: float) -> View:
        depth = _DEPTH + min(30, 8 * len(panel.stiffeners))
        side = Elevation(sheet, b, depth / b.value * scale / largest, language, panel.stiffeners)
        if support != INTERNAL:
            side.edge(-1 if support == FREE_EDGE else 1, "free")
        stress = sheet.step("sigma_Ed") if sheet.has("sigma_Ed") else None
        side.along(stress, sheet.step("psi"), _COMPRESSION)
        key = [*steel.kinds(side.view, ("", panel.stiffeners)), *side.notes]
        legend = steel.legend(language, bool(losses.reduced_columns(panel)))
        row = beside(side.finished(losses.subpanels(panel), has_chain=False), legend, gap=30)
        return stacked(section(scale), row, paragraph(key, language))

    return fitted(draw, largest, _TALLEST)
