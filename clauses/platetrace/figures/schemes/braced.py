"""What a bracing holds: a compressed member, the top chords of a roof, or a row of columns."""

from itertools import pairwise

from calctrace.drawing.view import View, stacked
from platetrace.figures.schemes.scheme import Case, Scheme, caption, row

CAPTION = caption("What is braced, with its forces.", "Die gehaltenen Bauteile mit ihren Kräften.")
_TOP, _FOOT = 22, 92


def draw(case: Case) -> View:
    parts = {"N": _member, "sum_N": _roof, "sum_V": _portal}
    return stacked(row(*(part(Scheme(case)) for load, part in parts.items() if case.get(load))))


def _member(view: Scheme) -> View:
    middle = (_TOP + _FOOT) / 2
    view.line([(0, _TOP), (0, _FOOT)], "solid")
    view.bow((0, _TOP), (0, _FOOT), -8, waves=2)
    view.hinge((0, _FOOT))
    view.arrow((0, 0), (0, _TOP - 2))
    view.arrow((34, middle), (2, middle))
    view.state("N", (6, 8), "start")
    view.state("F", (8, middle - 7), "start")
    return view


def _roof(view: Scheme) -> View:
    """In plan: the bracing, and one more chord that the purlins tie to it."""
    nodes, chord, edge = range(0, 151, 25), _TOP - 2, 42
    span, far = nodes[-1], _FOOT - 8
    for y in (chord, edge, far):
        view.line([(0, y), (span, y)], "solid")
        view.arrow((-20, y), (-2, y))
        view.arrow((span + 20, y), (span + 2, y))
    for x in nodes:
        view.line([(x, chord), (x, far)])
    for left, right in pairwise(nodes):
        view.line([(left, edge), (right, far)])
        view.line([(left, far), (right, edge)])
    view.state("sum_N", (-20, 8), "start")
    view.measure("l", "below", 0, span, far)
    view.measure("b", "right", edge, far, span + 20)
    return view


def _portal(view: Scheme) -> View:
    legs, column, sway = (0, 44), 88, 11
    view.line([(0, _FOOT), (0, _TOP), (legs[1], _TOP), (legs[1], _FOOT)], "solid")
    view.line([(legs[1], _TOP), (column, _TOP), (column, _FOOT)])
    for x in (*legs, column):
        view.line([(x, _FOOT), (x + sway, _TOP)], "dashed")
        view.hinge((x, _FOOT))
    view.arrow((column, 0), (column, _TOP - 2))
    view.arrow((-26, _TOP), (-2, _TOP))
    view.state("sum_V", (column + 6, 8), "start")
    view.state("H", (-26, _TOP - 8), "start")
    view.state("u", (column + sway + 4, _TOP + 6), "start")
    view.measure("h", "left", _TOP, _FOOT, -5)
    return view
