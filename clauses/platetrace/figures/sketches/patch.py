"""A transverse load with its stiff bearing, and the length of web over which it spreads."""

from functools import partial

from calctrace.base import Language, Text
from calctrace.drawing.canvas import BLACK, GREY, WHITE
from calctrace.drawing.dimensions import Span, chain, named
from calctrace.drawing.view import View
from calctrace.sheets import Sheet, Value

_CAPTION = Text(
    "The load spreads through the loaded flange into the web. Dimensions in mm.",
    "Die Last breitet sich durch den belasteten Flansch in den Steg aus. Maße in mm.",
)
_FORCE, _WEB = Text("$F$", "$F$"), Text("web", "Steg")
_END = Text("end of the girder", "Trägerende")
_WIDEST, _THICKEST, _DEPTH, _BEYOND = 300, 12, 12, 40


def place(sheet: Sheet) -> None:
    at_end = sheet.step("c") if sheet.option("load_type") == "c" else None
    s_s, l_y, t_f = sheet.of("s_s", "l_y", "t_f").values()
    sheet.figure(_CAPTION, partial(_draw, s_s, l_y, t_f, at_end))


def _draw(s_s: Value, l_y: Value, t_f: Value, c: Value | None, language: Language) -> str:
    view = View(language)
    start = c.value if c else -s_s.value / 2
    # At the girder's end the loaded length lies under the bearing, as far as there is a web.
    first = max(0.0, start + (s_s.value - l_y.value) / 2) if c else -l_y.value / 2
    low, high = min(0, start, first), max(start + s_s.value, first + l_y.value)
    scale = min(_WIDEST / (high - low), _THICKEST / t_f.value)
    left, right = low * scale - _BEYOND * (not c), high * scale + _BEYOND
    bearing = start * scale, (start + s_s.value) * scale
    loaded, under = (first * scale, (first + l_y.value) * scale), max(2, t_f.value * scale)
    view.box((left, 0), (right, under), BLACK)
    view.box((loaded[0], under), (loaded[1], under + _DEPTH), GREY)
    view.box((bearing[0], -7), (bearing[1], 0), WHITE)
    middle = sum(bearing) / 2
    view.arrow((middle, -25), (middle, -7))
    view.label((middle + 5, -16), _FORCE, "start")
    view.label((right - 6, under + 11), _WEB, "end")
    view.label((right + 6, under / 2 + 3), named(view, t_f)[0], "start")
    spans = [Span(*bearing, named(view, s_s)[:1])]
    if c:
        view.line([(0, 0), (0, under + _DEPTH + 5)], "solid")
        view.label((-6, under + 9), _END, "end")
        spans += [Span(0, bearing[0], named(view, c)[:1])] * bool(c.value)
    chain(view, "above", spans, -7)
    chain(view, "below", [Span(*loaded, named(view, l_y, 1)[:1])], under + _DEPTH)
    return view.svg()
