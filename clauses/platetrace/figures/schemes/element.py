"""A point of a plate, with its stresses."""

from calctrace.base import Text
from calctrace.drawing.canvas import GREY
from calctrace.drawing.view import Box, View, stacked
from platetrace.figures.schemes.scheme import Case, Scheme

CAPTION = Text(
    "An element of the plate with its stresses. Compression is positive.",
    "Ein Element des Bleches mit seinen Spannungen. Druck ist positiv.",
)
_SIDE = 72


def draw(case: Case) -> View:
    view = Scheme(case)
    view.box((0, 0), (_SIDE, _SIDE), GREY, "solid")
    view.shear("tau", Box(-7, -7, _SIDE + 7, _SIDE + 7))
    for y in (_SIDE * share for share in (0.15, 0.5, 0.85)):
        view.force("sigma_x", (-42, y), (-14, y))
        view.force("sigma_x", (_SIDE + 42, y), (_SIDE + 14, y))
    if case.sheet.is_given("sigma_x"):
        view.state("sigma_x", (_SIDE + 48, _SIDE / 2 + 3), "start")
    if case.sheet.is_given("tau"):
        view.state("tau", (_SIDE - 6, -7), "start")
    return stacked(view, case.in_a_row("t f_y"))
