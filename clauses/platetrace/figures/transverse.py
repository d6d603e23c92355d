"""A transverse stiffener: its section with its share of the web, and its place on the girder."""

from calctrace.base import Language, Text
from calctrace.drawing.canvas import BLACK, WHITE, Point
from calctrace.drawing.dimensions import Span, chain, dimension, named, size
from calctrace.drawing.view import View, beside, fitted, stacked
from calctrace.sheets import Sheet
from platetrace.figures import elevation, measured
from platetrace.figures.sketches import steel
from platetrace.sections.stiffeners import Stiffener

CAPTION = Text(
    "The stiffener with its share of the web, and the panels beside it. {rest}",
    "Die Steife mit mitwirkendem Steg und die angrenzenden Felder. {rest}",
)(rest=steel.IN_MM)
_WIDEST, _HIGHEST, _DEPTH, _LONGEST, _TALLEST = 190, 105, 95, 230, 330


def draw(sheet: Sheet, stiffener: Stiffener, language: Language) -> str:
    sides = (1,) if sheet.has_own("e_2") else (1, -1)
    height = (sheet.value("h") + sheet.value("t") / 2) * len(sides)
    largest = min(_WIDEST / _span(sheet), _HIGHEST / height)

    def drawn(scale: float) -> View:
        section = _section(sheet, stiffener, sides, scale, language)
        row = beside(section, _elevation(sheet, scale / largest, language), gap=26)
        if not sheet.has("w_mB"):
            return row
        return stacked(row, measured.bow(sheet.step("b"), sheet.step("w_mB"), language))

    return fitted(drawn, largest, _TALLEST)


def _span(sheet: Sheet) -> float:
    """Of the web that is drawn. The middle of it may not count inside a closed stiffener."""
    return sum(map(sheet.value, ("b_a", "w_st" if sheet.has("w_st") else "t_st", "b_b")))


def _section(
    sheet: Sheet, stiffener: Stiffener, sides: tuple[int, ...], scale: float, language: Language
) -> View:
    view, width, t = View(language), sheet.step("b_p"), sheet.value("t")
    h, foot = (
        stiffener.size("h"),
        sheet.value("b_a") + (stiffener.size("b_root") + stiffener.size("t")) / 2,
    )
    span = _span(sheet)
    hole = (span - width.value) / 2
    middle = (h + t / 2) * scale * (len(sides) - 1)
    for side in reversed(sides):

        def place(y: float, up: float, side: int = side) -> Point:
            return y * scale, middle + side * (up + t / 2) * scale

        pen = steel.Pen(view, scale, place)
        pen.plate(span, t, [(foot - hole, foot + hole)])
        for strip in stiffener.strips():
            pen.strip(foot, strip)
    right, (x, face), (_, tip) = span * scale, place(foot, 0), place(foot, h)
    if len(sides) == 1:
        level = sheet.value("e_2") * scale
        view.line([(x, level), (right + 2, level)], "axis")
        view.dot((x, level), WHITE, 2.4, "thin")
        chain(view, "right", [Span(0, level, named(view, sheet.step("e_2"), 1)[:1])], right)
    chain(view, "above", [Span(0, right, named(view, width, 1)[:1])], middle - t * scale / 2)
    dimension(view, "left", face, tip, (0, x - stiffener.reach * scale), sheet.step("h_st"))
    if stiffener.shape.equations:
        clear = stiffener.size("h_w") if stiffener.size("t_f") else stiffener.size("s") or h
        across = (0.3 * stiffener.size("b_root") + 0.7 * stiffener.size("b_f")) / 2
        at = place(foot + across * stiffener.is_closed, 0.7 * h)
        view.leader([at], [(1, 0.3), (1, -0.3)], size(view, clear, stiffener.size("t")))
    if stiffener.size("b_f"):
        flange = stiffener.size("b_f"), stiffener.size("t_f") or stiffener.size("t")
        view.leader([(x, tip)], [(1, 0.8)], size(view, *flange))
    web = named(view, sheet.step("t_w"))[0]
    view.leader([(x / 2, middle)], [(-0.7, -1), (-1, -0.6)], web)
    return view


def _elevation(sheet: Sheet, share: float, language: Language) -> View:
    view, depth = View(language), sheet.step("b")
    lengths = [sheet.step(name) for name in ("a_1", "a_2") if sheet.has(name)]
    whole = sum(each.value for each in lengths)
    scale = share * min(_DEPTH / depth.value, max(_LONGEST / whole, 50 / depth.value))
    along = min(scale, share * _LONGEST / whole)
    right, bottom, x = whole * along, depth.value * scale, lengths[0].value * along
    view.box((0, 0), (right, bottom), WHITE)
    for y in (0, bottom):
        view.line([(0, y), (right, y)], "solid")
    view.box((x - 1.5, 0), (x + 1.5, bottom), BLACK)
    ends = zip((0, x), (x, right), lengths, strict=False)
    chain(view, "below", [Span(a, b, named(view, value)[:1]) for a, b, value in ends], bottom)
    dimension(view, "right", 0, bottom, right, depth)
    if along < scale * (1 - 1e-9):
        view.label((right / 2, view.bounds.bottom + 13), elevation.NOT_TO_SCALE)
    return view
