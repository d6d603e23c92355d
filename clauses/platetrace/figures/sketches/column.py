"""A stiffener with its share of the plate, and the centroids between which e_1 and e_2 lie."""

from collections.abc import Sequence
from functools import partial

from calctrace.base import Language, Text
from calctrace.drawing.canvas import WHITE
from calctrace.drawing.dimensions import Span, chain, levels, unindexed
from calctrace.drawing.view import View, beside, fitted
from calctrace.sheets import Sheet, Value
from platetrace.figures.sketches import steel
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.subpanels import SubPanel

_CAPTION = Text(
    "The first stiffener as a column, with its gross plate. Dimensions in mm.",
    "Die erste Steife als Ersatzdruckstab, mit dem Bruttoblech. Maße in mm.",
)
_OF_PLATE = Text("mid-plane of the plate", "Mittelebene des Blechs")
_OF_BOTH = Text("centroid of both", "gemeinsamer Schwerpunkt")
_OF_STIFFENER = Text("centroid of the stiffener", "Schwerpunkt der Steife")
_OF_ONE_SIDE = Text("centroid of one side", "Schwerpunkt einer Seite")
# The panel of a check, and a girder's plates in bending. Other states would repeat them.
_SKETCHED = "", "top.panel.", "bottom.panel.", "web."
_WIDEST, _HIGHEST, _TALLEST = 250, 60, 150


def place(panel: Sheet, column: Sheet, stiffener: Stiffener, subpanels: list[SubPanel]) -> None:
    if panel.prefix in _SKETCHED:
        before = next(each.sheet for each in subpanels if each.after is stiffener)
        panel.figure(_CAPTION, partial(_draw, column, stiffener, before))


def _draw(column: Sheet, stiffener: Stiffener, before: Sheet, language: Language) -> str:
    width = column.step("b_p")
    foot = before.value("b_inf") + (stiffener.size("b_root") + stiffener.size("t")) / 2
    drawn = partial(section, column, stiffener, width, foot, language=language)
    return fitted(drawn, largest_scale(column, stiffener, width), _TALLEST)


def largest_scale(sheet: Sheet, stiffener: Stiffener, width: Value) -> float:
    return min(_WIDEST / width.value, _HIGHEST / (steel.depth(stiffener) + sheet.value("t")))


def section(
    sheet: Sheet,
    stiffener: Stiffener,
    width: Value,
    foot: float,
    scale: float,
    language: Language,
    fibres: Sequence[Value] = (),
) -> View:
    """`fibres` are the distances from the centroid to the plate's outer face and to the tip."""
    view, t, (e_1, e_2) = View(language), sheet.value("t"), sheet.of("e_1", "e_2").values()
    pen = steel.Pen(view, scale, lambda y, up: (y * scale, (up + t / 2) * scale))
    pen.plate(width.value, t)
    for strip in stiffener.strips():
        pen.strip(foot, strip)
    tip = pen.place(foot, steel.height(stiffener))
    view.write_beyond(tip, pen.inwards, steel.name_of(stiffener))
    x, right = foot * scale, width.value * scale
    both, own = e_2.value * scale, (e_1.value + e_2.value) * scale
    behind = (t / 2 + steel.depth(stiffener) - steel.height(stiffener)) * scale
    chain(view, "above", [Span(0, right, unindexed(view, width, 1)[:1])], -behind)
    for level in (both, own):
        view.line([(x, level), (right + 10, level)], "axis")
        view.dot((x, level), WHITE, 2.4, "thin")
    view.line([(right, 0), (right + 10, 0)], "axis")
    spans = [Span(0, both, unindexed(view, e_2, 1)), Span(both, own, unindexed(view, e_1, 1))]
    if stiffener.is_on_both_sides:
        levels(view, right + 10, 1, spans[1:], [_OF_PLATE, _OF_ONE_SIDE])
    else:
        levels(view, right + 10, 1, spans, [_OF_PLATE, _OF_BOTH, _OF_STIFFENER])
    if fibres:
        upper, lower = fibres
        top, end = both - upper.value * scale, both + lower.value * scale
        view.line([(-10, both), (x - 3, both)], "axis")
        view.line([(-10, top), (-2, top)], "hair")
        view.line([(-10, end), (x - stiffener.reach * scale - 3, end)], "hair")
        spans = [
            Span(top, both, unindexed(view, upper, 1)),
            Span(both, end, unindexed(view, lower, 1)),
        ]
        levels(view, -10, -1, spans)
    axes = View(language)
    axes.line([(-4, t * scale / 2), (4, t * scale / 2)])
    axes.axes((0, t * scale / 2), down=steel.Z)
    return beside(axes, view, gap=8)
